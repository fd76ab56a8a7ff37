//! Covering by any halfplanes with the tuned pair algorithm, whose two families are the lower and
//! the upper halfplanes. It takes O(nm²) tries at worst, however the prices tie.

use super::search::{Effort, Search, Selection, Stepwise};
use super::splits::Halves;
use crate::costs::{Amount, Weights};
use crate::error::Result;
use crate::pairs::{Entrant, MOST_PAIRS, PairSearch, Reach};
use crate::stats::Branch;
use crate::{Number, Options};

/// This many looks at a bit take as long as one step of a sweep, or one try.
const BITS_PER_STEP: u64 = 8;
/// Until it has begun, its tries are taken to be those of its worst case, divided by this.
const WORST_CASE_DIVISOR: u64 = 16_384;
/// The route is not begun while another is likely to take less than this, some milliseconds.
const LEAST_WORK: u64 = 300_000;
/// The route is given up when it holds this many partial covers, which take about 500 MB.
const MOST_PARTIALS: usize = 10_000_000;
/// The demands are taken in this many batches.
const BATCHES: usize = 256;

/// Returns the route, with costs of the quickest type that holds the weights.
pub(super) fn by_pairs<'a>(halves: &'a Halves, options: &Options) -> Box<dyn Stepwise + 'a> {
    let sweep = halves.sweeps[0].sweep();
    let (n, m) = (
        sweep.demands.len() as u64,
        sweep.instance.candidate_count() as u64,
    );
    let mut effort = Effort::ENDLESS;
    if n * m <= MOST_PAIRS {
        let likely = work_of_bits(n, m) + n * m * m / WORST_CASE_DIVISOR;
        effort.left = likely.max(options.threshold(LEAST_WORK, 0));
    }
    match sweep.weights {
        Weights::Narrow(narrow) => {
            ByPairs::boxed(halves, narrow.multiples.clone(), &narrow.unit, effort)
        }
        Weights::Wide(wide) => ByPairs::boxed(halves, wide.multiples.clone(), &wide.unit, effort),
        Weights::Long(_) => {
            let candidates = 0..sweep.instance.candidate_count();
            let weights = candidates.map(|it| sweep.instance.weight(it).clone());
            ByPairs::boxed(halves, weights.collect(), &Number::ONE, effort)
        }
    }
}

/// Estimates the work beside the tries: each halfplane is compared with all others, and looked at
/// for each point.
fn work_of_bits(n: u64, m: u64) -> u64 {
    m * (m + n) / BITS_PER_STEP
}

/// The pair algorithm, in batches of demands.
struct ByPairs<'a, A> {
    halves: &'a Halves<'a>,
    /// The weight of each halfplane, in the `unit`.
    multiples: Vec<A>,
    unit: Number,
    /// The search, from the first step on.
    pairs: Option<PairSearch<A>>,
    /// The demands that it has passed.
    done: usize,
    effort: Effort,
}

impl<'a, A: Amount + 'a> ByPairs<'a, A> {
    fn boxed(
        halves: &'a Halves,
        multiples: Vec<A>,
        unit: &Number,
        effort: Effort,
    ) -> Box<dyn Stepwise + 'a> {
        Box::new(Self {
            effort,
            halves,
            multiples,
            unit: unit.clone(),
            pairs: None,
            done: 0,
        })
    }

    fn demand_count(&self) -> usize {
        self.halves.sweeps[0].demands.len()
    }

    /// Notes what each halfplane covers that is light enough for a better cover. Both halves have
    /// the points in the same order.
    fn reach(&self, search: &Search) -> Reach {
        let limit = search.limit();
        let mut reach = Reach::new(self.demand_count());
        for (half, is_above) in self.halves.sweeps.iter().zip([false, true]) {
            let sweep = half.sweep();
            let mut entrants = Vec::new();
            for &site in sweep.candidates {
                if limit.admits(sweep.weight(&site)) {
                    entrants.push(Entrant {
                        site,
                        is_above,
                        window: 0..sweep.demands.len(),
                    });
                }
            }
            reach.add(&sweep, &entrants, &search.options.silent());
        }
        reach
    }
}

impl<'a, A: Amount + 'a> Stepwise for ByPairs<'a, A> {
    /// Passes the next batch of demands.
    fn step(&mut self, search: &mut Search, rival: u64) -> Result<bool> {
        let (n, before) = (self.demand_count(), self.effort.spent);
        let mut pairs = match self.pairs.take() {
            Some(pairs) => pairs,
            None => {
                self.effort.spent = work_of_bits(n as u64, self.multiples.len() as u64);
                PairSearch::new(self.reach(search), &self.multiples, &self.unit)
            }
        };
        if let Some(best) = &search.best {
            pairs.beat(&best.weight);
        }
        let (end, earlier_work) = (n.min(self.done + n.div_ceil(BATCHES)), pairs.work.total());
        for _ in self.done..end {
            pairs.advance();
        }
        self.done = end;
        self.effort.spent += pairs.work.total() - earlier_work;
        self.effort.left = pairs.work.total() / end.max(1) as u64 * (n - end) as u64;
        search.stats.work.count(self.effort.spent - before);

        if end == n {
            let found = pairs.optimum(&self.halves.sweeps[0].demands);
            search.offer(found.map(|(weight, assignment)| Selection {
                weight,
                assignment,
                branch: Branch::Pairs,
            }));
            return Ok(true);
        }
        let is_last_route = rival == u64::MAX;
        if is_last_route || pairs.room() <= search.options.threshold(MOST_PARTIALS, 1_000) {
            self.pairs = Some(pairs);
        } else {
            self.effort = Effort::ENDLESS;
        }
        Ok(false)
    }

    fn effort(&self) -> Effort {
        self.effort
    }
}
