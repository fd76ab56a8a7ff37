//! The filtered predicates against rug, aimed at near-ties, overflow and underflow.

use std::cmp::Ordering;

use super::Reached;
use super::motions::{Motion, number};
use arbitrary::{Result, Unstructured};
use diskcover::{Case, Instance, Number, Point, Problem, Region, Shape, probe};
use diskcover_verify::Variant;
use diskcover_verify::probe::{Geometry, PlainRegion};
use rug::Rational;

fn value(input: &mut Unstructured) -> Result<Number> {
    let mantissa = match input.int_in_range(0..=3)? {
        0 => i64::from(input.arbitrary::<i8>()?),
        1 => i64::from(input.arbitrary::<i32>()?),
        _ => input.arbitrary()?,
    };
    let exponent = *input.choose(&[
        0, 0, 0, -1, -9, -17, -30, 20, 95, 150, 300, -150, -165, -320, -400,
    ])?;
    let divisor = *input.choose(&[1, 1, 1, 3, 1_000_003])?;
    let decimal = number(&format!("{mantissa}e{exponent}"));
    Ok(if divisor == 1 {
        decimal
    } else {
        decimal / divisor.into()
    })
}

/// The value, or one that differs from it in a digit near the last that a float holds.
fn near(value: Number, input: &mut Unstructured) -> Result<Number> {
    let factor = number(&format!(
        "{}e-{}",
        input.int_in_range(-2..=2)?,
        input.int_in_range(13..=22)?
    ));
    Ok(&value + &(&value * &factor))
}

pub(super) fn check(input: &mut Unstructured, reached: &mut Reached) -> Result<()> {
    let (a, b) = (value(input)?, value(input)?);
    check_arithmetic(&a, &b);
    check_arithmetic(&a, &near(-&a, input)?);
    let scale = value(input)?;
    let (c, d) = (near(&a * &scale, input)?, &b * &scale);
    check_vectors([a.clone(), b.clone(), -&d, c.clone()]);
    check_vectors([a, b, c, d]);
    reached.push("arithmetic");

    let instance = near_ties(input)?;
    check_arc_orders(&instance, reached);
    let instance = input.arbitrary::<Motion>()?.apply(&instance);
    let geometry = Geometry::new(&instance);
    for (test, demand, candidate, covers) in probe::coverage_claims(&instance) {
        assert_eq!(
            covers,
            geometry.covers(demand, candidate),
            "{test} on {demand} and {candidate} of {instance:?}"
        );
        reached.push("coverage");
    }
    Ok(())
}

fn check_arithmetic(a: &Number, b: &Number) {
    let (x, y) = (a.to_rational(), b.to_rational());
    let exact = [
        Some(x.clone() + &y),
        Some(x.clone() - &y),
        Some(x.clone() * &y),
        (y != 0).then(|| x.clone() / &y),
    ];
    assert_eq!(
        [a + b, a - b, a * b].map(|result| Some(result.to_rational())),
        exact[..3]
    );
    assert_eq!(a.cmp(b), x.cmp(&y));
    for (operation, (value, error)) in probe::error_bounds(a, b).into_iter().enumerate() {
        let (Some(value), Some(error)) = (Rational::from_f64(value), Rational::from_f64(error))
        else {
            continue;
        };
        let (low, high) = (value.clone() - &error, value + error);
        let holds = match exact.get(operation) {
            Some(exact) => exact
                .as_ref()
                .is_some_and(|exact| low <= *exact && *exact <= high),
            None => (low <= 0 || low.square() <= x) && x <= high.square(),
        };
        assert!(
            holds,
            "the error bound of operation {operation} on {a} and {b}"
        );
    }
}

fn check_vectors(parts: [Number; 4]) {
    let [ax, ay, bx, by] = parts.each_ref().map(Number::to_rational);
    let (side, angles) = probe::vector_signs(parts.clone());
    assert_eq!(
        side,
        (ax.clone() * &bx + ay.clone() * &by).cmp0(),
        "the dot product of {parts:?}"
    );
    if ax != 0 && bx != 0 {
        let key = |x: Rational, y: Rational| (x < 0, y / x);
        assert_eq!(
            angles,
            key(ax, ay).cmp(&key(bx, by)),
            "the angles of {parts:?}"
        );
    }
}

/// Each region passes through some point, or very nearly.
fn near_ties(input: &mut Unstructured) -> Result<Instance> {
    let variant = *input.choose(Variant::ONE_SWEEP)?;
    let magnitude = |value: Number| value.clone().max(-value);
    let radius = magnitude(value(input)?);
    let (mut points, mut regions) = (Vec::new(), Vec::new());
    for _ in 0..input.int_in_range(1..=5)? {
        let (x, y, z) = (value(input)?, value(input)?, value(input)?);
        let (point, shape) = match variant.case() {
            Case::SeparableDisks => {
                let t = Number::from(input.int_in_range(-100..=100)?) / 100.into();
                let scale = &radius / &(Number::ONE + &t * &t);
                let (dx, dy) = (&scale * &(&t + &t), &scale * &(Number::ONE - &t * &t));
                let height = &dy * &(Number::from(input.int_in_range(0..=4)?) / 4.into());
                let shape = Shape::Disk {
                    x: &x - &dx,
                    y: &height - &dy,
                    radius_squared: &radius * &radius,
                };
                (Point::new(near(x, input)?, near(height, input)?), shape)
            }
            Case::CollinearDisks => {
                let radius_squared = near(&(&x - &z) * &(&x - &z) + &y * &y, input)?;
                (
                    Point::new(x, y),
                    Shape::Disk {
                        x: z,
                        y: Number::ZERO,
                        radius_squared,
                    },
                )
            }
            _ => {
                let b = magnitude(value(input)?).max(number("1e-400"));
                let c = near(&z * &x + &b * &y, input)?;
                (Point::new(x, y), Shape::Halfplane { a: z, b, c })
            }
        };
        points.push(point);
        regions.push(Region::new(shape));
    }
    Ok(Instance::new(variant.problem(), points, regions).expect("a valid instance"))
}

/// For equal-disk cover about the x-axis: the order of dual arcs at each wall. Where both arcs are
/// at or below ℓ, bisection finds a height that one disk holds and the other does not, with no
/// square root.
pub(super) fn check_arc_orders(instance: &Instance, reached: &mut Reached) {
    let geometry = Geometry::new(instance);
    let Some(PlainRegion::Disk { radius_squared, .. }) = &geometry.regions().next() else {
        return;
    };
    let is_standard = geometry.points().all(|[_, y]| y >= 0)
        && geometry.regions().all(|disk| disk.vector()[1] <= 0);
    if !is_standard
        || instance.points().len() == 0
        || instance.problem() != Problem::Cover
        || instance.region_kind() != diskcover::RegionKind::EqualDisks
    {
        return;
    }
    let pairs = probe::arc_orders(instance)
        .expect("a separable instance")
        .into_iter()
        .filter(|(first, second, ..)| first < second);
    for (first, second, wall, order) in pairs.take(24) {
        let residual = |arc: usize, height: &Rational| {
            let disk = PlainRegion::Disk {
                centre: geometry.point(arc),
                radius_squared: radius_squared.clone(),
            };
            disk.residual(&[geometry.region(wall).vector()[0].clone(), height.clone()])
        };
        let radius = Number::from(radius_squared.clone())
            .exact_sqrt()
            .map_or(radius_squared.clone() + 1u8, |root| root.to_rational());
        let expected = if geometry.point(first) == geometry.point(second) {
            Some(Ordering::Equal)
        } else {
            order_by_bisection(
                |height| [first, second].map(|arc| residual(arc, height)),
                radius,
            )
        };
        if let Some(expected) = expected {
            assert_eq!(
                order, expected,
                "arcs {first} and {second} at wall {wall} of {instance:?}"
            );
            reached.push("arc order");
        }
    }
}

/// `residuals` are those of two disks at a height of the wall. `None` if their arcs are too close.
fn order_by_bisection(
    residuals: impl Fn(&Rational) -> [Rational; 2],
    radius: Rational,
) -> Option<Ordering> {
    let [first, second] = residuals(&Rational::new());
    if first > 0 || second > 0 {
        return Some(first.cmp(&second));
    }
    let (mut outside, mut inside) = (-radius * 2u8, Rational::new());
    for _ in 0..70 {
        let middle = (outside.clone() + &inside) / 2u8;
        match residuals(&middle).map(|residual| residual <= 0) {
            [true, true] => inside = middle,
            [false, false] => outside = middle,
            [true, false] => return Some(Ordering::Less),
            [false, true] => return Some(Ordering::Greater),
        }
    }
    None
}
