//! The checks behind this project's own tests and fuzz targets. Each panics on a finding.

pub mod awkward;
pub mod cliffs;
pub mod conformance;
pub mod degenerate;
pub mod exhaustive;
mod filters;
pub mod float_inputs;
pub mod general;
pub mod halfplanes;
pub mod hard_inputs;
pub mod hunt;
pub mod motions;
pub mod reach;
mod readers;
mod structure;
pub mod tampering;

use arbitrary::{Arbitrary, Unstructured};
use diskcover::{Case, Engine, Options, Route, Solution, probe, solve_with};
use diskcover_verify::Variant;
use diskcover_verify::strategies::ArbitraryInstance;

/// A name for each comparison that a check has made. Bytes may describe nothing to compare, so
/// tests count these.
pub type Reached = Vec<&'static str>;

/// A fuzz target's check.
pub type Check = fn(&[u8]) -> Reached;

/// Each fuzz target by name, with all that it can reach.
pub const TARGETS: [(&str, Check, &[&str]); 7] = [
    (
        "solver",
        solver,
        &[
            "optimum",
            "infeasible",
            "nearest",
            "long weights",
            "swap",
            "odd triangles",
            "splits",
            "pairs",
            "strip",
        ],
    ),
    (
        "degeneracies",
        degeneracies,
        &["optimum", "infeasible", "arc order", "swap"],
    ),
    (
        "general_halfplanes",
        general_halfplanes,
        &["reduction", "lower bound"],
    ),
    (
        "certificates",
        certificates,
        &["accepted", "too high", "other flaw"],
    ),
    ("cost_structure", cost_structure, &["least cost", "swap"]),
    (
        "predicates",
        predicates,
        &["arithmetic", "arc order", "coverage"],
    ),
    (
        "parse",
        parse,
        &["instance", "error", "answer", "set system"],
    ),
];

/// Input that runs out, or that describes no instance, is no finding. It only reaches less.
fn with_input(
    bytes: &[u8],
    check: impl FnOnce(&mut Unstructured, &mut Reached) -> arbitrary::Result<()>,
) -> Reached {
    let mut reached = Reached::new();
    let _ = check(&mut Unstructured::new(bytes), &mut reached);
    reached
}

fn note_outcome(solutions: &[Solution], reached: &mut Reached) {
    if solutions.iter().any(|solution| probe::swaps(solution) > 0) {
        reached.push("swap");
    }
    let solution = &solutions[0];
    if solution.weight().is_none() {
        reached.push("infeasible");
        if solution.uncovered()[0].nearest.is_some() {
            reached.push("nearest");
        }
    } else if !solution.selected().is_empty() {
        reached.push("optimum");
    }
}

/// All eight problems and the strips, moved and scaled: every engine against the reference and
/// brute force, with invariants on. Any bytes that are left may add a general cover that is too
/// large for brute force.
pub fn solver(bytes: &[u8]) -> Reached {
    with_input(bytes, |input, reached| {
        let (motion, weights) = (
            motions::Motion::arbitrary(input)?,
            motions::Reweighing::arbitrary(input)?,
        );
        let (r, seed) = (input.int_in_range(1..=12)?, u8::arbitrary(input)?);
        // No cutting has a part in a strip, so the highest r picks one.
        let variants = match r {
            10.. => &[Variant::STRIP_COVER, Variant::STRIP_HIT],
            _ => Variant::ALL,
        };
        let instance = ArbitraryInstance::of(*input.choose(variants)?, input)?.instance;
        let mut instance = weights.apply(&motion.apply(&instance));
        // The seed also picks the prices, for half of the inputs.
        if let Some(prices) = awkward::Prices::ALL.get(usize::from(seed) % 18) {
            instance = prices.apply(&instance);
        }
        let solutions = conformance::check_with(&instance, &conformance::engines(r, seed.into()));
        if probe::has_long_weights(&instance) {
            reached.push("long weights");
        }
        if solutions[0].case() == Case::Strip {
            reached.push("strip");
        }
        note_outcome(&solutions, reached);
        larger_cover(input, &motion, reached)
    })
}

/// Checks a general cover that is hard to prune, for half of the inputs.
fn larger_cover(
    input: &mut Unstructured,
    motion: &motions::Motion,
    reached: &mut Reached,
) -> arbitrary::Result<()> {
    let (kind, seed): (u8, u16) = input.arbitrary()?;
    let (few, many) = (input.int_in_range(2..=10)?, input.int_in_range(30..=60)?);
    let instance = match kind % 8 {
        4 => {
            reached.push("odd triangles");
            general::odd_triangles(few, many / 2, seed.into())
        }
        5 => general::crowded(3 * few, many, seed.into()),
        6 | 7 => general::two_arcs(many, many, seed.into()),
        _ => return Ok(()),
    };
    // At this size, the invariants and the forced reductions of the conformance suite would take
    // most of a fuzzer's time.
    let instance = motion.apply(&instance);
    let solve = |options: Options| solve_with(&instance, &options).expect("a general cover");
    let reference = solve(Options::new(Engine::Direct));
    let scaled_down = |engine| probe::scaled_down(Options::new(engine));
    for options in [
        Options::default(),
        scaled_down(Engine::Fast),
        scaled_down(Engine::Interval),
    ] {
        let solution = solve(options);
        assert_eq!(solution.weight(), reference.weight(), "{instance:?}");
        if let Some(route @ (Route::Splits | Route::Pairs)) = solution.stats().route {
            reached.push(route.into());
        }
    }
    Ok(())
}

/// Instances that are built to be degenerate, and nudged.
pub fn degeneracies(bytes: &[u8]) -> Reached {
    with_input(bytes, |input, reached| {
        let seed = u8::arbitrary(input)?;
        let instance = degenerate::instance(*input.choose(Variant::ALL)?, input)?;
        let engines = conformance::engines(usize::MAX, seed.into());
        note_outcome(&conformance::check_with(&instance, &engines), reached);
        filters::check_arc_orders(&instance, reached);
        Ok(())
    })
}

/// Halfplanes that face every way, through each reduction.
pub fn general_halfplanes(bytes: &[u8]) -> Reached {
    with_input(bytes, |input, reached| {
        for solution in halfplanes::check(input)? {
            reached.extend(probe::branch(&solution).map(|_| "reduction"));
            if solution.stats().lower_bounds > 0 {
                reached.push("lower bound");
            }
        }
        Ok(())
    })
}

/// Certificates that were tampered with: the two checkers against each other and brute force.
pub fn certificates(bytes: &[u8]) -> Reached {
    with_input(bytes, tampering::check)
}

/// Any sequence of FindMinCost and ResetCost, against a plain array.
pub fn cost_structure(bytes: &[u8]) -> Reached {
    with_input(bytes, structure::check)
}

/// Each filtered predicate against rug.
pub fn predicates(bytes: &[u8]) -> Reached {
    with_input(bytes, filters::check)
}

/// Bytes into every reader.
pub fn parse(bytes: &[u8]) -> Reached {
    let mut reached = Reached::new();
    readers::check(bytes, &mut reached);
    reached
}

/// Compiles and runs the Rust examples of the manual.
#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Rust;

#[cfg(doctest)]
#[doc = include_str!("../../docs/sets.md")]
struct Sets;
