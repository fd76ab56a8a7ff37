//! No input makes a reader panic, and what a reader accepts survives writing and reading back.

use super::Reached;
use diskcover::formats::{
    DecimalMark, Field, Setting, Source, Table, TableOptions, read, read_sets, read_tables,
    to_json, to_text,
};
use diskcover::{ErrorKind, Instance, Number, Problem};
use diskcover_verify::Answer;

pub(super) fn check(bytes: &[u8], reached: &mut Reached) {
    let whole = Source::new("input", bytes);
    // A form feed divides the input into two tables.
    let (points, regions) = bytes.split_at(
        bytes
            .iter()
            .position(|&byte| byte == 12)
            .unwrap_or(bytes.len()),
    );
    let (points, regions) = (
        Source::new("input", points),
        Source::new("input", regions.get(1..).unwrap_or(points)),
    );
    let shared = TableOptions::disks(Problem::Cover)
        .radius(5.into())
        .expect("a positive radius");
    let set = |points: Setting, regions: Setting| {
        let options = shared.clone().set(Table::Points, points);
        (options.and_then(|options| options.set(Table::Regions, regions))).expect("valid settings")
    };
    let tables = [
        shared
            .clone()
            .decimal_mark(DecimalMark::Comma)
            .point_column(Field::X, "2")
            .point_column(Field::Y, "y"),
        set(Setting::HeaderOn(2), Setting::NoHeader),
        set(Setting::Quotes(false), Setting::Comments(true)),
        shared.clone(),
        TableOptions::disks(Problem::Hit),
        TableOptions::halfplanes(Problem::Cover).decimal_mark(DecimalMark::Point),
    ];
    for loaded in tables
        .iter()
        .map(|options| read_tables(&points, &regions, options))
        .chain([read(&whole)])
    {
        match loaded {
            Ok(loaded) => {
                check_round_trip(&loaded.instance);
                reached.push("instance");
            }
            Err(error) => {
                assert!(
                    error.kind() == ErrorKind::Input && error.file() == Some("input"),
                    "{error}"
                );
                reached.push("error");
            }
        }
    }
    match read_sets(&whole) {
        Ok(system) => {
            system.solve().expect("an answer that passes its check");
            reached.push("set system");
        }
        Err(error) => assert_eq!(
            (error.kind(), error.file()),
            (ErrorKind::Input, Some("input"))
        ),
    }
    let Ok(text) = whole.text() else { return };
    if text.trim_start().starts_with('{') && read(&whole).is_ok() {
        serde_json::from_str::<&serde_json::value::RawValue>(text.trim_start())
            .expect("valid JSON");
    }
    if let Ok(number) = text.parse::<Number>() {
        assert_eq!(number.to_string().parse(), Ok(number));
    }
    if let Ok(answer) = Answer::parse(&text) {
        assert_eq!(
            Answer::parse(&serde_json::Value::from(answer.to_json()).to_string()).ok(),
            Some(answer)
        );
        reached.push("answer");
    }
}

fn check_round_trip(instance: &Instance) {
    let reread = |text: String| {
        read(&Source::new("written", text))
            .expect("a readable file")
            .instance
    };
    let layout = instance.region_kind();
    assert_eq!(
        reread(to_json(instance, layout).expect("its own layout")),
        *instance
    );
    if let Ok(text) = to_text(instance, layout) {
        let copy = reread(text);
        assert!(
            copy.regions()
                .map(|region| region.shape)
                .eq(instance.regions().map(|region| region.shape))
        );
        assert!(
            copy.points()
                .map(|point| (point.x, point.y))
                .eq(instance.points().map(|point| (point.x, point.y)))
        );
        assert!(
            (0..instance.candidate_count())
                .all(|index| copy.weight(index) == instance.weight(index))
        );
    }
}
