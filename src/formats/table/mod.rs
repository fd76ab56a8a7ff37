//! Reads an instance from two tables, as people save them.
//!
//! One rule holds throughout: a guess is silent only where one reading fits. Where several do,
//! the reader names them, in an error or in a doubt (see [`Remark`](super::Remark)), with the
//! settings that pick one. Each table goes through these steps:
//!
//! 1. `opening` splits its first rows under each separator, with `records`, and finds the header.
//! 2. `guess` makes a `layout` of each opening, with its `columns`, and `choice` takes the likeliest.
//! 3. `rows` reads the data.
//! 4. The rules of `doubts` look for signs of a misreading.
//!
//! Last, the `decimals`, the `units` and the `geography` of both tables are judged together.

mod choice;
mod columns;
mod decimals;
mod doubts;
mod fields;
mod guess;
mod layout;
mod opening;
mod options;
mod parsed;
mod records;
mod rows;
mod tsplib;
mod wkt;

pub use options::TableOptions;
pub use parsed::Reading;

use super::{DecimalMark, Field, Loaded, Remark, Setting, Source, Table, json};
use crate::error::{Error, Result};
use crate::{Instance, parallel};
use columns::Columns;
use decimals::Decimals;
use layout::Layout;
use opening::Opening;
use options::Wanted;
use parsed::ParsedTable;
use records::{Kind, Records, Row};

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
    let sides = [(points, Table::Points), (regions, Table::Regions)];
    let place = |error: Error, at: usize| error.in_file(sides[at].0.name()).in_table(sides[at].1);
    let decode = |at: usize| sides[at].0.decode().map_err(|error| place(error, at));
    let texts = [decode(0)?, decode(1)?];
    let read = |at: usize| {
        read_one(&texts[at].0, options.wanted(sides[at].1)).map_err(|error| place(error, at))
    };
    let size = (texts[0].0.len() + texts[1].0.len()) / 16;
    let (first, second) = parallel::join(size, || read(0), || read(1));
    let tables = [first?, second?];

    let (mut remarks, mut readings) = (Vec::new(), Vec::new());
    for (at, (source, table)) in sides.into_iter().enumerate() {
        let (own, other) = (&tables[at], &tables[1 - at]);
        let of_both = doubts::of_both(own, other).map_err(|error| place(error, at))?;
        for mut remark in [&texts[at].1[..], &own.layout.remarks, &of_both].concat() {
            (remark.file, remark.table) = (source.name().to_owned(), Some(table));
            remarks.push(remark);
        }
        readings.push(own.reading(source.name(), options.keeps_ignored_cells));
    }
    let [points, regions] = tables.map(|table| table.store);
    let instance = Instance {
        problem: options.problem,
        points,
        regions,
    };
    Ok(Loaded::new(instance, remarks, readings))
}

fn read_one<'a>(text: &'a str, wanted: Wanted<'a>) -> Result<ParsedTable<'a>> {
    json::refuse_geojson(text)?;
    let layout = match tsplib::layout(text, wanted)? {
        Some(layout) => layout,
        None => choice::layout(text, wanted)?,
    };
    let mut table = ParsedTable::read(text, layout, wanted)?;
    let doubts = doubts::of_one(&table);
    table.layout.remarks.extend(doubts);
    Ok(table)
}
