//! The reach of a case of general halfplanes, where a solver tries each candidate of one demand.

use diskcover::questions::{Conditions, sensitivity};
use diskcover::{Instance, Options};

use super::{Case, Quantity, Reach};

pub fn measure(case: &Case, instance: &Instance, reach: &mut Reach) {
    let found = sensitivity(instance, &Conditions::default(), &Options::default());
    let found = found.expect("a generated case");
    if found.weight.is_none() {
        return;
    }
    let is_optimal =
        |anchor: usize| found.candidates[case.candidates[anchor].index].with == found.weight;
    let lists: Vec<Vec<usize>> = (0..case.demands.len())
        .map(|it| case.covering(it))
        .collect();
    let fewest = lists.iter().map(Vec::len).min();
    let widths = case.widths();
    let by_weight = |anchor: usize| case.candidates[anchor].weight;
    let by_width = |anchor: usize| -(widths[anchor] as i128);
    for (quantity, key) in [
        (
            Quantity::LighterAnchors,
            &by_weight as &dyn Fn(usize) -> i128,
        ),
        (Quantity::WiderAnchors, &by_width),
    ] {
        // Of several rarest demands, a solver may take the easiest.
        let mut ranks = Vec::new();
        for anchors in lists.iter().filter(|list| Some(list.len()) == fewest) {
            let best = anchors
                .iter()
                .copied()
                .filter(|&it| is_optimal(it))
                .map(key)
                .min();
            ranks.push(anchors.iter().filter(|&&it| Some(key(it)) < best).count());
        }
        reach.note(quantity, ranks.into_iter().min().unwrap_or(0));
    }
}
