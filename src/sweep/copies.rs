//! Finds *copies*: items that differ in nothing but their weight and name.

use super::{Role, Site, Sweep};
use crate::geometry::Xy;
use crate::{Number, Problem, parallel};

impl Sweep<'_> {
    /// Returns the numbers of an item as the user gave them: x, y and a region's radius² or c.
    fn shape(&self, role: Role, site: &Site) -> (&Number, &Number, Option<&Number>) {
        let (instance, id) = (self.instance, site.id as usize);
        let is_region = (role == Role::Candidate) == (instance.problem == Problem::Cover);
        let store = if is_region {
            &instance.regions
        } else {
            &instance.points
        };
        let Xy { x, y } = &store.vectors[id];
        (x, y, is_region.then(|| store.bounds.get(id)))
    }

    pub fn are_copies(&self, role: Role, first: &Site, second: &Site) -> bool {
        first.y == second.y && self.shape(role, first) == self.shape(role, second)
    }
}

/// Returns one candidate of each set of copies, that of least `rank`.
pub(crate) fn distinct_candidates<R: Ord>(
    sweep: &Sweep,
    rank: impl Fn(&Site) -> R + Sync,
) -> Vec<Site> {
    let place = |site: &Site| (site.x.to_bits(), site.y.to_bits());
    let shape = |site: &Site| sweep.shape(Role::Candidate, site);
    let mut sites = sweep.candidates.to_vec();
    parallel::sort_by(&mut sites, |a, b| {
        let exactly = || (shape(a), rank(a)).cmp(&(shape(b), rank(b)));
        place(a).cmp(&place(b)).then_with(exactly)
    });
    sites.dedup_by(|later, kept| sweep.are_copies(Role::Candidate, later, kept));
    sites
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{disks, owned_sweep};

    #[test]
    fn only_exact_copies_are_merged() {
        let instance = disks(&[(0, 9)], &[(1, -1), (1, -2), (1, -1), (2, -1)], 3);
        let kept = |sign: i64| {
            let rank = |site: &Site| sign * i64::from(site.id);
            let sites = distinct_candidates(&owned_sweep(&instance).sweep(), rank);
            let mut ids: Vec<u32> = sites.iter().map(|site| site.id).collect();
            ids.sort_unstable();
            ids
        };
        assert_eq!([kept(1), kept(-1)], [[0, 1, 3], [1, 2, 3]]);
    }
}
