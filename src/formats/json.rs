//! Reads an instance in JSON. Values stay raw text until they are read exactly.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::Remark;
use super::source::line_of;
use crate::error::{Cause, Error, Result, quoted};
use crate::instance::{ItemStore, require_non_negative, square_radius};
use crate::{Instance, Number, Point, Problem, Region, Shape};

#[derive(serde::Deserialize)]
struct Key<'a>(#[serde(borrow)] Cow<'a, str>);

/// The members of an object, in order and with any repeated keys.
struct Members<'a>(Vec<(Key<'a>, &'a RawValue)>);

impl<'de> Deserialize<'de> for Members<'de> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Members<'de> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(member) = map.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}

/// A JSON value as raw text, with the document that it is a slice of.
#[derive(Clone, Copy)]
struct Json<'a> {
    document: &'a str,
    raw: &'a str,
}

impl<'a> Json<'a> {
    /// Puts the line of this value on an error.
    fn locate<T>(self, result: Result<T>) -> Result<T> {
        result.map_err(|error| error.on_line(line_of(self.document, self.raw)))
    }

    fn fail<T>(self, cause: impl Into<String>) -> Result<T> {
        self.locate(Err(Error::malformed(cause)))
    }

    /// Wraps a value that is nested in this one.
    fn part(self, part: &'a RawValue) -> Self {
        Self {
            raw: part.get(),
            ..self
        }
    }

    fn parse<T: Deserialize<'a>>(self) -> Result<T> {
        serde_json::from_str(self.raw).map_err(|error| {
            let message = error.to_string();
            let (cause, _) = message.rsplit_once(" at line ").unwrap_or((&message, ""));
            let mut text = format!("invalid JSON: {cause:.120}");
            let lines_above = error.line().saturating_sub(1);
            if error.is_syntax() {
                let line = self.raw.lines().nth(lines_above).unwrap_or("");
                let mut starts = (0..error.column()).rev();
                let near = starts.find_map(|start| line.get(start..)).unwrap_or(line);
                text += &format!(", at {}", quoted(near));
            }
            Error::malformed(text).on_line(line_of(self.document, self.raw) + lines_above)
        })
    }

    /// Returns the value of each of `keys`. Any other key is an error, and so is a repeated one.
    fn members<const N: usize>(self, keys: [&str; N]) -> Result<[Option<Self>; N]> {
        let mut values = [None; N];
        for (Key(key), value) in self.parse::<Members>()?.0 {
            let value = self.part(value);
            let Some(slot) = keys.iter().position(|known| *known == key) else {
                return value.fail(format!(
                    "unknown key {}; the keys here are {}",
                    quoted(&key),
                    keys.join(", ")
                ));
            };
            if values[slot].replace(value).is_some() {
                return value.fail(format!("the key {} appears twice", quoted(&key)));
            }
        }
        Ok(values)
    }

    fn items(self) -> Result<impl Iterator<Item = Self>> {
        Ok(self
            .parse::<Vec<&RawValue>>()?
            .into_iter()
            .map(move |item| self.part(item)))
    }

    /// The content of a string, or any other value as it is written.
    fn text(self) -> Result<Cow<'a, str>> {
        if self.raw.starts_with('"') {
            self.parse().map(|Key(text)| text)
        } else {
            Ok(self.raw.into())
        }
    }

    fn number(self, key: &str) -> Result<Number> {
        self.locate(
            self.text()?
                .trim()
                .parse()
                .map_err(|error: Error| error.about(key)),
        )
    }

    /// Reads a member of this object as a number, and fails if it is missing.
    fn required(self, member: Option<Self>, key: &str) -> Result<Number> {
        member.map_or_else(
            || self.fail(format!("the key `{key}` is missing")),
            |value| value.number(key),
        )
    }
}

fn weight_of(value: Option<Json>) -> Result<Number> {
    let Some(value) = value else {
        return Ok(Number::ONE);
    };
    let weight = value.number("weight")?;
    value
        .locate(require_non_negative(&weight, "weight"))
        .map(|()| weight)
}

fn name_of(value: Option<Json>) -> Result<Option<String>> {
    match value {
        Some(value) if value.raw.starts_with(['[', '{']) => {
            value.fail("a name is a string or a number, not a list or an object")
        }
        Some(value) if value.raw != "null" => Ok(Some(value.text()?.into_owned())),
        _ => Ok(None),
    }
}

fn squared_radius(radius: Option<Json>, squared: Option<Json>) -> Result<Option<Number>> {
    match (radius, squared) {
        (Some(_), Some(second)) => second.fail("give `radius` or `radius_squared`, not both"),
        (Some(value), None) => value
            .locate(square_radius(value.number("radius")?))
            .map(Some),
        (None, Some(value)) => {
            let square = value.number("radius_squared")?;
            value
                .locate(require_non_negative(&square, "squared radius"))
                .map(|()| Some(square))
        }
        (None, None) => Ok(None),
    }
}

fn point(item: Json) -> Result<Point> {
    let [x, y, weight, name] = item.members(["x", "y", "weight", "name"])?;
    Ok(Point {
        x: item.required(x, "x")?,
        y: item.required(y, "y")?,
        weight: weight_of(weight)?,
        name: name_of(name)?,
    })
}

fn disk(item: Json, shared: Option<&Number>) -> Result<Region> {
    let [x, y, radius, squared, weight, name] =
        item.members(["x", "y", "radius", "radius_squared", "weight", "name"])?;
    let Some(radius_squared) = squared_radius(radius, squared)?.or_else(|| shared.cloned()) else {
        let text = "the disk has no `radius`, and the instance has none for all disks";
        return item.locate(Err(Error::new(Cause::MissingRadius, text)));
    };
    let shape = Shape::Disk {
        x: item.required(x, "x")?,
        y: item.required(y, "y")?,
        radius_squared,
    };
    Ok(Region {
        shape,
        weight: weight_of(weight)?,
        name: name_of(name)?,
    })
}

fn halfplane(item: Json) -> Result<Region> {
    let [a, b, c, weight, name] = item.members(["a", "b", "c", "weight", "name"])?;
    let shape = Shape::Halfplane {
        a: item.required(a, "a")?,
        b: item.required(b, "b")?,
        c: item.required(c, "c")?,
    };
    Ok(Region {
        shape,
        weight: weight_of(weight)?,
        name: name_of(name)?,
    })
}

/// Fails if the document is GeoJSON. That is in longitude and latitude (RFC 7946), so it is never
/// an instance as it stands.
pub(super) fn refuse_geojson(document: &str) -> Result<()> {
    #[derive(serde::Deserialize)]
    struct Typed {
        r#type: String,
    }
    // A sequence of features has one on each line, after a record separator.
    let text = document.trim_start().trim_start_matches('\u{1E}');
    if !text.starts_with('{') {
        return Ok(());
    }
    let first = serde_json::Deserializer::from_str(text).into_iter().next();
    let types = [
        "FeatureCollection",
        "Feature",
        "GeometryCollection",
        "MultiPoint",
        "Point",
    ];
    match first {
        Some(Ok(Typed { r#type })) if types.contains(&&*r#type) => {
            let text = "the file is GeoJSON, which is in longitude and latitude, but distances \
                        here are planar. Project and convert it, for instance to UTM zone 31 with \
                        `ogr2ogr -f CSV -t_srs EPSG:32631 -lco GEOMETRY=AS_XY out.csv in.geojson`";
            Err(Error::new(Cause::Geographic, text).on_line(1))
        }
        _ => Ok(()),
    }
}

pub(super) fn read(document: &str, remarks: &mut Vec<Remark>) -> Result<Instance> {
    let root = Json {
        document,
        raw: document.trim_start(),
    };
    let members = root.members([
        "problem",
        "radius",
        "radius_squared",
        "points",
        "disks",
        "halfplanes",
        "$schema",
    ]);
    if members.is_err() {
        refuse_geojson(document)?;
    }
    let [problem, radius, squared, points, disks, halfplanes, _schema] = members?;
    let problem = match problem {
        None => Problem::Cover,
        Some(value) => match &*value.text()? {
            "cover" => Problem::Cover,
            "hit" => Problem::Hit,
            other => {
                let shown = quoted(other);
                return value.fail(format!("the problem is {shown}, not `cover` or `hit`"));
            }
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

    let mut instance = Instance {
        problem,
        points: ItemStore::new(),
        regions: ItemStore::new(),
    };
    for item in points.items()? {
        item.locate(instance.points.push_point(point(item)?))?;
    }
    for item in regions.items()? {
        let region = if disks.is_some() {
            disk(item, shared.as_ref())?
        } else {
            halfplane(item)?
        };
        item.locate(instance.regions.push_region(region))?;
    }
    let demands = instance.demands();
    if (0..demands.len()).any(|index| *demands.weights.get(index) != Number::ONE) {
        remarks.push(Remark::note(format!(
            "the problem is `{}`, so the {}s' weights play no part",
            problem.name(),
            instance.nouns().0
        )));
    }
    Ok(instance)
}
