//! The settings of a table, from flags and back to flags.

use diskcover::formats::{DecimalMark, Field, Setting, Table};

const SEPARATORS: [(&str, char); 5] = [
    ("tab", '\t'),
    ("semicolon", ';'),
    ("comma", ','),
    ("bar", '|'),
    ("space", ' '),
];

/// A setting, with the tables that it is for.
#[derive(Clone)]
pub struct Scoped {
    pub tables: &'static [Table],
    pub setting: Setting,
}

/// Reads `VALUE`, `points=VALUE` or `regions=VALUE`.
fn scoped(
    text: &str,
    expected: &str,
    parse: fn(&str) -> Option<Setting>,
) -> Result<Scoped, String> {
    let (tables, value): (&[Table], &str) = match text.split_once('=') {
        Some(("points", value)) => (&[Table::Points], value),
        Some(("regions" | "disks" | "halfplanes", value)) => (&[Table::Regions], value),
        _ => (&[Table::Points, Table::Regions], text),
    };
    match parse(value) {
        Some(setting) => Ok(Scoped { tables, setting }),
        None => Err(format!(
            "expected {expected}, perhaps after points= or regions="
        )),
    }
}

pub fn header(text: &str) -> Result<Scoped, String> {
    scoped(
        text,
        "the number of a line or `none`",
        |value| match value {
            "none" => Some(Setting::NoHeader),
            line => Some(Setting::HeaderOn(line.parse().ok()?)),
        },
    )
}

pub fn separator(text: &str) -> Result<Scoped, String> {
    let expected = "tab, semicolon, comma, bar, space or one character";
    scoped(text, expected, |value| {
        let mark = match SEPARATORS.iter().find(|(name, _)| *name == value) {
            Some(&(_, mark)) => mark,
            None if value == "\\t" => '\t',
            None => value.parse().ok()?,
        };
        Some(Setting::Separator(mark))
    })
}

fn switch(value: &str) -> Option<bool> {
    match value {
        "on" => Some(true),
        "off" => Some(false),
        _ => None,
    }
}

pub fn quotes(text: &str) -> Result<Scoped, String> {
    scoped(text, "on or off", |value| {
        switch(value).map(Setting::Quotes)
    })
}

pub fn comments(text: &str) -> Result<Scoped, String> {
    scoped(text, "on or off", |value| {
        switch(value).map(Setting::Comments)
    })
}

pub fn decimal_mark(text: &str) -> Result<Scoped, String> {
    scoped(text, "point or comma", |value| match value {
        "point" => Some(Setting::DecimalMark(DecimalMark::Point)),
        "comma" => Some(Setting::DecimalMark(DecimalMark::Comma)),
        _ => None,
    })
}

pub fn encoding(text: &str) -> Result<Scoped, String> {
    scoped(text, "a label such as windows-1251", |value| {
        Some(Setting::Encoding(value.to_owned()))
    })
}

pub fn column(text: &str) -> Result<(Field, String), String> {
    let Some((name, column)) = text.split_once('=') else {
        return Err("expected FIELD=COLUMN, such as weight=population".to_owned());
    };
    match Field::ALL.iter().find(|field| field.name() == name.trim()) {
        Some(&field) => Ok((field, column.trim().to_owned())),
        None => {
            let names: Vec<&str> = Field::ALL.iter().map(|field| field.name()).collect();
            Err(format!("the fields are {}", names.join(", ")))
        }
    }
}

/// The flags that make these settings, joined by "or".
pub fn flags(table: Option<Table>, settings: &[Setting]) -> Option<String> {
    let table = table?;
    let flags: Vec<String> = settings.iter().filter_map(|one| flag(table, one)).collect();
    if flags.is_empty() {
        None
    } else {
        Some(flags.join(" or "))
    }
}

fn flag(table: Table, setting: &Setting) -> Option<String> {
    let noun = match table {
        Table::Points => "point",
        Table::Regions => "region",
    };
    let on_or_off = |is_on: bool| if is_on { "on" } else { "off" };
    let (flag, value) = match setting {
        Setting::HeaderOn(line) => ("header", line.to_string()),
        Setting::NoHeader => ("header", "none".to_owned()),
        Setting::Separator(mark) => {
            let (name, _) = SEPARATORS.iter().find(|(_, known)| known == mark)?;
            ("separator", name.to_string())
        }
        Setting::Quotes(is_on) => ("quotes", on_or_off(*is_on).to_owned()),
        Setting::Comments(is_on) => ("comments", on_or_off(*is_on).to_owned()),
        Setting::DecimalMark(DecimalMark::Point) => ("decimal", "point".to_owned()),
        Setting::DecimalMark(DecimalMark::Comma) => ("decimal", "comma".to_owned()),
        Setting::Encoding(label) => ("encoding", label.clone()),
        Setting::Columns(columns) => {
            let choice = |(field, column): &(Field, String)| format!("{}={column}", field.name());
            let choices: Vec<String> = columns.iter().map(choice).collect();
            return Some(format!("--{noun}-columns {}", choices.join(",")));
        }
        _ => return None,
    };
    Some(format!("--{flag} {noun}s={value}"))
}
