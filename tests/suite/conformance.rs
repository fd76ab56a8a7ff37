use diskcover::{Case, Engine, Options, solve_with};
use diskcover_tests::conformance;
use diskcover_verify::{Family, Variant};

use crate::common::{claims, generate};

#[test]
fn every_engine_conforms_on_every_family_and_variant() {
    for &variant in Variant::ALL {
        for family in Family::traps() {
            for (seed, size) in [(1, 2), (2, 5), (3, 8), (4, 12)] {
                let claims = claims(|claims| {
                    (claims.any_direction, claims.rationals) = (seed % 2 == 0, seed > 2)
                });
                conformance::check(&family.generate(variant, size, seed, &claims).unwrap());
            }
        }
    }
}

#[test]
fn the_cutting_conforms_where_it_has_three_levels_and_clears_lists() {
    for &variant in Variant::ALL {
        let size = if variant == Variant::HALFPLANES_COVER {
            24
        } else {
            60
        };
        for family in ["uniform", "lattice", "many-runs", "equal-x"] {
            let solutions = conformance::check(&generate(family, variant, size, 1));
            let cuttings: Vec<_> = solutions
                .iter()
                .filter_map(|solution| solution.stats().cutting.as_ref())
                .collect();
            if family != "lattice" || variant.case() == Case::SeparableDisks {
                assert!(
                    cuttings
                        .iter()
                        .any(|cutting| cutting.levels.len() >= 3 && cutting.cleared > 0),
                    "{variant:?} {family}"
                );
            }
        }
    }
}

fn growth_within_the_bound(small: usize, large: usize) {
    for family in ["dense", "corridor", "priced", "rim", "scatter"] {
        let [before, after] = [small, large].map(|size| {
            let solution = solve_with(
                &generate(family, Variant::DISKS_COVER, size, 1),
                &Options::new(Engine::Cutting),
            )
            .unwrap();
            let (cutting, m) = (solution.stats().cutting.as_ref().unwrap(), size as f64);
            assert!(
                cutting.total_conflicts <= (6 * size * cutting.r) as u64
                    && cutting.max_children <= 64,
                "{family}: {cutting:?}"
            );
            solution.stats().operations as f64 / (m * m.sqrt() * m.log2().powi(2))
        });
        assert!(after <= 1.25 * before, "{family}: {before} to {after}");
    }
}

#[test]
fn the_cutting_grows_within_the_papers_bound() {
    growth_within_the_bound(1_024, 4_096);
}

#[test]
#[ignore = "deep tier"]
fn the_cutting_grows_within_the_papers_bound_to_16384() {
    growth_within_the_bound(1_024, 16_384);
}
