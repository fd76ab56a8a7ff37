// Exact collinear disk cover: dominance pruning, hull bounds and a lazy k-d tree over the disks. Model-written.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>
using namespace std;
using i64 = long long;
using i128 = __int128;
using Entry = pair<i64, int>;

const i64 INF = 1LL << 60;
const int LEAF = 4;

struct Point {
    i64 x, y;
};

struct Disk {
    i64 c, r, w, lo, hi;
    int id;
};

i64 dist2(const Point& p, i64 c) {
    return (p.x - c) * (p.x - c) + p.y * p.y;
}

bool covers(const Disk& d, const Point& p) {
    return dist2(p, d.c) <= d.r * d.r;
}

// Is p in the closed disk whose diameter is [lo, hi]? Empty when lo > hi.
bool inSpan(i64 lo, i64 hi, const Point& p) {
    if (p.x < lo || p.x > hi) {
        return false;
    }
    return (p.x - lo) * (hi - p.x) >= p.y * p.y;
}

// Upper hull of points given by increasing x, with extreme-point queries.
struct Hull {
    vector<Point> h;

    static bool sags(const Point& a, const Point& b, const Point& c) {
        return (i128)(b.x - a.x) * (c.y - a.y) >= (i128)(c.x - a.x) * (b.y - a.y);
    }

    void add(const Point& p) {
        if (!h.empty() && h.back().x == p.x) {
            if (h.back().y >= p.y) {
                return;
            }
            h.pop_back();
        }
        while (h.size() >= 2 && sags(h[h.size() - 2], h.back(), p)) {
            h.pop_back();
        }
        h.push_back(p);
    }

    // The largest y + k * x.
    i64 top(i64 k) const {
        int a = 0;
        int b = (int)h.size() - 1;
        while (a < b) {
            int mid = (a + b) / 2;
            if (h[mid].y + k * h[mid].x < h[mid + 1].y + k * h[mid + 1].x) {
                a = mid + 1;
            } else {
                b = mid;
            }
        }
        return h[a].y + k * h[a].x;
    }
};

// Drops each disk that lies inside one that is no dearer. The rest come out by increasing centre.
vector<Disk> pruneDisks(vector<Disk> ds) {
    sort(ds.begin(), ds.end(), [](const Disk& a, const Disk& b) {
        if (a.lo != b.lo) {
            return a.lo < b.lo;
        }
        return a.hi != b.hi ? a.hi > b.hi : a.w < b.w;
    });
    vector<i64> ends;
    for (const Disk& d : ds) {
        ends.push_back(-d.hi);
    }
    sort(ends.begin(), ends.end());
    int size = (int)ends.size();
    vector<i64> fenwick(size + 1, INF);
    vector<Disk> kept;
    for (const Disk& d : ds) {
        int pos = (int)(lower_bound(ends.begin(), ends.end(), -d.hi) - ends.begin()) + 1;
        i64 cheapest = INF;
        for (int i = pos; i > 0; i -= i & -i) {
            cheapest = min(cheapest, fenwick[i]);
        }
        if (cheapest <= d.w) {
            continue;
        }
        kept.push_back(d);
        for (int i = pos; i <= size; i += i & -i) {
            fenwick[i] = min(fenwick[i], d.w);
        }
    }
    sort(kept.begin(), kept.end(), [](const Disk& a, const Disk& b) {
        return a.c < b.c;
    });
    return kept;
}

// Drops each point that is no farther than some other point from every centre in [first, last].
vector<Point> prunePoints(vector<Point> ps, i64 first, i64 last) {
    sort(ps.begin(), ps.end(), [](const Point& a, const Point& b) {
        return a.x != b.x ? a.x < b.x : a.y > b.y;
    });
    vector<Point> kept;
    for (const Point& p : ps) {
        if (!kept.empty() && dist2(kept.back(), first) >= dist2(p, first)) {
            continue;
        }
        while (!kept.empty() && dist2(kept.back(), last) <= dist2(p, last)) {
            kept.pop_back();
        }
        kept.push_back(p);
    }
    return kept;
}

// Disk s costs w[s] + delta[from[s]], where from[s] is the first point of its current run.
struct Tree {
    struct Node {
        i64 loMin, loMax, hiMin, hiMax;
        Entry light, best;
        int tag;
    };
    vector<Disk> ds;
    vector<Node> t;
    vector<int> from;
    vector<i64> delta;
    Entry found;
    int foundFrom = 0;

    Tree(const vector<Disk>& disks, int n) : ds(disks) {
        t.resize(4 * (ds.size() / LEAF + 1));
        from.assign(ds.size(), 0);
        delta.assign(n + 1, 0);
        build(1, 0, (int)ds.size());
    }

    void build(int v, int a, int b) {
        Node box = {INF, -INF, INF, -INF, {INF, -1}, {INF, -1}, -1};
        for (int i = a; i < b; i++) {
            box.loMin = min(box.loMin, ds[i].lo);
            box.loMax = max(box.loMax, ds[i].lo);
            box.hiMin = min(box.hiMin, ds[i].hi);
            box.hiMax = max(box.hiMax, ds[i].hi);
        }
        if (b - a <= LEAF) {
            for (int i = a; i < b; i++) {
                box.light = min(box.light, Entry(ds[i].w, i));
            }
        } else {
            int mid = (a + b) / 2;
            bool byLo = box.loMax - box.loMin >= box.hiMax - box.hiMin;
            nth_element(ds.begin() + a, ds.begin() + mid, ds.begin() + b, [&](const Disk& p, const Disk& q) {
                return byLo ? p.lo < q.lo : p.hi < q.hi;
            });
            build(2 * v, a, mid);
            build(2 * v + 1, mid, b);
            box.light = min(t[2 * v].light, t[2 * v + 1].light);
        }
        box.best = box.light;
        t.at(v) = box;
    }

    void restart(int v, int step) {
        t[v].tag = step;
        t[v].best = Entry(t[v].light.first + delta[step], t[v].light.second);
    }

    void push(int v, int a, int b) {
        if (t[v].tag < 0) {
            return;
        }
        if (b - a <= LEAF) {
            fill(from.begin() + a, from.begin() + b, t[v].tag);
        } else {
            restart(2 * v, t[v].tag);
            restart(2 * v + 1, t[v].tag);
        }
        t[v].tag = -1;
    }

    // The start of the current run of disk s, which lies under v. The highest tag is the newest.
    int runStart(int v, int a, int b, int s) const {
        if (t[v].tag >= 0) {
            return t[v].tag;
        }
        if (b - a <= LEAF) {
            return from[s];
        }
        int mid = (a + b) / 2;
        return s < mid ? runStart(2 * v, a, mid, s) : runStart(2 * v + 1, mid, b, s);
    }

    void query(int v, int a, int b, const Point& p) {
        if (t[v].best.first >= found.first || !inSpan(t[v].loMin, t[v].hiMax, p)) {
            return;
        }
        if (covers(ds[t[v].best.second], p)) {
            found = t[v].best;
            foundFrom = runStart(v, a, b, found.second);
            return;
        }
        push(v, a, b);
        if (b - a <= LEAF) {
            for (int i = a; i < b; i++) {
                i64 cost = ds[i].w + delta[from[i]];
                if (cost < found.first && covers(ds[i], p)) {
                    found = Entry(cost, i);
                    foundFrom = from[i];
                }
            }
            return;
        }
        int mid = (a + b) / 2;
        query(2 * v, a, mid, p);
        query(2 * v + 1, mid, b, p);
    }

    // Every disk that misses p starts a new run at point number step.
    void update(int v, int a, int b, const Point& p, int step) {
        if (inSpan(t[v].loMax, t[v].hiMin, p)) {
            return;
        }
        if (!inSpan(t[v].loMin, t[v].hiMax, p)) {
            restart(v, step);
            return;
        }
        push(v, a, b);
        if (b - a <= LEAF) {
            t[v].best = Entry(INF, -1);
            for (int i = a; i < b; i++) {
                if (!covers(ds[i], p)) {
                    from[i] = step;
                }
                t[v].best = min(t[v].best, Entry(ds[i].w + delta[from[i]], i));
            }
            return;
        }
        int mid = (a + b) / 2;
        update(2 * v, a, mid, p, step);
        update(2 * v + 1, mid, b, p, step);
        t[v].best = min(t[2 * v].best, t[2 * v + 1].best);
    }
};

int report(i64 weight, vector<int> ids) {
    sort(ids.begin(), ids.end());
    ids.erase(unique(ids.begin(), ids.end()), ids.end());
    printf("%lld\n%d\n", weight, (int)ids.size());
    for (int id : ids) {
        printf("%d ", id);
    }
    printf("\n");
    return 0;
}

int infeasible() {
    printf("infeasible\n");
    return 0;
}

int main() {
    char name[32];
    int n = 0;
    int m = 0;
    scanf("%s %d %d", name, &n, &m);
    vector<Point> ps(n);
    for (Point& p : ps) {
        scanf("%lld %lld", &p.x, &p.y);
        p.y = llabs(p.y);
    }
    vector<Disk> ds(m);
    for (int i = 0; i < m; i++) {
        i64 y = 0;
        scanf("%lld %lld %lld %lld", &ds[i].c, &y, &ds[i].r, &ds[i].w);
        ds[i].lo = ds[i].c - ds[i].r;
        ds[i].hi = ds[i].c + ds[i].r;
        ds[i].id = i;
    }
    if (n == 0) {
        return report(0, {});
    }
    if (m == 0) {
        return infeasible();
    }
    ds = pruneDisks(ds);
    ps = prunePoints(ps, ds.front().c, ds.back().c);
    n = (int)ps.size();

    // Lifted to the paraboloid, the union of the disks is the region under an envelope of lines.
    Hull envelope;
    for (const Disk& d : ds) {
        envelope.add({d.c, d.r * d.r - d.c * d.c});
    }
    Hull lifted;
    for (const Point& p : ps) {
        if (envelope.top(2 * p.x) < dist2(p, 0)) {
            return infeasible();
        }
        lifted.add({p.x, dist2(p, 0)});
    }

    // The cheapest disk that covers everything bounds the answer.
    Entry single(INF, -1);
    for (const Disk& d : ds) {
        if (lifted.top(-2 * d.c) + d.c * d.c <= d.r * d.r) {
            single = min(single, Entry(d.w, d.id));
        }
    }
    vector<Disk> useful;
    for (const Disk& d : ds) {
        if (d.w < single.first && d.hi >= ps.front().x && d.lo <= ps.back().x) {
            useful.push_back(d);
        }
    }
    if (useful.empty()) {
        return report(single.first, {single.second});
    }

    m = (int)useful.size();
    Tree tree(useful, n);
    vector<int> pick(n);
    vector<int> start(n);
    for (int i = 0; i < n; i++) {
        tree.found = Entry(single.first, -1);
        tree.query(1, 0, m, ps[i]);
        if (tree.found.second < 0) {
            return report(single.first, {single.second});
        }
        tree.delta[i + 1] = tree.found.first;
        pick[i] = tree.ds[tree.found.second].id;
        start[i] = tree.foundFrom;
        tree.update(1, 0, m, ps[i], i + 1);
    }
    vector<int> chosen;
    for (int i = n - 1; i >= 0; i = start[i] - 1) {
        chosen.push_back(pick[i]);
    }
    return report(tree.delta[n], chosen);
}
