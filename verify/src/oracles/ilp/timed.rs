//! The integer program of an instance, from the geometry on, under one time limit.

use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use diskcover::{Instance, Number};

use super::first_pass::FirstPass;
use super::scaled::Scaled;
use super::{IlpReport, OUT_OF_TIME, lp_bound, program, stopped};
use crate::Answer;
use crate::clock::Deadline;
use crate::oracles::SetSystem;
use crate::oracles::incidences::{Incidences, nearest_candidates};

/// How long after the limit a result is still waited for.
const GRACE: Duration = Duration::from_secs(1);
/// The most incidences of a program. The solvers need several gigabytes for this many.
const MOST_INCIDENCES: usize = 100_000_000;

/// Solves any instance as an integer program, and returns at most a second after the time limit.
///
/// The work runs on a thread of its own. If the solver overruns the limit, that thread is left to
/// end when the solver next looks at the clock. If the system has no thread to spare, it is waited for.
///
/// The linear relaxation is solved first, in up to half of the time, so that a time-out has its bound.
/// With small whole weights, the work ends as soon as a solution meets a bound.
///
/// ```
/// use std::time::Duration;
///
/// use diskcover::{Instance, Point, Problem, Region};
/// use diskcover_verify::oracles::{IlpReport, solve_ilp};
///
/// // No line separates the point from the centres.
/// let disks = [Region::disk(0, 0, 9)?, Region::disk(4, 0, 9)?, Region::disk(0, 4, 9)?];
/// let instance = Instance::new(Problem::Cover, [Point::new(1, 1)], disks)?;
/// match solve_ilp(&instance, Duration::from_secs(60)) {
///     IlpReport::Optimal { answer, .. } => assert_eq!(answer.weight, Some(1.into())),
///     other => panic!("{other:?}"),
/// }
/// # Ok::<(), diskcover::Error>(())
/// ```
pub fn solve_ilp(instance: &Instance, time_limit: Duration) -> IlpReport {
    let deadline = Deadline::after(time_limit);
    let (sender, reports) = channel();
    let (own, its_sender) = (instance.clone(), sender.clone());
    let worker = std::thread::Builder::new().spawn(move || {
        // Sending fails once nobody waits, and then the work soon ends by the clock.
        work(&own, deadline, &|report| drop(its_sender.send(report)));
    });
    if worker.is_err() {
        work(instance, deadline, &|report| drop(sender.send(report)));
    }
    drop(sender);

    let mut latest = stopped(OUT_OF_TIME, None, Number::ZERO);
    loop {
        match reports.recv_timeout(deadline.extended(GRACE).time_left()) {
            Ok(report) => latest = merged(latest, report),
            Err(RecvTimeoutError::Timeout) => break,
            Err(RecvTimeoutError::Disconnected) => {
                if worker.is_ok_and(|worker| worker.join().is_err()) {
                    latest = merged(latest, stopped("the solver crashed", None, Number::ZERO));
                }
                break;
            }
        }
    }
    match latest {
        IlpReport::Stopped {
            best: Some(answer),
            lower_bound,
            ..
        } if answer.weight.as_ref() == Some(&lower_bound) => IlpReport::Optimal {
            answer,
            tolerance: None,
        },
        other => other,
    }
}

/// The later report, with the better solution and the better bound of the two.
fn merged(earlier: IlpReport, mut later: IlpReport) -> IlpReport {
    if let IlpReport::Stopped {
        best: earlier_best,
        lower_bound: earlier_bound,
        ..
    } = earlier
        && let IlpReport::Stopped {
            best, lower_bound, ..
        } = &mut later
    {
        let solutions = best.take().into_iter().chain(earlier_best);
        *best = solutions.min_by(|first, second| first.weight.cmp(&second.weight));
        *lower_bound = earlier_bound.max(lower_bound.clone());
    }
    later
}

/// Solves the instance, and calls `tell` with each result as it comes.
fn work(instance: &Instance, deadline: Deadline, tell: &dyn Fn(IlpReport)) {
    // Step 1: any solution, or the proof that there is none.
    let incidences = Incidences::new(instance);
    let Some(first) = FirstPass::new(instance, &incidences, deadline.extended(GRACE)) else {
        return;
    };
    if !first.uncovered.is_empty() {
        return explain(instance, first.uncovered, deadline.extended(GRACE), tell);
    }
    let weights = first.selected.iter().map(|&chosen| instance.weight(chosen));
    let (weight, mut bound) = (weights.sum::<Number>(), first.lower_bound);
    let answer = Answer::optimal(weight.clone()).selecting(first.selected);
    tell(stopped(OUT_OF_TIME, Some(answer), bound.clone()));

    // Step 2: all rows.
    let (mut rows, mut count) = (Vec::new(), 0);
    for demand in 0..instance.demand_count() {
        if deadline.has_passed() {
            return;
        }
        if count > MOST_INCIDENCES {
            let reason = format!("the program would have over {MOST_INCIDENCES} incidences");
            return tell(stopped(&reason, None, Number::ZERO));
        }
        rows.push(incidences.row(demand));
        count += rows[demand].len();
    }

    // Step 3: the relaxation.
    let system = SetSystem::with_rows(instance, rows);
    let scaled = Scaled::new(&system.weights, None);
    if let Some(relaxed) = lp_bound(&system, deadline.time_left() / 2) {
        bound = bound.max(scaled.rounded_up(relaxed));
        tell(stopped(OUT_OF_TIME, None, bound.clone()));
    }

    // Step 4: the program, unless the first solution is settled.
    if bound < weight || !scaled.can_settle(&weight) {
        tell(program::solve(&system, bound, deadline, tell));
    }
}

/// Reports the uncovered demands at once, and again with their nearest candidates if time allows.
fn explain(
    instance: &Instance,
    uncovered: Vec<usize>,
    deadline: Deadline,
    tell: &dyn Fn(IlpReport),
) {
    let infeasible = |nearest| IlpReport::Infeasible {
        answer: Answer::with_uncovered(uncovered.clone()),
        nearest,
    };
    tell(infeasible(Vec::new()));
    let mut nearest = Vec::new();
    for pair in nearest_candidates(instance, &uncovered) {
        if deadline.has_passed() {
            return;
        }
        nearest.push(pair);
    }
    tell(infeasible(nearest));
}

#[cfg(test)]
mod tests {
    use std::cell::RefCell;

    use diskcover::{Point, Problem, Region};

    use super::*;
    use crate::oracles::ilp::greedy;

    /// A solver that never returns leaves the reports that came before it.
    #[test]
    fn the_bound_of_the_relaxation_is_reported_before_the_solver_starts() {
        let mut random = fastrand::Rng::with_seed(1);
        let places = Vec::from_iter((0..90).map(|_| (random.i32(0..100), random.i32(0..100))));
        let points = places.iter().map(|&(x, y)| Point::new(x, y));
        let disks = places.iter().map(|&(x, y)| Region::disk(x, y, 18).unwrap());
        let instance = Instance::new(Problem::Cover, points, disks).unwrap();
        let bounds = RefCell::new(Vec::new());
        work(&instance, Deadline::after(Duration::MAX), &|report| {
            if let IlpReport::Stopped { lower_bound, .. } = report {
                bounds.borrow_mut().push(lower_bound);
            }
        });

        let system = SetSystem::new(&instance);
        let relaxed = lp_bound(&system, Duration::MAX).unwrap().to_rational();
        let scaled = Scaled::new(&system.weights, None);
        assert!(greedy::lower_bound(&system, &system.columns(), &scaled).to_rational() < relaxed);
        assert_eq!(bounds.take().into_iter().max(), Some(relaxed.ceil().into()));
    }
}
