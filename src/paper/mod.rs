//! Liu and Wang's Algorithm 2, in the order and the notation of their paper. Section 3, with
//! Algorithm 1 and the intervals, is in `crate::reference`.
//!
//! | section | file | holds |
//! |---|---|---|
//! | 4 | `algorithm2` | Algorithm 2, which is the engine `cutting` |
//! | 4.1 | `preprocessing` | the variables λ, minCost, 𝓛 and 𝓗, and their first values |
//! | 4.1 | `invariants` | Invariants 1 and 2 and Observations 2 to 6, as checks |
//! | 4.2, 4.3 | `division` | the walk over L(d_i) that both operations share |
//! | 4.2 | `find_min_cost` | FindMinCost |
//! | 4.3 | `reset_cost` | ResetCost |
//! | | `record` | the variables after each step, for `explain` |
//!
//! The geometry of the hierarchical cutting is in `crate::cutting`.
//!
//! The code calls the points P *demands* and the disks S *candidates*, because it also solves the
//! hitting problem, where points are selected so that each disk holds one.

pub(crate) mod algorithm2;
pub(crate) mod division;
mod find_min_cost;
pub(crate) mod invariants;
pub(crate) mod preprocessing;
pub(crate) mod record;
mod reset_cost;
#[cfg(test)]
mod tests;
