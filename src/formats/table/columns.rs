//! Decides which column holds which field: by the user's choice, by title, or by position.

use super::decimals::without_spacing;
use super::doubts::{is_geographic, refusal_of_degrees};
use super::fields::is_titled;
use super::records::looks_numeric;
use super::{Field, Row, Setting, Wanted, wkt};
use crate::error::{Cause, Error, Result, quoted};

/// The columns of a table: their titles, and the one that holds each field.
#[derive(Clone, Default)]
pub(super) struct Columns {
    /// Empty unless a header names them.
    pub titles: Vec<String>,
    /// The number of columns, without any at the end that have no title and no use.
    pub width: usize,
    of_field: [Option<usize>; Field::ALL.len()],
}

impl Columns {
    #[inline]
    pub fn get(&self, field: Field) -> Option<usize> {
        self.of_field[field as usize]
    }

    pub fn set(&mut self, field: Field, column: usize) {
        self.of_field[field as usize] = Some(column);
        self.width = self.width.max(column + 1);
    }

    pub fn field_in(&self, column: usize) -> Option<Field> {
        (Field::ALL.iter().copied()).find(|&field| self.get(field) == Some(column))
    }

    /// Lists each field that has a column, with that column. The name is left out.
    pub fn numeric(&self) -> Vec<(Field, usize)> {
        let fields = Field::ALL.iter().filter(|&&field| field != Field::Name);
        Vec::from_iter(fields.filter_map(|&field| Some((field, self.get(field)?))))
    }

    /// Lists the columns that hold no field.
    pub fn ignored(&self) -> Vec<usize> {
        Vec::from_iter((0..self.width).filter(|&column| self.field_in(column).is_none()))
    }

    /// Lists the ignored columns that have one of these titles, in the order of the titles.
    pub fn titled<'a>(&self, titles: impl IntoIterator<Item = &'a str>) -> Vec<usize> {
        let (mut found, ignored) = (Vec::new(), self.ignored());
        for title in titles {
            let has_it = |&&column: &&usize| is_titled(self.title(column), title);
            found.extend(ignored.iter().filter(has_it));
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

    /// Says that two columns could both hold the field, with the settings that pick each.
    pub fn rivalry(&self, field: Field, rivals: [usize; 2]) -> (String, [Setting; 2]) {
        let ([first, second], name) = (rivals.map(|column| self.shown(column)), field.name());
        let text = format!("columns {first} and {second} could both be `{name}`");
        (text, rivals.map(|at| Setting::positions([(field, at)])))
    }

    /// Finds the columns from the user's choices and a header. `sample` is a row of data, which
    /// shows the columns that hold WKT points.
    pub fn by_header(header: &Row, sample: &Row, wanted: Wanted) -> Result<Self> {
        let mut columns = Self {
            titles: header.cells.iter().map(ToString::to_string).collect(),
            width: header.width(),
            ..Self::default()
        };
        columns.choose(header.cells.len(), wanted)?;
        if columns.get(Field::Geometry).is_none() {
            let mut by_title = columns.clone();
            for &field in (wanted.required().iter()).filter(|&&it| !wanted.has_chosen(it)) {
                by_title.find(field)?;
            }
            let geometries = columns.geometries(sample);
            let is_placed = by_title.get(Field::X).and(by_title.get(Field::Y)).is_some();
            if is_placed || geometries.is_empty() || wanted.has_halfplanes {
                columns = by_title.paired(wanted);
            } else {
                columns.take_single(Field::Geometry, &geometries)?;
            }
        }
        for field in [Field::Radius, Field::RadiusSquared, Field::Weight] {
            if wanted.takes(field) && !wanted.has_chosen(field) {
                columns.find(field)?;
            }
        }
        // A name changes no result, so the likeliest column will do.
        let names = columns.titled(Field::Name.titles());
        if let (None, Some(&name)) = (columns.get(Field::Name), names.first()) {
            columns.set(Field::Name, name);
        }
        columns.complete(wanted)
    }

    /// Finds the columns from the user's choices, or else from a row of data. Its numbers must be
    /// just the fields that are needed, in their usual order. One column of text may stand before or
    /// after them. With `has_index`, the first column is that of a data frame's row labels.
    pub fn by_position(row: &Row, has_index: bool, wanted: Wanted) -> Result<Self> {
        let (mut columns, width) = (Self::default(), row.width());
        columns.width = width;
        if !wanted.dialect.columns.is_empty() {
            columns.choose(width, wanted)?;
            return columns.complete(wanted);
        }
        let mut numeric = Vec::from_iter(usize::from(has_index)..width);
        let is_point = |&column: &usize| wkt::looks_like_point(row.cell(column));
        let is_text = |at: &usize| !looks_numeric(&without_spacing(row.cell(*at))) && !is_point(at);
        let ends = [usize::from(has_index), width.saturating_sub(1), 0];
        if let Some(name) = ends.into_iter().find(is_text) {
            columns.set(Field::Name, name);
            numeric.retain(|&column| column != name);
        }
        let mut fields = wanted.required().to_vec();
        if !wanted.has_halfplanes && numeric.first().is_some_and(is_point) {
            fields = vec![Field::Geometry];
        }
        // A radius and a weight have no usual order, and one cannot be told from the other.
        let needs_radius = wanted.has_disks && wanted.radius_squared.is_none();
        if needs_radius && !wanted.is_weighed {
            fields.push(Field::Radius);
        } else if wanted.is_weighed && !needs_radius && numeric.len() > fields.len() {
            fields.push(Field::Weight);
        }
        if numeric.len() != fields.len() {
            let text = format!("there is no header to say what the {width} columns mean");
            let error = match needs_radius {
                true => Error::new(Cause::MissingRadius, text),
                false => Error::new(Cause::Ambiguous, text),
            };
            return Err(error.settled_by([Setting::to_be_named(wanted.required())]));
        }
        for (field, column) in fields.into_iter().zip(numeric) {
            columns.set(field, column);
        }
        Ok(columns)
    }

    /// Lists the columns that hold WKT points, or else those whose title promises them.
    pub fn geometries(&self, sample: &Row) -> Vec<usize> {
        let mut found = Vec::from_iter(0..self.titles.len());
        found.retain(|&column| wkt::looks_like_point(sample.cell(column)));
        if found.is_empty() {
            found = self.titled(Field::Geometry.titles());
        }
        found
    }

    /// Sets the columns that the user chose, by title or by a number up to `count`.
    fn choose(&mut self, count: usize, wanted: Wanted) -> Result<()> {
        for (field, choice) in &wanted.dialect.columns {
            if !wanted.takes(*field) {
                let text = " is chosen, but this table has no use for it";
                return Err(Error::malformed(quoted(field.name()) + text));
            }
            let mut found = Vec::from_iter(0..self.titles.len());
            if self.titles.contains(choice) {
                found.retain(|&column| self.titles[column] == *choice);
            } else {
                found.retain(|&column| is_titled(&self.titles[column], choice));
            }
            match choice.parse::<usize>() {
                _ if !found.is_empty() => self.take_single(*field, &found)?,
                Ok(number) if (1..=count).contains(&number) => self.set(*field, number - 1),
                _ if *field == Field::Weight && choice == "none" => {}
                _ => return Err(self.missing(choice, &[*field])),
            }
        }
        Ok(())
    }

    /// Gives the field the column with its usual title, or else the one with any of its titles.
    fn find(&mut self, field: Field) -> Result<()> {
        let mut found = self.titled([field.name()]);
        if found.is_empty() {
            found = self.titled(field.titles());
        }
        self.take_single(field, &found)
    }

    /// Gives the field the one column that was found for it, if any. Two are an error.
    fn take_single(&mut self, field: Field, found: &[usize]) -> Result<()> {
        if let [first, second, ..] = *found {
            let (text, settings) = self.rivalry(field, [first, second]);
            return Err(Error::new(Cause::Ambiguous, text).settled_by(settings));
        }
        if let [column] = *found {
            self.set(field, column);
        }
        Ok(())
    }

    /// Makes the columns of x and y a matching pair where it can: `x_coord` goes with `y_coord`,
    /// even if another column is called `y`.
    fn paired(mut self, wanted: Wanted) -> Self {
        for (own, other) in [(Field::X, Field::Y), (Field::Y, Field::X)] {
            if let Some(rank @ 1..) = own.rank_of(self.title_of(own))
                && !wanted.has_chosen(other)
                && let [partner] = self.titled(other.titles().nth(rank))[..]
            {
                self.set(other, partner);
            }
        }
        self
    }

    /// Fails if a required field has no column.
    fn complete(self, wanted: Wanted) -> Result<Self> {
        let mut absent = wanted.required().to_vec();
        absent.retain(|&field| self.get(field).or(self.get(Field::Geometry)).is_none());
        match absent.first() {
            Some(field) => Err(self.missing(field.name(), &absent)),
            None => Ok(self),
        }
    }

    /// Makes the error for a column that the header lacks.
    fn missing(&self, title: &str, fields: &[Field]) -> Error {
        if is_geographic(&self.titles.join(" ")) {
            return refusal_of_degrees("the table");
        }
        let titles = Vec::from_iter(self.titles.iter().take(20).map(|title| quoted(title)));
        let found = match titles.len() {
            0 => "there is no header".to_owned(),
            _ => format!("the header has {}", titles.join(", ")),
        };
        Error::malformed(format!("the column {} is missing; {found}", quoted(title)))
            .settled_by([Setting::to_be_named(fields)])
    }
}
