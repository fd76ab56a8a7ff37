//! A proptest strategy.

use diskcover::Instance;
use proptest::prelude::{Strategy, any};
use proptest::sample::select;

use crate::generate::Random;
use crate::{Claims, Family, Variant};

/// Instances of all trap families, with up to `max_size` points and as many regions. A failing one
/// shrinks toward smaller sizes. Claims that no instance meets make proptest give up.
///
/// ```
/// use diskcover_verify::{Answer, Claims, Variant, check, strategies};
/// use proptest::test_runner::TestRunner;
///
/// let instances = strategies::instances(Variant::LOWER_HIT, 12, Claims::default());
/// let outcome = TestRunner::deterministic().run(&instances, |instance| {
///     let answer = Answer::from(&diskcover::solve(&instance)?); // Your solver goes here.
///     proptest::prop_assert_eq!(check(&instance, &answer)?, None);
///     Ok(())
/// });
/// assert!(outcome.is_ok());
/// ```
pub fn instances(
    variant: Variant,
    max_size: usize,
    claims: Claims,
) -> impl Strategy<Value = Instance> {
    let count = move || 1..=max_size.max(1);
    (count(), count(), select(Family::traps()), any::<u64>()).prop_filter_map(
        "no instance keeps to the claims",
        move |(demands, candidates, family, seed)| {
            family
                .generate_with(
                    variant,
                    [demands, candidates],
                    &claims,
                    &mut Random::new(seed),
                )
                .ok()
        },
    )
}
