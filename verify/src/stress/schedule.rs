//! The family, the size and the variation of each case.
//!
//! Tiny cases are quick, find plain bugs, and need little shrinking. But they fit in one leaf of a
//! solver's tree, so most of the work goes into cases of 33 to 3,000 items. Many of those are
//! lopsided: a few points and thousands of disks fill a tree, and cost even a slow solver little.
//!
//! The *warm-up* is the tiny cases that run first. A *plan* is the family of a case, with its
//! counts of demands and candidates. A *rung* is the cases of one size in the climb.

use diskcover::Instance;

use super::Size;
use super::campaign::{Campaign, FIRST_CLIMBING_CASE};
use crate::generate::{Random, Variation};
use crate::{Claims, Error, Family, Result};

/// The last case of the warm-up, which starts with case 1. Then comes case 0, the largest.
const WARM_UP: u64 = 40;
/// The fewest items that make a solver's tree branch, as fewer fit in one leaf.
const LEAST_FOR_TREES: usize = 33;
/// The largest size of most cases. Up to it, even a solver that tests every pair is quick.
const MOST_FOR_MANY: usize = 3_000;
/// One case in this many is large. A prime, so that each family gets its turn.
const LARGE_EVERY: u64 = 79;
/// One case in this many is from `extremes`, as each overruns only one kind of limit in a solver.
const EXTREME_EVERY: u64 = 12;
/// One case in this many is from `corners`, which tests rounding at a tree's inner nodes. A given
/// formula rounds the wrong way in only a few of them.
const CORNER_EVERY: u64 = 13;

/// Of each `DEFAULT_CASES` cases, the last this many are from `spotlight`.
const SPOTLIT: u64 = 300;

const CASES_PER_RUNG: u64 = 44;

/// An instance, and where it comes from.
pub(super) struct TestCase {
    /// Its number in the schedule, or its index in the corpus.
    pub number: u64,
    pub family: Family,
    pub changes: Vec<&'static str>,
    pub instance: Instance,
}

/// The cases of one size in a climb.
pub(super) struct Rung {
    pub size: usize,
    pub numbers: Vec<u64>,
}

impl Campaign {
    /// The numbers of this shard's usual cases, in the order in which they run.
    pub(super) fn usual_cases(&self) -> impl Iterator<Item = u64> + Send {
        let (index, count) = self.shard;
        let cases = if self.min_size > self.usual_size() {
            0
        } else {
            self.cases
        };
        let warm_up = (1..=WARM_UP)
            .chain([0])
            .filter(move |&number| number < cases && number % count == index - 1);
        let rest = (index - 1..cases)
            .step_by(count as usize)
            .filter(|&number| number > WARM_UP);
        warm_up.chain(rest)
    }

    /// Returns the rungs of the climb, each with this shard's cases.
    pub(super) fn rungs(&self) -> Vec<Rung> {
        let (index, count) = self.shard;
        let (mut rungs, mut size) = (Vec::new(), self.usual_size());
        let mut exponent = size.next_power_of_two().ilog2();
        while size < self.top_size() {
            size = self.rung_size(exponent);
            if size >= self.min_size {
                let first = FIRST_CLIMBING_CASE + 100 * u64::from(exponent);
                let numbers =
                    (first..first + CASES_PER_RUNG).filter(|number| number % count == index - 1);
                rungs.push(Rung {
                    size,
                    numbers: numbers.collect(),
                });
            }
            exponent += 1;
        }
        rungs
    }

    fn rung_size(&self, exponent: u32) -> usize {
        ((1 << exponent.min(30)) + 1).min(self.top_size())
    }

    pub(super) fn is_climbing(&self, number: u64) -> bool {
        self.is_thorough && number >= FIRST_CLIMBING_CASE
    }

    /// Generates the case of this number. It does not depend on any other case.
    pub(super) fn case(&self, number: u64) -> Result<TestCase> {
        let random = &mut Random::stream(self.seed, number);
        let ((family, counts), most) = if self.is_climbing(number) {
            (self.climbing_plan(number), self.top_size())
        } else {
            (self.usual_plan(number, random), self.usual_size())
        };
        let mut counts = counts.map(|count| count.max(self.min_size));

        // The family or the claims may remove items. Then try more of them without the variation,
        // and last a family that keeps its own.
        let wanted = if number == 0 { most } else { self.min_size };
        let mut variation = if (1..=WARM_UP).contains(&number) {
            Variation::default()
        } else if family.is_spotlight() {
            // A map first narrows the range, which leaves no room for thousands of each role.
            let has_room = counts[0].min(counts[1]) <= MOST_FOR_MANY / 3;
            Variation::of_numbers(self.variant, has_room, random)
        } else if family.is_for_trees() && most >= LEAST_FOR_TREES && random.one_in(2) {
            // A trap for trees is finely tuned, and a map or new weights may spoil it.
            Variation::gentle(random)
        } else {
            Variation::random(self.variant, random)
        };
        let mut acceptable = None;
        for family in [family; 3].into_iter().chain(self.family_named("chain")) {
            let case = TestCase {
                number,
                family,
                changes: variation.changes(),
                instance: variation.instance(family, self.variant, counts, &self.claims, random)?,
            };
            let size = Size::of(&case.instance);
            let fewest = size.demands.min(size.candidates);
            if fewest >= wanted {
                return Ok(case);
            }
            if fewest >= self.min_size {
                acceptable = Some(case);
            }
            variation = Variation::default();
            counts = counts.map(|count| (2 * count).min(most));
        }
        acceptable.ok_or_else(|| {
            let (name, least) = (family.name(), self.min_size);
            Error::Usage(format!(
                "within these limits, the family `{name}` makes fewer than {least} items"
            ))
        })
    }

    fn family_named(&self, name: &str) -> Option<Family> {
        self.families
            .iter()
            .copied()
            .find(|family| family.name() == name)
    }

    /// Returns the families that take turns. `spotlight` is one only if there is no other.
    fn rotation(&self) -> Vec<Family> {
        some_of(self.families.clone(), |family| !family.is_spotlight())
    }

    /// Returns those of them that are for trees, or the others; all, if there is none of that kind.
    fn pool(&self, for_trees: bool) -> Vec<Family> {
        some_of(self.rotation(), |family| family.is_for_trees() == for_trees)
    }

    fn usual_plan(&self, number: u64, random: &mut Random) -> (Family, [usize; 2]) {
        let top = self.usual_size();
        let many = top.min(MOST_FOR_MANY.max(self.min_size));
        let in_turn = |for_trees: bool, turn: u64| {
            let pool = self.pool(for_trees && top >= LEAST_FOR_TREES);
            pool[(turn % pool.len() as u64) as usize]
        };
        let is_last_part = number % Self::DEFAULT_CASES >= Self::DEFAULT_CASES - SPOTLIT;
        if let Some(spotlight) = self.family_named("spotlight")
            && (is_last_part || self.families.len() == 1 && number > WARM_UP)
        {
            if number.is_multiple_of(SPOTLIT) {
                return (spotlight, [top; 2]);
            }
            return (spotlight, spotlight_counts(many, random));
        }
        if number.is_multiple_of(6 * LARGE_EVERY) {
            // At the largest size, every item should matter.
            let turn = number / (6 * LARGE_EVERY);
            let name = if turn.is_multiple_of(2) {
                "chain"
            } else {
                "rivals"
            };
            return match self.family_named(name) {
                Some(family) if top >= LEAST_FOR_TREES => (family, [top; 2]),
                _ => (in_turn(true, turn), [top; 2]),
            };
        }
        if number % LARGE_EVERY == LARGE_EVERY - 1 {
            let turn = number / LARGE_EVERY;
            let least = if turn % 6 == 2 { top } else { top / 30 };
            let counts = [(); 2].map(|()| random.at_any_scale(least, top));
            return (in_turn(turn % 4 >= 2, turn), counts);
        }

        let is_warm_up = number <= WARM_UP;
        if !is_warm_up && top < LEAST_FOR_TREES {
            return self.small_plan(number, random);
        }
        if !is_warm_up
            && number.is_multiple_of(EXTREME_EVERY)
            && let Some(extremes) = self.family_named("extremes")
        {
            return (extremes, extreme_counts(many, random));
        }
        if !is_warm_up
            && number.is_multiple_of(CORNER_EVERY)
            && let Some(corners) = self.family_named("corners")
        {
            return (corners, corner_counts(many, random));
        }

        // Of the rest, every other case is for trees.
        let family = if is_warm_up {
            in_turn(false, number)
        } else {
            in_turn(number % 2 == 1, number / 2)
        };
        let is_middling = family.is_for_trees() || !is_warm_up && random.one_in(8);
        let counts = if is_middling && many >= LEAST_FOR_TREES {
            middling_counts(family, self.min_size, many, random)
        } else {
            let (least, most) = if is_warm_up {
                (1, 4)
            } else {
                random.pick(&[
                    (1, 3),
                    (2, 5),
                    (2, 5),
                    (3, 6),
                    (3, 6),
                    (4, 9),
                    (4, 9),
                    (6, 16),
                    (6, 16),
                    (10, 40),
                ])
            };
            let extra = self.min_size.saturating_sub(1);
            [(); 2].map(|()| (extra + random.between(least, most) as usize).min(top))
        };
        (family, counts)
    }

    /// Plans a usual case where none can fill a tree, as with general halfplanes. Many get the
    /// largest size.
    fn small_plan(&self, number: u64, random: &mut Random) -> (Family, [usize; 2]) {
        let family = match self.family_named("crowd") {
            Some(crowd) if number.is_multiple_of(3) => crowd,
            _ => random.pick(&self.rotation()),
        };
        let (least, top) = (self.min_size.max(1), self.usual_size());
        let (least, most) = random.pick(&[(least, top.min(least + 5)), (least, top), (top, top)]);
        let counts = [(); 2].map(|()| random.between(least as i64, most as i64) as usize);
        (family, counts)
    }

    /// Plans a case of the climb. On each rung, each family for trees comes three times: with equal
    /// counts, with few demands, and with few candidates. The other families take turns.
    fn climbing_plan(&self, number: u64) -> (Family, [usize; 2]) {
        let exponent = (number - FIRST_CLIMBING_CASE) / 100;
        let slot = (number % 100) as usize;
        let size = self.rung_size(exponent.min(64) as u32);
        let for_trees = self.pool(true);
        let takes_one_sweep = self.variant.takes_one_sweep();
        if slot < 3 * for_trees.len() && takes_one_sweep {
            let few = [3, 20, 150][(slot + exponent as usize) % 3].min(size);
            let shapes = [[size, size], [few, size], [size, few]];
            let family = for_trees[slot % for_trees.len()];
            return (family, shapes[slot / for_trees.len()]);
        }
        let mut others = self.pool(false);
        if others.len() > 1 {
            others.retain(|family| family.name() != "empty");
        }
        if self.families.len() == Family::scheduled().len()
            && self.claims == Claims::default()
            && takes_one_sweep
        {
            let benchmarks = ["dense", "rim", "scatter", "priced"];
            others.extend(benchmarks.into_iter().filter_map(Family::named));
        }
        // Each rung goes on where the one below it has stopped.
        let turns_per_rung = (CASES_PER_RUNG as usize).saturating_sub(3 * for_trees.len());
        let turn = exponent as usize * turns_per_rung + slot;
        let family = others.get(turn % others.len().max(1));
        (family.copied().unwrap_or(for_trees[0]), [size; 2])
    }
}

/// Returns the families that are wanted, or all of them if none is.
fn some_of(families: Vec<Family>, is_wanted: impl Fn(&Family) -> bool) -> Vec<Family> {
    let wanted: Vec<Family> = families.iter().copied().filter(is_wanted).collect();
    if wanted.is_empty() { families } else { wanted }
}

/// Draws the counts for `spotlight`: mostly one is as large as it may be, and the other a handful.
fn spotlight_counts(most: usize, random: &mut Random) -> [usize; 2] {
    let few = random.at_any_scale(2, 16).min(most);
    let small = [few, random.at_any_scale(2, 16).min(most)];
    if most < LEAST_FOR_TREES {
        let many = random.between(most as i64 / 2, most as i64).max(1) as usize;
        return random.pick(&[
            [most, most],
            [many, most],
            [many, most],
            [most, many],
            [few, most],
            small,
        ]);
    }
    let crowded = [random.at_any_scale(most / 30, most), most, most];
    let crowded = random.pick(&crowded);
    let hundreds = [(); 2].map(|()| random.at_any_scale(most / 30, most / 5));
    let dozens = [few, random.at_any_scale(12, 100).min(most)];
    let dozens = random.pick(&[dozens, [dozens[1], dozens[0]]]);
    let (wide, tall) = ([few, crowded], [crowded, few]);
    random.pick(&[
        wide, wide, wide, tall, tall, tall, hundreds, small, small, dozens,
    ])
}

/// Draws the counts for `extremes`: one is as large as it may be, or both are in the hundreds.
fn extreme_counts(most: usize, random: &mut Random) -> [usize; 2] {
    let few = random.at_any_scale(2, 16);
    let hundreds = [random.at_any_scale(most / 10, most / 2); 2];
    random.pick(&[[few, most], [few, most], [most, few], hundreds, hundreds])
}

/// Draws the counts for `corners`: one fills a few leaves, and the other is a handful.
fn corner_counts(most: usize, random: &mut Random) -> [usize; 2] {
    let crowded = random.at_any_scale(2 * LEAST_FOR_TREES, 400).min(most);
    let few = random.at_any_scale(1, 8);
    random.pick(&[[few, crowded], [crowded, few]])
}

/// Draws the counts of a case of middle size: one fills a tree of several levels, and the other is
/// mostly far smaller.
fn middling_counts(family: Family, least: usize, most: usize, random: &mut Random) -> [usize; 2] {
    // `chain`, which tests a solver's limits, needs equal counts, so its cases take the longest.
    let is_about_limits = family.is_square();
    let fewest = least.max(2 * LEAST_FOR_TREES).min(most);
    let mut crowded = if random.one_in(if is_about_limits { 12 } else { 3 }) {
        random.between(fewest.max(2 * most / 3) as i64, most as i64) as usize
    } else {
        random.at_any_scale(fewest, most)
    };
    // Limits on counts and indices sit at powers of two.
    if is_about_limits || random.one_in(6) {
        let near_power = (1 << crowded.ilog2()) + random.pick(&[0, 1, 2, 2, 2, 3]) - 1;
        crowded = near_power.clamp(fewest, most);
    }
    let mut from_to = |low: usize, high: usize| {
        random.at_any_scale(low.max(least).min(crowded), high.min(crowded))
    };
    let (few, several) = (from_to(2, 64), from_to(LEAST_FOR_TREES, 400));
    let other = match random.index(20) {
        _ if is_about_limits => crowded,
        0 => crowded,
        1..=7 => several,
        _ => few,
    };
    if random.one_in(4) {
        [crowded, other]
    } else {
        [other, crowded]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Variant;

    #[test]
    fn the_families_for_trees_leave_room_for_all_others_in_a_climb() {
        let campaign = Campaign::new(Variant::DISKS_COVER).thorough(true);
        let mut met = Vec::new();
        for rung in campaign.rungs() {
            met.extend(
                rung.numbers
                    .iter()
                    .map(|&number| campaign.climbing_plan(number).0.name()),
            );
        }
        let scheduled = Family::scheduled().into_iter().map(Family::name);
        for name in scheduled.chain(["dense", "rim", "scatter", "priced"]) {
            assert!(
                met.contains(&name) || ["empty", "spotlight"].contains(&name),
                "{name}"
            );
        }
    }
}
