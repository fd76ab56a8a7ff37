//! Gives right and tampered certificates to the Rust checker and to the proven `accepts`.

use std::hash::{DefaultHasher, Hash, Hasher};

use arbitrary::Unstructured;
use diskcover::{Instance, Number, Options, deltas_in_order, solve_with};
use diskcover_tests::tampering::{feasible_part, tamper};
use diskcover_verify::certificate::{confirm, confirm_plainly};
use diskcover_verify::{Answer, Variant};

use super::Proven;

const RIGHT: &str = "right certificates";
const ACCEPTED: &str = "changed ones that both accept";
const TOO_HIGH: &str = "with a δ too high";
const OTHER: &str = "with another flaw";
pub const TALLIED: [&str; 4] = [RIGHT, ACCEPTED, TOO_HIGH, OTHER];

/// How many changed certificates each instance gets.
const CHANGES: usize = 40;

/// The Rust checker must accept exactly the well-formed certificates that `accepts` does.
pub fn compare(proven: &Proven, instance: &Instance) {
    let instance = &feasible_part(instance);
    if instance.demand_count() == 0 {
        return;
    }
    let mut answers = vec![right_certificate(proven.variant, instance)];
    let mut hasher = DefaultHasher::new();
    line(&answers[0]).hash(&mut hasher);
    let mut random = fastrand::Rng::with_seed(hasher.finish());
    for _ in 0..CHANGES {
        let mut answer = answers[0].clone();
        let bytes: Vec<u8> = (0..32).map(|_| random.u8(..)).collect();
        let input = &mut Unstructured::new(&bytes);
        for _ in 0..random.usize(0..=2) {
            tamper(instance, &mut answer, input).expect("a demand and a candidate");
        }
        if answer == answers[0] || random.usize(..4) == 0 {
            damage(instance, &mut answer, &mut random);
        }
        answers.push(answer);
    }

    let lines: Vec<String> = answers.iter().map(line).collect();
    let verdicts = proven.ask(Some("accepts"), instance, &lines);
    assert_eq!(verdicts.len(), answers.len());
    assert_eq!(verdicts[0], "true", "the right certificate is refused");
    for (answer, verdict) in answers.iter().zip(verdicts) {
        let is_due = verdict == "true" && is_well_formed(instance, answer);
        let ours = confirm(instance, answer);
        for ours in [&ours, &confirm_plainly(instance, answer)] {
            let line = line(answer);
            assert!(
                ours.is_ok() == is_due,
                "on `{line}`, Rust says {ours:?} and the proven checker {verdict}"
            );
        }
        let kind = match ours {
            Ok(()) if *answer == answers[0] => RIGHT,
            Ok(()) => ACCEPTED,
            Err(flaw) if flaw.contains("too high") => TOO_HIGH,
            Err(_) => OTHER,
        };
        proven.count(kind, 1);
    }
}

/// Returns diskcover's certificate. `accepts` knows only the sweep along the x-axis, so one in
/// another direction is made anew in that.
fn right_certificate(variant: Variant, instance: &Instance) -> Answer {
    let solution = solve_with(instance, &Options::default().trace(true)).expect("one sweep");
    let mut answer = Answer::from(&solution);
    if matches!(&answer.direction, Some([x, y]) if *x > Number::ZERO && *y == Number::ZERO) {
        return answer;
    }
    let key = |&demand: &usize| {
        if variant.problem() == diskcover::Problem::Cover {
            return instance.point(demand).x;
        }
        match instance.region(demand).shape {
            diskcover::Shape::Disk { x, .. } => x,
            diskcover::Shape::Halfplane { a, b, .. } => -(a / b),
            _ => unreachable!("a disk or a halfplane"),
        }
    };
    let mut order: Vec<usize> = (0..instance.demand_count()).collect();
    order.sort_by_key(key);
    let deltas = deltas_in_order(instance, &order).expect("an order");
    answer.deltas = Some(deltas.into_iter().map(Some).collect());
    (answer.direction, answer.order) = (Some([Number::ONE, Number::ZERO]), Some(order));
    answer
}

/// Takes something away from a certificate or breaks its format, which `tamper` never does.
fn damage(instance: &Instance, answer: &mut Answer, random: &mut fastrand::Rng) {
    let (Some(weight), Some(selected), Some(order), Some(deltas)) = (
        &mut answer.weight,
        &mut answer.selected,
        &mut answer.order,
        &mut answer.deltas,
    ) else {
        unreachable!("a certificate has all its parts");
    };
    let step = random.usize(..order.len());
    match random.usize(..9) {
        // A lighter selection, with δ values that stop at its weight.
        0 | 1 => {
            let dropped = selected.remove(random.usize(..selected.len()));
            *weight = &*weight - instance.weight(dropped);
            for delta in deltas.iter_mut().flatten() {
                *delta = delta.clone().min(weight.clone());
            }
        }
        2 => deltas[step] = Some(Number::ZERO),
        3 => drop((order.remove(step), deltas.remove(step))),
        // Each of the rest breaks one rule of the format alone.
        4 => order[step] = order[step.saturating_sub(1)],
        5 => deltas.push(Some(weight.clone())),
        6 => selected.reverse(),
        7 => selected.push(instance.candidate_count()),
        _ => *weight = &*weight - &Number::ONE,
    }
}

/// Whether a certificate keeps the rules of the format, which `accepts` has no need of.
fn is_well_formed(instance: &Instance, answer: &Answer) -> bool {
    let mut order = answer.order.clone().unwrap_or_default();
    order.sort_unstable();
    let selected = answer.selected.clone().unwrap_or_default();
    let total = || selected.iter().map(|&index| instance.weight(index)).sum();
    answer.deltas.as_ref().map(Vec::len) == Some(order.len())
        && order.into_iter().eq(0..instance.demand_count())
        && selected.is_sorted_by(|first, second| first < second)
        && selected.last() < Some(&instance.candidate_count())
        && answer.weight == Some(total())
}

/// Writes the order, the δ values and the selection, with a bar between them.
fn line(answer: &Answer) -> String {
    fn words<T: ToString>(items: impl Iterator<Item = T>) -> String {
        Vec::from_iter(items.map(|item| item.to_string())).join(" ")
    }
    format!(
        "{} | {} | {}",
        words(answer.order.iter().flatten()),
        words(answer.deltas.iter().flatten().flatten()),
        words(answer.selected.iter().flatten())
    )
}
