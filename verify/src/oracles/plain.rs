//! The definition of the problem, in rug rationals.

use diskcover::{Instance, Problem, Shape};
use rug::Rational;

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

/// The points and regions of an instance, in rug rationals. Each is converted when it is asked
/// for, as together they would take several times the memory of the instance.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Geometry<'a> {
    instance: &'a Instance,
}

impl PlainRegion {
    /// The centre or the normal.
    pub fn vector(self) -> [Rational; 2] {
        match self {
            Self::Disk { centre: vector, .. } | Self::Halfplane { normal: vector, .. } => vector,
        }
    }

    /// Returns the residual of a point: negative inside, zero on the boundary, positive outside.
    pub fn residual(&self, [x, y]: &[Rational; 2]) -> Rational {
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

impl<'a> Geometry<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        Self { instance }
    }

    pub fn point(&self, index: usize) -> [Rational; 2] {
        let point = self.instance.point(index);
        [point.x.to_rational(), point.y.to_rational()]
    }

    pub fn region(&self, index: usize) -> PlainRegion {
        match self.instance.region(index).shape {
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
        }
    }

    pub fn points(&self) -> impl Iterator<Item = [Rational; 2]> {
        (0..self.instance.points().len()).map(|index| self.point(index))
    }

    pub fn regions(&self) -> impl Iterator<Item = PlainRegion> {
        (0..self.instance.regions().len()).map(|index| self.region(index))
    }

    /// Returns a demand's point, centre or normal.
    pub fn demand_vector(&self, demand: usize) -> [Rational; 2] {
        match self.instance.problem() {
            Problem::Cover => self.point(demand),
            _ => self.region(demand).vector(),
        }
    }

    /// Returns a candidate's point, centre or normal.
    pub fn candidate_vector(&self, candidate: usize) -> [Rational; 2] {
        match self.instance.problem() {
            Problem::Cover => self.region(candidate).vector(),
            _ => self.point(candidate),
        }
    }

    pub fn residual(&self, demand: usize, candidate: usize) -> Rational {
        // Not `Problem::in_roles`: the definition shares nothing with the solver.
        let (point, region) = match self.instance.problem() {
            Problem::Cover => (demand, candidate),
            _ => (candidate, demand),
        };
        self.region(region).residual(&self.point(point))
    }

    pub fn covers(&self, demand: usize, candidate: usize) -> bool {
        self.residual(demand, candidate) <= 0
    }
}
