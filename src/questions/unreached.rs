//! Finds the demands that some candidates do not reach, without solving for the rest.

use crate::reduce::{self, Layout, Unreached, classify};
use crate::solve::measured;
use crate::sweep::OwnedSweep;
use crate::{Engine, Instance, Options, Stats, Uncovered, direct, parallel, strip};

/// Lists those of the `demands` that none of the `candidates` reaches. Both lists are ascending.
/// This takes O((n + m) log(n + m)) if they are in some case, and otherwise O(nm).
pub(super) fn unreached(
    instance: &Instance,
    demands: &[usize],
    candidates: &[usize],
    options: &Options,
) -> Vec<Uncovered> {
    let part = instance.part(demands, candidates);
    let found = match options.engine {
        Engine::Direct => direct::unreached(&part),
        _ => by_layout(&part),
    };
    // A part may have equal disks where the whole does not.
    let has_equal_disks = instance.radius_squared().is_some();
    let mut in_whole = Unreached::new();
    for (demand, nearest) in found {
        let nearest = nearest.filter(|_| has_equal_disks);
        in_whole.push((demands[demand], nearest.map(|it| candidates[it])));
    }
    measured(instance, in_whole)
}

fn by_layout(instance: &Instance) -> Unreached {
    let stats = &mut Stats::default();
    match classify(instance, true) {
        Ok(Layout::OneSweep(_, transform)) => {
            reduce::uncovered(&OwnedSweep::new(instance, transform).sweep(), stats)
        }
        Ok(Layout::GeneralHalfplanes) => reduce::uncovered_by_halfplanes(instance, stats),
        Ok(Layout::Strip(strip)) => strip::uncovered(instance, &strip, stats),
        Err(_) => by_all_pairs(instance),
    }
}

fn by_all_pairs(instance: &Instance) -> Unreached {
    let n = instance.demand_count();
    let m = instance.candidate_count();
    let found = parallel::map(n * m, (0..n).collect(), |demand| {
        if (0..m).any(|candidate| instance.covers(demand, candidate)) {
            return None;
        }
        if instance.radius_squared().is_none() {
            return Some((demand, None));
        }
        let nearest = (0..m).min_by_key(|&it| instance.distance_squared(demand, it));
        Some((demand, nearest))
    });
    found.into_iter().flatten().collect()
}
