// Exact solver for the least-weight hitting set of general halfplanes; model-written.
// A selection hits a halfplane if and only if its extreme point against the normal does, so with
// the halfplanes sorted by the angle of their normals, each selected point serves one circular run.
// The solver covers the circle by such runs with a dynamic programme.
#include <algorithm>
#include <cstdio>
#include <vector>

using i64 = long long;

const i64 INF = 1000000000000000000LL;

struct Point {
    int x;
    int y;
    int w;
    int id;
    // Bit j is set if the point is in halfplane j.
    int mask;
};

struct Plane {
    int a;
    int b;
    int c;
};

// The halfplanes from, ..., to - 1, all of which hold one point.
struct Run {
    int from;
    int to;
    int point;
};

// 0 for angles in [0, pi), 1 for angles in [pi, 2 pi).
static int side(const Plane& h) {
    if (h.b > 0 || (h.b == 0 && h.a > 0)) {
        return 0;
    }
    return 1;
}

static i64 cross(const Plane& g, const Plane& h) {
    return (i64)g.a * h.b - (i64)g.b * h.a;
}

static bool byAngle(const Plane& g, const Plane& h) {
    if (side(g) != side(h)) {
        return side(g) < side(h);
    }
    return cross(g, h) > 0;
}

static bool byWeight(const Point& p, const Point& q) {
    return p.w < q.w;
}

static int norm(const Plane& h) {
    return (h.a < 0 ? -h.a : h.a) + (h.b < 0 ? -h.b : h.b);
}

// Whether g is a proper subset of h, for normals of the same direction.
static bool tighter(const Plane& g, const Plane& h) {
    return (i64)g.c * norm(h) < (i64)h.c * norm(g);
}

static bool inside(const Point& p, const Plane& h) {
    i64 value = (i64)h.a * p.x + (i64)h.b * p.y;
    return value <= h.c;
}

static bool has(int mask, int j) {
    return ((mask>>j) & 1) != 0;
}

// Sorts by angle and keeps only the tightest halfplane of each direction.
static std::vector<Plane> arrange(std::vector<Plane> all) {
    std::sort(all.begin(), all.end(), byAngle);
    std::vector<Plane> kept;
    for (const Plane& h : all) {
        if (kept.empty() || side(kept.back()) != side(h) || cross(kept.back(), h) != 0) {
            kept.push_back(h);
        } else if (tighter(h, kept.back())) {
            kept.back() = h;
        }
    }
    return kept;
}

// Sorts by weight and drops each point whose halfplanes all hold one point that is no heavier.
static std::vector<Point> undominated(std::vector<Point> all) {
    std::sort(all.begin(), all.end(), byWeight);
    std::vector<Point> kept;
    for (const Point& p : all) {
        bool useful = p.mask != 0;
        for (const Point& q : kept) {
            if ((p.mask & q.mask) == p.mask) {
                useful = false;
                break;
            }
        }
        if (useful) {
            kept.push_back(p);
        }
    }
    return kept;
}

int main() {
    int n = 0;
    int m = 0;
    if (std::scanf("%*s %d %d", &n, &m) != 2) {
        return 1;
    }
    std::vector<Point> points(n);
    for (int i = 0; i < n; i++) {
        if (std::scanf("%d %d %d", &points[i].x, &points[i].y, &points[i].w) != 3) {
            return 1;
        }
        points[i].id = i;
    }
    std::vector<Plane> planes(m);
    for (Plane& h : planes) {
        if (std::scanf("%d %d %d", &h.a, &h.b, &h.c) != 3) {
            return 1;
        }
    }
    if (m == 0) {
        std::printf("0\n0\n");
        return 0;
    }
    planes = arrange(planes);
    m = (int)planes.size();

    // Cut the circle at the halfplane with the fewest points, which becomes number 0.
    int pivot = 0;
    int fewest = n + 1;
    for (int j = 0; j < m; j++) {
        int count = 0;
        for (Point& p : points) {
            if (inside(p, planes[j])) {
                p.mask |= 1<<j;
                count++;
            }
        }
        if (count < fewest) {
            fewest = count;
            pivot = j;
        }
    }
    if (fewest == 0) {
        std::printf("infeasible\n");
        return 0;
    }
    int full = (1<<m) - 1;
    for (Point& p : points) {
        int low = p.mask & ((1<<pivot) - 1);
        p.mask = (p.mask>>pivot) | (low<<(m - pivot));
    }
    points = undominated(points);
    n = (int)points.size();

    // The maximal runs within 1, ..., m - 1, listed under each halfplane that they hold.
    i64 best = INF;
    std::vector<int> chosen;
    std::vector<std::vector<Run>> through(m);
    for (int i = 0; i < n; i++) {
        int mask = points[i].mask;
        if (mask == full) {
            // This point is enough, and all later ones are at least as heavy.
            best = points[i].w;
            chosen.push_back(points[i].id);
            n = i;
            break;
        }
        int from = 1;
        while (from < m) {
            int to = from;
            while (to < m && has(mask, to)) {
                to++;
            }
            for (int j = from; j < to; j++) {
                through[j].push_back({from, to, i});
            }
            from = to + 1;
        }
    }

    // Try each point for halfplane 0. Its run leaves lo, ..., hi - 1 to the others.
    std::vector<i64> cost(m + 1);
    std::vector<Run> last(m + 1);
    for (int s = 0; s < n; s++) {
        const Point& first = points[s];
        if (first.w >= best) {
            break;
        }
        if (!has(first.mask, 0)) {
            continue;
        }
        int lo = 1;
        while (has(first.mask, lo)) {
            lo++;
        }
        int hi = m;
        while (has(first.mask, hi - 1)) {
            hi--;
        }
        // cost[j] is the least weight that serves everything outside j, ..., hi - 1.
        cost[lo] = first.w;
        int j = lo;
        while (j < hi && cost[j] < best) {
            i64 least = INF;
            for (const Run& run : through[j]) {
                int w = points[run.point].w;
                if (cost[lo] + w >= least) {
                    break;
                }
                int start = run.from < lo ? lo : run.from;
                i64 total = cost[start] + w;
                if (total < least) {
                    least = total;
                    last[j + 1] = {start, j + 1, run.point};
                }
            }
            j++;
            cost[j] = least;
        }
        if (cost[j] < best) {
            best = cost[j];
            chosen.clear();
            chosen.push_back(first.id);
            while (j > lo) {
                chosen.push_back(points[last[j].point].id);
                j = last[j].from;
            }
        }
    }

    // A point of weight 0 may have been taken for several runs.
    std::sort(chosen.begin(), chosen.end());
    chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
    std::printf("%lld\n%d", best, (int)chosen.size());
    for (int id : chosen) {
        std::printf(" %d", id);
    }
    std::printf("\n");
    return 0;
}
