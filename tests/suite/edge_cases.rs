use diskcover::{Case, Instance, Point, Problem, Region, solve};
use diskcover_tests::conformance;
use diskcover_tests::motions::Motion;
use diskcover_verify::Variant;

use crate::common::{generate, number, parse};

/// Every engine gives `weight`, also at coordinates near 10^25 and 10^-25, and slanted.
#[track_caller]
fn expect(text: &str, weight: Option<&str>) {
    for (cos, sin) in [("1", "0"), ("1e25", "0"), ("1e-25", "0"), ("-0.6", "0.8")] {
        let solutions = conformance::check(&Motion::turning(cos, sin).apply(&parse(text)));
        assert_eq!(solutions[0].weight(), weight.map(number).as_ref());
    }
}

#[test]
fn a_point_on_the_circle_is_inside_and_one_just_beyond_is_not() {
    expect("1 2 5;3 4;0 0 1;3 0 9", Some("1"));
    expect(
        "1 2 5;3 4.000000000000000000000000000001;0 0 1;3 0 9",
        Some("9"),
    );
    expect("1 1 0.5;0.3 0.4;0 0 1", Some("1"));
    expect("1 1 0;2 0;2 0 4", Some("4"));
}

#[test]
fn equal_x_duplicates_and_everything_on_the_line() {
    expect("3 3 5;0 1;0 5;0 3;0 0 7;0 -2 2;0 -4 1", Some("7"));
    expect("2 3 5;1 1;1 1;0 -1 4;0 -1 2;0 -1 3", Some("2"));
    expect("3 3 1;0 0;2 0;4 0;1 0 2;3 0 2;4 0 1", Some("3"));
}

#[test]
fn zero_weights_and_weights_that_nearly_tie() {
    expect("3 2 5;-3 0;0 4;3 0;0 -4 0;0 0 5", Some("5"));
    expect("3 2 10;-3 0;0 10;3 0;0 -4 0;0 0 0", Some("0"));
    expect(
        "1 3 5;0 1;0 -1 1.000000000000000000000000000001;1 -1 1;2 -1 \
         1.000000000000000000000000000002",
        Some("1"),
    );
    expect(
        "2 3 2;0 0;4 0;0 0 1/3;4 0 2/3;2 0 0.999999999999999999999999999999",
        Some("0.999999999999999999999999999999"),
    );
    expect(
        "3 3 1;0 0;5 0;10 0;0 0 9e18;5 0 9e18;10 0 9e18",
        Some("27e18"),
    );
}

#[test]
fn empty_lists() {
    for text in [
        "0 0 1",
        "0 1 1;0 0 5",
        "disks-hit 1 0 1;0 0 5",
        "halfplanes-hit 0 0",
        r#"{"points": [], "disks": []}"#,
    ] {
        expect(text, Some("0"));
    }
    for text in [
        "1 0 1;0 0",
        "disks-hit 0 1 1;0 0",
        "halfplanes-hit 0 2;1 0 0;-1 0 0",
        "radii-hit 0 2;0 0 1;0 0 2",
    ] {
        expect(text, None);
    }
}

#[test]
fn two_or_three_halfplanes_may_fill_the_plane() {
    expect(
        "halfplanes-cover 4 3;-9 0;9 0;0 9;0 -9;1 0 0 1;-1 0 0 1;0 1 99 3",
        Some("2"),
    );
    expect(
        "halfplanes-cover 4 4;0 0;0 -9;-9 7;9 7;0 1 1 1;2 -1 1 1;-2 -1 1 1;0 1 99 4",
        Some("3"),
    );
}

#[test]
fn collinear_points_with_parallel_and_equal_boundaries() {
    expect(
        "halfplanes-cover 4 5;0 0;1 1;2 2;3 3;1 0 1 2;2 0 2 1;-1 0 -2 2;-1 0 -3 1;1 -1 0 4",
        Some("3"),
    );
    expect(
        "halfplanes-hit 3 4;0 0 2;1 0 5;2 0 2;1 0 1;-1 0 -1;0 1 0;0 -1 0",
        Some("4"),
    );
}

#[test]
fn nested_disks_with_points_on_both_sides() {
    expect(
        "radii-cover 3 3;0 1;0 -2;3 4;0 0 1 1;0 0 2 2;0 0 5 4",
        Some("4"),
    );
    expect(
        "radii-hit 3 3;0 1 9;0 -2 2;3 4 1;0 0 1;0 0 2;0 0 5",
        Some("9"),
    );
    let both_sides = "3 2 5;-1 4;0 -4;1 4;-2 0 1;2 0 1";
    expect(both_sides, Some("1"));
    assert_eq!(
        solve(&parse("4 2 5;-1 4;-1 -4;1 4;1 -4;-2 0 1;2 0 1"))
            .unwrap()
            .case(),
        Case::CollinearDisks
    );
}

#[test]
fn one_site_far_beyond_the_floats_leaves_the_rest_right() {
    let base = generate("uniform", Variant::DISKS_COVER, 30, 1);
    let far = Region::new(diskcover::Shape::Disk {
        x: number("1e400"),
        y: 0.into(),
        radius_squared: radius_squared(&base),
    });
    let points = base.points().chain([Point::new(number("1e400"), 0)]);
    let solutions = conformance::check(
        &Instance::new(Problem::Cover, points, base.regions().chain([far])).unwrap(),
    );
    assert_eq!(
        solutions[0].weight().cloned(),
        solve(&base)
            .unwrap()
            .weight()
            .map(|weight| weight + &1.into())
    );
}

fn radius_squared(instance: &Instance) -> diskcover::Number {
    let diskcover::Shape::Disk { radius_squared, .. } = instance.region(0).shape else {
        panic!("a disk")
    };
    radius_squared
}

#[test]
fn the_sufficient_radius_is_the_least_that_makes_it_feasible() {
    let solution = solve(&parse("3 2 1;0 1;3 4;20 3;0 0 1;18 0 1")).unwrap();
    let nearest: Vec<_> = solution
        .uncovered()
        .iter()
        .map(|point| (point.index, point.nearest.clone().unwrap()))
        .collect();
    assert_eq!(nearest, [(1, (0, 25.into())), (2, (1, 13.into()))]);
    assert_eq!(solution.sufficient_radius_squared(), Some(&25.into()));
}

#[test]
fn invalid_items_are_refused() {
    let refuses = |points: Vec<Point>, regions: Vec<Region>| {
        Instance::new(Problem::Cover, points, regions)
            .unwrap_err()
            .to_string()
    };
    assert_eq!(
        refuses(vec![Point::new(0, 0).weighing(-1)], vec![]),
        "point 0: the weight `-1` is negative"
    );
    assert_eq!(
        refuses(vec![], vec![Region::halfplane(0, 0, 1)]),
        "region 0: a and b are both 0, which is no halfplane"
    );
    assert!(
        refuses(
            vec![],
            vec![Region::halfplane(1, 0, 1), Region::disk(0, 0, 1).unwrap()]
        )
        .ends_with("not both")
    );
    assert!(Region::disk(0, 0, -1).is_err());
}
