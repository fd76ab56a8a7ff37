//! Computes the sites in floats, with one bound on the error of all.
//!
//! After the transform, a *placement* moves and scales them so that typical ones have size 1. That
//! changes each residual by a positive factor alone. Coordinates near 10^400, or far from the
//! origin, then filter as well as any. Both maps run in floats with error bounds, and exactly for a
//! site whose bound comes out too wide.

use super::filter::{FLOAT_LIMIT, Filter, Site};
use super::transform::{Role, Transform};
use crate::arithmetic::{Approx, Scalar};
use crate::geometry::Xy;
use crate::{Instance, Number, parallel};

/// A site whose relative error in floats is over this is computed exactly, and then rounded.
const MOST_RELATIVE_ERROR: f64 = 1e-10;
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
    let radius_squared = transform.radius_squared(instance);
    let [for_demands, for_candidates] = match &radius_squared {
        Some(radius_squared) => place_circles(&demands, radius_squared),
        None => place_lines(&demands, &candidates),
    };
    let radius_squared = radius_squared
        .map(|square| Approx::of(&(square * for_demands.scale.x.clone().squared())).value);
    let ((demands, demand_error), (candidates, candidate_error)) = parallel::join(
        n + m,
        || round(instance, transform, Role::Demand, n, &for_demands),
        || round(instance, transform, Role::Candidate, m, &for_candidates),
    );
    (
        demands,
        candidates,
        Filter::new(radius_squared, demand_error.max(candidate_error)),
    )
}

/// Places demands and candidates so that ℓ stays at y = 0, and the radius becomes about 1.
fn place_circles(demands: &[Xy], radius_squared: &Number) -> [Placement; 2] {
    let (centre, spread_scale) = centre_and_scale(demands);
    let scale = match radius_squared.is_zero() {
        true => spread_scale,
        false => Number::power_of_ten(-radius_squared.order_of_magnitude() / 2),
    };
    [(); 2].map(|()| Placement {
        origin: Xy::new(centre.clone(), 0),
        shear: Number::ZERO,
        scale: Xy::new(scale.clone(), scale.clone()),
    })
}

/// Centres and scales demands and candidates in the line form. Moving x for one role is a shear of
/// the other, as d.x · c.x is part of the residual.
fn place_lines(demands: &[Xy], candidates: &[Xy]) -> [Placement; 2] {
    let (demand_x, demand_scale) = centre_and_scale(demands);
    let (candidate_x, candidate_scale) = centre_and_scale(candidates);
    let height = median(
        demands
            .iter()
            .map(|site| &site.y - &(&candidate_x * &site.x)),
    );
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

fn centre_and_scale(sites: &[Xy]) -> (Number, Number) {
    let centre = median(sites.iter().map(|site| site.x.clone()));
    let spread = median(
        sites
            .iter()
            .map(|site| (&site.x - &centre).abs())
            .filter(|gap| !gap.is_zero()),
    );
    (centre, Number::power_of_ten(-spread.order_of_magnitude()))
}

fn median(values: impl Iterator<Item = Number>) -> Number {
    let mut values: Vec<Number> = values.collect();
    values.sort();
    values
        .get(values.len() / 2)
        .cloned()
        .unwrap_or(Number::ZERO)
}

/// Returns the sites of one role, and the largest error of a coordinate relative to its site's
/// size.
fn round(
    instance: &Instance,
    transform: &Transform,
    role: Role,
    count: usize,
    exact: &Placement,
) -> (Vec<Site>, f64) {
    let rough_transform = transform.to::<Approx>();
    let rough = Placement {
        origin: exact.origin.to(),
        shear: Approx::of(&exact.shear),
        scale: exact.scale.to(),
    };
    let mut relative_error: f64 = 4.0 * f64::EPSILON;
    let sites = (0..count).map(|id| {
        let flipped = transform.is_flipped(instance, role, id);
        let Xy { x, y } = rough.apply(rough_transform.point(instance, role, id));
        let site = Site {
            x: x.value,
            y: y.value,
            id: id as u32,
            flipped,
        };
        let error = (x.error + y.error) / site.size();
        if error <= MOST_RELATIVE_ERROR && site.size() < FLOAT_LIMIT {
            relative_error = relative_error.max(error);
            return site;
        }
        let Xy { x, y } = exact
            .apply(transform.point(instance, role, id))
            .to::<Approx>();
        Site {
            x: x.value.clamp(-FLOAT_LIMIT, FLOAT_LIMIT),
            y: y.value.clamp(-FLOAT_LIMIT, FLOAT_LIMIT),
            ..site
        }
    });
    (sites.collect(), relative_error)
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
                .map(Site::size)
                .fold(0.0, f64::max);
            assert!(
                (1.5..900.0).contains(&largest),
                "{case:?} {motion:?}: {largest}"
            );
            assert!(owned.filter.site_error(&Site::default()) < 1e-13);
        }
    }

    #[test]
    fn the_scale_follows_the_spread_and_not_the_distance() {
        let sites = [1_000_000, 1_000_001, 1_000_002].map(|x| Xy::new(x, 0));
        assert_eq!(centre_and_scale(&sites), (1_000_001.into(), 1.into()));
    }

    #[test]
    fn the_accuracy_is_that_of_the_worst_site_that_floats_computed() {
        let relative_error = |shift| {
            let instance = moved(
                &disks(&[(0, 1), (900, 1), (901, 1)], &[(0, 0)], 1),
                ["1", "0", shift, "1"],
            );
            owned_sweep(&instance).filter.site_error(&Site::default())
        };
        assert!(
            (1e-12..1e-11).contains(&relative_error("1000")),
            "{}",
            relative_error("1000")
        );
        assert!(relative_error("1e9") < 1e-12, "{}", relative_error("1e9"));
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
