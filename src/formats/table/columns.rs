//! Decides which column holds which field, by the user's choice or by its title.

use super::doubts::{is_geographic, refusal_of_degrees};
use super::fields::is_titled;
use super::{Wanted, wkt};
use crate::error::{Cause, Error, Result, quoted};
use crate::formats::{Field, Setting};

/// An error lists at most this many titles.
const MOST_TITLES_SHOWN: usize = 20;

/// These are the columns of a table: their titles, and the one that holds each field.
#[derive(Clone, Default)]
pub(crate) struct Columns {
    /// The titles are empty unless a header names the columns.
    pub titles: Vec<String>,
    /// The number of columns, without any at the end that have no title and no use.
    pub width: usize,
    of_field: [Option<usize>; Field::ALL.len()],
}

impl Columns {
    /// Makes columns with these titles, and no field in any.
    pub fn with_titles(titles: &[impl AsRef<str>]) -> Self {
        let titles: Vec<String> = titles.iter().map(|it| it.as_ref().to_owned()).collect();
        let last_titled = titles.iter().rposition(|title| !title.is_empty());
        Self {
            titles,
            width: last_titled.map_or(0, |last| last + 1),
            ..Self::default()
        }
    }

    /// Finds the column of each field, from the user's choices and the titles. `sample` is a row of
    /// data, which shows the columns that hold points such as `POINT (0 3)`.
    pub fn by_titles(
        titles: &[impl AsRef<str>],
        sample: &[impl AsRef<str>],
        wanted: Wanted,
    ) -> Result<Self> {
        let mut columns = Self::with_titles(titles);
        columns.take_choices(titles.len(), wanted)?;
        if columns.get(Field::Geometry).is_none() {
            columns.find_coordinates(sample, wanted)?;
        }
        for field in [Field::Radius, Field::RadiusSquared, Field::Weight] {
            if wanted.takes(field) && !wanted.has_chosen(field) {
                columns.find(field)?;
            }
        }
        // A name changes no result, so the likeliest column will do.
        if columns.get(Field::Name).is_none()
            && let Some(&column) = columns.titled(&Field::Name.titles()).first()
        {
            columns.set(Field::Name, column);
        }
        columns.require_coordinates(wanted)?;
        Ok(columns)
    }

    /// Takes the columns that the user chose by number, from a table of this width with no titles.
    pub fn by_numbers(width: usize, wanted: Wanted) -> Result<Self> {
        let mut columns = Self {
            width,
            ..Self::default()
        };
        columns.take_choices(width, wanted)?;
        columns.require_coordinates(wanted)?;
        Ok(columns)
    }

    /// Returns the column that holds the field, if one does.
    #[inline]
    pub fn get(&self, field: Field) -> Option<usize> {
        self.of_field[field as usize]
    }

    /// Gives the field this column.
    pub fn set(&mut self, field: Field, column: usize) {
        self.of_field[field as usize] = Some(column);
        self.width = self.width.max(column + 1);
    }

    /// Returns the field that the column holds, unless it is ignored.
    pub fn field_in(&self, column: usize) -> Option<Field> {
        let mut fields = Field::ALL.iter().copied();
        fields.find(|&field| self.get(field) == Some(column))
    }

    /// Lists each field of numbers that has a column, with that column.
    pub fn numeric(&self) -> Vec<(Field, usize)> {
        let mut pairs = Vec::new();
        for &field in Field::ALL {
            if let Some(column) = self.get(field)
                && field.is_numeric()
            {
                pairs.push((field, column));
            }
        }
        pairs
    }

    /// Lists the columns that hold no field.
    pub fn ignored(&self) -> Vec<usize> {
        let is_ignored = |&column: &usize| self.field_in(column).is_none();
        (0..self.width).filter(is_ignored).collect()
    }

    /// Lists the ignored columns that have one of these titles, in the order of the titles.
    pub fn titled(&self, titles: &[&str]) -> Vec<usize> {
        let ignored = self.ignored();
        let mut found = Vec::new();
        for title in titles {
            for &column in &ignored {
                if is_titled(self.title(column), title) {
                    found.push(column);
                }
            }
        }
        found
    }

    /// Lists the columns that hold a point in the `sample` row. If there are none, it lists those
    /// whose title promises points.
    pub fn geometries(&self, sample: &[impl AsRef<str>]) -> Vec<usize> {
        let mut found = Vec::new();
        for (column, cell) in sample.iter().enumerate().take(self.titles.len()) {
            if wkt::looks_like_point(cell.as_ref()) {
                found.push(column);
            }
        }
        if found.is_empty() {
            return self.titled(&Field::Geometry.titles());
        }
        found
    }

    /// Returns the title of a column, which is empty if it has none.
    pub fn title(&self, column: usize) -> &str {
        self.titles.get(column).map_or("", String::as_str)
    }

    /// Returns the title of a field's column, which is empty if it has none.
    pub fn title_of(&self, field: Field) -> &str {
        self.get(field).map_or("", |column| self.title(column))
    }

    /// Names a column for a message, as in ``3 (`cost`)``.
    pub fn shown(&self, column: usize) -> String {
        format!("{} ({})", column + 1, quoted(self.title(column)))
    }

    /// Says that two columns could both hold the field. Returns that, and the settings that pick
    /// each.
    pub fn rivalry(&self, field: Field, rivals: [usize; 2]) -> (String, [Setting; 2]) {
        let [first, second] = rivals.map(|column| self.shown(column));
        let name = field.name();
        let text = format!("columns {first} and {second} could both be `{name}`");
        let settings = rivals.map(|column| Setting::positions([(field, column)]));
        (text, settings)
    }

    /// Sets the columns that the user chose, each by its title or by a number from 1 to `count`.
    fn take_choices(&mut self, count: usize, wanted: Wanted) -> Result<()> {
        for (field, choice) in &wanted.dialect.columns {
            if !wanted.takes(*field) {
                let name = field.name();
                let text = format!("`{name}` is chosen, but this table has no use for it");
                return Err(Error::malformed(text));
            }
            let by_title = self.called(choice);
            let is_optional = *field == Field::Weight || Field::CONDITIONS.contains(field);
            let means_no_column = is_optional && choice == "none";
            if !by_title.is_empty() {
                self.take_only(*field, &by_title)?;
            } else if let Ok(number) = choice.parse::<usize>()
                && (1..=count).contains(&number)
            {
                self.set(*field, number - 1);
            } else if !means_no_column {
                return Err(self.missing(&[choice], &[*field]));
            }
        }
        Ok(())
    }

    /// Lists the columns with just this title. If there are none, it lists those whose title
    /// differs from it only in case, punctuation or unit.
    fn called(&self, title: &str) -> Vec<usize> {
        let all = 0..self.titles.len();
        if self.titles.iter().any(|own| own == title) {
            all.filter(|&column| self.title(column) == title).collect()
        } else {
            all.filter(|&column| is_titled(self.title(column), title))
                .collect()
        }
    }

    /// Finds the columns of x and y, or of a, b and c. Without both x and y, a column of points
    /// will do.
    fn find_coordinates(&mut self, sample: &[impl AsRef<str>], wanted: Wanted) -> Result<()> {
        let mut with_coordinates = self.clone();
        for &field in wanted.required() {
            if !wanted.has_chosen(field) {
                with_coordinates.find(field)?;
            }
        }
        let has_x_and_y =
            with_coordinates.get(Field::X).is_some() && with_coordinates.get(Field::Y).is_some();
        let geometries = self.geometries(sample);
        if wanted.takes(Field::Geometry) && !has_x_and_y && !geometries.is_empty() {
            return self.take_only(Field::Geometry, &geometries);
        }
        *self = with_coordinates;
        self.pair_up(Field::X, Field::Y, wanted);
        self.pair_up(Field::Y, Field::X, wanted);
        Ok(())
    }

    /// Gives the field its column, if there is one. The usual title goes before the field's others,
    /// and its exact spelling before any other.
    fn find(&mut self, field: Field) -> Result<()> {
        let usual = self.titled(&[field.name()]);
        let mut exact = usual.clone();
        exact.retain(|&column| self.title(column) == field.name());
        if !exact.is_empty() {
            self.take_only(field, &exact)
        } else if !usual.is_empty() {
            self.take_only(field, &usual)
        } else {
            self.take_only(field, &self.titled(&field.titles()))
        }
    }

    /// Gives the field the one column that was found for it, if any. Two are an error.
    fn take_only(&mut self, field: Field, found: &[usize]) -> Result<()> {
        if let [first, second, ..] = *found {
            let (text, settings) = self.rivalry(field, [first, second]);
            return Err(Error::new(Cause::Ambiguous, text).settled_by(settings));
        }
        if let [column] = *found {
            self.set(field, column);
        }
        Ok(())
    }

    /// If one coordinate has an unusual title, gives the `other` the title that goes with it. So
    /// `x_coord` gets `y_coord`, even if another column is called `y`.
    fn pair_up(&mut self, coordinate: Field, other: Field, wanted: Wanted) {
        let Some(rank) = coordinate.rank_of(self.title_of(coordinate)) else {
            return;
        };
        let is_usual = rank == 0;
        if is_usual || wanted.has_chosen(other) {
            return;
        }
        if let [partner] = self.titled(&[other.titles()[rank]])[..] {
            self.set(other, partner);
        }
    }

    /// Fails unless there is a column of points, or one for each required field.
    fn require_coordinates(&self, wanted: Wanted) -> Result<()> {
        let has_all = wanted.required().iter().all(|&it| self.get(it).is_some());
        if has_all || self.get(Field::Geometry).is_some() {
            return Ok(());
        }
        Err(self.missing_coordinates(wanted))
    }

    /// Makes the error for the required fields that have no column, of which there must be one.
    pub fn missing_coordinates(&self, wanted: Wanted) -> Error {
        let mut absent = wanted.required().to_vec();
        absent.retain(|&field| self.get(field).is_none());
        let titles: Vec<&str> = absent.iter().map(|field| field.name()).collect();
        self.missing(&titles, &absent)
    }

    /// Makes the error for a header that lacks one or more titles, and suggests choosing columns
    /// for `fields`. If the header has longitude and latitude, the error says that instead.
    fn missing(&self, missing_titles: &[&str], fields: &[Field]) -> Error {
        if is_geographic(&self.titles.join(" ")) {
            return refusal_of_degrees("the table");
        }
        let mut text = format!("the column {} is missing", quoted(missing_titles[0]));
        for title in &missing_titles[1..] {
            text += &format!(", and so is {}", quoted(title));
        }
        if self.titles.is_empty() {
            text += "; there is no header";
        } else {
            let shown = self.titles.iter().take(MOST_TITLES_SHOWN);
            let shown: Vec<String> = shown.map(|title| quoted(title)).collect();
            text += &format!("; the header has {}", shown.join(", "));
        }
        if self.titles.len() > MOST_TITLES_SHOWN {
            text += " and more";
        }
        Error::malformed(text).settled_by([Setting::to_be_named(fields)])
    }
}
