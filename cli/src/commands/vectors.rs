//! `diskcover vectors`.

use std::path::PathBuf;

use diskcover_verify::{Format, vectors};

use crate::failure::{Exit, Outcome};
use crate::output;

/// Write the test vectors: instances with their optima
#[derive(clap::Args)]
#[command(after_help = "Example:\n  diskcover vectors --out cases")]
pub struct Args {
    /// Write NAME.in and NAME.out for each, and vectors.json with the flags; without it, print the
    /// JSON
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

pub fn run(args: &Args) -> Outcome {
    let Some(folder) = &args.out else {
        return output::print(&vectors::to_json()?).map(|()| Exit::SUCCESS);
    };
    output::make_folder(folder)?;
    let all = vectors::all()?;
    for vector in &all {
        let file = |extension| folder.join(&vector.name).with_extension(extension);
        let optimum = vector
            .answer
            .weight
            .as_ref()
            .map_or("infeasible".to_owned(), ToString::to_string);
        output::write_file(
            &file("in"),
            &Format::Text.write(&vector.instance, vector.variant.layout())?,
        )?;
        output::write_file(&file("out"), &format!("{optimum}\n"))?;
    }
    output::write_file(&folder.join("vectors.json"), &vectors::to_json()?)?;
    output::tell(&format!(
        "wrote {} vectors of version {} to {}",
        all.len(),
        vectors::VERSION,
        folder.display()
    ));
    Ok(Exit::SUCCESS)
}
