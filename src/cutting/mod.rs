//! The hierarchical cutting that section 4 takes from earlier work. `paper` and `pushdown` keep
//! their costs on it.
//!
//! A *(1/r)-cutting* divides the plane into *cells*, each crossed by at most n/r of the n arcs. The
//! arcs that cross a cell are its *conflicts*. In a hierarchy, the cuttings Ξ_0 … Ξ_k are its
//! *levels*, and each refines the one before.
//!
//! Read `arcs` (the dual plane), `trapezoid` (one cell), `refinement` (its children) and
//! `hierarchy` (the tree). `corner` and `links` are for speed. `checker` and `plain_costs` serve
//! the checks.

pub(crate) mod arcs;
pub(crate) mod checker;
mod corner;
pub(crate) mod hierarchy;
pub(crate) mod links;
pub(crate) mod plain_costs;
mod refinement;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod trapezoid;
