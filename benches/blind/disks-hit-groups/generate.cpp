// Prints one valid disks-hit input for the seed in argv[1]. Model-written.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <random>
#include <vector>

using i64 = long long;
const i64 M = 1000000000;
std::mt19937_64 rng;
i64 R;
int weightMode;
std::vector<std::array<i64, 3>> P;
std::vector<std::array<i64, 2>> D;

i64 rnd(i64 a, i64 b) {
    return a + (i64)(rng() % (unsigned long long)(b - a + 1));
}

i64 oneOf(std::vector<i64> v) {
    return v[rng() % v.size()];
}

i64 root(i64 v) {
    i64 r = (i64)std::sqrt((double)v);
    while (r * r > v) {
        r--;
    }
    while ((r + 1) * (r + 1) <= v) {
        r++;
    }
    return r;
}

i64 weight() {
    switch (weightMode) {
    case 0: return rnd(0, 1);
    case 1: return rnd(0, 5);
    case 2: return rnd(1, 100);
    case 3: return rnd(0, M);
    case 4: return M - rnd(0, 3);
    case 5: return oneOf({0, 1, M});
    case 6: return 1;
    default: return rnd(50, 100);
    }
}

void point(i64 x, i64 y) {
    if (std::llabs(x) <= M && y >= 0 && y <= M && P.size() < 3000) {
        P.push_back({x, y, weight()});
    }
}

void disk(i64 x, i64 y) {
    if (std::llabs(x) <= M && y <= 0 && y >= -M && D.size() < 3000) {
        D.push_back({x, y});
    }
}

// Kinds: 0 anywhere inside, 1 just inside, 2 just outside, 3 chord end, 4 apex.
void plant(std::array<i64, 2> d, int kind) {
    i64 h = root(R * R - d[1] * d[1]);
    i64 dx = kind == 3 ? oneOf({-h, h}) : kind == 4 ? 0 : rnd(-h, h);
    dx = std::clamp(d[0] + dx, -M, M) - d[0];
    i64 top = root(R * R - dx * dx) + d[1];
    point(d[0] + dx, kind == 0 ? rnd(0, top) : kind == 2 ? top + 1 : top);
}

int main(int argc, char **argv) {
    i64 seed = argc > 1 ? atoll(argv[1]) : 1;
    rng.seed(seed * 7919 + 13);
    weightMode = rnd(0, 7);
    int mode = seed % 10;
    if (seed % 100 == 0) {
        // A long chain with a large optimum.
        R = oneOf({0, 1, 5, 1000, 100000});
        weightMode = oneOf({4, 4, 3, 2});
        i64 step = std::max(1LL, R * rnd(1, 3));
        int m = oneOf({3000, rnd(1100, 3000)});
        for (int i = 0; i < m; i++) {
            disk((i - m / 2) * step, 0);
            plant(D.back(), 0);
        }
    } else if (seed % 100 == 50) {
        // Many identical points and disks.
        R = rnd(1, 5);
        weightMode = oneOf({0, 6});
        for (int i = rnd(20, 300); i > 0; i--) {
            point(0, 0);
            disk(0, -1);
        }
    } else if (seed % 20 == 3) {
        // A huge disk that misses (R, 0) by one unit of squared distance.
        i64 a = rnd(12000, 22000);
        i64 b = rnd(1, a - 1);
        i64 u = a * a - b * b;
        i64 s = oneOf({-1, 1});
        R = a * a + b * b;
        disk(0, -1);
        point(s * R, 0);
        if (rnd(0, 1)) {
            disk(s * (R - u), -2 * a * b);
            plant(D.back(), 0);
        } else {
            disk(s * rnd(1, R), 0);
            point(-s * rnd(0, R - 1), 0);
        }
    } else if (mode == 8 || mode == 9) {
        // Staggered chords of very different lengths: points leave and come back.
        R = oneOf({12, 30, 100, 1000, M / 4});
        int m = oneOf({rnd(3, 8), rnd(5, 40)});
        std::vector<i64> lo, hi;
        for (int i = 0; i < m; i++) {
            i64 l = rnd(-2 * R, 0);
            i64 len = oneOf({2 * R, rnd(R / 2, 2 * R)});
            if (mode == 9) {
                l = i < m / 3 ? rnd(-2 * R, -R) : i < 2 * m / 3 ? rnd(-R * 2 / 3, -R / 2) : rnd(-R / 2, -R / 4);
                len = i < m / 3 ? std::min(2 * R, rnd(R / 4, R / 2) - l) : i < 2 * m / 3 ? rnd(R, R * 4 / 3) : 2 * R - rnd(0, R / 10);
            }
            lo.push_back(l);
            hi.push_back(l + len);
        }
        std::sort(lo.begin(), lo.end());
        std::sort(hi.begin(), hi.end());
        for (int i = 0; i < m; i++) {
            i64 h = std::min(R, (hi[i] - lo[i]) / 2);
            disk((lo[i] + hi[i]) / 2, -root(R * R - h * h));
            plant(D.back(), rnd(0, 1));
        }
        for (int i = oneOf({3, 15, 60}); i > 0; i--) {
            plant(D[rnd(0, m - 1)], rnd(1, 2));
        }
        for (int i = oneOf({0, 10, 40}); i > 0; i--) {
            point(rnd(-R / 3, R / 3), rnd(R / 10, R * 2 / 3));
        }
        if (rnd(0, 1)) {
            for (auto &p : P) {
                p[2] = p[1] < R / 5 ? std::min(M, p[2] * 3 + 50) : p[2];
            }
        }
    } else if (mode == 0) {
        // Tiny, empty or lopsided.
        R = rnd(0, 6);
        int n = oneOf({0, 1, 2, 6, 40});
        int m = oneOf({0, 1, 2, 3, 20});
        for (int i = 0; i < n; i++) {
            point(rnd(-4, 4), rnd(0, 3));
        }
        for (int i = 0; i < m; i++) {
            disk(rnd(-3, 3), -rnd(0, 3));
        }
    } else if (mode == 1) {
        // Large exact contacts and misses by one unit of squared distance.
        i64 a = rnd(9000, 22000);
        i64 b = rnd(1, a - 1);
        i64 u = a * a - b * b;
        i64 v = 2 * a * b;
        R = a * a + b * b;
        if (rnd(0, 2) == 0) {
            u = 0;
            v = R;
        }
        if (rnd(0, 1)) {
            std::swap(u, v);
        }
        i64 y = oneOf({v, rnd(0, v)});
        disk(0, -y);
        for (int i = rnd(1, 7); i > 0; i--) {
            point(oneOf({-u, u}) + oneOf({0, 0, 1, -1}), v - y + oneOf({0, 0, 1}));
        }
        for (int i = rnd(0, 2); i > 0; i--) {
            plant(D[0], rnd(0, 2));
        }
        if (rnd(0, 1)) {
            disk(oneOf({1, -1, 2 * u, rnd(-R, R)}), -y);
            plant(D.back(), rnd(0, 4));
        }
    } else if (mode == 2) {
        // Nearly nested chords.
        R = oneOf({rnd(5, 40), rnd(100, 10000), rnd(M / 4, M / 2)});
        i64 y = rnd(0, R);
        i64 h = root(R * R - y * y);
        disk(0, -y);
        for (int i = rnd(1, 3); i > 0; i--) {
            i64 z = oneOf({rnd(0, R), std::min(R, y + rnd(0, 3))});
            disk(oneOf({-1, 1}) * (h - root(R * R - z * z)) + rnd(-1, 1), -z);
        }
        for (auto d : D) {
            plant(d, 3);
            plant(d, oneOf({1, 3, 3}));
        }
    } else {
        // Feasible strips of mostly incomparable disks.
        R = oneOf({rnd(0, 5), 5, 25, 65, rnd(6, 100), 1000, 1000000, rnd(M / 20, M), M});
        int m = seed % 97 == 0 ? rnd(500, 3000) : oneOf({rnd(1, 6), rnd(3, 20), rnd(10, 80)});
        i64 depth = oneOf({0, 0, R / 2, rnd(0, R), R - R / 50});
        i64 jitter = oneOf({0, 0, R / 100, R / 10, R});
        i64 h = root(R * R - depth * depth) + 1;
        i64 span = std::min(M, h * oneOf({1, 1, 2, 4, 8, m}));
        i64 shift = oneOf({0, 0, span - M, M - span});
        for (int i = 0; i < m; i++) {
            disk(shift + rnd(-span, span), -std::min(R, depth + rnd(0, jitter)));
        }
        int kind = rnd(0, 6);
        for (auto d : D) {
            plant(d, kind == 2 || kind > 4 ? oneOf({0, 1, 3, 4}) : kind);
        }
        for (int i = oneOf({0, 5, 30, 150}); i > 0; i--) {
            plant(D[rnd(0, m - 1)], oneOf({0, 1, 1, 2, 4}));
        }
        if (rnd(0, 3) == 0) {
            // Low points hit more disks, so make them dearer.
            for (auto &p : P) {
                p[2] = std::max(0LL, 100 - 100 * p[1] / (R - depth + 1)) + rnd(0, 3);
            }
        }
        if (rnd(0, 9) == 0) {
            point(oneOf({-M, M}), oneOf({0, M}));
        }
        if (rnd(0, 9) == 0) {
            for (int i = rnd(1, 40); i > 0; i--) {
                auto p = P[rnd(0, P.size() - 1)];
                auto d = D[rnd(0, m - 1)];
                point(p[0], p[1]);
                disk(d[0], d[1]);
            }
        }
        if (rnd(0, 19) == 0) {
            disk(shift + rnd(-span, span), -R - rnd(0, 1));
        }
    }
    std::shuffle(P.begin(), P.end(), rng);
    std::shuffle(D.begin(), D.end(), rng);
    printf("disks-hit %d %d %lld\n", (int)P.size(), (int)D.size(), R);
    for (auto p : P) {
        printf("%lld %lld %lld\n", p[0], p[1], p[2]);
    }
    for (auto d : D) {
        printf("%lld %lld\n", d[0], d[1]);
    }
}
