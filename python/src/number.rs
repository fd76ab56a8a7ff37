//! Exact conversions between Python's numbers and [`Number`].
//!
//! Long integers cross in base 16, as Python limits the length of those in base 10.

use diskcover::Number;
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyFloat, PyInt, PyString, PyType};
use rug::{Integer, Rational};

static FRACTION: PyOnceLock<Py<PyType>> = PyOnceLock::new();
static DECIMAL: PyOnceLock<Py<PyType>> = PyOnceLock::new();

/// Reads a number of at most `max_digits` digits. A float stands for its exact value.
pub fn from_python(value: &Bound<PyAny>, max_digits: usize) -> PyResult<Number> {
    let py = value.py();
    let invalid = |error: diskcover::Error| PyValueError::new_err(error.to_string());
    if let Ok(float) = value.cast::<PyFloat>() {
        return Number::try_from(float.value()).map_err(invalid);
    }
    if value.is_exact_instance_of::<PyInt>()
        && let Ok(short) = value.extract::<i64>()
    {
        return Ok(short.into());
    }
    // A Decimal goes by its text, as the ratio of one like 1e999999999 would fill the memory.
    if value.is_instance_of::<PyString>()
        || value.is_instance(DECIMAL.import(py, "decimal", "Decimal")?)?
    {
        let text = value.str()?;
        return Number::parse_with_limit(text.to_string_lossy().trim(), max_digits)
            .map_err(invalid);
    }
    let (numerator, denominator) = ratio(value)?;
    let [numerator, denominator] = [
        integer(&numerator, max_digits)?,
        integer(&denominator, max_digits)?,
    ];
    if denominator == 0 {
        return Err(PyValueError::new_err("the denominator is 0"));
    }
    Ok(Rational::from((numerator, denominator)).into())
}

/// Returns the numerator and the denominator of any kind of integer, fraction or float.
fn ratio<'py>(value: &Bound<'py, PyAny>) -> PyResult<(Bound<'py, PyAny>, Bound<'py, PyAny>)> {
    let py = value.py();
    // A truth value among numbers is likelier a mask than a 0 or a 1. numpy 1 calls it `bool_`.
    let kind = value.get_type().name()?;
    if kind != "bool" && kind != "bool_" {
        if let Ok(method) = value.getattr(intern!(py, "as_integer_ratio")) {
            let not_finite = |_| PyValueError::new_err(format!("{value} is not a finite number"));
            return method.call0().map_err(not_finite)?.extract();
        }
        if let Ok(whole) = value.call_method0(intern!(py, "__index__")) {
            return Ok((whole, PyInt::new(py, 1).into_any()));
        }
    }
    let shown = value.repr()?.to_string();
    Err(PyTypeError::new_err(format!(
        "{shown:.40}, of type {kind}, is not an int, float, Fraction, Decimal or string"
    )))
}

fn integer(value: &Bound<PyAny>, max_digits: usize) -> PyResult<Integer> {
    if let Ok(short) = value.extract::<i64>() {
        return Ok(short.into());
    }
    let digits: String = value.call_method1("__format__", ("x",))?.extract()?;
    let integer = Integer::from_str_radix(&digits, 16)
        .map_err(|cause| PyValueError::new_err(cause.to_string()))?;
    // Few integers are long enough to need their digits counted.
    if integer.significant_bits() as usize > max_digits
        && integer.as_abs().to_string().len() > max_digits
    {
        let text = format!("the number has more than {max_digits} digits");
        return Err(PyValueError::new_err(text));
    }
    Ok(integer)
}

/// Makes an `int` of a whole number, and a `Fraction` of any other.
pub fn to_python<'py>(py: Python<'py>, number: &Number) -> PyResult<Bound<'py, PyAny>> {
    if let Some(short) = number.to_i64() {
        return Ok(PyInt::new(py, short).into_any());
    }
    let int = |integer: &Integer| match integer.to_i64() {
        Some(short) => Ok(PyInt::new(py, short).into_any()),
        None => (py.get_type::<PyInt>()).call1((integer.to_string_radix(16), 16)),
    };
    let (numerator, denominator) = number.to_rational().into_numer_denom();
    if denominator == 1 {
        return int(&numerator);
    }
    let fraction = FRACTION.import(py, "fractions", "Fraction")?;
    fraction.call1((int(&numerator)?, int(&denominator)?))
}

/// A [`Number`] that becomes a Python number when it is returned.
pub struct Exact(pub Number);

impl<'py> IntoPyObject<'py> for Exact {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Self::Output> {
        to_python(py, &self.0)
    }
}

/// Puts `place: ` before the message of a `TypeError` or a `ValueError`.
pub fn placed(py: Python, error: PyErr, place: &str) -> PyErr {
    let message = format!("{place}: {}", error.value(py));
    if error.is_instance_of::<PyTypeError>(py) {
        PyTypeError::new_err(message)
    } else if error.is_instance_of::<PyValueError>(py) {
        PyValueError::new_err(message)
    } else {
        error
    }
}

/// Reads one number of an instance. An exception names its `place`.
pub fn named(value: &Bound<PyAny>, place: &str) -> PyResult<Number> {
    from_python(value, Number::MAX_DIGITS).map_err(|error| placed(value.py(), error, place))
}
