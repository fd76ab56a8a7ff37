//! A program against every public item of release 0.1.0.

use std::time::Duration;

use diskcover::formats::{self, DecimalMark, Field, Loaded, Source, TableOptions};
use diskcover::{
    Case, CuttingStats, Engine, ErrorKind, Instance, LevelStats, Line, Number, Options, Point,
    Problem, Region, RegionKind, Shape, Solution, Stats, Trace, Uncovered,
};
use diskcover_verify::oracles::{self, IlpOutcome, SetSystem};
use diskcover_verify::strategies::{self, ArbitraryInstance};
use diskcover_verify::{
    Answer, Campaign, Claims, Counterexample, Error, Family, Format, Program, Rejection, Report,
    Variant, Verdict, assert_solver, certificate, check, vectors,
};

fn shareable<T: Clone + std::fmt::Debug + Send + Sync + 'static>() {}
fn comparable<T: Clone + Eq>() {}
fn hashable<T: Copy + Eq + std::hash::Hash>() {}
fn is_error<T: std::error::Error + Send + Sync + 'static>() {}

fn three_disks(radius: i32) -> diskcover::Result<Instance> {
    let points = [0, 4, 8].map(|x| Point::new(x, 1).named("town"));
    let mut disks = Vec::new();
    for (x, weight) in [(0, 2), (4, 6), (8, 3)] {
        disks.push(Region::disk(x, -1, radius)?.weighing(weight).named("site"));
    }
    Instance::new(Problem::Cover, points, disks)
}

#[test]
fn types_keep_their_traits() {
    shareable::<(Number, Instance, Point, Region, Shape, Options, Solution)>();
    shareable::<(Source, Loaded, TableOptions, Stats, diskcover::Error)>();
    shareable::<(Answer, Campaign, Claims, Counterexample, Family, Program)>();
    shareable::<(Report, SetSystem, ArbitraryInstance, vectors::Vector)>();
    comparable::<(Number, Instance, Point, Region, Shape, Line, Trace)>();
    comparable::<(Uncovered, Stats, diskcover::Error, ErrorKind, Format)>();
    comparable::<(Answer, Claims, Rejection, IlpOutcome, DecimalMark, Field)>();
    hashable::<(Case, Engine, Problem, RegionKind, Variant, Verdict)>();
    is_error::<diskcover::Error>();
    is_error::<Error>();
}

#[test]
fn numbers() -> diskcover::Result<()> {
    let half: Number = "0.5".parse()?;
    assert_eq!(&half + &half, Number::ONE);
    assert_eq!(half.clone() * 4.into() - 2i64.into(), Number::ZERO);
    assert_eq!((-&half / half.clone()).to_string(), "-1");
    assert_eq!(
        [half.clone(), half.clone()].iter().sum::<Number>(),
        1.into()
    );
    assert_eq!(Number::from(half.to_rational()), half);
    assert_eq!(Number::from(9).exact_sqrt(), Some(3.into()));
    assert!(Number::parse_with_limit("1e9", Number::MAX_DIGITS)? > half);
    Ok(())
}

#[test]
fn instances() -> diskcover::Result<()> {
    let instance = three_disks(5)?;
    assert_eq!(instance.problem().name(), "cover");
    assert_eq!(instance.region_kind(), RegionKind::EqualDisks);
    assert_eq!(
        (instance.demand_count(), instance.candidate_count()),
        (3, 3)
    );
    assert_eq!((instance.points().len(), instance.regions().len()), (3, 3));
    assert_eq!(instance.nouns(), ("point", "disk"));
    assert_eq!(instance.demand_name(0), Some("town"));
    assert_eq!(instance.candidate_name(0), Some("site"));
    let Point {
        x, y, weight, name, ..
    } = instance.point(1).weighing(7);
    assert_eq!((x, y, weight), (4.into(), 1.into(), 7.into()));
    assert_eq!(name.as_deref(), Some("town"));
    let Region { shape, weight, .. } = instance.region(2);
    assert_eq!(&weight, instance.weight(2));
    let (x, y, radius_squared) = (8.into(), (-1).into(), 25.into());
    assert_eq!(
        shape,
        Shape::Disk {
            x,
            y,
            radius_squared
        }
    );
    let (a, b, c) = (1.into(), 2.into(), 3.into());
    assert_eq!(
        Region::new(Shape::Halfplane { a, b, c }),
        Region::halfplane(1, 2, 3)
    );
    assert!(Instance::MAX_ITEMS >= instance.demand_count());
    Ok(())
}

#[test]
fn solutions() -> diskcover::Result<()> {
    let instance = three_disks(5)?;
    for engine in [
        Engine::Fast,
        Engine::Cutting,
        Engine::Direct,
        Engine::Interval,
    ] {
        assert!(Engine::ALL.contains(&engine) && !engine.name().is_empty());
        let options = Options::new(engine).trace(true).check_invariants(true);
        let options = options
            .r(2)
            .seed(3)
            .leaf_size(2)
            .progress(|_: usize, _: usize| {});
        let solution = diskcover::solve_with(&instance, &options)?;
        assert_eq!(solution.weight(), Some(&5.into()));
        assert_eq!(solution.selected(), [0, 2]);
        assert_eq!(solution.case().name(), "separable-disks");
        let Line { a, b, c, .. } = solution.line().unwrap();
        assert_eq!([a, b, c], [&0.into(), &1.into(), &0.into()]);
        let Trace {
            direction,
            order,
            deltas,
            ..
        } = solution.trace().unwrap();
        assert_eq!(direction, &[1.into(), 0.into()]);
        assert_eq!(order, &[0, 1, 2]);
        assert_eq!(deltas, &[2.into(), 2.into(), 5.into()]);
        let Stats {
            sweeps,
            operations,
            cutting,
            ..
        } = solution.stats();
        assert!(*sweeps == 1u64 && *operations > 0u64);
        assert_eq!(cutting.is_some(), engine == Engine::Cutting);
        if let Some(stats) = cutting {
            let CuttingStats {
                r,
                rho,
                levels,
                max_children,
                total_conflicts,
                cleared,
                ..
            } = stats;
            let LevelStats {
                cells,
                max_conflicts,
                ..
            } = levels[0];
            let _: ([usize; 3], [u64; 2]) = (
                [*rho, *max_children, max_conflicts],
                [*total_conflicts, *cleared],
            );
            assert_eq!((*r, cells), (2, 1));
        }
    }
    let short = diskcover::solve(&three_disks(1)?)?;
    let Uncovered { index, nearest, .. } = &short.uncovered()[1];
    assert_eq!((*index, nearest), (1, &Some((1, 4.into()))));
    assert_eq!(short.sufficient_radius_squared(), Some(&4.into()));
    Ok(())
}

#[test]
fn formats_and_errors() -> diskcover::Result<()> {
    let instance = three_disks(5)?;
    let json = formats::to_json(&instance, RegionKind::EqualDisks)?;
    let Loaded {
        instance: read,
        notes,
        ..
    } = formats::read(&Source::new("json", json))?;
    assert_eq!((&read, notes), (&instance, Vec::<String>::new()));
    assert!(formats::to_text(&instance, RegionKind::Disks)?.starts_with("radii-cover 3 3\n"));

    let points = Source::new("points", "east;north\n0,5;1\n");
    let disks = Source::new("disks", "x;y;rent\n0;0;2,5\n");
    assert_eq!((points.name(), points.text()?.len()), ("points", 17));
    let options = TableOptions::disks(Problem::Cover)
        .radius(2.into())?
        .decimal_mark(DecimalMark::Comma)
        .point_column(Field::X, "east")
        .point_column(Field::Y, "north")
        .region_column(Field::Weight, "rent");
    let tables = formats::read_tables(&points, &disks, &options)?.instance;
    assert_eq!(tables.weight(0).to_string(), "5/2");
    assert!(
        TableOptions::disks(Problem::Hit)
            .radius_squared((-1).into())
            .is_err()
    );
    assert!(
        formats::read_tables(&points, &disks, &TableOptions::halfplanes(Problem::Hit)).is_err()
    );
    let fields = [
        Field::A,
        Field::B,
        Field::C,
        Field::Radius,
        Field::RadiusSquared,
        Field::Name,
    ];
    assert!(
        fields
            .iter()
            .all(|field| Field::ALL.contains(field) && !field.name().is_empty())
    );
    assert_ne!(DecimalMark::Point, DecimalMark::Comma);

    let error = formats::read(&Source::new("bad", "1 0 1\n0 x\n")).unwrap_err();
    assert_eq!(
        (error.kind(), error.file(), error.line()),
        (ErrorKind::Input, Some("bad"), Some(2))
    );
    assert!(Source::open("no such file").is_err());
    let triangle = Source::new("triangle", "radii-cover 0 3\n0 0 1 1\n1 0 2 1\n0 1 3 1\n");
    let refusal = diskcover::solve(&formats::read(&triangle)?.instance).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Unsupported);
    assert_ne!(refusal.kind(), ErrorKind::Internal);
    Ok(())
}

#[test]
fn answers_and_oracles() -> diskcover_verify::Result<()> {
    let instance = three_disks(5)?;
    let right = Answer::optimal(5.into()).selecting(vec![0, 2]);
    assert_eq!(Answer::parse(&right.to_string())?, right);
    assert_eq!(Answer::from(&diskcover::solve(&instance)?), right);
    assert_eq!(right.to_json()["weight"], "5");
    assert_eq!(check(&instance, &right)?, None);
    let Rejection {
        verdict,
        explanation,
        ..
    } = check(&instance, &Answer::infeasible())?.unwrap();
    assert!(verdict == Verdict::WrongFeasibility && !explanation.is_empty());
    assert!(matches!(Answer::parse("five"), Err(Error::Unreadable(_))));

    let mut proof = Answer::default();
    proof.weight = right.weight.clone();
    proof.selected = right.selected.clone();
    proof.uncovered = None;
    proof.direction = Some([1.into(), 0.into()]);
    proof.order = Some(vec![0, 1, 2]);
    proof.deltas = Some([2, 2, 5].map(|delta| Some(delta.into())).to_vec());
    assert_eq!(
        certificate::confirm(&instance, &proof),
        Ok::<(), String>(())
    );

    let system = SetSystem::new(&instance);
    assert!(system.rows[0] == [0, 1] && system.weights[2] == 3);
    assert!(system.weights.len() <= oracles::BRUTE_FORCE_LIMIT && !oracles::ILP_SOLVER.is_empty());
    assert_eq!(oracles::brute_force(&system), Some(right.clone()));
    let patience = Duration::from_secs(3_600);
    match oracles::ilp(&system, patience) {
        IlpOutcome::Finished(answer) => assert_eq!(answer.weight, right.weight),
        IlpOutcome::Inconclusive { reason, best } => panic!("{reason} {best:?}"),
        _ => panic!("a new outcome for an easy instance"),
    }
    assert!(oracles::lp_bound(&system, patience).unwrap() <= 5.into());
    Ok(())
}

#[test]
fn names() {
    let verdicts = [
        (Verdict::TooHigh, "weight-too-high"),
        (Verdict::TooLow, "weight-too-low"),
        (Verdict::NotACover, "not-a-cover"),
        (Verdict::BadSelection, "bad-selection"),
        (Verdict::WrongFeasibility, "wrong-feasibility"),
        (Verdict::WrongTrace, "wrong-trace"),
        (Verdict::Unreadable, "unreadable-output"),
        (Verdict::Crash, "crash"),
        (Verdict::Timeout, "time-out"),
    ];
    assert!(
        verdicts
            .iter()
            .all(|(verdict, name)| verdict.name() == *name)
    );
    let variants = [
        (Variant::DISKS_COVER, "disks-cover", Case::SeparableDisks),
        (Variant::DISKS_HIT, "disks-hit", Case::SeparableDisks),
        (
            Variant::COLLINEAR_COVER,
            "collinear-cover",
            Case::CollinearDisks,
        ),
        (
            Variant::COLLINEAR_HIT,
            "collinear-hit",
            Case::CollinearDisks,
        ),
        (Variant::LOWER_COVER, "lower-cover", Case::OneWayHalfplanes),
        (Variant::LOWER_HIT, "lower-hit", Case::OneWayHalfplanes),
        (
            Variant::HALFPLANES_COVER,
            "halfplanes-cover",
            Case::GeneralHalfplanes,
        ),
        (
            Variant::HALFPLANES_HIT,
            "halfplanes-hit",
            Case::GeneralHalfplanes,
        ),
    ];
    for (variant, name, case) in variants {
        assert!(Variant::ALL.contains(&variant) && name.ends_with(variant.problem().name()));
        assert_eq!((variant.name(), variant.case()), (name, case));
    }
    assert_eq!(Variant::LOWER_HIT.layout(), RegionKind::Halfplanes);
}

#[test]
fn generators() -> diskcover_verify::Result<()> {
    let mut claims = Claims::default();
    (claims.max_coordinate, claims.max_weight) = (1_000i64, 10i64);
    (
        claims.rationals,
        claims.any_direction,
        claims.general_position,
    ) = (false, false, true);
    (claims.positive_weights, claims.feasible, claims.non_empty) = (true, true, true);
    let family = Family::named("uniform").unwrap();
    assert!(Family::ALL.len() > Family::traps().len() && !family.about().is_empty());
    let variant = Variant::DISKS_COVER;
    assert!(claims.admit(variant, &family.generate(variant, 5, 1, &claims)?));

    let mut runner = proptest::test_runner::TestRunner::deterministic();
    let admitted = runner.run(
        &strategies::instances(variant, 4, claims.clone()),
        |instance| {
            proptest::prop_assert!(claims.admit(variant, &instance));
            Ok(())
        },
    );
    assert!(admitted.is_ok());
    let mut bytes = arbitrary::Unstructured::new(b"any bytes make an instance");
    assert_eq!(
        ArbitraryInstance::of(variant, &mut bytes).unwrap().variant,
        variant
    );
    assert!(
        bytes
            .arbitrary::<ArbitraryInstance>()
            .unwrap()
            .instance
            .demand_count()
            <= 12
    );

    let vectors::Vector {
        name,
        variant,
        flags,
        instance,
        answer,
        ..
    } = &vectors::all()?[0];
    assert!(vectors::VERSION >= 1u32 && vectors::to_json()?.contains(name) && !flags.is_empty());
    assert!(
        Format::Json
            .write(instance, variant.layout())?
            .starts_with('{')
    );
    assert_eq!(check(instance, answer)?, None);
    Ok(())
}

#[test]
fn campaigns() -> diskcover_verify::Result<()> {
    let campaign = Campaign::new(Variant::DISKS_COVER)
        .seed(2)
        .cases(Campaign::DEFAULT_CASES.min(20))
        .max_size(10)
        .claims(Claims::default())
        .families(Family::traps())
        .shard(1, 2)
        .jobs(2);
    let right = |instance: &Instance| Answer::from(&diskcover::solve(instance).unwrap());
    let Report {
        passed,
        counterexample,
        ..
    } = campaign.run(right)?;
    assert!(passed == 10u64 && counterexample.is_none());

    let found = campaign
        .run(|_| Answer::infeasible())?
        .counterexample
        .unwrap();
    let Counterexample {
        case,
        family,
        original,
        instance,
        rejection,
        output,
        expected,
        ..
    } = found;
    assert!(case < 20u64 && Family::named(family.name()).is_some());
    assert!(instance.demand_count() <= original.demand_count());
    assert_eq!(
        (rejection.verdict, output.as_str()),
        (Verdict::WrongFeasibility, "infeasible")
    );
    assert_eq!(check(&instance, &expected)?, None);
    assert!(
        std::panic::catch_unwind(|| assert_solver(Variant::DISKS_HIT, |_| Answer::infeasible()))
            .is_err()
    );

    let program = Program::new("./no such solver", ["argument"])
        .format(Format::Text)
        .timeout(Duration::from_secs(1));
    match campaign.run_program(&program, |_: u64| {}) {
        Err(Error::Run { program, cause }) => {
            assert_eq!(program, "./no such solver");
            assert_eq!(cause.kind(), std::io::ErrorKind::NotFound);
        }
        other => panic!("{other:?}"),
    }
    let stopped = Program::new("sleep", ["600"]);
    stopped.interrupt();
    assert!(matches!(
        campaign.run_program(&stopped, |_| {}),
        Err(Error::Interrupted)
    ));
    assert!(matches!(campaign.cases(0).run(right), Err(Error::Usage(_))));
    assert!(matches!(
        Error::from(Region::disk(0, 0, -1).unwrap_err()),
        Error::Solver(_)
    ));
    Ok(())
}
