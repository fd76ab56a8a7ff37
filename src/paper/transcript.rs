//! A *transcript* is a record of a run of Algorithm 2, which `make prove` replays on the proven
//! structure. `verify/proof/replay.ml` has its format, and must write the same lines.

use std::sync::{Arc, Mutex, PoisonError};

use super::division::Division;
use super::preprocessing::{Costs, Element, PointCost};
use crate::Number;
use crate::costs::{Amount, Weights};
use crate::cutting::hierarchy::{CellId, ROOT};

/// Adds to the lines of a transcript, or does nothing if there is none.
pub(super) struct Recorder<'a>(pub &'a Option<Arc<Mutex<Vec<String>>>>);

impl Recorder<'_> {
    pub fn after_preprocessing<N: Amount>(&self, costs: &Costs<N>) {
        self.write(|| format!("> hierarchy {}", hierarchy(costs, ROOT)));
        self.write(|| state(costs));
    }

    pub fn after_find_min_cost<N: Amount>(
        &self,
        costs: &Costs<N>,
        d_i: &Division,
        found: &Option<PointCost<N>>,
    ) {
        self.write(|| {
            let demand = costs.plane.arcs.sweep.demands[d_i.i as usize].id;
            let mut line = format!("> demand {demand}");
            for &cell in &costs.plane.cutting.crossed[d_i.i as usize] {
                line += &format!(" {}", name(&path(costs, Element::Cell(cell))));
            }
            line
        });
        self.write(|| match found {
            Some((delta, _)) => format!("delta {}", value(costs, delta)),
            None => "delta inf".to_owned(),
        });
        self.write(|| state(costs));
    }

    pub fn after_reset_cost<N: Amount>(&self, costs: &Costs<N>) {
        self.write(|| state(costs));
    }

    fn write(&self, line: impl FnOnce() -> String) {
        if let Some(lines) = self.0 {
            (lines.lock().unwrap_or_else(PoisonError::into_inner)).push(line());
        }
    }
}

/// Lists the children of a cell, or the dual points of a leaf.
fn members<N>(costs: &Costs<N>, cell: CellId) -> Vec<Element> {
    let cell = &costs.plane.cutting.cells[cell];
    if cell.is_leaf() {
        cell.points.iter().map(|&q| Element::Point(q)).collect()
    } else {
        let children = cell.children.clone();
        children.map(|id| Element::Cell(id as u32)).collect()
    }
}

/// Returns the position of each member on the way from the root down to an element.
fn path<N: Amount>(costs: &Costs<N>, element: Element) -> Vec<usize> {
    let Some(above) = costs.cell_above(element) else {
        return Vec::new();
    };
    let mut path = path(costs, Element::Cell(above as u32));
    path.extend(members(costs, above).iter().position(|&e| e == element));
    path
}

fn name(path: &[usize]) -> String {
    let positions: Vec<String> = path.iter().map(usize::to_string).collect();
    format!("/{}", positions.join("/"))
}

fn hierarchy<N>(costs: &Costs<N>, cell: CellId) -> String {
    let mut text = "(".to_owned();
    for member in members(costs, cell) {
        text += &match member {
            Element::Point(q) => format!(" {}", costs.plane.arcs.sweep.candidates[q as usize].id),
            Element::Cell(child) => format!(" {}", hierarchy(costs, child as CellId)),
        };
    }
    text + " )"
}

/// Returns an amount as a weight of the instance. Machine integers are multiples of a unit.
fn value<N: Amount>(costs: &Costs<N>, amount: &N) -> Number {
    match costs.plane.arcs.sweep.weights {
        Weights::Narrow(whole) => &amount.clone().into() * &whole.unit,
        _ => amount.clone().into(),
    }
}

/// Writes each λ, minCost and list 𝓛, with each cell before its members.
fn state<N: Amount>(costs: &Costs<N>) -> String {
    let (mut line, mut waiting) = ("state".to_owned(), vec![Element::Cell(ROOT as u32)]);
    while let Some(element) = waiting.pop() {
        let (own, lambda) = (path(costs, element), value(costs, costs.lambda(element)));
        line += &format!("; {} lambda {lambda}", name(&own));
        let Element::Cell(cell) = element else {
            continue;
        };
        let cell = cell as CellId;
        line += &format!(" minCost {} list", value(costs, &costs.min_cost[cell].0));
        let mut listed: Vec<_> = costs.lists[cell].iter().map(|&e| path(costs, e)).collect();
        listed.sort();
        for path in listed {
            line += &format!(" {}", name(&path));
        }
        waiting.extend(members(costs, cell).into_iter().rev());
    }
    line
}
