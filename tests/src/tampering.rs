//! Certificates that were tampered with, against both checkers.

use super::Reached;
use super::motions::{Motion, Reweighing, number};
use arbitrary::{Arbitrary, Result, Unstructured};
use diskcover::{Instance, Number, Options, solve_with};
use diskcover_verify::certificate::{confirm, confirm_plainly};
use diskcover_verify::oracles::{SetSystem, brute_force};
use diskcover_verify::probe::with_only;
use diskcover_verify::strategies::ArbitraryInstance;
use diskcover_verify::{Answer, Variant};

/// The two checkers must say the same, and accept only the optimum of brute force.
pub(super) fn check(input: &mut Unstructured, reached: &mut Reached) -> Result<()> {
    let (motion, weights) = (Motion::arbitrary(input)?, Reweighing::arbitrary(input)?);
    let ArbitraryInstance { instance, .. } =
        ArbitraryInstance::of(*input.choose(Variant::ONE_SWEEP)?, input)?;
    let instance = weights.apply(&motion.apply(&feasible_part(&instance)));
    let solution = solve_with(&instance, &Options::default().trace(true)).expect("one sweep");
    let optimum = brute_force(&SetSystem::new(&instance))
        .expect("few candidates")
        .weight;

    let mut answer = Answer::from(&solution);
    for _ in 0..input.int_in_range(1..=4)? {
        tamper(&instance, &mut answer, input)?;
        let verdict = confirm(&instance, &answer);
        assert_eq!(
            verdict,
            confirm_plainly(&instance, &answer),
            "{answer:?} for {instance:?}"
        );
        reached.push(match verdict {
            Ok(()) => {
                assert_eq!(answer.weight, optimum, "{answer:?} for {instance:?}");
                "accepted"
            }
            Err(flaw) if flaw.contains("too high") => "too high",
            Err(_) => "other flaw",
        });
    }
    Ok(())
}

/// Returns the instance without the demands that nothing reaches.
pub fn feasible_part(instance: &Instance) -> Instance {
    let rows = SetSystem::new(instance).rows;
    let mut kept: Vec<usize> = (0..rows.len()).collect();
    kept.retain(|&demand| !rows[demand].is_empty());
    with_only(instance, &kept).expect("a valid instance")
}

/// Changes a certificate. Most changes keep the simple rules, so that the runs must decide.
///
/// # Errors
///
/// If the instance has no demand or no candidate.
pub fn tamper(instance: &Instance, answer: &mut Answer, input: &mut Unstructured) -> Result<()> {
    let Answer {
        weight: Some(weight),
        selected: Some(selected),
        order: Some(order),
        deltas: Some(deltas),
        ..
    } = answer
    else {
        panic!("no certificate for {instance:?}");
    };
    let (step, other) = (
        input.choose_index(order.len())?,
        input.choose_index(order.len())?,
    );
    match input.int_in_range(0..=4)? {
        0 => order.swap(step, other),
        // A heavier selection, with δ values that rise to it from some step on.
        1 => {
            let extra = input.choose_index(instance.candidate_count())?;
            if let Err(position) = selected.binary_search(&extra) {
                selected.insert(position, extra);
                *weight = &*weight + instance.weight(extra);
                for delta in deltas[step..].iter_mut().flatten() {
                    *delta = &*delta + instance.weight(extra);
                }
            }
        }
        // One δ takes the value of another, or nearly, and those between follow.
        _ => {
            let nudge = number(input.choose(&["0", "0", "1", "-1", "1/3", "1e-40"])?);
            let value = Some(deltas[other].clone().unwrap_or(Number::ZERO) + nudge);
            deltas[step.min(other)..=step.max(other)].fill(value);
        }
    }
    Ok(())
}
