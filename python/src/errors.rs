//! Turns the errors of the libraries into exceptions.

use std::any::Any;
use std::fmt::Display;

use diskcover::formats::{DecimalMark, Field, Setting};
use diskcover::{Cause, ErrorKind};
use diskcover_verify::Error;
use pyo3::create_exception;
use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;

create_exception!(
    diskcover,
    UnsupportedError,
    PyValueError,
    "The instance is valid, but it belongs to none of the eight problems."
);
create_exception!(
    diskcover,
    InternalError,
    PyRuntimeError,
    "A check inside diskcover failed, so it gives no answer."
);

pub fn exception(error: impl Into<Error>) -> PyErr {
    match error.into() {
        Error::Solver(error) => match error.kind() {
            ErrorKind::Input => PyValueError::new_err(with_advice(&error, error.settings())),
            _ if *error.reason() == Cause::NotOneSweep => {
                UnsupportedError::new_err(error.to_string())
            }
            _ if matches!(error.reason(), Cause::NotSeparable { is_strip: true, .. }) => {
                UnsupportedError::new_err(format!(
                    "{error}\nBut this is a strip, with what can be selected on both sides of it, \
                     so strip=True solves it exactly."
                ))
            }
            ErrorKind::Unsupported => UnsupportedError::new_err(format!(
                "{error}\nThe exact engines do not take this instance. `solve_ilp` takes any, as \
                 does the command `diskcover solve --engine ilp`, but works in floats."
            )),
            _ => fault(error),
        },
        Error::Fault(cause) => fault(cause),
        other => PyValueError::new_err(other.to_string()),
    }
}

/// Returns the name by which `diskcover.Table` takes a decimal mark.
pub fn mark_name(mark: DecimalMark) -> &'static str {
    match mark {
        DecimalMark::Comma => "comma",
        _ => "point",
    }
}

/// Writes a setting as an argument of `diskcover.Table`.
fn argument(setting: &Setting) -> Option<String> {
    let truth = |is_on: bool| if is_on { "True" } else { "False" };
    Some(match setting {
        Setting::HeaderOn(line) => format!("header={line}"),
        Setting::NoHeader => "header=\"none\"".to_owned(),
        Setting::Separator(mark) => format!("separator={mark:?}"),
        Setting::Quotes(is_on) => format!("quotes={}", truth(*is_on)),
        Setting::Comments(is_on) => format!("comments={}", truth(*is_on)),
        Setting::DecimalMark(mark) => format!("decimal={:?}", mark_name(*mark)),
        Setting::Encoding(label) => format!("encoding={label:?}"),
        Setting::Columns(columns) => {
            let entry = |(field, title): &(Field, String)| format!("{:?}: {title:?}", field.name());
            let entries: Vec<String> = columns.iter().map(entry).collect();
            format!("columns={{{}}}", entries.join(", "))
        }
        _ => return None,
    })
}

/// Adds to a message the settings that would each settle it.
pub fn with_advice(message: &impl Display, settings: &[Setting]) -> String {
    let arguments: Vec<String> = settings.iter().filter_map(argument).collect();
    if arguments.is_empty() {
        return message.to_string();
    }
    let choices = arguments.join(" or ");
    format!("{message}. To settle it, give that file as a diskcover.Table with {choices}")
}

pub fn fault(cause: impl Display) -> PyErr {
    InternalError::new_err(format!(
        "a fault in diskcover itself; please report it with the input: {cause}"
    ))
}

pub fn of_panic(payload: &(dyn Any + Send)) -> PyErr {
    match payload.downcast_ref::<String>() {
        Some(message) => fault(message),
        None => fault(payload.downcast_ref::<&str>().unwrap_or(&"a panic")),
    }
}

/// Finds one of `values` by its name. The exception calls it a `noun`, and lists the names.
pub fn one_of<T: Copy>(
    noun: &str,
    values: &[T],
    name: fn(T) -> &'static str,
    chosen: &str,
) -> PyResult<T> {
    if let Some(&value) = values.iter().find(|&&value| name(value) == chosen) {
        return Ok(value);
    }
    let names: Vec<&str> = values.iter().map(|&value| name(value)).collect();
    Err(PyValueError::new_err(format!(
        "there is no {noun} {chosen:?}; choose from {}",
        names.join(", ")
    )))
}
