//! Sorts sites from left to right, exactly: first by their floats, and then each group whose error
//! intervals overlap by the exact keys.

use super::filter::Site;
use super::span::Span;
use super::transform::Ratio;
use super::{OwnedSweep, Role, Sweep};
use crate::parallel;

impl OwnedSweep<'_> {
    /// Sorts the demands by x, and by input order where that is equal.
    pub(super) fn sort_demands(&mut self) {
        let mut demands = std::mem::take(&mut self.demands);
        sort_items(&self.sweep(), Role::Demand, &mut demands, |site| site);
        self.demands = demands;
    }
}

/// Returns the positions of the sites from left to right.
pub(crate) fn ranking(sweep: &Sweep, role: Role, sites: &[Site]) -> Vec<u32> {
    let mut placed: Vec<(Site, u32)> = sites.iter().copied().zip(0..).collect();
    sort_items(sweep, role, &mut placed, |(site, _)| site);
    placed.into_iter().map(|(_, position)| position).collect()
}

fn sort_items<T: Copy + Send>(
    sweep: &Sweep,
    role: Role,
    items: &mut [T],
    site_of: impl Fn(&T) -> &Site + Send + Sync + Copy,
) {
    let interval = |item: &T| {
        let site = site_of(item);
        Span::at(site.x).widened(sweep.filter.coordinates(site).x.error)
    };
    parallel::sort_by(items, |a, b| site_of(a).x.total_cmp(&site_of(b).x));
    // A cut is certain where every interval before it lies left of every interval after it.
    let mut leftmost_after = vec![f64::INFINITY; items.len() + 1];
    for (position, item) in items.iter().enumerate().rev() {
        leftmost_after[position] = leftmost_after[position + 1].min(interval(item).low);
    }
    let (count, mut rightmost) = (items.len(), f64::NEG_INFINITY);
    let (mut rest, mut length, mut groups) = (items, 0, Vec::new());
    for &leftmost in &leftmost_after[1..] {
        rightmost = rightmost.max(interval(&rest[length]).high);
        length += 1;
        if length == rest.len() || rightmost < leftmost {
            let group;
            (group, rest) = rest.split_at_mut(std::mem::take(&mut length));
            if group.len() > 1 {
                groups.push(group);
            }
        }
    }
    parallel::map(count, groups, |group| {
        sort_exactly(sweep, role, group, site_of)
    });
}

fn sort_exactly<T: Copy>(
    sweep: &Sweep,
    role: Role,
    items: &mut [T],
    site_of: impl Fn(&T) -> &Site,
) {
    // Mostly the keys are all equal, and then the second sort is a single pass.
    items.sort_unstable_by_key(|item| site_of(item).id);
    let key = |item: &T| {
        sweep
            .transform
            .sweep_key(sweep.instance, role, site_of(item).id as usize)
    };
    let mut keyed: Vec<(Ratio, T)> = items.iter().map(|item| (key(item), *item)).collect();
    keyed.sort_by(|(first, _), (second, _)| first.compare(second));
    for (slot, (_, item)) in items.iter_mut().zip(keyed) {
        *slot = item;
    }
}

#[cfg(test)]
mod tests {
    use crate::tests::fixtures::{number, owned_sweep};
    use crate::{Instance, Point, Problem, Region};

    #[test]
    fn the_order_is_exact_where_floats_tie_or_mislead() {
        // Far from the median, x is rounded in several steps, and neighbours come out in any order.
        for base in ["-777777.7", "0.3", "123456789.1"] {
            let x = |step: i32| number(base) * (number("1") + number("3e-17") * step.into());
            let xs: Vec<_> = (0..40)
                .map(|i| {
                    if i % 3 == 0 {
                        number("1/3") * i.into()
                    } else {
                        x(i * 7 % 11)
                    }
                })
                .collect();
            let points = xs.iter().map(|x| Point::new(x.clone(), 1));
            let instance =
                Instance::new(Problem::Cover, points, [Region::disk(0, 0, 30).unwrap()]).unwrap();
            assert!(
                owned_sweep(&instance)
                    .demands
                    .is_sorted_by_key(|site| (&xs[site.id as usize], site.id))
            );
        }
    }

    #[test]
    fn halfplanes_whose_slopes_floats_cannot_tell_apart_are_sorted_by_slope() {
        let slopes = [(3, "2"), (1, "7"), (4, "1/3"), (0, "5"), (2, "0.1")]
            .map(|(step, scale)| (number("1") + number("1e-30") * step.into(), number(scale)));
        let others = [-50, -40, -30, -20, -10, 90].map(|slope| (slope.into(), number("1")));
        let halfplanes = slopes
            .into_iter()
            .chain(others)
            .map(|(slope, scale)| Region::halfplane(-(&slope * &scale), scale, 0));
        let instance = Instance::new(Problem::Hit, [Point::new(0, 0)], halfplanes).unwrap();
        assert_eq!(
            owned_sweep(&instance).demands[5..10]
                .iter()
                .map(|site| site.id)
                .collect::<Vec<_>>(),
            [3, 1, 4, 0, 2]
        );
    }

    #[test]
    fn a_wide_interval_reaches_back_past_narrow_ones() {
        let instance = crate::tests::fixtures::disks(&[(1, 0), (2, 0), (3, 0)], &[(0, 0)], 1);
        let mut owned = owned_sweep(&instance);
        (owned.demands[0].x, owned.demands[0].y) = (9.0, 1e18);
        owned.sort_demands();
        assert!(owned.demands.is_sorted_by_key(|site| site.id));
    }

    #[test]
    fn overlapping_intervals_are_sorted_exactly_whatever_their_floats_say() {
        let instance =
            crate::tests::fixtures::disks(&[(1, 0), (2, 0), (3, 0), (4, 0)], &[(0, 0)], 1);
        let mut owned = owned_sweep(&instance);
        let site = super::Site {
            x: 5.0,
            y: 1.0,
            ..Default::default()
        };
        let error = owned.filter.coordinates(&site).x.error;
        let mut sorted = |xs: [f64; 4]| {
            owned
                .demands
                .iter_mut()
                .for_each(|site| site.x = xs[site.id as usize]);
            owned.sort_demands();
            owned.demands.iter().map(|site| site.id).collect::<Vec<_>>()
        };
        assert_eq!(sorted([-9.0, 5.0 + 1.5 * error, 5.0, 9.0]), [0, 1, 2, 3]);
        // Intervals that are apart are trusted, which is what makes sorting fast.
        assert_eq!(sorted([-9.0, 5.0 + 2.5 * error, 5.0, 9.0]), [0, 2, 1, 3]);
    }
}
