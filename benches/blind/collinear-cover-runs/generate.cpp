// Seeded generator of inputs for weighted cover by disks centred on the x axis; model-written.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

using i64 = long long;
const i64 B = 1000000000;
struct P { i64 x, y; };
struct D { i64 x, r, w; };
static std::vector<P> ps;
static std::vector<D> ds;
static unsigned long long state;

static i64 rnd(i64 lo, i64 hi) {
    unsigned long long z = state += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    z ^= z >> 31;
    return lo + (i64)(z % (unsigned long long)(hi - lo + 1));
}
static bool one(int k) { return rnd(1, k) == 1; }
static i64 pick(const std::vector<i64>& v) { return v[rnd(0, v.size() - 1)]; }
static i64 clip(i64 v, i64 lo = -B, i64 hi = B) { return v < lo ? lo : v > hi ? hi : v; }
static i64 floorRoot(i64 v) {
    if (v <= 0) return 0;
    i64 r = (i64)std::sqrt((double)v);
    while (r * r > v) r--;
    while ((r + 1) * (r + 1) <= v) r++;
    return r;
}
static i64 dist2(P p, i64 c) { return (p.x - c) * (p.x - c) + p.y * p.y; }
static i64 reach(P p, i64 c) {
    i64 d = dist2(p, c), r = floorRoot(d);
    return r * r < d ? r + 1 : r;
}
static bool has(D d, P p) { return dist2(p, d.x) <= d.r * d.r; }
static i64 height(D d, i64 x) { return floorRoot(d.r * d.r - (x - d.x) * (x - d.x)); }
static void point(i64 x, i64 y) { if (ps.size() < 3000) ps.push_back({clip(x), clip(y)}); }
static void disk(i64 x, i64 r, i64 w = -1) { if (ds.size() < 3000) ds.push_back({clip(x), clip(r, 0), w}); }
static P anyPoint() { return ps.empty() ? P{0, 0} : ps[rnd(0, ps.size() - 1)]; }
template <class T> static void mix(std::vector<T>& v) {
    for (int i = 1; i < (int)v.size(); i++) std::swap(v[i], v[rnd(0, i)]);
}

// Disks whose boundary passes through or just by a point.
static void touching(int m, i64 spread) {
    for (int j = 0; j < m; j++) {
        P p = anyPoint();
        i64 c = clip(p.x + (one(5) ? 0 : rnd(-spread, spread)));
        disk(c, reach(p, c) - one(4));
    }
}

// Points near one circle, all on one side but for a few; the circle is the cheapest disk.
static void arc(int n, i64 r, bool lattice) {
    D d{one(2) ? rnd(r - B, B - r) : pick({0, B, -B, rnd(-B, B)}), r, 0};
    i64 lo = clip(d.x - r), hi = clip(d.x + r);
    if (!lattice && one(2)) {
        lo = rnd(lo, hi);
        hi = clip(lo + (hi - lo) / pick({1, 3, 1000, 10000000}) + n, lo, hi);
    }
    std::vector<i64> xs;
    i64 k = 1;
    if (lattice) {
        i64 base = pick({25, 65, 325, 1105, 5525});
        k = clip(r / base, 1);
        d.r = base * k;
        for (i64 x = -base; x <= base; x++) {
            i64 y = floorRoot(base * base - x * x);
            if (x * x + y * y == base * base && std::llabs(d.x + x * k) <= B) xs.push_back(d.x + x * k);
        }
    }
    bool inside = one(2);
    i64 noise = pick({0, 0, 1, 3, r / 1000, r / 20, r / 3});
    int odd = rnd(0, 3);
    for (int i = 0; i < n; i++) {
        i64 x = lattice ? pick(xs) : rnd(lo, hi), y = height(d, x);
        if (i < odd) y += inside ? 1 : 0;
        else y += inside ? -rnd(0, noise) : 1 + rnd(0, noise);
        point(x, clip(y, 0));
    }
    disk(d.x, d.r, rnd(0, 1));
    for (int j = rnd(0, 3); j > 0; j--) disk(d.x + rnd(-2, 2), d.r + rnd(-2, 2));
    if (one(2)) touching(rnd(1, 10), r / 4);
}

// Points at squared distance r * r + e from a centre for tiny e, which floating point cannot tell apart.
static void hairline(int n) {
    i64 t = rnd(7000, 22360), r = 2 * t * t + pick({0, 0, 1});
    i64 c = pick({0, rnd(r - B, B - r), r - B, B - r});
    D d{c, r, 1};
    bool inside = !one(3);
    for (int i = 1; i < n; i++) {
        i64 x = clip(c + rnd(-r, r) / pick({1, 1, 10000}));
        point(x, clip(height(d, x) + (inside ? -rnd(0, 1) : 1), 0));
    }
    for (int i = rnd(1, 2); i > 0; i--) {
        i64 s = pick({-1, 1});
        int kind = rnd(0, 4);
        if (kind == 0) point(c + s * 2 * t, r - 1);
        if (kind == 1) point(c + s * (r - 1), 2 * t);
        if (kind == 2) point(c + s * rnd(0, 3), r);
        if (kind == 3) point(c + s * r, rnd(0, 2));
        if (kind == 4) point(c + s * (2 * t - 1), r - 1);
    }
    disk(c, r, 1);
    if (one(2)) disk(c, r + 1, rnd(2, B));
}

int main(int argc, char** argv) {
    i64 seed = argc > 1 ? std::atoll(argv[1]) : 1;
    state = (unsigned long long)seed * 0x2545f4914f6cdd1dULL;
    int top = pick({3, 8, 12, 20, 20, 40, 40, 80, 160, 300});
    int n = rnd(top / 3, top), m = rnd(1, pick({4, 12, top, 2 * top}));
    if (one(10)) n = pick({8, 16, 32, 64, 128}) + rnd(-1, 1);
    int mode = rnd(0, 13);
    if (seed % 61 == 0) {
        n = one(2) ? 3000 : pick({1024, 1025, 2048, 2049, rnd(300, 3000)});
        m = one(2) ? 3000 : rnd(1, 3000);
    }
    i64 s = pick({3, 10, 40, 300, 50000, 3000000, B / 3, B, B, B});
    i64 shift = pick({0, 0, B - s, s - B, rnd(s - B, B - s)});
    if (mode <= 2) {
        // A cloud, from flat to tall.
        i64 h = s / pick({1, 2, 5, 30, B + 1}), base = one(3) ? h / 2 : 0;
        for (int i = 0; i < n; i++) point(shift + rnd(-s, s), rnd(base, h));
        if (mode == 0) for (int j = 0; j < m; j++) disk(shift + rnd(-s, s), rnd(0, s));
        else touching(m, s / pick({1, 4, 20}));
    } else if (mode <= 6) {
        arc(n, s < 300 ? 10 * s : s, mode == 6);
    } else if (mode == 7) {
        hairline(one(3) ? rnd(1, 4) : n);
    } else if (mode == 8) {
        // The corners of the allowed range.
        for (int i = 0; i < n; i++) {
            point(pick({-B, B, 0, rnd(-B, B)}) + rnd(-3, 3), pick({0, 1, B, B - 1, rnd(0, B), rnd(0, B)}));
        }
        for (int j = 0; j < m; j++) disk(pick({-B, B, 0, rnd(-B, B)}) + rnd(-1, 1), pick({0, B, B, B - 1, rnd(0, B)}));
    } else if (mode == 9) {
        // A long chain of short runs.
        i64 step = pick({1, 2, 1000, 2 * B / (n + 1)}), x = pick({-B, B - step * (n - 1), -step * (n / 2)});
        i64 span = pick({0, 1, 2, 5, 12});
        bool flat = !one(3);
        for (int i = 0; i < n; i++) point(x + i * step, flat ? 0 : rnd(0, step));
        if (span > 0) for (int j = 0; j < m; j++) disk(anyPoint().x, step * rnd(0, span));
    } else if (mode == 10) {
        // A comb: wide disks hold the low points and miss the teeth.
        i64 step = pick({1, 7, 100000}), h = step * (n + 1) * rnd(1, 2), gap = rnd(2, 12);
        for (int i = 0; i < n; i++) point(i * step, i % gap == 1 ? h + rnd(0, step) : rnd(0, h / 4));
        for (int j = 0; j < m && j < 200; j++) disk(rnd(0, n * step), rnd(h / 2, h), one(4) ? 0 : -1);
    } else if (mode <= 12) {
        // Points on the boundaries of the disks, or on their common outline.
        for (int j = 0; j < m; j++) disk(shift + rnd(-s, s), rnd(s / 8, s) / (mode == 11 ? 1 : 4));
        int depth = pick({0, 2, m < 40 ? m : 40});
        for (int i = 0; i < n; i++) {
            D d = ds[rnd(0, m - 1)];
            i64 x = clip(d.x + (one(8) ? pick({-d.r, 0, d.r}) : rnd(-d.r, d.r))), y = height(d, x);
            for (int j = 0; j < depth && j < m; j++) y = std::max(y, height(ds[j], x));
            point(x, y + one(10));
        }
    } else {
        // Tiny and empty inputs.
        for (int i = rnd(0, 4); i > 0; i--) point(rnd(-2, 2), rnd(0, 2));
        for (int j = rnd(0, 5); j > 0; j--) disk(rnd(-2, 2), rnd(0, 3));
    }
    if (one(5) && !ps.empty()) {
        for (int i = rnd(1, 20); i > 0; i--) {
            P p = anyPoint();
            point(p.x, one(2) ? p.y : rnd(0, p.y));
        }
    }
    if (one(6) && !ds.empty()) {
        for (int j = rnd(1, 5); j > 0; j--) {
            D d = ds[rnd(0, ds.size() - 1)];
            disk(d.x, d.r);
        }
    }
    // Usually make it feasible; sometimes give every point its own tight disk.
    if (!one(mode == 13 ? 2 : 9)) {
        bool all = one(3);
        mix(ps);
        std::vector<P> kept;
        for (P p : ps) {
            bool covered = false;
            for (int j = 0; j < (int)ds.size() && !covered; j++) covered = has(ds[j], p);
            if (!covered && ds.size() == 3000) continue;
            if (!covered || all) disk(p.x, p.y);
            kept.push_back(p);
        }
        ps = kept;
    }
    int weights = rnd(0, 8);
    i64 widest = 1;
    for (D d : ds) widest = std::max(widest, d.r);
    for (D& d : ds) {
        if (d.w >= 0) continue;
        i64 all[] = {1, rnd(0, 2), rnd(1, 10), rnd(1, 1000), rnd(0, B), B - rnd(0, 3), pick({0, 1, B, B}),
                     d.r * 100 / widest + rnd(0, 5), d.r * B / widest};
        d.w = all[weights];
    }
    mix(ps);
    if (!one(4)) mix(ds);
    int side = rnd(0, 4);
    i64 flip = pick({-1, 1});
    std::printf("radii-cover %d %d\n", (int)ps.size(), (int)ds.size());
    for (P p : ps) std::printf("%lld %lld\n", flip * p.x, side == 0 || (side > 1 && one(2)) ? p.y : -p.y);
    for (D d : ds) std::printf("%lld 0 %lld %lld\n", flip * d.x, d.r, d.w);
}
