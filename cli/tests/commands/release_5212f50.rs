//! Replays the commands of release 5212f50.

const FOLDER: &str = "0.1.0-5212f50";

#[rustfmt::skip]
#[allow(clippy::all, reason = "a released file cannot follow new lints")]
#[path = "../../../tests/released/0.1.0-5212f50/commands.rs"]
mod commands;
