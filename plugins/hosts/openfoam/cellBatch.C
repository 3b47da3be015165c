#include "cellBatch.H"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstring>
#include <sstream>
#include <stdexcept>

namespace decaderFoam {

static double now() {
    using clock = std::chrono::steady_clock;
    return std::chrono::duration<double>(clock::now().time_since_epoch()).count();
}

cellBatch::cellBatch(gasReactor &reactor, const solverSettings &settings)
    : molarMasses_(reactor.molarMasses()), timedCallbacks_(),
      solver_(nullptr, decader_solver_destroy) {
    // Any state will do: each cell brings its own.
    const decader_problem &given =
        reactor.problemAt(std::vector<double>(molarMasses_.size(), 1e-3), 1000);
    reactorCallbacks_ = given.cells;
    timedCallbacks_ = *given.cells;
    timedCallbacks_.size = sizeof timedCallbacks_;
    timedCallbacks_.load = load;
    timedCallbacks_.store = store;
    decader_problem problem = given;
    problem.size = sizeof problem;
    problem.cells = &timedCallbacks_;

    decader_solver *solver = nullptr;
    const decader_status status = decader_solver_create(&solver, settings.method.c_str(), &problem);
    solver_.reset(solver);
    require(status);
    for (const auto &option : settings.options) {
        require(decader_solver_set_option(solver, option.first.c_str(), option.second.c_str()));
    }
}

void cellBatch::require(decader_status status) const {
    if (status != DECADER_OK) {
        throw std::runtime_error(solver_ ? decader_solver_message(solver_.get())
                                         : decader_status_text(status));
    }
}

void cellBatch::setTolerances(double rtol, double atol, double density) {
    const size_t count = molarMasses_.size();
    std::vector<double> tolerances(count + EXTRA_UNKNOWNS, atol);
    for (size_t i = 0; i < count; i++) {
        tolerances[i] *= molarMasses_[i] / density;
    }
    tolerances[count + MOLES_UNKNOWN] /= density;
    require(decader_solver_set_tolerances(solver_.get(), rtol, atol));
    require(decader_solver_set_atol_vector(solver_.get(), tolerances.data()));
}

// A cell may be loaded more than once. Until it is stored, COST is the time of the first.
const char *cellBatch::load(void *user, int lanes, int lane, const decader_cells *cells,
                            ptrdiff_t cell, double *y) {
    const cellBatch &self = *static_cast<const cellBatch *>(cells->user);
    double &start = self.records_[cell * self.recordSize() + COST];
    start = start != 0 ? start : now();
    return self.reactorCallbacks_->load(user, lanes, lane, cells, cell, y);
}

void cellBatch::store(void *user, int lanes, int lane, const decader_cells *cells, ptrdiff_t cell,
                      const double *y) {
    const cellBatch &self = *static_cast<const cellBatch *>(cells->user);
    self.reactorCallbacks_->store(user, lanes, lane, cells, cell, y);
    double &cost = self.records_[cell * self.recordSize() + COST];
    cost = now() - cost;
}

void cellBatch::noteFailure(void *user, const decader_cell_failure *failure) {
    cellBatch &self = *static_cast<cellBatch *>(user);
    if (self.failedCell_ < 0 || failure->cell < self.failedCell_) {
        self.failedCell_ = failure->cell;
        std::snprintf(self.failure_, sizeof self.failure_, "%s", failure->message);
    }
}

std::string cellBatch::describeFailure() const {
    const double *record = records_ + failedCell_ * recordSize();
    std::ostringstream text;
    text << "cell " << static_cast<long long>(record[CELL]) << " of rank " << record[RANK]
         << ", from " << record[TEMPERATURE] << " K and " << record[PRESSURE] << " Pa over "
         << record[INTERVAL] << " s: " << failure_;
    return text.str();
}

void cellBatch::integrate(std::vector<double> &records) {
    if (records.empty()) {
        return;
    }
    const ptrdiff_t stride = recordSize();
    const auto item = [&](int index) { return decader_array{&records[index], stride, 1}; };
    decader_cells cells = {};
    cells.size = sizeof cells;
    cells.count = records.size() / stride;
    cells.state = item(FRACTIONS);
    cells.temperature = item(TEMPERATURE);
    cells.pressure = item(PRESSURE);
    cells.to = item(INTERVAL);
    cells.step_hint = item(STEP_HINT);
    cells.on_failure = noteFailure;
    cells.user = this;
    records_ = records.data();
    failedCell_ = -1;
    for (ptrdiff_t cell = 0; cell < cells.count; cell++) {
        records[cell * stride + COST] = 0;
    }
    const decader_status status = decader_solver_batch(solver_.get(), 0, 0, &cells);
    if (status == DECADER_CELLS_FAILED) {
        throw std::runtime_error(describeFailure());
    }
    require(status);
}

long long cellBatch::takeStepCount() {
    const long long steps = decader_solver_stats(solver_.get())->steps;
    decader_solver_reset_stats(solver_.get());
    return steps;
}

} // namespace decaderFoam
