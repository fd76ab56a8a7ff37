//! Runs the benchmarks, checks that the answers agree, and prints a table for each. Those tables
//! that the manual shows are rewritten there. `make bench` builds this beside the `diskcover` binary
//! that it measures, and runs it from the root.

mod float_loop;
mod measure;
mod pair_loop;
mod sections;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Runs the sections whose names are the arguments, or all if there are none.
fn main() -> Result<()> {
    let chosen: Vec<String> = std::env::args().skip(1).collect();
    let names = sections::ALL.map(|(name, _)| name);
    if let Some(unknown) = chosen.iter().find(|name| !names.contains(&name.as_str())) {
        return Err(format!("no section {unknown}; choose from {}", names.join(" ")).into());
    }
    println!("Measured on {}.", measure::machine());
    for (name, section) in sections::ALL {
        if chosen.is_empty() || chosen.iter().any(|wanted| wanted == name) {
            let text = section()?;
            print!("{text}");
            for entry in std::fs::read_dir("docs")? {
                let path = entry?.path();
                if path.is_file()
                    && let Some(page) = with_section(&std::fs::read_to_string(&path)?, &text)
                {
                    std::fs::write(path, page)?;
                }
            }
        }
    }
    Ok(())
}

/// Returns the page with a new text for one section, if it has that heading. A section starts with
/// an empty line and its heading, and goes on to the next heading.
fn with_section(page: &str, section: &str) -> Option<String> {
    let heading = section.lines().nth(1)?;
    let (before, old) = page.split_once(&format!("\n{heading}\n"))?;
    let after = old.find("\n#").map_or("", |next| &old[next..]);
    Some(format!("{before}{section}{after}"))
}

#[test]
fn only_the_section_with_the_same_heading_is_replaced() {
    let page = "# A\n\n### B\n\nold\n\n### B too\n\nkept\n";
    let replaced = with_section(page, "\n### B\n\nnew\n");
    assert_eq!(replaced.unwrap(), page.replace("old", "new"));
    assert_eq!(with_section(page, "\n### C\n\nnew\n"), None);
}
