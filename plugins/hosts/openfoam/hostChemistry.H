// A case's chemistry as OpenFOAM holds it, whichever reader it came from, free of OpenFOAM's
// templates. Units are m, kg, s, K, J and kmol.
#ifndef hostChemistry_H
#define hostChemistry_H

#include <string>
#include <utility>
#include <vector>

namespace decaderFoam {

struct hostSpecies {
    std::string name;
    double molarMass;
    std::string entries; // its thermo, as OpenFOAM writes it
    std::vector<std::pair<std::string, int>> atoms;
};

struct hostTerm {
    int species;
    double coefficient;
    double order;
};

struct hostReaction {
    std::string name;
    std::string type;
    std::string entries; // its rate, as OpenFOAM writes it
    std::vector<hostTerm> reactants;
    std::vector<hostTerm> products;
};

// Of a kmol, at the standard pressure.
struct hostThermo {
    double heatCapacity;
    double enthalpy;
    double logFactor; // Kc is the product of exp(logFactor)^change
};

struct hostRates {
    double forward;
    double reverse;
    double equilibriumConstant;
};

class hostChemistry {
  public:
    virtual ~hostChemistry() = default;
    virtual hostThermo thermo(int species, double T) const = 0;
    virtual std::vector<hostRates> rates(const std::vector<double> &c, double T) const = 0;

    std::vector<hostSpecies> species;
    std::vector<hostReaction> reactions;
};

} // namespace decaderFoam

#endif
