//! Fits the exponent e in time ≈ start-up + c · size^e.

/// The shortest time that counts. Shorter ones are mostly noise on any machine.
const LEAST_SECONDS: f64 = 0.004;
/// The fit takes the largest sizes, where the leading term rules, and needs a few of them.
const MOST_SIZES: usize = 4;
const LEAST_SIZES: usize = 3;

/// The fastest of a few runs on one instance, for the whole process.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub size: usize,
    pub seconds: f64,
    /// Whether the solver was stopped, so that it needs more than `seconds`.
    pub timed_out: bool,
}

/// The time that a program takes to start.
#[derive(Clone, Copy, Debug)]
pub struct StartUp {
    pub seconds: f64,
    /// Times that exceed the start-up by less than this say nothing.
    noise: f64,
}

impl StartUp {
    /// Estimates the start-up from the times of one or more runs on a tiny input.
    pub fn new(mut seconds: Vec<f64>) -> Self {
        seconds.sort_by(f64::total_cmp);
        let (fastest, median) = (seconds[0], seconds[seconds.len() / 2]);
        let noise = LEAST_SECONDS
            .max(fastest / 4.0)
            .max(5.0 * (median - fastest));
        Self {
            seconds: fastest,
            noise,
        }
    }

    /// Returns the time of a run without the start-up.
    pub fn net(&self, run: &Run) -> f64 {
        run.seconds - self.seconds
    }

    /// Fits the exponent to runs of rising size. `None` if too few stand out from the noise.
    pub fn exponent(&self, runs: &[Run]) -> Option<f64> {
        let finished = self.fit(runs.iter().filter(|run| !run.timed_out));
        // A run that was stopped understates its time, so it may only raise the exponent.
        match (finished, self.fit(runs.iter())) {
            (Some(finished), Some(all)) => Some(finished.max(all)),
            (finished, all) => finished.or(all),
        }
    }

    /// The slope of the least-squares line through the logarithms.
    fn fit<'a>(&self, runs: impl DoubleEndedIterator<Item = &'a Run>) -> Option<f64> {
        let clear = runs
            .rev()
            .take_while(|run| self.net(run) >= self.noise)
            .take(MOST_SIZES);
        let points: Vec<(f64, f64)> = clear
            .map(|run| ((run.size as f64).ln(), self.net(run).ln()))
            .collect();
        if points.len() < LEAST_SIZES {
            return None;
        }
        let mean = points.iter().map(|(x, _)| x).sum::<f64>() / points.len() as f64;
        let (mut covariance, mut variance) = (0.0, 0.0);
        for (x, y) in points {
            covariance += (x - mean) * y;
            variance += (x - mean) * (x - mean);
        }
        Some(covariance / variance)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn runs(seconds: impl Fn(f64) -> f64) -> Vec<Run> {
        let run = |size: usize| Run {
            size,
            seconds: seconds(size as f64),
            timed_out: false,
        };
        (6..16).map(|bits| run(1 << bits)).collect()
    }

    #[test]
    fn a_slow_start_does_not_hide_the_growth() {
        for start in [0.001, 0.4] {
            let start_up = StartUp::new(vec![start, start * 1.01, start * 1.02]);
            for power in [1.0, 1.5, 2.0] {
                let found =
                    start_up.exponent(&runs(|size| start + 4.0 * (size / 32_768.0).powf(power)));
                assert!((found.unwrap() - power).abs() < 1e-6, "{found:?}");
            }
        }
    }

    #[test]
    fn noise_gives_no_exponent() {
        let shaky = StartUp::new(vec![0.10, 0.13, 0.16]);
        assert_eq!(shaky.exponent(&runs(|size| 0.1 + size * 1e-5)), None);
        assert_eq!(StartUp::new(vec![0.001]).exponent(&runs(|_| 0.002)), None);
    }

    #[test]
    fn a_time_out_can_only_raise_the_exponent() {
        let start_up = StartUp::new(vec![0.0]);
        let stopped_after = |seconds| {
            let mut runs = runs(|size| size / 32_768.0);
            runs.push(Run {
                size: 1 << 16,
                seconds,
                timed_out: true,
            });
            start_up.exponent(&runs).unwrap()
        };
        assert!((stopped_after(1.1) - 1.0).abs() < 1e-6);
        assert!(stopped_after(20.0) > 1.9);
    }
}
