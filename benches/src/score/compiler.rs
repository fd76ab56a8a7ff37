//! Compiles the C++ programs, each text once.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::Result;

const HEADER: &str = include_str!("../../blind/mutation.h");
/// The flags of g++. A static binary starts twice as fast.
const FLAGS: [&str; 4] = ["-std=c++17", "-O1", "-w", "-static"];

/// A folder of compiled programs, which lasts from run to run.
pub struct Compiler {
    folder: PathBuf,
}

impl Compiler {
    /// Opens the folder, and compiles the header, which takes most of the time for a solver.
    pub fn new(parent: &Path) -> Result<Self> {
        let folder = parent.join(fingerprint(HEADER));
        std::fs::create_dir_all(&folder)?;
        let header = folder.join("mutation.h");
        std::fs::write(&header, HEADER)?;
        let mut command = Command::new("g++");
        command.args(FLAGS).arg("-c").arg(header);
        if !command.status()?.success() {
            return Err("mutation.h does not compile".into());
        }
        Ok(Self { folder })
    }

    /// Compiles a solver or a mutant. `None` if it does not compile.
    pub fn solver(&self, source: &str) -> Result<Option<PathBuf>> {
        let source = source
            .replace("std::scanf", "scanf")
            .replace("std::printf", "printf");
        self.program(&format!(
            "#include \"mutation.h\"\n#define scanf mutation::scan\n\
             #define printf mutation::print\n{source}\n"
        ))
    }

    /// Compiles any program. `None` if it does not compile.
    pub fn program(&self, source: &str) -> Result<Option<PathBuf>> {
        let binary = self.folder.join(fingerprint(source));
        if !binary.exists() {
            let file = binary.with_extension("cpp");
            std::fs::write(&file, source)?;
            let mut command = Command::new("g++");
            command.args(FLAGS).arg("-s");
            command.arg(file).arg("-o").arg(&binary);
            if !command.stderr(Stdio::null()).status()?.success() {
                return Ok(None);
            }
        }
        Ok(Some(binary))
    }
}

/// Makes a file name for a text.
pub fn fingerprint(text: &str) -> String {
    let mut hasher = DefaultHasher::new();
    text.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
