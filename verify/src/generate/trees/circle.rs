//! This module finds circles that pass through many lattice points, or that miss one by so little
//! that a test in `f64` gets it wrong.

use crate::generate::random::Random;
use crate::generate::scene::{Fit, offset, rich_radius};

#[derive(Clone, Copy, Debug)]
pub(super) struct Circle {
    pub radius: i64,
    /// A lattice point barely outside.
    just_outside: (i64, i64),
    /// This says whether the radius comes from [`rich_radius`], which puts many lattice points on
    /// the circle.
    pub is_rich: bool,
}

/// Whether a test in doubles puts this offset from the centre outside the circle.
fn looks_outside((dx, dy): (i64, i64), radius: i64) -> bool {
    let square = |value: i64| value as f64 * value as f64;
    square(dx) + square(dy) > square(radius)
}

impl Circle {
    /// Draws a circle with a radius of about `most`, and no more.
    pub fn new(most: i64, random: &mut Random) -> Self {
        let most = most.max(1);
        if most > 100 && random.one_in(2) {
            return Self::missing_by_one(most, random);
        }
        // Look for a radius at which doubles put some point of the circle outside it. Below 2^26
        // there is none, as the squares are exact.
        let mut radius = rich_radius(most, random);
        for _ in 0..30 {
            let is_exact_in_doubles = radius < 1 << 26;
            if is_exact_in_doubles
                || (0..10).any(|_| looks_outside(offset(radius, Fit::OnBoundary, random), radius))
            {
                break;
            }
            radius = rich_radius(most, random);
        }
        // With a radius 5k, the step (−4, 3) along the tangent at (3k, 4k) adds only 25 to the
        // squared distance.
        let just_outside = match (radius / 5, radius % 5) {
            (fifth, 0) => (3 * fifth - 4, 4 * fifth + 3),
            _ => (1, radius),
        };
        Self {
            radius,
            just_outside,
            is_rich: true,
        }
    }

    /// Draws a circle with a lattice point at distance² = radius² + 1.
    ///
    /// If ad − bc = ±1, then (ac − bd)² + (ad + bc)² = (ac + bd)² + 1, which gives the point and
    /// the radius. The vectors (a, b) and (c, d) start as (1, 0) and (0, 1). They grow by adding a
    /// multiple of one to the other, which keeps ad − bc = ±1.
    fn missing_by_one(most: i64, random: &mut Random) -> Self {
        let ([mut a, mut b], [mut c, mut d]) = ([1, 0], [0, 1]);
        while (a * a + b * b) < most / 400 {
            let times = random.between(1, 4);
            ([a, b], [c, d]) = ([c + times * a, d + times * b], [a, b]);
        }
        let times = (most - (a * c + b * d)) / (a * a + b * b);
        [c, d] = [c + times * a, d + times * b];
        Self {
            radius: a * c + b * d,
            just_outside: (a * c - b * d, a * d + b * c),
            is_rich: false,
        }
    }

    /// Draws the step from the centre to a point on the circle or just outside it, with dy ≥ 0. It
    /// is mostly one that doubles put on the wrong side, if there is such a point.
    pub fn offset(&self, is_outside: bool, random: &mut Random) -> (i64, i64) {
        for _ in 0..random.pick(&[0, 20, 20, 20]) {
            let (dx, dy) = self.any_offset(is_outside, random);
            if looks_outside((dx, dy), self.radius) != is_outside {
                return (dx, dy);
            }
        }
        self.any_offset(is_outside, random)
    }

    fn any_offset(&self, is_outside: bool, random: &mut Random) -> (i64, i64) {
        if !is_outside {
            return offset(self.radius, Fit::OnBoundary, random);
        }
        let (x, y) = self.just_outside;
        let (dx, dy) = random.pick(&[
            (x, y),
            (x, y),
            (y, x),
            (y, x),
            (1, self.radius),
            (self.radius, 1),
        ]);
        (dx * random.sign(), dy.abs())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn offsets_are_on_the_circle_or_within_25_of_its_square() {
        let random = &mut Random::new(1);
        for most in [1, 7, 101, 5_000, 1_000_000_000, 10i64.pow(18)].repeat(30) {
            let circle = Circle::new(most, random);
            assert!((most / 3..=most).contains(&circle.radius), "{circle:?}");
            let residual = |(dx, dy): (i64, i64)| {
                i128::from(dx).pow(2) + i128::from(dy).pow(2) - i128::from(circle.radius).pow(2)
            };
            assert_eq!(residual(circle.offset(false, random)), 0);
            assert!(
                [1, 25].contains(&residual(circle.offset(true, random))),
                "{circle:?}"
            );
        }
    }
}
