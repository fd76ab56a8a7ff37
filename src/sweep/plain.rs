//! A sweep in plain rug rationals, with no filter, for `direct` and `interval`.

use rug::Rational;

use crate::sweep::{Role, Site, Sweep};

pub(crate) struct PlainSweep<'a> {
    sweep: &'a Sweep<'a>,
    radius_squared: Option<Rational>,
    points: Vec<[Rational; 2]>,
    centres: Vec<[Rational; 2]>,
    pub weights: Vec<Rational>,
}

impl<'a> PlainSweep<'a> {
    pub fn new(sweep: &'a Sweep<'a>) -> Self {
        let exact = |role, sites: &[Site]| {
            (sites.iter().map(|site| sweep.exact_point(role, site)))
                .map(|site| [site.x.to_rational(), site.y.to_rational()])
                .collect()
        };
        Self {
            sweep,
            radius_squared: sweep
                .transform
                .radius_squared(sweep.instance)
                .map(|square| square.to_rational()),
            points: exact(Role::Demand, sweep.demands),
            centres: exact(Role::Candidate, sweep.candidates),
            weights: sweep
                .candidates
                .iter()
                .map(|site| sweep.weight(site).to_rational())
                .collect(),
        }
    }

    /// Returns whether the point p_i is covered by disk `s`. Both are positions in the sweep.
    pub fn covers(&self, i: usize, s: usize) -> bool {
        let ([px, py], [cx, cy]) = (&self.points[i], &self.centres[s]);
        match &self.radius_squared {
            Some(square) => {
                Rational::from(px - cx).square() + Rational::from(py - cy).square() <= *square
            }
            None if self.sweep.demands[i].flipped => *py >= Rational::from(px * cx) + cy,
            None => *py <= Rational::from(px * cx) + cy,
        }
    }
}
