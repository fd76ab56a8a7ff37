// Prints one halfplanes-cover input for a seed, the same on every machine. Model-written.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <utility>
#include <vector>

using namespace std;
using i64 = long long;
using u64 = unsigned long long;

const i64 LIMIT = 1000000000;
const int MOST = 20;

struct Point {
    i64 x, y;
};
struct Halfplane {
    i64 a, b, c, w;
};

u64 state;
vector<Point> points;
vector<Halfplane> planes;

// SplitMix64. No expression has two draws in an unspecified order.
i64 draw(i64 low, i64 high) {
    u64 z = state += 0x9e3779b97f4a7c15ULL;
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    z ^= z >> 31;
    return low + (i64)(z % (u64)(high - low + 1));
}

bool chance(int percent) {
    return draw(0, 99) < percent;
}

template <class T> void mix(vector<T>& items) {
    for (int i = 1; i < (int)items.size(); i++) {
        swap(items[i], items[draw(0, i)]);
    }
}

i64 clip(i64 v) {
    return max(-LIMIT, min(LIMIT, v));
}

Point anyPoint() {
    return points[draw(0, (i64)points.size() - 1)];
}

int coverCount(const Halfplane& h) {
    int count = 0;
    for (Point p : points) {
        count += h.a * p.x + h.b * p.y <= h.c;
    }
    return count;
}

void addPlane(i64 a, i64 b, i64 c) {
    if (a == 0 && b == 0) {
        a = chance(50) ? 1 : -1;
    }
    planes.push_back({a, b, clip(c), 0});
}

// Adds a halfplane that just holds, or just misses, one of the first `depth` points in its direction.
void addCap(i64 a, i64 b, int depth) {
    vector<i64> values;
    for (Point p : points) {
        values.push_back(a * p.x + b * p.y);
    }
    sort(values.begin(), values.end());
    i64 c = values[draw(0, min(depth, (int)values.size()) - 1)];
    addPlane(a, b, c - chance(15));
}

// Small grids with many ties; the sizes may be zero.
void grid(int n, int m) {
    i64 width = draw(0, 4);
    i64 height = draw(0, 4);
    for (int i = 0; i < n; i++) {
        points.push_back({draw(-width, width), draw(-height, height)});
    }
    for (int j = 0; j < m; j++) {
        Point normal = {draw(-2, 2), draw(-2, 2)};
        addPlane(normal.x, normal.y, draw(-4, 2));
    }
}

// Shallow cuts of a cloud, or of a few columns, with a share of vertical boundaries.
void cloud(int n, int m, i64 width, int verticalPercent) {
    i64 height = draw(2, 30);
    int depth = (int)draw(n / 3 + 1, n);
    for (int i = 0; i < n; i++) {
        points.push_back({draw(-width, width), draw(-height, height)});
    }
    for (int j = 0; j < m; j++) {
        i64 a = draw(-height, height);
        i64 b = chance(verticalPercent) ? 0 : draw(-width - 1, width + 1);
        addCap(a, b, depth);
    }
}

// Points on one or both arcs of a lens, cut off in short runs: long envelopes.
void lens(int n, int m, int reach) {
    int topPercent = chance(30) ? 100 : 50;
    vector<i64> xs;
    for (i64 x = -10; x <= 10; x++) {
        xs.push_back(x);
    }
    mix(xs);
    for (int i = 0; i < n; i++) {
        i64 x = xs[reach > 0 && chance(20) ? draw(0, i) : i];
        i64 y = 101 - x * x;
        points.push_back({x, chance(topPercent) ? y : -y});
    }
    for (int j = 0; j < m; j++) {
        Point p = points[j % n];
        if (reach > 0 && chance(8)) {
            addCap(chance(50) ? 1 : -1, 0, 3);
            continue;
        }
        i64 left = p.x - draw(0, reach);
        i64 right = p.x + draw(0, reach);
        addPlane(-left - right, p.y > 0 ? -1 : 1, -101 - left * right);
    }
}

// Huge products that cancel, so that a point is on a boundary or one unit from it.
void cancelling(int n, int m) {
    bool clustered = chance(50);
    Point centre = {draw(LIMIT / 2, LIMIT - 9), draw(LIMIT / 2, LIMIT - 9)};
    for (int i = 0; i < n; i++) {
        if (clustered) {
            points.push_back({centre.x + draw(-3, 3), centre.y + draw(-3, 3)});
        } else {
            points.push_back({draw(-LIMIT, LIMIT), draw(LIMIT / 2, LIMIT)});
        }
    }
    for (int j = 0; j < m; j++) {
        Point p = anyPoint();
        i64 a = draw(-LIMIT / 2, LIMIT / 2);
        i64 b = -a * p.x / p.y;
        addPlane(a, b, a * p.x + b * p.y - chance(40));
    }
}

i64 extremeValue() {
    const i64 values[] = {LIMIT, LIMIT, LIMIT - 1, 0, 1, 65536, 46341, 1 << 29};
    i64 v = chance(15) ? draw(0, LIMIT) : values[draw(0, 7)];
    return chance(50) ? v : -v;
}

void extremes(int n, int m) {
    for (int i = 0; i < n; i++) {
        points.push_back({extremeValue(), extremeValue()});
    }
    for (int j = 0; j < m; j++) {
        Point normal = {extremeValue(), extremeValue()};
        addPlane(normal.x, normal.y, extremeValue());
    }
}

// Moves a small picture far along x, where neighbouring abscissas are equal as floats.
void moveFar() {
    i64 largest = 1;
    for (Halfplane h : planes) {
        largest = max(largest, llabs(h.a));
    }
    i64 shift = (LIMIT - 100000) / largest;
    for (Point& p : points) {
        p.x += shift;
    }
    for (Halfplane& h : planes) {
        h.c += h.a * shift;
    }
}

// Multiplies each inequality of a small picture by a large factor.
void magnify() {
    for (Halfplane& h : planes) {
        i64 most = LIMIT / max(llabs(h.a), max(llabs(h.b), llabs(h.c)));
        i64 factor = draw((most + 1) / 2, most);
        h = {h.a * factor, h.b * factor, h.c * factor, 0};
    }
}

void assignWeights() {
    int kind = (int)draw(0, 9);
    for (Halfplane& h : planes) {
        i64 count = coverCount(h);
        switch (kind) {
        case 0: h.w = chance(80) ? 0 : 1; break;
        case 1: h.w = 1; break;
        case 2: h.w = draw(0, 3); break;
        case 3: h.w = draw(1, 100); break;
        case 4: h.w = draw(0, LIMIT); break;
        case 5: h.w = LIMIT - draw(0, 3); break;
        case 6: h.w = chance(90) ? LIMIT : 0; break;
        case 7: h.w = count * count + draw(0, 2); break;
        case 8: h.w = count * 10 + draw(0, 9); break;
        default: h.w = clip(count * (LIMIT / 10) + draw(0, 3)); break;
        }
    }
}

int main(int argc, char** argv) {
    int seed = argc > 1 ? atoi(argv[1]) : 1;
    state = (u64)seed * 0x2545f4914f6cdd1dULL;
    int n = chance(30) ? MOST : (int)draw(1, MOST);
    int m = chance(30) ? MOST : (int)draw(3, MOST);
    int family = seed % 16;
    if (family == 0) {
        grid(seed / 16 % 4, seed / 64 % 4);
    } else if (family <= 2) {
        grid(n, m);
    } else if (family <= 4) {
        cloud(n, m, draw(3, 30), 10);
    } else if (family <= 6) {
        cloud(n, m, draw(0, 3), 35);
    } else if (family <= 10) {
        lens(n, max(n, m), (int)draw(1, 5));
    } else if (family == 11) {
        lens(n, n, 0);
    } else if (family <= 14) {
        cancelling((int)draw(1, n), m);
    } else {
        extremes(n, m);
    }
    if (family <= 11) {
        if (chance(20)) {
            moveFar();
        } else if (chance(25)) {
            magnify();
        }
    }
    if (!points.empty() && (int)points.size() < MOST && chance(15)) {
        points.push_back(anyPoint());
    }
    if (!planes.empty() && (int)planes.size() < MOST && chance(25)) {
        Halfplane h = planes[draw(0, (i64)planes.size() - 1)];
        // A copy, the closed complement, or the complement beyond a gap.
        if (chance(50)) {
            planes.push_back(h);
        } else {
            addPlane(-h.a, -h.b, -h.c - draw(0, 2));
        }
    }
    assignWeights();
    i64 signX = chance(50) ? 1 : -1;
    i64 signY = chance(50) ? 1 : -1;
    bool transposed = chance(25);
    mix(points);
    mix(planes);
    printf("halfplanes-cover %d %d\n", (int)points.size(), (int)planes.size());
    for (Point p : points) {
        if (transposed) {
            swap(p.x, p.y);
        }
        printf("%lld %lld\n", p.x * signX, p.y * signY);
    }
    for (Halfplane h : planes) {
        if (transposed) {
            swap(h.a, h.b);
        }
        printf("%lld %lld %lld %lld\n", h.a * signX, h.b * signY, h.c, h.w);
    }
    return 0;
}
