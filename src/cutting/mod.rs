//! A hierarchical cutting (section 4), on which `paper` and `pushdown` keep their costs.
//!
//! A *(1/r)-cutting* is a set of disjoint *cells*, each crossed by at most n/r of the n arcs. An
//! arc *crosses* a cell unless it is known to leave all its dual points on one side, and is then
//! one of its *conflicts*. In a hierarchy, the cuttings Ξ_0 … Ξ_k are its *levels*, and each
//! refines the one before.
//!
//! The paper cites a deterministic construction that tiles the plane. This one is random, and its
//! cells cover only the dual points, so none is empty. The bound of n/r always holds. In
//! expectation there are O(r²) cells, with O(1) children each and O(nr) conflicts in all;
//! `docs/cutting.md` proves that. A `budget` stops a construction that is unlucky.
//!
//! Read `arcs` and `height` (the dual plane), `trapezoid` (one cell), `refinement` (its children)
//! and `hierarchy` (the tree). `corner` and `links` are for speed. `checker` and `plain_costs`
//! serve the checks.

pub(crate) mod arcs;
pub(crate) mod budget;
pub(crate) mod checker;
mod corner;
pub(crate) mod height;
pub(crate) mod hierarchy;
pub(crate) mod links;
pub(crate) mod plain_costs;
mod refinement;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod trapezoid;
