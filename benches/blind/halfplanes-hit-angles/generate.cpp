// Seeded generator of inputs for the hitting set of general halfplanes; model-written.
// Usage: ./generate SEED
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

using i64 = long long;
using Row = std::array<i64, 3>;

const i64 LIMIT = 1000000000;
const double PI = 3.14159265358979323846;
static unsigned long long state;
static std::vector<Row> points;
static std::vector<Row> planes;

static i64 rnd(i64 lo, i64 hi) {
    state += 0x9e3779b97f4a7c15ULL;
    unsigned long long z = state;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    z ^= z >> 31;
    return lo + (i64)(z % (unsigned long long)(hi - lo + 1));
}

static bool chance(int percent) { return rnd(0, 99) < percent; }
static i64 pick(const std::vector<i64>& v) { return v[rnd(0, (i64)v.size() - 1)]; }
static i64 sign() { return chance(50) ? 1 : -1; }
static i64 clip(i64 v) { return std::max(-LIMIT, std::min(LIMIT, v)); }
static double angle() { return rnd(0, 999999) * 2e-6 * PI; }
static void point(i64 x, i64 y) { points.push_back({clip(x), clip(y), 0}); }
static Row anyPoint() { return points.empty() ? Row{0, 0, 0} : points[rnd(0, (i64)points.size() - 1)]; }

static void plane(i64 a, i64 b, i64 c) {
    if (a == 0 && b == 0) {
        (chance(50) ? a : b) = sign();
    }
    planes.push_back({clip(a), clip(b), clip(c)});
}

// A halfplane with the given normal that just holds, or just misses, the k + 1 most extreme points.
static void cap(i64 a, i64 b, int k) {
    a = clip(a);
    b = clip(b);
    if (a == 0 && b == 0) {
        (chance(50) ? a : b) = sign();
    }
    std::vector<i64> v;
    for (const Row& p : points) {
        v.push_back(a * p[0] + b * p[1]);
    }
    if (v.empty()) {
        plane(a, b, rnd(-2, 2));
        return;
    }
    std::sort(v.begin(), v.end());
    i64 c = v[std::min(k, (int)v.size() - 1)];
    plane(a, b, c - (c > v[0] && chance(30) ? 1 : 0));
}

static void shuffle(std::vector<Row>& v) {
    for (int i = 1; i < (int)v.size(); i++) {
        std::swap(v[i], v[rnd(0, i)]);
    }
}

static void grid(int n, int m) {
    i64 r = pick({1, 2, 3, 6, 30, 20000});
    i64 s = pick({1, 1, 2, 4, 20000});
    int depth = (int)pick({0, 1, 2, 4, 10});
    bool loose = chance(15);
    for (int i = 0; i < n; i++) {
        point(rnd(-r, r), rnd(-r, r));
    }
    for (int j = 0; j < m; j++) {
        i64 a = rnd(-s, s);
        i64 b = rnd(-s, s);
        if (loose) {
            plane(a, b, rnd(-r, r * s));
        } else {
            cap(a, b, (int)rnd(0, depth));
        }
    }
}

// Points in convex position, or with spikes that own several runs.
static void ring(int n, int m, bool spikes) {
    i64 r = pick({12, 100, 5000, 1000000});
    i64 s = chance(50) ? LIMIT / r / 8 : pick({3, 10, 100});
    int depth = (int)rnd(0, 6);
    int least = (int)rnd(0, depth);
    double phase = chance(50) ? 0 : angle();
    bool even = chance(60);
    for (int i = 0; i < n; i++) {
        double t = even ? phase + 2 * PI * i / n : angle();
        double d = spikes ? r * pick({10, 10, 10, 7, 12, 20, 60}) / 10.0 : r;
        point(std::llround(d * std::cos(t)), std::llround(d * std::sin(t)));
    }
    for (int j = 0; j < m; j++) {
        double t = even ? phase + 2 * PI * j / m : angle();
        cap(std::llround(s * std::cos(t)), std::llround(s * std::sin(t)), (int)rnd(least, depth));
    }
}

static i64 extreme() {
    return sign() * pick({0, 1, LIMIT, LIMIT, LIMIT - rnd(0, 3), rnd(0, LIMIT), rnd(0, LIMIT), 1LL << rnd(14, 29), 46341});
}

static void huge(int n, int m) {
    for (int i = 0; i < n; i++) {
        point(extreme(), extreme());
    }
    for (int j = 0; j < m; j++) {
        plane(extreme(), extreme(), extreme());
    }
}

// Nearly parallel huge normals and far points close to the boundaries: products of 10^18 cancel.
static void cancel(int n, int m) {
    i64 u = LIMIT - rnd(10, chance(50) ? 40 : 500000000);
    i64 v = LIMIT - rnd(10, 40);
    bool oneSide = chance(50);
    for (int i = 0; i < n; i++) {
        i64 x = (chance(50) ? u : v) + rnd(-4, 4);
        i64 y = x + rnd(-3, 3);
        i64 s = sign();
        point(s * x, s * y);
    }
    for (int j = 0; j < m; j++) {
        Row p = anyPoint();
        i64 s = oneSide ? 1 : sign();
        i64 a = s * (std::llabs(p[1]) + rnd(-1, 1));
        i64 b = -s * (std::llabs(p[0]) + rnd(-1, 1));
        if (chance(50)) {
            i64 d = rnd(-2, 2);
            a = s * (std::llabs(p[1]) + d);
            b = -s * (std::llabs(p[0]) + d);
        }
        plane(a, b, a * p[0] + b * p[1] - (chance(35) ? 1 : 0));
    }
}

// Normals whose cross products are tiny, told apart by far points on both sides of the origin.
static void fan(int n, int m) {
    i64 u = chance(70) ? LIMIT - rnd(30, 100000000) : rnd(5000, 100000);
    int spread = (int)pick({1, 2, 10});
    for (int i = 0; i < n; i++) {
        i64 x = u + rnd(-spread - 1, spread + 1);
        i64 s = sign();
        point(s * (x + 1), s * x);
    }
    for (int j = 0; j < m; j++) {
        i64 a = u + rnd(-spread, spread);
        cap(a, -a - 1, (int)rnd(0, 2));
    }
}

// Few directions, each at many scales and in both senses.
static void parallel(int n, int m) {
    i64 r = pick({2, 5, 100, 100000, 100000000});
    std::vector<Row> directions;
    for (int k = (int)rnd(1, 4); k > 0; k--) {
        directions.push_back({rnd(-2, 2), rnd(-2, 2), 0});
    }
    for (int i = 0; i < n; i++) {
        point(rnd(-r, r), rnd(-r, r));
    }
    for (int j = 0; j < m; j++) {
        Row d = directions[rnd(0, (i64)directions.size() - 1)];
        i64 k = sign() * rnd(1, chance(30) ? 2 : std::max(2LL, LIMIT / r / 3));
        cap(d[0] * k, d[1] * k, (int)rnd(0, 3));
    }
}

// Parallel halfplanes whose offsets differ by about 10^-18, with a point between them.
static void sliver(int n, int m) {
    i64 s = sign();
    i64 k = LIMIT - rnd(20, chance(50) ? 40 : 500000000);
    bool diagonal = chance(50);
    if (chance(50)) {
        // Offsets (k + j - 1) / (k + j) and 1, scaled by s.
        for (int j = 0; j < m; j++) {
            i64 a = k + rnd(0, 3);
            plane(a, diagonal ? a : 0, s * a + rnd(-1, 1));
        }
        for (int i = 0; i < n; i++) {
            i64 y = rnd(-3, 3);
            point(s + rnd(-1, 1) - (diagonal ? y : 0), y);
        }
    } else {
        // Offsets t and t - 1 / a.
        i64 t = s * rnd(1, pick({3, 30000, 400000000}));
        for (int j = 0; j < m; j++) {
            i64 a = rnd(1, (LIMIT - 1) / std::llabs(t));
            plane(a, diagonal ? a : 0, a * t - (chance(30) ? 1 : 0));
        }
        for (int i = 0; i < n; i++) {
            i64 y = rnd(-3, 3);
            point(t + rnd(-1, 1) - (diagonal ? y : 0), y);
        }
    }
}

int main(int argc, char** argv) {
    i64 seed = argc > 1 ? std::atoll(argv[1]) : 1;
    state = (unsigned long long)seed * 0x2545f4914f6cdd1dULL;
    int n = (int)pick({rnd(1, 4), rnd(3, 9), rnd(8, 20), rnd(8, 20), 20});
    int m = (int)pick({rnd(1, 4), rnd(3, 9), rnd(8, 20), rnd(8, 20), 20});
    int kind = (int)rnd(0, 15);
    if (chance(2)) {
        n = (int)rnd(0, 1);
        m = (int)rnd(0, 2);
    } else if (chance(1)) {
        (chance(50) ? n : m) = 0;
    }
    if (kind < 3) {
        grid(n, m);
    } else if (kind < 9) {
        ring(n, m, kind >= 6);
    } else if (kind < 11) {
        huge(n, m);
    } else if (kind == 11) {
        cancel(n, m);
    } else if (kind == 12) {
        fan(n, m);
    } else if (kind < 15) {
        parallel(n, m);
    } else {
        m = chance(60) ? std::min(m, 3) : m;
        sliver(n, m);
    }
    if (n > 1 && chance(12)) {
        points[0] = anyPoint();
    }
    if (m > 1 && chance(12)) {
        planes[0] = planes[rnd(1, m - 1)];
    }
    // Mostly mend empty halfplanes by turning them round.
    if (chance(85)) {
        for (Row& h : planes) {
            bool hit = false;
            for (const Row& p : points) {
                hit = hit || h[0] * p[0] + h[1] * p[1] <= h[2];
            }
            if (!hit) {
                h = {-h[0], -h[1], -h[2]};
            }
        }
    }
    int weights = (int)rnd(0, 9);
    i64 unit = pick({1, 3, 1000, LIMIT / 21});
    for (Row& p : points) {
        i64 degree = 0;
        for (const Row& h : planes) {
            degree += h[0] * p[0] + h[1] * p[1] <= h[2];
        }
        std::vector<i64> options = {1, rnd(0, 2), rnd(1, 10), rnd(0, LIMIT), LIMIT - rnd(0, 3), pick({0, 0, 1, LIMIT}),
                                    degree * unit + rnd(0, 2), degree * unit + rnd(0, unit), degree * degree + rnd(0, 3),
                                    chance(25) ? 0 : rnd(1, 50)};
        p[2] = options[weights];
    }
    bool flip = chance(50);
    i64 sx = sign();
    i64 sy = sign();
    std::printf("halfplanes-hit %d %d\n", n, m);
    for (std::vector<Row>* rows : {&points, &planes}) {
        if (chance(85)) {
            shuffle(*rows);
        }
        for (const Row& r : *rows) {
            std::printf("%lld %lld %lld\n", sx * r[flip ? 1 : 0], sy * r[flip ? 0 : 1], r[2]);
        }
    }
    return 0;
}
