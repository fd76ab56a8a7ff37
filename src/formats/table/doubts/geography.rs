//! Finds signs that coordinates are degrees or Mercator, whose distances are not those on the ground.

use super::fields::{has_word, words_of};
use super::records::rough;
use super::units::{Stated, is_common};
use super::{Field, ParsedTable, Remark, numbers, rounding, units};
use crate::error::{Cause, Error};

/// The EPSG numbers of longitude and latitude, and of Web Mercator with its relatives.
const DEGREES: u32 = 4326;
const MERCATOR: [u32; 5] = [3857, 3395, 3785, 900_913, 102_100];
/// The metres in a degree of the equator. Mercator's x keeps that at any latitude.
const METRES_IN_A_DEGREE: f64 = 6_378_137.0 * std::f64::consts::PI / 180.0;

pub(in super::super) fn is_geographic(text: &str) -> bool {
    has_word(text, "lat latitude latdeg") && has_word(text, "lon lng long longitude londeg")
}

/// Makes the error for something that has longitude and latitude in place of x and y.
pub(in super::super) fn refusal_of_degrees(subject: &str) -> Error {
    let advice = how_to_project(DEGREES);
    let text = format!("{subject} has longitude and latitude, but {advice}");
    Error::new(Cause::Geographic, text)
}

/// Says what to do about coordinates in the reference system with this EPSG number.
fn how_to_project(system: u32) -> String {
    let [x, y] = match system {
        DEGREES => ["*lon*,*lng*,x*", "*lat*,y*"],
        _ => ["x*,east*", "y*,north*"],
    };
    format!(
        "distances here are planar. Project both tables to one UTM zone, and give the radius in \
         metres. For zone 32 north: `ogr2ogr -f CSV OUT.csv IN.csv -s_srs EPSG:{system} -t_srs \
         EPSG:32632 -oo 'X_POSSIBLE_NAMES={x}' -oo 'Y_POSSIBLE_NAMES={y}' \
         -oo KEEP_GEOM_COLUMNS=NO -lco GEOMETRY=AS_XY`"
    )
}

/// Returns all that may state the system of a table: its skipped lines, those ignored cells of the
/// first row that have or follow a word for a system, the titles of its coordinates, and its SRID.
fn statement(table: &ParsedTable) -> String {
    let columns = &table.layout.columns;
    let mut all = Vec::from_iter(table.skipped.iter().take(40).map(|it| it.1.to_owned()));
    for column in columns.ignored() {
        let cell = table.first_rows.first().map_or("", |row| row.cell(column));
        let text = format!("{} {cell}", columns.title(column));
        all.extend(has_word(&text, "epsg srid crs projection").then_some(text));
    }
    all.extend([Field::X, Field::Y, Field::Geometry].map(|it| columns.title_of(it).to_owned()));
    all.extend(table.srid().map(|srid| format!("SRID {srid}")));
    all.join(" ")
}

/// Returns the EPSG number that a table states last.
fn system(table: &ParsedTable) -> Option<u32> {
    let words = words_of(&statement(table));
    let is_code = |pair: &&[String]| has_word(&pair[0], "epsg srid crs esri");
    let mut codes = words.windows(2).rev().filter(is_code);
    codes.find_map(|pair| pair[1].parse().ok())
}

/// Doubts a table that says, or whose numbers show, that it is not planar.
pub(super) fn distortion(table: &ParsedTable) -> Option<Remark> {
    let columns = Some(&table.layout.columns).filter(|_| !table.wanted.has_halfplanes)?;
    let xs = Vec::from_iter(table.store.vectors.iter().take(32).map(|it| it.x.to_f64()));
    // Whether x is an ignored column times this factor. Only a longitude may be rounded much.
    let has_longitude = is_geographic(&columns.titles.join(" "));
    let slack = if has_longitude { 1e-3 } else { 1e-5 };
    let is_x_from = |factor: f64| {
        let is_near = |(x, cell): (&f64, &str)| (x - factor * rough(cell)).abs() <= slack * x.abs();
        let is_source = |column| xs.iter().zip(table.first_cells(column)).all(is_near);
        xs.iter().any(|&x| x != 0.0) && columns.ignored().into_iter().any(is_source)
    };
    let doubt = |cause: &str, system: u32| {
        Some(table.doubt_of_header(format!("{cause}, but {}", how_to_project(system))))
    };
    let (stated, system) = (statement(table), system(table).unwrap_or(0));
    let says_mercator = has_word(&stated, "mercator") && !has_word(&stated, "transverse utm");
    // Few systems but those of the whole world reach so far from their origins.
    let is_far = |x: &f64| (-20.04e6..-4e6).contains(x) || (14e6..20.04e6).contains(x);
    let is_local = |x: &f64| is_far(x) && (x - xs[0]).abs() < 1e6 && x.fract() != 0.0;
    let is_global = system == 0 && 2 * xs.iter().filter(|x| is_local(x)).count() > xs.len();
    let shows_mercator = is_x_from(METRES_IN_A_DEGREE) || has_round_longitudes(&xs) || is_global;
    if says_mercator || MERCATOR.contains(&system) || shows_mercator {
        let cause = "x and y seem to be Mercator's, which stretches lengths";
        return doubt(cause, MERCATOR[0]);
    }
    if has_word(&stated, "polar") && table.is_by_position() {
        return Some(table.doubt_of_header("polar coordinates are read as x and y".to_owned()));
    }
    // EPSG numbers most systems of degrees from 4000 to 4999.
    let says_degrees = (4000..5000).contains(&system) || has_word(&stated, "wgs");
    let is_small = xs.iter().all(|x| x.abs() <= 360.0);
    let titles = columns.title_of(Field::X).to_owned() + " " + columns.title_of(Field::Y);
    let of_angles = "lon lng longitude lat latitude deg degrees ° dd rad";
    if (is_small && (says_degrees || is_geographic(&stated)))
        || has_word(&titles, of_angles)
        || units::stated(table).iter().any(|it| it.unit == "deg")
        || (has_longitude && is_x_from(1.0))
    {
        return doubt("longitude and latitude are read as x and y", DEGREES);
    }
    None
}

/// Whether each x is Mercator's of a longitude with few decimals, too exactly for chance.
fn has_round_longitudes(xs: &[f64]) -> bool {
    (0..=7).any(|decimals| {
        let (step, mut chance) = (METRES_IN_A_DEGREE / 10f64.powi(decimals), 1.0);
        for (at, &x) in xs.iter().enumerate() {
            if (x - (x / step).round() * step).abs() > rounding(x) {
                return false;
            } else if x.abs() > 1e3 && !xs[..at].contains(&x) {
                chance *= (2.0 * rounding(x) / step).min(1.0);
            }
        }
        chance < 1e-7
    })
}

/// Doubts tables that state different systems. Doubts too if all coordinates could be degrees, with a
/// sign that they are: a system, a radius that spans them all as one in metres would, or a small area
/// far from the axes.
pub(super) fn unstated_degrees(points: &ParsedTable, disks: &ParsedTable) -> Option<Remark> {
    let systems = [points, disks].map(system);
    if let [Some(first), Some(second)] = systems
        && first != second
    {
        let text = format!("the points are in the system {first}, but the disks in {second}");
        return Some(disks.doubt_of_header(text));
    }
    for table in [points, disks] {
        let is_of_place = |it: &Stated| is_common(it) && it.field != Some(Field::Radius);
        let has_unit = units::stated(table).iter().any(is_of_place);
        if has_unit || table.raws.is_empty() || distortion(table).is_some() {
            return None;
        }
    }
    let names_its_axes = matches!(&units::stated(points)[..], [x, y] if x.unit != y.unit);
    let has_system = names_its_axes || systems != [None; 2];
    let radius = disks.store.bounds.get(0).to_f64().sqrt();
    let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    let mut is_fractional = [false; 2];
    for place in points.store.vectors.iter().chain(&disks.store.vectors) {
        for (axis, value) in numbers::rounded(place).into_iter().enumerate() {
            (low[axis], high[axis]) = (low[axis].min(value), high[axis].max(value));
            // Made-up examples have whole numbers, halves and quarters.
            is_fractional[axis] |= (4.0 * value - (4.0 * value).round()).abs() > 1e-9;
        }
        let [x, y] = [0, 1].map(|axis| high[axis].max(-low[axis]));
        let span = (high[0] - low[0]).hypot(high[1] - low[1]);
        let is_local = span < 3.0 && y > 1.0 && y.max(x / 3.0) > (6.0 * span).max(5.0);
        if x.min(y) > 90.0 || x.max(y) > 360.0 || !(has_system || span <= radius || is_local) {
            return None;
        }
    }
    let text = "the coordinates of both tables fit degrees. If they are not, name their unit in the \
                header, as in `x (km)`. If they are, ";
    let doubt = disks.doubt_of_header(text.to_owned() + &how_to_project(DEGREES));
    (is_fractional == [true; 2]).then_some(doubt)
}
