//! Pairs of tables that were written without sight of the reader, each with its meaning.

use std::collections::BTreeMap;

use diskcover::formats::{Loaded, Source, TableOptions, read_tables};
use diskcover::{Instance, Number, Point, Problem, Region, Result};
use serde_json::Value;

use crate::common::{number, repository};

fn problem(case: &Value) -> Problem {
    match case["problem"].as_str().unwrap() {
        "hit" => Problem::Hit,
        _ => Problem::Cover,
    }
}

fn read(case: &Value) -> Result<Loaded> {
    let mut options = match case["kind"].as_str().unwrap() {
        "disks" => TableOptions::disks(problem(case)),
        _ => TableOptions::halfplanes(problem(case)),
    };
    if let Some(radius) = case["radius"].as_str() {
        options = options.radius(number(radius))?;
    }
    let [points, regions] = [0, 1].map(|at| match &case["tables"][at] {
        Value::String(text) => Source::new("table", text.as_str()),
        bytes => Source::new(
            "table",
            serde_json::from_value::<Vec<u8>>(bytes.clone()).unwrap(),
        ),
    });
    read_tables(&points, &regions, &options)
}

/// The instance that was meant, unless no direct reading is right.
fn meaning(case: &Value) -> Option<Instance> {
    let rows = |at: usize| -> Option<Vec<Vec<Number>>> {
        let row = |row: &str| row.split(' ').map(number).chain([1.into()]).collect();
        Some(case["meaning"][at].as_str()?.split("; ").map(row).collect())
    };
    let point =
        |row: Vec<Number>| Point::new(row[0].clone(), row[1].clone()).weighing(row[2].clone());
    let region = |row: Vec<Number>| {
        let [a, b, c, weight] = [0, 1, 2, 3].map(|at| row[at].clone());
        match case["kind"].as_str().unwrap() {
            "disks" => Region::disk(a, b, c).unwrap().weighing(weight),
            _ => Region::halfplane(a, b, c).weighing(weight),
        }
    };
    let (points, regions) = (rows(0)?.into_iter(), rows(1)?.into_iter());
    Some(Instance::new(problem(case), points.map(point), regions.map(region)).unwrap())
}

fn without_names(instance: &Instance) -> Instance {
    let points = instance
        .points()
        .map(|it| Point::new(it.x, it.y).weighing(it.weight));
    let regions = instance
        .regions()
        .map(|it| Region::new(it.shape).weighing(it.weight));
    Instance::new(instance.problem(), points, regions).unwrap()
}

#[test]
fn only_plain_mercator_is_misread_in_silence() {
    let mut names: BTreeMap<&str, Vec<String>> = BTreeMap::new();
    let cases = std::fs::read_to_string(repository("tests/cases/blind.jsonl")).unwrap();
    for line in cases.lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let outcome = match read(&case) {
            Err(error) => {
                assert!(error.file().is_some() && error.line().is_some(), "{error}");
                "refused"
            }
            Ok(loaded) => {
                let is_right = meaning(&case) == Some(without_names(&loaded.instance));
                match (is_right, loaded.remarks.iter().any(|it| it.is_doubt)) {
                    (true, false) => "right",
                    (true, true) => "falsely warned of",
                    (false, true) => "rightly warned of",
                    (false, false) => "silently misread",
                }
            }
        };
        names
            .entry(outcome)
            .or_default()
            .push(case["name"].to_string());
    }
    let counts = Vec::from_iter(names.iter().map(|(outcome, all)| (*outcome, all.len())));
    let due = [
        ("falsely warned of", 3),
        ("refused", 43),
        ("right", 89),
        ("rightly warned of", 78),
        ("silently misread", 1),
    ];
    assert_eq!(counts, due, "{names:?}");
    // Web Mercator of Oslo under `X,Y` has the numbers of any other projection.
    assert_eq!(names["silently misread"], ["\"b-44-small-cells\""]);
}
