//! Reads a set system in OR-Library's format for set cover.

use std::str::SplitWhitespace;

use super::Source;
use super::source::line_of;
use crate::Number;
use crate::error::{Cause, Error, Result, quoted};
use crate::instance::require_non_negative;
use crate::sets::{SetSystem, require_size};

/// Reads a set system in OR-Library's format for set cover.
///
/// That has the numbers of demands and of sets, and the weight of each set. Then each demand has a
/// count, and that many sets which cover it, numbered from 1. Lines may break anywhere.
///
/// ```
/// use diskcover::formats::{Source, read_sets};
///
/// let system = read_sets(&Source::new("example", "2 3\n4 1 1/2\n2 1 2\n2 1 3\n"))?;
/// assert_eq!(system.solve()?.selected(), [1, 2]);
/// # Ok::<(), diskcover::Error>(())
/// ```
///
/// # Errors
///
/// If the source holds no valid set system. The error has the file and the line.
pub fn read_sets(source: &Source) -> Result<SetSystem> {
    let text = source.text()?;
    let mut words = Words {
        rest: text.split_whitespace(),
        last: &text[..0],
    };
    read(&mut words).map_err(|error| {
        let line = line_of(&text, words.last);
        error.in_file(source.name()).on_line(line)
    })
}

/// Reads the whole system. Messages number demands and sets from 1, as the file does.
fn read(words: &mut Words) -> Result<SetSystem> {
    let demand_count = words.whole_number("the number of demands")?;
    let set_count = words.whole_number("the number of sets")?;
    require_size(demand_count, set_count)?;

    let mut weights = Vec::new();
    for set in 1..=set_count {
        let what = format!("the weight of set {set} of {set_count}");
        let word = words.next(&what)?;
        let weight: Number = word.parse().map_err(|error: Error| error.about(&what))?;
        require_non_negative(&weight, "weight")?;
        weights.push(weight);
    }

    let mut system = SetSystem::with_empty_sets(demand_count, weights)?;
    for demand in 0..demand_count {
        read_demand(words, demand, &mut system)?;
    }
    if let Some(word) = words.rest.next() {
        words.last = word;
        return Err(Error::malformed(format!(
            "the file goes on with {} after the last of its {demand_count} demands",
            quoted(word)
        )));
    }
    Ok(system)
}

/// Reads the count and the sets of one demand into the system.
fn read_demand(words: &mut Words, demand: usize, system: &mut SetSystem) -> Result<()> {
    let name = format!("demand {} of {}", demand + 1, system.demand_count());
    let count = words.whole_number(&format!("the count for {name}"))?;
    let what = format!("one of the {count} sets for {name}");
    for _ in 0..count {
        let set = words.whole_number(&what)?;
        let last = system.set_count();
        if !(1..=last).contains(&set) {
            let text = format!("{name} has set {set}, but the sets are numbered from 1 to {last}");
            return Err(Error::new(Cause::InvalidValue, text));
        }
        system.insert(demand, set - 1);
    }
    Ok(())
}

/// These are the words of a text. An error is placed at the last one that was read.
struct Words<'a> {
    rest: SplitWhitespace<'a>,
    last: &'a str,
}

impl<'a> Words<'a> {
    /// Reads a word. A message calls it `what`.
    fn next(&mut self, what: &str) -> Result<&'a str> {
        let Some(word) = self.rest.next() else {
            return Err(Error::malformed(format!("the file ends before {what}")));
        };
        self.last = word;
        Ok(word)
    }

    /// Reads a word of digits. A message calls it `what`.
    fn whole_number(&mut self, what: &str) -> Result<usize> {
        let word = self.next(what)?;
        if !word.bytes().all(|byte| byte.is_ascii_digit()) {
            let text = format!(
                "expected {what}, a whole number, but found {}",
                quoted(word)
            );
            return Err(Error::malformed(text));
        }
        word.parse().map_err(|_| {
            let text = format!("{what} is {}, which is over the limit", quoted(word));
            Error::new(Cause::OverLimit, text)
        })
    }
}
