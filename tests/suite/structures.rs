//! The public test of a FindMinCost/ResetCost structure.

use diskcover::{Instance, Number};
use diskcover_verify::oracles::SetSystem;
use diskcover_verify::structure::{CostStructure, Mismatch, Sequences};
use diskcover_verify::{Campaign, Variant};

#[derive(Clone, Copy, PartialEq)]
enum Habit {
    None,
    /// Right as long as δ never falls.
    KeepsTheLargerCost,
    /// Right as long as no demand is asked for twice.
    ForgetsDemands,
    SkipsTheLastCandidate,
    Panics,
}

struct Costs {
    habit: Habit,
    system: SetSystem,
    costs: Vec<Number>,
}

impl CostStructure for Costs {
    fn find_min_cost(&mut self, demand: usize) -> Option<Number> {
        let covering = self.system.rows[demand].iter();
        covering
            .map(|&candidate| self.costs[candidate].clone())
            .min()
    }

    fn reset_cost(&mut self, demand: usize, delta: &Number) {
        assert!(
            self.habit != Habit::Panics || self.costs.len() < 2,
            "no room"
        );
        let count = self
            .costs
            .len()
            .saturating_sub(usize::from(self.habit == Habit::SkipsTheLastCandidate));
        for candidate in
            (0..count).filter(|candidate| !self.system.rows[demand].contains(candidate))
        {
            let cost = &Number::from(self.system.weights[candidate].clone()) + delta;
            if self.habit != Habit::KeepsTheLargerCost || cost > self.costs[candidate] {
                self.costs[candidate] = cost;
            }
        }
        if self.habit == Habit::ForgetsDemands {
            self.system.rows[demand].clear();
        }
    }
}

fn mismatch(variant: Variant, sequences: Sequences, habit: Habit) -> Option<Mismatch> {
    let build = |instance: &Instance| {
        let system = SetSystem::new(instance);
        let costs = system.weights.iter().cloned().map(Number::from).collect();
        Costs {
            habit,
            system,
            costs,
        }
    };
    Campaign::new(variant)
        .cases(80)
        .max_size(40)
        .run_structure(sequences, build)
        .unwrap()
}

#[test]
fn each_kind_of_sequence_asks_for_just_what_it_says() {
    // For each habit, whether each kind of sequence exposes it.
    let expected = [
        (Habit::None, [false, false, false]),
        (Habit::KeepsTheLargerCost, [false, false, true]),
        (Habit::ForgetsDemands, [false, true, true]),
        (Habit::SkipsTheLastCandidate, [true, true, true]),
    ];
    for &variant in Variant::ONE_SWEEP {
        for (habit, shows) in expected {
            for (sequences, shows) in [Sequences::Sweep, Sequences::Rising, Sequences::Any]
                .into_iter()
                .zip(shows)
            {
                let found = mismatch(variant, sequences, habit);
                assert_eq!(found.is_some(), shows, "{variant:?} {sequences:?}");
                assert!(found.iter().all(|found| found.operations.len() <= 3));
                assert!(found.is_none_or(|found| found.instance.demand_count()
                    + found.instance.candidate_count()
                    <= 4));
            }
        }
    }
}

#[test]
fn a_panic_is_a_mismatch() {
    let shown = mismatch(Variant::DISKS_COVER, Sequences::Rising, Habit::Panics)
        .unwrap()
        .to_string();
    assert!(
        shown.contains("no room") && shown.ends_with("operations:\nResetCost(0, 0)"),
        "{shown}"
    );
}
