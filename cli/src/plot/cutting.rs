//! The hierarchical cutting in the dual plane, a panel for each level.

use diskcover::{CellOutline, CuttingOutline};

use super::page::Page;
use super::panel::{Panel, WIDTH};
use super::window::{Place, Window};
use crate::present::counted;

/// The most cells of a level that is drawn. More would be a blur.
const MOST_CELLS: usize = 1_500;
/// The number of straight pieces that stand for an arc.
const SAMPLES: usize = 16;

/// Returns a window that shows the dual points, and ℓ if there is one.
pub fn dual_window(outline: &CuttingOutline) -> Window {
    let on_line = outline.radius_squared.map(|_| [outline.points[0][0], 0.0]);
    Window::around(outline.points.iter().copied().chain(on_line))
}

pub fn cutting(outline: &CuttingOutline) -> String {
    let window = dual_window(outline);
    let mut page = Page::default();
    let arcs = counted(outline.arcs.len(), "arc");
    let points = counted(outline.points.len(), "dual point");
    page.text("title", &format!("A cutting of {arcs} over {points}"));
    for cells in outline.cells.chunk_by(|a, b| a.level == b.level) {
        let conflicts = cells.iter().map(|cell| cell.conflicts).max().unwrap_or(0);
        let is_drawn = cells.len() <= MOST_CELLS;
        let remark = if is_drawn { "" } else { " (too many to draw)" };
        let caption = format!(
            "Level {}: {}, each crossed by at most {}{remark}",
            cells[0].level,
            counted(cells.len(), "cell"),
            counted(conflicts, "arc")
        );
        page.text("", &caption);
        if is_drawn {
            let mut panel = Panel::sized(window, [WIDTH, 260.0]);
            for cell in cells {
                panel.polygon("cell", &corners(outline, cell, window));
            }
            panel.dots("point", outline.points.iter().copied(), 1_000);
            page.panel(panel);
        }
    }
    page.legend(&[
        ("dot point large", "dual point".to_owned()),
        (
            "cell",
            "cell: two walls, and an arc above and below".to_owned(),
        ),
    ]);
    page.finish()
}

/// Returns the corners of a polygon that stands for a cell.
pub fn corners(outline: &CuttingOutline, cell: &CellOutline, window: Window) -> Vec<Place> {
    let [left, right] = cell.walls;
    let ceiling = if outline.radius_squared.is_some() {
        0.0
    } else {
        window.high[1]
    };
    let height = |arc: usize, x: f64| match (outline.arcs[arc], outline.radius_squared) {
        ([cx, cy], Some(square)) => cy - (square - (x - cx).powi(2)).max(0.0).sqrt(),
        ([slope, intercept], None) => intercept - slope * x,
    };
    // An edge with no arc is level, at the height `open`.
    let edge = |arc: Option<usize>, open: f64| {
        (0..=SAMPLES).map(move |step| {
            let x = left + (right - left) * step as f64 / SAMPLES as f64;
            let y = arc.map_or(open, |arc| height(arc, x));
            [x, y.min(ceiling).max(window.low[1])]
        })
    };
    let (top, bottom) = (edge(cell.top, ceiling), edge(cell.bottom, window.low[1]));
    top.chain(bottom.rev()).collect()
}
