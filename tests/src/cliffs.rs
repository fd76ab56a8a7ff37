//! Single inputs on which a plain method takes quadratic time or worse.

use std::f64::consts::TAU;

use diskcover::{Instance, Point, Problem, Region};
use fastrand::Rng;

use crate::hard_inputs::Make;

/// Each by name. The first three are general covers, and the last is for `fast`.
pub const ALL: [(&str, Make); 8] = [
    ("three_arcs_cover", three_arcs_cover),
    ("priced_cover", priced_cover),
    ("hopeless_pairs", hopeless_pairs),
    ("ring_hit", ring_hit),
    ("own_caps", own_caps),
    ("out_of_reach", out_of_reach),
    ("amid_a_ring", amid_a_ring),
    ("sawtooth", sawtooth),
];

fn instance(problem: Problem, points: Vec<Point>, regions: Vec<Region>) -> Instance {
    Instance::new(problem, points, regions).expect("a valid instance")
}

/// Returns the lattice point nearest to a place on a circle around the origin.
fn on_circle(radius: f64, turns: f64) -> [i128; 2] {
    let (sin, cos) = (TAU * turns).sin_cos();
    [cos, sin].map(|part| (radius * part).round() as i128)
}

fn points_at(places: &[[i128; 2]]) -> Vec<Point> {
    places.iter().map(|&[x, y]| Point::new(x, y)).collect()
}

fn disk([x, y]: [i128; 2], radius: i128) -> Region {
    Region::disk(x, y, radius).expect("a positive radius")
}

/// Points on three short arcs of a circle. A halfplane cuts off two of them, or between one and two
/// thirds, and costs as many. So very many covers tie.
pub fn three_arcs_cover(size: usize) -> Instance {
    let mut random = Rng::with_seed(1);
    let turns = |i: usize| (3 * i / size) as f64 / 3.0 + 0.15 * i as f64 / size as f64;
    let radius = 100.0 * (size as f64).powi(2);
    let places: Vec<[i128; 2]> = (0..size).map(|i| on_circle(radius, turns(i))).collect();
    let chord = |i: usize| {
        let (first, count) = match i % 2 {
            0 => (random.usize(..size), random.usize(size / 3..=2 * size / 3)),
            _ => (i, 2),
        };
        let ([ax, ay], [bx, by]) = (places[first], places[(first + count - 1) % size]);
        Region::halfplane(ay - by, bx - ax, ay * bx - ax * by).weighing(count)
    };
    instance(
        Problem::Cover,
        points_at(&places),
        (0..size).map(chord).collect(),
    )
}

/// Random points and halfplanes in a square. A halfplane costs 1 more than the points that it holds.
pub fn priced_cover(size: usize) -> Instance {
    let mut random = Rng::with_seed(1);
    let places: Vec<[i128; 2]> = (0..size)
        .map(|_| [(); 2].map(|()| random.i128(-1_000..=1_000)))
        .collect();
    let halfplane = |_| {
        let ([a, b], c) = (
            on_circle(100.0, random.f64()),
            random.i128(-100_000..=100_000),
        );
        let held = places.iter().filter(|[x, y]| a * x + b * y <= c).count();
        Region::halfplane(a, b, c).weighing(held + 1)
    };
    instance(
        Problem::Cover,
        points_at(&places),
        (0..size).map(halfplane).collect(),
    )
}

/// Cheap halfplanes hold all points but one, and dear ones hold that. Every point of the plane lies
/// in a third of them, and no pair of those is of use.
pub fn hopeless_pairs(size: usize) -> Instance {
    let mut random = Rng::with_seed(1);
    let near = |_| [random.i128(100..=1_000), random.i128(-9..=9)];
    let places: Vec<[i128; 2]> = (1..size).map(near).chain([[-1_000, 0]]).collect();
    let halfplane = |i: usize| match i {
        // These hold nothing, but keep the normals from fitting a half-turn.
        1 => Region::halfplane(0, 1, -10).weighing(2_000),
        2 => Region::halfplane(0, -1, -10).weighing(2_000),
        _ if i.is_multiple_of(3) => {
            Region::halfplane(-1, 0, random.i32(1..=900)).weighing(random.i32(10..=20))
        }
        _ => Region::halfplane(1, 0, random.i32(0..=90)).weighing(random.i32(1_000..=2_000)),
    };
    instance(
        Problem::Cover,
        points_at(&places),
        (0..size).map(halfplane).collect(),
    )
}

/// The outsides of the tangents of a circle. A point hits two of them, or a long arc, and costs as
/// many. So all anchors nearly tie.
pub fn ring_hit(size: usize) -> Instance {
    const RADIUS: f64 = 1e9;
    let mut random = Rng::with_seed(1);
    let tangent = |i: usize| {
        let [a, b] = on_circle(1e6, i as f64 / size as f64);
        Region::halfplane(
            -a,
            -b,
            -(RADIUS * (a as f64).hypot(b as f64)).round() as i128,
        )
    };
    let point = |i: usize| {
        let (first, count) = match i % 2 {
            0 => (random.usize(..size), random.usize(size / 4..=2 * size / 5)),
            _ => (i, 2),
        };
        let half_angle = TAU / 2.0 * count as f64 / size as f64;
        let middle = (first as f64 + (count - 1) as f64 / 2.0) / size as f64;
        let [x, y] = on_circle(RADIUS / half_angle.cos(), middle);
        Point::new(x, y).weighing(count)
    };
    instance(
        Problem::Hit,
        (0..size).map(point).collect(),
        (0..size).map(tangent).collect(),
    )
}

/// Points on a circle, each in a halfplane of its own. No one axis sorts them.
pub fn own_caps(size: usize) -> Instance {
    let radius = (size as f64).powi(2);
    let places: Vec<[i128; 2]> = (0..size)
        .map(|i| on_circle(radius, i as f64 / size as f64))
        .collect();
    let cap =
        |&[x, y]: &[i128; 2]| Region::halfplane(-x, -y, -x * x - y * y).weighing(1 + x.abs() % 9);
    instance(
        Problem::Cover,
        points_at(&places),
        places.iter().map(cap).collect(),
    )
}

/// Random points and centres, with a radius that is too small for most.
pub fn out_of_reach(size: usize) -> Instance {
    let mut random = Rng::with_seed(1);
    let mut place = |side: i128| [random.i128(0..1_000_000), side * random.i128(0..10_000)];
    let places: Vec<[i128; 2]> = (0..size).map(|_| place(1)).collect();
    instance(
        Problem::Cover,
        points_at(&places),
        (0..size).map(|_| disk(place(-1), 1_000)).collect(),
    )
}

/// Centres on half a circle, and points just out of their reach in its middle, half of them copies.
/// All centres are nearly the nearest.
pub fn amid_a_ring(size: usize) -> Instance {
    const RADIUS: i128 = 1_000_000_000;
    let mut random = Rng::with_seed(1);
    let place =
        |i: usize| [random.i128(-400..400), random.i128(0..400)].map(|part| part * (i % 2) as i128);
    let places: Vec<[i128; 2]> = (0..size).map(place).collect();
    let centre = |i: usize| on_circle(RADIUS as f64, -(i as f64) / (2 * size) as f64);
    instance(
        Problem::Cover,
        points_at(&places),
        (0..size).map(|i| disk(centre(i), RADIUS - 1_000)).collect(),
    )
}

/// Low and high points take turns. Half the disks cover ever longer prefixes, a quarter are cheap
/// and cover the low points alone, and the rest are dear and cross at random. The cheap ones have
/// very many runs, so `fast` hands over, and a certificate takes quadratic time.
pub fn sawtooth(size: usize) -> Instance {
    const RADIUS: i128 = 1_000_000_000;
    const HEIGHT: i128 = 100_000;
    let (mut random, n) = (Rng::with_seed(1), size as i128);
    let (mut places, mut disks) = (Vec::new(), Vec::new());
    for tooth in 0..n / 2 {
        let x = 20 * tooth - 5 * n;
        places.push([x, random.i128(0..HEIGHT / 4)]);
        places.push([x + 1, HEIGHT - random.i128(0..HEIGHT / 4)]);
        disks.push(disk([x + 10 - RADIUS, 0], RADIUS).weighing(10 * tooth + 10));
        if tooth % 2 == 0 {
            let top = HEIGHT / 2 + random.i128(0..HEIGHT / 8);
            disks.push(
                disk([random.i128(-n..=n), top - RADIUS], RADIUS).weighing(random.i32(11..20)),
            );
        } else {
            let tilt = (HEIGHT as f64 / (60.0 * n as f64)).min(0.2) * (2.0 * random.f64() - 1.0);
            let [x, y] = on_circle(RADIUS as f64, 0.75 + tilt);
            disks.push(
                disk([x, y + random.i128(0..HEIGHT)], RADIUS).weighing(10 * n + random.i128(0..n)),
            );
        }
    }
    instance(Problem::Cover, points_at(&places), disks)
}
