//! An instance as rows of numbers that can be changed one by one.

use diskcover::{Instance, Number, Point, Region, RegionKind};

use crate::Variant;
use crate::oracles::numbers_of;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Points,
    Regions,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    X,
    Y,
    /// The radius, or c.
    Bound,
    Weight,
}

/// The numbers of one point or region. For a halfplane, `x` and `y` are its a and b.
#[derive(Clone, PartialEq)]
pub(super) struct Row {
    pub x: Number,
    pub y: Number,
    pub bound: Number,
    pub weight: Number,
    /// Its index before shrinking.
    pub origin: usize,
}

#[derive(Clone, PartialEq)]
pub(super) struct Rows {
    pub points: Vec<Row>,
    pub regions: Vec<Row>,
}

impl Row {
    pub fn field(&mut self, field: Field) -> &mut Number {
        match field {
            Field::X => &mut self.x,
            Field::Y => &mut self.y,
            Field::Bound => &mut self.bound,
            Field::Weight => &mut self.weight,
        }
    }
}

impl Rows {
    /// Takes an instance apart. An irrational radius is replaced by its square, which only makes
    /// another instance to try.
    pub fn new(instance: &Instance) -> Self {
        let (mut points, mut regions) = (Vec::new(), Vec::new());
        for (origin, Point { x, y, weight, .. }) in instance.points().enumerate() {
            points.push(Row {
                x,
                y,
                bound: Number::ZERO,
                weight,
                origin,
            });
        }
        for (origin, region) in instance.regions().enumerate() {
            let (radius, weight) = (region.radius(), region.weight.clone());
            let [x, y, bound] = numbers_of(region);
            regions.push(Row {
                x,
                y,
                bound: radius.unwrap_or(bound),
                weight,
                origin,
            });
        }
        Self { points, regions }
    }

    pub fn kind(&mut self, kind: Kind) -> &mut Vec<Row> {
        match kind {
            Kind::Points => &mut self.points,
            Kind::Regions => &mut self.regions,
        }
    }

    /// Builds the instance; `None` if the rows are not a valid one.
    pub fn instance(&self, variant: Variant) -> Option<Instance> {
        let mut regions = Vec::new();
        for row in self.regions.iter().cloned() {
            let region = match variant.layout() {
                RegionKind::Halfplanes => Region::halfplane(row.x, row.y, row.bound),
                _ => Region::disk(row.x, row.y, row.bound).ok()?,
            };
            regions.push(region.weighing(row.weight));
        }
        let point = |row: Row| Point::new(row.x, row.y).weighing(row.weight);
        let points = self.points.iter().cloned().map(point);
        Instance::new(variant.problem(), points, regions).ok()
    }
}

/// The kind of the demands, and that of the candidates.
pub(super) fn roles(variant: Variant) -> [Kind; 2] {
    variant
        .problem()
        .in_roles(Kind::Points, Kind::Regions)
        .into()
}
