//! `diskcover certify`.

use std::path::PathBuf;

use diskcover_verify::certificate::confirm_with_progress;

use crate::failure::{Exit, Outcome};
use crate::input::{Tables, conditions};
use crate::output::{self, BAD, GOOD, Progress, styled};

/// Confirm a certificate without running any engine
#[derive(clap::Args)]
#[command(after_help = "Example:
  diskcover solve instance.json --certificate proof.json
  diskcover certify instance.json proof.json")]
pub struct Args {
    /// INSTANCE and CERTIFICATE
    #[arg(value_name = "FILE", required = true)]
    files: Vec<PathBuf>,
    #[command(flatten)]
    tables: Tables,
}

pub fn run(args: &Args) -> Outcome {
    let (loaded, certificate) = args.tables.instance_and_answer(&args.files, None)?;
    conditions::refuse(&loaded.conditions, "a certificate")?;
    let instance = loaded.instance;
    let verdict = Progress::during(|report| confirm_with_progress(&instance, &certificate, report));
    let confirmed = styled(GOOD, "Confirmed");
    output::print(&match (&verdict, &certificate.weight) {
        (Err(flaw), _) => format!("{}: {flaw}\n", styled(BAD, "Not confirmed")),
        (Ok(()), None) => format!("{confirmed}: the instance is infeasible\n"),
        (Ok(()), Some(weight)) => format!("{confirmed}: {} is optimal\n", weight.readable()),
    })?;
    Ok(Exit::positive_if(verdict.is_ok()))
}
