// Finds a least-weight set of points that hits every lower halfplane a*x + b*y <= c. Model-written.
// The halfplanes are swept by slope. A segment tree over the points in order of x keeps their costs,
// and the two hulls of a node tell whether a halfplane holds all, none or some of its points.
#include <algorithm>
#include <cstdio>
#include <vector>

using namespace std;
using i64 = long long;

struct Point {
    i64 x;
    i64 y;
    i64 weight;
    int index;
};

struct Halfplane {
    i64 a;
    i64 b;
    i64 c;
};

// A point that lies in every swept halfplane from number `start` on, and the total cost of using it.
struct Choice {
    i64 cost;
    int point;
    int start;
};

struct Node {
    // Both hulls list positions of points from left to right.
    vector<int> lower;
    vector<int> upper;
    int lightest;
    Choice best;
    // The start of a reset that the children have not yet seen, or NONE.
    int pending;
};

enum Share { HOLDS_NONE, HOLDS_SOME, HOLDS_ALL };

const int NONE = -1;
const Choice NO_CHOICE = {0, NONE, 0};

vector<Point> points;
vector<Halfplane> halfplanes;
vector<Node> tree;
// optimum[k] is the least weight that hits the first k halfplanes.
vector<i64> optimum;

bool byPosition(const Point& p, const Point& q) {
    if (p.x != q.x) {
        return p.x < q.x;
    }
    return p.y < q.y;
}

// The slope of the boundary is -a / b.
bool bySlope(const Halfplane& g, const Halfplane& h) {
    return g.a * h.b > h.a * g.b;
}

// Positive for a left turn. Each product is at most 4e18 in magnitude.
i64 turn(const Point& p, const Point& q, const Point& r) {
    return (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
}

i64 valueAt(const Halfplane& h, int point) {
    return h.a * points[point].x + h.b * points[point].y;
}

// Joins the hulls of two neighbouring nodes; side is 1 for lower hulls and -1 for upper hulls.
vector<int> joinHulls(const vector<int>& left, const vector<int>& right, int side) {
    vector<int> hull = left;
    for (int next : right) {
        int size = (int)hull.size();
        while (size >= 2 && side * turn(points[hull[size - 2]], points[hull[size - 1]], points[next]) <= 0) {
            hull.pop_back();
            size--;
        }
        hull.push_back(next);
    }
    return hull;
}

// The least a*x + b*y on a lower hull (side 1), or the greatest on an upper hull (side -1).
i64 extremeValue(const vector<int>& hull, const Halfplane& h, int side) {
    int low = 0;
    int high = (int)hull.size() - 1;
    while (low < high) {
        int middle = (low + high) / 2;
        i64 change = valueAt(h, hull[middle + 1]) - valueAt(h, hull[middle]);
        if (side * change < 0) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return valueAt(h, hull[low]);
}

// A leaf is never HOLDS_SOME, which ends the recursions below.
Share classify(int node, const Halfplane& h) {
    if (extremeValue(tree[node].lower, h, 1) > h.c) {
        return HOLDS_NONE;
    }
    if (extremeValue(tree[node].upper, h, -1) <= h.c) {
        return HOLDS_ALL;
    }
    return HOLDS_SOME;
}

Choice cheaper(const Choice& first, const Choice& second) {
    if (first.point == NONE) {
        return second;
    }
    if (second.point != NONE && second.cost < first.cost) {
        return second;
    }
    return first;
}

// Makes every point of the node begin a new run at halfplane number `start`.
void resetNode(int node, int start) {
    int point = tree[node].lightest;
    tree[node].best.cost = points[point].weight + optimum[start];
    tree[node].best.point = point;
    tree[node].best.start = start;
    tree[node].pending = start;
}

void pushDown(int node) {
    if (tree[node].pending != NONE) {
        resetNode(2 * node, tree[node].pending);
        resetNode(2 * node + 1, tree[node].pending);
        tree[node].pending = NONE;
    }
}

// Builds the node for the points from `begin` up to, but not including, `end`.
void build(int node, int begin, int end) {
    if (end - begin == 1) {
        tree[node].lower.push_back(begin);
        tree[node].upper.push_back(begin);
        tree[node].lightest = begin;
        return;
    }
    int middle = (begin + end) / 2;
    build(2 * node, begin, middle);
    build(2 * node + 1, middle, end);
    const Node& left = tree[2 * node];
    const Node& right = tree[2 * node + 1];
    tree[node].lower = joinHulls(left.lower, right.lower, 1);
    tree[node].upper = joinHulls(left.upper, right.upper, -1);
    tree[node].lightest = left.lightest;
    if (points[right.lightest].weight < points[left.lightest].weight) {
        tree[node].lightest = right.lightest;
    }
}

Choice cheapestInside(int node, const Halfplane& h) {
    Share share = classify(node, h);
    if (share == HOLDS_NONE) {
        return NO_CHOICE;
    }
    if (share == HOLDS_ALL) {
        return tree[node].best;
    }
    pushDown(node);
    Choice left = cheapestInside(2 * node, h);
    Choice right = cheapestInside(2 * node + 1, h);
    return cheaper(left, right);
}

// Follows cheapestInside for the same halfplane, so the nodes that it splits have nothing pending.
void resetOutside(int node, const Halfplane& h, int start) {
    Share share = classify(node, h);
    if (share == HOLDS_ALL) {
        return;
    }
    if (share == HOLDS_NONE) {
        resetNode(node, start);
        return;
    }
    resetOutside(2 * node, h, start);
    resetOutside(2 * node + 1, h, start);
    tree[node].best = cheaper(tree[2 * node].best, tree[2 * node + 1].best);
}

// Of the points at one place only a lightest is kept, so that no hull has an edge of length zero.
void sortAndMergePoints() {
    sort(points.begin(), points.end(), byPosition);
    vector<Point> distinct;
    for (const Point& p : points) {
        if (distinct.empty() || byPosition(distinct.back(), p)) {
            distinct.push_back(p);
        } else if (p.weight < distinct.back().weight) {
            distinct.back() = p;
        }
    }
    points = distinct;
}

int main() {
    int n = 0;
    int m = 0;
    if (scanf("%*s %d %d", &n, &m) != 2) {
        return 1;
    }
    points.resize(n);
    for (int i = 0; i < n; i++) {
        if (scanf("%lld %lld %lld", &points[i].x, &points[i].y, &points[i].weight) != 3) {
            return 1;
        }
        points[i].index = i;
    }
    halfplanes.resize(m);
    for (Halfplane& h : halfplanes) {
        if (scanf("%lld %lld %lld", &h.a, &h.b, &h.c) != 3) {
            return 1;
        }
    }
    sortAndMergePoints();
    sort(halfplanes.begin(), halfplanes.end(), bySlope);

    int places = (int)points.size();
    optimum.assign(m + 1, 0);
    if (places > 0) {
        tree.resize(4 * places);
        build(1, 0, places);
        resetNode(1, 0);
    }
    vector<Choice> choices(m, NO_CHOICE);
    for (int i = 0; i < m; i++) {
        if (places > 0) {
            choices[i] = cheapestInside(1, halfplanes[i]);
        }
        if (choices[i].point == NONE) {
            printf("infeasible\n");
            return 0;
        }
        optimum[i + 1] = choices[i].cost;
        resetOutside(1, halfplanes[i], i + 1);
    }

    // A point of weight zero may serve several runs; it is listed once.
    vector<int> taken(places, 0);
    vector<int> selection;
    int remaining = m;
    while (remaining > 0) {
        const Choice& choice = choices[remaining - 1];
        if (taken[choice.point] == 0) {
            taken[choice.point] = 1;
            selection.push_back(points[choice.point].index);
        }
        remaining = choice.start;
    }
    printf("%lld\n", optimum[m]);
    printf("%d", (int)selection.size());
    for (int index : selection) {
        printf(" %d", index);
    }
    printf("\n");
    return 0;
}
