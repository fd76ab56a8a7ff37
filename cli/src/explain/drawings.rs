//! Draws one frame in the plane, and in the dual plane.

use diskcover::{CuttingOutline, Problem};

use super::{Frame, named_point};
use crate::plot::cutting::{corners, dual_window};
use crate::plot::figure::{Figure, Outline};
use crate::plot::panel::Panel;
use crate::plot::window::{Place, Window};

const SIZE: Place = [460.0, 400.0];
/// Up to this many candidates, each has a label. With more, only the winner has.
const FEW: usize = 12;

fn svg(title: &str, panel: &Panel) -> String {
    let ([width, height], body) = (SIZE, &panel.body);
    format!(
        "<svg viewBox=\"0 0 {width} {height}\" role=\"img\" aria-label=\"{title}\">\n{body}</svg>"
    )
}

impl Frame<'_> {
    /// Lists the candidates so that those that matter most come last, and are drawn on top.
    fn candidates_by_role(&self) -> Vec<usize> {
        let mut candidates: Vec<usize> = (0..self.instance.candidate_count()).collect();
        candidates.sort_by_key(|&s| {
            ["inside", "winner"]
                .iter()
                .position(|&it| it == self.role_of(s))
        });
        candidates
    }

    fn is_labelled(&self, candidate: usize) -> bool {
        self.instance.candidate_count() <= FEW || self.role_of(candidate) == "winner"
    }

    /// Returns the CSS class of a demand.
    fn stage_of(&self, demand: usize) -> &'static str {
        let steps = &self.explanation.steps[..self.i];
        match steps.iter().position(|step| step.demand == demand) {
            Some(index) if index + 1 == self.i => "current",
            Some(_) => "swept",
            None => "waiting",
        }
    }

    pub(super) fn plane(&self, figure: &Figure) -> String {
        let middle = Window::around(figure.points.iter().copied()).centre();
        let positions: Vec<Place> = figure
            .regions
            .iter()
            .map(|it| it.position(middle))
            .collect();
        let window = Window::around(figure.points.iter().chain(&positions).copied());
        let mut panel = Panel::fitted(window, SIZE);

        // Each item as its class, its index among the points or the regions, and whether it is a
        // point.
        let is_cover = self.instance.problem() == Problem::Cover;
        let mut items = Vec::new();
        for candidate in self.candidates_by_role() {
            items.push((self.role_of(candidate), candidate, !is_cover));
        }
        for demand in 0..self.instance.demand_count() {
            items.push((self.stage_of(demand), demand, is_cover));
        }
        items.sort_by_key(|&(class, _, is_point)| (is_point, class == "current"));
        for &(class, index, is_point) in &items {
            if !is_point {
                panel.region(&format!("region {class}"), figure.regions[index]);
            }
        }
        for &line in &figure.lines {
            panel.polygon("line", &panel.window.cut(line).1);
        }
        let place = |index: usize, is_point| {
            if is_point {
                figure.points[index]
            } else {
                positions[index]
            }
        };
        for &(class, index, is_point) in &items {
            panel.dots(class, [place(index, is_point)].into_iter(), 1);
        }

        let mut labels = Vec::new();
        if let Some((step, _)) = self.step() {
            labels.push((place(step.demand, is_cover), "pᵢ".to_owned()));
        }
        for candidate in self.candidates_by_role().into_iter().rev() {
            if self.is_labelled(candidate) {
                let label = named_point(self.instance, candidate);
                labels.push((place(candidate, !is_cover), label));
            }
        }
        panel.labels(labels.into_iter());
        svg("The plane", &panel)
    }

    pub(super) fn dual(&self, outline: &CuttingOutline) -> String {
        let window = dual_window(outline);
        let mut panel = match outline.radius_squared {
            Some(_) => Panel::fitted(window, SIZE),
            None => Panel::sized(window, SIZE),
        };
        if let Some(index) = self.i.checked_sub(1) {
            let [x, y] = outline.arcs[index];
            let disk = match outline.radius_squared {
                Some(square) => Outline::Disk([x, y], square.sqrt()),
                // What lies on or above the line t ↦ y − x·t.
                None => Outline::Halfplane([-x, -1.0, -y]),
            };
            panel.region("disk", disk);
        }
        if outline.radius_squared.is_some() {
            panel.polygon("line", &panel.window.cut([0.0, 1.0, 0.0]).1);
        }

        // The cells of L_1, L_3 and L_4 hold each dual point once, and so do the leaves.
        let mut labels = Vec::new();
        let last_level = outline.cells.last().map(|cell| cell.level);
        for (index, cell) in outline.cells.iter().enumerate() {
            let class = match self.list_of(index) {
                Some(k) if k != 2 => format!("l{k}"),
                None if self.i == 0 && Some(cell.level) == last_level => "leaf".to_owned(),
                _ => continue,
            };
            let corners = corners(outline, cell, window);
            let place = match cell.point {
                Some(q) => outline.points[q],
                None => Window::around(corners.iter().copied()).centre(),
            };
            if cell.point.is_some() {
                panel.dots(&format!("cell {class}"), [place].into_iter(), 1);
            } else {
                panel.polygon(&format!("cell {class}"), &corners);
            }
            labels.push((place, format!("σ{index}")));
        }
        for q in self.candidates_by_role() {
            panel.dots(self.role_of(q), [outline.points[q]].into_iter(), 1);
            if self.is_labelled(q) {
                labels.insert(0, (outline.points[q], format!("q{q}")));
            }
        }
        panel.labels(labels.into_iter());
        svg("The dual plane", &panel)
    }
}
