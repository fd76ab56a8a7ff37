//! SVG pictures. Floats only draw here; they decide nothing.

mod answer;
pub mod chart;
mod curve;
mod cutting;
mod figure;
mod page;
mod panel;
mod window;

pub use answer::{answer, comparison};
pub use curve::curve;
pub use cutting::cutting;
