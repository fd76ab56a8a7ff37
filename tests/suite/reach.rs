//! What the cases reach, and that the measure of it is right.

use diskcover::Instance;
use diskcover_tests::reach::{Quantity, Reach};
use diskcover_verify::{Campaign, Family, Variant};

use crate::common::parse;

fn reach_of(instance: &Instance, quantity: Quantity) -> usize {
    let reach = Reach::of_case(Variant::LOWER_COVER, instance);
    reach.largest.get(&quantity).copied().unwrap_or(0)
}

#[test]
fn only_what_decides_the_answer_is_counted() {
    // The first halfplane misses only the top of five points in a concave chain.
    let chain = |weight| {
        let points = "-2 -4\n-1 -1\n0 1\n1 -1\n2 -4";
        parse(&format!(
            "halfplanes-cover 5 2\n{points}\n0 1 0 {weight}\n0 1 1 5"
        ))
    };
    assert_eq!(reach_of(&chain(4), Quantity::UpperHullOfDemands), 2);
    assert_eq!(reach_of(&chain(5), Quantity::UpperHullOfDemands), 0);
    assert_eq!(reach_of(&chain(4), Quantity::LighterRivals), 1);

    // The first has three runs. Its middle one is needed, unless the last halfplane is as good.
    let comb = |weight| {
        let points = "-4 0\n-3 0\n-2 1\n0 0\n2 1\n3 0\n4 0";
        let halfplanes = format!("0 1 0 1\n1 1 -1 1\n-1 1 -1 1\n0 1 1 {weight}");
        parse(&format!("halfplanes-cover 7 4\n{points}\n{halfplanes}"))
    };
    assert_eq!(reach_of(&comb(4), Quantity::LongerRuns), 2);
    assert_eq!(reach_of(&comb(4), Quantity::EarlierRuns), 1);
    assert_eq!(reach_of(&comb(3), Quantity::LongerRuns), 0);
}

#[test]
fn spotlight_reaches_far_where_the_other_families_do_not() {
    use Quantity::*;
    let (family, size) = (Family::named("spotlight").unwrap(), 600);
    for &variant in Variant::ALL {
        let mut campaign = Campaign::new(variant).families(vec![family]).cases(400);
        let mut floors = vec![(LighterAnchors, 8), (WiderAnchors, 8)];
        if Variant::ONE_SWEEP.contains(&variant) {
            campaign = campaign.max_size(size);
            floors = vec![
                (DepthOfDemand, 24),
                (DepthOfCandidate, 24),
                (EqualDeltas, 65),
            ];
            for quantity in [
                UpperHullOfDemands,
                UpperHullOfCandidates,
                EarlierRuns,
                LaterRuns,
                LongerRuns,
            ] {
                floors.push((quantity, size / 6));
            }
        }
        let reach = Reach::of(variant, &campaign).largest;
        for (quantity, floor) in floors {
            assert!(
                reach[&quantity] >= floor,
                "{variant:?} {quantity:?}: {reach:?}"
            );
        }
        assert!(
            reach.get(&Directions).is_none_or(|&count| count >= 8),
            "{reach:?}"
        );
    }
}
