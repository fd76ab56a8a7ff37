// Prints one valid collinear-cover input for the seed in argv[1]. Model-written.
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
mt19937_64 rng;
vector<array<i64, 2>> P;
vector<array<i64, 3>> D;
int weightMode;

i64 R(i64 a, i64 b) {
    return a + (i64)(rng() % (unsigned long long)(b - a + 1));
}
i64 oneOf(vector<i64> v) {
    return v[R(0, v.size() - 1)];
}
i64 root(i64 v) {
    i64 s = (i64)sqrtl((long double)v);
    while (s * s > v) {
        s--;
    }
    while ((s + 1) * (s + 1) <= v) {
        s++;
    }
    return s;
}
void point(i64 x, i64 y) {
    if (llabs(x) <= B && llabs(y) <= B && P.size() < 3000) {
        P.push_back({x, R(0, 1) ? y : -y});
    }
}
void disk(i64 c, i64 r, i64 w = -1) {
    if (w < 0) {
        w = oneOf({R(0, 1), R(0, 1), R(1, 9)});
        w = weightMode == 0 ? w : weightMode == 1 ? R(1, 20) : weightMode == 2 ? B - R(0, 3) : weightMode == 3 ? R(0, B) : r + R(0, 2);
    }
    if (llabs(c) <= B && r >= 0 && r <= B && D.size() < 3000) {
        D.push_back({c, r, min(w, B)});
    }
}
// The height of the union of the disks over x, or -1.
i64 roof(i64 x) {
    i64 best = -1;
    for (auto& d : D) {
        best = max(best, d[1] * d[1] - (x - d[0]) * (x - d[0]));
    }
    return best < 0 ? -1 : root(best);
}
void rim(int n) {
    while (n-- > 0 && !D.empty()) {
        auto d = D[R(0, D.size() - 1)];
        i64 dx = R(0, 7) ? R(-d[1], d[1]) : oneOf({-d[1], 0, d[1]});
        i64 y = root(d[1] * d[1] - dx * dx);
        point(d[0] + dx, R(0, 3) ? y : R(0, y));
    }
}

int main(int argc, char** argv) {
    i64 seed = argc > 1 ? atoll(argv[1]) : 1;
    rng.seed(seed * 7919 + 13);
    weightMode = R(0, 4);
    int kind = seed % 12;
    if (kind == 0) {
        i64 s = oneOf({1, 3, 10, B});
        for (int i = R(0, 5); i > 0; i--) {
            point(R(-s, s), R(0, 1) * R(0, s));
        }
        for (int i = R(0, 6); i > 0; i--) {
            disk(R(-s, s), R(0, s));
        }
    } else if (kind <= 2) {
        i64 s = oneOf({5, 20, 100, 10000, B});
        i64 top = max(2LL, s / oneOf({1, 2, 5, 20}));
        for (int i = R(1, oneOf({6, 30, 150})); i > 0; i--) {
            disk(R(-s, s), R(0, top));
        }
        rim(R(1, oneOf({6, 30, 150})));
    } else if (kind == 3) {
        // A long chain in which nearly every disk is needed.
        int n = R(0, 14) ? R(2, 70) : oneOf({3000, R(1000, 3000)});
        i64 step = oneOf({3, 10, B / n});
        i64 r = oneOf({0, 1, step / 2, step});
        for (int i = 0; i < n; i++) {
            disk((i - n / 2) * step, r);
            point((i - n / 2) * step, r);
        }
    } else if (kind <= 5) {
        // Many nearly equal disks, and points between their boundaries.
        i64 s = oneOf({30, 1000, 1000000, B / 2});
        i64 spread = s / oneOf({1, 3, 10});
        for (int i = R(3, oneOf({8, 40, 200})); i > 0; i--) {
            i64 c = R(-spread, spread);
            disk(c, root(s * s + c * c) + R(0, s / oneOf({10, 100})));
        }
        for (int i = R(3, 80); i > 0; i--) {
            i64 x = R(-s - spread, s + spread);
            i64 y = roof(x);
            if (y >= 0) {
                point(x, y - R(0, y / oneOf({10, 100, B})));
            }
        }
    } else if (kind <= 8) {
        // Huge circles that pass within a few squared units of a point.
        i64 r = R(B / 4, B - 10);
        i64 c = R(-(B - r), B - r);
        if (R(0, 2) == 0) {
            i64 k = R(12000, 22000);
            r = 2 * k * k;
            c = R(-1000, 1000);
            point(c + oneOf({-1, 1}) * (r - 1), 2 * k);
        }
        disk(c, r);
        for (int i = R(0, 7); i > 0; i--) {
            i64 e = R(-3, 3);
            disk(c + e, r + oneOf({0, 0, 1, e, -e}));
        }
        for (int i = R(1, 4); i > 0; i--) {
            if (R(0, 1)) {
                point(c + R(-3, 3), r - (R(0, 3) == 0));
            } else {
                point(c + oneOf({-r, r}), R(0, 2));
            }
        }
        if (R(0, 1)) {
            for (auto p : P) {
                if (R(0, 2)) {
                    disk(p[0], llabs(p[1]) + R(0, 1));
                }
            }
        }
        if (R(0, 2) == 0) {
            i64 x = oneOf({-B, B});
            point(x, 0);
            disk(x, R(0, 3));
        }
    } else if (kind == 9) {
        // Circles through, or almost through, one common point.
        i64 a = R(8000, 15000);
        i64 y = 2 * a * a;
        i64 x = R(-B / 4, B / 4);
        for (int i = R(3, 7); i > 0; i--) {
            i64 k = R(-3, 3);
            disk(x + 2 * a * k + (R(0, 3) == 0) * R(-1, 1), y + k * k);
        }
        point(x, y);
        if (R(0, 1)) {
            // Three circles whose lifted centres are almost collinear, with a point on the middle one.
            D.clear();
            P.clear();
            i64 u = R(B / 8, B / 3);
            i64 v = R(B / 8, B / 3);
            i64 h = R(1, 3);
            disk(x - u, u);
            disk(x + v, v);
            disk(x, h);
            point(x, h);
        }
    } else if (kind == 10) {
        // One wide disk whose run is interrupted by tall points.
        i64 s = oneOf({20, 100, 100000, B / 2});
        disk(0, s, R(0, 1) * R(0, 5));
        for (int i = R(1, 8); i > 0; i--) {
            i64 x = R(-s, s);
            i64 y = root(s * s - x * x) + 1;
            disk(x, y);
            point(x, y);
        }
        for (int i = R(2, 20); i > 0; i--) {
            i64 x = R(-s, s);
            point(x, root(s * s - x * x));
        }
    } else {
        // Values at the limits.
        for (int i = R(1, 12); i > 0; i--) {
            disk(oneOf({-B, B, 0, R(-B, B), B - R(0, 3), R(0, 3) - B}), oneOf({B, B - R(0, 3), R(0, B), R(0, 2)}));
        }
        rim(R(1, 12));
    }
    if (R(0, 9) == 0 && !P.empty() && !D.empty()) {
        for (int i = R(1, 40); i > 0; i--) {
            auto p = P[R(0, P.size() - 1)];
            auto d = D[R(0, D.size() - 1)];
            point(p[0], p[1]);
            disk(d[0], d[1], R(0, 1) ? d[2] : -1);
        }
    }
    shuffle(P.begin(), P.end(), rng);
    shuffle(D.begin(), D.end(), rng);
    printf("radii-cover %d %d\n", (int)P.size(), (int)D.size());
    for (auto& p : P) {
        printf("%lld %lld\n", p[0], p[1]);
    }
    for (auto& d : D) {
        printf("%lld 0 %lld %lld\n", d[0], d[1], d[2]);
    }
    return 0;
}
