//! The definition of the problem, in rug rationals.

use diskcover::{Instance, Problem, Shape};
use rug::Rational;

use super::incidences::Incidences;
use crate::Answer;

/// A disk or a halfplane, in rug rationals.
#[doc(hidden)]
pub enum PlainRegion {
    Disk {
        centre: [Rational; 2],
        radius_squared: Rational,
    },
    Halfplane {
        normal: [Rational; 2],
        bound: Rational,
    },
}

/// The points and regions of an instance, in rug rationals.
#[doc(hidden)]
pub struct Geometry {
    problem: Problem,
    pub points: Vec<[Rational; 2]>,
    pub regions: Vec<PlainRegion>,
}

impl PlainRegion {
    /// The centre or the normal.
    pub fn vector(&self) -> &[Rational; 2] {
        match self {
            Self::Disk { centre: vector, .. } | Self::Halfplane { normal: vector, .. } => vector,
        }
    }

    /// Negative inside, zero on the boundary, positive outside.
    pub fn excess(&self, [x, y]: &[Rational; 2]) -> Rational {
        match self {
            Self::Disk {
                centre: [cx, cy],
                radius_squared,
            } => Rational::from(x - cx).square() + Rational::from(y - cy).square() - radius_squared,
            Self::Halfplane {
                normal: [a, b],
                bound,
            } => Rational::from(a * x) + Rational::from(b * y) - bound,
        }
    }
}

impl Geometry {
    pub fn new(instance: &Instance) -> Self {
        let region = |shape| match shape {
            Shape::Disk {
                x,
                y,
                radius_squared,
            } => PlainRegion::Disk {
                centre: [x.to_rational(), y.to_rational()],
                radius_squared: radius_squared.to_rational(),
            },
            Shape::Halfplane { a, b, c } => PlainRegion::Halfplane {
                normal: [a.to_rational(), b.to_rational()],
                bound: c.to_rational(),
            },
            _ => unreachable!("the two crates are released together"),
        };
        Self {
            problem: instance.problem(),
            points: instance
                .points()
                .map(|point| [point.x.to_rational(), point.y.to_rational()])
                .collect(),
            regions: instance.regions().map(|item| region(item.shape)).collect(),
        }
    }

    /// The point, centre or normal.
    pub fn demand_vector(&self, demand: usize) -> &[Rational; 2] {
        match self.problem {
            Problem::Cover => &self.points[demand],
            _ => self.regions[demand].vector(),
        }
    }

    /// The point, centre or normal.
    pub fn candidate_vector(&self, candidate: usize) -> &[Rational; 2] {
        match self.problem {
            Problem::Cover => self.regions[candidate].vector(),
            _ => &self.points[candidate],
        }
    }

    pub fn excess(&self, demand: usize, candidate: usize) -> Rational {
        // Not `Problem::in_roles`: the definition shares nothing with the solver.
        let (point, region) = match self.problem {
            Problem::Cover => (demand, candidate),
            _ => (candidate, demand),
        };
        self.regions[region].excess(&self.points[point])
    }

    pub fn covers(&self, demand: usize, candidate: usize) -> bool {
        self.excess(demand, candidate) <= 0
    }
}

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
    /// Tests every pair of a demand and a candidate, in plain rationals.
    ///
    /// # Complexity
    ///
    /// O(nm) for n demands and m candidates.
    pub fn new(instance: &Instance) -> Self {
        let geometry = Geometry::new(instance);
        let mut rows = Vec::new();
        for demand in 0..instance.demand_count() {
            let candidates = 0..instance.candidate_count();
            rows.push(
                candidates
                    .filter(|&by| geometry.covers(demand, by))
                    .collect(),
            );
        }
        Self::with_rows(instance, rows)
    }

    /// The same system, from a spatial index.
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

    /// The answer, if some demand is reached by nothing.
    pub(crate) fn infeasibility(&self) -> Option<Answer> {
        let uncovered: Vec<usize> = (0..self.rows.len())
            .filter(|&demand| self.rows[demand].is_empty())
            .collect();
        if uncovered.is_empty() {
            return None;
        }
        Some(Answer {
            uncovered: Some(uncovered),
            ..Answer::infeasible()
        })
    }
}
