//! The structures that can be tested: those in Rust, and programs.

use std::time::Duration;

use diskcover::formats::to_text;
use diskcover::{Instance, Number, RegionKind};

use super::{CostStructure, Mismatch, Operation, Replies, Sequences};
use crate::stress::closure::PanicGuard;
use crate::{Campaign, Error, Program, Report, Result, Verdict};

impl Campaign {
    /// Builds a structure for each case, and compares it with a plain array on one sequence of
    /// operations. `None` if it always agrees. A panic is a mismatch.
    ///
    /// There is no corpus and no climb here, and the first mismatch ends the run.
    ///
    /// # Errors
    ///
    /// [`Error::Usage`] if the settings leave nothing to test, or ask for the sweep of general
    /// halfplanes, which have none.
    pub fn run_structure<S: CostStructure>(
        &self,
        sequences: Sequences,
        build: impl Fn(&Instance) -> S + Sync,
    ) -> Result<Option<Mismatch>> {
        let guard = PanicGuard::default();
        let subject = |instance: &Instance, operations: &[Operation], _| {
            let (mut costs, mut started) = (Vec::new(), 0);
            let outcome = guard.run(|| {
                let mut structure = build(instance);
                for operation in operations {
                    started += 1;
                    costs.extend(operation.apply_to(&mut structure));
                }
            });
            let failure = outcome.err().map(|crash| (crash, started));
            Ok(Replies { costs, failure })
        };
        let (_, mismatch) = self.run_structure_with(sequences, Duration::MAX, &subject, &|_| ())?;
        Ok(mismatch)
    }

    /// Does what [`Campaign::run_structure`] does, for a program. That reads an instance in plain
    /// text, a count, and that many lines `find I` or `reset I DELTA`. It prints a cost, or `inf`,
    /// for each `find`.
    ///
    /// `on_case` gets the number of each case as it starts. The report has the tally, and no
    /// counterexample.
    ///
    /// # Errors
    ///
    /// As for [`Campaign::run_structure`], and if the program cannot be started or is interrupted.
    pub fn run_structure_program(
        &self,
        sequences: Sequences,
        program: &Program,
        on_case: impl Fn(u64) + Sync,
    ) -> Result<(Report, Option<Mismatch>)> {
        let subject = |instance: &Instance, operations: &[Operation], most: Duration| {
            let input = input_text(instance, self.variant.layout(), operations)?;
            let finds = operations.iter().filter(|it| it.delta.is_none()).count();
            let read = |output: &str| read_costs(output, finds, program.infeasible_as.as_deref());
            let attempt = program.run(&input, most, read, |_| false)?;
            let outcome = match attempt.sanitizer_report {
                Some(report) => {
                    Err(Verdict::Crash.because(format!("a sanitizer reports:\n{report}")))
                }
                None => attempt.answer,
            };
            // A program's output may be buffered, so it does not show how far the program came.
            let failure = outcome.clone().err().map(|flaw| (flaw, operations.len()));
            let costs = outcome.unwrap_or_default();
            Ok(Replies { costs, failure })
        };
        self.run_structure_with(sequences, program.timeout, &subject, &on_case)
    }
}

/// Writes what a program reads.
pub(super) fn input_text(
    instance: &Instance,
    layout: RegionKind,
    operations: &[Operation],
) -> Result<String> {
    let mut text = format!("{}{}\n", to_text(instance, layout)?, operations.len());
    for Operation { demand, delta } in operations {
        text += &match delta {
            Some(delta) => format!("reset {demand} {delta}\n"),
            None => format!("find {demand}\n"),
        };
    }
    Ok(text)
}

/// Reads one cost for each of the `finds`. `infinity` is the program's own word for `inf`.
fn read_costs(output: &str, finds: usize, infinity: Option<&str>) -> Result<Vec<Option<Number>>> {
    let mut costs = Vec::new();
    for word in output.split_whitespace() {
        if word.eq_ignore_ascii_case("inf") || Some(word) == infinity {
            costs.push(None);
        } else {
            costs.push(Some(crate::answer::number(output, word, word)?));
        }
    }
    if costs.len() != finds {
        return Err(Error::Unreadable(format!(
            "there must be one cost for each `find`, which makes {finds}, and there are {}",
            costs.len()
        )));
    }
    Ok(costs)
}
