//! The arguments that name an instance, and reading it.

use std::io::Read;
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use diskcover::formats::{DecimalMark, Field, Source, TableOptions, read, read_tables};
use diskcover::{Instance, Number, Problem};
use diskcover_verify::Answer;

use crate::failure::{Failure, Outcome};
use crate::output;

/// Parses one of `values` by its name, and lists the names in the help.
pub fn one_of<T: Copy + Send + Sync + 'static>(
    values: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(values.iter().map(move |&value| name(value))).try_map(move |chosen| {
        values
            .iter()
            .copied()
            .find(|&value| name(value) == chosen)
            .ok_or("unknown name")
    })
}

fn mark_name(mark: DecimalMark) -> &'static str {
    if mark == DecimalMark::Point {
        "point"
    } else {
        "comma"
    }
}

fn column_choice(text: &str) -> Result<(Field, String), String> {
    let (name, column) = text
        .split_once('=')
        .ok_or("expected FIELD=COLUMN, such as weight=population")?;
    let names: Vec<&str> = Field::ALL.iter().map(|field| field.name()).collect();
    let field = Field::ALL.iter().find(|field| field.name() == name.trim());
    Ok((
        *field.ok_or(format!("the fields are {}", names.join(", ")))?,
        column.trim().to_owned(),
    ))
}

#[derive(clap::Args)]
#[command(next_help_heading = "An instance as two CSV tables, in place of INSTANCE")]
pub struct Tables {
    /// Table of points: x, y, and optionally name and weight
    #[arg(long, value_name = "FILE")]
    points: Option<PathBuf>,
    /// Table of disks: x, y, and optionally weight, name and radius
    #[arg(long, value_name = "FILE", requires = "points")]
    disks: Option<PathBuf>,
    /// Table of halfplanes a·x + b·y ≤ c: a, b, c, and optionally weight and name
    #[arg(
        long,
        value_name = "FILE",
        requires = "points",
        conflicts_with_all = ["disks", "radius", "radius_squared"]
    )]
    halfplanes: Option<PathBuf>,
    /// The radius of all disks
    #[arg(long, value_name = "R", requires = "disks", allow_hyphen_values = true)]
    radius: Option<Number>,
    /// The square of the radius of all disks
    #[arg(
        long,
        value_name = "R2",
        requires = "disks",
        conflicts_with = "radius",
        allow_hyphen_values = true
    )]
    radius_squared: Option<Number>,
    /// Select regions (cover, the default) or points (hit)
    #[arg(
        long,
        requires = "points",
        value_parser = one_of(&[Problem::Cover, Problem::Hit], Problem::name)
    )]
    problem: Option<Problem>,
    /// Columns of the points, by header or by number from 1: x=East,y=North
    #[arg(
        long,
        value_name = "FIELD=COLUMN",
        requires = "points",
        value_delimiter = ',',
        value_parser = column_choice
    )]
    point_columns: Vec<(Field, String)>,
    /// Columns of the disks or halfplanes: weight=population,name=1
    #[arg(
        long,
        value_name = "FIELD=COLUMN",
        requires = "points",
        value_delimiter = ',',
        value_parser = column_choice
    )]
    region_columns: Vec<(Field, String)>,
    /// The decimal mark, where the tables leave it open
    #[arg(
        long,
        value_name = "MARK",
        requires = "points",
        value_parser = one_of(&[DecimalMark::Point, DecimalMark::Comma], mark_name)
    )]
    decimal: Option<DecimalMark>,
}

impl Tables {
    pub fn load(&self, instance: Option<&Path>) -> Outcome<Instance> {
        let loaded = match (
            instance,
            &self.points,
            self.disks.as_ref().or(self.halfplanes.as_ref()),
        ) {
            (Some(path), None, _) => read(&open(path)?)?,
            (None, Some(points), Some(regions)) => {
                read_tables(&open(points)?, &open(regions)?, &self.options()?)?
            }
            (Some(_), Some(_), _) => {
                return Err(Failure::usage("give INSTANCE or --points, not both"));
            }
            _ => {
                return Err(Failure::usage(
                    "give an INSTANCE file, or --points with --disks or --halfplanes; see --help",
                ));
            }
        };
        loaded.notes.iter().for_each(|note| output::note(note));
        Ok(loaded.instance)
    }

    /// For commands that take `INSTANCE ANSWER`, or the tables and `ANSWER`.
    pub fn load_with_answer(&self, files: &[PathBuf]) -> Outcome<(Instance, Answer)> {
        match (files, &self.points) {
            ([instance, answer], None) => Ok((self.load(Some(instance))?, read_answer(answer)?)),
            ([answer], Some(_)) => Ok((self.load(None)?, read_answer(answer)?)),
            _ => Err(Failure::usage(
                "give INSTANCE and ANSWER, or the two tables and ANSWER",
            )),
        }
    }

    /// Refuses outputs that would replace an input, or each other.
    pub fn protect<'a>(
        &self,
        instance: Option<&Path>,
        outputs: impl IntoIterator<Item = &'a Option<PathBuf>>,
    ) -> Outcome<()> {
        let resolved = |path: &Path| {
            path.canonicalize()
                .or_else(|_| std::path::absolute(path))
                .ok()
        };
        let inputs = [
            instance,
            self.points.as_deref(),
            self.disks.as_deref(),
            self.halfplanes.as_deref(),
        ];
        let mut taken: Vec<PathBuf> = inputs.into_iter().flatten().filter_map(resolved).collect();
        for path in outputs
            .into_iter()
            .flatten()
            .filter(|path| path.is_file() || !path.exists())
            .filter_map(|path| resolved(path))
        {
            if taken.contains(&path) {
                return Err(Failure::usage(format!(
                    "{}: is already an input or an output of this command",
                    path.display()
                )));
            }
            taken.push(path);
        }
        Ok(())
    }

    fn options(&self) -> Outcome<TableOptions> {
        let kind = if self.halfplanes.is_some() {
            TableOptions::halfplanes
        } else {
            TableOptions::disks
        };
        let mut options = kind(self.problem.unwrap_or_default());
        if let Some(radius) = self.radius.clone() {
            options = options
                .radius(radius)
                .map_err(|cause| Failure::usage(format!("--radius: {cause}")))?;
        }
        if let Some(square) = self.radius_squared.clone() {
            options = options
                .radius_squared(square)
                .map_err(|cause| Failure::usage(format!("--radius-squared: {cause}")))?;
        }
        let options = self
            .decimal
            .into_iter()
            .fold(options, TableOptions::decimal_mark);
        let options = self
            .point_columns
            .iter()
            .fold(options, |options, (field, column)| {
                options.point_column(*field, column)
            });
        Ok(self
            .region_columns
            .iter()
            .fold(options, |options, (field, column)| {
                options.region_column(*field, column)
            }))
    }
}

/// `-` is standard input.
pub fn open(path: &Path) -> Outcome<Source> {
    if path != Path::new("-") {
        return Ok(Source::open(path)?);
    }
    let mut bytes = Vec::new();
    std::io::stdin()
        .read_to_end(&mut bytes)
        .map_err(|cause| Failure::usage(format!("standard input cannot be read: {cause}")))?;
    Ok(Source::new("standard input", bytes))
}

pub fn read_answer(path: &Path) -> Outcome<Answer> {
    let source = open(path)?;
    Answer::parse(&source.text()?)
        .map_err(|cause| Failure::usage(format!("{}: {cause}", source.name())))
}
