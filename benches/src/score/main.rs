//! Counts the bugs of the blind solvers that the default run catches. `make score` runs it from the
//! root, and `benches/blind/README.md` has the method.
//!
//! A *blind* solver was written without sight of the generators. A *mutant* is such a solver with
//! one change. A *witness* is an input on which a mutant fails, and a mutant with one is a *bug*.
//! Only the bugs that uniform cases miss are counted, as any test finds the others.

mod compiler;
mod mutants;
mod suite;

use std::path::Path;

use compiler::{Compiler, fingerprint};
use diskcover_verify::Variant;
use mutants::{Code, Mutant, Mutants};
use rayon::prelude::*;
use suite::{Solver, Suite};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

const SOLVERS: &str = "benches/blind";
const CACHE: &str = "target/score";

/// The suites that are scored: the default run, the same with other seeds, and random bytes.
const COLUMNS: [&str; 4] = ["default", "seed 2", "seed 3", "ArbitraryCase"];

/// A mutant that has a witness, and for each column whether it is caught.
struct Bug<'a> {
    mutant: &'a Mutant,
    is_caught: Vec<bool>,
}

/// A blind solver, ready to be scored.
struct Trial<'a> {
    compiler: &'a Compiler,
    switchboard: Solver,
    uniform: Suite,
    generated: Suite,
    columns: Vec<Suite>,
}

/// Scores the solvers that the arguments name, or all if there are none.
fn main() -> Result<()> {
    let mut names: Vec<String> = std::env::args().skip(1).collect();
    if names.is_empty() {
        for entry in std::fs::read_dir(SOLVERS)? {
            let entry = entry?;
            if entry.path().is_dir() {
                names.push(entry.file_name().to_string_lossy().into_owned());
            }
        }
        names.sort();
    }
    let compiler = Compiler::new(Path::new(CACHE))?;
    for name in names {
        score(&compiler, &name)?;
    }
    Ok(())
}

fn score(compiler: &Compiler, name: &str) -> Result<()> {
    let variant = Variant::ALL
        .iter()
        .find(|variant| name.starts_with(variant.name()));
    let variant = *variant.ok_or("a solver's name starts with its variant")?;
    let read = |file: &str| std::fs::read_to_string(Path::new(SOLVERS).join(name).join(file));
    let mutants = Mutants::new(&read("solver.cpp")?, &read("planted.txt")?)?;
    let trial = Trial::new(compiler, variant, &mutants, &read("generate.cpp")?)?;

    // A mutant without a witness takes longest, so those that do not count are remembered.
    let memory = Path::new(CACHE).join(format!("{name}-{}.txt", fingerprint(&mutants.switchboard)));
    let uncounted = std::fs::read_to_string(&memory).unwrap_or_default();
    let outcomes: Vec<Option<Bug>> = mutants
        .all
        .par_iter()
        .with_max_len(1)
        .map(|mutant| {
            if uncounted.lines().any(|line| line == mutant.description) {
                return Ok(None);
            }
            trial.examine(mutant)
        })
        .collect::<Result<_>>()?;
    let mut uncounted = String::new();
    for (mutant, outcome) in mutants.all.iter().zip(&outcomes) {
        if outcome.is_none() {
            uncounted += &format!("{}\n", mutant.description);
        }
    }
    std::fs::write(memory, uncounted)?;

    println!("{name}: {} mutants", mutants.all.len());
    print_score(&outcomes.into_iter().flatten().collect::<Vec<_>>());
    Ok(())
}

impl<'a> Trial<'a> {
    fn new(
        compiler: &'a Compiler,
        variant: Variant,
        mutants: &Mutants,
        generator: &str,
    ) -> Result<Self> {
        let binary = compiler
            .solver(&mutants.switchboard)?
            .ok_or("the solver does not compile")?;
        let generator = compiler
            .program(generator)?
            .ok_or("the generator does not compile")?;
        let (generated, random) = rayon::join(
            || Suite::of_generator(variant, &generator),
            || Suite::of_random_bytes(variant),
        );
        let mut columns = Vec::new();
        for seed in 1..=3 {
            columns.push(Suite::of_campaign(variant, seed)?);
        }
        columns.push(random?);
        let trial = Self {
            compiler,
            switchboard: Solver { binary, switch: 0 },
            uniform: Suite::of_uniform_cases(variant)?,
            generated: generated?,
            columns,
        };
        // Otherwise each mutant would inherit a bug, and count as caught.
        let suites = trial
            .columns
            .par_iter()
            .chain([&trial.uniform, &trial.generated]);
        suites.try_for_each(|suite| -> Result<()> {
            if let Some(input) = suite.witness(&trial.switchboard)? {
                let kept = Path::new(CACHE).join("failure.txt");
                std::fs::copy(input, &kept)?;
                return Err(format!("the unchanged solver fails on {}", kept.display()).into());
            }
            Ok(())
        })?;
        Ok(trial)
    }

    /// Runs a mutant on each column's suite. `None` if it does not compile, if uniform cases expose
    /// it, or if it has no witness among its author's inputs and the first two columns.
    fn examine<'m>(&self, mutant: &'m Mutant) -> Result<Option<Bug<'m>>> {
        let solver = match &mutant.code {
            Code::Switched(switch) => Solver {
                binary: self.switchboard.binary.clone(),
                switch: *switch,
            },
            Code::Source(source) => match self.compiler.solver(source)? {
                Some(binary) => Solver { binary, switch: 0 },
                None => return Ok(None),
            },
        };
        if self.uniform.witness(&solver)?.is_some() {
            return Ok(None);
        }
        let mut is_caught = Vec::new();
        for suite in &self.columns {
            if is_caught == [false, false] && self.generated.witness(&solver)?.is_none() {
                return Ok(None);
            }
            is_caught.push(suite.witness(&solver)?.is_some());
        }
        Ok(Some(Bug { mutant, is_caught }))
    }
}

fn print_score(bugs: &[Bug]) {
    for (kind, is_planted) in [("mechanical", false), ("planted", true)] {
        let mut of_kind = Vec::from_iter(bugs);
        of_kind.retain(|bug| bug.mutant.is_planted == is_planted);
        print!("  {} {kind} bugs", of_kind.len());
        for (column, name) in COLUMNS.iter().enumerate() {
            let caught = of_kind.iter().filter(|bug| bug.is_caught[column]);
            print!("; {name} {}", caught.count());
        }
        println!();
    }
    for bug in bugs {
        let mut missed_by = Vec::new();
        for (name, is_caught) in COLUMNS.iter().zip(&bug.is_caught) {
            if !is_caught {
                missed_by.push(*name);
            }
        }
        if !missed_by.is_empty() {
            let missed_by = missed_by.join(", ");
            println!("    missed by {missed_by}: {}", bug.mutant.description);
        }
    }
}
