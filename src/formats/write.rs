//! Writes an instance in JSON or in plain text.

use std::fmt::Write;

use super::text::KEYWORDS;
use crate::error::{Cause, Error, Result};
use crate::instance::ItemStore;
use crate::{Instance, Number, Problem, RegionKind};

/// A float holds every whole number of this many digits.
const DIGITS_OF_A_FLOAT: usize = 15;

/// Checks that the regions can be written as `kind`. For equal disks, returns their squared radius.
fn shared_radius_squared(instance: &Instance, kind: RegionKind) -> Result<Option<&Number>> {
    let own = instance.region_kind();
    let repeats_the_radius = own == RegionKind::EqualDisks && kind == RegionKind::Disks;
    if own != kind && !repeats_the_radius && instance.regions.len() > 0 {
        let text = format!("regions of the kind {own:?} cannot be written as {kind:?}");
        return Err(Error::new(Cause::InvalidValue, text));
    }
    match kind {
        RegionKind::EqualDisks => Ok(instance.radius_squared()),
        RegionKind::Disks | RegionKind::Halfplanes => Ok(None),
    }
}

/// Writes JSON that reads back as the same instance.
///
/// `kind` is usually [`Instance::region_kind`]. It matters where that is ambiguous: disks with a
/// radius each may happen to be equal, and an empty list has no kind.
///
/// # Errors
///
/// If the regions are not of that kind.
pub fn to_json(instance: &Instance, kind: RegionKind) -> Result<String> {
    let mut json = format!("{{\n  \"problem\": \"{}\",\n", instance.problem.name());
    if let Some(square) = shared_radius_squared(instance, kind)? {
        json += &format!("  {},\n", json_radius(square));
    }
    let regions = &instance.regions;
    let is_cover = instance.problem == Problem::Cover;
    let points = json_list(&instance.points, !is_cover, ["x", "y"], |_| None);
    let (key, axes) = match kind {
        RegionKind::EqualDisks | RegionKind::Disks => ("disks", ["x", "y"]),
        RegionKind::Halfplanes => ("halfplanes", ["a", "b"]),
    };
    let regions = json_list(regions, is_cover, axes, |index| match kind {
        RegionKind::EqualDisks => None,
        RegionKind::Disks => Some(json_radius(regions.bounds.get(index))),
        RegionKind::Halfplanes => Some(member("c", regions.bounds.get(index))),
    });
    Ok(json + &format!("  \"points\": {points},\n  \"{key}\": {regions}\n}}\n"))
}

/// Writes `"key": number`, with the number as a string unless every JSON reader holds it exactly.
fn member(key: &str, number: &Number) -> String {
    let text = number.to_string();
    if text.len() <= DIGITS_OF_A_FLOAT && !text.contains('/') {
        format!("\"{key}\": {text}")
    } else {
        format!("\"{key}\": \"{text}\"")
    }
}

/// Writes the member `radius`, or `radius_squared` if the radius is irrational.
fn json_radius(square: &Number) -> String {
    match square.exact_sqrt() {
        Some(radius) => member("radius", &radius),
        None => member("radius_squared", square),
    }
}

/// Writes points or regions as a JSON list. `bound` gives an item's radius or its c, if it has one.
/// Unless the items are `weighed`, a weight of 1 is left out.
fn json_list(
    store: &ItemStore,
    weighed: bool,
    [x, y]: [&str; 2],
    bound: impl Fn(usize) -> Option<String>,
) -> String {
    let mut list = String::from("[");
    for (index, vector) in store.vectors.iter().enumerate() {
        let weight = store.weights.get(index);
        let mut members = vec![member(x, &vector.x), member(y, &vector.y)];
        members.extend(bound(index));
        if weighed || *weight != Number::ONE {
            members.push(member("weight", weight));
        }
        if let Some(name) = store.name(index) {
            members.push(format!("\"name\": {}", serde_json::Value::from(name)));
        }
        let comma = if index == 0 { "" } else { "," };
        list += &format!("{comma}\n    {{{}}}", members.join(", "));
    }
    list + if store.len() == 0 { "]" } else { "\n  ]" }
}

/// Writes plain text: a header such as `n m R`, a line for each point, and one for each region. It
/// drops all names, and the weights of demands. For `kind` see [`to_json`].
///
/// ```
/// use diskcover::{Instance, Point, Problem, Region, formats};
///
/// let instance = Instance::new(Problem::Cover, [Point::new(0, 1)], [Region::disk(2, 0, 5)?])?;
/// assert_eq!(formats::to_text(&instance, instance.region_kind())?, "1 1 5\n0 1\n2 0 1\n");
/// # Ok::<(), diskcover::Error>(())
/// ```
///
/// # Errors
///
/// If the regions are not of that kind, or a radius is irrational.
pub fn to_text(instance: &Instance, kind: RegionKind) -> Result<String> {
    let mut text = text_header(instance, kind)?;
    let points = &instance.points;
    let regions = &instance.regions;
    for (index, point) in points.vectors.iter().enumerate() {
        append(&mut text, '\n', &point.x);
        append(&mut text, ' ', &point.y);
        if instance.problem == Problem::Hit {
            append(&mut text, ' ', points.weights.get(index));
        }
    }
    for (index, centre_or_normal) in regions.vectors.iter().enumerate() {
        append(&mut text, '\n', &centre_or_normal.x);
        append(&mut text, ' ', &centre_or_normal.y);
        let radius_squared_or_c = regions.bounds.get(index);
        match kind {
            RegionKind::EqualDisks => {}
            RegionKind::Disks => append(&mut text, ' ', &rational_radius(radius_squared_or_c)?),
            RegionKind::Halfplanes => append(&mut text, ' ', radius_squared_or_c),
        }
        if instance.problem == Problem::Cover {
            append(&mut text, ' ', regions.weights.get(index));
        }
    }
    Ok(text + "\n")
}

/// Writes the first line of plain text, without its line break.
fn text_header(instance: &Instance, kind: RegionKind) -> Result<String> {
    let shared = shared_radius_squared(instance, kind)?;
    let mut header = format!("{} {}", instance.points.len(), instance.regions.len());
    // The first keyword is the default, and is left out.
    let is_ours =
        |entry: &&(&str, RegionKind, Problem)| (entry.1, entry.2) == (kind, instance.problem);
    if let Some((keyword, ..)) = KEYWORDS[1..].iter().find(is_ours) {
        header = format!("{keyword} {header}");
    }
    if kind == RegionKind::EqualDisks {
        // With no disk, any radius will do.
        let radius = rational_radius(shared.unwrap_or(&Number::ONE))?;
        append(&mut header, ' ', &radius);
    }
    Ok(header)
}

/// Returns the root of a squared radius. It fails if that is irrational, as plain text has no
/// roots.
fn rational_radius(square: &Number) -> Result<Number> {
    square.exact_sqrt().ok_or_else(|| {
        let square = square.readable();
        let text = format!("plain text cannot hold the irrational radius √{square}; JSON can");
        Error::new(Cause::InvalidValue, text)
    })
}

/// Appends a separator and a number to the text.
fn append(text: &mut String, separator: char, number: &Number) {
    write!(text, "{separator}{number}").expect("writing to a string does not fail");
}
