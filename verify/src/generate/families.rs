//! The families, each named for the trap that it sets.

use super::recipe::{Recipe, Weights};
use super::scene::{Fit, Heights, rich_radius};
use super::{Family, Maker, workloads};

const fn trap(name: &'static str, about: &'static str, make: fn(&mut Recipe)) -> Family {
    Family {
        name,
        about,
        maker: Maker::Trap(make),
    }
}

const fn workload(name: &'static str, about: &'static str, sample: workloads::Workload) -> Family {
    Family {
        name,
        about,
        maker: Maker::Workload(sample),
    }
}

/// The scene of the two families about rounding: few regions, with the largest numbers that fit.
fn magnify(recipe: &mut Recipe) -> i64 {
    recipe.scene.spread = recipe.scene.spread.min(3);
    recipe.scene.cancelling = recipe.random.one_in(2);
    let most = (recipe.scene.limit / 2).max(1);
    if recipe.random.one_in(4) {
        recipe.scene.radius.min(most)
    } else {
        most
    }
}

pub(super) const FAMILIES: &[Family] = &[
    trap(
        "uniform",
        "no trap: random items in random order",
        |recipe| recipe.cook(),
    ),
    trap(
        "lattice",
        "tiny coordinates, so every degeneracy at once; the radius may be 0",
        |recipe| {
            recipe.scene.radius = recipe
                .random
                .pick(&[0, 1, 2, 2, 3, 5, 5])
                .min(recipe.scene.limit);
            recipe.fits = &[Fit::Inside, Fit::Barely, Fit::OnBoundary];
            recipe.cook();
        },
    ),
    trap(
        "boundary",
        "points exactly on boundaries, at sizes where floats round",
        |recipe| {
            recipe.scene.radius = rich_radius(magnify(recipe), recipe.random);
            recipe.fits = &[Fit::OnBoundary];
            recipe.cook();
        },
    ),
    trap(
        "near-miss",
        "points outside by one unit, which doubles cannot see",
        |recipe| {
            let most = magnify(recipe);
            let radius = recipe.random.between((most + 1) / 2, most);
            recipe.scene.radius = if recipe.random.one_in(2) {
                radius
            } else {
                2 * (radius / 2).isqrt().pow(2)
            };
            recipe.fits = &[Fit::JustOutside, Fit::JustOutside, Fit::Barely, Fit::Inside];
            recipe.place().weigh();
            if recipe.random.one_in(2) {
                recipe.make_feasible();
            }
        },
    ),
    trap("equal-x", "points in a few columns", |recipe| {
        recipe.scene.columns = Some(recipe.random.between(1, 2 * recipe.scene.spread));
        recipe.cook();
    }),
    trap(
        "duplicates",
        "repeated points and regions, with different weights",
        |recipe| {
            recipe.place().duplicate().make_feasible().weigh();
        },
    ),
    trap(
        "on-line",
        "points and centres on the line; for halfplanes, collinear points",
        |recipe| {
            recipe.scene.heights = Heights::OnLine;
            recipe.fits = &[Fit::Inside, Fit::OnBoundary];
            recipe.cook();
        },
    ),
    trap(
        "many-runs",
        "low and high points mix, so a region covers several runs of them",
        |recipe| {
            (recipe.scene.heights, recipe.fits) = (Heights::Comb, &[Fit::Barely]);
            (recipe.scene.spread, recipe.weights) =
                (recipe.scene.spread.min(2), Weights::FavourRuns(1));
            recipe.cook();
        },
    ),
    trap(
        "nested",
        "disks with one centre x, or parallel halfplanes",
        |recipe| {
            recipe.place().nest().make_feasible().weigh();
        },
    ),
    trap(
        "greedy-trap",
        "weights nearly proportional to reach, so the best local choice is often wrong",
        |recipe| {
            recipe.weights = Weights::ByReach;
            recipe.cook();
        },
    ),
    trap(
        "fractional-lp",
        "an odd cycle, on which the linear relaxation is too low",
        |recipe| {
            (recipe.scene.heights, recipe.scene.spread, recipe.fits) =
                (Heights::Comb, 1, &[Fit::Barely]);
            recipe.place().plant_odd_cycle();
        },
    ),
    trap(
        "ties",
        "equal weights, and many optimal selections",
        |recipe| {
            recipe.weights = recipe.random.pick(&[Weights::Equal, Weights::UpTo(2)]);
            recipe.cook();
        },
    ),
    trap(
        "zero-weights",
        "many weights are 0, so a region may come up twice in backtracking",
        |recipe| {
            recipe.weights = Weights::Zeros;
            if !recipe.random.one_in(3) {
                (recipe.weights, recipe.scene.heights, recipe.fits) =
                    (Weights::FavourRuns(0), Heights::Comb, &[Fit::Barely]);
                recipe.scene.spread = recipe.scene.spread.min(2);
            }
            recipe.cook();
        },
    ),
    trap(
        "huge-weights",
        "weights at the limit, a few units apart or beside tiny ones",
        |recipe| {
            recipe.weights = recipe.random.pick(&[Weights::Huge, Weights::Extremes]);
            recipe.cook();
        },
    ),
    trap(
        "long-sums",
        "nearly every region is needed, so the total passes 32 bits",
        |recipe| {
            let count = recipe.counts[0].max(recipe.counts[1]);
            (recipe.counts, recipe.weights, recipe.scene.spread) =
                ([count; 2], Weights::Huge, 4 * count as i64 + 1);
            recipe.scene.radius = recipe
                .scene
                .radius
                .min(recipe.scene.limit / recipe.scene.spread)
                .max(1);
            recipe.cook();
        },
    ),
    trap(
        "far-away",
        "small disks at the ends of the range, where squares overflow and x values blur",
        |recipe| {
            recipe.scene.radius = recipe
                .scene
                .radius
                .min(recipe.random.pick(&[5, 40, 50_000]));
            recipe.place().move_to_the_edge().make_feasible().weigh();
        },
    ),
    trap(
        "shuffled",
        "a long chain of overlaps in random order, which a sweep must sort first",
        |recipe| {
            recipe.scene.spread = 1 + recipe.counts[0] as i64 / 3;
            recipe.scene.radius = recipe
                .scene
                .radius
                .min(recipe.scene.limit / recipe.scene.spread)
                .max(1);
            recipe.fits = &[Fit::Inside];
            recipe.cook();
        },
    ),
    trap(
        "infeasible",
        "something that nothing reaches, often first or last",
        |recipe| {
            recipe.place().make_feasible().strand_a_demand().weigh();
        },
    ),
    trap("empty", "no points, no regions, or neither", |recipe| {
        let [demands, candidates] = recipe.counts;
        recipe.counts = recipe.random.pick(&[[0, 0], [demands, 0], [0, candidates]]);
        recipe.place().weigh();
    }),
    workload(
        "dense",
        "benchmark: all within four radii",
        workloads::dense,
    ),
    workload(
        "corridor",
        "benchmark: a long strip of constant density, with a large cover",
        workloads::corridor,
    ),
    workload(
        "priced",
        "benchmark: disks that reach further cost more",
        workloads::priced,
    ),
    workload(
        "rim",
        "benchmark: points on a circle, and disks that graze it",
        workloads::rim,
    ),
    workload(
        "scatter",
        "benchmark: a thick rim, with many runs for each disk",
        workloads::scatter,
    ),
];
