// Holds each of decader's reactions, and the heating that they add up to, against the host's.
#ifndef rateCheck_H
#define rateCheck_H

#include "gasReactor.H"

namespace decaderFoam {

// Gives what it found, for the log. Throws std::runtime_error with the reactions that differ.
std::string checkRates(gasReactor &reactor, const hostChemistry &host);

} // namespace decaderFoam

#endif
