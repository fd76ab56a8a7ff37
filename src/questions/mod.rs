//! Answers a planner's next questions exactly: what if this site is built already, or forbidden,
//! which sites are indispensable, and what does another radius cost?
//!
//! Each answer comes from solving parts of the instance, with any engine. Indices are always those
//! of the whole instance.
//!
//! ```
//! use diskcover::questions::{self, Conditions};
//! use diskcover::{Instance, Options, Point, Problem, Region};
//!
//! let points = [Point::new(0, 1), Point::new(4, 1), Point::new(8, 1)];
//! let disks = [
//!     Region::disk(0, -1, 5)?.weighing(2),
//!     Region::disk(4, -1, 5)?.weighing(6),
//!     Region::disk(8, -1, 5)?.weighing(3).named("East"),
//! ];
//! let instance = Instance::new(Problem::Cover, points, disks)?;
//! let (none, options) = (Conditions::default(), Options::default());
//!
//! let not_east = Conditions::default().exclude([questions::candidate_named(&instance, "East")?]);
//! assert_eq!(questions::solve(&instance, &not_east, &options)?.selected(), [1]);
//!
//! let sensitivity = questions::sensitivity(&instance, &none, &options)?;
//! assert_eq!(sensitivity.candidates[0].without, Some(6.into()));
//!
//! let curve = questions::curve(&instance, &none, &1.into(), &9.into(), &options)?;
//! let last = curve.steps.last().unwrap();
//! assert_eq!((&last.radius_squared, &last.weight), (&68.into(), &2.into()));
//! # Ok::<(), diskcover::Error>(())
//! ```

mod by_runs;
mod curve;
mod remainder;
mod runs;
mod sensitivity;
mod unreached;

pub use curve::{Curve, Step, curve};
#[doc(hidden)]
pub use remainder::Remainder;
pub use sensitivity::{Alternatives, Sensitivity, sensitivity};

pub use crate::conditions::Conditions;
use crate::error::{Cause, Error, Result, quoted};
use crate::reduce::classify;
use crate::solve::{lines_of, solve_as};
use crate::{Instance, Options, Solution, solve_with};

/// An error lists at most this many candidates of one name.
const MOST_NAMESAKES_SHOWN: usize = 10;

/// Finds an optimal selection that meets the conditions. With none, it is [`solve_with`].
///
/// Only the candidates that are neither required nor excluded, and the demands left to them, must
/// be in some [`Case`](crate::Case). The solution has the case and the lines of the whole instance
/// if that is in one too, and otherwise no lines. Under any condition it has no trace.
///
/// # Errors
///
/// As for [`Conditions::validate`] and [`solve_with`].
pub fn solve(instance: &Instance, conditions: &Conditions, options: &Options) -> Result<Solution> {
    if conditions.is_empty() {
        return solve_with(instance, options);
    }
    let options = options.clone().trace(false);
    let remainder = Remainder::new(instance, conditions, &options)?;
    let partial = solve_as(&remainder.instance, remainder.layout()?, &options)?;

    let mut solution = Solution {
        lines: Vec::new(),
        uncovered: remainder.uncovered(partial.uncovered.iter().map(|demand| demand.index)),
        ..partial
    };
    if let Some(weight) = &solution.weight {
        solution.weight = Some(weight + &remainder.paid);
        solution.selected = remainder.selected(&solution.selected);
    }
    if let Ok(layout) = classify(instance, options.takes_strips) {
        solution.case = layout.case();
        solution.lines = lines_of(&layout);
    }
    Ok(solution)
}

/// Returns the index of the one candidate with this name.
///
/// # Errors
///
/// [`Cause::InvalidValue`] if there is none, and [`Cause::Ambiguous`] if there are several.
pub fn candidate_named(instance: &Instance, name: &str) -> Result<usize> {
    let has_the_name = |&candidate: &usize| instance.candidate_name(candidate) == Some(name);
    let found: Vec<usize> = (0..instance.candidate_count())
        .filter(has_the_name)
        .collect();
    let noun = instance.nouns().1;
    match found[..] {
        [only] => Ok(only),
        [] => {
            let mut text = format!("no {noun} is called {}", quoted(name));
            let mut candidates = 0..instance.candidate_count();
            if candidates.all(|candidate| instance.candidate_name(candidate).is_none()) {
                text += ", as no names were read";
            }
            Err(Error::new(Cause::InvalidValue, text))
        }
        _ => {
            let shown = found.iter().take(MOST_NAMESAKES_SHOWN);
            let shown: Vec<String> = shown.map(usize::to_string).collect();
            let text = format!(
                "{} {noun}s are called {}; give an index, such as {}",
                found.len(),
                quoted(name),
                shown.join(" or ")
            );
            Err(Error::new(Cause::Ambiguous, text))
        }
    }
}
