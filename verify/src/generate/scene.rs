//! Places a point and a region against each other, in each geometry.
//!
//! A *scene* is the size and shape of the area in which a small trap places such pairs.

use diskcover::Case;

use super::draft::Item;
use super::random::Random;

/// These are primitive Pythagorean triples. If their hypotenuses divide a radius, its circle passes
/// through many lattice points.
const TRIANGLES: [(i64, i64, i64); 5] = [
    (3, 4, 5),
    (5, 12, 13),
    (8, 15, 17),
    (20, 21, 29),
    (12, 35, 37),
];

/// A fit says where a point lies relative to the region that is made with it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fit {
    Inside,
    /// The point is inside, and at most a lattice step from the boundary.
    Barely,
    OnBoundary,
    /// The point is outside, by about the least amount that integers allow.
    JustOutside,
}

/// This says how high the points lie. For equal disks, that is between the line and the boundary of
/// the disk that each is made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Heights {
    Any,
    /// The point or the centre lies on the line.
    OnLine,
    /// Low and high points mix, so that a disk covers several runs.
    Comb,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Scene {
    pub case: Case,
    /// The largest magnitude of a coordinate or bound.
    pub limit: i64,
    /// This is the radius of equal disks, or the largest radius of collinear ones. For halfplanes
    /// it limits the radius of the circle near which the points lie.
    pub radius: i64,
    /// About how many regions it takes to span the scene.
    pub spread: i64,
    pub heights: Heights,
    /// If set, the points share about this many x values.
    pub columns: Option<i64>,
    /// If set, a, b, x and y may all be of the order of the limit. Each normal is then nearly
    /// perpendicular to its point, so that a·x and b·y nearly cancel and c stays in range.
    pub cancelling: bool,
}

/// Draws a *rich* radius up to `most`: one with many lattice points on its circle.
pub(super) fn rich_radius(most: i64, random: &mut Random) -> i64 {
    let mut base = 1;
    for (_, _, hypotenuse) in TRIANGLES {
        if base * hypotenuse <= most {
            base *= hypotenuse;
        }
    }
    base * random.between((most / base + 1) / 2, most / base)
}

/// Draws a lattice point on the circle: (radius, 0), turned by the angles of some of the triangles.
fn on_circle(radius: i64, random: &mut Random) -> (i64, i64) {
    let (mut x, mut y) = (radius, 0);
    for (cos, sin, hypotenuse) in TRIANGLES {
        let sin = sin * random.sign();
        if radius % hypotenuse == 0 && !random.one_in(3) {
            (x, y) = (
                x / hypotenuse * cos - y / hypotenuse * sin,
                x / hypotenuse * sin + y / hypotenuse * cos,
            );
        }
    }
    (x, y)
}

/// Draws the step (dx, dy) from a disk's centre to a point with the given fit, with dy ≥ 0.
pub(super) fn offset(radius: i64, fit: Fit, random: &mut Random) -> (i64, i64) {
    let dx = random.between(0, radius);
    let top = (i128::from(radius).pow(2) - i128::from(dx).pow(2)).isqrt() as i64;
    let half_root = (radius / 2).isqrt();
    let (dx, dy) = match fit {
        Fit::Inside => return (dx * random.sign(), random.between(0, top)),
        Fit::Barely => (dx, top),
        Fit::OnBoundary => on_circle(radius, random),
        Fit::JustOutside if random.one_in(4) => (dx, top + 1),
        // For a radius 2k², this misses by the least possible: (2k² − 1)² + (2k)² = (2k²)² + 1.
        Fit::JustOutside if radius > 0 && 2 * half_root * half_root == radius => {
            (radius - 1, 2 * half_root)
        }
        Fit::JustOutside => (radius, 1),
    };
    let (dx, dy) = if random.one_in(2) { (dx, dy) } else { (dy, dx) };
    (dx * random.sign(), dy.abs())
}

/// Returns a unit vector. As `turn` goes from 0 to 1, it goes once anticlockwise around the circle
/// from (−1, 0), at a slightly uneven speed. It avoids trigonometry, whose rounding differs between
/// machines.
pub(super) fn direction(turn: f64) -> [f64; 2] {
    let halves = 2.0 * (turn - turn.floor());
    let (t, sign) = if halves < 1.0 {
        (2.0 * halves - 1.0, 1.0)
    } else {
        (2.0 * halves - 3.0, -1.0)
    };
    [
        sign * 2.0 * t / (1.0 + t * t),
        -sign * (1.0 - t * t) / (1.0 + t * t),
    ]
}

impl Scene {
    /// Sets the spread, and shrinks the radius so that the scene stays within the limit.
    pub fn set_spread(&mut self, spread: i64) {
        self.spread = spread;
        self.radius = self.radius.min(self.limit / spread).max(1);
    }

    /// Draws a point and a region, at `place` between 0 and 1 along the scene.
    pub fn pair(&self, place: f64, fit: Fit, random: &mut Random) -> (Item, Item) {
        let place = self.columns.map_or(place, |columns| {
            (place * columns as f64).floor() / columns as f64
        });
        let ([px, py], [x, y, bound]) = match self.case {
            Case::SeparableDisks | Case::CollinearDisks => self.with_disk(place, fit, random),
            _ => self.with_halfplane(place, fit, random),
        };
        let within = |value: i64| value.clamp(-self.limit, self.limit);
        let item = |x, y, bound| Item::new(within(x), within(y), within(bound));
        (item(px, py, 0), item(x, y, bound))
    }

    fn with_disk(&self, place: f64, fit: Fit, random: &mut Random) -> ([i64; 2], [i64; 3]) {
        let room = (self.limit - self.radius).max(self.limit / 2);
        let half_width = self.radius.max(1).saturating_mul(self.spread).min(2 * room) / 2 + 1;
        let x = ((2.0 * place - 1.0) * half_width as f64).round() as i64;
        if self.case == Case::CollinearDisks {
            let most = random.between(self.radius / 4, self.radius);
            let radius = if fit == Fit::OnBoundary {
                rich_radius(most, random)
            } else {
                most
            };
            let (dx, dy) = offset(radius, fit, random);
            let dy = if self.heights == Heights::OnLine && random.one_in(2) {
                0
            } else {
                dy
            };
            return ([x, dy * random.sign()], [x - dx, 0, radius]);
        }
        let (dx, dy) = offset(self.radius, fit, random);
        let y = match self.heights {
            Heights::Any => random.between(0, dy),
            Heights::OnLine => random.pick(&[0, 0, dy]),
            Heights::Comb if random.one_in(2) => random.between(0, dy / 8),
            Heights::Comb => random.between(dy - dy / 8, dy),
        };
        let depth = if self.heights == Heights::OnLine && fit == Fit::Inside {
            0
        } else {
            dy - y
        };
        ([x, y], [x - dx, -depth, self.radius])
    }

    /// Draws a point near a circle, and a halfplane whose boundary passes near the point. Unless
    /// the scene is `cancelling`, the halfplane faces outward, and so holds an arc of the circle.
    fn with_halfplane(&self, place: f64, fit: Fit, random: &mut Random) -> ([i64; 2], [i64; 3]) {
        let is_general = self.case == Case::GeneralHalfplanes;
        let most = if self.cancelling {
            self.limit / 3
        } else {
            (self.limit / 2).isqrt()
        };
        let size = self.radius.min(most).max(1) as f64;
        let (turn, step) = if is_general {
            (place, 1.0)
        } else {
            (0.05 + 0.4 * place, 0.4)
        };
        let step = step / (self.spread + 1) as f64;
        let depth = (4.0 * step * step).min(0.5);
        let layers = if self.heights == Heights::Comb {
            6.0
        } else {
            3.0
        };
        let thickness = (depth * layers).min(0.7);
        let distance = size * (1.0 - thickness * random.unit());
        let [x, y] = direction(turn).map(|part| (part * distance).round() as i64);
        let y = match self.columns {
            Some(_) => y + random.between(0, 1 + (size * depth) as i64),
            None if self.heights == Heights::OnLine && random.one_in(2) => -(size as i64) / 2,
            None => y,
        };
        let [mut a, mut b] = if self.cancelling {
            [y + random.between(-1, 1), -x + random.between(-1, 1)]
        } else {
            let outward = direction(turn + step * (random.unit() - 0.5));
            outward.map(|part| (-part * size).round() as i64)
        };
        if !is_general && b < 0 {
            (a, b) = (-a, -b);
        }
        if b == 0 && (a == 0 || !is_general) {
            b = 1;
        }
        let slack = match fit {
            Fit::Inside => random.between(
                0,
                ((size * size * depth) as i64).clamp(1, self.limit / 3 + 1),
            ),
            Fit::Barely => 1,
            Fit::OnBoundary => 0,
            Fit::JustOutside => -1,
        };
        let dot = i128::from(a) * i128::from(x) + i128::from(b) * i128::from(y) + i128::from(slack);
        let limit = i128::from(self.limit);
        ([x, y], [a, b, dot.clamp(-limit, limit) as i64])
    }
}
