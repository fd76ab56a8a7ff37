//! The engines. Each computes δ_1 … δ_n of a sweep, and all agree on every value.

pub(crate) mod cutting;
mod direct;
mod fast;
mod interval;
pub(crate) mod ledger;
mod plain;
pub(crate) mod pushdown;

use crate::error::Result;
use crate::sweep::{Deltas, Sweep};
use crate::{Engine, Options, Stats};

pub(crate) fn run(sweep: &Sweep, options: &Options, stats: &mut Stats) -> Result<Deltas> {
    stats.sweeps += 1;
    if sweep.demands.is_empty() || sweep.candidates.is_empty() {
        return Ok(Deltas::default());
    }
    Ok(match options.engine {
        Engine::Direct => direct::run(sweep, options, stats),
        Engine::Interval => interval::run(sweep, options, stats),
        Engine::Cutting => cutting::run(sweep, options, stats)?,
        Engine::Pushdown => pushdown::run(sweep, options, stats)?,
        Engine::Fast => fast::run(sweep, options, stats)?,
    })
}
