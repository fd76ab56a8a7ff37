//! One module for each command.

pub mod bench;
pub mod certify;
pub mod check;
pub mod contest;
pub mod crosscheck;
pub mod curve;
pub mod explain;
pub mod export;
pub mod generate;
mod limits;
mod method;
pub mod sensitivity;
pub mod sets;
pub mod solve;
mod solver;
pub mod stress;
pub mod vectors;

use std::time::Duration;

fn seconds(text: &str) -> Result<Duration, String> {
    if let Ok(seconds) = text.parse()
        && let Ok(duration) = Duration::try_from_secs_f64(seconds)
        && !duration.is_zero()
        && duration.as_secs() <= 1_000_000_000
    {
        return Ok(duration);
    }
    Err("expected a positive number of seconds".to_owned())
}

/// Counts the pairs of a demand and a candidate.
fn pairs(instance: &diskcover::Instance) -> u64 {
    instance.demand_count() as u64 * instance.candidate_count() as u64
}
