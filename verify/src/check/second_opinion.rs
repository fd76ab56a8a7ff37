//! Confirms an optimum without trusting the fast engine.

use diskcover::{Case, Engine, Instance, Number, Options, RegionKind, Solution};

use crate::oracles::{BRUTE_FORCE_LIMIT, Coverage, SetSystem, brute_force};
use crate::{Answer, Error, Result, certificate};

/// The most jumps that the certificate checker is given. Past this, another engine is sooner done.
const MOST_JUMPS: f64 = 1e9;

/// Fails with [`Error::Fault`] unless a second method agrees with `claimed`: the fast engine's
/// optimum, or `None` for infeasible.
pub(super) fn confirm(instance: &Instance, claimed: Option<&Number>) -> Result<()> {
    refutation(instance, claimed)?.map_or(Ok(()), |reason| {
        let claimed = claimed.map_or("infeasible".to_owned(), Number::to_string);
        Err(Error::Fault(format!(
            "our answer is {claimed}, but {reason}"
        )))
    })
}

/// Returns why `claimed` is wrong, by brute force, a certificate or another engine.
fn refutation(instance: &Instance, claimed: Option<&Number>) -> Result<Option<String>> {
    let unless_equal = |method: &str, found: Option<&Number>| {
        let shown = found.map_or("no solution".to_owned(), Number::to_string);
        Ok((found != claimed).then(|| format!("{method} finds {shown}")))
    };
    let is_small =
        instance.candidate_count() <= BRUTE_FORCE_LIMIT && instance.demand_count() <= 100;
    if is_small && let Some(answer) = brute_force(&SetSystem::new(instance)) {
        return unless_equal("brute force", answer.weight.as_ref());
    }

    // The fast engine only proposes a proof here.
    let solution = diskcover::solve_with(instance, &Options::default().trace(true))?;
    if solution.weight() != claimed {
        return unless_equal("a second run", solution.weight());
    }
    if let Some(demand) = solution.uncovered().first() {
        let is_reached = Coverage::new(instance).is_reached(demand.index);
        return Ok(is_reached.then(|| format!("demand {} is reached", demand.index)));
    }
    if solution.case() != Case::GeneralHalfplanes && is_quick_to_certify(instance, &solution) {
        let flaw = certificate::confirm(instance, &Answer::from(&solution)).err();
        return Ok(flaw.map(|flaw| format!("its certificate fails: {flaw}")));
    }
    // After a hand-over, `pushdown` would only repeat itself.
    let engine = match solution.stats().handed_over {
        0 => Engine::Pushdown,
        _ => Engine::Cutting,
    };
    let other = diskcover::solve_with(instance, &Options::new(engine))?;
    unless_equal(&format!("the engine `{}`", engine.name()), other.weight())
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
