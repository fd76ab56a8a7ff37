// Prints one disks-cover input for a seed: ./generate SEED. Model-written.
// Integer arithmetic and a private random generator keep the output the same on every machine.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <vector>

using i64 = long long;
using u64 = unsigned long long;
using std::vector;

const i64 LIMIT = 1000000000;

struct Item {
    i64 x, y, w;
};

u64 state;
i64 radius;
vector<Item> points, disks;

i64 between(i64 low, i64 high) {
    u64 z = (state += 0x9e3779b97f4a7c15ULL);
    z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9ULL;
    z = (z ^ (z >> 27)) * 0x94d049bb133111ebULL;
    return low + (i64)((z ^ (z >> 31)) % (u64)(high - low + 1));
}

bool oneIn(int k) { return between(1, k) == 1; }
i64 sign() { return oneIn(2) ? 1 : -1; }
i64 pick(const vector<i64>& values) { return values[between(0, (i64)values.size() - 1)]; }
Item any(const vector<Item>& items) { return items[between(0, (i64)items.size() - 1)]; }
i64 clip(i64 v, i64 low, i64 high) { return v < low ? low : v > high ? high : v; }
void addPoint(i64 x, i64 y) { points.push_back({clip(x, -LIMIT, LIMIT), clip(y, 0, LIMIT), 0}); }
void addDisk(i64 x, i64 y) { disks.push_back({clip(x, -LIMIT, LIMIT), clip(y, -LIMIT, 0), 0}); }

i64 floorRoot(i64 v) {
    i64 root = 0;
    for (i64 bit = 1LL << 30; bit > 0; bit >>= 1) {
        if ((root + bit) * (root + bit) <= v) root += bit;
    }
    return root;
}

bool holds(const Item& d, const Item& p) {
    return (d.x - p.x) * (d.x - p.x) + (d.y - p.y) * (d.y - p.y) <= radius * radius;
}

bool covered(const Item& p) {
    for (const Item& d : disks) {
        if (holds(d, p)) return true;
    }
    return false;
}

void shuffle(vector<Item>& items) {
    for (int i = (int)items.size() - 1; i > 0; i--) std::swap(items[i], items[between(0, i)]);
}

// Points on or under the arcs of random disks.
void pointsUnderArcs(int n) {
    int style = (int)between(0, 3);
    for (int tries = 0; tries < 20 * n && (int)points.size() < n; tries++) {
        Item d = any(disks);
        if (-d.y > radius) continue;
        i64 half = floorRoot(radius * radius - d.y * d.y);
        i64 dx = oneIn(8) ? sign() * half : between(-half, half);
        i64 top = d.y + floorRoot(radius * radius - dx * dx);
        addPoint(d.x + dx, style == 0 ? between(0, top) : style == 1 && oneIn(2) ? 0 : top);
    }
}

// Centres in a strip; a small radius gives many ties.
void strip(int n, int m, i64 r) {
    radius = r;
    i64 width = clip(pick({r / 2, r, 2 * r, 4 * r, r * m / 16, r * m / 4}) + 1, 1, LIMIT);
    i64 depth = pick({0, r / 8, r / 2, r / 2, r, r + r / 2 + 1});
    for (int i = 0; i < m; i++) {
        i64 x = between(-width, width);
        addDisk(x, -between(0, depth));
    }
    pointsUnderArcs(n);
}

// Offsets whose squared length is R^2 - 1, R^2 or R^2 + 1. Centres repeat, so whole boxes are borderline.
void borderline(int n, int m) {
    i64 k = oneIn(4) ? between(2, 300) : between(9000, 22360);
    i64 a = 2 * k * k, b = 2 * k;
    int kind = (int)between(0, 2);
    radius = a + 1;
    if (kind == 1) {
        radius = a--;
    } else if (kind == 2) {
        i64 j = between(1, k - 1);
        radius = k * k + j * j;
        a = k * k - j * j;
        b = 2 * k * j;
    }
    vector<Item> offsets = {{a, b, 0}, {b, a, 0}, {a, b, 0}, {b, a, 0}, {radius, 0, 0},
                            {0, radius, 0}, {radius, 1, 0}, {1, radius, 0}};
    i64 width = pick({2, radius / 2, LIMIT - radius, LIMIT});
    for (int i = 0; i < n; i++) {
        i64 x = between(-width, width);
        addPoint(x, pick({0, 1, between(0, b), between(0, radius)}));
    }
    for (int tries = 0; (int)disks.size() < m; tries++) {
        Item p = any(points), o = any(offsets);
        i64 x = p.x + sign() * o.x, y = p.y - o.y;
        if (tries < 20 * m && (y > 0 || x < -LIMIT || x > LIMIT)) continue;
        if (oneIn(6)) x += sign();
        for (i64 c = oneIn(6) ? between(2, 8) : 1; c > 0 && (int)disks.size() < m; c--) addDisk(x, y);
    }
}

// The corners of the coordinate range, and gaps whose squares vanish in 32 bits.
void extremes(int n, int m) {
    radius = pick({LIMIT, LIMIT, LIMIT - 1, 65536, 46341, 1 << 29, 1, 0});
    vector<i64> values = {0, 0, 0, 1, radius, radius / 2, 65536, 1 << 29, LIMIT - 1, LIMIT, LIMIT};
    for (int i = 0; i < m; i++) {
        i64 x = pick(values);
        x *= sign();
        addDisk(x, -pick(values));
    }
    for (int i = 0; i < n; i++) {
        i64 x = pick(values);
        x *= sign();
        addPoint(x, pick(values));
    }
}

// A long row in which most disks are needed.
void chain(int n, int m) {
    radius = pick({0, 1, 5, between(1, LIMIT / (2 * m + 2))});
    i64 step = pick({2 * radius + 1, 2 * radius + 1, radius + 1, radius / 3 + 1});
    bool flat = oneIn(2);
    for (int i = 0; i < m; i++) addDisk((i - m / 2) * step, flat ? 0 : -between(0, radius / 4));
    for (int i = 0; i < n && i < m; i++) addPoint(disks[i].x, disks[i].y + radius);
    pointsUnderArcs(n);
}

// Deep disks, each with a point at its apex, poke out between shallow ones; runs are short.
void apexes(int n, int m) {
    radius = pick({100, 10000, LIMIT / 4, LIMIT});
    i64 width = pick({radius / 10, radius / 2, radius});
    i64 depth = pick({radius / 100, radius / 10, radius / 2});
    for (int i = 0; i < m; i++) {
        i64 x = between(-width, width);
        addDisk(x, -between(0, depth));
    }
    for (int i = 0; i < n; i++) {
        Item d = any(disks);
        addPoint(d.x, oneIn(3) ? 0 : d.y + radius);
    }
}

void assignWeights() {
    int style = (int)between(0, 9);
    i64 unit = pick({1, 7, LIMIT / 4000});
    for (Item& d : disks) {
        if (style == 0) d.w = between(0, 1);
        else if (style == 1) d.w = between(1, 4);
        else if (style == 2) d.w = between(0, 100);
        else if (style == 3) d.w = between(0, LIMIT);
        else if (style == 4) d.w = LIMIT - between(0, 5);
        else if (style == 5) d.w = pick({0, 1, 2, LIMIT / 2, LIMIT - 1, LIMIT});
        else if (style == 6) d.w = between(1, 1LL << between(0, 29));
        else if (style == 7) d.w = unit == 1 ? 0 : unit == 7 ? 1 : LIMIT;
        else {
            // A disk costs about as much as it covers, so many covers are nearly optimal.
            i64 count = 0;
            for (const Item& p : points) count += holds(d, p);
            d.w = count * unit + between(0, style == 8 ? 2 : count * unit / 2);
        }
        d.w = clip(d.w, 0, LIMIT);
    }
}

// Moves the input sideways, often until it touches the end of the range.
void translate() {
    i64 low = LIMIT, high = -LIMIT;
    for (const vector<Item>* items : {&points, &disks}) {
        for (const Item& item : *items) {
            low = std::min(low, item.x);
            high = std::max(high, item.x);
        }
    }
    if (low > high) return;
    i64 shift = pick({0, 0, -LIMIT - low, LIMIT - high, between(-LIMIT - low, LIMIT - high)});
    for (Item& p : points) p.x += shift;
    for (Item& d : disks) d.x += shift;
}

int main(int argc, char** argv) {
    int seed = argc > 1 ? atoi(argv[1]) : 1;
    state = (u64)seed * 0x2545f4914f6cdd1dULL;
    int n, m;
    bool full = seed % 100 == 0;
    if (full) {
        n = 3000;
        m = oneIn(3) ? (int)pick({1296, 1297, 2999}) : 3000;
    } else if (seed % 20 == 0) {
        n = (int)between(1, 600);
        m = (int)pick({215, 216, 217, between(100, 1500)});
    } else if (seed % 4 == 0) {
        n = (int)between(1, 8);
        m = (int)between(1, 8);
    } else {
        n = (int)between(2, 60);
        m = (int)pick({pick({6, 7, 12, 13, 24, 25, 36, 37, 54, 55}), between(7, 40), between(30, 150)});
    }
    int family = full ? seed / 100 % 10 : (int)between(0, 9);
    if (family == 0) strip(n, m, between(0, 6));
    else if (family == 1) strip(n, m, pick({5, 13, 25, 65}));
    else if (family == 2) strip(n, m, between(10, 100000));
    else if (family == 3) strip(n, m, pick({LIMIT, between(LIMIT / 100, LIMIT)}));
    else if (family <= 5) borderline(n, m);
    else if (family == 6) extremes(n, m);
    else if (family == 7 || (full && family == 8)) chain(n, m);
    else apexes(n, m);

    // Most inputs are feasible; some have one point just above a covered one.
    if (!oneIn(15)) {
        vector<Item> kept;
        for (const Item& p : points) {
            if (covered(p)) kept.push_back(p);
        }
        points = kept;
    }
    if (!points.empty() && oneIn(12)) {
        Item& p = points[between(0, (i64)points.size() - 1)];
        p.y = clip(p.y + 1, 0, LIMIT);
    }
    if (oneIn(5)) {
        for (i64 c = between(1, 6); c > 0; c--) {
            if (!points.empty() && points.size() < 3000) {
                Item p = any(points);
                addPoint(p.x, oneIn(2) ? p.y : between(0, p.y));
            }
            if (disks.size() < 3000) disks.push_back(any(disks));
        }
    }
    if (seed % 200 == 1 || seed % 200 == 3) points.clear();
    if (seed % 200 == 2 || seed % 200 == 3) disks.clear();
    assignWeights();
    translate();
    if (!oneIn(8)) {
        shuffle(points);
        shuffle(disks);
    }
    printf("%d %d %lld\n", (int)points.size(), (int)disks.size(), radius);
    for (const Item& p : points) printf("%lld %lld\n", p.x, p.y);
    for (const Item& d : disks) printf("%lld %lld %lld\n", d.x, d.y, d.w);
}
