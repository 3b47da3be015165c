// Which rank integrates which cell. Every rank makes the same plan from the same loads.
#ifndef loadBalance_H
#define loadBalance_H

#include <vector>

namespace decaderFoam {

struct transfer {
    int from;
    int to;
    double load;
};

// Brings the busy ranks near the mean load, in fewer transfers than there are ranks. None sends and
// receives. The plan is empty if it would save too little.
std::vector<transfer> planTransfers(const std::vector<double> &loads);

// The rank for each of this rank's cells. The costliest leave, so that few have to.
std::vector<int> assignCells(const std::vector<double> &costs, int rank,
                             const std::vector<transfer> &plan);

} // namespace decaderFoam

#endif
