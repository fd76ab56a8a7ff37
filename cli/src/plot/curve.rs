//! Draws the optimum against the radius, as a staircase.

use diskcover::Number;
use diskcover::questions::{Conditions, Curve};
use plotters::prelude::*;

use crate::present;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const BLUE: RGBColor = RGBColor(0, 114, 178);
const PALE_RED: RGBColor = RGBColor(250, 226, 226);
const FONT: (&str, u32) = ("sans-serif", 15);
/// Larger numbers are drawn as this one, so that the axes stay finite.
const LARGEST: f64 = 1e300;

/// Draws a curve between two radii, as SVG. Radii that are infeasible are shaded.
///
/// # Errors
///
/// If the chart cannot be laid out.
pub fn curve(curve: &Curve, from: &Number, to: &Number, conditions: &Conditions) -> Result<String> {
    let mut title = "The optimal weight at each radius".to_owned();
    if !conditions.is_empty() {
        title += &format!(", with {}", present::conditions(conditions));
    }
    let float = |number: &Number| number.to_f64().min(LARGEST);
    let mut corners = Vec::new();
    for step in &curve.steps {
        corners.push((float(&step.radius_squared).sqrt(), float(&step.weight)));
    }
    let mut svg = String::new();
    let backend = SVGBackend::with_string(&mut svg, (760, 420));
    draw(backend, &title, &corners, float(from), float(to))?;
    Ok(svg)
}

/// Draws steps that each start at a corner, and go on to the radius of the next.
fn draw(
    backend: SVGBackend,
    title: &str,
    corners: &[(f64, f64)],
    from: f64,
    to: f64,
) -> Result<()> {
    // An axis needs a length, even if the range is one radius or every weight is 0.
    let margin = ((to - from) / 50.0).max(to * 1e-9).max(1e-150);
    let highest = corners.first().map_or(0.0, |&(_, weight)| weight);
    let top = if highest > 1e-150 {
        1.08 * highest
    } else {
        1.0
    };

    let area = backend.into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .caption(title, ("sans-serif", 20))
        .margin(14)
        .x_label_area_size(44)
        .y_label_area_size(84)
        .build_cartesian_2d(from - margin..to + margin, 0.0..top)?;
    let least_feasible = corners.first().map_or(to + margin, |&(radius, _)| radius);
    if least_feasible > from + margin / 100.0 {
        let shade = Rectangle::new([(from, 0.0), (least_feasible, top)], PALE_RED.filled());
        let sample = |(x, y)| Rectangle::new([(x, y - 6), (x + 18, y + 6)], PALE_RED.filled());
        chart
            .draw_series([shade])?
            .label("infeasible")
            .legend(sample);
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperRight)
            .label_font(FONT)
            .draw()?;
    }
    chart
        .configure_mesh()
        .x_desc("radius")
        .y_desc("weight")
        .x_label_formatter(&tick)
        .y_label_formatter(&tick)
        .label_style(FONT)
        .max_light_lines(0)
        .draw()?;

    let mut staircase = Vec::new();
    for (index, &(radius, weight)) in corners.iter().enumerate() {
        let end = corners.get(index + 1).map_or(to, |&(next, _)| next);
        staircase.extend([(radius, weight), (end, weight)]);
    }
    chart.draw_series(LineSeries::new(staircase, BLUE.stroke_width(2)))?;
    chart.draw_series(corners.iter().map(|&at| Circle::new(at, 3, BLUE.filled())))?;
    Ok(area.present()?)
}

/// Writes the value at a tick, without the noise in the last digits of a float.
fn tick(value: &f64) -> String {
    let rounded: f64 = format!("{value:.11e}").parse().unwrap_or(*value);
    if rounded == 0.0 || (1e-4..1e8).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}
