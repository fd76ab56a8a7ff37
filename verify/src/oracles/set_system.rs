//! An instance as a set-cover problem.
//!
//! The *row* of a demand lists the candidates that reach it, and the *column* of a candidate the
//! demands that it reaches. Each such pair is an *incidence*.

use diskcover::{Instance, Problem};
use rug::Rational;

use super::Geometry;
use super::incidences::Incidences;
use crate::Answer;

/// An instance with the geometry taken out: a weighted set-cover problem.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SetSystem {
    /// For each demand, the candidates that reach it, ascending.
    pub rows: Vec<Vec<usize>>,
    /// The weight of each candidate.
    pub weights: Vec<Rational>,
}

impl SetSystem {
    /// Builds the system by testing every pair of a demand and a candidate, in plain rationals.
    ///
    /// # Complexity
    ///
    /// O(nm) for n demands and m candidates.
    pub fn new(instance: &Instance) -> Self {
        let geometry = Geometry::new(instance);
        let points: Vec<_> = geometry.points().collect();
        let mut rows = vec![Vec::new(); instance.demand_count()];
        for (j, region) in geometry.regions().enumerate() {
            for (i, point) in points.iter().enumerate() {
                let (demand, candidate) = match instance.problem() {
                    Problem::Cover => (i, j),
                    _ => (j, i),
                };
                if region.residual(point) <= 0 {
                    rows[demand].push(candidate);
                }
            }
        }
        Self::with_rows(instance, rows)
    }

    /// Builds the same system as [`SetSystem::new`], from a spatial index.
    ///
    /// # Complexity
    ///
    /// For disks, as a rule near the number of incidences. For halfplanes, O(nm).
    pub fn indexed(instance: &Instance) -> Self {
        let incidences = Incidences::new(instance);
        let rows = (0..instance.demand_count()).map(|demand| incidences.row(demand));
        Self::with_rows(instance, rows.collect())
    }

    pub(super) fn with_rows(instance: &Instance, rows: Vec<Vec<usize>>) -> Self {
        let weight = |candidate| instance.weight(candidate).to_rational();
        let weights = (0..instance.candidate_count()).map(weight).collect();
        Self { rows, weights }
    }

    /// For each candidate, the demands that it reaches.
    pub(super) fn columns(&self) -> Vec<Vec<usize>> {
        let mut columns = vec![Vec::new(); self.weights.len()];
        for (demand, row) in self.rows.iter().enumerate() {
            for &candidate in row {
                columns[candidate].push(demand);
            }
        }
        columns
    }

    /// Returns the answer `infeasible`, if some demand is reached by nothing.
    #[doc(hidden)]
    pub fn infeasibility(&self) -> Option<Answer> {
        let uncovered: Vec<usize> = (0..self.rows.len())
            .filter(|&demand| self.rows[demand].is_empty())
            .collect();
        (!uncovered.is_empty()).then(|| Answer::with_uncovered(uncovered))
    }
}
