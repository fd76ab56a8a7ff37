use diskcover::formats::{DecimalMark, Field, Loaded, Source, TableOptions, read_tables};
use diskcover::{Problem, Result};

use crate::common::number;

fn options() -> TableOptions {
    TableOptions::disks(Problem::Cover)
        .radius(5.into())
        .unwrap()
}

fn load(disks: impl Into<Vec<u8>>, options: &TableOptions) -> Result<Loaded> {
    read_tables(
        &Source::new("points.csv", "x,y\n"),
        &Source::new("disks.csv", disks),
        options,
    )
}

#[track_caller]
fn assert_clean(disks: &[u8], options: &TableOptions) -> Loaded {
    let loaded = load(disks, options)
        .unwrap_or_else(|error| panic!("{error} in {}", String::from_utf8_lossy(disks)));
    let clean = load("x,y,weight\n0.5,-1,3\n20,-2.25,1200\n", &self::options())
        .unwrap()
        .instance;
    let numbers = |instance: &diskcover::Instance| {
        instance
            .regions()
            .map(|region| (region.shape, region.weight))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        numbers(&loaded.instance),
        numbers(&clean),
        "{}",
        String::from_utf8_lossy(disks)
    );
    loaded
}

#[test]
fn tables_as_people_save_them_read_as_the_clean_one() {
    let variants = [
        "\u{FEFF}x,y,weight\r\n0.5,-1,3\r\n20,-2.25,1200",
        "x,y,weight\r0.5,-1,3\r20,-2.25,1200\r",
        "x;y;weight\n0,5;-1;3\n20;-2,250;1200\n",
        "x\ty\tweight\n5e-1\t-1.0\t+3\n20\t-9/4\t1.2E3\n",
        "  x    y   weight\n 0.5  -1  3\n20 \t-2.25 1200\n",
        "# x y weight\n0.5 -1 3\n# a remark\n20 -2.25 1200\n",
        " Cost , Northing (km) , EASTING,notes\n3, -1, 0.5,\"a, b\"\n1200, -2.25, 20,\"two\n\
         lines\"\n",
        "Sites as of 2026, draft 2\n\nx,y,weight\n0.5,-1,3\n\n,,\n20,-2.25,1200\n,,\n\n",
        "sep=;\nx;y;weight;\n0.5;-1;3;\n20;-2.25;1200;\n",
        "\"x\",\"y\",\"weight\"\n\"0,5\",\"-1\",\"3\"\n\"20\",\"-2,25\",\"1200\"\n",
        ",x,y,weight\n0,0.5,-1,3\n1,20,-2.25,1200\n",
        "x,y,radius,weight\n0.5,-1,5,3\n20,-2.25,5.0,1200\n",
        "0.5,-1,3\n20,-2.25,1200\n",
        "x,y,weight,name\n0.5,-1,3,A\n20,-2.25,1200\n",
        "0,5 -1 3\n20 -2,25 1200\n",
        "Sites\nA,0.5,-1,3\nB,20,-2.25,1200\n",
    ];
    for variant in variants {
        assert_clean(variant.as_bytes(), &options());
    }
}

#[test]
fn names_survive_each_encoding() {
    let text = "id,x,y,weight\nTrégastel,0.5,-1,3\nB,20,-2.25,1200\n";
    let wide = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{FEFF}{text}");
    for bytes in [
        wide(&marked, u16::to_le_bytes),
        wide(&marked, u16::to_be_bytes),
        wide(text, u16::to_le_bytes),
        text.chars().map(|letter| letter as u8).collect(),
    ] {
        assert_eq!(
            assert_clean(&bytes, &options()).instance.candidate_name(0),
            Some("Trégastel")
        );
    }
}

#[test]
fn flags_choose_columns_and_the_decimal_mark() {
    let chosen = options()
        .region_column(Field::X, "E")
        .region_column(Field::Y, "3")
        .region_column(Field::Weight, "population");
    assert_clean(b"population,E,N\n3,0.5,-1\n1200,20,-2.25\n", &chosen);
    assert_clean(
        b"x;y;weight\n0,5;-1;3\n20;-2,25;1.200\n",
        &options().decimal_mark(DecimalMark::Comma),
    );
    assert_clean(
        b"x;y;weight\n0.5;-1;3\n20;-2.25;1,200\n",
        &options().decimal_mark(DecimalMark::Point),
    );
    let numbered = options()
        .region_column(Field::X, "2")
        .region_column(Field::Y, "3")
        .region_column(Field::Weight, "4");
    assert_clean(b"7,0.5,-1,3\n8,20,-2.25,1200\n", &numbered);
}

#[test]
fn a_missing_weight_column_is_said_with_the_ignored_ones() {
    let Loaded {
        instance, notes, ..
    } = load("x,y,population\n0,0,500\n", &options()).unwrap();
    assert_eq!(instance.weight(0), &number("1"));
    assert!(
        notes[0].contains("every weight is 1")
            && notes[1] == "disks.csv: ignored columns: `population`",
        "{notes:?}"
    );
}

#[test]
fn what_is_ambiguous_or_wrong_names_its_line_and_cause() {
    let cases = [
        ("x;y;weight\n0;0;2\n0;0;1,234\n", 3, "ambiguous"),
        ("x,y,weight\n0,0,1,234\n", 2, "4 cells"),
        ("x;y;weight\n0,5;0;1.234\n", 2, "both points and commas"),
        ("x;y;weight\n0;0;1,234,567\n", 2, "thousands"),
        (
            "x,y,weight\r\n\r\n0,0,1\r\n0,0,\r\n",
            4,
            "column `weight`: the value is empty",
        ),
        ("x,y,weight\n0,0\n", 2, "2 cells"),
        (
            "x,y,weight\n0,NaN,1\n",
            2,
            "column `y`: `NaN` is not a number",
        ),
        ("x,y,weight\n0,0,-1\n", 2, "negative"),
        ("x,weight\n0,1\n", 1, "the column `y` is missing"),
        ("u,v,weight\n0,0,1\n", 1, "the column `x` is missing"),
        ("name,Lat,Lon\nA,50.1,1.2\n", 1, "planar"),
        ("x,y,cost,price\n0,0,1,2\n", 1, "could both be `weight`"),
        ("x,y,name\n0,0,\"open\n1,1,B\n2,2,C\n", 2, "quotation mark"),
        (
            "x,y,name\n0,0,\"open\n1,1,\"B\"\n2,2,C\n",
            2,
            "quotation mark",
        ),
        ("x,y,radius\n0,0,6\n", 2, "given twice"),
        ("1,2,3,4\n", 1, "no header"),
        (",5\n3,4\n", 1, "neither a header nor a full row"),
        (
            "name,x,y\nA,1,0\nB,2,0\nTOTAL,3,0\n\n",
            4,
            "looks like a summary",
        ),
        ("0,oops,x3\n0,0,1\n", 1, "is missing"),
        ("", 1, "empty"),
    ];
    for (text, line, cause) in cases {
        let error = load(text, &options()).expect_err(text);
        assert!(
            error
                .to_string()
                .starts_with(&format!("disks.csv, line {line}: "))
                && error.to_string().contains(cause),
            "{text}: {error}"
        );
    }
}

#[test]
fn longitude_and_latitude_chosen_by_flag_get_a_note() {
    let chosen = options()
        .region_column(Field::X, "lon")
        .region_column(Field::Y, "lat");
    assert!(load("lat,lon,weight\n50,1,1\n", &chosen).unwrap().notes[0].contains("planar"));
}
