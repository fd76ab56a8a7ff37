//! `diskcover check`. With `--testlib` or `--kattis`, `contest` takes the call before it gets here.

use std::path::PathBuf;

use diskcover::ErrorKind;
use diskcover_verify::{Error, check_under};

use crate::failure::{Exit, Failure, Outcome, is_strip};
use crate::input::Tables;
use crate::output::{self, BAD, GOOD, Progress, styled};

/// Say whether an answer is a solution, and optimal
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover check instance.json answer.json
  ./solver < case.txt | diskcover check case.txt -
  diskcover check --testlib [--testset T] [--group G] INPUT OUTPUT ANSWER [REPORT [-appes]]
  diskcover check --kattis INPUT ANSWER FEEDBACK_DIR [FLAG]... < OUTPUT")]
pub struct Args {
    /// INSTANCE and ANSWER, each in JSON or plain text; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Act as a testlib checker: exits 0 accepted, 1 wrong, 2 unreadable, 3 the jury's files or the
    /// call are at fault
    #[arg(long, conflicts_with = "points")]
    testlib: bool,
    /// Act as a Kattis output validator: exits 42 accepted, 43 wrong
    #[arg(long, conflicts_with_all = ["points", "testlib"])]
    kattis: bool,
    /// Find the optimum of a strip too, as `solve --strip` does
    #[arg(long)]
    strip: bool,
    /// What the answer says in place of `infeasible`, such as -1
    #[arg(long, value_name = "TEXT", allow_negative_numbers = true)]
    infeasible_as: Option<String>,
    #[command(flatten)]
    tables: Tables,
}

pub fn run(args: &Args) -> Outcome {
    let infeasible_as = args.infeasible_as.as_deref();
    let (loaded, answer) = args
        .tables
        .instance_and_answer(&args.files, infeasible_as)?;
    let outcome = Progress::during(|report| {
        check_under(
            &loaded.instance,
            &answer,
            &loaded.conditions,
            args.strip,
            report,
        )
    });
    let rejection = match outcome {
        Err(Error::Solver(error))
            if error.kind() == ErrorKind::Unsupported
                && answer.selected.is_some()
                && answer.weight.is_some() =>
        {
            let obstacle = if is_strip(&error) {
                "it takes --strip to"
            } else {
                "no exact engine can"
            };
            return Err(Failure::bad_input(format!(
                "the selection is a solution of its weight, but {obstacle} tell whether it is \
                 optimal: {error}"
            )));
        }
        other => other?,
    };
    if let Some(rejection) = rejection {
        output::print(&format!("{}, {rejection}\n", styled(BAD, "Rejected")))?;
        return Ok(Exit::NEGATIVE);
    }
    let weight = answer.weight.map(|weight| weight.readable());
    let finding = match (weight, answer.selected) {
        (None, _) => "the instance is infeasible".to_owned(),
        (Some(weight), None) => format!("{weight} is the optimal weight"),
        (Some(weight), Some(_)) => {
            format!("the selection is a solution of the optimal weight, {weight}")
        }
    };
    output::print(&format!("{}: {finding}\n", styled(GOOD, "Accepted")))?;
    Ok(Exit::SUCCESS)
}
