// Exact disks-hit solver: dominance pruning, independent groups, and a lazy k-d tree sweep. Model-written.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>

using i64 = long long;
using i128 = __int128;

const i64 INF = 4000000000000000000LL;
const int LEAF = 4;

struct Point {
    i64 x, y, w;
    int id;
    int since; // the point costs w + opt[since]
};

struct Disk {
    i64 x, y;
    i64 h2; // squared half length of the chord on the axis
    i64 lo, hi; // integer abscissae on that chord
};

struct Choice {
    i64 cost;
    int point, since;
};

struct Node {
    i64 x0, x1, y0, y1;
    int begin, end, left, right;
    int lightest;
    int tag; // pending value of since, or -1
    Choice best;
};

const Choice NONE = {INF, -1, 0};
i64 R;
std::vector<Point> pts;
std::vector<Disk> disks;
std::vector<Node> tree;
std::vector<i64> opt;
std::vector<int> answer;

i64 floorSqrt(i64 v) {
    i64 r = (i64)std::sqrt((double)v);
    while (r * r > v) {
        r--;
    }
    while ((r + 1) * (r + 1) <= v) {
        r++;
    }
    return r;
}

bool covers(const Disk &d, const Point &p) {
    i64 dx = p.x - d.x;
    i64 dy = p.y - d.y;
    return dx * dx + dy * dy <= R * R;
}

// Above the axis, a contains b exactly when the chord of a contains the chord of b.
bool contains(const Disk &a, const Disk &b) {
    i64 gap = (a.x - b.x) * (a.x - b.x);
    i64 slack = a.h2 - b.h2 - gap;
    return slack >= 0 && (i128)slack * slack >= (i128)4 * gap * b.h2;
}

// Keeps only minimal disks; afterwards both ends of the chords increase.
void pruneDisks() {
    std::sort(disks.begin(), disks.end(), [](const Disk &a, const Disk &b) {
        return a.x < b.x;
    });
    std::vector<Disk> kept;
    for (const Disk &d : disks) {
        if (!kept.empty() && contains(d, kept.back())) {
            continue;
        }
        while (!kept.empty() && contains(kept.back(), d)) {
            kept.pop_back();
        }
        kept.push_back(d);
    }
    disks.swap(kept);
}

// In one column a point is useful only if it is lighter than all those below it.
void prunePoints() {
    std::sort(pts.begin(), pts.end(), [](const Point &a, const Point &b) {
        if (a.x != b.x) {
            return a.x < b.x;
        }
        return a.y != b.y ? a.y < b.y : a.w < b.w;
    });
    i64 top = 0;
    for (const Disk &d : disks) {
        top = std::max(top, d.y + R);
    }
    std::vector<Point> kept;
    i64 column = -INF;
    i64 lightest = INF;
    for (const Point &p : pts) {
        if (p.x != column) {
            column = p.x;
            lightest = INF;
        }
        if (p.y <= top && p.w < lightest) {
            lightest = p.w;
            kept.push_back(p);
        }
    }
    pts.swap(kept);
}

bool boxOutside(const Node &t, const Disk &d) {
    i64 dx = std::max(0LL, std::max(t.x0 - d.x, d.x - t.x1));
    i64 dy = t.y0 - d.y;
    return dx * dx + dy * dy > R * R;
}

bool boxInside(const Node &t, const Disk &d) {
    i64 dx = std::max(d.x - t.x0, t.x1 - d.x);
    i64 dy = t.y1 - d.y;
    return dx * dx + dy * dy <= R * R;
}

Choice offer(int i) {
    return {pts[i].w + opt[pts[i].since], i, pts[i].since};
}

void improve(Choice &best, const Choice &c) {
    if (c.cost < best.cost) {
        best = c;
    }
}

void assign(Node &t, int since) {
    t.tag = since;
    t.best = {pts[t.lightest].w + opt[since], t.lightest, since};
}

void push(Node &t) {
    if (t.tag < 0) {
        return;
    }
    if (t.left < 0) {
        for (int i = t.begin; i < t.end; i++) {
            pts[i].since = t.tag;
        }
    } else {
        assign(tree[t.left], t.tag);
        assign(tree[t.right], t.tag);
    }
    t.tag = -1;
}

void pull(Node &t) {
    t.best = NONE;
    if (t.left < 0) {
        for (int i = t.begin; i < t.end; i++) {
            improve(t.best, offer(i));
        }
    } else {
        improve(t.best, tree[t.left].best);
        improve(t.best, tree[t.right].best);
    }
}

int build(int begin, int end) {
    Node t = {INF, -INF, INF, -INF, begin, end, -1, -1, begin, -1, NONE};
    for (int i = begin; i < end; i++) {
        t.x0 = std::min(t.x0, pts[i].x);
        t.x1 = std::max(t.x1, pts[i].x);
        t.y0 = std::min(t.y0, pts[i].y);
        t.y1 = std::max(t.y1, pts[i].y);
    }
    if (end - begin > LEAF) {
        bool wide = t.x1 - t.x0 >= t.y1 - t.y0;
        int mid = (begin + end) / 2;
        std::nth_element(pts.begin() + begin, pts.begin() + mid, pts.begin() + end, [wide](const Point &a, const Point &b) {
            return wide ? a.x < b.x : a.y < b.y;
        });
        t.left = build(begin, mid);
        t.right = build(mid, end);
    }
    pull(t);
    t.lightest = t.best.point;
    tree.push_back(t);
    return (int)tree.size() - 1;
}

// Cheapest point of the disk; the search stops once the lower bound is met.
void query(int v, const Disk &d, i64 bound, Choice &best) {
    Node &t = tree[v];
    if (best.cost <= bound || t.best.cost >= best.cost || boxOutside(t, d)) {
        return;
    }
    if (covers(d, pts[t.best.point])) {
        best = t.best;
        return;
    }
    push(t);
    if (t.left < 0) {
        for (int i = t.begin; i < t.end; i++) {
            if (covers(d, pts[i])) {
                improve(best, offer(i));
            }
        }
        return;
    }
    bool leftFirst = tree[t.left].best.cost <= tree[t.right].best.cost;
    query(leftFirst ? t.left : t.right, d, bound, best);
    query(leftFirst ? t.right : t.left, d, bound, best);
}

// Every point outside the disk starts again from opt[since].
void restart(int v, const Disk &d, int since) {
    Node &t = tree[v];
    if (boxInside(t, d)) {
        return;
    }
    if (boxOutside(t, d)) {
        assign(t, since);
        return;
    }
    push(t);
    if (t.left < 0) {
        for (int i = t.begin; i < t.end; i++) {
            if (!covers(d, pts[i])) {
                pts[i].since = since;
            }
        }
    } else {
        restart(t.left, d, since);
        restart(t.right, d, since);
    }
    pull(t);
}

// Solves disks [first, last) with points [begin, end); returns -1 if that is impossible.
i64 solveGroup(int first, int last, int begin, int end) {
    if (begin == end) {
        return -1;
    }
    int count = last - first;
    opt.assign(count + 1, 0);
    std::vector<Choice> pick(count + 1, NONE);
    tree.clear();
    int root = build(begin, end);
    for (int k = 1; k <= count; k++) {
        const Disk &d = disks[first + k - 1];
        Choice best = NONE;
        if (k > 1 && covers(d, pts[pick[k - 1].point])) {
            // The optimum never decreases, so the previous choice is still the best.
            best = pick[k - 1];
        } else {
            query(root, d, opt[k - 1], best);
        }
        if (best.point < 0) {
            return -1;
        }
        pick[k] = best;
        opt[k] = best.cost;
        if (k < count) {
            restart(root, d, k);
        }
    }
    for (int k = count; k > 0; k = pick[k].since) {
        answer.push_back(pts[pick[k].point].id);
    }
    return opt[count];
}

// Disks whose chords share no integer abscissa share no point, so the groups are independent.
i64 solve() {
    for (Disk &d : disks) {
        if (-d.y > R) {
            return -1;
        }
        d.h2 = R * R - d.y * d.y;
        i64 half = floorSqrt(d.h2);
        d.lo = d.x - half;
        d.hi = d.x + half;
    }
    pruneDisks();
    prunePoints();
    int n = (int)pts.size();
    int m = (int)disks.size();
    i64 total = 0;
    int first = 0;
    int next = 0;
    while (first < m) {
        int last = first + 1;
        while (last < m && disks[last].lo <= disks[last - 1].hi) {
            last++;
        }
        while (next < n && pts[next].x < disks[first].lo) {
            next++;
        }
        int begin = next;
        while (next < n && pts[next].x <= disks[last - 1].hi) {
            next++;
        }
        i64 part = solveGroup(first, last, begin, next);
        if (part < 0) {
            return -1;
        }
        total += part;
        first = last;
    }
    return total;
}

int main() {
    char name[32];
    int n = 0;
    int m = 0;
    if (scanf("%s %d %d %lld", name, &n, &m, &R) != 4) {
        return 1;
    }
    pts.resize(n);
    disks.resize(m);
    for (int i = 0; i < n; i++) {
        if (scanf("%lld %lld %lld", &pts[i].x, &pts[i].y, &pts[i].w) != 3) {
            return 1;
        }
        pts[i].id = i;
    }
    for (Disk &d : disks) {
        if (scanf("%lld %lld", &d.x, &d.y) != 2) {
            return 1;
        }
    }
    i64 total = solve();
    if (total < 0) {
        printf("infeasible\n");
        return 0;
    }
    // A point of weight zero can serve two separate runs of disks.
    std::sort(answer.begin(), answer.end());
    answer.erase(std::unique(answer.begin(), answer.end()), answer.end());
    printf("%lld\n%d\n", total, (int)answer.size());
    for (int id : answer) {
        printf("%d\n", id);
    }
    return 0;
}
