// Test input generator for disks-hit: ./generate SEED prints one valid input. Model-written.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <cstdlib>

using i64 = long long;
const i64 G = 1000000000;
struct P { i64 x, y, w; };
// A fixed array, so that start-up need not load the C++ library.
struct List {
    P item[5000];
    int count = 0;
    int size() const { return count; }
    bool empty() const { return count == 0; }
    void clear() { count = 0; }
    void resize(int k) { count = k; }
    void push_back(P p) { item[count++] = p; }
    P &back() { return item[count - 1]; }
    P &operator[](int i) { return item[i]; }
    P *begin() { return item; }
    P *end() { return item + count; }
};
static unsigned long long state;
static List pts, cs;
static i64 R;

static i64 rnd(i64 lo, i64 hi) {
    unsigned long long z = (state += 0x9E3779B97F4A7C15ULL);
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9ULL;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBULL;
    return lo + (i64)((z ^ (z >> 31)) % (unsigned long long)(hi - lo + 1));
}
static bool chance(int percent) { return rnd(0, 99) < percent; }
static i64 sign() { return chance(50) ? 1 : -1; }
static i64 clip(i64 v, i64 lo, i64 hi) { return std::max(lo, std::min(hi, v)); }
static i64 anyScale(i64 hi) { return rnd(0, std::min(hi, 1LL << rnd(0, 31))); }
static i64 root(i64 v) {
    i64 s = (i64)std::sqrt((double)v);
    while (s * s > v) s--;
    while ((s + 1) * (s + 1) <= v) s++;
    return s;
}
static void point(i64 x, i64 y) { pts.push_back({clip(x, -G, G), clip(y, 0, G), 0}); }
static void disk(i64 x, i64 y) { cs.push_back({clip(x, -G, G), clip(y, -G, 0), 0}); }
static bool hits(const P &p, const P &c) {
    return (p.x - c.x) * (p.x - c.x) + (p.y - c.y) * (p.y - c.y) <= R * R;
}
static P any(List &v) { return v[rnd(0, (i64)v.size() - 1)]; }
static void shuffle(List &v) {
    for (int i = 1; i < (int)v.size(); i++) std::swap(v[i], v[rnd(0, i)]);
}
// A point just inside (out = 0) or just outside (out = 1) a disk.
static void rim(P c, int out) {
    if (-c.y > R) return point(c.x, 0);
    if (chance(50)) {
        i64 y = chance(25) ? 0 : rnd(0, R + c.y);
        point(c.x + sign() * (root(R * R - (y - c.y) * (y - c.y)) + out), y);
    } else {
        i64 dx = sign() * anyScale(root(R * R - c.y * c.y));
        point(c.x + dx, c.y + root(R * R - dx * dx) + out);
    }
}

int main(int argc, char **argv) {
    i64 seed = argc > 1 ? std::atoll(argv[1]) : 1;
    state = (unsigned long long)seed * 0xD1342543DE82EF95ULL;
    int size = (int)rnd(0, 99);
    int top = size < 12 ? 5 : size < 40 ? 16 : size < 78 ? 60 : size < 98 ? 250 : 3000;
    int n = (int)rnd(top / 4, top), m = (int)rnd(top / 5, top);
    if (top == 3000 && chance(50)) n = m = 3000;
    int kind = (int)rnd(0, 11);
    if (kind <= 3) {
        // Uniform, on a small grid or at any scale, sometimes at an end of the range.
        R = kind <= 1 ? rnd(0, 26) : kind == 2 ? anyScale(G) : rnd(G / 10, G);
        i64 half = std::min(G, R * rnd(1, chance(70) ? 8 : 2 * top) / 2 + rnd(0, 3));
        i64 at = chance(40) ? 0 : chance(50) ? sign() * (G - half) : rnd(half - G, G - half);
        i64 high = R * rnd(0, 11) / 10, deep = R * rnd(0, 10) / 10;
        for (int i = 0; i < n; i++) point(at + rnd(-half, half), rnd(0, high));
        for (int i = 0; i < m; i++) disk(at + rnd(-half, half), -rnd(0, deep));
    } else if (kind <= 5) {
        // Points next to the circles.
        R = chance(40) ? G - rnd(0, 2) : chance(50) ? rnd(G / 50, G) : anyScale(G);
        i64 half = std::min(G, R * rnd(1, 20) / 4 + 1);
        for (int i = 0; i < std::max(m, 1); i++) disk(rnd(-half, half), chance(20) ? 0 : -rnd(0, R));
        for (int i = 0; i < n; i++) rim(any(cs), chance(40));
    } else if (kind == 6) {
        // Extreme coordinates.
        R = chance(70) ? G - rnd(0, 1) : rnd(0, G);
        for (int i = 0; i < n; i++) point(rnd(-2, 2) * (G / 2) + rnd(-2, 2), rnd(0, 2) * (G / 2) + rnd(-2, 2));
        for (int i = 0; i < m; i++) disk(rnd(-2, 2) * (G / 2) + rnd(-2, 2), -rnd(0, 2) * (G / 2) + rnd(-2, 2));
    } else if (kind == 7) {
        // Clusters of all scales, for long compressed edges and keys that differ in one bit.
        R = chance(50) ? rnd(1, G) : anyScale(G);
        point(chance(50) ? (1LL << rnd(0, 30)) - G : rnd(-G, G), rnd(0, R));
        while ((int)pts.size() < n) {
            P p = any(pts);
            i64 bit = 1LL << rnd(0, 30);
            if (chance(35)) point(((p.x + G) ^ bit) - G, p.y);
            else if (chance(50)) point(p.x, (p.y ^ bit) <= R ? p.y ^ bit : p.y / 2);
            else point(p.x + sign() * anyScale(2 * R), std::min(R, p.y + sign() * anyScale(R)));
        }
        for (int i = 0; i < m; i++) {
            P p = any(pts);
            i64 dy = rnd(p.y, R);
            disk(p.x + sign() * (root(R * R - dy * dy) + chance(20)), p.y - dy);
        }
    } else if (kind == 8) {
        // Long chains: many selected points and large totals.
        R = chance(25) ? 0 : anyScale(G / (2 * top));
        i64 gap = R * rnd(1, 8) / 4 + 1, at = chance(50) ? -G : -gap * m / 2;
        for (int i = 0; i < m; i++) disk(at + i * gap, -rnd(0, R / 2));
        for (int i = 0; i < n; i++) point(at + rnd(0, m) * gap + rnd(-R, R), rnd(0, R / 2));
    } else if (kind == 9) {
        // Pythagorean offsets: exactly on circles, or one unit off.
        static const int T[8][2] = {{0, 25}, {7, 24}, {15, 20}, {20, 15}, {24, 7}, {25, 0}, {0, 25}, {25, 0}};
        i64 u = chance(30) ? 1 : chance(50) ? rnd(G / 100, G / 25) : 1 + anyScale(G / 25 - 1);
        R = 25 * u;
        i64 half = std::min(G / u, rnd(5, 90));
        for (int i = 0; i < std::max(m, 1); i++) disk(u * rnd(-half, half), chance(40) ? 0 : -u * rnd(0, 25));
        for (int i = 0; i < n; i++) {
            P c = any(cs);
            int k = (int)rnd(0, 7);
            point(c.x + sign() * T[k][0] * u + (chance(30) ? sign() : 0), c.y + T[k][1] * u + chance(15));
        }
    } else if (kind == 10) {
        // Shallow and deep disks alternate, so that points leave and come back.
        R = chance(50) ? rnd(10, 300) : rnd(300, G / 3);
        i64 half = R * rnd(1, 6) / 2;
        for (int i = 0; i < m; i++) disk(rnd(-half, half), chance(70) ? -rnd(0, R / 8) : -rnd(R * 3 / 4, R));
        for (int i = 0; i < n; i++) point(rnd(-half, half), chance(50) ? rnd(0, R / 6) : rnd(0, R));
    } else {
        // Tight groups of points that straddle circles.
        R = chance(50) ? rnd(5, 200) : rnd(G / 4, G);
        i64 half = std::min(G, 2 * R), s = rnd(1, 4);
        for (int i = 0; i < std::max(m, 1); i++) disk(rnd(-half, half), chance(30) ? 0 : -rnd(0, R));
        while ((int)pts.size() < n) {
            rim(any(cs), 0);
            P p = pts.back();
            for (i64 k = rnd(0, 12); k > 0; k--) point(p.x + rnd(-s, s), p.y + rnd(-s, s));
        }
    }
    if (chance(25) && !pts.empty()) {
        for (i64 k = rnd(1, n / 2 + 5); k > 0; k--) pts.push_back(any(pts));
    }
    if (chance(25) && !cs.empty()) {
        for (i64 k = rnd(1, m / 3 + 1); k > 0; k--) {
            P c = any(cs);
            disk(c.x, chance(30) ? c.y : -rnd(0, R));
        }
    }
    if (pts.size() > 3000) pts.resize(3000);
    if (cs.size() > 3000) cs.resize(3000);

    // Most inputs are made feasible; a few keep one missed disk or all of them.
    if (chance(94)) {
        int spare = chance(5);
        bool add = chance(60);
        int kept = 0;
        for (P c : cs) {
            bool ok = false;
            for (const P &p : pts) {
                if (hits(p, c)) { ok = true; break; }
            }
            if (!ok && add && pts.size() < 3000) {
                rim(c, 0);
                ok = hits(pts.back(), c);
            }
            if (ok || spare-- > 0) cs[kept++] = c;
        }
        cs.resize(kept);
    }

    int weights = (int)rnd(0, 10);
    for (P &p : pts) {
        i64 count = 0;
        if (weights >= 8) {
            for (const P &c : cs) count += hits(p, c);
        }
        switch (weights) {
        case 0: p.w = rnd(0, 2); break;
        case 1: p.w = chance(60) ? 0 : rnd(1, 5); break;
        case 2: p.w = rnd(1, 20); break;
        case 3: p.w = G - rnd(0, 3); break;
        case 4: p.w = anyScale(G); break;
        case 5: p.w = seed % 3 == 0 ? 0 : seed % 3 == 1 ? 1 : G; break;
        case 6: p.w = rnd(0, G); break;
        case 7: p.w = clip(G - p.y * G / (R + 1) - rnd(0, G / 20), 0, G); break;
        case 8: p.w = count * 3 + rnd(0, 3); break;
        case 9: p.w = count * rnd(80, 120); break;
        default: p.w = clip(count * (G / ((i64)cs.size() + 1)) * 2 + rnd(0, 1000), 0, G);
        }
    }
    if (seed % 200 == 7 || seed % 400 == 9) pts.clear();
    if (seed % 200 == 8 || seed % 400 == 9) cs.clear();
    if (chance(85)) shuffle(pts);
    if (chance(85)) shuffle(cs);
    std::printf("disks-hit %d %d %lld\n", (int)pts.size(), (int)cs.size(), R);
    for (const P &p : pts) std::printf("%lld %lld %lld\n", p.x, p.y, p.w);
    for (const P &c : cs) std::printf("%lld %lld\n", c.x, c.y);
    return 0;
}
