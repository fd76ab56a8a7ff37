//! A lower bound on the weight of any solution, by Lagrangian relaxation.
//!
//! Give each demand a *multiplier* y ≥ 0. The *reduced cost* of a candidate is its weight less the
//! multipliers of all that it covers. A solution pays each multiplier at least once, so it weighs
//! at least their sum plus its own reduced costs. The *bound* is that sum plus all negative reduced
//! costs. If it comes to too much with the positive reduced cost of some candidate, no better
//! solution has that candidate.
//!
//! This holds for any multipliers, so floats may propose them (`ascent`). The bound itself is
//! computed in integers: multipliers are rounded to a grid, and weights are rounded down to it.

use rug::Rational;

use super::ascent::Ascent;
use super::incidences::Incidences;
use super::search::Search;
use crate::arithmetic::Work;
use crate::{Instance, Number};

/// On the grid, the multipliers add up to between this and about twice this.
const HALF_GRID: f64 = (1u64 << 47) as f64;
/// Weights on the grid are cut down to this. It is more than any sum of multipliers.
const HEAVIEST: f64 = (1u64 << 60) as f64;
/// The work of building the tree of the incidences, for each item.
const WORK_PER_ITEM: u64 = 48;

/// The bound and the reduced costs for some multipliers, on their grid.
#[derive(Default)]
pub(super) struct Prices {
    /// By how much the bound may rise in a better solution. It is negative if there is none.
    /// `None` admits everything.
    slack: Option<i128>,
    reduced_costs: Vec<i64>,
}

impl Prices {
    /// Returns whether any solution may be better than the best so far.
    pub fn admit_any(&self) -> bool {
        self.slack.is_none_or(|slack| slack >= 0)
    }

    /// Returns whether one with this candidate may be.
    pub fn admit(&self, candidate: usize) -> bool {
        let cost = i128::from(self.reduced_cost(candidate).max(0));
        self.slack.is_none_or(|slack| cost <= slack)
    }

    pub fn reduced_cost(&self, candidate: usize) -> i64 {
        self.reduced_costs.get(candidate).copied().unwrap_or(0)
    }
}

/// Multipliers and weights as integers.
struct Grid {
    /// The steps of the grid in one typical weight. It is a power of two, so scaling is exact.
    scale: f64,
    multipliers: Vec<i64>,
    weights: Vec<i64>,
}

impl Grid {
    fn new(multipliers: &[f64], weights: &[f64]) -> Self {
        let total = multipliers.iter().sum::<f64>().max(1e-100);
        // Clearing the fraction leaves the power of two that is at most the total.
        let power = f64::from_bits(total.to_bits() & f64::INFINITY.to_bits());
        let scale = HALF_GRID / power;
        let rounded_down = |values: &[f64]| {
            let steps = values
                .iter()
                .map(|value| (value * scale).min(HEAVIEST) as i64);
            steps.collect()
        };
        Self {
            scale,
            multipliers: rounded_down(multipliers),
            weights: rounded_down(weights),
        }
    }

    /// Returns the bound and the reduced costs, with these `multipliers` in place of the grid's.
    fn evaluate(&self, multipliers: &[i64], incidences: &Incidences) -> (i128, Vec<i64>) {
        let mut bound = i128::from(multipliers.iter().sum::<i64>());
        let mut reduced_costs = incidences.over_demands(multipliers);
        for (cost, weight) in reduced_costs.iter_mut().zip(&self.weights) {
            *cost = weight - *cost;
            bound += i128::from(*cost).min(0);
        }
        (bound, reduced_costs)
    }
}

/// The state of the bound, once it is worth its work.
struct Relaxation {
    /// The median of the weights that are not 0.
    typical: Number,
    /// Each weight ÷ the typical one, rounded down.
    weights: Vec<f64>,
    ascent: Ascent,
    /// The best multipliers so far, with their bound.
    grid: Grid,
    bound: i128,
}

/// A lower bound for one instance of halfplanes, which is built and raised as work is allowed.
pub(super) struct LowerBound<'a> {
    instance: &'a Instance,
    /// Two sums of weights that differ do so by at least this.
    least_difference: Number,
    incidences: Option<Incidences<'a>>,
    relaxation: Option<Relaxation>,
    /// The most that a better solution weighs, on the grid.
    ceiling: Option<i128>,
    pub prices: Prices,
    /// The work that has gone into it.
    pub work: Work,
}

impl<'a> LowerBound<'a> {
    /// Makes a bound that admits everything, at no cost.
    pub fn new(instance: &'a Instance, least_difference: Number) -> Self {
        Self {
            instance,
            least_difference,
            incidences: None,
            relaxation: None,
            ceiling: None,
            prices: Prices::default(),
            work: Work::default(),
        }
    }

    /// Raises the bound until its work, from the start, would pass `allowance`. Then the prices are
    /// those for the best selection of `search`.
    pub fn tighten(&mut self, allowance: u64, search: &mut Search) {
        let allowance = search.options.threshold(allowance, u64::MAX);
        let before = self.work.total();
        self.start(allowance, search);
        let mut steps_left = search.options.threshold(usize::MAX, 8);
        if let (Some(incidences), Some(relaxation)) = (&self.incidences, &mut self.relaxation) {
            let best = search.best.as_ref().map(|best| &best.weight);
            let better =
                best.map(|best| (best - &self.least_difference) / relaxation.typical.clone());
            let target = best.map(|best| (best / &relaxation.typical).to_f64());
            let pass = incidences.work_of_pass();
            loop {
                self.ceiling = better
                    .as_ref()
                    .and_then(|better| relaxation.on_grid(better));
                self.prices.slack = self.ceiling.map(|ceiling| ceiling - relaxation.bound);
                let is_done = relaxation.ascent.has_stalled() || !self.prices.admit_any();
                if is_done || steps_left == 0 || self.work.total() + 2 * pass > allowance {
                    break;
                }
                if let Some(reduced_costs) = relaxation.step(incidences, target) {
                    self.prices.reduced_costs = reduced_costs;
                }
                self.work.count(2 * pass);
                steps_left -= 1;
                search.stats.lower_bounds += 1;
            }
        }
        search.stats.work.count(self.work.total() - before);
    }

    /// Takes the two steps to a first bound, as far as the allowance goes.
    fn start(&mut self, allowance: u64, search: &mut Search) {
        let instance = self.instance;
        let building =
            WORK_PER_ITEM * (instance.demand_count() + instance.candidate_count()) as u64;
        if self.incidences.is_none() && building <= allowance && instance.demand_count() > 0 {
            self.incidences = Some(Incidences::new(instance));
            self.work.count(building);
        }
        if let (Some(incidences), None) = (&mut self.incidences, &self.relaxation)
            && self.work.total() + 2 * incidences.work_of_pass() <= allowance
        {
            self.work.count(incidences.work_of_pass());
            incidences.keep_ranges(search.options);
            let (relaxation, reduced_costs) = Relaxation::new(instance, incidences);
            (self.relaxation, self.prices.reduced_costs) = (Some(relaxation), reduced_costs);
            self.work.count(2 * incidences.work_of_pass());
            search.stats.lower_bounds += 1;
        }
    }

    /// Returns the prices for the solutions that have all of `chosen`. Those are paid in full, and
    /// what they cover has no multiplier.
    pub fn given(&self, chosen: &[usize], work: &mut Work) -> Prices {
        let (Some(incidences), Some(Relaxation { grid, .. }), Some(mut slack)) =
            (&self.incidences, &self.relaxation, self.ceiling)
        else {
            return Prices::default();
        };
        work.count(incidences.work_of_pass());
        let mut is_chosen = vec![0; grid.weights.len()];
        for &candidate in chosen {
            is_chosen[candidate] = 1;
            slack -= i128::from(grid.weights[candidate]);
        }
        let mut multipliers = grid.multipliers.clone();
        for (multiplier, covers) in multipliers
            .iter_mut()
            .zip(incidences.over_candidates(&is_chosen))
        {
            if covers > 0 {
                *multiplier = 0;
            }
        }
        let (bound, reduced_costs) = grid.evaluate(&multipliers, incidences);
        Prices {
            slack: Some(slack - bound),
            reduced_costs,
        }
    }
}

impl Relaxation {
    /// Starts at the best multipliers that are all equal, and returns their reduced costs too.
    fn new(instance: &Instance, incidences: &Incidences) -> (Self, Vec<i64>) {
        let exact = || (0..instance.candidate_count()).map(|candidate| instance.weight(candidate));
        let mut positive: Vec<&Number> = exact().filter(|weight| !weight.is_zero()).collect();
        positive.sort_unstable();
        let typical = positive
            .get(positive.len() / 2)
            .map_or(Number::ONE, |&weight| weight.clone());
        // rug rounds toward zero.
        let relative = |weight: &Number| (weight / &typical).rational().to_f64().min(1e100);
        let weights: Vec<f64> = exact().map(relative).collect();

        let sizes = incidences.over_demands(&vec![1; instance.demand_count()]);
        let mut ascent = Ascent::new(instance.demand_count(), &weights, &sizes);
        let grid = Grid::new(&ascent.multipliers, &weights);
        let (bound, reduced_costs) = grid.evaluate(&grid.multipliers, incidences);
        ascent.bound = bound as f64 / grid.scale;
        let relaxation = Self {
            typical,
            weights,
            ascent,
            grid,
            bound,
        };
        (relaxation, reduced_costs)
    }

    /// Rounds a multiple of the typical weight down to the grid. `None` if it is beyond any bound.
    fn on_grid(&self, value: &Number) -> Option<i128> {
        let steps = value.to_rational() * Rational::from_f64(self.grid.scale)?;
        steps
            .floor()
            .numer()
            .to_i128()
            .filter(|steps| steps.abs() < 1 << 100)
    }

    /// Tries the next multipliers of the ascent. Returns their reduced costs if they are better.
    fn step(&mut self, incidences: &Incidences, target: Option<f64>) -> Option<Vec<i64>> {
        let multipliers = self.ascent.propose(target);
        let grid = Grid::new(&multipliers, &self.weights);
        let (bound, reduced_costs) = grid.evaluate(&grid.multipliers, incidences);
        let is_taken: Vec<i64> = reduced_costs
            .iter()
            .map(|&cost| i64::from(cost < 0))
            .collect();
        let covers = incidences.over_candidates(&is_taken);
        if !self
            .ascent
            .learn(multipliers, bound as f64 / grid.scale, &covers)
        {
            return None;
        }
        (self.grid, self.bound) = (grid, bound);
        Some(reduced_costs)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::reduce::search::Selection;
    use crate::stats::Branch;
    use crate::tests::fixtures::{lattice, moved};
    use crate::{Case, Options, Problem, Stats};

    /// Returns the weight of each subset of the candidates that is a solution, by its bits.
    fn solutions(instance: &Instance) -> Vec<(Number, usize)> {
        let m = instance.candidate_count();
        let members = |bits: usize| (0..m).filter(move |at| bits >> at & 1 == 1);
        let reaches = |bits, demand| members(bits).any(|by| instance.covers(demand, by));
        let all = (0..1 << m)
            .filter(|&bits| (0..instance.demand_count()).all(|demand| reaches(bits, demand)));
        all.map(|bits| (members(bits).map(|at| instance.weight(at)).sum(), bits))
            .collect()
    }

    /// The best selection so far is the least step over the optimum, where the bound has no slack.
    #[test]
    fn every_optimum_is_admitted_and_as_a_rule_proven() {
        let (mut admitted, mut proven) = (0, 0);
        for seed in 0..60 {
            let problem = [Problem::Cover, Problem::Hit][seed as usize % 2];
            let factor = ["1", "1/7", "1e-320"][seed as usize % 3];
            let plain = lattice(Case::GeneralHalfplanes, problem, 9, 30, seed);
            let instance = moved(&plain, ["1", "0", "0", factor]);
            let step: Number = factor.parse().unwrap();
            let all = solutions(&instance);
            let optimum = &all.iter().min().unwrap().0;
            let tightened = |weight: Number| {
                let (options, mut stats) = (Options::default(), Stats::default());
                let mut search = Search::new(&instance, &options, &mut stats);
                let (assignment, branch) = (Vec::new(), Branch::Splits);
                search.offer(Some(Selection {
                    weight,
                    assignment,
                    branch,
                }));
                let mut bound = LowerBound::new(&instance, step.clone());
                bound.tighten(100_000, &mut search);
                bound
            };
            let bound = tightened(optimum + &step);
            for (_, bits) in all.iter().filter(|(weight, _)| weight == optimum) {
                let members: Vec<usize> = (0..9).filter(|at| bits >> at & 1 == 1).collect();
                for count in 0..=members.len() {
                    let given = bound.given(&members[..count], &mut Work::default());
                    assert!(
                        given.admit_any() && members[count..].iter().all(|&at| given.admit(at))
                    );
                }
                assert!(members.iter().all(|&at| bound.prices.admit(at)));
            }
            admitted += (0..9).filter(|&at| bound.prices.admit(at)).count();
            proven += usize::from(!tightened(optimum.clone()).prices.admit_any());
        }
        assert!(admitted < 400 && proven > 55, "{admitted} {proven}");
    }
}
