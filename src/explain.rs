//! Shows a sweep step by step, with every cost, and for Algorithm 2 every λ and minCost.
//!
//! ```
//! use diskcover::explain::explain;
//! use diskcover::{Engine, Instance, Options, Point, Problem, Region};
//!
//! let points = [Point::new(9, 1), Point::new(0, 1)];
//! let disks = [Region::disk(0, 0, 2)?.weighing(3), Region::disk(9, 0, 2)?.weighing(4)];
//! let instance = Instance::new(Problem::Cover, points, disks)?;
//!
//! let explanation = explain(&instance, &Options::new(Engine::Cutting))?;
//! let first = &explanation.steps[0];
//! assert_eq!((first.demand, first.chosen), (1, Some(0)));
//! assert_eq!(first.costs, [3.into(), 7.into()]);
//! assert_eq!(explanation.structure.unwrap().states[1].point_lambdas[1], 3.into());
//! # Ok::<(), diskcover::Error>(())
//! ```

use crate::error::{Cause, Error, Result};
use crate::paper::algorithm2;
use crate::paper::record::Recorder;
pub use crate::paper::record::{Cell, CellLists, Element, State, Structure};
use crate::reduce::{Layout, classify, only_sweep};
use crate::solve::solve_as;
use crate::{Engine, Instance, Number, Options, Solution, Stats, Trace};

/// The most costs in an explanation, which has one for each demand and candidate.
pub const MOST_COSTS: u64 = 250_000;

/// An explanation is a whole sweep, step by step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// What the sweep finds.
    pub solution: Solution,
    /// One step for each demand, in the order of the sweep, up to the first that nothing covers.
    pub steps: Vec<Step>,
    /// The variables of [`Engine::Cutting`], if that has run. It needs a demand and a candidate.
    pub structure: Option<Structure>,
}

/// A step is one FindMinCost and one ResetCost.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step {
    /// The index of the demand p_i.
    pub demand: usize,
    /// The candidates that cover it, ascending.
    pub covering: Vec<usize>,
    /// The first of them whose cost is the least, if there is any.
    pub chosen: Option<usize>,
    /// δ_i is that cost. `None` is ∞, and then the sweep ends before ResetCost.
    pub delta: Option<Number>,
    /// The cost of each candidate after ResetCost.
    pub costs: Vec<Number>,
}

/// Solves an instance, and keeps all that happens on the way. The order and the δ values are those
/// of the engine.
///
/// # Errors
///
/// As for [`solve`](crate::solve()). [`Cause::NotOneSweep`] for general halfplanes and strips, and
/// [`Cause::OverLimit`] if there would be more than [`MOST_COSTS`] costs.
pub fn explain(instance: &Instance, options: &Options) -> Result<Explanation> {
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let cost_count = n as u64 * m as u64;
    if cost_count > MOST_COSTS {
        let (demand, candidate) = instance.nouns();
        let text = format!(
            "an explanation has each {candidate}'s cost at each {demand}, which here is {n} × {m} = \
             {cost_count} costs. The limit is {MOST_COSTS}; a trace has the δ values at any size"
        );
        return Err(Error::new(Cause::OverLimit, text));
    }
    let layout = classify(instance, true).map_err(|obstacle| obstacle.into_error(instance))?;
    if !matches!(layout, Layout::OneSweep(..)) {
        let text = "no single sweep solves a strip, or halfplanes that face every way, so there is \
                    none to explain";
        return Err(Error::new(Cause::NotOneSweep, text));
    }
    let solution = solve_as(instance, layout, &options.clone().trace(true))?;
    let trace = (solution.trace()).ok_or_else(|| Error::internal("the sweep left no trace"))?;
    let steps = steps_of(instance, trace)?;

    let mut structure = None;
    if options.engine == Engine::Cutting && cost_count > 0 {
        let recorder = Recorder(Some(structure.insert(Structure::default())));
        let owned = only_sweep(instance)?;
        algorithm2::run(&owned.sweep(), options, &mut Stats::default(), recorder)?;
    }
    Ok(Explanation {
        solution,
        steps,
        structure,
    })
}

/// Works out the costs that go with a trace. Each δ must be the least cost at its demand.
fn steps_of(instance: &Instance, trace: &Trace) -> Result<Vec<Step>> {
    let candidates = 0..instance.candidate_count();
    let mut costs = Vec::from_iter(candidates.clone().map(|s| instance.weight(s).clone()));
    let mut steps = Vec::new();
    for (i, &demand) in trace.order.iter().enumerate().take(trace.deltas.len() + 1) {
        let (covering, missing): (Vec<usize>, Vec<usize>) =
            (candidates.clone()).partition(|&s| instance.covers(demand, s));
        let chosen = covering.iter().copied().min_by_key(|&s| &costs[s]);
        let delta = trace.deltas.get(i);
        if delta != chosen.map(|s| &costs[s]) {
            return Err(Error::internal(format!(
                "δ_{} is not the least cost",
                i + 1
            )));
        }
        if let Some(delta) = delta {
            for s in missing {
                costs[s] = instance.weight(s) + delta;
            }
        }
        steps.push(Step {
            demand,
            covering,
            chosen,
            delta: delta.cloned(),
            costs: costs.clone(),
        });
    }
    Ok(steps)
}
