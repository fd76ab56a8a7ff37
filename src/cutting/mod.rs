//! The geometry of the hierarchical cutting.

pub(crate) mod arcs;
pub(crate) mod checker;
mod corner;
pub(crate) mod hierarchy;
pub(crate) mod links;
mod refinement;
pub(crate) mod trapezoid;
