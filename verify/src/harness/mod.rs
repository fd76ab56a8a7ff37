//! The checks behind this project's own tests and fuzz targets. Each panics on a finding.
//! Not a stable interface.

pub mod conformance;
mod degenerate;
pub mod exhaustive;
mod filters;
pub mod halfplanes;
pub mod hard_inputs;
pub mod hunt;
pub mod motions;
mod readers;
mod structure;

use arbitrary::{Arbitrary, Unstructured};

use crate::strategies::ArbitraryInstance;

/// A fuzz target's check.
pub type Check = fn(&[u8]);

/// Each fuzz target by name.
pub const TARGETS: [(&str, Check); 6] = [
    ("solver", solver),
    ("degeneracies", degeneracies),
    ("general_halfplanes", general_halfplanes),
    ("cost_structure", cost_structure),
    ("predicates", predicates),
    ("parse", parse),
];

/// Input that runs out, or that describes no instance, is no finding.
fn with_input(bytes: &[u8], check: impl FnOnce(&mut Unstructured) -> arbitrary::Result<()>) {
    let _ = check(&mut Unstructured::new(bytes));
}

/// All eight problems, moved and scaled: every engine against brute force, with invariants on.
pub fn solver(bytes: &[u8]) {
    with_input(bytes, |input| {
        let (motion, weights) = (
            motions::Motion::arbitrary(input)?,
            motions::Reweighing::arbitrary(input)?,
        );
        let (r, seed) = (input.int_in_range(1..=12)?, u8::arbitrary(input)?);
        let ArbitraryInstance { instance, .. } = input.arbitrary()?;
        conformance::check_with(
            &weights.apply(&motion.apply(&instance)),
            &conformance::engines(r, seed.into()),
        );
        Ok(())
    });
}

/// Instances that are built to be degenerate, and nudged.
pub fn degeneracies(bytes: &[u8]) {
    with_input(bytes, |input| {
        let seed = u8::arbitrary(input)?;
        let instance = degenerate::instance(input)?;
        conformance::check_with(&instance, &conformance::engines(usize::MAX, seed.into()));
        filters::check_arc_orders(&instance);
        Ok(())
    });
}

/// Halfplanes that face every way, through each reduction.
pub fn general_halfplanes(bytes: &[u8]) {
    with_input(bytes, |input| halfplanes::check(input).map(drop));
}

/// Any sequence of FindMinCost and ResetCost, against a plain array.
pub fn cost_structure(bytes: &[u8]) {
    with_input(bytes, structure::check);
}

/// Each filtered predicate against rug.
pub fn predicates(bytes: &[u8]) {
    with_input(bytes, filters::check);
}

/// Bytes into every reader.
pub fn parse(bytes: &[u8]) {
    readers::check(bytes);
}
