// Exact weighted lower-halfplane cover: dominance pruning, then a lazy heap sweep over a convex-hull segment tree. Model-written.
#include <algorithm>
#include <cstdio>
#include <functional>
#include <queue>
#include <vector>
using namespace std;
using i64 = long long;
using i128 = __int128;

const i64 INF = 1LL << 60;
const int LEAF = 8;
const int ID_BITS = 12;

struct Point {
    i64 x, y;
};

struct Plane {
    i64 a, b, c, w;
    int id;
};

vector<Point> pts;
vector<Plane> planes;
vector<vector<Point>> upperHull, lowerHull;

i64 value(const Plane &h, const Point &p) {
    return h.a * p.x + h.b * p.y;
}

bool covers(const Plane &h, const Point &p) {
    return value(h, p) <= h.c;
}

i64 cross(const Point &o, const Point &p, const Point &q) {
    return (p.x - o.x) * (q.y - o.y) - (p.y - o.y) * (q.x - o.x);
}

// side is 1 for an upper hull and -1 for a lower hull.
void extend(vector<Point> &hull, const Point &p, int side) {
    while (hull.size() >= 2 && side * cross(hull[hull.size() - 2], hull.back(), p) >= 0) {
        hull.pop_back();
    }
    hull.push_back(p);
}

i64 extreme(const vector<Point> &hull, const Plane &h, int side) {
    int lo = 0;
    int hi = (int)hull.size() - 1;
    while (lo < hi) {
        int mid = (lo + hi) / 2;
        if (side * value(h, hull[mid]) < side * value(h, hull[mid + 1])) {
            lo = mid + 1;
        } else {
            hi = mid;
        }
    }
    return value(h, hull[lo]);
}

bool coversAll(int node, const Plane &h) {
    return extreme(upperHull[node], h, 1) <= h.c;
}

bool coversNone(int node, const Plane &h) {
    return extreme(lowerHull[node], h, -1) > h.c;
}

void build(int node, int l, int r) {
    for (int i = l; i < r; i++) {
        extend(upperHull[node], pts[i], 1);
        extend(lowerHull[node], pts[i], -1);
    }
    if (r - l > LEAF) {
        int mid = (l + r) / 2;
        build(2 * node, l, mid);
        build(2 * node + 1, mid, r);
    }
}

// First index >= from whose coverage equals want, or -1.
int findNext(int node, int l, int r, int from, const Plane &h, bool want) {
    if (r <= from || (want ? coversNone(node, h) : coversAll(node, h))) {
        return -1;
    }
    if (r - l <= LEAF) {
        for (int i = max(l, from); i < r; i++) {
            if (covers(h, pts[i]) == want) {
                return i;
            }
        }
        return -1;
    }
    int mid = (l + r) / 2;
    int found = findNext(2 * node, l, mid, from, h, want);
    return found >= 0 ? found : findNext(2 * node + 1, mid, r, from, h, want);
}

// Last index in [from, to) that h misses, or -1.
int lastMiss(int node, int l, int r, int from, int to, const Plane &h) {
    if (r <= from || l >= to || coversAll(node, h)) {
        return -1;
    }
    if (r - l <= LEAF) {
        for (int i = min(r, to) - 1; i >= max(l, from); i--) {
            if (!covers(h, pts[i])) {
                return i;
            }
        }
        return -1;
    }
    int mid = (l + r) / 2;
    int found = lastMiss(2 * node + 1, mid, r, from, to, h);
    return found >= 0 ? found : lastMiss(2 * node, l, mid, from, to, h);
}

// Keep the Pareto front of the points under the two extreme normals.
void prunePoints() {
    auto bySlope = [](const Plane &g, const Plane &h) {
        return g.a * h.b < h.a * g.b;
    };
    Plane first = *min_element(planes.begin(), planes.end(), bySlope);
    Plane last = *max_element(planes.begin(), planes.end(), bySlope);
    sort(pts.begin(), pts.end(), [&](const Point &p, const Point &q) {
        i64 u = value(first, p);
        i64 v = value(first, q);
        return u != v ? u > v : value(last, p) > value(last, q);
    });
    vector<Point> kept;
    i64 reach = -4 * INF;
    for (const Point &p : pts) {
        if (value(last, p) > reach) {
            reach = value(last, p);
            kept.push_back(p);
        }
    }
    // The front comes out in strictly increasing x.
    pts = kept;
}

// Dense ranks of the boundary lines at x; rank 1 is the highest.
vector<int> ranksAt(i64 x) {
    int m = planes.size();
    vector<int> order(m), rank(m);
    vector<i64> num(m);
    for (int s = 0; s < m; s++) {
        order[s] = s;
        num[s] = planes[s].c - planes[s].a * x;
    }
    auto higher = [&](int s, int t) {
        return (i128)num[s] * planes[t].b > (i128)num[t] * planes[s].b;
    };
    sort(order.begin(), order.end(), higher);
    int current = 0;
    for (int k = 0; k < m; k++) {
        if (k == 0 || higher(order[k - 1], order[k])) {
            current++;
        }
        rank[order[k]] = current;
    }
    return rank;
}

// Drop a halfplane if one that costs no more is at least as high at both ends.
void prunePlanes() {
    int m = planes.size();
    sort(planes.begin(), planes.end(), [](const Plane &g, const Plane &h) {
        return g.w != h.w ? g.w < h.w : g.id < h.id;
    });
    vector<int> left = ranksAt(pts.front().x);
    vector<int> right = ranksAt(pts.back().x);
    vector<int> fenwick(m + 1, m + 1);
    vector<Plane> kept;
    for (int s = 0; s < m; s++) {
        int top = m + 1;
        for (int k = left[s]; k > 0; k -= k & -k) {
            top = min(top, fenwick[k]);
        }
        if (top <= right[s]) {
            continue;
        }
        for (int k = left[s]; k <= m; k += k & -k) {
            fenwick[k] = min(fenwick[k], right[s]);
        }
        kept.push_back(planes[s]);
    }
    planes = kept;
}

// Returns the optimum and fills chosen if it is below bound; otherwise returns bound.
i64 sweep(i64 bound, vector<int> &chosen) {
    int n = pts.size();
    int m = planes.size();
    vector<i64> best(n + 1, 0);
    vector<int> who(n + 1, -1), start(m, 0), parent(n + 1, 0);
    vector<vector<int>> waiting(n);
    // Keys are lower bounds on the cost, refreshed only when they reach the top.
    priority_queue<i64, vector<i64>, greater<i64>> heap;
    auto push = [&](int s) {
        i64 cost = planes[s].w + best[start[s]];
        heap.push(cost << ID_BITS | s);
    };
    auto park = [&](int s, int from) {
        int next = findNext(1, 0, n, from, planes[s], true);
        if (next >= 0) {
            start[s] = next;
            waiting[next].push_back(s);
        }
    };
    for (int s = 0; s < m; s++) {
        park(s, 0);
    }
    int woken = 0;
    int i = 0;
    while (i < n) {
        for (; woken <= i; woken++) {
            for (int s : waiting[woken]) {
                push(s);
            }
        }
        if (heap.empty()) {
            return bound;
        }
        i64 key = heap.top() >> ID_BITS;
        int s = heap.top() & ((1 << ID_BITS) - 1);
        heap.pop();
        if (key >= bound) {
            return bound;
        }
        const Plane &h = planes[s];
        if (!covers(h, pts[i])) {
            park(s, i + 1);
            continue;
        }
        int miss = lastMiss(1, 0, n, start[s], i, h);
        if (miss >= 0) {
            start[s] = miss + 1;
            push(s);
            continue;
        }
        int stop = findNext(1, 0, n, i + 1, h, false);
        if (stop < 0) {
            stop = n;
        }
        for (int k = i + 1; k <= stop; k++) {
            best[k] = key;
            who[k] = s;
            parent[k] = start[s];
        }
        park(s, stop + 1);
        i = stop;
    }
    chosen.clear();
    for (int k = n; k > 0; k = parent[k]) {
        chosen.push_back(planes[who[k]].id);
    }
    sort(chosen.begin(), chosen.end());
    chosen.erase(unique(chosen.begin(), chosen.end()), chosen.end());
    return best[n];
}

int main() {
    char word[32];
    int n, m;
    if (scanf("%s %d %d", word, &n, &m) != 3) {
        return 1;
    }
    pts.resize(n);
    planes.resize(m);
    for (Point &p : pts) {
        scanf("%lld %lld", &p.x, &p.y);
    }
    for (int s = 0; s < m; s++) {
        scanf("%lld %lld %lld %lld", &planes[s].a, &planes[s].b, &planes[s].c, &planes[s].w);
        planes[s].id = s;
    }
    if (n == 0) {
        printf("0\n0\n");
        return 0;
    }
    if (m == 0) {
        printf("infeasible\n");
        return 0;
    }
    prunePoints();
    n = pts.size();
    upperHull.resize(4 * (n / LEAF + 1));
    lowerHull.resize(upperHull.size());
    build(1, 0, n);
    i64 bound = INF;
    vector<int> chosen;
    for (const Plane &h : planes) {
        if (h.w < bound && coversAll(1, h)) {
            bound = h.w;
            chosen.assign(1, h.id);
        }
    }
    vector<Plane> useful;
    for (const Plane &h : planes) {
        if (h.w < bound && !coversNone(1, h)) {
            useful.push_back(h);
        }
    }
    planes = useful;
    prunePlanes();
    i64 answer = sweep(bound, chosen);
    if (answer >= INF) {
        printf("infeasible\n");
        return 0;
    }
    printf("%lld\n%d\n", answer, (int)chosen.size());
    for (int id : chosen) {
        printf("%d ", id);
    }
    printf("\n");
    return 0;
}
