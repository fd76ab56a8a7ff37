// A correct O(nm) solver for the plain-text protocol. It prints its selection too.
//   c++ -O2 -o solver solver.cpp && diskcover stress -- ./solver
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <set>
#include <vector>

struct Point { int64_t x, y; };
struct Disk { int64_t x, y, weight, cost; };

int main() {
    int n, m;
    int64_t radius;
    std::cin >> n >> m >> radius;
    std::vector<Point> points(n);
    std::vector<Disk> disks(m);
    for (Point& p : points) std::cin >> p.x >> p.y;
    for (Disk& d : disks) {
        std::cin >> d.x >> d.y >> d.weight;
        d.cost = d.weight;
    }
    std::sort(points.begin(), points.end(), [](Point a, Point b) { return a.x < b.x; });
    // At most 8 * 10^18, which fits.
    auto covers = [&](int j, int i) {
        int64_t dx = disks[j].x - points[i].x, dy = disks[j].y - points[i].y;
        return dx * dx + dy * dy <= radius * radius;
    };

    int64_t delta = 0;
    std::vector<int> cheapest(n, -1);
    for (int i = 0; i < n; i++) {
        int& best = cheapest[i];
        for (int j = 0; j < m; j++)
            if (covers(j, i) && (best < 0 || disks[j].cost < disks[best].cost)) best = j;
        if (best < 0) {
            std::cout << "infeasible\n";
            return 0;
        }
        delta = disks[best].cost;
        for (int j = 0; j < m; j++)
            if (!covers(j, i)) disks[j].cost = disks[j].weight + delta;
    }

    std::set<int> selected;  // a disk of weight 0 can come up twice
    for (int i = n - 1, last = -1; i >= 0; i--)
        if (last < 0 || !covers(last, i)) selected.insert(last = cheapest[i]);
    std::cout << delta << '\n' << selected.size();
    for (int j : selected) std::cout << ' ' << j;
    std::cout << '\n';
}
