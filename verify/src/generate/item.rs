//! This module has points and regions in machine integers, and the ranges of their numbers.
//!
//! The *lattice* is the set of points with integer coordinates, and a *lattice step* is a change of
//! 1 in one number of an item.
//!
//! In *standard position*, the line ℓ is the x-axis. Equal disks have their centres on or below it
//! and their points on or above it, collinear disks have their centres on it, and one-way
//! halfplanes have b > 0.

use diskcover::{Case, Problem};

use crate::Variant;

/// An item is a point (x, y), a disk (x, y, radius) or a halfplane a·x + b·y ≤ c. A halfplane keeps
/// a in `x` and b in `y`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Item {
    pub x: i64,
    pub y: i64,
    /// The *bound* is a disk's radius or a halfplane's c. It is 0 for a point.
    pub bound: i64,
    pub weight: i64,
}

impl Item {
    /// Makes an item of weight 1.
    pub fn new(x: i64, y: i64, bound: i64) -> Self {
        Self {
            x,
            y,
            bound,
            weight: 1,
        }
    }

    pub fn numbers(&self) -> [i64; 3] {
        [self.x, self.y, self.bound]
    }

    pub fn weighing(self, weight: i64) -> Self {
        Self { weight, ..self }
    }

    /// Returns the item with an offset added to x, y and the bound.
    pub fn moved(self, [dx, dy, growth]: [i64; 3]) -> Self {
        Self::new(self.x + dx, self.y + dy, self.bound + growth).weighing(self.weight)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Demands,
    Candidates,
}

impl Role {
    pub const BOTH: [Self; 2] = [Self::Demands, Self::Candidates];

    pub fn other(self) -> Self {
        match self {
            Self::Demands => Self::Candidates,
            Self::Candidates => Self::Demands,
        }
    }

    /// Reorders (demand, candidate) so that the item of this role comes first. A second call undoes
    /// the first.
    pub fn own_first<T>(self, first: T, second: T) -> (T, T) {
        match self {
            Self::Demands => (first, second),
            Self::Candidates => (second, first),
        }
    }

    pub fn holds_points(self, variant: Variant) -> bool {
        (self == Self::Demands) == (variant.problem() == Problem::Cover)
    }

    /// The least and the greatest x, y and bound of an item in the variant's standard position.
    pub fn ranges(self, variant: Variant, limit: i64) -> [[i64; 2]; 3] {
        let (any, zero) = ([-limit, limit], [0, 0]);
        match (variant.case(), self.holds_points(variant)) {
            (Case::SeparableDisks, true) => [any, [0, limit], zero],
            (_, true) => [any, any, zero],
            (Case::SeparableDisks, false) => [any, [-limit, 0], [0, limit]],
            (Case::CollinearDisks, false) => [any, zero, [0, limit]],
            (Case::OneWayHalfplanes, false) => [any, [1, limit], any],
            (_, false) => [any, any, any],
        }
    }

    /// The nearest item that is in the variant's standard position and keeps to the limit.
    pub fn nearest_within(self, variant: Variant, limit: i64, item: Item) -> Item {
        let ranges = self.ranges(variant, limit);
        let clamped = |part: usize| item.numbers()[part].clamp(ranges[part][0], ranges[part][1]);
        let [x, mut y, bound] = [0, 1, 2].map(clamped);
        let is_general = variant.case() == Case::GeneralHalfplanes;
        if is_general && !self.holds_points(variant) && (x, y) == (0, 0) {
            y = 1;
        }
        Item::new(x, y, bound).weighing(item.weight)
    }
}
