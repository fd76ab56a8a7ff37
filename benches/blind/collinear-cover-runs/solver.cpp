// Exact solver for weighted cover of points by disks centred on the x axis; model-written.
// A tree of boxes and hulls gives each disk's maximal runs of points; a heap solves the interval cover.
#include <algorithm>
#include <cstdio>
#include <vector>

using i64 = long long;
using i128 = __int128;

// z is the lifted height x * x + y * y, under which a disk becomes a lower halfplane.
struct Point {
    int x;
    int y;
    i64 z;
};

struct Disk {
    int x;
    int r;
    int w;
};

// The bounds on y and the two hulls of the lifted points of a range.
struct Node {
    int low;
    int high;
    std::vector<int> upper;
    std::vector<int> lower;
};

// A run ends just before the point "end"; runs with one start are linked by "next".
struct Run {
    int end;
    int disk;
    int next;
};

struct Offer {
    i64 cost;
    int start;
    int end;
    int disk;
};

const int LEAF = 8;

static std::vector<Point> points;
static std::vector<Node> tree;
static std::vector<Run> runs;
static std::vector<int> head;

// The disk being traced, the points within its x range, and its unfinished run.
static int current;
static i64 centre;
static i64 radius2;
static int from;
static int to;
static int runStart;
static int runEnd;

static int readInt() {
    int c = getchar_unlocked();
    while (c != EOF && c <= ' ') {
        c = getchar_unlocked();
    }
    int sign = 1;
    if (c == '-') {
        sign = -1;
        c = getchar_unlocked();
    }
    int value = 0;
    while (c >= '0') {
        value = value * 10 + (c - '0');
        c = getchar_unlocked();
    }
    return sign * value;
}

static bool pointBefore(const Point& a, const Point& b) {
    if (a.x != b.x) {
        return a.x < b.x;
    }
    return a.y > b.y;
}

static bool offerWorse(const Offer& a, const Offer& b) {
    if (a.cost != b.cost) {
        return a.cost > b.cost;
    }
    return a.end < b.end;
}

static i128 turn(const Point& a, const Point& b, const Point& c) {
    i128 left = (i128)(b.x - a.x) * (c.z - a.z);
    i128 right = (i128)(c.x - a.x) * (b.z - a.z);
    return left - right;
}

// side is 1 for an upper hull and -1 for a lower hull.
static void extend(std::vector<int>& hull, int i, int side) {
    int k = (int)hull.size();
    while (k >= 2 && side * turn(points[hull[k - 2]], points[hull[k - 1]], points[i]) >= 0) {
        hull.pop_back();
        k--;
    }
    hull.push_back(i);
}

static void build(int v, int lo, int hi) {
    Node& node = tree[v];
    if (hi - lo <= LEAF) {
        node.low = points[lo].y;
        node.high = points[lo].y;
        for (int i = lo; i < hi; i++) {
            if (points[i].y < node.low) {
                node.low = points[i].y;
            }
            if (points[i].y > node.high) {
                node.high = points[i].y;
            }
            extend(node.upper, i, 1);
            extend(node.lower, i, -1);
        }
        return;
    }
    int mid = (lo + hi) / 2;
    build(2 * v, lo, mid);
    build(2 * v + 1, mid, hi);
    const Node& a = tree[2 * v];
    const Node& b = tree[2 * v + 1];
    node.low = a.low < b.low ? a.low : b.low;
    node.high = a.high > b.high ? a.high : b.high;
    node.upper = a.upper;
    for (int i : b.upper) {
        extend(node.upper, i, 1);
    }
    node.lower = a.lower;
    for (int i : b.lower) {
        extend(node.lower, i, -1);
    }
}

// The squared distance from the current centre, at most 5e18.
static i64 distance2(i64 x, i64 y) {
    i64 dx = x - centre;
    return dx * dx + y * y;
}

static i64 pointDistance2(int i) {
    return distance2(points[i].x, points[i].y);
}

// The greatest squared distance on an upper hull, or the least on a lower hull.
static i64 extreme(const std::vector<int>& hull, int side) {
    int lo = 0;
    int hi = (int)hull.size() - 1;
    while (lo < hi) {
        int mid = (lo + hi) / 2;
        i64 rise = pointDistance2(hull[mid + 1]) - pointDistance2(hull[mid]);
        if (side * rise > 0) {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    return pointDistance2(hull[lo]);
}

static void closeRun() {
    if (runStart < runEnd) {
        runs.push_back(Run{runEnd, current, head[runStart]});
        head[runStart] = (int)runs.size() - 1;
    }
}

static void report(int lo, int hi) {
    if (lo != runEnd) {
        closeRun();
        runStart = lo;
    }
    runEnd = hi;
}

static void trace(int v, int lo, int hi) {
    if (hi <= from || lo >= to) {
        return;
    }
    const Node& node = tree[v];
    i64 left = points[lo].x;
    i64 right = points[hi - 1].x;
    i64 nearX = centre;
    if (centre < left) {
        nearX = left;
    } else if (centre > right) {
        nearX = right;
    }
    if (distance2(nearX, node.low) > radius2) {
        return;
    }
    i64 farX = centre - left > right - centre ? left : right;
    if (distance2(farX, node.high) <= radius2) {
        report(lo, hi);
        return;
    }
    if (hi - lo <= LEAF) {
        for (int i = lo; i < hi; i++) {
            if (pointDistance2(i) <= radius2) {
                report(i, i + 1);
            }
        }
        return;
    }
    // The box is undecided, so the hulls are asked about the side that the first point is on.
    if (pointDistance2(lo) <= radius2) {
        if (extreme(node.upper, 1) <= radius2) {
            report(lo, hi);
            return;
        }
    } else if (extreme(node.lower, -1) > radius2) {
        return;
    }
    int mid = (lo + hi) / 2;
    trace(2 * v, lo, mid);
    trace(2 * v + 1, mid, hi);
}

// The number of points left of x.
static int countBefore(int x) {
    int lo = 0;
    int hi = (int)points.size();
    while (lo < hi) {
        int mid = (lo + hi) / 2;
        if (points[mid].x < x) {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    return lo;
}

int main() {
    if (std::scanf("%*s") == EOF) {
        return 1;
    }
    int n = readInt();
    int m = readInt();
    std::vector<Point> input(n);
    for (Point& p : input) {
        p.x = readInt();
        p.y = readInt();
        if (p.y < 0) {
            p.y = -p.y;
        }
        p.z = (i64)p.x * p.x + (i64)p.y * p.y;
    }
    std::vector<Disk> disks(m);
    for (Disk& d : disks) {
        d.x = readInt();
        readInt();
        d.r = readInt();
        d.w = readInt();
    }
    if (n == 0) {
        std::printf("0\n0\n");
        return 0;
    }

    // Of the points with one x, only the farthest from the axis matters.
    std::sort(input.begin(), input.end(), pointBefore);
    for (const Point& p : input) {
        if (points.empty() || points.back().x != p.x) {
            points.push_back(p);
        }
    }
    n = (int)points.size();
    int leaves = 1;
    while (leaves * LEAF < n) {
        leaves *= 2;
    }
    tree.resize(2 * leaves);
    build(1, 0, n);

    head.assign(n, -1);
    for (int j = 0; j < m; j++) {
        const Disk& d = disks[j];
        from = countBefore(d.x - d.r);
        to = countBefore(d.x + d.r + 1);
        if (from == to) {
            continue;
        }
        current = j;
        centre = d.x;
        radius2 = (i64)d.r * d.r;
        runStart = 0;
        runEnd = 0;
        trace(1, 0, n);
        closeRun();
    }

    // best is the least cost of covering the points before i; chosen[i] is the last run of a cover up to i.
    std::vector<Offer> heap;
    std::vector<Offer> chosen(n);
    i64 best = 0;
    for (int i = 0; i < n; i++) {
        while (!heap.empty() && heap.front().end <= i) {
            std::pop_heap(heap.begin(), heap.end(), offerWorse);
            heap.pop_back();
        }
        for (int e = head[i]; e >= 0; e = runs[e].next) {
            const Run& run = runs[e];
            i64 cost = best + disks[run.disk].w;
            if (!heap.empty() && heap.front().cost <= cost && heap.front().end >= run.end) {
                continue;
            }
            heap.push_back(Offer{cost, i, run.end, run.disk});
            std::push_heap(heap.begin(), heap.end(), offerWorse);
        }
        if (heap.empty()) {
            std::printf("infeasible\n");
            return 0;
        }
        chosen[i] = heap.front();
        best = chosen[i].cost;
    }

    // A disk of weight 0 may have given several of the chosen runs.
    std::vector<int> used(m, 0);
    std::vector<int> selection;
    for (int i = n - 1; i >= 0; i = chosen[i].start - 1) {
        int j = chosen[i].disk;
        if (used[j] == 0) {
            used[j] = 1;
            selection.push_back(j);
        }
    }
    std::printf("%lld\n%d", best, (int)selection.size());
    for (int j : selection) {
        std::printf(" %d", j);
    }
    std::printf("\n");
    return 0;
}
