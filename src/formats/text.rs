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

/// This is what the first line says.
struct Header {
    kind: RegionKind,
    problem: Problem,
    points: usize,
    regions: usize,
    /// The squared radius of equal disks, and otherwise 0.
    radius_squared: Number,
}

/// Reads an instance. Blank lines are skipped.
pub(super) fn read(text: &str) -> Result<Instance> {
    let numbered = (1..).zip(text.lines());
    let mut lines = numbered.filter(|(_, line)| !line.trim().is_empty());
    let (first_number, first_line) = lines.next().unwrap_or((1, ""));
    let header = Header::read(first_line).map_err(|error| error.on_line(first_number))?;
    let announced = format!(
        "the {} points and {} regions that line {first_number} announces",
        header.points, header.regions
    );
    let mut instance = Instance {
        problem: header.problem,
        points: ItemStore::new(),
        regions: ItemStore::new(),
    };
    for row in 0..header.points + header.regions {
        let Some((number, line)) = lines.next() else {
            let last = line_at(text, text.trim_end().len());
            let cause = format!("the file ends after {row} of {announced}");
            return Err(Error::malformed(cause).on_line(last));
        };
        let pushed = if row < header.points {
            header.push_point(line, &mut instance.points)
        } else {
            header.push_region(line, &mut instance.regions)
        };
        pushed.map_err(|error| error.on_line(number))?;
    }
    if let Some((number, _)) = lines.next() {
        let cause = format!("the file goes on after {announced}");
        return Err(Error::malformed(cause).on_line(number));
    }
    Ok(instance)
}

impl Header {
    /// Reads a line such as `n m R` or `halfplanes-hit n m`.
    fn read(line: &str) -> Result<Self> {
        // A header has at most four words, so five are enough to refuse a longer line.
        let mut words: Vec<&str> = line.split_whitespace().take(5).collect();
        let keyword = KEYWORDS
            .iter()
            .find(|(word, ..)| words.first() == Some(word));
        if keyword.is_some() {
            words.remove(0);
        }
        let (_, kind, problem) = *keyword.unwrap_or(&KEYWORDS[0]);
        let is_count = |word: &str| word.bytes().all(|byte| byte.is_ascii_digit());
        let word_count = if kind == RegionKind::EqualDisks { 3 } else { 2 };
        if words.len() != word_count || !is_count(words[0]) || !is_count(words[1]) {
            return Err(Error::malformed(format!(
                "{} is neither JSON nor a header such as `n m R`; CSV is read as two tables, of \
                 points and of regions",
                quoted(line)
            )));
        }
        let radius = match words.get(2) {
            Some(word) => word.parse().map_err(|error: Error| error.about("R"))?,
            None => Number::ZERO,
        };
        Ok(Self {
            kind,
            problem,
            radius_squared: square_radius(radius)?,
            points: count(words[0])?,
            regions: count(words[1])?,
        })
    }

    /// Reads the line of a point into the store.
    fn push_point(&self, line: &str, store: &mut ItemStore) -> Result<()> {
        let fields = match self.problem {
            Problem::Cover => "x y",
            Problem::Hit => "x y w",
        };
        let [x, y, weight, _] = values(line, fields)?;
        store.push_point(Point::new(x, y).weighing(weight))
    }

    /// Reads the line of a disk or a halfplane into the store.
    fn push_region(&self, line: &str, store: &mut ItemStore) -> Result<()> {
        let fields = match (self.kind, self.problem) {
            (RegionKind::EqualDisks, Problem::Cover) => "x y w",
            (RegionKind::EqualDisks, Problem::Hit) => "x y",
            (RegionKind::Disks, Problem::Cover) => "x y r w",
            (RegionKind::Disks, Problem::Hit) => "x y r",
            (RegionKind::Halfplanes, Problem::Cover) => "a b c w",
            (RegionKind::Halfplanes, Problem::Hit) => "a b c",
        };
        let region = match (self.kind, values(line, fields)?) {
            (RegionKind::EqualDisks, [x, y, weight, _]) => {
                let radius_squared = self.radius_squared.clone();
                let shape = Shape::Disk {
                    x,
                    y,
                    radius_squared,
                };
                Region::new(shape).weighing(weight)
            }
            (RegionKind::Disks, [x, y, radius, weight]) => {
                Region::disk(x, y, radius)?.weighing(weight)
            }
            (RegionKind::Halfplanes, [a, b, c, weight]) => {
                Region::halfplane(a, b, c).weighing(weight)
            }
        };
        store.push_region(region)
    }
}

/// Reads the digits of a number of items, which must be within the limit.
fn count(digits: &str) -> Result<usize> {
    let Ok(count) = digits.parse() else {
        let text = format!("the count {} is over the limit", quoted(digits));
        return Err(Error::new(Cause::OverLimit, text));
    };
    require_count(count)?;
    Ok(count)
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
    if words.next().is_some() {
        return Err(miscount());
    }
    Ok(values)
}
