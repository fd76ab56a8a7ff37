//! Seeded instances for all eight problems.

mod claims;
mod draft;
mod families;
mod random;
mod recipe;
mod scene;
mod workloads;

pub use claims::Claims;
use diskcover::{Case, Instance};
pub(crate) use random::Random;
use recipe::Recipe;

use crate::{Error, Result, Variant};

/// A kind of generated instance.
#[derive(Clone, Copy, Debug)]
pub struct Family {
    name: &'static str,
    about: &'static str,
    maker: Maker,
}

#[derive(Clone, Copy, Debug)]
enum Maker {
    Trap(fn(&mut Recipe)),
    Workload(workloads::Workload),
}

impl Family {
    /// Every family: the traps, then the benchmark workloads.
    pub const ALL: &[Self] = families::FAMILIES;

    /// The family of this name.
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|family| family.name == name)
    }

    /// The families that are meant to catch bugs. They serve every variant.
    pub fn traps() -> Vec<Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|family| matches!(family.maker, Maker::Trap(_)))
            .collect()
    }

    /// The name on the command line.
    pub fn name(self) -> &'static str {
        self.name
    }

    /// What its instances look like, in a line.
    pub fn about(self) -> &'static str {
        self.about
    }

    /// An instance with `size` points and `size` regions; fewer where the family or the claims
    /// remove some. The same arguments give the same instance on every machine.
    pub fn generate(
        self,
        variant: Variant,
        size: usize,
        seed: u64,
        claims: &Claims,
    ) -> Result<Instance> {
        self.generate_with(variant, [size; 2], claims, &mut Random::new(seed))
    }

    /// `counts` are those of the demands and the candidates.
    pub(crate) fn generate_with(
        self,
        variant: Variant,
        counts: [usize; 2],
        claims: &Claims,
        random: &mut Random,
    ) -> Result<Instance> {
        claims.validate()?;
        if counts.iter().any(|&count| count > Instance::MAX_ITEMS) {
            return Err(Error::Usage(format!(
                "the size is over the limit of {} items",
                Instance::MAX_ITEMS
            )));
        }
        let mut make = match self.maker {
            Maker::Trap(make) => make,
            Maker::Workload(sample)
                if variant.case() == Case::SeparableDisks && *claims == Claims::default() =>
            {
                return workloads::draft(sample, variant, counts[0], random)
                    .into_instance(claims, random);
            }
            Maker::Workload(_) => {
                return Err(Error::Usage(format!(
                    "the benchmark family `{}` has equal disks, and takes no limits",
                    self.name
                )));
            }
        };
        for attempt in 0..200 {
            let mut recipe = Recipe::new(variant, counts, claims, random);
            make(&mut recipe);
            let mut draft = recipe.draft;
            if claims.general_position {
                draft.put_in_general_position();
            }
            if claims.feasible {
                draft.retain_demands(draft::Draft::is_reached);
            }
            if !claims.non_empty || !(draft.demands.is_empty() || draft.candidates.is_empty()) {
                random.shuffle(&mut draft.demands);
                random.shuffle(&mut draft.candidates);
                return draft.into_instance(claims, random);
            }
            // The claims may exclude the very thing that the family is about.
            if attempt >= 3 {
                make = |recipe| recipe.cook();
            }
        }
        Err(Error::Usage(
            "no instance of this size keeps to these limits".to_owned(),
        ))
    }
}
