//! Recognises the case of an instance, and picks the chart for its sweep.

use crate::error::{Error, Result};
use crate::geometry::{common_facing, common_line, separate};
use crate::instance::Side;
use crate::sweep::Chart;
use crate::{Case, Instance, RegionKind};

/// The case, and its chart if one sweep solves it.
pub(crate) fn classify(instance: &Instance) -> Result<(Case, Option<Chart>)> {
    let regions = &instance.regions;
    let obstacle = match instance.region_kind() {
        RegionKind::Halfplanes => {
            return Ok(match common_facing(&regions.vectors) {
                Some(up) => (Case::OneWayHalfplanes, Some(Chart::halfplanes(up))),
                None => (Case::GeneralHalfplanes, None),
            });
        }
        RegionKind::EqualDisks => {
            match separate(&instance.demands().vectors, &instance.candidates().vectors) {
                Ok(separator) => {
                    return Ok((Case::SeparableDisks, Some(Chart::separated(separator))));
                }
                Err(entangled) => {
                    let (points, centres) = instance.in_roles(entangled.above, entangled.below);
                    format!(
                        "no line separates the points from the centres, not even these few:{}{}\n\
                         Nor do the centres lie on one line",
                        list("point", &instance.points, &points),
                        list("centre", regions, &centres),
                    )
                }
            }
        }
        RegionKind::Disks => "the radii differ, and the centres do not lie on one line".to_owned(),
    };
    match common_line(&regions.vectors) {
        Ok(along) => Ok((
            Case::CollinearDisks,
            Some(Chart::lifted(regions.vectors[0].clone(), along)),
        )),
        Err(triangle) => Err(Error::unsupported(format!(
            "{obstacle}:{}",
            list("centre", regions, &triangle)
        ))),
    }
}

fn list(noun: &str, side: &Side, indices: &[usize]) -> String {
    indices
        .iter()
        .map(|&index| format!("\n  {noun} {}", side.describe(index)))
        .collect()
}
