//! Maps of the plane that keep every incidence, and make the numbers hard to compute with.
//!
//! A family sets its trap in small numbers. A map then takes them to the ends of the range, where
//! products overflow and floats round, while each exact tie stays a tie.

use diskcover::Case;

use crate::generate::draft::{Draft, Item, Role};
use crate::generate::random::Random;

/// The most shears in a row. Each pair of them at least doubles the numbers, so this is enough to
/// reach any limit.
const MOST_SHEARS: usize = 130;

/// A kind of map. Its parameters are drawn at random.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Map {
    /// Moves the instance to the edge of the range, so that close items differ in their last bits.
    Shift,
    /// Magnifies the instance, or each halfplane by its own factor.
    Scale,
    /// Makes boundaries nearly parallel or nearly vertical. Disks are scaled, as a shear would turn
    /// them into ellipses.
    Shear,
}

/// A motion is a map with one integer parameter k. It adds k times a vector, the item's *step*, to
/// the x, y and bound of each item.
#[derive(Clone, Copy)]
enum Motion {
    ShiftX,
    ShiftY,
    /// Multiplies all lengths by k + 1.
    Zoom,
    /// Adds k·y to each x.
    ShearX,
    /// Adds k·x to each y.
    ShearY,
}

impl Motion {
    fn point_step(self, point: &Item) -> [i64; 3] {
        match self {
            Self::ShiftX => [1, 0, 0],
            Self::ShiftY => [0, 1, 0],
            Self::Zoom => point.numbers(),
            Self::ShearX => [point.y, 0, 0],
            Self::ShearY => [0, point.x, 0],
        }
    }

    /// Returns a halfplane's step, which keeps the sign of a·x + b·y − c as the points take theirs.
    fn halfplane_step(self, halfplane: &Item) -> [i64; 3] {
        let [a, b, c] = halfplane.numbers();
        match self {
            Self::ShiftX => [0, 0, a],
            Self::ShiftY => [0, 0, b],
            Self::Zoom => [0, 0, c],
            Self::ShearX => [0, -a, 0],
            Self::ShearY => [-b, 0, 0],
        }
    }

    fn step(self, is_halfplane: bool, item: &Item) -> [i64; 3] {
        if is_halfplane {
            self.halfplane_step(item)
        } else {
            self.point_step(item)
        }
    }
}

/// A stride says how a motion's k is drawn. The *room* is the largest k that the limits allow.
#[derive(Clone, Copy)]
enum Stride {
    All,
    /// From half of it to all.
    Most,
    AnyScale,
    /// Up to three steps.
    Short,
    /// It is a power of two, as a product of large ones overflows to exactly 0.
    PowerOfTwo,
}

impl Stride {
    const LONG: [Self; 6] = [
        Self::All,
        Self::All,
        Self::Most,
        Self::Most,
        Self::AnyScale,
        Self::PowerOfTwo,
    ];

    /// Draws a number from 1 to `room`, or 0 if there is no room.
    fn within(self, room: i64, random: &mut Random) -> i64 {
        if room == 0 {
            return 0;
        }
        let bits = i64::from(room.ilog2());
        match self {
            Self::All => room,
            Self::Most => random.between((room + 1) / 2, room),
            Self::AnyScale => {
                let least = 1 << random.between(0, bits);
                random.between(least, room.min(2 * least))
            }
            Self::Short => random.between(1, room.min(3)),
            Self::PowerOfTwo => {
                let any = random.between(0, bits);
                1 << random.pick(&[any, bits, bits.min(16)])
            }
        }
    }
}

struct Mapper<'a> {
    draft: &'a mut Draft,
    limit: i64,
    random: &'a mut Random,
}

impl Map {
    /// Maps the draft. No magnitude passes `limit`, and the draft stays in its variant.
    pub(super) fn apply(self, draft: &mut Draft, limit: i64, random: &mut Random) {
        let has_halfplanes = draft.has_halfplanes();
        let mut mapper = Mapper {
            draft,
            limit,
            random,
        };
        mapper.reflect();
        match self {
            Self::Shift => {}
            Self::Shear if has_halfplanes => mapper.shear(),
            Self::Scale if has_halfplanes && mapper.random.one_in(3) => {}
            Self::Scale | Self::Shear => mapper.zoom(),
        }
        if self == Self::Shift || mapper.random.one_in(2) {
            mapper.shift();
        }
        if has_halfplanes && (self == Self::Scale || mapper.random.one_in(3)) {
            mapper.scale_halfplanes();
        }
        mapper.reflect();
    }
}

impl Mapper<'_> {
    /// The largest k for which k·`sign` steps keep every item within its ranges.
    fn room(&self, motion: Motion, sign: i64) -> i64 {
        let mut room = 2 * self.limit;
        for role in Role::BOTH {
            let ranges = role.ranges(self.draft.variant, self.limit);
            let is_halfplane = self.draft.holds_halfplanes(role);
            for item in self.draft.items(role) {
                let (numbers, steps) = (item.numbers(), motion.step(is_halfplane, item));
                for (part, [least, most]) in ranges.into_iter().enumerate() {
                    let step = sign * steps[part];
                    if step != 0 {
                        let end = if step > 0 { most } else { least };
                        room = room.min((end - numbers[part]) / step);
                    }
                }
            }
        }
        room.max(0)
    }

    fn take_steps(&mut self, motion: Motion, count: i64) {
        for role in Role::BOTH {
            let is_halfplane = self.draft.holds_halfplanes(role);
            for item in self.draft.items_mut(role) {
                *item = item.moved(motion.step(is_halfplane, item).map(|step| count * step));
            }
        }
    }

    /// Takes as many steps as the stride draws, in the direction of `sign`, and returns how many.
    fn go(&mut self, motion: Motion, sign: i64, stride: Stride) -> i64 {
        let count = stride.within(self.room(motion, sign), self.random);
        self.take_steps(motion, sign * count);
        count
    }

    /// Negates every x, or none, at random. For general halfplanes it may also negate y, and swap x
    /// with y.
    fn reflect(&mut self) {
        let is_general = self.draft.variant.case() == Case::GeneralHalfplanes;
        let x_sign = self.random.sign();
        let y_sign = if is_general { self.random.sign() } else { 1 };
        let swaps = is_general && self.random.one_in(2);
        for role in Role::BOTH {
            for item in self.draft.items_mut(role) {
                let (x, y) = (x_sign * item.x, y_sign * item.y);
                (item.x, item.y) = if swaps { (y, x) } else { (x, y) };
            }
        }
    }

    fn shift(&mut self) {
        let mut motions = [Motion::ShiftX, Motion::ShiftY];
        self.random.shuffle(&mut motions);
        for motion in motions {
            let (sign, stride) = (self.random.sign(), self.random.pick(&Stride::LONG));
            self.go(motion, sign, stride);
        }
    }

    fn zoom(&mut self) {
        let stride = self.random.pick(&Stride::LONG);
        let factor = stride.within(self.room(Motion::Zoom, 1) + 1, self.random);
        self.take_steps(Motion::Zoom, factor - 1);
    }

    /// Shears along y and x in turn. The determinant stays 1, so a cross product keeps its small
    /// value while its two terms grow. One long shear makes all boundaries steep. Many short ones
    /// make both parts of each normal large, as in (N, N + 1) and (N + 1, N + 2).
    fn shear(&mut self) {
        use Stride::{All, AnyScale, Most, PowerOfTwo, Short};
        let (count, strides): (usize, &[Stride]) = match self.random.index(6) {
            0 => (1, &[All, Most, PowerOfTwo]),
            1 => (self.random.pick(&[2, 3]), &[Most, AnyScale, PowerOfTwo]),
            2 => (MOST_SHEARS, &[Short, AnyScale]),
            _ => (MOST_SHEARS, &[Short]),
        };
        if count > 1 {
            self.tilt();
        }
        let mut idle_turns = 0;
        for turn in 0..count {
            let motion = [Motion::ShearY, Motion::ShearX][turn % 2];
            let stride = self.random.pick(strides);
            let has_moved = self.go(motion, 1, stride) > 0;
            idle_turns = if has_moved { 0 } else { idle_turns + 1 };
            if idle_turns == 2 {
                break;
            }
        }
    }

    /// Shears one-way halfplanes along y until no a is positive, as far as the limit allows. Later
    /// shears then only raise b, so the need for b > 0 does not stop them.
    fn tilt(&mut self) {
        if self.draft.variant.case() != Case::OneWayHalfplanes {
            return;
        }
        let (_, halfplanes) = self.draft.points_and_regions();
        let slopes = halfplanes.iter().map(|item| item.x / item.y + 1);
        let needed = slopes.max().unwrap_or(0).max(0);
        self.take_steps(Motion::ShearY, needed.min(self.room(Motion::ShearY, 1)));
    }

    /// Multiplies the a, b and c of each halfplane by a factor f of its own. At lattice points,
    /// a·x + b·y is then a multiple of f, so adding f − 1 to c changes no incidence. That is
    /// sometimes done, to leave a near miss with a residual of 1.
    fn scale_halfplanes(&mut self) {
        let stride = self.random.pick(&Stride::LONG);
        let (skips_some, has_slack) = (self.random.one_in(2), self.random.one_in(3));
        for halfplane in self.draft.points_and_regions().1 {
            if skips_some && self.random.one_in(2) {
                continue;
            }
            let [a, b, c] = halfplane.numbers();
            let largest = a.abs().max(b.abs()).max(c.abs() + 1);
            let factor = stride.within(self.limit / largest, self.random).max(1);
            let slack = if has_slack { factor - 1 } else { 0 };
            (halfplane.x, halfplane.y) = (factor * a, factor * b);
            halfplane.bound = factor * c + self.random.pick(&[0, slack]);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Claims, Family, Variant};

    fn small_drafts(variant: Variant) -> impl Iterator<Item = (Draft, Random)> {
        let claims = Claims {
            max_coordinate: 12,
            ..Claims::default()
        };
        (0..150).map(move |seed| {
            let mut random = Random::new(seed);
            let family = random.pick(&Family::traps());
            let draft = family.draft(variant, [7, 7], &claims, &mut random);
            (draft.unwrap(), random)
        })
    }

    fn incidences(draft: &Draft) -> Vec<bool> {
        let row = |demand| {
            draft
                .candidates
                .iter()
                .map(move |by| draft.covers(demand, by))
        };
        draft.demands.iter().flat_map(row).collect()
    }

    #[test]
    fn each_map_keeps_the_incidences_and_reaches_the_limit() {
        for &variant in Variant::ALL {
            for limit in [1_000, 1_000_000_000, 1_000_000_000_000_000_000] {
                for map in [Map::Shift, Map::Scale, Map::Shear] {
                    let mut large = 0;
                    for (mut draft, mut random) in small_drafts(variant) {
                        let before = incidences(&draft);
                        map.apply(&mut draft, limit, &mut random);
                        assert_eq!(incidences(&draft), before, "{variant:?} {map:?}");
                        assert!(draft.is_within(limit), "{variant:?} {map:?}");
                        large += usize::from(!draft.is_within(limit / 16));
                    }
                    assert!(large > 100, "{variant:?} {map:?} {limit}: {large}");
                }
            }
        }
    }

    #[test]
    fn shears_make_slopes_that_doubles_cannot_tell_apart() {
        let mut blurred = 0;
        for (mut draft, mut random) in small_drafts(Variant::LOWER_COVER) {
            Map::Shear.apply(&mut draft, 1_000_000_000, &mut random);
            let slope = |item: &Item| item.x as f64 / item.y as f64;
            let is_blurred = |pair: &[Item]| {
                slope(&pair[0]) == slope(&pair[1]) && pair[0].x * pair[1].y != pair[1].x * pair[0].y
            };
            blurred += usize::from(draft.candidates.windows(2).any(is_blurred));
        }
        assert!(blurred > 25, "{blurred}");
    }
}
