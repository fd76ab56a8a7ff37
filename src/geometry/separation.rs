//! Finds the line ℓ of the paper, in any direction, or a few sites that rule it out.

use rug::{Integer, Rational};

use super::Xy;
use crate::arithmetic::Approx;
use crate::{Number, parallel};

/// The line `up · p = level`, with one set on or above it and the other on or below.
#[derive(Clone, Debug)]
pub(crate) struct Separator {
    pub up: Xy,
    pub level: Number,
}

/// Indices into the two sets. No line separates these sites, and each of them is needed for that.
#[derive(Debug, Default)]
pub(crate) struct Entanglement {
    pub above: Vec<usize>,
    pub below: Vec<usize>,
}

/// An index into each set: the site of `above` lies lower than that of `below`.
type Inversion = (usize, usize);

/// Prefers a horizontal line, then a vertical one, then a slope with small terms.
pub(crate) fn separate(above: &[Xy], below: &[Xy]) -> Result<Separator, Entanglement> {
    search(above, below).map_err(|inversions| minimise(above, below, &inversions))
}

fn search(above: &[Xy], below: &[Xy]) -> Result<Separator, Vec<Inversion>> {
    let mut inversions = Vec::new();
    for up in Xy::axes() {
        match try_direction(above, below, up) {
            Ok(separator) => return Ok(separator),
            Err(inversion) => inversions.push(inversion),
        }
    }
    for (axis, upright) in [true, false].into_iter().enumerate() {
        let mut inversion = inversions[axis];
        let mut slopes = Slopes::default();
        // Each inversion cuts off the slope that showed it, as a Newton step on the gap between the
        // sets.
        while let Some(slope) =
            slopes.exclude(&above[inversion.0].minus(&below[inversion.1]), upright)
        {
            let (rise, run) = slope.into_numer_denom();
            let up = Xy::new(Rational::from(run), Rational::from(rise)).perpendicular();
            match try_direction(above, below, if upright { up } else { up.reversed() }) {
                Ok(separator) => return Ok(separator),
                Err(next) => inversion = next,
            }
            inversions.push(inversion);
        }
    }
    Err(inversions)
}

fn try_direction(above: &[Xy], below: &[Xy], up: Xy) -> Result<Separator, Inversion> {
    let down = up.reversed();
    let (lowest, highest) = parallel::join(
        above.len() + below.len(),
        || furthest(above, &down),
        || furthest(below, &up),
    );
    let level = match (lowest, highest) {
        (Some(lowest), Some(highest)) => {
            let (ceiling, floor) = (up.dot(&above[lowest]), up.dot(&below[highest]));
            if ceiling < floor {
                return Err((lowest, highest));
            }
            Number::ZERO.clamp(floor, ceiling)
        }
        (Some(lowest), None) => up.dot(&above[lowest]),
        (None, Some(highest)) => up.dot(&below[highest]),
        (None, None) => Number::ZERO,
    };
    Ok(Separator { up, level })
}

/// The first site that lies furthest in `direction`.
fn furthest(sites: &[Xy], direction: &Xy) -> Option<usize> {
    let rough = direction.to::<Approx>();
    let (mut best, mut record) = (0, rough.dot(&sites.first()?.to()));
    for (index, site) in sites.iter().enumerate() {
        let reach = rough.dot(&site.to());
        let lead = (reach - record)
            .sign()
            .unwrap_or_else(|| direction.dot(&site.minus(&sites[best])).sign());
        if lead.is_gt() {
            (best, record) = (index, reach);
        }
    }
    Some(best)
}

/// The closed interval of slopes that no inversion has ruled out.
#[derive(Default)]
struct Slopes {
    least: Option<Rational>,
    most: Option<Rational>,
}

impl Slopes {
    /// Keeps the slopes under which `gap` points to the proper side, and returns the simplest of
    /// them.
    fn exclude(&mut self, gap: &Xy, upright: bool) -> Option<Rational> {
        if gap.x.is_zero() {
            return None;
        }
        let bound = if gap.x.sign().is_gt() == upright {
            &mut self.most
        } else {
            &mut self.least
        };
        *bound = Some((&gap.y / &gap.x).to_rational());
        // Slope 0 is ruled out first, so the interval lies on one side of it.
        match (self.least.clone(), self.most.clone()) {
            (Some(least), Some(most)) if least > most => None,
            (Some(least), most) if least.is_positive() => Some(simplest_between(least, most)),
            (least, most) => Some(-simplest_between(-most?, least.map(|least| -least))),
        }
    }
}

/// The fraction with the smallest terms in a positive closed interval, by continued fractions.
fn simplest_between(mut least: Rational, mut most: Option<Rational>) -> Rational {
    let mut terms: Vec<Integer> = Vec::new();
    let last = loop {
        let ceiling = least.clone().ceil();
        let Some(upper) = most.filter(|most| *most < ceiling) else {
            break ceiling;
        };
        let floor = least.clone().floor();
        (least, most) = ((upper - &floor).recip(), Some((least - &floor).recip()));
        terms.push(floor.into_numer_denom().0);
    };
    terms
        .into_iter()
        .rev()
        .fold(last, |tail, term| tail.recip() + term)
}

/// Drops each site without which the rest still cannot be separated.
fn minimise(above: &[Xy], below: &[Xy], inversions: &[Inversion]) -> Entanglement {
    let mut kept: [Vec<usize>; 2] =
        <(Vec<_>, Vec<_>)>::from_iter(inversions.iter().copied()).into();
    let pick = |sites: &[Xy], indices: &[usize]| {
        indices
            .iter()
            .map(|&i| sites[i].clone())
            .collect::<Vec<_>>()
    };
    for side in 0..2 {
        kept[side].sort_unstable();
        for position in (0..kept[side].len()).rev() {
            let site = kept[side].remove(position);
            if search(&pick(above, &kept[0]), &pick(below, &kept[1])).is_ok() {
                kept[side].insert(position, site);
            }
        }
    }
    let [above, below] = kept;
    Entanglement { above, below }
}
