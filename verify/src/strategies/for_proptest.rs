//! A proptest strategy.

use diskcover::Instance;
use proptest::collection::vec;
use proptest::prelude::{Strategy, any};

use crate::generate::from_bytes::{EDIT_BYTES, HEADER_BYTES, instance_from_bytes};
use crate::{Claims, Error, Variant};

const MOST_EDITS: usize = 40;

/// Makes instances with up to `max_size` points and as many regions, from the families, maps,
/// edits and prices of a campaign. They are the cases that `ArbitraryCase` makes of random bytes.
///
/// A failing one shrinks toward fewer edits and smaller sizes. Claims that no instance meets make
/// proptest give up.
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
    let header = any::<[u8; HEADER_BYTES]>();
    let edits = vec(any::<[u8; EDIT_BYTES]>(), 0..=MOST_EDITS);
    (header, edits).prop_filter_map("no instance keeps to the claims", move |(header, edits)| {
        let bytes = [&header, edits.as_flattened()].concat();
        match instance_from_bytes(variant, 0..=max_size, &claims, &bytes) {
            Ok(instance) => Some(instance),
            Err(Error::Usage(_)) => None,
            Err(fault) => panic!("a fault in diskcover: {fault}"),
        }
    })
}
