#include "solverSettings.H"

#include "OStringStream.H"
#include "dictionary.H"

using namespace Foam;

decaderFoam::solverSettings::solverSettings(const dictionary &coefficients)
    : method(coefficients.lookupOrDefault<word>("method", "imader")) {
    const label maxSteps = coefficients.lookupOrDefault<label>("maxSteps", 10000); // as ODESolver
    options.emplace_back("max_steps", std::to_string(maxSteps));
    for (const entry &option : coefficients.subOrEmptyDict("options")) {
        OStringStream value;
        value << token(option.stream());
        options.emplace_back(option.keyword(), value.str());
    }
}
