//! Set systems of a user's own, against all subsets and all triples.

use fastrand::Rng;

use crate::formats::{Source, read_sets};
use crate::sets::{SetSolution, SetSystem};
use crate::{Cause, Number};

fn is_pattern(system: &SetSystem, [a, b]: [usize; 2], [i, j, k]: [usize; 3]) -> bool {
    let is_alone = |demand, set, other| system.covers(demand, set) && !system.covers(demand, other);
    i < j && j < k && is_alone(i, a, b) && is_alone(j, b, a) && is_alone(k, a, b)
}

fn has_pattern(system: &SetSystem) -> bool {
    let (n, m) = (system.demand_count(), system.set_count());
    (0..m * m).any(|pair| {
        let triples = (0..n * n * n).map(|at| [at % n, at / n % n, at / n / n]);
        triples
            .into_iter()
            .any(|triple| is_pattern(system, [pair % m, pair / m], triple))
    })
}

fn weight_if_cover(system: &SetSystem, selected: &[usize]) -> Option<Number> {
    let is_covered = |demand| selected.iter().any(|&set| system.covers(demand, set));
    let weight = selected.iter().map(|&set| system.weight(set)).sum();
    (0..system.demand_count()).all(is_covered).then_some(weight)
}

/// Checks all of an answer. Returns it, and whether it is optimal.
fn checked(system: &SetSystem) -> (SetSolution, bool) {
    let (n, m) = (system.demand_count(), system.set_count());
    let subsets = (0..1 << m).map(|bits| (0..m).filter(move |set| bits >> set & 1 == 1));
    let weights = subsets.filter_map(|sets| weight_if_cover(system, &sets.collect::<Vec<_>>()));
    let optimum = weights.min();
    let solution = system.solve().unwrap();
    match solution.aba() {
        Some(aba) => assert!(is_pattern(system, aba.sets, aba.demands), "{system:?}"),
        None => assert!(!has_pattern(system), "{system:?}"),
    }
    let weight = weight_if_cover(system, solution.selected());
    assert_eq!(solution.weight(), weight.as_ref(), "{system:?}");
    assert!(solution.selected().is_sorted_by(|a, b| a < b));
    let uncovered = (0..n).filter(|&demand| (0..m).all(|set| !system.covers(demand, set)));
    assert_eq!(solution.uncovered(), uncovered.collect::<Vec<_>>());
    let is_certain = solution.aba().is_none() || optimum.is_none();
    assert_eq!(solution.is_proven(), is_certain, "{system:?}");
    assert!(weight == optimum || !is_certain, "{system:?}");
    (solution, weight == optimum)
}

#[test]
fn every_system_of_up_to_twelve_pairs() {
    for (n, m) in [(0, 2), (2, 0), (3, 4), (4, 3), (6, 2)] {
        for bits in 0..1 << (n * m) {
            let weights = (0..m).map(|set| (bits + set * set) % 4);
            let covers = |demand, set| bits >> (demand * m + set) & 1 == 1;
            checked(&SetSystem::new(n, weights, covers).unwrap());
        }
    }
}

#[test]
fn a_pattern_is_found_across_the_words_of_a_bit_set() {
    for demands in [[0, 63, 64], [63, 64, 65], [1, 127, 128], [64, 128, 199]] {
        let [i, j, k] = demands;
        let shared = (0..200).filter(|demand| !demands.contains(demand));
        let a: Vec<usize> = shared.clone().chain([i, k]).collect();
        let b: Vec<usize> = shared.chain([j]).collect();
        let system = SetSystem::from_sets(200, [1, 1], [b, a]).unwrap();
        let aba = *system.solve().unwrap().aba().unwrap();
        assert_eq!((aba.sets, aba.demands), ([1, 0], demands));
    }
}

/// Makes points on or above y = 0, by x, and shapes of three random numbers with y ≤ 0.
fn shapes(random: &mut Rng, holds: fn([i32; 2], [i32; 3]) -> bool) -> SetSystem {
    let mut points = [(); 8].map(|()| [random.i32(0..=8), random.i32(0..=3)]);
    points.sort_by_key(|&[x, _]| x);
    let shapes = [(); 8].map(|()| [random.i32(0..=8), -random.i32(0..=4), random.i32(0..=5)]);
    let weights = [(); 8].map(|()| random.i32(0..9));
    SetSystem::new(8, weights, |i, set| holds(points[i], shapes[set])).unwrap()
}

/// Makes a terrain of 16 corners. Those at `guards` are the sets, and the others the demands.
fn terrain(random: &mut Rng, guards: [i32; 8]) -> SetSystem {
    let heights = [(); 16].map(|()| random.i32(0..12));
    let y = |x: i32| heights[x as usize];
    let sees = |left: i32, right: i32| {
        let rise = y(right) - y(left);
        (left..right).all(|x| (y(x) - y(left)) * (right - left) <= rise * (x - left))
    };
    let points: Vec<i32> = (0..16).filter(|x| !guards.contains(x)).collect();
    let weights = [(); 8].map(|()| random.i32(0..9));
    let covers =
        |i: usize, set: usize| sees(points[i].min(guards[set]), points[i].max(guards[set]));
    SetSystem::new(8, weights, covers).unwrap()
}

/// Returns how many of some random systems have a pattern, and how many answers are not optimal.
fn patterns_and_misses(make: impl Fn(&mut Rng) -> SetSystem) -> [usize; 2] {
    let mut random = Rng::with_seed(1);
    let mut counts = [0; 2];
    for _ in 0..500 {
        let (solution, is_optimal) = checked(&make(&mut random));
        counts[0] += usize::from(solution.aba().is_some());
        counts[1] += usize::from(!is_optimal);
    }
    counts
}

/// These are the rows of the table in `docs/sets.md`. The strip is among the reference's tests.
#[test]
fn the_manual_says_rightly_which_problems_have_patterns() {
    type Holds = fn([i32; 2], [i32; 3]) -> bool;
    let squares: Holds = |[x, y], [cx, cy, _]| (x - cx).abs() <= 3 && (y - cy).abs() <= 3;
    let diamonds: Holds = |[x, y], [cx, cy, _]| (x - cx).abs() + (y - cy).abs() <= 6;
    let segments: Holds = |[x, _], [cx, _, reach]| (x - cx).abs() <= reach;
    let hit_segments: Holds = |[left, length], [x, ..]| (left..=left + length).contains(&x);
    for holds in [squares, diamonds, segments, hit_segments] {
        assert_eq!(patterns_and_misses(|it| shapes(it, holds)), [0, 0]);
    }
    let on_the_left = [0, 1, 2, 3, 4, 5, 6, 7];
    assert_eq!(patterns_and_misses(|it| terrain(it, on_the_left)), [0, 0]);

    // The first shape has the two low points, the second the high one, and the third all.
    type Shape = fn(i32, i32) -> bool;
    let disks: [Shape; 3] = [
        |x, y| x * x + (y + 10) * (y + 10) <= 121,
        |x, y| x * x + y * y <= 4,
        |x, y| x * x + y * y <= 9,
    ];
    let rectangles: [Shape; 3] = [
        |x, y| x.abs() <= 3 && y <= 0,
        |x, y| x.abs() <= 1 && y <= 2,
        |x, y| x.abs() <= 3 && y <= 2,
    ];
    let halfplanes: [Shape; 3] = [|_, y| y <= 0, |_, y| y >= 2, |_, y| y <= 2];
    let points = [(-3, 0), (0, 2), (3, 0)];
    for shapes in [disks, rectangles, halfplanes] {
        let covers = |i: usize, set: usize| shapes[set](points[i].0, points[i].1);
        let (_, is_optimal) = checked(&SetSystem::new(3, [3, 1, 6], covers).unwrap());
        assert!(!is_optimal);
    }
    let [_, misses] = patterns_and_misses(|it| terrain(it, [0, 2, 4, 6, 9, 11, 13, 15]));
    assert!(misses > 0);
}

#[test]
fn a_file_gives_the_same_system_however_its_lines_break() {
    let weights = ["4", "0.5", "1/3"].map(super::fixtures::number);
    let due = SetSystem::from_sets(3, weights, [vec![0], vec![0, 2], vec![2]]).unwrap();
    for text in [
        "3 3\n4 0.5 1/3\n2 1 2\n0\n2 3 2\n",
        "\u{feff} 3\r\n3 4\t5e-1\r\n\r\n1/3 2\r\n1 2 0 3 3 2 3",
    ] {
        assert_eq!(read_sets(&Source::new("file", text)), Ok(due.clone()));
    }
}

#[test]
fn a_bad_file_gets_its_line_and_its_cause() {
    for (text, line, cause) in [
        ("", 1, "ends before the number of demands"),
        ("{\"points\": []}", 1, "expected the number of demands"),
        ("1\n-1", 2, "expected the number of sets"),
        ("1 2\n5\n", 2, "ends before the weight of set 2 of 2"),
        ("1 2\n5\nfive\n1 1", 3, "the weight of set 2 of 2: `five`"),
        ("1 1\n-5\n1 1", 2, "the weight `-5` is negative"),
        ("2 1\n5\n1 1\n\n", 3, "before the count for demand 2 of 2"),
        ("1 2\n5 5\n2 1", 3, "before one of the 2 sets for demand 1"),
        (
            "1 2\n5 5\n1\n0",
            4,
            "set 0, but the sets are numbered from 1",
        ),
        (
            "1 2\n5 5\n1 3",
            3,
            "set 3, but the sets are numbered from 1 to 2",
        ),
        ("1 2\n5 5\n1 1.0", 3, "a whole number, but found `1.0`"),
        ("1 2\n5 5\n1 1\n2", 4, "goes on with `2`"),
        ("1 1 5 99999999999999999999999", 1, "over the limit"),
        ("1000000 1000000", 1, "over the limit of 10000000000 pairs"),
        ("1000000000 0", 1, "over the limit"),
    ] {
        let error = read_sets(&Source::new("file", text)).unwrap_err();
        assert_eq!((error.file(), error.line()), (Some("file"), Some(line)));
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn bad_arguments_are_refused() {
    for made in [
        SetSystem::new(1, [-1], |_, _| true),
        SetSystem::from_sets(1, [1], [[1]]),
        SetSystem::from_sets(1, [1, 1], [[0]]),
    ] {
        assert_eq!(*made.unwrap_err().reason(), Cause::InvalidValue);
    }
}
