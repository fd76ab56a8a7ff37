// Exact collinear-hit solver: a disk sweep over a lazy k-d tree whose nodes keep lifted convex hulls. Model-written.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>
using i64 = long long;
using i128 = __int128;

const i64 INF = 1LL << 60;
const int LEAF = 4;

struct Point {
    i64 x;
    i64 y;
    i64 w;
    int id;
};

struct Disk {
    i64 x;
    i64 r;
};

struct Vertex {
    i64 x;
    i64 z;
};

// Minimum (side 1) or maximum (side -1) of z - 2 * c * x, with c moving one way only.
struct Hull {
    std::vector<Vertex> v;
    int at = 0;

    // Vertices arrive by increasing side * x.
    void add(Vertex c, int side) {
        c.x *= side;
        c.z *= side;
        if (!v.empty() && v.back().x == c.x) {
            if (v.back().z <= c.z) {
                return;
            }
            v.pop_back();
        }
        while (v.size() >= 2) {
            Vertex a = v[v.size() - 2];
            Vertex b = v.back();
            i128 turn = (i128)(b.x - a.x) * (c.z - a.z) - (i128)(c.x - a.x) * (b.z - a.z);
            if (turn > 0) {
                break;
            }
            v.pop_back();
        }
        v.push_back(c);
    }

    i64 value(int i, i64 c) const {
        return v[i].z - 2 * c * v[i].x;
    }

    i64 extreme(i64 c, int side) {
        while (at + 1 < (int)v.size() && value(at + 1, c) <= value(at, c)) {
            at++;
        }
        return side * value(at, c);
    }
};

struct Node {
    int lo = 0;
    int hi = 0;
    int left = -1;
    int right = -1;
    int lightest = -1;
    int best = -1;
    int bestFrom = 0;
    int tag = -1;
    i64 cost = INF;
    Hull inner;
    Hull outer;
};

std::vector<Point> pts;
std::vector<Disk> disks;
std::vector<Node> tree;
std::vector<i64> dp;      // dp[i]: least weight that hits the first i disks of the group
std::vector<int> from;    // point p costs w + dp[from[p]]
i64 foundCost;
int foundPoint;
int foundFrom;

bool inside(const Point& p, const Disk& d) {
    i64 dx = p.x - d.x;
    return dx * dx + p.y * p.y <= d.r * d.r;
}

bool allOutside(Node& t, const Disk& d) {
    return t.inner.extreme(d.x, 1) > d.r * d.r - d.x * d.x;
}

bool allInside(Node& t, const Disk& d) {
    return t.outer.extreme(d.x, -1) <= d.r * d.r - d.x * d.x;
}

// Keeps the disks that contain no other; both of their ends then increase strictly.
void reduceDisks() {
    std::sort(disks.begin(), disks.end(), [](const Disk& a, const Disk& b) {
        return a.x != b.x ? a.x < b.x : a.r < b.r;
    });
    std::vector<Disk> kept;
    for (const Disk& d : disks) {
        if (!kept.empty() && d.x - d.r <= kept.back().x - kept.back().r) {
            continue;
        }
        while (!kept.empty() && kept.back().x + kept.back().r >= d.x + d.r) {
            kept.pop_back();
        }
        kept.push_back(d);
    }
    disks = kept;
}

// Drops the points beaten within their column, and those outside the union of the disks.
void reducePoints() {
    std::sort(pts.begin(), pts.end(), [](const Point& a, const Point& b) {
        if (a.x != b.x) {
            return a.x < b.x;
        }
        return a.y != b.y ? a.y < b.y : a.w < b.w;
    });
    Hull cover;
    for (const Disk& d : disks) {
        cover.add({d.x, d.x * d.x - d.r * d.r}, 1);
    }
    std::vector<Point> kept;
    for (const Point& p : pts) {
        if (!kept.empty() && kept.back().x == p.x && kept.back().w <= p.w) {
            continue;
        }
        if (cover.extreme(p.x, 1) + p.x * p.x + p.y * p.y <= 0) {
            kept.push_back(p);
        }
    }
    pts = kept;
}

void pull(Node& t) {
    t.cost = INF;
    if (t.left < 0) {
        for (int p = t.lo; p < t.hi; p++) {
            if (pts[p].w + dp[from[p]] < t.cost) {
                t.cost = pts[p].w + dp[from[p]];
                t.best = p;
                t.bestFrom = from[p];
            }
        }
        return;
    }
    const Node& s = tree[t.left].cost <= tree[t.right].cost ? tree[t.left] : tree[t.right];
    t.cost = s.cost;
    t.best = s.best;
    t.bestFrom = s.bestFrom;
}

void restart(Node& t, int step) {
    t.tag = step;
    t.best = t.lightest;
    t.bestFrom = step;
    t.cost = pts[t.lightest].w + dp[step];
}

void push(Node& t) {
    if (t.tag < 0) {
        return;
    }
    if (t.left < 0) {
        std::fill(from.begin() + t.lo, from.begin() + t.hi, t.tag);
    } else {
        restart(tree[t.left], t.tag);
        restart(tree[t.right], t.tag);
    }
    t.tag = -1;
}

int build(int lo, int hi) {
    Node t;
    t.lo = lo;
    t.hi = hi;
    std::sort(pts.begin() + lo, pts.begin() + hi, [](const Point& a, const Point& b) {
        return a.x < b.x;
    });
    i64 minY = INF;
    i64 maxY = 0;
    for (int i = lo; i < hi; i++) {
        const Point& p = pts[i];
        const Point& q = pts[lo + hi - 1 - i];
        t.inner.add({p.x, p.x * p.x + p.y * p.y}, 1);
        t.outer.add({q.x, q.x * q.x + q.y * q.y}, -1);
        minY = std::min(minY, p.y);
        maxY = std::max(maxY, p.y);
    }
    if (hi - lo > LEAF) {
        int mid = (lo + hi) / 2;
        if (maxY - minY > pts[hi - 1].x - pts[lo].x) {
            std::nth_element(pts.begin() + lo, pts.begin() + mid, pts.begin() + hi, [](const Point& a, const Point& b) {
                return a.y < b.y;
            });
        }
        t.left = build(lo, mid);
        t.right = build(mid, hi);
    }
    pull(t);
    t.lightest = t.best;
    tree.push_back(std::move(t));
    return (int)tree.size() - 1;
}

// Branch and bound for the cheapest point in d; nothing can cost less than bound.
void search(Node& t, const Disk& d, i64 bound) {
    if (t.cost >= foundCost || foundCost <= bound || allOutside(t, d)) {
        return;
    }
    if (inside(pts[t.best], d)) {
        foundCost = t.cost;
        foundPoint = t.best;
        foundFrom = t.bestFrom;
        return;
    }
    push(t);
    if (t.left < 0) {
        for (int p = t.lo; p < t.hi; p++) {
            i64 cost = pts[p].w + dp[from[p]];
            if (cost < foundCost && inside(pts[p], d)) {
                foundCost = cost;
                foundPoint = p;
                foundFrom = from[p];
            }
        }
        return;
    }
    bool leftFirst = tree[t.left].cost <= tree[t.right].cost;
    search(tree[leftFirst ? t.left : t.right], d, bound);
    search(tree[leftFirst ? t.right : t.left], d, bound);
}

// Every point outside d starts a new run after this step.
void restartOutside(Node& t, const Disk& d, int step) {
    if (allOutside(t, d)) {
        restart(t, step);
        return;
    }
    if (allInside(t, d)) {
        return;
    }
    push(t);
    if (t.left < 0) {
        for (int p = t.lo; p < t.hi; p++) {
            if (!inside(pts[p], d)) {
                from[p] = step;
            }
        }
    } else {
        restartOutside(tree[t.left], d, step);
        restartOutside(tree[t.right], d, step);
    }
    pull(t);
}

// Hits count disks, starting at first, with the points [lo, hi); INF if that is impossible.
i64 solveGroup(int first, int count, int lo, int hi, std::vector<int>& chosen) {
    if (lo == hi) {
        return INF;
    }
    dp.assign(count + 1, 0);
    tree.clear();
    int root = build(lo, hi);
    std::vector<int> pick(count + 1, -1);
    std::vector<int> back(count + 1, 0);
    for (int i = 1; i <= count; i++) {
        const Disk& d = disks[first + i - 1];
        if (i == 1 || !inside(pts[foundPoint], d)) {
            foundCost = INF;
            search(tree[root], d, dp[i - 1]);
        }
        if (foundCost == INF) {
            return INF;
        }
        dp[i] = foundCost;
        pick[i] = foundPoint;
        back[i] = foundFrom;
        restartOutside(tree[root], d, i);
    }
    for (int i = count; i > 0; i = back[i]) {
        chosen.push_back(pts[pick[i]].id);
    }
    return dp[count];
}

int main() {
    char name[32];
    int n = 0;
    int m = 0;
    scanf("%s %d %d", name, &n, &m);
    pts.resize(n);
    disks.resize(m);
    for (int i = 0; i < n; i++) {
        scanf("%lld %lld %lld", &pts[i].x, &pts[i].y, &pts[i].w);
        pts[i].y = std::llabs(pts[i].y);
        pts[i].id = i;
    }
    for (Disk& d : disks) {
        i64 y = 0;
        scanf("%lld %lld %lld", &d.x, &y, &d.r);
    }
    if (m == 0) {
        printf("0\n0\n");
        return 0;
    }
    reduceDisks();
    reducePoints();
    from.assign(pts.size(), 0);
    std::vector<int> chosen;
    i64 total = 0;
    int hi = 0;
    // Each connected group of disks is a problem of its own.
    for (int first = 0, last = 0; first < (int)disks.size(); first = last) {
        i64 reach = disks[first].x + disks[first].r;
        last = first + 1;
        while (last < (int)disks.size() && disks[last].x - disks[last].r <= reach) {
            reach = disks[last].x + disks[last].r;
            last++;
        }
        int lo = hi;
        while (hi < (int)pts.size() && pts[hi].x <= reach) {
            hi++;
        }
        i64 part = solveGroup(first, last - first, lo, hi, chosen);
        if (part == INF) {
            printf("infeasible\n");
            return 0;
        }
        total += part;
    }
    std::sort(chosen.begin(), chosen.end());
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    printf("%lld\n%d\n", total, (int)chosen.size());
    for (int id : chosen) {
        printf("%d ", id);
    }
    printf("\n");
    return 0;
}
