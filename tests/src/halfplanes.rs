//! Small instances of general halfplanes, made to reach every branch of their reductions.

use arbitrary::{Result, Unstructured};
use diskcover::{Engine, Instance, Number, Options, Point, Problem, Region, Solution, probe};

use super::conformance;

/// Checks the instance that `input` describes, and returns the solution of each reduction.
///
/// The numbers are so small that boundaries often coincide, are parallel or meet in one point, and
/// that a few halfplanes often fill the plane. A halfplane costs more the more points it holds, or
/// else one or two would always do.
///
/// # Errors
///
/// If `input` describes no instance.
pub fn check(input: &mut Unstructured) -> Result<Vec<Solution>> {
    let problem = *input.choose(&[Problem::Cover, Problem::Cover, Problem::Hit])?;
    let reach = input.int_in_range(1..=6)?;
    let mut places = Vec::new();
    let mut points = Vec::new();
    for _ in 0..input.int_in_range(1..=12)? {
        let [x, y]: [i32; 2] = [
            input.int_in_range(-reach..=reach)?,
            input.int_in_range(-reach..=reach)?,
        ];
        places.push([x, y]);
        points.push(Point::new(x, y).weighing(input.int_in_range(0..=9)?));
    }

    let steepness = input.int_in_range(0..=2)?;
    let mut halfplanes = Vec::new();
    for _ in 0..input.int_in_range(2..=12)? {
        let (a, b) = match (input.int_in_range(-2..=2)?, input.int_in_range(-2..=2)?) {
            (0, 0) => (0, 1),
            normal => normal,
        };
        let [x, y] = *input.choose(&places)?;
        let c = a * x + b * y + input.int_in_range(0..=1)?;
        let held = places.iter().filter(|[x, y]| a * x + b * y <= c).count();
        let weight = held.pow(steepness) + input.int_in_range(0..=2)? - 1;
        halfplanes.push(Region::halfplane(a, b, c).weighing(weight));
    }
    let instance = Instance::new(problem, points, halfplanes).expect("a valid instance");

    let mut halves = || Ok(Number::from(input.int_in_range(-14..=14)?) / 2.into());
    let fast = probe::scaled_down(Options::default());
    let mut all = vec![
        Options::new(Engine::Direct),
        probe::with_viewpoint(fast.clone(), halves()?, halves()?),
        fast,
    ];
    all.push(input.choose(&conformance::engines(2, 1))?.clone());
    Ok(conformance::check_with(&instance, &all))
}
