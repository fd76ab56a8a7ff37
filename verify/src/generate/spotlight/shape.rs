//! A *shape* is a draft that is built around its spot. All items of one role, the *crowd*, lie
//! along the boundary of one item of the other role, the *pivot*.
//!
//! The spot is the pivot and one item of the crowd, the *key*, which is barely in or barely out of
//! contact with it. The rest of the crowd are the key's *mates*. Their depths of contact with the
//! pivot, as [`aligned`] defines them, can make a convex hull with many corners, or many runs. The
//! other items of the pivot's role are *cutters*, whose boundaries cross the crowd.
//!
//! An item's *abscissa* is its x, or for a halfplane its a. Its other numbers follow from its
//! depth.

use std::f64::consts::FRAC_1_SQRT_2;

use diskcover::{Case, RegionKind};

use super::Spot;
use crate::Variant;
use crate::generate::claims::ALL_PAIRS;
use crate::generate::draft::{Draft, Item, Request, Role};
use crate::generate::random::Random;
use crate::generate::trees::aligned;

/// These are the cosines of 0°, 30°, 45° (twice, to be drawn more often), 60° and 90°. The key is
/// often put at these angles, where a box that a solver fits in or around a circle may touch it.
const COSINES: [f64; 6] = [
    1.0,
    0.866_025_403_784_438_6,
    FRAC_1_SQRT_2,
    FRAC_1_SQRT_2,
    0.5,
    0.0,
];

/// Up to this many items, a crowd may lie on a tiny lattice.
const MOST_FOR_TINY: usize = 12;

/// How the distance from the boundary grows from mate to mate.
#[derive(Clone, Copy)]
enum Curve {
    Flat,
    /// It grows with the square of the distance from the key.
    Away,
    /// It is greatest beside the key and falls as a parabola, so the key stands out as a spike.
    Toward,
    /// In proportion to the distance from the key.
    Cone,
    Noise,
}

/// On which side of the boundary the mates lie.
#[derive(Clone, Copy)]
enum Sides {
    Opposite,
    WithKey,
    /// One mate in this many is out of contact. The key is one such miss, or else is in contact
    /// between two of them.
    Comb(usize),
}

impl Sides {
    /// Returns whether the mate at this place, counted from the key, is in contact with the pivot.
    fn is_inside(self, place: usize, key_is_inside: bool) -> bool {
        match self {
            Self::Opposite => !key_is_inside,
            Self::WithKey => key_is_inside,
            Self::Comb(period) => place % period != usize::from(key_is_inside),
        }
    }
}

/// An aim is the quantity that a shape is to make as large as it can. It fixes several choices
/// together, as independent random choices would seldom all suit it.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    /// The aim is the number of corners of the crowd's convex hull, on both sides of the key.
    Hull,
    /// The aim is the number of times that the crowd goes in and out of contact with the pivot.
    Runs,
    /// The aim is the number of levels above the key in a tree that halves space at each level.
    Depth,
    /// None: each choice is drawn freely.
    Any,
}

/// A profile holds the choices that place the mates. Both sides of the key use the same one.
struct Profile {
    curve: Curve,
    /// The greatest distance from the boundary.
    amplitude: i64,
    sides: Sides,
    /// How many mates are left of the key.
    on_the_left: usize,
    /// The mates take up one part in this many of the room beside the key.
    tightness: i64,
}

struct Stage<'a> {
    variant: Variant,
    limit: i64,
    /// This is the radius of a disk. The abscissae of the crowd range from about −`radius` to
    /// `radius`, for halfplanes too.
    radius: i64,
    aim: Aim,
    /// If set, the boundaries of the first two cutters pass next to the key, one from each side. As
    /// candidates, they barely miss the key and cover mates beside it. As demands, they are barely
    /// covered by the key, and lengthen its run.
    has_flanks: bool,
    random: &'a mut Random,
}

/// Makes at most the requested numbers of demands and candidates, and at least one of each.
pub(super) fn draft(request: Request, random: &mut Random) -> (Draft, Spot) {
    let [demands, candidates] = request.counts;
    let is_of_demands = random.index(demands + candidates) < demands;
    let role = if is_of_demands {
        Role::Demands
    } else {
        Role::Candidates
    };
    let (crowd_count, other_count) = role.own_first(demands, candidates);
    let other_count = other_count.min(ALL_PAIRS / crowd_count).max(1);

    let mut draft = Draft::new(request.variant);
    let limit = request.claims.drafting_limit();
    let aim = random.pick(&[
        Aim::Hull,
        Aim::Hull,
        Aim::Hull,
        Aim::Runs,
        Aim::Runs,
        Aim::Depth,
        Aim::Any,
        Aim::Any,
        Aim::Any,
    ]);
    // A halfplane's c is about a·x. A narrow crowd leaves the cutters room for large abscissae.
    let is_short = draft.has_halfplanes() && aim != Aim::Depth;
    let most = limit / if is_short { 256 } else { 2 };
    let mut radius = random.between(most / 2, most);
    if crowd_count <= MOST_FOR_TINY && random.one_in(2) {
        radius = random.between(2, 6).min(limit / 2);
    } else if aim == Aim::Any && random.one_in(2) {
        radius = random.at_any_scale(crowd_count.min(most as usize), most as usize) as i64;
    }
    let mut stage = Stage {
        variant: request.variant,
        limit,
        radius: radius.max(1),
        aim,
        has_flanks: aim == Aim::Runs || random.one_in(2),
        random,
    };

    let (pivot, key) = stage.spot(role);
    let crowd = stage.crowd(role, &pivot, key, crowd_count);
    let mut others = vec![pivot];
    for index in 1..other_count {
        others.extend(stage.cutter(role.other(), &crowd, index));
    }
    (draft.demands, draft.candidates) = role.own_first(crowd, others);
    (
        draft,
        Spot {
            demand: 0,
            candidate: 0,
        },
    )
}

impl Stage<'_> {
    fn has_halfplanes(&self) -> bool {
        self.variant.layout() == RegionKind::Halfplanes
    }

    /// Makes the item with this abscissa and this depth of contact with `other`, if there is one.
    fn item(&mut self, role: Role, abscissa: i64, other: &Item, depth: i64) -> Option<Item> {
        let item = match (self.variant.case(), role.holds_points(self.variant)) {
            (Case::CollinearDisks, true) => Item::new(abscissa, self.random.sign(), 0),
            (_, true) => Item::new(abscissa, 0, 0),
            _ if self.has_halfplanes() => Item::new(abscissa, 1, 0),
            _ => Item::new(abscissa, 0, self.radius),
        };
        aligned(self.variant, self.limit, role, item, other, depth)
    }

    /// Draws the pivot, and a key of this role.
    fn spot(&mut self, role: Role) -> (Item, Item) {
        let cosine = self.random.pick(&COSINES);
        let special = self
            .radius
            .min((cosine * self.radius as f64).round() as i64);
        let any = self.random.between(0, self.radius);
        let distance = match self.aim {
            // Where a circle is steep, it leaves no room on one side of the key.
            Aim::Runs => any / 4,
            Aim::Hull if special == self.radius => any / 4,
            Aim::Hull => special,
            Aim::Depth | Aim::Any => self.random.pick(&[special, special, self.radius, any]),
        };
        let abscissa = self.random.sign() * distance;

        // At this abscissa, a point on the circle is `chord` above the centre. For equal disks,
        // `height` of that lies on the pivot's side of the line, and the rest on the key's.
        let chord = i128::from(self.radius).pow(2) - i128::from(abscissa).pow(2);
        let chord = chord.isqrt() as i64;
        let height = match self.aim {
            Aim::Hull | Aim::Runs => chord / 2,
            Aim::Depth | Aim::Any => self.random.pick(&[0, chord / 2, chord / 2, chord]),
        };
        let pivot = match (self.variant.case(), role.holds_points(self.variant)) {
            (Case::SeparableDisks, true) => Item::new(0, -height, self.radius),
            (Case::SeparableDisks, false) => Item::new(0, height, 0),
            (Case::CollinearDisks, true) => Item::new(0, 0, self.radius),
            (Case::CollinearDisks, false) => Item::new(0, chord * self.random.sign(), 0),
            (_, true) => Item::new(0, 1, 0),
            (_, false) => Item::new(0, 0, 0),
        };
        // The family `extremes` has hulls in which only the key is in contact, so favour a miss.
        let depth = match self.aim {
            Aim::Hull => self.random.pick(&[0, -1, -1, -1, -1]),
            _ => self.random.pick(&[0, -1]),
        };
        let key = self.item(role, abscissa, &pivot, depth);
        let nearest = role.nearest_within(self.variant, self.limit, pivot);
        (pivot, key.unwrap_or(nearest))
    }

    fn profile(&mut self, mates: usize) -> Profile {
        use Curve::{Away, Cone, Flat, Noise, Toward};
        use Sides::{Comb, Opposite, WithKey};
        let most = if self.has_halfplanes() {
            self.limit / 16
        } else {
            self.radius / 16
        };
        let random = &mut *self.random;
        // At the amplitude 2·mates², a parabola stays strictly convex when rounded to integers.
        let convex = (mates as i64).saturating_pow(2).saturating_mul(2).min(most);
        let any_scale = random.at_any_scale(1, most as usize) as i64;
        let any_count = random.index(mates + 1);
        let mut profile = Profile {
            curve: random.pick(&[Flat, Away, Toward, Cone, Noise]),
            amplitude: random.pick(&[convex, most, any_scale, any_scale]),
            sides: random.pick(&[Opposite, Opposite, WithKey, Comb(2), Comb(5)]),
            on_the_left: random.pick(&[0, mates, mates / 2, any_count, any_count]),
            tightness: random.pick(&[1, 2, 2, 4, 100, 10_000]),
        };
        match self.aim {
            Aim::Hull => {
                (profile.curve, profile.sides, profile.amplitude) = (Away, Opposite, convex);
                profile.on_the_left = random.pick(&[mates / 2, mates / 2, any_count]);
                profile.tightness = random.pick(&[3, 30]);
            }
            Aim::Runs => {
                (profile.curve, profile.sides) = (Flat, Comb(random.pick(&[2, 3, 3])));
                profile.tightness = random.pick(&[3, 30]);
            }
            Aim::Depth => profile.tightness = 1,
            Aim::Any => {}
        }
        profile
    }

    /// Returns the key, and then its mates.
    fn crowd(&mut self, role: Role, pivot: &Item, key: Item, count: usize) -> Vec<Item> {
        let mates = count - 1;
        let profile = self.profile(mates);
        let key_is_inside = Draft::new(self.variant).residual_of(role, &key, pivot) <= 0;
        let mut crowd = vec![key];
        for (sign, count) in [(-1, profile.on_the_left), (1, mates - profile.on_the_left)] {
            let room = (self.radius - sign * key.x) / profile.tightness;
            let gap = (room / (count as i64 + 1)).max(1);
            for place in 1..=count {
                let (offset, share) = if self.aim == Aim::Depth {
                    let offset = (room >> (place % 32)) + (place / 32) as i64;
                    (offset.max(1), offset as f64 / (room + count as i64) as f64)
                } else {
                    (gap * place as i64, place as f64 / mates as f64)
                };
                let share = match profile.curve {
                    Curve::Flat => 0.0,
                    Curve::Away => share * share,
                    Curve::Toward => 1.0 - share * share,
                    Curve::Cone => share,
                    Curve::Noise => self.random.unit(),
                };
                let distance = (share * profile.amplitude as f64) as i64;
                let depth = if profile.sides.is_inside(place, key_is_inside) {
                    distance
                } else {
                    -1 - distance
                };
                crowd.extend(self.item(role, key.x + sign * offset, pivot, depth));
            }
        }
        crowd
    }

    /// Draws the cutter of this number, counted from 1.
    fn cutter(&mut self, role: Role, crowd: &[Item], index: usize) -> Option<Item> {
        let (mut target, mut depth) = (self.random.pick(crowd), self.random.pick(&[0, -1]));
        let widest = if self.has_halfplanes() {
            self.limit / 2 / self.radius
        } else {
            self.radius
        };
        let mut shift = self.random.at_any_scale(1, widest as usize) as i64;
        if index <= 2 && self.has_flanks {
            target = crowd[0];
            depth = if role == Role::Candidates { -1 } else { 0 };
            shift = self.random.pick(&[widest / 64, widest / 4, widest]);
        } else if self.random.one_in(2) {
            shift = self.random.between(0, widest);
        }
        let sign = if index.is_multiple_of(2) { 1 } else { -1 };
        // Far from the pivot, a disk may not reach the target at all.
        (0..8).find_map(|halvings| self.item(role, sign * (shift >> halvings), &target, depth))
    }
}
