//! Covers by general halfplanes on which the pruning of the default engine has most to do.

use std::f64::consts::{PI, TAU};

use diskcover::{Instance, Point, Problem, Region};
use fastrand::Rng;

const RADIUS: f64 = 1e8;
/// The length of a normal.
const NORMAL: f64 = 1e6;
/// About what one halfplane of a triangle costs.
const PRICE: i64 = 1_000;

type Place = [i64; 2];

/// Makes a cover with a gap to its linear relaxation, which no lower bound of that kind can close.
///
/// Flat triangles of points lie round a circle. Each has three halfplanes that hold two of its
/// corners: a cover needs two of these, and the relaxation half of each. The `rivals` are wider
/// halfplanes, at about the same price for each point.
pub fn odd_triangles(triangles: usize, rivals: usize, seed: u64) -> Instance {
    let mut random = Rng::with_seed(seed);
    let start = TAU * random.f64();
    let half_width = 0.3 * PI / triangles.max(2) as f64;
    let mut places = Vec::new();
    let mut halfplanes = Vec::new();
    for index in 0..triangles {
        let angle = start + TAU * index as f64 / triangles as f64;
        let inside_the_chord = RADIUS * half_width.cos() * (1.0 - 0.1 * half_width * half_width);
        let first = polar(RADIUS, angle - half_width);
        let middle = polar(inside_the_chord, angle);
        let last = polar(RADIUS, angle + half_width);
        places.extend([first, middle, last]);
        for (tilt, corners) in [
            (-0.3, [first, middle]),
            (0.0, [first, last]),
            (0.3, [middle, last]),
        ] {
            let normal = polar(-NORMAL, angle + tilt * half_width);
            let c = dot(normal, corners[0]).max(dot(normal, corners[1]));
            let weight = PRICE + random.i64(0..PRICE / 10);
            halfplanes.push(Region::halfplane(normal[0], normal[1], c).weighing(weight));
        }
    }
    for _ in 0..rivals {
        let normal = polar(NORMAL, TAU * random.f64());
        let c = dot(normal, places[random.usize(..places.len())]);
        // Two halfplanes for three corners make 2/3 of the price for each.
        let weight = held(&places, normal, c) * random.i64(PRICE * 68 / 100..PRICE * 80 / 100);
        halfplanes.push(Region::halfplane(normal[0], normal[1], c).weighing(weight));
    }
    cover(&places, halfplanes)
}

/// Makes random lines across a square of points, priced by the points that they hold. So every
/// point of the plane is in many halfplanes.
pub fn crowded(n: usize, m: usize, seed: u64) -> Instance {
    let mut random = Rng::with_seed(seed);
    let mut draw = || [(); 2].map(|()| 2 * random.i64(-500..500) + 1);
    let places: Vec<Place> = (0..n).map(|_| draw()).collect();
    let mut halfplanes = Vec::new();
    for _ in 0..m {
        let (normal, through, [noise, _]) = (draw(), draw(), draw());
        let c = dot(normal, through);
        let weight = held(&places, normal, c).pow(2) * (3_000 + noise);
        halfplanes.push(Region::halfplane(normal[0], normal[1], c).weighing(weight));
    }
    cover(&places, halfplanes)
}

/// Makes a cover that the default engine often sends through the paper's splits.
///
/// Nearly all points lie on two arcs, each in reach of only the halfplanes that face it. So the
/// splits have little to choose. But every point of the plane is in many halfplanes, as half of
/// them reach across the middle.
pub fn two_arcs(n: usize, m: usize, seed: u64) -> Instance {
    let mut random = Rng::with_seed(seed);
    let on_arc = |x: i64, side: i64| [x, side * (3_000 - x * x / 1_000)];
    let mut places = Vec::new();
    for _ in 0..random.usize(1..=3) {
        places.push([random.i64(-250..=250), random.i64(-300..=300)]);
    }
    while places.len() < n {
        let side = if random.bool() { 1 } else { -1 };
        places.push(on_arc(random.i64(-1_000..=1_000), side));
    }
    let mut halfplanes = Vec::new();
    for index in 0..m {
        let side = if random.bool() { 1 } else { -1 };
        let (tilt, x) = (random.i64(-1_000..=1_000), random.i64(-1_000..=1_000));
        let (normal, through) = if index % 2 == 0 {
            ([tilt, side * 1_000], [x / 2, side * random.i64(-200..=600)])
        } else {
            ([2 * tilt, side * 1_000], on_arc(x, -side))
        };
        let c = dot(normal, through);
        let weight = held(&places, normal, c).pow(2) * random.i64(900..=1_100);
        halfplanes.push(Region::halfplane(normal[0], normal[1], c).weighing(weight));
    }
    cover(&places, halfplanes)
}

fn polar(length: f64, angle: f64) -> Place {
    [angle.cos(), angle.sin()].map(|part| (length * part).round() as i64)
}

fn dot([a, b]: Place, [x, y]: Place) -> i64 {
    a * x + b * y
}

/// Counts the places in the halfplane normal · p ≤ c.
fn held(places: &[Place], normal: Place, c: i64) -> i64 {
    let inside = places.iter().filter(|&&place| dot(normal, place) <= c);
    inside.count() as i64
}

fn cover(places: &[Place], halfplanes: Vec<Region>) -> Instance {
    let points = places.iter().map(|&[x, y]| Point::new(x, y));
    Instance::new(Problem::Cover, points, halfplanes).expect("a valid instance")
}
