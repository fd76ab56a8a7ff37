//! Log-log line charts.

use plotters::prelude::*;

use crate::Result;

pub struct Series {
    pub name: String,
    pub points: Vec<(f64, f64)>,
    /// Drawn dashed.
    pub is_guide: bool,
}

const COLOURS: [RGBColor; 7] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    BLACK,
    RGBColor(140, 140, 140),
];

pub fn draw(path: &str, title: &str, y_label: &str, all: &[Series]) -> Result<()> {
    let range = |part: fn(&(f64, f64)) -> f64| {
        let values = || all.iter().flat_map(|series| &series.points).map(part);
        values().fold(f64::INFINITY, f64::min) / 1.3..values().fold(0.0, f64::max) * 1.3
    };
    let area = SVGBackend::new(path, (760, 460)).into_drawing_area();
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
    for (series, colour) in all.iter().zip(COLOURS) {
        let (points, style) = (series.points.iter().copied(), colour.stroke_width(2));
        let drawn = match series.is_guide {
            true => chart.draw_series(DashedLineSeries::new(points, 6, 5, style))?,
            false => chart.draw_series(LineSeries::new(points, style).point_size(3))?,
        };
        drawn
            .label(&series.name)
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
