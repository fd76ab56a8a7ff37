//! This module makes benchmarks for every variant, by placing items on the [`Ground`]. Unlike the
//! traps, they have no tiles, keep one shape at every size, and set their own weights.

use super::ground::{Ground, Style};
use crate::generate::draft::{Draft, Item, Request, Role};
use crate::generate::random::Random;

const HEAVIEST: f64 = 1e6;

/// A *field*: demands at random places, each with a candidate that covers it.
#[derive(Clone, Copy, Debug)]
pub(in crate::generate) struct Field {
    /// The length in units of position, to which each demand adds `length_per_item`.
    pub length: f64,
    pub length_per_item: f64,
    /// The greatest height of a demand.
    pub roughness: f64,
    /// If set, a weight grows with the distance that the candidate reaches. Otherwise it is random.
    pub is_priced: bool,
}

/// The shape of a benchmark on the ground.
#[derive(Clone, Copy, Debug)]
pub(in crate::generate) enum Hard {
    Field(Field),
    /// All candidates lie in one thin curved band, and the boundary between those that cover a
    /// demand and those that miss it runs along the band. So it crosses the bounding boxes of most
    /// nodes of a tree.
    Ring,
    /// Low and high demands alternate. Cheap candidates cover only the low ones, so each has n/2
    /// runs. A solver that updates costs lazily finds them cheapest, and outdated, again and again.
    Comb,
    /// Every candidate barely covers one demand, which has many copies. The other demands lie to
    /// its right, and each needs a heavier candidate than the one before, so δ keeps rising.
    Pencil,
}

struct Builder<'a> {
    ground: Ground,
    random: &'a mut Random,
    draft: Draft,
}

impl Hard {
    pub fn draft(self, request: Request, random: &mut Random) -> Draft {
        let (variant, count, claims) = (request.variant, request.counts[0], request.claims);
        let ring = Field {
            length: 12.0,
            length_per_item: 0.0,
            roughness: 0.0,
            is_priced: true,
        };
        let (length, style) = match self {
            Self::Field(field) => (
                field.length + field.length_per_item * count as f64,
                Style::PLAIN,
            ),
            Self::Ring => (
                ring.length,
                Style {
                    grain: 1e3,
                    flatness: 30.0,
                    bend: Some(3e-4),
                    is_far: true,
                    least_b: 1,
                },
            ),
            Self::Comb | Self::Pencil => (1.0, Style::PLAIN),
        };
        let ground = Ground::new(variant, claims.drafting_limit(), length, style, random);
        let mut builder = Builder {
            ground,
            random,
            draft: Draft::new(variant),
        };
        match self {
            Self::Field(field) => builder.field(field, length, count),
            Self::Ring => builder.field(ring, length, count),
            Self::Comb => builder.comb(count),
            Self::Pencil => builder.pencil(count),
        }
        for candidate in &mut builder.draft.candidates {
            candidate.weight = candidate.weight.min(claims.max_weight);
        }
        builder.draft
    }
}

impl Builder<'_> {
    fn item(&mut self, role: Role, position: f64, height: f64) -> Item {
        self.ground.item(role, position, height, self.random)
    }

    /// Makes the candidate at `position` that barely covers the demand, or else the one at
    /// `height`.
    fn barely_covering(&mut self, demand: &Item, position: f64, height: f64) -> Item {
        let candidate = self.item(Role::Candidates, position, height);
        self.ground
            .aligned(Role::Candidates, candidate, demand, 0)
            .unwrap_or(candidate)
    }

    fn push(&mut self, demand: Item, candidate: Item, weight: f64) {
        let candidate = candidate.weighing(weight as i64 + 1);
        self.draft.demands.push(demand);
        self.draft.candidates.push(candidate);
    }

    fn field(&mut self, field: Field, length: f64, count: usize) {
        for _ in 0..count {
            let (position, height) = (
                length * self.random.unit(),
                field.roughness * self.random.unit(),
            );
            let reach = (1.0 - height).sqrt() * self.random.unit();
            let near = position + reach * (self.random.unit() - 0.5);
            let demand = self.item(Role::Demands, position, height);
            let mut candidate = self.item(Role::Candidates, near, height + reach * reach);
            if !self.draft.covers(&demand, &candidate) {
                candidate = self.barely_covering(&demand, position, height);
            }
            let noise = self.random.unit();
            let share = if field.is_priced {
                (reach + 0.02) * (1.0 + 0.01 * noise)
            } else {
                noise
            };
            self.push(demand, candidate, HEAVIEST * share);
        }
    }

    fn comb(&mut self, count: usize) {
        for index in 0..count {
            let position = 0.5 * index as f64 / count as f64;
            let noise = self.random.unit();
            if index % 2 == 0 {
                let high = self.item(Role::Demands, position, 0.9);
                let own = self.barely_covering(&high, position, 0.9);
                self.push(high, own, HEAVIEST * (1.0 + noise));
            } else {
                let low = self.item(Role::Demands, position, 0.0);
                let cheap = self.item(Role::Candidates, position, 0.89);
                self.push(low, cheap, 1_000.0 * noise);
            }
        }
    }

    fn pencil(&mut self, count: usize) {
        let common = self.item(Role::Demands, 0.0, 0.0);
        for index in 0..count {
            // This candidate reaches from the common demand to twice its own position.
            let position = 0.5 * (index + 1) as f64 / count as f64;
            let candidate = self.barely_covering(&common, position, position * position);
            let further = self.item(Role::Demands, 1.9 * position, 0.0);
            let is_own = index % 2 == 1 && self.draft.covers(&further, &candidate);
            let demand = if is_own { further } else { common };
            self.push(demand, candidate, index as f64);
        }
    }
}
