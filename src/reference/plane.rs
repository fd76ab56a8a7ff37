//! The plane holds the user's numbers as rationals, and says what covers what. Regions are closed.

use rug::Rational;

use crate::{Instance, Number, Problem, Shape};

/// This is a point or a vector.
pub(crate) struct Vector {
    pub x: Rational,
    pub y: Rational,
}

/// A disk contains the points within its radius of its centre.
pub(super) struct Disk {
    pub centre: Vector,
    pub radius_squared: Rational,
}

/// A halfplane contains the points p with normal · p ≤ bound. The normal is not 0.
pub(super) struct Halfplane {
    pub normal: Vector,
    pub bound: Rational,
}

/// An instance has disks or halfplanes, and never both.
pub(super) enum Regions {
    Disks(Vec<Disk>),
    Halfplanes(Vec<Halfplane>),
}

/// A plane is an instance in rationals.
pub(crate) struct Plane {
    pub(super) problem: Problem,
    pub(super) points: Vec<Vector>,
    pub(super) regions: Regions,
    /// The weights of the regions in a cover, and of the points in a hitting problem.
    pub(super) weights: Vec<Rational>,
}

impl Vector {
    pub fn new(x: &Number, y: &Number) -> Self {
        Self {
            x: x.to_rational(),
            y: y.to_rational(),
        }
    }

    pub(super) fn dot(&self, other: &Self) -> Rational {
        Rational::from(&self.x * &other.x) + Rational::from(&self.y * &other.y)
    }

    fn distance_squared(&self, other: &Self) -> Rational {
        Rational::from(&self.x - &other.x).square() + Rational::from(&self.y - &other.y).square()
    }
}

impl Plane {
    pub fn new(instance: &Instance) -> Self {
        let mut points = Vec::new();
        for point in instance.points() {
            points.push(Vector::new(&point.x, &point.y));
        }
        let mut disks = Vec::new();
        let mut halfplanes = Vec::new();
        for region in instance.regions() {
            match region.shape {
                Shape::Disk {
                    x,
                    y,
                    radius_squared,
                } => disks.push(Disk {
                    centre: Vector::new(&x, &y),
                    radius_squared: radius_squared.to_rational(),
                }),
                Shape::Halfplane { a, b, c } => halfplanes.push(Halfplane {
                    normal: Vector::new(&a, &b),
                    bound: c.to_rational(),
                }),
            }
        }
        let regions = if halfplanes.is_empty() {
            Regions::Disks(disks)
        } else {
            Regions::Halfplanes(halfplanes)
        };
        let mut weights = Vec::new();
        for candidate in 0..instance.candidate_count() {
            weights.push(instance.weight(candidate).to_rational());
        }
        Self {
            problem: instance.problem(),
            points,
            regions,
            weights,
        }
    }

    /// Returns whether the demand is covered by the candidate.
    pub fn is_covered_by(&self, demand: usize, candidate: usize) -> bool {
        self.residual(demand, candidate) <= 0
    }

    /// Returns the *residual* of a point and a region, which is at most 0 if the point lies inside.
    pub fn residual(&self, demand: usize, candidate: usize) -> Rational {
        let (point, region) = match self.problem {
            Problem::Cover => (&self.points[demand], candidate),
            Problem::Hit => (&self.points[candidate], demand),
        };
        match &self.regions {
            Regions::Disks(disks) => {
                let disk = &disks[region];
                disk.centre.distance_squared(point) - &disk.radius_squared
            }
            Regions::Halfplanes(halfplanes) => {
                let halfplane = &halfplanes[region];
                halfplane.normal.dot(point) - &halfplane.bound
            }
        }
    }
}
