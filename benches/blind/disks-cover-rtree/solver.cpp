// Least-weight cover of points (y >= 0) by equal disks (centres y <= 0). Model-written.
// The points are swept by x. The costs of the disks live in an R-tree over the centres, bulk-loaded
// by sort-tile-recursive packing, with lazy resets at whole nodes and a search that prunes by cost.
#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>

using i64 = long long;
using std::array;
using std::vector;

const int FAN_OUT = 6;
const int NONE = -1;
const i64 UNREACHED = (i64)1<<60;

struct Point {
    i64 x;
    i64 y;
};

// A closed interval of one coordinate.
struct Range {
    i64 low;
    i64 high;
};

// A disk that serves the points from index start on; cost includes covering the earlier points.
struct Offer {
    i64 cost;
    int disk;
    int start;
};

// A leaf is a single centre and has no children.
struct Node {
    Range x;
    Range y;
    int firstChild;
    int childCount;
    i64 leastWeight;
    int lightestDisk;
    Offer cheapest;
    // The start of a reset that the children have not seen yet, or NONE.
    int pendingStart;
};

i64 radiusSquared;
vector<Node> nodes;
// prefixCost[k] is the least weight that covers the first k points.
vector<i64> prefixCost;

i64 readNumber() {
    i64 value = 0;
    if (scanf("%lld", &value) != 1) {
        return 0;
    }
    return value;
}

bool pointBefore(const Point& a, const Point& b) {
    return a.x < b.x;
}

bool middleLeftOf(const Node& a, const Node& b) {
    return a.x.low + a.x.high < b.x.low + b.x.high;
}

bool middleBelow(const Node& a, const Node& b) {
    return a.y.low + a.y.high < b.y.low + b.y.high;
}

void widen(Range& range, const Range& other) {
    if (other.low < range.low) {
        range.low = other.low;
    }
    if (other.high > range.high) {
        range.high = other.high;
    }
}

i64 nearGap(const Range& range, i64 value) {
    if (value < range.low) {
        return range.low - value;
    }
    if (value > range.high) {
        return value - range.high;
    }
    return 0;
}

i64 farGap(const Range& range, i64 value) {
    i64 gap = value - range.low;
    if (range.high - value > gap) {
        gap = range.high - value;
    }
    return gap;
}

// Gaps are at most 2 * 10^9, so a sum of two squares fits in 64 bits.
bool allMiss(const Node& node, const Point& point) {
    i64 dx = nearGap(node.x, point.x);
    i64 dy = nearGap(node.y, point.y);
    return dx * dx + dy * dy > radiusSquared;
}

bool allReach(const Node& node, const Point& point) {
    i64 dx = farGap(node.x, point.x);
    i64 dy = farGap(node.y, point.y);
    return dx * dx + dy * dy <= radiusSquared;
}

// Makes every disk below the node begin a new run at the point with index start.
void restart(Node& node, int start) {
    node.cheapest.cost = node.leastWeight + prefixCost[start];
    node.cheapest.disk = node.lightestDisk;
    node.cheapest.start = start;
    node.pendingStart = start;
}

void pushDown(Node& node) {
    if (node.pendingStart == NONE) {
        return;
    }
    for (int i = 0; i < node.childCount; i++) {
        restart(nodes[node.firstChild + i], node.pendingStart);
    }
    node.pendingStart = NONE;
}

void pullUp(Node& node) {
    node.cheapest = nodes[node.firstChild].cheapest;
    for (int i = 1; i < node.childCount; i++) {
        const Offer& offer = nodes[node.firstChild + i].cheapest;
        if (offer.cost < node.cheapest.cost) {
            node.cheapest = offer;
        }
    }
}

Node makeParent(int first, int last) {
    Node parent = nodes[first];
    parent.firstChild = first;
    parent.childCount = last - first;
    for (int i = first + 1; i < last; i++) {
        const Node& child = nodes[i];
        widen(parent.x, child.x);
        widen(parent.y, child.y);
        if (child.leastWeight < parent.leastWeight) {
            parent.leastWeight = child.leastWeight;
            parent.lightestDisk = child.lightestDisk;
        }
    }
    return parent;
}

// The end of a group of at most size items that begins at first and stops at limit.
int groupEnd(int first, int size, int limit) {
    if (first + size > limit) {
        return limit;
    }
    return first + size;
}

// Cuts the level [begin, end) into vertical slices and appends a parent for each tile of a slice.
void packLevel(int begin, int end) {
    int tilesPerSlice = 1;
    while (tilesPerSlice * tilesPerSlice * FAN_OUT < end - begin) {
        tilesPerSlice++;
    }
    int sliceSize = tilesPerSlice * FAN_OUT;
    std::stable_sort(nodes.begin() + begin, nodes.begin() + end, middleLeftOf);
    for (int slice = begin; slice < end; slice += sliceSize) {
        int sliceEnd = groupEnd(slice, sliceSize, end);
        std::stable_sort(nodes.begin() + slice, nodes.begin() + sliceEnd, middleBelow);
        for (int tile = slice; tile < sliceEnd; tile += FAN_OUT) {
            nodes.push_back(makeParent(tile, groupEnd(tile, FAN_OUT, sliceEnd)));
        }
    }
}

// Builds the levels above the leaves, of which there is at least one, and returns the root.
int buildTree() {
    int begin = 0;
    int end = (int)nodes.size();
    while (end - begin > 1) {
        packLevel(begin, end);
        begin = end;
        end = (int)nodes.size();
    }
    return begin;
}

// Improves best with the disks below the node that reach the point.
void findCheapest(Node& node, const Point& point, Offer& best) {
    if (node.cheapest.cost >= best.cost) {
        return;
    }
    if (allMiss(node, point)) {
        return;
    }
    if (allReach(node, point)) {
        best = node.cheapest;
        return;
    }
    pushDown(node);
    // Cheap children go first, so that the others are more likely to be pruned.
    array<int, FAN_OUT> order;
    for (int i = 0; i < node.childCount; i++) {
        int child = node.firstChild + i;
        int slot = i;
        while (slot > 0 && nodes[order[slot - 1]].cheapest.cost > nodes[child].cheapest.cost) {
            order[slot] = order[slot - 1];
            slot--;
        }
        order[slot] = child;
    }
    for (int i = 0; i < node.childCount; i++) {
        findCheapest(nodes[order[i]], point, best);
    }
}

// Restarts the disks below the node that miss the point.
void resetMissing(Node& node, const Point& point, int start) {
    if (allReach(node, point)) {
        return;
    }
    if (allMiss(node, point)) {
        restart(node, start);
        return;
    }
    pushDown(node);
    for (int i = 0; i < node.childCount; i++) {
        resetMissing(nodes[node.firstChild + i], point, start);
    }
    pullUp(node);
}

// Records the winning offer of each point; false if some point lies in no disk.
bool sweep(const vector<Point>& points, vector<Offer>& winners) {
    prefixCost.push_back(0);
    if (nodes.empty()) {
        return points.empty();
    }
    int root = buildTree();
    restart(nodes[root], 0);
    for (int i = 0; i < (int)points.size(); i++) {
        Offer best = {UNREACHED, NONE, 0};
        findCheapest(nodes[root], points[i], best);
        if (best.disk == NONE) {
            return false;
        }
        winners.push_back(best);
        prefixCost.push_back(best.cost);
        resetMissing(nodes[root], points[i], i + 1);
    }
    return true;
}

int main() {
    int pointCount = (int)readNumber();
    int diskCount = (int)readNumber();
    i64 radius = readNumber();
    radiusSquared = radius * radius;
    vector<Point> points(pointCount);
    for (int i = 0; i < pointCount; i++) {
        points[i].x = readNumber();
        points[i].y = readNumber();
    }
    for (int i = 0; i < diskCount; i++) {
        i64 x = readNumber();
        i64 y = readNumber();
        Node leaf = {};
        leaf.x = {x, x};
        leaf.y = {y, y};
        leaf.leastWeight = readNumber();
        leaf.lightestDisk = i;
        nodes.push_back(leaf);
    }
    std::stable_sort(points.begin(), points.end(), pointBefore);

    vector<Offer> winners;
    if (!sweep(points, winners)) {
        printf("infeasible\n");
        return 0;
    }

    // A disk of weight zero may win more than one run.
    vector<bool> taken(diskCount, false);
    vector<int> selection;
    int remaining = pointCount;
    while (remaining > 0) {
        const Offer& run = winners[remaining - 1];
        if (!taken[run.disk]) {
            taken[run.disk] = true;
            selection.push_back(run.disk);
        }
        remaining = run.start;
    }
    printf("%lld\n", prefixCost[pointCount]);
    printf("%d", (int)selection.size());
    for (int disk : selection) {
        printf(" %d", disk);
    }
    printf("\n");
    return 0;
}
