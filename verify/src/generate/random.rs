//! Random numbers that are the same on every machine.

use rand_mt::Mt;

/// This generator is a Mersenne Twister. [`Random::new`] and [`Random::unit`] match `seed` and
/// `random` in Python's module `random`.
pub(crate) struct Random(Mt);

impl Random {
    pub fn new(seed: u64) -> Self {
        let (low, high) = (seed as u32, (seed >> 32) as u32);
        if high == 0 {
            Self(Mt::new_with_key([low]))
        } else {
            Self(Mt::new_with_key([low, high]))
        }
    }

    /// Makes one of many independent generators under a seed.
    pub fn stream(seed: u64, stream: u64) -> Self {
        Self(Mt::new_with_key([
            seed as u32,
            (seed >> 32) as u32,
            stream as u32,
            (stream >> 32) as u32,
        ]))
    }

    /// Draws a float in [0, 1).
    pub fn unit(&mut self) -> f64 {
        let (high, low) = (self.0.next_u32() >> 5, self.0.next_u32() >> 6);
        (f64::from(high) * 67_108_864.0 + f64::from(low)) / 9_007_199_254_740_992.0
    }

    /// Draws an integer from `low` to `high`, both included; `low` if that range is empty.
    pub fn between(&mut self, low: i64, high: i64) -> i64 {
        let count = u128::from(high.max(low).abs_diff(low)) + 1;
        low + ((u128::from(self.0.next_u64()) * count) >> 64) as i64
    }

    /// Draws a positive integer from `low` to `high`, whose logarithm is roughly uniform.
    pub fn at_any_scale(&mut self, low: usize, high: usize) -> usize {
        let (low, high) = (low.max(1) as i64, high.max(low).max(1) as i64);
        let least = low << self.between(0, (high / low).ilog2() as i64);
        let least = least.min(high / 2).max(low);
        self.between(least, (2 * least).min(high)) as usize
    }

    /// Draws an index below `count`, or 0 if `count` is 0.
    pub fn index(&mut self, count: usize) -> usize {
        self.between(0, count as i64 - 1) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.index(count) == 0
    }

    pub fn sign(&mut self) -> i64 {
        self.pick(&[-1, 1])
    }

    pub fn pick<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.index(options.len())]
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.index(last + 1));
        }
    }
}
