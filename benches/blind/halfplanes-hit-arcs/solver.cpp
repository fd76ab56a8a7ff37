// Exact weighted halfplane hitting set by reductions, dual bounds and circular interval cover. Model-written.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <tuple>
#include <vector>
using namespace std;
using i64 = long long;
using Bits = vector<unsigned long long>;

const i64 INF = 4000000000000000000LL;

struct Point {
    i64 x;
    i64 y;
    i64 w;
    int id;
};

struct Plane {
    i64 a;
    i64 b;
    i64 c;
};

struct Arc {
    int start;
    int len;
    int point;
    i64 w;
};

vector<Point> pts;
vector<Plane> planes;
vector<int> answer;
vector<int> bestSet;
vector<i64> price;
vector<i64> slack;
i64 forcedCost = 0;
i64 best = 0;

bool hits(const Point& p, const Plane& h) {
    return h.a * p.x + h.b * p.y <= h.c;
}

int side(const Plane& h) {
    return h.b < 0 || (h.b == 0 && h.a < 0);
}

bool byAngle(const Plane& g, const Plane& h) {
    if (side(g) != side(h)) {
        return side(g) < side(h);
    }
    i64 turn = g.a * h.b - g.b * h.a;
    return turn != 0 ? turn > 0 : g.c < h.c;
}

// Make normals primitive, sort them, and keep the tightest halfplane of each direction.
void sortPlanes() {
    for (Plane& h : planes) {
        i64 g = gcd(h.a, h.b);
        h.a /= g;
        h.b /= g;
        h.c = h.c / g - (h.c % g < 0);
    }
    sort(planes.begin(), planes.end(), byAngle);
    auto parallel = [](const Plane& g, const Plane& h) {
        return g.a == h.a && g.b == h.b;
    };
    planes.erase(unique(planes.begin(), planes.end(), parallel), planes.end());
}

bool subset(const Bits& s, const Bits& t) {
    for (size_t k = 0; k < s.size(); k++) {
        if (s[k] & ~t[k]) {
            return false;
        }
    }
    return true;
}

// Drop halfplanes implied by another, and points that a no heavier point can replace.
void dropDominated() {
    int n = pts.size();
    int m = planes.size();
    vector<Bits> inside(m, Bits(n / 64 + 1));
    vector<Bits> reach(n, Bits(m / 64 + 1));
    for (int j = 0; j < m; j++) {
        for (int i = 0; i < n; i++) {
            inside[j][i / 64] |= (unsigned long long)hits(pts[i], planes[j]) << (i % 64);
        }
    }
    vector<char> implied(m, 0);
    vector<Plane> keptPlanes;
    for (int j = 0; j < m; j++) {
        for (int k = 0; k < m && !implied[j]; k++) {
            implied[j] = k != j && !implied[k] && subset(inside[k], inside[j]);
        }
        if (!implied[j]) {
            keptPlanes.push_back(planes[j]);
            for (int i = 0; i < n; i++) {
                reach[i][j / 64] |= (unsigned long long)hits(pts[i], planes[j]) << (j % 64);
            }
        }
    }
    vector<Point> keptPoints;
    for (int i = 0; i < n; i++) {
        bool beaten = false;
        for (int k = 0; k < i && !beaten; k++) {
            beaten = subset(reach[i], reach[k]);
        }
        if (!beaten) {
            keptPoints.push_back(pts[i]);
        }
    }
    planes = keptPlanes;
    pts = keptPoints;
}

// Take every point that is alone in a halfplane. False if a halfplane is empty.
bool takeForced() {
    vector<Point> taken;
    for (const Plane& h : planes) {
        auto in = [&](const Point& p) {
            return hits(p, h);
        };
        int count = count_if(pts.begin(), pts.end(), in);
        if (count == 0) {
            return false;
        }
        if (count == 1 && none_of(taken.begin(), taken.end(), in)) {
            taken.push_back(*find_if(pts.begin(), pts.end(), in));
        }
    }
    for (const Point& p : taken) {
        forcedCost += p.w;
        answer.push_back(p.id);
        auto done = [&](const Plane& h) {
            return hits(p, h);
        };
        planes.erase(remove_if(planes.begin(), planes.end(), done), planes.end());
    }
    return true;
}

// Dual ascent. Returns a lower bound and leaves a primal solution in best and bestSet.
i64 primalDual() {
    int n = pts.size();
    int m = planes.size();
    price.assign(m, 0);
    for (const Point& p : pts) {
        slack.push_back(p.w);
    }
    vector<int> cover(m, 0);
    vector<int> tight;
    i64 lower = 0;
    for (int j = 0; j < m; j++) {
        if (cover[j] > 0) {
            continue;
        }
        int pick = -1;
        for (int i = 0; i < n; i++) {
            if (hits(pts[i], planes[j]) && (pick < 0 || slack[i] < slack[pick])) {
                pick = i;
            }
        }
        price[j] = slack[pick];
        lower += price[j];
        for (int i = 0; i < n; i++) {
            slack[i] -= hits(pts[i], planes[j]) ? price[j] : 0;
        }
        tight.push_back(pick);
        for (int k = 0; k < m; k++) {
            cover[k] += hits(pts[pick], planes[k]);
        }
    }
    reverse(tight.begin(), tight.end());
    for (int i : tight) {
        bool needed = false;
        for (int j = 0; j < m; j++) {
            needed = needed || (cover[j] == 1 && hits(pts[i], planes[j]));
        }
        if (needed) {
            best += pts[i].w;
            bestSet.push_back(i);
            continue;
        }
        for (int j = 0; j < m; j++) {
            cover[j] -= hits(pts[i], planes[j]);
        }
    }
    return lower;
}

// Maximal circular runs of the points that could still improve on the incumbent, lightest first.
vector<Arc> buildArcs(i64 lower) {
    int n = pts.size();
    int m = planes.size();
    vector<Arc> arcs;
    vector<int> longest(m, 0);
    for (int i = 0; i < n; i++) {
        if (lower + slack[i] >= best) {
            continue;
        }
        int gap = 0;
        while (gap < m && hits(pts[i], planes[gap])) {
            gap++;
        }
        if (gap == m) {
            best = min(best, pts[i].w);
            bestSet = {i};
            continue;
        }
        int len = 0;
        for (int t = gap + 1; t <= gap + m; t++) {
            if (hits(pts[i], planes[t % m])) {
                len++;
                continue;
            }
            int start = (t - len) % m;
            if (len > longest[start]) {
                longest[start] = len;
                arcs.push_back({start, len, i, pts[i].w});
            }
            len = 0;
        }
    }
    return arcs;
}

// Cheapest cover of the positions that the first arc leaves open.
void sweep(const vector<Arc>& arcs, const Arc& first) {
    int m = planes.size();
    int origin = (first.start + first.len) % m;
    int need = m - first.len;
    vector<vector<Arc>> ending(need + 1);
    for (const Arc& arc : arcs) {
        if (first.w + arc.w >= best) {
            break;
        }
        int from = (arc.start - origin + m) % m;
        int to = from + arc.len;
        if (from < need) {
            ending[min(to, need)].push_back({from, arc.len, arc.point, arc.w});
        }
        if (to > m) {
            ending[min(to - m, need)].push_back({0, arc.len, arc.point, arc.w});
        }
    }
    vector<i64> cost(need + 1, INF);
    vector<int> parent(need + 1, 0);
    vector<int> used(need + 1, -1);
    vector<int> stack = {0};
    cost[0] = first.w;
    for (int r = 1; r <= need; r++) {
        for (const Arc& arc : ending[r]) {
            auto it = lower_bound(stack.begin(), stack.end(), arc.start);
            if (it != stack.end() && cost[*it] + arc.w < cost[r]) {
                cost[r] = cost[*it] + arc.w;
                parent[r] = *it;
                used[r] = arc.point;
            }
        }
        if (cost[r] >= best) {
            continue;
        }
        while (!stack.empty() && cost[stack.back()] >= cost[r]) {
            stack.pop_back();
        }
        stack.push_back(r);
    }
    if (cost[need] < best) {
        best = cost[need];
        bestSet = {first.point};
        for (int r = need; r > 0; r = parent[r]) {
            bestSet.push_back(used[r]);
        }
    }
}

void solveCore() {
    int m = planes.size();
    i64 lower = primalDual();
    if (lower == best) {
        return;
    }
    vector<Arc> arcs = buildArcs(lower);
    vector<int> depth(m, 0);
    for (const Arc& arc : arcs) {
        for (int t = 0; t < arc.len; t++) {
            depth[(arc.start + t) % m]++;
        }
    }
    int pivot = min_element(depth.begin(), depth.end()) - depth.begin();
    for (const Arc& first : arcs) {
        if ((pivot - first.start + m) % m >= first.len) {
            continue;
        }
        i64 bound = first.w;
        for (int t = first.len; t < m; t++) {
            bound += price[(first.start + t) % m];
        }
        if (bound >= best) {
            continue;
        }
        sweep(arcs, first);
    }
}

int main() {
    char name[64];
    int n = 0;
    int m = 0;
    scanf("%s %d %d", name, &n, &m);
    pts.resize(n);
    planes.resize(m);
    for (int i = 0; i < n; i++) {
        scanf("%lld %lld %lld", &pts[i].x, &pts[i].y, &pts[i].w);
        pts[i].id = i;
    }
    for (Plane& h : planes) {
        scanf("%lld %lld %lld", &h.a, &h.b, &h.c);
    }
    sort(pts.begin(), pts.end(), [](const Point& p, const Point& q) {
        return tie(p.w, p.id) < tie(q.w, q.id);
    });
    sortPlanes();
    for (int round = 0; round < 2; round++) {
        dropDominated();
        if (!takeForced()) {
            printf("infeasible\n");
            return 0;
        }
    }
    solveCore();
    for (int i : bestSet) {
        answer.push_back(pts[i].id);
    }
    // A point of weight zero may have been used for several runs.
    sort(answer.begin(), answer.end());
    answer.erase(unique(answer.begin(), answer.end()), answer.end());
    printf("%lld\n%d", forcedCost + best, (int)answer.size());
    for (int id : answer) {
        printf(" %d", id);
    }
    printf("\n");
    return 0;
}
