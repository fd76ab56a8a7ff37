//! Sorts sites from left to right, exactly.

use super::filter::{Site, Span};
use super::transform::Ratio;
use super::{Frame, Role};
use crate::parallel;

/// By the x of the sites, and by input order where that is equal.
pub(super) fn sort(frame: &Frame, demands: &mut [Site]) {
    sort_items(frame, Role::Demand, demands, |site| site);
}

/// The positions of the sites, in the same order.
pub(crate) fn ranking(frame: &Frame, role: Role, sites: &[Site]) -> Vec<u32> {
    let mut placed: Vec<(Site, u32)> = sites.iter().copied().zip(0..).collect();
    sort_items(frame, role, &mut placed, |(site, _)| site);
    placed.into_iter().map(|(_, position)| position).collect()
}

fn sort_items<T: Copy + Send>(
    frame: &Frame,
    role: Role,
    items: &mut [T],
    site_of: impl Fn(&T) -> &Site + Send + Sync + Copy,
) {
    let interval = |item: &T| {
        let site = site_of(item);
        Span::at(site.x).widened(frame.filter.site_error(site))
    };
    parallel::sort_by(items, |a, b| site_of(a).x.total_cmp(&site_of(b).x));
    // A cut is certain where every interval before it lies left of every interval after it.
    let mut leftmost_after = vec![f64::INFINITY; items.len() + 1];
    for (position, item) in items.iter().enumerate().rev() {
        leftmost_after[position] = leftmost_after[position + 1].min(interval(item).low);
    }
    let (count, mut rightmost) = (items.len(), f64::NEG_INFINITY);
    let (mut rest, mut length, mut tangles) = (items, 0, Vec::new());
    for &leftmost in &leftmost_after[1..] {
        rightmost = rightmost.max(interval(&rest[length]).high);
        length += 1;
        if length == rest.len() || rightmost < leftmost {
            let tangle;
            (tangle, rest) = rest.split_at_mut(std::mem::take(&mut length));
            if tangle.len() > 1 {
                tangles.push(tangle);
            }
        }
    }
    parallel::map(count, tangles, |tangle| {
        sort_exactly(frame, role, tangle, site_of)
    });
}

fn sort_exactly<T: Copy>(
    frame: &Frame,
    role: Role,
    items: &mut [T],
    site_of: impl Fn(&T) -> &Site,
) {
    // Mostly the keys are all equal, and then the second sort is a single pass.
    items.sort_unstable_by_key(|item| site_of(item).id);
    let key = |item: &T| {
        frame
            .chart
            .sweep_key(frame.instance, role, site_of(item).id as usize)
    };
    let mut keyed: Vec<(Ratio, T)> = items.iter().map(|item| (key(item), *item)).collect();
    keyed.sort_by(|(first, _), (second, _)| first.compare(second));
    for (slot, (_, item)) in items.iter_mut().zip(keyed) {
        *slot = item;
    }
}

#[cfg(test)]
mod tests {
    use crate::tests::fixtures::{charted, number};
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
                charted(&instance)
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
            charted(&instance).demands[5..10]
                .iter()
                .map(|site| site.id)
                .collect::<Vec<_>>(),
            [3, 1, 4, 0, 2]
        );
    }

    #[test]
    fn a_wide_interval_reaches_back_past_narrow_ones() {
        let instance = crate::tests::fixtures::disks(&[(1, 0), (2, 0), (3, 0)], &[(0, 0)], 1);
        let mut charted = charted(&instance);
        (charted.demands[0].x, charted.demands[0].y) = (9.0, 1e18);
        super::sort(&charted.frame, &mut charted.demands);
        assert!(charted.demands.is_sorted_by_key(|site| site.id));
    }

    #[test]
    fn overlapping_intervals_are_sorted_exactly_whatever_their_floats_say() {
        let instance =
            crate::tests::fixtures::disks(&[(1, 0), (2, 0), (3, 0), (4, 0)], &[(0, 0)], 1);
        let mut charted = charted(&instance);
        let error = charted.frame.filter.site_error(&super::Site {
            x: 5.0,
            ..Default::default()
        });
        let mut sorted = |xs: [f64; 4]| {
            charted
                .demands
                .iter_mut()
                .for_each(|site| site.x = xs[site.id as usize]);
            super::sort(&charted.frame, &mut charted.demands);
            charted
                .demands
                .iter()
                .map(|site| site.id)
                .collect::<Vec<_>>()
        };
        assert_eq!(sorted([-9.0, 5.0 + 1.5 * error, 5.0, 9.0]), [0, 1, 2, 3]);
        // Intervals that are apart are trusted, which is what makes sorting fast.
        assert_eq!(sorted([-9.0, 5.0 + 2.5 * error, 5.0, 9.0]), [0, 2, 1, 3]);
    }
}
