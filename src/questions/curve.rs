//! Finds the steps in which the optimum falls as the radius grows. All radii here are squared.
//!
//! A selection stays a solution down to the distance of the demand that is furthest from it. A
//! solve just below that radius gives either the next step, or another selection of the same
//! weight. Very many selections may tie, so after each tie the range that is left is halved.

use rug::{Integer, Rational};

use super::unreached::unreached;
use super::{Conditions, solve};
use crate::error::{Cause, Error, Result};
use crate::instance::square_radius;
use crate::{Instance, Number, Options, RegionKind, Solution};

/// A curve is the optimum as a function of the radius.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Curve {
    /// The steps, by rising radius and falling weight. The first is at the lower end of the range,
    /// or at the least radius that is feasible. There are none if the upper end is infeasible.
    pub steps: Vec<Step>,
    /// If the lower end is infeasible, this is the square of the least radius that is feasible.
    pub sufficient_radius_squared: Option<Number>,
    /// How many solves it took.
    pub solves: usize,
}

/// A step is an optimum that holds from some radius up to that of the next step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Step {
    /// The square of the radius from which the weight holds.
    pub radius_squared: Number,
    /// The optimal weight.
    pub weight: Number,
    /// A selection that is optimal throughout the step, ascending.
    pub selected: Vec<usize>,
}

/// Finds the optimum for every radius between `from` and `to`, both included. The instance has
/// equal disks, and their own radius plays no part.
///
/// # Errors
///
/// [`Cause::InvalidValue`] unless the regions are equal disks and 0 ≤ `from` ≤ `to`, or if the
/// conditions skip demands, as the optimum could then rise. Otherwise as for [`solve`].
///
/// # Complexity
///
/// One solve for each step. Where selections tie, a step may take two for each bit of the radii.
pub fn curve(
    instance: &Instance,
    conditions: &Conditions,
    from: &Number,
    to: &Number,
    options: &Options,
) -> Result<Curve> {
    validate(instance, conditions, from, to)?;
    let mut lowest = square_radius(from.clone())?;
    let highest = square_radius(to.clone())?;
    let mut solver = Solver {
        instance: instance.clone(),
        conditions,
        options,
        solves: 0,
    };
    let first = solver.solve(&lowest)?;
    let sufficient = first.sufficient_radius_squared().cloned();
    let mut steps = Vec::new();
    if first.weight.is_some() || sufficient.as_ref().is_some_and(|it| *it <= highest) {
        lowest = sufficient.clone().unwrap_or(lowest);
        steps = solver.steps(&lowest, &highest)?;
    }
    Ok(Curve {
        steps,
        sufficient_radius_squared: sufficient,
        solves: solver.solves,
    })
}

fn validate(
    instance: &Instance,
    conditions: &Conditions,
    from: &Number,
    to: &Number,
) -> Result<()> {
    let complaint = if instance.region_kind() != RegionKind::EqualDisks {
        "a curve needs equal disks, as it varies the one radius that they share".to_owned()
    } else if conditions.skips_unreachable() {
        "a curve cannot skip demands, as each radius would then solve for other ones".to_owned()
    } else if from > to {
        let (from, to) = (from.readable(), to.readable());
        format!("the first radius, {from}, is over the last, {to}")
    } else {
        return Ok(());
    };
    Err(Error::new(Cause::InvalidValue, complaint))
}

/// A probe is an optimum at one radius. Its step has the least radius at which its selection holds.
struct Probe {
    radius_squared: Number,
    step: Step,
}

/// A solver has a copy of the instance, whose radius it changes.
struct Solver<'a> {
    instance: Instance,
    conditions: &'a Conditions,
    options: &'a Options,
    solves: usize,
}

impl Solver<'_> {
    /// Finds the steps between two feasible radii, from the top down.
    fn steps(&mut self, lowest: &Number, highest: &Number) -> Result<Vec<Step>> {
        let gap = least_gap(&self.instance);
        let mut steps = Vec::new();
        // These are the probes below the current step, by rising radius.
        let mut below = vec![self.probe(lowest, lowest)?];
        let mut current = self.probe(highest, lowest)?.step;
        loop {
            while let Some(tie) = below.pop_if(|probe| probe.step.weight == current.weight) {
                if tie.step.radius_squared < current.radius_squared {
                    current = tie.step;
                }
            }
            let Some(dearer) = below.last() else {
                steps.push(current);
                steps.reverse();
                return Ok(steps);
            };
            self.report(&current.radius_squared, lowest, highest);

            let floor = dearer.radius_squared.clone();
            let just_below = (&current.radius_squared - &gap).max(floor.clone());
            let next = self.probe(&just_below, lowest)?.step;
            if next.weight == current.weight {
                let middle = (&floor + &next.radius_squared) / 2.into();
                below.push(self.probe(&middle, lowest)?);
            } else {
                steps.push(current);
            }
            current = next;
        }
    }

    fn solve(&mut self, radius_squared: &Number) -> Result<Solution> {
        self.solves += 1;
        self.instance.regions.bounds.fill(radius_squared.clone());
        solve(&self.instance, self.conditions, &self.options.silent())
    }

    /// Solves at a feasible radius. The step of the probe starts at `lowest` or above.
    fn probe(&mut self, radius_squared: &Number, lowest: &Number) -> Result<Probe> {
        let solution = self.solve(radius_squared)?;
        let Some(weight) = solution.weight else {
            return Err(Error::internal("a feasible radius has no solution"));
        };
        // The furthest demand is among those that the selection misses at the lowest radius.
        self.instance.regions.bounds.fill(lowest.clone());
        let demands: Vec<usize> = (0..self.instance.demand_count()).collect();
        let missed = unreached(&self.instance, &demands, &solution.selected, self.options);
        let distances = missed.into_iter().filter_map(|demand| demand.nearest);
        let furthest = distances.map(|(_, square)| square).max();
        let step = Step {
            radius_squared: furthest.unwrap_or(lowest.clone()),
            weight,
            selected: solution.selected,
        };
        Ok(Probe {
            radius_squared: radius_squared.clone(),
            step,
        })
    }

    /// Reports which share of the range lies above a radius.
    fn report(&self, radius_squared: &Number, lowest: &Number, highest: &Number) {
        let share = (highest - radius_squared) / (highest - lowest);
        self.options
            .report_progress((1_000.0 * share.to_f64()) as usize, 1_000);
    }
}

/// Returns a number by which any two squared distances differ at least, if they differ.
///
/// If all coordinates are multiples of 1/d, then 1/d² will do. But d may be very long. If no
/// denominator is over q, that of a squared distance is at most q^8, so q^8 will do in place of d.
fn least_gap(instance: &Instance) -> Number {
    let places = instance
        .points
        .vectors
        .iter()
        .chain(&instance.regions.vectors);
    let coordinates = places.flat_map(|place| [&place.x, &place.y]);
    let mut largest = Integer::from(1);
    for coordinate in coordinates.clone() {
        largest = largest.max(coordinate.rational().denom().clone());
    }
    let enough = largest.square().square().square();

    let mut common = Integer::from(1);
    for coordinate in coordinates {
        common.lcm_mut(coordinate.rational().denom());
        if common > enough {
            common = enough;
            break;
        }
    }
    Rational::from((1, common.square())).into()
}
