//! `diskcover check`, also as a checker for contest systems.

use std::path::{Path, PathBuf};

use diskcover::Instance;
use diskcover_verify::check;

use crate::failure::{Exit, Failure, Outcome};
use crate::input::{Tables, read_answer};
use crate::output::{self, BAD, GOOD, styled};

/// Say whether an answer is a solution, and optimal
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover check instance.json answer.json
  ./solver < case.txt | diskcover check case.txt -
  diskcover check --testlib INPUT OUTPUT ANSWER [REPORT]
  diskcover check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT")]
pub struct Args {
    /// INSTANCE and ANSWER, each in JSON or plain text; - is standard input
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    /// Act as a testlib checker: exits 0 accepted, 1 wrong, 2 unreadable, 3 the jury's files are at
    /// fault
    #[arg(long, conflicts_with = "points")]
    testlib: bool,
    /// Act as a Kattis output validator: exits 42 accepted, 43 wrong
    #[arg(long, conflicts_with_all = ["points", "testlib"])]
    kattis: bool,
    #[command(flatten)]
    tables: Tables,
}

enum Judgement {
    Accepted,
    Wrong(String),
    Unreadable(String),
}

pub fn run(args: &Args) -> Outcome {
    if args.testlib {
        return testlib(args).map_err(|failure| Failure {
            exit: Exit(3),
            ..failure
        });
    }
    if args.kattis {
        return kattis(args);
    }
    let (instance, answer) = args.tables.load_with_answer(&args.files)?;
    let rejection = check(&instance, &answer)?;
    output::print(&match (&rejection, &answer.weight, &answer.selected) {
        (Some(rejection), ..) => format!("{}, {rejection}\n", styled(BAD, "Rejected")),
        (None, None, _) => format!("{}: the instance is infeasible\n", styled(GOOD, "Accepted")),
        (None, Some(weight), None) => {
            format!(
                "{}: {weight} is the optimal weight\n",
                styled(GOOD, "Accepted")
            )
        }
        (None, Some(weight), Some(_)) => format!(
            "{}: the selection is a solution of the optimal weight, {weight}\n",
            styled(GOOD, "Accepted")
        ),
    })?;
    Ok(Exit::positive_if(rejection.is_none()))
}

/// The jury's own answer is checked first: a wrong one means broken test data.
fn judge(instance: &Instance, jury: &Path, contestant: &Path) -> Outcome<Judgement> {
    if let Some(rejection) = check(instance, &read_answer(jury)?)? {
        return Err(Failure::usage(format!(
            "{}: the jury's answer is wrong: {rejection}",
            jury.display()
        )));
    }
    Ok(match read_answer(contestant) {
        Ok(answer) => check(instance, &answer)?.map_or(Judgement::Accepted, |rejection| {
            Judgement::Wrong(rejection.to_string())
        }),
        Err(failure) => Judgement::Unreadable(failure.message),
    })
}

fn testlib(args: &Args) -> Outcome {
    let [input, contestant, jury, report @ ..] = &args.files[..] else {
        return Err(Failure::usage("--testlib takes INPUT OUTPUT ANSWER"));
    };
    let (exit, message) = match judge(&args.tables.load(Some(input))?, jury, contestant)? {
        Judgement::Accepted => (0, "ok optimal".to_owned()),
        Judgement::Wrong(reason) => (1, format!("wrong answer {reason}")),
        Judgement::Unreadable(reason) => (2, format!("wrong output format {reason}")),
    };
    output::tell(&message);
    report
        .first()
        .map(|path| output::write_file(path, &format!("{message}\n")))
        .transpose()?;
    Ok(Exit(exit))
}

fn kattis(args: &Args) -> Outcome {
    let [input, jury, feedback, ..] = &args.files[..] else {
        return Err(Failure::usage(
            "--kattis takes INPUT ANSWER FEEDBACK_DIR, and the output on standard input",
        ));
    };
    match judge(&args.tables.load(Some(input))?, jury, Path::new("-"))? {
        Judgement::Accepted => Ok(Exit(42)),
        Judgement::Wrong(reason) | Judgement::Unreadable(reason) => {
            output::write_file(&feedback.join("judgemessage.txt"), &format!("{reason}\n"))
                .map(|()| Exit(43))
        }
    }
}
