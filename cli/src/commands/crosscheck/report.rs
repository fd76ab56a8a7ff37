//! The findings side by side, for people and as JSON.

use std::time::{Duration, Instant};

use diskcover::{Case, Number};
use serde_json::{Value, json};

use super::comparison::{Comparison, Standing};
use crate::output::{BAD, GOOD, styled};
use crate::present::{strings, table};

struct Row {
    method: &'static str,
    comparison: Comparison,
    time: Duration,
}

#[derive(Default)]
pub struct Rows(Vec<Row>);

impl Rows {
    pub fn push(&mut self, method: &'static str, comparison: Comparison, started: Instant) {
        self.0.push(Row {
            method,
            comparison,
            time: started.elapsed(),
        });
    }

    /// Runs a method. If it gives nothing, it is skipped for the stated reason.
    pub fn run(
        &mut self,
        method: &'static str,
        why_not: &str,
        run: impl FnOnce() -> Option<Comparison>,
    ) {
        let started = Instant::now();
        let comparison = run().unwrap_or((Standing::Skipped, why_not.to_owned()));
        self.push(method, comparison, started);
    }

    fn count(&self, standing: Standing) -> usize {
        let standings = self.0.iter().map(|row| row.comparison.0);
        standings.filter(|&other| other == standing).count()
    }

    pub fn is_skipped(&self, method: &str) -> bool {
        let is_it = |row: &Row| row.method == method && row.comparison.0 == Standing::Skipped;
        self.0.iter().any(is_it)
    }

    pub fn agree(&self) -> bool {
        self.count(Standing::Disagrees) == 0
    }

    pub fn to_json(&self, case: Option<Case>, weight: Option<&Number>) -> Value {
        let mut methods = Vec::new();
        for row in &self.0 {
            let (standing, result) = &row.comparison;
            // Scripts know four standings, so the baseline is marked by a key of its own.
            let is_baseline = *standing == Standing::Baseline;
            methods.push(json!({
                "method": row.method,
                "standing": if is_baseline { Standing::Agrees.name() } else { standing.name() },
                "result": result,
                "reference": is_baseline,
            }));
        }
        json!({
            "agree": self.agree(),
            "agreeing": self.count(Standing::Agrees),
            "case": case.map(Case::name),
            "weight": weight,
            "methods": methods,
        })
    }

    pub fn to_text(&self) -> String {
        let mut cells = vec![strings(&["method", "standing", "seconds", "result"])];
        for row in &self.0 {
            let (standing, result) = &row.comparison;
            let result = match result.parse::<Number>() {
                Ok(weight) => weight.readable(),
                Err(_) => result.clone(),
            };
            let seconds = format!("{:.3}", row.time.as_secs_f64());
            cells.push(strings(&[row.method, &standing.name(), &seconds, &result]));
        }
        let summary = match self.count(Standing::Agrees) {
            _ if !self.agree() => styled(
                BAD,
                "The methods disagree: a fault in diskcover. Please report it with the input.",
            ),
            0 => "No other method has a result, so nothing is confirmed.".to_owned(),
            1 => styled(GOOD, "One other method has a result, and it agrees."),
            agreeing => styled(
                GOOD,
                &format!("All {agreeing} other methods with a result agree."),
            ),
        };
        format!("{}\n{summary}", table(&cells))
    }
}
