//! `diskcover export`.

use std::path::PathBuf;

use diskcover::formats::{to_json, to_text};
use diskcover::{Instance, Number};
use diskcover_verify::oracles::SetSystem;

use super::pairs;
use crate::failure::{Exit, Failure, Outcome};
use crate::input::Tables;
use crate::output;
use crate::present::counted;

/// Write the instance in another format
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  diskcover export --points towns.csv --disks sites.csv --radius 200 \
     --format lp -o cover.lp"
)]
pub struct Args {
    /// A JSON or plain-text file; - is standard input
    instance: Option<PathBuf>,
    #[arg(long, value_enum)]
    format: Target,
    /// Write to a file, not to standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    tables: Tables,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Target {
    /// The integer program in CPLEX LP format; the variable xJ selects index J
    Lp,
    /// The same in free MPS format
    Mps,
    /// The instance, with nothing lost
    Json,
    /// The instance, without names
    Text,
}

pub fn run(args: &Args) -> Outcome {
    args.tables
        .protect(args.instance.as_deref(), [&args.output])?;
    let instance = args.tables.load(args.instance.as_deref())?;
    let text = match args.format {
        Target::Json => to_json(&instance, instance.region_kind())?,
        Target::Text => to_text(&instance, instance.region_kind())?,
        Target::Lp => Model::new(&instance)?.to_lp(),
        Target::Mps => Model::new(&instance)?.to_mps(),
    };
    output::print_or_write(args.output.as_deref(), &text).map(|()| Exit::SUCCESS)
}

struct Model {
    rows: Vec<Vec<usize>>,
    /// Never empty: both formats need a variable, so with no candidates there is one that is in no
    /// row.
    costs: Vec<String>,
    /// Names appear only in comments, in ASCII, so none can be taken for syntax.
    comments: Vec<String>,
}

impl Model {
    fn new(instance: &Instance) -> Outcome<Self> {
        if pairs(instance) > 100_000_000 {
            output::note(&format!(
                "the model needs all {} pairs tested, and lists each incidence; expect minutes or \
                 more",
                pairs(instance)
            ));
        }
        let candidates = 0..instance.candidate_count();
        let (mut costs, mut rounded) = (Vec::new(), Vec::new());
        for index in candidates.clone() {
            let weight = instance.weight(index);
            let digits =
                crate::present::exact_decimal(weight).and_then(|decimal| decimal.parse().ok());
            let float: f64 = digits.unwrap_or_else(|| weight.to_rational().to_f64());
            if float >= 1e20 {
                return Err(Failure::usage(format!(
                    "the weight of index {index} is 10^20 or more, which MIP solvers read as \
                     infinite; scale the weights down"
                )));
            }
            let cost = if float > 0.0 && float < 1e-6 {
                format!("{float:e}")
            } else {
                float.to_string()
            };
            rounded.extend((cost.parse::<Number>().as_ref() != Ok(weight)).then_some(index));
            costs.push(cost);
        }
        if let Some(&first) = rounded.first() {
            output::note(&format!(
                "the format rounds {}, so its optimum may differ: that of index {first} becomes {}",
                counted(rounded.len(), "weight"),
                costs[first]
            ));
        }
        costs.resize(costs.len().max(1), "0".to_owned());
        let comment = |index| {
            instance
                .candidate_name(index)
                .map(|name| format!("x{index}: {:.200}", name.escape_default().to_string()))
        };
        Ok(Self {
            rows: SetSystem::new(instance).rows,
            costs,
            comments: candidates.filter_map(comment).collect(),
        })
    }

    fn to_lp(&self) -> String {
        // Readers limit the length of a line.
        let wrapped = |terms: Vec<String>, joint: &str| {
            terms
                .chunks(5)
                .map(|chunk| chunk.join(joint))
                .collect::<Vec<_>>()
                .join(&format!("\n  {joint}"))
        };
        let mut text: String = self
            .comments
            .iter()
            .map(|comment| format!("\\ {comment}\n"))
            .collect();
        let objective = self
            .costs
            .iter()
            .enumerate()
            .map(|(index, cost)| format!("{cost} x{index}"));
        text += &format!(
            "Minimize\n weight: {}\nSubject To\n",
            wrapped(objective.collect(), " + ")
        );
        for (demand, row) in self.rows.iter().enumerate() {
            let sum = if row.is_empty() {
                "0 x0".to_owned()
            } else {
                wrapped(row.iter().map(|index| format!("x{index}")).collect(), " + ")
            };
            text += &format!(" d{demand}: {sum} >= 1\n");
        }
        text + &format!(
            "Binary\n {}\nEnd\n",
            wrapped(
                (0..self.costs.len())
                    .map(|index| format!("x{index}"))
                    .collect(),
                " "
            )
        )
    }

    fn to_mps(&self) -> String {
        let mut columns: Vec<String> = self
            .costs
            .iter()
            .enumerate()
            .map(|(index, cost)| format!(" x{index} weight {cost}\n"))
            .collect();
        for (demand, row) in self.rows.iter().enumerate() {
            row.iter()
                .for_each(|&index| columns[index] += &format!(" x{index} d{demand} 1\n"));
        }
        let lines =
            |count: usize, line: fn(usize) -> String| (0..count).map(line).collect::<String>();
        format!(
            "{}NAME diskcover\nROWS\n N weight\n{}COLUMNS\n M1 'MARKER' 'INTORG'\n\
             {} M2 'MARKER' 'INTEND'\nRHS\n{}BOUNDS\n{}ENDATA\n",
            self.comments
                .iter()
                .map(|comment| format!("* {comment}\n"))
                .collect::<String>(),
            lines(self.rows.len(), |demand| format!(" G d{demand}\n")),
            columns.concat(),
            lines(self.rows.len(), |demand| format!(" rhs d{demand} 1\n")),
            lines(self.costs.len(), |index| format!(" BV bound x{index}\n")),
        )
    }
}
