// The plan for more ranks than a test can start.
#include "loadBalance.H"

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numeric>
#include <random>

using namespace decaderFoam;

static bool holds(bool claim, const char *what) {
    if (!claim) {
        std::printf("untrue: %s\n", what);
    }
    return claim;
}

// Every `burning`th rank has a flame, and the one after it no cell at all.
static bool evensOut(int rankCount, int burning) {
    std::minstd_rand random;
    std::vector<std::vector<double>> costs(rankCount);
    std::vector<double> loads;
    for (int rank = 0; rank < rankCount; rank++) {
        for (int cell = 0; cell < 1000 && rank % burning != 1; cell++) {
            costs[rank].push_back(rank % burning == 0 && cell % 3 == 0 ? 1 + random() % 20 : 1);
        }
        loads.push_back(std::accumulate(costs[rank].begin(), costs[rank].end(), 0.0));
    }
    const std::vector<transfer> plan = planTransfers(loads);
    std::vector<double> after(rankCount);
    bool planned = true;
    for (int rank = 0; rank < rankCount; rank++) {
        const std::vector<int> ranks = assignCells(costs[rank], rank, plan);
        for (size_t cell = 0; cell < ranks.size(); cell++) {
            after[ranks[cell]] += costs[rank][cell];
            planned &= ranks[cell] == rank ||
                       std::count_if(plan.begin(), plan.end(), [&](const transfer &move) {
                           return move.from == rank && move.to == ranks[cell];
                       }) == 1;
        }
    }
    const double mean = std::accumulate(loads.begin(), loads.end(), 0.0) / rankCount;
    return holds(planned, "a cell moves along exactly one transfer") &&
           holds(plan.size() < loads.size(), "there are fewer transfers than ranks") &&
           holds(*std::max_element(after.begin(), after.end()) < 1.05 * mean,
                 "the busiest rank is within 5% of the mean");
}

int main() {
    const bool good =
        evensOut(2, 2) && evensOut(7, 7) && evensOut(64, 5) && evensOut(200, 200) &&
        holds(planTransfers({1, 1.02, 0.98}).empty(), "nearly even loads stay") &&
        holds(planTransfers({0, 0}).empty() && planTransfers({5}).empty(), "nothing moves in vain");
    return good ? 0 : 1;
}
