//! Builds an instance from columns, and gives its rows back.

use std::sync::Arc;

use diskcover::formats::to_json;
use diskcover::questions::{Conditions, candidate_named};
use diskcover::{Number, Point, Problem, Region, RegionKind, Shape};
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;

use crate::column::Column;
use crate::errors::{exception, one_of};
use crate::number::{self, Exact};

/// An instance, which work on other threads can share, with the conditions on its solutions.
#[pyclass(frozen, eq, module = "diskcover._native")]
#[derive(PartialEq)]
pub struct Instance {
    pub shared: Arc<diskcover::Instance>,
    pub conditions: Conditions,
}

/// The points, or the regions, as `_tables.py` hands them over. All columns have one length.
#[derive(FromPyObject)]
struct Items {
    /// The x and y of points and centres, or the a, b and c of halfplanes.
    coordinates: Vec<Py<Column>>,
    /// The name of the argument that held them.
    table: String,
    weights: Option<Py<Column>>,
    names: Option<Vec<Option<String>>>,
}

impl Items {
    fn rows(&self) -> std::ops::Range<usize> {
        0..self.coordinates[0].get().rows()
    }

    fn coordinate(&self, axis: usize, row: usize) -> Number {
        self.coordinates[axis].get().at(row)
    }

    fn weight(&self, row: usize) -> Number {
        match &self.weights {
            Some(weights) => weights.get().at(row),
            None => Number::ONE,
        }
    }

    fn name(&self, row: usize) -> Option<String> {
        self.names.as_ref()?[row].clone()
    }

    fn point(&self, row: usize) -> Point {
        let mut point = Point::new(self.coordinate(0, row), self.coordinate(1, row));
        (point.weight, point.name) = (self.weight(row), self.name(row));
        point
    }

    fn region(&self, row: usize, shape: Shape) -> Region {
        let mut region = Region::new(shape);
        (region.weight, region.name) = (self.weight(row), self.name(row));
        region
    }
}

pub fn problem_named(name: &str) -> PyResult<Problem> {
    let problems = [Problem::Cover, Problem::Hit];
    one_of("problem", &problems, Problem::name, name)
}

/// Returns the square of a radius, or the value itself if it `is_squared`.
fn radius_squared(value: Number, is_squared: bool) -> Number {
    if is_squared { value } else { &value * &value }
}

fn require_non_negative(radius: &Number, place: impl FnOnce() -> String) -> PyResult<()> {
    if *radius < Number::ZERO {
        let text = format!("{}: {:.40} is negative", place(), radius.readable());
        return Err(PyValueError::new_err(text));
    }
    Ok(())
}

impl From<diskcover::Instance> for Instance {
    fn from(instance: diskcover::Instance) -> Self {
        Self {
            shared: Arc::new(instance),
            conditions: Conditions::default(),
        }
    }
}

impl Instance {
    /// Returns the same instance under other conditions.
    pub fn under(&self, conditions: Conditions) -> Self {
        let shared = Arc::clone(&self.shared);
        Self { shared, conditions }
    }

    /// Returns how many points and regions there are together.
    pub fn items(&self) -> usize {
        self.shared.demand_count() + self.shared.candidate_count()
    }

    fn build(
        py: Python,
        problem: &str,
        points: Items,
        regions: Items,
        shape: impl Fn(&Items, usize) -> Shape + Sync,
    ) -> PyResult<Self> {
        let problem = problem_named(problem)?;
        let built = py.detach(|| {
            let region = |row| regions.region(row, shape(&regions, row));
            let points = points.rows().map(|row| points.point(row));
            diskcover::Instance::new(problem, points, regions.rows().map(region))
        });
        // The library's message starts with "point 3" or "region 3".
        built.map(Self::from).map_err(|error| {
            let message = error.to_string();
            PyValueError::new_err(match message.split_once(' ') {
                Some(("point", rest)) => format!("{}, row {rest}", points.table),
                Some(("region", rest)) => format!("{}, row {rest}", regions.table),
                _ => message,
            })
        })
    }
}

#[pymethods]
impl Instance {
    /// Makes an instance of disks. `radius` is one number, or a column.
    #[staticmethod]
    fn disks(
        problem: &str,
        points: Items,
        centres: Items,
        radius: &Bound<PyAny>,
        is_squared: bool,
    ) -> PyResult<Self> {
        let py = radius.py();
        let name = if is_squared {
            "radius_squared"
        } else {
            "radius"
        };
        let disk = |centres: &Items, row, radius_squared| Shape::Disk {
            x: centres.coordinate(0, row),
            y: centres.coordinate(1, row),
            radius_squared,
        };
        let Ok(radii) = radius.extract::<Py<Column>>() else {
            let radius = number::named(radius, name)?;
            require_non_negative(&radius, || name.to_owned())?;
            let square = radius_squared(radius, is_squared);
            return Self::build(py, problem, points, centres, |centres, row| {
                disk(centres, row, square.clone())
            });
        };
        for row in 0..radii.get().rows() {
            require_non_negative(&radii.get().at(row), || format!("{name}, row {row}"))?;
        }
        Self::build(py, problem, points, centres, |centres, row| {
            let square = radius_squared(radii.get().at(row), is_squared);
            disk(centres, row, square)
        })
    }

    #[staticmethod]
    fn halfplanes(py: Python, problem: &str, points: Items, halfplanes: Items) -> PyResult<Self> {
        Self::build(py, problem, points, halfplanes, |halfplanes, row| {
            let [a, b, c] = [0, 1, 2].map(|axis| halfplanes.coordinate(axis, row));
            Shape::Halfplane { a, b, c }
        })
    }

    /// Returns the same instance with these conditions in place of its own.
    fn with_conditions(
        &self,
        required: Vec<usize>,
        excluded: Vec<usize>,
        skips_unreachable: bool,
    ) -> PyResult<Self> {
        let conditions = Conditions::default()
            .require(required)
            .exclude(excluded)
            .skip_unreachable(skips_unreachable);
        conditions.validate(&self.shared).map_err(exception)?;
        Ok(self.under(conditions))
    }

    /// Returns the required and the excluded candidates, and whether unreachable demands are
    /// skipped.
    fn conditions(&self) -> (Vec<usize>, Vec<usize>, bool) {
        (
            self.conditions.required().iter().copied().collect(),
            self.conditions.excluded().iter().copied().collect(),
            self.conditions.skips_unreachable(),
        )
    }

    fn candidate_named(&self, name: &str) -> PyResult<usize> {
        candidate_named(&self.shared, name).map_err(exception)
    }

    fn problem(&self) -> &'static str {
        self.shared.problem().name()
    }

    fn has_halfplanes(&self) -> bool {
        self.shared.region_kind() == RegionKind::Halfplanes
    }

    /// Returns the numbers of points and of regions.
    fn counts(&self) -> (usize, usize) {
        (self.shared.points().len(), self.shared.regions().len())
    }

    fn points(&self) -> Vec<(Exact, Exact)> {
        let row = |point: Point| (Exact(point.x), Exact(point.y));
        self.shared.points().map(row).collect()
    }

    fn centres(&self) -> Vec<(Exact, Exact)> {
        let row = |[x, y]: [Number; 2]| (Exact(x), Exact(y));
        self.shared.centres().map(row).collect()
    }

    fn coefficients(&self) -> Vec<(Exact, Exact, Exact)> {
        let row = |region: Region| match region.shape {
            Shape::Halfplane { a, b, c } => Some((Exact(a), Exact(b), Exact(c))),
            _ => None,
        };
        self.shared.regions().filter_map(row).collect()
    }

    fn radii(&self) -> Vec<Option<Exact>> {
        let disks = self.shared.regions().filter(|disk| disk.centre().is_some());
        disks.map(|disk| disk.radius().map(Exact)).collect()
    }

    fn radii_squared(&self) -> Vec<Exact> {
        let square = |region: Region| match region.shape {
            Shape::Disk { radius_squared, .. } => Some(Exact(radius_squared)),
            _ => None,
        };
        self.shared.regions().filter_map(square).collect()
    }

    fn radius(&self) -> Option<Exact> {
        self.shared.radius().map(Exact)
    }

    fn radius_squared(&self) -> Option<Exact> {
        self.shared.radius_squared().cloned().map(Exact)
    }

    fn weights(&self) -> Vec<Exact> {
        let candidates = 0..self.shared.candidate_count();
        let weight = |candidate| Exact(self.shared.weight(candidate).clone());
        candidates.map(weight).collect()
    }

    fn point_names(&self) -> Vec<Option<String>> {
        self.shared.points().map(|point| point.name).collect()
    }

    fn region_names(&self) -> Vec<Option<String>> {
        self.shared.regions().map(|region| region.name).collect()
    }

    /// Writes JSON. `has_halfplanes` tells what the regions are, in case there are none.
    fn to_json(&self, py: Python, has_halfplanes: bool) -> PyResult<String> {
        let kind = if has_halfplanes {
            RegionKind::Halfplanes
        } else {
            self.shared.region_kind()
        };
        py.detach(|| to_json(&self.shared, kind)).map_err(exception)
    }
}
