//! Sorts the demands from left to right, exactly.

use std::cmp::Ordering;

use super::Frame;

use super::filter::Site;
use crate::{Number, parallel};

/// A fraction that is compared by cross-multiplying, which for short numbers stays in machine
/// integers.
pub(crate) struct Ratio {
    numerator: Number,
    denominator: Number,
}

impl Ratio {
    pub fn new(numerator: Number, denominator: Number) -> Self {
        Self {
            numerator: if denominator.sign().is_lt() {
                -numerator
            } else {
                numerator
            },
            denominator: denominator.abs(),
        }
    }

    fn compare(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

/// By the x of the sites, and by input order where that is equal.
pub(super) fn sort(frame: &Frame, demands: &mut [Site]) {
    let error = |site: &Site| frame.filter.site_error(site);
    parallel::sort_by(demands, |a, b| a.x.total_cmp(&b.x));
    // A cut is certain where every interval before it lies left of every interval after it.
    let mut leftmost_after = vec![f64::INFINITY; demands.len() + 1];
    for (position, site) in demands.iter().enumerate().rev() {
        leftmost_after[position] = leftmost_after[position + 1].min(site.x - error(site));
    }
    let (mut start, mut rightmost) = (0, f64::NEG_INFINITY);
    for end in 1..=demands.len() {
        rightmost = rightmost.max(demands[end - 1].x + error(&demands[end - 1]));
        if end == demands.len() || rightmost < leftmost_after[end] {
            sort_exactly(frame, &mut demands[start..end]);
            start = end;
        }
    }
}

fn sort_exactly(frame: &Frame, demands: &mut [Site]) {
    if demands.len() == 1 {
        return;
    }
    let mut keyed: Vec<_> = demands
        .iter()
        .map(|site| {
            (
                frame.chart.sweep_key(frame.instance, site.id as usize),
                *site,
            )
        })
        .collect();
    // Mostly the keys are all equal, and then the second sort is a single pass.
    keyed.sort_unstable_by_key(|(_, site)| site.id);
    keyed.sort_by(|(first, _), (second, _)| first.compare(second));
    demands
        .iter_mut()
        .zip(keyed)
        .for_each(|(slot, (_, site))| *slot = site);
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
