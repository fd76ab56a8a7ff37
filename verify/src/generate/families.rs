//! This module lists all families, with the name, the description and the maker of each.

use super::caps::Caps;
use super::recipe::{Recipe, Weights};
use super::scene::{Fit, Heights, rich_radius};
use super::trees::{Field, Hard, Trap};
use super::{Family, Maker, workloads};

const fn family(name: &'static str, about: &'static str, maker: Maker) -> Family {
    Family { name, about, maker }
}

const fn trap(name: &'static str, about: &'static str, make: fn(&mut Recipe)) -> Family {
    family(name, about, Maker::Trap(make))
}

const fn caps(name: &'static str, about: &'static str, half_angle: f64, deep: usize) -> Family {
    family(name, about, Maker::Caps(Caps { half_angle, deep }, RIM))
}

const DENSE: Field = Field {
    length: 4.0,
    length_per_item: 0.0,
    roughness: 0.8,
    is_priced: false,
};
const CORRIDOR: Field = Field {
    length_per_item: 0.01,
    roughness: 0.4,
    ..DENSE
};
const PRICED: Field = Field {
    is_priced: true,
    ..DENSE
};
const RIM: Field = Field {
    length: 10.0,
    roughness: 0.0,
    ..PRICED
};
const SCATTER: Field = Field {
    roughness: 0.5,
    ..RIM
};

/// Sets up the scene of `boundary` and `near-miss`, which is at most about three regions wide.
/// Returns the largest radius to use, which is mostly half of the limit, so that floats round.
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
        |recipe| recipe.add_random_items(),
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
            recipe.add_random_items();
        },
    ),
    trap(
        "boundary",
        "points exactly on boundaries, at sizes where floats round",
        |recipe| {
            recipe.scene.radius = rich_radius(magnify(recipe), recipe.random);
            recipe.fits = &[Fit::OnBoundary];
            recipe.add_random_items();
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
        recipe.add_random_items();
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
            recipe.add_random_items();
        },
    ),
    trap(
        "many-runs",
        "low and high points mix, so a region covers several runs of them",
        |recipe| {
            (recipe.scene.heights, recipe.fits) = (Heights::Comb, &[Fit::Barely]);
            (recipe.scene.spread, recipe.weights) =
                (recipe.scene.spread.min(2), Weights::FavourRuns(1));
            recipe.add_random_items();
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
            recipe.add_random_items();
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
            recipe.add_random_items();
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
            recipe.add_random_items();
        },
    ),
    trap(
        "huge-weights",
        "weights at the limit, a few units apart or beside tiny ones",
        |recipe| {
            recipe.weights = recipe.random.pick(&[Weights::Huge, Weights::Extremes]);
            recipe.add_random_items();
        },
    ),
    trap(
        "long-sums",
        "nearly every region is needed, so the total passes 32 bits",
        |recipe| {
            let count = recipe.counts[0].max(recipe.counts[1]);
            (recipe.counts, recipe.weights) = ([count; 2], Weights::Huge);
            recipe.scene.set_spread(4 * count as i64 + 1);
            recipe.add_random_items();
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
            recipe.scene.set_spread(1 + recipe.counts[0] as i64 / 3);
            recipe.fits = &[Fit::Inside];
            recipe.add_random_items();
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
    family(
        "dense",
        "benchmark: all within four radii",
        Maker::Workload(workloads::dense, DENSE),
    ),
    family(
        "corridor",
        "benchmark: a long strip of constant density, with a large cover",
        Maker::Workload(workloads::corridor, CORRIDOR),
    ),
    family(
        "priced",
        "benchmark: disks that reach further cost more",
        Maker::Workload(workloads::priced, PRICED),
    ),
    family(
        "rim",
        "benchmark: points on a circle, and disks that graze it",
        Maker::Workload(workloads::rim, RIM),
    ),
    family(
        "scatter",
        "benchmark: a thick rim, with many runs for each disk",
        Maker::Workload(workloads::scatter, SCATTER),
    ),
    family(
        "ring",
        "benchmark: a thin curved band, so that each boundary crosses most boxes",
        Maker::Hard(Hard::Ring),
    ),
    family(
        "comb",
        "benchmark: cheap candidates that cover every other demand",
        Maker::Hard(Hard::Comb),
    ),
    family(
        "pencil",
        "benchmark: all boundaries pass through one much repeated demand",
        Maker::Hard(Hard::Pencil),
    ),
    family(
        "thicket",
        "benchmark: what a search found to be hardest for diskcover's own tree",
        Maker::Thicket,
    ),
    caps(
        "narrow",
        "benchmark, general halfplanes: narrow caps of a circle, priced by reach",
        0.1,
        0,
    ),
    caps(
        "wide",
        "benchmark, general halfplanes: wide caps, so that each point is in many",
        0.5,
        0,
    ),
    caps(
        "filled",
        "benchmark, general halfplanes: twelve caps pass the centre and fill the plane",
        0.3,
        12,
    ),
    family(
        "clusters",
        "trees: tight clusters that go in and out of contact as a whole",
        Maker::TreeTrap(Trap::Clusters),
    ),
    family(
        "revisits",
        "trees: one cluster that is missed, left alone for long, and cut again",
        Maker::TreeTrap(Trap::Revisits),
    ),
    family(
        "corners",
        "trees: only the corner of a cluster is on a boundary, or a hair outside",
        Maker::TreeTrap(Trap::Corners),
    ),
    family(
        "close-calls",
        "trees: many choices within a few units, at the largest weights",
        Maker::TreeTrap(Trap::CloseCalls),
    ),
    family(
        "arcs",
        "trees: items in convex position along a boundary, and one beyond it",
        Maker::TreeTrap(Trap::Arcs),
    ),
    family(
        "decoys",
        "trees: cheap near misses everywhere, and the best hidden among them",
        Maker::TreeTrap(Trap::Decoys),
    ),
    family(
        "twins",
        "trees: neighbours one unit apart that differ in contact, far from the origin",
        Maker::TreeTrap(Trap::Twins),
    ),
    family(
        "chain",
        "trees: every item matters, so no index, depth or buffer may overflow",
        Maker::TreeTrap(Trap::Chain),
    ),
    family(
        "rivals",
        "trees: a long chain of choices one unit apart, with the largest total",
        Maker::TreeTrap(Trap::Rivals),
    ),
    family(
        "mosaic",
        "trees: many of these traps side by side",
        Maker::TreeTrap(Trap::Mosaic),
    ),
    family(
        "inflated",
        "trees: a small trap, with a cluster in place of each item",
        Maker::Inflated,
    ),
    family(
        "crowd",
        "trees: random items of any density and roughness; general halfplanes ring a polygon",
        Maker::Crowd,
    ),
    family(
        "extremes",
        "trees: all items serve one long search, one deep branch, or many costs at once",
        Maker::TreeTrap(Trap::Extremes),
    ),
    family(
        "spotlight",
        "the answer depends on one contact, deep in a hull or a comb, or worst by some key",
        Maker::Spotlight,
    ),
];

/// A campaign leaves these families out by default, as the variations set the same traps in every
/// family.
pub(super) const MADE_BY_VARIATIONS: &[&str] = &["duplicates", "far-away", "nested", "shuffled"];

/// The family `inflated` starts from one of these traps. `boundary` and `near-miss` are listed
/// twice, so that they are drawn twice as often.
pub(super) const INFLATABLE: &[&str] = &[
    "boundary",
    "boundary",
    "near-miss",
    "near-miss",
    "lattice",
    "equal-x",
    "on-line",
    "many-runs",
    "nested",
    "greedy-trap",
    "ties",
    "zero-weights",
    "huge-weights",
    "far-away",
    "infeasible",
];
