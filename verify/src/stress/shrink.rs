//! Makes a failing instance small: first fewer items, then simpler numbers.

use std::time::{Duration, Instant};

use diskcover::{Instance, Point, Problem, Region, RegionKind, Shape};
use rug::Rational;

use crate::{Result, Variant};

/// The most tries. This limit is the usual one, and makes the result the same on every machine.
const MOST_TRIES: usize = 2_500;
/// For solvers that are slow, or that fail by hanging.
const MOST_TIME: Duration = Duration::from_secs(45);

/// x, y, the radius or c, and the weight.
type Row = [Rational; 4];
/// The points, then the regions.
type Rows = [Vec<Row>; 2];
const BOUND: usize = 2;
const WEIGHT: usize = 3;

struct Shrinker<'a> {
    variant: Variant,
    rows: Rows,
    still_fails: &'a mut dyn FnMut(&Instance) -> Result<bool>,
    tries: usize,
    started: Instant,
}

/// Offers ever simpler instances to `still_fails`. The last that it accepts is the result.
pub(super) fn shrink(
    instance: &Instance,
    variant: Variant,
    still_fails: &mut dyn FnMut(&Instance) -> Result<bool>,
) -> Result<()> {
    let mut shrinker = Shrinker {
        variant,
        rows: rows_of(instance),
        still_fails,
        tries: 0,
        started: Instant::now(),
    };
    loop {
        let before = shrinker.rows.clone();
        while shrinker.remove_ranges()? || shrinker.remove_pairs()? {}
        shrinker.simplify_together()?;
        shrinker.simplify_each()?;
        if shrinker.rows == before {
            return Ok(());
        }
    }
}

fn rows_of(instance: &Instance) -> Rows {
    let point = |point: Point| {
        [point.x, point.y, 0.into(), point.weight].map(|number| number.to_rational())
    };
    let region = |region: Region| {
        let (x, y, bound) = match region.shape {
            Shape::Disk {
                x,
                y,
                radius_squared,
            } => (x, y, radius_squared.exact_sqrt().unwrap_or(radius_squared)),
            Shape::Halfplane { a, b, c } => (a, b, c),
            _ => unreachable!("the two crates are released together"),
        };
        [x, y, bound, region.weight].map(|number| number.to_rational())
    };
    [
        instance.points().map(point).collect(),
        instance.regions().map(region).collect(),
    ]
}

/// Simpler values than `value`, the simplest first.
fn simpler(value: &Rational) -> Vec<Rational> {
    let (whole, digits) = (
        value.clone().trunc(),
        value.clone().trunc().abs().to_string().len() as u32,
    );
    let rounded = |kept: u32| {
        let unit = rug::Integer::from(rug::Integer::u_pow_u(10, digits.saturating_sub(kept)));
        (whole.clone() / &unit).trunc() * unit
    };
    let (sign, half) = (value.clone().signum(), (whole.clone() / 2u8).trunc());
    let step = (digits <= 2).then(|| whole.clone() - &sign);
    let mut values = vec![
        Rational::new(),
        sign.clone(),
        sign * 2u8,
        half,
        rounded(1),
        rounded(2),
        rounded(4),
    ];
    values.extend(step);
    values
        .retain(|other| other.cmp_abs(value).is_lt() || other.is_integer() && !value.is_integer());
    values.sort_by(Rational::cmp_abs);
    values.dedup();
    values
}

impl Shrinker<'_> {
    fn instance(&self, [points, regions]: &Rows) -> Option<Instance> {
        let point =
            |[x, y, _, weight]: &Row| Point::new(x.clone(), y.clone()).weighing(weight.clone());
        let region = |row: &Row| {
            let [x, y, bound, weight] = row.clone();
            let region = match self.variant.layout() {
                RegionKind::Halfplanes => Region::halfplane(x, y, bound),
                _ => Region::disk(x, y, bound).ok()?,
            };
            Some(region.weighing(weight))
        };
        Instance::new(
            self.variant.problem(),
            points.iter().map(point),
            regions.iter().map(region).collect::<Option<Vec<_>>>()?,
        )
        .ok()
    }

    /// Keeps the change if the failure stays.
    fn attempt(&mut self, change: impl FnOnce(&mut Rows)) -> Result<bool> {
        if self.tries >= MOST_TRIES || self.started.elapsed() > MOST_TIME {
            return Ok(false);
        }
        let mut rows = self.rows.clone();
        change(&mut rows);
        let Some(instance) = self.instance(&rows).filter(|_| rows != self.rows) else {
            return Ok(false);
        };
        self.tries += 1;
        let fails = (self.still_fails)(&instance)?;
        if fails {
            self.rows = rows;
        }
        Ok(fails)
    }

    /// The side that is selected from.
    fn candidates(&self) -> usize {
        usize::from(self.variant.problem() == Problem::Cover)
    }

    /// Demands go first: removing them keeps an instance feasible.
    fn remove_ranges(&mut self) -> Result<bool> {
        let mut removed = false;
        let mut length = self.rows[0]
            .len()
            .max(self.rows[1].len())
            .next_power_of_two();
        while length > 0 {
            for side in [1 - self.candidates(), self.candidates()] {
                for start in (0..self.rows[side].len()).step_by(length).rev() {
                    let end = (start + length).min(self.rows[side].len());
                    removed |= self.attempt(|rows| drop(rows[side].drain(start..end)))?;
                }
            }
            length /= 2;
        }
        Ok(removed)
    }

    /// Some items can only go together.
    fn remove_pairs(&mut self) -> Result<bool> {
        let items: Vec<(usize, usize)> = (0..2)
            .flat_map(|side| (0..self.rows[side].len()).map(move |row| (side, row)))
            .collect();
        for (position, &later) in items.iter().enumerate().filter(|_| items.len() <= 20) {
            for &earlier in &items[..position] {
                if self.attempt(|rows| {
                    [later, earlier]
                        .into_iter()
                        .for_each(|(side, row)| drop(rows[side].remove(row)))
                })? {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    /// Moves and scales the whole instance, which keeps coincidences that single changes would
    /// break.
    fn simplify_together(&mut self) -> Result<()> {
        let has_halfplanes = self.variant.layout() == RegionKind::Halfplanes;
        if let Some([shift, ..]) = self.rows[0].first().cloned() {
            self.attempt(|[points, regions]| {
                points.iter_mut().for_each(|[x, ..]| *x -= &shift);
                regions.iter_mut().for_each(|[x, _, c, _]| {
                    if has_halfplanes {
                        *c -= Rational::from(&*x * &shift)
                    } else {
                        *x -= &shift
                    }
                });
            })?;
        }
        let lengths: &[&[usize]; 2] = if has_halfplanes {
            &[&[0, 1], &[BOUND]]
        } else {
            &[&[0, 1], &[0, 1, BOUND]]
        };
        let normals: &[&[usize]; 2] = &[&[], &[0, 1, BOUND]];
        let weights: &[&[usize]; 2] = if self.candidates() == 1 {
            &[&[], &[WEIGHT]]
        } else {
            &[&[WEIGHT], &[]]
        };
        for fields in [lengths, weights]
            .into_iter()
            .chain(has_halfplanes.then_some(normals))
        {
            for divisor in [1000u32, 10, 37, 29, 17, 13, 5, 3, 2] {
                let divide = |rows: &mut Rows| {
                    for (side, fields) in rows.iter_mut().zip(fields) {
                        side.iter_mut().for_each(|row| {
                            fields.iter().for_each(|&at| {
                                row[at] = Rational::from(&row[at] / divisor).round()
                            })
                        });
                    }
                };
                while self.attempt(divide)? {}
            }
        }
        Ok(())
    }

    fn simplify_each(&mut self) -> Result<()> {
        let shares_radius = self.variant.layout() == RegionKind::EqualDisks;
        for side in 0..2 {
            for (row, field) in
                (0..self.rows[side].len()).flat_map(|row| (0..4).map(move |field| (row, field)))
            {
                let is_shared = field == BOUND && shares_radius;
                if field == WEIGHT && side != self.candidates() || is_shared && row > 0 {
                    continue;
                }
                let changed = if is_shared {
                    0..self.rows[side].len()
                } else {
                    row..row + 1
                };
                for value in simpler(&self.rows[side][row][field]) {
                    if self.attempt(|rows| {
                        rows[side][changed.clone()]
                            .iter_mut()
                            .for_each(|row| row[field] = value.clone())
                    })? {
                        break;
                    }
                }
            }
        }
        Ok(())
    }
}
