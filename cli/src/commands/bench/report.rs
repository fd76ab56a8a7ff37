//! The timings, for people, as JSON and as a chart.

use std::path::Path;

use diskcover_verify::Family;
use serde_json::{Value, json};

use super::Args;
use super::growth::{Run, StartUp};
use super::series::Series;
use crate::commands::limits::format_name;
use crate::failure::{Failure, Outcome};
use crate::output::{self, BAD, styled};
use crate::plot::chart::{self, Curve};
use crate::present::{printable, strings, table};

pub struct Results<'a> {
    pub args: &'a Args,
    pub start_up: StartUp,
    pub our_start_up: StartUp,
    pub series: Vec<Series>,
}

/// Fits the exponent and rounds it to two places, so that what is printed is what is judged.
fn exponent(start_up: StartUp, runs: &[Run]) -> Option<f64> {
    Some((start_up.exponent(runs)? * 100.0).round() / 100.0)
}

impl Results<'_> {
    fn exponent(&self, series: &Series) -> Option<f64> {
        exponent(self.start_up, &series.runs)
    }

    pub fn worst(&self) -> Option<(Family, f64)> {
        let fitted = self
            .series
            .iter()
            .filter_map(|series| Some((series.family, self.exponent(series)?)));
        fitted.max_by(|first, second| first.1.total_cmp(&second.1))
    }

    /// Why the family fails `--max-exponent`, if it does.
    fn over_limit(&self, series: &Series) -> Option<String> {
        let most = self.args.max_exponent?;
        match self.exponent(series) {
            Some(exponent) if exponent > most => {
                Some(format!("the exponent {exponent:.2} is over {most}"))
            }
            None if series.runs.last()?.timed_out => {
                Some("a time-out came before there was an exponent".to_owned())
            }
            _ => None,
        }
    }

    pub fn has_failed(&self) -> bool {
        self.series
            .iter()
            .any(|series| series.failure.is_some() || self.over_limit(series).is_some())
    }

    /// The last run of the family that is slowest at the largest size that all reached.
    fn slowest(&self) -> Option<(Family, Run)> {
        let with_runs = || self.series.iter().filter(|series| !series.runs.is_empty());
        let common = with_runs().map(|series| series.runs.len()).min()? - 1;
        let slowest =
            with_runs().max_by(|a, b| a.runs[common].seconds.total_cmp(&b.runs[common].seconds))?;
        Some((slowest.family, *slowest.runs.last()?))
    }

    fn generate_command(&self, family: Family, size: usize) -> String {
        format!(
            "diskcover generate --variant {} --family {} --size {size} --seed {} \
             --within-limits --format {}",
            self.args.variant.name(),
            family.name(),
            self.args.seed,
            format_name(self.args.solver.format)
        )
    }

    fn row(&self, series: &Series) -> Vec<String> {
        let shown =
            |exponent: Option<f64>| exponent.map_or("-".to_owned(), |value| format!("{value:.2}"));
        let seconds = |run: &Run| {
            let over = if run.timed_out { "over " } else { "" };
            format!("{over}{:.3}", run.seconds)
        };
        let mut row = strings(&[series.family.name(), &shown(self.exponent(series))]);
        match (series.runs.last(), series.diskcover_runs.last()) {
            (Some(run), Some(ours)) => {
                let ratio = format!("{:.2}", run.seconds / ours.seconds);
                row.extend([run.size.to_string(), seconds(run), seconds(ours), ratio]);
            }
            _ => row.extend(strings(&["-"; 4])),
        }
        row.push(shown(exponent(self.our_start_up, &series.diskcover_runs)));
        row
    }

    pub fn text(&self) -> String {
        let header = [
            "family",
            "exponent",
            "last size",
            "seconds",
            "diskcover",
            "ratio",
            "diskcover's exponent",
        ];
        let mut rows = vec![strings(&header)];
        rows.extend(self.series.iter().map(|series| self.row(series)));
        let mut text = table(&rows);
        text += &format!(
            "\nSeconds are for the whole process. Exponents leave out {:.3} s of start-up.\n",
            self.start_up.seconds
        );
        match self.worst() {
            Some((family, exponent)) => {
                let family = family.name();
                text += &format!("The worst exponent is {exponent:.2}, on {family}.\n");
            }
            None => text += "No family took long enough for an exponent.\n",
        }
        if let Some((family, run)) = self.slowest() {
            let command = self.generate_command(family, run.size);
            text += &format!("The slowest input:\n  {command}\n");
        }
        for series in &self.series {
            let failed = format!("{} on {}", styled(BAD, "Failed"), series.family.name());
            if let Some((size, rejection)) = &series.failure {
                let command = self.generate_command(series.family, *size);
                let reason = printable(&rejection.to_string());
                text += &format!("{failed}, {reason}\n  {command}\n");
            }
            if let Some(reason) = self.over_limit(series) {
                text += &format!("{failed}: {reason}\n");
            }
        }
        text
    }

    fn series_json(&self, series: &Series) -> Value {
        let mut runs = Vec::new();
        for (run, ours) in series.runs.iter().zip(&series.diskcover_runs) {
            runs.push(json!({
                "size": run.size,
                "seconds": run.seconds,
                "timed_out": run.timed_out,
                "diskcover_seconds": ours.seconds,
            }));
        }
        let failure = series.failure.as_ref().map(|(size, rejection)| {
            json!({
                "verdict": rejection.verdict.name(),
                "explanation": rejection.explanation,
                "size": size,
                "generate": self.generate_command(series.family, *size),
            })
        });
        json!({
            "family": series.family.name(),
            "exponent": self.exponent(series),
            "diskcover_exponent": exponent(self.our_start_up, &series.diskcover_runs),
            "runs": runs,
            "failure": failure,
        })
    }

    pub fn json(&self) -> Value {
        let families = self.series.iter().map(|series| self.series_json(series));
        let slowest = self.slowest().map(|(family, run)| {
            json!({
                "family": family.name(),
                "size": run.size,
                "generate": self.generate_command(family, run.size),
            })
        });
        json!({
            "status": if self.has_failed() { "failed" } else { "passed" },
            "variant": self.args.variant.name(),
            "seed": self.args.seed,
            "start_up_seconds": self.start_up.seconds,
            "worst_exponent": self.worst().map(|(_, exponent)| exponent),
            "slowest": slowest,
            "families": Vec::from_iter(families),
        })
    }

    /// Writes a chart with a curve for each family, and diskcover's curve on the slowest family.
    pub fn plot(&self, path: &Path) -> Outcome<()> {
        let Some((slowest, _)) = self.slowest() else {
            output::note("no answer was right, so there is nothing to plot");
            return Ok(());
        };
        let curve = |name, runs: &[Run], is_guide| {
            let points = runs.iter().map(|run| (run.size as f64, run.seconds));
            Curve {
                name,
                points: points.collect(),
                is_guide,
            }
        };
        let (mut curves, mut guides) = (Vec::new(), Vec::new());
        for series in &self.series {
            let family = series.family.name();
            let name = match self.exponent(series) {
                Some(exponent) => format!("{family}: {exponent:.2}"),
                None => family.to_owned(),
            };
            curves.push(curve(name, &series.runs, false));
            if family == slowest.name() {
                let name = format!("diskcover on {family}");
                guides.push(curve(name, &series.diskcover_runs, true));
            }
        }
        curves.append(&mut guides);
        let title = format!("Time and exponent on {}", self.args.variant.name());
        let picture = chart::draw(&title, "seconds", &curves)
            .map_err(|cause| Failure::at(path, format!("cannot be drawn: {cause}")))?;
        output::write_file(path, &picture)
    }
}
