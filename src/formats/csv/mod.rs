//! Turns the text of two tables, as people save them, into titled columns and their items.
//!
//! Each table goes through these steps:
//!
//! 1. `opening` splits its first rows under each separator, with `records`, and lists those that
//!    may be the header.
//! 2. `headed` and `headless` make a `layout` of each possibility, and `choice` takes the
//!    likeliest. If there is none, `diagnosis` says why.
//! 3. `items` reads the rows, and `decimals` their numbers.
//! 4. `doubts` looks for signs that the text was split wrongly.
//!
//! What the columns mean, and what is doubtful about that, is decided in `formats::table`.

mod choice;
mod decimals;
mod diagnosis;
mod doubts;
mod headed;
mod headless;
mod items;
mod layout;
mod opening;
mod parsed;
mod records;
mod row;
mod title_rows;
mod tsplib;

use std::borrow::Cow;

use layout::Layout;
use opening::Opening;
use parsed::ParsedTable;
pub use parsed::Reading;
use records::Records;
use row::{Kind, Row};

use super::table::{self, Wanted};
use super::{BYTES_PER_ITEM, Loaded, Remark, Source, Table, TableOptions, json};
use crate::error::{Error, Result};
use crate::{Instance, parallel};

/// Reads a table of points and a table of regions.
///
/// The encoding, the separator and the header are found from the content. Look at
/// [`Loaded::remarks`]: a doubt among them means that another reading fits as well.
///
/// ```
/// use diskcover::Problem;
/// use diskcover::formats::{Setting, Source, Table, TableOptions, read_tables};
///
/// let points = Source::new("points.csv", "x,y\n0,3\n");
/// let disks = Source::new("disks.csv", "0,1,2\n0,-1,5\n");
/// let options = TableOptions::disks(Problem::Cover).radius(5.into())?;
///
/// // `0,1,2` may be a disk, or the header that pandas writes.
/// let guessed = read_tables(&points, &disks, &options)?;
/// assert!(guessed.remarks.iter().any(|remark| remark.is_doubt));
///
/// let options = options.set(Table::Regions, Setting::HeaderOn(1))?;
/// assert_eq!(read_tables(&points, &disks, &options)?.instance.candidate_count(), 1);
/// # Ok::<(), diskcover::Error>(())
/// ```
///
/// # Errors
///
/// If no reading fits, or several do and none is the likeliest. [`Error::settings`] then has the
/// ways out.
///
/// # Complexity
///
/// Linear in the size of the sources.
pub fn read_tables(points: &Source, regions: &Source, options: &TableOptions) -> Result<Loaded> {
    let points = File::new(points, Table::Points, options);
    let regions = File::new(regions, Table::Regions, options);
    let items = (points.source.size() + regions.source.size()) / BYTES_PER_ITEM;

    let (point_text, region_text) = parallel::join(items, || points.decode(), || regions.decode());
    let (point_text, point_notes) = point_text?;
    let (region_text, region_notes) = region_text?;
    let (point_table, region_table) = parallel::join(
        items,
        || points.parse(&point_text, point_notes),
        || regions.parse(&region_text, region_notes),
    );
    let point_table = point_table?;
    let region_table = region_table?;

    let mut remarks = points.remarks(&point_table, &region_table)?;
    remarks.extend(regions.remarks(&region_table, &point_table)?);
    let readings = vec![
        point_table.reading(points.source.name(), options.keeps_ignored_cells),
        region_table.reading(regions.source.name(), options.keeps_ignored_cells),
    ];
    let (_, conditions) = options
        .problem
        .in_roles(point_table.conditions, region_table.conditions);
    let instance = Instance {
        problem: options.problem,
        points: point_table.store,
        regions: region_table.store,
    };
    Ok(Loaded {
        conditions,
        ..Loaded::new(instance, remarks, readings)
    })
}

/// This is the file of one table. It puts its name on each error and remark.
struct File<'a> {
    source: &'a Source,
    table: Table,
    wanted: Wanted<'a>,
}

impl<'a> File<'a> {
    fn new(source: &'a Source, table: Table, options: &'a TableOptions) -> Self {
        Self {
            source,
            table,
            wanted: options.wanted(table),
        }
    }

    /// Returns the text, with a note if its encoding is in doubt.
    fn decode(&self) -> Result<(Cow<'a, str>, Vec<Remark>)> {
        let decoded = self.source.decode(self.wanted.dialect.encoding);
        decoded.map_err(|error| self.place(error))
    }

    /// Reads the rows, and applies the rules that need only this table. `notes` are its first
    /// remarks.
    fn parse(&self, text: &'a str, notes: Vec<Remark>) -> Result<ParsedTable<'a>> {
        let mut table = read_rows(text, self.wanted).map_err(|error| self.place(error))?;
        let mut remarks = notes;
        remarks.append(&mut table.layout.remarks);
        let mut findings = table.read_conditions().map_err(|error| self.place(error))?;
        findings.extend(table::doubts::of_one(&table.titled()));
        for finding in findings {
            remarks.push(table.placed(finding));
        }
        remarks.extend(doubts::of_text(&table));
        table.layout.remarks = remarks;
        Ok(table)
    }

    /// Returns all remarks on this table: its own, and those from comparing it with the `other`.
    fn remarks(&self, own: &ParsedTable, other: &ParsedTable) -> Result<Vec<Remark>> {
        let mut remarks = own.layout.remarks.clone();
        remarks.extend(doubts::of_decimal_mark(own, other).map_err(|error| self.place(error))?);
        let findings = table::doubts::of_both(&own.titled(), &other.titled())
            .map_err(|error| self.place(error.on_line(own.header_line())))?;
        for finding in findings {
            remarks.push(own.placed(finding));
        }
        for remark in &mut remarks {
            remark.file = self.source.name().to_owned();
            remark.table = Some(self.table);
        }
        Ok(remarks)
    }

    /// Says in an error which file and which table it is about.
    fn place(&self, error: Error) -> Error {
        error.in_file(self.source.name()).in_table(self.table)
    }
}

/// Finds the layout of a text, and reads its rows.
fn read_rows<'a>(text: &'a str, wanted: Wanted<'a>) -> Result<ParsedTable<'a>> {
    json::refuse_geojson(text)?;
    let layout = match tsplib::layout(text, wanted)? {
        Some(layout) => layout,
        None => choice::layout(text, wanted)?,
    };
    ParsedTable::read(text, layout, wanted)
}
