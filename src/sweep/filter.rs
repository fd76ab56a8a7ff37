//! This floating-point filter decides whether a candidate covers a demand, where floats can tell.
//!
//! It computes their *residual* in floats, and trusts the sign only if the residual is further from
//! 0 than a *tolerance*, which bounds its error. The rest of this comment derives the tolerance.
//! The letters here are not the paper's.
//!
//! # The residuals
//!
//! A candidate c covers a demand d if their residual is at most 0. `transform` gives it one of
//! three forms, in which r is the radius of the disks:
//!
//! ```text
//! circle form:    (d.x − c.x)² + (d.y − c.y)² − r²
//! parabola form:  (d.x − c.x)² + d.y − c.y
//! line form:      d.y − c.y − d.x · c.x              (negated if d is flipped)
//! ```
//!
//! The error has two sources. The sites d and c are rounded, and so is each operation on them.
//!
//! # The error of a site
//!
//! Let ε = 2^-52 and κ = 32ε. `rounding` ensures that each float coordinate v is within κ|v| + η of
//! the true one. The *floor* η is the part of the error that does not shrink with v, and `rounding`
//! measures one for each axis. The rest is relative, so the size of a distant site does not widen
//! the bounds of sites near the origin, nor does a large y widen that of x. The circle form alone
//! mixes the axes: there, |v| stands for |x| + |y| of the site, and the two floors are equal.
//!
//! To leave room for the rounding of the operations, the filter uses a larger bound, e(v):
//!
//! ```text
//! k = κ + 16ε
//! e(v) = k|v| + η
//! ```
//!
//! # From the sites to the residual
//!
//! Suppose for now that the operations are exact. If a is off by at most A, and b by at most B,
//! then multiplying out gives three rules:
//!
//! ```text
//! a − b  is off by at most  A + B
//! a · b  is off by at most  A|b| + B|a| + AB
//! a²     is off by at most  2A|a| + A²
//! ```
//!
//! In the circle form, both coordinates of a site have the same bound. So d.x − c.x and d.y − c.y
//! are each off by at most E, below. The errors of their squares add up to at most 2ES + 2E². The
//! term kr² is there because r² is rounded too.
//!
//! ```text
//! E = e(d.x) + e(c.x)
//! S = |d.x − c.x| + |d.y − c.y|
//! tolerance = 2E(S + E) + kr²
//! ```
//!
//! The parabola form has one square. It is off by at most 2ES + E², which is at most 2E(S + E). The
//! last two terms are the error of d.y − c.y.
//!
//! ```text
//! E = e(d.x) + e(c.x)
//! S = |d.x − c.x|
//! tolerance = 2E(S + E) + e(d.y) + e(c.y)
//! ```
//!
//! In the line form, three terms are the error of the product, and two that of d.y − c.y.
//!
//! ```text
//! tolerance = e(d.x)|c.x| + e(c.x)|d.x| + e(d.x)e(c.x) + e(d.y) + e(c.y)
//! ```
//!
//! # The rounding of the operations
//!
//! Let F be the following bound on the sum of the sizes of the residual's terms:
//!
//! ```text
//! circle form:    F = S² + r²
//! parabola form:  F = S² + |d.y| + |c.y|
//! line form:      F = |d.x · c.x| + |d.y| + |c.y|
//! ```
//!
//! The errors of the sites need only κ where the tolerance has k, so each e(v) has 16ε|v| to spare.
//! Then E has at least 16εS to spare, as S is at most the sum of the two |v| in E. Putting these
//! into the formulas leaves each tolerance at least 16εF to spare. That pays for two things:
//!
//! - Rounding the residual needs less than 4εF. Each operation has a relative error of at most ε/2.
//!   A term collects at most five of these, counting that of a squared difference twice. The float
//!   r² starts within 2εr² of the true one, and collects one more.
//! - The tolerance is itself computed with a relative error below 6ε. The filter answers only if
//!   the tolerance is below the size of the residual, and then that error is below 6εF.
//!
//! # Underflow and overflow
//!
//! Each floor is at least `LEAST_FLOOR`, so each tolerance exceeds 10^-300. That is far more than
//! an underflow can lose. Coordinates are clamped to ±`FLOAT_LIMIT`, so nothing overflows. A site
//! of that size may be far from its true place, so its tolerance is infinite.

use super::span::{BoundingBox, Span};
use super::transform::Form;
use crate::arithmetic::Approx;
use crate::geometry::Xy;

/// The magnitude to which the coordinates of sites are clamped.
pub(super) const FLOAT_LIMIT: f64 = 1e100;
/// This is κ, the relative error that a coordinate of a site may have. The error bounds that
/// `rounding` computes stay under it unless terms cancel; any excess goes into the floor, or the
/// site is computed exactly.
pub(super) const SITE_ERROR: f64 = 32.0 * f64::EPSILON;
/// This is k, which is κ with room for the rounding of the operations.
const RELATIVE_ERROR: f64 = SITE_ERROR + 16.0 * f64::EPSILON;
/// The least floor η, which keeps the tolerances clear of underflow.
pub(super) const LEAST_FLOOR: f64 = 1e-140;

/// An item in standard form, rounded to floats.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Site {
    pub x: f64,
    pub y: f64,
    /// The index of the item in the instance.
    pub id: u32,
    /// This says whether the item is an upper halfplane: one that lies above its boundary. In the
    /// line form, the residual of such a demand is negated.
    pub flipped: bool,
}

impl Site {
    /// Returns whether the site is so large that it may have been clamped.
    #[inline]
    pub(super) fn is_clamped(&self) -> bool {
        self.x.abs() + self.y.abs() >= FLOAT_LIMIT
    }
}

/// A filter holds what the residuals and tolerances of one sweep depend on, besides the sites.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Filter {
    pub form: Form<f64>,
    /// These are the floors η of the two axes. In the circle form they are equal.
    pub(super) floors: Xy<f64>,
}

impl Form<f64> {
    /// Returns the size |v| by which the error of each coordinate grows. In the circle form it is
    /// |x| + |y| for both.
    #[inline]
    pub(super) fn sizes(self, site: &Site) -> Xy<f64> {
        let (x, y) = (site.x.abs(), site.y.abs());
        match self {
            Self::Circle(_) => Xy { x: x + y, y: x + y },
            Self::Parabola | Self::Line => Xy { x, y },
        }
    }
}

impl Filter {
    /// Calls `work` with this filter. Once inlined, `work` is compiled separately for each form. A
    /// loop in it then has no branch on the form, which would keep it from being vectorised.
    #[inline(always)]
    pub fn with_known_form<R>(self, work: impl FnOnce(Self) -> R) -> R {
        let with = |form| Self { form, ..self };
        match self.form {
            Form::Circle(radius_squared) => work(with(Form::Circle(radius_squared))),
            Form::Line => work(with(Form::Line)),
            Form::Parabola => work(with(Form::Parabola)),
        }
    }

    /// Computes the residual in floats.
    #[inline]
    pub fn residual(&self, demand: &Site, candidate: &Site) -> f64 {
        self.residual_at(demand, candidate.x, candidate.y)
    }

    /// Computes the residual in floats, for a candidate at (`x`, `y`).
    #[inline(always)]
    pub fn residual_at(&self, demand: &Site, x: f64, y: f64) -> f64 {
        let (dx, dy) = (demand.x - x, demand.y - y);
        match self.form {
            Form::Circle(radius_squared) => dx * dx + dy * dy - radius_squared,
            Form::Parabola => dx * dx + dy,
            Form::Line if demand.flipped => demand.x * x - dy,
            Form::Line => dy - demand.x * x,
        }
    }

    /// Returns a tolerance that holds for `site` paired with any site in the box `others`. Either
    /// `site` is a demand and the box holds candidates, or the reverse.
    ///
    /// The formulas at the top of this file grow with each size and distance, so this takes the
    /// largest that the box allows. In the code, `shift` is E, and `of_ys` is k(|d.y| + |c.y|) +
    /// 2η.
    #[inline(always)]
    pub fn tolerance(&self, site: &Site, others: &BoundingBox) -> f64 {
        let (own_x, other_x) = (site.x.abs(), others.x.furthest_from(0.0));
        let (xs, ys) = (own_x + other_x, site.y.abs() + others.y.furthest_from(0.0));
        if xs + ys >= FLOAT_LIMIT {
            return f64::INFINITY;
        }
        let of_ys = RELATIVE_ERROR * ys + 2.0 * self.floors.y;
        match self.form {
            Form::Circle(radius_squared) => {
                let shift = RELATIVE_ERROR * xs + of_ys;
                let distance = others.x.furthest_from(site.x) + others.y.furthest_from(site.y);
                2.0 * shift * (distance + shift) + RELATIVE_ERROR * radius_squared
            }
            Form::Parabola => {
                let shift = RELATIVE_ERROR * xs + 2.0 * self.floors.x;
                2.0 * shift * (others.x.furthest_from(site.x) + shift) + of_ys
            }
            Form::Line => {
                let own_error = RELATIVE_ERROR * own_x + self.floors.x;
                let other_error = RELATIVE_ERROR * other_x + self.floors.x;
                own_error * other_x + other_error * (own_x + own_error) + of_ys
            }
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

    /// Returns whether the candidate covers the demand, or `None` if floats cannot tell.
    #[inline(always)]
    pub fn covers(&self, demand: &Site, candidate: &Site) -> Option<bool> {
        let residual = self.residual(demand, candidate);
        (residual.abs() > self.pair_tolerance(demand, candidate)).then_some(residual < 0.0)
    }

    /// Returns the coordinates of a site, each with a bound on its error.
    #[inline]
    pub fn coordinates(&self, site: &Site) -> Xy<Approx> {
        if site.is_clamped() {
            return Xy {
                x: Approx::UNKNOWN,
                y: Approx::UNKNOWN,
            };
        }
        let sizes = self.form.sizes(site);
        Xy {
            x: Approx {
                value: site.x,
                error: RELATIVE_ERROR * sizes.x + self.floors.x,
            },
            y: Approx {
                value: site.y,
                error: RELATIVE_ERROR * sizes.y + self.floors.y,
            },
        }
    }
}

/// Returns `Some(true)`, for covered, if all residuals within `bounds` are negative, and
/// `Some(false)`, for missed, if all are positive. Otherwise it returns `None`.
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

    fn filter(form: Form<f64>, x: f64, y: f64) -> Filter {
        let floors = Xy { x, y };
        Filter { form, floors }
    }

    #[test]
    fn the_tolerances_are_those_of_the_derivation() {
        let forms = [Form::Circle(6.0), Form::Parabola, Form::Line];
        // The sizes are 3 and 7 in x, and 5 and 4 in y. The distances are 10 and 9.
        let in_k =
            forms.map(|form| filter(form, 0.0, 0.0).tolerance(&SITE, &OTHERS) / RELATIVE_ERROR);
        let due = [2.0 * 19.0 * 19.0 + 6.0, 2.0 * 10.0 * 10.0 + 9.0, 42.0 + 9.0];
        assert_eq!(in_k.map(f64::round), due);
        let by_floors = forms.map(|form| filter(form, 2.0, 3.0).tolerance(&SITE, &OTHERS));
        let due = [2.0 * 6.0 * 25.0, 2.0 * 4.0 * 14.0 + 6.0, 14.0 + 10.0 + 6.0];
        assert_eq!(by_floors.map(f64::round), due);

        let errors = |form| {
            let Xy { x, y } = filter(form, RELATIVE_ERROR, 2.0 * RELATIVE_ERROR).coordinates(&SITE);
            [x, y].map(|part| part.error / RELATIVE_ERROR)
        };
        assert_eq!(forms.map(errors), [[9.0, 10.0], [4.0, 7.0], [4.0, 7.0]]);
        assert_eq!(RELATIVE_ERROR, 48.0 * f64::EPSILON);
    }

    #[test]
    fn the_tolerance_is_infinite_at_the_float_limit_and_finite_at_half_of_it() {
        let filter = filter(Form::Line, 0.0, 0.0);
        let [wild, tame] = [FLOAT_LIMIT, FLOAT_LIMIT / 2.0].map(|x| Site { x, ..SITE });
        let errors = |site: &Site| {
            [
                filter.coordinates(site).y.error,
                filter.tolerance(site, &OTHERS),
                filter.tolerance(&SITE, &OTHERS.joined(OTHERS.including(site))),
            ]
        };
        assert_eq!(errors(&wild), [f64::INFINITY; 3]);
        assert_eq!(errors(&tame).map(f64::is_finite), [true; 3]);
    }

    #[test]
    fn bounds_that_touch_zero_give_no_verdict() {
        let verdicts = [(1.0, 2.0), (0.0, 1.0), (-1.0, 0.0), (-2.0, -1.0)]
            .map(|(low, high)| certain_cover(Span { low, high }));
        assert_eq!(verdicts, [Some(false), None, None, Some(true)]);
    }
}
