//! The tree of cells with its variables, as an HTML table.

use diskcover::Number;
use diskcover::explain::Element;

use super::{Frame, costs_before, in_tree_order, named_point, symbol};
use crate::plot::panel::escaped;

/// The most elements of a list 𝓛 that are written out beside its new ones.
const MOST_LISTED: usize = 6;

const TITLES: &str = "<tr><th>element<th>in<th>w<th>λ<th>minCost<th>cost<th>list 𝓛</tr>\n";

impl Frame<'_> {
    pub(super) fn tree(&self) -> String {
        let (before, after) = (self.before(), self.after());
        let costs = [self.i.saturating_sub(1), self.i]
            .map(|index| costs_before(self.instance, self.explanation, index));
        let mut rows = TITLES.to_owned();
        for (element, depth) in in_tree_order(self.structure) {
            let indent = "<i></i>".repeat(depth);
            let lambda = value_cell(before.lambda(element), after.lambda(element));
            rows += &match element {
                Element::Cell(cell) => {
                    let (class, list) = match self.list_of(cell) {
                        Some(k) => (format!("l{k}"), format!("L<sub>{k}</sub>")),
                        None => (String::new(), String::new()),
                    };
                    format!(
                        "<tr class=\"{class}\"><th>{indent}σ{cell}<td>{list}<td>{lambda}{}<td>{}",
                        value_cell(&before.min_costs[cell], &after.min_costs[cell]),
                        list_cell(&before.lists[cell], &after.lists[cell])
                    )
                }
                Element::Point(q) => format!(
                    "<tr class=\"{}\"><th>{indent}<b>●</b> {}<td><td>{}{lambda}<td>{}<td>",
                    self.role_of(q),
                    escaped(&named_point(self.instance, q)),
                    self.instance.weight(q).readable(),
                    value_cell(&costs[0][q], &costs[1][q])
                ),
            };
            rows += "</tr>\n";
        }
        format!("<table>\n{rows}</table>")
    }
}

fn value_cell(before: &Number, after: &Number) -> String {
    if before == after {
        format!("<td>{}", after.readable())
    } else {
        let [before, after] = [before, after].map(Number::readable);
        format!("<td><mark>{before} → {after}</mark>")
    }
}

fn list_cell(before: &[Element], after: &[Element]) -> String {
    let words = |list: &[Element]| Vec::from_iter(list.iter().copied().map(symbol)).join(" ");
    if after.is_empty() && !before.is_empty() {
        return format!("<td><mark><del>{}</del></mark>", words(before));
    }
    let (kept, added): (Vec<Element>, Vec<Element>) =
        after.iter().partition(|element| before.contains(element));
    let mut cell = format!("<td>{}", words(&kept));
    if kept.len() > MOST_LISTED {
        cell = format!("<td title=\"{}\">{} elements", words(&kept), kept.len());
    }
    if !added.is_empty() {
        cell += &format!(" <mark>+ {}</mark>", words(&added));
    }
    cell
}
