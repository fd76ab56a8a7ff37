//! A lower bound from the dual of the linear relaxation.

use std::time::Duration;

use diskcover::Number;
use good_lp::{Expression, ProblemVariables, variable};
use rug::Rational;

use super::backend::minimise;
use super::scaled::Scaled;
use crate::clock::Deadline;
use crate::oracles::SetSystem;

/// A proven lower bound on the optimum, close to that of the linear relaxation. `None` if the
/// instance is infeasible or the solver gives up.
///
/// The solver proposes a price for each demand. Scaled down until no candidate's demands cost more
/// than its weight, in exact arithmetic, the prices sum to a lower bound whatever the solver did.
pub fn lp_bound(system: &SetSystem, time_limit: Duration) -> Option<Number> {
    /// Prices are rounded to multiples of 1 / `GRID`. It is divisible by the small denominators
    /// that most solutions of the relaxation have.
    const GRID: u32 = 720_720 * 1_024;
    if system.infeasibility().is_some() || system.rows.is_empty() {
        return system.rows.is_empty().then_some(Number::ZERO);
    }
    let deadline = Deadline::after(time_limit);
    let (scaled, columns) = (Scaled::new(&system.weights, None), system.columns());
    let mut variables = ProblemVariables::new();
    let prices = variables.add_vector(variable().min(0), system.rows.len());
    let used = columns
        .iter()
        .zip(&scaled.weights)
        .filter(|(column, _)| !column.is_empty());
    let price_of = |column: &[usize]| column.iter().map(|&i| prices[i]).sum::<Expression>();
    let constraints = used.map(|(column, &weight)| price_of(column).leq(weight));
    let objective = -prices.iter().sum::<Expression>();
    let values = minimise(variables, objective, constraints, &prices, 0.0, deadline)
        .ok()?
        .values;

    let snapped = |value: f64| {
        Some(Rational::from_f64((value.max(0.0) * f64::from(GRID)).round())? * &scaled.unit / GRID)
    };
    let mut prices: Vec<Rational> = values.into_iter().map(snapped).collect::<Option<_>>()?;
    for (column, weight) in columns.iter().zip(&system.weights) {
        let load: Rational = column.iter().map(|&i| &prices[i]).sum();
        if load > *weight {
            // Rounded down to the grid, so that repeated repairs keep the numbers short.
            let factor = weight / load * GRID / &scaled.unit;
            for &i in column {
                prices[i] = Rational::from(&prices[i] * &factor).floor() * &scaled.unit / GRID;
            }
        }
    }
    Some(prices.iter().sum::<Rational>().into())
}
