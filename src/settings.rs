//! The settings that say how to read a table. Errors and remarks suggest them, so they stand apart
//! from the readers. They are public in [`formats`](crate::formats).

/// One of the two tables of an instance.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Table {
    /// The points.
    Points,
    /// The disks or the halfplanes.
    Regions,
}

/// A fact about a table that the user states, so that the reader need not guess it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Setting {
    /// The header is on this line, counted from 1, and the data follows it. If it does not name the
    /// columns, they are read as in a table with no header.
    HeaderOn(usize),
    /// The first row is data.
    NoHeader,
    /// What stands between cells. A space stands for any run of spaces and tabs.
    Separator(char),
    /// Whether `"` encloses cells, as in RFC 4180. If not, it is a character like any other.
    Quotes(bool),
    /// Whether every row that starts with `#` is a comment, or none is.
    Comments(bool),
    /// What `1,234` and `1.234` mean. The other mark may group thousands.
    DecimalMark(DecimalMark),
    /// Takes each field from the column with this header, or this number counted from 1. For the
    /// weight and the two conditions, `none` says that there is no such column.
    Columns(Vec<(Field, String)>),
    /// The encoding, by a label of the WHATWG's, such as `windows-1251` or `gbk`. A byte-order mark
    /// in the file goes before it.
    Encoding(String),
}

/// What separates the whole part of a number from its fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DecimalMark {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What a column can hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Field {
    /// The first coordinate of a point or centre.
    X,
    /// The second coordinate.
    Y,
    /// A halfplane's factor of x.
    A,
    /// A halfplane's factor of y.
    B,
    /// A halfplane's right-hand side.
    C,
    /// A disk's radius.
    Radius,
    /// A disk's squared radius.
    RadiusSquared,
    /// The weight.
    Weight,
    /// The name.
    Name,
    /// Both coordinates, as a point in well-known text: `POINT (0 3)`.
    Geometry,
    /// Whether a candidate must be selected.
    Required,
    /// Whether a candidate must not be selected.
    Excluded,
}
