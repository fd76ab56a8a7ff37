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
    NoPushInFind: KdTree, None, ("", 0, 0);
    NoPushInReset: KdTree, None, ("", 0, 0);
    OldTagWins: KdTree, None, ("", 0, 0);
    TagKeptAfterPush: KdTree, None, ("", 0, 0);
    NoPullAtInnerNodes: KdTree, None, ("", 0, 0);
    /// Only the selection is wrong.
    TagKeepsCheapestIndex: KdTree, None, ("", 0, 0);
    NoPullFiveLevelsDown: KdTree, None, ("", 0, 0);
    BlockTagNotFlushed: Blocks, None, ("", 0, 0);
    StaleBlockMinimum: Blocks, None, ("", 0, 0);
    // Tests of whole nodes. Leaves are exact.
    DoubleInside: KdTree, None, ("", 0, 0);
    DoubleOutside: KdTree, None, ("", 0, 0);
    DoubleInsideInResetOnly: KdTree, None, ("", 0, 0);
    TouchingIsOutside: KdTree, None, ("", 0, 0);
    TouchingIsOutsideInResetOnly: KdTree, None, ("", 0, 0);
    OutsideByCorners: KdTree, None, ("", 0, 0);
    InsideByTwoCorners: KdTree, None, ("", 0, 0);
    SingleFloatBoxes: KdTree, None, ("", 0, 0);
    InsideByWholeRoot: KdTree, None, ("", 0, 0);
    DoubleInsideOfDemands: Runs, None, ("", 0, 0);
    TouchingDemandsAreOutside: Runs, None, ("", 0, 0);
    OpenWindow: Blocks, None, ("", 0, 0);
    // Pruning.
    PrunesInSingleFloats: KdTree, None, ("", 0, 0);
    PrunesWithinOne: KdTree, None, ("", 0, 0);
    PrunesWithinOneBillionth: KdTree, None, ("", 0, 0);
    PrunesWithinOneTrillionth: KdTree, None, ("", 0, 0);
    MinimaSaturateAt32Bits: KdTree, None, ("", 0, 0);
    // Hulls.
    OutsideByHull: KdTree, None, ("", 0, 0);
    SampledHull: KdTree, None, ("", 0, 0);
    ClimbsHull: KdTree, None, ("", 0, 0);
    HullDropsFlatCorners: KdTree, None, ("", 0, 0);
    InsideByEndsAndHighest: Runs, None, ("", 0, 0);
    // Caps on what is scanned.
    FewLeaves: KdTree, None, ("", 0, 0);
    NearestInX: Blocks, None, ("", 0, 0);
    LightestOfBlock: Blocks, None, ("", 0, 0);
    FewRuns: Runs, None, ("", 0, 0);
    SmallHeap: Runs, None, ("", 0, 0);
    // Dominance and duplicates, each only above some size.
    SingleFloatCandidates: KdTree, None, ("", 0, 0);
    NeighbourDominates: KdTree, None, ("", 0, 0);
    KeepsLowestInColumn: Blocks, None, ("", 0, 0);
    SingleFloatDemands: Runs, None, ("", 0, 0);
    KeepsFirstDuplicate: KdTree, None, ("", 0, 0);
    XorHash: Blocks, None, ("", 0, 0);
    SingleFloatSort: KdTree, None, ("", 0, 0);
    DropsNeighbouringDemand: KdTree, None, ("", 0, 0);
    // Sizes.
    LastBlockLost: Blocks, None, ("", 0, 0);
    RebuildLosesTags: Blocks, None, ("", 0, 0);
    RunsBreakAtChunks: Runs, None, ("", 0, 0);
    LastOf2049Lost: KdTree, None, ("", 0, 0);
    ShortSelectedIndex: KdTree, Some(65_536), ("", 0, 0);
    SignedShortRunEnd: Runs, Some(32_768), ("", 0, 0);
    PackedKeyOverflows: Runs, Some(8_000), ("", 0, 0);
    SeventeenBitIndex: Runs, Some(131_072), ("", 0, 0);
    RecursiveBacktracking: KdTree, Some(100_000), ("", 0, 0);
    ArraysOf200005: KdTree, Some(200_005), ("", 0, 0);
    InputBufferOf8Megabytes: KdTree, Some(140_000), ("", 0, 0);
    RareRebuildLosesTags: Blocks, Some(65_536), ("", 0, 0);
    RadixSortIgnoresSign: KdTree, Some(4_096), ("", 0, 0);
    ThreadsLoseRemainder: KdTree, Some(8_192), ("", 0, 0);
    ShortStepCounter: KdTree, Some(65_536), ("", 0, 0);
    NodePoolRunsOut: KdTree, Some(131_072), ("", 0, 0);
    DoubleInsideWhenLarge: KdTree, Some(20_000), ("", 0, 0);
    LargeNeighbourDominates: KdTree, Some(100_000), ("", 0, 0);
    RareRebuildResetsCosts: Blocks, Some(65_536), ("", 0, 0);
    ShortLeafOffset: KdTree, Some(65_536), ("", 0, 0);
}
