//! The arguments that give an instance as two tables, and with them any conditions.

use std::path::{Path, PathBuf};

use diskcover::formats::{Field, Loaded, Setting, Table, TableOptions, read, read_tables};
use diskcover::{Cause, Number, Problem};
use diskcover_verify::Answer;

use super::conditions::ConditionFlags;
use super::{one_of, open, print_remarks, read_answer, reading};
use crate::failure::{Failure, Outcome};
use crate::settings::{self, Scoped};

#[derive(clap::Args)]
#[command(next_help_heading = "An instance as two CSV tables, in place of INSTANCE")]
pub struct Tables {
    /// Table of points: x, y, and optionally name and weight
    #[arg(long, value_name = "FILE")]
    points: Option<PathBuf>,
    /// Table of disks: x, y, and optionally weight, name, radius, required and excluded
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
        value_parser = settings::column
    )]
    point_columns: Vec<(Field, String)>,
    /// Columns of the disks or halfplanes: weight=population,required=built. With weight=none each
    /// is 1
    #[arg(
        long,
        value_name = "FIELD=COLUMN",
        requires = "points",
        value_delimiter = ',',
        value_parser = settings::column
    )]
    region_columns: Vec<(Field, String)>,
    /// The line of the header, or `none`. This flag and the next five apply to both tables, or to
    /// one with a prefix, as in points=1 or regions=none
    #[arg(long, value_name = "LINE", requires = "points", value_parser = settings::header)]
    header: Vec<Scoped>,
    /// What stands between cells: tab, semicolon, comma, bar, space, or one character
    #[arg(long, value_name = "MARK", requires = "points", value_parser = settings::separator)]
    separator: Vec<Scoped>,
    /// Whether " encloses cells: on or off
    #[arg(long, value_name = "SWITCH", requires = "points", value_parser = settings::quotes)]
    quotes: Vec<Scoped>,
    /// Whether each row that starts with # is a comment: on or off
    #[arg(long, value_name = "SWITCH", requires = "points", value_parser = settings::comments)]
    comments: Vec<Scoped>,
    /// The decimal mark, where the tables leave it open: point or comma
    #[arg(long, value_name = "MARK", requires = "points", value_parser = settings::decimal_mark)]
    decimal: Vec<Scoped>,
    /// The encoding, where it is no UTF-8 or UTF-16, as the WHATWG names it: windows-1251, gbk
    #[arg(long, value_name = "LABEL", requires = "points", value_parser = settings::encoding)]
    encoding: Vec<Scoped>,
    /// Make any warning about the tables an error
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    conditions: ConditionFlags,
}

/// These are what some commands ask of the reader of tables.
#[derive(Default)]
pub struct Extras {
    /// Whether the readings have the cells of the ignored columns.
    pub keeps_ignored_cells: bool,
    /// The radius of disks for which none is given.
    pub default_radius: Option<Number>,
}

impl Tables {
    /// Reads the instance and its conditions, from the two tables or else from the one file. It
    /// prints the readings and the remarks.
    pub fn load(&self, file: Option<&Path>) -> Outcome<Loaded> {
        self.load_with(file, Extras::default())
    }

    /// Does what `load` does, with some extras.
    pub fn load_with(&self, file: Option<&Path>, extras: Extras) -> Outcome<Loaded> {
        let mut loaded = self.read(file, extras)?;
        for (table, of_points) in loaded.readings.iter().zip([true, false]) {
            crate::output::tell(&reading::described(table, &loaded.instance, of_points));
        }
        print_remarks(&loaded);
        if self.strict && loaded.remarks.iter().any(|remark| remark.is_doubt) {
            return Err(Failure::bad_input(
                "with --strict, the warning above is an error",
            ));
        }
        loaded.conditions = self
            .conditions
            .add_to(loaded.conditions, &loaded.instance)?;
        Ok(loaded)
    }

    fn read(&self, file: Option<&Path>, extras: Extras) -> Outcome<Loaded> {
        let regions = self.disks.as_ref().or(self.halfplanes.as_ref());
        match (file, &self.points, regions) {
            (Some(path), None, _) => Ok(read(&open(path)?)?),
            (None, Some(points), Some(regions))
                if points == Path::new("-") && points == regions =>
            {
                Err(Failure::bad_input(
                    "standard input can hold only one of the tables",
                ))
            }
            (None, Some(points), Some(regions)) => {
                let (points, regions) = rayon::join(|| open(points), || open(regions));
                let (points, regions) = (points?, regions?);
                let options = self
                    .options()?
                    .keep_ignored_cells(extras.keeps_ignored_cells);
                match (
                    read_tables(&points, &regions, &options),
                    extras.default_radius,
                ) {
                    (Err(error), Some(radius)) if *error.reason() == Cause::MissingRadius => {
                        Ok(read_tables(&points, &regions, &options.radius(radius)?)?)
                    }
                    (result, _) => Ok(result?),
                }
            }
            (Some(_), Some(_), _) => Err(Failure::bad_input("give INSTANCE or --points, not both")),
            _ => Err(Failure::bad_input(
                "give an INSTANCE file, or --points with --disks or --halfplanes; see --help",
            )),
        }
    }

    /// Reads the files of a command that takes `INSTANCE ANSWER`, or the tables and `ANSWER`.
    pub fn instance_and_answer(
        &self,
        files: &[PathBuf],
        infeasible_as: Option<&str>,
    ) -> Outcome<(Loaded, Answer)> {
        let read = |answer| read_answer(answer, infeasible_as);
        match (files, &self.points) {
            ([instance, answer], None) => Ok((self.load(Some(instance))?, read(answer)?)),
            ([answer], Some(_)) => Ok((self.load(None)?, read(answer)?)),
            _ => Err(Failure::bad_input(
                "give INSTANCE and ANSWER, or the two tables and ANSWER",
            )),
        }
    }

    /// Refuses outputs that would replace an input, or each other.
    pub fn protect(&self, file: Option<&Path>, outputs: &[&Option<PathBuf>]) -> Outcome<()> {
        let mut taken: Vec<&Path> = Vec::from_iter(file);
        for table in [&self.points, &self.disks, &self.halfplanes] {
            taken.extend(table.as_deref());
        }
        for path in outputs.iter().filter_map(|path| path.as_deref()) {
            if crate::output::would_replace(path, &taken) {
                let problem = "is already an input or an output of this command";
                return Err(Failure::at(path, problem));
            }
            taken.push(path);
        }
        Ok(())
    }

    fn options(&self) -> Outcome<TableOptions> {
        let problem = self.problem.unwrap_or_default();
        let mut options = match self.halfplanes {
            Some(_) => TableOptions::halfplanes(problem),
            None => TableOptions::disks(problem),
        };
        let blame = |flag| move |cause| Failure::bad_input(format!("{flag}: {cause}"));
        if let Some(radius) = self.radius.clone() {
            options = options.radius(radius).map_err(blame("--radius"))?;
        }
        if let Some(square) = self.radius_squared.clone() {
            options = (options.radius_squared(square)).map_err(blame("--radius-squared"))?;
        }
        for (flag, given) in [
            ("--header", &self.header),
            ("--separator", &self.separator),
            ("--quotes", &self.quotes),
            ("--comments", &self.comments),
            ("--decimal", &self.decimal),
            ("--encoding", &self.encoding),
        ] {
            for Scoped { tables, setting } in given {
                for &table in *tables {
                    options = options.set(table, setting.clone()).map_err(blame(flag))?;
                }
            }
        }
        let columns = |chosen: &[(Field, String)]| Setting::Columns(chosen.to_vec());
        options = options.set(Table::Points, columns(&self.point_columns))?;
        Ok(options.set(Table::Regions, columns(&self.region_columns))?)
    }
}
