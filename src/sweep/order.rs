//! Sorts the demands from left to right, exactly.

use std::cmp::Ordering;

use super::Frame;

use super::filter::Site;
use crate::{Number, parallel};

/// A fraction that is compared by cross-multiplying, which for short numbers stays in machine integers.
pub(crate) struct Ratio {
    numerator: Number,
    denominator: Number,
}

impl Ratio {
    pub fn new(numerator: Number, denominator: Number) -> Self {
        Self {
            numerator: if denominator.sign().is_lt() { -numerator } else { numerator },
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
    let mut keyed: Vec<_> =
        demands.iter().map(|site| (frame.chart.sweep_key(frame.instance, site.id as usize), *site)).collect();
    // Mostly the keys are all equal, and then the second sort is a single pass.
    keyed.sort_unstable_by_key(|(_, site)| site.id);
    keyed.sort_by(|(first, _), (second, _)| first.compare(second));
    demands.iter_mut().zip(keyed).for_each(|(slot, (_, site))| *slot = site);
}
