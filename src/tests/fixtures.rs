use crate::reduce::{Layout, classify};
use crate::sweep::OwnedSweep;
use crate::{Case, Instance, Number, Point, Problem, Region, Shape};

pub const CASES: [Case; 4] = [
    Case::SeparableDisks,
    Case::CollinearDisks,
    Case::OneWayHalfplanes,
    Case::GeneralHalfplanes,
];

pub fn number(text: &str) -> Number {
    text.parse().unwrap()
}

pub fn owned_sweep(instance: &Instance) -> OwnedSweep<'_> {
    match classify(instance, false) {
        Ok(Layout::OneSweep(_, transform)) => OwnedSweep::new(instance, transform),
        _ => panic!("the instance takes no single sweep"),
    }
}

/// Points and disks of one radius, to be covered.
pub fn disks(points: &[(i32, i32)], centres: &[(i32, i32)], radius: i32) -> Instance {
    let regions = centres
        .iter()
        .map(|&(x, y)| Region::disk(x, y, radius).unwrap());
    Instance::new(
        Problem::Cover,
        points.iter().map(|&(x, y)| Point::new(x, y)),
        regions,
    )
    .unwrap()
}

/// `count` points and regions on a lattice of about `reach` steps. Each region holds its own point,
/// often on the boundary, so the instance is feasible.
pub fn lattice(case: Case, problem: Problem, count: usize, reach: i32, seed: u64) -> Instance {
    let mut random = fastrand::Rng::with_seed(seed);
    let (mut points, mut regions) = (Vec::new(), Vec::new());
    for _ in 0..count {
        let (x, step, slack) = (
            random.i32(-reach..=reach),
            random.i32(-reach / 3..=reach / 3),
            random.i32(0..2),
        );
        let (y, region) = match case {
            Case::SeparableDisks => {
                let radius = reach / 2;
                let rise = (radius * radius - step * step).isqrt();
                let y = random.i32(0..=rise);
                (y, Region::disk(x + step, y - rise, radius).unwrap())
            }
            Case::CollinearDisks => {
                let y = random.i32(-reach / 3..=reach / 3);
                (
                    y,
                    Region::new(Shape::Disk {
                        x: (x + step).into(),
                        y: 0.into(),
                        radius_squared: (step * step + y * y + slack).into(),
                    }),
                )
            }
            _ => {
                let side = if case == Case::GeneralHalfplanes && random.bool() {
                    -1
                } else {
                    1
                };
                let y = side * (x * x / reach - reach + random.i32(0..=reach / 8 + 1));
                let (a, b) = (-2 * (x + step / 2), side * reach);
                (y, Region::halfplane(a, b, a * x + b * y + slack))
            }
        };
        points.push(Point::new(x, y).weighing(random.i32(0..reach)));
        regions.push(region.weighing(random.i32(0..reach)));
    }
    Instance::new(problem, points, regions).unwrap()
}

/// Multiplies every point by cos + i·sin, adds `shift` to both coordinates, and multiplies the
/// weights.
pub fn moved(instance: &Instance, [cos, sin, shift, weight]: [&str; 4]) -> Instance {
    let [cos, sin, shift, factor] = &[cos, sin, shift, weight].map(number);
    let stretch = cos * cos + sin * sin;
    let turned = |x: &Number, y: &Number| (cos * x - sin * y, sin * x + cos * y);
    let point = |point: Point| {
        let (x, y) = turned(&point.x, &point.y);
        Point::new(&x + shift, &y + shift).weighing(&point.weight * factor)
    };
    let region = |region: Region| {
        let shape = match region.shape {
            Shape::Disk {
                x,
                y,
                radius_squared,
            } => {
                let (x, y) = turned(&x, &y);
                Shape::Disk {
                    x: &x + shift,
                    y: &y + shift,
                    radius_squared: &radius_squared * &stretch,
                }
            }
            Shape::Halfplane { a, b, c } => {
                let (a, b) = turned(&a, &b);
                Shape::Halfplane {
                    c: &c * &stretch + &(&a + &b) * shift,
                    a,
                    b,
                }
            }
        };
        Region::new(shape).weighing(&region.weight * factor)
    };
    Instance::new(
        instance.problem(),
        instance.points().map(point),
        instance.regions().map(region),
    )
    .unwrap()
}
