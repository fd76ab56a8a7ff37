//! SVG pictures. Floats only draw here; they decide nothing.

mod answer;
pub mod chart;
mod curve;
pub mod cutting;
pub mod figure;
mod page;
pub mod panel;
pub mod window;

pub use answer::{answer, comparison};
pub use curve::curve;
pub use cutting::cutting;
