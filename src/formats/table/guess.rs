//! Makes a layout of an opening: under a header that names the columns, or by their positions.

use std::borrow::Cow;

use super::doubts::is_geographic;
use super::options::Header;
use super::records::{SEPARATORS, counts_up, looks_numeric};
use super::{Columns, Field, Kind, Layout, Opening, Records, Remark, Row, Setting};
use crate::error::{Cause, Error, Result};

impl Opening<'_> {
    /// Makes the layout that the user declared, or else that with no header. `None` if there is no
    /// data for it.
    pub fn with_no_header_found(&self) -> Option<Result<Layout>> {
        Some(match self.wanted.dialect.header {
            Some(Header::OnLine(line)) => self.under_declared_header(line),
            Some(Header::Absent) => self.by_position(None, self.rows.first()?),
            None => self.without_header(self.first_data()?),
        })
    }

    /// Makes the layout with these columns, and the data below the header if there is one.
    fn with_columns(&self, header: Option<&Row>, columns: Columns) -> Layout {
        Layout {
            separator: self.separator,
            data: header.map_or(0, |row| row.end)..self.text.len(),
            header_line: header.map(|row| row.line),
            columns,
            ..Layout::default()
        }
    }

    fn under_declared_header(&self, line: usize) -> Result<Layout> {
        let Some(row) = self.rows.first().filter(|row| row.line == line) else {
            return Err(Error::malformed("no row starts on the line of the header").on_line(line));
        };
        let mut headers = vec![row.as_titles(self.separator)];
        if row.kind != Kind::Plain {
            headers = self.splittings(row);
            headers.retain(|it| (self.sample(line)).is_none_or(|data| data.width() == it.width()));
        }
        headers.retain(|header| {
            let is_chosen = !self.wanted.dialect.columns.is_empty() && header.width() > 1;
            let is_named = self.wanted.is_named_in(header) || is_geographic(row.raw);
            (is_chosen || is_named) && !numbers_the_columns(row)
        });
        let layouts = headers.iter().map(|header| self.under(header));
        (layouts.min_by_key(Result::is_err)).unwrap_or_else(|| self.under_nameless_header(row))
    }

    /// Makes the layout under a header that names the columns. Rows with a cell more may start with a
    /// name that has no title, as R writes them. But a separator in a cell, or at the end of the row,
    /// makes one cell more too.
    pub fn under(&self, header: &Row) -> Result<Layout> {
        let rows = self.below(header.line);
        let first = rows.first().unwrap_or(header);
        // A mark such as the `%` of `% x y` is no title.
        let is_mark = !header.cell(0).contains(char::is_alphanumeric) && self.separator == b' ';
        if is_mark && first.cells.len() + 1 == header.cells.len() {
            let cells = header.cells[1..].to_vec();
            return self.under(&Row { cells, ..*header });
        }
        let sample = self.sample(header.line).unwrap_or(first);
        let with_titles = |header: &Row| -> Result<Layout> {
            let columns = Columns::by_header(header, sample, self.wanted);
            let columns = columns.map_err(|error| error.on_line(header.line))?;
            Ok(self.with_columns(Some(header), columns))
        };
        let has_numbers = |layout: &Layout| layout.numbers_in(&first.cells).is_some();
        let (plain, mut shifted) = (with_titles(header), header.clone());
        shifted.cells.insert(0, Cow::Borrowed(""));

        // Step 1: row names must fit, and no brackets may show a cell that was cut.
        let is_cut = |cell: &&Cow<str>| cell.contains(['(', '[']) != cell.contains([')', ']']);
        let is_longer = first.cells.len() == shifted.cells.len();
        let may_be_named = is_longer && first.cells.iter().filter(is_cut).count() < 2;
        let named = with_titles(&shifted).ok();
        let Some(mut named) = named.filter(|layout| may_be_named && has_numbers(layout)) else {
            return plain;
        };
        if named.columns.get(Field::Name).is_none() {
            named.columns.set(Field::Name, 0);
        }
        let Some(mut plain) = plain.ok().filter(has_numbers) else {
            return Ok(named);
        };

        // Step 2: both fit, so look for evidence. R quotes a row name, but never a number.
        let has_bare_cell = first.raw.matches('"').count() < 2 * first.cells.len();
        let is_like_r = first.raw.trim().starts_with('"') && has_bare_cell;
        let has_evidence = is_like_r || counts_up(rows.iter().map(|row| row.cell(0)));
        let (is_number, as_names) = (looks_numeric(first.cell(0)), (Field::Name, "1".to_owned()));
        let is_chosen = self.wanted.dialect.columns.contains(&as_names);
        let settings = [Setting::Columns(vec![as_names])];
        let text = format!(
            "has {} cells, one more than the header. Either the first is a row name, or a cell \
             holds the separator and needs quotation marks, or the last has no title",
            first.cells.len()
        );
        let doubt = |taken: &str| first.doubt(&format!("{text}. {taken}"));
        if rows.iter().all(|row| row.width() < first.cells.len()) {
            if has_evidence && is_number && !is_chosen && !header.cell(0).is_empty() {
                let doubt = doubt("The last is empty, and is ignored");
                plain.remarks.push(doubt.settled_by(settings));
            }
            Ok(plain)
        } else if is_chosen || (is_like_r && is_number && !header.cell(0).is_empty()) {
            Ok(named)
        } else if has_evidence {
            let doubt = doubt("The first is read as a row name");
            named.remarks.push(doubt.settled_by(settings));
            Ok(named)
        } else {
            Err(first.error(Cause::Ambiguous, &text).settled_by(settings))
        }
    }

    /// Makes the layout in which the columns go by their order in a row of data.
    fn by_position(&self, header: Option<&Row>, sample: &Row) -> Result<Layout> {
        let has_index = header.is_some_and(|it| it.cell(0).is_empty() && numbers_the_columns(it));
        let columns = Columns::by_position(sample, has_index, self.wanted);
        let columns = columns.map_err(|error| error.on_line(sample.line))?;
        let name = |column| columns.field_in(column).map_or("(ignored)", Field::name);
        let names = Vec::from_iter((0..columns.width).map(name)).join(", ");
        let text = format!("there is no header with names, so the columns are read as {names}");
        let is_guess = self.wanted.dialect.columns.is_empty();
        let setting = is_guess.then(|| Setting::to_be_named(self.wanted.required()));
        let mut layout = self.with_columns(header, columns);
        layout.remarks.push(Remark::note(text).settled_by(setting));
        Ok(layout)
    }

    /// Makes the layout under a header that says nothing of the columns.
    fn under_nameless_header(&self, header: &Row) -> Result<Layout> {
        let below = self.below(header.line);
        let full = below.iter().find(|row| row.width() == header.width());
        self.by_position(Some(header), full.or(below.first()).unwrap_or(header))
    }

    /// Makes the layout in which the data starts at this row of numbers, below any title rows.
    fn without_header(&self, first: &Row) -> Result<Layout> {
        let (below, is_numbering) = (self.below(first.line), numbers_the_columns(first));
        let has_index = below.first().is_some_and(|row| !row.cell(0).is_empty());
        if is_numbering && first.cell(0).is_empty() && has_index {
            return self.question_title_rows(self.under_nameless_header(first)?);
        }
        // The name at the end of the first row may be empty.
        let (width, last) = (first.width(), first.cells.len() - 1);
        let ends_in_name = |row: &&Row| row.width() == last + 1 && !looks_numeric(row.cell(last));
        let named = below.iter().find(ends_in_name).filter(|_| width == last);
        let mut layout = self.by_position(None, named.unwrap_or(first))?;
        let title_row = self.rows.iter().rfind(|row| row.line < first.line);
        layout.data.start = title_row.map_or(0, |row| row.end);
        if is_numbering && !first.cell(0).is_empty() {
            let text = "is read as data, but may be a header that numbers the columns, as pandas \
                        writes it";
            let settings = [Setting::HeaderOn(first.line), Setting::NoHeader];
            layout.remarks.push(first.doubt(text).settled_by(settings));
        }
        self.question_title_rows(layout)
    }

    /// Checks the rows that a guessed layout skips. One that is likely to be data, perhaps with a bad
    /// number or a long name, is an error. One that could be data or a header gets a doubt.
    pub fn question_title_rows(&self, mut layout: Layout) -> Result<Layout> {
        let (header_line, width) = (layout.header_line, layout.columns.width);
        let is_above = |row: &&Row| row.end <= layout.data.start && Some(row.line) != header_line;
        let above = Vec::from_iter(self.rows.iter().filter(is_above));
        let setting = (header_line.or(above.last().map(|row| row.line))).map(Setting::HeaderOn);
        for row in above {
            let beside_name = match layout.columns.get(Field::Name) {
                Some(0) => row.cells.windows(width).next_back(),
                name => name.and(row.cells.windows(width).next()),
            };
            let is_short = row.cells.len() <= width || self.separator != b' ';
            let has_long_name = beside_name.is_some_and(|it| layout.numbers_in(it).is_some());
            let refuse = |text| {
                Err(row
                    .error(Cause::Ambiguous, text)
                    .settled_by(setting.clone()))
            };
            if header_line.is_some() && layout.fits(row) {
                return refuse("fits as data, but stands above the header");
            } else if header_line.is_none() && row.numbers() > 0 && is_short {
                return refuse("is neither a header nor a full row of numbers");
            } else if header_line.is_none() && has_long_name {
                return refuse("is a title, or a row whose name needs quotation marks");
            }
            let could_matter = |&separator: &u8| {
                let row = Records::split(row.raw, separator, self.wanted.dialect);
                let is_header = layout.columns.titles.is_empty() && self.wanted.is_named_in(&row);
                // A sentence may have numbers too.
                (is_header || row.is_sample()) && row.cells.len() <= width.max(row.numbers()) + 2
            };
            if SEPARATORS.iter().any(could_matter) {
                let doubt = row.doubt("is skipped as a title, but may be data or a header");
                layout.remarks.push(doubt.settled_by(setting.clone()));
            }
        }
        Ok(layout)
    }
}

/// Whether the row is like `0,1,2`, which pandas writes above columns that have no names, or like
/// `,0,1,2`, where it adds an index.
fn numbers_the_columns(row: &Row) -> bool {
    let cells = (usize::from(row.cell(0).is_empty())..row.width()).map(|column| row.cell(column));
    matches!(row.cell(0), "" | "0" | "1") && !row.raw.contains(['.', '-']) && counts_up(cells)
}
