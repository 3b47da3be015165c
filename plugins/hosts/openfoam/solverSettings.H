// What the ODESolver and the chemistry model both read from their coefficients.
#ifndef solverSettings_H
#define solverSettings_H

#include <string>
#include <utility>
#include <vector>

namespace Foam {
class dictionary;
}

namespace decaderFoam {

struct solverSettings {
    explicit solverSettings(const Foam::dictionary &coefficients);

    std::string method;
    std::vector<std::pair<std::string, std::string>> options; // maxSteps among them
};

} // namespace decaderFoam

#endif
