// decader as an ODESolver of OpenFOAM: `solver decader;` in odeCoeffs.
#include "ODESolver.H"
#include "addToRunTimeSelectionTable.H"
#include "chemistryJacobian.H"
#include "solverSettings.H"

#include <algorithm>
#include <decader/decader.h>
#include <exception>
#include <memory>

namespace Foam {

static_assert(std::is_same<scalar, double>::value, "decader needs OpenFOAM in double precision");

// A decader solver for the system at one size. Its time is the distance from the start, so that x
// may run either way.
class decaderInstance {
  public:
    decaderInstance(const ODESystem &system, const decaderFoam::solverSettings &settings,
                    const scalarField &y);
    void aim(scalar x, scalar direction, const scalarField &absTol, scalar relTol);
    void require(decader_status status);
    decader_solver *solver() const {
        return solver_.get();
    }
    label size() const {
        return y_.size();
    }

  private:
    template <void (decaderInstance::*evaluate)(scalar, double *)>
    static int callback(void *user, double t, const double *y, double *out);
    void derivatives(scalar x, double *out);
    void denseJacobian(scalar x, double *out);
    void sparseJacobian(scalar x, double *out);

    const ODESystem &system_;
    std::unique_ptr<decader_solver, void (*)(decader_solver *)> solver_;
    std::unique_ptr<chemistryJacobian> chemistry_;
    scalarSquareMatrix dense_;
    scalarField y_;
    scalarField rates_;
    scalarField absTol_;
    scalar origin_ = 0;
    scalar direction_ = 1;
    long long rejected_ = 0;
    std::exception_ptr thrown_;
};

// An exception must not unwind through C, so it waits for `require`.
template <void (decaderInstance::*evaluate)(scalar, double *)>
int decaderInstance::callback(void *user, double t, const double *y, double *out) {
    decaderInstance &self = *static_cast<decaderInstance *>(user);
    // A trial state without a positive temperature would trap in the host's rate laws.
    if (self.chemistry_ && !(y[self.y_.size() - 2] > 0)) {
        return 1;
    }
    std::copy_n(y, self.y_.size(), self.y_.begin());
    try {
        (self.*evaluate)(self.origin_ + self.direction_ * t, out);
    } catch (...) {
        self.thrown_ = std::current_exception();
        return -1;
    }
    return 0;
}

static void copyScaled(const scalar *from, label count, scalar factor, double *to) {
    std::transform(from, from + count, to, [factor](scalar value) { return factor * value; });
}

void decaderInstance::derivatives(scalar x, double *out) {
    system_.derivatives(x, y_, rates_);
    if (chemistry_) {
        chemistry_->extendBelowZero(y_, rates_);
    }
    copyScaled(rates_.cdata(), y_.size(), direction_, out);
}

void decaderInstance::denseJacobian(scalar x, double *out) {
    system_.jacobian(x, y_, rates_, dense_);
    copyScaled(dense_[0], dense_.size(), direction_, out);
}

void decaderInstance::sparseJacobian(scalar x, double *out) {
    const long long rejected = decader_solver_stats(solver())->rejected;
    if (rejected != rejected_) {
        rejected_ = rejected;
        chemistry_->forget();
    }
    const std::vector<double> &values = chemistry_->near(x, y_, absTol_);
    copyScaled(values.data(), values.size(), direction_, out);
}

decaderInstance::decaderInstance(const ODESystem &system,
                                 const decaderFoam::solverSettings &settings, const scalarField &y)
    : system_(system), solver_(nullptr, decader_solver_destroy), y_(y), rates_(y.size()),
      absTol_(y.size()) {
    decader_problem problem = {};
    problem.size = sizeof problem;
    problem.unknowns = y.size();
    problem.user = this;
    problem.rhs = callback<&decaderInstance::derivatives>;
    if (mixtureOf(system) == nullptr) {
        dense_.setSize(y.size());
        problem.jacobian = callback<&decaderInstance::denseJacobian>;
    } else {
        chemistry_.reset(new chemistryJacobian(system, y));
        problem.jacobian = callback<&decaderInstance::sparseJacobian>;
        problem.layout = DECADER_CSR;
        problem.pattern_starts = chemistry_->starts.data();
        problem.pattern_indices = chemistry_->columns.data();
    }
    decader_solver *made = nullptr;
    const decader_status status = decader_solver_create(&made, settings.method.c_str(), &problem);
    solver_.reset(made);
    require(status);
    if (chemistry_) { // which does not depend on the time
        require(decader_solver_set_option(made, "corners", "announced"));
    }
    for (const auto &option : settings.options) {
        require(decader_solver_set_option(made, option.first.c_str(), option.second.c_str()));
    }
}

void decaderInstance::aim(scalar x, scalar direction, const scalarField &absTol, scalar relTol) {
    origin_ = x;
    direction_ = direction;
    absTol_ = absTol;
    require(decader_solver_set_tolerances(solver(), relTol, max(absTol)));
    require(decader_solver_set_atol_vector(solver(), absTol.cdata()));
}

void decaderInstance::require(decader_status status) {
    if (thrown_) {
        std::exception_ptr thrown;
        std::swap(thrown, thrown_);
        std::rethrow_exception(thrown);
    }
    if (status != DECADER_OK) {
        FatalErrorInFunction << "decader: " << decader_solver_message(solver()) << nl
                             << "    y = " << y_ << exit(FatalError);
    }
}

class decaderSolver : public ODESolver {
  public:
    TypeName("decader");

    decaderSolver(const ODESystem &system, const dictionary &settings)
        : ODESolver(system, settings), settings_(settings) {
    }

    bool resize() override {
        return ODESolver::resize();
    }

    using ODESolver::solve;

    void solve(scalar &x, scalarField &y, scalar &dxTry) const override {
        const scalar direction = sign(dxTry);
        decaderInstance &instance = instanceFor(x, direction, y);
        double reached = 0;
        instance.require(
            decader_solver_start(instance.solver(), 0, y.cdata(), INFINITY, mag(dxTry)));
        instance.require(decader_solver_step(instance.solver(), mag(dxTry), &reached, y.data()));
        x += direction * reached;
        dxTry = direction * decader_solver_step_hint(instance.solver());
    }

    void solve(const scalar xStart, const scalar xEnd, scalarField &y,
               scalar &dxTry) const override {
        const scalar direction = sign(xEnd - xStart);
        decaderInstance &instance = instanceFor(xStart, direction, y);
        double hint = mag(dxTry);
        instance.require(
            decader_solver_integrate(instance.solver(), 0, mag(xEnd - xStart), y.data(), &hint));
        dxTry = direction * hint;
    }

  private:
    // The pattern belongs to one set of species. If that set is hidden, it may have changed.
    decaderInstance &instanceFor(scalar x, scalar direction, const scalarField &y) const {
        std::vector<label> species = speciesOf(odes_);
        const bool hidden = species.empty() && mixtureOf(odes_) != nullptr;
        if (!instance_ || instance_->size() != y.size() || species != species_ || hidden) {
            instance_.reset(new decaderInstance(odes_, settings_, y));
            species_.swap(species);
        }
        instance_->aim(x, direction, absTol_, min(relTol_));
        return *instance_;
    }

    const decaderFoam::solverSettings settings_;
    mutable std::unique_ptr<decaderInstance> instance_;
    mutable std::vector<label> species_;
};

defineTypeNameAndDebug(decaderSolver, 0);
addToRunTimeSelectionTable(ODESolver, decaderSolver, dictionary);

} // namespace Foam
