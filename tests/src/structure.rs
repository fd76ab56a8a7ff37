//! The cost structures of `cutting` and `pushdown` against a plain array.

use super::Reached;
use arbitrary::{Result, Unstructured};
use diskcover::{Engine, Number, Options, probe};
use diskcover_verify::Variant;
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::strategies::ArbitraryInstance;
use rug::Rational;

pub(super) fn check(input: &mut Unstructured, reached: &mut Reached) -> Result<()> {
    let (r, seed) = (input.int_in_range(0..=14)?, input.int_in_range(0..=255)?);
    let ArbitraryInstance { instance, .. } =
        ArbitraryInstance::of(*input.choose(Variant::ONE_SWEEP)?, input)?;
    let system = SetSystem::new(&instance);
    if system.rows.is_empty() || system.weights.is_empty() {
        return Ok(());
    }
    // Unlike in a sweep, disks come in any order and δ may fall.
    let (mut cost, mut operations, mut expected) = (system.weights.clone(), Vec::new(), Vec::new());
    while !input.is_empty() && operations.len() < 64 {
        let disk = input.choose_index(system.rows.len())?;
        let thirds = input.int_in_range(-20..=100)?;
        let held = &system.rows[disk];
        if thirds < 60 {
            let delta = Rational::from((thirds, 3));
            for q in (0..cost.len()).filter(|q| !held.contains(q)) {
                cost[q] = Rational::from(&system.weights[q] + &delta);
            }
            operations.push((disk, Some(Number::from(delta))));
        } else {
            let least = held.iter().map(|&q| cost[q].clone()).min();
            expected.push(least.map(Number::from));
            operations.push((disk, None));
        }
    }
    for engine in [Engine::Cutting, Engine::Pushdown] {
        let options = Options::new(engine).r(r).seed(seed);
        assert_eq!(
            probe::run_operations(&instance, &options, &operations).as_ref(),
            Ok(&expected),
            "{options:?}, {operations:?} on {instance:?}"
        );
    }
    reached.extend(expected.iter().flatten().map(|_| "least cost"));
    Ok(())
}
