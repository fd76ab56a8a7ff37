//! The integer program of an instance, with its weights as MIP solvers will read them.

use diskcover::questions::Conditions;
use diskcover::{Instance, Number};
use diskcover_verify::oracles::SetSystem;

use crate::failure::{Failure, Outcome};
use crate::output;
use crate::present::counted;

/// The least weight that MIP solvers read as infinite.
const INFINITE_WEIGHT: f64 = 1e20;
/// The weights that get no warning. CBC and GLPK miss the optimum with weights near 10^-6, and CBC
/// finds no solution near 10^15.
const SAFE_WEIGHTS: std::ops::RangeInclusive<f64> = 1e-4..=1e12;

/// A row bounds the sum of some variables.
pub struct Row {
    pub name: String,
    pub variables: Vec<usize>,
    pub bound: Bound,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Bound {
    AtLeastOne,
    AtMostZero,
}

pub struct Model {
    /// A row for each demand, and then one for each required or excluded candidate.
    pub rows: Vec<Row>,
    /// The weight of each variable. Both formats need a variable, so with no candidates there is
    /// one that is in no row.
    pub costs: Vec<String>,
    /// The candidates' names. They appear only in comments, in ASCII, so none is taken for syntax.
    pub comments: Vec<String>,
}

impl Model {
    pub fn new(instance: &Instance, conditions: &Conditions) -> Outcome<Self> {
        let mut costs = costs(instance)?;
        if costs.is_empty() {
            costs.push("0".to_owned());
        }
        let mut comments = Vec::new();
        for index in 0..instance.candidate_count() {
            if let Some(name) = instance.candidate_name(index) {
                comments.push(format!(
                    "x{index}: {:.200}",
                    name.escape_default().to_string()
                ));
            }
        }
        Ok(Self {
            rows: rows(instance, conditions),
            costs,
            comments,
        })
    }
}

fn rows(instance: &Instance, conditions: &Conditions) -> Vec<Row> {
    let mut rows = Vec::new();
    let mut push = |name, variables, bound| {
        rows.push(Row {
            name,
            variables,
            bound,
        })
    };
    for (demand, reaching) in SetSystem::indexed(instance).rows.into_iter().enumerate() {
        let is_unreachable = reaching.iter().all(|it| conditions.excluded().contains(it));
        if !(is_unreachable && conditions.skips_unreachable()) {
            push(format!("d{demand}"), reaching, Bound::AtLeastOne);
        }
    }
    for &index in conditions.required() {
        push(format!("required{index}"), vec![index], Bound::AtLeastOne);
    }
    for &index in conditions.excluded() {
        push(format!("not{index}"), vec![index], Bound::AtMostZero);
    }
    rows
}

/// Writes the weights as floats. Says where that changes them, and where solvers may go wrong.
fn costs(instance: &Instance) -> Outcome<Vec<String>> {
    let (mut costs, mut rounded, mut extreme) = (Vec::new(), Vec::new(), Vec::new());
    for index in 0..instance.candidate_count() {
        let weight = instance.weight(index);
        let float = weight.to_f64();
        if float >= INFINITE_WEIGHT {
            return Err(Failure::bad_input(format!(
                "the weight of index {index} is 10^20 or more, which MIP solvers read as infinite; \
                 scale the weights down"
            )));
        }
        let cost = if float > 0.0 && float < 1e-6 {
            format!("{float:e}")
        } else {
            float.to_string()
        };
        if cost.parse::<Number>().as_ref() != Ok(weight) {
            rounded.push(index);
        }
        if *weight != Number::ZERO && !SAFE_WEIGHTS.contains(&float) {
            extreme.push(index);
        }
        costs.push(cost);
    }
    if let Some(&first) = rounded.first() {
        output::note(&format!(
            "the format rounds {}, so its optimum may differ: that of index {first} becomes {}",
            counted(rounded.len(), "weight"),
            costs[first]
        ));
    }
    if let Some(&first) = extreme.first() {
        output::warn(&format!(
            "MIP solvers may give a wrong optimum, or call the program infeasible, where weights \
             are so large or small: {} outside {:e} to {:e}, such as {} at index {first}. Scale \
             the weights",
            counted(extreme.len(), "weight"),
            SAFE_WEIGHTS.start(),
            SAFE_WEIGHTS.end(),
            costs[first]
        ));
    }
    Ok(costs)
}
