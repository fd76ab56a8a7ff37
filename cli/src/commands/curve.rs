//! `diskcover curve`.

use std::path::PathBuf;

use diskcover::Number;
use diskcover::formats::Loaded;
use diskcover::questions::{self, Curve};
use serde_json::{Value, json};

use super::method::Method;
use crate::failure::{Exit, Failure, Outcome};
use crate::input::{Extras, Tables};
use crate::output::{self, BAD, Progress, styled};
use crate::plot;
use crate::present::{self, counted, strings, table};

/// The most indices of one selection in the plain table. `--json` has them all.
const MOST_SHOWN: usize = 12;

/// Find the exact steps in which the optimum falls as the radius grows
#[derive(clap::Args)]
#[command(after_help = "Example:
  diskcover curve --points towns.csv --disks sites.csv --from 200 --to 220 --plot curve.svg")]
pub struct Args {
    /// A JSON or plain-text file of equal disks, whose radius plays no part; - is standard input
    instance: Option<PathBuf>,
    /// The least radius
    #[arg(long, value_name = "R", value_parser = radius, allow_hyphen_values = true)]
    from: Number,
    /// The greatest radius
    #[arg(long, value_name = "R", value_parser = radius, allow_hyphen_values = true)]
    to: Number,
    /// Print the steps as JSON, with exact squared radii
    #[arg(long)]
    json: bool,
    /// Draw the curve
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    method: Method,
    #[command(flatten)]
    tables: Tables,
}

fn radius(text: &str) -> Result<Number, String> {
    match text.parse::<Number>() {
        Ok(radius) if radius >= Number::ZERO => Ok(radius),
        Ok(_) => Err("a radius is not negative".to_owned()),
        Err(cause) => Err(cause.to_string()),
    }
}

pub fn run(args: &Args) -> Outcome {
    args.tables
        .protect(args.instance.as_deref(), &[&args.plot])?;
    let extras = Extras {
        default_radius: Some(args.to.clone()),
        ..Extras::default()
    };
    let loaded = args.tables.load_with(args.instance.as_deref(), extras)?;
    let curve = Progress::during(|report| {
        let options = args.method.options().progress(report);
        questions::curve(
            &loaded.instance,
            &loaded.conditions,
            &args.from,
            &args.to,
            &options,
        )
    })?;
    if let Some(path) = &args.plot {
        let picture = plot::curve(&curve, &args.from, &args.to, &loaded.conditions);
        output::write_file(path, &picture.map_err(|cause| Failure::at(path, cause))?)?;
    }
    output::print(&if args.json {
        format!("{}\n", to_json(&curve))
    } else {
        to_text(args, &loaded, &curve)
    })?;
    Ok(Exit::positive_if(!curve.steps.is_empty()))
}

fn to_json(curve: &Curve) -> Value {
    let mut steps = Vec::new();
    for step in &curve.steps {
        steps.push(json!({
            "radius_squared": step.radius_squared,
            "weight": step.weight,
            "selected": step.selected,
        }));
    }
    let mut object = json!({"steps": steps});
    if let Some(square) = &curve.sufficient_radius_squared {
        object["sufficient_radius_squared"] = json!(square);
    }
    object
}

fn to_text(args: &Args, loaded: &Loaded, curve: &Curve) -> String {
    let range = format!(
        "from radius {} to {}",
        args.from.readable(),
        args.to.readable()
    );
    let mut text = match curve.steps.len() {
        0 => format!("{} {range}\n", styled(BAD, "Infeasible")),
        count => format!("The optimum has {} {range}\n", counted(count, "step")),
    };
    if !loaded.conditions.is_empty() {
        text += &format!("({})\n", present::conditions(&loaded.conditions));
    }
    if let Some(square) = &curve.sufficient_radius_squared {
        text += &format!(
            "The smallest radius that would do is {}.\n",
            present::radius(square)
        );
    }
    if curve.steps.is_empty() {
        return text;
    }
    let mut rows = vec![strings(&["from radius", "weight", "count", "selected"])];
    for step in &curve.steps {
        let shown = step.selected.iter().take(MOST_SHOWN);
        let mut indices: Vec<String> = shown.map(usize::to_string).collect();
        if step.selected.len() > MOST_SHOWN {
            indices.push("…".to_owned());
        }
        rows.push(vec![
            present::radius(&step.radius_squared),
            step.weight.readable(),
            step.selected.len().to_string(),
            indices.join(" "),
        ]);
    }
    format!(
        "{text}\n{}\nRadii are rounded up. --json has their exact squares.\n",
        table(&rows)
    )
}
