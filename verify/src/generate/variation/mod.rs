//! This module changes the instances of any family, to catch solvers that are nearly right.
//!
//! A family aims only at the bugs that its author thought of. A *variation* widens its aim by
//! edits, a map and new weights, in these steps:
//!
//! 1. The family makes its instance, with small numbers if a map follows.
//! 2. [`edits`] add degeneracies, such as copies, or points on boundaries.
//! 3. One of the [`maps`] makes the numbers large, and keeps which candidate covers which demand.
//! 4. More edits move items by amounts that may be tiny beside those numbers.
//! 5. New weights from [`prices`] make the answer depend on these details.
//! 6. If a fuzzer chose the case, its own edits change single items.

mod edits;
mod maps;
mod prices;

use edits::Editor;
pub(super) use edits::{Change, Edit};
use maps::Map;
use prices::Prices;

use diskcover::{Instance, RegionKind};

use super::draft::Draft;
use super::{Claims, Family, Random};
use crate::{Result, Variant};

/// The choices of a variation. The default changes nothing.
#[derive(Clone, Debug, Default)]
pub(crate) struct Variation {
    map: Option<Map>,
    has_edits: bool,
    /// If set, copies of a demand are moved a lattice step away from it.
    spreads_copies: bool,
    prices: Option<Prices>,
    /// Whether one edit may make the instance infeasible.
    may_uncover: bool,
    /// The seed of all its other random choices.
    seed: u64,
    pub(super) single_edits: Vec<Edit>,
}

impl Variation {
    /// How many bytes [`Variation::from_bytes`] takes.
    pub const BYTES: usize = 6;

    /// Reads a variation from bytes. The first four make one choice each, the last two are the
    /// seed, and zeros choose no change.
    pub fn from_bytes(variant: Variant, bytes: [u8; Self::BYTES]) -> Self {
        let [map, edits, prices, uncover, seed @ ..] = bytes;
        let has_halfplanes = variant.layout() == RegionKind::Halfplanes;
        Self {
            map: match map {
                0..64 => None,
                64..160 if has_halfplanes => Some(Map::Shear),
                64..160 => None,
                160..192 => Some(Map::Shift),
                192.. => Some(Map::Scale),
            },
            has_edits: edits >= 160,
            spreads_copies: (96..160).contains(&edits),
            prices: match prices {
                0..112 => None,
                112..128 => Some(Prices::Heavy),
                128..160 => Some(Prices::BreakEven),
                160.. => Some(Prices::Planted),
            },
            may_uncover: uncover >= 232,
            seed: u64::from(u16::from_le_bytes(seed)),
            single_edits: Vec::new(),
        }
    }

    /// Draws a variation, by reading it from random bytes.
    pub fn random(variant: Variant, random: &mut Random) -> Self {
        Self::from_bytes(variant, [(); Self::BYTES].map(|()| random.index(256) as u8))
    }

    /// Draws a variation that does not spoil a finely tuned trap. At most, it moves copies of a
    /// demand a lattice step away.
    pub fn gentle(random: &mut Random) -> Self {
        Self {
            spreads_copies: random.one_in(2),
            seed: random.index(1 << 16) as u64,
            ..Self::default()
        }
    }

    /// Draws a variation that keeps all incidences and weights: at most, a map.
    pub fn of_numbers(variant: Variant, may_map: bool, random: &mut Random) -> Self {
        let any = Self::random(variant, random);
        Self {
            map: any.map.filter(|_| random.one_in(3) && may_map),
            seed: any.seed,
            ..Self::default()
        }
    }

    /// Whether step 2 or 4 edits any items.
    fn is_edited(&self) -> bool {
        self.has_edits || self.spreads_copies
    }

    /// Lists what it does to an instance, in words such as "sheared".
    pub fn changes(&self) -> Vec<&'static str> {
        let mut changes = Vec::new();
        match self.map {
            Some(Map::Shift) => changes.push("shifted"),
            Some(Map::Scale) => changes.push("scaled"),
            Some(Map::Shear) => changes.push("sheared"),
            None => {}
        }
        if self.is_edited() {
            changes.push("edited");
        }
        if self.prices.is_some() {
            changes.push("repriced");
        }
        changes
    }

    /// Makes a varied instance of the family. `counts` are those of the demands and the candidates,
    /// and `random` makes the family's own choices.
    pub fn instance(
        &self,
        family: Family,
        variant: Variant,
        counts: [usize; 2],
        claims: &Claims,
        random: &mut Random,
    ) -> Result<Instance> {
        let own_random = &mut Random::new(self.seed);
        let mut narrow = claims.clone();
        if self.map.is_some() && !family.is_benchmark() {
            narrow = narrowed(claims, counts[0].max(counts[1]), own_random);
        }
        let mut draft = family.draft(variant, counts, &narrow, random)?;
        draft.scale_down_to(claims.max_coordinate);
        let plain = draft.clone();

        if self.is_edited() || self.map.is_some() {
            self.reshape(&mut draft, claims, &narrow, own_random);
            draft.restore_general_position(claims)?;
        }
        if let Some(prices) = self.prices {
            prices.apply(&mut draft, claims, own_random)?;
            draft.shuffle(own_random);
        }
        if !self.single_edits.is_empty() {
            let mut editor = Editor {
                draft: &mut draft,
                claims,
                may_uncover: self.may_uncover && !self.is_edited(),
            };
            for edit in &self.single_edits {
                editor.apply(edit);
            }
            draft.restore_general_position(claims)?;
        }
        // General position may have left nothing.
        if claims.non_empty && draft.is_empty() {
            draft = plain;
        }
        draft.confirm_limits(claims)?;
        draft.mirror_for(variant, claims, random)?;
        draft.into_instance(claims, random)
    }

    /// Runs steps 2 to 4: edits within the `narrow` claims, the map, and edits within `claims`.
    fn reshape(&self, draft: &mut Draft, claims: &Claims, narrow: &Claims, random: &mut Random) {
        let mut editor = Editor {
            draft,
            claims: narrow,
            may_uncover: self.may_uncover,
        };
        let (before, after) = if self.has_edits {
            random.pick(&[(1, 0), (2, 0), (0, 1), (0, 1), (0, 2), (1, 1), (3, 3)])
        } else {
            (0, 0)
        };
        for _ in 0..before {
            editor.repeat_an_edit(random);
        }
        if let Some(map) = self.map {
            map.apply(editor.draft, claims.drafting_limit(), random);
        }
        editor.claims = claims;
        if self.spreads_copies {
            editor.spread_copies(random);
        }
        if self.has_edits && self.map == Some(Map::Scale) && random.one_in(2) {
            editor.break_ties(random);
        }
        for _ in 0..after {
            editor.repeat_an_edit(random);
        }
    }
}

/// Returns claims with a smaller range, which leaves a map room to work in.
fn narrowed(claims: &Claims, count: usize, random: &mut Random) -> Claims {
    // With fewer values than items, most would be copies, and general position would drop them.
    let least = (count as i64).max(4) * if claims.general_position { 100 } else { 1 };
    let most = claims.drafting_limit() / 8;
    if least >= most {
        return claims.clone();
    }
    let doublings = i64::from((most / least).ilog2());
    let doublings = random.pick(&[doublings.min(2), doublings]);
    let low = least << random.between(0, doublings);
    claims.with_drafting_limit(random.between(low, most.min(2 * low)))
}
