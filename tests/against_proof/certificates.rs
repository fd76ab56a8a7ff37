//! Gives right, forged and tampered certificates to the Rust checker and to `proven-check`.

use arbitrary::Unstructured;
use diskcover::{Instance, Number, Options, Problem, Shape, deltas_in_order, solve_with};
use diskcover_tests::tampering::tamper;
use diskcover_verify::Answer;
use diskcover_verify::certificate::{confirm, confirm_plainly};

use super::checker::{Trial, random_bytes};
use super::claims::heavier;

const RIGHT: &str = "right certificates";
const HEAVIER: &str = "forged: certificates of heavier selections";
const RAISED: &str = "forged: a δ that is raised";
const FALSE_DIRECTION: &str = "forged: a false direction";
const ACCEPTED: &str = "tampered ones that both accept";
const REFUSED: &str = "tampered ones that both refuse";
pub const TALLIED: [&str; 6] = [RIGHT, HEAVIER, RAISED, FALSE_DIRECTION, ACCEPTED, REFUSED];

/// How many tampered certificates each instance gets.
const CHANGES: usize = 6;

pub fn compare(trial: &mut Trial) {
    let options = Options::default().trace(true);
    let right = Answer::from(&solve_with(&trial.instance, &options).expect("one sweep"));
    trial.expect(true, RIGHT, &right);
    if right.weight.is_some() && trial.instance.demand_count() > 0 {
        forge(trial, &right);
        for _ in 0..CHANGES {
            compare_after_tampering(trial, &right);
        }
    }
}

/// Each forgery passes all tests but one: that of the runs, or that of the direction.
fn forge(trial: &mut Trial, right: &Answer) {
    let instance = &trial.instance;
    let step = trial.random.usize(..instance.demand_count());

    // Each δ of a right certificate is the optimum of a prefix, so none can be higher.
    let mut raised = right.clone();
    let deltas = raised.deltas.as_mut().expect("a trace");
    let least: Number = "1e-60".parse().expect("a literal");
    let higher = deltas[step].as_ref().map(|delta| delta + &least);
    for delta in &mut deltas[step..] {
        *delta = delta.clone().max(higher.clone());
    }
    trial.expect(false, RAISED, &raised);

    let Some(heavier) = heavier(instance, right) else {
        return;
    };
    let mut forged = right.clone();
    (forged.weight, forged.selected) = (heavier.weight.clone(), heavier.selected.clone());
    forged.deltas.as_mut().expect("a trace")[step..].fill(heavier.weight.clone());
    trial.expect(false, HEAVIER, &forged);

    // With a prime in the direction, no boundary is at right angles to it.
    let direction = [trial.random.i32(-40_000..=40_000) | 1, 10_007].map(Number::from);
    for claimed in [&heavier, right] {
        let forged = in_direction(instance, claimed, direction.clone());
        let reaches_its_weight = forged.deltas.iter().flatten().last() == Some(&forged.weight);
        let flaw = confirm(instance, &forged).err().unwrap_or_default();
        if reaches_its_weight && flaw.starts_with("no sweep in this direction") {
            trial.expect(false, FALSE_DIRECTION, &forged);
        }
    }
}

/// Gives an answer the trace of Algorithm 1 in any direction, up to the answer's weight. Where the
/// direction is false, Algorithm 1 may pay for a candidate twice, and so reach a heavier weight.
fn in_direction(instance: &Instance, answer: &Answer, direction: [Number; 2]) -> Answer {
    let [dx, dy] = &direction;
    let key = |&demand: &usize| {
        if instance.problem() == Problem::Cover {
            let point = instance.point(demand);
            return dx * &point.x + dy * &point.y;
        }
        match instance.region(demand).shape {
            Shape::Disk { x, y, .. } => dx * &x + dy * &y,
            Shape::Halfplane { a, b, .. } => {
                let facing = dx * &b - dy * &a;
                -(dx * &a + dy * &b) / facing.clone().max(-facing)
            }
            _ => unreachable!("a disk or a halfplane"),
        }
    };
    let mut order: Vec<usize> = (0..instance.demand_count()).collect();
    order.sort_by_cached_key(key);
    let deltas = deltas_in_order(instance, &order).expect("an order");
    let capped = |delta| Some(delta).min(answer.weight.clone());
    let mut answer = answer.clone();
    answer.deltas = Some(deltas.into_iter().map(capped).collect());
    (answer.direction, answer.order) = (Some(direction), Some(order));
    answer
}

/// Both Rust checkers and the proven one must give the same verdict.
fn compare_after_tampering(trial: &mut Trial, right: &Answer) {
    let (instance, random) = (&trial.instance, &mut trial.random);
    let mut answer = right.clone();
    let bytes = random_bytes(32, random);
    let input = &mut Unstructured::new(&bytes);
    for _ in 0..random.usize(0..=2) {
        tamper(instance, &mut answer, input).expect("a demand and a candidate");
    }
    if answer == *right || random.usize(..4) == 0 {
        damage(instance, &mut answer, random);
    }
    if answer == *right {
        return;
    }
    let verdict = confirm(instance, &answer);
    assert_eq!(verdict, confirm_plainly(instance, &answer));
    let kind = if verdict.is_ok() { ACCEPTED } else { REFUSED };
    trial.expect(verdict.is_ok(), kind, &answer);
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
        6 => selected.push(selected[0]),
        7 => selected.push(instance.candidate_count()),
        _ => *weight = &*weight - &Number::ONE,
    }
}
