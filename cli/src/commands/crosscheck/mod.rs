//! `diskcover crosscheck`.

mod comparison;
mod report;

use std::path::PathBuf;
use std::time::{Duration, Instant};

use comparison::{Standing, compare, compare_bound, compare_engine, compare_ilp};
use diskcover::questions::{self, Remainder};
use diskcover::{Case, Engine, ErrorKind, Instance, Number, Options, Solution, reference_steps};
use diskcover_verify::oracles::{BRUTE_FORCE_LIMIT, SetSystem, brute_force, ilp, lp_bound};
use diskcover_verify::{Answer, certificate};
use report::Rows;

use super::{pairs, seconds};
use crate::failure::{Exit, Outcome, is_strip};
use crate::input::Tables;
use crate::{output, present};

/// The most pairs of a demand and a candidate for a method that tests them all. `cutting` and
/// `pushdown` take 256 times as many, and `pushdown` takes any single sweep.
const MOST_PAIRS: u64 = 20_000_000;
/// The most steps of `direct` on general halfplanes and strips, where no other engine has
/// reductions of its own and there is no certificate.
const MOST_GENERAL_STEPS: u64 = 100_000_000;

/// Run every engine and oracle that fits, side by side
#[derive(clap::Args)]
#[command(after_help = "Example:\n  diskcover crosscheck instance.json --time-limit 60")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    /// Seconds for the ILP, and again for the LP
    #[arg(long, value_name = "SECONDS", default_value = "10", value_parser = seconds)]
    time_limit: Duration,
    /// Print the rows as JSON
    #[arg(long)]
    json: bool,
    /// Run the engines on a strip too, as `solve --strip` does
    #[arg(long)]
    strip: bool,
    #[command(flatten)]
    tables: Tables,
}

pub fn run(args: &Args) -> Outcome {
    let loaded = args.tables.load(args.instance.as_deref())?;
    let options = Options::default().trace(true).strip(args.strip);
    let remainder;
    let (instance, paid) = if loaded.conditions.is_empty() {
        (&loaded.instance, Number::ZERO)
    } else {
        remainder = Remainder::new(&loaded.instance, &loaded.conditions, &options)?;
        output::note(&format!(
            "each method solves what the conditions leave ({}), so its result lacks the weight of \
             what is required, {}",
            present::conditions(&loaded.conditions),
            remainder.paid.readable()
        ));
        (&remainder.instance, remainder.paid.clone())
    };
    let mut system = None;
    if pairs(instance) <= MOST_PAIRS {
        system = Some(SetSystem::new(instance));
    }
    let system = system.as_ref();
    let mut rows = Rows::default();

    // The baseline is the fast engine, or brute force where no sweep solves the instance.
    let started = Instant::now();
    let (baseline, case) = match diskcover::solve_with(instance, &options) {
        Ok(solution) => {
            let baseline = Answer::from(&solution);
            let comparison = (Standing::Baseline, baseline.weight_text());
            rows.push(Engine::Fast.name(), comparison, started);
            run_exact_methods(instance, &solution, &mut rows);
            let why_not = format!("over {BRUTE_FORCE_LIMIT} to choose from, or too large");
            rows.run("brute force", &why_not, || {
                Some(compare(&brute_force(system?)?, &baseline))
            });
            (baseline, Some(solution.case()))
        }
        Err(error) if error.kind() == ErrorKind::Unsupported => {
            let Some(baseline) = system.and_then(brute_force) else {
                // This gives the same error, with the indices of the whole instance.
                let whole = questions::solve(&loaded.instance, &loaded.conditions, &options);
                return Err(whole.err().unwrap_or(error).into());
            };
            if is_strip(&error) {
                output::note("this is a strip, so with --strip two engines would solve it");
            }
            let comparison = (Standing::Baseline, baseline.weight_text());
            rows.push("brute force", comparison, started);
            for engine in Engine::ALL {
                rows.run(engine.name(), "no sweep solves the instance", || None);
            }
            (baseline, None)
        }
        Err(error) => return Err(error.into()),
    };
    let weight = baseline.weight.as_ref();
    rows.run("ilp", "too large", || {
        Some(compare_ilp(ilp(system?, args.time_limit), &baseline))
    });
    rows.run("lp bound", "too large, or infeasible", || {
        Some(compare_bound(lp_bound(system?, args.time_limit), weight?))
    });

    if case == Some(Case::GeneralHalfplanes) && rows.is_skipped(Engine::Direct.name()) {
        output::note(
            "`direct` did not run, and the other engines share their reductions and their pruning, \
             so they would agree on a fault there",
        );
    }
    output::print(&if args.json {
        let total = weight.map(|weight| weight + &paid);
        format!("{}\n", rows.to_json(case, total.as_ref()))
    } else {
        let geometry = case.map_or("any disks", Case::name);
        let problem = instance.problem().name();
        format!("{geometry} {problem}\n\n{}\n", rows.to_text())
    })?;
    Ok(if rows.agree() {
        Exit::SUCCESS
    } else {
        Exit::FAULT
    })
}

/// Adds a row for each other engine, and one for the check of the certificate.
fn run_exact_methods(instance: &Instance, solution: &Solution, rows: &mut Rows) {
    let stats = solution.stats();
    let work = pairs(instance).saturating_mul(stats.sweeps.div_ceil(50).max(1));
    for &engine in Engine::ALL {
        let fits = match engine {
            Engine::Fast => continue,
            Engine::Direct if solution.trace().is_none() => {
                reference_steps(instance).is_some_and(|steps| steps <= MOST_GENERAL_STEPS)
            }
            _ if solution.case() == Case::Strip => {
                rows.run(engine.name(), "it has no method for a strip", || None);
                continue;
            }
            Engine::Pushdown if stats.sweeps <= 1 => true,
            Engine::Pushdown | Engine::Cutting => work <= 256 * MOST_PAIRS,
            _ => work <= MOST_PAIRS,
        };
        // After a hand-over, the baseline is that engine's own answer.
        if engine == Engine::Pushdown && stats.handed_over > 0 {
            rows.run(engine.name(), "`fast` handed over to it", || None);
        } else {
            rows.run(engine.name(), "too large", || {
                fits.then(|| compare_engine(instance, engine, solution))
            });
        }
    }
    rows.run("certificate", "not a single sweep", || {
        if solution.trace().is_none() && solution.weight().is_some() {
            return None;
        }
        let baseline = Answer::from(solution);
        Some(match certificate::confirm(instance, &baseline) {
            Ok(()) => (Standing::Agrees, baseline.weight_text()),
            Err(flaw) => (Standing::Disagrees, flaw),
        })
    });
}
