//! The `diskcover` command: arguments and presentation.
//!
//! This is a library only so that the Python package can hold the command too. Its items may
//! change.

mod commands;
#[doc(hidden)]
pub mod explain;
mod failure;
mod input;
mod output;
mod plot;
mod present;
mod settings;
#[doc(hidden)]
pub mod threads;

use std::ffi::OsString;

use clap::{CommandFactory, Parser, Subcommand};
use commands::{
    bench, certify, check, contest, crosscheck, curve, export, generate, sensitivity, sets, solve,
    stress, vectors,
};
use failure::{Exit, Outcome};
#[doc(hidden)]
pub use plot::{answer as picture, curve as picture_of_curve};

const EXAMPLES: &str = "\
Examples:
  diskcover solve --points towns.csv --disks sites.csv --radius 200 --plot cover.svg
  diskcover solve instance.json --json --trace
  diskcover stress -- python3 my_solver.py
  diskcover bench --plot growth.svg -- ./my_solver
  diskcover generate --family near-miss --size 5 --seed 1 | diskcover crosscheck -

Exit codes:
  0 solved or accepted   1 a negative answer   2 bad input or usage   3 a fault in diskcover";

/// Exact minimum-weight cover and hitting set for line-separable unit disks, disks centred on a
/// line, and halfplanes; and a tester for other solvers.
#[derive(Parser)]
#[command(name = "diskcover", version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Solve(solve::Args),
    Explain(commands::explain::Args),
    Sensitivity(sensitivity::Args),
    Curve(curve::Args),
    Sets(sets::Args),
    Check(check::Args),
    Crosscheck(crosscheck::Args),
    Certify(certify::Args),
    Stress(stress::Args),
    Bench(bench::Args),
    Generate(generate::Args),
    Vectors(vectors::Args),
    Export(export::Args),
    /// Print a completion script for a shell
    Completions {
        shell: clap_complete::Shell,
    },
}

fn dispatch(arguments: &[OsString], launcher: &[OsString]) -> Outcome {
    threads::start();
    if let Some(outcome) = contest::run(arguments.get(1..).unwrap_or_default()) {
        return outcome;
    }
    match Cli::parse_from(arguments).command {
        Command::Solve(args) => solve::run(&args),
        Command::Explain(args) => commands::explain::run(&args),
        Command::Sensitivity(args) => sensitivity::run(&args),
        Command::Curve(args) => curve::run(&args),
        Command::Sets(args) => sets::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Crosscheck(args) => crosscheck::run(&args),
        Command::Certify(args) => certify::run(&args),
        Command::Stress(args) => stress::run(&args),
        Command::Bench(args) => bench::run(&args, launcher),
        Command::Generate(args) => generate::run(&args),
        Command::Vectors(args) => vectors::run(&args),
        Command::Export(args) => export::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "diskcover", &mut script);
            output::print(&String::from_utf8_lossy(&script)).map(|()| Exit::SUCCESS)
        }
    }
}

/// Runs the command, and returns its exit code. The process must end then, as the command may leave
/// memory, threads and signal handlers behind.
///
/// The `arguments` start with the program's name. `launcher` is the program, with any first
/// arguments, that starts this command once more, as `bench` does. It is empty if that is unknown.
#[doc(hidden)]
pub fn run(arguments: &[OsString], launcher: &[OsString]) -> u8 {
    let exit = match std::panic::catch_unwind(|| dispatch(arguments, launcher)) {
        Ok(Ok(exit)) => exit,
        Ok(Err(failure)) => {
            output::error(&failure.message);
            failure.exit
        }
        Err(_) => Exit::FAULT,
    };
    exit.0
}
