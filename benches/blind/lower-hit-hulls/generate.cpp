// Prints one input of the lower-halfplane hitting problem for a seed. Model-written.
// Only integer arithmetic is used, and random draws are sequenced, so the output is portable.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

using namespace std;
using i64 = long long;

const i64 LIMIT = 1000000000;

struct Point {
    i64 x, y, w;
};
struct Halfplane {
    i64 a, b, c;
};

unsigned long long state;
vector<Point> points;
vector<Halfplane> planes;

i64 draw(i64 low, i64 high) {
    unsigned long long z = state += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    z ^= z >> 31;
    return low + (i64)(z % (unsigned long long)(high - low + 1));
}
bool oneIn(i64 k) { return draw(1, k) == 1; }
i64 pick(const vector<i64>& values) { return values[draw(0, (i64)values.size() - 1)]; }
i64 clip(i64 v) { return max(-LIMIT, min(LIMIT, v)); }
template <class T> void mix(vector<T>& items) {
    for (int i = (int)items.size() - 1; i > 0; i--) {
        swap(items[i], items[draw(0, i)]);
    }
}
i64 value(const Halfplane& h, const Point& p) { return h.a * p.x + h.b * p.y; }

// A halfplane with the given normal, turned downwards, through one of the depth + 1 lowest points.
Halfplane cut(i64 a, i64 b, int depth) {
    if (b < 0) {
        a = -a;
        b = -b;
    }
    Halfplane h = {clip(a), max(1LL, clip(b)), 0};
    if (points.empty()) {
        h.c = draw(-2, 2);
        return h;
    }
    vector<i64> values;
    for (const Point& p : points) {
        values.push_back(value(h, p));
    }
    int rank = (int)draw(0, min(depth, (int)values.size() - 1));
    nth_element(values.begin(), values.begin() + rank, values.end());
    i64 least = *min_element(values.begin(), values.end());
    h.c = values[rank];
    if (h.c > least && oneIn(3)) {
        h.c--;
    }
    h.c = clip(h.c);
    return h;
}

// A small grid: repeats, shared x, collinear points and parallel boundaries.
void grid(int n, int m, int depth) {
    i64 width = pick({0, 1, 2, 3, 5, 10, 40, 1000});
    i64 height = pick({0, 1, 2, 3, 5, 10, 40, 1000});
    i64 reach = pick({1, 2, 5, 30, 1000});
    for (int i = 0; i < n; i++) {
        points.push_back({draw(-width, width), draw(-height, height), 0});
    }
    for (int i = 0; i < m; i++) {
        i64 a = draw(-reach, reach);
        planes.push_back(cut(a, draw(1, reach), depth));
    }
}

// Points near a parabola, cut near its tangents: long lower hulls and large selections.
// Turned over, it has long upper hulls, and the halfplanes miss only a few points.
void parabola(int n, int m, int depth, bool over, bool exact) {
    i64 noise = exact ? 0 : pick({0, 0, 1, 3, 20, n});
    bool spread = exact || oneIn(2);
    i64 half = n / 2 + 1;
    for (int i = 0; i < n; i++) {
        i64 x = spread ? i - n / 2 : draw(-half, half);
        i64 y = x * x + draw(0, noise);
        points.push_back({x, over ? -y : y, 0});
    }
    for (int i = 0; i < m; i++) {
        i64 b = exact ? 1 : draw(1, 3);
        i64 a = exact ? 2 * (i - n / 2) : draw(-2 * half * b, 2 * half * b);
        if (over) {
            Halfplane h = {a, b, 0};
            i64 radius = draw(0, depth);
            h.c = a * a / (4 * b) - b * radius * radius - draw(0, 1);
            planes.push_back(h);
        } else {
            planes.push_back(cut(exact ? -a : a, b, depth));
        }
    }
}

// A lattice with a long, nearly parallel basis: products near 1e18 that differ by a few units.
void skewed(int n, int m, int depth) {
    i64 half = pick({2, 3, 4, 6, 10});
    bool curved = !oneIn(3);
    i64 bound = LIMIT / (curved ? half * half + half + 2 : 2 * half);
    i64 ux = 1, uy = 0, vx = 0, vy = 1;
    while (true) {
        i64 k = draw(1, 2);
        i64 x = ux + k * vx, y = uy + k * vy;
        if (max(x, y) > bound) {
            break;
        }
        ux = vx;
        uy = vy;
        vx = x;
        vy = y;
    }
    if (oneIn(2)) {
        ux = -ux;
        vx = -vx;
    }
    i64 side = pick({-1, 1});
    for (int i = 0; i < n; i++) {
        i64 s = draw(-half, half);
        i64 t = curved ? side * (s * s + draw(0, 2)) : draw(-half, half);
        points.push_back({s * ux + t * vx, s * uy + t * vy, 0});
    }
    for (int i = 0; i < m; i++) {
        i64 s = curved ? 1 : draw(-half, half);
        i64 t = curved ? draw(-2 * half, 2 * half) : draw(-half, half);
        planes.push_back(cut(-(s * uy + t * vy), s * ux + t * vx, depth));
    }
}

i64 extreme() {
    i64 base = pick({-LIMIT, -LIMIT, 0, LIMIT, LIMIT, LIMIT / 2, -LIMIT / 2});
    return oneIn(4) ? draw(-LIMIT, LIMIT) : clip(base + draw(-2, 2));
}

// Values at the ends of their range.
void corners(int n, int m, int depth) {
    bool smallNormals = oneIn(2);
    for (int i = 0; i < n; i++) {
        points.push_back({extreme(), extreme(), 0});
    }
    for (int i = 0; i < m; i++) {
        i64 a = smallNormals ? draw(-2, 2) : extreme();
        i64 b = smallNormals ? draw(1, 2) : extreme();
        planes.push_back(cut(a, b, depth));
    }
}

// Stretches the axes and the coefficients as far as the limits allow; incidences stay the same.
void stretch() {
    i64 maxX = 1, maxY = 1, maxA = 1, maxB = 1;
    for (const Point& p : points) {
        maxX = max(maxX, llabs(p.x));
        maxY = max(maxY, llabs(p.y));
    }
    i64 maxC = 1;
    for (const Halfplane& h : planes) {
        maxA = max(maxA, llabs(h.a));
        maxB = max(maxB, h.b);
        maxC = max(maxC, llabs(h.c));
    }
    i64 kind = draw(0, 3);
    i64 sx = 1, sy = 1;
    if (kind == 0) {
        sx = LIMIT / max({maxX, maxB, maxC});
    } else if (kind == 1) {
        sy = LIMIT / max({maxY, maxA, maxC});
    }
    i64 both = kind == 2 ? LIMIT / max({maxX, maxY, maxC}) : 1;
    for (Point& p : points) {
        p.x *= sx * both;
        p.y *= sy * both;
    }
    for (Halfplane& h : planes) {
        h = {h.a * sy, h.b * sx, h.c * sx * sy * both};
        i64 k = draw(1, LIMIT / max({llabs(h.a), h.b, llabs(h.c)}));
        h = {h.a * k, h.b * k, h.c * k};
    }
}

void weigh(i64 kind) {
    for (Point& p : points) {
        switch (kind) {
        case 0: p.w = LIMIT - draw(0, 3); break;
        case 1: p.w = draw(0, LIMIT); break;
        case 2: p.w = draw(0, 1); break;
        case 3: p.w = draw(0, 3); break;
        case 4: p.w = 1; break;
        case 5: p.w = pick({0, 1, LIMIT - 1, LIMIT}); break;
        case 6: p.w = 1LL << draw(0, 29); break;
        case 7: p.w = draw(10, 20); break;
        case 8: p.w = draw(1, 100); break;
        default: {
            // Points in many halfplanes cost more, so that many selections compete.
            i64 count = 0;
            for (const Halfplane& h : planes) {
                count += value(h, p) <= h.c;
            }
            p.w = count * (kind == 9 ? 4 : LIMIT / ((i64)planes.size() + 1)) + draw(0, 5);
        }
        }
    }
}

int main(int argc, char** argv) {
    int seed = argc > 1 ? atoi(argv[1]) : 1;
    state = (unsigned long long)seed * 0x2545f4914f6cdd1dULL;
    i64 size = pick({4, 8, 8, 12, 12, 16, 24, 40, 70});
    if (seed % 20 == 0) {
        size = 400;
    }
    int n = (int)draw(size / 4, size);
    int m = (int)draw(size / 4, size);
    bool large = seed % 100 == 50;
    if (large) {
        n = (int)pick({3000, 3000, 3000, 2999, 2049, 2048, 1025});
        m = (int)pick({3000, 3000, 2999, 1500, 100});
    }
    // Every point of a full parabola is needed: the longest hull, selection and sum.
    bool full = seed % 1000 == 50;
    if (full) {
        n = m = 3000;
    }
    if (seed <= 18) {
        n = seed % 3;
        m = seed / 3 % 3;
    }
    int depth = full ? 0 : (int)pick({0, 1, 2, 3, 3, 5, n / 4, n / 2, n});
    i64 family = full ? 2 : large ? seed / 100 % 10 : draw(0, 9);
    if (family <= 1) {
        grid(n, m, depth);
    } else if (family <= 5) {
        parabola(n, m, depth, family == 5, full);
    } else if (family <= 8) {
        skewed(n, m, depth);
    } else {
        corners(n, m, depth);
    }
    // Halfplanes without a point are mostly replaced; a few inputs get exactly one that just misses.
    if (n > 0 && m > 0) {
        bool repair = !oneIn(30);
        int spoiled = !full && oneIn(25) ? (int)draw(0, m - 1) : -1;
        for (int i = 0; i < m; i++) {
            i64 least = value(planes[i], points[0]);
            for (const Point& p : points) {
                least = min(least, value(planes[i], p));
            }
            if (i == spoiled) {
                planes[i].c = clip(least - 1);
            } else if (repair && least > planes[i].c) {
                planes[i] = cut(0, 1, n);
            }
        }
    }
    if (oneIn(3)) {
        stretch();
    }
    weigh(full ? 0 : draw(0, 11));
    if (!oneIn(8)) {
        mix(points);
        mix(planes);
    }
    printf("halfplanes-hit %d %d\n", n, m);
    for (const Point& p : points) {
        printf("%lld %lld %lld\n", p.x, p.y, p.w);
    }
    for (const Halfplane& h : planes) {
        printf("%lld %lld %lld\n", h.a, h.b, h.c);
    }
    return 0;
}
