//! Compiles and runs the Rust examples of the manual.

#[cfg(doctest)]
#[doc = include_str!("../docs/testing-your-solver.md")]
struct TestingYourSolver;
