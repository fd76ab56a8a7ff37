//! Reads an instance in JSON.

mod scanner;

use scanner::Json;

use super::{BYTES_PER_ITEM, Remark};
use crate::error::{Cause, Error, Result, quoted};
use crate::instance::{ItemStore, require_non_negative, square_radius};
use crate::{Instance, Number, Point, Problem, Region, Shape, parallel};

const ROOT_KEYS: [&str; 7] = [
    "problem",
    "radius",
    "radius_squared",
    "points",
    "disks",
    "halfplanes",
    "$schema",
];

/// Reads a number that may not be negative.
fn amount(value: Json, key: &str) -> Result<Number> {
    let number = value.number(key)?;
    value.locate(require_non_negative(&number, key))?;
    Ok(number)
}

/// Reads the weight of an item, which is 1 if it has none, and its name.
fn weight_and_name(weight: Option<Json>, name: Option<Json>) -> Result<(Number, Option<String>)> {
    let weight = match weight {
        Some(value) => amount(value, "weight")?,
        None => Number::ONE,
    };
    match name {
        Some(value) if value.raw.starts_with(['[', '{']) => {
            value.fail("a name is a string or a number, not a list or an object")
        }
        Some(value) if value.raw != "null" => Ok((weight, Some(value.text()?.into_owned()))),
        _ => Ok((weight, None)),
    }
}

/// Reads a squared radius from `radius` or from `radius_squared`, if either is there.
fn squared_radius(radius: Option<Json>, squared: Option<Json>) -> Result<Option<Number>> {
    match (radius, squared) {
        (Some(_), Some(second)) => second.fail("give `radius` or `radius_squared`, not both"),
        (Some(value), None) => Ok(Some(value.locate(square_radius(value.number("radius")?))?)),
        (None, Some(value)) => amount(value, "radius_squared").map(Some),
        (None, None) => Ok(None),
    }
}

/// Reads the list of points.
fn read_points(list: Json) -> Result<ItemStore> {
    let mut store = ItemStore::new();
    let keys = ["x", "y", "weight", "name"];
    list.each_object(keys, |item, [x, y, weight, name]| {
        let x = item.required(x, "x")?;
        let y = item.required(y, "y")?;
        let (weight, name) = weight_and_name(weight, name)?;
        item.locate(store.push_point(Point { x, y, weight, name }))
    })?;
    Ok(store)
}

/// Makes a region of a shape, and the members that give its weight and its name.
#[inline(always)]
fn region(shape: Shape, weight: Option<Json>, name: Option<Json>) -> Result<Region> {
    let (weight, name) = weight_and_name(weight, name)?;
    Ok(Region {
        shape,
        weight,
        name,
    })
}

/// Reads the list of disks. One with no radius of its own has the `shared` squared radius.
fn read_disks(list: Json, shared: Option<&Number>) -> Result<ItemStore> {
    let mut store = ItemStore::new();
    let keys = ["x", "y", "radius", "radius_squared", "weight", "name"];
    list.each_object(keys, |item, [x, y, radius, squared, weight, name]| {
        let Some(square) = squared_radius(radius, squared)?.or_else(|| shared.cloned()) else {
            let text = "the disk has no `radius`, and the instance has none for all disks";
            return item.locate(Err(Error::new(Cause::MissingRadius, text)));
        };
        let shape = Shape::Disk {
            x: item.required(x, "x")?,
            y: item.required(y, "y")?,
            radius_squared: square,
        };
        item.locate(store.push_region(region(shape, weight, name)?))
    })?;
    Ok(store)
}

/// Reads the list of halfplanes.
fn read_halfplanes(list: Json) -> Result<ItemStore> {
    let mut store = ItemStore::new();
    let keys = ["a", "b", "c", "weight", "name"];
    list.each_object(keys, |item, [a, b, c, weight, name]| {
        let a = item.required(a, "a")?;
        let b = item.required(b, "b")?;
        let c = item.required(c, "c")?;
        item.locate(store.push_region(region(Shape::Halfplane { a, b, c }, weight, name)?))
    })?;
    Ok(store)
}

/// Fails if a document that is no instance is GeoJSON, which is in longitude and latitude (RFC
/// 7946).
pub(super) fn refuse_geojson(document: &str) -> Result<()> {
    // A sequence of features has one on each line, after a record separator.
    let is_object = document.trim_start().starts_with(['{', '\u{1E}']);
    let has = |key: &str| is_object && document.contains(&format!("\"{key}\""));
    if has("type") && (has("coordinates") || has("features")) {
        let text = "the file is GeoJSON, which is in longitude and latitude, but distances here are \
                    planar. Project and convert it, for instance to UTM zone 31 with \
                    `ogr2ogr -f CSV -t_srs EPSG:32631 -lco GEOMETRY=AS_XY out.csv in.geojson`";
        return Err(Error::new(Cause::Geographic, text).on_line(1));
    }
    Ok(())
}

/// Reads an instance. It adds a note to `remarks` if demands have weights, which play no part.
pub(super) fn read(document: &str, remarks: &mut Vec<Remark>) -> Result<Instance> {
    let raw = document.trim_start();
    let root = Json { document, raw };
    // With the ends of the lists guessed, two cores can read one each. A name can mislead the
    // guess.
    let read = read_root(root, &["points", "disks", "halfplanes"]);
    let read = read.or_else(|_| read_root(root, &[]));
    if read.is_err() && raw.starts_with('{') {
        refuse_geojson(document)?;
        // If the syntax is at fault, `serde_json` has the better message.
        root.parse::<serde::de::IgnoredAny>()?;
    }
    let instance = read?;
    let demands = instance.demands();
    if (0..demands.len()).any(|index| *demands.weights.get(index) != Number::ONE) {
        let problem = instance.problem.name();
        let (noun, _) = instance.nouns();
        let text = format!("the problem is `{problem}`, so the {noun}s' weights play no part");
        remarks.push(Remark::note(text));
    }
    Ok(instance)
}

/// Reads the outermost object. The ends of the lists under the `guessed` keys are only guessed.
fn read_root(root: Json, guessed: &[&str]) -> Result<Instance> {
    let [problem, radius, squared, points, disks, halfplanes, _] =
        root.members(ROOT_KEYS, guessed)?;
    let problem = match problem {
        None => Problem::Cover,
        Some(value) => match &*value.text()? {
            "cover" => Problem::Cover,
            "hit" => Problem::Hit,
            other => return value.fail(quoted(other) + " is no problem; give `cover` or `hit`"),
        },
    };
    let shared = squared_radius(radius, squared)?;
    let Some(points) = points else {
        return root.fail("the key `points` is missing");
    };
    let regions = match (disks, halfplanes) {
        (None, None) => return root.fail("the key `disks` or `halfplanes` is missing"),
        (Some(_), Some(second)) => return second.fail("give `disks` or `halfplanes`, not both"),
        (None, Some(list)) if shared.is_some() => return list.fail("halfplanes take no radius"),
        (Some(list), None) | (None, Some(list)) => list,
    };
    let (points, regions) = parallel::join(
        root.raw.len() / BYTES_PER_ITEM,
        || read_points(points),
        || match disks {
            Some(list) => read_disks(list, shared.as_ref()),
            None => read_halfplanes(regions),
        },
    );
    Ok(Instance {
        problem,
        points: points?,
        regions: regions?,
    })
}
