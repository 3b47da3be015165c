#include "loadBalance.H"

#include <algorithm>
#include <numeric>

namespace decaderFoam {

// Multiples of the mean load: what is left alone, and what a plan allows each rank. That margin
// spares the many small transfers to ranks just below the mean.
static const double toleratedLoad = 1.05;
static const double plannedLoad = 1.02;

static std::vector<int> descendingOrder(const std::vector<double> &values) {
    std::vector<int> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](int a, int b) { return values[a] > values[b]; });
    return order;
}

std::vector<transfer> planTransfers(const std::vector<double> &loads) {
    const std::vector<int> order = descendingOrder(loads);
    const double mean = std::accumulate(loads.begin(), loads.end(), 0.0) / loads.size();
    std::vector<transfer> plan;
    if (loads[order.front()] <= toleratedLoad * mean) {
        return plan;
    }
    std::vector<double> excess(loads);
    for (double &load : excess) {
        load -= plannedLoad * mean;
    }
    auto busy = order.begin();
    for (auto idle = order.end() - 1; busy < idle && excess[*busy] > 0 && excess[*idle] < 0;) {
        const double load = std::min(excess[*busy], -excess[*idle]);
        plan.push_back({*busy, *idle, load});
        excess[*busy] -= load;
        excess[*idle] += load;
        busy += excess[*busy] == 0;
        idle -= excess[*idle] == 0;
    }
    return plan;
}

std::vector<int> assignCells(const std::vector<double> &costs, int rank,
                             const std::vector<transfer> &plan) {
    std::vector<int> ranks(costs.size(), rank);
    std::vector<int> order;
    double room = 0; // what one transfer leaves unused goes to the next
    for (const transfer &move : plan) {
        if (move.from != rank) {
            continue;
        }
        if (order.empty()) {
            order = descendingOrder(costs);
        }
        room += move.load;
        for (const int cell : order) {
            if (ranks[cell] == rank && costs[cell] <= room) {
                ranks[cell] = move.to;
                room -= costs[cell];
            }
        }
    }
    return ranks;
}

} // namespace decaderFoam
