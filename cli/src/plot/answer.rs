//! An instance with its answer.

use diskcover::{Instance, Line, Problem, RegionKind};
use diskcover_verify::Answer;

use super::canvas::{Page, Panel, Place, Window};
use super::figure::{Figure, Outline};
use crate::present::{counted, readable};

/// These limits keep the file near 300 kB at any size.
const MOST_DOTS: usize = 4_000;
const MOST_OTHER_REGIONS: usize = 90;
const MOST_MARKED: usize = 400;
const MOST_LABELS: usize = 30;
/// Up to this many items, each is drawn large and labelled with its index.
const FEW: usize = 24;

/// Indices of points and of regions, with the class that marks them.
struct Marks<'a> {
    points: (&'a [usize], &'static str),
    regions: (&'a [usize], &'static str),
}

struct Drawing<'a> {
    instance: &'a Instance,
    figure: Figure,
    marks: Marks<'a>,
}

pub fn answer(instance: &Instance, answer: &Answer, line: Option<&Line>) -> String {
    let (selected, uncovered) = (
        answer.selected.as_deref().unwrap_or(&[]),
        answer.uncovered.as_deref().unwrap_or(&[]),
    );
    let marks = match instance.problem() {
        Problem::Cover => Marks {
            points: (uncovered, "missed"),
            regions: (selected, "selected"),
        },
        _ => Marks {
            points: (selected, "chosen"),
            regions: (uncovered, "empty"),
        },
    };
    let drawing = Drawing {
        instance,
        figure: Figure::new(instance, line),
        marks,
    };
    let (demand, candidate) = instance.nouns();
    let (demands, candidates) = (
        counted(instance.demand_count(), demand),
        counted(instance.candidate_count(), candidate),
    );

    let mut page = Page::default();
    page.text(
        "title",
        &match &answer.weight {
            Some(weight) => format!(
                "Weight {:.40}: {} of {candidates} {} {demands}",
                readable(weight),
                selected.len(),
                instance.problem().name()
            ),
            None => format!(
                "Infeasible: no {candidate} reaches {} of {demands}",
                uncovered.len()
            ),
        },
    );
    page.panel(drawing.panel(drawing.whole()));
    if let Some(detail) = drawing.detail() {
        page.text("", "Detail");
        page.panel(drawing.panel(detail));
    }
    page.legend(&drawing.legend());
    if drawing.figure.regions.len() > MOST_OTHER_REGIONS || drawing.figure.points.len() > MOST_DOTS
    {
        page.text("label", "Where items crowd, a sample is drawn.");
    }
    page.finish()
}

impl Drawing<'_> {
    fn has_few_items(&self) -> bool {
        self.figure.points.len() + self.figure.regions.len() <= FEW
    }

    /// The points and centres; with few items, the whole of each disk and a part of each boundary
    /// too.
    fn whole(&self) -> Window {
        let Figure {
            points, regions, ..
        } = &self.figure;
        let middle = Window::around(points.iter().copied()).centre();
        let shown = regions
            .iter()
            .filter(|region| self.has_few_items() || matches!(region, Outline::Disk(..)));
        let corners = shown.flat_map(|region| {
            let reach = if self.has_few_items() {
                region.radius()
            } else {
                0.0
            };
            [-reach, reach].map(|shift| region.anchor(middle).map(|value| value + shift))
        });
        Window::around(points.iter().copied().chain(corners))
    }

    /// Where disks are too small to see: a few radii around the first marked item.
    fn detail(&self) -> Option<Window> {
        let Figure {
            points, regions, ..
        } = &self.figure;
        let region = regions.get(self.marks.regions.0.first().copied().unwrap_or(0))?;
        let focus = self
            .marks
            .points
            .0
            .first()
            .map_or(region.anchor([0.0; 2]), |&point| points[point]);
        let ([width, height], radius) = (self.whole().size(), region.radius());
        (radius > 1e-12 && radius * 80.0 < width.max(height))
            .then(|| Window::centred(focus, [9.0 * radius, 3.5 * radius]))
    }

    fn panel(&self, window: Window) -> Panel {
        let Figure {
            points,
            regions,
            line,
        } = &self.figure;
        let Marks {
            points: (marked_points, point_class),
            regions: (marked_regions, region_class),
        } = self.marks;
        let mut panel = Panel::to_scale(window);
        let (window, middle) = (panel.window, window.centre());
        let anchor = |region: usize| regions[region].anchor(middle);
        let reach = regions
            .iter()
            .map(|region| region.radius())
            .fold(0.0, f64::max);
        let has_disks = self.instance.region_kind() != RegionKind::Halfplanes;
        let reach = if has_disks { reach } else { f64::INFINITY };

        let size = if self.has_few_items() { " large" } else { "" };
        let other = format!("other{size}");
        let others = panel.thinned(0..regions.len(), anchor, reach, MOST_OTHER_REGIONS);
        let marked = panel.thinned(marked_regions.iter().copied(), anchor, reach, MOST_MARKED);
        for (class, region) in others
            .into_iter()
            .map(|region| (other.as_str(), region))
            .chain(marked.into_iter().map(|region| (region_class, region)))
        {
            match regions[region] {
                Outline::Disk(centre, radius) => panel.circle(class, centre, radius),
                Outline::Halfplane(inequality) => panel.polygon(class, &window.cut(inequality).0),
            }
        }
        if let Some(line) = line {
            panel.polygon("line", &window.cut(*line).1);
        }

        panel.dots(
            &format!("centre{size}"),
            (0..regions.len()).filter(|_| has_disks).map(anchor),
            MOST_DOTS,
        );
        panel.dots(&format!("point{size}"), points.iter().copied(), MOST_DOTS);
        let centre_class = if region_class == "selected" {
            "chosen"
        } else {
            "missed"
        };
        panel.dots(
            centre_class,
            marked_regions
                .iter()
                .filter(|_| has_disks)
                .map(|&region| anchor(region)),
            MOST_MARKED,
        );
        panel.dots(
            point_class,
            marked_points.iter().map(|&point| points[point]),
            MOST_MARKED,
        );
        panel.labels(self.labels(middle).into_iter());
        panel
    }

    fn labels(&self, middle: Place) -> Vec<(Place, String)> {
        let (is_small, instance) = (self.has_few_items(), self.instance);
        let chosen = |count: usize, marked: &[usize]| -> Vec<usize> {
            if is_small {
                (0..count).collect()
            } else {
                marked.iter().copied().take(MOST_LABELS).collect()
            }
        };
        let text = |name: Option<String>, letter: char, index: usize| {
            name.or(is_small.then(|| format!("{letter}{index}")))
        };
        let letter = if instance.region_kind() == RegionKind::Halfplanes {
            'h'
        } else {
            'd'
        };
        let points = chosen(self.figure.points.len(), self.marks.points.0)
            .into_iter()
            .filter_map(|i| Some((self.figure.points[i], text(instance.point(i).name, 'p', i)?)));
        let regions = chosen(self.figure.regions.len(), self.marks.regions.0).into_iter();
        points
            .chain(regions.filter_map(|j| {
                Some((
                    self.figure.regions[j].anchor(middle),
                    text(instance.region(j).name, letter, j)?,
                ))
            }))
            .collect()
    }

    fn legend(&self) -> Vec<(&'static str, String)> {
        let has_disks = self.instance.region_kind() != RegionKind::Halfplanes;
        let region = if has_disks { "disk" } else { "halfplane" };
        let (has_points, has_regions) = (
            !self.marks.points.0.is_empty(),
            !self.marks.regions.0.is_empty(),
        );
        let is_cover = self.instance.problem() == Problem::Cover;
        let entries = [
            (true, "dot point large", "point".to_owned()),
            (has_disks, "dot centre large", "centre".to_owned()),
            (true, "other", region.to_owned()),
            (
                has_regions && is_cover,
                "selected",
                format!("selected {region}"),
            ),
            (
                has_regions && !is_cover,
                "empty",
                format!("{region} with no point"),
            ),
            (
                has_points && is_cover,
                "dot missed",
                "uncovered point".to_owned(),
            ),
            (
                has_points && !is_cover,
                "dot chosen",
                "selected point".to_owned(),
            ),
            (self.figure.line.is_some(), "line", "the line ℓ".to_owned()),
        ];
        entries
            .into_iter()
            .filter(|entry| entry.0)
            .map(|(_, class, meaning)| (class, meaning))
            .collect()
    }
}
