// Prints one valid collinear-hit input for the seed in argv[1]. Model-written.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>
using i64 = long long;
const i64 B = 1000000000;
std::mt19937_64 rng;
std::vector<std::array<i64, 3>> P;
std::vector<std::array<i64, 2>> D;

i64 rnd(i64 a, i64 b) {
    return a + (i64)(rng() % (unsigned long long)(b - a + 1));
}

i64 of(std::vector<i64> v) {
    return v[rng() % v.size()];
}

i64 root(i64 v) {
    i64 s = (i64)std::sqrt((double)v);
    while (s * s > v) {
        s--;
    }
    while ((s + 1) * (s + 1) <= v) {
        s++;
    }
    return s;
}

void point(i64 x, i64 y) {
    if (std::llabs(x) <= B && std::llabs(y) <= B && P.size() < 3000) {
        P.push_back({x, y, 0});
    }
}

void disk(i64 x, i64 r) {
    if (std::llabs(x) <= B && r >= 0 && r <= B && D.size() < 3000) {
        D.push_back({x, r});
    }
}

// A point on or next to the rim of d.
void rim(std::array<i64, 2> d, int style, int out) {
    i64 r = d[1];
    i64 dx = rnd(-r, r);
    if (style == 1) {
        dx = of({-1, 1}) * std::max(0LL, r - rnd(0, 1));
    } else if (style == 2) {
        dx = std::clamp(rnd(-3, 3), -r, r);
    } else if (style == 3) {
        dx /= 8;
    }
    point(d[0] + dx, root(r * r - dx * dx) + out);
}

int main(int argc, char** argv) {
    int seed = argc > 1 ? atoi(argv[1]) : 1;
    rng.seed(seed * 1000003ULL + 17);
    int mode = seed % 10;
    bool big = rnd(0, 24) == 0;
    int n = rnd(1, of({4, 12, 40, 150}));
    int m = rnd(1, of({3, 8, 25, 80}));
    if (big) {
        n = of({3000, rnd(1000, 3000), 30});
        m = of({3000, rnd(1000, 3000), 30});
    }
    if (mode == 0) {
        i64 R = of({2, 6, 30, B});
        n = rnd(0, 9) ? n : 0;
        m = rnd(0, 9) ? m : 0;
        for (int i = 0; i < n; i++) {
            point(rnd(-R, R), rnd(0, R));
        }
        for (int i = 0; i < m; i++) {
            disk(rnd(-R, R), rnd(0, R));
        }
    } else if (mode == 1) {
        // Chains of touching, overlapping or separate disks.
        i64 S = of({2, 5, 100, B / m / 3});
        i64 x = of({0, -B});
        i64 gap = rnd(-1, 2);
        for (int i = 0; i < m; i++) {
            i64 r = rnd(gap < 0, S);
            disk(x + r, r);
            x += 2 * r + (big ? gap : rnd(-1, 1));
            x = std::max(x, -B);
        }
        for (int i = 0; i < n && !big && !D.empty(); i++) {
            rim(D[rng() % D.size()], rnd(0, 1), 0);
        }
    } else if (mode <= 5) {
        // Similar radii, with points near the rims or spread through the strip.
        i64 R = of({8, 30, 1000, 1000000, B / 2, B});
        i64 span = std::min(B, of({R / 4, R, 3 * R, 10 * R, 2LL * m}));
        i64 jitter = of({0, 1, span / m, span / m, R / 3});
        for (int i = 0; i < m; i++) {
            disk(rnd(-span, span), std::max(0LL, R - rnd(0, jitter)));
        }
        int style = of({0, 0, 1, 2, 3, 3, 4, 4});
        int columns = rnd(0, 3) == 0;
        for (int i = 0; i < n; i++) {
            if (style == 4) {
                point(rnd(-span, span), rnd(0, R));
            } else {
                rim(D[rng() % D.size()], style, rnd(-1, 1));
            }
            if (columns && !P.empty()) {
                point(P.back()[0], rnd(0, R));
            }
        }
    } else if (mode == 6) {
        // A tiny cluster under the tops, or at the ends, of huge disks.
        i64 R = rnd(B / 2, B - 100);
        i64 S = of({3, 10, 50, 40000});
        i64 c = of({0, rnd(-B / 2, B / 2), B - S});
        bool ends = rnd(0, 2) == 0;
        for (int i = 0; i < m; i++) {
            disk(c + rnd(-S, S), R + rnd(0, 1));
        }
        for (int i = 0; i < n; i++) {
            if (ends) {
                point(c + of({-R, R}) + rnd(-S, S), rnd(0, 3));
            } else {
                point(c + rnd(-S, S), R + rnd(-1, 1));
            }
        }
    } else if (mode == 7) {
        // Disks that just catch or just miss one of a few points.
        i64 R = of({20, 1000, B / 2});
        for (int i = 0; i < n; i++) {
            point(rnd(-R, R), rnd(R / 2, R));
        }
        int k = rnd(1, std::min(n, 6));
        for (int i = 0; i < m; i++) {
            auto p = P[rng() % k];
            i64 c = rnd(-R, R);
            disk(c, root((c - p[0]) * (c - p[0]) + p[1] * p[1]) + rnd(0, 1));
        }
    } else if (mode == 8) {
        // Nested disks, and extreme coordinates.
        i64 R = of({10, 100, B, B});
        for (int i = 0; i < std::min(m, 12); i++) {
            disk(of({R - rnd(0, 3), rnd(0, 3) - R, rnd(-R, R)}), of({R - rnd(0, 3), rnd(0, R), rnd(0, 2)}));
        }
        for (int i = 0; i < n; i++) {
            rim(D[rng() % D.size()], rnd(0, 3), rnd(0, 1));
        }
    } else {
        // Small shapes far from the origin.
        i64 c = of({0, B - 400, 400 - B, rnd(-B / 2, B / 2)});
        i64 S = of({5, 15, 60, 300});
        i64 R = rnd(1, 25);
        for (int i = 0; i < m; i++) {
            disk(c + rnd(-S, S), R + rnd(0, 2));
        }
        for (int i = 0; i < n; i++) {
            point(c + rnd(-S, S), rnd(0, R + 2));
        }
    }
    if (mode != 0 && rnd(0, 9)) {
        // Make it feasible, as far as there is room.
        int style = rnd(0, 3);
        for (auto d : D) {
            bool hit = false;
            for (int i = (int)P.size() - 1; i >= 0 && !hit; i--) {
                hit = (P[i][0] - d[0]) * (P[i][0] - d[0]) + P[i][1] * P[i][1] <= d[1] * d[1];
            }
            size_t before = P.size();
            if (!hit) {
                rim(d, style, 0);
                if (P.size() == before) {
                    point(d[0], d[1]);
                }
            }
        }
    }
    int weights = rnd(0, 7);
    i64 top = 1;
    for (auto& p : P) {
        top = std::max(top, std::llabs(p[1]));
    }
    for (auto& p : P) {
        i64 low = B - (i64)(0.99 * B * std::llabs(p[1]) / top);
        i64 w[] = {rnd(0, 1), rnd(0, 5), rnd(1, 100), rnd(0, B), B - rnd(0, 3), low, of({0, 1, B}), B};
        p[2] = w[weights];
        p[1] *= of({-1, 1});
    }
    std::shuffle(P.begin(), P.end(), rng);
    std::shuffle(D.begin(), D.end(), rng);
    printf("radii-hit %d %d\n", (int)P.size(), (int)D.size());
    for (auto p : P) {
        printf("%lld %lld %lld\n", p[0], p[1], p[2]);
    }
    for (auto d : D) {
        printf("%lld 0 %lld\n", d[0], d[1]);
    }
}
