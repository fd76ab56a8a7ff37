//! The fields of an item, and the titles that they go by. A *title* is a cell of the header.

use std::borrow::Cow;

use super::Field;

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
        self.titles()[0]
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
        let has_it = |field: &Self| field.titles().iter().any(|title| is_titled(cell, title));
        Self::ALL.iter().copied().find(has_it)
    }

    /// Lists the titles that the field goes by, the usual one first. Those of x and of y come in
    /// pairs, at the same positions.
    pub(super) fn titles(self) -> &'static [&'static str] {
        match self {
            Self::X => &[
                "x",
                "easting",
                "east",
                "xcoord",
                "xcoordinate",
                "coordx",
                "xpos",
                "posx",
                "pointx",
                "px",
                "cx",
                "centrex",
                "centerx",
                "xkm",
                "xm",
            ],
            Self::Y => &[
                "y",
                "northing",
                "north",
                "ycoord",
                "ycoordinate",
                "coordy",
                "ypos",
                "posy",
                "pointy",
                "py",
                "cy",
                "centrey",
                "centery",
                "ykm",
                "ym",
            ],
            Self::A => &["a"],
            Self::B => &["b"],
            Self::C => &["c"],
            Self::Radius => &["radius", "r", "radiuskm", "radiusm"],
            Self::RadiusSquared => &["radius_squared"],
            Self::Weight => &["weight", "cost", "w", "price", "weights", "costs", "wt"],
            Self::Name => &[
                "name", "label", "id", "site", "title", "town", "city", "place",
            ],
            Self::Geometry => &["geometry", "geom", "wkt", "thegeom", "wktgeom", "stastext"],
        }
    }
}

/// Reduces a title to its lower-case letters and digits before any bracket, so that `Easting (km)`
/// and `easting` are one title.
fn normalised(title: &str) -> impl Iterator<Item = char> {
    let before_unit = title
        .chars()
        .take_while(|letter| !matches!(letter, '(' | '['));
    before_unit
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
}

pub(super) fn is_titled(cell: &str, title: &str) -> bool {
    normalised(title).next().is_some() && normalised(cell).eq(normalised(title))
}

/// The columns with one of these titles, in the order of the titles.
pub(super) fn titled(header: &[Cow<str>], titles: &[&str]) -> Vec<usize> {
    let mut found = Vec::new();
    for title in titles {
        found.extend((0..header.len()).filter(|&column| is_titled(&header[column], title)));
    }
    found
}

/// Splits texts such as `fixed_cost` and `decimalLatitude` into their words, in lower case.
pub(super) fn words_of(texts: &[impl AsRef<str>]) -> Vec<String> {
    let (mut spaced, mut last) = (String::new(), ' ');
    for letter in texts
        .iter()
        .flat_map(|text| text.as_ref().chars().chain([' ']))
    {
        if letter.is_uppercase() && last.is_lowercase() {
            spaced.push(' ');
        }
        last = letter;
        let is_in_word = letter.is_alphanumeric() || letter == '°';
        spaced.push(if is_in_word { letter } else { ' ' });
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// Whether any of the `words` is among the `wanted`, which stand between spaces.
pub(super) fn has_word(words: &[String], wanted: &str) -> bool {
    wanted
        .split(' ')
        .any(|one| words.iter().any(|word| word == one))
}
