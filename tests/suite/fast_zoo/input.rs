//! An instance in machine integers, with the tests that all three solvers share.

use diskcover::{Instance, Number, Problem, RegionKind, Shape};

/// A point, a disk with its radius as `at[2]`, or a halfplane.
#[derive(Clone, Copy, Debug)]
pub struct Item {
    pub at: [i64; 3],
    pub weight: i64,
    pub index: usize,
}

#[derive(Clone, Copy)]
pub struct Bounds {
    pub low: [i64; 3],
    pub high: [i64; 3],
}

#[derive(Clone)]
pub struct Input {
    pub demands: Vec<Item>,
    pub candidates: Vec<Item>,
    pub is_cover: bool,
    pub has_halfplanes: bool,
    /// Of equal disks.
    pub radius: Option<i64>,
}

impl Bounds {
    pub fn around(items: &[Item]) -> Self {
        let mut bounds = Self {
            low: items[0].at,
            high: items[0].at,
        };
        for item in items {
            for axis in 0..3 {
                bounds.low[axis] = bounds.low[axis].min(item.at[axis]);
                bounds.high[axis] = bounds.high[axis].max(item.at[axis]);
            }
        }
        bounds
    }

    pub fn corners(&self) -> impl Iterator<Item = [i64; 3]> {
        (0..8).map(|bits| [0, 1, 2].map(|axis| [self.low, self.high][bits >> axis & 1][axis]))
    }
}

impl Input {
    pub fn new(instance: &Instance) -> Self {
        let integer = |number: &Number| number.to_i64().unwrap();
        let radius = instance.radius().as_ref().map(integer);
        let (mut points, mut regions) = (Vec::new(), Vec::new());
        for (index, point) in instance.points().enumerate() {
            let at = [integer(&point.x), integer(&point.y), 0];
            points.push(Item {
                at,
                weight: integer(&point.weight),
                index,
            });
        }
        for (index, region) in instance.regions().enumerate() {
            let at = match &region.shape {
                Shape::Disk {
                    x,
                    y,
                    radius_squared,
                } => [integer(x), integer(y), integer(radius_squared).isqrt()],
                Shape::Halfplane { a, b, c } => [a, b, c].map(integer),
                _ => panic!("a new shape"),
            };
            regions.push(Item {
                at,
                weight: integer(&region.weight),
                index,
            });
        }
        let is_cover = instance.problem() == Problem::Cover;
        let (demands, candidates) = if is_cover {
            (points, regions)
        } else {
            (regions, points)
        };
        let has_halfplanes = instance.region_kind() == RegionKind::Halfplanes;
        Self {
            demands,
            candidates,
            is_cover,
            has_halfplanes,
            radius,
        }
    }

    /// At most 0 if the candidate covers the demand. With values up to 10^9 it fits.
    #[inline]
    pub fn residual(&self, demand: [i64; 3], candidate: [i64; 3]) -> i64 {
        let (point, region) = if self.is_cover {
            (demand, candidate)
        } else {
            (candidate, demand)
        };
        if self.has_halfplanes {
            region[0] * point[0] + region[1] * point[1] - region[2]
        } else {
            (point[0] - region[0]).pow(2) + (point[1] - region[1]).pow(2) - region[2].pow(2)
        }
    }

    pub fn rounded_residual(&self, demand: [i64; 3], candidate: [i64; 3]) -> f64 {
        let (point, region) = if self.is_cover {
            (demand, candidate)
        } else {
            (candidate, demand)
        };
        let ([px, py, _], [x, y, bound]) = (point.map(|v| v as f64), region.map(|v| v as f64));
        if self.has_halfplanes {
            py - (bound / y - x / y * px)
        } else {
            (px - x) * (px - x) + (py - y) * (py - y) - bound * bound
        }
    }

    #[inline]
    pub fn covers(&self, demand: &Item, candidate: &Item) -> bool {
        self.residual(demand.at, candidate.at) <= 0
    }

    /// The places in a box with the least and the greatest residual against an item of the other
    /// side.
    #[inline]
    pub fn extremes(&self, bounds: &Bounds, other: [i64; 3]) -> ([i64; 3], [i64; 3]) {
        let Bounds { low, high } = *bounds;
        let (mut best, mut worst) = (high, low);
        for axis in 0..2 {
            if self.has_halfplanes {
                if other[axis] > 0 {
                    (best[axis], worst[axis]) = (low[axis], high[axis]);
                }
            } else {
                best[axis] = other[axis].clamp(low[axis], high[axis]);
                if high[axis] - other[axis] > other[axis] - low[axis] {
                    worst[axis] = high[axis];
                }
            }
        }
        (best, worst)
    }
}
