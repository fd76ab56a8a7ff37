//! This module makes the three benchmark families of general halfplanes.
//!
//! The points lie near a circle. Each halfplane cuts off a *cap*: the part of the circle beyond a
//! chord. A candidate's weight is nearly proportional to the angle that it covers, so very many
//! selections are nearly optimal.

use std::f64::consts::PI;

use diskcover::Problem;
// Unlike the system's, these give the same bits on every machine.
use libm::{acos, cos, hypot, sin};

use super::draft::{Draft, Item, Request};
use super::random::Random;
use crate::{Claims, Error, Result};

/// The length of a normal.
const NORMAL: f64 = 1e4;
/// From this size on, uncovered demands are not looked for. A demand then has dozens of candidates
/// as a rule, and the search would take as long as solving.
const SURELY_REACHED: usize = 4_096;

#[derive(Clone, Copy, Debug)]
pub(super) struct Caps {
    /// Half the angle of the widest cap.
    pub half_angle: f64,
    /// How many caps reach past the centre, so that some of them together fill the plane.
    pub deep: usize,
}

impl Caps {
    /// Makes a draft on a circle as large as `max_coordinate` allows. Below the size
    /// `SURELY_REACHED`, it drops the demands that nothing covers.
    pub fn draft(self, request: Request, random: &mut Random) -> Result<Draft> {
        let (variant, count, claims) = (request.variant, request.counts[0], request.claims);
        let mut allowed = Claims::default();
        allowed.max_coordinate = allowed.max_coordinate.max(claims.max_coordinate);
        if *claims != allowed {
            let message = "the benchmark families of caps take no limits but a wider range";
            return Err(Error::Usage(message.to_owned()));
        }
        let radius = (claims.max_coordinate / NORMAL as i64) as f64;
        let whole = |value: f64| value.round_ties_even() as i64;
        let mut draft = Draft::new(variant);
        for index in 0..count {
            let angle = 2.0 * PI * random.unit();
            let distance = radius * (1.0 + (1.0 - cos(self.half_angle)) * random.unit() / 2.0);
            let point = Item {
                x: whole(distance * cos(angle)),
                y: whole(distance * sin(angle)),
                ..Item::default()
            };

            let angle = 2.0 * PI * random.unit();
            let mut half = self.half_angle * (0.3 + 0.7 * random.unit());
            if index < self.deep {
                half = PI * (0.51 + 0.1 * random.unit());
            }
            let cap = Item {
                x: -whole(NORMAL * cos(angle)),
                y: -whole(NORMAL * sin(angle)),
                bound: -whole(NORMAL * radius * cos(half)),
                weight: with_noise(1e4 * half / self.half_angle, random),
            };
            draft.push_pair((point, cap));
        }
        if variant.problem() == Problem::Hit {
            // `reach` is half the range of directions in which a cap of average width holds the
            // point.
            let base = radius * cos(0.65 * self.half_angle);
            for point in &mut draft.candidates {
                let reach = acos((base / hypot(point.x as f64, point.y as f64)).min(1.0));
                point.weight = with_noise(1e3 * (reach / self.half_angle), random);
            }
        }
        if count < SURELY_REACHED {
            draft.drop_unreached()?;
        }
        Ok(draft)
    }
}

fn with_noise(price: f64, random: &mut Random) -> i64 {
    (price * (1.0 + 0.02 * random.unit())) as i64
}
