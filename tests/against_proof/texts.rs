//! Compares the proven grammar with the Rust reader, and gives bad files to `proven-check`.

use diskcover::formats::{Source, read};
use diskcover_verify::Answer;

use super::checker::{Checker, Trial};
use super::claims::by_the_reference;

const READ: &str = "edited texts that both read";
const REFUSED: &str = "edited texts that both refuse";
pub const TALLIED: [&str; 2] = [READ, REFUSED];

/// Edits one character. Both must refuse the text, or the answer to what Rust reads is confirmed.
pub fn compare(trial: &mut Trial) {
    let mut text = trial.text.clone();
    let place = trial.random.usize(..text.len());
    if trial.random.bool() {
        text.remove(place);
    }
    let inserted = trial.random.choice(b"07 \t\r\n+-./eE,#x").expect("a byte");
    text.insert(place, char::from(*inserted));

    let Ok(loaded) = read(&Source::new("instance.txt", text.clone())) else {
        let output = trial.checker.run(&text, "infeasible");
        assert_eq!(output.status.code(), Some(2), "{output:?} on\n{text}");
        trial.tally.count(REFUSED, 1);
        return;
    };
    match by_the_reference(&loaded.instance) {
        Ok(solution) => trial.checker.expect(true, &text, &Answer::from(&solution)),
        // The edit has moved a disk to where no sweep solves the instance.
        Err(_) => assert_ne!(
            trial.checker.run(&text, "infeasible").status.code(),
            Some(2)
        ),
    }
    trial.tally.count(READ, 1);
}

const ONE_DISK: &str = "1 1 5\n0 1\n2 0 3\n";
const SURROUNDED: &str = "3 2 5\n-2 0\n2 0\n0 3\n0 1 1\n0 2 1\n";
const UNEQUAL: &str = "radii-cover 1 3\n0 1\n0 0 5 1\n1 0 6 1\n0 3 7 1\n";

/// An instance, a claim, the exit code, and a part of what is printed.
const FILES: [(&str, &str, i32, &str); 21] = [
    (ONE_DISK, "3 1 0", 0, "its weight is 3\nselected: 0"),
    (
        ONE_DISK,
        r#"{"status": "optimal", "weight": 0.3e1, "selected": [0], "own": {}}"#,
        0,
        "its weight is 3",
    ),
    ("1 1 1\n0 1\n2 0 3", "infeasible", 0, "uncovered: 0"),
    (ONE_DISK, "3", 1, "no selection"),
    (ONE_DISK, "3 1 1", 1, "out of range"),
    (ONE_DISK, "6 2 0 0", 1, "repeated"),
    (ONE_DISK, r#"{"status": "inconclusive"}"#, 1, "inconclusive"),
    (
        ONE_DISK,
        r#"{"status": "optimal", "weight": 3, "selected": [0], "required": [0]}"#,
        1,
        "under conditions",
    ),
    (ONE_DISK, "\u{FEFF}3 1 0", 0, "its weight is 3"),
    (
        ONE_DISK,
        r#"{"status": "optimal", "weight": 3, "selected": [0], "deltas": [3]}"#,
        0,
        "its weight is 3",
    ),
    (
        ONE_DISK,
        r#"{"status": "\ud800"}"#,
        2,
        "claim.json: status: the string",
    ),
    (SURROUNDED, "1 1 0", 0, "its weight is 1"),
    (UNEQUAL, "1 1 0", 1, "none of the eight problems"),
    (ONE_DISK, "", 2, "claim.json: line 1: the file is empty"),
    (ONE_DISK, "3\n2 0", 2, "claim.json: line 2: the count"),
    (ONE_DISK, "{\n\"status\" 1}", 2, "claim.json: Line 2"),
    (
        ONE_DISK,
        r#"{"status": "optimal", "weight": 3, "weight": 2}"#,
        2,
        "claim.json: weight: the key is repeated",
    ),
    ("", "3 1 0", 2, "instance.txt: line 1: expected a header"),
    ("1 1 5\n0 1\n2 0", "3 1 0", 2, "line 3: expected `x y w`"),
    ("1 1 5\n0 1\n2 0 -3", "3 1 0", 2, "line 3: the weight is"),
    ("1 1 5\n0 1\n2 0 1e99999", "3 1 0", 2, "line 3: `1e99999`"),
];

pub fn check_bad_files(checker: &Checker) {
    for (instance, claim, code, message) in FILES {
        let output = checker.run(instance, claim);
        let printed = [&output.stdout[..], &output.stderr].concat();
        let is_due = output.status.code() == Some(code)
            && String::from_utf8_lossy(&printed).contains(message);
        assert!(is_due, "{output:?}\nfor the claim {claim}\non\n{instance}");
    }
}
