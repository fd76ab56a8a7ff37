//! Makes a failing instance small: first fewer items, then simpler numbers.

mod budget;
mod by_choices;
mod numbers;
mod rows;

pub(super) use budget::Budget;
use diskcover::{Instance, RegionKind};
pub(super) use numbers::simpler;
use rows::{Kind, Row, Rows, roles};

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

/// Counts the digits of all numbers of an instance, which says how hard it is to read.
pub(super) fn digits(instance: &Instance) -> usize {
    Rows::new(instance).digits()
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
        shrinker.unshear()?;
        shrinker.scale_down()?;
        shrinker.rank_weights()?;
        shrinker.simplify_each()?;
        shrinker.line_up()?;
        if shrinker.rows == before {
            break;
        }
    }
    Ok(())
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

    /// Tries to sort the rows of each kind from left to right, by x or by slope. Then a range of rows
    /// is a part of the plane, and can be removed as a whole.
    fn line_up(&mut self) -> Result<()> {
        let by_place = |a: &Row, b: &Row| (&a.x, &a.y).cmp(&(&b.x, &b.y));
        self.try_change(|rows| rows.points.sort_by(by_place))?;
        if self.has_halfplanes() {
            let slope = |row: &Row| -row.x.to_f64() / row.y.to_f64();
            self.try_change(|rows| rows.regions.sort_by(|a, b| slope(a).total_cmp(&slope(b))))?;
        } else {
            self.try_change(|rows| rows.regions.sort_by(by_place))?;
        }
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
}
