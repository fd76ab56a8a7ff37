// A tree with lazy tags for `stress --structure`. Its argument names a bug to switch on, if any.
#include <algorithm>
#include <cstdint>
#include <iostream>
#include <string>
#include <vector>

const int64_t NONE = -1, INFINITE = INT64_MAX;

struct Point { int64_t x, y; };
struct Disk { Point centre; int64_t weight; };
struct Node {
    Point low, high;
    int64_t lightest, least, tag = NONE;
    std::vector<Node> children;
};

std::string bug;
int64_t radius;

int64_t stored(int64_t cost) { return bug == "32-bits" ? int32_t(cost) : cost; }

Node build(std::vector<Disk>::iterator first, std::vector<Disk>::iterator last, bool by_x) {
    if (last - first == 1) return {first->centre, first->centre, first->weight, first->weight};
    std::stable_sort(first, last, [&](Disk a, Disk b) {
        return by_x ? a.centre.x < b.centre.x : a.centre.y < b.centre.y;
    });
    auto middle = first + (last - first) / 2;
    Node a = build(first, middle, !by_x), b = build(middle, last, !by_x);
    Node node = {{std::min(a.low.x, b.low.x), std::min(a.low.y, b.low.y)},
                 {std::max(a.high.x, b.high.x), std::max(a.high.y, b.high.y)},
                 std::min(a.lightest, b.lightest), std::min(a.least, b.least)};
    node.children.push_back(std::move(a));
    node.children.push_back(std::move(b));
    return node;
}

bool reaches(int64_t dx, int64_t dy) { return dx * dx + dy * dy <= radius * radius; }

bool all_cover(const Node& node, Point p) {
    return reaches(std::max(p.x - node.low.x, node.high.x - p.x), std::max(p.y - node.low.y, node.high.y - p.y));
}

bool all_miss(const Node& node, Point p) {
    return !reaches(std::clamp(p.x, node.low.x, node.high.x) - p.x, std::clamp(p.y, node.low.y, node.high.y) - p.y);
}

void tag(Node& node, int64_t delta) {
    node.tag = delta;
    node.least = stored(node.lightest + delta);
}

void push_down(Node& node) {
    if (node.tag == NONE) return;
    for (Node& child : node.children) tag(child, node.tag);
    if (bug != "stale-tag") node.tag = NONE;
}

int64_t find(Node& node, Point p) {
    if (all_miss(node, p)) return INFINITE;
    if (all_cover(node, p)) return node.least;
    push_down(node);
    return std::min(find(node.children[0], p), find(node.children[1], p));
}

void reset(Node& node, Point p, int64_t delta) {
    if (all_cover(node, p)) return;
    if (all_miss(node, p)) return tag(node, delta);
    push_down(node);
    for (Node& child : node.children) reset(child, p, delta);
    if (bug != "no-pull-up") node.least = std::min(node.children[0].least, node.children[1].least);
}

int main(int count, char** arguments) {
    if (count > 1) bug = arguments[1];
    size_t n, m, operations;
    std::cin >> n >> m >> radius;
    std::vector<Point> points(n);
    std::vector<Disk> disks(m);
    for (Point& p : points) std::cin >> p.x >> p.y;
    for (Disk& d : disks) std::cin >> d.centre.x >> d.centre.y >> d.weight;
    Node root = m > 0 ? build(disks.begin(), disks.end(), true) : Node{};
    for (std::cin >> operations; operations > 0; operations--) {
        std::string operation;
        int64_t demand, delta;
        std::cin >> operation >> demand;
        if (operation == "reset") {
            std::cin >> delta;
            if (m > 0) reset(root, points[demand], delta);
        } else {
            int64_t cost = m > 0 ? find(root, points[demand]) : INFINITE;
            std::cout << (cost == INFINITE ? "inf" : std::to_string(cost)) << '\n';
        }
    }
}
