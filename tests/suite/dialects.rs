//! Random tables in random dialects. Each comes back the same, or with its cause named.

use diskcover::formats::{DecimalMark, Loaded, Setting, Source, Table, TableOptions, read_tables};
use diskcover::{Number, Problem, Result};
use fastrand::Rng;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Header {
    Plain,
    Synonyms,
    /// `x_coord` and `y_coord`, beside a column `y` of other data.
    Rival,
    Numpy,
    /// The first cell of each row is a quoted number with no title.
    RowNames,
    PandasIndex,
    Wkt,
    None,
    /// `0,1,2`
    Numbers,
    /// `,0,1,2`
    NumbersAndIndex,
    /// No header, no weights, and a column that counts the rows.
    Counter,
}

#[derive(Clone, Copy, Debug)]
struct Dialect {
    header: Header,
    separator: char,
    has_decimal_commas: bool,
    groups_thousands: bool,
    quotes_everything: bool,
    has_names: bool,
}

/// x, y and the weight, in hundredths.
type Item = [i64; 3];

const NAMES: [&str; 14] = [
    "Dover",
    "Newcastle upon Tyne",
    "East",
    "x",
    "#1",
    "# closed",
    "a, b; c|d\te",
    "5\" \"gauge\"",
    "1 High St, Dover, Kent\nUK",
    "two\r\n\r\nlines",
    "Route 66",
    "Trégastel",
    "\"",
    "",
];

const COMMENTS: [&str; 7] = [
    "# bbox,0,0,10,10",
    "# a;b;c",
    "# 1\t2\t3",
    "## it is 5\" wide,\"really",
    "# 1,5 and 1.200",
    "#generated",
    "# x",
];

impl Dialect {
    fn random(random: &mut Rng) -> Self {
        use Header::*;
        let headers = [
            Plain,
            Synonyms,
            Rival,
            Numpy,
            RowNames,
            PandasIndex,
            Wkt,
            None,
            Numbers,
            NumbersAndIndex,
            Counter,
        ];
        let header = random.choice(headers).unwrap();
        Self {
            header,
            separator: random.choice([',', ';', '\t', '|', ' ']).unwrap(),
            has_decimal_commas: random.u8(..4) == 0,
            groups_thousands: random.u8(..6) == 0,
            quotes_everything: random.u8(..4) == 0,
            has_names: random.bool() && ![Numbers, Counter].contains(&header),
        }
    }

    fn number(self, hundredths: i64) -> String {
        let (decimal, group) = if self.has_decimal_commas {
            (',', '.')
        } else {
            ('.', ',')
        };
        let mut text = (hundredths.abs() / 100).to_string();
        if self.groups_thousands && text.len() > 3 {
            text.insert(text.len() - 3, group);
        }
        if hundredths % 100 != 0 {
            text += &format!("{decimal}{:02}", hundredths.abs() % 100);
        }
        if hundredths < 0 {
            format!("-{text}")
        } else {
            text
        }
    }

    fn line(self, cells: &[String]) -> String {
        let cell = |cell: &String| {
            let is_blank = cell.is_empty() && self.separator == ' ';
            if self.quotes_everything
                || is_blank
                || cell.starts_with("# ")
                || cell.contains([self.separator, '"', '\n', '\t'])
            {
                format!("\"{}\"", cell.replace('"', "\"\""))
            } else {
                cell.clone()
            }
        };
        cells
            .iter()
            .map(cell)
            .collect::<Vec<_>>()
            .join(&self.separator.to_string())
    }

    /// Each column is its title and its cells.
    fn columns(
        self,
        items: &[Item],
        weighed: bool,
        random: &mut Rng,
    ) -> Vec<(String, Vec<String>)> {
        let column = |title: &str, cell: &mut dyn FnMut(usize) -> String| {
            (title.to_owned(), (0..items.len()).map(cell).collect())
        };
        let titles = match self.header {
            Header::Synonyms => ["Easting (m)", "Northing [m]", "COST"],
            Header::Rival => ["x_coord", "y_coord", "weight"],
            _ => ["x", "y", "weight"],
        };
        let mut columns = Vec::new();
        for field in 0..if weighed && self.header != Header::Counter {
            3
        } else {
            2
        } {
            columns.push(column(titles[field], &mut |row| {
                self.number(items[row][field])
            }));
        }
        if self.header == Header::Wkt {
            let point = |row: usize| items[row].map(|value| exact(value).readable());
            let wkt = column("shape", &mut |row| {
                format!("POINT ({})", point(row)[..2].join(" "))
            });
            columns.splice(..2, [wkt]);
        }
        if self.has_names {
            let names = column("name", &mut |_| random.choice(NAMES).unwrap().to_owned());
            columns.insert(if random.bool() { 0 } else { columns.len() }, names);
        }
        match self.header {
            Header::Rival => columns.push(column("y", &mut |row| row.to_string())),
            Header::Plain => columns.push(column("2026", &mut |_| random.u8(..).to_string())),
            _ => {}
        }
        if [
            Header::Plain,
            Header::Synonyms,
            Header::Rival,
            Header::Numpy,
        ]
        .contains(&self.header)
        {
            random.shuffle(&mut columns);
        }
        if [Header::Numbers, Header::NumbersAndIndex].contains(&self.header) {
            for (position, column) in columns.iter_mut().enumerate() {
                column.0 = position.to_string();
            }
        }
        if [
            Header::PandasIndex,
            Header::NumbersAndIndex,
            Header::Counter,
        ]
        .contains(&self.header)
        {
            columns.insert(0, column("", &mut |row| row.to_string()));
        }
        columns
    }

    fn write(self, items: &[Item], weighed: bool, random: &mut Rng) -> String {
        let columns = self.columns(items, weighed, random);
        let titles: Vec<String> = columns.iter().map(|column| column.0.clone()).collect();
        let mut lines = match self.header {
            Header::None | Header::Counter => vec![],
            Header::Numpy => vec![format!("# {}", titles.join(" "))],
            _ => vec![self.line(&titles)],
        };
        for row in 0..items.len() {
            let cells: Vec<String> = columns.iter().map(|column| column.1[row].clone()).collect();
            lines.push(match self.header {
                Header::RowNames => {
                    format!("\"{}\"{}{}", row + 1, self.separator, self.line(&cells))
                }
                _ => self.line(&cells),
            });
        }
        for _ in 0..random.usize(..3) {
            let comment = random.choice(COMMENTS).unwrap();
            lines.insert(random.usize(..=lines.len()), comment.to_owned());
        }
        let ending = random.choice(["\n", "\r\n", "\n\n"]).unwrap();
        random.choice(["", "\u{FEFF}"]).unwrap().to_owned() + &lines.join(ending) + ending
    }

    /// Words of the warning or the error, for each thing in this dialect that has two readings.
    fn causes(self) -> Vec<&'static str> {
        let mut causes = Vec::new();
        if self.groups_thousands {
            causes.extend(["thousands", "both points and commas"]);
        }
        if self.has_decimal_commas || self.groups_thousands {
            causes.push("splits them into numbers too");
        }
        match self.header {
            Header::Numbers => causes.push("numbers the columns"),
            Header::Counter => causes.extend(["counts the rows", "no header"]),
            Header::RowNames => causes.push("row name"),
            // The first name may be empty, or look like a comment.
            Header::None | Header::NumbersAndIndex if self.has_names => causes.push("no header"),
            _ => {}
        }
        causes
    }
}

fn exact(hundredths: i64) -> Number {
    Number::from(hundredths) / 100.into()
}

fn items(random: &mut Rng) -> Vec<Item> {
    let step = random.choice([1, 50, 100]).unwrap();
    let limit = random.choice([900, 900_000]).unwrap() / step;
    let count = random.usize(2..6);
    let item = |_| {
        [
            random.i64(-limit..limit),
            random.i64(-limit..limit),
            random.i64(0..limit),
        ]
    };
    (0..count)
        .map(item)
        .map(|item| item.map(|value| value * step))
        .collect()
}

struct Case {
    dialects: [Dialect; 2],
    items: [Vec<Item>; 2],
    texts: [String; 2],
}

impl Case {
    fn new(seed: u64) -> Self {
        let random = &mut Rng::with_seed(seed);
        let first = Dialect::random(random);
        let mut second = Dialect::random(random);
        second.has_decimal_commas = first.has_decimal_commas;
        let mut items = [items(random), items(random)];
        if second.header == Header::Counter {
            items[1].iter_mut().for_each(|item| item[2] = 100);
        }
        let texts = [
            first.write(&items[0], false, random),
            second.write(&items[1], true, random),
        ];
        Self {
            dialects: [first, second],
            items,
            texts,
        }
    }

    fn read(&self, options: &TableOptions) -> Result<Loaded> {
        let [points, disks] = self.texts.clone().map(|text| Source::new("table", text));
        read_tables(&points, &disks, options)
    }

    fn is_right(&self, loaded: &Loaded) -> bool {
        let instance = &loaded.instance;
        let points = instance.points().map(|point| vec![point.x, point.y]);
        let disks = (instance.centres().zip(instance.regions()))
            .map(|([x, y], disk)| vec![x, y, disk.weight]);
        let due = |side: usize| {
            let numbers = move |item: &Item| item.map(exact)[..2 + side].to_vec();
            self.items[side].iter().map(numbers)
        };
        points.eq(due(0)) && disks.eq(due(1))
    }

    /// Whether a table has whole thousands such as `4.892` for its first coordinates, unquoted between
    /// commas, and the other groups thousands too.
    /// Kilometres with three decimals have the very same text, so only the user can tell.
    fn could_be_kilometres(&self) -> bool {
        let is_grouped = |value: &i64| value % 100 == 0 && value.abs() >= 100_000;
        let is_such = |(dialect, items): (&Dialect, &Vec<Item>)| {
            let mut first = items.iter().take(3);
            (dialect.separator == ',' && !dialect.quotes_everything)
                && (dialect.has_decimal_commas && dialect.groups_thousands)
                && first.all(|item| item[..2].iter().all(is_grouped))
        };
        self.dialects.iter().all(|dialect| dialect.groups_thousands)
            && self.dialects.iter().zip(&self.items).any(is_such)
    }

    /// Whether some of the settings that the reader offers lead to the right instance.
    fn can_be_settled(&self, options: &TableOptions, steps: usize) -> bool {
        let mut offers: Vec<(Table, Setting)> = Vec::new();
        let mut offer = |table: Option<Table>, settings: &[Setting]| {
            offers.extend(
                settings
                    .iter()
                    .map(|setting| (table.unwrap(), setting.clone())),
            );
        };
        match self.read(options) {
            Ok(loaded) if self.is_right(&loaded) => return true,
            Ok(loaded) => (loaded.remarks.iter().filter(|remark| remark.is_doubt))
                .for_each(|doubt| offer(doubt.table, &doubt.settings)),
            Err(error) => offer(error.table(), error.settings()),
        }
        steps > 0
            && offers.into_iter().any(|(table, setting)| {
                self.can_be_settled(&options.clone().set(table, setting).unwrap(), steps - 1)
            })
    }
}

fn check_dialects(seeds: std::ops::Range<u64>) {
    let options = TableOptions::disks(Problem::Cover)
        .radius(5.into())
        .unwrap();
    let (mut right, mut warned, mut refused) = (0, 0, 0);
    for seed in seeds {
        let case = Case::new(seed);
        let (said, count) = match case.read(&options) {
            Ok(loaded) if case.is_right(&loaded) => {
                right += 1;
                continue;
            }
            Ok(loaded) => {
                let doubts = loaded.remarks.iter().filter(|remark| remark.is_doubt);
                (doubts.map(ToString::to_string).collect(), &mut warned)
            }
            Err(error) => (error.to_string(), &mut refused),
        };
        *count += 1;
        let (mut options, is_excused) = (options.clone(), case.could_be_kilometres());
        if is_excused {
            options = options.decimal_mark(DecimalMark::Comma);
        }
        let causes = case.dialects.map(Dialect::causes).concat();
        let needs_names = said.contains("no header")
            || case
                .dialects
                .iter()
                .any(|one| one.header == Header::Counter);
        assert!(
            (is_excused || causes.iter().any(|cause| said.contains(cause)))
                && (needs_names || case.can_be_settled(&options, 4)),
            "seed {seed}: {said:?}\n{:?}\n{}\n---\n{}",
            case.dialects,
            case.texts[0],
            case.texts[1]
        );
    }
    assert!(
        right > warned + refused && warned > 0 && refused > 0,
        "{right} {warned} {refused}"
    );
}

#[test]
fn no_dialect_is_misread_in_silence() {
    check_dialects(0..3_000);
}

#[test]
#[ignore = "deep tier"]
fn no_dialect_of_120_000_is_misread_in_silence() {
    check_dialects(0..120_000);
}
