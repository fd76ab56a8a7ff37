//! Confirms an optimum without trusting the fast engine.
//!
//! Brute force, the reference and the certificate checker each have their own predicates. Only
//! where all three would take too long does another engine stand in.

use diskcover::{Case, Engine, Instance, Number, Options, RegionKind, Solution, reference_steps};

use crate::oracles::{BRUTE_FORCE_LIMIT, Coverage, SetSystem, brute_force};
use crate::{Answer, Error, Result, certificate};

/// The most steps of the reference on one sweep. Past this, a certificate is sooner checked.
const MOST_STEPS: u64 = 1_000_000;
/// The same for general halfplanes and strips, which have no certificate.
const MOST_GENERAL_STEPS: u64 = 30_000_000;
/// The most jumps that the certificate checker is given. Past this, another engine is sooner done.
const MOST_JUMPS: f64 = 1e9;

/// This says how much a confirmation is worth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opinion {
    Independent,
    /// That engine shares the predicates, the reductions and the pruning with the fast one.
    OfAnotherEngine,
    /// A strip has no other engine than the reference.
    None,
}

/// Fails with [`Error::Fault`] unless a second method agrees with `claimed`: the fast engine's
/// optimum, or `None` for infeasible.
pub(super) fn confirm(instance: &Instance, claimed: Option<&Number>) -> Result<Opinion> {
    let is_small =
        instance.candidate_count() <= BRUTE_FORCE_LIMIT && instance.demand_count() <= 100;
    if is_small && let Some(answer) = brute_force(&SetSystem::new(instance)) {
        compare(claimed, "brute force", answer.weight.as_ref())?;
        return Ok(Opinion::Independent);
    }

    // The fast engine only proposes a proof here.
    let options = Options::default().trace(true).strip(true);
    let solution = diskcover::solve_with(instance, &options)?;
    compare(claimed, "a second run", solution.weight())?;
    if let Some(demand) = solution.uncovered().first() {
        if Coverage::new(instance).is_reached(demand.index) {
            let reason = format!("demand {} is reached", demand.index);
            return Err(refuted(claimed, &reason));
        }
        return Ok(Opinion::Independent);
    }

    let has_certificate = solution.trace().is_some();
    let most_steps = if has_certificate {
        MOST_STEPS
    } else {
        MOST_GENERAL_STEPS
    };
    if reference_steps(instance).is_some_and(|steps| steps <= most_steps) {
        compare_engine(instance, claimed, Engine::Direct)?;
        return Ok(Opinion::Independent);
    }
    if solution.case() == Case::Strip {
        return Ok(Opinion::None);
    }
    if has_certificate && is_quick_to_certify(instance, &solution) {
        if let Err(flaw) = certificate::confirm(instance, &Answer::from(&solution)) {
            return Err(refuted(claimed, &format!("its certificate fails: {flaw}")));
        }
        return Ok(Opinion::Independent);
    }
    // After a hand-over, `pushdown` would only repeat itself.
    let engine = match solution.stats().handed_over {
        0 => Engine::Pushdown,
        _ => Engine::Cutting,
    };
    compare_engine(instance, claimed, engine)?;
    Ok(Opinion::OfAnotherEngine)
}

fn compare_engine(instance: &Instance, claimed: Option<&Number>, engine: Engine) -> Result<()> {
    let other = diskcover::solve_with(instance, &Options::new(engine).strip(true))?;
    let method = format!("the engine `{}`", engine.name());
    compare(claimed, &method, other.weight())
}

/// Fails unless the method has found what is claimed.
fn compare(claimed: Option<&Number>, method: &str, found: Option<&Number>) -> Result<()> {
    if found == claimed {
        return Ok(());
    }
    let found = found.map_or("no solution".to_owned(), Number::to_string);
    Err(refuted(claimed, &format!("{method} finds {found}")))
}

fn refuted(claimed: Option<&Number>, reason: &str) -> Error {
    let claimed = claimed.map_or("infeasible".to_owned(), Number::to_string);
    Error::Fault(format!("our answer is {claimed}, but {reason}"))
}

/// Whether the certificate checker would be quick. For equal disks it skips all that is beyond the
/// radius. Otherwise a candidate may jump along the whole trace, by its own weight at a time.
fn is_quick_to_certify(instance: &Instance, solution: &Solution) -> bool {
    if instance.region_kind() == RegionKind::EqualDisks {
        return true;
    }
    let total = solution.weight().map_or(0.0, Number::to_f64);
    let mut jumps = 0.0;
    for candidate in 0..instance.candidate_count() {
        let by_weight = total / instance.weight(candidate).to_f64();
        jumps += by_weight.min(instance.demand_count() as f64);
    }
    jumps <= MOST_JUMPS
}

#[test]
fn an_engine_refutes_any_other_weight_than_its_own() {
    let instance = super::tests::parse(super::tests::THREE_DISKS);
    for engine in [Engine::Direct, Engine::Pushdown, Engine::Cutting] {
        let is_confirmed =
            |weight: i32| compare_engine(&instance, Some(&weight.into()), engine).is_ok();
        assert_eq!([4, 5, 6].map(is_confirmed), [false, true, false]);
    }
}
