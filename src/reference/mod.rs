//! The reference solves all of diskcover's problems in a way that can be checked by reading it.
//! Users run it as `--engine direct`.
//!
//! *Cover* selects regions of least weight so that each point lies in one. *Hit* selects points so
//! that each region contains one. With four kinds of regions, that makes eight problems.
//!
//! | regions | solved by |
//! |---|---|
//! | equal disks, with a line between their centres and the points | [`one_sweep`] |
//! | any disks with their centres on a line | [`one_sweep`] |
//! | halfplanes that all lie under their boundary, for some choice of "up" | [`one_sweep`] |
//! | any halfplanes | [`any_halfplanes`] |
//!
//! It has plain loops over `rug::Rational`, and no floats, threads or pruning. The caller picks one
//! of the two functions and the direction of the sweep, and both choices are checked here.
//! `Instance` has already refused negative weights, normals of length 0, and a mix of disks and
//! halfplanes.
//!
//! Read the files in this order. Each algorithm comes with the reason why it is right.
//!
//! | file | holds |
//! |---|---|
//! | `set_system` | the problem without its geometry |
//! | `algorithm1` | Algorithm 1 of the paper, which finds the lightest *cover by runs* |
//! | `aba` | the condition under which no cover is lighter than that |
//! | `plane` | points, disks and halfplanes as a set system |
//! | `order` | the order in which six of the problems meet the condition |
//! | `pairs` | Algorithm 1 for two families that each meet the condition |
//! | `general` | the other two problems, whose halfplanes face every way |
//! | `strip` | a relative of the eight: equal disks on both sides of the points |
//!
//! No answer of `direct` depends on the other two files. `intervals` is the paper's second way to
//! what Algorithm 1 computes, and `meter` counts work.

pub(crate) mod aba;
pub(crate) mod algorithm1;
mod general;
pub(crate) mod intervals;
mod meter;
mod order;
pub(crate) mod pairs;
mod plane;
mod set_system;
pub(crate) mod strip;

use algorithm1::Deltas;
pub(crate) use meter::Meter;
use plane::Regions;
pub(crate) use plane::{Plane, Vector};
pub(crate) use set_system::{Cover, SetSystem};

use crate::Problem;
use crate::error::{Error, Result};

/// A way to compute the δ values is `algorithm1::run` or `intervals::run`.
pub(crate) type Algorithm = fn(&SetSystem, &mut Meter) -> Deltas;

/// This is what one sweep finds.
pub(crate) struct Swept {
    pub order: Vec<usize>,
    pub deltas: Deltas,
    /// The optimum, or `None` if there is no cover.
    pub cover: Option<Cover>,
}

/// Solves one of the six problems that take one sweep, in the direction `along`. That is only a
/// hint: a wrong one gives an error, and never a wrong answer.
pub(crate) fn one_sweep(
    plane: &Plane,
    along: &Vector,
    algorithm: Algorithm,
    meter: &mut Meter,
) -> Result<Swept> {
    let Some(order) = order::aba_free_order(plane, along) else {
        return Err(Error::internal(
            "the reference finds that the direction allows no sweep",
        ));
    };
    let system = SetSystem {
        demands: &order,
        weights: &plane.weights,
        is_covered_by: &|demand, candidate| plane.is_covered_by(demand, candidate),
    };
    let deltas = algorithm(&system, meter);
    let cover = algorithm1::backtrack(&system, &deltas);
    Ok(Swept {
        order,
        deltas,
        cover,
    })
}

/// Solves cover or hit for one or more halfplanes. Returns the optimum, or `None` if there is no
/// cover. An instance with no region at all is one for `one_sweep`.
pub(crate) fn any_halfplanes(plane: &Plane, meter: &mut Meter) -> Result<Option<Cover>> {
    let Regions::Halfplanes(halfplanes) = &plane.regions else {
        return Err(Error::internal("the reference finds no halfplanes"));
    };
    Ok(match plane.problem {
        Problem::Cover => general::cover(plane, halfplanes, meter),
        Problem::Hit => general::hit(plane, halfplanes, meter),
    })
}
