//! SVG pictures. Floats only draw here; they decide nothing.

mod answer;
mod canvas;
pub mod chart;
mod cutting;
mod figure;

pub use answer::{answer, comparison};
pub use cutting::cutting;
