// Prints one valid disks-cover input for the seed in argv[1].
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>
using namespace std;
using i64 = long long;
const i64 B = 1000000000;
mt19937_64 g;
i64 R;
vector<array<i64, 2>> P;
vector<array<i64, 3>> D;
i64 rnd(i64 a, i64 b) { return a + (i64)(g() % (b - a + 1)); }
i64 one(vector<i64> v) { return v[g() % v.size()]; }
i64 root(i64 v) {
    if (v < 0) return -1;
    i64 r = sqrtl(v);
    while (r * r > v) r--;
    while ((r + 1) * (r + 1) <= v) r++;
    return r;
}
void pt(i64 x, i64 y) { if (llabs(x) <= B && y >= 0 && y <= B && P.size() < 3000) P.push_back({x, y}); }
void dk(i64 x, i64 y, i64 w) { if (llabs(x) <= B && y <= 0 && y >= -B && D.size() < 3000) D.push_back({x, y, clamp(w, 0LL, B)}); }
i64 top(const array<i64, 3> &d, i64 x) { return root(R * R - (x - d[0]) * (x - d[0])) + d[1]; }
i64 envelope(i64 x) {
    i64 y = -1;
    for (auto &d : D) y = max(y, top(d, x));
    return y;
}
int main(int, char **argv) {
    i64 seed = atoll(argv[1]);
    g.seed(seed * 7919 + 13);
    int kind = seed % 16;
    i64 W = one({0, 1, 3, 10, 1000, B, B});
    i64 lo = one({0, 0, W / 2, W - W / 100});
    auto w = [&] { return rnd(lo, W); };
    if (kind == 0) { // tiny, with empty sides
        R = rnd(0, 6);
        i64 c = rnd(0, 5);
        for (int k = rnd(0, 5); k--;) pt(rnd(-c, c), rnd(0, min(c, R)));
        for (int k = rnd(0, 8); k--;) dk(rnd(-c, c), -rnd(0, c), w());
    } else if (kind == 1) { // long chains
        R = one({0, 1, 5, 1000, 100000});
        int n = rnd(0, 7) ? rnd(1, 80) : one({3000, rnd(1000, 3000)});
        i64 step = one({2 * R + 1, R + 1, R / 2 + 1, 2 * B / n}), x = one({-B, B - step * (n - 1)});
        for (int k = 0; k < n; k++, x += step) {
            i64 y = one({0, R, rnd(0, R)});
            pt(x, y);
            dk(x, y - R, w());
        }
    } else if (kind == 2) { // near contacts at a large radius
        R = rnd(B / 3, B);
        i64 x = rnd(-B / 2, B / 2), y = one({0, R, rnd(0, R), rnd(0, R)});
        for (int k = rnd(1, 3); k--;) pt(x + rnd(-2, 2), y - rnd(0, 1));
        for (int k = rnd(1, 6); k--;) dk(x + rnd(-2, 2), y - R + rnd(0, 1), w());
        if (rnd(0, 1)) dk(x, 0, B);
    } else if (kind == 3) { // almost nested chords
        R = rnd(B / 10, B);
        i64 y = rnd(1, R - 1), d = rnd(0, 1) ? R - root(R * R - y * y) + rnd(-1, 0) : 0;
        if (rnd(0, 1)) {
            i64 k = rnd(8000, 22000);
            R = 2 * k * k + rnd(-1, 1), y = 2 * k, d = 1;
            if (rnd(0, 1)) y = R - 1, d = R - root(R * R - y * y);
        }
        i64 s = one({-1, 1}), o = -s * rnd(0, 1000), far = d + root(R * R - y * y) + rnd(0, 1);
        if (rnd(0, 1)) {
            dk(o, 0, 1), dk(o + s * d, -y, 2), pt(o + s * far, 0);
        } else {
            pt(o, 0), pt(o + s * d, y), dk(o + s * far, 0, 1), dk(o, 0, 5);
        }
    } else if (kind == 4) { // lattice contacts
        i64 r = one({5, 25, 65, 325}), f = one({1, 1000, rnd(1, B / 4 / r)});
        R = r * f;
        for (int k = rnd(1, 8); k--;) dk(rnd(-r, r) * f, -rnd(0, r) * f, w());
        for (auto d : D) for (i64 u = -r; u <= r; u++) {
            i64 v = root(r * r - u * u);
            if (u * u + v * v == r * r && !rnd(0, 2)) pt(d[0] + u * f, d[1] + v * f);
        }
    } else if (kind <= 7) { // points just under the envelope of the disks
        R = one({30, 300, 10000, 1000000, B / 2, B});
        i64 span = min(B, R * one({1, 3, 10, 30}) / 10), depth = rnd(R / 10, R * 9 / 10);
        for (int k = rnd(2, 25); k--;) {
            i64 x = rnd(-span, span);
            dk(x, -depth + rnd(0, R / one({10, 100})), w());
        }
        i64 noise = R / one({10, 50, 1000}), e = min(B, span + R);
        for (int k = rnd(3, 200); k--;) {
            i64 x = rnd(-e, e);
            pt(x, envelope(x) - rnd(0, noise));
        }
    } else { // a wide disk that misses a few points of its arc, and patches for those
        R = one({300, 10000, 1000000, B / 2, B});
        i64 depth = rnd(R * 3 / 10, R * 9 / 10), h = root(R * R - depth * depth);
        int n = rnd(0, 40) ? one({rnd(4, 12), rnd(8, 40), rnd(20, 120)}) : rnd(300, 1500);
        i64 a = one({-h, -h, -h / 3, 0}), b = one({h, h, h / 3, a ? 0 : h});
        i64 noise = h / n / one({3, 10, 100}) + 1, unit = one({1, 1, 10, 1000000});
        int rate = one({2, 5, n / 2, n}), style = rnd(0, 3);
        dk(0, -depth, unit * rnd(0, 20));
        vector<i64> xs;
        for (int k = 0; k < n; k++) xs.push_back(style == 0 ? rnd(a, b) : a + (b - a) * k / (n - 1));
        bool invert = !rnd(0, 4);
        for (i64 x : xs) {
            bool out = (rnd(1, rate) == 1) != invert;
            pt(x, top(D[0], x) + (out ? rnd(1, noise) : -rnd(0, noise)));
        }
        for (int k = rnd(1, 10); k--;) { // rivals that cross the arc near a chosen abscissa
            i64 x = rnd(a, b), y = top(D[0], x) + rnd(0, 2 * noise), cx = rnd(-h, h) / one({1, 3, 20});
            i64 v = root(R * R - (x - cx) * (x - cx));
            if (v >= 0) dk(cx, y - v, unit * rnd(0, 25));
        }
        if (rnd(0, 2)) for (auto p : P) if (p[1] > envelope(p[0])) dk(p[0], p[1] - R, unit * rnd(0, 25));
        if (rnd(0, 1)) dk(0, 0, unit * rnd(20, 100));
    }
    if (!rnd(0, 7) && !P.empty() && !D.empty()) for (int k = rnd(1, 5); k--;) {
        auto p = P[g() % P.size()];
        auto d = D[g() % D.size()];
        pt(p[0], rnd(0, 1) ? p[1] : rnd(0, p[1]));
        dk(d[0], d[1], d[2] + rnd(-1, 1));
    }
    if (rnd(0, 1)) {
        for (auto &p : P) p[0] = -p[0];
        for (auto &d : D) d[0] = -d[0];
    }
    shuffle(P.begin(), P.end(), g);
    shuffle(D.begin(), D.end(), g);
    printf("%d %d %lld\n", (int)P.size(), (int)D.size(), R);
    for (auto &p : P) printf("%lld %lld\n", p[0], p[1]);
    for (auto &d : D) printf("%lld %lld %lld\n", d[0], d[1], d[2]);
}
