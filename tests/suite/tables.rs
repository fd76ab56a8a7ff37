use diskcover::formats::{
    DecimalMark, Field, Loaded, Remark, Setting, Source, Table, TableOptions, read_tables,
};
use diskcover::{Cause, Problem, Result};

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
fn a_missing_weight_column_is_said_and_the_reading_has_the_ignored_ones() {
    let options = options().keep_ignored_cells(true);
    let loaded = load("x,y,population\n0,0,500\n", &options).unwrap();
    assert_eq!(loaded.instance.weight(0), &number("1"));
    assert!(loaded.notes[0].contains("every weight is 1"));
    assert_eq!(
        loaded.readings[1].columns[2],
        ("population".to_owned(), None)
    );
    assert_eq!(loaded.readings[1].ignored_cells, [["500"]]);
}

#[test]
fn a_chosen_number_that_is_also_a_title_is_a_doubt() {
    let options = options().region_column(Field::Weight, "3");
    let loaded = load("x,y,2,3\n0,0,7,9\n", &options).unwrap();
    assert_eq!(loaded.instance.weight(0), &number("9"));
    assert!(loaded.remarks[0].is_doubt && loaded.notes[0].contains("not as column 3"));
}

#[test]
fn the_weight_can_be_declared_absent() {
    let options = options().region_column(Field::Weight, "none");
    let loaded = load("x,y,cost,population\n0,0,7,500\n", &options).unwrap();
    assert_eq!(loaded.instance.weight(0), &number("1"));
    assert_eq!(loaded.notes, [""; 0]);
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
            "\"id\",\"x\",\"y\",\"g\"\n\"Ash\",1.5,2,c(1.5, 2)\n",
            2,
            "5 cells",
        ),
        (
            "site;where\nA;[1.5, 2]\n",
            2,
            "(`where`) has both coordinates",
        ),
        ("geom\n\"MULTIPOINT (1 2, 3 4)\"\n", 2, "is not a point"),
        ("x;y;cost\n1;2;3 00\n", 2, "not a number"),
        ("x;y;cost\n1;2;3000 000\n", 2, "`3000 000` is not a number"),
        ("name,x,y\nA,1,2\n/*\nB,3,4\n*/\n", 3, "`/*` has 1 cells"),
        (
            "\"id\" \"x\" \"y\" \"g\"\n\"1\" 1.5 2 c(1.5, 2)\n",
            2,
            "5 cells",
        ),
        ("tag no x y z\n7 1 2 9\n", 2, "4 cells, but the table has 5"),
        ("x,y\n1,2\n-,-\n", 3, "not a number"),
        ("x,y\n1,2\n-3;4\n", 3, "`-3;4` has 1 cells"),
        ("stop_lat,stop_lon\n50.1,1.2\n", 1, "-lco GEOMETRY=AS_XY"),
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
fn an_error_names_a_cause_only_if_it_is_the_cause() {
    let point = options().decimal_mark(DecimalMark::Point);
    let comma = options().decimal_mark(DecimalMark::Comma);
    let second_line = options().set(Table::Regions, Setting::HeaderOn(2)).unwrap();
    for (text, options, cause, false_cause) in [
        (
            "x,y,cost\n1.25,2,\"4,579\"\n",
            &options(),
            "line 2: column `weight`: `4,579` seems to group",
            "`x`",
        ),
        (
            "x;y;cost\n1;2;4.579\n1,25;2;3\n",
            &options(),
            "line 2: column `weight`: `4.579` seems to group",
            "`x`",
        ),
        (
            "x,y,cost\n1,2,\"$4,579.00\"\n",
            &point,
            "it has `$`",
            "decimal mark",
        ),
        (
            "x;y;cost\n1;2;4.579,00 €\n",
            &comma,
            "it has `€`",
            "decimal mark",
        ),
        (
            "x,y,cost\n1,2,30 EUR\n",
            &options(),
            "it has `EUR`",
            "thousands",
        ),
        (
            "x;y;cost\n1;2;n.a.\n",
            &comma,
            "`n.a.` is not a number",
            "decimal mark",
        ),
        (
            "name,cost\nMast 1,4579\n",
            &options(),
            "`x` is missing, and so is `y`",
            "one cell",
        ),
        (
            "name;cost\nMast;4 579,5\n",
            &options(),
            "`x` is missing",
            "one cell",
        ),
        (
            "name,cost\nRoute 66 exit 12,4579\n",
            &options(),
            "`x` is missing",
            "one cell",
        ),
        (
            "Name,Place,,Cost\n,X,Y,\nA,1,2,3\n",
            &second_line,
            "the header has no title there",
            "quotation",
        ),
        (
            "name,x,y,cost\nParis, TX,0,0,2\nB,1,0,5\n",
            &options(),
            "line 2: `Paris, TX,0,0,2` has 5 cells",
            "line 3",
        ),
        (
            "x,y\nm,m\n1,2\n",
            &options(),
            "a part of the header",
            "decimal mark",
        ),
        (
            "x,y,\n1,2,3\n",
            &options(),
            "the header has no title there",
            "quotation",
        ),
    ] {
        let error = load(text, options).expect_err(text).to_string();
        assert!(
            error.contains(cause) && !error.contains(false_cause),
            "{error}"
        );
    }
    for (text, mark) in [
        ("x,y,cost\n1.25,2,\"4,579\"\n", DecimalMark::Point),
        ("x;y;cost\n1;2;1.234.567\n", DecimalMark::Comma),
    ] {
        let error = load(text, &options()).unwrap_err();
        assert_eq!(error.settings(), [Setting::DecimalMark(mark)]);
    }
}

#[test]
fn a_row_deep_in_a_table_is_found_again_among_comments_and_quoted_lines() {
    let mut text = "name,x,y,weight,note\n".to_owned();
    for row in 0..100 {
        text += &format!("# {row}\nP{row},{},7,1,\"a\nb{row}\"\n\n", row * row);
    }
    text += "† Old,3,4,1,last\n";
    let loaded = load(text, &options().keep_ignored_cells(true)).unwrap();
    assert_eq!(
        loaded.notes,
        ["disks.csv, line 402: `† Old,3,4,1,last` is read as data, but may be commented out"]
    );
    let cells = &loaded.readings[1].ignored_cells;
    assert_eq!((cells.len(), &cells[64][0][..]), (101, "a\nb64"));
}

#[test]
fn a_declared_encoding_gives_the_names() {
    let with = |label: &str| options().set(Table::Regions, Setting::Encoding(label.to_owned()));
    let name = |bytes: &[u8], label| -> Result<(String, String)> {
        let loaded = load([b"x,y,weight,name\n0,0,1,", bytes].concat(), &with(label)?)?;
        Ok((
            loaded.instance.candidate_name(0).unwrap().to_owned(),
            loaded.notes.concat(),
        ))
    };
    let right = |text: &str| Result::Ok((text.to_owned(), String::new()));
    assert_eq!(name(b"\xCE\xEC\xF1\xEA", "Windows-1251"), right("Омск"));
    // The second byte of this character is that of a bar.
    assert_eq!(name(b"\x83\x7C", "shift_jis"), right("ポ"));
    assert!(
        name("Омск".as_bytes(), "cp1251")
            .unwrap()
            .1
            .contains("looks like UTF-8")
    );
    let error = name(b"\xCE\xEC", "utf-8").unwrap_err();
    assert_eq!((error.reason(), error.line()), (&Cause::NotText, Some(2)));
    assert_eq!(*with("klingon").unwrap_err().reason(), Cause::InvalidValue);

    let marked = load("\u{FEFF}name,x,y\nОмск,0,0\n", &with("gbk").unwrap()).unwrap();
    assert_eq!(marked.instance.candidate_name(0), Some("Омск"));
}

#[test]
fn longitude_and_latitude_chosen_by_flag_get_a_note() {
    let chosen = options()
        .region_column(Field::X, "lon")
        .region_column(Field::Y, "lat");
    assert!(load("lat,lon,weight\n50,1,1\n", &chosen).unwrap().notes[0].contains("planar"));
}

#[test]
fn tables_from_other_programs_read_as_the_clean_one_with_no_doubt() {
    for variant in [
        "# y x weight\n-1,0.5,3\n-2.25,20,1200\n",
        "#,x,y,weight\n1,0.5,-1,3\n2,20,-2.25,1200\n",
        "# 5\" of rain,\"or more\nx,y,weight\n0.5,-1,3\n20,-2.25,1200\n",
        "name,x,y,weight\n#1,0.5,-1,3\n# off,1,1,1\n#2,20,-2.25,1200\n",
        "x y weight\nDover 0.5 -1 3\nHythe 20 -2.25 1200\n",
        "WKT,weight\n\"POINT Z (0.5 -1 7)\",3\n\"point(20 -2.25)\",1200\n",
        "SRID=27700;POINT(0.5 -1)\t3\nSRID=27700;POINT(20 -2.25)\t1200\n",
        "x,y,geom,weight\n0.5,-1,POINT (0.50 -1),3\n20,-2.25,POINT (20 -2.25),1200\n",
        "% y x weight\n-1 0.5 3\n-2.25 20 1200\n",
        "x and y of sites\n# x y z weight id\n0.5 -1 9 3 A\n20 -2.25 9 1200 B\n",
        "# Y\tX\tweight\n-1\t0.5\t3\n-2.25\t20\t1200\n",
        "```\nx,y,weight\n0.5,-1,3\n20,-2.25,1200\n```\n",
        "# x;y;w\nNote,,\n# y x w\n-1;0.5;3\n-2.25;20;1200\n",
        "x (m) y (m) weight\n0.5 -1 3\n20 -2.25 1200\n",
        "x (metres),y (m),r (in m),cost (EUR)\n0.5,-1,5,3\n20,-2.25,5,1200\n",
        "name,x,y,weight,kind\nMean,0.5,-1,3,total\nSum,20,-2.25,1200,average\n",
        "x;y;weight;log\n0.5;-1;3;\"seen; 3; 4\nand; 5; 6\"\n20;-2.25;1200;\n",
        "wkt;weight\nMultiPoint Z (0.5 -1 9);3\nMULTIPOINT ((20 -2.25));1'200\n",
        "x\ty\tweight\n0,5\t-1\t3\n20\t-2,25\t1\u{202f}200\n",
        "| x | y | weight |\n|--:|--:|---:|\n| 0.5 | -1 | 3 |\n| 20 | -2.25 | 1200 |\n",
        "x,y,weight\n0.5,-1,3\n// to be checked\n20,-2.25,1200\n(2 Zeilen)\n",
        "Name,Location,,Cost\n,X,Y,\nA,0.5,-1,3\nB,20,-2.25,1200\n",
        "Name,Cost,Location,\n,,X,Y\nA,3,0.5,-1\nB,1200,20,-2.25\n",
        "Draft 2 of the list of sites, as of 3 May\nx,y,weight\n0.5,-1,3\n20,-2.25,1200\n",
    ] {
        let loaded = assert_clean(variant.as_bytes(), &options());
        assert!(
            !loaded.remarks.iter().any(|remark| remark.is_doubt),
            "{:?}",
            loaded.notes
        );
    }
    let numbered = options()
        .region_column(Field::X, "2")
        .region_column(Field::Y, "3");
    let wordy = b"# a x y w b c\n\"Long Lat\" 0.5 -1 3 up on\nB 20 -2.25 1200 up on\n";
    let all = numbered.clone().region_column(Field::Weight, "4");
    assert_clean(wordy, &all);
    assert_clean(
        b"East,0.5,-1,3\nB,20,-2.25,1200\n",
        &numbered.region_column(Field::Weight, "4"),
    );
}

#[test]
fn a_second_reading_that_fits_is_a_doubt() {
    for (text, doubt) in [
        ("x,y,weight,cost\n0,0,1,2\n", "could both be `weight`"),
        ("X,easting,northing\n1,5,7\n", "(`easting`) and 1 (`X`)"),
        ("X,u,v,y\n1,5,7,2\n", "do not look like a pair"),
        ("x,y,geometry\n1,2,POINT (3 4)\n", "holds other points"),
        ("# x and y\n7 4 3\n", "mere comment"),
        ("NA,7,4\n5,3,9\n", "may be a bad number"),
        (
            "7,4,1\n5,3,2\n",
            "column 3 is read as weight, but counts the rows",
        ),
        ("2 2\n7 4\n5 3\n", "may count the rows"),
        ("7 1\n7,4\n5,3\n", "`7 1` is skipped as a title"),
        ("bbox,0,0,9,9\nx,y\n7,4\n", "is skipped as a title"),
        ("name,x,y\n#A,7,4\nB,5,3\n", "may be commented out"),
        ("name,x,y\n\"A,7,4\nB\",5,3\n", "each line may be a row"),
        ("x y weight id\n7 4 1 11\n5 3 12\n", "may lack a number"),
        (
            "county,x,y\nKent,7,4\nDevon,2,1\nTOTAL,9,5\n",
            "it has the sums",
        ),
        ("x,y\n7,4\n2,1\n1,1\n10,6\n3,3\n", "it has the sums"),
        (
            "id,x,y\nA,1,4\nB,2,1\nC,2,3\nSnitt,1.67,2.7\n",
            "it has the means",
        ),
        ("id,x,y\nAlle,2,3\nA,1,4\nB,3,2\n", "it has the means"),
        (
            "id,x,y\nA,7,1\nB,2,4\nn,2,2\nlowest,2,1\n",
            "it has the minima",
        ),
        (
            "id,x,y,cost\nA,7,1,3\nB,2,4,8\n,0,0,11\n",
            "it has the total weight",
        ),
        (
            "      x     y  plot size\n0  12.5  -3.5         40\n",
            "a title of two words",
        ),
        ("\"id\" \"x\" \"y\"\n\"Ash\" 7 1 2\n", "read as a row name"),
        (
            "x [chains],y [chains],r [links]\n7,4,5\n",
            "the units differ",
        ),
        ("x (m),y (furlong)\n7,4\n", "the units differ"),
        ("x,y,Radius [squared]\n7,4,5\n", "is read as the radius"),
        ("x (m),y (m),r (diameter in m)\n7,4,5\n", "the units differ"),
        (
            "# x and y in m, radius in feet\nx,y\n7,4\n",
            "the units differ",
        ),
        ("geom\nSRID=4258;POINT(1 50)\n", "longitude and latitude"),
        ("x,y,crs\n1,50,EPSG:4269\n", "longitude and latitude"),
        (
            "X,Y,lng,lat\n10.7,59.9,10.7,59.9\n",
            "longitude and latitude",
        ),
        ("geom\nSRID=3857;POINT(1191118 8380837)\n", "Mercator"),
        ("x,y,laenge\n-333958.47,7000000,-3\n", "Mercator"),
        ("name,x,y\n%Old,7,4\nB,5,3\n", "may be commented out"),
        ("x,y,w,rent\n7,4,1,9\n", "could both be `weight`"),
        ("x,y,BuildCost\n7,4,9\n", "could be the weight"),
        ("x,y,Kosten\n7,4,$30\n5,3,$12\n", "could be the weight"),
        ("x,y,weight (kg),fee\n7,4,1,9\n", "could both be `weight`"),
        ("x,y,weight,totalcost\n7,4,1,9\n", "could both be `weight`"),
        ("# y x unit cost\n7 4 3\n", "in another order"),
        ("site no x y name\n7 1.5 2.5 12\n", "may lack a number"),
        ("id,x,y,note\nA,1,2,\nRoad,14,7,4,\n", "a cell too many"),
        (
            "id,x,y,floor\nA,1,2,3\nMill Lane, 9,7,4\n",
            "after one comma alone",
        ),
        (
            "name    x    y    land use\nSite 1  2.5  3.5  park\n",
            "a title of two words",
        ),
        ("name,x,y\nB,5,3\n† Old,7,4\n", "may be commented out"),
        ("id,x,y\n1,5,3\n--2,7,4\n", "may be commented out"),
        ("x,y\n2.5,1\n7,5\n1,4\n3.5,3.3333333\n", "it has the means"),
        (
            "id,x,y\nA,1,9\nB,7,2\n,4,5.5\nC,3,1\nD,8,8\nE,2,6\n",
            "it has the means",
        ),
        ("X,x,y\n1,7,4\n", "could both be `x`"),
        (
            "id,x,y\nA,1,9\nB,7,2\nC,5,1\ncount,3,3\n",
            "it has the counts",
        ),
        (
            "id,x,y\nA,10.3,90.1\nB,70.3,20.4\nSom,80.7,110.4\n",
            "it has the sums",
        ),
        (
            "x (mi),y (mi),r (nautical miles)\n7,4,5\n",
            "the units differ",
        ),
        ("x (m),y (m),r,in\n7,4,5,km\n", "the units differ"),
        (
            "x,y,cost,Currency\n7,4,5,SEK\n2,1,3,NOK\n",
            "`Currency` differs",
        ),
        (
            "x,y,cost,zone\n700000,4,5,17\n300000,1,3,18\n",
            "`zone` differs",
        ),
        ("x,y,mast_x\n7,4,6\n7,4,9\n", "another column may be x"),
        ("x,y\n510,420\n530,400\n-9999,-9999\n", "a missing one"),
        ("x,y\n0,0\n51000,42000\n53000,40000\n", "a missing one"),
        (
            "x,y,cost,note\n7,4,9,\n2,1,0,to be priced\n",
            "weight may be unknown",
        ),
        ("x,y\n4.51E+05,5400123\n", "lost its last digits"),
        (
            "id,x,y,note\nRoad,14,7,4,\nLane,9,2,1,\n",
            "a cell too many",
        ),
        ("# polar\n7 0.4\n", "polar coordinates"),
        ("x (°E),y (°N)\n1,50\n", "longitude and latitude"),
        ("# EPSG:3857\nx,y\n7,4\n", "Mercator"),
        ("x,y\n-8238310.2,4970071.6\n", "Mercator"),
        ("x;y;cost\n7;4;1.200\n", "may group thousands"),
        ("x,y\n1,7,4\n2,5,3\n", "read as a row name"),
        ("7;4;5;6;Road 5 7\n", "splits them into numbers too"),
        ("geom\nSRID=4326;POINT(1 50)\n", "planar"),
        ("x (deg),y (deg)\n1,50\n", "planar"),
        (
            "EDGE_WEIGHT_TYPE: MAN_2D\nNODE_COORD_SECTION\n1 7 4\n",
            "Euclidean",
        ),
    ] {
        let loaded = load(text, &options()).unwrap_or_else(|error| panic!("{text}: {error}"));
        let says_it = |remark: &Remark| remark.is_doubt && remark.text.contains(doubt);
        assert!(
            loaded.remarks.iter().any(says_it),
            "{text}: {:?}",
            loaded.notes
        );
    }
}

#[test]
fn what_only_looks_suspicious_is_no_doubt() {
    for text in [
        // A grid ends in its extremes, and a row of sites may end in its middle.
        "id,x,y\nP1,0,0\nP2,0,1\nP3,1,0\nP4,1,1\n",
        "x,y\n0,-1\n4,-1\n2,-1\n",
        "x,y\n0,0\n1,1\n2,2\n3,3\n",
        "id,x,y\nAsh,1,9\nElm,7,2\nOak,3,1\nYew,3,2\n",
        "id,x,y\nA,0,0\nB,4,0\nC,0,4\nD,4,4\n",
        "x (km);y (km)\n512.250;97.125\n",
        "fid,site_id,x,y,z\n4,17,7,4,90\n9,12,5,3,70\n",
        "x,y,cost,height,zone,currency\n7,4,5,30,1,EUR\n2,1,3,25,2,EUR\n",
        "x (US ft),y (US ft),r (US ft)\n7,4,5\n",
        "x (EPSG:2264),y (EPSG:2264)\n15238310.2,970071.6\n",
        "x,y\n0,0\n5100,4200\n-5300,400\n",
        "east,north\n512.250,97.125\n513.000,98.500\n514.750,96.375\n",
        "x,y,lon,lat\n595000,6643000,10.7,59.9\n",
        "name,x,y\n's-Hertogenbosch,7,4\nBreda,5,3\n",
        "FIXED_EDGES_SECTION\n1 2\n-1\nNODE_COORD_SECTION\n1 7 4\n2 5 3\nEOF\n",
    ] {
        let loaded = load(text, &options()).unwrap_or_else(|error| panic!("{text}: {error}"));
        let has_doubt = loaded.remarks.iter().any(|remark| remark.is_doubt);
        assert!(!has_doubt, "{text}: {:?}", loaded.notes);
    }
}

#[test]
fn degrees_and_senses_that_no_title_states_are_doubts() {
    let doubts = |points: &str, regions: &str, options: &TableOptions| {
        let [points, regions] = [points, regions].map(|text| Source::new("table", text));
        let mut remarks = read_tables(&points, &regions, options).unwrap().remarks;
        remarks.retain(|remark| remark.is_doubt);
        Vec::from_iter(remarks.iter().map(|remark| remark.text.clone())).concat()
    };
    let small = TableOptions::disks(Problem::Cover)
        .radius(number("0.01"))
        .unwrap();
    assert!(doubts("x,y\n11.27,46.06\n", "x,y\n11.34,46.01\n", &small).contains("fit degrees"));
    assert_eq!(
        doubts("x,y\n11.27,0.06\n", "x,y\n11.34,-0.01\n", &small),
        ""
    );

    let with_system = |code: u32, x: f64| format!("geom\nSRID={code};POINT({x} -33.87)\n");
    let (west, east) = (with_system(7844, 131.2), with_system(7844, 151.2));
    assert!(doubts(&west, &east, &small).contains("fit degrees"));
    assert!(doubts(&west, &with_system(7855, 131.2), &small).contains("the disks in 7855"));
    assert!(doubts("x,y\n900,100\n", "x,y\n101,902\n", &options()).contains("no disk comes near"));

    let sense = |text| doubts("x,y\n", text, &TableOptions::halfplanes(Problem::Cover));
    assert!(sense("a,b,c,op\n0,1,5,le\n0,1,4,ge\n").contains("(`op`)"));
    assert!(sense("# a x + b y ≥ c\na,b,c\n0,1,5\n").contains("sense"));
    assert!(sense("# a x + b y + c <= 0\na,b,c\n0,1,5\n").contains("sense"));
    assert!(sense("a,b,c,sign\n0,1,5,1\n0,1,4,-1\n").contains("(`sign`)"));
    assert_eq!(sense("# a x + b y <= c\na,b,c\n0,1,5\n"), "");
    assert_eq!(
        sense("a,b,c,by\n0,1,5,Al\n0,1,4,Bo\n1,1,9,Cy\n1,0,2,Di\n"),
        ""
    );
    assert_eq!(sense("a,b,op,c\n0,1,<=,5\n0,1,≤,4\n"), "");
}

#[test]
fn errors_have_causes_that_can_be_matched() {
    for (text, cause) in [
        ("x,y\n#N/A,4\n", Cause::NotANumber),
        ("7,4\nx,y\n5,3\n", Cause::Ambiguous),
        ("x (km),y (m)\n7,4\n", Cause::UnitsDiffer),
        ("x_km,y_km,radius_m\n7,4,5\n", Cause::UnitsDiffer),
        (
            "geom\nSRID=1;POINT(1 5)\nSRID=2;POINT(1 5)\n",
            Cause::UnitsDiffer,
        ),
        ("geom\nPOINT EMPTY\n", Cause::Malformed),
        (
            "DIMENSION: 2\nNODE_COORD_SECTION\n1 7 4\nEOF\n",
            Cause::Malformed,
        ),
        (
            "EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 7 4\n",
            Cause::Geographic,
        ),
        ("x,y,weight\n0,0,-1\n", Cause::InvalidValue),
        ("x,y\n1e99999,0\n", Cause::OverLimit),
        ("x,y\n\0", Cause::NotText),
    ] {
        let error = load(text, &options()).expect_err(text);
        assert_eq!(*error.reason(), cause, "{text}: {error}");
        assert!(!error.to_string().contains("--"), "{error}");
    }
    let absent = Source::open("no such file").unwrap_err();
    let source = std::error::Error::source(&absent).unwrap();
    assert_eq!(
        source.downcast_ref::<std::io::Error>().unwrap().kind(),
        std::io::ErrorKind::NotFound
    );
}
