//! A fixed set of instances with their optima, for those who run no Rust.

use diskcover::Instance;
use serde_json::{Value, json};

use crate::check::reference;
use crate::{Answer, Claims, Error, Family, Format, Result, Variant};

/// The version of the set. A released set never changes.
pub const VERSION: u32 = 1;

/// The size and the seed of a vector for each variant and family.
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
    /// Unique, and fit for a file name.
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
pub fn all() -> Result<Vec<Vector>> {
    let basic = Variant::ALL.iter().flat_map(|&variant| {
        FLAGS
            .iter()
            .map(move |&(family, _)| (variant, family, SHAPE.0, SHAPE.1))
    });
    let aimed = AIMED
        .iter()
        .map(|&(family, size, seed)| (Variant::DISKS_COVER, family, size, seed));
    let vector = |(variant, name, size, seed): (Variant, &str, usize, u64)| {
        let family = Family::named(name)
            .ok_or_else(|| Error::Usage(format!("there is no family `{name}`")))?;
        let instance = family.generate(variant, size, seed, &Claims::default())?;
        let flags = FLAGS
            .iter()
            .find(|(family, _)| *family == name)
            .map_or(&[][..], |(_, flags)| flags);
        Ok(Vector {
            name: format!("{}-{name}-{size}-{seed}", variant.name()),
            variant,
            flags,
            answer: reference(&instance)?,
            instance,
        })
    };
    basic.chain(aimed).map(vector).collect()
}

/// The whole set as one JSON document, with each instance in plain text.
pub fn to_json() -> Result<String> {
    let line = |vector: Vector| {
        let input = Format::Text.write(&vector.instance, vector.variant.layout())?;
        let optimum = vector
            .answer
            .weight
            .map_or("infeasible".to_owned(), |weight| weight.to_string());
        let entry: Value = json!({
            "name": vector.name,
            "variant": vector.variant.name(),
            "flags": vector.flags,
            "input": input,
            "optimum": optimum,
        });
        Ok(entry.to_string())
    };
    let lines = all()?.into_iter().map(line).collect::<Result<Vec<_>>>()?;
    Ok(format!(
        "{{\"version\": {VERSION}, \"vectors\": [\n{}\n]}}\n",
        lines.join(",\n")
    ))
}
