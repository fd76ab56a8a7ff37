//! The arguments that put conditions on a solution.

use diskcover::Instance;
use diskcover::questions::{Conditions, candidate_named};

use crate::failure::{Failure, Outcome};
use crate::present::printable;

#[derive(clap::Args)]
#[command(next_help_heading = "Conditions on a solution")]
pub struct ConditionFlags {
    /// A candidate that must be selected, by its index or its name; may be repeated. Where a name
    /// is a number, write index=3 or name=3
    #[arg(long, value_name = "C")]
    require: Vec<String>,
    /// A candidate that must not be selected, likewise
    #[arg(long, value_name = "C")]
    exclude: Vec<String>,
    /// Leave out the demands that nothing reaches, and list them
    #[arg(long)]
    skip_unreachable: bool,
}

impl ConditionFlags {
    /// Adds the flags to the conditions that the instance's table states.
    pub fn add_to(&self, stated: Conditions, instance: &Instance) -> Outcome<Conditions> {
        let conditions = stated
            .require(candidates("--require", &self.require, instance)?)
            .exclude(candidates("--exclude", &self.exclude, instance)?)
            .skip_unreachable(self.skip_unreachable);
        conditions.validate(instance)?;
        Ok(conditions)
    }
}

fn candidates(flag: &str, words: &[String], instance: &Instance) -> Outcome<Vec<usize>> {
    let mut found = Vec::new();
    for word in words {
        let blame = |cause| Failure::bad_input(format!("{flag} {}: {cause}", printable(word)));
        found.push(candidate(word, instance).map_err(blame)?);
    }
    Ok(found)
}

/// Finds the candidate that a word stands for. A word that could stand for two is an error.
fn candidate(word: &str, instance: &Instance) -> Result<usize, String> {
    let noun = instance.nouns().1;
    let count = instance.candidate_count();
    let by_name = |name| candidate_named(instance, name).map_err(|error| error.to_string());
    let by_index = |index| match index < count {
        true => Ok(index),
        false => Err(format!(
            "there is no {noun} {index}; the {count} indices count from 0"
        )),
    };
    if let Some(name) = word.strip_prefix("name=") {
        return by_name(name);
    }
    if let Some(Ok(index)) = word.strip_prefix("index=").map(str::parse) {
        return by_index(index);
    }
    let Ok(index) = word.parse() else {
        return by_name(word);
    };
    let is_namesake =
        |&other: &usize| other != index && instance.candidate_name(other) == Some(word);
    match (0..count).find(is_namesake) {
        None => by_index(index),
        Some(_) if index >= count => by_name(word),
        Some(other) => Err(format!(
            "that is the index of one {noun}, and the name of {noun} {other}. Write index={word} or \
             name={word}"
        )),
    }
}

/// Fails if there are any conditions. `what` is a thing that could not keep to them.
pub fn refuse(conditions: &Conditions, what: &str) -> Outcome<()> {
    if conditions.is_empty() {
        return Ok(());
    }
    Err(Failure::bad_input(format!(
        "{what} has no place for the conditions ({}). Leave out their flags, or ignore their \
         columns with required=none,excluded=none among the --region-columns or --point-columns",
        crate::present::conditions(conditions)
    )))
}
