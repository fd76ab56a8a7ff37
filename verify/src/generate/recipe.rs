//! The steps that the small traps are composed of.

use super::Claims;
use super::draft::{Draft, Item, Request};
use super::random::Random;
use super::scene::{Fit, Heights, Scene};

/// How weights are drawn.
#[derive(Clone, Copy, Debug)]
pub(super) enum Weights {
    Equal,
    UpTo(i64),
    /// Half of the weights are 0.
    Zeros,
    /// Within a few units of the largest allowed.
    Huge,
    /// 1, the largest allowed, or half of that.
    Extremes,
    /// A weight is nearly proportional to the number of demands that the candidate covers, so that
    /// many covers weigh about the same.
    ByReach,
    /// A candidate with several runs is cheap, so that the optimum tends to use it: it weighs from
    /// the given number to three times that. Any other weighs about 4 for each demand that it
    /// covers.
    FavourRuns(i64),
}

/// A recipe holds the settings and the draft of a small trap. A family adjusts the fields, and then
/// calls the methods, each of which is one step.
pub(super) struct Recipe<'a> {
    pub random: &'a mut Random,
    pub claims: &'a Claims,
    pub scene: Scene,
    pub fits: &'static [Fit],
    pub weights: Weights,
    /// How many demands and candidates to make.
    pub counts: [usize; 2],
    pub draft: Draft,
}

impl<'a> Recipe<'a> {
    pub fn new(request: Request<'a>, random: &'a mut Random) -> Self {
        let (variant, counts, claims) = (request.variant, request.counts, request.claims);
        let limit = claims.drafting_limit();
        let size = counts[0].max(counts[1]) as i64;
        let widest = if size > 50 && random.one_in(2) {
            size / 20
        } else {
            size.isqrt()
        };
        let spread = random.between(1, 2 + widest);
        let roomy = (limit / spread).max(1);
        // The radius grows with the size, or a large case would be mostly copies of a few items.
        let radius = random
            .pick(&[12, 100, 10_000, roomy])
            .max(size.min(1 << 20) * 4)
            .min(roomy);
        let radius = random.between((radius + 1) / 2, radius);
        let scene = Scene {
            case: variant.case(),
            limit,
            radius,
            spread,
            heights: Heights::Any,
            columns: None,
            cancelling: false,
        };
        let weights = random.pick(&[
            Weights::UpTo(5),
            Weights::UpTo(20),
            Weights::UpTo(i64::MAX),
            Weights::ByReach,
            Weights::FavourRuns(1),
        ]);
        Self {
            random,
            claims,
            scene,
            fits: &[Fit::Inside, Fit::Barely],
            weights,
            counts,
            draft: Draft::new(variant),
        }
    }

    /// Draws a demand and a candidate in part number `position` of a scene cut into `count` parts.
    fn pair(&mut self, position: usize, count: usize) -> (Item, Item) {
        let place = (position as f64 + self.random.unit()) / count.max(1) as f64;
        let fit = self.random.pick(self.fits);
        self.draft
            .in_roles(self.scene.pair(place, fit, self.random))
    }

    /// Fills the draft with pairs of a demand and a candidate, from one end of the scene to the
    /// other. If one role needs fewer items, it skips some at even intervals.
    pub fn place(&mut self) -> &mut Self {
        let most = self.counts[0].max(self.counts[1]);
        let (mut demands, mut candidates) = (Vec::new(), Vec::new());
        for position in 0..most {
            let (demand, candidate) = self.pair(position, most);
            let is_due = |made: usize, count: usize| {
                (made as u64) * (most as u64) < (position as u64 + 1) * count as u64
            };
            if is_due(demands.len(), self.counts[0]) {
                demands.push(demand);
            }
            if is_due(candidates.len(), self.counts[1]) {
                candidates.push(candidate);
            }
        }
        (self.draft.demands, self.draft.candidates) = (demands, candidates);
        self
    }

    /// Redraws each demand until `wanted` accepts it. After 30 failed tries it becomes a copy of an
    /// accepted demand, if there is one.
    fn redraw(&mut self, wanted: impl Fn(&Draft, &Item, usize) -> bool) {
        let count = self.draft.demands.len();
        let (mut failed, mut spare) = (Vec::new(), None);
        for position in 0..count {
            let mut tries = 0;
            while tries < 30 && !wanted(&self.draft, &self.draft.demands[position], position) {
                let near = if tries < 10 || self.draft.is_large() {
                    position
                } else {
                    self.random.index(count)
                };
                self.draft.demands[position] = self.pair(near, count).0;
                tries += 1;
            }
            if tries < 30 {
                spare = Some(position)
            } else {
                failed.push((position, spare))
            }
        }
        for (position, before) in failed {
            self.draft.demands[position] = self.draft.demands[before.or(spare).unwrap_or(position)];
        }
    }

    pub fn make_feasible(&mut self) -> &mut Self {
        self.redraw(Draft::is_reached);
        self
    }

    /// Leaves one demand uncovered, by replacing the candidates that cover it with copies of the
    /// others. It is often the first or the last demand, which sweeps treat specially.
    pub fn strand_a_demand(&mut self) -> &mut Self {
        let count = self.draft.demands.len();
        let any = self.random.index(count);
        let position = self.random.pick(&[0, count.saturating_sub(1), any]);
        if let Some(&demand) = self.draft.demands.get(position) {
            let draft = &self.draft;
            let (kept, removed): (Vec<Item>, Vec<Item>) = draft
                .candidates
                .iter()
                .partition(|by| !draft.covers(&demand, by));
            let copies: Vec<Item> = kept.iter().cycle().take(removed.len()).copied().collect();
            self.draft.candidates = [kept, copies].concat();
        }
        self
    }

    /// Overwrites about a third of the items of each role with copies of neighbours.
    pub fn duplicate(&mut self) -> &mut Self {
        for items in [&mut self.draft.demands, &mut self.draft.candidates] {
            for position in 1..items.len() {
                if self.random.one_in(3) {
                    items[position] = items[position - 1];
                }
            }
        }
        self
    }

    /// Gives neighbouring regions one centre x, or one normal, so that they nest.
    pub fn nest(&mut self) -> &mut Self {
        let has_halfplanes = self.draft.has_halfplanes();
        let (_, regions) = self.draft.points_and_regions();
        for position in 1..regions.len() {
            if self.random.one_in(2) {
                regions[position].x = regions[position - 1].x;
                if has_halfplanes {
                    regions[position].y = regions[position - 1].y;
                }
            }
        }
        self
    }

    /// Moves disks and their points to an end of the range, or half of them to each end.
    pub fn move_to_the_edge(&mut self) -> &mut Self {
        if self.draft.has_halfplanes() {
            return self;
        }
        let (demands, candidates) = (&mut self.draft.demands, &mut self.draft.candidates);
        let distances = demands.iter().chain(&*candidates).map(|item| item.x.abs());
        let room = self.scene.limit - distances.max().unwrap_or(0);
        let (sign, splits) = (self.random.sign(), self.random.one_in(2));
        // If its arithmetic wraps around, a solver may confuse x values a power of two apart.
        let shift = if splits && self.random.one_in(2) {
            1 << room.max(1).ilog2()
        } else {
            room
        }
        .min(room);
        for items in [demands, candidates] {
            let half = items.len() / 2;
            for (position, item) in items.iter_mut().enumerate() {
                item.x += if splits && position < half {
                    -sign * shift
                } else {
                    sign * shift
                };
            }
        }
        self
    }

    pub fn weigh(&mut self) -> &mut Self {
        let most = self.claims.max_weight;
        self.draft.sort_demands();
        for position in 0..self.draft.candidates.len() {
            let weight = match self.weights {
                Weights::Equal => 1,
                Weights::UpTo(limit) => self.random.between(1, limit.min(most)),
                Weights::Zeros => self.random.between(-3, 4),
                Weights::Huge => most - self.random.between(0, 3),
                Weights::Extremes => self.random.pick(&[1, most / 2, most]),
                Weights::ByReach => 10 * self.reach_of(position).0 + self.random.between(-4, 6),
                Weights::FavourRuns(least) if self.reach_of(position).1 > 1 => {
                    self.random.between(least, 3 * least)
                }
                Weights::FavourRuns(_) => 4 * self.reach_of(position).0 + self.random.between(0, 4),
            };
            self.draft.candidates[position].weight = self.claims.nearest_weight(weight);
        }
        self
    }

    /// Counts the demands that the candidate at this index covers, and the runs that they form. It
    /// looks at no more than 100 demands, at about the same place in their list.
    fn reach_of(&self, position: usize) -> (i64, usize) {
        let (demands, candidates) = (&self.draft.demands, &self.draft.candidates);
        let middle = (position as u64 * demands.len() as u64 / candidates.len() as u64) as usize;
        let nearby = &demands[middle.saturating_sub(50)..(middle + 50).min(demands.len())];
        let candidate = &candidates[position];
        let is_covered = |demand: &&Item| self.draft.covers(demand, candidate);
        let count = nearby.iter().filter(is_covered).count();
        (count as i64, self.draft.count_runs(nearby, candidate))
    }

    /// Puts in an *odd cycle*: three demands, and three cheap candidates that cover two each. A
    /// cover needs two of these, but the linear relaxation takes half of each, and so stays below
    /// the optimum. To keep that gap, the other demands are redrawn until two of the three cover
    /// them, and the other candidates weigh three times as much.
    pub fn plant_odd_cycle(&mut self) -> &mut Self {
        let Some((demands, candidates)) = (0..300).find_map(|_| self.odd_cycle()) else {
            return self.make_feasible().weigh();
        };
        self.redraw(|draft, demand, _| {
            let covering = candidates.iter().filter(|by| draft.covers(demand, by));
            covering.count() >= 2
        });
        let unit = self
            .random
            .between(1, (self.claims.max_weight / 3).min(100));
        for candidate in &mut self.draft.candidates {
            candidate.weight = (3 * unit).min(self.claims.max_weight);
        }
        for (slot, demand) in self.draft.demands.iter_mut().zip(demands) {
            *slot = demand;
        }
        for (slot, candidate) in self.draft.candidates.iter_mut().zip(candidates) {
            *slot = candidate;
            slot.weight = unit;
        }
        self
    }

    /// Tries once to draw three demands, and three candidates that each miss a different one.
    fn odd_cycle(&mut self) -> Option<([Item; 3], [Item; 3])> {
        let pool: Vec<(Item, Item)> = (0..24).map(|_| self.pair(0, 1)).collect();
        let demands = [pool[0].0, pool[1].0, pool[2].0];
        let missing_only = |missed: usize| {
            let fits = |by: &Item| {
                (0..3).all(|index| self.draft.covers(&demands[index], by) == (index != missed))
            };
            pool.iter().map(|pair| pair.1).find(fits)
        };
        Some((
            demands,
            [missing_only(0)?, missing_only(1)?, missing_only(2)?],
        ))
    }

    /// Places items, makes them feasible and weighs them: the usual steps, which set no trap.
    pub fn add_random_items(&mut self) {
        self.place().make_feasible().weigh();
    }
}
