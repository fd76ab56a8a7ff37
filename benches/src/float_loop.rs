//! The *f64 loop*, which the engines are timed against: Algorithm 1 as one fused loop in floats, in
//! the widest vector instructions that the machine has.

use diskcover::{Instance, Number};

const LANES: usize = 8;
type Lanes = [f64; LANES];

pub struct FloatLoop {
    points: Vec<[f64; 2]>,
    radius_squared: f64,
    /// The x, y and weight of the disks, in blocks of `LANES`.
    disks: Vec<[Lanes; 3]>,
}

impl FloatLoop {
    pub fn new(instance: &Instance) -> Self {
        let float = |number: &Number| number.to_rational().to_f64();
        let mut points: Vec<[f64; 2]> = instance
            .points()
            .map(|point| [float(&point.x), float(&point.y)])
            .collect();
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        let blocks = instance.candidate_count().div_ceil(LANES);
        let mut disks = vec![[[f64::INFINITY; LANES]; 3]; blocks];
        for (index, [x, y]) in instance.centres().enumerate() {
            let values = [&x, &y, instance.weight(index)];
            for (lanes, value) in disks[index / LANES].iter_mut().zip(values) {
                lanes[index % LANES] = float(value);
            }
        }
        Self {
            points,
            radius_squared: instance.radius_squared().map_or(0.0, float),
            disks,
        }
    }

    pub fn optimum(&self) -> f64 {
        // ∞ marks a disk that missed the last point, and whose reset is still due.
        let mut costs = vec![[f64::INFINITY; LANES]; self.disks.len()];
        self.points.iter().fold(0.0, |delta, &point| {
            step(&self.disks, &mut costs, point, self.radius_squared, delta)
        })
    }
}

/// Updates every cost for one point, and returns its δ. `delta` is that of the point before.
#[multiversion::multiversion(targets = "simd")]
fn step(
    disks: &[[Lanes; 3]],
    costs: &mut [Lanes],
    point: [f64; 2],
    radius_squared: f64,
    delta: f64,
) -> f64 {
    let smaller = |a: f64, b: f64| if a < b { a } else { b };
    let mut least = [f64::INFINITY; LANES];
    for ([xs, ys, weights], costs) in disks.iter().zip(costs) {
        for lane in 0..LANES {
            let (dx, dy) = (xs[lane] - point[0], ys[lane] - point[1]);
            let cost = smaller(costs[lane], weights[lane] + delta);
            costs[lane] = if dx * dx + dy * dy <= radius_squared {
                cost
            } else {
                f64::INFINITY
            };
            least[lane] = smaller(least[lane], costs[lane]);
        }
    }
    least.into_iter().fold(f64::INFINITY, smaller)
}

#[cfg(test)]
mod tests {
    use super::*;
    use diskcover_verify::{Claims, Family, Variant};

    #[test]
    fn the_rival_solves_the_same_problem() {
        let instance = Family::named("scatter")
            .unwrap()
            .generate(Variant::DISKS_COVER, 1_021, 1, &Claims::default())
            .unwrap();
        let optimum = Number::from(FloatLoop::new(&instance).optimum() as i64);
        assert_eq!(
            diskcover::solve(&instance).unwrap().weight(),
            Some(&optimum)
        );
    }
}
