//! Recognises the case of an instance, and picks the transform for its sweep.

use crate::error::{Cause, Error, Result};
use crate::geometry::{Strip, common_facing, common_line, find_strip, separate};
use crate::instance::ItemStore;
use crate::sweep::{OwnedSweep, Transform};
use crate::{Case, Instance, RegionKind};

/// A layout is the case of an instance, with what it takes to solve that.
pub(crate) enum Layout {
    OneSweep(Case, Transform),
    GeneralHalfplanes,
    Strip(Strip),
}

impl Layout {
    pub fn case(&self) -> Case {
        match self {
            Self::OneSweep(case, _) => *case,
            Self::GeneralHalfplanes => Case::GeneralHalfplanes,
            Self::Strip(_) => Case::Strip,
        }
    }
}

/// An obstacle is a few items that keep an instance of disks out of every case.
pub(crate) struct Obstacle {
    /// For equal disks, the points and the centres that no line separates.
    pub inseparable: Option<(Vec<usize>, Vec<usize>)>,
    /// Three centres that no line holds.
    pub triangle: [usize; 3],
    /// Whether the instance is a strip, which the caller does not take.
    pub is_strip: bool,
}

/// Finds the simplest layout that fits the instance.
pub(crate) fn classify(instance: &Instance, takes_strips: bool) -> Result<Layout, Obstacle> {
    let regions = &instance.regions;
    let demands = &instance.demands().vectors;
    let candidates = &instance.candidates().vectors;
    let mut inseparable = None;
    match instance.region_kind() {
        RegionKind::Halfplanes => {
            return Ok(match common_facing(&regions.vectors) {
                Some(up) => Layout::OneSweep(Case::OneWayHalfplanes, Transform::halfplanes(up)),
                None => Layout::GeneralHalfplanes,
            });
        }
        RegionKind::EqualDisks => match separate(demands, candidates) {
            Ok(separator) => {
                let transform = Transform::separated(separator);
                return Ok(Layout::OneSweep(Case::SeparableDisks, transform));
            }
            Err(sites) => inseparable = Some(instance.problem.in_roles(sites.above, sites.below)),
        },
        RegionKind::Disks => {}
    }
    let triangle = match common_line(&regions.vectors) {
        Ok(along) => {
            let transform = Transform::collinear(regions.vectors[0].clone(), along);
            return Ok(Layout::OneSweep(Case::CollinearDisks, transform));
        }
        Err(triangle) => triangle,
    };
    let strip = match instance.region_kind() {
        RegionKind::EqualDisks => find_strip(demands, candidates),
        _ => None,
    };
    match strip {
        Some(strip) if takes_strips => Ok(Layout::Strip(strip)),
        _ => Err(Obstacle {
            inseparable,
            triangle,
            is_strip: strip.is_some(),
        }),
    }
}

/// Returns the sweep of an instance that takes exactly one, and has items on both sides.
pub(crate) fn only_sweep(instance: &Instance) -> Result<OwnedSweep<'_>> {
    let has_both_sides = instance.demand_count() > 0 && instance.candidate_count() > 0;
    let complaint = match classify(instance, false) {
        Err(obstacle) => return Err(obstacle.into_error(instance)),
        Ok(Layout::OneSweep(_, transform)) if has_both_sides => {
            return Ok(OwnedSweep::new(instance, transform));
        }
        Ok(Layout::OneSweep(..)) => "an instance with no points or no regions has no cutting",
        Ok(_) => {
            "halfplanes that face every way take many sweeps, so there is no single cutting or order"
        }
    };
    Err(Error::new(Cause::NotOneSweep, complaint))
}

impl Obstacle {
    /// Makes the error that shows these items of the instance.
    pub fn into_error(self, instance: &Instance) -> Error {
        let off_line = list("centre", &instance.regions, &self.triangle);
        let Some((points, centres)) = self.inseparable else {
            let text =
                format!("the radii differ, and the centres do not lie on one line:{off_line}");
            let centres = self.triangle.to_vec();
            return Error::new(Cause::NotCollinear { centres }, text);
        };
        let text = format!(
            "no line separates the points from the centres, not even these few:{}{}\n\
             Nor do the centres lie on one line:{off_line}",
            list("point", &instance.points, &points),
            list("centre", &instance.regions, &centres),
        );
        let cause = Cause::NotSeparable {
            points,
            centres,
            is_strip: self.is_strip,
        };
        Error::new(cause, text)
    }
}

fn list(noun: &str, store: &ItemStore, indices: &[usize]) -> String {
    indices
        .iter()
        .map(|&index| format!("\n  {noun} {}", store.describe(index)))
        .collect()
}
