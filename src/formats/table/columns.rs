//! Decides which column holds which field, by the header or by the user's choice.

use std::borrow::Cow;

use super::fields::{is_titled, titled, words_of};
use super::geography::{DEGREES, how_to_project, is_geographic};
use super::options::Dialect;
use super::records::{Row, looks_numeric};
use super::{Field, Setting, Table, TableOptions, wkt};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::Remark;
use crate::{Number, Problem};

/// What is asked of one table: the fields that it must and may have, and the user's settings.
pub(super) struct Wanted<'a> {
    pub table: Table,
    pub has_halfplanes: bool,
    pub has_disks: bool,
    /// Whether its items can be selected, so that their weights count.
    pub is_weighed: bool,
    /// The squared radius of all disks, if the user gave one.
    pub radius_squared: Option<&'a Number>,
    pub dialect: &'a Dialect,
}

/// The column of each field.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Columns([Option<usize>; Field::ALL.len()]);

impl Columns {
    #[inline]
    pub fn get(&self, field: Field) -> Option<usize> {
        self.0[field as usize]
    }

    pub fn set(&mut self, field: Field, column: usize) {
        self.0[field as usize] = Some(column);
    }

    pub fn field_in(&self, column: usize) -> Option<Field> {
        let mut fields = Field::ALL.iter().copied();
        fields.find(|&field| self.get(field) == Some(column))
    }

    /// Lists each field that has a column, with that column. The name is left out.
    pub fn numeric(&self) -> Vec<(Field, usize)> {
        let mut found = Vec::new();
        for &field in Field::ALL {
            if let Some(column) = self.get(field)
                && field != Field::Name
            {
                found.push((field, column));
            }
        }
        found
    }

    /// Keeps those of the columns that hold no field yet.
    fn unused(&self, mut columns: Vec<usize>) -> Vec<usize> {
        columns.retain(|&column| self.field_in(column).is_none());
        columns
    }
}

impl<'a> Wanted<'a> {
    pub fn new(table: Table, options: &'a TableOptions) -> Self {
        let has_regions = table == Table::Regions;
        Self {
            table,
            has_halfplanes: has_regions && options.halfplanes,
            has_disks: has_regions && !options.halfplanes,
            is_weighed: has_regions == (options.problem == Problem::Cover),
            radius_squared: options.radius_squared.as_ref(),
            dialect: match table {
                Table::Points => &options.points,
                Table::Regions => &options.regions,
            },
        }
    }

    pub fn required(&self) -> &'static [Field] {
        if self.has_halfplanes {
            &[Field::A, Field::B, Field::C]
        } else {
            &[Field::X, Field::Y]
        }
    }

    fn optional(&self) -> Vec<Field> {
        let mut fields = Vec::new();
        if self.has_disks {
            fields.extend([Field::Radius, Field::RadiusSquared]);
        }
        if self.is_weighed {
            fields.push(Field::Weight);
        }
        fields.push(Field::Name);
        fields
    }

    fn takes(&self, field: Field) -> bool {
        self.required().contains(&field)
            || self.optional().contains(&field)
            || (field == Field::Geometry && !self.has_halfplanes)
    }

    /// Whether the row has the title of a coordinate or of a chosen column, and so may be a header.
    pub fn is_named_in(&self, row: &[Cow<str>]) -> bool {
        let mut titles = Vec::new();
        for field in self.required() {
            titles.extend(field.titles());
        }
        if !self.has_halfplanes {
            titles.extend(Field::Geometry.titles());
        }
        for (_, choice) in &self.dialect.columns {
            if choice.parse::<usize>().is_err() {
                titles.push(choice.as_str());
            }
        }
        !titled(row, &titles).is_empty()
    }

    /// The columns that the user chose. `header` is empty if the table has none.
    fn chosen(&self, header: &[Cow<str>], width: usize) -> Result<Columns> {
        let mut columns = Columns::default();
        for (field, choice) in &self.dialect.columns {
            if !self.takes(*field) {
                return Err(Error::malformed(format!(
                    "a column is chosen for `{}`, which this table has no use for",
                    field.name()
                )));
            }
            let mut named: Vec<usize> = (0..header.len())
                .filter(|&column| header[column] == *choice)
                .collect();
            if named.is_empty() {
                named = titled(header, &[choice]);
            }
            match (single(*field, &named, header)?, choice.parse::<usize>()) {
                (Some(column), _) => columns.set(*field, column),
                (None, Ok(number)) if (1..=width).contains(&number) => {
                    columns.set(*field, number - 1);
                }
                _ => return Err(missing(choice, &[*field], header)),
            }
        }
        Ok(columns)
    }

    pub fn columns_by_number(&self, width: usize) -> Result<Columns> {
        self.require_all(self.chosen(&[], width)?, &[])
    }

    /// Finds the column of each field from the user's choices and the titles. `sample` is the first
    /// row of data, which shows the columns that hold WKT points.
    pub fn columns_by_header(&self, header: &[Cow<str>], sample: &Row) -> Result<Columns> {
        let mut columns = self.chosen(header, header.len())?;
        if columns.get(Field::Geometry).is_none() {
            let mut by_title = columns.clone();
            for &field in self.required() {
                find(field, &mut by_title, header)?;
            }
            let is_placed = by_title.get(Field::X).and(by_title.get(Field::Y)).is_some();
            match single(Field::Geometry, &self.geometries(header, sample), header) {
                Ok(Some(column)) if !is_placed => columns.set(Field::Geometry, column),
                Err(error) if !is_placed => return Err(error),
                _ => columns = self.paired(by_title, header),
            }
        }
        for field in self.optional() {
            find(field, &mut columns, header)?;
        }
        self.require_all(columns, header)
    }

    /// The columns that hold WKT points, or else those whose title promises them.
    pub fn geometries(&self, header: &[Cow<str>], sample: &Row) -> Vec<usize> {
        if self.has_halfplanes {
            return Vec::new();
        }
        let holds_point = |&column: &usize| wkt::looks_like_point(sample.cell(column));
        let found: Vec<usize> = (0..header.len()).filter(holds_point).collect();
        if found.is_empty() {
            titled(header, Field::Geometry.titles())
        } else {
            found
        }
    }

    /// Makes the columns of x and y a matching pair where it can: `x_coord` goes with `y_coord`,
    /// even if another column is called `y`.
    fn paired(&self, mut columns: Columns, header: &[Cow<str>]) -> Columns {
        for (own, other) in [(Field::X, Field::Y), (Field::Y, Field::X)] {
            if let Some(column) = columns.get(own)
                && let Some(rank @ 1..) = title_rank(own, &header[column])
                && !self.has_chosen(other)
                && let [partner] = columns.unused(titled(header, &[other.titles()[rank]]))[..]
            {
                columns.set(other, partner);
            }
        }
        columns
    }

    pub fn has_chosen(&self, field: Field) -> bool {
        (self.dialect.columns.iter()).any(|(chosen, _)| *chosen == field)
    }

    fn require_all(&self, columns: Columns, header: &[Cow<str>]) -> Result<Columns> {
        let mut absent = self.required().to_vec();
        absent.retain(|&field| columns.get(field).is_none());
        if absent.is_empty() || columns.get(Field::Geometry).is_some() {
            Ok(columns)
        } else {
            Err(missing(absent[0].name(), &absent, header))
        }
    }

    /// Returns a doubt for each way in which the header allows other columns than these.
    pub fn doubts(&self, columns: &Columns, header: &[Cow<str>], sample: &Row) -> Vec<Remark> {
        let mut doubts = Vec::new();
        for (field, column) in columns.numeric() {
            if self.has_chosen(field) || field == Field::Geometry {
                continue;
            }
            let mut rivals = titled(header, field.titles());
            if field == Field::Weight {
                // A title of one letter, such as `w`, is no better than any other.
                rivals.extend(could_be_weights(header, sample, header[column].len() == 1));
            }
            if let [rival, ..] = columns.unused(rivals)[..] {
                let text = rivalry(field, [column, rival], header) + "; the first is read";
                doubts.push(Remark::doubt(text).settled_by(either(field, [column, rival])));
            }
        }
        if self.is_weighed
            && columns.get(Field::Weight).is_none()
            && let [rival, ..] = columns.unused(could_be_weights(header, sample, false))[..]
        {
            let text = format!(
                "{} is ignored, but could be the weight",
                quoted(&header[rival])
            );
            doubts.push(
                Remark::doubt(text).settled_by([Setting::positions([(Field::Weight, rival)])]),
            );
        }
        for (field, choice) in &self.dialect.columns {
            if let Ok(number) = choice.parse::<usize>()
                && (1..=header.len()).contains(&number)
                && columns.get(*field) != Some(number - 1)
            {
                doubts.push(Remark::doubt(format!(
                    "`{choice}` is read as the column with that title, not as column {number}"
                )));
            }
        }
        if let (Some(x), Some(y)) = (columns.get(Field::X), columns.get(Field::Y))
            && doubts.is_empty()
            && !(self.has_chosen(Field::X) && self.has_chosen(Field::Y))
        {
            doubts.extend(self.doubt_of_place([x, y], header, sample));
        }
        doubts
    }

    /// Doubts the columns of x and y if a WKT column holds other points, or their titles differ in
    /// style.
    fn doubt_of_place(
        &self,
        place: [usize; 2],
        header: &[Cow<str>],
        sample: &Row,
    ) -> Option<Remark> {
        let [x, y] = place;
        let as_read = Setting::positions([(Field::X, x), (Field::Y, y)]);
        let pair = format!("{} and {}", quoted(&header[x]), quoted(&header[y]));
        for column in self.geometries(header, sample) {
            let written = place.map(|column| sample.cell(column).parse::<Number>().ok());
            if wkt::read(sample.cell(column)).is_ok_and(|point| point.map(Some) != written) {
                let text = format!(
                    "{pair} are read, but {} holds other points",
                    quoted(&header[column])
                );
                let by_geometry = Setting::positions([(Field::Geometry, column)]);
                return Some(Remark::doubt(text).settled_by([as_read, by_geometry]));
            }
        }
        // R calls a column of row numbers `X`, and statisticians call a response `y`.
        let style = |field, column: usize| {
            let title = &header[column];
            (title_rank(field, title), title.contains(char::is_uppercase))
        };
        if style(Field::X, x) != style(Field::Y, y) && header.len() > 2 {
            let text = format!("{pair} are read as x and y, but do not look like a pair");
            return Some(Remark::doubt(text).settled_by([as_read]));
        }
        None
    }
}

/// Lists the columns of numbers whose title has a word for the weight, or `any` title at all.
fn could_be_weights(header: &[Cow<str>], sample: &Row, any: bool) -> Vec<usize> {
    let is_for_weight =
        |word: &String| word.len() > 1 && Field::with_title(word) == Some(Field::Weight);
    let is_named = |title: &str| words_of(&[title]).iter().any(is_for_weight);
    let is_free = |title: &str| any && !title.is_empty() && Field::with_title(title).is_none();
    let mut found: Vec<usize> = (0..header.len())
        .filter(|&at| looks_numeric(sample.cell(at)))
        .collect();
    found.retain(|&at| is_named(&header[at]) || is_free(&header[at]));
    found.sort_by_key(|&at| !is_named(&header[at]));
    found
}

/// Returns the position of a title in [`Field::titles`].
fn title_rank(field: Field, title: &str) -> Option<usize> {
    (field.titles().iter()).position(|known| is_titled(title, known))
}

/// Gives the field the column with its usual title, or else the one with any of its titles.
fn find(field: Field, columns: &mut Columns, header: &[Cow<str>]) -> Result<()> {
    if columns.get(field).is_some() {
        return Ok(());
    }
    let mut found = columns.unused(titled(header, &[field.name()]));
    if found.is_empty() {
        found = columns.unused(titled(header, field.titles()));
    }
    // A name changes no result, so the likeliest column will do.
    if field == Field::Name {
        found.truncate(1);
    }
    if let Some(column) = single(field, &found, header)? {
        columns.set(field, column);
    }
    Ok(())
}

/// Returns the one column that was found for a field, if any. Two are an error.
fn single(field: Field, found: &[usize], header: &[Cow<str>]) -> Result<Option<usize>> {
    if let [first, second, ..] = *found {
        let error = Error::new(Cause::Ambiguous, rivalry(field, [first, second], header));
        return Err(error.settled_by(either(field, [first, second])));
    }
    Ok(found.first().copied())
}

/// Says that two columns could both hold the field.
fn rivalry(field: Field, columns: [usize; 2], header: &[Cow<str>]) -> String {
    let [first, second] = columns.map(|at| format!("{} ({})", at + 1, quoted(&header[at])));
    let name = field.name();
    format!("columns {first} and {second} could both be `{name}`")
}

/// Returns the two settings that each give the field one of these columns.
fn either(field: Field, columns: [usize; 2]) -> [Setting; 2] {
    columns.map(|column| Setting::positions([(field, column)]))
}

/// Makes the error for a column that the header lacks.
fn missing(title: &str, fields: &[Field], header: &[Cow<str>]) -> Error {
    if is_geographic(header) {
        let text = format!(
            "the table has longitude and latitude, but {}",
            how_to_project(DEGREES)
        );
        return Error::new(Cause::Geographic, text);
    }
    let titles: Vec<String> = header.iter().take(20).map(|title| quoted(title)).collect();
    let found = if titles.is_empty() {
        "there is no header".to_owned()
    } else {
        format!("the header has {}", titles.join(", "))
    };
    Error::malformed(format!("the column {} is missing; {found}", quoted(title)))
        .settled_by([Setting::to_be_named(fields)])
}
