//! The binary, as a user runs it.

#[cfg(unix)]
mod bench;
mod cases;
mod check;
mod common;
mod explain;
mod files;
mod ilp;
mod layers;
mod manual;
mod names;
mod questions;
#[cfg(unix)]
#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../../../tests/released/0.1.0/commands.rs"]
mod release_0_1_0;
#[cfg(unix)]
mod release_045f701;
#[cfg(unix)]
mod release_5212f50;
#[cfg(unix)]
mod scripts;
mod sets;
mod solve;
#[cfg(unix)]
mod stress;
#[cfg(unix)]
mod stress_reports;
#[cfg(unix)]
mod structures;
