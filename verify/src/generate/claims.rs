//! *Claims* are the limits that a solver states, and that its test cases keep.

use std::cmp::Ordering;
use std::collections::HashSet;

use diskcover::{Case, Instance, Number, Problem, Region, RegionKind, Shape};
use rug::Rational;

use crate::oracles::{Geometry, PlainRegion, numbers_of};
use crate::{Error, Result, Variant, solve_any};

/// The most pairs of a demand and a candidate that any step tests one by one.
pub(super) const ALL_PAIRS: usize = 10_000_000;

/// Limits on the generated instances. The shrinker keeps to them too.
///
/// The default is integers of magnitude at most 10^9, which a solver in 64-bit integers can get
/// right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Claims {
    /// The largest magnitude of a coordinate, a radius, or a halfplane's a, b and c. At most 10^18.
    pub max_coordinate: i64,
    /// The largest weight. At most 10^18.
    pub max_weight: i64,
    /// Numbers may be fractions.
    pub rationals: bool,
    /// No weight is 0.
    pub positive_weights: bool,
    /// No point lies on a boundary or on the line, and no centre on a separating line. Points
    /// differ in x, and so do centres; boundaries of halfplanes differ in slope and are not
    /// vertical.
    pub general_position: bool,
    /// Every instance has a solution.
    pub feasible: bool,
    /// There is at least one point and one region.
    pub non_empty: bool,
    /// The line need not be the x-axis, nor one-way halfplanes face down.
    pub any_direction: bool,
}

impl Default for Claims {
    fn default() -> Self {
        Self {
            max_coordinate: 1_000_000_000,
            max_weight: 1_000_000_000,
            rationals: false,
            positive_weights: false,
            general_position: false,
            feasible: false,
            non_empty: false,
            any_direction: false,
        }
    }
}

impl Claims {
    pub(crate) fn validate(&self) -> Result<()> {
        const MOST: i64 = 1_000_000_000_000_000_000;
        let least = if self.any_direction { 100 } else { 2 };
        if !(least..=MOST).contains(&self.max_coordinate) || !(1..=MOST).contains(&self.max_weight)
        {
            return Err(Error::Usage(format!(
                "the largest coordinate must be from {least} to 10^18, and the largest weight from \
                 1 to 10^18"
            )));
        }
        if self.any_direction && self.general_position {
            return Err(Error::Usage(
                "general position is defined along the x-axis, so it excludes other directions"
                    .to_owned(),
            ));
        }
        Ok(())
    }

    /// Returns the largest magnitude that a draft may use. It leaves room for a rotation, which
    /// multiplies c by 25, or for the moves by a unit that general position takes.
    pub(super) fn drafting_limit(&self) -> i64 {
        if self.any_direction {
            self.max_coordinate / 25
        } else {
            self.max_coordinate - i64::from(self.general_position)
        }
    }

    /// Returns these claims with `limit` as their [`Claims::drafting_limit`].
    pub(super) fn with_drafting_limit(&self, limit: i64) -> Self {
        let max_coordinate = if self.any_direction {
            limit * 25
        } else {
            limit + i64::from(self.general_position)
        };
        Self {
            max_coordinate,
            ..self.clone()
        }
    }

    /// The allowed weight that is nearest to this one.
    pub(super) fn nearest_weight(&self, weight: i64) -> i64 {
        weight.clamp(i64::from(self.positive_weights), self.max_weight)
    }

    /// Whether the instance belongs to the variant and keeps to these limits.
    ///
    /// Over ten million pairs, points on boundaries are not looked for.
    pub fn admit(&self, variant: Variant, instance: &Instance) -> bool {
        let is_empty = instance.demand_count() == 0 || instance.candidate_count() == 0;
        let is_feasible = || solve_any(instance).is_ok_and(|solution| solution.weight().is_some());
        instance.problem() == variant.problem()
            && !(self.non_empty && is_empty)
            && self.admit_numbers(instance)
            && self.admit_position(variant, instance)
            && (!self.feasible || is_feasible())
            && (!self.general_position || is_in_general_position(variant, &Geometry::new(instance)))
    }

    fn admit_numbers(&self, instance: &Instance) -> bool {
        let fits = |value: &Number, most: i64| {
            let is_in_range = (Number::from(-most)..=Number::from(most)).contains(value);
            is_in_range && (self.rationals || value.to_i64().is_some())
        };
        let is_length = |value: &Number| fits(value, self.max_coordinate);
        let shared_radius = instance.radius();
        let is_region = |region: Region| match &region.shape {
            Shape::Halfplane { a, b, c } => [a, b, c].into_iter().all(is_length),
            _ => {
                let radius = shared_radius.clone().or_else(|| region.radius());
                region.centre().into_iter().flatten().all(is_length)
                    && radius.is_some_and(|radius| is_length(&radius))
            }
        };
        let is_weight = |weight: &Number| {
            fits(weight, self.max_weight) && !(self.positive_weights && *weight == Number::ZERO)
        };
        instance
            .points()
            .all(|point| is_length(&point.x) && is_length(&point.y))
            && instance.regions().all(is_region)
            && (0..instance.candidate_count())
                .all(|candidate| is_weight(instance.weight(candidate)))
    }

    fn admit_position(&self, variant: Variant, instance: &Instance) -> bool {
        let kind = instance.region_kind();
        let fits_layout = instance.regions().len() == 0
            || kind == variant.layout()
            || (kind, variant.layout()) == (RegionKind::EqualDisks, RegionKind::Disks);
        if !fits_layout {
            return false;
        }
        // The sign of each centre's y, or of each halfplane's b.
        let mut signs = instance
            .regions()
            .map(|region| numbers_of(region)[1].cmp(&Number::ZERO));
        let solved_as = || solve_any(instance).ok().map(|solution| solution.case());
        match (variant.case(), self.any_direction) {
            (Case::SeparableDisks, false) => {
                signs.all(Ordering::is_le) && instance.points().all(|point| point.y >= Number::ZERO)
            }
            (Case::CollinearDisks, false) => signs.all(Ordering::is_eq),
            (Case::OneWayHalfplanes, false) => signs.all(Ordering::is_gt),
            (Case::Strip, false) => is_standard_strip(instance),
            (Case::Strip, true) => solved_as().is_some(),
            (Case::SeparableDisks, true) => solved_as() == Some(Case::SeparableDisks),
            (Case::CollinearDisks, true) => has_collinear_centres(&Geometry::new(instance)),
            (Case::OneWayHalfplanes, true) => {
                solved_as().is_some_and(|case| case != Case::GeneralHalfplanes)
            }
            _ => true,
        }
    }
}

/// Returns whether the instance is in the position that [`Variant::STRIP_COVER`] or
/// [`Variant::STRIP_HIT`] states.
fn is_standard_strip(instance: &Instance) -> bool {
    // These heights count away from the axis, on the side of the demands.
    let (demands, candidates): (Vec<Number>, Vec<Number>) = match instance.problem() {
        Problem::Cover => (
            instance.points().map(|point| point.y).collect(),
            instance.centres().map(|[_, y]| y).collect(),
        ),
        _ => (
            instance.centres().map(|[_, y]| -y).collect(),
            instance.points().map(|point| -point.y).collect(),
        ),
    };
    let width = demands.iter().max().cloned().unwrap_or(Number::ZERO);
    let is_outside = |height: &Number| *height <= Number::ZERO || *height >= width;
    demands.iter().all(|height| *height >= Number::ZERO) && candidates.iter().all(is_outside)
}

fn has_collinear_centres(geometry: &Geometry) -> bool {
    let mut centres: Vec<[Rational; 2]> = geometry.regions().map(PlainRegion::vector).collect();
    centres.sort();
    centres.dedup();
    let step = |from: &[Rational; 2], to: &[Rational; 2], axis: usize| {
        Rational::from(&to[axis] - &from[axis])
    };
    centres.windows(3).all(|three| {
        let (a, b, c) = (&three[0], &three[1], &three[2]);
        step(a, b, 0) * step(b, c, 1) == step(a, b, 1) * step(b, c, 0)
    })
}

/// Whether no two points share an x, nor two centres, nor two halfplanes a slope, and whether
/// nothing lies on the line or on a boundary. Above `ALL_PAIRS`, boundaries are not tested.
fn is_in_general_position(variant: Variant, geometry: &Geometry) -> bool {
    let has_halfplanes = variant.layout() == RegionKind::Halfplanes;
    let points: Vec<[Rational; 2]> = geometry.points().collect();
    let mut columns = HashSet::new();
    for [x, y] in &points {
        if !columns.insert(x) || (*y == 0 && !has_halfplanes) {
            return false;
        }
    }
    let mut seen = HashSet::new();
    for [x, y] in geometry.regions().map(PlainRegion::vector) {
        if y == 0 && variant.case() != Case::CollinearDisks {
            return false;
        }
        if !seen.insert(if has_halfplanes { x / y } else { x }) {
            return false;
        }
    }
    let is_clear = |region: PlainRegion| points.iter().all(|point| region.residual(point) != 0);
    points.len() * seen.len() > ALL_PAIRS || geometry.regions().all(is_clear)
}
