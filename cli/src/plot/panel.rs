//! Draws shapes and labels in one window onto the plane.

use std::collections::HashSet;

use diskcover::Number;

use super::figure::Outline;
use super::window::{Place, Window};
use crate::present::printable;

pub const WIDTH: f64 = 900.0;
/// The most translucent fills on top of each other. More would hide what is beneath.
const MOST_TINTS: usize = 5;
/// About the most outlines that are drawn over one place. More could not be told apart.
const MOST_OUTLINES: usize = 40;

/// A drawing of one window.
pub struct Panel {
    pub window: Window,
    width: f64,
    pub height: f64,
    pub body: String,
}

impl Panel {
    /// Makes a panel of this width and height that the window fills, stretched if need be.
    pub fn sized(window: Window, [width, height]: Place) -> Self {
        Self {
            window,
            width,
            height,
            body: String::new(),
        }
    }

    /// Makes a panel in which circles stay round, by widening the window to the panel's shape.
    pub fn fitted(window: Window, pixels: Place) -> Self {
        let [width, height] = window.size();
        let unit = (width / pixels[0]).max(height / pixels[1]);
        let size = pixels.map(|side| side * unit);
        Self::sized(Window::centred(window.centre(), size), pixels)
    }

    /// Makes a fitted panel as wide as a page, and as high as suits the window.
    pub fn to_scale(window: Window) -> Self {
        let [width, height] = window.size();
        let pixels = (WIDTH * height / width).clamp(120.0, 640.0).round();
        Self::fitted(window, [WIDTH, pixels])
    }

    fn pixel(&self, [x, y]: Place) -> Place {
        let [width, height] = self.window.size();
        [
            (x - self.window.low[0]) / width * self.width,
            (self.window.high[1] - y) / height * self.height,
        ]
    }

    /// Returns the items within `reach` of the window, thinned on an ever coarser grid until at
    /// most `most` are left.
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

    /// Draws a round dot at each place; the class sets its size.
    pub fn dots(&mut self, class: &str, places: impl Iterator<Item = Place>, most: usize) {
        let mut path = String::new();
        for place in self.thinned(places, |place| place, 0.0, most) {
            let [x, y] = self.pixel(place);
            path += &format!("M{x:.1} {y:.1}h.01");
        }
        if !path.is_empty() {
            self.body += &format!("<path class=\"dot {class}\" d=\"{path}\"/>\n");
        }
    }

    fn circle(&mut self, class: &str, centre: Place, radius: f64) {
        let [x, y] = self.pixel(centre);
        let radius = (radius / self.window.size()[0] * self.width).min(1e7);
        self.body +=
            &format!("<circle class=\"{class}\" cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\"/>\n");
    }

    pub fn region(&mut self, class: &str, outline: Outline) {
        match outline {
            Outline::Disk(centre, radius) => self.circle(class, centre, radius),
            Outline::Halfplane(inequality) => self.polygon(class, &self.window.cut(inequality).0),
        }
    }

    /// Draws regions with a translucent fill. Where they overlap deeply, their union is filled
    /// once, under thin outlines.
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
                    Outline::Disk([cx, cy], radius) => libm::hypot(x - cx, y - cy) <= radius,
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
            let points = points.join(" ");
            self.body += &format!("<polygon class=\"{class}\" points=\"{points}\"/>\n");
        }
    }

    /// Draws a bar of a round length in the lower left corner. `unit` is the true length of 1.
    pub fn scale_bar(&mut self, unit: &Number) {
        let Ok(width) = Number::try_from(self.window.size()[0]) else {
            return;
        };
        let (width, ten) = (&width * unit, Number::from(10));
        let (most, mut power, mut exponent) = (&width / &5.into(), Number::ONE, 0);
        while power > most && most > Number::ZERO {
            (power, exponent) = (&power / &ten, exponent - 1);
        }
        while &power * &ten <= most {
            (power, exponent) = (&power * &ten, exponent + 1);
        }
        let Some(factor) = [5, 2, 1]
            .into_iter()
            .find(|&factor| &power * &factor.into() <= most)
        else {
            return;
        };
        let length = power * factor.into();
        let label = if (-6..=9).contains(&exponent) {
            length.readable()
        } else {
            format!("{factor}e{exponent}")
        };
        let (pixels, y) = ((length / width).to_f64() * self.width, self.height - 10.0);
        self.body += &format!(
            "<path class=\"scale\" d=\"M10 {}v5h{pixels:.1}v-5\"/><text class=\"label\" x=\"{:.1}\" \
             y=\"{y}\">{label}</text>\n",
            y - 5.0,
            pixels + 16.0
        );
    }

    /// Labels each place, unless its label would cover an earlier one.
    pub fn labels(&mut self, labels: impl Iterator<Item = (Place, String)>) {
        let mut taken: Vec<[f64; 3]> = Vec::new();
        for (place, text) in labels.filter(|(place, _)| self.window.is_near(*place, 0.0)) {
            let text: String = text.chars().take(30).collect();
            let ([x, y], width) = (self.pixel(place), 7.0 * text.chars().count() as f64);
            let (right, left) = (x + 7.0, x - 7.0 - width);
            let is_free = |&(x, y): &(f64, f64)| {
                x > 0.0
                    && x + width < self.width
                    && taken.iter().all(|&[from, to, level]| {
                        x > to || x + width < from || (y - level).abs() > 13.0
                    })
            };
            // Try the right and the left, at ever greater distances below and above.
            let spots = [14.0, -6.0, 28.0, -20.0].map(|down| [(right, y + down), (left, y + down)]);
            if let Some((x, y)) = spots.into_iter().flatten().find(is_free) {
                taken.push([x, x + width, y]);
                self.body += &format!(
                    "<text class=\"label\" x=\"{x:.1}\" y=\"{y:.1}\">{}</text>\n",
                    escaped(&text)
                );
            }
        }
    }
}

pub fn escaped(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}
