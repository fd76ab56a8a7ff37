//! SVG pictures. Floats only draw here; they decide nothing.

mod answer;
pub mod chart;
mod cutting;
mod figure;
mod page;
mod panel;
mod window;

pub use answer::{answer, comparison};
pub use cutting::cutting;
