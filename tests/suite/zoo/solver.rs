//! Algorithm 1 in machine integers, with a switch for each plausible bug.

use diskcover::{Instance, Number, Shape};
use diskcover_verify::Answer;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bug {
    None,
    OpenDisks,
    DoubleDistances,
    Epsilon,
    WrappingSquares,
    Unsorted,
    FloatSortKey,
    DropsEqualX,
    KeepsFirstDuplicate,
    KeepsCheapestPerX,
    SkipsPointsOnLine,
    SkipsCentresOnLine,
    SkipsZeroWeights,
    OnlyFirstRun,
    WholeSpan,
    Greedy,
    WrappingSums,
    FloatSums,
    SmallInfinity,
    SkipsUncovered,
    EmptyIsInfeasible,
    RepeatsInSelection,
    SortedIndices,
    FixedArrays,
}

/// Each bug, with the flag of the test vectors that must find it.
pub const BUGS: [(Bug, Option<&str>); 23] = [
    (Bug::OpenDisks, Some("open-regions")),
    (Bug::DoubleDistances, Some("float-rounding")),
    (Bug::Epsilon, Some("epsilon")),
    (Bug::WrappingSquares, Some("32-bit-squares")),
    (Bug::Unsorted, Some("unsorted-input")),
    (Bug::FloatSortKey, Some("float-sorting")),
    (Bug::DropsEqualX, Some("equal-x")),
    (Bug::KeepsFirstDuplicate, Some("duplicates")),
    (Bug::KeepsCheapestPerX, Some("false-dominance")),
    (Bug::SkipsPointsOnLine, Some("items-on-the-line")),
    (Bug::SkipsCentresOnLine, Some("items-on-the-line")),
    (Bug::SkipsZeroWeights, Some("zero-weights")),
    (Bug::OnlyFirstRun, Some("one-run-per-region")),
    (Bug::WholeSpan, Some("span-taken-as-covered")),
    (Bug::Greedy, Some("greedy")),
    (Bug::WrappingSums, Some("32-bit-sums")),
    (Bug::FloatSums, Some("float-weights")),
    (Bug::SmallInfinity, Some("small-infinity")),
    (Bug::SkipsUncovered, Some("infeasibility")),
    (Bug::EmptyIsInfeasible, Some("empty-input")),
    (Bug::RepeatsInSelection, None),
    (Bug::SortedIndices, None),
    (Bug::FixedArrays, None),
];

#[derive(Clone, Copy)]
struct Disk {
    centre: [i64; 2],
    radius_squared: i64,
    weight: i64,
    index: usize,
}

fn integer(number: &Number) -> i64 {
    number.to_rational().numer().to_i64().unwrap()
}

fn covers(bug: Bug, disk: &Disk, [x, y]: [i64; 2]) -> bool {
    let (dx, dy, square) = (x - disk.centre[0], y - disk.centre[1], disk.radius_squared);
    match bug {
        Bug::OpenDisks => dx * dx + dy * dy < square,
        Bug::DoubleDistances => (dx as f64).powi(2) + (dy as f64).powi(2) <= square as f64,
        Bug::Epsilon => ((dx * dx + dy * dy) as f64).sqrt() <= (square as f64).sqrt() + 1e-7,
        Bug::WrappingSquares => (dx * dx + dy * dy) as i32 <= square as i32,
        _ => dx * dx + dy * dy <= square,
    }
}

fn read(bug: Bug, instance: &Instance) -> (Vec<[i64; 2]>, Vec<Disk>) {
    let mut points: Vec<[i64; 2]> = instance
        .points()
        .map(|point| [integer(&point.x), integer(&point.y)])
        .collect();
    let disk = |(index, region): (usize, diskcover::Region)| {
        let Shape::Disk {
            x,
            y,
            radius_squared,
        } = &region.shape
        else {
            panic!("a disk")
        };
        Disk {
            centre: [integer(x), integer(y)],
            radius_squared: integer(radius_squared),
            weight: integer(&region.weight),
            index,
        }
    };
    let mut disks: Vec<Disk> = instance.regions().enumerate().map(disk).collect();
    match bug {
        Bug::Unsorted => {}
        Bug::FloatSortKey => points.sort_by(|a, b| (a[0] as f32).total_cmp(&(b[0] as f32))),
        _ => points.sort_by_key(|point| point[0]),
    }
    disks.sort_by_key(|disk| {
        (
            disk.centre[0],
            if bug == Bug::KeepsCheapestPerX {
                disk.weight
            } else {
                disk.centre[1]
            },
        )
    });
    match bug {
        Bug::DropsEqualX => points.dedup_by_key(|point| point[0]),
        Bug::KeepsFirstDuplicate => disks.dedup_by_key(|disk| disk.centre),
        Bug::KeepsCheapestPerX => disks.dedup_by_key(|disk| disk.centre[0]),
        Bug::SkipsPointsOnLine => points.retain(|point| point[1] > 0),
        Bug::SkipsCentresOnLine => disks.retain(|disk| disk.centre[1] < 0),
        Bug::SkipsZeroWeights => disks.retain(|disk| disk.weight > 0),
        Bug::SkipsUncovered => {
            points.retain(|&point| disks.iter().any(|disk| covers(bug, disk, point)))
        }
        Bug::SortedIndices => disks
            .iter_mut()
            .enumerate()
            .for_each(|(index, disk)| disk.index = index),
        Bug::FixedArrays => points.truncate(1_000),
        _ => {}
    }
    (points, disks)
}

fn incidences(bug: Bug, disk: &Disk, points: &[[i64; 2]]) -> Vec<bool> {
    let mut row: Vec<bool> = points
        .iter()
        .map(|&point| covers(bug, disk, point))
        .collect();
    if let (Some(first), Some(last)) = (
        row.iter().position(|&hit| hit),
        row.iter().rposition(|&hit| hit),
    ) {
        let gap = (first..last).find(|&i| !row[i]).unwrap_or(row.len());
        match bug {
            Bug::OnlyFirstRun => row[gap..].fill(false),
            Bug::WholeSpan => row[first..last].fill(true),
            _ => {}
        }
    }
    row
}

fn greedy(disks: &[Disk], rows: &[Vec<bool>], mut open: Vec<usize>) -> Option<Answer> {
    let gain = |row: &Vec<bool>| open.iter().filter(|&&i| row[i]).count() as i64;
    let mut gains: Vec<i64> = rows.iter().map(gain).collect();
    let mut total = 0;
    while !open.is_empty() {
        let best = (0..disks.len())
            .filter(|&disk| gains[disk] > 0)
            .min_by(|&a, &b| (disks[a].weight * gains[b]).cmp(&(disks[b].weight * gains[a])))?;
        total += disks[best].weight;
        for &i in open.iter().filter(|&&i| rows[best][i]) {
            for (gain, row) in gains.iter_mut().zip(rows) {
                *gain -= i64::from(row[i]);
            }
        }
        open.retain(|&i| !rows[best][i]);
    }
    Some(Answer::optimal(total.into()))
}

/// `None` is infeasible.
pub fn solve(bug: Bug, instance: &Instance) -> Option<Answer> {
    let (points, disks) = read(bug, instance);
    let rows: Vec<Vec<bool>> = disks
        .iter()
        .map(|disk| incidences(bug, disk, &points))
        .collect();
    if bug == Bug::Greedy {
        return greedy(&disks, &rows, (0..points.len()).collect());
    }
    let add = |a: i64, b: i64| match bug {
        Bug::WrappingSums => i64::from((a + b) as i32),
        Bug::FloatSums => (a as f32 + b as f32) as i64,
        _ => a + b,
    };
    let (mut cost, mut chosen): (Vec<i64>, Vec<usize>) =
        (disks.iter().map(|disk| disk.weight).collect(), Vec::new());
    let mut delta = (bug != Bug::EmptyIsInfeasible).then_some(0);
    for i in 0..points.len() {
        let column: Vec<bool> = rows.iter().map(|row| row[i]).collect();
        let best = (0..disks.len())
            .filter(|&j| column[j])
            .min_by_key(|&j| cost[j])?;
        let least =
            Some(cost[best]).filter(|&least| bug != Bug::SmallInfinity || least < 0x3f3f_3f3f)?;
        (0..disks.len())
            .filter(|&j| !column[j])
            .for_each(|j| cost[j] = add(disks[j].weight, least));
        chosen.push(best);
        delta = Some(least);
    }
    let answer = Answer::optimal(delta?.into());
    if !matches!(
        bug,
        Bug::None | Bug::RepeatsInSelection | Bug::SortedIndices
    ) {
        return Some(answer);
    }
    let mut selected: Vec<usize> = Vec::new();
    for i in (0..points.len()).rev() {
        if selected.last().is_none_or(|&j| !rows[j][i]) {
            selected.push(chosen[i]);
        }
    }
    if bug != Bug::RepeatsInSelection {
        selected.sort_unstable();
        selected.dedup();
    }
    Some(answer.selecting(selected.into_iter().map(|j| disks[j].index).collect()))
}
