//! The *pair loop*, which the tuned pair algorithm is timed against: the whole table of pairs in
//! 64-bit integers, in the widest vector instructions that the machine has. It keeps only the disks
//! within a radius in x, and finds no selection.

use std::collections::VecDeque;
use std::ops::Range;

/// This stands for ∞. The sum of three of these still fits.
const NEVER: i64 = i64::MAX / 4;

/// A strip around the x-axis has points as x and y, and disks as x, y and weight.
pub struct PlainStrip {
    pub points: Vec<[i64; 2]>,
    pub disks: Vec<[i64; 3]>,
    pub radius: i64,
}

/// A row has the costs of one upper disk with each lower disk in a window.
struct Row {
    disk: [i64; 3],
    costs: Vec<i64>,
    least: i64,
}

/// The columns are the lower disks. Each vector has one entry for each column in the window.
#[derive(Default)]
struct Columns {
    weights: Vec<i64>,
    least: Vec<i64>,
    /// This is what each column offers a row: its least cost, or its weight after the optimum.
    offers: Vec<i64>,
    /// This is 0 for a column that covers the point, and ∞ otherwise.
    floors: Vec<i64>,
}

impl PlainStrip {
    pub fn optimum(&self) -> i64 {
        let mut points = self.points.clone();
        points.sort_unstable();
        let mut disks = self.disks.clone();
        disks.sort_unstable();
        let (upper, lower): (Vec<[i64; 3]>, Vec<[i64; 3]>) =
            disks.iter().partition(|disk| disk[1] > 0);

        // Row 0 and column 0 are free disks that cover nothing.
        let none = [0, 3 * self.radius, 0];
        let mut rows = VecDeque::from([Row::new(none, 1)]);
        let mut columns = Columns::default();
        columns.push(0);
        let (mut row_window, mut column_window, mut delta) = (0..0, 0..0, 0);
        for point in points {
            let (left, entered) = self.slide(&mut column_window, &lower, point[0]);
            for disk in &lower[entered] {
                columns.push(disk[2]);
            }
            columns.weights.drain(1..=left);
            columns.least.drain(1..=left);
            for row in &mut rows {
                row.costs.resize(columns.weights.len() + left, NEVER);
                row.costs.drain(1..=left);
            }
            let (left, entered) = self.slide(&mut row_window, &upper, point[0]);
            rows.extend(
                upper[entered]
                    .iter()
                    .map(|&disk| Row::new(disk, columns.weights.len())),
            );
            rows.drain(1..=left);

            // Row 0 goes along, or its squared distance would overflow.
            rows[0].disk[0] = point[0];
            let floor = |disk: &[i64; 3]| {
                let (dx, dy) = (disk[0] - point[0], disk[1] - point[1]);
                i64::from(dx * dx + dy * dy > self.radius * self.radius) * NEVER
            };
            columns.floors.clear();
            columns.floors.push(NEVER);
            columns
                .floors
                .extend(lower[column_window.clone()].iter().map(floor));
            delta = step(rows.make_contiguous(), &mut columns, delta, floor);
        }
        delta
    }

    /// Moves a window to the disks within a radius of x. Returns how many left, and which entered.
    fn slide(
        &self,
        window: &mut Range<usize>,
        disks: &[[i64; 3]],
        x: i64,
    ) -> (usize, Range<usize>) {
        let old = window.clone();
        while window.end < disks.len() && disks[window.end][0] <= x + self.radius {
            window.end += 1;
        }
        while window.start < window.end && disks[window.start][0] < x - self.radius {
            window.start += 1;
        }
        (window.start - old.start, old.end..window.end)
    }
}

impl Row {
    fn new(disk: [i64; 3], width: usize) -> Self {
        Self {
            disk,
            costs: vec![NEVER; width],
            least: NEVER,
        }
    }
}

impl Columns {
    fn push(&mut self, weight: i64) {
        self.weights.push(weight);
        self.least.push(NEVER);
    }
}

/// Updates the table for one point, and returns its least cost. `delta` is that of the point
/// before.
#[multiversion::multiversion(targets = "simd")]
fn step(
    rows: &mut [Row],
    columns: &mut Columns,
    delta: i64,
    floor: impl Fn(&[i64; 3]) -> i64,
) -> i64 {
    let width = columns.weights.len();
    columns.offers.clear();
    for (least, weight) in columns.least.iter_mut().zip(&columns.weights) {
        columns.offers.push((*least).min(delta + weight));
        *least = NEVER;
    }
    let (weights, offers) = (&columns.weights[..width], &columns.offers[..width]);
    let (floors, least) = (&columns.floors[..width], &mut columns.least[..width]);
    let mut optimum = NEVER;
    for row in rows {
        let (weight, own_floor, costs) = (row.disk[2], floor(&row.disk), &mut row.costs[..width]);
        let mut row_least = NEVER;
        for b in 0..width {
            let cost = costs[b].min(row.least + weights[b]).min(offers[b] + weight);
            costs[b] = cost.max(own_floor & floors[b]);
            row_least = row_least.min(costs[b]);
            least[b] = least[b].min(costs[b]);
        }
        row.least = row_least;
        optimum = optimum.min(row_least);
    }
    optimum
}
