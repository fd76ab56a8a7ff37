use diskcover::{Engine, Instance, Number, Options, Problem, probe, solve_with};
use diskcover_tests::motions::{Motion, Reweighing};
use diskcover_verify::{Claims, Family, Variant};
use quickcheck::{Arbitrary, Gen, QuickCheck, Testable};

/// Every law is tried on one instance of each of the eight variants.
#[derive(Clone, Debug)]
struct Sample {
    instances: Vec<Instance>,
    engine: Engine,
}

impl Arbitrary for Sample {
    fn arbitrary(source: &mut Gen) -> Self {
        let instance = |&variant: &Variant| {
            let (family, size) = (
                *source.choose(&Family::traps()).unwrap(),
                2 + usize::arbitrary(source) % 14,
            );
            family
                .generate(variant, size, u64::arbitrary(source), &Claims::default())
                .unwrap()
        };
        Self {
            instances: Variant::ALL.iter().map(instance).collect(),
            engine: *source.choose(Engine::ALL).unwrap(),
        }
    }
}

impl Sample {
    /// An infeasible instance sorts after every weight.
    fn optimum(&self, instance: &Instance) -> Result<Number, ()> {
        solve_with(instance, &probe::scaled_down(Options::new(self.engine)))
            .unwrap()
            .weight()
            .cloned()
            .ok_or(())
    }

    fn is_unchanged_by(&self, change: impl Fn(&Instance) -> Instance) -> bool {
        self.instances
            .iter()
            .all(|instance| self.optimum(instance) == self.optimum(&change(instance)))
    }
}

fn holds(law: impl Testable) {
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(100, 1))
        .tests(60)
        .quickcheck(law);
}

/// The instance with the points and regions at the indices that the functions make of their counts.
fn picked(
    instance: &Instance,
    points: impl Fn(usize) -> Vec<usize>,
    regions: impl Fn(usize) -> Vec<usize>,
) -> Instance {
    let (points, regions) = (
        points(instance.points().len()),
        regions(instance.regions().len()),
    );
    Instance::new(
        instance.problem(),
        points.into_iter().map(|i| instance.point(i)),
        regions.into_iter().map(|j| instance.region(j)),
    )
    .unwrap()
}

fn fraction(numerator: i16, denominator: u8) -> Number {
    Number::from(i32::from(numerator)) / (i32::from(denominator) + 1).into()
}

#[test]
fn permutation() {
    fn law(sample: Sample, key: u64) -> bool {
        let shuffled = |count: usize| {
            let mut indices: Vec<usize> = (0..count).collect();
            indices.sort_by_key(|&index| (index as u64 ^ key).wrapping_mul(0x9E37_79B9_7F4A_7C15));
            indices
        };
        sample.is_unchanged_by(|instance| picked(instance, shuffled, shuffled))
    }
    holds(law as fn(_, _) -> _);
}

#[test]
fn translation() {
    fn law(sample: Sample, x: i16, y: i16, over: u8) -> bool {
        sample.is_unchanged_by(|instance| {
            Motion {
                shift: [fraction(x, over), fraction(y, over)],
                ..Motion::turning("1", "0")
            }
            .apply(instance)
        })
    }
    holds(law as fn(_, _, _, _) -> _);
}

#[test]
fn rational_rotation() {
    fn law(sample: Sample, rise: i16, over: u8) -> bool {
        let (t, one) = (&fraction(rise % 500, over), &Number::ONE);
        let turn = [
            (one - &(t * t)) / (one + &(t * t)),
            (t + t) / (one + &(t * t)),
        ];
        sample.is_unchanged_by(|instance| {
            Motion {
                turn: turn.clone(),
                ..Motion::turning("1", "0")
            }
            .apply(instance)
        })
    }
    holds(law as fn(_, _, _) -> _);
}

#[test]
fn reflection() {
    fn law(sample: Sample, of_x: bool) -> bool {
        sample.is_unchanged_by(|instance| {
            Motion {
                reflect: true,
                ..Motion::turning(if of_x { "-1" } else { "1" }, "0")
            }
            .apply(instance)
        })
    }
    holds(law as fn(_, _) -> _);
}

#[test]
fn scaling_of_lengths_and_of_weights() {
    fn law(sample: Sample, exponent: i8, over: u8) -> bool {
        let reweighing = Reweighing {
            factor: fraction(7, over),
            extra: Number::ZERO,
        };
        let scales = |instance| {
            sample.optimum(&reweighing.apply(instance))
                == sample
                    .optimum(instance)
                    .map(|weight| &weight * &reweighing.factor)
        };
        sample.is_unchanged_by(|instance| {
            Motion::turning(&format!("3e{}", 3 * i32::from(exponent)), "0").apply(instance)
        }) && sample.instances.iter().all(scales)
    }
    holds(law as fn(_, _, _) -> _);
}

#[test]
fn duplicates() {
    fn law(sample: Sample, step: u8) -> bool {
        let repeated = |count: usize| {
            (0..count)
                .chain((0..count).step_by(1 + usize::from(step % 3)))
                .collect()
        };
        sample.is_unchanged_by(|instance| picked(instance, repeated, repeated))
    }
    holds(law as fn(_, _) -> _);
}

#[test]
fn another_candidate_never_costs_and_another_demand_never_saves() {
    fn law(sample: Sample) -> bool {
        let (all, fewer) = (|count| (0..count).collect(), |count| (1..count).collect());
        sample.instances.iter().all(|instance| {
            let mut without = [picked(instance, fewer, all), picked(instance, all, fewer)];
            without.rotate_left(usize::from(instance.problem() == Problem::Hit));
            [&without[0], instance, &without[1]]
                .map(|instance| sample.optimum(instance))
                .is_sorted()
        })
    }
    holds(law as fn(_) -> _);
}
