//! The arguments that `sensitivity` and `curve` share: how each of their solves is done.

use diskcover::{Engine, Options};

use crate::input::one_of;

#[derive(clap::Args)]
pub struct Method {
    /// The exact engine for each solve
    #[arg(long, default_value = "fast", value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Engine,
    /// Take a strip too, as `solve --strip` does
    #[arg(long)]
    strip: bool,
}

impl Method {
    pub fn options(&self) -> Options {
        Options::new(self.engine).strip(self.strip)
    }
}
