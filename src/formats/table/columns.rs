//! Decides which column holds which field.

use super::TableOptions;
use crate::Problem;
use crate::error::{Error, Result, quoted};

/// What a column can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Field {
    /// The first coordinate of a point or centre.
    X,
    /// The second coordinate.
    Y,
    /// A halfplane's factor of x.
    A,
    /// A halfplane's factor of y.
    B,
    /// A halfplane's right-hand side.
    C,
    /// A disk's radius.
    Radius,
    /// A disk's squared radius.
    RadiusSquared,
    /// The weight.
    Weight,
    /// The name.
    Name,
}

impl Field {
    /// Every field.
    pub const ALL: &[Self] = &[
        Self::X,
        Self::Y,
        Self::A,
        Self::B,
        Self::C,
        Self::Radius,
        Self::RadiusSquared,
        Self::Weight,
        Self::Name,
    ];

    /// The usual header, which is also the key in JSON.
    pub fn name(self) -> &'static str {
        self.headers()[0]
    }

    fn headers(self) -> &'static [&'static str] {
        match self {
            Self::X => &[
                "x",
                "easting",
                "east",
                "xcoord",
                "xcoordinate",
                "coordx",
                "xpos",
                "posx",
                "pointx",
                "px",
                "cx",
                "centrex",
                "centerx",
                "xkm",
                "xm",
            ],
            Self::Y => &[
                "y",
                "northing",
                "north",
                "ycoord",
                "ycoordinate",
                "coordy",
                "ypos",
                "posy",
                "pointy",
                "py",
                "cy",
                "centrey",
                "centery",
                "ykm",
                "ym",
            ],
            Self::A => &["a"],
            Self::B => &["b"],
            Self::C => &["c"],
            Self::Radius => &["radius", "r", "radiuskm", "radiusm"],
            Self::RadiusSquared => &["radius_squared"],
            Self::Weight => &["weight", "cost", "w", "price", "weights", "costs", "wt"],
            Self::Name => &[
                "name", "label", "id", "site", "title", "town", "city", "place",
            ],
        }
    }
}

/// The fields that one table must and may have.
pub(super) struct Wanted<'a> {
    pub holds_points: bool,
    pub required: &'static [Field],
    pub has_radius: bool,
    /// Whether its items can be selected, so that their weights count.
    pub weighed: bool,
    pub chosen: &'a [(Field, String)],
}

/// The column of each field.
#[derive(Default)]
pub(super) struct Columns([Option<usize>; Field::ALL.len()]);

impl<'a> Wanted<'a> {
    pub fn points(options: &'a TableOptions) -> Self {
        let weighed = options.problem == Problem::Hit;
        Self {
            holds_points: true,
            required: &[Field::X, Field::Y],
            has_radius: false,
            weighed,
            chosen: &options.point_columns,
        }
    }

    pub fn regions(options: &'a TableOptions) -> Self {
        Self {
            holds_points: false,
            required: if options.halfplanes {
                &[Field::A, Field::B, Field::C]
            } else {
                &[Field::X, Field::Y]
            },
            has_radius: !options.halfplanes,
            weighed: options.problem == Problem::Cover,
            chosen: &options.region_columns,
        }
    }

    fn fields(&self) -> impl Iterator<Item = Field> {
        let radii = [Field::Radius, Field::RadiusSquared]
            .into_iter()
            .filter(|_| self.has_radius);
        self.required
            .iter()
            .copied()
            .chain(radii)
            .chain(self.weighed.then_some(Field::Weight))
            .chain([Field::Name])
    }

    /// The command-line flag that chooses this table's columns.
    pub fn flag(&self) -> &'static str {
        if self.holds_points {
            "--point-columns"
        } else {
            "--region-columns"
        }
    }

    /// Whether the row names a required column, and so is meant as the header.
    pub fn is_named_in(&self, row: &[String]) -> bool {
        let chosen = self
            .chosen
            .iter()
            .map(|(_, name)| name.as_str())
            .filter(|name| name.parse::<usize>().is_err());
        let usual = self
            .required
            .iter()
            .flat_map(|field| field.headers().iter().copied());
        usual
            .chain(chosen)
            .any(|name| !matches(row, name).is_empty())
    }

    /// The columns chosen by the user. `header` is empty if the table has none.
    pub fn chosen_columns(&self, header: &[String], width: usize) -> Result<Columns> {
        let mut columns = Columns::default();
        for (field, choice) in self.chosen {
            if !self.fields().any(|known| known == *field) {
                return Err(Error::input(format!(
                    "{} chooses `{}`, which this table has no use for",
                    self.flag(),
                    field.name()
                )));
            }
            let exact: Vec<usize> = (0..header.len())
                .filter(|&column| header[column] == *choice)
                .collect();
            let named = if exact.is_empty() {
                matches(header, choice)
            } else {
                exact
            };
            let numbered = choice
                .parse::<usize>()
                .ok()
                .filter(|number| (1..=width).contains(number));
            let column =
                single(*field, &named, header, self)?.or(numbered.map(|number| number - 1));
            columns.set(
                *field,
                column.ok_or_else(|| missing(&quoted(choice), header, self))?,
            );
        }
        Ok(columns)
    }

    pub fn columns_by_header(&self, header: &[String]) -> Result<Columns> {
        let mut columns = self.chosen_columns(header, header.len())?;
        for field in self.fields() {
            if columns.get(field).is_some() {
                continue;
            }
            let unused = |name: &&str| {
                matches(header, name)
                    .into_iter()
                    .filter(|&column| !columns.uses(column))
                    .collect::<Vec<_>>()
            };
            let mut found = unused(&field.name());
            if found.is_empty() {
                found = field.headers()[1..].iter().flat_map(unused).collect();
            }
            // A name changes no result, so the likeliest column will do.
            found.truncate(if field == Field::Name { 1 } else { 2 });
            if let Some(column) = single(field, &found, header, self)? {
                columns.set(field, column);
            }
        }
        self.require_all(columns, header)
    }

    pub fn require_all(&self, columns: Columns, header: &[String]) -> Result<Columns> {
        match self
            .required
            .iter()
            .find(|&&field| columns.get(field).is_none())
        {
            Some(field) => Err(missing(&quoted(field.name()), header, self)),
            None => Ok(columns),
        }
    }
}

impl Columns {
    #[inline]
    pub fn get(&self, field: Field) -> Option<usize> {
        self.0[field as usize]
    }

    pub fn set(&mut self, field: Field, column: usize) {
        self.0[field as usize] = Some(column);
    }

    pub fn uses(&self, column: usize) -> bool {
        self.0.contains(&Some(column))
    }
}

/// `Easting (km)` and `easting` are one header.
fn normalised(header: &str) -> impl Iterator<Item = char> {
    let before_unit = header
        .chars()
        .take_while(|letter| !matches!(letter, '(' | '['));
    before_unit
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
}

fn matches(header: &[String], name: &str) -> Vec<usize> {
    let is_named = |column: &usize| normalised(&header[*column]).eq(normalised(name));
    if normalised(name).next().is_none() {
        Vec::new()
    } else {
        (0..header.len()).filter(is_named).collect()
    }
}

pub(super) fn is_geographic(header: &[String]) -> bool {
    let has_any = |names: &[&str]| names.iter().any(|name| !matches(header, name).is_empty());
    has_any(&["lat", "latitude", "latdeg"])
        && has_any(&["lon", "lng", "long", "longitude", "londeg"])
}

fn single(
    field: Field,
    found: &[usize],
    header: &[String],
    wanted: &Wanted,
) -> Result<Option<usize>> {
    let [first, second, ..] = *found else {
        return Ok(found.first().copied());
    };
    Err(Error::input(format!(
        "columns {} ({}) and {} ({}) could both be `{name}`; choose one with {} {name}=NUMBER",
        first + 1,
        quoted(&header[first]),
        second + 1,
        quoted(&header[second]),
        wanted.flag(),
        name = field.name(),
    )))
}

fn missing(name: &str, header: &[String], wanted: &Wanted) -> Error {
    if is_geographic(header) {
        return Error::input(
            "the table has longitude and latitude, but distances here are planar. Project both \
             tables to x and y first, for instance to a UTM zone with `ogr2ogr -t_srs` or pyproj, \
             and give the radius in the same unit",
        );
    }
    let found: Vec<String> = header.iter().take(20).map(|title| quoted(title)).collect();
    let found = if found.is_empty() {
        "there is no header".to_owned()
    } else {
        format!("the header has {}", found.join(", "))
    };
    Error::input(format!(
        "the column {name} is missing; {found}. Columns can be chosen with {}",
        wanted.flag()
    ))
}
