//! A case in machine integers, with its demands and its candidates from left to right.

use diskcover::{Instance, Number, Problem, RegionKind, Shape};
use diskcover_verify::Variant;

/// An item is a point (x, y), a disk (x, y, radius²) or a halfplane (a, b, c).
#[derive(Clone, Copy)]
pub struct Item {
    /// Its index in the instance.
    pub index: usize,
    pub numbers: [i128; 3],
    pub weight: i128,
    /// Its x, or the slope of its boundary.
    pub abscissa: f64,
}

pub struct Case {
    pub variant: Variant,
    pub demands: Vec<Item>,
    pub candidates: Vec<Item>,
}

fn whole(number: &Number) -> i128 {
    number.to_i128().expect("the default limits")
}

impl Case {
    pub fn new(variant: Variant, instance: &Instance) -> Self {
        let mut points = Vec::new();
        for (index, point) in instance.points().enumerate() {
            points.push(Item {
                index,
                numbers: [whole(&point.x), whole(&point.y), 0],
                weight: whole(&point.weight),
                abscissa: point.x.to_f64(),
            });
        }
        let mut regions = Vec::new();
        for (index, region) in instance.regions().enumerate() {
            let (numbers, abscissa) = match &region.shape {
                Shape::Disk {
                    x,
                    y,
                    radius_squared,
                } => ([x, y, radius_squared], x.to_f64()),
                Shape::Halfplane { a, b, c } => ([a, b, c], -a.to_f64() / b.to_f64()),
                _ => unreachable!("a disk or a halfplane"),
            };
            regions.push(Item {
                index,
                numbers: numbers.map(whole),
                weight: whole(&region.weight),
                abscissa,
            });
        }
        points.sort_by_key(|point| point.numbers[0]);
        if variant.case() == diskcover::Case::OneWayHalfplanes {
            // Slopes may differ by less than a float shows.
            regions
                .sort_by(|p, q| (q.numbers[0] * p.numbers[1]).cmp(&(p.numbers[0] * q.numbers[1])));
        } else {
            regions.sort_by_key(|region| region.numbers[0]);
        }
        let (demands, candidates) = variant.problem().in_roles(points, regions);
        Self {
            variant,
            demands,
            candidates,
        }
    }

    pub fn has_disks(&self) -> bool {
        self.variant.layout() != RegionKind::Halfplanes
    }

    pub fn point_and_region(&self, demand: usize, candidate: usize) -> [[i128; 3]; 2] {
        let pair = [
            self.demands[demand].numbers,
            self.candidates[candidate].numbers,
        ];
        match self.variant.problem() {
            Problem::Cover => pair,
            _ => [pair[1], pair[0]],
        }
    }

    /// Returns how far the point is outside the region: distance² − radius², or a·x + b·y − c.
    pub fn residual(&self, demand: usize, candidate: usize) -> i128 {
        let [[x, y, _], [first, second, bound]] = self.point_and_region(demand, candidate);
        if self.has_disks() {
            (x - first).pow(2) + (y - second).pow(2) - bound
        } else {
            first * x + second * y - bound
        }
    }

    /// Returns the height of a lifted item over the line of its partner.
    pub fn height(&self, demand: usize, candidate: usize) -> f64 {
        let [_, [_, b, _]] = self.point_and_region(demand, candidate);
        let divisor = if self.has_disks() { 1 } else { b };
        self.residual(demand, candidate) as f64 / divisor as f64
    }

    pub fn covers(&self, demand: usize, candidate: usize) -> bool {
        self.residual(demand, candidate) <= 0
    }

    /// Lists the candidates that cover a demand.
    pub fn covering(&self, demand: usize) -> Vec<usize> {
        let candidates = 0..self.candidates.len();
        candidates.filter(|&it| self.covers(demand, it)).collect()
    }

    /// Counts the demands that each candidate covers.
    pub fn widths(&self) -> Vec<usize> {
        let width = |candidate| {
            (0..self.demands.len())
                .filter(|&it| self.covers(it, candidate))
                .count()
        };
        (0..self.candidates.len()).map(width).collect()
    }
}
