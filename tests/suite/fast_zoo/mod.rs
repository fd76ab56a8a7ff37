mod blocks;
mod bugs;
mod hull;
mod input;
mod kdtree;
mod runs;
mod sweep;

use std::sync::Mutex;
use std::time::Instant;

use bugs::{BUGS, Bug, Specimen, Structure};
use diskcover::Instance;
use diskcover_verify::{Answer, Campaign, Variant, check};
use input::Input;

#[test]
#[ignore = "tuning"]
fn tune() {
    let env = |name: &str, default: &str| std::env::var(name).unwrap_or(default.to_owned());
    let variant = *Variant::ALL
        .iter()
        .find(|v| v.name() == env("V", "disks-cover"))
        .unwrap();
    let held = env("HELD", "0");
    let thorough = env("THOROUGH", "0") == "1";
    let cap: usize = env("CAP", "99999").parse().unwrap();
    let bugs: Vec<Specimen> = BUGS
        .iter()
        .enumerate()
        .filter(|(i, b)| {
            b.needs_over.is_some() == thorough && (held == "2" || (i % 4 == 3) == (held == "1"))
        })
        .map(|(_, b)| *b)
        .collect();
    let mut table = vec![Vec::new(); bugs.len()];
    for seed in env("SEEDS", "1").split(',') {
        let counts = Mutex::new(vec![0; bugs.len()]);
        let campaign = Campaign::new(variant).seed(seed.parse().unwrap());
        let solver = |instance: &Instance| {
            let right = Answer::from(&diskcover::solve(instance).unwrap());
            let input = Input::new(instance);
            for (i, s) in bugs.iter().enumerate() {
                if counts.lock().unwrap()[i] >= cap
                    || s.needs_over > Some(instance.demand_count().max(instance.candidate_count()))
                {
                    continue;
                }
                let t = Instant::now();
                let answer = sweep::solve(s.bug, s.structure, &input);
                if t.elapsed().as_secs() < 10
                    && (answer.weight != right.weight
                        || (answer.selected.is_some()
                            && check(instance, &answer).unwrap().is_some()))
                {
                    counts.lock().unwrap()[i] += 1;
                }
            }
            right
        };
        if thorough {
            std::thread::scope(|scope| {
                for half in 0..2 {
                    let (campaign, solver, counts, bugs) = (&campaign, &solver, &counts, &bugs);
                    scope.spawn(move || {
                        for k in 12..20 {
                            for slot in (half..38).step_by(2) {
                                if bugs
                                    .iter()
                                    .zip(counts.lock().unwrap().iter())
                                    .all(|(b, &c)| c >= cap || b.needs_over > Some((1 << k) + 1))
                                {
                                    continue;
                                }
                                let _ = campaign
                                    .clone()
                                    .thorough(true)
                                    .only_case(1_000_000_000 + 100 * k + slot)
                                    .run(solver);
                            }
                        }
                    });
                }
            });
        } else {
            assert!(campaign.run(solver).unwrap().counterexample.is_none());
        }
        for (row, count) in table.iter_mut().zip(counts.into_inner().unwrap()) {
            row.push(count);
        }
    }
    for (bug, row) in bugs.iter().zip(table) {
        println!("@ {:?} {row:?}", bug.bug);
    }
}
