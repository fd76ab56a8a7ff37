//! The operations that a structure is tried on.

use diskcover::{Instance, Number, Options};

use super::plain::PlainCosts;
use super::{CostStructure, Operation, Sequences};
use crate::generate::Random;
use crate::oracles::Direction;
use crate::{Error, Result};

/// The longest sequence that is drawn at random.
const MOST_OPERATIONS: usize = 200;
/// The largest δ that is drawn. With any weight added, it fits a signed integer of 64 bits.
const MOST_DELTA: i64 = (1 << 62) - 1;

pub(super) fn draw(
    sequences: Sequences,
    instance: &Instance,
    random: &mut Random,
) -> Result<Vec<Operation>> {
    if sequences == Sequences::Sweep {
        return sweep(instance);
    }
    let (demands, candidates) = (instance.demand_count(), instance.candidate_count());
    let (mut operations, mut delta) = (Vec::new(), Number::ZERO);
    for _ in 0..(12 * demands).min(MOST_OPERATIONS) {
        let demand = random.index(demands);
        if random.one_in(2) {
            operations.push(Operation::new(demand, None));
            continue;
        }
        if sequences == Sequences::Any && random.one_in(3) {
            delta = Number::ZERO;
        }
        // Steps of about a weight make costs overtake each other.
        if candidates == 0 || random.one_in(3) {
            delta = delta + random.between(0, 2).into();
        } else {
            delta = &delta + instance.weight(random.index(candidates));
        }
        delta = delta.min(MOST_DELTA.into());
        operations.push(Operation::new(demand, Some(delta.clone())));
    }
    Ok(operations)
}

/// The operations of Algorithm 1, up to the first δ that is infinite.
pub(super) fn sweep(instance: &Instance) -> Result<Vec<Operation>> {
    let (mut plain, mut operations) = (PlainCosts::new(instance), Vec::new());
    for demand in sweep_order(instance)? {
        operations.push(Operation::new(demand, None));
        let Some(delta) = plain.find_min_cost(demand) else {
            break;
        };
        plain.reset_cost(demand, &delta);
        operations.push(Operation::new(demand, Some(delta)));
    }
    Ok(operations)
}

/// Returns the demands by x or by slope if that sweep is valid, and otherwise in our own order.
fn sweep_order(instance: &Instance) -> Result<Vec<usize>> {
    if let Some(keys) = Direction::x_axis().keys(instance) {
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&demand| &keys[demand]);
        return Ok(order);
    }
    match diskcover::solve_with(instance, &Options::default().trace(true).strip(true))?.trace() {
        Some(trace) => Ok(trace.order.clone()),
        None => Err(Error::Usage(
            "strips, and halfplanes that face every way, have no single sweep".to_owned(),
        )),
    }
}
