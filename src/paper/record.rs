//! A record of the variables in a run of Algorithm 2, for `explain`.

use super::division::Division;
use super::preprocessing::{self, Costs};
use crate::Number;
use crate::costs::{Amount, Weights};

/// An element is a dual point or a cell. Each has a λ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Element {
    /// The cell with this index in [`Structure::cells`].
    Cell(usize),
    /// The dual point of the candidate with this index.
    Point(usize),
}

/// This is the data structure of section 4.1, over a whole run of Algorithm 2.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Structure {
    /// The cells of the hierarchical cutting, level by level from the root.
    pub cells: Vec<Cell>,
    /// The variables after the preprocessing, and then after each step.
    pub states: Vec<State>,
    /// For each step, how its dual disk divides the cells.
    pub divisions: Vec<CellLists>,
}

/// A cell σ is a node in the tree of the hierarchical cutting.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cell {
    /// The cell that holds it, unless it is the root.
    pub parent: Option<usize>,
    /// Its children, or if it is a leaf, its dual points.
    pub members: Vec<Element>,
}

/// A state is the value of each variable of section 4.1 at one time.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct State {
    /// λ(q), for each candidate.
    pub point_lambdas: Vec<Number>,
    /// λ(σ), for each cell.
    pub cell_lambdas: Vec<Number>,
    /// minCost(σ), for each cell.
    pub min_costs: Vec<Number>,
    /// 𝓛(σ), for each cell, ascending. It has every element below σ whose λ is not 0.
    pub lists: Vec<Vec<Element>>,
}

impl State {
    /// Returns the λ of an element.
    ///
    /// # Panics
    ///
    /// If the structure has no such element.
    pub fn lambda(&self, element: Element) -> &Number {
        match element {
            Element::Cell(cell) => &self.cell_lambdas[cell],
            Element::Point(q) => &self.point_lambdas[q],
        }
    }
}

/// These are the four lists of cells that sections 4.2 and 4.3 define for a dual disk d_i.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CellLists {
    /// L_1(d_i) has the leaves that the arc crosses.
    pub l1: Vec<usize>,
    /// L_2(d_i) has the other cells that it crosses.
    pub l2: Vec<usize>,
    /// L_3(d_i) has their children that lie wholly inside d_i.
    pub l3: Vec<usize>,
    /// L_4(d_i) has their children that lie wholly outside d_i.
    pub l4: Vec<usize>,
}

/// Adds to a record, or does nothing if there is none.
pub(crate) struct Recorder<'a>(pub Option<&'a mut Structure>);

impl Recorder<'_> {
    pub fn after_preprocessing<N: Amount>(&mut self, costs: &Costs<N>) {
        let Some(record) = &mut self.0 else {
            return;
        };
        for cell in &costs.plane.cutting.cells {
            let members = if cell.is_leaf() {
                let point = |&q| public(costs, preprocessing::Element::Point(q));
                cell.points.iter().map(point).collect()
            } else {
                cell.children.clone().map(Element::Cell).collect()
            };
            let parent = cell.parent;
            record.cells.push(Cell { parent, members });
        }
        record.states.push(state(costs));
    }

    pub fn after_step<N: Amount>(&mut self, costs: &Costs<N>, d_i: &Division) {
        let Some(record) = &mut self.0 else {
            return;
        };
        let mut lists = CellLists::default();
        for &(cell, _) in &d_i.crossed {
            if costs.plane.cutting.cells[cell].is_leaf() {
                lists.l1.push(cell);
            } else {
                lists.l2.push(cell);
            }
        }
        for (side, list) in [(&d_i.inside, &mut lists.l3), (&d_i.outside, &mut lists.l4)] {
            for &(element, _) in side {
                if let Element::Cell(cell) = public(costs, element) {
                    list.push(cell);
                }
            }
        }
        record.divisions.push(lists);
        record.states.push(state(costs));
    }
}

/// Names an element as users do: a dual point by the index of its candidate.
fn public<N>(costs: &Costs<N>, element: preprocessing::Element) -> Element {
    match element {
        preprocessing::Element::Cell(cell) => Element::Cell(cell as usize),
        preprocessing::Element::Point(q) => Element::Point(costs.plane.arcs.point(q).id as usize),
    }
}

/// Returns an amount as a weight of the instance. Machine integers are multiples of a unit.
fn value<N: Amount>(costs: &Costs<N>, amount: &N) -> Number {
    match costs.plane.arcs.sweep.weights {
        Weights::Narrow(whole) => &amount.clone().into() * &whole.unit,
        _ => amount.clone().into(),
    }
}

fn state<N: Amount>(costs: &Costs<N>) -> State {
    let lambda = |element| value(costs, costs.lambda(element));
    let mut state = State {
        point_lambdas: vec![Number::ZERO; costs.weights.len()],
        cell_lambdas: Vec::new(),
        min_costs: Vec::new(),
        lists: Vec::new(),
    };
    for (q, site) in (0..).zip(costs.plane.arcs.sweep.candidates) {
        state.point_lambdas[site.id as usize] = lambda(preprocessing::Element::Point(q));
    }
    for (cell, list) in costs.lists.iter().enumerate() {
        let own = preprocessing::Element::Cell(cell as u32);
        state.cell_lambdas.push(lambda(own));
        state.min_costs.push(value(costs, &costs.min_cost[cell].0));
        let mut list: Vec<Element> = list.iter().map(|&it| public(costs, it)).collect();
        list.sort_unstable();
        state.lists.push(list);
    }
    state
}
