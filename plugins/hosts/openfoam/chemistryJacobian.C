#include "chemistryJacobian.H"

#include "BasicChemistryModel.H"
#include "TDACChemistryModel.H"
#include "psiReactionThermo.H"
#include "rhoReactionThermo.H"
#include "thermoPhysicsTypes.H"

#include <algorithm>
#include <numeric>

namespace Foam {

// Within these shares the entries change too little to slow the sweeps.
static const scalar nearConcentration = 0.1;
static const scalar nearTemperature = 0.003;

template <class Thermo> static const basicSpecieMixture *mixtureWith(const ODESystem &system) {
    const auto *model = dynamic_cast<const BasicChemistryModel<Thermo> *>(&system);
    return model != nullptr ? &model->thermo().composition() : nullptr;
}

const basicSpecieMixture *mixtureOf(const ODESystem &system) {
    const basicSpecieMixture *mixture = mixtureWith<psiReactionThermo>(system);
    return mixture != nullptr ? mixture : mixtureWith<rhoReactionThermo>(system);
}

template <class Thermo, class Physics>
static bool findReduced(const ODESystem &system, std::vector<label> &places) {
    auto *model =
        dynamic_cast<TDACChemistryModel<Thermo, Physics> *>(const_cast<ODESystem *>(&system));
    if (model != nullptr) {
        std::copy_n(model->simplifiedToCompleteIndex().begin(), places.size(), places.begin());
    }
    return model != nullptr;
}

std::vector<label> speciesOf(const ODESystem &system) {
    const basicSpecieMixture *mixture = mixtureOf(system);
    if (mixture == nullptr) {
        return {};
    }
    std::vector<label> places(system.nEqns() - 2);
    std::iota(places.begin(), places.end(), 0);
    const bool known = system.nEqns() - 2 == mixture->species().size() ||
                       findReduced<psiReactionThermo, gasHThermoPhysics>(system, places) ||
                       findReduced<psiReactionThermo, gasEThermoPhysics>(system, places) ||
                       findReduced<rhoReactionThermo, gasHThermoPhysics>(system, places) ||
                       findReduced<rhoReactionThermo, gasEThermoPhysics>(system, places);
    return known ? places : std::vector<label>();
}

// With every species present, in unlike amounts, only the structure makes an entry zero.
chemistryJacobian::chemistryJacobian(const ODESystem &system, const scalarField &y)
    : system_(system), mixture_(*mixtureOf(system)), places_(speciesOf(system)),
      species_(y.size() - 2), dense_(y.size()), rates_(y.size()), state_(y) {
    for (label i = 0; i < species_; i++) {
        state_[i] = 0.01 / (species_ + i);
    }
    state_[species_] = 1500;
    system_.jacobian(0, state_, rates_, dense_);
    starts.push_back(0);
    for (label i = 0; i <= species_; i++) {
        for (label j = 0; j <= species_; j++) {
            if (dense_(i, j) != 0 || i == species_ || j == species_) {
                columns.push_back(j);
            }
        }
        starts.push_back(columns.size());
    }
    starts.push_back(columns.size());
    values_.resize(columns.size());
}

bool chemistryJacobian::isNear(const scalarField &y, const scalarField &negligible) const {
    for (label i = 0; i < species_; i++) {
        if (mag(y[i] - state_[i]) > nearConcentration * mag(y[i]) + negligible[i]) {
            return false;
        }
    }
    return mag(y[species_] - state_[species_]) <= nearTemperature * y[species_];
}

// dT/dt = -sum(h_i dc_i/dt) / sum(c_i cp_i), so its row is that sum of the species' rows. The terms
// from h_i(T) and the denominator are not stiff, and are left out.
void chemistryJacobian::fillTemperatureRow(const scalarField &y) {
    const scalar T = y[species_];
    const scalar p = y[species_ + 1];
    scalar capacity = 0;
    for (label i = 0; i < species_; i++) {
        capacity += max(y[i], 0.0) * mixture_.W(places_[i]) * mixture_.Cp(places_[i], p, T);
    }
    double *row = &values_[starts[species_]];
    std::fill_n(row, species_ + 1, 0.0);
    for (label i = 0; i < species_ && capacity > 0; i++) {
        const scalar heating = -mixture_.W(places_[i]) * mixture_.Ha(places_[i], p, T) / capacity;
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
            row[columns[entry]] += heating * values_[entry];
        }
    }
}

void chemistryJacobian::evaluate(scalar x, const scalarField &y) {
    system_.jacobian(x, y, rates_, dense_);
    for (label i = 0; i < species_; i++) {
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
            values_[entry] = dense_(i, columns[entry]);
        }
    }
    if (!places_.empty()) {
        fillTemperatureRow(y);
    }
    state_ = y;
    known_ = true;
}

void chemistryJacobian::extendBelowZero(const scalarField &y, scalarField &rates) const {
    if (std::none_of(y.begin(), y.end(), [](scalar value) { return value < 0; })) {
        return;
    }
    for (label i = 0; i <= species_; i++) {
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
            rates[i] += values_[entry] * min(y[columns[entry]], 0.0);
        }
    }
}

const std::vector<double> &chemistryJacobian::near(scalar x, const scalarField &y,
                                                   const scalarField &negligible) {
    if (!known_ || !isNear(y, negligible)) {
        evaluate(x, y);
    }
    return values_;
}

} // namespace Foam
