//! Log-log line charts.

use plotters::prelude::*;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub struct Curve {
    pub name: String,
    pub points: Vec<(f64, f64)>,
    /// Whether the curve is only there for comparison. It is then thin, and has no dots.
    pub is_guide: bool,
}

const COLOURS: [RGBColor; 10] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    BLACK,
    RGBColor(140, 140, 140),
    RGBColor(86, 180, 233),
    RGBColor(120, 70, 20),
    RGBColor(110, 60, 170),
];

/// The chart as SVG. There must be at least one point.
pub fn draw(title: &str, y_label: &str, all: &[Curve]) -> Result<String> {
    let mut svg = String::new();
    let backend = SVGBackend::with_string(&mut svg, (760, 460));
    draw_on(backend, title, y_label, all)?;
    Ok(svg)
}

fn draw_on(backend: SVGBackend, title: &str, y_label: &str, all: &[Curve]) -> Result<()> {
    let range = |part: fn(&(f64, f64)) -> f64| {
        let values = || all.iter().flat_map(|curve| &curve.points).map(part);
        values().fold(f64::INFINITY, f64::min) / 1.3..values().fold(0.0, f64::max) * 1.3
    };
    let area = backend.into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(title, ("sans-serif", 20))
        .margin(14)
        .x_label_area_size(44)
        .y_label_area_size(64)
        .build_cartesian_2d(
            range(|point| point.0).log_scale(),
            range(|point| point.1).log_scale(),
        )?;
    let power = |value: &f64| format!("{value:.0e}");
    chart
        .configure_mesh()
        .x_desc("n = m")
        .y_desc(y_label)
        .label_style(("sans-serif", 15))
        .x_label_formatter(&power)
        .y_label_formatter(&power)
        .max_light_lines(0)
        .draw()?;
    for (curve, colour) in all.iter().zip(COLOURS.into_iter().cycle()) {
        // plotters' dashed lines call `hypot`, which would raise the glibc that the wheel needs.
        let style = colour.stroke_width(if curve.is_guide { 1 } else { 2 });
        let points = curve.points.iter().copied();
        let drawn = if curve.is_guide {
            chart.draw_series(LineSeries::new(points, style))?
        } else {
            chart.draw_series(LineSeries::new(points, style).point_size(3))?
        };
        drawn
            .label(&curve.name)
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(("sans-serif", 15))
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
