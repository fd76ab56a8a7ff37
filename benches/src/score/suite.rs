//! A *suite* is a list of inputs, which is made once and then tried on many mutants.

use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::{Mutex, OnceLock};

use arbitrary::Unstructured;
use diskcover::formats::{Source, read, to_text};
use diskcover::{Instance, solve};
use diskcover_verify::strategies::ArbitraryCase;
use diskcover_verify::{Answer, Campaign, Claims, Family, Variant, check};
use tempfile::TempDir;

use crate::Result;

const GENERATOR_SEEDS: usize = 4_000;
const UNIFORM_CASES: u64 = 300;
const ARBITRARY_CASES: usize = 3_000;

/// A binary, and the number of the mutant that is switched on in it.
pub struct Solver {
    pub binary: PathBuf,
    pub switch: usize,
}

/// Inputs of one variant, in files.
pub struct Suite {
    variant: Variant,
    folder: TempDir,
    /// For each input, an output that has passed the check. Most mutants print just that.
    accepted: Vec<OnceLock<Vec<u8>>>,
}

impl Suite {
    fn new(variant: Variant) -> Result<Self> {
        Ok(Self {
            variant,
            folder: tempfile::tempdir()?,
            accepted: Vec::new(),
        })
    }

    /// Records the cases of a default run with this seed.
    pub fn of_campaign(variant: Variant, seed: u64) -> Result<Self> {
        let suite = Mutex::new(Self::new(variant)?);
        let report = Campaign::new(variant).seed(seed).run(|instance| {
            let mut suite = suite.lock().expect("no recording has failed");
            suite.add(instance).expect("a case can be written");
            drop(suite);
            Answer::from(&solve(instance).expect("a case can be solved"))
        })?;
        if let Some(found) = report.counterexample {
            return Err(found.rejection.to_string().into());
        }
        Ok(suite.into_inner().expect("no recording has failed"))
    }

    /// Makes plain cases of the family `uniform`, with each size 2, 3, 5, 9, … up to the default
    /// run's largest as often as the next.
    pub fn of_uniform_cases(variant: Variant) -> Result<Self> {
        let (mut suite, family) = (
            Self::new(variant)?,
            Family::named("uniform").ok_or("no family")?,
        );
        let largest: usize = if Variant::ONE_SWEEP.contains(&variant) {
            3_000
        } else {
            20
        };
        let steps = u64::from(largest.ilog2()) + 2;
        for seed in 0..UNIFORM_CASES {
            let size = largest.min(1 + (1 << (seed * steps / UNIFORM_CASES)));
            suite.add(&family.generate(variant, size, seed, &Claims::default())?)?;
        }
        Ok(suite)
    }

    /// Makes `ArbitraryCase`s of 32 to 256 random bytes each.
    pub fn of_random_bytes(variant: Variant) -> Result<Self> {
        let (mut suite, mut random) = (Self::new(variant)?, fastrand::Rng::with_seed(1));
        for _ in 0..ARBITRARY_CASES {
            let mut bytes = vec![0; random.usize(32..=256)];
            random.fill(&mut bytes);
            suite.add(&ArbitraryCase::of(variant, &mut Unstructured::new(&bytes))?.instance)?;
        }
        Ok(suite)
    }

    /// Collects what a solver's own generator prints.
    pub fn of_generator(variant: Variant, generator: &Path) -> Result<Self> {
        let mut suite = Self::new(variant)?;
        for seed in 1..=GENERATOR_SEEDS {
            let text = Command::new(generator)
                .arg(seed.to_string())
                .output()?
                .stdout;
            suite.add(&read(&Source::new(format!("seed {seed}"), text))?.instance)?;
        }
        Ok(suite)
    }

    fn path(&self, index: usize) -> PathBuf {
        self.folder.path().join(index.to_string())
    }

    fn add(&mut self, instance: &Instance) -> Result<()> {
        let text = to_text(instance, self.variant.layout())?;
        if !Claims::default().admit(self.variant, instance) {
            return Err(format!("this input is outside the default limits:\n{text}").into());
        }
        std::fs::write(self.path(self.accepted.len()), text)?;
        self.accepted.push(OnceLock::new());
        Ok(())
    }

    /// Finds the first input on which the solver crashes, hangs or is wrong.
    pub fn witness(&self, solver: &Solver) -> Result<Option<PathBuf>> {
        for (index, accepted) in self.accepted.iter().enumerate() {
            let path = self.path(index);
            let run = Command::new(&solver.binary)
                .env("MUTANT", solver.switch.to_string())
                .stdin(File::open(&path)?)
                .stderr(Stdio::null())
                .output()?;
            if !run.status.success() {
                return Ok(Some(path));
            }
            if accepted.get() != Some(&run.stdout) {
                if !is_right(&path, &run.stdout)? {
                    return Ok(Some(path));
                }
                accepted.get_or_init(|| run.stdout);
            }
        }
        Ok(None)
    }
}

fn is_right(input: &Path, output: &[u8]) -> Result<bool> {
    let Ok(answer) = Answer::parse(&String::from_utf8_lossy(output)) else {
        return Ok(false);
    };
    Ok(check(&read(&Source::open(input)?)?.instance, &answer)?.is_none())
}
