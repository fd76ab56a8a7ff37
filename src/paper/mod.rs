//! Liu and Wang's algorithms, in the order and the notation of their paper.
//!
//! | section | file | holds |
//! |---|---|---|
//! | 3.1 | `algorithm1` | Algorithm 1, which is the engine `direct` |
//! | 3.2 | `intervals` | the reduction to interval coverage, which is the engine `interval` |
//! | 4 | `algorithm2` | Algorithm 2, which is the engine `cutting` |
//! | 4.1 | `preprocessing` | the variables λ, minCost, 𝓛 and 𝓗, and their first values |
//! | 4.1 | `invariants` | Invariants 1 and 2 and Observations 2 to 6, as checks |
//! | 4.2, 4.3 | `division` | the walk over L(d_i) that both operations share |
//! | 4.2 | `find_min_cost` | FindMinCost |
//! | 4.3 | `reset_cost` | ResetCost |
//! | | `transcript` | a record of a run, for comparison with the Coq model of these sections |
//!
//! The geometry of the hierarchical cutting is in `crate::cutting`.
//!
//! The code calls the points P *demands* and the disks S *candidates*, because it also solves the
//! hitting problem, where points are selected so that each disk holds one.

pub(crate) mod algorithm1;
pub(crate) mod algorithm2;
pub(crate) mod division;
mod find_min_cost;
pub(crate) mod intervals;
pub(crate) mod invariants;
pub(crate) mod preprocessing;
mod reset_cost;
#[cfg(test)]
mod tests;
mod transcript;
