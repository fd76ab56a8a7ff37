//! The part of the plane that is drawn.

pub type Place = [f64; 2];

/// A rectangle in the plane.
#[derive(Clone, Copy)]
pub struct Window {
    pub low: Place,
    pub high: Place,
}

impl Window {
    /// Makes a window around the places, with a margin, and never of zero size.
    pub fn around(places: impl IntoIterator<Item = Place>) -> Self {
        let mut places = places
            .into_iter()
            .filter(|place| place.iter().all(|value| value.is_finite()));
        let first = places.next().unwrap_or_default();
        let mut tight = Self {
            low: first,
            high: first,
        };
        for [x, y] in places {
            tight.low = [tight.low[0].min(x), tight.low[1].min(y)];
            tight.high = [tight.high[0].max(x), tight.high[1].max(y)];
        }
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

    /// Returns the corners of the window's part with a·x + b·y ≤ c, and the ends of the cut.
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
