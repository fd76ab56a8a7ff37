//! The outcome of a run, for people and as JSON. The *climb* is the part of a `--thorough` run that
//! tries ever larger sizes.

use std::path::PathBuf;

use diskcover::Options;
use diskcover::explain::explain;
use diskcover_verify::{
    Climb, Counterexample, FailedCase, Family, OutOfTime, Report, Size, Verdict,
};
use serde_json::{Value, json};

use super::Args;
use super::corpus::Corpus;
use super::files::{Files, suffix};
use crate::commands::solver::shell_word;
use crate::failure::Outcome;
use crate::output::{self, BAD, GOOD, styled};
use crate::present::{counted, printable};

/// The most lines of a text that are printed. A longer input is only written to its file.
const MOST_LINES_SHOWN: usize = 60;
const MOST_COLUMNS_SHOWN: usize = 400;

pub struct Reporter<'a> {
    pub args: &'a Args,
    pub corpus: &'a Corpus<'a>,
    pub files: &'a Files<'a>,
}

pub fn indented(text: &str) -> String {
    let mut block = String::new();
    for line in text.lines().take(MOST_LINES_SHOWN) {
        let cut = if line.chars().count() > MOST_COLUMNS_SHOWN {
            " …"
        } else {
            ""
        };
        block += &format!("  {:.MOST_COLUMNS_SHOWN$}{cut}\n", printable(line));
    }
    block
}

pub fn shown_input(input: &str) -> String {
    let is_long = input.lines().count() > MOST_LINES_SHOWN;
    indented(if is_long { "(too long to show)" } else { input })
}

fn is_stored(family: Family) -> bool {
    family.name() == Family::CORPUS.name()
}

impl Reporter<'_> {
    /// Returns the numbers of points and of regions, which a header calls n and m.
    fn as_in_header(&self, size: Size) -> (usize, usize) {
        let problem = self.args.limits.variant().problem();
        problem.in_roles(size.demands, size.candidates)
    }

    pub fn n_and_m(&self, size: Size) -> String {
        let (n, m) = self.as_in_header(size);
        format!("n = {n}, m = {m}")
    }

    fn case_lines(&self, cases: &[FailedCase]) -> String {
        let mut text = String::new();
        for failed in cases {
            let (family, size) = (failed.family.name(), self.n_and_m(failed.size));
            text += &format!("  case {}, {family}, {size}\n", failed.case);
        }
        text
    }

    /// Says what the input of a failure is, as the start of a sentence.
    pub fn title(&self, is_smallest: bool, repeats: bool) -> &'static str {
        if is_smallest && repeats {
            "The smallest failing input"
        } else if self.args.no_shrink || !repeats {
            "The failing input"
        } else {
            "Shrinking ran out of time or tries. The failing input so far"
        }
    }

    /// Returns the file that has the input of a failure.
    fn input_path(&self, suffix: &str) -> PathBuf {
        if self.args.no_shrink {
            self.files.original(suffix)
        } else {
            self.files.minimal(suffix)
        }
    }

    /// Tells of a failure as soon as it is found.
    pub fn announce(&self, found: &Counterexample) {
        let Counterexample { case, family, .. } = *found;
        let source = if is_stored(family) {
            format!("{} of the corpus", self.corpus.path(case).display())
        } else {
            let mut source = format!(
                "case {case} of seed {}, from the family {} ({})",
                self.args.seed,
                family.name(),
                family.about()
            );
            for change in &found.changes {
                source += &format!(", {change}");
            }
            source
        };
        let size = self.n_and_m(Size::of(&found.original));
        let text = format!(
            "{} {source}, with {size}\n{}",
            styled(BAD, "Failed"),
            indented(&found.rejection.to_string())
        );
        // Both writes are repeated when the run ends, and an error is reported then.
        let _ = self.files.save_early(found);
        if self.args.json {
            output::tell(text.trim_end());
        } else {
            let _ = output::print(&text);
        }
    }

    pub fn text(&self, report: &Report) -> Outcome<String> {
        let Some(first) = &report.counterexample else {
            return Ok(self.pass(report));
        };
        let mut text = self.failure_text(first, "")?;
        for found in &report.further {
            text += &self.failure_text(found, &suffix(found))?;
        }
        if self.args.keep_going {
            let passed = counted((report.passed + report.replayed) as usize, "case");
            text += &format!("\n{passed} passed, and {} failed:\n", report.failures.len());
            for found in [first].into_iter().chain(&report.further) {
                let verdict = found.rejection.verdict;
                let failures = report.failures.iter();
                let count = failures.filter(|failed| failed.verdict == verdict).count();
                text += &format!("  {count} {}\n", verdict.name());
            }
            text += &self.climb_text(report);
            text += &self.out_of_time_text(report);
        }
        Ok(text)
    }

    fn pass(&self, report: &Report) -> String {
        let [smallest, largest] = [report.smallest, report.largest].map(|it| self.as_in_header(it));
        let is_complete = report.out_of_time.is_none();
        let mut text = format!(
            "{} {}{} of {}, seed {}, with n from {} to {} and m from {} to {}\n",
            styled(GOOD, "Passed"),
            if is_complete { "all " } else { "" },
            counted(report.passed as usize, "case"),
            self.args.limits.variant().name(),
            self.args.seed,
            smallest.0,
            largest.0,
            smallest.1,
            largest.1,
        );
        if report.replayed > 0 {
            let instances = counted(report.replayed as usize, "instance");
            text += &format!("Also passed {instances} of the corpus\n");
        }
        text + &self.climb_text(report) + &self.out_of_time_text(report)
    }

    fn out_of_time_text(&self, report: &Report) -> String {
        let (Some(out_of_time), Some(limit)) = (&report.out_of_time, self.args.time_limit) else {
            return String::new();
        };
        let mut text = format!("The time limit of {limit:?} ended the run ");
        text += &match report.climb.as_ref().and_then(|climb| climb.stopped_at) {
            Some(size) => format!("in the climb, at {size} items\n"),
            None if report.counterexample.is_some() => {
                "before its cases or its shrinking were done\n".to_owned()
            }
            None if self.args.thorough => {
                format!("within the {} cases before the climb\n", self.args.cases)
            }
            None => format!("before all {} cases had run\n", self.args.cases),
        };
        if !out_of_time.unfinished.is_empty() {
            text += "The solver had not finished these, which do not count:\n";
            text += &self.case_lines(&out_of_time.unfinished);
        }
        text
    }

    fn climb_text(&self, report: &Report) -> String {
        let climb = match &report.climb {
            Some(climb) if !climb.too_slow.is_empty() => climb,
            _ => return String::new(),
        };
        let mut text = match climb.stopped_at {
            Some(size) => format!("The climb stopped at {size} items. "),
            None => "The climb went to the top. ".to_owned(),
        };
        let timeout = self.args.solver.timeout;
        text += &format!("These cases took over {timeout:?}, and do not count:\n");
        text + &self.case_lines(&climb.too_slow)
    }

    /// Returns a shell command that runs the solver on a failure's input, and checks its answer.
    fn replay(&self, suffix: &str) -> String {
        let solver = self.args.solver.typed();
        let path = shell_word(self.input_path(suffix).as_os_str());
        let replay = format!("{solver} < {path} | diskcover check {path} -");
        match &self.args.solver.infeasible_as {
            Some(text) => format!("{replay} --infeasible-as={}", shell_word(text.as_ref())),
            None => replay,
        }
    }

    /// Returns the command that explains the sweep on a failure's input, if that would work.
    fn explain(&self, found: &Counterexample, suffix: &str) -> Option<String> {
        explain(&found.instance, &Options::default()).ok()?;
        let path = shell_word(self.input_path(suffix).as_os_str());
        Some(format!("diskcover explain {path}"))
    }

    fn failure_text(&self, found: &Counterexample, suffix: &str) -> Outcome<String> {
        let input = self.args.input_text(&found.instance)?;
        let title = self.title(found.is_smallest, found.repeats);
        let size = self.n_and_m(Size::of(&found.instance));
        let path = self.input_path(suffix);
        let mut text = format!("\n{title}, with {size}, in {}:\n", path.display());
        text += &shown_input(&input);
        text += "The solver's answer:\n";
        text += &indented(if found.output.is_empty() {
            "(none)"
        } else {
            &found.output
        });
        text += "A right answer:\n";
        text += &indented(&found.expected.text_in_full());
        text += "What is wrong:\n";
        text += &indented(&found.rejection.to_string());
        if !found.repeats {
            text += "The failure is flaky: the solver passed the same input on another try.\n";
            text += if found.rejection.verdict == Verdict::Timeout {
                "  It may be close to its time, or wait for something.\n"
            } else {
                "  Look for uninitialised memory, a race, or a seed taken from the clock.\n"
            };
        }
        if let Some(command) = self.explain(found, suffix) {
            text += &format!("See each step, with every cost:\n  {command}\n");
        }
        text += &format!("Replay:\n  {}\n", self.replay(suffix));
        if !is_stored(found.family) {
            text += &format!(
                "Or run the whole case again, with the same flags and --case {}\n",
                found.case
            );
        }
        Ok(text)
    }

    pub fn json(&self, report: &Report) -> Outcome<Value> {
        let failure = match &report.counterexample {
            Some(first) => self.failure_json(first, "")?,
            None => Value::Null,
        };
        let mut further = Vec::new();
        for found in &report.further {
            further.push(self.failure_json(found, &suffix(found))?);
        }
        let listed = |cases: &[FailedCase]| -> Vec<Value> {
            let entry = |failed: &FailedCase| {
                json!({
                    "case": failed.case,
                    "family": failed.family.name(),
                    "size": failed.size,
                    "verdict": failed.verdict.name(),
                })
            };
            cases.iter().map(entry).collect()
        };
        let climb = |climb: &Climb| {
            let too_slow = listed(&climb.too_slow);
            json!({"stopped_at": climb.stopped_at, "too_slow": too_slow})
        };
        let out_of_time = |end: &OutOfTime| json!({"unfinished": listed(&end.unfinished)});
        Ok(json!({
            "status": if failure.is_null() { "passed" } else { "failed" },
            "variant": self.args.limits.variant().name(),
            "seed": self.args.seed,
            "shard": self.args.shard,
            "passed": report.passed,
            "replayed": report.replayed,
            "smallest": report.smallest,
            "largest": report.largest,
            "climb": report.climb.as_ref().map(climb),
            "out_of_time": report.out_of_time.as_ref().map(out_of_time),
            "failure": failure,
            "further": further,
            "failures": listed(&report.failures),
        }))
    }

    fn failure_json(&self, found: &Counterexample, suffix: &str) -> Outcome<Value> {
        let mut failure = json!({
            "verdict": found.rejection.verdict.name(),
            "explanation": found.rejection.explanation,
            "family": found.family.name(),
            "changes": found.changes,
            "case": found.case,
            "repeats": found.repeats,
            "is_smallest": found.is_smallest,
            "size": Size::of(&found.instance),
            "original_size": Size::of(&found.original),
            "input": self.args.input_text(&found.instance)?,
            "output": found.output,
            "expected": found.expected.to_json(),
            "replay": self.replay(suffix),
            "explain": self.explain(found, suffix),
        });
        if is_stored(found.family) {
            failure["file"] = json!(self.corpus.path(found.case).to_string_lossy());
        }
        Ok(failure)
    }
}
