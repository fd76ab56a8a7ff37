//! Writes an instance in JSON or in plain text.

use std::fmt::Write;

use super::text::KEYWORDS;
use crate::error::{Cause, Error, Result};
use crate::instance::ItemStore;
use crate::{Instance, Number, Problem, RegionKind};

/// Checks that the regions can be written as `kind`. For equal disks, returns their squared radius.
fn shared_radius_squared(instance: &Instance, kind: RegionKind) -> Result<Option<&Number>> {
    let (own, is_empty) = (instance.region_kind(), instance.regions.len() == 0);
    if !(is_empty || own == kind || (own, kind) == (RegionKind::EqualDisks, RegionKind::Disks)) {
        let text = format!("regions of the kind {own:?} cannot be written as {kind:?}");
        return Err(Error::new(Cause::InvalidValue, text));
    }
    let is_shared = kind == RegionKind::EqualDisks;
    Ok(instance.radius_squared().filter(|_| is_shared))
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
    let (points_weigh, regions_weigh) = instance.problem.in_roles(false, true);
    let points = json_list(&instance.points, points_weigh, ["x", "y"], |_| None);
    let (key, axes) = match kind {
        RegionKind::EqualDisks | RegionKind::Disks => ("disks", ["x", "y"]),
        RegionKind::Halfplanes => ("halfplanes", ["a", "b"]),
    };
    let regions = json_list(regions, regions_weigh, axes, |index| match kind {
        RegionKind::EqualDisks => None,
        RegionKind::Disks => Some(json_radius(regions.bounds.get(index))),
        RegionKind::Halfplanes => Some(member("c", regions.bounds.get(index))),
    });
    Ok(json + &format!("  \"points\": {points},\n  \"{key}\": {regions}\n}}\n"))
}

/// Writes `"key": number`, with the number as a string unless every JSON reader holds it exactly.
fn member(key: &str, number: &Number) -> String {
    let text = number.to_string();
    if text.len() <= 15 && !text.contains('/') {
        format!("\"{key}\": {text}")
    } else {
        format!("\"{key}\": \"{text}\"")
    }
}

fn json_radius(square: &Number) -> String {
    square.exact_sqrt().map_or_else(
        || member("radius_squared", square),
        |radius| member("radius", &radius),
    )
}

/// Writes points or regions as a JSON list. `bound` gives an item's radius or its c, if it has one.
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

/// Writes plain text, which has no names and no weights for demands. For `kind` see [`to_json`].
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
    let radius = |square: &Number| {
        square.exact_sqrt().ok_or_else(|| {
            let square = square.readable();
            let text = format!("plain text cannot hold the irrational radius √{square}; JSON can");
            Error::new(Cause::InvalidValue, text)
        })
    };
    let shared = shared_radius_squared(instance, kind)?;
    let mut text = String::new();
    for &(keyword, its_kind, problem) in &KEYWORDS[1..] {
        if (its_kind, problem) == (kind, instance.problem) {
            text = format!("{keyword} ");
        }
    }
    text += &format!("{} {}", instance.points.len(), instance.regions.len());
    if kind == RegionKind::EqualDisks {
        text += &format!(" {}", radius(shared.unwrap_or(&Number::ONE))?);
    }
    // Writing to a string cannot fail.
    for (store, is_regions) in [(&instance.points, false), (&instance.regions, true)] {
        for (index, vector) in store.vectors.iter().enumerate() {
            let _ = write!(text, "\n{} {}", vector.x, vector.y);
            if is_regions && kind == RegionKind::Disks {
                let _ = write!(text, " {}", radius(store.bounds.get(index))?);
            } else if is_regions && kind == RegionKind::Halfplanes {
                let _ = write!(text, " {}", store.bounds.get(index));
            }
            if is_regions == (instance.problem == Problem::Cover) {
                let _ = write!(text, " {}", store.weights.get(index));
            }
        }
    }
    Ok(text + "\n")
}
