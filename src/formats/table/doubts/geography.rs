//! Finds signs that coordinates are degrees or Mercator's, whose distances are not those on the
//! ground. A *system* is a coordinate reference system, as a rule known by its EPSG number.

use std::ops::Range;

use super::{Finding, rounded, units};
use crate::error::{Cause, Error};
use crate::formats::Field;
use crate::formats::table::cells::rough;
use crate::formats::table::fields::{has_word, words_of};
use crate::formats::table::{FIRST_ROWS, Items, TitledTable, wkt};

/// The EPSG number of longitude and latitude, and the range that has most other systems of degrees.
const WGS_84: u32 = 4326;
const SYSTEMS_OF_DEGREES: Range<u32> = 4000..5000;
/// The EPSG number of Web Mercator, and all numbers of Mercator for the whole world.
const WEB_MERCATOR: u32 = 3857;
const MERCATORS: [u32; 5] = [WEB_MERCATOR, 3395, 3785, 900_913, 102_100];
/// The metres in a degree of the equator. Mercator's x keeps that at any latitude.
const METRES_IN_A_DEGREE: f64 = 6_378_137.0 * std::f64::consts::PI / 180.0;
/// Mercator's x lies in these ranges in the Americas, and east of China. Few local systems do.
const ONLY_MERCATOR: [Range<f64>; 2] = [-20.04e6..-4e6, 14e6..20.04e6];
/// The places of one region lie within this many metres, or within this many degrees.
const REGION_IN_METRES: f64 = 1e6;
const REGION_IN_DEGREES: f64 = 3.0;

const LATITUDES: [&str; 3] = ["lat", "latitude", "latdeg"];
const LONGITUDES: [&str; 5] = ["lon", "lng", "long", "longitude", "londeg"];
/// In the title of a coordinate, each of these words speaks of an angle.
const ANGLES: [&str; 10] = [
    "lon",
    "lng",
    "longitude",
    "lat",
    "latitude",
    "deg",
    "degrees",
    "°",
    "dd",
    "rad",
];

/// Returns whether a text has words for both latitude and longitude.
pub(crate) fn is_geographic(text: &str) -> bool {
    has_word(text, &LATITUDES) && has_word(text, &LONGITUDES)
}

/// Makes the error for something that has longitude and latitude in place of x and y.
pub(crate) fn refusal_of_degrees(subject: &str) -> Error {
    let advice = how_to_project(WGS_84);
    let text = format!("{subject} has longitude and latitude, but {advice}");
    Error::new(Cause::Geographic, text)
}

/// Says what to do about coordinates in the system with this EPSG number.
fn how_to_project(system: u32) -> String {
    let [x, y] = match system {
        WGS_84 => ["*lon*,*lng*,x*", "*lat*,y*"],
        _ => ["x*,east*", "y*,north*"],
    };
    format!(
        "distances here are planar. Project both tables to one UTM zone, and give the radius in \
         metres. For zone 32 north: `ogr2ogr -f CSV OUT.csv IN.csv -s_srs EPSG:{system} -t_srs \
         EPSG:32632 -oo 'X_POSSIBLE_NAMES={x}' -oo 'Y_POSSIBLE_NAMES={y}' \
         -oo KEEP_GEOM_COLUMNS=NO -lco GEOMETRY=AS_XY`, or in geopandas `to_crs(32632)`"
    )
}

/// Joins all that may state the system of a table: its comments, a column such as `crs`, the titles
/// of its coordinates, and the SRID of its points.
fn statement(table: &TitledTable) -> String {
    let columns = table.columns;
    let mut parts = vec![table.first_comments().join(" ")];
    for column in columns.ignored() {
        let text = format!("{} {}", columns.title(column), table.first_cell(column));
        if has_word(&text, &["epsg", "srid", "crs", "projection"]) {
            parts.push(text);
        }
    }
    for field in [Field::X, Field::Y, Field::Geometry] {
        parts.push(columns.title_of(field).to_owned());
    }
    if let Some(column) = columns.get(Field::Geometry)
        && let (Some(srid), _) = wkt::split_srid(table.first_cell(column))
    {
        parts.push(format!("SRID {srid}"));
    }
    parts.join(" ")
}

/// Returns the last number in a statement that follows a word such as `EPSG`.
fn epsg_number(statement: &str) -> Option<u32> {
    for pair in words_of(statement).windows(2).rev() {
        if ["epsg", "srid", "crs", "esri"].contains(&pair[0].as_str())
            && let Ok(number) = pair[1].parse()
        {
            return Some(number);
        }
    }
    None
}

/// Returns the system that a table states, by its number if it has one.
fn system(table: &TitledTable) -> Option<String> {
    match epsg_number(&statement(table)) {
        Some(number) => Some(number.to_string()),
        None => table.system.map(str::to_owned),
    }
}

/// Warns about a table that says, or whose numbers show, that x and y are not lengths on the
/// ground.
pub(super) fn not_planar(table: &TitledTable) -> Option<Finding> {
    if table.wanted.items == Items::Halfplanes {
        return None;
    }
    let statement = statement(table);
    let has_titles = !table.columns.titles.is_empty() || !table.wanted.dialect.columns.is_empty();
    let text = if is_mercator(table, &statement) {
        let advice = how_to_project(WEB_MERCATOR);
        format!("x and y seem to be Mercator's, which stretches lengths, but {advice}")
    } else if has_word(&statement, &["polar"]) && !has_titles {
        "polar coordinates are read as x and y".to_owned()
    } else if is_in_degrees(table, &statement) {
        let advice = how_to_project(WGS_84);
        format!("longitude and latitude are read as x and y, but {advice}")
    } else {
        return None;
    };
    Some(Finding::of_table(text))
}

/// Returns whether the `statement` of a table says Mercator, or its x shows it.
fn is_mercator(table: &TitledTable, statement: &str) -> bool {
    // A transverse or oblique Mercator, such as UTM, keeps lengths within its zone.
    let is_named = has_word(statement, &["mercator"])
        && !has_word(statement, &["transverse", "oblique", "utm"]);
    let has_its_number = epsg_number(statement).is_some_and(|it| MERCATORS.contains(&it));
    is_named
        || has_its_number
        || x_is_a_column_times(METRES_IN_A_DEGREE, table)
        || (system(table).is_none() && lies_where_only_mercator_does(&first_xs(table)))
}

/// Returns whether most values of x lie in one region that few other systems reach. Whole numbers
/// do not count, as made-up instances have them at any size.
fn lies_where_only_mercator_does(xs: &[f64]) -> bool {
    let is_there = |&&x: &&f64| {
        ONLY_MERCATOR.iter().any(|range| range.contains(&x))
            && (x - xs[0]).abs() < REGION_IN_METRES
            && x.fract() != 0.0
    };
    2 * xs.iter().filter(is_there).count() > xs.len()
}

/// Returns whether the `statement` or the titles of a table say that x and y are degrees.
fn is_in_degrees(table: &TitledTable, statement: &str) -> bool {
    let columns = table.columns;
    let has_such_a_number =
        epsg_number(statement).is_some_and(|it| SYSTEMS_OF_DEGREES.contains(&it));
    let is_stated = has_such_a_number || has_word(statement, &["wgs"]) || is_geographic(statement);
    // The statement may be of the data's source, from which x and y were then projected.
    let could_be_longitudes = first_xs(table).iter().all(|x| x.abs() <= 360.0);
    let is_angle = |field| has_word(columns.title_of(field), &ANGLES);
    (is_stated && could_be_longitudes)
        || is_angle(Field::X)
        || is_angle(Field::Y)
        || units::stated(table)
            .iter()
            .any(|stated| stated.unit == "deg")
        || (is_geographic(&columns.titles.join(" ")) && x_is_a_column_times(1.0, table))
}

/// Returns x in the first rows.
fn first_xs(table: &TitledTable) -> Vec<f64> {
    let places = table.store.vectors.iter().take(FIRST_ROWS);
    places.map(|place| place.x.to_f64()).collect()
}

/// Returns whether x is some ignored column times the factor, in the first rows.
fn x_is_a_column_times(factor: f64, table: &TitledTable) -> bool {
    // A column may be rounded more if the titles say that it is a longitude.
    let has_longitude = is_geographic(&table.columns.titles.join(" "));
    let relative_error = if has_longitude { 1e-3 } else { 1e-5 };
    let xs = first_xs(table);
    let is_source = |&column: &usize| {
        let mut rows = xs.iter().zip(table.first_cells(column));
        rows.all(|(x, cell)| (x - factor * rough(cell)).abs() <= relative_error * x.abs())
    };
    xs.iter().any(|&x| x != 0.0) && table.columns.ignored().iter().any(is_source)
}

/// Warns about two tables that state different systems.
pub(super) fn other_system(points: &TitledTable, disks: &TitledTable) -> Option<Finding> {
    let of_points = system(points)?;
    let of_disks = system(disks)?;
    if of_points == of_disks {
        return None;
    }
    let text = format!("the points are in the system {of_points}, but the disks in {of_disks}");
    Some(Finding::of_table(text))
}

/// Warns about two tables whose coordinates all fit degrees, with some sign that they are, unless
/// another rule or a stated unit has settled it.
pub(super) fn unstated_degrees(points: &TitledTable, disks: &TitledTable) -> Option<Finding> {
    let is_settled = |table: &TitledTable| {
        let stated = units::stated(table);
        let has_unit = stated.iter().any(|it| it.is_common() && !it.is_of_radius());
        has_unit || table.store.len() == 0 || not_planar(table).is_some()
    };
    if is_settled(points) || is_settled(disks) || other_system(points, disks).is_some() {
        return None;
    }
    let extent = Extent::if_it_fits_degrees(points, disks)?;

    // Titles such as `x (east)` and `y (north)` are a sign of a map, as a system is.
    let names_its_axes = matches!(&units::stated(points)[..], [x, y] if x.unit != y.unit);
    let is_a_map = names_its_axes || system(points).is_some() || system(disks).is_some();
    // A radius in metres spans all places that are given in degrees.
    let spans_all = extent.diagonal() <= disks.store.bounds.get(0).to_f64().sqrt();
    if !(is_a_map || spans_all || extent.is_a_region_far_from_the_axes()) {
        return None;
    }
    Some(Finding::of_table(format!(
        "the coordinates of both tables fit degrees. If they are not, name their unit in the \
         header, as in `x (km)`. If they are, {}",
        how_to_project(WGS_84)
    )))
}

/// This is the box around all places, as its least and its greatest x and y.
struct Extent {
    low: [f64; 2],
    high: [f64; 2],
}

impl Extent {
    /// Returns the box around both tables, if they could be longitude and latitude in either order.
    /// Each axis must also have a value that is no multiple of a quarter, unlike made-up examples.
    fn if_it_fits_degrees(points: &TitledTable, disks: &TitledTable) -> Option<Self> {
        let mut extent = Self {
            low: [f64::INFINITY; 2],
            high: [f64::NEG_INFINITY; 2],
        };
        let mut has_decimals = [false; 2];
        for place in points.store.vectors.iter().chain(&disks.store.vectors) {
            for (axis, value) in rounded(place).into_iter().enumerate() {
                extent.low[axis] = extent.low[axis].min(value);
                extent.high[axis] = extent.high[axis].max(value);
                let quarters = 4.0 * value;
                has_decimals[axis] |= (quarters - quarters.round()).abs() > 1e-9;
            }
            let [x, y] = extent.furthest();
            if x.min(y) > 90.0 || x.max(y) > 360.0 {
                return None;
            }
        }
        (has_decimals == [true, true]).then_some(extent)
    }

    /// Returns the greatest magnitudes of x and of y.
    fn furthest(&self) -> [f64; 2] {
        [0, 1].map(|axis| self.high[axis].max(-self.low[axis]))
    }

    /// Returns the length of its diagonal.
    fn diagonal(&self) -> f64 {
        let (width, height) = (self.high[0] - self.low[0], self.high[1] - self.low[1]);
        (width * width + height * height).sqrt()
    }

    /// Returns whether the box is small and far from the origin, as a town is on the globe. Made-up
    /// examples lie near the origin, or along the x-axis.
    fn is_a_region_far_from_the_axes(&self) -> bool {
        let [longitude, latitude] = self.furthest();
        // Longitudes have a wider range, so they must be larger to count.
        let remoteness = latitude.max(longitude / 3.0);
        let is_remote = remoteness > 5.0 && remoteness > 6.0 * self.diagonal();
        self.diagonal() < REGION_IN_DEGREES && latitude > 1.0 && is_remote
    }
}
