//! SVG pictures. Floats only draw here; they decide nothing.

mod answer;
mod canvas;
mod cutting;
mod figure;

pub use answer::answer;
pub use cutting::cutting;
