//! The fields of an item, and the titles that they go by.

use super::Field;

/// The titles of x and of y, in pairs that belong together. The usual ones come first.
const COORDINATE_TITLES: [(&str, &str); 15] = [
    ("x", "y"),
    ("easting", "northing"),
    ("east", "north"),
    ("xcoord", "ycoord"),
    ("xcoordinate", "ycoordinate"),
    ("coordx", "coordy"),
    ("xpos", "ypos"),
    ("posx", "posy"),
    ("pointx", "pointy"),
    ("px", "py"),
    ("cx", "cy"),
    ("centrex", "centrey"),
    ("centerx", "centery"),
    ("xkm", "ykm"),
    ("xm", "ym"),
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
        Self::Required,
        Self::Excluded,
    ];

    /// The fields whose cells are truth values.
    pub(crate) const CONDITIONS: [Self; 2] = [Self::Required, Self::Excluded];

    /// Returns the usual title of the field's column. JSON has the same keys, apart from
    /// `geometry`, `required` and `excluded`.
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
        Self::ALL.iter().copied().find(|field| field.goes_by(cell))
    }

    /// Lists the titles of the field, the usual one first.
    pub(crate) fn titles(self) -> Vec<&'static str> {
        match self {
            Self::X => COORDINATE_TITLES.iter().map(|&(x, _)| x).collect(),
            Self::Y => COORDINATE_TITLES.iter().map(|&(_, y)| y).collect(),
            Self::A => vec!["a"],
            Self::B => vec!["b"],
            Self::C => vec!["c"],
            Self::Radius => vec!["radius", "r", "radiuskm", "radiusm"],
            Self::RadiusSquared => vec!["radius_squared"],
            Self::Weight => vec!["weight", "cost", "w", "price", "weights", "costs", "wt"],
            Self::Name => vec![
                "name", "label", "id", "site", "title", "town", "city", "place",
            ],
            Self::Geometry => vec!["geometry", "geom", "wkt", "thegeom", "wktgeom", "stastext"],
            Self::Required => vec!["required", "locked_in"],
            Self::Excluded => vec!["excluded", "locked_out"],
        }
    }

    /// Returns whether the cells of the field hold numbers.
    pub(crate) fn is_numeric(self) -> bool {
        self != Self::Name && !Self::CONDITIONS.contains(&self)
    }

    /// Returns whether the cell is one of the field's titles.
    pub(crate) fn goes_by(self, cell: &str) -> bool {
        self.rank_of(cell).is_some()
    }

    /// Returns the position of a cell among the field's titles, if it is one of them.
    pub(crate) fn rank_of(self, cell: &str) -> Option<usize> {
        self.titles()
            .iter()
            .position(|title| is_titled(cell, title))
    }
}

/// Reduces a title to its lower-case letters and digits before any bracket, so that `Easting (km)`
/// and `easting` are one title.
fn normalised(title: &str) -> impl Iterator<Item = char> {
    title
        .chars()
        .take_while(|&letter| letter != '(' && letter != '[')
        .filter(|letter| letter.is_alphanumeric())
        .flat_map(char::to_lowercase)
}

/// Returns whether the cell is this title, apart from case, punctuation and a unit in brackets. A
/// title with no letter or digit matches nothing.
pub(crate) fn is_titled(cell: &str, title: &str) -> bool {
    let is_blank = normalised(title).next().is_none();
    !is_blank && normalised(cell).eq(normalised(title))
}

/// Splits a text such as `fixed_cost`, `decimalLatitude` or `EPSG3857` into words in lower case.
pub(crate) fn words_of(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut previous = ' ';
    for letter in text.chars() {
        let is_camel_case = letter.is_uppercase() && previous.is_lowercase();
        let changes_kind = letter.is_alphabetic() != previous.is_alphabetic();
        if is_camel_case || changes_kind {
            spaced.push(' ');
        }
        let is_in_a_word = letter.is_alphanumeric() || letter == '°';
        spaced.push(if is_in_a_word { letter } else { ' ' });
        previous = letter;
    }
    spaced.split_whitespace().map(str::to_lowercase).collect()
}

/// Returns whether the text has any of these words.
pub(crate) fn has_word(text: &str, wanted: &[&str]) -> bool {
    let words = words_of(text);
    words.iter().any(|word| wanted.contains(&word.as_str()))
}
