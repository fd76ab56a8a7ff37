// Prints one valid lower-cover input for the seed in argv[1]. Model-written.
#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>
using namespace std;
using i64 = long long;
const i64 G = 1000000000;
mt19937_64 rng;
vector<array<i64, 2>> P;
vector<array<i64, 4>> H;
i64 R(i64 l, i64 r) { return l + (i64)(rng() % (unsigned long long)(r - l + 1)); }
i64 pick(vector<i64> v) { return v[R(0, v.size() - 1)]; }
void add(i64 a, i64 b, i64 c) {
    if (b > 0 && max({llabs(a), b, llabs(c)}) <= G) H.push_back({a, b, c, 0});
}
void through(array<i64, 2> p, array<i64, 2> q, i64 d) {
    if (p > q) swap(p, q);
    i64 a = p[1] - q[1], b = q[0] - p[0];
    if (b == 0) a = R(-3, 3), b = 1;
    add(a, b, a * p[0] + b * p[1] + d);
}
// Maps the instance by [[p, q], [r, s]], of determinant 1.
void shear(i64 p, i64 q, i64 r, i64 s) {
    for (auto &v : P) v = {p * v[0] + q * v[1], r * v[0] + s * v[1]};
    for (auto &h : H) h = {h[0] * s - h[1] * r, h[1] * p - h[0] * q, h[2], h[3]};
}
bool valid() {
    for (auto &v : P) for (i64 t : v) if (llabs(t) > G) return false;
    for (auto &h : H) {
        if (h[1] <= 0) return false;
        for (i64 t : h) if (llabs(t) > G) return false;
    }
    return true;
}
int main(int argc, char **argv) {
    i64 seed = argc > 1 ? atoll(argv[1]) : 1;
    rng.seed(seed * 1000003 + 17);
    int mode = R(0, 9), top = pick({4, 8, 12, 20, 40, 80, 200});
    int n = R(1, top), m = R(1, 2 * top);
    bool big = seed % 40 == 0;
    if (big) n = pick({3000, R(2049, 3000), R(200, 3000)}), m = pick({3000, n}), mode = pick({0, 1, 1, 1, 2, 3});
    if (mode <= 1) { // convex chain: short intervals
        i64 o = R(0, n), len = pick({0, 0, 1, 3, 10, n}), noise = mode ? 0 : pick({0, 2, 10, 100});
        for (i64 i = 0; i < n; i++) P.push_back({i - o, (i - o) * (i - o) + R(0, noise)});
        for (int j = 0; j < m; j++) {
            i64 l = (j < n ? j : R(0, n - 1)) - o, r = l + R(0, len);
            add(-(l + r), 1, -l * r + R(noise / 2, noise));
        }
    } else if (mode <= 5) { // rough curves, lines through pairs, and steep walls
        i64 noise = pick({1, 3, n, 4 * n}), curve = pick({-1, 0, 0, 1, 1}), len = pick({2, 6, 20, n}), per = R(2, 20);
        for (i64 i = 0; i < n; i++) {
            i64 x = i - n / 2;
            P.push_back({x, curve * x * x + (mode == 5 ? (i % per ? 0 : noise * 3) : R(0, noise))});
        }
        for (int j = 0; j < m; j++) {
            i64 l = R(0, n - 1), r = min<i64>(n - 1, l + R(1, len));
            through(P[l], P[r], pick({0, 0, 0, -1, 1}));
        }
        if (m < 2999 && R(0, 1)) {
            i64 k = 20 * n + 20;
            add(k, 1, k * P[0][0] + P[0][1]);
            add(-k, 1, -k * P.back()[0] + P.back()[1]);
        }
    } else if (mode == 6) { // grid
        i64 k = R(1, 6);
        for (int i = 0; i < n; i++) P.push_back({R(-k, k), R(-k, k)});
        for (int j = 0; j < m; j++) through(P[R(0, n - 1)], P[R(0, n - 1)], R(-1, 1));
    } else if (mode == 7) { // corners of the value range
        n = R(1, 4), m = R(1, 5);
        auto e = [&] { return pick({-G, G, -G, G, 0, R(-G, G), G - R(0, 3), R(0, 3) - G, R(-2, 2)}); };
        for (int i = 0; i < n; i++) P.push_back({e(), e()});
        for (int j = 0; j < m; j++) add(e(), max(1LL, llabs(e())), e());
    } else if (mode == 8) { // almost identical lines, far from the origin
        n = R(1, 5), m = R(2, 8);
        i64 k = R(G / 2, G - 10), t = R(0, 1) ? k : R(G / 2, G - 10), sg = pick({-1, 1});
        for (int i = 0; i < n; i++) {
            i64 x = t + R(-2, 2), f = R(0, 3) ? 1 : pick({-1, 1});
            P.push_back({sg * f * x, f * (x + R(-1, 1))});
        }
        for (int j = 0; j < m; j++) {
            i64 b = k + R(-2, 2), a = -sg * (b + R(-1, 1));
            auto p = P[R(0, n - 1)];
            add(a, b, a * p[0] + b * p[1] + R(-1, 1));
        }
    } else { // tiny convex chain, always squeezed below
        n = R(3, 14);
        for (i64 i = -n / 2; i < n - n / 2; i++) P.push_back({i, i * i + R(0, 1)});
        for (int j = 0; j < 2 * n; j++) {
            i64 l = R(0, n - 2);
            through(P[l], P[min<i64>(n - 1, l + R(1, 3))], R(-1, 0));
        }
    }
    int wm = R(0, 7);
    for (auto &h : H) {
        i64 c = 0;
        if (wm >= 5) for (auto &p : P) c += h[0] * p[0] + h[1] * p[1] <= h[2];
        h[3] = wm == 0 ? 1 : wm == 1 ? R(0, 2) : wm == 2 ? G - R(0, 20) : wm == 3 ? R(0, G) : wm == 4 ? (R(0, 1) ? 0 : R(1, 50))
             : wm == 5 ? c * 10 + R(0, 12) : wm == 6 ? c * c + R(0, 3) : min(G, c * (G / n) + R(0, 1000));
    }
    auto P0 = P;
    auto H0 = H;
    int tm = mode == 9 ? 0 : R(0, 5);
    for (i64 k = G; tm <= 2 && k > 1; k = k * 2 / 3) {
        if (tm == 0) {
            i64 q = R(1, 4), t = R(k / 2, k) / q;
            shear(1, 0, t, 1);
            shear(1, q == 4 ? 0 : 1, 0, 1);
            if (R(0, 3)) { // large entries in both rows
                P = P0, H = H0;
                i64 d = pick({30, 300, 3000}), u = k / d;
                shear(1, 0, d, 1);
                shear(1, u, 0, 1);
                shear(1, 0, pick({-1, -2}), 1);
                if (!valid()) {
                    P = P0, H = H0;
                    shear(1, 0, -d, 1);
                    shear(1, u, 0, 1);
                    shear(1, 0, 1, 1);
                }
            }
        } else if (tm == 1) {
            for (auto &p : P) p = {p[0] * k, p[1] * k};
            for (auto &h : H) h[2] *= k;
        } else {
            i64 dx = R(-k, k), dy = R(-k, k);
            for (auto &p : P) p = {p[0] + dx, p[1] + dy};
            for (auto &h : H) h[2] += h[0] * dx + h[1] * dy;
        }
        if (valid()) break;
        P = P0, H = H0;
    }
    if (R(0, 4) == 0) for (auto &h : H) {
        i64 k = R(1, G / max({llabs(h[0]), h[1], llabs(h[2])}));
        for (int t = 0; t < 3; t++) h[t] *= k;
    }
    if (R(0, 4) == 0) for (int k = R(1, 20); k-- && P.size() < 3000;) P.push_back(P[R(0, P.size() - 1)]);
    if (R(0, 4) == 0) for (int k = R(1, 20); k-- && H.size() && H.size() < 3000;) H.push_back(H[R(0, H.size() - 1)]);
    if (R(0, 1)) {
        for (auto &p : P) p[0] = -p[0];
        for (auto &h : H) h[0] = -h[0];
    }
    if (seed % 199 == 1 || seed % 599 == 3) P.clear();
    if (seed % 199 == 2 || seed % 599 == 3) H.clear();
    shuffle(P.begin(), P.end(), rng);
    shuffle(H.begin(), H.end(), rng);
    printf("halfplanes-cover %d %d\n", (int)P.size(), (int)H.size());
    for (auto &p : P) printf("%lld %lld\n", p[0], p[1]);
    for (auto &h : H) printf("%lld %lld %lld %lld\n", h[0], h[1], h[2], h[3]);
}
