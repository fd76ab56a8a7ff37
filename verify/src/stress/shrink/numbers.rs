//! Makes the numbers of a failing instance small. Changing many at once keeps coincidences that
//! single changes would break.

use diskcover::{Number, RegionKind};
use rug::{Integer, Rational};

use super::Shrinker;
use super::rows::{Field, Group, Kind, Rows, roles};
use crate::Result;

/// Simpler values than `number`, the simplest first.
pub(in crate::stress) fn simpler(number: &Number) -> Vec<Number> {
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
    /// Tries to shift the instance so that its first point has x = 0, and then y = 0.
    pub(super) fn shift_to_origin(&mut self) -> Result<()> {
        let has_halfplanes = self.has_halfplanes();
        for field in [Field::X, Field::Y] {
            let Some(shift) = self
                .rows
                .points
                .first_mut()
                .map(|it| it.field(field).clone())
            else {
                break;
            };
            self.try_change(|rows| {
                for point in &mut rows.points {
                    *point.field(field) = &*point.field(field) - &shift;
                }
                for region in &mut rows.regions {
                    if has_halfplanes {
                        let growth = &*region.field(field) * &shift;
                        region.bound = &region.bound - &growth;
                    } else {
                        *region.field(field) = &*region.field(field) - &shift;
                    }
                }
            })?;
        }
        Ok(())
    }

    /// Tries to shear halfplanes so that one coordinate of the points shrinks by a multiple of the
    /// other, as in Euclid's algorithm. That keeps every incidence.
    pub(super) fn unshear(&mut self) -> Result<()> {
        let mut has_changed = self.has_halfplanes();
        while has_changed {
            has_changed = false;
            for (changed, other) in [(Field::X, Field::Y), (Field::Y, Field::X)] {
                let mut sheared = self.rows.clone();
                sheared.shear(changed, other);
                if sheared.digits() < self.rows.digits() {
                    has_changed |= self.try_change(|rows| *rows = sheared)?;
                }
            }
        }
        Ok(())
    }

    /// Lists the groups of numbers that may be scaled together: all lengths, all weights, and all
    /// halfplanes, and then each halfplane alone.
    pub(super) fn groups(&self) -> Vec<Group> {
        let of = |kind: Kind, fields: &[Field]| -> Group {
            let count = if kind == Kind::Points {
                self.rows.points.len()
            } else {
                self.rows.regions.len()
            };
            let of_row = |index| fields.iter().map(move |&field| (kind, index, field));
            (0..count).flat_map(of_row).collect()
        };
        let places = of(Kind::Points, &[Field::X, Field::Y]);
        let regions = of(Kind::Regions, &[Field::X, Field::Y, Field::Bound]);
        let weights = of(roles(self.variant)[1], &[Field::Weight]);
        if !self.has_halfplanes() {
            return vec![[places, regions].concat(), weights];
        }
        let lengths = [places, of(Kind::Regions, &[Field::Bound])].concat();
        let mut groups = vec![lengths, weights, regions.clone()];
        if self.rows.regions.len() <= super::MOST_FOR_PAIRS {
            groups.extend(regions.chunks(3).map(<[_]>::to_vec));
        }
        groups
    }

    /// Tries to divide each group by one number, with rounding.
    pub(super) fn scale_down(&mut self) -> Result<()> {
        for group in self.groups() {
            let common = self.rows.common_divisor(&group);
            self.try_change(|rows| rows.divide(&group, &common))?;
            for divisor in [1000, 10, 37, 29, 17, 13, 5, 3, 2].map(Rational::from) {
                while self.try_change(|rows| rows.divide(&group, &divisor))? {}
            }
        }
        Ok(())
    }

    /// Tries to replace the weights by their ranks, from 0 or from some small weight. Weights that
    /// are a few units apart would lose their order if they were divided.
    pub(super) fn rank_weights(&mut self) -> Result<()> {
        let [_, kind] = roles(self.variant);
        let mut sorted: Vec<Number> = self
            .rows
            .kind(kind)
            .iter()
            .map(|it| it.weight.clone())
            .collect();
        sorted.sort();
        sorted.dedup();
        for least in [0, 1, 10] {
            let rank = |weight: &Number| {
                Number::from(least + sorted.partition_point(|it| it < weight) as i64)
            };
            let replace = |rows: &mut Rows| {
                for row in rows.kind(kind) {
                    row.weight = rank(&row.weight);
                }
            };
            let is_smaller = sorted.last().is_some_and(|most| rank(most) < *most);
            if is_smaller && self.try_change(replace)? {
                break;
            }
        }
        Ok(())
    }

    /// Tries simpler values for each number in turn.
    pub(super) fn simplify_each(&mut self) -> Result<()> {
        let [demands, _] = roles(self.variant);
        for kind in [Kind::Points, Kind::Regions] {
            for index in 0..self.count(kind) {
                for field in [Field::X, Field::Y, Field::Bound, Field::Weight] {
                    let is_unused = field == Field::Weight && kind == demands;
                    if is_unused || (self.is_shared(field) && index > 0) || self.budget.is_spent() {
                        continue;
                    }
                    for value in simpler(self.rows.kind(kind)[index].field(field)) {
                        if self.try_value(kind, index, field, value)? {
                            break;
                        }
                    }
                }
            }
        }
        Ok(())
    }

    /// Whether the field is the radius of equal disks.
    fn is_shared(&self, field: Field) -> bool {
        field == Field::Bound && self.variant.layout() == RegionKind::EqualDisks
    }

    /// Tries another value for one number. A shared radius changes for all disks at once.
    pub(super) fn try_value(
        &mut self,
        kind: Kind,
        index: usize,
        field: Field,
        value: Number,
    ) -> Result<bool> {
        let changed = if self.is_shared(field) {
            0..self.count(kind)
        } else {
            index..index + 1
        };
        self.try_change(|rows| {
            for row in &mut rows.kind(kind)[changed] {
                *row.field(field) = value.clone();
            }
        })
    }
}
