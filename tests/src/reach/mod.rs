//! Measures the *reach* of test cases: for each quantity that a solver might take to be small, the
//! largest value at which it decides an answer.
//!
//! A demand and a candidate *decide* the answer if the optimum would be another, were it the other
//! way round whether the one covers the other. A solver that is wrong about them is then caught.

mod anchors;
mod case;
mod sweep;

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Mutex;

use case::Case;
use diskcover::Instance;
use diskcover_verify::{Answer, Campaign, Variant};

/// A quantity is something that a solver might bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[allow(missing_docs, reason = "`about` says what each is")]
pub enum Quantity {
    UpperHullOfDemands,
    LowerHullOfDemands,
    UpperHullOfCandidates,
    LowerHullOfCandidates,
    EarlierRuns,
    LaterRuns,
    LongerRuns,
    RunLength,
    LighterRivals,
    HeavierRivals,
    WiderRivals,
    NarrowerRivals,
    EqualDeltas,
    DepthOfDemand,
    DepthOfCandidate,
    NeededCandidates,
    ConnectedOptimum,
    Directions,
    LighterAnchors,
    WiderAnchors,
}

impl Quantity {
    /// What it is, for the manual.
    pub fn about(self) -> &'static str {
        match self {
            Self::UpperHullOfDemands => {
                "upper hull of the demands: corners on each side of a candidate's only miss"
            }
            Self::LowerHullOfDemands => "lower hull: on each side of its only contact",
            Self::UpperHullOfCandidates => {
                "hull of the candidates: on each side of a demand's only miss"
            }
            Self::LowerHullOfCandidates => "their other hull: on each side of its only contact",
            Self::EarlierRuns => "a candidate's runs before the needed one",
            Self::LaterRuns => "its runs after that",
            Self::LongerRuns => "its runs that are longer",
            Self::RunLength => "demands in the needed run",
            Self::LighterRivals => "a demand's candidates that are lighter than the needed one",
            Self::HeavierRivals => "those that are heavier",
            Self::WiderRivals => "those that cover more demands",
            Self::NarrowerRivals => "those that cover fewer",
            Self::EqualDeltas => "demands with equal δ, up to a miss",
            Self::DepthOfDemand => "halvings of x, or of the slope, down to the demand",
            Self::DepthOfCandidate => "halvings down to the candidate",
            Self::NeededCandidates => "needed candidates in one case",
            Self::ConnectedOptimum => "the optimum of demands that candidates link, in 10^9",
            Self::Directions => {
                "near misses at 0°, 30°, 45°, 60°, 90° and their mirror images, of 9"
            }
            Self::LighterAnchors => {
                "the rarest demand's candidates that are lighter than any optimal one"
            }
            Self::WiderAnchors => "those that cover more than any optimal one",
        }
    }
}

/// The reach has the largest value of each quantity that applies to a variant.
#[derive(Clone, Debug, Default)]
pub struct Reach {
    /// The values.
    pub largest: BTreeMap<Quantity, usize>,
    /// The angles, in degrees, at which a near miss has decided.
    directions: BTreeSet<usize>,
}

impl Reach {
    fn note(&mut self, quantity: Quantity, value: usize) {
        let largest = self.largest.entry(quantity).or_default();
        *largest = value.max(*largest);
    }

    fn add(&mut self, other: Self) {
        self.directions.extend(other.directions);
        for (quantity, value) in other.largest {
            self.note(quantity, value);
        }
        if let Some(count) = self.largest.get_mut(&Quantity::Directions) {
            *count = self.directions.len();
        }
    }

    /// Measures one case of one of the eight problems, within the default limits.
    pub fn of_case(variant: Variant, instance: &Instance) -> Self {
        let (case, mut reach) = (Case::new(variant, instance), Self::default());
        if Variant::ONE_SWEEP.contains(&variant) {
            sweep::measure(&case, &mut reach);
        } else {
            anchors::measure(&case, instance, &mut reach);
        }
        reach
    }

    /// Measures all cases of a campaign.
    pub fn of(variant: Variant, campaign: &Campaign) -> Self {
        let whole = Mutex::new(Self::default());
        let report = campaign.run(|instance| {
            let reach = Self::of_case(variant, instance);
            whole.lock().expect("no panic").add(reach);
            Answer::from(&diskcover::solve(instance).expect("a generated case"))
        });
        assert!(report.expect("a campaign").counterexample.is_none());
        whole.into_inner().expect("no panic")
    }
}
