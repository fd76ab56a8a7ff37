//! The engines against the oracles, and the oracles against wrong solvers. All randomness is
//! seeded. Tests marked `ignore` form the deep tier.

mod arbitrary_cases;
mod blind_tables;
mod bounds;
mod campaigns;
mod cliffs;
mod common;
mod conformance;
mod dialects;
mod edge_cases;
mod exhaustive;
mod explanations;
mod fast_zoo;
mod fuzz_replay;
mod generators;
mod halfplanes;
mod known_optima;
mod limits;
mod metamorphic;
mod properties;
mod questions;
mod reach;
mod readers;
mod reference;
#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../released/0.1.0/api.rs"]
mod release_0_1_0;
#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../released/0.1.0-5212f50/api.rs"]
mod release_5212f50;
#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../released/0.1.0-045f701/api.rs"]
mod release_045f701;
mod strips;
mod structures;
mod tables;
mod vectors;
mod zoo;
