//! The bugs of the fast solvers.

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
}

macro_rules! bugs {
    ($($(#[$about:meta])* $bug:ident: $structure:ident, $needs_over:expr;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub enum Bug {
            None,
            $($(#[$about])* $bug,)*
        }

        pub const BUGS: &[Specimen] = &[$(Specimen {
            bug: Bug::$bug,
            structure: Structure::$structure,
            needs_over: $needs_over,
        },)*];
    };
}

bugs! {
    // Tags and minima.
    NoPushInFind: KdTree, None;
    NoPushInReset: KdTree, None;
    OldTagWins: KdTree, None;
    TagKeptAfterPush: KdTree, None;
    NoPullAtInnerNodes: KdTree, None;
    /// Only the selection is wrong.
    TagKeepsCheapestIndex: KdTree, None;
    NoPullFiveLevelsDown: KdTree, None;
    BlockTagNotFlushed: Blocks, None;
    StaleBlockMinimum: Blocks, None;
    // Tests of whole nodes. Leaves are exact.
    DoubleInside: KdTree, None;
    DoubleOutside: KdTree, None;
    DoubleInsideInResetOnly: KdTree, None;
    TouchingIsOutside: KdTree, None;
    TouchingIsOutsideInResetOnly: KdTree, None;
    OutsideByCorners: KdTree, None;
    InsideByTwoCorners: KdTree, None;
    SingleFloatBoxes: KdTree, None;
    InsideByWholeRoot: KdTree, None;
    DoubleInsideOfDemands: Runs, None;
    TouchingDemandsAreOutside: Runs, None;
    OpenWindow: Blocks, None;
    // Pruning.
    PrunesInSingleFloats: KdTree, None;
    PrunesWithinOne: KdTree, None;
    PrunesWithinOneBillionth: KdTree, None;
    PrunesWithinOneTrillionth: KdTree, None;
    MinimaSaturateAt32Bits: KdTree, None;
    // Hulls.
    OutsideByHull: KdTree, None;
    SampledHull: KdTree, None;
    ClimbsHull: KdTree, None;
    HullDropsFlatCorners: KdTree, None;
    InsideByEndsAndHighest: Runs, None;
    // Caps on what is scanned.
    FewLeaves: KdTree, None;
    NearestInX: Blocks, None;
    LightestOfBlock: Blocks, None;
    FewRuns: Runs, None;
    SmallHeap: Runs, None;
    // Dominance and duplicates, each only above some size.
    SingleFloatCandidates: KdTree, None;
    NeighbourDominates: KdTree, None;
    KeepsLowestInColumn: Blocks, None;
    SingleFloatDemands: Runs, None;
    KeepsFirstDuplicate: KdTree, None;
    XorHash: Blocks, None;
    SingleFloatSort: KdTree, None;
    DropsNeighbouringDemand: KdTree, None;
    // Sizes.
    LastBlockLost: Blocks, None;
    RebuildLosesTags: Blocks, None;
    RunsBreakAtChunks: Runs, None;
    LastOf2049Lost: KdTree, None;
    ShortSelectedIndex: KdTree, Some(65_536);
    SignedShortRunEnd: Runs, Some(32_768);
    PackedKeyOverflows: Runs, Some(8_000);
    SeventeenBitIndex: Runs, Some(131_072);
    RecursiveBacktracking: KdTree, Some(100_000);
    ArraysOf200005: KdTree, Some(200_005);
    InputBufferOf8Megabytes: KdTree, Some(140_000);
    RareRebuildLosesTags: Blocks, Some(65_536);
    RadixSortIgnoresSign: KdTree, Some(4_096);
    ThreadsLoseRemainder: KdTree, Some(8_192);
    ShortStepCounter: KdTree, Some(65_536);
    NodePoolRunsOut: KdTree, Some(131_072);
    DoubleInsideWhenLarge: KdTree, Some(20_000);
    LargeNeighbourDominates: KdTree, Some(100_000);
    RareRebuildResetsCosts: Blocks, Some(65_536);
    ShortLeafOffset: KdTree, Some(65_536);
}
