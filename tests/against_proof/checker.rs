//! Runs `proven-check`, on degenerate instances that are moved and turned.

use std::process::{Command, Output};

use arbitrary::{Arbitrary, Unstructured};
use diskcover::Instance;
use diskcover::formats::to_text;
use diskcover_tests::degenerate;
use diskcover_tests::motions::{Motion, Reweighing};
use diskcover_tests::tampering::feasible_part;
use diskcover_verify::strategies::ArbitraryInstance;
use diskcover_verify::{Answer, Claims, Family, Variant};
use fastrand::Rng;
use tempfile::TempDir;

use super::{Tally, certificates, claims, texts};

/// How many instances each variant gets.
const INSTANCES: u64 = 400;

/// The program, and a folder for the two files that it reads.
pub struct Checker<'a> {
    program: &'a str,
    folder: TempDir,
}

impl<'a> Checker<'a> {
    pub fn new(program: &'a str) -> Self {
        let folder = tempfile::tempdir().expect("a temporary folder");
        Self { program, folder }
    }

    pub fn run(&self, instance: &str, claim: &str) -> Output {
        let mut command = Command::new(self.program);
        for (name, content) in [("instance.txt", instance), ("claim.json", claim)] {
            let path = self.folder.path().join(name);
            std::fs::write(&path, content).expect("room for a file");
            command.arg(path);
        }
        command.output().expect("the checker starts")
    }

    /// Requires the verdict that is due. One that confirms must name what the answer says.
    pub fn expect(&self, is_confirmed: bool, text: &str, answer: &Answer) {
        let claim = serde_json::to_string(&answer.to_json()).expect("JSON");
        let output = self.run(text, &claim);
        let printed = String::from_utf8_lossy(&output.stdout);
        let is_due = if is_confirmed {
            output.status.code() == Some(0) && printed.ends_with(&summary(answer))
        } else {
            output.status.code() == Some(1) && printed.starts_with("Not confirmed: ")
        };
        assert!(is_due, "{output:?}\nfor the claim {claim}\non\n{text}");
    }
}

/// Returns how the output ends if this answer is confirmed.
fn summary(answer: &Answer) -> String {
    let (mut text, indices) = match &answer.weight {
        Some(weight) => (format!(" {weight}\nselected:"), &answer.selected),
        None => ("\nuncovered:".to_owned(), &answer.uncovered),
    };
    for index in indices.iter().flatten() {
        text += &format!(" {index}");
    }
    text + "\n"
}

/// One instance, and what the comparisons on it share.
pub struct Trial<'a> {
    pub checker: &'a Checker<'a>,
    pub tally: &'a Tally,
    pub variant: Variant,
    pub instance: Instance,
    pub text: String,
    pub random: Rng,
}

impl Trial<'_> {
    /// Requires the verdict that is due, and counts it under `kind`.
    pub fn expect(&self, is_confirmed: bool, kind: &'static str, answer: &Answer) {
        self.checker.expect(is_confirmed, &self.text, answer);
        self.tally.count(kind, 1);
    }
}

pub fn random_bytes(count: usize, random: &mut Rng) -> Vec<u8> {
    (0..count).map(|_| random.u8(..)).collect()
}

/// Draws an instance of up to 24 + 24 items from one of three sources, and moves it.
fn draw(variant: Variant, random: &mut Rng) -> arbitrary::Result<Instance> {
    let bytes = random_bytes(600, random);
    let input = &mut Unstructured::new(&bytes);
    let (motion, weights) = (Motion::arbitrary(input)?, Reweighing::arbitrary(input)?);
    let mut instance = match random.usize(..3) {
        0 if Variant::ALL.contains(&variant) => degenerate::instance(variant, input)?,
        1 => ArbitraryInstance::of(variant, input)?.instance,
        _ => {
            let family = *input.choose(&Family::traps())?;
            let (size, seed) = (random.usize(1..=24), random.u64(..));
            let instance = family.generate(variant, size, seed, &Claims::default());
            instance.expect("an instance within the default limits")
        }
    };
    if random.usize(..4) > 0 {
        instance = feasible_part(&instance);
    }
    Ok(weights.apply(&motion.apply(&instance)))
}

pub fn compare(program: &str, variant: Variant) {
    let (checker, tally) = (&Checker::new(program), Tally::default());
    let is_one_sweep = Variant::ONE_SWEEP.contains(&variant);
    let mut seeds = Rng::with_seed(variant.name().bytes().map(u64::from).sum());
    for _ in 0..INSTANCES {
        let mut random = seeds.fork();
        // Some turns make the radius irrational, and plain text cannot hold that.
        let (instance, text) = loop {
            let instance = draw(variant, &mut random).expect("enough bytes");
            if let Ok(text) = to_text(&instance, variant.layout()) {
                break (instance, text);
            }
        };
        let trial = &mut Trial {
            checker,
            tally: &tally,
            variant,
            instance,
            text,
            random,
        };
        claims::check_answers(trial);
        texts::compare(trial);
        if is_one_sweep {
            certificates::compare(trial);
        }
    }
    let mut kinds = [claims::TALLIED.as_slice(), &texts::TALLIED].concat();
    if is_one_sweep {
        kinds.extend(certificates::TALLIED);
    }
    tally.require(variant, &kinds);
}
