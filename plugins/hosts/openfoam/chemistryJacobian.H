// The Jacobian of OpenFOAM's chemistry, whose unknowns are the concentrations, T and p. The host's
// is dense, lacks the row of T, and costs several right-hand sides. This one is sparse, has that
// row, and is kept while the state stays near.
#ifndef chemistryJacobian_H
#define chemistryJacobian_H

#include "ODESystem.H"

#include <vector>

namespace Foam {

class basicSpecieMixture;

// The species of a system that is a chemistry model, or null.
const basicSpecieMixture *mixtureOf(const ODESystem &system);

// Where the unknowns are in the mixture. Mechanism reduction changes this from cell to cell. Empty
// if the system is no chemistry model, or does not tell.
std::vector<label> speciesOf(const ODESystem &system);

class chemistryJacobian {
  public:
    // `y` is any state, for its size and pressure.
    chemistryJacobian(const ODESystem &system, const scalarField &y);

    // The pattern, as CSR from 0.
    std::vector<int> starts;
    std::vector<int> columns;

    // Concentrations that differ by less than `negligible` count as equal.
    const std::vector<double> &near(scalar x, const scalarField &y, const scalarField &negligible);
    void forget() {
        known_ = false;
    }

    // The host's rates are flat in a negative concentration, against their Jacobian, and implicit
    // stages do not converge across that corner. This continues them with the slope at zero.
    void extendBelowZero(const scalarField &y, scalarField &rates) const;

  private:
    bool isNear(const scalarField &y, const scalarField &negligible) const;
    void evaluate(scalar x, const scalarField &y);
    void fillTemperatureRow(const scalarField &y);

    const ODESystem &system_;
    const basicSpecieMixture &mixture_;
    const std::vector<label> places_;
    const label species_;
    scalarSquareMatrix dense_;
    scalarField rates_;
    scalarField state_;
    std::vector<double> values_;
    bool known_ = false;
};

} // namespace Foam

#endif
