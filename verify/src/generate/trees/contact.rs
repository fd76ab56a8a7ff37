//! Puts items on each other's boundaries, exactly, and makes the mates of a cluster.
//!
//! A demand and a candidate are in *contact* if the candidate covers the demand. A *cluster* is a
//! group of items so close together that a tree keeps them in one subtree.

use diskcover::Case;

use super::circle::Circle;
use super::ground::{Form, Ground};
use crate::Variant;
use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;

/// Changes the height of `item` so that it and `other` are `depth` lattice steps from losing
/// contact: at 0 the candidate barely covers the demand, and at −1 it barely misses it. `None` if
/// that takes it out of the variant or the limit.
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

    /// Draws whether the next [`Ground::touching`] should be a near miss. A rich circle mostly gets
    /// exact contact, and any other circle mostly a miss.
    pub fn prefers_miss(&self, random: &mut Random) -> bool {
        match self.form {
            Form::Flat { circle, .. } => circle.is_rich == random.one_in(4),
            _ => random.one_in(2),
        }
    }

    /// Draws a point and a region near `position`, with the point on the boundary or a hair
    /// outside.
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
            // Where whole disks are in play, any part of the circle will do. Elsewhere only its
            // top.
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

    /// Draws a point and a halfplane off the parabola, with the largest numbers. The normal is
    /// about perpendicular to the point, so a·x and b·y cancel, and c stays within the limit.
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
    /// Makes `key` a corner of its cluster's box, with all mates deeper in contact with `pivot`,
    /// or all further out of it.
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
