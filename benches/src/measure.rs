//! Writes instances as CSV, and times whole processes on them. A *rival* is any other way to the
//! same optimum, whose time is compared with ours.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use diskcover::formats::to_json;
use diskcover::{Instance, Number, Point, Problem, Region, RegionKind, Shape};
use diskcover_verify::oracles::{IlpOutcome, SetSystem, ilp};
use serde_json::Value;
use tempfile::TempDir;

use crate::Result;

pub fn machine() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = info
        .lines()
        .find_map(|line| line.strip_prefix("model name")?.split(": ").nth(1));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let model = model.unwrap_or(std::env::consts::ARCH);
    format!("{cores} cores of {model}")
}

pub fn median(values: impl IntoIterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.into_iter().collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

/// Repeats a run up to 21 times or for two seconds. Returns the median time and the last result.
pub fn timed<T>(mut run: impl FnMut() -> Result<T>) -> Result<(f64, T)> {
    let mut times = Vec::new();
    loop {
        let started = Instant::now();
        let result = run()?;
        times.push(started.elapsed().as_secs_f64());
        if times.len() == 21 || times.iter().sum::<f64>() > 2.0 {
            return Ok((median(times), result));
        }
    }
}

pub struct Run {
    pub seconds: f64,
    pub megabytes: f64,
    pub weight: Number,
    pub answer: Value,
}

impl Run {
    pub fn stat(&self, key: &str) -> f64 {
        self.answer["stats"][key].as_f64().unwrap_or(f64::NAN)
    }

    /// Returns a rival's `seconds`, after checking that its `weight` is that of this run.
    pub fn against(&self, seconds: f64, weight: &Number) -> Result<f64> {
        if *weight == self.weight {
            Ok(seconds)
        } else {
            Err(format!("{weight} against {}", self.weight).into())
        }
    }
}

/// A command that is timed.
#[derive(Clone, Copy, Debug)]
pub enum Task {
    Solve,
    Check,
    Certify,
}

/// An instance on disk.
pub struct Tables {
    folder: TempDir,
    /// The arguments that name the tables, with spaces between them.
    arguments: String,
}

/// A way to write a number.
pub type Cell = fn(&Number) -> String;

/// Writes a number exactly, and with an exponent where that is much shorter.
fn plain_cell(number: &Number) -> String {
    let plain = number.readable();
    let Some(point) = plain
        .find('.')
        .or(Some(plain.len()))
        .filter(|_| plain.len() > 32)
    else {
        return plain;
    };
    let digits = plain.replace('.', "");
    let significant = digits.trim_end_matches('0');
    let exponent = point as i64 - significant.len() as i64;
    match significant.parse::<i64>() {
        Ok(mantissa) => format!("{mantissa}e{exponent}"),
        Err(_) => plain,
    }
}

/// Writes a CSV file from each item's coordinates and weight. The weight is left out unless the
/// items are `weighed`.
fn write_table(
    path: PathBuf,
    header: &str,
    weighed: bool,
    cell: Cell,
    rows: impl Iterator<Item = (Vec<Number>, Number)>,
) -> Result<()> {
    let mut file = BufWriter::new(File::create(path)?);
    writeln!(file, "{header}{}", if weighed { ",weight" } else { "" })?;
    for (cells, weight) in rows {
        let mut cells: Vec<String> = cells.iter().map(cell).collect();
        if weighed {
            cells.push(cell(&weight));
        }
        writeln!(file, "{}", cells.join(","))?;
    }
    // Wait for the disk, or it would still be writing during the runs.
    Ok(file.into_inner()?.sync_all()?)
}

impl Tables {
    pub fn new(instance: &Instance) -> Result<Self> {
        Self::with_cells(instance, plain_cell)
    }

    /// Writes one JSON file in place of the tables.
    pub fn in_json(instance: &Instance) -> Result<Self> {
        let (folder, arguments) = (tempfile::tempdir()?, "instance.json".to_owned());
        let mut file = File::create(folder.path().join(&arguments))?;
        file.write_all(to_json(instance, instance.region_kind())?.as_bytes())?;
        file.sync_all()?;
        Ok(Self { folder, arguments })
    }

    pub fn with_cells(instance: &Instance, cell: Cell) -> Result<Self> {
        let folder = tempfile::tempdir()?;
        let (kind, problem) = (instance.region_kind(), instance.problem());
        let is_cover = problem == Problem::Cover;
        let row = |point: Point| (vec![point.x, point.y], point.weight);
        let points = instance.points().map(row);
        write_table(
            folder.path().join("points.csv"),
            "x,y",
            !is_cover,
            cell,
            points,
        )?;

        let row = |region: Region| {
            let cells = match region.shape.clone() {
                Shape::Disk { x, y, .. } if kind == RegionKind::EqualDisks => vec![x, y],
                Shape::Disk { x, y, .. } => vec![x, y, region.radius()?],
                Shape::Halfplane { a, b, c } => vec![a, b, c],
                _ => return None,
            };
            Some((cells, region.weight))
        };
        let (flag, header) = match kind {
            RegionKind::EqualDisks => ("--disks", "x,y"),
            RegionKind::Disks => ("--disks", "x,y,radius"),
            _ => ("--halfplanes", "a,b,c"),
        };
        let regions = instance.regions().filter_map(row);
        write_table(
            folder.path().join("regions.csv"),
            header,
            is_cover,
            cell,
            regions,
        )?;

        let problem = problem.name();
        let mut arguments = format!("--points points.csv {flag} regions.csv --problem {problem}");
        if let Some(square) = instance.radius_squared() {
            arguments += &format!(" --radius-squared={square}");
        }
        Ok(Self { folder, arguments })
    }

    /// Adds a flag to every command.
    pub fn with_flag(mut self, flag: &str) -> Self {
        self.arguments += &format!(" {flag}");
        self
    }

    pub fn solve(&self, engine: &str) -> Result<Run> {
        self.solve_with(engine, Command::new("/usr/bin/time"))
    }

    pub fn solve_on_one_core(&self, engine: &str) -> Result<Run> {
        let mut command = Command::new("taskset");
        command.args(["-c", "0", "/usr/bin/time"]);
        self.solve_with(engine, command)
    }

    fn solve_with(&self, engine: &str, command: Command) -> Result<Run> {
        let arguments = ["solve", "--json", "--stats", "--engine", engine];
        let (seconds, megabytes, output) = self.measured(command, &arguments)?;
        let answer: Value = serde_json::from_slice(&output)?;
        let weight = answer["weight"].as_str().ok_or("there is no weight")?;
        Ok(Run {
            seconds,
            megabytes,
            weight: weight.parse()?,
            answer,
        })
    }

    /// Runs diskcover under `command`, which ends in GNU time. Returns its seconds, its peak
    /// megabytes and its output.
    fn measured(&self, mut command: Command, arguments: &[&str]) -> Result<(f64, f64, Vec<u8>)> {
        command
            .args(["-f", "%M"])
            .arg(std::env::current_exe()?.with_file_name("diskcover"))
            .args(arguments)
            .args(self.arguments.split(' '))
            .current_dir(&self.folder);
        let (seconds, output) = timed(|| Ok(command.output()?))?;
        let errors = String::from_utf8(output.stderr)?;
        if !output.status.success() {
            return Err(format!("{arguments:?}: {errors}").into());
        }
        let memory = errors.lines().last().ok_or("no report of memory")?;
        let kibibytes: f64 = memory.parse()?;
        Ok((seconds, kibibytes * 1024.0 / 1e6, output.stdout))
    }

    /// Times one run of a command, which writes its output to `file`. Only `solve` may end in a
    /// negative verdict.
    fn once(&self, arguments: &[&str], file: &str) -> Result<f64> {
        let mut command = Command::new(std::env::current_exe()?.with_file_name("diskcover"));
        command.args(arguments).args(self.arguments.split(' '));
        command.stdout(File::create(self.folder.path().join(file))?);
        let started = Instant::now();
        let output = command.current_dir(&self.folder).output()?;
        match (output.status.code(), arguments[0]) {
            (Some(0), _) | (Some(1), "solve") => Ok(started.elapsed().as_secs_f64()),
            _ => Err(format!("{arguments:?}: {output:?}").into()),
        }
    }

    /// Times one run of a task. What it reads is written first, if it is not there.
    pub fn run(&self, task: Task) -> Result<f64> {
        let is_missing = |file: &str| !self.folder.path().join(file).exists();
        match task {
            Task::Solve => return self.once(&["solve", "--json"], "answer.json"),
            Task::Check if is_missing("answer.json") => self.run(Task::Solve)?,
            Task::Certify if is_missing("proof.json") => {
                self.once(&["solve", "--certificate", "proof.json"], "log")?
            }
            _ => 0.0,
        };
        match task {
            Task::Check => self.once(&["check", "answer.json"], "log"),
            _ => self.once(&["certify", "proof.json"], "log"),
        }
    }

    /// Returns the time of a task ÷ that on `other`. They take turns, and the median counts.
    pub fn ratio_to(&self, other: &Self, task: Task) -> Result<f64> {
        let (mut ratios, started) = (Vec::new(), Instant::now());
        while ratios.len() % 2 == 0 || (ratios.len() < 5 && started.elapsed().as_secs() < 10) {
            ratios.push(self.run(task)? / other.run(task)?);
        }
        Ok(median(ratios))
    }

    /// Returns the seconds and the megabytes that it takes to confirm a certificate.
    pub fn certify(&self) -> Result<(f64, f64)> {
        self.once(&["solve", "--certificate", "proof.json"], "log")?;
        let command = Command::new("/usr/bin/time");
        let (seconds, megabytes, _) = self.measured(command, &["certify", "proof.json"])?;
        Ok((seconds, megabytes))
    }

    /// The time that `target/proven-check` takes to confirm `claim.json`. `solve` writes that with
    /// these `flags`, and its output goes to `file`.
    pub fn proven_check(&self, flags: &[&str], file: &str) -> Result<f64> {
        self.once(&["export", "--format", "text"], "instance.txt")?;
        self.once(&[&["solve"], flags].concat(), file)?;
        let mut command = Command::new(std::fs::canonicalize("target/proven-check")?);
        command.args(["instance.txt", "claim.json"]);
        let (seconds, output) = timed(|| Ok(command.current_dir(&self.folder).output()?))?;
        if output.status.success() {
            Ok(seconds)
        } else {
            Err(format!("{output:?}").into())
        }
    }

    pub fn sort(&self) -> Result<f64> {
        let mut command = Command::new("sort");
        command
            .env("LC_ALL", "C")
            .args(["-n", "--parallel=1", "points.csv", "regions.csv"])
            .current_dir(&self.folder)
            .stdout(Stdio::null());
        let (seconds, status) = timed(|| Ok(command.status()?))?;
        if status.success() {
            Ok(seconds)
        } else {
            Err("sort failed".into())
        }
    }
}

/// Times building the integer program and solving it. The incidence tests are not counted.
pub fn ilp_seconds(instance: &Instance, ours: &Run) -> Result<f64> {
    let system = SetSystem::new(instance);
    match timed(|| Ok(ilp(&system, Duration::from_secs(900))))? {
        (seconds, IlpOutcome::Finished(answer)) => {
            ours.against(seconds, &answer.weight.ok_or("infeasible")?)
        }
        (_, other) => Err(format!("{other:?}").into()),
    }
}
