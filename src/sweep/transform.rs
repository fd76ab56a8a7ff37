//! Exact changes of coordinates that bring every problem into one of two *standard forms*.
//!
//! - In the *circle form*, demands d lie on or above y = 0, candidates c on or below, and c covers
//!   d if |d − c|² − radius² ≤ 0. This is the paper's setting, and serves equal disks.
//! - In the *line form*, c covers d if d.y − c.y − d.x · c.x ≤ 0. It serves halfplanes, which
//!   section 1 treats as infinite disks, and disks centred on a line, which are lifted to
//!   halfplanes.
//!
//! The left-hand side is the *residual* of d and c; for a circle it is the power of the point. When
//! halfplanes of every direction are hit, the upper ones are *flipped* demands: their residual is
//! negated.

use std::cmp::Ordering;

use crate::arithmetic::Scalar;
use crate::geometry::{Separator, Xy, dot_sign};
use crate::{Instance, Number, Problem};

/// Whether an item must be reached or can be selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Demand,
    Candidate,
}

/// A map from items to points of a standard form. Demands are swept by the x of those points.
#[derive(Clone, Debug)]
pub(crate) struct Transform<T = Number> {
    /// The direction of the sweep. Lengths are scaled by its length, so that no root is taken.
    pub along: Xy<T>,
    map: Map<T>,
}

#[derive(Clone, Debug)]
enum Map<T> {
    /// Equal disks, in circle form. Hitting is covering with points and centres exchanged.
    Separated { up: Xy<T>, offset: T },
    /// Halfplanes, in line form: a halfplane is the slope and intercept of its boundary.
    Halfplanes { up: Xy<T> },
    /// Disks centred on a line through `origin`, in line form: (x, y) ↦ (x, x² + y²) makes them
    /// halfplanes.
    Lifted { origin: Xy<T> },
}

impl Transform {
    /// Makes the transform for equal disks. `separator` has the demands above it.
    pub fn separated(Separator { up, offset }: Separator) -> Self {
        Self {
            along: up.perpendicular().forward(),
            map: Map::Separated { up, offset },
        }
    }

    /// Makes the transform for halfplanes, no boundary of which may be parallel to `up`.
    pub fn halfplanes(up: Xy) -> Self {
        Self {
            along: up.perpendicular().forward(),
            map: Map::Halfplanes { up },
        }
    }

    pub fn lifted(origin: Xy, along: Xy) -> Self {
        Self {
            along,
            map: Map::Lifted { origin },
        }
    }

    pub fn to<T: Scalar>(&self) -> Transform<T> {
        let map = match &self.map {
            Map::Separated { up, offset } => Map::Separated {
                up: up.to(),
                offset: T::of(offset),
            },
            Map::Halfplanes { up } => Map::Halfplanes { up: up.to() },
            Map::Lifted { origin } => Map::Lifted {
                origin: origin.to(),
            },
        };
        Transform {
            along: self.along.to(),
            map,
        }
    }

    /// Returns r² in the circle form, and `None` in the line form.
    pub fn radius_squared(&self, instance: &Instance) -> Option<Number> {
        matches!(self.map, Map::Separated { .. }).then(|| match instance.regions.len() {
            0 => Number::ZERO,
            _ => instance.regions.bounds.get(0) * &self.along.length_squared(),
        })
    }

    /// Returns whether the item is a halfplane that lies above its boundary.
    #[inline]
    pub fn is_flipped(&self, instance: &Instance, role: Role, id: usize) -> bool {
        matches!(&self.map, Map::Halfplanes { up }
            if !is_point(instance, role) && dot_sign(up, &instance.regions.vectors[id]).is_lt())
    }

    /// Returns a key that orders the items of one role as the x of their sites does, with no
    /// division.
    pub fn sweep_key(&self, instance: &Instance, role: Role, id: usize) -> Ratio {
        let vector = match role {
            Role::Demand => &instance.demands().vectors[id],
            Role::Candidate => &instance.candidates().vectors[id],
        };
        match &self.map {
            Map::Halfplanes { up } if !is_point(instance, role) => {
                Ratio::new(-self.along.dot(vector), up.dot(vector))
            }
            _ => Ratio::new(self.along.dot(vector), Number::ONE),
        }
    }

    /// Returns the line ℓ, or the line of the centres, as the normal and c of normal · p = c.
    pub fn line(&self) -> Option<(Xy, Number)> {
        match &self.map {
            Map::Separated { up, offset } => Some((up.clone(), offset.clone())),
            Map::Halfplanes { .. } => None,
            Map::Lifted { origin } => Some((self.along.perpendicular(), self.along.cross(origin))),
        }
    }
}

/// A fraction that is compared by cross-multiplying, which for short numbers stays in machine
/// integers.
pub(crate) struct Ratio {
    numerator: Number,
    denominator: Number,
}

impl Ratio {
    pub fn new(numerator: Number, denominator: Number) -> Self {
        Self {
            numerator: if denominator.sign().is_lt() {
                -numerator
            } else {
                numerator
            },
            denominator: denominator.abs(),
        }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

#[inline]
fn is_point(instance: &Instance, role: Role) -> bool {
    (role == Role::Demand) == (instance.problem == Problem::Cover)
}

impl<T: Scalar> Transform<T> {
    /// Returns the coordinates of one item in the standard form.
    #[inline]
    pub fn point(&self, instance: &Instance, role: Role, id: usize) -> Xy<T> {
        let is_point = is_point(instance, role);
        let store = if is_point {
            &instance.points
        } else {
            &instance.regions
        };
        let vector = store.vectors[id].to::<T>();
        let bound = || T::of(store.bounds.get(id));
        let (x, y) = match &self.map {
            Map::Separated { up, offset } => {
                return Xy {
                    x: self.along.dot(&vector),
                    y: up.dot(&vector) - offset.clone(),
                };
            }
            Map::Halfplanes { up } if is_point => (self.along.dot(&vector), up.dot(&vector)),
            Map::Halfplanes { up } => {
                let upward = up.dot(&vector);
                (
                    -self.along.dot(&vector) / upward.clone(),
                    bound() * up.length_squared() / upward,
                )
            }
            Map::Lifted { origin } => {
                let relative = vector.minus(origin);
                let (x, scale) = (self.along.dot(&relative), self.along.length_squared());
                if is_point {
                    (x, scale * relative.length_squared())
                } else {
                    (x.clone() + x, scale * (bound() - relative.length_squared()))
                }
            }
        };
        // Point-line duality: with both y negated, the residual is the same with the roles
        // exchanged.
        Xy {
            x,
            y: if instance.problem == Problem::Hit {
                -y
            } else {
                y
            },
        }
    }
}
