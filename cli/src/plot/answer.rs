//! Draws an instance with its answer.
//!
//! An item is *marked* if it is selected or uncovered. A *class* is a CSS class of the page's
//! style.

use std::collections::BTreeSet;

use diskcover::questions::Conditions;
use diskcover::{Instance, Line, Number, Problem, RegionKind};
use diskcover_verify::{Answer, Counterexample};

use super::figure::Figure;
use super::page::Page;
use super::panel::Panel;
use super::window::{Place, Window};
use crate::present::{candidate_label, counted, demands_reached};

/// The most points that are drawn. This limit and the next keep the file near 300 kB at any size.
const MOST_DOTS: usize = 4_000;
const MOST_OTHER_REGIONS: usize = 90;
const MOST_MARKED: usize = 400;
const MOST_LABELS: usize = 30;
/// The most candidates that one line of text names.
const MOST_LISTED: usize = 4;
/// Up to this many items, each is drawn large and labelled with its index.
const FEW: usize = 24;

/// The indices of the marked points, or of the marked regions, with their class.
struct Marked {
    indices: Vec<usize>,
    class: &'static str,
}

struct Drawing<'a> {
    instance: &'a Instance,
    figure: Figure,
    points: Marked,
    regions: Marked,
    /// Whether labels give the index and weight of each marked item, however many items there are.
    is_for_debugging: bool,
}

/// Draws an instance with its answer, and with the line ℓ or those of a strip, as SVG. The
/// `conditions` and a `caveat` stand below the title.
pub fn answer(
    instance: &Instance,
    answer: &Answer,
    lines: &[Line],
    conditions: &Conditions,
    caveat: Option<&str>,
) -> String {
    let missed = answer.uncovered.clone().unwrap_or_default();
    let drawing = Drawing::new(instance, answer, missed, lines);
    let mut page = Page::default();
    page.text("title", &summary(instance, answer));
    for (title, candidates) in [
        ("Required", conditions.required()),
        ("Excluded", conditions.excluded()),
    ] {
        if !candidates.is_empty() {
            page.text(
                "",
                &format!(
                    "{title} {}s: {}",
                    instance.nouns().1,
                    listed(instance, candidates)
                ),
            );
        }
    }
    if let Some(caveat) = caveat {
        page.text("", caveat);
    }
    drawing.draw(&mut page, drawing.detail());
    page.finish()
}

/// Lists the first few of some candidates, and counts the rest.
fn listed(instance: &Instance, candidates: &BTreeSet<usize>) -> String {
    let label = |&candidate: &usize| format!("{:.24}", candidate_label(instance, candidate));
    let mut labels: Vec<String> = candidates.iter().take(MOST_LISTED).map(label).collect();
    if candidates.len() > MOST_LISTED {
        labels.push(format!("and {} more", candidates.len() - MOST_LISTED));
    }
    labels.join(", ")
}

/// Draws the solver's selection, with the demand that it misses, beside a right one.
pub fn comparison(found: &Counterexample, lines: &[Line]) -> String {
    let (instance, expected) = (&found.instance, &found.expected);
    let mut theirs = found.answer.clone().unwrap_or_default();
    let said = match &found.answer {
        Some(answer) => described(instance, &answer.weight, answer.selected.as_deref()),
        None => "no answer".to_owned(),
    };
    if let Some(selected) = &mut theirs.selected {
        selected.retain(|&index| index < instance.candidate_count());
    }
    let selected = expected.selected.as_deref().unwrap_or(&[]);
    let right = described(instance, &expected.weight, Some(selected));

    let missed = Vec::from_iter(found.rejection.missed);
    let uncovered = expected.uncovered.clone().unwrap_or_default();
    let drawings = [
        Drawing::new(instance, &theirs, missed, lines),
        Drawing::new(instance, expected, uncovered, lines),
    ];
    let detail = drawings[0].detail();
    let mut pages = [Page::default(), Page::default()];
    pages[0].text("title", &format!("The solver: {said}"));
    pages[0].text("", &format!("{:.130}", found.rejection.to_string()));
    pages[1].text("title", &format!("A right answer: {right}"));
    pages[1].text("", &summary(instance, expected));
    for (mut drawing, page) in drawings.into_iter().zip(&mut pages) {
        drawing.is_for_debugging = true;
        drawing.draw(page, detail);
    }
    let [left, right] = pages;
    left.finish_beside(right)
}

/// Describes an answer in a few words, such as `weight 7, disks 0, 4`.
fn described(instance: &Instance, weight: &Option<Number>, selected: Option<&[usize]>) -> String {
    let Some(weight) = weight else {
        return "infeasible".to_owned();
    };
    let noun = instance.nouns().1;
    let selection = match selected {
        None => "with no selection".to_owned(),
        Some([]) => format!("no {noun}"),
        Some([only]) => format!("{noun} {only}"),
        Some(several) => {
            let shown: Vec<String> = several.iter().take(8).map(usize::to_string).collect();
            let more = if several.len() > 8 { ", …" } else { "" };
            format!("{noun}s {}{more}", shown.join(", "))
        }
    };
    format!("weight {:.40}, {selection}", weight.readable())
}

fn summary(instance: &Instance, answer: &Answer) -> String {
    let (demand, candidate) = instance.nouns();
    let demands = counted(instance.demand_count(), demand);
    let Some(weight) = &answer.weight else {
        let uncovered = answer.uncovered.as_ref().map_or(0, Vec::len);
        return format!("Infeasible: no {candidate} reaches {uncovered} of {demands}");
    };
    let demands = demands_reached(instance, answer);
    format!(
        "Weight {:.40}: {} of {} {} {demands}",
        weight.readable(),
        answer.selected.as_ref().map_or(0, Vec::len),
        counted(instance.candidate_count(), candidate),
        instance.problem().name()
    )
}

impl<'a> Drawing<'a> {
    fn new(instance: &'a Instance, answer: &Answer, missed: Vec<usize>, lines: &[Line]) -> Self {
        let selected = answer.selected.clone().unwrap_or_default();
        let marked = |indices, class| Marked { indices, class };
        let (points, regions) = match instance.problem() {
            Problem::Cover => (marked(missed, "missed"), marked(selected, "selected")),
            _ => (marked(selected, "chosen"), marked(missed, "empty")),
        };
        Self {
            instance,
            figure: Figure::new(instance, lines),
            points,
            regions,
            is_for_debugging: false,
        }
    }

    fn draw(&self, page: &mut Page, detail: Option<Window>) {
        page.panel(self.panel(self.whole()));
        if let Some(detail) = detail {
            page.text("", "Detail");
            page.panel(self.panel(detail));
        }
        page.legend(&self.legend());
        if self.figure.regions.len() > MOST_OTHER_REGIONS || self.figure.points.len() > MOST_DOTS {
            page.text("label", "Where items crowd, a sample is drawn.");
        }
    }

    fn has_disks(&self) -> bool {
        self.instance.region_kind() != RegionKind::Halfplanes
    }

    fn has_few_items(&self) -> bool {
        self.figure.points.len() + self.figure.regions.len() <= FEW
    }

    /// Returns the window around all points and centres. With few items, it also holds each whole
    /// disk, and a part of each halfplane's boundary.
    fn whole(&self) -> Window {
        let mut places = self.figure.points.clone();
        let middle = Window::around(places.iter().copied()).centre();
        for region in &self.figure.regions {
            let ([x, y], radius) = (region.position(middle), region.radius());
            if self.has_few_items() {
                places.extend([[x - radius, y - radius], [x + radius, y + radius]]);
            } else if self.has_disks() {
                places.push([x, y]);
            }
        }
        Window::around(places)
    }

    /// Returns a close-up of a few radii around the first marked item, if the disks are too small
    /// to see in the whole picture.
    fn detail(&self) -> Option<Window> {
        let first_region = self.regions.indices.first().copied().unwrap_or(0);
        let region = self.figure.regions.get(first_region)?;
        let focus = match self.points.indices.first() {
            Some(&point) => self.figure.points[point],
            None => region.position([0.0; 2]),
        };
        let ([width, height], radius) = (self.whole().size(), region.radius());
        (radius > 1e-12 && radius * 80.0 < width.max(height))
            .then(|| Window::centred(focus, [9.0 * radius, 3.5 * radius]))
    }

    fn panel(&self, window: Window) -> Panel {
        let (points, regions) = (&self.figure.points, &self.figure.regions);
        let (marked_points, point_class) = (&self.points.indices, self.points.class);
        let (marked_regions, region_class) = (&self.regions.indices, self.regions.class);
        let mut panel = Panel::to_scale(window);
        let (window, middle) = (panel.window, window.centre());
        let position = |region: usize| regions[region].position(middle);
        let has_disks = self.has_disks();
        let mut reach = if has_disks { 0.0 } else { f64::INFINITY };
        for region in regions {
            reach = reach.max(region.radius());
        }

        let size = if self.has_few_items() { " large" } else { "" };
        let other = format!("other{size}");
        let others = panel.thinned(0..regions.len(), position, reach, MOST_OTHER_REGIONS);
        let marked = panel.thinned(marked_regions.iter().copied(), position, reach, MOST_MARKED);
        let outlines = |indices: Vec<usize>| indices.into_iter().map(|region| regions[region]);
        for outline in outlines(others) {
            panel.region(&other, outline);
        }
        panel.marked_regions(region_class, outlines(marked).collect());
        for &line in &self.figure.lines {
            panel.polygon("line", &window.cut(line).1);
        }

        if has_disks {
            let centres = (0..regions.len()).map(position);
            panel.dots(&format!("centre{size}"), centres, MOST_DOTS);
        }
        panel.dots(&format!("point{size}"), points.iter().copied(), MOST_DOTS);
        if has_disks {
            let class = if region_class == "selected" {
                "chosen"
            } else {
                "missed"
            };
            let centres = marked_regions.iter().map(|&region| position(region));
            panel.dots(class, centres, MOST_MARKED);
        }
        let places = marked_points.iter().map(|&point| points[point]);
        panel.dots(point_class, places, MOST_MARKED);
        panel.scale_bar(&self.figure.unit);
        panel.labels(self.labels(middle).into_iter());
        panel
    }

    fn labels(&self, middle: Place) -> Vec<(Place, String)> {
        let (instance, is_cover) = (self.instance, self.instance.problem() == Problem::Cover);
        // Marked items come first, as a label that finds no free place is left out.
        let labelled = |count: usize, marked: &[usize]| -> Vec<usize> {
            let mut indices: Vec<usize> = marked.iter().copied().take(MOST_LABELS).collect();
            if self.has_few_items() {
                indices.extend((0..count).filter(|index| !marked.contains(index)));
            }
            indices
        };
        let text = |name: Option<String>, letter: char, index: usize, is_candidate: bool| {
            if self.is_for_debugging && is_candidate {
                let weight = instance.weight(index).readable();
                Some(format!("{letter}{index} (weight {weight})"))
            } else if self.is_for_debugging || (name.is_none() && self.has_few_items()) {
                Some(format!("{letter}{index}"))
            } else {
                name
            }
        };
        let mut labels = Vec::new();
        for index in labelled(self.figure.points.len(), &self.points.indices) {
            let text = text(instance.point(index).name, 'p', index, !is_cover);
            labels.extend(text.map(|text| (self.figure.points[index], text)));
        }
        let letter = if self.has_disks() { 'd' } else { 'h' };
        for index in labelled(self.figure.regions.len(), &self.regions.indices) {
            let text = text(instance.region(index).name, letter, index, is_cover);
            labels.extend(text.map(|text| (self.figure.regions[index].position(middle), text)));
        }
        labels
    }

    fn legend(&self) -> Vec<(&'static str, String)> {
        let is_cover = self.instance.problem() == Problem::Cover;
        let mut region = "halfplane";
        let mut entries = vec![("dot point large", "point".to_owned())];
        if self.has_disks() {
            region = "disk";
            entries.push(("dot centre large", "centre".to_owned()));
        }
        entries.push(("other", region.to_owned()));
        if !self.regions.indices.is_empty() {
            entries.push(if is_cover {
                ("selected", format!("selected {region}"))
            } else {
                ("empty", format!("{region} with no point"))
            });
        }
        if !self.points.indices.is_empty() {
            entries.push(if is_cover {
                ("dot missed", "uncovered point".to_owned())
            } else {
                ("dot chosen", "selected point".to_owned())
            });
        }
        match self.figure.lines.len() {
            0 => {}
            1 => entries.push(("line", "the line ℓ".to_owned())),
            _ => entries.push(("line", "the strip".to_owned())),
        }
        entries
    }
}
