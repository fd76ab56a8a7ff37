//! Covering by any halfplanes, as seen from a point o that lies in few of them, its *holders*.
//!
//! A minimal cover has no holder, one, or several. With none, polarity about o makes it a hitting
//! set. With one, the points outside that holder take one sweep around o. With several, either the
//! cover fills the plane and has at most three members, or two holders meet in a corner that no
//! other member holds, and the points outside both take one sweep around that corner.
//! `docs/halfplanes.md` has the argument. `view` makes each such attempt, and `bound` prunes them.

use super::bound::LowerBound;
use super::search::{Effort, Search, Stepwise, batch_size};
use super::shallow::holders;
use super::view::View;
use crate::error::Result;
use crate::geometry::Xy;
use crate::{Instance, Number};

/// The lower bound may take the work that is likely left, divided by this.
const BOUND_DIVISOR: u64 = 3;
/// This many holders show how many pairs are left.
const SAMPLE: usize = 8;

/// How many holders the attempts have.
#[derive(Clone, Copy, PartialEq)]
enum Stage {
    NoHolder,
    OneHolder,
    Pairs,
}

/// The search through all choices of holders.
pub(super) struct Viewpoint<'a> {
    instance: &'a Instance,
    view: View<'a>,
    stage: Stage,
    /// All holders, the lightest last.
    holders: Vec<usize>,
    /// The holders that this stage has yet to take up, the most promising last.
    open: Vec<usize>,
    /// The pairs of the holders that it has taken up, which are yet to be tried.
    pairs: Vec<[usize; 2]>,
    /// The attempts of this stage, and their work.
    attempts: usize,
    attempts_work: u64,
    effort: Effort,
}

impl<'a> Viewpoint<'a> {
    /// Starts at `o`. Two sums of weights that differ do so by at least `least_difference`.
    pub fn new(instance: &'a Instance, o: Xy, least_difference: Number) -> Self {
        let mut holders = holders(&instance.regions, &o);
        holders.sort_by_key(|&halfplane| instance.weight(halfplane));
        holders.reverse();
        Self {
            instance,
            view: View::new(instance, o, LowerBound::new(instance, least_difference)),
            stage: Stage::NoHolder,
            holders,
            open: Vec::new(),
            pairs: Vec::new(),
            attempts: 0,
            attempts_work: 0,
            effort: Effort::default(),
        }
    }

    /// Returns the choices of holders for the next batch of this stage.
    fn next_batch(&mut self, search: &mut Search) -> Vec<Vec<usize>> {
        let size = batch_size(self.attempts);
        match self.stage {
            Stage::NoHolder => vec![Vec::new()],
            Stage::OneHolder => {
                let batch = self.open.split_off(self.open.len().saturating_sub(size));
                batch.into_iter().rev().map(|holder| vec![holder]).collect()
            }
            Stage::Pairs => {
                while self.pairs.len() < size && !self.open.is_empty() {
                    let last = self.open.len() - 1;
                    let (holder, partners) = (self.open[last], self.partners(last, search));
                    self.pairs
                        .extend(partners.into_iter().map(|partner| [holder, partner]));
                    self.open.pop();
                }
                let batch = self.pairs.split_off(self.pairs.len().saturating_sub(size));
                batch.into_iter().map(Vec::from).collect()
            }
        }
    }

    /// Lists the open holders before `position` that may join the one there in a better cover.
    fn partners(&self, position: usize, search: &mut Search) -> Vec<usize> {
        let usable = self
            .view
            .usable_with(&[self.open[position]], &search.limit(), search.stats);
        let mut is_usable = vec![false; self.instance.candidate_count()];
        for halfplane in usable.into_iter().flatten() {
            is_usable[halfplane] = true;
        }
        search.stats.work.count(position / 8);
        let earlier = self.open[..position].iter().copied();
        earlier.filter(|&holder| is_usable[holder]).collect()
    }

    /// Drops the open holders that are in no better cover, and sorts the rest.
    fn prune(&mut self, search: &Search) {
        let (limit, prices) = (search.limit(), &self.view.bound.prices);
        let weight = |holder| self.instance.weight(holder);
        self.open
            .retain(|&holder| prices.admit(holder) && limit.admits(weight(holder)));
        self.open
            .sort_by_key(|&holder| -prices.reduced_cost(holder));
    }

    /// Estimates the work that this stage has left, from its attempts so far.
    fn work_left(&self, search: &mut Search) -> u64 {
        let Some(mean) = self.attempts_work.checked_div(self.attempts as u64) else {
            return 0;
        };
        let mut attempts = self.open.len();
        if self.stage == Stage::Pairs {
            let stride = self.open.len() / SAMPLE + 1;
            let sample = (stride / 2..self.open.len()).step_by(stride);
            let partners: usize = sample.map(|at| self.partners(at, search).len()).sum();
            attempts = self.pairs.len() + partners * stride;
        }
        mean.saturating_mul(attempts as u64)
    }
}

impl Stepwise for Viewpoint<'_> {
    /// Tries a batch of choices, and raises the lower bound if many are left.
    fn step(&mut self, search: &mut Search, rival: u64) -> Result<bool> {
        let before = search.spent();
        // With no holder at all, this is the whole run, and shows its own progress.
        let options = match self.holders.is_empty() {
            true => search.options.clone(),
            false => search.options.silent(),
        };
        let batch = self.next_batch(search);
        let batch: Vec<&[usize]> = batch.iter().map(Vec::as_slice).collect();
        search.try_each(&batch, |chosen, limit, stats| {
            self.view.attempt(chosen, limit, &options, stats)
        })?;
        self.attempts += batch.len();
        self.attempts_work += search.spent() - before;

        self.prune(search);
        let left = self.work_left(search);
        let likely = self.effort.spent.saturating_add(left).min(rival);
        if !self.open.is_empty() {
            self.view.bound.tighten(likely / BOUND_DIVISOR, search);
            self.prune(search);
        }
        while self.open.is_empty() && self.pairs.is_empty() {
            self.stage = match self.stage {
                Stage::NoHolder => Stage::OneHolder,
                Stage::OneHolder => Stage::Pairs,
                Stage::Pairs => return Ok(true),
            };
            (self.open, self.attempts, self.attempts_work) = (self.holders.clone(), 0, 0);
            self.prune(search);
        }
        self.effort.left = self.work_left(search);
        self.effort.spent += search.spent() - before;
        Ok(false)
    }

    fn effort(&self) -> Effort {
        self.effort
    }
}
