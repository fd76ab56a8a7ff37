//! The reach of a case that takes one sweep. Floats only measure here.
//!
//! The best cover that uses a stretch of demands as a run of a candidate weighs the optimum before
//! it, the candidate's weight, and the optimum after it. So a miss decides if the runs beside it,
//! joined, would beat the optimum. A contact decides if its run is *needed*: it is the only run of
//! an optimal cover that has this demand.

use std::collections::BTreeSet;
use std::ops::Range;

use super::case::Item;
use super::{Case, Quantity, Reach};

/// This stands for ∞, and leaves room for sums.
const INFINITE: i128 = 1 << 100;
const DEGREES: [usize; 9] = [0, 30, 45, 60, 90, 120, 135, 150, 180];
/// The most by which a near miss is off its place on the circle, as a share of the radius.
const NEAR: f64 = 1e-6;

struct Sweep<'a> {
    case: &'a Case,
    /// The optimum of the first i demands, and of those from i on.
    before: Vec<i128>,
    after: Vec<i128>,
    /// The runs of each candidate.
    runs: Vec<Vec<Range<usize>>>,
    widths: Vec<usize>,
    /// How many candidates cover each demand.
    covering_counts: Vec<usize>,
    /// The depths of the demands and of the candidates, in a tree of halves.
    depths: [Vec<usize>; 2],
}

pub fn measure(case: &Case, reach: &mut Reach) {
    let demands = 0..case.demands.len();
    let mut after = optima(case, demands.clone().rev());
    after.reverse();
    let sweep = Sweep {
        case,
        before: optima(case, demands.clone()),
        after,
        runs: (0..case.candidates.len())
            .map(|it| runs_of(case, it))
            .collect(),
        widths: case.widths(),
        covering_counts: demands.map(|demand| case.covering(demand).len()).collect(),
        depths: [depths(&case.demands), depths(&case.candidates)],
    };
    sweep.measure_contacts(reach);
    sweep.measure_parts(reach);
    for candidate in 0..case.candidates.len() {
        sweep.measure_misses(candidate, reach);
    }
}

/// Runs Algorithm 1, and returns δ_0 … δ_n.
fn optima(case: &Case, order: impl Iterator<Item = usize>) -> Vec<i128> {
    let mut costs: Vec<i128> = case.candidates.iter().map(|it| it.weight).collect();
    let mut deltas = vec![0];
    for demand in order {
        let (covering, missing): (Vec<usize>, Vec<usize>) =
            (0..costs.len()).partition(|&it| case.covers(demand, it));
        let delta = covering
            .iter()
            .map(|&it| costs[it])
            .fold(INFINITE, i128::min);
        for candidate in missing {
            costs[candidate] = case.candidates[candidate].weight + delta;
        }
        deltas.push(delta);
    }
    deltas
}

fn runs_of(case: &Case, candidate: usize) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for demand in (0..case.demands.len()).filter(|&it| case.covers(it, candidate)) {
        match runs.last_mut() {
            Some(run) if run.end == demand => run.end += 1,
            _ => runs.push(demand..demand + 1),
        }
    }
    runs
}

/// Counts for each item how often the range of abscissae is halved until it has that one alone.
fn depths(items: &[Item]) -> Vec<usize> {
    let (Some(first), Some(last)) = (items.first(), items.last()) else {
        return Vec::new();
    };
    let middle = first.abscissa.midpoint(last.abscissa);
    let split = items.partition_point(|item| item.abscissa <= middle);
    if split == 0 || split == items.len() {
        return vec![0; items.len()];
    }
    let below = [depths(&items[..split]), depths(&items[split..])].concat();
    below.into_iter().map(|depth| depth + 1).collect()
}

/// Counts the corners of the upper hull of some items, on that side of the `key` that has fewer.
fn corners_beside(items: &[Item], key: usize, height: impl Fn(usize) -> f64) -> usize {
    let mut hull: Vec<[f64; 2]> = Vec::new();
    for (index, item) in items.iter().enumerate() {
        let [x, y] = [item.abscissa, height(index)];
        while let [.., [x0, y0], [x1, y1]] = hull[..]
            && (x1 - x0) * (y - y0) >= (x - x0) * (y1 - y0)
        {
            hull.pop();
        }
        hull.push([x, y]);
    }
    let left = hull
        .iter()
        .filter(|[x, _]| *x < items[key].abscissa)
        .count();
    let right = hull
        .iter()
        .filter(|[x, _]| *x > items[key].abscissa)
        .count();
    left.min(right)
}

impl Sweep<'_> {
    fn optimum(&self) -> i128 {
        self.after[0]
    }

    fn weight_with(&self, candidate: usize, run: &Range<usize>) -> i128 {
        self.before[run.start] + self.case.candidates[candidate].weight + self.after[run.end]
    }

    fn measure_contacts(&self, reach: &mut Reach) {
        if self.optimum() >= INFINITE {
            return;
        }
        // For each demand, how many optimal runs have it, and the last of them.
        let mut found = vec![(0, 0, 0); self.case.demands.len()];
        for (candidate, runs) in self.runs.iter().enumerate() {
            for (place, run) in runs.iter().enumerate() {
                if self.weight_with(candidate, run) == self.optimum() {
                    for demand in run.clone() {
                        found[demand] = (found[demand].0 + 1, candidate, place);
                    }
                }
            }
        }
        let mut needed = BTreeSet::new();
        for (demand, (count, candidate, place)) in found.into_iter().enumerate() {
            if count == 1 {
                needed.insert(candidate);
                self.measure_run(candidate, place, reach);
                self.measure_rivals(demand, candidate, reach);
                self.measure_places(demand, candidate, reach);
            }
        }
        reach.note(Quantity::NeededCandidates, needed.len());
    }

    /// Measures the parts that the instance falls into where no run joins two demands.
    fn measure_parts(&self, reach: &mut Reach) {
        let mut is_linked = vec![false; self.before.len()];
        for run in self.runs.iter().flatten() {
            is_linked[run.start + 1..run.end].fill(true);
        }
        let ends: Vec<usize> = (0..is_linked.len())
            .filter(|&end| !is_linked[end])
            .collect();
        for part in ends.windows(2).filter(|_| self.optimum() < INFINITE) {
            let optimum = self.before[part[1]] - self.before[part[0]];
            reach.note(
                Quantity::ConnectedOptimum,
                (optimum / 1_000_000_000) as usize,
            );
        }
    }

    fn measure_run(&self, candidate: usize, place: usize, reach: &mut Reach) {
        let runs = &self.runs[candidate];
        let longer = runs.iter().filter(|run| run.len() > runs[place].len());
        reach.note(Quantity::EarlierRuns, place);
        reach.note(Quantity::LaterRuns, runs.len() - 1 - place);
        reach.note(Quantity::LongerRuns, longer.count());
        reach.note(Quantity::RunLength, runs[place].len());
    }

    fn measure_rivals(&self, demand: usize, candidate: usize, reach: &mut Reach) {
        let rivals = self.case.covering(demand);
        let count = |is_counted: &dyn Fn(usize) -> bool| {
            rivals.iter().filter(|&&it| is_counted(it)).count()
        };
        let weight = |candidate: usize| self.case.candidates[candidate].weight;
        let widths = &self.widths;
        reach.note(
            Quantity::LighterRivals,
            count(&|it| weight(it) < weight(candidate)),
        );
        reach.note(
            Quantity::HeavierRivals,
            count(&|it| weight(it) > weight(candidate)),
        );
        reach.note(
            Quantity::WiderRivals,
            count(&|it| widths[it] > widths[candidate]),
        );
        reach.note(
            Quantity::NarrowerRivals,
            count(&|it| widths[it] < widths[candidate]),
        );
    }

    /// Measures where a deciding pair lies in the trees of halves, and on the hulls.
    fn measure_places(&self, demand: usize, candidate: usize, reach: &mut Reach) {
        reach.note(Quantity::DepthOfDemand, self.depths[0][demand]);
        reach.note(Quantity::DepthOfCandidate, self.depths[1][candidate]);

        let case = self.case;
        let (n, m) = (case.demands.len(), case.candidates.len());
        // How many demands, and how many candidates, are on the same side as the pair.
        let (width, count) = (self.widths[candidate], self.covering_counts[demand]);
        let (sign, alike, quantities) = if case.covers(demand, candidate) {
            (
                -1.0,
                [width, count],
                [
                    Quantity::LowerHullOfDemands,
                    Quantity::LowerHullOfCandidates,
                ],
            )
        } else {
            (
                1.0,
                [n - width, m - count],
                [
                    Quantity::UpperHullOfDemands,
                    Quantity::UpperHullOfCandidates,
                ],
            )
        };
        if alike[0] == 1 {
            let height = |other| sign * case.height(other, candidate);
            reach.note(quantities[0], corners_beside(&case.demands, demand, height));
        }
        if alike[1] == 1 {
            let height = |other| sign * case.height(demand, other);
            reach.note(
                quantities[1],
                corners_beside(&case.candidates, candidate, height),
            );
        }
    }

    fn measure_misses(&self, candidate: usize, reach: &mut Reach) {
        let runs = &self.runs[candidate];
        for demand in (0..self.case.demands.len()).filter(|&it| !self.case.covers(it, candidate)) {
            let next = runs.partition_point(|run| run.start < demand);
            let left = runs[..next].last().filter(|run| run.end == demand);
            let right = runs.get(next).filter(|run| run.start == demand + 1);
            let joined =
                left.map_or(demand, |run| run.start)..right.map_or(demand + 1, |run| run.end);
            if self.weight_with(candidate, &joined) >= self.optimum() {
                continue;
            }
            self.measure_places(demand, candidate, reach);
            if self.case.has_disks() {
                self.measure_direction(demand, candidate, reach);
            }
            let delta = self.before[demand + 1];
            if delta < INFINITE && left.is_some() && right.is_some() {
                let first = self.before.partition_point(|&earlier| earlier < delta);
                reach.note(Quantity::EqualDeltas, demand + 2 - first.max(1));
            }
        }
    }

    fn measure_direction(&self, demand: usize, candidate: usize, reach: &mut Reach) {
        let [[x, y, _], [cx, cy, square]] = self.case.point_and_region(demand, candidate);
        let (dx, dy, radius) = (
            (x - cx) as f64,
            (y - cy).abs() as f64,
            (square as f64).sqrt(),
        );
        reach.note(Quantity::Directions, 0);
        if dx.hypot(dy) > radius * (1.0 + NEAR) {
            return;
        }
        for degrees in DEGREES {
            let (sin, cos) = (degrees as f64).to_radians().sin_cos();
            if (dx - radius * cos).hypot(dy - radius * sin) <= NEAR * radius {
                reach.directions.insert(degrees);
            }
        }
    }
}
