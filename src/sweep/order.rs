//! Sorts the demands from left to right, exactly.

use super::Frame;
use super::chart::Role;
use super::filter::Site;
use crate::parallel;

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
            demands[start..end].sort_by_cached_key(|site| (frame.exact_site(Role::Demand, site).x, site.id));
            start = end;
        }
    }
}
