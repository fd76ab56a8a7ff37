//! Test *vectors*: a fixed set of instances with their optima, for those who run no Rust.

use diskcover::Instance;
use serde_json::json;

use crate::check::our_answer;
use crate::{Answer, Claims, Error, Family, Format, Result, Variant};

/// The version of the set. A released set never changes.
pub const VERSION: u32 = 1;

/// The size and the seed of the one vector that each variant gets from each family.
const SHAPE: (usize, u64) = (6, 1);

/// More vectors for the paper's own problem, as family, size and seed. Each makes a solver with one
/// of the family's bugs fail.
const AIMED: &[(&str, usize, u64)] = &[
    ("shuffled", 8, 2),
    ("far-away", 8, 4),
    ("duplicates", 8, 2),
    ("nested", 8, 9),
    ("on-line", 8, 2),
    ("zero-weights", 8, 2),
    ("many-runs", 8, 3),
    ("huge-weights", 8, 4),
    ("empty", 8, 2),
];

/// The kinds of bug that each family is built to find.
const FLAGS: &[(&str, &[&str])] = &[
    ("uniform", &["basic"]),
    ("lattice", &["degeneracy"]),
    ("boundary", &["open-regions", "float-rounding"]),
    ("near-miss", &["float-rounding", "epsilon"]),
    ("equal-x", &["equal-x"]),
    ("duplicates", &["duplicates"]),
    ("on-line", &["items-on-the-line"]),
    (
        "many-runs",
        &["one-run-per-region", "span-taken-as-covered"],
    ),
    ("nested", &["false-dominance"]),
    ("greedy-trap", &["greedy"]),
    ("fractional-lp", &["lp-relaxation"]),
    ("ties", &["ties"]),
    ("zero-weights", &["zero-weights"]),
    ("huge-weights", &["small-infinity", "float-weights"]),
    ("long-sums", &["32-bit-sums", "small-infinity"]),
    ("far-away", &["32-bit-squares", "float-sorting"]),
    ("shuffled", &["unsorted-input"]),
    ("infeasible", &["infeasibility"]),
    ("empty", &["empty-input"]),
];

/// An instance with its answer.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Vector {
    /// A name that is unique in the set, and fit for a file name.
    pub name: String,
    /// Its problem.
    pub variant: Variant,
    /// The kinds of bug that it is aimed at.
    pub flags: &'static [&'static str],
    /// The instance.
    pub instance: Instance,
    /// The optimum, with one optimal selection.
    pub answer: Answer,
}

/// Every vector of the current version.
///
/// # Errors
///
/// Fails only by a fault in diskcover.
pub fn all() -> Result<Vec<Vector>> {
    let mut all = Vec::new();
    for &variant in Variant::ALL {
        for &(family, _) in FLAGS {
            all.push(vector(variant, family, SHAPE.0, SHAPE.1)?);
        }
    }
    for &(family, size, seed) in AIMED {
        all.push(vector(Variant::DISKS_COVER, family, size, seed)?);
    }
    Ok(all)
}

fn vector(variant: Variant, name: &str, size: usize, seed: u64) -> Result<Vector> {
    let flagged = FLAGS.iter().find(|(family, _)| *family == name);
    let (Some(family), Some(&(_, flags))) = (Family::named(name), flagged) else {
        return Err(Error::Usage(format!("there is no family `{name}`")));
    };
    let instance = family.generate(variant, size, seed, &Claims::default())?;
    Ok(Vector {
        name: format!("{}-{name}-{size}-{seed}", variant.name()),
        variant,
        flags,
        answer: our_answer(&instance)?,
        instance,
    })
}

/// The whole set as one JSON document, with each instance in plain text.
///
/// # Errors
///
/// As for [`all`].
pub fn to_json() -> Result<String> {
    let mut lines = Vec::new();
    for vector in all()? {
        let entry = json!({
            "name": vector.name,
            "variant": vector.variant.name(),
            "flags": vector.flags,
            "input": Format::Text.write(&vector.instance, vector.variant.layout())?,
            "optimum": vector.answer.weight_text(),
        });
        lines.push(entry.to_string());
    }
    Ok(format!(
        "{{\"version\": {VERSION}, \"vectors\": [\n{}\n]}}\n",
        lines.join(",\n")
    ))
}
