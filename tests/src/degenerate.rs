//! Instances built around coincidences.

use super::motions::number;
use arbitrary::{Result, Unstructured};
use diskcover::{Case, Instance, Number, Point, Region};
use diskcover_verify::Variant;

/// The lattice points of the upper half of the circle of radius 25.
const ON_CIRCLE: [[i32; 2]; 11] = [
    [25, 0],
    [24, 7],
    [20, 15],
    [15, 20],
    [7, 24],
    [0, 25],
    [-7, 24],
    [-15, 20],
    [-20, 15],
    [-24, 7],
    [-25, 0],
];

fn nudged(value: i32, input: &mut Unstructured) -> Result<Number> {
    let nudges = [
        "1e-30",
        "-1e-30",
        "1e-15",
        "-1e-15",
        "1/3000000000",
        "-1e-400",
    ];
    Ok(Number::from(value)
        + nudges
            .get(input.int_in_range(0..=23usize)?.wrapping_sub(1))
            .map_or(Number::ZERO, |nudge| number(nudge)))
}

/// Makes an instance of one of the eight problems. Each new item is tied to an earlier one: on its
/// boundary, a copy of it, in its column, or tangent to it. So many circles pass through one point,
/// and dual arcs meet on ℓ and on walls, touch, or coincide.
///
/// # Errors
///
/// Any bytes make an instance, so an error would be a fault here.
pub fn instance(variant: Variant, input: &mut Unstructured) -> Result<Instance> {
    let (mut points, mut regions) = (
        vec![[0, *input.choose(&[0, 7, 25])?]],
        Vec::<[i32; 3]>::new(),
    );
    for _ in 0..input.int_in_range(1..=20)? {
        let (point, [dx, dy]) = (*input.choose(&points)?, *input.choose(&ON_CIRCLE)?);
        let region = input.choose(&regions).ok().copied();
        let through = |[x, y]: [i32; 2]| match variant.case() {
            Case::SeparableDisks => [x - dx, (y - dy).min(0), 25],
            Case::CollinearDisks => [x - dx, 0, (dx * dx + y * y).isqrt()],
            Case::OneWayHalfplanes => [dx, dy.max(1), dx * x + dy.max(1) * y],
            _ if dx % 2 == 0 => [dx, -dy, dx * x - dy * y],
            _ => [dx, dy, dx * x + dy * y],
        };
        let is_disk = matches!(variant.case(), Case::SeparableDisks | Case::CollinearDisks);
        match (input.int_in_range(0..=7)?, region) {
            (0 | 1, _) | (_, None) => regions.push(through(point)),
            (2 | 3, Some([x, y, radius])) if is_disk => {
                points.push([x + dx * radius / 25, (y + dy * radius / 25).max(0)])
            }
            // Along the boundary through the point, or parallel to it: a collinear row.
            (2 | 3, Some([a, b, _])) => {
                points.push([point[0] + b * dx.signum(), point[1] - a * dx.signum()])
            }
            (4, Some(region)) => regions.push(region),
            (5, Some([x, y, radius])) if is_disk => {
                regions.push([x + 2 * radius * dx.signum(), y, radius])
            }
            (5, Some([a, b, c])) if variant.case() == Case::GeneralHalfplanes => {
                regions.push([-a, -b, -c])
            }
            (6, _) => points.push([point[0], dy]),
            _ => points.push([point[0] + 2 * dx, point[1]]),
        }
    }

    let mut built_points = Vec::new();
    for [x, y] in points {
        let y = nudged(y, input)?;
        let y = if variant.case() == Case::SeparableDisks {
            y.max(Number::ZERO)
        } else {
            y
        };
        built_points.push(Point::new(nudged(x, input)?, y).weighing(input.int_in_range(0..=4)?));
    }
    let mut built_regions = Vec::new();
    for [x, y, z] in regions {
        let region = match variant.case() {
            Case::SeparableDisks => {
                Region::disk(nudged(x, input)?, nudged(y, input)?.min(Number::ZERO), z)
            }
            Case::CollinearDisks => {
                Region::disk(nudged(x, input)?, 0, nudged(z, input)?.max(Number::ZERO))
            }
            _ => Ok(Region::halfplane(nudged(x, input)?, y, nudged(z, input)?)),
        };
        built_regions.push(
            region
                .expect("a radius that is not negative")
                .weighing(input.int_in_range(0..=4)?),
        );
    }
    Ok(Instance::new(variant.problem(), built_points, built_regions).expect("a valid instance"))
}
