use diskcover::{Case, Options, solve, solve_with};
use diskcover_verify::oracles::{SetSystem, lp_bound};
use diskcover_verify::{Claims, Family, Variant};

use crate::common::{PATIENCE, claims, generate, parse};

#[test]
fn most_instances_are_feasible_need_several_candidates_and_have_split_runs() {
    for &variant in Variant::ALL {
        let (mut total, mut feasible, mut several, mut split) = (0, 0, 0, 0);
        for (family, seed) in Family::traps()
            .into_iter()
            .flat_map(|family| (0..10).map(move |seed| (family, seed)))
        {
            let instance = family
                .generate(variant, 14, seed, &Claims::default())
                .unwrap();
            let (solution, system) = (
                solve_with(&instance, &Options::default().trace(true)).unwrap(),
                SetSystem::new(&instance),
            );
            let has_split_run = |order: &[usize], candidate| {
                let reached: Vec<bool> = order
                    .iter()
                    .map(|&demand| system.rows[demand].contains(&candidate))
                    .collect();
                reached.chunk_by(|a, b| a == b).filter(|run| run[0]).count() > 1
            };
            total += 1;
            feasible += usize::from(solution.weight().is_some());
            several += usize::from(solution.selected().len() > 1);
            split += usize::from(solution.trace().is_some_and(|trace| {
                (0..system.weights.len()).any(|j| has_split_run(&trace.order, j))
            }));
        }
        let has_order = variant.case() != Case::GeneralHalfplanes;
        assert!(
            feasible * 5 > total * 4
                && several * 3 > total * 2
                && (split * 2 > total || !has_order),
            "{variant:?}: {feasible} {several} {split} of {total}"
        );
    }
}

#[test]
fn each_claim_can_refuse() {
    let strict = claims(|claims| {
        (
            claims.max_coordinate,
            claims.max_weight,
            claims.positive_weights,
        ) = (9, 9, true);
        (claims.general_position, claims.feasible, claims.non_empty) = (true, true, true);
    });
    assert!(strict.admit(Variant::DISKS_COVER, &parse("1 1 5;0 1;0 -1 3")));
    let refused = [
        "1 1 10;0 1;0 -1 3",
        "1 1 5;0 1;0 -1 10",
        "1 1 5;0 1;0 -1 0",
        "1 1 5;0 1/2;0 -1 3",
        "1 1 1;0 1;0 -1 3",
        "0 0 1",
        "1 1 2;0 1;0 -1 3",
        "1 1 5;0 0;0 -1 3",
        "2 1 5;0 1;0 2;0 -1 3",
        "1 1 5;0 -1;0 1 3",
        "disks-hit 1 1 5;0 1 3;0 -1",
    ];
    for text in refused {
        assert!(!strict.admit(Variant::DISKS_COVER, &parse(text)), "{text}");
    }
}

#[test]
fn the_named_traps_are_set() {
    let often = |family, is_set: &dyn Fn(&diskcover::Instance) -> bool| {
        let count = (0..20)
            .filter(|&seed| is_set(&generate(family, Variant::DISKS_COVER, 12, seed)))
            .count();
        assert!(count >= 15, "{family}: {count}");
    };
    let optimum = |instance: &_| solve(instance).unwrap().weight().cloned();
    often("fractional-lp", &|instance| {
        lp_bound(&SetSystem::new(instance), PATIENCE) < optimum(instance)
    });
    often("long-sums", &|instance| {
        optimum(instance) > Some((1i64 << 32).into())
    });
    often("infeasible", &|instance| optimum(instance).is_none());
    often("empty", &|instance| {
        instance.demand_count() * instance.candidate_count() == 0
    });
}

#[test]
fn large_instances_in_general_position_stay_large_and_feasible() {
    let claims = claims(|claims| (claims.general_position, claims.feasible) = (true, true));
    let instance = Family::named("shuffled")
        .unwrap()
        .generate(Variant::DISKS_COVER, 20_000, 1, &claims)
        .unwrap();
    assert!(claims.admit(Variant::DISKS_COVER, &instance) && instance.demand_count() > 10_000);
}
