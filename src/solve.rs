//! From an instance to a checked solution.

use crate::error::{Cause, Error, Result};
use crate::geometry::Xy;
use crate::reduce::{self, Layout, Unchecked, Unreached, classify, only_sweep};
use crate::sweep::{Assignment, OwnedSweep};
use crate::{Engine, Instance, Line, Number, Options, Solution, Stats, Uncovered};
use crate::{direct, engines, parallel, strip};

/// Solves an instance exactly, with the fast engine.
///
/// An infeasible instance is no error: see [`Solution::uncovered`].
///
/// # Errors
///
/// [`ErrorKind::Unsupported`](crate::ErrorKind::Unsupported) if the instance is in no
/// [`Case`](crate::Case), and [`ErrorKind::Internal`](crate::ErrorKind::Internal) if a self-check
/// fails.
///
/// # Complexity
///
/// For n demands and m candidates, a sweep takes O(((nm)^(2/3) + n + m) log(n + m)) expected
/// operations on any input, O((m√n + n) log(n + m)) at worst, and as a rule few beyond sorting.
/// Halfplanes that face every way take up to O(n²) sweeps, and the other cases one. Listing what an
/// infeasible instance leaves uncovered takes O((n + m) log(n + m)).
pub fn solve(instance: &Instance) -> Result<Solution> {
    solve_with(instance, &Options::default())
}

/// Like [`solve`], with a choice of engine and more.
///
/// ```
/// use diskcover::{Engine, Instance, Options, Point, Problem, Region};
///
/// let points = [Point::new(9, 1), Point::new(0, 1)];
/// let disks = [Region::disk(0, 0, 2)?.weighing(3), Region::disk(9, 0, 2)?.weighing(4)];
/// let instance = Instance::new(Problem::Cover, points, disks)?;
///
/// let options = Options::new(Engine::Cutting).trace(true).check_invariants(true);
/// let solution = diskcover::solve_with(&instance, &options)?;
/// let trace = solution.trace().unwrap();
/// assert_eq!(trace.order, [1, 0]);
/// assert_eq!(trace.deltas, [3.into(), 7.into()]);
/// # Ok::<(), diskcover::Error>(())
/// ```
///
/// # Errors
///
/// As for [`solve`]. [`Engine::Direct`] gives [`Cause::OverLimit`] on a general cover or a strip
/// with over about 10,000 candidates. The other engines do so on a strip in which over 2·10^9 pairs
/// of a demand and a candidate are within a radius of each other, as measured along the strip.
///
/// # Complexity
///
/// Each [`Engine`] states that of a sweep.
pub fn solve_with(instance: &Instance, options: &Options) -> Result<Solution> {
    match classify(instance, options.takes_strips) {
        Ok(layout) => solve_as(instance, layout, options),
        Err(obstacle) => Err(obstacle.into_error(instance)),
    }
}

/// Solves an instance whose layout is known.
pub(crate) fn solve_as(instance: &Instance, layout: Layout, options: &Options) -> Result<Solution> {
    let case = layout.case();
    let lines = lines_of(&layout);
    let mut stats = Stats {
        invariants_checked: options.check_invariants.then_some(0),
        ..Stats::default()
    };
    let (unchecked, trace) = match (options.engine, layout) {
        (Engine::Direct | Engine::Interval, Layout::OneSweep(_, transform)) => {
            direct::one_sweep(instance, &transform.along, options, &mut stats)?
        }
        (_, Layout::OneSweep(_, transform)) => {
            reduce::one_sweep(&OwnedSweep::new(instance, transform), options, &mut stats)?
        }
        (Engine::Direct, Layout::GeneralHalfplanes) => (
            direct::general_halfplanes(instance, options, &mut stats)?,
            None,
        ),
        (_, Layout::GeneralHalfplanes) => {
            (reduce::many_sweeps(instance, options, &mut stats)?, None)
        }
        (Engine::Direct, Layout::Strip(strip)) => {
            (direct::strip(instance, &strip, options, &mut stats)?, None)
        }
        (_, Layout::Strip(strip)) => (strip::run(instance, &strip, options, &mut stats)?, None),
    };
    let (weight, selected, uncovered) = match unchecked {
        Unchecked::Optimum(weight, assignment) => {
            let selected = checked_selection(instance, &weight, assignment)?;
            (Some(weight), selected, Vec::new())
        }
        Unchecked::Uncovered(uncovered) => {
            (None, Vec::new(), checked_uncovered(instance, uncovered)?)
        }
    };
    stats.operations = stats.work.total();
    Ok(Solution {
        case,
        lines,
        weight,
        selected,
        uncovered,
        trace,
        stats,
    })
}

/// Returns the lines that show a layout: one for the sweep of disks, and two for a strip.
pub(crate) fn lines_of(layout: &Layout) -> Vec<Line> {
    let line = |normal: &Xy, c: &Number| Line::new(normal.x.clone(), normal.y.clone(), c.clone());
    match layout {
        Layout::OneSweep(_, transform) => match transform.line() {
            Some((normal, c)) => vec![line(&normal, &c)],
            None => Vec::new(),
        },
        Layout::GeneralHalfplanes => Vec::new(),
        Layout::Strip(strip) => vec![line(&strip.up, &strip.low), line(&strip.up, &strip.high)],
    }
}

/// Runs Algorithm 1 on the demands in any `order`, and returns its δ values up to the first that is
/// infinite. They are the optima of the prefixes only if some valid sweep has that order.
///
/// # Errors
///
/// As for [`solve`]. [`Cause::InvalidValue`] unless `order` names each demand once, and
/// [`Cause::NotOneSweep`] for general halfplanes.
pub fn deltas_in_order(instance: &Instance, order: &[usize]) -> Result<Vec<Number>> {
    let mut sorted = order.to_vec();
    sorted.sort_unstable();
    if !sorted.into_iter().eq(0..instance.demand_count()) {
        return Err(Error::new(
            Cause::InvalidValue,
            "the order does not name each demand once",
        ));
    }
    if order.is_empty() || instance.candidate_count() == 0 {
        return Ok(Vec::new());
    }
    let mut owned = only_sweep(instance)?;
    owned.demands.sort_unstable_by_key(|site| site.id);
    owned.demands = order.iter().map(|&id| owned.demands[id]).collect();
    let options = Options::default().trace(true);
    Ok(engines::run(&owned.sweep(), &options, &mut Stats::default())?.values())
}

/// Returns the candidates of `assignment`, after checking on the user's coordinates that they reach
/// every demand and have the stated weight.
fn checked_selection(
    instance: &Instance,
    weight: &Number,
    assignment: Assignment,
) -> Result<Vec<usize>> {
    let mut assigned = vec![None; instance.demand_count()];
    let mut is_selected = vec![false; instance.candidate_count()];
    for (demand, candidate) in assignment {
        assigned[demand as usize] = Some(candidate);
        is_selected[candidate as usize] = true;
    }
    let is_missed =
        |demand: usize| !assigned[demand].is_some_and(|by| instance.covers(demand, by as usize));
    if let Some(demand) = parallel::find(assigned.len(), is_missed) {
        return Err(Error::internal(format!(
            "the selection does not reach {} {demand}",
            instance.nouns().0
        )));
    }
    let selected: Vec<usize> = (0..is_selected.len())
        .filter(|&candidate| is_selected[candidate])
        .collect();
    let total: Number = selected
        .iter()
        .map(|&candidate| instance.weight(candidate))
        .sum();
    if total != *weight {
        return Err(Error::internal(format!(
            "the selection weighs {total}, but the sweep found {weight}"
        )));
    }
    Ok(selected)
}

/// Returns the uncovered demands, after testing the first against all candidates. That one alone
/// proves the instance infeasible.
fn checked_uncovered(instance: &Instance, uncovered: Unreached) -> Result<Vec<Uncovered>> {
    let is_reached = |demand| {
        parallel::find(instance.candidate_count(), |by| instance.covers(demand, by)).is_some()
    };
    if uncovered
        .first()
        .is_none_or(|&(demand, _)| is_reached(demand))
    {
        return Err(Error::internal(
            "the sweep found no solution, but no demand proves that there is none",
        ));
    }
    Ok(measured(instance, uncovered))
}

/// Gives each demand the squared distance to its nearest candidate.
pub(crate) fn measured(instance: &Instance, unreached: Unreached) -> Vec<Uncovered> {
    let measure = |(index, nearest): (usize, Option<usize>)| Uncovered {
        index,
        nearest: nearest.map(|candidate| (candidate, instance.distance_squared(index, candidate))),
    };
    unreached.into_iter().map(measure).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Point, Problem, Region};

    fn two_pairs() -> Instance {
        let disks = [0, 10].map(|x| Region::disk(x, 0, 2).unwrap().weighing(3));
        Instance::new(Problem::Cover, [Point::new(0, 1), Point::new(10, 1)], disks).unwrap()
    }

    #[test]
    fn the_final_check_rejects_each_kind_of_wrong_selection() {
        let check = |weight: i32, assignment: &[(u32, u32)]| {
            checked_selection(&two_pairs(), &weight.into(), assignment.to_vec())
                .map_err(|error| error.to_string())
        };
        assert_eq!(check(6, &[(0, 0), (1, 1)]), Ok(vec![0, 1]));
        assert_eq!(
            check(3, &[(0, 0), (1, 0)]).unwrap_err(),
            "the selection does not reach point 1"
        );
        assert_eq!(
            check(3, &[(1, 1)]).unwrap_err(),
            "the selection does not reach point 0"
        );
        assert_eq!(
            check(5, &[(0, 0), (1, 1)]).unwrap_err(),
            "the selection weighs 6, but the sweep found 5"
        );
    }

    #[test]
    fn any_permutation_is_an_order_and_nothing_else_is() {
        let disks =
            [(0, 3), (10, 4)].map(|(x, weight)| Region::disk(x, 0, 2).unwrap().weighing(weight));
        let instance = Instance::new(Problem::Cover, two_pairs().points(), disks).unwrap();
        assert_eq!(
            deltas_in_order(&instance, &[1, 0]),
            Ok(vec![4.into(), 7.into()])
        );
        for order in [&[0][..], &[0, 0], &[0, 2], &[0, 1, 2]] {
            let error = deltas_in_order(&instance, order).unwrap_err();
            assert_eq!(*error.reason(), Cause::InvalidValue);
        }
    }

    #[test]
    fn the_final_check_rejects_false_infeasibility() {
        assert!(checked_uncovered(&two_pairs(), vec![]).is_err());
        assert!(checked_uncovered(&two_pairs(), vec![(1, None)]).is_err());
    }
}
