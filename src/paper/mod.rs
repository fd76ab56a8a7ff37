//! Liu and Wang's algorithms.

pub(crate) mod algorithm1;
pub(crate) mod algorithm2;
pub(crate) mod intervals;
mod invariants;
mod operations;
mod preprocessing;
#[cfg(test)]
mod tests;
