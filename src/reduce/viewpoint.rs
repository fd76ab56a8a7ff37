//! Covering by any halfplanes, as seen from a point o that lies in few of them, its *holders*.
//!
//! A minimal cover has no holder, one, or several. With none, polarity about o makes it a hitting
//! set. With one, the points outside that holder take one sweep around o. With several, either the
//! cover fills the plane and has at most three members, or two holders meet in a corner that no
//! other member holds, and the points outside both take one sweep around that corner.
//! `docs/halfplanes.md` has the argument.

use super::polarity;
use super::search::{Limit, Search, Selection, batches};
use super::shallow::holders;
use crate::error::Result;
use crate::geometry::{Xy, dot_sign, turn};
use crate::stats::Route;
use crate::sweep::Assignment;
use crate::{Instance, Number, Options, Stats};

/// A choice of holders is given up early if one of this many points shows it to be hopeless.
const WITNESSES: usize = 4;
/// This reduction is given up over this many pairs of holders for each point. A sweep from a corner
/// takes about ten times as long as one of the paper's reduction, which as a rule needs some tens
/// for each point.
const PAIRS_PER_HOLDER: usize = 4;

/// An instance, as seen from the viewpoint o.
struct View<'a> {
    instance: &'a Instance,
    o: &'a Xy,
    /// All halfplanes, the lightest first.
    by_weight: Vec<usize>,
}

/// Offers an optimal cover to `search`, and returns true. It gives up, and returns false, if more
/// than `most_holders` holders, or a few times as many pairs, may be in a better cover than it has.
pub(super) fn cover(
    instance: &Instance,
    o: &Xy,
    most_holders: usize,
    search: &mut Search,
) -> Result<bool> {
    let mut by_weight: Vec<usize> = (0..instance.candidate_count()).collect();
    by_weight.sort_by_key(|&halfplane| instance.weight(halfplane));
    let mut holders = holders(&instance.regions, o);
    holders.sort_by_key(|&halfplane| instance.weight(halfplane));
    let view = View {
        instance,
        o,
        by_weight,
    };
    let (options, silent) = (search.options, &search.options.silent());

    // No holder. If there are none at all, this is the whole run, and shows its own progress.
    let first_options = if holders.is_empty() { options } else { silent };
    let found = view.complete(
        &[],
        o,
        Route::NoHolder,
        &Limit(None),
        first_options,
        search.stats,
    )?;
    search.offer(found);

    // One holder.
    let mut done = 0;
    for batch in batches(&holders) {
        options.report_progress(done, 2 * holders.len());
        search.try_each(batch, |holder, limit, stats| {
            if view.is_hopeless(&[holder], limit) {
                return Ok(None);
            }
            view.complete(&[holder], o, Route::OneHolder, limit, silent, stats)
        })?;
        done += batch.len();
        let limit = search.limit();
        let is_light = |holder: &usize| limit.admits(instance.weight(*holder));
        if holders.get(most_holders).is_some_and(is_light) {
            return Ok(false);
        }
    }

    // Several holders.
    let most_pairs = most_holders.saturating_mul(PAIRS_PER_HOLDER);
    let Some(pairs) = view.hopeful_pairs(&holders, &search.limit(), most_pairs) else {
        return Ok(false);
    };
    let mut tried = 0;
    for batch in batches(&pairs) {
        options.report_progress(done + done * tried / pairs.len(), 2 * done);
        search.try_each(batch, |pair, limit, stats| {
            view.with_pair(pair, limit, silent, stats)
        })?;
        tried += batch.len();
    }
    Ok(true)
}

impl View<'_> {
    /// Lists the pairs of `holders` that may be in a better cover, or `None` if there are over
    /// `most`.
    fn hopeful_pairs(
        &self,
        holders: &[usize],
        limit: &Limit,
        most: usize,
    ) -> Option<Vec<[usize; 2]>> {
        let mut pairs = Vec::new();
        for (position, &second) in holders.iter().enumerate() {
            for &first in &holders[..position] {
                let pair = [first, second];
                if !limit.admits(&self.weight_of(&pair)) {
                    break;
                }
                if !self.is_hopeless(&pair, limit) {
                    pairs.push(pair);
                }
            }
            if pairs.len() > most {
                return None;
            }
        }
        Some(pairs)
    }

    /// Finds the lightest cover in which two holders fill the plane, do so with a third halfplane,
    /// or form a corner of what stays uncovered.
    fn with_pair(
        &self,
        mut pair: [usize; 2],
        limit: &Limit,
        options: &Options,
        stats: &mut Stats,
    ) -> Result<Option<Selection>> {
        if self.is_hopeless(&pair, limit) {
            return Ok(None);
        }
        let normal = |halfplane: usize| &self.instance.regions.vectors[halfplane];
        let bend = turn(normal(pair[0]), normal(pair[1]));
        if bend.is_eq() {
            if dot_sign(normal(pair[0]), normal(pair[1])).is_gt() {
                // One contains the other, so no minimal cover has both.
                return Ok(None);
            }
            return self.complete(&pair, self.o, Route::FillingPair, limit, options, stats);
        }
        if bend.is_lt() {
            pair.reverse();
        }
        let corner = self.corner(pair);

        // Outside both lies a wedge. A halfplane contains it if it holds the corner, and if its
        // inward normal lies between the outward normals of the pair.
        let fills = |&third: &usize| {
            turn(normal(pair[0]), normal(third)).is_le()
                && turn(normal(third), normal(pair[1])).is_le()
                && self.holds(third, &corner)
        };
        let mut filling = None;
        if let Some(third) = self.affordable(&pair, limit).iter().copied().find(fills) {
            let triple = [pair[0], pair[1], third];
            filling =
                self.complete(&triple, self.o, Route::FillingTriple, limit, options, stats)?;
        }
        let limit = match &filling {
            Some(filling) => &Limit(Some(filling.weight.clone())),
            None => limit,
        };
        let lighter = self.complete(&pair, &corner, Route::Corner, limit, options, stats)?;
        Ok(lighter.or(filling))
    }

    /// Finds the lightest cover that has `chosen`, and otherwise only halfplanes that miss
    /// `viewpoint`. Returns `None` unless it is within the limit.
    fn complete(
        &self,
        chosen: &[usize],
        viewpoint: &Xy,
        route: Route,
        limit: &Limit,
        options: &Options,
        stats: &mut Stats,
    ) -> Result<Option<Selection>> {
        let (mut assignment, mut left) = (Assignment::new(), Vec::new());
        for point in 0..self.instance.demand_count() {
            match self.first_cover(point, chosen) {
                Some(halfplane) => assignment.push((point as u32, halfplane as u32)),
                None => left.push(point),
            }
        }
        let mut usable = self.affordable(chosen, limit).to_vec();
        usable.retain(|&halfplane| !self.holds(halfplane, viewpoint));

        let rest = polarity::cover(self.instance, viewpoint, &left, &usable, options, stats)?;
        let Some((rest_weight, rest_assignment)) = rest else {
            return Ok(None);
        };
        let weight = self.weight_of(chosen) + rest_weight;
        if !limit.admits(&weight) {
            return Ok(None);
        }
        assignment.extend(rest_assignment);
        Ok(Some(Selection {
            weight,
            assignment,
            route,
        }))
    }

    /// Returns true if a quick test shows that no cover with `chosen` is within the limit: they are
    /// too heavy, or leave a point that only too heavy halfplanes cover.
    fn is_hopeless(&self, chosen: &[usize], limit: &Limit) -> bool {
        if !limit.admits(&self.weight_of(chosen)) {
            return true;
        }
        let affordable = self.affordable(chosen, limit);
        let left = (0..self.instance.demand_count())
            .filter(|&point| self.first_cover(point, chosen).is_none());
        left.take(WITNESSES)
            .any(|point| self.first_cover(point, affordable).is_none())
    }

    /// Lists the halfplanes that can join `chosen` within the limit, the lightest first.
    fn affordable(&self, chosen: &[usize], limit: &Limit) -> &[usize] {
        let spent = self.weight_of(chosen);
        let fits = |&halfplane: &usize| limit.admits(&(&spent + self.instance.weight(halfplane)));
        &self.by_weight[..self.by_weight.partition_point(fits)]
    }

    fn weight_of(&self, chosen: &[usize]) -> Number {
        chosen.iter().map(|&at| self.instance.weight(at)).sum()
    }

    fn first_cover(&self, point: usize, halfplanes: &[usize]) -> Option<usize> {
        let covers = |&halfplane: &usize| self.instance.covers(point, halfplane);
        halfplanes.iter().copied().find(covers)
    }

    fn holds(&self, halfplane: usize, point: &Xy) -> bool {
        self.instance.regions.holds(halfplane, point)
    }

    /// Returns the point where two boundaries cross, by Cramer's rule.
    fn corner(&self, pair: [usize; 2]) -> Xy {
        let regions = &self.instance.regions;
        let [a, b] = pair.map(|halfplane| &regions.vectors[halfplane]);
        let [c, d] = pair.map(|halfplane| regions.bounds.get(halfplane));
        let determinant = a.cross(b);
        Xy {
            x: &(c * &b.y - d * &a.y) / &determinant,
            y: &(d * &a.x - c * &b.x) / &determinant,
        }
    }
}
