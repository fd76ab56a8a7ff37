//! The *lower envelope* of the candidates: those that have the least residual for some demand.
//!
//! Take two candidates a and b, with b to the right. At any one height, a has the lesser residual
//! for the demands left of some *border*, and b for those right of it. A candidate is *hidden* if
//! its border with its left neighbour lies right of that with its right neighbour. Once none is
//! hidden, a binary search finds the best for any demand.
//!
//! In the line form and the parabola form, borders are upright, so one envelope serves all heights.
//! In the circle form they are the bisectors of the centres, and the envelope is a row of cells of
//! their Voronoi diagram. A cell is convex and holds its centre, which is not above ℓ. So as the
//! height rises, cells end and none begins. The envelope follows that by a heap of the ends.

use std::cmp::{Ordering, Reverse};
use std::collections::BinaryHeap;

use crate::arithmetic::{Approx, Scalar, Work};
use crate::geometry::Xy;
use crate::sweep::{Form, Role, Site, Sweep, order};
use crate::{Number, RegionKind};

/// The envelope at the height of the last demand. All its tests are exact.
pub(super) struct Envelope<'a> {
    sweep: &'a Sweep<'a>,
    /// Whether it serves flipped demands, which seek the greatest residual of an upright one.
    is_flipped: bool,
    /// The candidates of the envelope at ℓ, from left to right.
    sites: Vec<Site>,
    /// For each position, the one before it whose cell has not ended.
    previous: Vec<usize>,
    /// For each position, itself while its cell lasts. Afterwards it leads to the next that does.
    onward: Vec<usize>,
    /// The height at which the middle one of three neighbours ends, the lowest first.
    ends: BinaryHeap<Reverse<(Number, [usize; 3])>>,
    /// The tests so far.
    pub work: Work,
}

impl<'a> Envelope<'a> {
    /// Builds the envelope of a sweep that has a candidate, in O(m log m) tests.
    pub fn new(sweep: &'a Sweep<'a>, is_flipped: bool) -> Self {
        let mut envelope = Self {
            sweep,
            is_flipped,
            sites: Vec::new(),
            previous: Vec::new(),
            onward: Vec::new(),
            ends: BinaryHeap::new(),
            work: Work::default(),
        };
        for position in order::ranking(sweep, Role::Candidate, sweep.candidates) {
            envelope.append(sweep.candidates[position as usize]);
        }
        let count = envelope.sites.len();
        envelope.previous = (0..count).map(|at| at.saturating_sub(1)).collect();
        envelope.onward = (0..count).collect();
        if let Form::Circle(_) = sweep.filter.form {
            for middle in 1..count - 1 {
                envelope.schedule_end(middle);
            }
        }
        envelope
    }

    /// Adds a candidate at the right end, and drops those that it hides.
    fn append(&mut self, site: Site) {
        self.work.count(1);
        if let Some(&last) = self.sites.last()
            && self
                .compare(|point| point.x, |point| point.x, [&site, &last])
                .is_eq()
        {
            // Of two with one x, the higher is better for every demand. Copies come by their index.
            if self
                .compare(|point| point.y, |point| point.y, [&site, &last])
                .is_le()
            {
                return;
            }
            self.sites.pop();
        }
        while let [.., left, middle] = &self.sites[..] {
            self.work.count(1);
            let (form, three) = (self.sweep.filter.form, [left, middle, &site]);
            let overlap = overlap(form, three.map(|site| self.rough(site))).sign();
            let overlap = overlap.unwrap_or_else(|| self.exact_overlap(three).sign());
            // One that is best at a single point may still be the first of the nearest.
            let by_distance = self.sweep.instance.region_kind() == RegionKind::EqualDisks;
            if overlap.is_lt() || (overlap.is_eq() && by_distance) {
                break;
            }
            self.sites.pop();
        }
        self.sites.push(site);
    }

    /// Returns the first candidate with the least residual. In the circle form, no demand may be
    /// lower than the one before.
    pub fn best(&mut self, demand: &Site) -> Site {
        if !self.ends.is_empty() {
            self.rise_to(&self.sweep.exact_point(Role::Demand, demand).y);
        }
        // Find the first that is as good as its right neighbour.
        let last = self.sites.len() - 1;
        let (mut low, mut high) = (0, last);
        while low < high {
            let middle = low.midpoint(high);
            let position = self.lasting_from(middle);
            if position == last || self.compare_with_next(position, demand).is_le() {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        let mut position = self.lasting_from(low);
        let mut best = self.sites[position];
        while position < last && self.compare_with_next(position, demand).is_eq() {
            position = self.lasting_from(position + 1);
            if self.sites[position].id < best.id {
                best = self.sites[position];
            }
        }
        best
    }

    /// Compares the residual of the candidate at `position` with that of its right neighbour.
    fn compare_with_next(&mut self, position: usize, demand: &Site) -> Ordering {
        self.work.count(1);
        let next = self.lasting_from(position + 1);
        let (sweep, pair) = (self.sweep, [&self.sites[position], &self.sites[next]]);
        let rough = self.upright(sweep.filter.coordinates(demand));
        let rough = advantage(sweep.filter.form, rough, pair.map(|site| self.rough(site)));
        rough.sign().unwrap_or_else(|| {
            let exact = self.upright(sweep.exact_point(Role::Demand, demand));
            advantage(sweep.filter.form, exact, pair.map(|site| self.exact(site))).sign()
        })
    }

    /// Returns the first position from `start` on whose cell has not ended. The last never does.
    fn lasting_from(&mut self, start: usize) -> usize {
        let mut position = start;
        while self.onward[position] != position {
            // Halve the path, as in a union-find structure.
            self.onward[position] = self.onward[self.onward[position]];
            position = self.onward[position];
        }
        position
    }

    /// Drops the cells that end below `height`.
    fn rise_to(&mut self, height: &Number) {
        while let Some(&Reverse((ref end, [left, middle, right]))) = self.ends.peek()
            && end < height
        {
            self.ends.pop();
            let is_current = self.previous[middle] == left
                && self.onward[middle] == middle
                && self.lasting_from(middle + 1) == right;
            if is_current {
                (self.onward[middle], self.previous[right]) = (right, left);
                self.schedule_end(left);
                self.schedule_end(right);
            }
        }
    }

    /// Notes the height at which the borders of a cell meet, if they do so above.
    fn schedule_end(&mut self, middle: usize) {
        if middle == 0 || middle + 1 == self.sites.len() {
            return;
        }
        self.work.count(1);
        let positions = [self.previous[middle], middle, self.lasting_from(middle + 1)];
        let three = positions.map(|position| &self.sites[position]);
        if narrowing(three.map(|site| self.rough(site))).sign() == Some(Ordering::Less) {
            return;
        }
        let rate = narrowing(three.map(|site| self.exact(site)));
        if rate.sign().is_gt() {
            let end = -self.exact_overlap(three) / rate;
            self.ends.push(Reverse((end, positions)));
        }
    }

    fn exact_overlap(&self, three: [&Site; 3]) -> Number {
        overlap(self.sweep.filter.form, three.map(|site| self.exact(site)))
    }

    /// Compares one coordinate of two candidates.
    fn compare(
        &self,
        rough: fn(Xy<Approx>) -> Approx,
        exact: fn(Xy) -> Number,
        [first, second]: [&Site; 2],
    ) -> Ordering {
        (rough(self.rough(first)) - rough(self.rough(second)))
            .sign()
            .unwrap_or_else(|| exact(self.exact(first)).cmp(&exact(self.exact(second))))
    }

    fn rough(&self, candidate: &Site) -> Xy<Approx> {
        self.mirrored(self.sweep.filter.coordinates(candidate))
    }

    fn exact(&self, candidate: &Site) -> Xy {
        self.mirrored(self.sweep.exact_point(Role::Candidate, candidate))
    }

    /// For flipped demands, negates the y of a candidate. With `upright`, that negates the residual.
    fn mirrored<T: Scalar>(&self, Xy { x, y }: Xy<T>) -> Xy<T> {
        let y = if self.is_flipped { -y } else { y };
        Xy { x, y }
    }

    fn upright<T: Scalar>(&self, Xy { x, y }: Xy<T>) -> Xy<T> {
        match self.is_flipped {
            true => Xy { x: -x, y: -y },
            false => Xy { x, y },
        }
    }
}

/// Returns the residual of a demand for the first candidate, less that for the second.
fn advantage<T: Scalar>(form: Form<f64>, demand: Xy<T>, [first, second]: [Xy<T>; 2]) -> T {
    let step = second.minus(&first);
    let (to_first, to_second) = (demand.minus(&first), demand.minus(&second));
    match form {
        Form::Circle(_) => step.dot(&to_first) + step.dot(&to_second),
        Form::Parabola => step.x * (to_first.x + to_second.x) + step.y,
        Form::Line => step.x * demand.x + step.y,
    }
}

/// Returns how far the left border of the middle one of three candidates lies right of its right
/// border, at ℓ and up to a positive factor. It is positive if that candidate is hidden.
fn overlap<T: Scalar>(form: Form<f64>, [a, b, c]: [Xy<T>; 3]) -> T {
    let (first, second) = (b.minus(&a), c.minus(&b));
    let bend = || first.x.clone() * second.x.clone() * (first.x.clone() + second.x.clone());
    match form {
        Form::Circle(_) => {
            let rise = |step: &Xy<T>, from: &Xy<T>, to: &Xy<T>| {
                step.y.clone() * (from.y.clone() + to.y.clone())
            };
            rise(&first, &a, &b) * second.x.clone()
                - rise(&second, &b, &c) * first.x.clone()
                - bend()
        }
        Form::Parabola => first.cross(&second) - bend(),
        Form::Line => first.cross(&second),
    }
}

/// Returns by how much `overlap` grows for each unit of height, in the circle form.
fn narrowing<T: Scalar>([a, b, c]: [Xy<T>; 3]) -> T {
    let turn = b.minus(&a).cross(&c.minus(&b));
    turn.clone() + turn
}
