// Least-weight cover of points by general halfplanes, by a dynamic program over two envelopes. Model-written.
//
// At any x, the chosen lower halfplanes cover what the highest of them covers, and the chosen upper ones what the
// lowest covers. Each halfplane is on its envelope for one interval of x. So the points are taken in order of x, the
// state is the current lower and the current upper halfplane, and a weight is paid when a halfplane becomes current.
// A vertical halfplane covers a prefix or a suffix of the points, so it acts as the first or the last piece of the
// lower envelope. The time is O(n m^2).
#include <algorithm>
#include <cstdio>
#include <vector>

using namespace std;
using i64 = long long;

const i64 UNREACHED = (i64)1<<60;
const int NONE = -1;

struct Point {
    i64 x;
    i64 y;
};

struct Halfplane {
    i64 a;
    i64 b;
    i64 c;
    i64 weight;
    int index;
};

// The cheapest way to a state, and the state that it had at the previous point.
struct Cell {
    i64 cost;
    int fromLower;
    int fromUpper;
};

// Indexed by the current lower halfplane, then by the current upper one.
using Table = vector<vector<Cell>>;

bool isLeftOf(const Point& p, const Point& q) {
    return p.x < q.x;
}

bool covers(const Halfplane& h, const Point& p) {
    i64 value = h.a * p.x + h.b * p.y;
    return value <= h.c;
}

// Lets each state replace its lower halfplane.
void switchLower(Table& table, const vector<Halfplane>& lowers, int upperCount) {
    int lowerCount = (int)lowers.size();
    for (int u = 0; u < upperCount; u++) {
        Cell cheapest = table[0][u];
        for (int l = 1; l < lowerCount; l++) {
            if (table[l][u].cost < cheapest.cost) {
                cheapest = table[l][u];
            }
        }
        for (int l = 0; l < lowerCount; l++) {
            i64 switched = cheapest.cost + lowers[l].weight;
            if (switched < table[l][u].cost) {
                table[l][u] = cheapest;
                table[l][u].cost = switched;
            }
        }
    }
}

// Lets each state replace its upper halfplane.
void switchUpper(Table& table, const vector<Halfplane>& uppers) {
    int upperCount = (int)uppers.size();
    for (vector<Cell>& row : table) {
        Cell cheapest = row[0];
        for (int u = 1; u < upperCount; u++) {
            if (row[u].cost < cheapest.cost) {
                cheapest = row[u];
            }
        }
        for (int u = 0; u < upperCount; u++) {
            i64 switched = cheapest.cost + uppers[u].weight;
            if (switched < row[u].cost) {
                row[u] = cheapest;
                row[u].cost = switched;
            }
        }
    }
}

// The table after one more point.
Table nextTable(Table table, const vector<Halfplane>& lowers, const vector<Halfplane>& uppers, const Point& point) {
    int lowerCount = (int)lowers.size();
    int upperCount = (int)uppers.size();
    for (int l = 0; l < lowerCount; l++) {
        for (int u = 0; u < upperCount; u++) {
            table[l][u].fromLower = l;
            table[l][u].fromUpper = u;
        }
    }
    switchLower(table, lowers, upperCount);
    switchUpper(table, uppers);
    for (int l = 0; l < lowerCount; l++) {
        if (covers(lowers[l], point)) {
            continue;
        }
        for (int u = 0; u < upperCount; u++) {
            if (!covers(uppers[u], point)) {
                table[l][u].cost = UNREACHED;
            }
        }
    }
    return table;
}

// A halfplane of weight zero may become current more than once, but is listed once.
void addToSelection(vector<int>& selection, int index) {
    if (index == NONE) {
        return;
    }
    if (find(selection.begin(), selection.end(), index) == selection.end()) {
        selection.push_back(index);
    }
}

int main() {
    int n = 0;
    int m = 0;
    if (scanf("%*s %d %d", &n, &m) != 2) {
        return 1;
    }
    vector<Point> points(n);
    for (Point& p : points) {
        if (scanf("%lld %lld", &p.x, &p.y) != 2) {
            return 1;
        }
    }
    // Each side starts with a free halfplane that covers nothing.
    Halfplane nothing = {0, 0, -1, 0, NONE};
    vector<Halfplane> lowers(1, nothing);
    vector<Halfplane> uppers(1, nothing);
    for (int j = 0; j < m; j++) {
        Halfplane h;
        if (scanf("%lld %lld %lld %lld", &h.a, &h.b, &h.c, &h.weight) != 4) {
            return 1;
        }
        h.index = j;
        if (h.b >= 0) {
            lowers.push_back(h);
        } else {
            uppers.push_back(h);
        }
    }
    sort(points.begin(), points.end(), isLeftOf);

    int lowerCount = (int)lowers.size();
    int upperCount = (int)uppers.size();
    Cell unreached = {UNREACHED, 0, 0};
    vector<Table> tables(n + 1);
    tables[0] = Table(lowerCount, vector<Cell>(upperCount, unreached));
    tables[0][0][0].cost = 0;
    for (int i = 0; i < n; i++) {
        tables[i + 1] = nextTable(tables[i], lowers, uppers, points[i]);
    }

    i64 best = UNREACHED;
    int lower = 0;
    int upper = 0;
    for (int l = 0; l < lowerCount; l++) {
        for (int u = 0; u < upperCount; u++) {
            if (tables[n][l][u].cost < best) {
                best = tables[n][l][u].cost;
                lower = l;
                upper = u;
            }
        }
    }
    if (best == UNREACHED) {
        printf("infeasible\n");
        return 0;
    }

    vector<int> selection;
    for (int i = n; i > 0; i--) {
        addToSelection(selection, lowers[lower].index);
        addToSelection(selection, uppers[upper].index);
        Cell cell = tables[i][lower][upper];
        lower = cell.fromLower;
        upper = cell.fromUpper;
    }
    printf("%lld\n", best);
    printf("%d", (int)selection.size());
    for (int index : selection) {
        printf(" %d", index);
    }
    printf("\n");
    return 0;
}
