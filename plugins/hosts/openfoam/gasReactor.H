// The host's chemistry as a decader reactor with the host's equations. Failures are thrown as
// std::runtime_error.
#ifndef gasReactor_H
#define gasReactor_H

#include "hostChemistry.H"

#include <decader/reactor.h>
#include <memory>

namespace decaderFoam {

// The unknowns that follow the mass fractions.
enum { TEMPERATURE_UNKNOWN, MOLES_UNKNOWN, EXTRA_UNKNOWNS };

// The pressure at which decader's ideal gas has that total concentration. The host's density need
// not be that of an ideal gas at the host's pressure.
inline double idealPressure(double concentration, double T) {
    const double gasConstant = 8314.46261815324;
    return concentration * gasConstant * T;
}

// Its name and equation.
std::string describeReaction(const hostChemistry &host, size_t reaction);

class gasReactor {
  public:
    explicit gasReactor(const hostChemistry &host);

    decader_reactor *get() const {
        return reactor_.get();
    }
    void require(decader_status status) const;

    // Makes these concentrations and T the start state.
    const decader_problem &problemAt(const std::vector<double> &c, double T);

    const std::vector<double> &molarMasses() const {
        return molarMasses_;
    }

  private:
    std::vector<double> molarMasses_;
    std::unique_ptr<decader_mechanism, void (*)(decader_mechanism *)> mechanism_;
    std::unique_ptr<decader_reactor, void (*)(decader_reactor *)> reactor_;
};

} // namespace decaderFoam

#endif
