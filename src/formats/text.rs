//! Reads plain text: a header line, a line for each point, and a line for each region.

use super::source::line_at;
use crate::error::{Cause, Error, Result, quoted};
use crate::instance::{ItemStore, require_count, square_radius};
use crate::{Instance, Number, Point, Problem, Region, RegionKind, Shape};

/// The first word of the header for each kind of instance. The first keyword is the default, and is
/// left out when writing.
pub(super) const KEYWORDS: [(&str, RegionKind, Problem); 6] = [
    ("disks-cover", RegionKind::EqualDisks, Problem::Cover),
    ("disks-hit", RegionKind::EqualDisks, Problem::Hit),
    ("radii-cover", RegionKind::Disks, Problem::Cover),
    ("radii-hit", RegionKind::Disks, Problem::Hit),
    ("halfplanes-cover", RegionKind::Halfplanes, Problem::Cover),
    ("halfplanes-hit", RegionKind::Halfplanes, Problem::Hit),
];

/// What the header says: the kind of instance, the numbers of points and of regions, and R².
struct TextHeader(RegionKind, Problem, [usize; 2], Number);

pub(super) fn read(text: &str) -> Result<Instance> {
    let mut lines = (1..).zip(text.lines()).filter(|it| !it.1.trim().is_empty());
    let (first, line) = lines.next().unwrap_or((1, ""));
    let TextHeader(kind, problem, [points, regions], radius_squared) =
        header(line).map_err(|error| error.on_line(first))?;
    let mut instance = Instance {
        problem,
        points: ItemStore::new(),
        regions: ItemStore::new(),
    };

    let (point_fields, region_fields) = match (problem, kind) {
        (Problem::Cover, RegionKind::EqualDisks) => ("x y", "x y w"),
        (Problem::Cover, RegionKind::Disks) => ("x y", "x y r w"),
        (Problem::Cover, RegionKind::Halfplanes) => ("x y", "a b c w"),
        (Problem::Hit, RegionKind::EqualDisks) => ("x y w", "x y"),
        (Problem::Hit, RegionKind::Disks) => ("x y w", "x y r"),
        (Problem::Hit, RegionKind::Halfplanes) => ("x y w", "a b c"),
    };
    let announced =
        format!("the {points} points and {regions} regions that line {first} announces");
    for row in 0..points + regions {
        let Some((number, line)) = lines.next() else {
            let last = line_at(text, text.trim_end().len());
            let cause = format!("the file ends after {row} of {announced}");
            return Err(Error::malformed(cause).on_line(last));
        };
        let mut push = || {
            if row < points {
                let [x, y, weight, _] = values(line, point_fields)?;
                return (instance.points).push_point(Point::new(x, y).weighing(weight));
            }
            let [x, y, third, fourth] = values(line, region_fields)?;
            instance.regions.push_region(match kind {
                RegionKind::EqualDisks => Region::new(Shape::Disk {
                    x,
                    y,
                    radius_squared: radius_squared.clone(),
                })
                .weighing(third),
                RegionKind::Disks => Region::disk(x, y, third)?.weighing(fourth),
                RegionKind::Halfplanes => Region::halfplane(x, y, third).weighing(fourth),
            })
        };
        push().map_err(|error| error.on_line(number))?;
    }
    if let Some((number, _)) = lines.next() {
        let cause = format!("the file goes on after {announced}");
        return Err(Error::malformed(cause).on_line(number));
    }
    Ok(instance)
}

fn header(line: &str) -> Result<TextHeader> {
    let words: Vec<&str> = line.split_whitespace().take(5).collect();
    let keyword = KEYWORDS.iter().find(|it| words.first() == Some(&it.0));
    let (_, kind, problem) = *keyword.unwrap_or(&KEYWORDS[0]);
    let is_count = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
    let (points, regions, radius) = match (kind, &words[usize::from(keyword.is_some())..]) {
        (RegionKind::EqualDisks, &[n, m, radius]) if is_count(n) && is_count(m) => (n, m, radius),
        (RegionKind::Disks | RegionKind::Halfplanes, &[n, m]) if is_count(n) && is_count(m) => {
            (n, m, "0")
        }
        _ => {
            let text = " is neither JSON nor a header such as `n m R`; CSV is read as two tables, \
                        of points and of regions";
            return Err(Error::malformed(quoted(line) + text));
        }
    };
    let count = |word: &str| {
        let Ok(count) = word.parse() else {
            let text = format!("the count {} is over the limit", quoted(word));
            return Err(Error::new(Cause::OverLimit, text));
        };
        require_count(count).map(|()| count)
    };
    let radius_squared = square_radius(radius.parse().map_err(|error: Error| error.about("R"))?)?;
    let counts = [count(points)?, count(regions)?];
    Ok(TextHeader(kind, problem, counts, radius_squared))
}

/// Reads the numbers of a line, one for each of `fields`. The rest of the array is 1, which serves
/// as the weight of a demand.
fn values(line: &str, fields: &str) -> Result<[Number; 4]> {
    let mut values = [Number::ONE; 4];
    let miscount = || Error::malformed(format!("expected `{fields}`, found {}", quoted(line)));
    let mut words = line.split_whitespace();
    for (value, field) in values.iter_mut().zip(fields.split(' ')) {
        let word = words.next().ok_or_else(miscount)?;
        *value = word.parse().map_err(|error: Error| error.about(field))?;
    }
    words.next().map_or(Ok(values), |_| Err(miscount()))
}
