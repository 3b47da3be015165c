// Integrates cells that are laid out as records, in which form they also travel between ranks.
// Failures are thrown as std::runtime_error.
#ifndef cellBatch_H
#define cellBatch_H

#include "gasReactor.H"
#include "solverSettings.H"

#include <decader/batch.h>

namespace decaderFoam {

// The items of a record. The last is the first of the mass fractions.
enum { RANK, CELL, TEMPERATURE, PRESSURE, INTERVAL, STEP_HINT, COST, FRACTIONS };

class cellBatch {
  public:
    cellBatch(gasReactor &reactor, const solverSettings &settings);
    cellBatch(const cellBatch &) = delete;

    size_t recordSize() const {
        return FRACTIONS + molarMasses_.size();
    }

    // `atol` is a concentration. No cell's tolerance is looser unless its density is higher.
    void setTolerances(double rtol, double atol, double density);

    // In place. COST becomes the seconds that the cell spent in the solver.
    void integrate(std::vector<double> &records);

    // Since the last call.
    long long takeStepCount();

  private:
    void require(decader_status status) const;
    static const char *load(void *user, int lanes, int lane, const decader_cells *cells,
                            ptrdiff_t cell, double *y);
    static void store(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                      const double *y);
    static void noteFailure(void *user, const decader_cell_failure *failure);
    std::string describeFailure() const;

    const std::vector<double> molarMasses_;
    const decader_cell_callbacks *reactorCallbacks_;
    decader_cell_callbacks timedCallbacks_;
    std::unique_ptr<decader_solver, void (*)(decader_solver *)> solver_;
    double *records_ = nullptr;
    ptrdiff_t failedCell_ = -1;
    char failure_[512] = "";
};

} // namespace decaderFoam

#endif
