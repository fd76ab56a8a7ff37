//! Replays the commands of release 045f701.

const FOLDER: &str = "0.1.0-045f701";

#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../../../tests/released/0.1.0-5212f50/commands.rs"]
mod commands;
