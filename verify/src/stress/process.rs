//! Runs a process on an input, and stops it whatever it does.

use std::io::{self, Seek, Write};
use std::process::{Child, Command, ExitStatus};
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use capture::Capture;

use crate::clock::Stopwatch;

/// A solver may print this many bytes on each stream, and a multiple of its input on top.
const OUTPUT_ALLOWANCE: usize = 16 << 20;

/// How a run ended. A stream is *flooded* if the solver printed more on it than it may.
pub(super) enum End {
    Exited(ExitStatus),
    TimedOut,
    FloodedOutput,
    FloodedErrors,
    Interrupted,
}

pub(super) struct Run {
    pub end: End,
    pub elapsed: Duration,
    pub was_paused: bool,
    pub output: Vec<u8>,
    pub errors: Vec<u8>,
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

/// Runs the command until it exits or must be stopped. The input is an unnamed file, and no read
/// waits, so that no solver or stray child can block us.
pub(super) fn run(
    mut command: Command,
    input: &str,
    timeout: Duration,
    interrupted: &AtomicBool,
) -> io::Result<Run> {
    let mut stdin = tempfile::tempfile()?;
    stdin.write_all(input.as_bytes())?;
    stdin.rewind()?;
    let ((mut output, stdout), (mut errors, stderr)) = (Capture::new()?, Capture::new()?);
    command.stdin(stdin).stdout(stdout).stderr(stderr);
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(&mut command, 0);

    let allowance = OUTPUT_ALLOWANCE + 8 * input.len();
    let mut stopwatch = Stopwatch::start();
    let mut running = Running(command.spawn()?);
    // The command holds the writing ends, which would keep the streams from ever ending.
    drop(command);
    let (end, elapsed) = loop {
        // All that a child has printed before it exited is read after that.
        let (status, elapsed) = (running.0.try_wait()?, stopwatch.look());
        output.read_up_to(allowance + 1)?;
        errors.read_up_to(allowance + 1)?;
        let end = match status {
            _ if interrupted.load(Ordering::Relaxed) => End::Interrupted,
            _ if output.bytes.len() > allowance => End::FloodedOutput,
            _ if errors.bytes.len() > allowance => End::FloodedErrors,
            Some(status) => End::Exited(status),
            None if elapsed > timeout => End::TimedOut,
            None => {
                capture::wait([&output, &errors], elapsed)?;
                continue;
            }
        };
        break (end, elapsed);
    };
    Ok(Run {
        end,
        elapsed,
        was_paused: stopwatch.was_paused,
        output: output.bytes,
        errors: errors.bytes,
    })
}

/// Sleeps for a time that is short beside `elapsed`, so that it hardly adds to the measured time.
fn nap(elapsed: Duration) {
    std::thread::sleep((elapsed / 64).clamp(Duration::from_micros(30), Duration::from_millis(2)));
}

/// Collects a child's output through pipes. A file would be emptied each time that the solver opens
/// `/dev/stdout`.
#[cfg(unix)]
mod capture {
    use std::io::{self, ErrorKind, PipeReader, Read};
    use std::process::Stdio;
    use std::time::Duration;

    use rustix::event::{PollFd, PollFlags, Timespec, poll};
    use rustix::fs::{OFlags, fcntl_setfl};

    pub struct Capture {
        pub bytes: Vec<u8>,
        pipe: PipeReader,
        has_ended: bool,
    }

    impl Capture {
        pub fn new() -> io::Result<(Self, Stdio)> {
            let (pipe, writer) = io::pipe()?;
            fcntl_setfl(&pipe, OFlags::NONBLOCK)?;
            let capture = Self {
                bytes: Vec::new(),
                pipe,
                has_ended: false,
            };
            Ok((capture, writer.into()))
        }

        pub fn read_up_to(&mut self, most: usize) -> io::Result<()> {
            let room = (most - self.bytes.len()) as u64;
            match (&self.pipe).take(room).read_to_end(&mut self.bytes) {
                Ok(_) => self.has_ended = true,
                Err(cause) if cause.kind() == ErrorKind::WouldBlock => {}
                Err(cause) => return Err(cause),
            }
            Ok(())
        }
    }

    /// Waits until a stream has data or ends, for a few milliseconds at most.
    pub fn wait(streams: [&Capture; 2], elapsed: Duration) -> io::Result<()> {
        let open = streams.into_iter().filter(|stream| !stream.has_ended);
        let mut open: Vec<PollFd> = open
            .map(|stream| PollFd::new(&stream.pipe, PollFlags::IN))
            .collect();
        if open.is_empty() {
            super::nap(elapsed);
            return Ok(());
        }
        let longest = Timespec {
            tv_sec: 0,
            tv_nsec: 5_000_000,
        };
        match poll(&mut open, Some(&longest)) {
            Ok(_) | Err(rustix::io::Errno::INTR) => Ok(()),
            Err(cause) => Err(cause.into()),
        }
    }
}

/// Collects a child's output in files, on systems where pipes cannot be polled.
#[cfg(not(unix))]
mod capture {
    use std::fs::File;
    use std::io::{self, Read};
    use std::process::Stdio;
    use std::time::Duration;

    pub struct Capture {
        pub bytes: Vec<u8>,
        file: tempfile::NamedTempFile<File>,
    }

    impl Capture {
        pub fn new() -> io::Result<(Self, Stdio)> {
            let file = tempfile::NamedTempFile::new()?;
            let writer = file.reopen()?;
            let bytes = Vec::new();
            Ok((Self { bytes, file }, writer.into()))
        }

        pub fn read_up_to(&mut self, most: usize) -> io::Result<()> {
            let room = (most - self.bytes.len()) as u64;
            self.file
                .as_file()
                .take(room)
                .read_to_end(&mut self.bytes)
                .map(drop)
        }
    }

    pub fn wait(_: [&Capture; 2], elapsed: Duration) -> io::Result<()> {
        super::nap(elapsed);
        Ok(())
    }
}
