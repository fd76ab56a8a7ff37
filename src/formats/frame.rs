//! Gives the columns of a data frame the meaning that they would have in a file.
//!
//! This serves the Python package, which holds the data and reads its numbers. It may change.

pub use super::table::Cells;
use super::table::cells::{looks_numeric, mark_of, rough};
use super::table::doubts::{self, Finding, is_geographic};
use super::table::fields::words_of;
pub use super::table::wkt::read_point;
use super::table::{Columns, FIRST_ROWS, TitledTable, Wanted, conditions};
use super::{Field, Remark, Table, TableOptions};
use crate::Instance;
use crate::conditions::Conditions;
use crate::error::{Error, Result, quoted};
use crate::instance::ItemStore;

/// The text of a float, and its square, are exact to within this share.
const FLOAT_NOISE: f64 = 1e-6;

/// A frame is the points or the regions, as the caller holds them.
pub struct Frame<'a> {
    /// What messages call it.
    pub name: String,
    /// The title of each column. There are none for plain rows or an array, which get no remarks.
    pub titles: Vec<String>,
    /// How many of the last titles are those of pandas' index, and so have no place in the order.
    pub index_levels: usize,
    /// Whether the order of the columns is the user's, so that it may stand in for their titles.
    pub has_order: bool,
    /// The fields whose values are passed beside the frame.
    pub given: Vec<Field>,
    /// The name of its coordinate system, and a description in the words that a comment would use.
    pub system: Option<(String, String)>,
    /// Its cells. The column after the last title has the labels of the rows, which may be empty.
    pub cells: &'a dyn Cells,
}

/// Returns the column that holds each field of a frame. That of a condition may yet be ignored.
///
/// # Errors
///
/// If a coordinate has no column, or two columns could equally hold one field.
pub fn columns(frame: &Frame, table: Table, options: &TableOptions) -> Result<Vec<(Field, usize)>> {
    let (columns, _) = frame.columns(frame.wanted(table, options))?;
    let mut fields = columns.numeric();
    if let Some(column) = columns.get(Field::Name) {
        fields.push((Field::Name, column));
    }
    for field in Field::CONDITIONS {
        if let Some(&column) = columns.titled(&field.titles()).first() {
            fields.push((field, column));
        }
    }
    Ok(fields)
}

/// Returns the conditions that two data frames state, and notes and warnings about likely mistakes
/// in them. `instance` must have been built from the columns that [`columns`] gives for each.
///
/// # Errors
///
/// As for [`columns`], and if the titles state different units, or the conditions contradict.
pub fn judge(
    instance: &Instance,
    points: &Frame,
    regions: &Frame,
    options: &TableOptions,
) -> Result<(Conditions, Vec<Remark>)> {
    let point_side = Side::new(
        points,
        points.wanted(Table::Points, options),
        &instance.points,
    )?;
    let region_side = Side::new(
        regions,
        regions.wanted(Table::Regions, options),
        &instance.regions,
    )?;
    let point_table = point_side.titled();
    let region_table = region_side.titled();
    let mut remarks = point_side.remarks(&point_table, &region_table)?;
    remarks.extend(region_side.remarks(&region_table, &point_table)?);
    let (_, candidates) = instance.problem.in_roles(&point_side, &region_side);
    Ok((candidates.conditions.clone(), remarks))
}

impl Frame<'_> {
    /// Returns what is asked of the frame as one of the two tables.
    fn wanted<'a>(&'a self, table: Table, options: &'a TableOptions) -> Wanted<'a> {
        Wanted {
            given: &self.given,
            ..options.wanted(table)
        }
    }

    /// Finds the columns by their titles, or else by their positions. Returns them, and whether the
    /// positions decided.
    fn columns(&self, wanted: Wanted) -> Result<(Columns, bool)> {
        let all: Vec<usize> = (0..self.titles.len()).collect();
        let first_row = self.cells.texts(&all, 0..1).concat();
        let error = match Columns::by_titles(&self.titles, &first_row, wanted) {
            Ok(columns) => return Ok((columns, false)),
            Err(error) => error.in_file(&self.name),
        };
        let titles = &self.titles[..self.titles.len() - self.index_levels];
        let numbers_the_columns = (0..titles.len()).all(|it| titles[it] == it.to_string());
        if !numbers_the_columns && titles.iter().any(|title| looks_numeric(title)) {
            return Err(error.after("was the first row of data read as a header?"));
        }
        let required = wanted.required();
        if !self.has_order || titles.len() != required.len() || are_meaningful(titles) {
            return Err(error);
        }
        let mut columns = Columns::with_titles(&self.titles);
        for (column, &field) in required.iter().enumerate() {
            columns.set(field, column);
        }
        Ok((columns, !numbers_the_columns))
    }
}

/// Returns whether titles say something that their positions could contradict, as `town_y` does.
fn are_meaningful(titles: &[String]) -> bool {
    let all = titles.join(" ");
    let mut words = words_of(&all);
    words.extend_from_slice(titles);
    is_geographic(&all) || words.iter().any(|word| Field::with_title(word).is_some())
}

/// A side is one of the two frames, with its columns and its items.
struct Side<'a> {
    frame: &'a Frame<'a>,
    wanted: Wanted<'a>,
    columns: Columns,
    /// Whether the columns have titles, but go by their positions.
    ignores_titles: bool,
    store: &'a ItemStore,
    conditions: Conditions,
    remarks_on_conditions: Vec<Remark>,
}

impl<'a> Side<'a> {
    /// Finds the columns of a frame whose items are in `store`. Plain rows have none.
    fn new(frame: &'a Frame, wanted: Wanted<'a>, store: &'a ItemStore) -> Result<Self> {
        let mut side = Self {
            frame,
            wanted,
            columns: Columns::default(),
            ignores_titles: false,
            store,
            conditions: Conditions::default(),
            remarks_on_conditions: Vec::new(),
        };
        if frame.titles.is_empty() {
            return Ok(side);
        }
        (side.columns, side.ignores_titles) = frame.columns(wanted)?;
        side.columns.width = frame.titles.len() + 1;
        // Radii that were passed may be those of a column, whose title then states their unit.
        if wanted.takes(Field::Radius) && frame.given.contains(&Field::Radius) {
            let mut titled = side.columns.titled(&Field::Radius.titles()).into_iter();
            if let Some(column) = titled.find(|&column| side.has_radii(column, 2)) {
                side.columns.set(Field::Radius, column);
            }
        }
        side.read_conditions()?;
        Ok(side)
    }

    /// Reads the columns that require or exclude items.
    fn read_conditions(&mut self) -> Result<()> {
        let rows = self.store.len();
        let stated = conditions::read(&mut self.columns, self.wanted, rows, self.frame.cells)
            .map_err(|bad| {
                let (place, cells) = self.row(bad.row);
                bad.error.after_quoting(&cells).in_file(&place)
            })?;
        self.conditions = stated.conditions;
        for finding in stated.findings {
            self.remarks_on_conditions.push(self.placed(finding));
        }
        Ok(())
    }

    /// Returns whether the first cells of a column, raised to this power, are the squared radii.
    fn has_radii(&self, column: usize, power: i32) -> bool {
        let first_rows = 0..self.store.len().min(FIRST_ROWS);
        let cells = self.frame.cells.texts(&[column], first_rows).concat();
        cells.iter().enumerate().all(|(row, cell)| {
            let square = self.store.bounds.get(row).to_f64();
            (rough(cell).powi(power) - square).abs() <= FLOAT_NOISE * square
        })
    }

    /// Returns the frame as titled columns, which is how its meaning is judged.
    fn titled(&self) -> TitledTable<'_> {
        let mut table = TitledTable::new(self.wanted, &self.columns, self.store, self.frame.cells);
        if let Some((name, description)) = &self.frame.system {
            table.system = Some(name);
            table.comments.push(description);
        }
        table
    }

    /// Returns all remarks on this side. `own` is its table, and `other` that of the other side.
    fn remarks(&self, own: &TitledTable, other: &TitledTable) -> Result<Vec<Remark>> {
        let mut findings = Vec::new();
        if !self.frame.titles.is_empty() {
            findings = doubts::of_one(own);
            findings.extend(self.commented_out(own));
        }
        let in_frame = |error: Error| error.in_file(&self.frame.name);
        findings.extend(doubts::of_both(own, other).map_err(in_frame)?);
        // That each weight is 1 is worth a note only if some column was left unused.
        let has_unused = self
            .columns
            .ignored()
            .iter()
            .any(|&it| it < self.frame.titles.len());
        findings.retain(|finding| finding.remark.is_doubt || has_unused);

        let mut remarks = self.remarks_on_conditions.clone();
        remarks.extend(findings.into_iter().map(|it| self.placed(it)));
        for mut remark in self.remarks_on_columns() {
            remark.file = self.frame.name.clone();
            remarks.push(remark);
        }
        Ok(remarks)
    }

    /// Returns remarks on what a frame may have, but a file is refused for.
    fn remarks_on_columns(&self) -> Vec<Remark> {
        let mut remarks = Vec::new();
        if self.ignores_titles {
            let names: Vec<&str> = self.wanted.required().iter().map(|it| it.name()).collect();
            let text = format!(
                "no title is known, so the columns are read as {}",
                names.join(", ")
            );
            remarks.push(Remark::note(text));
        }
        if let Some(column) = self.columns.get(Field::RadiusSquared)
            && self.columns.get(Field::Radius).is_some()
            && !self.has_radii(column, 1)
        {
            let text = "the radii and the squared radii differ; the radii are read";
            remarks.push(Remark::doubt(text));
        }
        remarks
    }

    /// Warns about a row whose first cell starts with a mark, as a comment that was read as data
    /// does.
    fn commented_out(&self, table: &TitledTable) -> Option<Finding> {
        let has_text = table.first_cells(0).iter().any(|cell| !looks_numeric(cell));
        if !has_text || !table.text_columns().contains(&0) {
            return None;
        }
        let marks: Vec<Option<char>> = if self.columns.get(Field::Name) == Some(0) {
            // The names are at hand, while any other column must be fetched.
            let rows = 0..self.store.len();
            rows.map(|row| mark_of(self.store.name(row)?)).collect()
        } else {
            table
                .whole_column(0)
                .iter()
                .map(|cell| mark_of(cell))
                .collect()
        };
        doubts::commented_out(&marks)
    }

    /// Gives a finding the name of the frame. One about a row also gets its number and its cells.
    fn placed(&self, finding: Finding) -> Remark {
        let mut remark = finding.remark;
        remark.file = self.frame.name.clone();
        if let Some(row) = finding.row {
            let (place, cells) = self.row(row);
            remark.file = place;
            remark.text = format!("{} {}", quoted(&cells), remark.text);
        }
        remark
    }

    /// Returns what a message calls a row, and its cells as one text.
    fn row(&self, row: usize) -> (String, String) {
        let all: Vec<usize> = (0..self.frame.titles.len()).collect();
        let cells = self.frame.cells.texts(&all, row..row + 1).concat();
        (format!("{}, row {row}", self.frame.name), cells.join(","))
    }
}
