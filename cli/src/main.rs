//! Starts the `diskcover` command, which is in `lib.rs`.

use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments = Vec::from_iter(std::env::args_os());
    let launcher = Vec::from_iter(std::env::current_exe().map(Into::into));
    ExitCode::from(diskcover_cli::run(&arguments, &launcher))
}
