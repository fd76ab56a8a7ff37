//! Instances for other people's property tests and fuzzers, with the default features `proptest`
//! and `arbitrary`.

#[cfg(feature = "arbitrary")]
mod for_fuzzers;
#[cfg(feature = "proptest")]
mod for_proptest;

#[cfg(feature = "arbitrary")]
pub use for_fuzzers::{ArbitraryCase, ArbitraryInstance};
#[cfg(feature = "proptest")]
pub use for_proptest::instances;
