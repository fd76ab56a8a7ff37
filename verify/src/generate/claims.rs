//! What a solver says that it can take.

use std::collections::HashSet;

use diskcover::{Case, Instance, Number, RegionKind};
use rug::Rational;

use super::draft::ALL_PAIRS;
use crate::oracles::{Geometry, PlainRegion};
use crate::{Error, Result, Variant};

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

    /// Leaves room for a turn, which stretches c by 25, and for moving items by a unit.
    pub(super) fn drafting_limit(&self) -> i64 {
        if self.any_direction {
            self.max_coordinate / 25
        } else {
            self.max_coordinate - i64::from(self.general_position)
        }
    }

    /// Whether the instance belongs to the variant and keeps to these limits.
    ///
    /// Over ten million pairs, points on boundaries are not looked for.
    pub fn admit(&self, variant: Variant, instance: &Instance) -> bool {
        let geometry = Geometry::new(instance);
        let Ok(solution) = diskcover::solve(instance) else {
            return false;
        };
        let is_empty = geometry.points.is_empty() || geometry.regions.is_empty();
        instance.problem() == variant.problem()
            && !(self.non_empty && is_empty)
            && !(self.feasible && solution.weight().is_none())
            && self.admit_numbers(instance, &geometry)
            && self.admit_position(variant, instance, &geometry, solution.case())
            && (!self.general_position || is_in_general_position(variant, &geometry))
    }

    fn admit_numbers(&self, instance: &Instance, geometry: &Geometry) -> bool {
        let fits = |value: &Rational, most: i64| {
            *value.as_abs() <= most && (self.rationals || value.is_integer())
        };
        let bound = |region: &PlainRegion| match region {
            PlainRegion::Disk { radius_squared, .. } => Some(
                Number::from(radius_squared.clone())
                    .exact_sqrt()?
                    .to_rational(),
            ),
            PlainRegion::Halfplane { bound, .. } => Some(bound.clone()),
        };
        let mut weights = (0..instance.candidate_count())
            .map(|candidate| instance.weight(candidate).to_rational());
        let vectors = geometry
            .points
            .iter()
            .chain(geometry.regions.iter().map(PlainRegion::vector));
        vectors
            .flatten()
            .all(|value| fits(value, self.max_coordinate))
            && geometry
                .regions
                .iter()
                .all(|region| bound(region).is_some_and(|bound| fits(&bound, self.max_coordinate)))
            && weights.all(|weight| {
                fits(&weight, self.max_weight) && !(self.positive_weights && weight == 0)
            })
    }

    fn admit_position(
        &self,
        variant: Variant,
        instance: &Instance,
        geometry: &Geometry,
        solved_as: Case,
    ) -> bool {
        let mut heights = geometry.regions.iter().map(|region| &region.vector()[1]);
        let kind = instance.region_kind();
        let fits_layout = geometry.regions.is_empty()
            || kind == variant.layout()
            || (kind, variant.layout()) == (RegionKind::EqualDisks, RegionKind::Disks);
        fits_layout
            && match (variant.case(), self.any_direction) {
                (Case::SeparableDisks, false) => {
                    heights.all(|y| *y <= 0) && geometry.points.iter().all(|[_, y]| *y >= 0)
                }
                (Case::CollinearDisks, false) => heights.all(|y| *y == 0),
                (Case::OneWayHalfplanes, false) => heights.all(|b| *b > 0),
                (Case::SeparableDisks, true) => solved_as == Case::SeparableDisks,
                (Case::CollinearDisks, true) => has_collinear_centres(geometry),
                (Case::OneWayHalfplanes, true) => solved_as != Case::GeneralHalfplanes,
                _ => true,
            }
    }
}

fn has_collinear_centres(geometry: &Geometry) -> bool {
    let mut centres: Vec<&[Rational; 2]> =
        geometry.regions.iter().map(PlainRegion::vector).collect();
    centres.sort();
    centres.dedup();
    let step = |from: &[Rational; 2], to: &[Rational; 2], axis: usize| {
        Rational::from(&to[axis] - &from[axis])
    };
    centres
        .array_windows()
        .all(|[a, b, c]| step(a, b, 0) * step(b, c, 1) == step(a, b, 1) * step(b, c, 0))
}

fn is_in_general_position(variant: Variant, geometry: &Geometry) -> bool {
    let Geometry {
        points, regions, ..
    } = geometry;
    let has_halfplanes = variant.layout() == RegionKind::Halfplanes;
    let (mut columns, mut keys) = (HashSet::new(), HashSet::new());
    points
        .iter()
        .all(|[x, y]| columns.insert(x) && (has_halfplanes || *y != 0))
        && regions.iter().map(PlainRegion::vector).all(|[x, y]| {
            (variant.case() == Case::CollinearDisks || *y != 0)
                && keys.insert(if has_halfplanes {
                    Rational::from(x / y)
                } else {
                    x.clone()
                })
        })
        && (points.len() * regions.len() > ALL_PAIRS
            || regions
                .iter()
                .all(|region| points.iter().all(|point| region.excess(point) != 0)))
}
