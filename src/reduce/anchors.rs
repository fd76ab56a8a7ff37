//! Hitting any halfplanes, with at most one sweep for each point of one of them.
//!
//! By the angle of their normals the halfplanes form a circle, and each point of an optimal set
//! takes one arc of it. The point whose arc holds the first halfplane is the *anchor*. Its
//! *stretch* runs from the first to the last halfplane that it misses, and Algorithm 1 covers that
//! with runs. `docs/halfplanes.md` has the argument.

use std::ops::Range;

use super::bound::LowerBound;
use super::search::{LARGEST_BATCH, Search, Selection};
use crate::arithmetic::Work;
use crate::error::{Error, Result};
use crate::fast::{
    DemandTree, Trees, build_trees, check_repeats, needed_candidates, needed_demands,
};
use crate::geometry::oblique_direction;
use crate::stats::Branch;
use crate::sweep::{Assignment, Deltas, OwnedSweep, Site, Sweep, Transform};
use crate::{Instance, Number, Options, Stats, engines, parallel};

/// The circle is cut at the halfplane with the fewest points among about this many.
const SAMPLE: usize = 32;
/// The lower bound is raised while this many groups are left. Fewer are sooner swept.
const MANY_GROUPS: usize = 16;

struct Anchor {
    site: Site,
    stretch: Range<usize>,
    /// A lower bound on its weight plus the δ of its stretch.
    bound: Number,
}

/// Makes a sweep whose demands are the halfplanes by the angle of their normals: the *circle*.
pub(super) fn in_cyclic_order(instance: &Instance) -> OwnedSweep<'_> {
    let transform = Transform::halfplanes(oblique_direction(&instance.regions.vectors));
    let mut circle = OwnedSweep::new(instance, transform);
    // By slope within each of the two half-turns, which is by angle.
    circle.demands.sort_by_key(|halfplane| halfplane.flipped);
    circle
}

/// Finds an optimal hitting set of a `circle` in which each halfplane holds a point.
pub(super) fn hit(
    circle: &Sweep,
    options: &Options,
    stats: &mut Stats,
) -> Result<Option<Selection>> {
    // Step 1: leave out repeats, and cut the circle at a halfplane with few points.
    let candidates = needed_candidates(circle, options);
    let kept = needed_demands(circle, options);
    check_repeats(circle, &candidates, kept.as_deref(), options, stats)?;
    let mut demands = match kept {
        Some(kept) => kept.iter().map(|&at| circle.demands[at]).collect(),
        None => circle.demands.to_vec(),
    };
    let mut sweep = Sweep {
        candidates: &candidates,
        ..*circle
    };
    let first = sparse_demand(&demands, &sweep);
    demands.rotate_left(first);
    sweep.demands = &demands;

    // Step 2: build the trees that all sweeps share.
    let (kd_tree, demand_tree) = build_trees(sweep, candidates.clone(), options);

    // Step 3: find the best anchor.
    let mut search = Search::new(sweep.instance, options, stats);
    let anchors = anchors(&demand_tree, &mut search);
    bisect(anchors, (&kd_tree, &demand_tree), &mut search)?;
    if let Some(best) = &mut search.best {
        assign_repeats(circle, &mut best.assignment);
    }
    Ok(search.best)
}

/// Returns the position of a demand that few candidates of the sweep cover.
fn sparse_demand(demands: &[Site], sweep: &Sweep) -> usize {
    let sample: Vec<usize> = (0..demands.len())
        .step_by(demands.len().div_ceil(SAMPLE))
        .collect();
    let counted = parallel::map(sample.len() * sweep.candidates.len(), sample, |position| {
        let covers = |point: &&Site| sweep.covers(&demands[position], point);
        (sweep.candidates.iter().filter(covers).count(), position)
    });
    counted
        .into_iter()
        .min()
        .map_or(0, |(_, position)| position)
}

/// Lists the points of the first halfplane, by the start of their stretches. A point with no
/// stretch is a hitting set, and goes to `search` at once.
fn anchors(demand_tree: &DemandTree, search: &mut Search) -> Vec<Anchor> {
    let sweep = demand_tree.sweep;
    let points = parallel::filter(sweep.candidates, |point| {
        sweep.covers(&sweep.demands[0], point)
    });
    let misses = parallel::map(points.len(), points, |point| {
        let last = demand_tree.last_miss(&point, 0..sweep.demands.len(), &mut Work::default());
        (point, demand_tree.first_miss(&point).zip(last))
    });
    let mut anchors = Vec::new();
    for (site, misses) in misses {
        let weight = sweep.weight(&site).clone();
        if let Some((first, last)) = misses {
            anchors.push(Anchor {
                site,
                stretch: first..last + 1,
                bound: weight,
            });
        } else if search.limit().admits(&weight) {
            search.offer(Some(Selection {
                weight,
                assignment: assign_all(sweep.demands, &site),
                branch: Branch::AnchorAlone,
            }));
        }
    }
    anchors.sort_by_key(|anchor| anchor.stretch.start);
    anchors
}

/// Finds the best anchor by halving groups of them. Each group gets a sweep from the start of its
/// middle anchor. That settles the anchors that start there, and raises the bounds of those that
/// start earlier. Groups go in batches, so that only a few sweeps are in memory at a time.
fn bisect(anchors: Vec<Anchor>, trees: Trees, search: &mut Search) -> Result<()> {
    let sweep = &trees.1.sweep;
    let (options, total, before) = (search.options, anchors.len(), search.spent());
    let mut lower_bound = LowerBound::new(sweep.instance, sweep.weights.least_difference());
    let mut groups = vec![anchors];
    loop {
        if groups.len() >= options.threshold(MANY_GROUPS, 1) {
            // The lower bound may take half as much work as the sweeps have.
            let swept = search.spent() - before - lower_bound.work.total();
            lower_bound.tighten(swept / 2, search);
        }
        let (limit, prices) = (search.limit(), &lower_bound.prices);
        for group in &mut groups {
            group.retain(|anchor| {
                limit.admits(&anchor.bound) && prices.admit(anchor.site.id as usize)
            });
        }
        groups.retain(|group| !group.is_empty());
        if groups.is_empty() {
            return Ok(());
        }
        let open: usize = groups.iter().map(Vec::len).sum();
        options.report_progress(total - open, total);

        let batch = groups.drain(..groups.len().min(LARGEST_BATCH)).collect();
        for halved in search.map(batch, |group, stats| {
            split_group(group, trees, options, stats)
        })? {
            if let Some(best) = halved.best
                && search.limit().admits(&best.weight)
            {
                search.offer(Some(best.backtrack(sweep)));
            }
            groups.extend([halved.earlier, halved.later]);
        }
        groups.retain(|group| !group.is_empty());
    }
}

/// The two halves that one sweep leaves of a group, and its best hitting set.
struct Halved {
    earlier: Vec<Anchor>,
    later: Vec<Anchor>,
    best: Option<Swept>,
}

/// An anchor, and a sweep over a `range` that holds its stretch.
struct Swept {
    anchor: Site,
    range: Range<usize>,
    deltas: Deltas,
    weight: Number,
}

fn split_group(
    group: Vec<Anchor>,
    trees: Trees,
    options: &Options,
    stats: &mut Stats,
) -> Result<Halved> {
    let (_, demand_tree) = trees;
    let start = group[group.len() / 2].stretch.start;
    let length = |anchor: &Anchor| anchor.stretch.end.saturating_sub(start);
    let mut options = options.silent();
    options.checkpoints = group.iter().map(length).collect();
    let longest = group.iter().map(length).max().unwrap_or(0);
    let deltas = engines::run_on_trees(trees, start..start + longest, &options, stats)?;

    let (mut earlier, mut later) = (Vec::new(), Vec::new());
    let mut lightest: Option<(Number, Site, usize)> = None;
    for mut anchor in group {
        let Some(delta) = deltas.after(length(&anchor)) else {
            return Err(Error::internal("a sweep found no point in a halfplane"));
        };
        let total = demand_tree.sweep.weight(&anchor.site) + &delta;
        if anchor.stretch.start < start {
            // Only a part of its stretch was swept, so this is a lower bound.
            anchor.bound = total;
            earlier.push(anchor);
            continue;
        }
        // All its stretch was swept, so this is the weight of a hitting set.
        if lightest.as_ref().is_none_or(|(weight, ..)| total < *weight) {
            lightest = Some((total, anchor.site, anchor.stretch.end));
        }
        if anchor.stretch.start > start {
            later.push(anchor);
        }
    }
    let best = lightest.map(|(weight, anchor, end)| Swept {
        anchor,
        range: start..end,
        deltas,
        weight,
    });
    Ok(Halved {
        earlier,
        later,
        best,
    })
}

impl Swept {
    fn backtrack(self, sweep: &Sweep) -> Selection {
        let mut assignment = self.deltas.backtrack(&Sweep {
            demands: &sweep.demands[self.range.clone()],
            ..*sweep
        });
        assignment.extend(assign_all(&sweep.demands[..self.range.start], &self.anchor));
        assignment.extend(assign_all(&sweep.demands[self.range.end..], &self.anchor));
        Selection {
            weight: self.weight,
            assignment,
            branch: Branch::AnchorAndSweep,
        }
    }
}

fn assign_all(demands: &[Site], point: &Site) -> Assignment {
    demands.iter().map(|demand| (demand.id, point.id)).collect()
}

/// Assigns a point to each halfplane that was left out as a repeat. It contains the last one before
/// it that was kept, and so takes that one's point.
fn assign_repeats(circle: &Sweep, assignment: &mut Assignment) {
    let mut point_of = vec![None; circle.demands.len()];
    for &(halfplane, point) in assignment.iter() {
        point_of[halfplane as usize] = Some(point);
    }
    let mut last = 0;
    for halfplane in circle.demands {
        match point_of[halfplane.id as usize] {
            Some(point) => last = point,
            None => assignment.push((halfplane.id, last)),
        }
    }
}
