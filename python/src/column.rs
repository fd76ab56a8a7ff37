//! A *column* has one number for each row of a table.

use diskcover::Number;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;

use crate::number::{from_python, placed};

/// A column of valid numbers.
#[pyclass(frozen, module = "diskcover._native")]
pub struct Column {
    values: Values,
}

enum Values {
    Integers(Vec<i64>),
    /// All are finite.
    Floats(Vec<f64>),
    Numbers(Vec<Number>),
}

#[pymethods]
impl Column {
    /// Reads Python's numbers. An exception has `place`, with the row where `{}` is.
    #[staticmethod]
    fn of_objects(objects: Vec<Bound<PyAny>>, place: &str) -> PyResult<Self> {
        let mut numbers = Vec::with_capacity(objects.len());
        for (row, object) in objects.iter().enumerate() {
            let at_row = |error| placed(object.py(), error, &in_row(place, row));
            numbers.push(from_python(object, Number::MAX_DIGITS).map_err(at_row)?);
        }
        let values = Values::Numbers(numbers);
        Ok(Self { values })
    }

    /// Reads the memory of an array of `int64`.
    #[staticmethod]
    fn of_integers(bytes: &Bound<PyBytes>) -> Self {
        let values = Values::Integers(words(bytes).map(i64::from_ne_bytes).collect());
        Self { values }
    }

    /// Reads the memory of an array of `float64`.
    #[staticmethod]
    fn of_floats(bytes: &Bound<PyBytes>, place: &str) -> PyResult<Self> {
        let floats: Vec<f64> = words(bytes).map(f64::from_ne_bytes).collect();
        if let Some(row) = floats.iter().position(|float| !float.is_finite()) {
            let (place, float) = (in_row(place, row), floats[row]);
            let text = format!("{place}: {float} is not a finite number");
            return Err(PyValueError::new_err(text));
        }
        let values = Values::Floats(floats);
        Ok(Self { values })
    }

    fn __len__(&self) -> usize {
        self.rows()
    }
}

impl Column {
    pub fn rows(&self) -> usize {
        match &self.values {
            Values::Integers(integers) => integers.len(),
            Values::Floats(floats) => floats.len(),
            Values::Numbers(numbers) => numbers.len(),
        }
    }

    #[inline]
    pub fn at(&self, row: usize) -> Number {
        match &self.values {
            Values::Integers(integers) => integers[row].into(),
            Values::Floats(floats) => floats[row].try_into().expect("it is finite"),
            Values::Numbers(numbers) => numbers[row].clone(),
        }
    }
}

fn words<'a>(bytes: &'a Bound<PyBytes>) -> impl Iterator<Item = [u8; 8]> + 'a {
    bytes.as_bytes().as_chunks().0.iter().copied()
}

fn in_row(place: &str, row: usize) -> String {
    place.replacen("{}", &row.to_string(), 1)
}
