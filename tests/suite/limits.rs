//! No right solver is blamed for a case outside the limits that the manual promises.

use diskcover::{Instance, Options, solve_with};
use diskcover_verify::{Answer, Campaign, Claims, Family, Size, Variant};

use crate::common::claims;

fn various_claims() -> [Claims; 7] {
    let ranges = |coordinate: i64, weight: i64| {
        claims(|claims| (claims.max_coordinate, claims.max_weight) = (coordinate, weight))
    };
    [
        Claims::default(),
        ranges(2, 1),
        ranges(30_000, 100),
        ranges(10i64.pow(18), 10i64.pow(18)),
        claims(|claims| {
            (
                claims.max_coordinate,
                claims.max_weight,
                claims.positive_weights,
            ) = (3, 1, true)
        }),
        claims(|claims| {
            (claims.general_position, claims.feasible, claims.non_empty) = (true, true, true)
        }),
        claims(|claims| {
            (
                claims.any_direction,
                claims.rationals,
                claims.max_coordinate,
            ) = (true, true, 1_000)
        }),
    ]
}

/// Runs a campaign whose solver is right within the claims and the size, and crashes outside.
fn assert_keeps_limits(campaign: Campaign, variant: Variant, claims: &Claims, size: usize) {
    let campaign = campaign.claims(claims.clone()).max_size(size).shrink(false);
    let report = campaign.run(|instance: &Instance| {
        let Size {
            demands,
            candidates,
            ..
        } = Size::of(instance);
        assert!(demands.max(candidates) <= size && claims.admit(variant, instance));
        Answer::from(&solve_with(instance, &Options::default().strip(true)).unwrap())
    });
    let report = report.unwrap_or_else(|error| panic!("{variant:?} {claims:?}: {error}"));
    assert!(report.counterexample.is_none(), "{claims:?} {report:?}");
}

/// `bench` and the climb run these instances.
fn assert_families_keep_limits(families: &[Family], variant: Variant, size: usize) {
    let claims = Claims::default();
    for family in families {
        let instance = family
            .generate_within_limits(variant, size, 1, &claims)
            .unwrap();
        assert!(
            claims.admit(variant, &instance),
            "{family:?} {variant:?} {size}"
        );
    }
}

#[test]
fn every_trap_keeps_to_every_claim() {
    for claims in various_claims() {
        for &variant in Variant::WITH_STRIPS {
            for family in Family::traps() {
                for size in [1, 2, 7, 25] {
                    let instance = family
                        .generate(variant, size, size as u64, &claims)
                        .unwrap();
                    assert!(claims.admit(variant, &instance), "{claims:?} {instance:?}");
                }
            }
        }
    }
}

#[test]
fn every_variation_keeps_to_every_claim() {
    for (seed, claims) in (0..).zip(various_claims()) {
        for &variant in Variant::WITH_STRIPS {
            let campaign = Campaign::new(variant).families(Family::traps());
            assert_keeps_limits(campaign.seed(seed).cases(250), variant, &claims, 24);
        }
    }
}

#[test]
fn every_family_keeps_the_default_limits_in_a_campaign() {
    for &variant in Variant::ONE_SWEEP {
        let campaign = Campaign::new(variant).families(Family::ALL.to_vec());
        assert_keeps_limits(campaign.cases(200), variant, &Claims::default(), 500);
    }
}

#[test]
fn every_family_keeps_the_default_limits_as_it_grows() {
    for &variant in Variant::ALL {
        for size in [1, 64, 2_048] {
            assert_families_keep_limits(Family::ALL, variant, size);
        }
        assert_families_keep_limits(&Family::benchmarks(variant), variant, 16_384);
    }
    // This is the instance that has to be scaled.
    let (corridor, claims) = (Family::named("corridor").unwrap(), Claims::default());
    let unscaled = corridor.generate(Variant::DISKS_COVER, 16_384, 1, &claims);
    assert!(!claims.admit(Variant::DISKS_COVER, &unscaled.unwrap()));
}

/// Above 10^7 pairs, general position comes from parity, and `Claims::admit` does not test it.
#[test]
fn a_large_case_in_general_position_keeps_its_halfplanes_off_its_points() {
    let claims = claims(|claims| claims.general_position = true);
    for name in ["chain", "rivals", "crowd", "spotlight", "uniform"] {
        let family = Family::named(name).unwrap();
        let instance = family.generate(Variant::LOWER_COVER, 4_000, 1, &claims);
        let instance = instance.unwrap();
        assert!(instance.candidate_count() > 100, "{name}");
        let geometry = diskcover_verify::probe::Geometry::new(&instance);
        for candidate in (0..instance.candidate_count()).step_by(50) {
            let mut demands = 0..instance.demand_count();
            assert!(demands.all(|demand| geometry.residual(demand, candidate) != 0));
        }
    }
}

#[test]
#[ignore = "deep tier"]
fn every_family_keeps_the_default_limits_at_the_largest_sizes() {
    for &variant in Variant::ALL {
        for size in [65_536, 524_289] {
            assert_families_keep_limits(Family::ALL, variant, size);
        }
    }
}
