//! `diskcover check` as a checker for contest systems.
//!
//! These systems choose the arguments, and read a meaning into each exit code. So the arguments are
//! read here and not by clap, whose exit code for a bad one would blame the contestant.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use diskcover::questions::Conditions;
use diskcover_verify::check_under;

use crate::failure::{Exit, Failure, Outcome};
use crate::input::{read_answer, read_instance};
use crate::output;

enum Judgement {
    Accepted,
    Wrong(String),
    Unreadable(String),
}

/// The flags of `check` that count here too.
struct Flags {
    takes_strips: bool,
    infeasible_as: Option<String>,
}

/// Removes `FLAG=VALUE` or `FLAG VALUE` from the words, and returns the value.
fn take_value(words: &mut Vec<OsString>, flag: &str) -> Option<String> {
    for index in 0..words.len() {
        let word = words[index].to_string_lossy().into_owned();
        if let Some(value) = word.strip_prefix(&format!("{flag}=")) {
            words.remove(index);
            return Some(value.to_owned());
        }
        if word == flag && index + 1 < words.len() {
            words.remove(index);
            return Some(words.remove(index).to_string_lossy().into_owned());
        }
    }
    None
}

/// Runs the checker if the arguments, those after the program's name, are for a contest system.
/// Otherwise returns `None`.
pub fn run(arguments: &[OsString]) -> Option<Outcome> {
    let (command, rest) = arguments.split_first()?;
    let is_mode = |word: &OsString| word == "--testlib" || word == "--kattis";
    let mode = rest.iter().position(is_mode)?;
    let mut words = rest.to_vec();
    let mode = words.remove(mode);
    let is_help = |word: &OsString| word == "--help" || word == "-h";
    let wants_help = words.iter().take(3).any(is_help);
    if command != "check" || wants_help {
        return None;
    }
    let flags = &Flags {
        takes_strips: words.iter().any(|word| word == "--strip"),
        infeasible_as: take_value(&mut words, "--infeasible-as"),
    };
    words.retain(|word| word != "--" && word != "--strip");
    Some(if mode == "--testlib" {
        testlib(&words, flags)
    } else {
        kattis(&words, flags)
    })
}

/// Judges the contestant's answer. The jury's is checked first, as a wrong one means broken test
/// data. It may be empty, as the checker needs none.
fn judge(input: &Path, jury: &Path, contestant: &Path, flags: &Flags) -> Outcome<Judgement> {
    let instance = read_instance(input)?;
    let no_conditions = Conditions::default();
    let check = |answer| {
        check_under(
            &instance,
            &answer,
            &no_conditions,
            flags.takes_strips,
            |_, _| (),
        )
    };
    let read = |path| read_answer(path, flags.infeasible_as.as_deref());
    let is_empty =
        jury.is_file() && std::fs::read(jury).is_ok_and(|bytes| bytes.trim_ascii().is_empty());
    if !is_empty
        && jury != Path::new("/dev/null")
        && let Some(rejection) = check(read(jury)?)?
    {
        let problem = format!("the jury's answer is wrong: {rejection}");
        return Err(Failure::at(jury, problem));
    }
    Ok(match read(contestant) {
        Ok(answer) => match check(answer)? {
            Some(rejection) => Judgement::Wrong(rejection.to_string()),
            None => Judgement::Accepted,
        },
        Err(failure) => Judgement::Unreadable(failure.message),
    })
}

/// The arguments of a call: `[--testset T] [--group G] INPUT OUTPUT ANSWER [REPORT [-appes]]`.
#[derive(Default)]
struct TestlibCall {
    files: Vec<PathBuf>,
    wants_xml: bool,
    /// What is wrong with the call.
    misuse: Option<String>,
    /// Whether an unknown flag came before the report. If it took a value, the files are not what
    /// they seem.
    is_uncertain: bool,
}

impl TestlibCall {
    fn new(words: &[OsString]) -> Self {
        let mut call = Self::default();
        let mut words = words.iter();
        while let Some(word) = words.next() {
            match &*word.to_string_lossy() {
                "-appes" | "-APPES" => call.wants_xml = true,
                flag @ ("--testset" | "--group") => {
                    if words.next().is_none() {
                        call.misuse = Some(format!("{flag} needs a value"));
                    }
                }
                flag if flag.starts_with('-') && flag != "-" => {
                    call.misuse = Some(format!("unknown flag {flag}"));
                    call.is_uncertain |= call.files.len() < 4;
                }
                _ => call.files.push(word.into()),
            }
        }
        call
    }

    fn judgement(&self, flags: &Flags) -> Outcome<Judgement> {
        match (&self.files[..], &self.misuse) {
            ([input, contestant, jury, ..], None) => judge(input, jury, contestant, flags),
            _ => Err(Failure::bad_input(format!(
                "{}; --testlib takes [--strip] [--infeasible-as=TEXT] [--testset T] [--group G] \
                 INPUT OUTPUT ANSWER [REPORT [-appes]]",
                self.misuse.as_deref().unwrap_or("a file is missing")
            ))),
        }
    }

    fn write_report(&self, outcome: &str, message: &str) -> Outcome<()> {
        let [input, contestant, jury, report, ..] = &self.files[..] else {
            return Ok(());
        };
        if output::would_replace(report, &[input, contestant, jury])
            || (self.is_uncertain && report.exists())
        {
            let problem = "may be an input, so no report is written";
            return Err(Failure::at(report, problem));
        }
        if !self.wants_xml {
            return output::write_file(report, &format!("{message}\n"));
        }
        let mut xml = format!(
            "<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{outcome}\">"
        );
        for letter in crate::present::printable(message).chars() {
            if letter.is_ascii() && !"<>&\"".contains(letter) {
                xml.push(letter);
            } else {
                xml += &format!("&#{};", u32::from(letter));
            }
        }
        output::write_file(report, &(xml + "</result>\n"))
    }
}

fn testlib(words: &[OsString], flags: &Flags) -> Outcome {
    let call = TestlibCall::new(words);
    let (code, outcome, message) = match call.judgement(flags) {
        Ok(Judgement::Accepted) => (0, "accepted", "ok optimal".to_owned()),
        Ok(Judgement::Wrong(reason)) => (1, "wrong-answer", format!("wrong answer {reason}")),
        Ok(Judgement::Unreadable(reason)) => (
            2,
            "presentation-error",
            format!("wrong output format {reason}"),
        ),
        Err(failure) => (3, "fail", format!("FAIL {}", failure.message)),
    };
    output::tell(&message);
    match call.write_report(outcome, &message) {
        Ok(()) => Ok(Exit(code)),
        Err(failure) => Err(Failure {
            exit: Exit(3),
            ..failure
        }),
    }
}

/// Acts as a Kattis output validator. The problem's own flags follow the three paths, and are
/// ignored, as none of them changes what is optimal.
fn kattis(words: &[OsString], flags: &Flags) -> Outcome {
    let [input, jury, feedback, ..] = words else {
        return Err(Failure::bad_input(
            "--kattis takes INPUT ANSWER FEEDBACK_DIR, and the output on standard input",
        ));
    };
    match judge(input.as_ref(), jury.as_ref(), Path::new("-"), flags)? {
        Judgement::Accepted => Ok(Exit(42)),
        Judgement::Wrong(reason) | Judgement::Unreadable(reason) => {
            let path = Path::new(feedback).join("judgemessage.txt");
            output::write_file(&path, &format!("{reason}\n"))?;
            Ok(Exit(43))
        }
    }
}
