//! A solver's answer, in JSON or plain text.

use std::borrow::Cow;
use std::fmt;

use diskcover::questions::Remainder;
use diskcover::{Number, Solution};
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value, json};

use crate::{Error, Result};

/// The most digits of a number in an answer. A sum of fractions can be far longer than its terms.
const MAX_DIGITS: usize = 10_000_000;

/// What a solver says. All but the weight is optional, and is checked where present.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Answer {
    /// The optimal weight; `None` says that the instance is infeasible.
    pub weight: Option<Number>,
    /// The selected candidates.
    pub selected: Option<Vec<usize>>,
    /// Every demand that nothing reaches.
    pub uncovered: Option<Vec<usize>>,
    /// The direction of the sweep, which a certificate needs.
    pub direction: Option<[Number; 2]>,
    /// The demands in the order of the sweep.
    pub order: Option<Vec<usize>>,
    /// δ_1 … δ_n, with `None` for ∞. In an infeasible answer they may stop at the first ∞, or just
    /// before it, and `order` with them.
    pub deltas: Option<Vec<Option<Number>>>,
    pub(crate) remarks: Remarks,
}

/// The facts about the instance that `solve --json` prints beside the answer. A key of the same
/// name in another shape is taken for the solver's own, and ignored.
#[derive(Clone, Debug, Default, Eq)]
pub(crate) struct Remarks {
    pub line: Option<[Number; 3]>,
    pub nearest: Option<Vec<usize>>,
    pub sufficient_radius_squared: Option<Number>,
    pub lower_bound: Option<Number>,
}

/// All remarks compare as equal: they are checked, but do not make two answers differ.
impl PartialEq for Remarks {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

/// A JSON answer whose values are not yet parsed. Other keys are allowed, as `solve` adds several
/// for people.
#[derive(Deserialize)]
struct Document<'a> {
    status: Status,
    #[serde(borrow)]
    weight: Option<&'a RawValue>,
    selected: Option<Vec<&'a RawValue>>,
    uncovered: Option<Vec<&'a RawValue>>,
    direction: Option<[&'a RawValue; 2]>,
    order: Option<Vec<&'a RawValue>>,
    deltas: Option<Vec<&'a RawValue>>,
    line: Option<&'a RawValue>,
    nearest: Option<&'a RawValue>,
    sufficient_radius_squared: Option<&'a RawValue>,
    lower_bound: Option<&'a RawValue>,
}

#[derive(Deserialize)]
struct LineDocument<'a> {
    #[serde(borrow)]
    a: &'a RawValue,
    b: &'a RawValue,
    c: &'a RawValue,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Status {
    Optimal,
    Infeasible,
    /// The ILP ran out of time. Its best selection is judged like any other.
    Inconclusive,
}

impl Answer {
    /// Says that this weight is optimal.
    pub fn optimal(weight: Number) -> Self {
        Self {
            weight: Some(weight),
            ..Self::default()
        }
    }

    /// Says that there is no solution.
    pub fn infeasible() -> Self {
        Self::default()
    }

    /// Says that there is no solution, as nothing reaches these demands.
    pub(crate) fn with_uncovered(uncovered: Vec<usize>) -> Self {
        Self {
            uncovered: Some(uncovered),
            ..Self::default()
        }
    }

    /// The weight alone, as the plain text form has it: in lowest terms, or `infeasible`.
    pub fn weight_text(&self) -> String {
        match &self.weight {
            Some(weight) => weight.to_string(),
            None => "infeasible".to_owned(),
        }
    }

    /// Adds the selected candidates, in any order.
    #[must_use]
    pub fn selecting(self, selected: Vec<usize>) -> Self {
        Self {
            selected: Some(selected),
            ..self
        }
    }

    /// Adds the finite δ values of a sweep from left to right. A rejection then names the first that
    /// is wrong.
    #[must_use]
    pub fn with_deltas(self, deltas: impl IntoIterator<Item = impl Into<Number>>) -> Self {
        let deltas = deltas.into_iter().map(|delta| Some(delta.into()));
        Self {
            deltas: Some(deltas.collect()),
            ..self
        }
    }

    /// Turns an answer for what some conditions leave into one for the whole instance.
    #[doc(hidden)]
    #[must_use]
    pub fn in_whole(self, remainder: &Remainder) -> Self {
        let uncovered = remainder.uncovered(self.uncovered.into_iter().flatten());
        let uncovered = uncovered.iter().map(|demand| demand.index);
        Self {
            weight: self.weight.map(|weight| &weight + &remainder.paid),
            selected: self.selected.map(|selected| remainder.selected(&selected)),
            uncovered: (uncovered.len() > 0).then(|| uncovered.collect()),
            ..Self::default()
        }
    }

    /// Reads a JSON answer, or a plain one: `infeasible`, or a weight with an optional count and
    /// indices.
    ///
    /// ```
    /// use diskcover_verify::Answer;
    ///
    /// assert_eq!(Answer::parse("5\n2 0 2")?, Answer::optimal(5.into()).selecting(vec![0, 2]));
    /// # Ok::<(), diskcover_verify::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Unreadable`], with the line.
    pub fn parse(text: &str) -> Result<Self> {
        if text.trim_start().starts_with('{') {
            Self::from_json(text)
        } else {
            Self::from_plain(text)
        }
    }

    /// Does what [`Answer::parse`] does, but also takes the words of `infeasible_as`, such as `-1`,
    /// for `infeasible`. An empty text stays an error.
    ///
    /// # Errors
    ///
    /// As for [`Answer::parse`].
    pub fn parse_with(text: &str, infeasible_as: Option<&str>) -> Result<Self> {
        match infeasible_as {
            Some(words)
                if !text.trim().is_empty()
                    && words.split_whitespace().eq(text.split_whitespace()) =>
            {
                Ok(Self::infeasible())
            }
            _ => Self::parse(text),
        }
    }

    /// Writes the answer in plain text, or in JSON if it has δ values, which plain text cannot hold.
    pub fn text_in_full(&self) -> String {
        match self.deltas {
            Some(_) => Value::from(self.to_json()).to_string(),
            None => self.to_string(),
        }
    }

    fn from_json(text: &str) -> Result<Self> {
        let document: Document = serde_json::from_str(text)
            .map_err(|cause| Error::Unreadable(format!("invalid answer: {cause}")))?;
        let value = |raw: &RawValue| number(text, raw.get(), &decoded(raw));
        let indices = |list: Vec<&RawValue>| -> Result<Vec<usize>> {
            list.into_iter().map(|raw| json_index(text, raw)).collect()
        };
        let delta = |raw: &RawValue| {
            if raw.get() == "null" || decoded(raw) == "inf" {
                Ok(None)
            } else {
                value(raw).map(Some)
            }
        };
        let flaw = match (&document.status, document.weight) {
            (Status::Optimal, None) => Some("an `optimal` answer needs a `weight`"),
            (Status::Infeasible, Some(_)) => Some("an `infeasible` answer has no `weight`"),
            (Status::Inconclusive, weight) if weight.is_none() || document.selected.is_none() => {
                Some("the answer is inconclusive and has no selection, so it claims nothing")
            }
            _ => None,
        };
        if let Some(flaw) = flaw {
            return Err(Error::Unreadable(flaw.to_owned()));
        }
        let line = |raw: &RawValue| {
            let LineDocument { a, b, c } = serde_json::from_str(raw.get()).ok()?;
            Some([value(a).ok()?, value(b).ok()?, value(c).ok()?])
        };
        let remarks = Remarks {
            line: document.line.and_then(line),
            nearest: document
                .nearest
                .and_then(|raw| indices(serde_json::from_str(raw.get()).ok()?).ok()),
            sufficient_radius_squared: document
                .sufficient_radius_squared
                .and_then(|raw| value(raw).ok()),
            lower_bound: match document.status {
                Status::Inconclusive => document.lower_bound.map(value).transpose()?,
                _ => None,
            },
        };
        Ok(Self {
            remarks,
            weight: document.weight.map(value).transpose()?,
            selected: document.selected.map(indices).transpose()?,
            uncovered: document.uncovered.map(indices).transpose()?,
            direction: document
                .direction
                .map(|[x, y]| Ok::<_, Error>([value(x)?, value(y)?]))
                .transpose()?,
            order: document.order.map(indices).transpose()?,
            deltas: document
                .deltas
                .map(|deltas| deltas.into_iter().map(delta).collect())
                .transpose()?,
        })
    }

    fn from_plain(text: &str) -> Result<Self> {
        let mut words = text.split_whitespace();
        let first = words
            .next()
            .ok_or_else(|| Error::Unreadable("the output is empty".to_owned()))?;
        if first.eq_ignore_ascii_case("infeasible") {
            return match words.next() {
                Some(word) => Err(unreadable(text, word, "nothing may follow `infeasible`")),
                None => Ok(Self::infeasible()),
            };
        }
        let answer = Self::optimal(number(text, first, first)?);
        let Some(count) = words.next() else {
            return Ok(answer);
        };
        let index = |word: &str| {
            word.parse::<usize>()
                .map_err(|_| unreadable(text, word, "a count or an index is expected"))
        };
        let (announced, selected) = (index(count)?, words.map(index).collect::<Result<Vec<_>>>()?);
        let given = selected.len();
        if announced != given {
            let cause = format!("the count is {announced}, but {given} indices follow");
            return Err(unreadable(text, count, cause));
        }
        Ok(answer.selecting(selected))
    }

    /// The JSON object, with numbers as strings in lowest terms.
    pub fn to_json(&self) -> Map<String, Value> {
        let delta =
            |delta: &Option<Number>| delta.as_ref().map_or("inf".to_owned(), Number::to_string);
        let deltas: Option<Vec<String>> = self
            .deltas
            .as_ref()
            .map(|deltas| deltas.iter().map(delta).collect());
        let status = match self.weight {
            Some(_) => "optimal",
            None => "infeasible",
        };
        let mut object = Map::new();
        for (key, value) in [
            ("status", json!(status)),
            ("weight", json!(self.weight)),
            ("selected", json!(self.selected)),
            ("uncovered", json!(self.uncovered)),
            ("direction", json!(self.direction)),
            ("order", json!(self.order)),
            ("deltas", json!(deltas)),
        ] {
            if !value.is_null() {
                object.insert(key.to_owned(), value);
            }
        }
        object
    }
}

/// The content of a JSON string, without its escapes. Any other value stays as it is written.
fn decoded(raw: &RawValue) -> Cow<'_, str> {
    match serde_json::from_str::<String>(raw.get()) {
        Ok(content) => Cow::Owned(content),
        Err(_) => Cow::Borrowed(raw.get()),
    }
}

/// Reads an index. JSON has one type of number, so `2.0` and `2e0` are the index 2.
fn json_index(text: &str, raw: &RawValue) -> Result<usize> {
    let written = raw.get();
    let whole = number(text, written, written)
        .ok()
        .and_then(|value| value.to_i128());
    whole
        .and_then(|whole| usize::try_from(whole).ok())
        .ok_or_else(|| unreadable(text, written, "an index is a whole number from 0 on"))
}

/// Parses `digits` as a number. `written` is the slice of `text` that they came from, which gives
/// an error its line.
pub(crate) fn number(text: &str, written: &str, digits: &str) -> Result<Number> {
    // An exponent must not make a short word expensive.
    let limit = (Number::MAX_DIGITS + 8 + digits.len()).min(MAX_DIGITS);
    Number::parse_with_limit(digits, limit).map_err(|cause| unreadable(text, written, cause))
}

/// Makes an error that names the line of `word`, which must be a slice of `text`.
fn unreadable(text: &str, word: &str, cause: impl fmt::Display) -> Error {
    let before = &text[..word.as_ptr().addr() - text.as_ptr().addr()];
    let line = 1 + before.matches('\n').count();
    Error::Unreadable(format!("line {line}: {cause}"))
}

/// The plain text form.
impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.weight_text())?;
        if let (Some(_), Some(selected)) = (&self.weight, &self.selected) {
            write!(f, "\n{}", selected.len())?;
            for index in selected {
                write!(f, " {index}")?;
            }
        }
        Ok(())
    }
}

impl From<&Solution> for Answer {
    fn from(solution: &Solution) -> Self {
        let (weight, trace) = (solution.weight(), solution.trace());
        let padded = |trace: &diskcover::Trace| {
            (0..trace.order.len())
                .map(|i| trace.deltas.get(i).cloned())
                .collect()
        };
        let uncovered = solution.uncovered().iter().map(|demand| demand.index);
        Self {
            weight: weight.cloned(),
            selected: weight.map(|_| solution.selected().to_vec()),
            uncovered: (uncovered.len() > 0).then(|| uncovered.collect()),
            direction: trace.map(|trace| trace.direction.clone()),
            order: trace.map(|trace| trace.order.clone()),
            deltas: trace.map(padded),
            remarks: Remarks::default(),
        }
    }
}
