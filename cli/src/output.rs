//! Results go to standard output or to files, and all else to standard error.

use std::io::{self, Write};
use std::path::Path;
use std::time::Duration;

use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressStyle};

use crate::failure::{Failure, Outcome};

pub const GOOD: Style = AnsiColor::Green.on_default().bold();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
const NOTE: Style = AnsiColor::Yellow.on_default();

pub fn styled(style: Style, text: &str) -> String {
    format!("{style}{text}{style:#}")
}

/// Styles are kept on a terminal only. A closed pipe is no error, and leaves the exit code as it
/// is.
pub fn print(text: &str) -> Outcome<()> {
    let mut stdout: Box<dyn Write> = if text.contains('\u{1b}') {
        Box::new(anstream::stdout())
    } else {
        Box::new(io::stdout())
    };
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => Err(Failure::bad_input(
            format!("cannot write the output: {cause}"),
        )),
        _ => Ok(()),
    }
}

/// If standard error fails, there is nowhere left to say so.
pub fn tell(message: &str) {
    let _ = writeln!(anstream::stderr(), "{message}");
}

pub fn note(message: &str) {
    tell(&format!("{} {message}", styled(NOTE, "note:")));
}

/// For what may make the result wrong.
pub fn warn(message: &str) {
    tell(&format!("{} {message}", styled(NOTE.bold(), "warning:")));
}

pub fn error(message: &str) {
    tell(&format!("{} {message}", styled(BAD, "error:")));
}

/// Whether writing to `path` would replace one of the `others`. A device is only written to.
pub fn would_replace(path: &Path, others: &[&Path]) -> bool {
    let resolved = |path: &Path| {
        path.canonicalize()
            .or_else(|_| std::path::absolute(path))
            .ok()
    };
    let is_device = path.exists() && !path.is_file();
    !is_device && others.iter().any(|other| resolved(other) == resolved(path))
}

/// Writes a file whole or not at all.
pub fn write_file(path: &Path, content: &str) -> Outcome<()> {
    replace(path, content).map_err(|cause| unwritable(path, &cause))
}

pub fn unwritable(path: &Path, cause: &io::Error) -> Failure {
    Failure::bad_input(format!("{}: cannot be written: {cause}", path.display()))
}

/// A temporary file with the content, in the folder of `path`.
fn draft_of(path: &Path, content: &str) -> io::Result<tempfile::NamedTempFile> {
    let folder = path.parent().unwrap_or(path);
    let mut file =
        tempfile::Builder::new().make_in(folder, |name| std::fs::File::create_new(name))?;
    if let Ok(existing) = path.metadata() {
        file.as_file().set_permissions(existing.permissions())?;
    }
    file.write_all(content.as_bytes())?;
    file.as_file().sync_all()?;
    Ok(file)
}

fn replace(path: &Path, content: &str) -> io::Result<()> {
    // A device or a pipe cannot be replaced, only written to.
    if path.metadata().is_ok_and(|existing| !existing.is_file()) {
        return std::fs::write(path, content);
    }
    let path = path.canonicalize().or_else(|_| std::path::absolute(path))?;
    draft_of(&path, content)?
        .persist(&path)
        .map(drop)
        .map_err(|failed| failed.error)
}

/// Writes a file whole, unless one of that name exists. Says whether it did.
pub fn write_new_file(path: &Path, content: &str) -> Outcome<bool> {
    let written = draft_of(path, content)
        .and_then(|file| file.persist_noclobber(path).map_err(|failed| failed.error));
    match written {
        Ok(_) => Ok(true),
        Err(cause) if cause.kind() == io::ErrorKind::AlreadyExists => Ok(false),
        Err(cause) => Err(unwritable(path, &cause)),
    }
}

pub fn make_folder(path: &Path) -> Outcome<()> {
    std::fs::create_dir_all(path)
        .map_err(|cause| Failure::bad_input(format!("{}: cannot be made: {cause}", path.display())))
}

pub fn print_or_write(path: Option<&Path>, content: &str) -> Outcome<()> {
    path.map_or_else(|| print(content), |path| write_file(path, content))
}

/// A bar that shows only on a terminal, and only once a run has taken a while.
#[derive(Clone)]
pub struct Progress(ProgressBar);

impl Progress {
    pub fn new() -> Self {
        let style = ProgressStyle::with_template("{wide_bar} {percent}%, {eta} left")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        Self(ProgressBar::no_length().with_style(style))
    }

    pub fn update(&self, done: u64, total: u64) {
        if !self.0.is_hidden() && self.0.elapsed() > Duration::from_millis(700) {
            self.0.update(|state| {
                state.set_len(total);
                state.set_pos(done);
            });
        }
    }

    /// Takes the bar off the screen while something is printed.
    pub fn pause<T>(&self, print: impl FnOnce() -> T) -> T {
        if self.0.length().is_some() {
            self.0.suspend(print)
        } else {
            print()
        }
    }

    pub fn clear(&self) {
        self.0.finish_and_clear();
    }
}
