//! A page of stacked panels, each a window onto the plane.

use std::collections::HashSet;

use super::figure::Outline;
use crate::present::printable;

pub type Place = [f64; 2];

pub const WIDTH: f64 = 900.0;
const MARGIN: f64 = 16.0;
/// More tints than this on top of each other hide what is beneath.
const MOST_TINTS: usize = 5;
/// Of regions that overlap deeply, no more outlines can be told apart.
const MOST_OUTLINES: usize = 40;

/// A rectangle in the plane.
#[derive(Clone, Copy)]
pub struct Window {
    pub low: Place,
    pub high: Place,
}

impl Window {
    /// With a margin, and never of zero size.
    pub fn around(places: impl IntoIterator<Item = Place>) -> Self {
        let mut places = places
            .into_iter()
            .filter(|place| place.iter().all(|value| value.is_finite()));
        let first = places.next().unwrap_or_default();
        let tight = places.fold(
            Self {
                low: first,
                high: first,
            },
            |Self { low, high }, [x, y]| Self {
                low: [low[0].min(x), low[1].min(y)],
                high: [high[0].max(x), high[1].max(y)],
            },
        );
        let [width, height] = tight.size();
        let margin = if width.max(height) > 0.0 {
            0.05 * width.max(height)
        } else {
            1.0
        };
        Self {
            low: tight.low.map(|value| value - margin),
            high: tight.high.map(|value| value + margin),
        }
    }

    pub fn size(self) -> Place {
        [self.high[0] - self.low[0], self.high[1] - self.low[1]]
    }

    pub fn centre(self) -> Place {
        [
            self.low[0].midpoint(self.high[0]),
            self.low[1].midpoint(self.high[1]),
        ]
    }

    pub fn centred([x, y]: Place, [width, height]: Place) -> Self {
        Self {
            low: [x - width / 2.0, y - height / 2.0],
            high: [x + width / 2.0, y + height / 2.0],
        }
    }

    /// Whether the place lies within `reach` of the window, by each coordinate.
    pub fn is_near(self, place: Place, reach: f64) -> bool {
        (0..2).all(|axis| {
            self.low[axis] - reach <= place[axis] && place[axis] <= self.high[axis] + reach
        })
    }

    /// The part with a·x + b·y ≤ c, and the ends of its boundary.
    pub fn cut(self, [a, b, c]: [f64; 3]) -> (Vec<Place>, Vec<Place>) {
        let Self { low, high } = self;
        let corners = [low, [high[0], low[1]], high, [low[0], high[1]], low];
        let (mut part, mut ends) = (Vec::new(), Vec::new());
        for (&from, &to) in corners.iter().zip(&corners[1..]) {
            let [at_from, at_to] = [from, to].map(|[x, y]| a * x + b * y - c);
            if at_from <= 0.0 {
                part.push(from);
            }
            if (at_from <= 0.0) != (at_to <= 0.0) {
                let crossing = [0, 1]
                    .map(|axis| from[axis] + (to[axis] - from[axis]) * at_from / (at_from - at_to));
                part.push(crossing);
                ends.push(crossing);
            }
        }
        (part, ends)
    }
}

/// A drawing of one window.
pub struct Panel {
    pub window: Window,
    height: f64,
    body: String,
}

impl Panel {
    /// The window fills the panel, stretched if need be.
    pub fn stretched(window: Window, height: f64) -> Self {
        Self {
            window,
            height,
            body: String::new(),
        }
    }

    /// The window is widened to the panel's shape, so that circles stay round.
    pub fn to_scale(window: Window) -> Self {
        let [width, height] = window.size();
        let pixels = (WIDTH * height / width).clamp(120.0, 640.0).round();
        let unit = (width / WIDTH).max(height / pixels);
        Self::stretched(
            Window::centred(window.centre(), [WIDTH * unit, pixels * unit]),
            pixels,
        )
    }

    fn pixel(&self, [x, y]: Place) -> Place {
        let [width, height] = self.window.size();
        [
            (x - self.window.low[0]) / width * WIDTH,
            (self.window.high[1] - y) / height * self.height,
        ]
    }

    /// The items in view, thinned on an ever coarser grid until at most `most` are left.
    pub fn thinned<T: Copy>(
        &self,
        items: impl Iterator<Item = T>,
        place: impl Fn(T) -> Place,
        reach: f64,
        most: usize,
    ) -> Vec<T> {
        let mut items: Vec<T> = items
            .filter(|&item| self.window.is_near(place(item), reach))
            .collect();
        let mut cell = 2.0;
        while items.len() > most {
            let mut seen = HashSet::new();
            items.retain(|&item| {
                seen.insert(
                    self.pixel(place(item))
                        .map(|value| (value / cell).floor() as i64),
                )
            });
            cell *= 1.4;
        }
        items
    }

    /// One round dot for each place; the class sets its size.
    pub fn dots(&mut self, class: &str, places: impl Iterator<Item = Place>, most: usize) {
        let dot = |place| {
            let [x, y] = self.pixel(place);
            format!("M{x:.1} {y:.1}h.01")
        };
        let path: String = self
            .thinned(places, |place| place, 0.0, most)
            .into_iter()
            .map(dot)
            .collect();
        if !path.is_empty() {
            self.body += &format!("<path class=\"dot {class}\" d=\"{path}\"/>\n");
        }
    }

    pub fn circle(&mut self, class: &str, centre: Place, radius: f64) {
        let ([x, y], radius) = (
            self.pixel(centre),
            (radius / self.window.size()[0] * WIDTH).min(1e7),
        );
        self.body +=
            &format!("<circle class=\"{class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\"/>\n");
    }

    pub fn region(&mut self, class: &str, outline: Outline) {
        match outline {
            Outline::Disk(centre, radius) => self.circle(class, centre, radius),
            Outline::Halfplane(inequality) => self.polygon(class, &self.window.cut(inequality).0),
        }
    }

    /// Each is tinted. Where they overlap deeply, their union is tinted once, under thin outlines.
    pub fn marked_regions(&mut self, class: &str, outlines: Vec<Outline>) {
        let depth = self.depth(&outlines);
        if depth <= MOST_TINTS {
            for outline in outlines {
                self.region(class, outline);
            }
            return;
        }
        self.body += "<g opacity=\".12\">\n";
        for &outline in &outlines {
            self.region(&format!("{class} solid"), outline);
        }
        self.body += "</g>\n";
        for &outline in outlines.iter().step_by(depth.div_ceil(MOST_OUTLINES)) {
            self.region(&format!("{class} hollow"), outline);
        }
    }

    /// The most regions that overlap at any place of a coarse grid.
    fn depth(&self, outlines: &[Outline]) -> usize {
        const STEPS: u32 = 30;
        let (low, size) = (self.window.low, self.window.size());
        let along = |axis: usize, step| low[axis] + size[axis] * f64::from(step) / f64::from(STEPS);
        let mut deepest = 0;
        for column in 0..=STEPS {
            for row in 0..=STEPS {
                let (x, y) = (along(0, column), along(1, row));
                let holds = |outline: &&Outline| match **outline {
                    Outline::Disk([cx, cy], radius) => (x - cx).hypot(y - cy) <= radius,
                    Outline::Halfplane([a, b, c]) => a * x + b * y <= c,
                };
                deepest = deepest.max(outlines.iter().filter(holds).count());
            }
        }
        deepest
    }

    pub fn polygon(&mut self, class: &str, corners: &[Place]) {
        let pixels = corners
            .iter()
            .map(|&corner| self.pixel(corner))
            .filter(|[x, y]| x.is_finite() && y.is_finite());
        let points: Vec<String> = pixels.map(|[x, y]| format!("{x:.1},{y:.1}")).collect();
        if !points.is_empty() {
            self.body += &format!(
                "<polygon class=\"{class}\" points=\"{}\"/>\n",
                points.join(" ")
            );
        }
    }

    /// Labels each place, but for those whose label would cover an earlier one.
    pub fn labels(&mut self, labels: impl Iterator<Item = (Place, String)>) {
        let mut taken: Vec<[f64; 3]> = Vec::new();
        for (place, text) in labels.filter(|(place, _)| self.window.is_near(*place, 0.0)) {
            let text: String = text.chars().take(30).collect();
            let ([x, y], width) = (self.pixel(place), 7.0 * text.chars().count() as f64);
            let (right, left) = (x + 7.0, x - 7.0 - width);
            let is_free = |&(x, y): &(f64, f64)| {
                x > 0.0
                    && x + width < WIDTH
                    && taken.iter().all(|&[from, to, level]| {
                        x > to || x + width < from || (y - level).abs() > 13.0
                    })
            };
            if let Some((x, y)) = [
                (right, y + 14.0),
                (left, y + 14.0),
                (right, y - 6.0),
                (left, y - 6.0),
                (right, y + 28.0),
                (left, y + 28.0),
                (right, y - 20.0),
                (left, y - 20.0),
            ]
            .into_iter()
            .find(is_free)
            {
                taken.push([x, x + width, y]);
                self.body += &format!(
                    "<text class=\"label\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n",
                    escaped(&text)
                );
            }
        }
    }
}

fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

const STYLE: &str = "text{font:13px sans-serif;fill:#222}.title{font-size:16px;font-weight:bold}\
.label{font-size:12px}.dot{fill:none;stroke-linecap:round}\
.point{stroke:#27496d;stroke-width:3}.centre{stroke:#a8a8a8;stroke-width:2.5}.large{stroke-width:7}\
.chosen{stroke:#c25400;stroke-width:8}.missed{stroke:#d0021b;stroke-width:9}\
.other{fill:none;stroke:#888;stroke-opacity:.25}\
.other.large{fill:#888;fill-opacity:.06;stroke-opacity:.7;stroke-width:1}\
.selected{fill:#f39c3d;fill-opacity:.1;stroke:#e07b10;stroke-width:1.4}\
.empty{fill:#d0021b;fill-opacity:.08;stroke:#d0021b}\
.solid{fill-opacity:1;stroke:none}.hollow{fill:none;stroke-width:.8}\
.line{fill:none;stroke:#111;stroke-dasharray:7 7}\
.cell{fill:#5b9bd5;fill-opacity:.2;stroke:#1f5fa0;stroke-width:.8}";

#[derive(Default)]
pub struct Page {
    body: String,
    height: f64,
}

impl Page {
    pub fn text(&mut self, class: &str, text: &str) {
        self.height += 24.0;
        self.body += &format!(
            "<text class=\"{class}\" y=\"{}\">{}</text>\n",
            self.height,
            escaped(text)
        );
    }

    pub fn panel(&mut self, Panel { height, body, .. }: Panel) {
        let (top, size) = (
            self.height + 8.0,
            format!("width=\"{WIDTH}\" height=\"{height}\""),
        );
        self.body += &format!(
            "<svg y=\"{top}\" {size}>\n{body}<rect {size} fill=\"none\" stroke=\"#bbb\"/></svg>\n"
        );
        self.height = top + height;
    }

    /// Pairs of a class and its meaning. A class that starts with `dot` is shown as a dot.
    pub fn legend(&mut self, entries: &[(&str, String)]) {
        self.height += 24.0;
        let (mut x, y) = (4.0, self.height - 4.0);
        for (class, meaning) in entries {
            let sample = match *class {
                dot if dot.starts_with("dot") => format!("M{} {y}h.01", x + 9.0),
                "line" => format!("M{x} {y}h20"),
                _ => format!("M{x} {}h18v12h-18z", y - 6.0),
            };
            self.body += &format!(
                "<path class=\"{class}\" d=\"{sample}\"/><text x=\"{}\" y=\"{}\">{}</text>\n",
                x + 24.0,
                y + 4.0,
                escaped(meaning)
            );
            x += 44.0 + 7.0 * meaning.chars().count() as f64;
        }
    }

    pub fn finish(self) -> String {
        self.document(WIDTH)
    }

    pub fn finish_beside(mut self, right: Self) -> String {
        let offset = WIDTH + 2.0 * MARGIN;
        self.body += &format!(
            "<g transform=\"translate({offset})\">\n{}</g>\n",
            right.body
        );
        self.height = self.height.max(right.height);
        self.document(offset + WIDTH)
    }

    fn document(self, width: f64) -> String {
        let (width, height) = (width + 2.0 * MARGIN, self.height + MARGIN);
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\">\n\
             <style>{STYLE}</style>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
             <g transform=\"translate({MARGIN})\">\n{}</g>\n</svg>\n",
            self.body
        )
    }
}
