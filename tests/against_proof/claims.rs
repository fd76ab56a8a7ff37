//! Gives the answers of the reference to `proven-check`, which solves again, and forges others.

use diskcover::{Engine, Instance, Number, Options, Solution, solve_with};
use diskcover_verify::Answer;

use super::checker::Trial;

const OPTIMAL: &str = "optima of the reference";
const OWN_CASE: &str = "of those, in no simpler case";
const INFEASIBLE: &str = "infeasible instances";
const HEAVIER: &str = "forged: heavier selections";
const NO_SOLUTION: &str = "forged: selections that miss a demand";
const FALSE_INFEASIBLE: &str = "forged: infeasible";
pub const TALLIED: [&str; 6] = [
    OPTIMAL,
    OWN_CASE,
    INFEASIBLE,
    HEAVIER,
    NO_SOLUTION,
    FALSE_INFEASIBLE,
];

/// Solves by the reference, with no certificate.
pub fn by_the_reference(instance: &Instance) -> diskcover::Result<Solution> {
    solve_with(instance, &Options::new(Engine::Direct).strip(true))
}

/// Returns the answer that selects these candidates, and states their true weight.
pub fn selecting(instance: &Instance, selected: Vec<usize>) -> Answer {
    let weight = selected.iter().map(|&index| instance.weight(index)).sum();
    Answer::optimal(weight).selecting(selected)
}

/// Returns a solution that is heavier than the `optimal` one by as little as one more candidate can
/// make it, if there is such a one.
pub fn heavier(instance: &Instance, optimal: &Answer) -> Option<Answer> {
    let mut selected = optimal.selected.clone()?;
    let extra = (0..instance.candidate_count())
        .filter(|index| !selected.contains(index) && *instance.weight(*index) > Number::ZERO)
        .min_by_key(|&index| instance.weight(index))?;
    selected.push(extra);
    selected.sort_unstable();
    Some(selecting(instance, selected))
}

pub fn check_answers(trial: &mut Trial) {
    let instance = &trial.instance;
    let solution = by_the_reference(instance).expect("an instance of its variant");
    let right = Answer::from(&solution);

    if let Some(mut selected) = right.selected.clone().filter(|_| right.weight.is_some()) {
        trial.expect(true, OPTIMAL, &right);
        let is_own_case = solution.case() == trial.variant.case();
        trial.tally.count(OWN_CASE, usize::from(is_own_case));
        trial.expect(false, FALSE_INFEASIBLE, &Answer::infeasible());
        if let Some(forged) = heavier(instance, &right) {
            trial.expect(false, HEAVIER, &forged);
        }
        // What is lighter than the optimum is no solution.
        trial.random.shuffle(&mut selected);
        selected.pop();
        let lighter = selecting(instance, selected);
        if lighter.weight < right.weight {
            trial.expect(false, NO_SOLUTION, &lighter);
        }
    } else {
        trial.expect(true, INFEASIBLE, &right);
        let all = selecting(instance, (0..instance.candidate_count()).collect());
        trial.expect(false, NO_SOLUTION, &all);
    }

    // One demand that is reached, behind any that are not.
    let mut uncovered = right.uncovered.unwrap_or_default();
    let reached = (0..instance.demand_count()).filter(|demand| !uncovered.contains(demand));
    if let Some(demand) = trial.random.choice(Vec::from_iter(reached)) {
        uncovered.push(demand);
        let mut forged = Answer::infeasible();
        forged.uncovered = Some(uncovered);
        trial.expect(false, FALSE_INFEASIBLE, &forged);
    }
}
