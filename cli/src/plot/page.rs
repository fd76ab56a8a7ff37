//! A page of stacked panels, with titles and a legend.

use super::panel::{Panel, WIDTH, escaped};

const MARGIN: f64 = 16.0;

const STYLE: &str = "text{font:13px sans-serif;fill:#222}.title{font-size:16px;font-weight:bold}\
.label{font-size:12px}.dot{fill:none;stroke-linecap:round}\
.point{stroke:#27496d;stroke-width:3}.centre{stroke:#a8a8a8;stroke-width:2.5}.large{stroke-width:7}\
.chosen{stroke:#c25400;stroke-width:8}.missed{stroke:#d0021b;stroke-width:9}\
.other{fill:none;stroke:#888;stroke-opacity:.25}\
.other.large{fill:#888;fill-opacity:.06;stroke-opacity:.7;stroke-width:1}\
.selected{fill:#f39c3d;fill-opacity:.1;stroke:#e07b10;stroke-width:1.4}\
.empty{fill:#d0021b;fill-opacity:.08;stroke:#d0021b}\
.solid{fill-opacity:1;stroke:none}.hollow{fill:none;stroke-width:.8}\
.scale{fill:none;stroke:#111}.line{fill:none;stroke:#111;stroke-dasharray:7 7}\
.cell{fill:#5b9bd5;fill-opacity:.2;stroke:#1f5fa0;stroke-width:.8}";

#[derive(Default)]
pub struct Page {
    body: String,
    height: f64,
}

impl Page {
    pub fn text(&mut self, class: &str, text: &str) {
        self.height += 24.0;
        let (y, text) = (self.height, escaped(text));
        self.body += &format!("<text class=\"{class}\" y=\"{y}\">{text}</text>\n");
    }

    pub fn panel(&mut self, Panel { height, body, .. }: Panel) {
        let top = self.height + 8.0;
        let size = format!("width=\"{WIDTH}\" height=\"{height}\"");
        self.body += &format!(
            "<svg y=\"{top}\" {size}>\n{body}<rect {size} fill=\"none\" stroke=\"#bbb\"/></svg>\n"
        );
        self.height = top + height;
    }

    /// Adds a legend from pairs of a class and its meaning. A class that starts with `dot` is shown
    /// as a dot.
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
