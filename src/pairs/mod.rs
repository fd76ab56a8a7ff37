//! The tuned pair algorithm, for strips and for covers by any halfplanes. `reference::pairs` is the
//! plain one, and has the argument that both rest on. The candidates form two *families*: those
//! above and below a strip, or the upper and the lower halfplanes.
//!
//! 1. `reach` notes in bits which demands each candidate covers, and from where on another can
//!    replace it.
//! 2. `search` finds the optimum, from a `front` of partial covers for each candidate.

mod front;
mod reach;
mod search;

pub(crate) use reach::{Entrant, MOST_PAIRS, Reach};
pub(crate) use search::PairSearch;
