//! Runs every benchmark, checks that the answers agree, and rewrites the results in
//! `docs/performance.md`. `make bench` builds it beside the `diskcover` binary that it measures,
//! and runs it from the root.

#[path = "../../cli/src/plot/chart.rs"]
mod chart;
mod float_loop;
mod measure;
mod sections;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const PAGE: &str = "docs/performance.md";
const HEADING: &str = "\n### ";
const MARKER: &str = "<!-- `make bench` rewrites everything below this line. -->\n";

/// With arguments, only the sections of those numbers run, counted from 1. The others stay as they
/// are.
fn main() -> Result<()> {
    let chosen = std::env::args()
        .skip(1)
        .map(|number| number.parse())
        .collect::<std::result::Result<Vec<usize>, _>>()?;
    let page = std::fs::read_to_string(PAGE)?;
    let (introduction, old) = page
        .split_once(MARKER)
        .ok_or("the page has lost its marker")?;
    let mut old = old.split(HEADING).skip(1);
    let mut results = format!("\nMeasured on {}.\n", measure::machine());
    for (number, section) in (1..).zip(sections::ALL) {
        let text = match old.next() {
            Some(kept) if !chosen.is_empty() && !chosen.contains(&number) => {
                format!("{HEADING}{kept}")
            }
            _ => section()?,
        };
        print!("{text}");
        results += &text;
    }
    Ok(std::fs::write(
        PAGE,
        format!("{introduction}{MARKER}{results}"),
    )?)
}
