//! This module turns a draft of equal disks, with all candidates on one side of the demands, into a
//! strip, which has candidates on both sides.
//!
//! It reflects about half of the candidates in the horizontal line through the middle of the
//! demands. A demand is reflected too if only those candidates cover it, and at random if both
//! halves do. So it keeps its exact place relative to some candidates that cover it, and the
//! family's trap survives. A candidate may then also cover demands that were made for the other
//! side.

use diskcover::{Case, Problem};

use super::draft::{Draft, Item};
use super::{Claims, Random};
use crate::{Result, Variant};

/// Returns the variant that a family drafts when it is asked for this one. A strip starts as equal
/// disks with a separating line, and any other variant as itself.
pub(super) fn drafted_as(variant: Variant) -> Variant {
    match (variant.case(), variant.problem()) {
        (Case::Strip, Problem::Cover) => Variant::DISKS_COVER,
        (Case::Strip, _) => Variant::DISKS_HIT,
        _ => variant,
    }
}

impl Draft {
    /// Mirrors a part of the draft if the variant is a strip, and otherwise leaves it as it is.
    pub fn mirror_for(
        &mut self,
        variant: Variant,
        claims: &Claims,
        random: &mut Random,
    ) -> Result<()> {
        if variant.case() != Case::Strip {
            return Ok(());
        }
        let plain = self.clone();
        // Points lie above the x-axis, and centres below.
        let (side, _) = variant.problem().in_roles(1, -1);
        let furthest = self.demands.iter().map(|demand| demand.y.abs()).max();
        let width = furthest.unwrap_or(0) + i64::from(claims.general_position);
        let mirror = |item: &mut Item| item.y = side * width - item.y;

        let mut staying = Vec::new();
        let mut moving = Vec::new();
        for &candidate in &self.candidates {
            let has_room = width + candidate.y.abs() <= claims.drafting_limit();
            if has_room && random.one_in(2) {
                moving.push(candidate);
            } else {
                staying.push(candidate);
            }
        }
        let may_stay = self.reached_by(&staying)?;
        let may_move = self.reached_by(&moving)?;
        for (index, demand) in self.demands.iter_mut().enumerate() {
            if may_move[index] && (!may_stay[index] || random.one_in(2)) {
                mirror(demand);
            }
        }
        moving.iter_mut().for_each(mirror);
        self.candidates = [staying, moving].concat();
        random.shuffle(&mut self.candidates);

        self.restore_general_position(claims)?;
        if claims.non_empty && self.is_empty() {
            *self = plain;
        }
        Ok(())
    }

    /// Says for each demand whether one of these candidates reaches it.
    fn reached_by(&self, candidates: &[Item]) -> Result<Vec<bool>> {
        let part = Self {
            variant: self.variant,
            demands: self.demands.clone(),
            candidates: candidates.to_vec(),
        };
        let mut is_reached = vec![true; self.demands.len()];
        for demand in part.solve()?.uncovered() {
            is_reached[demand.index] = false;
        }
        Ok(is_reached)
    }
}
