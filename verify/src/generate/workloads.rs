//! The *workloads*: five benchmark families of equal disks. They use only correctly rounded float
//! operations, so they are the same on every machine.

use super::draft::{Draft, Item, Request};
use super::random::Random;

const RADIUS: i64 = 10_000_000;

/// A point, a centre and a weight, with the radius as the unit of length.
type Sample = ([f64; 2], [f64; 2], f64);
pub(super) type Workload = fn(&mut Random, usize) -> Sample;

pub(super) fn draft(workload: Workload, request: Request, random: &mut Random) -> Draft {
    let count = request.counts[0];
    let mut draft = Draft::new(request.variant);
    for _ in 0..count {
        let (point, centre, weight) = workload(random, count);
        let item = |place: [f64; 2], bound| {
            let [x, y] = place.map(|length| (length * RADIUS as f64).round_ties_even() as i64);
            Item::new(x, y, bound).weighing(weight as i64 + 1)
        };
        draft.push_pair((item(point, 0), item(centre, RADIUS)));
    }
    draft
}

fn strip(random: &mut Random, length: f64, height: f64, depth: f64) -> Sample {
    let [px, py, cx, cy, weight] =
        [length, height, length, -depth, 1e6].map(|scale| scale * random.unit());
    ([px, py], [cx, cy], weight)
}

pub(super) fn dense(random: &mut Random, _: usize) -> Sample {
    strip(random, 4.0, 0.8, 0.9)
}

pub(super) fn corridor(random: &mut Random, count: usize) -> Sample {
    strip(random, count as f64 / 100.0, 0.4, 0.5)
}

pub(super) fn priced(random: &mut Random, _: usize) -> Sample {
    let [depth, height, noise, px, cx] =
        [0.9, 1.0, 0.01, 4.0, 4.0].map(|scale| scale * random.unit());
    let reach = 1.0 - depth;
    (
        [px, 0.8 * height * height * height],
        [cx, -depth],
        1e6 * reach * reach * reach * (1.0 + noise),
    )
}

pub(super) fn rim(random: &mut Random, _: usize) -> Sample {
    band(random, 0.0)
}

pub(super) fn scatter(random: &mut Random, _: usize) -> Sample {
    band(random, 0.02)
}

/// Draws a point in a band around a circle about (0, 0.9), and a disk that cuts a short arc off
/// that circle.
fn band(random: &mut Random, thickness: f64) -> Sample {
    const BOWL: f64 = 0.45;
    let polar = |distance: f64, t: f64| {
        [
            distance * 2.0 * t / (1.0 + t * t),
            0.9 - distance * (1.0 - t * t) / (1.0 + t * t),
        ]
    };
    let point = polar(
        BOWL * (1.0 + thickness * random.unit()),
        0.5 * (random.unit() - 0.5),
    );
    let half_arc = 0.001 + 0.05 * random.unit();
    let grazing = BOWL * (1.0 - half_arc * half_arc).sqrt()
        + (1.0 - BOWL * half_arc * BOWL * half_arc).sqrt();
    let setback = if random.unit() < 0.5 {
        BOWL * thickness * random.unit()
    } else {
        0.0
    };
    let centre = polar(grazing + setback, 0.52 * (random.unit() - 0.5));
    (point, centre, 1e7 * half_arc * (1.0 + 0.01 * random.unit()))
}
