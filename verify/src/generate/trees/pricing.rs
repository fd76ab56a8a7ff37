//! This module sets the weights of a tile, so that a mistake about one candidate is likely to
//! change the answer.
//!
//! Each demand gets a *price*. The *worth* of a run is the sum of the prices of its demands, and a
//! candidate's *dearest* run is the one of greatest worth. The candidate weighs that worth, scaled,
//! plus a small charge. So many covers weigh little more than all prices together.
//!
//! A solver that lets a candidate cover one demand too many saves that demand's price, and its
//! answer is too low. One that overlooks a candidate of the optimal cover must take a slightly
//! heavier one, and its answer is too high.

use std::ops::Range;

use crate::Claims;
use crate::generate::draft::Draft;
use crate::generate::random::Random;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pricing {
    /// The heaviest candidate of a tile weighs about this.
    pub heaviest: i64,
    /// Each dearest run gets a random charge of up to this, which breaks ties between covers.
    pub run_charge: i64,
    /// Candidates with the same dearest run are *rivals*. All but one of them get a further charge,
    /// from 1 up to this.
    pub rival_charge: i64,
    /// Prices differ by up to this factor.
    pub unevenness: i64,
}

/// An offer is a candidate with its dearest run, and the worth of that run.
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

    /// Sets the weight of each candidate. Until now that field has said whether it is a key.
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

        // Scale by an integer if possible, as rounding would spoil the near ties between covers.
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

        // Group the rivals. A key sorts first in its group, and so becomes the lightest.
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
