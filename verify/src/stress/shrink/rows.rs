//! An instance as rows of numbers that can be changed one by one.

use diskcover::{Instance, Number, Point, Region, RegionKind};
use rug::{Integer, Rational};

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

/// A group is some numbers, each as its kind of row, the row's index, and its field.
pub(super) type Group = Vec<(Kind, usize, Field)>;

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

    /// Counts the digits of all numbers.
    pub fn digits(&self) -> usize {
        let rows = self.points.iter().chain(&self.regions);
        let numbers = rows.flat_map(|row| [&row.x, &row.y, &row.bound, &row.weight]);
        let digits = |number: &Number| {
            number
                .to_string()
                .bytes()
                .filter(u8::is_ascii_digit)
                .count()
        };
        numbers.map(digits).sum()
    }

    fn values(&mut self, group: &Group) -> Vec<Rational> {
        let value = |&(kind, index, field): &(Kind, usize, Field)| {
            self.kind(kind)[index].field(field).to_rational()
        };
        group.iter().map(value).collect()
    }

    /// Returns the greatest common divisor of a group's numerators, or 1 if all are 0.
    pub fn common_divisor(&mut self, group: &Group) -> Rational {
        let values = self.values(group);
        let common = values
            .iter()
            .fold(Integer::new(), |common, it| common.gcd(it.numer()));
        common.max(1.into()).into()
    }

    /// Divides a group, and rounds.
    pub fn divide(&mut self, group: &Group, divisor: &Rational) {
        for &(kind, index, field) in group {
            let value = self.kind(kind)[index].field(field);
            *value = (value.to_rational() / divisor).round().into();
        }
    }

    /// Divides a group so that no magnitude is over `most` + 1, except that of a radius or a c.
    pub fn scale_to(&mut self, group: &Group, most: usize) {
        let mut measured = group.clone();
        measured.retain(|&(_, _, field)| field != Field::Bound);
        let largest = self.values(&measured).into_iter().map(Rational::abs).max();
        let divisor = largest.unwrap_or_default() / Rational::from(most + 1);
        self.divide(group, &divisor.max(1.into()));
    }

    /// Takes the multiple of one coordinate from the `changed` one that leaves the least of it, over
    /// all points. The regions must be halfplanes, and their normals follow.
    pub fn shear(&mut self, changed: Field, other: Field) {
        let (mut products, mut squares) = (Rational::new(), Rational::new());
        for point in &mut self.points {
            let value = point.field(other).to_rational();
            products += point.field(changed).to_rational() * &value;
            squares += value.square();
        }
        if squares == 0 {
            return;
        }
        let factor = Number::from((products / squares).round());
        for point in &mut self.points {
            let step = &*point.field(other) * &factor;
            *point.field(changed) = &*point.field(changed) - &step;
        }
        for normal in &mut self.regions {
            let step = &*normal.field(changed) * &factor;
            *normal.field(other) = &*normal.field(other) + &step;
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
