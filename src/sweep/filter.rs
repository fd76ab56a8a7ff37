//! A floating-point filter: it computes a residual in floats, and trusts the sign only beyond a
//! *tolerance* that bounds the error, derived below. `transform` defines the residual in its two
//! forms, and r is the radius. The letters here are not the paper's.
//!
//! Let M be the size |x| + |y| + 1 of a site. Each float coordinate is within κM of the true one,
//! and k = κ + 32ε, with ε = 2^-52.
//!
//! - Circle form. Each coordinate of d − c is off by at most E = κ(M_d + M_c), so with
//!   S = |d.x − c.x| + |d.y − c.y| the residual is off by at most 2E(S + E). Rounding, r² included,
//!   adds less than 8ε(S² + r²), and S ≤ M_d + M_c. Using k for κ, and adding kr², covers both.
//! - Line form. The sites' errors change the residual by less than 5κM_dM_c, and rounding by less
//!   than 8εM_dM_c. So 5kM_dM_c covers both.
//!
//! Both tolerances exceed 10^-29, so underflow is immaterial. Sites are clamped to ±`FLOAT_LIMIT`,
//! so nothing overflows, and a site of that size has an infinite tolerance.

use crate::arithmetic::Approx;

/// The magnitude to which the coordinates of sites are clamped.
pub(super) const FLOAT_LIMIT: f64 = 1e100;

/// An item in standard form, rounded to floats.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Site {
    pub x: f64,
    pub y: f64,
    /// The index of the item in the instance.
    pub id: u32,
    /// Whether it is an upper halfplane, whose residual is negated.
    pub flipped: bool,
}

impl Site {
    #[inline]
    pub fn size(&self) -> f64 {
        self.x.abs() + self.y.abs() + 1.0
    }
}

/// A closed interval of floats.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Span {
    pub low: f64,
    pub high: f64,
}

/// Returns the larger of two floats. There is no NaN here, and `f64::max` pays for handling it.
#[inline]
pub(crate) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[inline]
pub(crate) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

impl Span {
    pub const EMPTY: Self = Self {
        low: f64::INFINITY,
        high: f64::NEG_INFINITY,
    };

    #[inline]
    pub fn at(value: f64) -> Self {
        Self {
            low: value,
            high: value,
        }
    }

    #[inline]
    pub fn including(self, value: f64) -> Self {
        Self {
            low: smaller(self.low, value),
            high: larger(self.high, value),
        }
    }

    #[inline]
    pub fn plus(self, other: Self) -> Self {
        Self {
            low: self.low + other.low,
            high: self.high + other.high,
        }
    }

    #[inline]
    pub fn widened(self, margin: f64) -> Self {
        Self {
            low: self.low - margin,
            high: self.high + margin,
        }
    }

    #[inline]
    pub fn width(self) -> f64 {
        self.high - self.low
    }

    /// Returns the range of a monotone function over the interval.
    #[inline]
    pub fn map(self, function: impl Fn(f64) -> f64) -> Self {
        Self::at(function(self.low)).including(function(self.high))
    }

    /// Returns the largest distance from `value` to a member.
    #[inline]
    pub fn furthest_from(self, value: f64) -> f64 {
        larger(value - self.low, self.high - value)
    }
}

/// A box around sites of one role.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct BoundingBox {
    pub x: Span,
    pub y: Span,
}

impl BoundingBox {
    pub const EMPTY: Self = Self {
        x: Span::EMPTY,
        y: Span::EMPTY,
    };

    #[inline]
    pub fn including(self, site: &Site) -> Self {
        Self {
            x: self.x.including(site.x),
            y: self.y.including(site.y),
        }
    }

    pub fn joined(self, other: Self) -> Self {
        let join = |own: Span, other: Span| own.including(other.low).including(other.high);
        Self {
            x: join(self.x, other.x),
            y: join(self.y, other.y),
        }
    }

    #[inline]
    pub fn size(&self) -> f64 {
        self.x.furthest_from(0.0) + self.y.furthest_from(0.0) + 1.0
    }
}

/// The constants of one sweep's residual and tolerance.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Filter {
    /// r², or `None` in the line form.
    pub radius_squared: Option<f64>,
    /// The k of the module's derivation.
    relative_error: f64,
}

impl Filter {
    pub(super) fn new(radius_squared: Option<f64>, site_error: f64) -> Self {
        Self {
            radius_squared,
            relative_error: site_error + 32.0 * f64::EPSILON,
        }
    }

    /// Computes the residual in floats.
    #[inline]
    pub fn residual(&self, demand: &Site, candidate: &Site) -> f64 {
        self.residual_at(demand, candidate.x, candidate.y)
    }

    /// Computes it for a candidate at (`x`, `y`).
    #[inline(always)]
    pub fn residual_at(&self, demand: &Site, x: f64, y: f64) -> f64 {
        match self.radius_squared {
            Some(radius_squared) => {
                let (dx, dy) = (demand.x - x, demand.y - y);
                dx * dx + dy * dy - radius_squared
            }
            None if demand.flipped => y + demand.x * x - demand.y,
            None => demand.y - y - demand.x * x,
        }
    }

    /// Bounds the error of the residual between `site` and any site of the other role in `others`.
    #[inline(always)]
    pub fn tolerance(&self, site: &Site, others: &BoundingBox) -> f64 {
        let (own_size, other_size) = (site.size(), others.size());
        if own_size + other_size >= FLOAT_LIMIT {
            return f64::INFINITY;
        }
        match self.radius_squared {
            Some(radius_squared) => {
                let shift = self.relative_error * (own_size + other_size);
                let distance = others.x.furthest_from(site.x) + others.y.furthest_from(site.y);
                2.0 * shift * (distance + shift) + self.relative_error * radius_squared
            }
            None => 5.0 * self.relative_error * own_size * other_size,
        }
    }

    #[inline(always)]
    fn pair_tolerance(&self, demand: &Site, candidate: &Site) -> f64 {
        let alone = BoundingBox {
            x: Span::at(candidate.x),
            y: Span::at(candidate.y),
        };
        self.tolerance(demand, &alone)
    }

    /// Returns an interval that holds the true residual.
    #[inline]
    pub fn residual_bounds(&self, demand: &Site, candidate: &Site) -> Span {
        Span::at(self.residual(demand, candidate)).widened(self.pair_tolerance(demand, candidate))
    }

    /// Returns whether the candidate covers the demand, or `None` if floats cannot tell.
    #[inline(always)]
    pub fn covers(&self, demand: &Site, candidate: &Site) -> Option<bool> {
        let residual = self.residual(demand, candidate);
        (residual.abs() > self.pair_tolerance(demand, candidate)).then_some(residual < 0.0)
    }

    /// Bounds the error of each coordinate.
    #[inline]
    pub fn site_error(&self, site: &Site) -> f64 {
        if site.size() >= FLOAT_LIMIT {
            f64::INFINITY
        } else {
            self.relative_error * site.size()
        }
    }

    #[inline]
    pub fn coordinates(&self, site: &Site) -> (Approx, Approx) {
        let error = self.site_error(site);
        (
            Approx {
                value: site.x,
                error,
            },
            Approx {
                value: site.y,
                error,
            },
        )
    }
}

/// Returns whether all residuals within `bounds` mean covered or all mean missed, or else `None`.
#[inline]
pub(crate) fn certain_cover(bounds: Span) -> Option<bool> {
    if bounds.low > 0.0 {
        Some(false)
    } else {
        (bounds.high < 0.0).then_some(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const SITE: Site = Site {
        x: -3.0,
        y: 5.0,
        id: 0,
        flipped: false,
    };
    const OTHERS: BoundingBox = BoundingBox {
        x: Span {
            low: 2.0,
            high: 7.0,
        },
        y: Span {
            low: -4.0,
            high: -1.0,
        },
    };

    #[test]
    fn the_tolerances_are_those_of_the_derivation() {
        let (circle, line) = (
            Filter {
                radius_squared: Some(6.0),
                relative_error: 0.25,
            },
            Filter {
                radius_squared: None,
                relative_error: 0.25,
            },
        );
        // The sizes are 9 and 12, so E is 5.25, and S is 19.
        assert_eq!(
            circle.tolerance(&SITE, &OTHERS),
            2.0 * 5.25 * (19.0 + 5.25) + 1.5
        );
        assert_eq!(line.tolerance(&SITE, &OTHERS), 5.0 * 0.25 * 9.0 * 12.0);
        assert_eq!(line.site_error(&SITE), 2.25);
        assert_eq!(Filter::new(None, 0.0).relative_error, 32.0 * f64::EPSILON);
    }

    #[test]
    fn only_a_clamped_site_has_an_infinite_tolerance() {
        let (filter, wild) = (
            Filter::new(None, 0.0),
            Site {
                x: FLOAT_LIMIT,
                ..SITE
            },
        );
        assert_eq!(
            [filter.site_error(&wild), filter.tolerance(&wild, &OTHERS)],
            [f64::INFINITY; 2]
        );
        assert_eq!(
            filter.tolerance(&SITE, &OTHERS.joined(OTHERS.including(&wild))),
            f64::INFINITY
        );
        assert!(
            filter
                .tolerance(
                    &Site {
                        x: FLOAT_LIMIT / 2.0,
                        ..SITE
                    },
                    &OTHERS
                )
                .is_finite()
        );
    }

    #[test]
    fn bounds_that_touch_zero_give_no_verdict() {
        let verdicts = [(1.0, 2.0), (0.0, 1.0), (-1.0, 0.0), (-2.0, -1.0)]
            .map(|(low, high)| certain_cover(Span { low, high }));
        assert_eq!(verdicts, [Some(false), None, None, Some(true)]);
    }
}
