//! The attempts of the `viewpoint` reduction: the lightest cover with one choice of holders.

use super::bound::LowerBound;
use super::polarity;
use super::search::{Limit, Selection};
use crate::error::Result;
use crate::geometry::{Xy, dot_sign, turn};
use crate::stats::Branch;
use crate::sweep::Assignment;
use crate::{Instance, Number, Options, Stats};

/// A choice of holders is given up early if one of this many points shows it to be hopeless.
const WITNESSES: usize = 4;

/// An instance, as seen from the viewpoint o.
pub(super) struct View<'a> {
    instance: &'a Instance,
    o: Xy,
    /// All halfplanes, the lightest first.
    by_weight: Vec<usize>,
    pub bound: LowerBound<'a>,
}

impl<'a> View<'a> {
    pub fn new(instance: &'a Instance, o: Xy, bound: LowerBound<'a>) -> Self {
        let mut by_weight: Vec<usize> = (0..instance.candidate_count()).collect();
        by_weight.sort_by_key(|&halfplane| instance.weight(halfplane));
        Self {
            instance,
            o,
            by_weight,
            bound,
        }
    }

    /// Finds the lightest cover whose holders of o are `chosen`, or for two holders, one in which
    /// they are neighbours. Returns `None` unless it is within the limit.
    pub fn attempt(
        &self,
        chosen: &[usize],
        limit: &Limit,
        options: &Options,
        stats: &mut Stats,
    ) -> Result<Option<Selection>> {
        let Some(usable) = self.usable_with(chosen, limit, stats) else {
            return Ok(None);
        };
        let mut attempt = Attempt {
            instance: self.instance,
            o: &self.o,
            usable,
            limit: limit.clone(),
            options,
            stats,
        };
        match *chosen {
            [] => attempt.complete(chosen, &self.o, Branch::NoHolder),
            [_] => attempt.complete(chosen, &self.o, Branch::OneHolder),
            _ => attempt.with_pair([chosen[0], chosen[1]]),
        }
    }

    /// Lists the halfplanes that may join `chosen` in a cover within the limit, the lightest first.
    /// `None` if quick tests show that there is no such cover.
    pub fn usable_with(
        &self,
        chosen: &[usize],
        limit: &Limit,
        stats: &mut Stats,
    ) -> Option<Vec<usize>> {
        let (instance, prices) = (self.instance, &self.bound.prices);
        let spent = weight_of(instance, chosen);
        if !limit.admits(&spent) || !chosen.iter().all(|&holder| prices.admit(holder)) {
            return None;
        }
        let given = self.bound.given(chosen, &mut stats.work);
        if !given.admit_any() {
            return None;
        }
        let fits = |&halfplane: &usize| limit.admits(&(&spent + instance.weight(halfplane)));
        let mut usable = self.by_weight[..self.by_weight.partition_point(fits)].to_vec();
        stats.work.count(usable.len() / 8 + 1);
        usable.retain(|&halfplane| prices.admit(halfplane) && given.admit(halfplane));

        // Each of the first points that are left needs one of these.
        let mut witnesses = 0;
        for point in 0..instance.demand_count() {
            if witnesses == WITNESSES {
                break;
            }
            if first_cover(instance, point, chosen, stats).is_none() {
                first_cover(instance, point, &usable, stats)?;
                witnesses += 1;
            }
        }
        Some(usable)
    }
}

/// One attempt, with the halfplanes that may join its holders.
struct Attempt<'a> {
    instance: &'a Instance,
    o: &'a Xy,
    usable: Vec<usize>,
    limit: Limit,
    options: &'a Options,
    stats: &'a mut Stats,
}

impl Attempt<'_> {
    /// Finds the lightest cover in which two holders fill the plane, do so with a third halfplane,
    /// or form a corner of what stays uncovered.
    fn with_pair(&mut self, mut pair: [usize; 2]) -> Result<Option<Selection>> {
        let regions = &self.instance.regions;
        let normal = |halfplane: usize| &regions.vectors[halfplane];
        let bend = turn(normal(pair[0]), normal(pair[1]));
        if bend.is_eq() {
            if dot_sign(normal(pair[0]), normal(pair[1])).is_gt() {
                // One contains the other, so no minimal cover has both.
                return Ok(None);
            }
            return self.complete(&pair, self.o, Branch::FillingPair);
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
                && regions.holds(third, &corner)
        };
        let mut filling = None;
        if let Some(third) = self.usable.iter().copied().find(fills) {
            let triple = [pair[0], pair[1], third];
            filling = self.complete(&triple, self.o, Branch::FillingTriple)?;
        }
        if let Some(filling) = &filling {
            self.limit = Limit(Some(filling.weight.clone()));
        }
        let lighter = self.complete(&pair, &corner, Branch::Corner)?;
        Ok(lighter.or(filling))
    }

    /// Finds the lightest cover that has `chosen`, and otherwise only halfplanes that miss
    /// `viewpoint`. Returns `None` unless it is within the limit.
    fn complete(
        &mut self,
        chosen: &[usize],
        viewpoint: &Xy,
        branch: Branch,
    ) -> Result<Option<Selection>> {
        let instance = self.instance;
        let (mut assignment, mut left) = (Assignment::new(), Vec::new());
        for point in 0..instance.demand_count() {
            match first_cover(instance, point, chosen, self.stats) {
                Some(halfplane) => assignment.push((point as u32, halfplane as u32)),
                None => left.push(point),
            }
        }
        let mut usable = self.usable.clone();
        self.stats.work.count(usable.len());
        usable.retain(|&halfplane| !instance.regions.holds(halfplane, viewpoint));

        let rest = polarity::cover(
            instance,
            viewpoint,
            &left,
            &usable,
            self.options,
            self.stats,
        )?;
        let Some((rest_weight, rest_assignment)) = rest else {
            return Ok(None);
        };
        let weight = weight_of(instance, chosen) + rest_weight;
        if !self.limit.admits(&weight) {
            return Ok(None);
        }
        assignment.extend(rest_assignment);
        Ok(Some(Selection {
            weight,
            assignment,
            branch,
        }))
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

fn weight_of(instance: &Instance, chosen: &[usize]) -> Number {
    chosen.iter().map(|&at| instance.weight(at)).sum()
}

/// Returns the first of the halfplanes that holds the point, and counts the tests.
fn first_cover(
    instance: &Instance,
    point: usize,
    halfplanes: &[usize],
    stats: &mut Stats,
) -> Option<usize> {
    halfplanes.iter().copied().find(|&halfplane| {
        stats.work.count(1);
        instance.covers(point, halfplane)
    })
}
