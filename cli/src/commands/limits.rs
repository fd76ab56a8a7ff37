//! The arguments that `generate` and `stress` share: which instances a solver takes.

use diskcover::Problem;
use diskcover_verify::{Claims, Format, Variant};

use crate::input::one_of;

pub fn format_name(format: Format) -> &'static str {
    if format == Format::Json {
        "json"
    } else {
        "text"
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "What the solver takes")]
pub struct Limits {
    /// The problem
    #[arg(long, default_value = "disks-cover", value_parser = one_of(Variant::WITH_STRIPS, Variant::name))]
    variant: Variant,
    /// Short for the variant disks-cover or disks-hit
    #[arg(
        long,
        conflicts_with = "variant",
        value_parser = one_of(&[Problem::Cover, Problem::Hit], Problem::name)
    )]
    problem: Option<Problem>,
    /// Short for the variant strip-cover, or with `--problem hit` for strip-hit
    #[arg(long, conflicts_with = "variant")]
    strip: bool,
    /// The largest magnitude of a coordinate, radius or coefficient
    #[arg(long, value_name = "N", default_value_t = Claims::default().max_coordinate)]
    max_coordinate: i64,
    /// The largest weight
    #[arg(long, value_name = "N", default_value_t = Claims::default().max_weight)]
    max_weight: i64,
    /// Fractions such as 7/3, not only integers
    #[arg(long)]
    rationals: bool,
    /// No weight is 0
    #[arg(long)]
    positive_weights: bool,
    /// As the paper assumes: distinct x, and no point on a boundary or on the line
    #[arg(long)]
    general_position: bool,
    /// Only instances that have a solution
    #[arg(long)]
    feasible: bool,
    /// At least one point and one region
    #[arg(long)]
    non_empty: bool,
    /// The line need not be the x-axis
    #[arg(long)]
    any_direction: bool,
}

impl Limits {
    pub fn variant(&self) -> Variant {
        match (self.problem, self.strip) {
            (Some(Problem::Hit), false) => Variant::DISKS_HIT,
            (Some(Problem::Hit), true) => Variant::STRIP_HIT,
            (_, true) => Variant::STRIP_COVER,
            (_, false) => self.variant,
        }
    }

    pub fn claims(&self) -> Claims {
        let mut claims = Claims::default();
        claims.max_coordinate = self.max_coordinate;
        claims.max_weight = self.max_weight;
        claims.rationals = self.rationals;
        claims.positive_weights = self.positive_weights;
        claims.general_position = self.general_position;
        claims.any_direction = self.any_direction;
        claims.feasible = self.feasible;
        claims.non_empty = self.non_empty;
        claims
    }
}
