//! `diskcover explain`.

use std::path::PathBuf;

use diskcover::explain::explain;
use diskcover::{Engine, Options};

use crate::explain::{to_json, to_page, to_text};
use crate::failure::{Exit, Failure, Outcome};
use crate::input::{Tables, conditions, one_of};
use crate::output;

/// Show the sweep step by step, with every cost
#[derive(clap::Args)]
#[command(after_help = "\
It takes up to 250000 pairs of a point and a region, and --html up to 100 of each.

Examples:
  diskcover explain examples/five-points.json
  diskcover explain stress-out/minimal.txt --engine cutting --json
  diskcover generate --size 40 --feasible | diskcover explain - --html sweep.html")]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    /// `cutting` adds the lists L_1 to L_4, and each λ, minCost and list that changes [default:
    /// direct, or cutting with --r or --html]
    #[arg(long, value_parser = one_of(Engine::ALL, Engine::name))]
    engine: Option<Engine>,
    /// The cutting's parameter [default: √m]
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..))]
    r: Option<u32>,
    /// The seed of the cutting's random choices
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Print the steps as JSON
    #[arg(long)]
    json: bool,
    /// Write a page that steps through Algorithm 2, in place of the text
    #[arg(long, value_name = "FILE.html")]
    html: Option<PathBuf>,
    #[command(flatten)]
    tables: Tables,
}

pub fn run(args: &Args) -> Outcome {
    let needs_cutting = args.r.is_some() || args.html.is_some();
    let engine = match args.engine {
        None | Some(Engine::Cutting) if needs_cutting => Engine::Cutting,
        Some(_) if needs_cutting => {
            return Err(Failure::bad_input(
                "--r and --html are for --engine cutting",
            ));
        }
        given => given.unwrap_or(Engine::Direct),
    };
    let file = args.instance.as_deref();
    args.tables.protect(file, &[&args.html])?;
    let loaded = args.tables.load(file)?;
    conditions::refuse(&loaded.conditions, "an explanation")?;

    let instance = &loaded.instance;
    let mut options = Options::new(engine).seed(args.seed);
    if let Some(r) = args.r {
        options = options.r(r as usize);
    }
    let explanation = explain(instance, &options)?;
    if let Some(path) = &args.html {
        output::write_file(path, &to_page(instance, &explanation, &options)?)?;
        output::note(&format!("open {} in a browser", path.display()));
    }
    if args.json {
        output::print(&format!("{}\n", to_json(&explanation)))?;
    } else if args.html.is_none() {
        output::print(&to_text(instance, &explanation))?;
    }
    Ok(Exit::positive_if(explanation.solution.weight().is_some()))
}
