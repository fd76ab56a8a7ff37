//! Quick tests that need nothing outside this crate. They are the first line of mutation testing;
//! the suite against the oracles is the package in `tests/`.

mod agreement;
mod classification;
pub(crate) mod fixtures;
mod reductions;
mod reference;
mod sets;
mod work;
