//! Finds the line ℓ of the paper, in any direction, or a few points that rule it out.
//!
//! One pass over the points tries a direction. If it fails, it gives an *inversion*: two points in
//! the wrong order, which rule out all slopes from some bound on. The next try is the simplest
//! slope that is left. No pair comes up twice, and each is a vertex of the convex hull of all
//! differences, so there are O(n + m) passes. As a rule there are a few, as in Newton's method.

use rug::{Integer, Rational};

use super::Xy;
use crate::arithmetic::Approx;
use crate::{Number, parallel};

/// The line `up · p = offset`, with one set on or above it and the other on or below.
#[derive(Clone, Debug)]
pub(crate) struct Separator {
    pub up: Xy,
    pub offset: Number,
}

/// A few points that no line separates, as indices into the two sets. Each of them is needed.
#[derive(Debug, Default)]
pub(crate) struct Witness {
    pub above: Vec<usize>,
    pub below: Vec<usize>,
}

/// A point of `above` that lies lower than a point of `below`, as their indices.
type Inversion = (usize, usize);

/// Finds a line with `above` on or above it and `below` on or below. It prefers a horizontal one,
/// then a vertical one, then a slope with small terms.
pub(crate) fn separate(above: &[Xy], below: &[Xy]) -> Result<Separator, Witness> {
    search(above, below).map_err(|inversions| minimise(above, below, &inversions))
}

fn search(above: &[Xy], below: &[Xy]) -> Result<Separator, Vec<Inversion>> {
    // Step 1: the four axis directions.
    let mut inversions = Vec::new();
    for up in Xy::axes() {
        match try_direction(above, below, up) {
            Ok(separator) => return Ok(separator),
            Err(inversion) => inversions.push(inversion),
        }
    }
    // Step 2: all slopes, with `above` over the line and then under it.
    for (axis, upright) in [true, false].into_iter().enumerate() {
        let mut inversion = inversions[axis];
        let mut slopes = Slopes::default();
        loop {
            let gap = above[inversion.0].minus(&below[inversion.1]);
            slopes.narrow(&gap, upright, inversion);
            let Some(slope) = slopes.simplest() else {
                break;
            };
            let (rise, run) = slope.into_numer_denom();
            let up = Xy::new(Rational::from(run), Rational::from(rise)).perpendicular();
            match try_direction(above, below, if upright { up } else { up.reversed() }) {
                Ok(separator) => return Ok(separator),
                Err(next) => inversion = next,
            }
        }
        // The inversions before these are no longer needed to rule anything out.
        inversions.push(inversion);
        for bound in [slopes.least, slopes.most].into_iter().flatten() {
            inversions.push(bound.inversion);
        }
    }
    Err(inversions)
}

fn try_direction(above: &[Xy], below: &[Xy], up: Xy) -> Result<Separator, Inversion> {
    let down = up.reversed();
    let (lowest, highest) = parallel::join(
        above.len() + below.len(),
        || furthest(above, &down),
        || furthest(below, &up),
    );
    let offset = match (lowest, highest) {
        (Some(lowest), Some(highest)) => {
            let (most, least) = (up.dot(&above[lowest]), up.dot(&below[highest]));
            if most < least {
                return Err((lowest, highest));
            }
            Number::ZERO.clamp(least, most)
        }
        (Some(lowest), None) => up.dot(&above[lowest]),
        (None, Some(highest)) => up.dot(&below[highest]),
        (None, None) => Number::ZERO,
    };
    Ok(Separator { up, offset })
}

/// Returns the first point that lies furthest in `direction`.
pub(super) fn furthest(points: &[Xy], direction: &Xy) -> Option<usize> {
    let rough = direction.to::<Approx>();
    let (mut best, mut record) = (0, rough.dot(&points.first()?.to()));
    for (index, point) in points.iter().enumerate() {
        let reach = rough.dot(&point.to());
        let lead = (reach - record)
            .sign()
            .unwrap_or_else(|| direction.dot(point).cmp(&direction.dot(&points[best])));
        if lead.is_gt() {
            (best, record) = (index, reach);
        }
    }
    Some(best)
}

/// The closed interval of slopes that no inversion has ruled out.
#[derive(Default)]
struct Slopes {
    least: Option<Bound>,
    most: Option<Bound>,
    is_empty: bool,
}

struct Bound {
    slope: Rational,
    inversion: Inversion,
}

impl Slopes {
    /// Keeps the slopes under which the inversion's `gap` points to the proper side.
    fn narrow(&mut self, gap: &Xy, upright: bool, inversion: Inversion) {
        if gap.x.is_zero() {
            self.is_empty = true;
            return;
        }
        let slope = (&gap.y / &gap.x).to_rational();
        if gap.x.sign().is_gt() == upright {
            self.most = Some(Bound { slope, inversion });
        } else {
            self.least = Some(Bound { slope, inversion });
        }
        if let (Some(least), Some(most)) = (&self.least, &self.most) {
            self.is_empty = least.slope > most.slope;
        }
    }

    fn simplest(&self) -> Option<Rational> {
        if self.is_empty {
            return None;
        }
        let slope = |bound: &Option<Bound>| bound.as_ref().map(|bound| bound.slope.clone());
        // Slope 0 is ruled out first.
        simplest_slope(slope(&self.least), slope(&self.most))
    }
}

/// Finds the slope with the smallest terms in a closed interval that does not hold 0. An end that
/// is `None` is infinite.
pub(super) fn simplest_slope(least: Option<Rational>, most: Option<Rational>) -> Option<Rational> {
    match least {
        Some(least) if least.is_positive() => Some(simplest_between(least, most)),
        _ => Some(-simplest_between(-most?, least.map(|least| -least))),
    }
}

/// Finds the fraction with the smallest terms in a positive closed interval, by continued
/// fractions. All steps are on integers, as rationals would take a greatest common divisor in each.
fn simplest_between(least: Rational, most: Option<Rational>) -> Rational {
    // Pairs of a numerator and a denominator. 1/0 is no bound.
    let mut least = least.into_numer_denom();
    let mut most = most.map_or((1.into(), 0.into()), Rational::into_numer_denom);
    let mut terms: Vec<Integer> = Vec::new();
    let last = loop {
        let (floor, least_rest): (Integer, Integer) = least.0.div_rem_ref(&least.1).into();
        if least_rest.is_zero() {
            break floor;
        }
        let most_rest = most.0 - &floor * &most.1;
        if most_rest >= most.1 {
            break floor + 1;
        }
        // Both have this whole part. The reciprocals of the rests are in the other order.
        (least, most) = ((most.1, most_rest), (least.1, least_rest));
        terms.push(floor);
    };
    let (mut numerator, mut denominator) = (last, Integer::from(1));
    for term in terms.into_iter().rev() {
        denominator += &term * &numerator;
        std::mem::swap(&mut numerator, &mut denominator);
    }
    Rational::from((numerator, denominator))
}

/// Drops each point without which the rest still cannot be separated.
fn minimise(above: &[Xy], below: &[Xy], inversions: &[Inversion]) -> Witness {
    let mut kept = Witness::default();
    for &(high, low) in inversions {
        kept.above.push(high);
        kept.below.push(low);
    }
    let are_separable =
        |high: &[usize], low: &[usize]| search(&picked(above, high), &picked(below, low)).is_ok();
    drop_needless(&mut kept.above, |rest| are_separable(rest, &kept.below));
    drop_needless(&mut kept.below, |rest| are_separable(&kept.above, rest));
    kept
}

fn picked(points: &[Xy], indices: &[usize]) -> Vec<Xy> {
    indices.iter().map(|&index| points[index].clone()).collect()
}

fn drop_needless(indices: &mut Vec<usize>, are_separable: impl Fn(&[usize]) -> bool) {
    indices.sort_unstable();
    indices.dedup();
    for position in (0..indices.len()).rev() {
        let index = indices.remove(position);
        if are_separable(indices) {
            indices.insert(position, index);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_simplest_fraction_is_that_of_a_search_by_denominators() {
        let fractions = || (1..14).flat_map(|q| (1..40).map(move |p| Rational::from((p, q))));
        for least in fractions().step_by(7) {
            assert_eq!(simplest_between(least.clone(), None), least.clone().ceil());
            for most in fractions().step_by(5).filter(|most| *most >= least) {
                let first = fractions().find(|slope| least <= *slope && *slope <= most);
                assert_eq!(Some(simplest_between(least.clone(), Some(most))), first);
            }
        }
    }
}
