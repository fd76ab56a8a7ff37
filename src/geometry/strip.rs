//! Finds a *strip* in any direction: two parallel lines that hold one set of points, the *inner*
//! ones, with no *outer* point strictly between them.
//!
//! An outer point *allows* a slope if the line of that slope through it has all inner points on one
//! side. The slopes that have them all below form an interval, which ends at the tangents to their
//! upper hull. So do those that have them all above. A strip has a slope that every outer point
//! allows, and sorting the ends of the intervals finds one in O((n + m) log(n + m)).

use std::cmp::Ordering;

use rug::Rational;

use super::separation::{furthest, simplest_slope};
use super::{Xy, common_line, turn};
use crate::arithmetic::{Scalar, sign};
use crate::{Number, parallel};

/// A strip is the points p with `low` ≤ `up` · p ≤ `high`. An inner point lies on each line.
#[derive(Clone, Debug)]
pub(crate) struct Strip {
    pub up: Xy,
    pub low: Number,
    pub high: Number,
}

impl Strip {
    /// Returns whether a point lies on the upper line, or above it.
    pub fn is_above(&self, point: &Xy) -> bool {
        self.compare(point, &self.high).is_ge()
    }

    fn is_below(&self, point: &Xy) -> bool {
        self.compare(point, &self.low).is_le()
    }

    fn compare(&self, point: &Xy, height: &Number) -> Ordering {
        sign!(|T| self.up.to::<T>().dot(&point.to()) - T::of(height))
    }
}

/// Finds a strip around one or more inner points. It prefers a horizontal one, then a vertical one.
pub(crate) fn find_strip(inner: &[Xy], outer: &[Xy]) -> Option<Strip> {
    for up in [Xy::new(0, 1), Xy::new(1, 0)] {
        if let Some(strip) = try_direction(inner, outer, up) {
            return Some(strip);
        }
    }
    let along = match common_line(inner) {
        Ok(along) => along,
        Err(_) => {
            let (rise, run) = allowed_slope(inner, outer)?.into_numer_denom();
            Xy::new(Rational::from(run), Rational::from(rise))
        }
    };
    try_direction(inner, outer, along.perpendicular())
}

/// Returns the narrowest strip around the inner points, unless an outer point lies within it.
fn try_direction(inner: &[Xy], outer: &[Xy], up: Xy) -> Option<Strip> {
    let low = up.dot(&inner[furthest(inner, &up.reversed())?]);
    let high = up.dot(&inner[furthest(inner, &up)?]);
    let strip = Strip { up, low, high };
    let is_within = |index: usize| !strip.is_above(&outer[index]) && !strip.is_below(&outer[index]);
    match parallel::find(outer.len(), is_within) {
        Some(_) => None,
        None => Some(strip),
    }
}

/// Finds a slope that all outer points allow, which is known not to be 0. The inner points are not
/// on one line, so the two intervals of an outer point do not overlap.
fn allowed_slope(inner: &[Xy], outer: &[Xy]) -> Option<Rational> {
    let mut sorted: Vec<&Xy> = inner.iter().collect();
    parallel::sort_by(&mut sorted, |p, q| (&p.x, &p.y).cmp(&(&q.x, &q.y)));
    let hull = upper_hull(sorted.iter().map(|&point| point.clone()));
    // A half-turn of the plane exchanges above and below, and keeps each slope.
    let turned_hull = upper_hull(sorted.iter().rev().map(|point| point.reversed()));

    let mut starts = Vec::new();
    let mut ends = Vec::new();
    for point in outer {
        let over = slopes_over(&hull, point);
        let under = slopes_over(&turned_hull, &point.reversed());
        if over.is_none() && under.is_none() {
            return None;
        }
        for (start, end) in over.into_iter().chain(under) {
            starts.push(start);
            ends.push(end);
        }
    }
    parallel::sort_by(&mut starts, Slope::compare);
    parallel::sort_by(&mut ends, Slope::compare);

    let mut ended = 0;
    for (started, start) in (1..).zip(&starts) {
        while ends[ended].compare(start).is_lt() {
            ended += 1;
        }
        if started - ended == outer.len() {
            return simplest_slope(start.value(), ends[ended].value());
        }
    }
    None
}

/// Returns the vertices of the upper hull, by rising x. The points come sorted by x and then by y.
fn upper_hull(sorted: impl Iterator<Item = Xy>) -> Vec<Xy> {
    let mut hull: Vec<Xy> = Vec::new();
    for point in sorted {
        if hull.last().is_some_and(|last| last.x == point.x) {
            hull.pop();
        }
        while let [.., before, last] = &hull[..]
            && side(before, last, &point).is_ge()
        {
            hull.pop();
        }
        hull.push(point);
    }
    hull
}

/// Returns `Greater` if the point is above the line through `left` and `right`.
fn side(left: &Xy, right: &Xy, point: &Xy) -> Ordering {
    sign!(|T| {
        let left = left.to::<T>();
        right.to().minus(&left).cross(&point.to().minus(&left))
    })
}

/// Returns the least and the greatest slope at which a line through the point has no vertex above
/// it, if there is such a line.
fn slopes_over(hull: &[Xy], point: &Xy) -> Option<(Slope, Slope)> {
    let (left, mut right) = hull.split_at(hull.partition_point(|vertex| vertex.x < point.x));
    if let [vertex, rest @ ..] = right
        && vertex.x == point.x
    {
        if vertex.y > point.y {
            return None;
        }
        right = rest;
    }
    let least = match tangent(right, point, Ordering::Greater) {
        Some(vertex) => Slope::Of(vertex.minus(point)),
        None => Slope::Lowest,
    };
    let most = match tangent(left, point, Ordering::Less) {
        Some(vertex) => Slope::Of(point.minus(vertex)),
        None => Slope::Highest,
    };
    least.compare(&most).is_le().then_some((least, most))
}

/// Returns the vertex that a tangent from the point touches, by bisection. The vertices all lie
/// left of the point, or all right of it. An edge comes before that vertex just if the point's
/// `side` of the edge's line is `early`.
fn tangent<'a>(vertices: &'a [Xy], point: &Xy, early: Ordering) -> Option<&'a Xy> {
    let mut first = 0;
    let mut last = vertices.len().checked_sub(1)?;
    while first < last {
        let middle = first.midpoint(last);
        if side(&vertices[middle], &vertices[middle + 1], point) == early {
            first = middle + 1;
        } else {
            last = middle;
        }
    }
    Some(&vertices[first])
}

/// A slope is −∞, that of a vector which points right, or +∞. Vectors compare with no division.
enum Slope {
    Lowest,
    Of(Xy),
    Highest,
}

impl Slope {
    fn compare(&self, other: &Self) -> Ordering {
        match (self, other) {
            (Self::Of(own), Self::Of(other)) => turn(other, own),
            (Self::Lowest, Self::Lowest) | (Self::Highest, Self::Highest) => Ordering::Equal,
            (Self::Lowest, _) | (_, Self::Highest) => Ordering::Less,
            (Self::Highest, _) | (_, Self::Lowest) => Ordering::Greater,
        }
    }

    fn value(&self) -> Option<Rational> {
        match self {
            Self::Of(vector) => Some((&vector.y / &vector.x).to_rational()),
            Self::Lowest | Self::Highest => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// If there is a strip, it can be turned until a line holds two different points.
    fn has_strip(inner: &[Xy], outer: &[Xy]) -> bool {
        let all = [inner, outer].concat();
        let mut directions = vec![Xy::new(1, 0)];
        for p in &all {
            directions.extend(all.iter().filter(|&q| q != p).map(|q| q.minus(p)));
        }
        directions.iter().any(|along| {
            let heights = || inner.iter().map(|point| along.cross(point));
            let (low, high) = (heights().min().unwrap(), heights().max().unwrap());
            let is_outside = |point| along.cross(point) <= low || along.cross(point) >= high;
            outer.iter().all(is_outside)
        })
    }

    #[test]
    fn a_strip_is_found_just_where_a_test_of_all_directions_finds_one() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut none, mut oblique) = (0, 0);
        for _ in 0..6_000 {
            let (shear, reach) = (random.i32(-2..=2), random.i32(1..6));
            let mut draw = |most: usize, reach: i32| -> Vec<Xy> {
                let count = random.usize(1..=most);
                let mut value = || random.i32(-reach..=reach);
                let point = |_| {
                    let x = value();
                    Xy::new(x, shear * x + value())
                };
                (0..count).map(point).collect()
            };
            let (inner, outer) = (draw(9, reach), draw(8, 3 * reach));
            let found = find_strip(&inner, &outer);
            assert_eq!(
                found.is_some(),
                has_strip(&inner, &outer),
                "{inner:?} {outer:?}"
            );
            match found {
                Some(strip) => oblique += usize::from(!(strip.up.x * strip.up.y).is_zero()),
                None => none += 1,
            }
        }
        assert!(none > 500 && oblique > 1_000, "{none} {oblique}");
    }
}
