//! The binary, as a user runs it.

mod check;
mod common;
mod files;
mod manual;
mod solve;
#[cfg(unix)]
mod stress;
