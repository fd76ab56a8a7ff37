//! Ordinary inputs as a script would print them: prices follow coverage, and angles come from cos
//! and sin. Each takes a size and a seed.

use std::f64::consts::{PI, TAU};

use diskcover::{Instance, Point, Problem, Region};
use fastrand::Rng;

use crate::awkward::printed;

/// Makes an input with this many points and as many regions, from a seed.
pub type MakeSeeded = fn(usize, u64) -> Instance;

/// The covers by halfplanes that face every way, each by name.
pub const GENERAL_COVERS: [(&str, MakeSeeded); 5] = [
    ("near_centre", near_centre),
    ("axes", axes),
    ("by_offset", by_offset),
    ("area_squared", area_squared),
    ("ring_squared", ring_squared),
];

fn point([x, y]: [f64; 2]) -> Point {
    Point::new(printed(x), printed(y))
}

fn halfplane([a, b]: [f64; 2], c: f64, weight: f64) -> Region {
    Region::halfplane(printed(a), printed(b), printed(c)).weighing(printed(weight))
}

fn polar(radius: f64, turns: f64) -> [f64; 2] {
    [radius * (TAU * turns).cos(), radius * (TAU * turns).sin()]
}

fn in_unit_disk(random: &mut Rng) -> Point {
    point(polar(random.f64().sqrt(), random.f64()))
}

fn cover(
    size: usize,
    seed: u64,
    point: impl Fn(&mut Rng) -> Point,
    region: impl Fn(&mut Rng) -> Region,
) -> Instance {
    let mut random = Rng::with_seed(seed);
    let points: Vec<Point> = (0..size).map(|_| point(&mut random)).collect();
    let regions = (0..size).map(|_| region(&mut random));
    Instance::new(Problem::Cover, points, regions).expect("a valid instance")
}

/// Three normals a quarter turn apart, from `first` turns on. Rounding leaves the outer two a hair
/// under or over a half-turn apart.
pub fn three_normals(size: usize, seed: u64, first: f64) -> Instance {
    cover(size, seed, in_unit_disk, |random| {
        let (turns, c) = (
            first + f64::from(random.u8(..3)) / 4.0,
            2.1 * random.f64() - 1.0,
        );
        halfplane(polar(1.0, turns), c, (c + 1.1).powi(2))
    })
}

/// All boundaries pass near the middle of a disk of points, and the prices are 100 to 109.
pub fn near_centre(size: usize, seed: u64) -> Instance {
    cover(size, seed, in_unit_disk, |random| {
        let (turns, c) = (random.f64(), 0.2 * random.f64() - 0.1);
        halfplane(polar(1.0, turns), c, random.u8(100..110).into())
    })
}

/// Halfplanes parallel to the axes, which cost the width of a square that they cover.
pub fn axes(size: usize, seed: u64) -> Instance {
    let whole = |random: &mut Rng| f64::from(random.i32(-1_000..1_000));
    let place = |random: &mut Rng| point([whole(random), whole(random)]);
    cover(size, seed, place, |random| {
        let normals = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];
        let (normal, c) = (normals[usize::from(random.u8(..4))], whole(random));
        halfplane(normal, c, c + 1_001.0)
    })
}

/// Random halfplanes, which cost the width of a disk of points that they cover.
pub fn by_offset(size: usize, seed: u64) -> Instance {
    priced_by_offset(size, seed, |c| c + 1.0)
}

/// The same, at the square of the area that they cover.
pub fn area_squared(size: usize, seed: u64) -> Instance {
    priced_by_offset(size, seed, |c| {
        ((-c).acos() + c * (1.0 - c * c).sqrt()).powi(2)
    })
}

fn priced_by_offset(size: usize, seed: u64, price: fn(f64) -> f64) -> Instance {
    cover(size, seed, in_unit_disk, |random| {
        let (turns, c) = (random.f64(), 2.0 * random.f64() - 1.0);
        halfplane(polar(1.0, turns), c, price(c))
    })
}

/// Points on a circle. An arc of half-angle h costs h² + 0.3.
pub fn ring_squared(size: usize, seed: u64) -> Instance {
    let on_circle = |random: &mut Rng| point(polar(1.0, random.f64()));
    cover(size, seed, on_circle, |random| {
        let (turns, half) = (random.f64(), PI * random.f64());
        halfplane(polar(1.0, turns), -half.cos(), half * half + 0.3)
    })
}

/// Points along a road. A unit disk costs the length of road that it covers, so δ rises by nearly
/// its weight over its run.
pub fn chord(size: usize, seed: u64) -> Instance {
    let on_road = |random: &mut Rng| point([20.0 * random.f64(), 0.01 * random.f64()]);
    cover(size, seed, on_road, |random| {
        let (x, setback) = (20.0 * random.f64(), 0.9 * random.f64());
        let disk = Region::disk(printed(x), printed(-setback), 1).expect("a positive radius");
        disk.weighing(printed((1.0 - setback * setback).sqrt()))
    })
}
