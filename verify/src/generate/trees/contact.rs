//! This module places points on or next to boundaries in exact arithmetic, and makes clusters.
//!
//! A *cluster* is a group of items so close together that a tree is likely to keep them in one
//! subtree. Keys, mates and pivots are defined in [`tile`](super::tile).

use diskcover::Case;

use super::circle::Circle;
use super::ground::{Form, Ground};
use crate::Variant;
use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;

/// Moves `item` to a given depth of contact with `other`. It changes the y of a point or of an
/// equal disk's centre, the radius of a collinear disk, or the c of a halfplane.
///
/// The *depth* is the number of lattice steps that the contact has to spare. At 0 the candidate
/// barely covers the demand, and at −1 it barely misses it. Returns `None` if no such item is in
/// standard position and within the limit.
pub(in crate::generate) fn aligned(
    variant: Variant,
    limit: i64,
    role: Role,
    mut item: Item,
    other: &Item,
    depth: i64,
) -> Option<Item> {
    let is_point = role.holds_points(variant);
    let (point, region) = if is_point {
        (item, *other)
    } else {
        (*other, item)
    };
    let [px, py, x, y, bound] =
        [point.x, point.y, region.x, region.y, region.bound].map(i128::from);
    let depth = i128::from(depth);
    let half_chord = || {
        Some((bound * bound - (px - x) * (px - x)).checked_isqrt()? - depth)
            .filter(|&half| half >= 0)
    };
    let narrowed = |value: i128| i64::try_from(value).ok();
    match (variant.case(), is_point) {
        (Case::SeparableDisks, true) => item.y = narrowed(y + half_chord()?)?,
        (Case::SeparableDisks, false) => item.y = narrowed(py - half_chord()?)?,
        (Case::CollinearDisks, true) => {
            item.y = narrowed(half_chord()? * if py < 0 { -1 } else { 1 })?
        }
        (Case::CollinearDisks, false) => {
            let square = (px - x) * (px - x) + py * py;
            let root = square.isqrt();
            item.bound = narrowed(root + i128::from(root * root < square) + depth)?;
        }
        (_, true) => {
            item.y = narrowed((bound - x * px).checked_div_euclid(y)? - depth * y.signum())?
        }
        (_, false) => item.bound = narrowed(x * px + y * py + depth)?,
    }
    (role.nearest_within(variant, limit, item) == item).then_some(item)
}

impl Ground {
    /// Calls [`aligned`] with this ground's variant and limit.
    pub fn aligned(&self, role: Role, item: Item, other: &Item, depth: i64) -> Option<Item> {
        aligned(self.variant, self.limit, role, item, other, depth)
    }

    /// Draws the argument `is_outside` for [`Ground::touching`]. For equal disks on flat ground, it
    /// favours what their circle was chosen for: exact contact if it is rich, and otherwise a near
    /// miss.
    pub fn prefers_miss(&self, random: &mut Random) -> bool {
        match self.form {
            Form::Flat { circle, .. } => circle.is_rich == random.one_in(4),
            _ => random.one_in(2),
        }
    }

    /// Draws a point and a region near `position`. The point is on the boundary, or just outside it
    /// if `is_outside`.
    pub fn touching(&self, position: f64, is_outside: bool, random: &mut Random) -> (Item, Item) {
        let problem = self.variant.problem();
        let (points, regions) = problem.in_roles(Role::Demands, Role::Candidates);
        let height = 0.1 + 0.8 * random.unit();
        let mut point = self.item(
            points,
            position + 0.6 * (random.unit() - 0.5),
            height,
            random,
        );
        let mut region = self.item(regions, position, height, random);
        let apex =
            |radius: i64, random: &mut Random| (i64::from(is_outside) * random.sign(), radius);
        let (dx, dy) = match self.form {
            // If a unit of position is a whole radius, the point may be anywhere on the upper half
            // of the circle. Flatter disks use only the top, or they would leave the tile.
            Form::Flat { circle, .. } if self.unit >= circle.radius as f64 => {
                let (dx, dy) = circle.offset(is_outside, random);
                region.y = -random.between(0, dy.min(circle.radius));
                (dx, dy)
            }
            Form::Axis { base: 0.0 } => {
                let circle = Circle::new(self.unit as i64, random);
                region.bound = circle.radius;
                circle.offset(is_outside, random)
            }
            Form::Flat { .. } | Form::Axis { .. } => apex(region.bound, random),
            Form::Parabola { .. } if self.is_one_short_tile() && random.one_in(2) => {
                return self.cancelling(is_outside, random);
            }
            Form::Bowl { .. } | Form::Parabola { .. } => {
                let aligned = self.aligned(regions, region, &point, -i64::from(is_outside));
                return (point, aligned.unwrap_or(region));
            }
        };
        (point.x, point.y) = (region.x + dx, region.y + dy);
        (
            self.within_limits(points, point),
            self.within_limits(regions, region),
        )
    }

    /// Draws a point and a halfplane whose numbers are of the order of the limit, without regard to
    /// the ground's parabola. The normal is nearly perpendicular to the point, so a·x and b·y
    /// nearly cancel, and c stays within the limit.
    fn cancelling(&self, is_outside: bool, random: &mut Random) -> (Item, Item) {
        let most = self.limit / 3;
        let (x, y) = (
            random.between(most / 2, most) * random.sign(),
            random.between(-most, most),
        );
        let (da, db) = (random.between(-1, 1), random.between(0, 1));
        let (a, b) = (-y * x.signum() + da, (x.abs() + db).max(1));
        let bound = da * x + (b - x.abs()) * y - i64::from(is_outside);
        (Item::new(x, y, 0), Item::new(a, b, bound))
    }
}

/// How the mates of a cluster lie around its key.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cluster {
    /// The furthest that a mate lies from the key in x, y and the bound, each with its sign.
    steps: [i64; 3],
}

impl Cluster {
    /// Draws a cluster that has `key` at a corner of its bounding box. If `inward`, the mates lie
    /// in the direction of deeper contact with `pivot`, and otherwise in the opposite one. For
    /// halfplanes, that direction assumes b > 0.
    pub fn new(
        draft: &Draft,
        role: Role,
        key: &Item,
        pivot: &Item,
        inward: bool,
        random: &mut Random,
    ) -> Self {
        let sign = if inward { -1 } else { 1 };
        let is_point = role.holds_points(draft.variant);
        let case = draft.variant.case();
        let size = if draft.has_halfplanes() {
            30
        } else {
            key.bound.max(pivot.bound) / 20
        };
        let mut extent = || random.pick(&[0, 2, 20, 20, 1_000, size]).min(size.max(1));
        // A step away from the pivot; or if `inward`, one toward it that does not pass it.
        let away = |gap: i64, extent: i64| {
            if inward {
                -gap.clamp(-extent, extent)
            } else if gap < 0 {
                -extent
            } else {
                extent
            }
        };
        let steps = match (draft.has_halfplanes(), is_point) {
            (true, true) => [sign * pivot.x.signum() * extent(), sign * extent(), 0],
            (true, false) => [sign * pivot.x.signum() * extent(), 0, -sign * extent()],
            (false, false) if case == Case::CollinearDisks => {
                [away(key.x - pivot.x, extent()), 0, -sign * extent()]
            }
            (false, _) => [
                away(key.x - pivot.x, extent()),
                away(key.y - pivot.y, extent()),
                0,
            ],
        };
        Self { steps }
    }

    pub fn mate(
        &self,
        draft: &Draft,
        limit: i64,
        role: Role,
        key: &Item,
        random: &mut Random,
    ) -> Item {
        let offset = self
            .steps
            .map(|step| step.signum() * random.between(1, step.abs()));
        role.nearest_within(draft.variant, limit, key.moved(offset))
    }
}
