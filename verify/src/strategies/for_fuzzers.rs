//! Instances from a fuzzer's bytes.

use arbitrary::{Arbitrary, Unstructured};
use diskcover::{Case, Instance, Point, Problem, Region};

use crate::generate::from_bytes::{EDIT_BYTES, HEADER_BYTES, instance_from_bytes};
use crate::{Claims, Variant};

/// The most bytes that one [`ArbitraryCase`] takes.
const MOST_BYTES: usize = HEADER_BYTES + 200 * EDIT_BYTES;

/// A case like those of a campaign, chosen and then edited by a fuzzer's bytes.
///
/// The first 11 bytes choose a family, the sizes, a map that makes the numbers large, and prices.
/// Each further 6 bytes edit one item, so most small changes of the bytes change one item or two.
/// It takes up to 1,211 bytes, so draw any other values before it. The case that given bytes make
/// may differ between versions: keep a failure as an instance.
///
/// It keeps the default limits of a campaign: integers of magnitude at most 10^9, in the standard
/// position of the variant, and at most 3,000 points and regions, or 20 for general halfplanes.
/// With thousands of points it mostly has a few dozen regions, and the reverse, so it is quick.
///
/// ```
/// use arbitrary::Unstructured;
/// use diskcover_verify::strategies::ArbitraryCase;
/// use diskcover_verify::{Claims, Variant};
///
/// let mut bytes = Unstructured::new(b"any bytes make a case");
/// let case = ArbitraryCase::of(Variant::LOWER_HIT, &mut bytes)?;
/// assert!(Claims::default().admit(case.variant, &case.instance));
/// # Ok::<(), arbitrary::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ArbitraryCase {
    /// Which problem it is.
    pub variant: Variant,
    /// The instance.
    pub instance: Instance,
}

impl ArbitraryCase {
    /// Makes a case of one given variant.
    ///
    /// # Errors
    ///
    /// Any bytes make a case, so an error would be a fault in diskcover.
    pub fn of(variant: Variant, input: &mut Unstructured) -> arbitrary::Result<Self> {
        let bytes = input.bytes(input.len().min(MOST_BYTES))?;
        let instance =
            instance_from_bytes(variant, 0..=variant.usual_size(), &Claims::default(), bytes)
                .map_err(|_| arbitrary::Error::IncorrectFormat)?;
        Ok(Self { variant, instance })
    }
}

impl<'a> Arbitrary<'a> for ArbitraryCase {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        Self::of(*input.choose(Variant::ALL)?, input)
    }
}

/// A small instance in which each byte of the fuzzer's input sets one number.
///
/// It has integers up to a few hundred, in the standard position of its variant, and at most 12
/// points and 12 regions.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ArbitraryInstance {
    /// Which problem it is.
    pub variant: Variant,
    /// The instance.
    pub instance: Instance,
}

impl ArbitraryInstance {
    /// Makes an instance of one given variant.
    ///
    /// # Errors
    ///
    /// If the bytes describe no valid instance.
    pub fn of(variant: Variant, input: &mut Unstructured) -> arbitrary::Result<Self> {
        let reach: i32 = *input.choose(&[2, 5, 13, 100])?;
        let (point_count, region_count) =
            (input.int_in_range(0..=12)?, input.int_in_range(0..=12)?);
        let shared_radius = input.int_in_range(0..=2 * reach)?;
        if variant.case() == Case::Strip {
            let counts = variant.problem().in_roles(point_count, region_count);
            let instance = strip(variant.problem(), counts, reach, shared_radius, input)?;
            return Ok(Self { variant, instance });
        }
        let lowest = if variant.case() == Case::SeparableDisks {
            0
        } else {
            -reach
        };
        let (mut points, mut regions) = (Vec::new(), Vec::new());
        for _ in 0..point_count {
            let point = Point::new(
                input.int_in_range(-reach..=reach)?,
                input.int_in_range(lowest..=reach)?,
            );
            points.push(point.weighing(input.int_in_range(0..=reach)?));
        }
        for _ in 0..region_count {
            let [x, y, z] = [(); 3].map(|()| input.int_in_range(-reach..=reach).unwrap_or(0));
            let region = match variant.case() {
                Case::SeparableDisks => Region::disk(x, -y.abs(), shared_radius),
                Case::CollinearDisks => Region::disk(x, 0, y.abs() + z.abs()),
                Case::OneWayHalfplanes => Ok(Region::halfplane(x, y.abs().max(1), z * reach / 2)),
                _ => Ok(Region::halfplane(
                    x,
                    if (x, y) == (0, 0) { 1 } else { y },
                    z * reach / 2,
                )),
            };
            regions.push(
                region
                    .map_err(|_| arbitrary::Error::IncorrectFormat)?
                    .weighing(input.int_in_range(0..=reach)?),
            );
        }
        let instance = Instance::new(variant.problem(), points, regions)
            .map_err(|_| arbitrary::Error::IncorrectFormat)?;
        Ok(Self { variant, instance })
    }
}

/// Makes a strip in standard position, with these numbers of demands and candidates.
fn strip(
    problem: Problem,
    (demand_count, candidate_count): (i32, i32),
    reach: i32,
    radius: i32,
    input: &mut Unstructured,
) -> arbitrary::Result<Instance> {
    let width = input.int_in_range(0..=reach)?;
    let (side, _) = problem.in_roles(1, -1);
    let mut demands = Vec::new();
    for _ in 0..demand_count {
        let x = input.int_in_range(-reach..=reach)?;
        demands.push((x, side * input.int_in_range(0..=width)?, 1));
    }
    let mut candidates = Vec::new();
    for _ in 0..candidate_count {
        let x = input.int_in_range(-reach..=reach)?;
        let setback = input.int_in_range(0..=reach)?;
        let height = *input.choose(&[-setback, width + setback])?;
        candidates.push((x, side * height, input.int_in_range(0..=reach)?));
    }
    let (points, centres) = problem.in_roles(demands, candidates);
    let point = |(x, y, weight)| Point::new(x, y).weighing(weight);
    let disk = |(x, y, weight)| Ok(Region::disk(x, y, radius)?.weighing(weight));
    let disks: diskcover::Result<Vec<Region>> = centres.into_iter().map(disk).collect();
    disks
        .and_then(|disks| Instance::new(problem, points.into_iter().map(point), disks))
        .map_err(|_| arbitrary::Error::IncorrectFormat)
}

impl<'a> Arbitrary<'a> for ArbitraryInstance {
    fn arbitrary(input: &mut Unstructured<'a>) -> arbitrary::Result<Self> {
        Self::of(*input.choose(Variant::ALL)?, input)
    }
}
