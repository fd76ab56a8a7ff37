//! Runs a solver as a process, and stops it whatever it does.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::process::{Child, Command, ExitStatus};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use diskcover::formats::{Source, to_json, to_text};
use diskcover::{Instance, RegionKind};

use super::Attempt;
use crate::{Answer, Error, Result, Verdict};

/// A solver may print this many bytes on each stream, and a multiple of its input on top.
const OUTPUT_ALLOWANCE: u64 = 16 << 20;

/// How a solver gets its instance.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Plain text, which needs no parser.
    #[default]
    Text,
    /// JSON.
    Json,
}

impl Format {
    /// The instance in this format.
    pub fn write(self, instance: &Instance, layout: RegionKind) -> Result<String> {
        Ok(if self == Self::Text {
            to_text(instance, layout)
        } else {
            to_json(instance, layout)
        }?)
    }
}

/// A solver that reads one instance on standard input and prints its answer. It runs without a
/// shell.
#[derive(Clone, Debug)]
#[must_use]
pub struct Program {
    executable: OsString,
    arguments: Vec<OsString>,
    format: Format,
    timeout: Duration,
    interrupted: Arc<AtomicBool>,
}

enum End {
    Exited(ExitStatus),
    TimedOut,
    Flooded,
    Interrupted,
}

/// A child in a process group of its own. Dropping it kills the group.
struct Running(Child);

impl Drop for Running {
    fn drop(&mut self) {
        // Each call fails only if its target has already gone.
        #[cfg(unix)]
        let _ = rustix::process::kill_process_group(
            rustix::process::Pid::from_child(&self.0),
            rustix::process::Signal::KILL,
        );
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

impl Program {
    /// A solver that gets plain text, and ten seconds for each case.
    pub fn new(
        executable: impl Into<OsString>,
        arguments: impl IntoIterator<Item = impl Into<OsString>>,
    ) -> Self {
        Self {
            executable: executable.into(),
            arguments: arguments.into_iter().map(Into::into).collect(),
            format: Format::Text,
            timeout: Duration::from_secs(10),
            interrupted: Arc::default(),
        }
    }

    /// Sets the format of its input.
    pub fn format(self, format: Format) -> Self {
        Self { format, ..self }
    }

    /// Sets the time for one case.
    pub fn timeout(self, timeout: Duration) -> Self {
        Self { timeout, ..self }
    }

    /// Kills the running solvers of this program and of its clones, and ends their campaign.
    pub fn interrupt(&self) {
        self.interrupted.store(true, Ordering::Relaxed);
    }

    pub(super) fn attempt(&self, instance: &Instance, layout: RegionKind) -> Result<Attempt> {
        let input = self.format.write(instance, layout)?;
        let failed = |cause| Error::Run {
            program: self.executable.to_string_lossy().into_owned(),
            cause,
        };
        let (end, output, errors) = self.run(&input).map_err(failed)?;
        let output = Source::new("the output", output);
        let text = output.text().map_err(Error::from);
        let answer = text
            .as_ref()
            .map_err(Error::to_string)
            .and_then(|text| Answer::parse(text).map_err(|cause| cause.to_string()));
        // diskcover itself exits with 1 after `infeasible`, so a solver may.
        let says_infeasible = answer.as_ref().is_ok_and(|answer| answer.weight.is_none());
        let answer = match end {
            End::Interrupted => return Err(Error::Interrupted),
            End::TimedOut => {
                Err(Verdict::Timeout.because(format!("no answer within {:?}", self.timeout)))
            }
            End::Flooded => Err(Verdict::Unreadable.because("the solver floods its output")),
            End::Exited(status)
                if status.success() || status.code() == Some(1) && says_infeasible =>
            {
                answer.map_err(|cause| Verdict::Unreadable.because(cause))
            }
            End::Exited(status) => Err(Verdict::Crash
                .because(format!("{status}\n{}", String::from_utf8_lossy(&errors)).trim_end())),
        };
        Ok(Attempt {
            answer,
            output: text
                .map(|text| text.trim_end().chars().take(2000).collect())
                .unwrap_or_default(),
        })
    }

    /// The streams are unnamed files, not pipes, so that no solver or stray child of it can block
    /// us. Returns the end of the run, its output, and the tail of its error stream.
    fn run(&self, input: &str) -> io::Result<(End, Vec<u8>, Vec<u8>)> {
        let (mut stdin, stdout, stderr) = (
            tempfile::tempfile()?,
            tempfile::tempfile()?,
            tempfile::tempfile()?,
        );
        stdin.write_all(input.as_bytes())?;
        stdin.rewind()?;
        let mut command = Command::new(&self.executable);
        command
            .args(&self.arguments)
            .stdin(stdin)
            .stdout(stdout.try_clone()?)
            .stderr(stderr.try_clone()?);
        #[cfg(unix)]
        std::os::unix::process::CommandExt::process_group(&mut command, 0);

        let allowance = OUTPUT_ALLOWANCE + 8 * input.len() as u64;
        let (mut running, started) = (Running(command.spawn()?), Instant::now());
        let end = loop {
            let status = running.0.try_wait()?;
            if self.interrupted.load(Ordering::Relaxed) {
                break End::Interrupted;
            } else if stdout.metadata()?.len().max(stderr.metadata()?.len()) > allowance {
                break End::Flooded;
            } else if let Some(status) = status {
                break End::Exited(status);
            } else if started.elapsed() > self.timeout {
                break End::TimedOut;
            }
            std::thread::sleep(
                (started.elapsed() / 8).clamp(Duration::from_micros(200), Duration::from_millis(5)),
            );
        };
        drop(running);
        let tail = stderr.metadata()?.len().saturating_sub(1000);
        let kept = if matches!(end, End::Flooded) {
            200
        } else {
            allowance
        };
        Ok((
            end,
            read_part(&stdout, 0, kept)?,
            read_part(&stderr, tail, 1000)?,
        ))
    }
}

fn read_part(mut file: &File, start: u64, most: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(start))?;
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}
