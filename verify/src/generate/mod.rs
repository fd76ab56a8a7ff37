//! This module generates instances of every variant from a seed.
//!
//! A *family* is a kind of generated instance. A *trap* is a family that is built to expose a bug,
//! and a *benchmark* is one that is meant for timing. A *small trap* needs only a few items, and is
//! made by a [`recipe`]. The traps in [`trees`] aim at solvers that keep their items in a tree, and
//! need enough items to fill one.

mod caps;
mod claims;
mod draft;
mod families;
pub(crate) mod from_bytes;
mod item;
mod polygon;
mod random;
mod recipe;
mod scene;
mod spotlight;
mod strip;
pub(crate) mod trees;
mod variation;
mod workloads;

pub use claims::Claims;
use diskcover::{Case, Instance};
use draft::{Draft, Request};
pub(crate) use random::Random;
use recipe::Recipe;
use trees::thicket::Thicket;
pub(crate) use variation::Variation;

use crate::{Error, Result, Variant};

/// A kind of generated instance.
#[derive(Clone, Copy, Debug)]
pub struct Family {
    name: &'static str,
    about: &'static str,
    maker: Maker,
}

/// A maker says how a family makes its drafts. The module of each type here explains it.
#[derive(Clone, Copy, Debug)]
enum Maker {
    Trap(fn(&mut Recipe)),
    TreeTrap(trees::Trap),
    /// It makes a small trap, and replaces each item by a cluster of nearby items.
    Inflated,
    /// It makes a [`Thicket`] with random parameters, or for general halfplanes a [`polygon`].
    Crowd,
    Spotlight,
    /// It makes the workload for equal disks, and the [`trees::Field`] for any other regions.
    Workload(workloads::Workload, trees::Field),
    Hard(trees::Hard),
    Thicket,
    /// It makes the caps for general halfplanes, and the [`trees::Field`] for any other regions.
    Caps(caps::Caps, trees::Field),
}

impl Family {
    /// This lists every family: the small traps, the benchmarks, the traps for trees, and
    /// `spotlight`.
    pub const ALL: &[Self] = families::FAMILIES;

    /// This is the family that a campaign reports for a stored instance, which was not generated.
    /// It is not among [`Family::ALL`].
    pub const CORPUS: Self = Self {
        name: "corpus",
        about: "a stored instance",
        maker: Maker::UNIFORM,
    };

    /// The family of this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|family| family.name == name)
    }

    /// The families that are meant to catch bugs. They serve every variant.
    pub fn traps() -> Vec<Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|family| !family.is_benchmark())
            .collect()
    }

    /// The traps that a campaign runs by default.
    pub(crate) fn scheduled() -> Vec<Self> {
        let mut families = Self::traps();
        families.retain(|family| !families::MADE_BY_VARIATIONS.contains(&family.name));
        families
    }

    /// The families that are meant for timing a variant.
    pub fn benchmarks(variant: Variant) -> Vec<Self> {
        let is_general = variant.case() == Case::GeneralHalfplanes;
        let mut families = Self::ALL.to_vec();
        families.retain(|family| {
            family.is_benchmark() && matches!(family.maker, Maker::Caps(..)) == is_general
        });
        families
    }

    pub(crate) fn is_benchmark(self) -> bool {
        matches!(
            self.maker,
            Maker::Workload(..) | Maker::Hard(_) | Maker::Thicket | Maker::Caps(..)
        )
    }

    /// Whether its trap needs more items than fit in a leaf of a solver's tree.
    pub(crate) fn is_for_trees(self) -> bool {
        matches!(
            self.maker,
            Maker::TreeTrap(_) | Maker::Inflated | Maker::Crowd
        )
    }

    /// Whether it is `spotlight`, which has cases of its own in a campaign.
    pub(crate) fn is_spotlight(self) -> bool {
        matches!(self.maker, Maker::Spotlight)
    }

    /// Whether its trap needs as many demands as candidates.
    pub(crate) fn is_square(self) -> bool {
        matches!(self.maker, Maker::TreeTrap(trees::Trap::Chain))
    }

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// What its instances look like, in a line.
    pub fn about(self) -> &'static str {
        self.about
    }

    /// Makes an instance with `size` points and `size` regions, or fewer where the family or the
    /// claims remove some. The same arguments give the same instance on every machine.
    ///
    /// ```
    /// use diskcover_verify::{Claims, Family, Variant};
    ///
    /// let family = Family::named("near-miss").unwrap();
    /// let instance = family.generate(Variant::LOWER_HIT, 20, 7, &Claims::default())?;
    /// assert_eq!(instance.candidate_count(), 20);
    /// # Ok::<(), diskcover_verify::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Usage`] if the claims are out of range, or no such instance keeps to them.
    pub fn generate(
        self,
        variant: Variant,
        size: usize,
        seed: u64,
        claims: &Claims,
    ) -> Result<Instance> {
        let random = &mut Random::new(seed);
        let mut draft = self.draft(variant, [size; 2], claims, random)?;
        draft.mirror_for(variant, claims, random)?;
        draft.into_instance(claims, random)
    }

    /// Like [`Family::generate`], but an instance that would pass the largest coordinate is scaled
    /// down. Only `corridor` does, from about 10,000 items on.
    ///
    /// # Errors
    ///
    /// [`Error::Usage`] if the claims are out of range, or no such instance keeps to them.
    pub fn generate_within_limits(
        self,
        variant: Variant,
        size: usize,
        seed: u64,
        claims: &Claims,
    ) -> Result<Instance> {
        Variation::default().instance(self, variant, [size; 2], claims, &mut Random::new(seed))
    }

    /// Makes a draft that keeps the claims. `counts` are the wanted numbers of demands and of
    /// candidates. For a strip, the caller must still call [`Draft::mirror_for`].
    fn draft(
        self,
        variant: Variant,
        counts: [usize; 2],
        claims: &Claims,
        random: &mut Random,
    ) -> Result<Draft> {
        claims.validate()?;
        if counts.iter().any(|&count| count > Instance::MAX_ITEMS) {
            return Err(Error::Usage(format!(
                "the size is over the limit of {} items",
                Instance::MAX_ITEMS
            )));
        }
        let variant = strip::drafted_as(variant);
        let request = Request {
            variant,
            counts,
            claims,
        };
        if let Maker::Workload(sample, _) = self.maker
            && variant.case() == Case::SeparableDisks
        {
            if *claims != Claims::default() {
                let name = self.name;
                return Err(Error::Usage(format!(
                    "the benchmark family `{name}` takes no limits"
                )));
            }
            return Ok(workloads::draft(sample, request, random));
        }
        if let Maker::Caps(caps, _) = self.maker
            && variant.case() == Case::GeneralHalfplanes
        {
            return caps.draft(request, random);
        }
        let mut maker = self.maker;
        for attempt in 0..200 {
            let mut draft = maker.draft(request, random);
            if claims.general_position {
                draft.put_in_general_position();
            }
            if claims.feasible && matches!(maker, Maker::Trap(_)) {
                draft.retain_demands(Draft::is_reached);
            } else if claims.feasible {
                draft.drop_unreached()?;
            }
            if !(claims.non_empty && draft.is_empty()) {
                draft.shuffle(random);
                return Ok(draft);
            }
            // The claims may rule the family out, as `non_empty` does `empty`. Fall back on
            // `uniform`.
            if attempt >= 3 {
                maker = Maker::UNIFORM;
            }
        }
        Err(Error::Usage(
            "no instance of this size keeps to these limits".to_owned(),
        ))
    }
}

impl Maker {
    const UNIFORM: Self = Self::Trap(|recipe| recipe.add_random_items());

    fn draft(self, request: Request, random: &mut Random) -> Draft {
        let (variant, counts, claims) = (request.variant, request.counts, request.claims);
        match self {
            Self::Trap(make) => {
                let mut recipe = Recipe::new(request, random);
                make(&mut recipe);
                recipe.draft
            }
            _ if counts.contains(&0) => Self::UNIFORM.draft(request, random),
            Self::TreeTrap(trap) => trees::draft(trap, request, random),
            Self::Spotlight => spotlight::draft(request, random),
            Self::Inflated => {
                let name = random.pick(families::INFLATABLE);
                let maker = Family::named(name).map_or(Self::UNIFORM, |family| family.maker);
                let counts = counts.map(|count| random.pick(&[1, 2, 2, 3, 4, 6]).min(count));
                let small = maker.draft(Request { counts, ..request }, random);
                trees::inflate(&small, request, random)
            }
            Self::Crowd if variant.case() == Case::GeneralHalfplanes => {
                polygon::draft(request, random)
            }
            Self::Crowd => {
                let count = counts[0].max(counts[1]);
                let mut draft = Thicket::random(random).draft(variant, count, claims, random);
                // Demand i was made for candidate i. If it is now uncovered, copy an earlier one.
                draft.candidates.truncate(counts[1]);
                for index in counts[1]..count {
                    if !draft.is_reached(&draft.demands[index], index) {
                        draft.demands[index] = draft.demands[index % counts[1]];
                    }
                }
                draft.demands.truncate(counts[0]);
                draft
            }
            Self::Workload(_, field) | Self::Caps(_, field) => {
                trees::Hard::Field(field).draft(request, random)
            }
            Self::Thicket => Thicket::hardest(variant).draft(variant, counts[0], claims, random),
            Self::Hard(input) => input.draft(request, random),
        }
    }
}
