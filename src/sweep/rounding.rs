//! Computes the sites in floats, and bounds their errors as the filter needs it.
//!
//! After the transform, a *placement* moves and scales them so that typical ones have about size 1.
//! That changes each residual by a positive factor alone. Coordinates near 10^400, or far from the
//! origin, then filter as well as any. Both maps run in floats with error bounds, and exactly for a
//! site whose bound comes out too wide.

use super::filter::{FLOAT_LIMIT, Filter, LEAST_FLOOR, SITE_ERROR, Site};
use super::span::{larger, smaller};
use super::transform::{Form, Role, Transform};
use crate::arithmetic::{Approx, Scalar};
use crate::geometry::Xy;
use crate::{Instance, Number, parallel};

/// A site that would raise a floor of the filter over this share of a typical size is computed
/// exactly, and then rounded.
const HIGHEST_FLOOR: f64 = 1e-10;
/// Sites are moved only if their median is this many times their spread from 0. A move costs the
/// sites near the median their relative accuracy.
const FAR: i32 = 8;
/// This many sites of each role decide what is typical.
const SAMPLE: usize = 15;

/// The map (x, y) ↦ ((x − origin.x) · scale.x, (y − origin.y − shear · x) · scale.y).
struct Placement<T = Number> {
    origin: Xy<T>,
    shear: T,
    scale: Xy<T>,
}

impl<T: Scalar> Placement<T> {
    #[inline]
    fn apply(&self, site: Xy<T>) -> Xy<T> {
        let Xy { x, y } = site.minus(&self.origin);
        Xy {
            x: x * self.scale.x.clone(),
            y: (y - self.shear.clone() * site.x) * self.scale.y.clone(),
        }
    }
}

/// Returns the sites of all demands and all candidates, in input order, and their filter.
pub(super) fn rounded_sites(
    instance: &Instance,
    transform: &Transform,
) -> (Vec<Site>, Vec<Site>, Filter) {
    let sample = |role, count: usize| -> Vec<Xy> {
        let ids = (0..count).step_by(count.div_ceil(SAMPLE).max(1));
        ids.map(|id| transform.point(instance, role, id)).collect()
    };
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let (demands, candidates) = (sample(Role::Demand, n), sample(Role::Candidate, m));
    let (form, [for_demands, for_candidates]) = match transform.form(instance) {
        Form::Circle(square) => {
            let placements = place_circles(&demands, &square);
            let placed = square * placements[0].scale.x.clone().squared();
            (Form::Circle(Approx::of(&placed).value), placements)
        }
        Form::Line => (Form::Line, place_lines(&demands, &candidates)),
        Form::Parabola => (Form::Parabola, place_parabolas(&demands, &candidates)),
    };
    // One role may be left far smaller than 1, as points are beside lines of which most are steep.
    let typical_size = smaller(
        typical_height(form, &demands, &for_demands),
        typical_height(form, &candidates, &for_candidates),
    );
    let highest = HIGHEST_FLOOR * smaller(typical_size, 1.0);
    let round =
        |role, count, placement| round(instance, transform, form, role, count, placement, highest);
    let ((demands, of_demands), (candidates, of_candidates)) = parallel::join(
        n + m,
        || round(Role::Demand, n, &for_demands),
        || round(Role::Candidate, m, &for_candidates),
    );
    let mut floors = Xy {
        x: larger(of_demands.x, of_candidates.x),
        y: larger(of_demands.y, of_candidates.y),
    };
    if let Form::Circle(_) = form {
        floors.x = larger(floors.x, floors.y);
        floors.y = floors.x;
    }
    (demands, candidates, Filter { form, floors })
}

/// Places demands and candidates so that ℓ stays at y = 0, and the radius becomes about 1.
fn place_circles(demands: &[Xy], radius_squared: &Number) -> [Placement; 2] {
    let (centre, spread) = centre_and_spread(demands.iter().map(|site| site.x.clone()));
    let scale = scale_for(radius_squared, &spread);
    [(); 2].map(|()| Placement {
        origin: Xy::new(centre.clone(), 0),
        shear: Number::ZERO,
        scale: Xy::new(scale.clone(), scale.clone()),
    })
}

/// Places demands and candidates in the parabola form, so that a typical radius becomes about 1.
fn place_parabolas(demands: &[Xy], candidates: &[Xy]) -> [Placement; 2] {
    let (centre, spread) = centre_and_spread(demands.iter().map(|site| site.x.clone()));
    let ys = || demands.iter().chain(candidates).map(|site| site.y.clone());
    let (height, y_spread) = centre_and_spread(ys());
    let scale = scale_for(&y_spread, &spread);
    [(); 2].map(|()| Placement {
        origin: Xy::new(centre.clone(), height.clone()),
        shear: Number::ZERO,
        scale: Xy::new(scale.clone(), scale.clone().squared()),
    })
}

/// Centres and scales demands and candidates in the line form. Moving x for one role is a shear of
/// the other, as d.x · c.x is part of the residual.
fn place_lines(demands: &[Xy], candidates: &[Xy]) -> [Placement; 2] {
    let [(demand_x, demand_scale), (candidate_x, candidate_scale)] =
        [demands, candidates].map(|sites| {
            let (centre, spread) = centre_and_spread(sites.iter().map(|site| site.x.clone()));
            (centre, scale_for(&Number::ZERO, &spread))
        });
    let sheared = |site: &Xy| &site.y - &(&candidate_x * &site.x);
    let (height, _) = centre_and_spread(demands.iter().map(sheared));
    let y_scale = &demand_scale * &candidate_scale;
    [
        Placement {
            origin: Xy::new(demand_x.clone(), height.clone()),
            shear: candidate_x.clone(),
            scale: Xy::new(demand_scale, y_scale.clone()),
        },
        Placement {
            origin: Xy::new(candidate_x.clone(), height + &demand_x * &candidate_x),
            shear: -demand_x,
            scale: Xy::new(candidate_scale, y_scale),
        },
    ]
}

/// Returns what to subtract from some values, and their *spread*: how far they are from their
/// median, as a rule.
fn centre_and_spread(values: impl Iterator<Item = Number> + Clone) -> (Number, Number) {
    let centre = median(values.clone());
    let gaps = values.map(|value| (&value - &centre).abs());
    let spread = median(gaps.filter(|gap| !gap.is_zero()));
    if centre.clone().abs() > &spread * &FAR.into() {
        (centre, spread)
    } else {
        (Number::ZERO, spread)
    }
}

/// Returns the power of ten that brings the root of `square` near 1, or if that is 0, `length`.
fn scale_for(square: &Number, length: &Number) -> Number {
    Number::power_of_ten(match square.is_zero() {
        true => -length.order_of_magnitude(),
        false => -square.order_of_magnitude() / 2,
    })
}

fn median(values: impl Iterator<Item = Number>) -> Number {
    let mut values: Vec<Number> = values.collect();
    values.sort();
    values
        .get(values.len() / 2)
        .cloned()
        .unwrap_or(Number::ZERO)
}

/// Returns the median size in y of some sites once they are placed, apart from those at 0.
fn typical_height(form: Form<f64>, sample: &[Xy], placement: &Placement) -> f64 {
    let mut heights = Vec::new();
    for point in sample {
        let Xy { x, y } = placement.apply(point.clone()).to::<Approx>();
        let site = Site {
            x: x.value,
            y: y.value,
            ..Site::default()
        };
        heights.push(form.sizes(&site).y);
    }
    heights.retain(|&height| height > 0.0);
    heights.sort_by(f64::total_cmp);
    heights.get(heights.len() / 2).copied().unwrap_or(1.0)
}

/// Returns the sites of one role, and the floors that the filter needs for them, up to `highest`.
fn round(
    instance: &Instance,
    transform: &Transform,
    form: Form<f64>,
    role: Role,
    count: usize,
    exact: &Placement,
    highest: f64,
) -> (Vec<Site>, Xy<f64>) {
    let rough_transform = transform.to::<Approx>();
    let rough = Placement {
        origin: exact.origin.to(),
        shear: Approx::of(&exact.shear),
        scale: exact.scale.to(),
    };
    let (mut x_floor, mut y_floor) = (LEAST_FLOOR, LEAST_FLOOR);
    let sites = (0..count).map(|id| {
        let flipped = transform.is_flipped(instance, role, id);
        let Xy { x, y } = rough.apply(rough_transform.point(instance, role, id));
        let site = Site {
            x: x.value,
            y: y.value,
            id: id as u32,
            flipped,
        };
        let sizes = form.sizes(&site);
        let x_excess = x.error - SITE_ERROR * sizes.x;
        let y_excess = y.error - SITE_ERROR * sizes.y;
        if x_excess <= highest && y_excess <= highest && !site.is_clamped() {
            (x_floor, y_floor) = (larger(x_floor, x_excess), larger(y_floor, y_excess));
            return site;
        }
        // One rounding is within κ and the least floor.
        let Xy { x, y } = exact
            .apply(transform.point(instance, role, id))
            .to::<Approx>();
        Site {
            x: x.value.clamp(-FLOAT_LIMIT, FLOAT_LIMIT),
            y: y.value.clamp(-FLOAT_LIMIT, FLOAT_LIMIT),
            ..site
        }
    });
    let sites = sites.collect();
    // The factor allows for the rounding of the excesses.
    let [x, y] = [x_floor, y_floor].map(|floor| floor * 1.001);
    (sites, Xy { x, y })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tests::fixtures::{CASES, disks, lattice, moved, number, owned_sweep};
    use crate::{Point, Problem, Region};

    #[test]
    fn typical_sites_have_size_one_at_any_scale_and_distance() {
        for (case, motion) in CASES[..3].iter().flat_map(|&case| {
            ["1e-200", "1", "1e200"].map(|scale| (case, [scale, "0", "1e230", "1"]))
        }) {
            let instance = moved(&lattice(case, Problem::Cover, 9, 90, 1), motion);
            let owned = owned_sweep(&instance);
            let largest = owned
                .demands
                .iter()
                .chain(&owned.candidates)
                .map(|site| site.x.abs() + site.y.abs())
                .fold(0.0, f64::max);
            assert!(
                (0.5..900.0).contains(&largest),
                "{case:?} {motion:?}: {largest}"
            );
            assert!(owned.filter.floors.x + owned.filter.floors.y < 1e-12);
        }
    }

    #[test]
    fn only_values_that_are_far_for_their_spread_are_moved() {
        let around = |middle: i32| centre_and_spread((middle - 1..=middle + 1).map(Number::from));
        assert_eq!(around(-9), ((-9).into(), 1.into()));
        assert_eq!(around(8), (0.into(), 1.into()));
    }

    #[test]
    fn the_floor_is_that_of_the_worst_site_that_floats_computed() {
        let floor = |shift| {
            let points = [(0, 1), (1, 1), (2, 1), (900_000_000, 1)];
            let instance = moved(&disks(&points, &[(0, 0)], 1), ["1", "0", shift, "1"]);
            owned_sweep(&instance).filter.floors.x
        };
        assert!((1e-12..1e-11).contains(&floor("1000")), "{}", floor("1000"));
        assert!(floor("0") < 1e-130 && floor("1e12") < 1e-130);
    }

    #[test]
    fn sites_beyond_the_range_are_clamped_and_keep_their_signs() {
        let points = [Point::new(0, 0), Point::new(1, 0), Point::new(2, 0)];
        let far =
            ["-1e120", "-1e400"].map(|far| Region::disk(number(far), number(far), 1).unwrap());
        let instance = Instance::new(Problem::Cover, points, far).unwrap();
        assert!(
            owned_sweep(&instance)
                .candidates
                .iter()
                .all(|site| (site.x, site.y) == (-FLOAT_LIMIT, -FLOAT_LIMIT))
        );
    }
}
