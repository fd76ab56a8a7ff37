//! Runs every benchmark, checks that the answers agree, and rewrites the results in
//! `docs/performance.md`. `make bench` builds it beside the `diskcover` binary that it measures,
//! and runs it from the root.

#[path = "../../cli/src/plot/chart.rs"]
mod chart;
mod float_loop;
mod measure;
mod pair_loop;
mod sections;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const PAGE: &str = "docs/performance.md";
const HEADING: &str = "\n### ";
const MARKER: &str = "<!-- `make bench` rewrites everything below this line. -->\n";

/// Runs the sections whose numbers are the arguments, counted from 1, or all if there are none. The
/// others stay as they are.
fn main() -> Result<()> {
    let chosen = std::env::args()
        .skip(1)
        .map(|number| number.parse())
        .collect::<std::result::Result<Vec<usize>, _>>()?;
    for (index, section) in sections::ALL.into_iter().enumerate() {
        if chosen.is_empty() || chosen.contains(&(index + 1)) {
            let text = section()?;
            print!("{text}");
            replace_section(index, text)?;
        }
    }
    Ok(())
}

/// Replaces one section of the page. This is done after each, so that an interrupted run keeps what
/// it has measured.
fn replace_section(index: usize, text: String) -> Result<()> {
    let page = std::fs::read_to_string(PAGE)?;
    let (introduction, results) = page
        .split_once(MARKER)
        .ok_or("the page has lost its marker")?;
    let mut sections = Vec::new();
    for kept in results.split(HEADING).skip(1) {
        sections.push(format!("{HEADING}{kept}"));
    }
    sections.resize(sections::ALL.len(), format!("{HEADING}Not measured\n"));
    sections[index] = text;
    let (machine, results) = (measure::machine(), sections.concat());
    let page = format!("{introduction}{MARKER}\nMeasured on {machine}.\n{results}");
    Ok(std::fs::write(PAGE, page)?)
}
