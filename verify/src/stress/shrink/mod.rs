//! Makes a failing instance small: first fewer items, then simpler numbers.

mod budget;
mod rows;

pub(super) use budget::Budget;
use diskcover::{Instance, Number, RegionKind};
use rows::{Field, Kind, Row, Rows, roles};
use rug::{Integer, Rational};

use crate::{Campaign, Claims, Result, Variant};

/// The most items among which every pair is tried for removal.
const MOST_FOR_PAIRS: usize = 20;

/// Tests whether an instance still fails. It also gets each demand's index before shrinking.
type StillFails<'a> = &'a mut dyn FnMut(&Instance, &[usize]) -> Result<bool>;

struct Shrinker<'a> {
    variant: Variant,
    claims: &'a Claims,
    rows: Rows,
    budget: &'a Budget,
    still_fails: StillFails<'a>,
}

/// Offers ever simpler instances within the campaign's claims to `still_fails`, until none is
/// accepted or it has spent the budget. The last that it accepts is the result.
pub(super) fn shrink<'a>(
    instance: &Instance,
    campaign: &'a Campaign,
    budget: &'a Budget,
    still_fails: StillFails<'a>,
) -> Result<()> {
    let mut shrinker = Shrinker {
        variant: campaign.variant,
        claims: &campaign.claims,
        rows: Rows::new(instance),
        budget,
        still_fails,
    };
    shrinker.line_up()?;
    while !budget.is_spent() {
        let before = shrinker.rows.clone();
        while shrinker.remove_ranges()? || shrinker.remove_pairs()? {}
        shrinker.shift_to_origin()?;
        shrinker.scale_down()?;
        shrinker.simplify_each()?;
        if shrinker.rows == before {
            break;
        }
    }
    Ok(())
}

/// Simpler values than `number`, the simplest first.
pub(super) fn simpler(number: &Number) -> Vec<Number> {
    let value = number.to_rational();
    let whole = value.clone().trunc();
    let digits = whole.clone().abs().to_string().len() as u32;
    let rounded = |kept: u32| {
        let unit = Integer::from(Integer::u_pow_u(10, digits.saturating_sub(kept)));
        (whole.clone() / &unit).trunc() * unit
    };
    let (sign, half) = (value.clone().signum(), (whole.clone() / 2u8).trunc());
    let mut values = vec![
        Rational::new(),
        sign.clone(),
        sign.clone() * 2u8,
        half,
        rounded(1),
        rounded(2),
        rounded(4),
    ];
    if digits <= 2 {
        values.push(whole - sign);
    }
    values
        .retain(|other| other.cmp_abs(&value).is_lt() || other.is_integer() && !value.is_integer());
    values.sort_by(Rational::cmp_abs);
    values.dedup();
    values.into_iter().map(Number::from).collect()
}

impl Shrinker<'_> {
    /// Makes a change, and keeps it if the instance still fails. Returns whether it was kept.
    fn try_change(&mut self, change: impl FnOnce(&mut Rows)) -> Result<bool> {
        if self.budget.is_spent() {
            return Ok(false);
        }
        let mut rows = self.rows.clone();
        change(&mut rows);
        if rows == self.rows {
            return Ok(false);
        }
        let Some(instance) = rows.instance(self.variant) else {
            return Ok(false);
        };
        if !self.claims.admit(self.variant, &instance) {
            return Ok(false);
        }
        let [demands, _] = roles(self.variant);
        let origins: Vec<usize> = rows.kind(demands).iter().map(|row| row.origin).collect();
        let fails = (self.still_fails)(&instance, &origins)?;
        if fails {
            self.rows = rows;
        }
        Ok(fails)
    }

    fn count(&mut self, kind: Kind) -> usize {
        self.rows.kind(kind).len()
    }

    fn has_halfplanes(&self) -> bool {
        self.variant.layout() == RegionKind::Halfplanes
    }

    /// Tries to sort the rows by x or by slope. Then a range of rows is a part of the plane, and
    /// can be removed as a whole.
    fn line_up(&mut self) -> Result<()> {
        let has_halfplanes = self.has_halfplanes();
        let slope = |row: &Row| -row.x.to_f64() / row.y.to_f64();
        self.try_change(|rows| {
            rows.points.sort_by(|a, b| a.x.cmp(&b.x));
            if has_halfplanes {
                rows.regions.sort_by(|a, b| slope(a).total_cmp(&slope(b)));
            } else {
                rows.regions.sort_by(|a, b| a.x.cmp(&b.x));
            }
        })?;
        Ok(())
    }

    /// Tries to remove ranges of rows, ever shorter ones, and returns whether any went. Demands go
    /// first, as removing them keeps an instance feasible.
    fn remove_ranges(&mut self) -> Result<bool> {
        let mut removed = false;
        let most = self.rows.points.len().max(self.rows.regions.len());
        let mut length = most.next_power_of_two();
        while length > 0 {
            for kind in roles(self.variant) {
                for start in (0..self.count(kind)).step_by(length).rev() {
                    let end = (start + length).min(self.count(kind));
                    removed |= self.try_change(|rows| drop(rows.kind(kind).drain(start..end)))?;
                }
            }
            length /= 2;
        }
        Ok(removed)
    }

    /// Tries to remove two items at once, as some can only go together. Returns whether a pair
    /// went.
    fn remove_pairs(&mut self) -> Result<bool> {
        let mut items = Vec::new();
        for kind in [Kind::Points, Kind::Regions] {
            items.extend((0..self.count(kind)).map(|row| (kind, row)));
        }
        if items.len() > MOST_FOR_PAIRS {
            return Ok(false);
        }
        for (position, &later) in items.iter().enumerate() {
            for &earlier in &items[..position] {
                let remove_both = |rows: &mut Rows| {
                    for (kind, row) in [later, earlier] {
                        rows.kind(kind).remove(row);
                    }
                };
                if self.try_change(remove_both)? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Tries to shift the instance so that its first point has x = 0. Moving everything at once
    /// keeps coincidences that single changes would break.
    fn shift_to_origin(&mut self) -> Result<()> {
        let has_halfplanes = self.has_halfplanes();
        let Some(shift) = self.rows.points.first().map(|point| point.x.clone()) else {
            return Ok(());
        };
        self.try_change(|rows| {
            for point in &mut rows.points {
                point.x = &point.x - &shift;
            }
            for region in &mut rows.regions {
                if has_halfplanes {
                    region.bound = &region.bound - &(&region.x * &shift);
                } else {
                    region.x = &region.x - &shift;
                }
            }
        })?;
        Ok(())
    }

    /// Divides all lengths, all weights, or all normals by one number, and rounds.
    fn scale_down(&mut self) -> Result<()> {
        let of = |kind: Kind, fields: &[Field]| -> Vec<(Kind, Field)> {
            fields.iter().map(|&field| (kind, field)).collect()
        };
        let places = of(Kind::Points, &[Field::X, Field::Y]);
        let whole_regions = of(Kind::Regions, &[Field::X, Field::Y, Field::Bound]);
        let weights = of(roles(self.variant)[1], &[Field::Weight]);
        let groups = if self.has_halfplanes() {
            vec![
                [places, of(Kind::Regions, &[Field::Bound])].concat(),
                weights,
                whole_regions,
            ]
        } else {
            vec![[places, whole_regions].concat(), weights]
        };
        for group in groups {
            for divisor in [1000u32, 10, 37, 29, 17, 13, 5, 3, 2] {
                let divide = |rows: &mut Rows| {
                    for &(kind, field) in &group {
                        for row in rows.kind(kind) {
                            let value = row.field(field);
                            *value = (value.to_rational() / divisor).round().into();
                        }
                    }
                };
                while self.try_change(divide)? {}
            }
        }
        Ok(())
    }

    /// Tries simpler values for each number in turn. A shared radius changes for all disks at once.
    fn simplify_each(&mut self) -> Result<()> {
        let shares_radius = self.variant.layout() == RegionKind::EqualDisks;
        let [demands, _] = roles(self.variant);
        for kind in [Kind::Points, Kind::Regions] {
            for index in 0..self.count(kind) {
                for field in [Field::X, Field::Y, Field::Bound, Field::Weight] {
                    let is_shared = field == Field::Bound && shares_radius;
                    let is_unused = field == Field::Weight && kind == demands;
                    if is_unused || (is_shared && index > 0) || self.budget.is_spent() {
                        continue;
                    }
                    let changed = if is_shared {
                        0..self.count(kind)
                    } else {
                        index..index + 1
                    };
                    for value in simpler(self.rows.kind(kind)[index].field(field)) {
                        let replace = |rows: &mut Rows| {
                            for row in &mut rows.kind(kind)[changed.clone()] {
                                *row.field(field) = value.clone();
                            }
                        };
                        if self.try_change(replace)? {
                            break;
                        }
                    }
                }
            }
        }
        Ok(())
    }
}
