//! Derives a solver's mutants from its text, line by line.
//!
//! The *switchboard* is one program that holds many mutants, each under a number that is chosen
//! when it runs. A *planted* mutant is one that the solver's author wrote.

use crate::Result;

/// Each comparison, and what `mutation.h` turns it into.
const COMPARISONS: [(&str, &str); 6] = [
    ("<", "<="),
    ("<=", "<"),
    (">", ">="),
    (">=", ">"),
    ("==", "!="),
    ("!=", "=="),
];

/// Each wide number type, and the types that replace it.
const TYPES: [(&str, &[&str]); 3] = [
    ("i128", &["i64", "double"]),
    ("i64", &["int", "double"]),
    ("double", &["float"]),
];

/// One change of a solver.
pub struct Mutant {
    pub description: String,
    /// Whether the solver's author wrote it.
    pub is_planted: bool,
    pub code: Code,
}

/// Where a mutant's code is.
pub enum Code {
    /// In the switchboard, under this number.
    Switched(usize),
    /// In a text of its own, which need not compile.
    Source(String),
}

/// All mutants of a solver.
pub struct Mutants {
    /// The solver with each comparison and statement under a switch. Number 0 changes nothing.
    pub switchboard: String,
    pub all: Vec<Mutant>,
}

impl Mutants {
    /// Changes each comparison, drops each statement, narrows each type, and adds the planted bugs.
    pub fn new(solver: &str, planted: &str) -> Result<Self> {
        let lines: Vec<&str> = solver.lines().collect();
        let mut mutants = Self {
            switchboard: String::new(),
            all: Vec::new(),
        };
        for (index, line) in lines.iter().enumerate() {
            let mut switched = line.to_string();
            if is_code(line) {
                switched = mutants.switch_comparisons(index, line);
                if is_statement(&lines, index) {
                    let number = mutants.add_switch(describe(index, "dropped", line));
                    switched = format!("if (mutation::active != {number}) {{ {switched} }}");
                }
                mutants.narrow_types(&lines, index);
            }
            mutants.switchboard += &(switched + "\n");
        }
        for bug in planted.trim().split("\n\n") {
            mutants.all.push(planted_mutant(&lines, bug)?);
        }
        Ok(mutants)
    }

    fn add_switch(&mut self, description: String) -> usize {
        let number = self.all.len() + 1;
        self.all.push(Mutant {
            description,
            is_planted: false,
            code: Code::Switched(number),
        });
        number
    }

    fn switch_comparisons(&mut self, index: usize, line: &str) -> String {
        let mut words = Vec::new();
        for (place, word) in line.split(' ').enumerate() {
            words.push(word.to_owned());
            if let Some((_, other)) = COMPARISONS.iter().find(|(usual, _)| *usual == word) {
                let change = format!("word {place}, {word} to {other}");
                let number = self.add_switch(describe(index, &change, line));
                words.push(format!("mutation::Site({number}) {word}"));
            }
        }
        words.join(" ")
    }

    fn narrow_types(&mut self, lines: &[&str], index: usize) {
        let line = lines[index];
        for (wide, narrower) in TYPES {
            for (column, _) in line.match_indices(wide) {
                let (before, after) = (&line[..column], &line[column + wide.len()..]);
                if before.ends_with(is_in_name) || after.starts_with(is_in_name) {
                    continue;
                }
                for narrow in narrower {
                    let (mut changed, new_line) =
                        (lines.to_vec(), format!("{before}{narrow}{after}"));
                    changed[index] = &new_line;
                    let change = format!("column {column}, {wide} to {narrow}");
                    self.all.push(Mutant {
                        description: describe(index, &change, line),
                        is_planted: false,
                        code: Code::Source(changed.join("\n")),
                    });
                }
            }
        }
    }
}

fn describe(index: usize, change: &str, line: &str) -> String {
    format!("line {}, {change}: {}", index + 1, line.trim())
}

fn is_in_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn is_code(line: &str) -> bool {
    let line = line.trim();
    !["//", "#", "using "]
        .iter()
        .any(|start| line.starts_with(start))
}

/// Whether the line is a whole statement that the rest compiles without.
fn is_statement(lines: &[&str], index: usize) -> bool {
    let line = lines[index].trim();
    let previous = lines[..index].last().map_or("", |line| line.trim());
    let is_whole = previous.is_empty() || !is_code(previous) || previous.ends_with([';', '{', '}']);
    if !is_whole || !lines[index].starts_with(' ') || !line.ends_with(';') || line.starts_with('}')
    {
        return false;
    }
    if line.starts_with("return") {
        return lines.get(index + 1) != Some(&"}");
    }
    // A declaration has a type and a name before its first bracket or operator.
    let head = line.split(['(', '[', '=', ';']).next().unwrap_or_default();
    let names = head.split(' ').filter(|word| word.contains(is_in_name));
    names.count() < 2
}

/// Makes the mutant of a planted bug, which is a line `# what it is` and lines `NUMBER: new text`.
fn planted_mutant(lines: &[&str], bug: &str) -> Result<Mutant> {
    let (title, changes) = bug
        .trim()
        .split_once('\n')
        .ok_or("a planted bug has no change")?;
    let mut changed = lines.to_vec();
    for change in changes.lines() {
        let (number, text) = change
            .split_once(':')
            .ok_or("a change has no line number")?;
        let index = number.parse::<usize>()?.wrapping_sub(1);
        *changed
            .get_mut(index)
            .ok_or("a change is outside the solver")? = text;
    }
    Ok(Mutant {
        description: format!("planted: {}", title.trim_start_matches(['#', ' '])),
        is_planted: true,
        code: Code::Source(changed.join("\n")),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_comparison_statement_and_wide_type_is_changed_once() {
        let solver = "using i64 = long long;
int main() {
    // a < b;
    std::vector<i64> mi64(3);
    if (mi64[0] < 1) {
        mi64[0] += 2;
        return 1;
    }
    return 0;
}";
        let mutants = Mutants::new(solver, "# late\n7: return 2;\n").unwrap();
        let changes: Vec<&str> = mutants
            .all
            .iter()
            .map(|mutant| &*mutant.description)
            .collect();
        let due = [
            "line 4, column 16, i64 to int: std::vector<i64> mi64(3);",
            "line 4, column 16, i64 to double: std::vector<i64> mi64(3);",
            "line 5, word 6, < to <=: if (mi64[0] < 1) {",
            "line 6, dropped: mi64[0] += 2;",
            "line 7, dropped: return 1;",
            "planted: late",
        ];
        assert_eq!(changes, due);
        assert!(
            mutants
                .switchboard
                .contains("(mi64[0] < mutation::Site(3) < 1)")
        );
    }
}
