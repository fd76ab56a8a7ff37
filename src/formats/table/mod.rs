//! Reads an instance from two tables, as people save them.
//!
//! One rule holds throughout: a guess is silent only where one `reading` fits. Where several do,
//! the reader names them, in an error or in a doubt (see [`Remark`]), with the settings that pick one.
//!
//! Each table goes through these steps:
//!
//! 1. `opening` splits its first rows under each separator, with `records`.
//! 2. `headed` and `headless` make a `layout` of each opening: the header and the `columns`.
//! 3. `choice` takes the likeliest layout.
//! 4. `rows` reads the data, and `doubts` and `summary` look in it for signs of a misreading.
//!
//! Last, the `decimals`, the `units` and the `geography` of both tables are judged together.

mod choice;
mod columns;
mod decimals;
mod doubts;
mod fields;
mod geography;
mod headed;
mod headless;
mod layout;
mod opening;
mod options;
mod positions;
mod reading;
mod records;
mod row_names;
mod rows;
mod summary;
mod tsplib;
mod units;
mod wkt;

pub use options::TableOptions;
pub use reading::Reading;

use super::{DecimalMark, Field, Loaded, Remark, Setting, Source, Table, json};
use crate::error::{Error, Result};
use crate::instance::ItemStore;
use crate::{Instance, parallel};
use columns::Wanted;
use decimals::Decimals;
use layout::Layout;

/// One table, before it is compared with the other.
struct ParsedTable {
    store: ItemStore,
    layout: Layout,
    decimals: Decimals,
    remarks: Vec<Remark>,
    reading: Reading,
}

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
    let (first, second) = parallel::join(
        (points.len() + regions.len()) / 16,
        || read_one(points, Table::Points, options),
        || read_one(regions, Table::Regions, options),
    );
    let (of_points, of_regions) = (first?, second?);

    let mut all = Vec::new();
    for (source, table, own, other) in [
        (points, Table::Points, &of_points, &of_regions),
        (regions, Table::Regions, &of_regions, &of_points),
    ] {
        let mut remarks = own.remarks.clone();
        let place = |error: Error| error.in_file(source.name()).in_table(table);
        remarks.extend(own.decimals.judge(&other.decimals).map_err(place)?);
        if table == Table::Regions && !options.halfplanes {
            remarks.extend(units::judge(other, own).map_err(place)?);
        }
        for mut remark in remarks {
            (remark.file, remark.table) = (source.name().to_owned(), Some(table));
            all.push(remark);
        }
    }
    let instance = Instance {
        problem: options.problem,
        points: of_points.store,
        regions: of_regions.store,
    };
    let readings = vec![of_points.reading, of_regions.reading];
    Ok(Loaded {
        readings,
        ..Loaded::new(instance, all)
    })
}

fn read_one(source: &Source, table: Table, options: &TableOptions) -> Result<ParsedTable> {
    let wanted = Wanted::new(table, options);
    let read = source.parse(|text, _| {
        json::refuse_geojson(text)?;
        let layout = match tsplib::layout(text, &wanted)? {
            Some(layout) => layout,
            None => choice::layout(text, &wanted)?,
        };
        rows::read(text, layout, &wanted, options.keeps_ignored_cells)
    });
    let (mut parsed, of_encoding) = read.map_err(|error| error.in_table(table))?;
    parsed.remarks.splice(..0, of_encoding);
    parsed.reading.file = source.name().to_owned();
    Ok(parsed)
}
