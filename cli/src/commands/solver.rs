//! The arguments that `stress` and `bench` share: the solver, and how it is run.

use std::ffi::{OsStr, OsString};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use diskcover_verify::{Format, Program};
use signal_hook::consts::{SIGINT, SIGTERM};

use super::limits::format_name;
use super::seconds;
use crate::failure::{Failure, Outcome};
use crate::input::one_of;

#[derive(clap::Args)]
pub struct Solver {
    /// What the solver reads
    #[arg(
        long,
        default_value = "text",
        value_parser = one_of(&[Format::Text, Format::Json], format_name)
    )]
    pub format: Format,
    /// Seconds for one run of the solver
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    pub timeout: Duration,
    /// What the solver prints in place of `infeasible`, such as -1
    #[arg(long, value_name = "TEXT", allow_negative_numbers = true)]
    pub infeasible_as: Option<String>,
    /// The solver and its arguments, run without a shell
    #[arg(last = true, required = true)]
    command: Vec<OsString>,
}

impl Solver {
    pub fn program(&self, interrupted: Arc<AtomicBool>) -> Program {
        let program = Program::new(&self.command[0], &self.command[1..])
            .format(self.format)
            .timeout(self.timeout)
            .interrupted_by(interrupted);
        match &self.infeasible_as {
            Some(text) => program.infeasible_as(text),
            None => program,
        }
    }

    /// The command, as one would type it.
    pub fn typed(&self) -> String {
        let words: Vec<String> = self.command.iter().map(|word| shell_word(word)).collect();
        words.join(" ")
    }
}

pub fn shell_word(word: &OsStr) -> String {
    shlex::try_quote(&word.to_string_lossy())
        .map(String::from)
        .unwrap_or_default()
}

/// Returns a flag that is set on Ctrl-C and similar signals. Solvers run in process groups of their
/// own, which these signals do not reach, so we must live on to kill them.
pub fn watch_signals() -> Outcome<Arc<AtomicBool>> {
    let interrupted = Arc::new(AtomicBool::new(false));
    let failure = |cause| Failure::bad_input(format!("cannot watch for signals: {cause}"));
    // If our parent has left SIGCHLD ignored, the system keeps no exit status. Any handler ends that.
    #[cfg(unix)]
    signal_hook::flag::register(signal_hook::consts::SIGCHLD, Arc::default()).map_err(failure)?;
    for signal in [SIGINT, SIGTERM].into_iter().chain(unix_signals()) {
        signal_hook::flag::register(signal, Arc::clone(&interrupted)).map_err(failure)?;
    }
    Ok(interrupted)
}

/// Returns the further signals to watch: SIGQUIT, and SIGHUP unless it is ignored, as under
/// `nohup`. A child inherits that, so a shell sends itself SIGHUP to find out.
#[cfg(unix)]
fn unix_signals() -> Vec<i32> {
    use signal_hook::consts::{SIGHUP, SIGQUIT};

    let probe = std::process::Command::new("/bin/sh")
        .args(["-c", "kill -HUP $$"])
        .output();
    let is_ignored = probe.is_ok_and(|probe| probe.status.success());
    if is_ignored {
        vec![SIGQUIT]
    } else {
        vec![SIGQUIT, SIGHUP]
    }
}

#[cfg(not(unix))]
fn unix_signals() -> Vec<i32> {
    Vec::new()
}
