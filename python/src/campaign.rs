//! Runs a campaign against a Python function, and makes the cases for Hypothesis.

use std::sync::Arc;
use std::time::Duration;

use diskcover::RegionKind;
use diskcover_verify::structure::{Operation, Sequences};
use diskcover_verify::{Claims, Counterexample, Family, Rejection, Size, Variant};
use pyo3::prelude::*;

use crate::background;
use crate::errors::one_of;
use crate::instance::Instance;
use crate::solve::{Answer, RejectionParts, parts, verdict_named};
use crate::structure::{Mismatch, calls, replies};

/// The arguments of `assert_solver`.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Settings {
    seed: u64,
    cases: u64,
    case: Option<u64>,
    thorough: bool,
    time_limit: Option<f64>,
    timeout: Option<f64>,
    families: Option<Vec<String>>,
    min_size: usize,
    max_size: Option<usize>,
    shrink: bool,
    keep_going: bool,
    shard: (u64, u64),
    max_coordinate: i64,
    max_weight: i64,
    rationals: bool,
    positive_weights: bool,
    general_position: bool,
    feasible: bool,
    non_empty: bool,
    any_direction: bool,
}

impl Settings {
    fn claims(&self) -> Claims {
        let mut claims = Claims::default();
        claims.max_coordinate = self.max_coordinate;
        claims.max_weight = self.max_weight;
        claims.rationals = self.rationals;
        claims.positive_weights = self.positive_weights;
        claims.general_position = self.general_position;
        claims.feasible = self.feasible;
        claims.non_empty = self.non_empty;
        claims.any_direction = self.any_direction;
        claims
    }

    fn campaign(&self, variant: Variant) -> PyResult<diskcover_verify::Campaign> {
        let mut campaign = diskcover_verify::Campaign::new(variant)
            // The function runs on the caller's thread, so a second case would only wait.
            .jobs(1)
            .claims(self.claims())
            .seed(self.seed)
            .cases(self.cases)
            .thorough(self.thorough)
            .time_limit(duration(self.time_limit))
            .min_size(self.min_size)
            .shrink(self.shrink)
            .keep_going(self.keep_going)
            .shard(self.shard.0, self.shard.1);
        if let Some(case) = self.case {
            campaign = campaign.only_case(case);
        }
        if let Some(max_size) = self.max_size {
            campaign = campaign.max_size(max_size);
        }
        if let Some(names) = &self.families {
            let family = |name: &String| one_of("family", Family::ALL, Family::name, name);
            campaign = campaign.families(names.iter().map(family).collect::<PyResult<_>>()?);
        }
        Ok(campaign)
    }
}

/// Converts a positive number of seconds. `None` is no limit, and so is a time too long to hold.
fn duration(seconds: Option<f64>) -> Duration {
    let limit = seconds.and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    limit.unwrap_or(Duration::MAX)
}

fn variant_named(name: &str) -> PyResult<Variant> {
    one_of("variant", Variant::WITH_STRIPS, Variant::name, name)
}

/// A campaign that is ready to run.
#[pyclass(frozen, module = "diskcover._native")]
pub struct Campaign {
    inner: diskcover_verify::Campaign,
    variant: Variant,
    claims: Claims,
    timeout: Duration,
}

#[pymethods]
impl Campaign {
    #[new]
    fn new(variant: &str, settings: Settings) -> PyResult<Self> {
        let variant = variant_named(variant)?;
        Ok(Self {
            inner: settings.campaign(variant)?,
            variant,
            claims: settings.claims(),
            timeout: duration(settings.timeout),
        })
    }

    fn has_halfplanes(&self) -> bool {
        self.variant.layout() == RegionKind::Halfplanes
    }

    /// Returns whether an instance belongs to the variant, keeps the limits, and has no conditions.
    fn admits(&self, py: Python, instance: &Instance) -> PyResult<bool> {
        if !instance.conditions.is_empty() {
            return Ok(false);
        }
        let (claims, variant) = (self.claims.clone(), self.variant);
        let shared = Arc::clone(&instance.shared);
        background::run(py, instance.items(), move |_| {
            Ok(claims.admit(variant, &shared))
        })
    }

    /// How many choices `case_of_bytes` takes.
    #[classattr]
    const CHOICES: usize = diskcover_verify::Campaign::CHOICES;

    /// Makes the case of Hypothesis's bytes and choices, unless it would have too few items.
    fn case_of_bytes(
        &self,
        py: Python,
        bytes: Vec<u8>,
        choices: Vec<u16>,
    ) -> PyResult<Option<Instance>> {
        let campaign = self.inner.clone();
        background::run(py, 0, move |_| {
            Ok(campaign
                .case_of_bytes(&bytes, &choices)?
                .map(Instance::from))
        })
    }

    /// Runs the corpus and the cases. `attempt` takes an instance and the seconds that it may use.
    /// It returns an `Answer`, or a verdict with its explanation.
    fn run(
        &self,
        py: Python,
        attempt: Py<PyAny>,
        corpus: Vec<PyRef<Instance>>,
    ) -> PyResult<Report> {
        let stored = corpus.iter().map(|instance| (*instance.shared).clone());
        let campaign = self.inner.clone().corpus(stored.collect());
        let (attempt, timeout) = (Arc::new(attempt), self.timeout);
        background::run(py, 0, move |caller| {
            let report = campaign.run_fallible(timeout, |instance, allowed| {
                let arguments = (Instance::from(instance.clone()), allowed.as_secs_f64());
                let attempt = Arc::clone(&attempt);
                caller.ask(move |py| outcome(&attempt.bind(py).call1(arguments)?))
            })?;
            Ok(report.into())
        })
    }

    /// Runs the cases on a structure. `attempt` takes an instance, the operations and the seconds
    /// that it may use, and returns what [`replies`] reads.
    fn run_structure(
        &self,
        py: Python,
        sequences: &str,
        attempt: Py<PyAny>,
    ) -> PyResult<(Report, Option<Mismatch>)> {
        let sequences = one_of("sequences", Sequences::ALL, Sequences::name, sequences)?;
        let (campaign, attempt, timeout) = (self.inner.clone(), Arc::new(attempt), self.timeout);
        background::run(py, 0, move |caller| {
            let subject =
                |instance: &diskcover::Instance, operations: &[Operation], allowed: Duration| {
                    let instance = Instance::from(instance.clone());
                    let arguments = (instance, calls(operations), allowed.as_secs_f64());
                    let attempt = Arc::clone(&attempt);
                    caller.ask(move |py| replies(&attempt.bind(py).call1(arguments)?))
                };
            let (report, mismatch) =
                campaign.run_structure_with(sequences, timeout, &subject, &|_| ())?;
            Ok((report.into(), mismatch.map(Mismatch::from)))
        })
    }
}

fn outcome(returned: &Bound<PyAny>) -> PyResult<Result<diskcover_verify::Answer, Rejection>> {
    if let Ok(answer) = returned.cast::<Answer>() {
        return Ok(Ok(answer.get().inner.clone()));
    }
    let (name, explanation): (String, String) = returned.extract()?;
    Ok(Err(verdict_named(&name)?.because(explanation)))
}

/// What a campaign finds.
#[derive(IntoPyObject)]
struct Report {
    passed: u64,
    replayed: u64,
    failed: usize,
    largest: (usize, usize),
    out_of_time: bool,
    climb_stopped_at: Option<usize>,
    too_slow: Vec<u64>,
    unfinished: Vec<u64>,
    failures: Vec<Failure>,
}

impl From<diskcover_verify::Report> for Report {
    fn from(report: diskcover_verify::Report) -> Self {
        let climb = report.climb.unwrap_or_default();
        let unfinished = report.out_of_time.iter().flat_map(|end| &end.unfinished);
        let found = report.counterexample.into_iter().chain(report.further);
        Self {
            passed: report.passed,
            replayed: report.replayed,
            failed: report.failures.len(),
            largest: (report.largest.demands, report.largest.candidates),
            out_of_time: report.out_of_time.is_some(),
            climb_stopped_at: climb.stopped_at,
            too_slow: climb.too_slow.iter().map(|slow| slow.case).collect(),
            unfinished: unfinished.map(|stopped| stopped.case).collect(),
            failures: found.map(Failure::from).collect(),
        }
    }
}

/// A [`Counterexample`].
#[derive(IntoPyObject)]
struct Failure {
    case: u64,
    /// `None` for an instance of the corpus.
    family: Option<&'static str>,
    original_size: (usize, usize),
    instance: Instance,
    rejection: RejectionParts,
    answer: Option<Answer>,
    expected: Answer,
    repeats: bool,
    is_smallest: bool,
}

impl From<Counterexample> for Failure {
    fn from(found: Counterexample) -> Self {
        let size = Size::of(&found.original);
        Self {
            case: found.case,
            family: Some(found.family.name()).filter(|&name| name != Family::CORPUS.name()),
            original_size: (size.demands, size.candidates),
            instance: found.instance.into(),
            rejection: parts(found.rejection),
            answer: found.answer.map(|inner| Answer { inner }),
            expected: Answer {
                inner: found.expected,
            },
            repeats: found.repeats,
            is_smallest: found.is_smallest,
        }
    }
}
