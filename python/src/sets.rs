//! Makes, reads and solves a set system.

use std::sync::Arc;

use diskcover::formats::{self, Source};
use diskcover::sets;
use pyo3::prelude::*;

use crate::background;
use crate::column::Column;
use crate::errors::exception;
use crate::number::Exact;

/// A valid set system.
#[pyclass(frozen, eq, module = "diskcover._native")]
#[derive(PartialEq)]
pub struct SetSystem {
    shared: Arc<sets::SetSystem>,
}

/// What the sweep of a set system finds.
#[derive(IntoPyObject)]
pub struct SolvedSets {
    weight: Option<Exact>,
    selected: Vec<usize>,
    uncovered: Vec<usize>,
    proven: bool,
    aba: Option<([usize; 2], [usize; 3])>,
}

#[pymethods]
impl SetSystem {
    #[new]
    fn new(demand_count: usize, sets: Vec<Vec<usize>>, weights: &Column) -> PyResult<Self> {
        let weights = (0..weights.rows()).map(|row| weights.at(row));
        let system = sets::SetSystem::from_sets(demand_count, weights, sets);
        let shared = Arc::new(system.map_err(exception)?);
        Ok(Self { shared })
    }

    #[staticmethod]
    fn read(name: &str, content: &[u8]) -> PyResult<Self> {
        let system = formats::read_sets(&Source::new(name, content));
        let shared = Arc::new(system.map_err(exception)?);
        Ok(Self { shared })
    }

    fn counts(&self) -> (usize, usize) {
        (self.shared.demand_count(), self.shared.set_count())
    }

    fn sets(&self) -> Vec<Vec<usize>> {
        let mut sets = Vec::new();
        for set in 0..self.shared.set_count() {
            let demands = 0..self.shared.demand_count();
            sets.push(demands.filter(|&i| self.shared.covers(i, set)).collect());
        }
        sets
    }

    fn weights(&self) -> Vec<Exact> {
        let sets = 0..self.shared.set_count();
        sets.map(|set| Exact(self.shared.weight(set).clone()))
            .collect()
    }

    fn solve(&self, py: Python) -> PyResult<SolvedSets> {
        let shared = Arc::clone(&self.shared);
        // The sweep uses one thread at any size.
        background::run(py, 0, move |caller| {
            let solution = shared.solve_with_progress(caller.stopper())?;
            Ok(SolvedSets {
                weight: solution.weight().cloned().map(Exact),
                selected: solution.selected().to_vec(),
                uncovered: solution.uncovered().to_vec(),
                proven: solution.is_proven(),
                aba: solution.aba().map(|aba| (aba.sets, aba.demands)),
            })
        })
    }
}
