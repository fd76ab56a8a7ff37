//! Finds signs that coordinates are degrees or Mercator, whose distances are not those on the
//! ground. Floats will do, as this only decides a doubt.

use super::fields::{has_word, words_of};
use super::layout::Layout;
use super::records::Row;
use super::{Field, ParsedTable, wkt};
use crate::geometry::Xy;

/// The EPSG numbers of longitude and latitude, and of Web Mercator with its relatives.
pub(super) const DEGREES: u32 = 4326;
const MERCATOR: [u32; 5] = [3857, 3395, 3785, 900_913, 102_100];
/// The metres in a degree of the equator. Mercator's x keeps that at any latitude.
const METRES_IN_A_DEGREE: f64 = 111_319.490_8;

pub(super) fn is_geographic(header: &[impl AsRef<str>]) -> bool {
    let words = words_of(header);
    has_word(&words, "lat latitude latdeg") && has_word(&words, "lon lng long longitude londeg")
}

/// Says what to do about coordinates in the reference system with this EPSG number.
pub(super) fn how_to_project(system: u32) -> String {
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

/// Says why a table is not planar, if its titles, an EPSG number, or a longitude beside x show that.
pub(super) fn distortion(layout: &Layout, row: &Row) -> Option<String> {
    let number = |cell: &str| cell.replace(',', ".").parse().unwrap_or(f64::NAN);
    let x = match layout.columns.get(Field::Geometry) {
        Some(column) => wkt::coordinates(row.cell(column)).map_or(f64::NAN, |[x, _]| number(x)),
        None => number(row.cell(layout.columns.get(Field::X)?)),
    };
    // Whether x is an ignored number times this factor.
    let is_x_from = |factor: f64| {
        let mut ignored = (0..layout.width).filter(|&at| layout.columns.field_in(at).is_none());
        ignored.any(|at| (x - factor * number(row.cell(at))).abs() < 1e-5 * x.abs())
    };

    let mut stated =
        Vec::from([Field::X, Field::Y, Field::Geometry].map(|field| layout.title(field)));
    let is_system = |cell: &&str| cell.to_lowercase().starts_with("epsg");
    stated.extend(row.cells.iter().map(|cell| &**cell).filter(is_system));
    let words = words_of(&stated);
    let codes = words.iter().filter(|_| has_word(&words, "epsg srid"));
    let code = codes
        .chain(&layout.srid)
        .find_map(|code| code.parse().ok())
        .unwrap_or(0);

    let says_mercator = has_word(&words, "mercator") && !has_word(&words, "transverse");
    if says_mercator || MERCATOR.contains(&code) || is_x_from(METRES_IN_A_DEGREE) {
        let advice = how_to_project(MERCATOR[0]);
        return Some(format!(
            "x and y are Mercator's, which stretches lengths, but {advice}"
        ));
    }
    // EPSG numbers most systems of degrees from 4000 to 4999.
    let is_in_degrees =
        ((4000..5000).contains(&code) || has_word(&words, "wgs wgs84")) && x.abs() <= 360.0;
    let says_degrees = is_geographic(&stated) || has_word(&words, "deg degree degrees °");
    if is_in_degrees || says_degrees || (is_geographic(&layout.titles) && is_x_from(1.0)) {
        let advice = how_to_project(DEGREES);
        return Some(format!(
            "longitude and latitude are read as x and y, but {advice}"
        ));
    }
    None
}

/// Whether all coordinates could be degrees, with a sign that they are: a reference system, a radius
/// that spans them all as one in metres would, or a small area far from the axes.
pub(super) fn fit_degrees(points: &ParsedTable, disks: &ParsedTable) -> bool {
    if points.store.len() == 0 || disks.store.len() == 0 {
        return false;
    }
    let has_system = points.layout.srid.is_some() || disks.layout.srid.is_some();
    let radius = disks.store.bounds.get(0).to_f64().sqrt();
    let (mut low, mut high) = ([f64::INFINITY; 2], [f64::NEG_INFINITY; 2]);
    let mut is_fractional = [false; 2];
    for Xy { x, y } in points.store.vectors.iter().chain(&disks.store.vectors) {
        for (axis, value) in [x.to_f64(), y.to_f64()].into_iter().enumerate() {
            (low[axis], high[axis]) = (low[axis].min(value), high[axis].max(value));
            // Made-up examples have whole numbers, halves and quarters.
            is_fractional[axis] |= (4.0 * value).fract() != 0.0;
        }
        let [x, y] = [0, 1].map(|axis| high[axis].max(-low[axis]));
        let span = (high[0] - low[0]).hypot(high[1] - low[1]);
        let is_local = span < 3.0 && y > (6.0 * span).max(5.0);
        if x.min(y) > 90.0 || x.max(y) > 360.0 || !(has_system || span <= radius || is_local) {
            return false;
        }
    }
    is_fractional == [true; 2]
}
