//! A *draft* is an instance in machine integers, while it is being made.
//!
//! A candidate *covers* or *reaches* a demand if the point of the pair lies in its region, in a
//! hitting set too. The two are then in *contact*. The *incidences* of a draft say which pairs are
//! in contact. A *near miss* is a pair whose point lies only just outside its region.

use std::collections::HashSet;

use diskcover::{Case, Instance, Number, Point, Problem, Region, RegionKind, Solution};

use super::claims::{ALL_PAIRS, Claims};
pub(super) use super::item::{Item, Role};
use super::random::Random;
use crate::{Error, Result, Variant, solve_any};

/// What a family is asked to make.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub variant: Variant,
    /// The numbers of demands and of candidates. A benchmark family takes the first for both.
    pub counts: [usize; 2],
    pub claims: &'a Claims,
}

#[derive(Clone)]
pub(super) struct Draft {
    pub variant: Variant,
    pub demands: Vec<Item>,
    pub candidates: Vec<Item>,
}

impl Draft {
    pub fn new(variant: Variant) -> Self {
        Self {
            variant,
            demands: Vec::new(),
            candidates: Vec::new(),
        }
    }

    pub fn items(&self, role: Role) -> &[Item] {
        match role {
            Role::Demands => &self.demands,
            Role::Candidates => &self.candidates,
        }
    }

    pub fn items_mut(&mut self, role: Role) -> &mut Vec<Item> {
        match role {
            Role::Demands => &mut self.demands,
            Role::Candidates => &mut self.candidates,
        }
    }

    /// Turns (point, region) into (demand, candidate), and back.
    pub fn in_roles<T>(&self, (first, second): (T, T)) -> (T, T) {
        self.variant.problem().in_roles(first, second)
    }

    pub fn push_pair(&mut self, point_and_region: (Item, Item)) {
        let (demand, candidate) = self.in_roles(point_and_region);
        self.demands.push(demand);
        self.candidates.push(candidate);
    }

    pub fn points_and_regions(&mut self) -> (&mut Vec<Item>, &mut Vec<Item>) {
        self.variant
            .problem()
            .in_roles(&mut self.demands, &mut self.candidates)
    }

    pub fn has_halfplanes(&self) -> bool {
        self.variant.layout() == RegionKind::Halfplanes
    }

    pub fn holds_halfplanes(&self, role: Role) -> bool {
        self.has_halfplanes() && !role.holds_points(self.variant)
    }

    pub fn is_empty(&self) -> bool {
        self.demands.is_empty() || self.candidates.is_empty()
    }

    pub fn shuffle(&mut self, random: &mut Random) {
        random.shuffle(&mut self.demands);
        random.shuffle(&mut self.candidates);
    }

    #[inline(always)]
    pub fn covers(&self, demand: &Item, candidate: &Item) -> bool {
        self.residual(demand, candidate) <= 0
    }

    /// Returns how far the point is outside the region: a·x + b·y − c, or distance² − radius².
    #[inline(always)]
    pub fn residual(&self, demand: &Item, candidate: &Item) -> i128 {
        let (point, region) = self.in_roles((demand, candidate));
        let product = |first: i64, second: i64| i128::from(first) * i128::from(second);
        if self.has_halfplanes() {
            product(region.x, point.x) + product(region.y, point.y) - i128::from(region.bound)
        } else {
            let (dx, dy) = (point.x - region.x, point.y - region.y);
            product(dx, dx) + product(dy, dy) - product(region.bound, region.bound)
        }
    }

    /// Returns the residual between an item of `role` and one of the other role.
    pub fn residual_of(&self, role: Role, item: &Item, other: &Item) -> i128 {
        let (demand, candidate) = role.own_first(item, other);
        self.residual(demand, candidate)
    }

    /// Lists the indices of the items of the other role that are in contact with this one.
    pub fn partners(&self, role: Role, index: usize) -> Vec<usize> {
        let (item, others) = (&self.items(role)[index], self.items(role.other()));
        let is_partner = |other: &usize| self.residual_of(role, item, &others[*other]) <= 0;
        (0..others.len()).filter(is_partner).collect()
    }

    /// Counts the runs of consecutive `demands` that the candidate covers.
    pub fn count_runs(&self, demands: &[Item], candidate: &Item) -> usize {
        let (mut runs, mut was_covered) = (0, false);
        for demand in demands {
            let is_covered = self.covers(demand, candidate);
            runs += usize::from(is_covered && !was_covered);
            was_covered = is_covered;
        }
        runs
    }

    /// Whether it has too many pairs to test them all.
    pub fn is_large(&self) -> bool {
        self.demands.len().saturating_mul(self.candidates.len()) > ALL_PAIRS
    }

    /// Returns whether some candidate reaches the demand, whose index is `position`. A large draft
    /// tries only the candidates at about the same place in their list, so it may overlook one
    /// unless both lists were made in the same order.
    pub fn is_reached(&self, demand: &Item, position: usize) -> bool {
        let count = self.candidates.len();
        let middle = (position as u64 * count as u64 / self.demands.len().max(1) as u64) as usize;
        let furthest = if self.is_large() { 64 } else { count };
        let nearby = (0..=furthest).flat_map(|step| [middle + step, middle.wrapping_sub(step + 1)]);
        nearby
            .filter_map(|index| self.candidates.get(index))
            .any(|candidate| self.covers(demand, candidate))
    }

    /// Sorts the demands into the order of a sweep. With general halfplanes there is no such order,
    /// and nothing changes.
    pub fn sort_demands(&mut self) {
        match (self.variant.case(), self.variant.problem()) {
            (Case::GeneralHalfplanes, _) => {}
            (Case::OneWayHalfplanes, Problem::Hit) => self.demands.sort_by(|p, q| {
                (i128::from(q.x) * i128::from(p.y)).cmp(&(i128::from(p.x) * i128::from(q.y)))
            }),
            _ => self.demands.sort_by_key(|demand| demand.x),
        }
    }

    /// Keeps the demands that `keep` accepts, given the draft, the demand and its position.
    pub fn retain_demands(&mut self, keep: impl Fn(&Self, &Item, usize) -> bool) {
        let kept = self
            .demands
            .iter()
            .enumerate()
            .filter(|(position, demand)| keep(self, demand, *position));
        self.demands = kept.map(|(_, demand)| *demand).collect();
    }

    pub fn solve(&self) -> Result<Solution> {
        // Under the default claims `into_instance` draws no random number, so any seed will do.
        let instance = self
            .clone()
            .into_instance(&Claims::default(), &mut Random::new(0))?;
        Ok(solve_any(&instance)?)
    }

    /// Drops each demand that nothing reaches. It asks the solver, and so is exact on a large draft
    /// too.
    pub fn drop_unreached(&mut self) -> Result<()> {
        let solution = self.solve()?;
        let uncovered = solution.uncovered();
        self.retain_demands(|_, _, position| {
            uncovered
                .binary_search_by_key(&position, |demand| demand.index)
                .is_err()
        });
        Ok(())
    }

    /// Drops the items that break [`Claims::general_position`]. A large draft has too many pairs to
    /// test, so its numbers are first changed by up to 1, to leave no point on a boundary.
    pub fn put_in_general_position(&mut self) {
        let (is_large, has_halfplanes, case) =
            (self.is_large(), self.has_halfplanes(), self.variant.case());
        let (points, regions) = self.points_and_regions();
        if is_large {
            // Parity keeps the points off the boundaries. An odd point and an even centre give a
            // sum of two odd squares, which is no square. Even a and b never give an odd c.
            let (odd, even) = (|value: i64| value | 1, |value: i64| value & !1);
            for point in points.iter_mut() {
                (point.x, point.y) = (odd(point.x), odd(point.y));
            }
            for region in regions.iter_mut() {
                if has_halfplanes && region.y == 1 {
                    // This b would become 0. It stays, so a·x + b·y is odd, and c is made even.
                    (region.x, region.bound) = (even(region.x), even(region.bound));
                    continue;
                }
                (region.x, region.y) = (even(region.x), even(region.y));
                if has_halfplanes {
                    region.bound = odd(region.bound);
                }
            }
        }
        let mut seen = HashSet::new();
        points.retain(|point| (has_halfplanes || point.y != 0) && seen.insert(point.x));
        let mut seen = HashSet::new();
        regions.retain(|region| {
            let divisor = if has_halfplanes { region.y } else { 1 };
            (case == Case::CollinearDisks || region.y != 0)
                && seen.insert(rug::Rational::from((region.x, divisor)))
        });
        if !is_large {
            self.retain_demands(|draft, demand, _| {
                draft
                    .candidates
                    .iter()
                    .all(|by| draft.residual(demand, by) != 0)
            });
        }
    }

    /// Brings a changed draft back to general position, if the claims ask for it.
    pub fn restore_general_position(&mut self, claims: &Claims) -> Result<()> {
        if claims.general_position {
            self.put_in_general_position();
            if claims.feasible {
                self.drop_unreached()?;
            }
        }
        Ok(())
    }

    /// Divides all coordinates and radii by one integer, so that none exceeds the limit. A draft of
    /// halfplanes stays as it is.
    pub fn scale_down_to(&mut self, limit: i64) {
        let items = self.demands.iter().chain(&self.candidates);
        let largest = items.flat_map(Item::numbers).map(i64::abs).max();
        let divisor = (largest.unwrap_or(0) + limit - 1) / limit;
        if divisor > 1 && !self.has_halfplanes() {
            for item in self.demands.iter_mut().chain(&mut self.candidates) {
                [item.x, item.y, item.bound] = item.numbers().map(|length| length / divisor);
            }
        }
    }

    /// Whether each item is in standard position, with no magnitude over `limit`.
    pub fn is_within(&self, limit: i64) -> bool {
        Role::BOTH.into_iter().all(|role| {
            let is_within = |item: &Item| role.nearest_within(self.variant, limit, *item) == *item;
            self.items(role).iter().all(is_within)
        })
    }

    /// Returns [`Error::Fault`] if a number is out of range. That is a bug in the generator, for
    /// which the solver under test must not be blamed.
    pub fn confirm_limits(&self, claims: &Claims) -> Result<()> {
        let is_allowed = |item: &Item| claims.nearest_weight(item.weight) == item.weight;
        if self.is_within(claims.max_coordinate) && self.candidates.iter().all(is_allowed) {
            Ok(())
        } else {
            Err(Error::Fault(
                "a generated case breaks the limits".to_owned(),
            ))
        }
    }

    /// Makes the instance, with a random rotation and denominators if the claims allow them.
    pub fn into_instance(mut self, claims: &Claims, random: &mut Random) -> Result<Instance> {
        let (problem, has_halfplanes) = (self.variant.problem(), self.has_halfplanes());
        let turns = [
            (1, 0, 1),
            (0, 1, 1),
            (-1, 0, 1),
            (3, 4, 5),
            (-4, 3, 5),
            (4, -3, 5),
        ];
        let (cos, sin, scale) = if claims.any_direction {
            random.pick(&turns)
        } else {
            turns[0]
        };
        let denominator = if claims.rationals {
            random.pick(&[1, 2, 3, 7, 10, 1000])
        } else {
            1
        };
        let over = |value: i64, divisor: i64| {
            if divisor == 1 {
                value.into()
            } else {
                Number::from(value) / divisor.into()
            }
        };
        let turned = |item: &Item, divisor| {
            [cos * item.x - sin * item.y, sin * item.x + cos * item.y]
                .map(|value| over(value, divisor))
        };
        let mut weigh = |item: &Item, counts: bool| match (counts, claims.rationals) {
            (false, _) => Number::ONE,
            (true, false) => item.weight.into(),
            (true, true) => over(item.weight, random.pick(&[1, 1, 2, 3, 10])),
        };
        let (points, regions) = self.points_and_regions();
        let point = |item: &Item| {
            let [x, y] = turned(item, denominator);
            Point::new(x, y).weighing(weigh(item, problem == Problem::Hit))
        };
        let points: Vec<Point> = points.iter().map(point).collect();
        let region = |item: &Item| {
            let [x, y] = turned(item, if has_halfplanes { 1 } else { denominator });
            let region = if has_halfplanes {
                Region::halfplane(x, y, over(item.bound * scale * scale, denominator))
            } else {
                Region::disk(x, y, over(item.bound * scale, denominator))?
            };
            Ok(region.weighing(weigh(item, problem == Problem::Cover)))
        };
        Ok(Instance::new(
            problem,
            points,
            regions.iter().map(region).collect::<Result<Vec<_>>>()?,
        )?)
    }
}
