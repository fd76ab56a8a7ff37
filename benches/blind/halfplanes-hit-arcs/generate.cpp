// Prints one halfplanes-hit input for the seed in argv[1]. Model-written.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <random>
#include <vector>
using namespace std;
using i64 = long long;
using Row = array<i64, 3>;
const i64 LIM = 1000000000;
mt19937_64 rng;
i64 R(i64 lo, i64 hi) { return lo + (i64)(rng() % (unsigned long long)(hi - lo + 1)); }
double U() { return R(0, 999999) / 1e6; }
void mix(vector<Row>& v) { for (int i = 1; i < (int)v.size(); i++) { swap(v[i], v[R(0, i)]); } }

int main(int argc, char** argv) {
    rng.seed((argc > 1 ? atoll(argv[1]) : 1) * 1000003ULL + 17);
    const double TAU = 2 * acos(-1.0);
    int kind = R(0, 9);
    int n = R(0, 2) ? R(14, 20) : R(3, 20), m = R(0, 3) ? 20 : R(3, 20);
    vector<Row> p, h;
    i64 rad = R(0, 1) ? R(8, 40) : R(100, 3000);
    if (kind == 0) {  // tiny grids
        n = R(0, 10); m = R(0, 8); rad = R(1, 4);
        for (int i = 0; i < n; i++) { p.push_back({R(-rad, rad), R(-rad, rad), 0}); }
    } else {  // a ring, with a few points pushed out of it
        int hubs = kind <= 4 ? R(0, 1) : R(1, 5);
        bool even = R(0, 2);
        for (int i = 0; i < n; i++) {
            bool hub = i < hubs;
            double t = hub || !even ? U() * TAU : (i - hubs + U() * 0.3) * TAU / max(1, n - hubs);
            double r = rad * (hub ? 0.8 + U() * (kind >= 8 ? 3 : 0.7) : 1);
            p.push_back({llround(r * cos(t)), llround(r * sin(t)), 0});
        }
    }
    int lo = R(0, 9) ? R(2, 4) : 1, spread = R(0, 2);
    if (R(0, 7) == 0) { lo = R(n / 3 + 1, n * 3 / 4 + 1); }
    i64 nr = kind == 0 ? R(1, 4) : R(0, 2) ? R(5, 30) : R(100, 1000);
    bool even = R(0, 2), exact = R(0, 2);
    for (int j = 0; j < m; j++) {
        double t = even && kind ? (j + U() * 0.5) * TAU / m : U() * TAU;
        i64 a = llround(nr * cos(t)), b = llround(nr * sin(t));
        if (j && R(0, kind ? 25 : 3) == 0) {
            Row o = h[R(0, j - 1)];
            i64 g = gcd(o[0], o[1]), s = R(1, 3) * (R(0, 1) ? 1 : -1);
            a = o[0] / g * s; b = o[1] / g * s;
        }
        if (!a && !b) { a = 1; }
        vector<i64> d;
        for (Row& q : p) { d.push_back(a * q[0] + b * q[1]); }
        sort(d.begin(), d.end());
        int k = min<i64>(n, lo + R(0, spread));
        i64 c = n == 0 ? R(-3, 3) : exact || k == n ? d[k - 1] : max(d[k - 1], d[k] - 1);
        h.push_back({a, b, c});
    }
    if (kind && R(0, 5) == 0) {  // a thin lens: large, almost parallel normals
        p.clear(); h.clear();
        int c = R(0, 1) ? 3 : 2;
        for (int i = 0; i < n; i++) { i64 t = i - n / 2; p.push_back({t, t * t, 0}); }
        for (int j = 0; j < m; j++) {  // y - s * x <= const, sheared so that (s, 1) becomes nearly diagonal
            i64 s = R(-n, n);
            vector<i64> d;
            for (Row& q : p) { d.push_back(q[1] - s * q[0]); }
            sort(d.begin(), d.end());
            h.push_back({-s, 1, d[min<i64>(n - 1, R(1, c))]});
        }
        for (int step = 0; step < 120; step++) {
            int u = step & 1;
            i64 s = step == 0 ? -R(1000, 3000) : 1;
            vector<Row> P = p, H = h;
            bool ok = true;
            for (Row& q : P) { q[!u] -= s * q[u]; ok = ok && llabs(q[!u]) <= LIM; }
            for (Row& g : H) { g[u] += s * g[!u]; ok = ok && llabs(g[u]) <= LIM; }
            if (!ok) { break; }
            p = P; h = H;
        }
    }
    int wk = R(0, 10);
    for (Row& q : p) {
        i64 deg = 0;
        for (Row& g : h) { deg += g[0] * q[0] + g[1] * q[1] <= g[2]; }
        q[2] = wk == 0 ? 1 : wk == 1 ? R(0, 4) : wk == 2 ? R(1, 20) : wk == 3 ? LIM - R(0, 9)
             : wk == 4 ? R(LIM / 2, LIM) : wk == 5 ? deg * 10 + R(0, 9) : wk == 6 ? deg * 2 + R(0, 2)
             : wk == 9 ? LIM - R(0, 60) - (R(0, 3) ? 0 : R(0, 60)) : wk == 10 ? (deg > 3 && R(0, 3) == 0 ? 0 : R(1, 9))
             : wk == 7 ? (R(0, 5) ? R(3, 9) : 0) : (deg + 1) * 40000000 + R(0, 20);
    }
    int map = R(0, 5);
    bool large = false;
    for (Row& g : h) { large = large || llabs(g[0]) > 5000 || llabs(g[1]) > 5000; }
    if (large) { map = 5; }
    if (map <= 1) {  // unimodular shears keep incidences but make the normals nearly parallel
        for (int step = 0; step < 120; step++) {
            int u = step & 1;
            i64 s = R(1, 2);
            vector<Row> P = p, H = h;
            bool ok = true;
            for (Row& q : P) { q[u] += s * q[!u]; ok = ok && llabs(q[u]) <= LIM; }
            for (Row& g : H) { g[!u] -= s * g[u]; ok = ok && llabs(g[!u]) <= LIM; }
            if (!ok) { break; }
            p = P; h = H;
        }
    } else if (map == 2) {
        i64 dx = R(-50000, 50000), dy = R(-50000, 50000);
        for (Row& q : p) { q[0] += dx; q[1] += dy; }
        for (Row& g : h) { g[2] += g[0] * dx + g[1] * dy; }
    }
    if (R(0, 1)) {
        for (Row& q : p) { q[0] = -q[0]; }
        for (Row& g : h) { g[0] = -g[0]; }
    }
    mix(p); mix(h);
    printf("halfplanes-hit %d %d\n", n, m);
    for (Row& q : p) { printf("%lld %lld %lld\n", q[0], q[1], q[2]); }
    for (Row& g : h) { printf("%lld %lld %lld\n", g[0], g[1], g[2]); }
    return 0;
}
