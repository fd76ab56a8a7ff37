// Exact solver for disks-hit: a sweep over a compressed quadtree with lazy resets. Model-written.
#include <algorithm>
#include <array>
#include <cstdio>
#include <vector>

using i64 = long long;

const i64 INF = 1000000000000000000LL;
const int SHIFT = 1000000000;
const int LEAF = 4;

// Step s >= 1 handles disk s - 1. The cost of a point is w + delta[from], where from is the last step it missed.
struct Point {
    i64 key;
    int x;
    int y;
    int w;
    int id;
    int from;
};

struct Centre {
    int x;
    int y;
};

struct Node {
    // Tight bounding box of the points [begin, end).
    int x0;
    int x1;
    int y0;
    int y1;
    int begin;
    int end;
    // The children are consecutive nodes; a leaf has none.
    int first;
    int kids;
    // The step of a reset not yet passed down, or 0.
    int tag;
    int weight;
    int lightest;
    i64 cost;
    int cheapest;
    int from;
};

static std::vector<Point> pts;
static std::vector<Node> tree;
static std::vector<i64> delta;
static i64 radius2;
static Centre centre;
static int step;
static i64 best;
static int bestPoint;
static int bestFrom;

// Moves bit i to bit 2i.
static i64 spread(i64 v) {
    v = (v | (v<<16)) & 0x0000FFFF0000FFFFLL;
    v = (v | (v<<8)) & 0x00FF00FF00FF00FFLL;
    v = (v | (v<<4)) & 0x0F0F0F0F0F0F0F0FLL;
    v = (v | (v<<2)) & 0x3333333333333333LL;
    v = (v | (v<<1)) & 0x5555555555555555LL;
    return v;
}

static bool pointBefore(const Point &a, const Point &b) {
    if (a.key != b.key) {
        return a.key < b.key;
    }
    return a.w < b.w;
}

static bool centreBefore(const Centre &a, const Centre &b) {
    if (a.x != b.x) {
        return a.x < b.x;
    }
    return a.y < b.y;
}

// Both offsets are at most 2e9, so the sum is at most 8e18.
static bool within(i64 dx, i64 dy) {
    return dx * dx + dy * dy <= radius2;
}

static bool reaches(const Point &p) {
    return within(p.x - centre.x, p.y - centre.y);
}

// No box is below the centre, so its nearest point is on its bottom side.
static bool boxOutside(const Node &t) {
    int dx = 0;
    if (centre.x < t.x0) {
        dx = t.x0 - centre.x;
    } else if (centre.x > t.x1) {
        dx = centre.x - t.x1;
    }
    return !within(dx, t.y0 - centre.y);
}

static bool boxInside(const Node &t) {
    int left = centre.x - t.x0;
    int right = t.x1 - centre.x;
    int dx = left > right ? left : right;
    return within(dx, t.y1 - centre.y);
}

static void resetAll(Node &t, int s) {
    t.tag = s;
    t.cost = t.weight + delta[s];
    t.cheapest = t.lightest;
    t.from = s;
}

static void push(Node &t) {
    if (t.tag == 0) {
        return;
    }
    if (t.kids == 0) {
        for (int i = t.begin; i < t.end; i++) {
            pts[i].from = t.tag;
        }
    }
    for (int k = 0; k < t.kids; k++) {
        resetAll(tree[t.first + k], t.tag);
    }
    t.tag = 0;
}

static void pull(Node &t) {
    t.cost = INF;
    if (t.kids == 0) {
        for (int i = t.begin; i < t.end; i++) {
            i64 cost = pts[i].w + delta[pts[i].from];
            if (cost < t.cost) {
                t.cost = cost;
                t.cheapest = i;
                t.from = pts[i].from;
            }
        }
    }
    for (int k = 0; k < t.kids; k++) {
        const Node &c = tree[t.first + k];
        if (c.cost < t.cost) {
            t.cost = c.cost;
            t.cheapest = c.cheapest;
            t.from = c.from;
        }
    }
}

static void widen(Node &t, int x, int y) {
    if (x < t.x0) {
        t.x0 = x;
    }
    if (x > t.x1) {
        t.x1 = x;
    }
    if (y < t.y0) {
        t.y0 = y;
    }
    if (y > t.y1) {
        t.y1 = y;
    }
}

static void build(int v, int begin, int end) {
    Node t = {};
    t.begin = begin;
    t.end = end;
    t.x0 = pts[begin].x;
    t.x1 = pts[begin].x;
    t.y0 = pts[begin].y;
    t.y1 = pts[begin].y;
    if (end - begin <= LEAF) {
        for (int i = begin + 1; i < end; i++) {
            widen(t, pts[i].x, pts[i].y);
        }
    } else {
        // Skip to the first level at which the points fall into different quadrants.
        i64 differ = pts[begin].key ^ pts[end - 1].key;
        int level = (63 - __builtin_clzll(differ)) & ~1;
        std::array<int, 5> cut = {};
        cut[0] = begin;
        for (int i = begin + 1; i < end; i++) {
            if ((pts[i].key>>level) != (pts[i - 1].key>>level)) {
                t.kids++;
                cut[t.kids] = i;
            }
        }
        t.kids++;
        cut[t.kids] = end;
        t.first = (int)tree.size();
        tree.resize(t.first + t.kids);
        for (int k = 0; k < t.kids; k++) {
            build(t.first + k, cut[k], cut[k + 1]);
            const Node &c = tree[t.first + k];
            widen(t, c.x0, c.y0);
            widen(t, c.x1, c.y1);
        }
    }
    pull(t);
    t.weight = (int)t.cost;
    t.lightest = t.cheapest;
    tree[v] = t;
}

// Finds the cheapest point in the current disk.
static void query(Node &t) {
    // The deltas never decrease, so one that equals the last cannot be improved.
    if (t.cost >= best || best == delta[step - 1]) {
        return;
    }
    if (reaches(pts[t.cheapest])) {
        best = t.cost;
        bestPoint = t.cheapest;
        bestFrom = t.from;
        return;
    }
    if (boxOutside(t)) {
        return;
    }
    push(t);
    if (t.kids == 0) {
        for (int i = t.begin; i < t.end; i++) {
            i64 cost = pts[i].w + delta[pts[i].from];
            if (cost < best && reaches(pts[i])) {
                best = cost;
                bestPoint = i;
                bestFrom = pts[i].from;
            }
        }
        return;
    }
    // The cheapest child goes first, to get a bound early.
    int lead = 0;
    for (int k = 1; k < t.kids; k++) {
        if (tree[t.first + k].cost < tree[t.first + lead].cost) {
            lead = k;
        }
    }
    query(tree[t.first + lead]);
    for (int k = 0; k < t.kids; k++) {
        if (k != lead) {
            query(tree[t.first + k]);
        }
    }
}

// Resets every point outside the current disk.
static void resetOutside(Node &t) {
    if (boxOutside(t)) {
        resetAll(t, step);
        return;
    }
    if (boxInside(t)) {
        return;
    }
    push(t);
    if (t.kids == 0) {
        for (int i = t.begin; i < t.end; i++) {
            if (!reaches(pts[i])) {
                pts[i].from = step;
            }
        }
    }
    for (int k = 0; k < t.kids; k++) {
        resetOutside(tree[t.first + k]);
    }
    pull(t);
}

int main() {
    int n = 0;
    int m = 0;
    i64 radius = 0;
    if (std::scanf("%*s %d %d %lld", &n, &m, &radius) != 3) {
        return 1;
    }
    radius2 = radius * radius;
    std::vector<Point> raw;
    for (int i = 0; i < n; i++) {
        Point p = {};
        if (std::scanf("%d %d %d", &p.x, &p.y, &p.w) != 3) {
            return 1;
        }
        // No disk is higher than its radius.
        if (p.y > radius) {
            continue;
        }
        p.id = i;
        p.key = spread(p.x + SHIFT) | (spread(p.y)<<1);
        raw.push_back(p);
    }
    std::vector<Centre> all(m);
    for (int i = 0; i < m; i++) {
        if (std::scanf("%d %d", &all[i].x, &all[i].y) != 2) {
            return 1;
        }
    }
    if (m == 0) {
        std::printf("0\n0\n");
        return 0;
    }
    if (raw.empty()) {
        std::printf("infeasible\n");
        return 0;
    }

    // Of coincident points only the lightest matters.
    std::sort(raw.begin(), raw.end(), pointBefore);
    for (const Point &p : raw) {
        if (pts.empty() || pts.back().key != p.key) {
            pts.push_back(p);
        }
    }
    // Of disks with the same x only the lowest matters: above the axis the others contain it.
    std::sort(all.begin(), all.end(), centreBefore);
    std::vector<Centre> disks;
    for (const Centre &c : all) {
        if (disks.empty() || disks.back().x != c.x) {
            disks.push_back(c);
        }
    }
    int steps = (int)disks.size();
    delta.assign(steps + 1, 0);
    tree.resize(1);
    build(0, 0, (int)pts.size());

    std::vector<int> chosen(steps + 1);
    std::vector<int> previous(steps + 1);
    for (step = 1; step <= steps; step++) {
        centre = disks[step - 1];
        best = INF;
        query(tree[0]);
        if (best == INF) {
            std::printf("infeasible\n");
            return 0;
        }
        delta[step] = best;
        chosen[step] = pts[bestPoint].id;
        previous[step] = bestFrom;
        if (step < steps) {
            resetOutside(tree[0]);
        }
    }

    // A point of weight 0 can be chosen for several runs of disks.
    std::vector<int> answer;
    for (int s = steps; s > 0; s = previous[s]) {
        answer.push_back(chosen[s]);
    }
    std::sort(answer.begin(), answer.end());
    answer.erase(std::unique(answer.begin(), answer.end()), answer.end());
    std::printf("%lld\n%d", delta[steps], (int)answer.size());
    for (int id : answer) {
        std::printf(" %d", id);
    }
    std::printf("\n");
    return 0;
}
