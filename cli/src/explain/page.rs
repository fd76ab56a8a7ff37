//! An explanation as one HTML page. Each frame is written out in full, so the script only picks one.

use diskcover::explain::Explanation;
use diskcover::{Instance, Options, cutting_outline};
use diskcover_verify::{Error, Result};

use super::{Frame, named};
use crate::plot::figure::Figure;
use crate::plot::panel::escaped;
use crate::present::counted;

/// The most demands, and the most candidates, of a page.
const MOST_ITEMS: usize = 100;

/// Writes the page for the explanation that these `options` have given.
///
/// # Errors
///
/// If it has no cutting, or the instance is too large to draw.
pub fn to_page(
    instance: &Instance,
    explanation: &Explanation,
    options: &Options,
) -> Result<String> {
    let (n, m) = (instance.demand_count(), instance.candidate_count());
    let sizes = [(n, instance.nouns().0), (m, instance.nouns().1)];
    let sizes = sizes
        .map(|(count, noun)| counted(count, noun))
        .join(" and ");
    if n.max(m) > MOST_ITEMS {
        return Err(Error::Usage(format!(
            "a page draws every item at every step, so it takes at most {MOST_ITEMS} of each kind, \
             and here are {sizes}"
        )));
    }
    let Some(structure) = &explanation.structure else {
        return Err(Error::Usage(format!(
            "with {sizes} there is no cutting to draw"
        )));
    };
    let figure = Figure::new(instance, explanation.solution.lines());
    let outline = cutting_outline(instance, options)?;

    let mut frames = String::new();
    for i in 0..=explanation.steps.len() {
        let frame = Frame {
            instance,
            explanation,
            structure,
            i,
        };
        frames += &frame.template(&frame.plane(&figure), &frame.dual(&outline));
    }
    Ok(format!(
        include_str!("page.html"),
        title = format!("Algorithm 2 on {sizes}"),
        last = explanation.steps.len(),
        demand = instance.nouns().0,
        candidate = instance.nouns().1,
        frames = frames,
        style = include_str!("page.css"),
        script = include_str!("page.js"),
    ))
}

impl Frame<'_> {
    fn heading(&self) -> String {
        let Some((step, _)) = self.step() else {
            return "Before the sweep".to_owned();
        };
        let (i, noun) = (self.i, self.instance.nouns().0);
        let demand = named(step.demand, self.instance.demand_name(step.demand));
        format!("Step i = {i}: pᵢ is the {noun} with the index {demand}")
    }

    /// Writes the frame as parts, each of which names the place on the page that it fills.
    fn template(&self, plane: &str, dual: &str) -> String {
        let mut story = String::new();
        for (title, paragraph) in self.paragraphs() {
            story += &format!("<p><b>{title}.</b> {}</p>\n", escaped(&paragraph));
        }
        let mut template = "<template>\n".to_owned();
        for (place, part) in [
            ("heading", escaped(&self.heading()).as_str()),
            ("story", &story),
            ("plane", plane),
            ("dual", dual),
            ("tree", &self.tree()),
        ] {
            template += &format!("<div data-place=\"{place}\">{part}</div>\n");
        }
        template + "</template>\n"
    }
}
