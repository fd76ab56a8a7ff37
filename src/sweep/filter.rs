//! A floating-point filter: it computes a residual in floats, and trusts the sign only beyond a
//! *tolerance* that bounds the error, derived below. `transform` defines the residual of a demand d
//! and a candidate c in its three forms. The letters here are not the paper's.
//!
//! Each float coordinate v is within κ|v| + η of the true one. In the circle form, |v| stands for
//! |x| + |y| of its site. κ is 32ε, with ε = 2^-52, and `rounding` measures one *floor* η for each
//! axis. So far sites do not blur near ones, nor does a large y blur x. Let k = κ + 16ε, and let
//! e(v) = k|v| + η.
//!
//! - Circle form. Each coordinate of d − c is off by at most E = e(d) + e(c), so with S = |d.x −
//!   c.x| + |d.y − c.y| the residual is off by at most 2E(S + E). Add kr².
//! - Parabola form. Likewise (d.x − c.x)² is off by at most 2E(S + E), with E = e(d.x) + e(c.x) and
//!   S = |d.x − c.x|. Add e(d.y) + e(c.y).
//! - Line form. The product is off by at most e(d.x)|c.x| + e(c.x)|d.x| + e(d.x)e(c.x). Add e(d.y)
//!   + e(c.y).
//!
//! Let F be the sum of the terms' sizes: S² + r², or S² + |d.y| + |c.y|, or |d.x · c.x| + |d.y| +
//! |c.y|. As k stands in for κ, each tolerance has 16εF to spare. The rounding of the residual, r²
//! included, needs less than 4εF of that.
//!
//! Each tolerance exceeds 10^-300, so underflow is immaterial. Sites are clamped to ±`FLOAT_LIMIT`,
//! so nothing overflows, and a site of that size has an infinite tolerance.

use super::span::{BoundingBox, Span};
use super::transform::Form;
use crate::arithmetic::Approx;
use crate::geometry::Xy;

/// The magnitude to which the coordinates of sites are clamped.
pub(super) const FLOAT_LIMIT: f64 = 1e100;
/// The κ of the derivation. The bounds of the transforms stay under it, unless terms cancel.
pub(super) const SITE_ERROR: f64 = 32.0 * f64::EPSILON;
/// The k of the derivation.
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
    /// Whether it is an upper halfplane, whose residual is negated.
    pub flipped: bool,
}

impl Site {
    /// Returns whether the site is so large that it may have been clamped.
    #[inline]
    pub(super) fn is_clamped(&self) -> bool {
        self.x.abs() + self.y.abs() >= FLOAT_LIMIT
    }
}

/// The constants of one sweep's residual and tolerance.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Filter {
    pub form: Form<f64>,
    /// The η of the module's derivation, for each axis. In the circle form they are equal.
    pub(super) floors: Xy<f64>,
}

impl Form<f64> {
    /// Returns the |v| of the derivation for both coordinates of a site.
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
    /// Calls `work` with this filter, in a copy for each form. A loop in it then has no branch on
    /// the form, which would keep it from vector instructions.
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

    /// Computes it for a candidate at (`x`, `y`).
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

    /// Bounds the error of the residual between `site` and any site of the other role in `others`.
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
    fn only_a_clamped_site_has_an_infinite_tolerance() {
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
