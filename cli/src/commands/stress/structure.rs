//! `diskcover stress --structure`.

use diskcover::Number;
use diskcover_verify::structure::{Mismatch, Sequences};
use diskcover_verify::{Campaign, Program, Size};
use serde_json::json;

use super::report::{Reporter, indented, shown_input};
use crate::commands::solver::shell_word;
use crate::failure::{Exit, Outcome};
use crate::output::{BAD, Progress, styled};

pub fn run(reporter: &Reporter, campaign: &Campaign, program: &Program) -> Outcome {
    let args = reporter.args;
    let sequences = args.sequences.unwrap_or(Sequences::Rising);
    let progress = Progress::new();
    let on_case = |case| progress.update(case, args.cases);
    let outcome = campaign.run_structure_program(sequences, program, on_case);
    progress.clear();
    let (report, mismatch) = outcome?;

    let mut document = reporter.json(&report)?;
    document["sequences"] = json!(sequences.name());
    let Some(mismatch) = mismatch else {
        let document = format!("{document:#}\n");
        args.print_report(&document, &reporter.text(&report)?)?;
        reporter.files.save(&report, &document)?;
        return args.write_report(&document).map(|()| Exit::SUCCESS);
    };

    let input = mismatch.input(args.limits.variant().layout())?;
    let mut expected = String::new();
    for cost in mismatch.right_costs() {
        expected += &(cost.as_ref().map_or("inf".to_owned(), Number::to_string) + "\n");
    }
    let path = shell_word(reporter.files.minimal("").as_os_str());
    let replay = format!("{} < {path}", args.solver.typed());
    document["status"] = json!("failed");
    document["failure"] = json!({
        "verdict": mismatch.verdict.name(),
        "explanation": mismatch.explanation,
        "family": mismatch.family.name(),
        "case": mismatch.case,
        "is_smallest": mismatch.is_smallest,
        "size": Size::of(&mismatch.instance),
        "operations": mismatch.operations.len(),
        "input": input,
        "expected": expected,
        "replay": replay,
    });
    let document = format!("{document:#}\n");
    let text = failure_text(reporter, &mismatch, [&input, &expected, &replay]);
    args.print_report(&document, &text)?;
    reporter.files.save_mismatch(&input, &expected, &document)?;
    args.write_report(&document).map(|()| Exit::NEGATIVE)
}

fn failure_text(reporter: &Reporter, mismatch: &Mismatch, texts: [&str; 3]) -> String {
    let ([input, expected, replay], args) = (texts, reporter.args);
    let rejection = mismatch.verdict.because(&mismatch.explanation);
    format!(
        "{} case {} of seed {}, from the family {}\n\n\
         {}, with {}, in {}:\n{}\
         The right costs:\n{}\
         What is wrong:\n{}\
         Replay:\n  {replay}\n",
        styled(BAD, "Failed"),
        mismatch.case,
        args.seed,
        mismatch.family.name(),
        reporter.title(mismatch.is_smallest, true),
        reporter.n_and_m(Size::of(&mismatch.instance)),
        reporter.files.minimal("").display(),
        shown_input(input),
        indented(if expected.is_empty() {
            "(none)"
        } else {
            expected
        }),
        indented(&rejection.to_string()),
    )
}
