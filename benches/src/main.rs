//! Runs every benchmark, checks that the answers agree, and rewrites the results in `docs/performance.md`.
//! `make bench` builds it beside the `diskcover` binary that it measures, and runs it from the root.

mod chart;
mod float_loop;
mod measure;
mod sections;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

const PAGE: &str = "docs/performance.md";
const MARKER: &str = "<!-- `make bench` rewrites everything below this line. -->\n";

fn main() -> Result<()> {
    let page = std::fs::read_to_string(PAGE)?;
    let (introduction, _) = page.split_once(MARKER).ok_or("the page has lost its marker")?;
    let mut results = format!("\nMeasured on {}.\n", measure::machine());
    for section in sections::ALL {
        let text = section()?;
        print!("{text}");
        results += &text;
    }
    Ok(std::fs::write(PAGE, format!("{introduction}{MARKER}{results}"))?)
}
