//! A *thicket* is a random instance on the ground, whose shape and weights are set by eleven
//! parameters. A search can vary these to find a hard benchmark.

use diskcover::{Case, Problem};

use super::ground::{Ground, Style};
use crate::generate::draft::{Draft, Role};
use crate::generate::random::Random;
use crate::{Claims, Variant};

/// The length of the ground, in units of position.
const LENGTHS: [f64; 8] = [0.01, 0.1, 0.5, 1.0, 2.0, 4.0, 12.0, 100.0];
/// The greatest height of a demand.
const ROUGHNESSES: [f64; 8] = [0.0, 1e-6, 1e-4, 1e-3, 0.01, 0.1, 0.5, 0.9];
/// One demand in this many gets a random height, and the others have height 0.
const RARITIES: [usize; 8] = [1, 2, 3, 4, 8, 32, 200, 1_000];
/// The least distance, in units of position, that a candidate reaches.
const LEAST_REACHES: [f64; 8] = [0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99, 0.9999];
/// A weight is a sum of five terms, each with a factor from this list: the candidate's reach, its
/// square, its position, a random number, and whether it had to be raised to cover its demand.
const SHARES: [f64; 8] = [0.0, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 0.5, 1.0];
const FLATNESSES: [f64; 8] = [1.0, 1.2, 2.0, 4.0, 10.0, 30.0, 300.0, f64::INFINITY];
/// The values of [`Style::bend`], with 0 for no bowl.
const BENDS: [f64; 8] = [0.0, 0.0, 1e-5, 3e-4, 0.01, 0.1, 0.5, 0.8];

/// These are the parameters of a thicket, each an index below `CHOICES` into one of the lists
/// above. In order: length, roughness, rarity, least reach, flatness, bend, and five shares.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(hidden)]
pub struct Thicket(pub [usize; 11]);

impl Thicket {
    pub const CHOICES: usize = 8;

    pub(crate) fn random(random: &mut Random) -> Self {
        Self([(); 11].map(|()| random.index(Self::CHOICES)))
    }

    /// Returns the thicket that `tests/src/hunt.rs` found to give the fast engine the most work.
    pub fn hardest(variant: Variant) -> Self {
        Self(match (variant.case(), variant.problem()) {
            (Case::SeparableDisks, Problem::Cover) => [6, 0, 2, 0, 4, 7, 6, 0, 0, 2, 1],
            (Case::SeparableDisks, Problem::Hit) => [3, 7, 1, 6, 3, 2, 4, 7, 2, 2, 5],
            (Case::CollinearDisks, Problem::Cover) => [6, 1, 4, 0, 5, 1, 6, 1, 2, 2, 3],
            (Case::CollinearDisks, Problem::Hit) => [6, 2, 3, 7, 4, 4, 1, 0, 7, 1, 4],
            (_, Problem::Cover) => [6, 0, 2, 0, 1, 6, 7, 1, 1, 3, 4],
            (_, _) => [6, 4, 6, 0, 2, 6, 7, 1, 1, 2, 7],
        })
    }

    #[doc(hidden)]
    pub fn instance(self, variant: Variant, count: usize) -> crate::Result<diskcover::Instance> {
        let (claims, random) = (&Claims::default(), &mut Random::new(1));
        self.draft(variant, count, claims, random)
            .into_instance(claims, random)
    }

    pub(in crate::generate) fn draft(
        self,
        variant: Variant,
        count: usize,
        claims: &Claims,
        random: &mut Random,
    ) -> Draft {
        let [
            length,
            roughness,
            rarity,
            least_reach,
            flatness,
            bend,
            shares @ ..,
        ] = self.0;
        let (length, roughness) = (LENGTHS[length], ROUGHNESSES[roughness]);
        let [by_reach, by_area, by_position, by_chance, for_keeping] = shares.map(|at| SHARES[at]);
        let style = Style {
            flatness: FLATNESSES[flatness],
            bend: Some(BENDS[bend]).filter(|&bend| bend > 0.0),
            ..Style::PLAIN
        };
        let ground = Ground::new(variant, claims.drafting_limit(), length, style, random);

        let mut draft = Draft::new(variant);
        for _ in 0..count {
            let position = length * random.unit();
            let is_raised = random.one_in(RARITIES[rarity]);
            let height = if is_raised {
                roughness * random.unit()
            } else {
                0.0
            };
            let demand = ground.item(Role::Demands, position, height, random);
            let reach = 1.0 - (1.0 - LEAST_REACHES[least_reach]) * random.unit();
            let mut candidate = ground.item(Role::Candidates, position, reach * reach, random);
            let mut share = by_reach * reach + by_area * reach * reach;
            share += by_position * position / length + by_chance * random.unit();
            // A candidate that misses its own demand is raised to keep the instance feasible.
            if !draft.covers(&demand, &candidate) {
                let raised = ground.aligned(Role::Candidates, candidate, &demand, 0);
                candidate = raised.unwrap_or(candidate);
                share += for_keeping;
            }
            let weight = (1 + (share * 1e8) as i64).min(claims.max_weight);
            draft.demands.push(demand);
            draft.candidates.push(candidate.weighing(weight));
        }
        draft
    }
}
