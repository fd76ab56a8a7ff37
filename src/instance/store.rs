//! Compact storage for all points, or all regions, of an instance.

use super::items::{Point, Region, Shape, require_non_negative};
use crate::error::{Cause, Error, Result, quoted};
use crate::geometry::{Xy, disk_holds, halfplane_holds};
use crate::{Instance, Number};

/// One value for each item, stored once while all are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Column<T> {
    values: Vec<T>,
}

impl<T: Clone + PartialEq> Column<T> {
    #[inline(always)]
    fn push(&mut self, index: usize, value: T) {
        if let [only] = &self.values[..] {
            if *only == value {
                return;
            }
            self.values.resize(index, only.clone());
        }
        self.values.push(value);
    }

    #[inline(always)]
    pub fn get(&self, index: usize) -> &T {
        &self.values[if self.values.len() == 1 { 0 } else { index }]
    }

    pub fn is_uniform(&self) -> bool {
        self.values.len() <= 1
    }

    /// Gives every item this value.
    pub fn fill(&mut self, value: T) {
        self.values.truncate(1);
        self.values.fill(value);
    }
}

/// All points, or all regions, of an instance, stored by columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ItemStore {
    /// Points, centres or normals.
    pub vectors: Vec<Xy>,
    /// Squared radii, or the c of halfplanes.
    pub bounds: Column<Number>,
    pub weights: Column<Number>,
    pub names: Column<Option<String>>,
    pub holds_halfplanes: bool,
}

impl ItemStore {
    pub fn new() -> Self {
        let numbers = || Column { values: Vec::new() };
        let names = Column::default();
        Self {
            vectors: Vec::new(),
            bounds: numbers(),
            weights: numbers(),
            names,
            holds_halfplanes: false,
        }
    }

    pub fn len(&self) -> usize {
        self.vectors.len()
    }

    /// Returns the items at these indices, without their names.
    pub fn picked(&self, indices: &[usize]) -> Self {
        let mut store = Self::new();
        for (position, &index) in indices.iter().enumerate() {
            store.vectors.push(self.vectors[index].clone());
            store
                .weights
                .push(position, self.weights.get(index).clone());
            store.names.push(position, None);
            let are_regions = !self.bounds.values.is_empty();
            if are_regions {
                store.bounds.push(position, self.bounds.get(index).clone());
            }
            store.holds_halfplanes = self.holds_halfplanes;
        }
        store
    }

    /// Returns the name of an item, if the item exists and has one.
    pub fn name(&self, index: usize) -> Option<&str> {
        if index < self.len() {
            self.names.get(index).as_deref()
        } else {
            None
        }
    }

    /// Whether a region holds a point: exact, on the user's coordinates.
    #[inline]
    pub fn holds(&self, region: usize, point: &Xy) -> bool {
        let (vector, bound) = (&self.vectors[region], self.bounds.get(region));
        if self.holds_halfplanes {
            halfplane_holds(vector, bound, point)
        } else {
            disk_holds(vector, bound, point)
        }
    }

    /// Describes an item for a message, as in ``3 `Dover` at (1, 2)``.
    pub fn describe(&self, index: usize) -> String {
        let Xy { x, y } = &self.vectors[index];
        let name = self.name(index).map(|name| format!(" {}", quoted(name)));
        let (x, y) = (x.readable(), y.readable());
        format!("{index}{} at ({x}, {y})", name.unwrap_or_default())
    }

    #[inline(always)]
    pub fn push_point(&mut self, point: Point) -> Result<()> {
        self.push(
            Xy {
                x: point.x,
                y: point.y,
            },
            point.weight,
            point.name,
        )
    }

    #[inline(always)]
    pub fn push_region(&mut self, region: Region) -> Result<()> {
        let (vector, bound, is_halfplane) = match region.shape {
            Shape::Disk {
                x,
                y,
                radius_squared,
            } => {
                require_non_negative(&radius_squared, "squared radius")?;
                (Xy { x, y }, radius_squared, false)
            }
            Shape::Halfplane { a, b, .. } if a.is_zero() && b.is_zero() => {
                return Err(Error::new(
                    Cause::InvalidValue,
                    "a and b are both 0, which is no halfplane",
                ));
            }
            Shape::Halfplane { a, b, c } => (Xy { x: a, y: b }, c, true),
        };
        if !self.vectors.is_empty() && is_halfplane != self.holds_halfplanes {
            return Err(Error::new(
                Cause::InvalidValue,
                "an instance has disks or halfplanes, not both",
            ));
        }
        self.holds_halfplanes = is_halfplane;
        self.bounds.push(self.len(), bound);
        self.push(vector, region.weight, region.name)
    }

    #[inline(always)]
    fn push(&mut self, vector: Xy, weight: Number, name: Option<String>) -> Result<()> {
        require_non_negative(&weight, "weight")?;
        require_count(self.len() + 1)?;
        self.weights.push(self.len(), weight);
        self.names.push(self.len(), name);
        self.vectors.push(vector);
        Ok(())
    }
}

#[inline(always)]
pub(crate) fn require_count(count: usize) -> Result<()> {
    if count > Instance::MAX_ITEMS {
        return Err(Error::new(
            Cause::OverLimit,
            format!("{count} is over the limit of {} items", Instance::MAX_ITEMS),
        ));
    }
    Ok(())
}
