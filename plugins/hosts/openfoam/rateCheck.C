#include "rateCheck.H"

#include <algorithm>
#include <cmath>
#include <random>
#include <sstream>
#include <stdexcept>

namespace decaderFoam {
namespace {

// None is a usual joint of thermo fits.
const double temperatures[] = {450, 700, 950, 1150, 1350, 1700, 2200, 2800};
const double pressures[] = {2e4, 3e5, 5e6};

// Amounts this unlike let each direction of a reaction outweigh the other at some state.
const double decadesOfAmounts = 6;

// Of the sum of a reaction's two directions.
const double tolerance = 1e-6;

// In kmol/m^3/s. The host clips constants that underflow.
const double negligibleRate = 1e-100;

const size_t maxNamed = 20;

struct deviation {
    double size = 0;
    double T = 0;

    void include(double found, double at) {
        if (!std::isnan(size) && (std::isnan(found) || found > size)) {
            size = found;
            T = at;
        }
    }
    bool isSmall() const {
        return !std::isnan(size) && size <= tolerance;
    }
};

std::ostream &operator<<(std::ostream &out, const deviation &found) {
    out.precision(2);
    return out << "a share of " << found.size << " at " << static_cast<int>(found.T) << " K";
}

// The sum over a reaction of change x value, and of its terms' sizes.
struct change {
    double net = 0;
    double gross = 0;

    change(const hostReaction &reaction, const std::vector<double> &values) {
        for (const auto *side : {&reaction.reactants, &reaction.products}) {
            for (const hostTerm &term : *side) {
                const double amount = term.coefficient * values[term.species];
                net += side == &reaction.products ? amount : -amount;
                gross += std::fabs(amount);
            }
        }
    }
};

class comparison {
  public:
    comparison(gasReactor &reactor, const hostChemistry &host)
        : reactor_(reactor), host_(host), rates_(host.reactions.size()),
          joints_(host.reactions.size()) {
    }
    void addState(double T, double p);
    std::string verdict() const;

  private:
    std::vector<double> randomNumbers();
    std::vector<hostRates> expectedRates(const std::vector<double> &c, double T);
    void compareRates(const std::vector<hostRates> &expected, double density, double T);
    void compareHeating(const decader_problem &problem, const std::vector<double> &c, double T);

    gasReactor &reactor_;
    const hostChemistry &host_;
    std::minstd_rand random_;
    std::vector<deviation> rates_;
    std::vector<deviation> joints_;
    deviation heating_;
};

// One from (0, 1) for each species.
std::vector<double> comparison::randomNumbers() {
    std::vector<double> numbers(host_.species.size());
    for (double &number : numbers) {
        number = static_cast<double>(random_()) / std::minstd_rand::modulus;
    }
    return numbers;
}

// OpenFOAM adds up the polynomials of a reaction's species, and changes from the low to the high
// ones at the first product's Tcommon. Between unlike joints it so uses fits outside their range.
// The reverse rate is expected with Kc from the host's species, each in its own range.
std::vector<hostRates> comparison::expectedRates(const std::vector<double> &c, double T) {
    std::vector<double> logFactors(c.size());
    for (size_t i = 0; i < c.size(); i++) {
        logFactors[i] = host_.thermo(i, T).logFactor;
    }
    const double widestLog = 500; // OpenFOAM clips Kp near exp(600)
    std::vector<hostRates> rates = host_.rates(c, T);
    for (size_t j = 0; j < rates.size(); j++) {
        const hostReaction &reaction = host_.reactions[j];
        const double logKc = change(reaction, logFactors).net;
        if (reaction.type.rfind("reversible", 0) == 0 && std::fabs(logKc) < widestLog) {
            const double ratio = rates[j].equilibriumConstant * std::exp(-logKc);
            joints_[j].include(std::fabs(ratio - 1), T);
            rates[j].reverse *= ratio;
        }
    }
    return rates;
}

// A reaction's share of a random sum of the d(Y/W)/dt tests its rate and its changes at once.
void comparison::compareRates(const std::vector<hostRates> &expected, double density, double T) {
    const std::vector<double> values = randomNumbers();
    std::vector<double> weights(values.size() + EXTRA_UNKNOWNS);
    for (size_t i = 0; i < values.size(); i++) {
        weights[i] = values[i] * density / host_.species[i].molarMass;
    }
    std::vector<double> shares(expected.size() + 1);
    reactor_.require(decader_reactor_shares(reactor_.get(), 0,
                                            decader_reactor_start_state(reactor_.get()),
                                            weights.data(), shares.data()));
    for (size_t j = 0; j < expected.size(); j++) {
        const change sum(host_.reactions[j], values);
        const double net = expected[j].forward - expected[j].reverse;
        const double gross = std::fabs(expected[j].forward) + std::fabs(expected[j].reverse);
        rates_[j].include(
            std::fabs(shares[j] - sum.net * net) / (sum.gross * gross + negligibleRate), T);
    }
}

// dT/dt = -sum(h w) / sum(cp c), with the host's h and cp.
void comparison::compareHeating(const decader_problem &problem, const std::vector<double> &c,
                                double T) {
    const double *y = decader_reactor_start_state(reactor_.get());
    std::vector<double> production(c.size());
    std::vector<double> slopes(problem.unknowns);
    reactor_.require(decader_reactor_production(reactor_.get(), 0, y, production.data()));
    double capacity = 0;
    double release = 0;
    double gross = negligibleRate;
    for (size_t i = 0; i < c.size(); i++) {
        const hostThermo thermo = host_.thermo(i, T);
        capacity += thermo.heatCapacity * c[i];
        release -= thermo.enthalpy * production[i];
        gross += std::fabs(thermo.enthalpy * production[i]);
    }
    // Far beyond its range a fit may give a heat capacity below 0, and decader then no rates.
    if (capacity > 0) {
        problem.rhs(problem.user, 0, y, slopes.data());
        const double found = slopes[c.size() + TEMPERATURE_UNKNOWN] * capacity;
        heating_.include(std::fabs(found - release) / gross, T);
    }
}

void comparison::addState(double T, double p) {
    std::vector<double> c = randomNumbers();
    double total = 0;
    for (double &amount : c) {
        amount = std::pow(10, -decadesOfAmounts * amount);
        total += amount;
    }
    double density = 0;
    for (size_t i = 0; i < c.size(); i++) {
        c[i] *= p / idealPressure(total, T);
        density += c[i] * host_.species[i].molarMass;
    }
    const decader_problem &problem = reactor_.problemAt(c, T);
    compareRates(expectedRates(c, T), density, T);
    compareHeating(problem, c, T);
}

std::string comparison::verdict() const {
    std::ostringstream text;
    size_t faults = 0;
    for (size_t j = 0; j < rates_.size(); j++) {
        if (!rates_[j].isSmall() && faults++ < maxNamed) {
            text << "\n    the rate of " << describeReaction(host_, j) << " differs by "
                 << rates_[j];
        }
    }
    if (faults > maxNamed) {
        text << "\n    and so do " << faults - maxNamed << " more";
    }
    if (faults == 0 && !heating_.isSmall()) {
        text << "\n    the species' thermo gives a dT/dt that differs by " << heating_;
    }
    if (!text.str().empty()) {
        throw std::runtime_error("cannot reproduce this chemistry:" + text.str());
    }
    text << "the rates agree with OpenFOAM's in "
         << (rates_.size() == 1 ? "the one reaction"
                                : "all " + std::to_string(rates_.size()) + " reactions");
    const auto mixed = std::count_if(joints_.begin(), joints_.end(),
                                     [](const deviation &found) { return !found.isSmall(); });
    if (mixed > 0) {
        const auto worst = std::max_element(
            joints_.begin(), joints_.end(),
            [](const deviation &a, const deviation &b) { return a.size < b.size; });
        text << ", except that in " << mixed << " of them OpenFOAM takes Kc from thermo fits "
             << "beyond their Tcommon, and decader does not. Kc differs most, by " << *worst
             << ", in " << describeReaction(host_, worst - joints_.begin());
    }
    return text.str();
}

} // namespace

std::string checkRates(gasReactor &reactor, const hostChemistry &host) {
    comparison found(reactor, host);
    for (const double T : temperatures) {
        for (const double p : pressures) {
            found.addState(T, p);
        }
    }
    return found.verdict();
}

} // namespace decaderFoam
