//! Halfplanes that face every way, beside a MIP solver and the paper's reduction.

use diskcover::{Instance, Options, Problem, probe};
use diskcover_verify::oracles::ILP_SOLVER;
use diskcover_verify::{Claims, Family, Variant};

use super::table;
use crate::Result;
use crate::measure::{Tables, ilp_seconds, timed};

const CASES: [(&str, Variant); 5] = [
    ("narrow", Variant::HALFPLANES_COVER),
    ("wide", Variant::HALFPLANES_COVER),
    ("filled", Variant::HALFPLANES_COVER),
    ("narrow", Variant::HALFPLANES_HIT),
    ("wide", Variant::HALFPLANES_HIT),
];

/// Generates an instance whose halfplanes cut caps off a circle of radius 10^6.
pub fn caps(family: &str, variant: Variant, size: usize) -> Result<Instance> {
    let mut claims = Claims::default();
    claims.max_coordinate = 10_000_000_000;
    let family = Family::named(family).ok_or("no such family")?;
    Ok(family.generate(variant, size, 1, &claims)?)
}

pub fn against_a_mip_solver() -> Result<String> {
    let row = |(family, variant): (&str, Variant)| {
        let instance = caps(family, variant, 2_000)?;
        let tables = Tables::new(&instance)?;
        let (run, alone) = (tables.solve("auto")?, tables.solve_on_one_core("auto")?);
        let ilp = ilp_seconds(&instance, &run)?;
        let mut row = format!(
            "{family}, {} | {} | {} | {:.3} | {ilp:.2} | {:.0} ({:.0})",
            variant.problem().name(),
            run.weight,
            run.stat("sweeps"),
            run.seconds,
            ilp / run.seconds,
            ilp / alone.seconds
        );
        if variant.problem() == Problem::Hit {
            return Ok(row + " | – | –");
        }

        let options = probe::with_splits(Options::default());
        let (seconds, solution) = timed(|| Ok(diskcover::solve_with(&instance, &options)?))?;
        let splits = run.against(seconds, solution.weight().ok_or("infeasible")?)?;
        let [cover, hit] = [variant, Variant::HALFPLANES_HIT]
            .map(|variant| Tables::new(&caps(family, variant, 8_000)?)?.solve("auto"));
        row += &format!(
            " | {:.0} | {:.1}",
            splits / run.seconds,
            cover?.seconds / hit?.seconds
        );
        Ok(row)
    };
    let columns = format!(
        "family, at 2,000 | optimum | sweeps | diskcover, s | {ILP_SOLVER}, s | {ILP_SOLVER} ÷ \
         diskcover (one core) | the paper's reduction ÷ diskcover | at 8,000: ÷ the hit of that \
         family"
    );
    table("General halfplanes", &columns, CASES.map(row))
}

/// Shows up to what size the reference is practical.
pub fn by_the_reference() -> Result<String> {
    let row = |(family, variant): (&str, Variant)| {
        let mut row = format!("{family}, {}", variant.problem().name());
        let mut megabytes = 0.0;
        for size in [100, 200, 400, 800] {
            let tables = Tables::new(&caps(family, variant, size)?)?;
            let (fast, direct) = (tables.solve("auto")?, tables.solve("direct")?);
            let seconds = fast.against(direct.seconds, &direct.weight)?;
            row += &format!(" | {seconds:.2} ({:.0})", seconds / fast.seconds);
            megabytes = direct.megabytes;
        }
        Ok(format!("{row} | {megabytes:.0}"))
    };
    table(
        "The reference on general halfplanes: seconds, and in brackets ÷ `fast`",
        "family | 100 | 200 | 400 | 800 | MB at 800",
        CASES.map(row),
    )
}

/// Doubles the size until a run takes so long that the next would take over a minute.
pub fn in_a_minute() -> Result<String> {
    let row = |(family, variant): (&str, Variant)| {
        let solve = |size| Tables::new(&caps(family, variant, size)?)?.solve("auto");
        let mut size = 125_000;
        let mut run = solve(size)?;
        let at_first = run.seconds;
        while run.seconds < 25.0 {
            size *= 2;
            run = solve(size)?;
        }
        Ok(format!(
            "{family}, {} | {at_first:.1} | {size} | {:.0} | {} | {:.0}",
            variant.problem().name(),
            run.seconds,
            run.stat("sweeps"),
            run.megabytes
        ))
    };
    table(
        "General halfplanes: doubling the size until a run takes about a minute",
        "family | seconds at 125,000 | last size | seconds | sweeps | MB",
        CASES.map(row),
    )
}
