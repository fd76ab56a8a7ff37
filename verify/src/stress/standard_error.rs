//! What to show of a solver's standard error.

/// So many lines are shown of a sanitizer's report, and of each end of any other text.
const LINES_SHOWN: usize = 10;
const COLUMNS_SHOWN: usize = 300;

/// The first report of a sanitizer, from the line that names the fault on.
pub(super) fn sanitizer_report(errors: &str) -> Option<String> {
    let errors = without_colours(errors);
    let mut report = errors.lines().skip_while(|line| !names_a_fault(line));
    let mut shown: Vec<&str> = report.by_ref().take(LINES_SHOWN).collect();
    if shown.is_empty() {
        return None;
    }
    // The summary, which has the file and the line, comes after pages of stacks.
    if !shown.iter().any(|line| is_summary(line)) {
        shown.extend(report.find(|line| is_summary(line)));
    }
    Some(joined(&shown))
}

/// The start and the end of the text, as some languages name the fault first and others last.
pub(super) fn excerpt(errors: &str) -> String {
    let mut lines: Vec<&str> = errors.lines().collect();
    if lines.len() > 2 * LINES_SHOWN {
        lines.splice(LINES_SHOWN..lines.len() - LINES_SHOWN, ["…"]);
    }
    joined(&lines)
}

/// Whether a line starts a sanitizer's report. UBSan writes `a.cpp:7:13: runtime error: …`, and the
/// others `ERROR: AddressSanitizer: …`.
fn names_a_fault(line: &str) -> bool {
    if let Some((place, _)) = line.split_once(": runtime error: ") {
        return is_place_in_code(place.rsplit(' ').next().unwrap_or(place));
    }
    ["ERROR: ", "WARNING: "]
        .iter()
        .any(|label| has_sanitizer_after(label, line))
        || is_summary(line)
}

/// Whether a word is how UBSan names a place: `a.cpp:7`, `a.cpp:7:13`, `(a.out+0x1f)` or `<unknown>`.
fn is_place_in_code(word: &str) -> bool {
    let file = word.trim_end_matches(|last: char| last.is_ascii_digit() || last == ':');
    let has_line = word[file.len()..].contains(':') && file.contains(char::is_alphabetic);
    has_line || word.contains("+0x") || word.ends_with("<unknown>")
}

/// Removes a terminal's codes for colours, each of which runs from `ESC [` to an `m`.
fn without_colours(text: &str) -> String {
    let mut pieces = text.split("\x1b[");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let rest = piece.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';');
        plain += rest.strip_prefix('m').unwrap_or(piece);
    }
    plain
}

fn is_summary(line: &str) -> bool {
    has_sanitizer_after("SUMMARY: ", line)
}

fn has_sanitizer_after(label: &str, line: &str) -> bool {
    let Some((_, rest)) = line.split_once(label) else {
        return false;
    };
    let first_word = rest.split(' ').next().unwrap_or_default();
    first_word.ends_with("Sanitizer:")
}

/// Joins lines, and cuts the middle out of long ones. Both ends stay, as a solver's own log may run
/// into a report without a line break.
fn joined(lines: &[&str]) -> String {
    let mut text = String::new();
    for line in lines {
        let mut characters: Vec<char> = line.chars().collect();
        if characters.len() > COLUMNS_SHOWN {
            let middle = COLUMNS_SHOWN / 3..characters.len() - 2 * COLUMNS_SHOWN / 3;
            characters.splice(middle, ['…']);
        }
        text.extend(characters);
        text.push('\n');
    }
    text.trim_end().to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_report_starts_at_its_fault_and_keeps_its_summary() {
        let (log, stack) = ("step\n".repeat(500), "    #0 0x55 in main\n".repeat(500));
        for fault in [
            "a.cpp:7:13: runtime error: signed integer overflow",
            "(/tmp/a.out+0x1f): runtime error: division by zero",
            "<unknown>: runtime error: division by zero",
            "==7==ERROR: AddressSanitizer: heap-buffer-overflow on address 0x60",
            "==7==ERROR: LeakSanitizer: detected memory leaks",
            "WARNING: ThreadSanitizer: data race (pid=7)",
        ] {
            let summary = "SUMMARY: AddressSanitizer: a.cpp:7 in main";
            let report =
                sanitizer_report(&format!("{log}{fault}\n{stack}{summary}\n{log}")).unwrap();
            assert!(
                report.starts_with(fault) && report.ends_with(summary),
                "{report}"
            );
            assert_eq!(report.lines().count(), LINES_SHOWN + 1);
        }
    }

    #[test]
    fn other_logging_is_no_report() {
        for line in [
            "",
            "WARNING: slow path",
            "note: runtime error: none",
            "worker 2: runtime error: retrying",
            "solve(3): runtime error: retrying",
            "12:30:45: runtime error: retrying",
            "built with AddressSanitizer: yes",
            "==7==WARNING: AddressSanitizer failed to allocate 0x10 bytes",
        ] {
            assert_eq!(sanitizer_report(line), None, "{line}");
        }
    }

    #[test]
    fn an_excerpt_keeps_both_ends_of_the_text_and_of_a_line() {
        let text = format!("first\n{}{}last", "é\n".repeat(99), "é".repeat(9_999));
        let shown = excerpt(&text);
        assert!(shown.starts_with("first") && shown.ends_with("élast") && shown.len() < 1_000);
    }
}
