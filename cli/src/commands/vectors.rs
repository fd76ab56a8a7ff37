//! `diskcover vectors`.

use std::path::PathBuf;

use diskcover_verify::{Format, Variant, vectors};

use crate::failure::{Exit, Outcome};
use crate::input::one_of;
use crate::output;

/// Write the test vectors: instances with their optima
#[derive(clap::Args)]
#[command(after_help = "Examples:
  diskcover vectors --out cases
  diskcover vectors --variant disks-cover --out test")]
pub struct Args {
    /// Write NAME.in and NAME.out for each, and vectors.json with the flags; without it, print the
    /// JSON
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write only the .in and .out files of this problem, as `oj test` takes them
    #[arg(long, requires = "out", value_parser = one_of(Variant::ALL, Variant::name))]
    variant: Option<Variant>,
}

pub fn run(args: &Args) -> Outcome {
    let Some(folder) = &args.out else {
        return output::print(&vectors::to_json()?).map(|()| Exit::SUCCESS);
    };
    output::make_folder(folder)?;
    let mut all = vectors::all()?;
    if let Some(variant) = args.variant {
        all.retain(|vector| vector.variant == variant);
    }
    for vector in &all {
        let file = |extension| folder.join(&vector.name).with_extension(extension);
        let optimum = vector.answer.weight_text();
        output::write_file(
            &file("in"),
            &Format::Text.write(&vector.instance, vector.variant.layout())?,
        )?;
        output::write_file(&file("out"), &format!("{optimum}\n"))?;
    }
    if args.variant.is_none() {
        output::write_file(&folder.join("vectors.json"), &vectors::to_json()?)?;
    } else if folder
        .read_dir()
        .is_ok_and(|entries| entries.count() > 2 * all.len())
    {
        output::note("the folder holds other files too, which `oj test` will run or refuse");
    }
    output::tell(&format!(
        "wrote {} vectors of version {} to {}",
        all.len(),
        vectors::VERSION,
        folder.display()
    ));
    Ok(Exit::SUCCESS)
}
