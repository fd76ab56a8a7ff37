//! An instance: points, regions, and which of the two are selected.

mod items;
mod store;

pub use items::{Point, Region, Shape};
pub(crate) use items::{require_non_negative, square_radius};
pub(crate) use store::{ItemStore, require_count};

use crate::Number;
use crate::arithmetic::work_of_products;
use crate::error::Result;
use crate::geometry::Xy;

/// What is selected, and what must be reached.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Problem {
    /// Select regions so that each point lies in one.
    #[default]
    Cover,
    /// Select points so that each region holds one.
    Hit,
}

impl Problem {
    /// `cover` or `hit`, as in files.
    pub fn name(self) -> &'static str {
        match self {
            Self::Cover => "cover",
            Self::Hit => "hit",
        }
    }

    /// Turns what is said of (points, regions) into (demands, candidates), and back.
    ///
    /// ```
    /// use diskcover::Problem;
    ///
    /// let (demands, candidates) = Problem::Hit.in_roles("points", "disks");
    /// assert_eq!((demands, candidates), ("disks", "points"));
    /// ```
    #[inline]
    pub fn in_roles<T>(self, first: T, second: T) -> (T, T) {
        match self {
            Self::Cover => (first, second),
            Self::Hit => (second, first),
        }
    }
}

/// What describes a region. It also picks the layout of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum RegionKind {
    /// Disks that share one radius.
    EqualDisks,
    /// Disks with a radius each.
    Disks,
    /// Halfplanes.
    Halfplanes,
}

/// A valid instance. Indices count from 0 in input order.
///
/// The items that can be selected are the *candidates*, and those that must be reached are the
/// *demands*: regions and points for [`Problem::Cover`], points and regions for [`Problem::Hit`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Instance {
    pub(crate) problem: Problem,
    pub(crate) points: ItemStore,
    pub(crate) regions: ItemStore,
}

impl Instance {
    /// The most points, and the most regions, of an instance.
    pub const MAX_ITEMS: usize = 100_000_000;

    /// Checks the items, and stores them.
    ///
    /// ```
    /// use diskcover::{Instance, Point, Problem, Region};
    ///
    /// let points = [Point::new(0, 1).weighing(4).named("Dover")];
    /// let instance = Instance::new(Problem::Hit, points, [Region::halfplane(0, 1, 2)])?;
    /// assert_eq!(instance.nouns(), ("halfplane", "point"));
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Cause::InvalidValue`](crate::Cause::InvalidValue) on a negative weight or squared radius,
    /// a halfplane with a = b = 0, and a mix of disks and halfplanes.
    /// [`Cause::OverLimit`](crate::Cause::OverLimit) over [`Instance::MAX_ITEMS`].
    pub fn new(
        problem: Problem,
        points: impl IntoIterator<Item = Point>,
        regions: impl IntoIterator<Item = Region>,
    ) -> Result<Self> {
        let mut instance = Self {
            problem,
            points: ItemStore::new(),
            regions: ItemStore::new(),
        };
        for (index, point) in points.into_iter().enumerate() {
            instance
                .points
                .push_point(point)
                .map_err(|error| error.about(format!("point {index}")))?;
        }
        for (index, region) in regions.into_iter().enumerate() {
            instance
                .regions
                .push_region(region)
                .map_err(|error| error.about(format!("region {index}")))?;
        }
        Ok(instance)
    }

    /// Cover or hit.
    pub fn problem(&self) -> Problem {
        self.problem
    }

    /// The narrowest kind that fits all regions; equal disks if there are none.
    pub fn region_kind(&self) -> RegionKind {
        if self.regions.holds_halfplanes {
            RegionKind::Halfplanes
        } else if self.regions.bounds.is_uniform() {
            RegionKind::EqualDisks
        } else {
            RegionKind::Disks
        }
    }

    /// One point.
    ///
    /// # Panics
    ///
    /// If there is no such index.
    pub fn point(&self, index: usize) -> Point {
        let Xy { x, y } = self.points.vectors[index].clone();
        Point {
            x,
            y,
            weight: self.points.weights.get(index).clone(),
            name: self.points.names.get(index).clone(),
        }
    }

    /// One region.
    ///
    /// # Panics
    ///
    /// If there is no such index.
    pub fn region(&self, index: usize) -> Region {
        let store = &self.regions;
        let (Xy { x, y }, bound) = (
            store.vectors[index].clone(),
            store.bounds.get(index).clone(),
        );
        let shape = if store.holds_halfplanes {
            Shape::Halfplane {
                a: x,
                b: y,
                c: bound,
            }
        } else {
            Shape::Disk {
                x,
                y,
                radius_squared: bound,
            }
        };
        Region {
            shape,
            weight: store.weights.get(index).clone(),
            name: store.names.get(index).clone(),
        }
    }

    /// All points.
    pub fn points(&self) -> impl ExactSizeIterator<Item = Point> {
        (0..self.points.len()).map(|index| self.point(index))
    }

    /// All regions.
    pub fn regions(&self) -> impl ExactSizeIterator<Item = Region> {
        (0..self.regions.len()).map(|index| self.region(index))
    }

    /// The centres of all disks, as x and y; none if the regions are halfplanes.
    ///
    /// ```
    /// use diskcover::{Instance, Problem, Region};
    ///
    /// let instance = Instance::new(Problem::Cover, [], [Region::disk(3, -1, 5)?])?;
    /// assert_eq!(instance.centres().next(), Some([3.into(), (-1).into()]));
    /// assert_eq!(instance.radius(), Some(5.into()));
    /// # Ok::<(), diskcover::Error>(())
    /// ```
    pub fn centres(&self) -> impl ExactSizeIterator<Item = [Number; 2]> {
        let centres: &[Xy] = if self.regions.holds_halfplanes {
            &[]
        } else {
            &self.regions.vectors
        };
        centres
            .iter()
            .map(|centre| [centre.x.clone(), centre.y.clone()])
    }

    /// The squared radius that all disks share. `None` if radii differ, or if there is no disk.
    pub fn radius_squared(&self) -> Option<&Number> {
        if self.region_kind() == RegionKind::EqualDisks && self.regions.len() > 0 {
            Some(self.regions.bounds.get(0))
        } else {
            None
        }
    }

    /// The root of [`Instance::radius_squared`], where that is rational. It is so for every
    /// generated instance.
    pub fn radius(&self) -> Option<Number> {
        self.radius_squared()?.exact_sqrt()
    }

    /// How many items must be reached.
    pub fn demand_count(&self) -> usize {
        self.demands().len()
    }

    /// How many items can be selected.
    pub fn candidate_count(&self) -> usize {
        self.candidates().len()
    }

    /// The weight of a candidate.
    ///
    /// # Panics
    ///
    /// If there is no such index.
    #[inline]
    pub fn weight(&self, candidate: usize) -> &Number {
        assert!(
            candidate < self.candidate_count(),
            "there is no candidate {candidate}"
        );
        self.candidates().weights.get(candidate)
    }

    /// The name of a demand, if it exists and has one.
    pub fn demand_name(&self, demand: usize) -> Option<&str> {
        self.demands().name(demand)
    }

    /// The name of a candidate, if it exists and has one.
    pub fn candidate_name(&self, candidate: usize) -> Option<&str> {
        self.candidates().name(candidate)
    }

    /// What messages call a demand and a candidate: `point`, and `disk` or `halfplane`, or the
    /// reverse.
    pub fn nouns(&self) -> (&'static str, &'static str) {
        self.problem.in_roles(
            "point",
            if self.regions.holds_halfplanes {
                "halfplane"
            } else {
                "disk"
            },
        )
    }

    #[inline]
    pub(crate) fn demands(&self) -> &ItemStore {
        self.problem.in_roles(&self.points, &self.regions).0
    }

    #[inline]
    pub(crate) fn candidates(&self) -> &ItemStore {
        self.problem.in_roles(&self.points, &self.regions).1
    }

    /// Returns the instance of only these demands and candidates, in this order and without names.
    pub(crate) fn part(&self, demands: &[usize], candidates: &[usize]) -> Self {
        let (points, regions) = self.problem.in_roles(demands, candidates);
        Self {
            problem: self.problem,
            points: self.points.picked(points),
            regions: self.regions.picked(regions),
        }
    }

    /// The squared distance between a point and a centre.
    pub(crate) fn distance_squared(&self, demand: usize, candidate: usize) -> Number {
        self.demands().vectors[demand]
            .minus(&self.candidates().vectors[candidate])
            .length_squared()
    }

    /// Returns whether the candidate covers the demand, exactly and on the user's coordinates.
    #[inline]
    pub(crate) fn covers(&self, demand: usize, candidate: usize) -> bool {
        let (point, region) = self.problem.in_roles(demand, candidate);
        self.regions.holds(region, &self.points.vectors[point])
    }

    /// Estimates the work of `covers` where floats cannot decide it.
    #[cold]
    pub(crate) fn work_of_test(&self, demand: usize, candidate: usize) -> u64 {
        let (point, region) = self.problem.in_roles(demand, candidate);
        let (first, second) = (&self.points.vectors[point], &self.regions.vectors[region]);
        let coordinates = [&first.x, &first.y, &second.x, &second.y];
        work_of_products(coordinates, self.regions.bounds.get(region))
    }
}
