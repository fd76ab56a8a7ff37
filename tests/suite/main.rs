//! The engines against the oracles, and the oracles against wrong solvers. All randomness is seeded.
//! Tests marked `ignore` form the deep tier.

mod answers;
mod certificates;
mod common;
mod conformance;
mod edge_cases;
mod exhaustive;
mod fuzz_replay;
mod generators;
mod known_optima;
mod metamorphic;
mod properties;
mod readers;
mod tables;
mod vectors;
mod zoo;
