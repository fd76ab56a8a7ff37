//! The bugs of the fast solvers. Every fourth was set aside while the generators were written.

/// The data structure that a solver is built on.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Structure {
    /// A kd-tree of the candidates, with lazy tags and hulls.
    KdTree,
    /// Blocks of candidates by x, each with a tag.
    Blocks,
    /// A tree of the demands that lists each candidate's runs, and a heap of them.
    Runs,
}

#[derive(Clone, Copy, Debug)]
pub struct Specimen {
    pub bug: Bug,
    pub structure: Structure,
    /// Where the bug needs more than the default 3,000 items: a size up to which it cannot show.
    pub needs_over: Option<usize>,
    /// The family, size and seed of an instance of disks-cover on which it shows.
    pub witness: (&'static str, usize, u64),
}

/// In place of a family: the witness is built in the test.
pub const HEAVY_PREFIX: &str = "heavy prefix";

macro_rules! bugs {
    ($($(#[$about:meta])* $bug:ident: $structure:ident, $needs_over:expr, $witness:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Bug {
            None,
            $($(#[$about])* $bug,)*
        }

        pub const BUGS: &[Specimen] = &[$(Specimen {
            bug: Bug::$bug,
            structure: Structure::$structure,
            needs_over: $needs_over,
            witness: $witness,
        },)*];
    };
}

bugs! {
    // Tags and minima.
    NoPushInFind: KdTree, None, ("chain", 70, 1);
    NoPushInReset: KdTree, None, ("revisits", 70, 12);
    OldTagWins: KdTree, None, ("rivals", 70, 1);
    TagKeptAfterPush: KdTree, None, ("mosaic", 70, 1);
    NoPullAtInnerNodes: KdTree, None, ("corners", 40, 2);
    /// Only the selection is wrong.
    TagKeepsCheapestIndex: KdTree, None, ("revisits", 70, 14);
    NoPullFiveLevelsDown: KdTree, None, ("mosaic", 1100, 1);
    BlockTagNotFlushed: Blocks, None, ("inflated", 70, 1);
    StaleBlockMinimum: Blocks, None, ("corners", 70, 2);
    // Tests of whole nodes. Leaves are exact.
    DoubleInside: KdTree, None, ("corners", 40, 1);
    DoubleOutside: KdTree, None, ("corners", 40, 2);
    DoubleInsideInResetOnly: KdTree, None, ("corners", 40, 3);
    TouchingIsOutside: KdTree, None, ("corners", 40, 2);
    TouchingIsOutsideInResetOnly: KdTree, None, ("corners", 40, 2);
    OutsideByCorners: KdTree, None, ("mosaic", 40, 1);
    InsideByTwoCorners: KdTree, None, ("corners", 40, 1);
    SingleFloatBoxes: KdTree, None, ("corners", 40, 1);
    InsideByWholeRoot: KdTree, None, ("corners", 40, 1);
    DoubleInsideOfDemands: Runs, None, ("mosaic", 70, 3);
    TouchingDemandsAreOutside: Runs, None, ("decoys", 70, 6);
    OpenWindow: Blocks, None, ("inflated", 70, 9);
    // Pruning.
    PrunesInSingleFloats: KdTree, None, ("close-calls", 70, 7);
    PrunesWithinOne: KdTree, None, ("close-calls", 70, 11);
    PrunesWithinOneBillionth: KdTree, None, ("close-calls", 70, 11);
    PrunesWithinOneTrillionth: KdTree, None, (HEAVY_PREFIX, 1_500, 0);
    MinimaSaturateAt32Bits: KdTree, None, ("twins", 70, 13);
    // Hulls.
    OutsideByHull: KdTree, None, ("mosaic", 40, 1);
    SampledHull: KdTree, None, ("arcs", 40, 10);
    ClimbsHull: KdTree, None, ("arcs", 40, 10);
    HullDropsFlatCorners: KdTree, None, ("mosaic", 3000, 69);
    InsideByEndsAndHighest: Runs, None, ("revisits", 70, 1);
    // Caps on what is scanned.
    FewLeaves: KdTree, None, ("decoys", 600, 3);
    NearestInX: Blocks, None, ("decoys", 2049, 1);
    LightestOfBlock: Blocks, None, ("clusters", 70, 2);
    FewRuns: Runs, None, ("clusters", 300, 13);
    SmallHeap: Runs, None, ("clusters", 1100, 3);
    // Dominance and duplicates, each only above some size.
    SingleFloatCandidates: KdTree, None, ("twins", 300, 1);
    NeighbourDominates: KdTree, None, ("mosaic", 1100, 1);
    KeepsLowestInColumn: Blocks, None, ("mosaic", 600, 1);
    SingleFloatDemands: Runs, None, ("twins", 300, 2);
    KeepsFirstDuplicate: KdTree, None, ("mosaic", 2049, 1);
    XorHash: Blocks, None, ("inflated", 150, 1);
    SingleFloatSort: KdTree, None, ("twins", 1100, 1);
    DropsNeighbouringDemand: KdTree, None, ("mosaic", 2049, 1);
    // Sizes.
    LastBlockLost: Blocks, None, ("inflated", 2049, 1);
    RebuildLosesTags: Blocks, None, ("corners", 1100, 3);
    RunsBreakAtChunks: Runs, None, ("inflated", 1100, 1);
    LastOf2049Lost: KdTree, None, ("chain", 2049, 1);
    ShortSelectedIndex: KdTree, Some(65_536), ("rivals", 65537, 1);
    SignedShortRunEnd: Runs, Some(32_768), ("inflated", 32769, 1);
    PackedKeyOverflows: Runs, Some(8_000), ("chain", 16385, 1);
    SeventeenBitIndex: Runs, Some(131_072), ("rivals", 131073, 1);
    RecursiveBacktracking: KdTree, Some(100_000), ("chain", 131073, 1);
    ArraysOf200005: KdTree, Some(200_005), ("inflated", 262145, 1);
    InputBufferOf8Megabytes: KdTree, Some(140_000), ("mosaic", 262145, 1);
    RareRebuildLosesTags: Blocks, Some(65_536), ("revisits", 131073, 1);
    RadixSortIgnoresSign: KdTree, Some(4_096), ("inflated", 8193, 1);
    ThreadsLoseRemainder: KdTree, Some(8_192), ("rivals", 8193, 1);
    ShortStepCounter: KdTree, Some(65_536), ("inflated", 65537, 1);
    NodePoolRunsOut: KdTree, Some(131_072), ("chain", 262145, 1);
    DoubleInsideWhenLarge: KdTree, Some(20_000), ("corners", 131073, 1);
    LargeNeighbourDominates: KdTree, Some(100_000), ("mosaic", 131073, 1);
    RareRebuildResetsCosts: Blocks, Some(65_536), ("inflated", 65537, 1);
    ShortLeafOffset: KdTree, Some(65_536), ("chain", 65537, 1);
}
