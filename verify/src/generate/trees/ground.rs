//! The *ground* is a simple model of covering, with a map from it into the plane. It lets one trap
//! serve all six problems that a single sweep solves.
//!
//! In the model each item has a *position* along a line, and a *height* from 0 to 1. A candidate
//! covers a demand if (distance of the positions)² + the demand's height ≤ the candidate's height.
//! So a candidate covers what lies under a parabola, and reaches no further than 1 to each side.
//! That length is the *unit of position*.
//!
//! For collinear disks and for halfplanes the map keeps the incidences up to rounding, and for
//! equal disks it nearly does. That is enough, as the traps' weights are computed from the
//! incidences in the plane.

use diskcover::{Case, Problem, RegionKind};

use super::circle::Circle;
use crate::Variant;
use crate::generate::draft::{Item, Role};
use crate::generate::random::Random;

/// The angle, in radians, of a *bowl*: an arc above the line, on which the lowest points lie.
const BOWL_ANGLE: f64 = 1.1;

/// What a family may choose about the ground.
#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    /// A unit of position is at most this many lattice steps long, except on a bowl.
    pub grain: f64,
    /// This is the wanted radius of a disk, in units of position. At 1, items lie along the whole
    /// upper half of a circle. At large values they lie only near its top, where it is nearly flat.
    pub flatness: f64,
    /// If set, the points of equal disks lie on a bowl, whose radius is this share of the disks'.
    pub bend: Option<f64>,
    /// Whether the items lie as far from the origin as the limits allow.
    pub is_far: bool,
    /// This is the least b of a halfplane. If it is 1, every b is 1. Otherwise b goes up to three
    /// times this, so that slopes are fractions.
    pub least_b: i64,
}

impl Style {
    pub const PLAIN: Self = Self {
        grain: f64::INFINITY,
        flatness: 1.0,
        bend: None,
        is_far: false,
        least_b: 1,
    };

    pub fn random(random: &mut Random) -> Self {
        let any = f64::INFINITY;
        Self {
            grain: random.pick(&[40.0, 1e3, 1e5, any, any, any]),
            flatness: random.pick(&[1.0, 1.0, 2.0, 30.0, any]),
            bend: random.pick(&[None, None, None, Some(0.8), Some(0.01)]),
            is_far: random.one_in(3),
            least_b: random.pick(&[1, 1, 3, 7]),
        }
    }
}

/// The curve in the plane on which the points of height 0 lie.
#[derive(Clone, Copy, Debug)]
pub(super) enum Form {
    /// Equal disks. Points of height 0 have y = `base`.
    Flat { circle: Circle, base: f64 },
    /// Equal disks. Points of height 0 are on a circle that touches the line from above.
    Bowl { circle: Circle, bowl: f64 },
    /// Disks on a line. Height 0 is the distance `base` from it.
    Axis { base: f64 },
    /// Halfplanes. Points of height 0 are on y = x² / `least_b` + `shear` · x.
    Parabola { least_b: i64, shear: f64 },
}

pub(super) struct Ground {
    pub variant: Variant,
    pub form: Form,
    /// The largest magnitude of a coordinate or bound.
    pub limit: i64,
    /// The number of lattice steps in a unit of position.
    pub unit: f64,
    /// Positions run from 0 to this, and may stray by 1.
    width: f64,
    /// This is the x to which the middle of the ground is mapped.
    shift: f64,
}

/// How many times `least_b` a halfplane's b may be.
fn most_b_factor(least_b: i64) -> i64 {
    if least_b == 1 { 1 } else { 3 }
}

impl Ground {
    pub fn new(
        variant: Variant,
        limit: i64,
        width: f64,
        style: Style,
        random: &mut Random,
    ) -> Self {
        let (most, span) = (limit as f64, width + 2.0);
        let sign = if style.is_far {
            random.sign() as f64
        } else {
            0.0
        };
        let ground = |form, unit, shift: f64| Self {
            variant,
            form,
            limit,
            unit,
            width,
            shift: (sign * shift).round(),
        };
        if variant.layout() == RegionKind::Halfplanes {
            // A halfplane's c has a term from the parabola and one from the shift. Each may use
            // half of the limit.
            let (least_b, room) = (
                style.least_b,
                most / 2.0 / most_b_factor(style.least_b) as f64,
            );
            let half = room.sqrt().min(style.grain * span / 2.0);
            let shift = (room / (2.0 * half)).min(most / 2.0);
            let steepest = (most / 2.0 / (half + shift)).min(room / least_b as f64);
            let shear = (sign * steepest * random.unit()).round();
            return ground(Form::Parabola { least_b, shear }, 2.0 * half / span, shift);
        }

        let unit = style.grain.min(2.0 * most / span);
        // Flatter disks would leave fewer than 1,000 lattice steps between the heights 0 and 1.
        let radius = (unit * style.flatness)
            .min(unit * unit / 2_000.0)
            .max(unit)
            .min(most);
        let shift = most - unit * span / 2.0;
        if variant.case() == Case::CollinearDisks {
            let base = (radius * radius - unit * unit).max(0.0).sqrt();
            return ground(Form::Axis { base }, unit, shift);
        }
        if let Some(bend) = style.bend {
            let circle = Circle::new(limit, random);
            let (radius, angle) = (circle.radius as f64, BOWL_ANGLE / span.max(3.0));
            let bowl = bend * radius;
            let unit = angle * (bowl * (bowl + radius)).sqrt();
            if unit * unit > 400.0 * radius {
                return ground(Form::Bowl { circle, bowl }, unit, 0.0);
            }
        }
        let circle = Circle::new(radius as i64, random);
        let radius = circle.radius as f64;
        let unit = unit.min(radius);
        let highest = (radius * radius - unit * unit).sqrt();
        let any = random.unit();
        let base = (highest * random.pick(&[0.0, 1.0, any, any])).floor();
        ground(Form::Flat { circle, base }, unit, shift)
    }

    pub fn is_one_short_tile(&self) -> bool {
        self.width < 2.0
    }

    pub fn is_points(&self, role: Role) -> bool {
        role.holds_points(self.variant)
    }

    /// Makes the item in the plane that has this position and height in the model. In a hitting
    /// set, points and regions swap roles, so the height is replaced by 1 − height.
    pub fn item(&self, role: Role, position: f64, height: f64, random: &mut Random) -> Item {
        let height = if self.variant.problem() == Problem::Cover {
            height
        } else {
            1.0 - height
        };
        let [x, y, bound] = if self.is_points(role) {
            self.point(position, height.clamp(0.0, 1.0), random)
        } else {
            self.region(position, height.clamp(0.0, 1.0), random)
        };
        let [x, y, bound] = [x, y, bound].map(|value| value.round() as i64);
        self.within_limits(role, Item::new(x, y, bound))
    }

    /// The x of a position, before the shift.
    fn x(&self, position: f64) -> f64 {
        ((position - self.width / 2.0) * self.unit).round()
    }

    /// Returns how far the circle drops below its top, at a horizontal distance of √`height` units
    /// of position from its centre. Both the radius and the result are in lattice steps.
    fn fall(&self, circle: Circle, height: f64) -> f64 {
        let (radius, square) = (circle.radius as f64, height * self.unit * self.unit);
        square / (radius + (radius * radius - square).max(0.0).sqrt())
    }

    /// Returns the point at `distance` from the bowl's centre, in the direction of `position`. It
    /// uses no trigonometry, whose rounding differs between machines.
    fn around(&self, bowl: f64, position: f64, distance: f64) -> [f64; 2] {
        let t = (position - self.width / 2.0) / (self.width + 2.0).max(3.0) * BOWL_ANGLE / 2.0;
        [
            distance * 2.0 * t / (1.0 + t * t),
            bowl - distance * (1.0 - t * t) / (1.0 + t * t),
        ]
    }

    fn point(&self, position: f64, height: f64, random: &mut Random) -> [f64; 3] {
        let (x, rise) = (self.x(position), height * self.unit * self.unit);
        let [x, y] = match self.form {
            Form::Flat { circle, base } => [x, base + self.fall(circle, height)],
            Form::Bowl { circle, bowl } => {
                self.around(bowl, position, bowl - self.fall(circle, height))
            }
            Form::Axis { base } => [x, (base * base + rise).sqrt() * random.sign() as f64],
            Form::Parabola { least_b, shear } => [
                x,
                (x * x + rise) / least_b as f64 + shear * (x + self.shift),
            ],
        };
        [x + self.shift, y, 0.0]
    }

    fn region(&self, position: f64, height: f64, random: &mut Random) -> [f64; 3] {
        let (x, rise) = (self.x(position), height * self.unit * self.unit);
        match self.form {
            Form::Flat { circle, base } => {
                let radius = circle.radius as f64;
                [
                    x + self.shift,
                    base + self.fall(circle, height) - radius,
                    radius,
                ]
            }
            Form::Bowl { circle, bowl } => {
                let radius = circle.radius as f64;
                let [x, y] = self.around(bowl, position, bowl + radius - self.fall(circle, height));
                [x, y, radius]
            }
            Form::Axis { base } => [x + self.shift, 0.0, (base * base + rise).sqrt()],
            Form::Parabola { least_b, shear } => {
                // The boundary is the parabola's tangent near x, moved up according to the height.
                let b = random.between(least_b, most_b_factor(least_b) * least_b) as f64;
                let scale = b / least_b as f64;
                let a = (-2.0 * x * scale).round();
                let touch = a / (-2.0 * scale);
                [
                    a - shear * b,
                    b,
                    scale * (rise - touch * touch) + a * self.shift,
                ]
            }
        }
    }

    /// The nearest item that belongs to the variant and keeps to the limit.
    pub fn within_limits(&self, role: Role, item: Item) -> Item {
        role.nearest_within(self.variant, self.limit, item)
    }

    /// About how many lattice steps lie between the heights 0 and 1.
    pub fn height_steps(&self) -> i64 {
        let steps = match self.form {
            Form::Flat { circle, .. } | Form::Bowl { circle, .. } => self.fall(circle, 1.0),
            Form::Axis { base } => (base * base + self.unit * self.unit).sqrt() - base,
            Form::Parabola { least_b, .. } => self.unit * self.unit / least_b as f64,
        };
        (steps as i64).max(1)
    }
}
