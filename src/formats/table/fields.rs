//! The fields of an item, and the titles that they go by. A *title* is a cell of the header.

use super::Field;

/// The titles of each field, the usual one first. Those of x and y pair up by their positions.
const TITLES: [&str; Field::ALL.len()] = [
    "x easting east xcoord xcoordinate coordx xpos posx pointx px cx centrex centerx xkm xm",
    "y northing north ycoord ycoordinate coordy ypos posy pointy py cy centrey centery ykm ym",
    "a",
    "b",
    "c",
    "radius r radiuskm radiusm",
    "radius_squared",
    "weight cost w price weights costs wt",
    "name label id site title town city place",
    "geometry geom wkt thegeom wktgeom stastext",
];

impl Field {
    /// Every field.
    pub const ALL: &[Self] = &[
        Self::X,
        Self::Y,
        Self::A,
        Self::B,
        Self::C,
        Self::Radius,
        Self::RadiusSquared,
        Self::Weight,
        Self::Name,
        Self::Geometry,
    ];

    /// The usual title of the field's column. JSON has the same keys, apart from `geometry`.
    pub fn name(self) -> &'static str {
        self.titles().next().unwrap_or_default()
    }

    /// Returns the field that a column with this title holds, as the reader of tables takes it.
    ///
    /// ```
    /// use diskcover::formats::Field;
    ///
    /// assert_eq!(Field::with_title("Easting (km)"), Some(Field::X));
    /// assert_eq!(Field::with_title("population"), None);
    /// ```
    pub fn with_title(cell: &str) -> Option<Self> {
        (Self::ALL.iter().copied()).find(|field| field.rank_of(cell).is_some())
    }

    pub(super) fn titles(self) -> impl Iterator<Item = &'static str> {
        TITLES[self as usize].split(' ')
    }

    /// Returns the position of a cell among the field's titles, if it is one of them.
    pub(super) fn rank_of(self, cell: &str) -> Option<usize> {
        self.titles().position(|title| is_titled(cell, title))
    }
}

/// Reduces a title to its lower-case letters and digits before any bracket, so that `Easting (km)`
/// and `easting` are one title.
fn normalised(title: &str) -> impl Iterator<Item = char> {
    let before_unit = title.chars().take_while(|&letter| !"([".contains(letter));
    let letters = before_unit.filter(|letter| letter.is_alphanumeric());
    letters.flat_map(char::to_lowercase)
}

pub(super) fn is_titled(cell: &str, title: &str) -> bool {
    normalised(title).next().is_some() && normalised(cell).eq(normalised(title))
}

/// Splits a text such as `fixed_cost`, `decimalLatitude` or `EPSG3857` into words in lower case.
pub(super) fn words_of(text: &str) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for letter in text.chars() {
        if (letter.is_uppercase() && last.is_lowercase())
            || letter.is_alphabetic() != last.is_alphabetic()
        {
            spaced.push(' ');
        }
        last = letter;
        let is_in_word = letter.is_alphanumeric() || letter == '°';
        spaced.push(if is_in_word { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// Whether the text has any of the `wanted` words, which stand between spaces.
pub(super) fn has_word(text: &str, wanted: &str) -> bool {
    (words_of(text).iter()).any(|word| wanted.split(' ').any(|one| one == word))
}
