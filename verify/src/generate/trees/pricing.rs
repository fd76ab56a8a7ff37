//! Weights under which every candidate matters.
//!
//! Each demand gets a price, and a candidate weighs what its dearest run is worth, plus a little.
//! So all are nearly tight, as in a dual solution. A solver that lets a candidate cover one demand
//! too many gains a whole price, and is too low. One that overlooks a candidate of the one optimal
//! cover must take a rival that is a few units dearer, and is too high.

use std::ops::Range;

use crate::Claims;
use crate::generate::draft::Draft;
use crate::generate::random::Random;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pricing {
    /// The heaviest candidate of a tile weighs about this.
    pub heaviest: i64,
    /// Each run costs up to this much more than it is worth, which makes one cover the best.
    pub run_charge: i64,
    /// Of the *rivals*, which share their dearest run, all but one are dearer by 1 up to this.
    pub rival_charge: i64,
    /// Prices differ by up to this factor.
    pub unevenness: i64,
}

/// A candidate's dearest run, and its *worth*: the sum of the prices of its demands.
struct Offer {
    candidate: usize,
    run: Range<usize>,
    worth: i64,
}

impl Pricing {
    pub fn random(claims: &Claims, random: &mut Random) -> Self {
        let most = claims.max_weight;
        let heaviest = random.pick(&[most, most, most, 100_000]).min(most);
        Self {
            heaviest,
            run_charge: random
                .pick(&[10, 1_000, heaviest / 1_000, heaviest / 20])
                .min(heaviest / 20),
            rival_charge: random
                .pick(&[1, 3, 100, heaviest / 1_000, heaviest / 4])
                .min(heaviest / 4),
            unevenness: random.pick(&[1, 2, 2, 30]),
        }
    }

    /// Draws a pricing at the largest weights, with rivals a few units apart.
    pub fn close(claims: &Claims, random: &mut Random) -> Self {
        let most = claims.max_weight;
        Self {
            heaviest: most,
            run_charge: random.pick(&[2, 20, 1_000]).min(most / 20),
            rival_charge: random.pick(&[1, 1, 3, 30]).min(most / 4),
            unevenness: random.pick(&[1, 1, 2]),
        }
    }

    /// Replaces each candidate's purpose by its weight.
    pub fn weigh(&self, draft: &mut Draft, claims: &Claims, random: &mut Random) {
        draft.sort_demands();
        random.shuffle(&mut draft.candidates);
        let prices: Vec<i64> = draft
            .demands
            .iter()
            .map(|_| random.between(4, 4 * self.unevenness))
            .collect();
        let mut offers: Vec<Offer> = (0..draft.candidates.len())
            .map(|candidate| dearest_run(draft, candidate, &prices))
            .collect();

        // A whole factor keeps sums of prices exact, and with them the near ties.
        let room = self.heaviest - self.run_charge - self.rival_charge;
        let dearest = offers
            .iter()
            .map(|offer| offer.worth)
            .max()
            .unwrap_or(0)
            .max(1);
        let scaled = |worth: i64| {
            if dearest <= room {
                worth * (room / dearest)
            } else {
                worth * room / dearest
            }
        };

        // A key comes first among the candidates with its run.
        offers.sort_by_key(|offer| {
            (
                offer.run.start,
                offer.run.end,
                draft.candidates[offer.candidate].weight,
            )
        });
        for rivals in offers.chunk_by(|first, second| first.run == second.run) {
            let best = scaled(rivals[0].worth) + random.between(0, self.run_charge);
            for (rank, offer) in rivals.iter().enumerate() {
                let charge = if rank == 0 {
                    0
                } else {
                    random.between(1, self.rival_charge)
                };
                draft.candidates[offer.candidate].weight = claims.nearest_weight(best + charge);
            }
        }
    }
}

/// Gives weight 0 to each candidate with several runs. It may then be chosen for each of them, and
/// so come up twice in backtracking. The demands must be sorted.
pub(super) fn free_those_with_several_runs(draft: &mut Draft) {
    for index in 0..draft.candidates.len() {
        if draft.count_runs(&draft.demands, &draft.candidates[index]) > 1 {
            draft.candidates[index].weight = 0;
        }
    }
}

fn dearest_run(draft: &Draft, candidate: usize, prices: &[i64]) -> Offer {
    let item = draft.candidates[candidate];
    let mut best = Offer {
        candidate,
        run: 0..0,
        worth: 0,
    };
    let (mut start, mut worth) = (0, 0);
    for (index, (demand, price)) in draft.demands.iter().zip(prices).enumerate() {
        if !draft.covers(demand, &item) {
            (start, worth) = (index + 1, 0);
            continue;
        }
        worth += price;
        if worth > best.worth {
            (best.run, best.worth) = (start..index + 1, worth);
        }
    }
    best
}
