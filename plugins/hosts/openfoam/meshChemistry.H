// The chemistry of a whole mesh: from OpenFOAM's fields to a batch, on whichever rank has time, and
// back. A failure is a FatalError.
#ifndef meshChemistry_H
#define meshChemistry_H

#include "hostChemistry.H"

#include <memory>

namespace Foam {
class dictionary;
}

namespace decaderFoam {

// One item for each cell.
struct meshFields {
    int cellCount;
    const double *density;
    const double *temperature;
    const double *interval;
    std::vector<const double *> massFractions;
    double *stepHint;                    // in and out
    std::vector<double *> reactionRates; // out: the mean over the interval, in kg/m^3/s
};

class meshChemistry {
  public:
    virtual ~meshChemistry() = default;

    // Checks the rates against the host's. `properties` is chemistryProperties.
    static std::unique_ptr<meshChemistry> New(const hostChemistry &host,
                                              const Foam::dictionary &properties);

    // All ranks call this together. Only cells above `coldest` react. Gives their least step hint.
    virtual double solve(const meshFields &fields, double coldest) = 0;
};

} // namespace decaderFoam

#endif
