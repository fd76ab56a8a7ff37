// Exact disks-cover solver: chord dominance, then a lazy-heap sweep over a segment tree of upper hulls. Model-written.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <functional>
#include <iterator>
#include <map>
#include <queue>
#include <vector>
using namespace std;
using i64 = long long;
using i128 = __int128;

struct Point {
    i64 x;
    i64 y;
};

struct Disk {
    Point c;
    i64 w;
    int id;
};

struct Node {
    i64 minY;
    i64 maxY;
    vector<Point> hull;
};

using Entry = pair<i64, int>;

const int LEAF = 4;
i64 R;
vector<Point> pts;
vector<Disk> disks;
vector<Node> tree;

bool within(i64 dx, i64 dy) {
    return dx * dx + dy * dy <= R * R;
}

bool covers(const Point &c, const Point &p) {
    return within(p.x - c.x, p.y - c.y);
}

// Is the chord that the circle around a cuts from the axis inside the chord of b?
// Then, on the far side of the axis, the whole cap of a lies inside the cap of b.
bool nested(const Point &a, const Point &b) {
    i64 d = a.x - b.x;
    i64 ha = R * R - a.y * a.y;
    i64 hb = R * R - b.y * b.y;
    i64 gap = hb - ha - d * d;
    if (gap < 0) {
        return false;
    }
    return (i128)4 * d * d * ha <= (i128)gap * gap;
}

// Drops every point that is covered whenever some other point is.
void reducePoints(vector<Point> raw) {
    sort(raw.begin(), raw.end(), [](const Point &a, const Point &b) {
        return a.x < b.x;
    });
    for (const Point &p : raw) {
        if (!pts.empty() && nested(pts.back(), p)) {
            continue;
        }
        while (!pts.empty() && nested(p, pts.back())) {
            pts.pop_back();
        }
        pts.push_back(p);
    }
}

// Drops every disk whose cap lies inside the cap of an earlier, no dearer one.
void reduceDisks(vector<Disk> raw) {
    sort(raw.begin(), raw.end(), [](const Disk &a, const Disk &b) {
        return a.w != b.w ? a.w < b.w : a.c.y > b.c.y;
    });
    map<i64, Point> stair;
    for (const Disk &d : raw) {
        if (-d.c.y > R) {
            continue;
        }
        auto it = stair.lower_bound(d.c.x);
        if (it != stair.end() && nested(d.c, it->second)) {
            continue;
        }
        if (it != stair.begin() && nested(d.c, prev(it)->second)) {
            continue;
        }
        while (it != stair.end() && nested(it->second, d.c)) {
            it = stair.erase(it);
        }
        while (it != stair.begin() && nested(prev(it)->second, d.c)) {
            stair.erase(prev(it));
        }
        stair[d.c.x] = d.c;
        disks.push_back(d);
    }
}

void extendHull(vector<Point> &hull, const Point &p) {
    while (hull.size() >= 2) {
        const Point &a = hull[hull.size() - 2];
        const Point &b = hull.back();
        i64 turn = (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
        if (turn < 0) {
            break;
        }
        hull.pop_back();
    }
    hull.push_back(p);
}

void build(int v, int l, int r) {
    Node &t = tree[v];
    if (r - l <= LEAF) {
        t.minY = pts[l].y;
        t.maxY = pts[l].y;
        for (int i = l; i < r; i++) {
            t.minY = min(t.minY, pts[i].y);
            t.maxY = max(t.maxY, pts[i].y);
            extendHull(t.hull, pts[i]);
        }
        return;
    }
    int mid = (l + r) / 2;
    build(2 * v, l, mid);
    build(2 * v + 1, mid, r);
    const Node &left = tree[2 * v];
    const Node &right = tree[2 * v + 1];
    t.minY = min(left.minY, right.minY);
    t.maxY = max(left.maxY, right.maxY);
    t.hull = left.hull;
    for (const Point &p : right.hull) {
        extendHull(t.hull, p);
    }
}

bool coversAll(const Point &c, const Node &t) {
    i64 reach = max(c.x - t.hull.front().x, t.hull.back().x - c.x);
    if (within(reach, t.maxY - c.y)) {
        return true;
    }
    for (size_t k = 0; k < t.hull.size(); k++) {
        if (!covers(c, t.hull[k])) {
            return false;
        }
    }
    return true;
}

bool mayCover(const Point &c, const Node &t) {
    i64 nearX = clamp(c.x, t.hull.front().x, t.hull.back().x);
    return within(nearX - c.x, t.minY - c.y);
}

// The last point of [a, b) outside the disk around c, or -1.
int lastMiss(int v, int l, int r, int a, int b, const Point &c) {
    if (b <= l || r <= a) {
        return -1;
    }
    if (a <= l && r <= b && coversAll(c, tree[v])) {
        return -1;
    }
    if (r - l <= LEAF) {
        for (int i = min(r, b) - 1; i >= max(l, a); i--) {
            if (!covers(c, pts[i])) {
                return i;
            }
        }
        return -1;
    }
    int mid = (l + r) / 2;
    int miss = lastMiss(2 * v + 1, mid, r, a, b, c);
    return miss >= 0 ? miss : lastMiss(2 * v, l, mid, a, b, c);
}

// The first point from a on inside the disk around c, or -1.
int nextHit(int v, int l, int r, int a, const Point &c) {
    if (r <= a || !mayCover(c, tree[v])) {
        return -1;
    }
    if (r - l <= LEAF) {
        for (int i = max(l, a); i < r; i++) {
            if (covers(c, pts[i])) {
                return i;
            }
        }
        return -1;
    }
    int mid = (l + r) / 2;
    int hit = nextHit(2 * v, l, mid, a, c);
    return hit >= 0 ? hit : nextHit(2 * v + 1, mid, r, a, c);
}

// Heap keys are lower bounds on the costs; only the top one is ever made exact.
bool sweep(i64 &total, vector<int> &chosen) {
    int n = pts.size();
    int m = disks.size();
    tree.resize(4 * n);
    build(1, 0, n);
    vector<i64> best(n + 1, 0);
    vector<int> pick(n + 1, -1);
    vector<int> link(n + 1, 0);
    vector<int> from(m, 0);
    vector<int> checked(m, 0);
    vector<vector<int>> wake(n);
    priority_queue<Entry, vector<Entry>, greater<Entry>> heap;
    auto park = [&](int s, int start) {
        int at = nextHit(1, 0, n, start, disks[s].c);
        if (at >= 0) {
            wake[at].push_back(s);
        }
    };
    for (int s = 0; s < m; s++) {
        park(s, 0);
    }
    for (int i = 0; i < n; i++) {
        for (int s : wake[i]) {
            from[s] = i;
            checked[s] = i + 1;
            heap.push({disks[s].w + best[i], s});
        }
        vector<int>().swap(wake[i]);
        while (!heap.empty()) {
            i64 key = heap.top().first;
            int s = heap.top().second;
            if (!covers(disks[s].c, pts[i])) {
                heap.pop();
                park(s, i + 1);
                continue;
            }
            int miss = lastMiss(1, 0, n, checked[s], i, disks[s].c);
            checked[s] = i + 1;
            if (miss >= 0) {
                from[s] = miss + 1;
                i64 fresh = disks[s].w + best[miss + 1];
                if (fresh > key) {
                    heap.pop();
                    heap.push({fresh, s});
                    continue;
                }
            }
            best[i + 1] = key;
            pick[i + 1] = s;
            link[i + 1] = from[s];
            break;
        }
        if (pick[i + 1] < 0) {
            return false;
        }
    }
    total = best[n];
    for (int i = n; i > 0; i = link[i]) {
        chosen.push_back(disks[pick[i]].id);
    }
    sort(chosen.begin(), chosen.end());
    chosen.erase(unique(chosen.begin(), chosen.end()), chosen.end());
    return true;
}

int main() {
    int n;
    int m;
    if (scanf("%d %d %lld", &n, &m, &R) != 3) {
        return 1;
    }
    vector<Point> rawPoints(n);
    vector<Disk> rawDisks(m);
    bool feasible = true;
    for (Point &p : rawPoints) {
        if (scanf("%lld %lld", &p.x, &p.y) != 2) {
            return 1;
        }
        if (p.y > R) {
            feasible = false;
        }
    }
    for (int s = 0; s < m; s++) {
        Disk &d = rawDisks[s];
        if (scanf("%lld %lld %lld", &d.c.x, &d.c.y, &d.w) != 3) {
            return 1;
        }
        d.id = s;
    }
    i64 total = 0;
    vector<int> chosen;
    if (feasible && n > 0) {
        reducePoints(rawPoints);
        reduceDisks(rawDisks);
        feasible = sweep(total, chosen);
    }
    if (!feasible) {
        printf("infeasible\n");
        return 0;
    }
    printf("%lld\n", total);
    printf("%d\n", (int)chosen.size());
    for (int id : chosen) {
        printf("%d ", id);
    }
    printf("\n");
    return 0;
}
