//! `diskcover certify`.

use std::path::PathBuf;

use diskcover_verify::certificate::confirm;

use crate::failure::{Exit, Outcome};
use crate::input::Tables;
use crate::output::{self, BAD, GOOD, styled};

/// Confirm a certificate by LP duality, without running any engine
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
    let (instance, certificate) = args.tables.instance_and_answer(&args.files)?;
    let verdict = confirm(&instance, &certificate);
    output::print(&match (&verdict, &certificate.weight) {
        (Err(flaw), _) => format!("{}: {flaw}\n", styled(BAD, "Not confirmed")),
        (Ok(()), None) => format!(
            "{}: the instance is infeasible\n",
            styled(GOOD, "Confirmed")
        ),
        (Ok(()), Some(weight)) => format!(
            "{}: {} is optimal\n",
            styled(GOOD, "Confirmed"),
            weight.readable()
        ),
    })?;
    Ok(Exit::positive_if(verdict.is_ok()))
}
