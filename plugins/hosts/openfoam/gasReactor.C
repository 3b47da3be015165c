#include "gasReactor.H"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <limits>
#include <locale>
#include <sstream>
#include <stdexcept>
#include <unistd.h>

namespace decaderFoam {
namespace {

class temporaryFile {
  public:
    temporaryFile() {
        const char *folder = std::getenv("TMPDIR");
        path_ = std::string(folder != nullptr && *folder != '\0' ? folder : "/tmp") +
                "/decaderFoam.XXXXXX";
        const int descriptor = mkstemp(&path_[0]);
        if (descriptor < 0) {
            fail();
        }
        close(descriptor);
    }
    temporaryFile(const temporaryFile &) = delete;
    ~temporaryFile() {
        std::remove(path_.c_str());
    }
    const std::string &path() const {
        return path_;
    }
    void fail() const {
        throw std::runtime_error("cannot write " + path_ + " (" + std::strerror(errno) +
                                 "); set TMPDIR to a folder with room");
    }

  private:
    std::string path_;
};

void writeSide(std::ostream &out, const hostChemistry &host, const std::vector<hostTerm> &side) {
    for (const hostTerm &term : side) {
        out << (&term != side.data() ? " + " : "") << term.coefficient << ' '
            << host.species[term.species].name << '^' << term.order;
    }
}

std::string oneLine(std::string text) {
    std::replace(text.begin(), text.end(), '\n', ' ');
    return text;
}

// One file in OpenFOAM's format: after the first line, one for each reaction and then one for each
// species. OpenFOAM rounds the numbers of an equation as it writes it, so an exact one overrides
// it.
void writeMechanism(std::ostream &out, const hostChemistry &host) {
    out.imbue(std::locale::classic());
    out.precision(std::numeric_limits<double>::max_digits10);
    out << "species (";
    for (const hostSpecies &species : host.species) {
        out << ' ' << species.name;
    }
    out << " ); reactions {";
    for (size_t j = 0; j < host.reactions.size(); j++) {
        const hostReaction &reaction = host.reactions[j];
        out << "\nR" << j + 1 << " { type " << reaction.type << "; " << oneLine(reaction.entries)
            << "reaction \"";
        writeSide(out, host, reaction.reactants);
        out << " = ";
        writeSide(out, host, reaction.products);
        out << "\"; }";
    }
    out << " }";
    for (const hostSpecies &species : host.species) {
        out << '\n' << species.name << " { " << oneLine(species.entries) << "elements {";
        for (const auto &atom : species.atoms) {
            out << ' ' << atom.first << ' ' << atom.second << ';';
        }
        out << " } }";
    }
    out << '\n';
}

// The user never sees the file, so what stands on a line takes the place of "file:line".
std::string errorsOf(const decader_mechanism *mechanism, const std::string &path,
                     const hostChemistry &host) {
    std::string errors;
    bool isError = false;
    const char *text = nullptr;
    for (int i = 0; (text = decader_mechanism_diagnostic(mechanism, i, &isError)) != nullptr; i++) {
        size_t line = 0;
        int cause = 0;
        std::string message = text;
        if (message.rfind(path, 0) == 0 &&
            std::sscanf(text + path.size(), ":%zu: error:%n", &line, &cause) == 1 && line >= 2) {
            const size_t reactions = host.reactions.size();
            message = (line - 2 < reactions ? describeReaction(host, line - 2)
                                            : host.species.at(line - 2 - reactions).name) +
                      ':' + (text + path.size() + cause);
        }
        errors += isError ? "\n    " + message : "";
    }
    return errors;
}

} // namespace

std::string describeReaction(const hostChemistry &host, size_t reaction) {
    const auto textOf = [&](const std::vector<hostTerm> &side) {
        std::ostringstream text;
        for (const hostTerm &term : side) {
            text << (&term != side.data() ? " + " : "");
            if (term.coefficient != 1) {
                text << term.coefficient;
            }
            text << host.species[term.species].name;
        }
        return text.str();
    };
    const hostReaction &named = host.reactions[reaction];
    return named.name + " (" + textOf(named.reactants) + " = " + textOf(named.products) + ")";
}

gasReactor::gasReactor(const hostChemistry &host)
    : mechanism_(nullptr, decader_mechanism_destroy), reactor_(nullptr, decader_reactor_destroy) {
    for (const hostSpecies &species : host.species) {
        molarMasses_.push_back(species.molarMass);
    }
    const temporaryFile file;
    std::ofstream out(file.path());
    writeMechanism(out, host);
    out.close();
    if (!out) {
        file.fail();
    }
    decader_mechanism *mechanism = nullptr;
    decader_status status = decader_mechanism_create(&mechanism, file.path().c_str());
    mechanism_.reset(mechanism);
    if (status != DECADER_OK) {
        throw std::runtime_error(mechanism == nullptr ? decader_status_text(status)
                                                      : "cannot reproduce this chemistry:" +
                                                            errorsOf(mechanism, file.path(), host));
    }
    decader_reactor *reactor = nullptr;
    status = decader_reactor_create(&reactor, mechanism);
    reactor_.reset(reactor);
    require(status);
    require(decader_reactor_set_type(reactor, "constant-density-enthalpy"));
}

void gasReactor::require(decader_status status) const {
    if (status != DECADER_OK) {
        throw std::runtime_error(reactor_ ? decader_reactor_message(get())
                                          : decader_status_text(status));
    }
}

const decader_problem &gasReactor::problemAt(const std::vector<double> &c, double T) {
    std::vector<double> masses(c.size());
    double total = 0;
    for (size_t i = 0; i < c.size(); i++) {
        masses[i] = c[i] * molarMasses_[i];
        total += c[i];
    }
    const decader_problem *problem = nullptr;
    require(decader_reactor_set_temperature(get(), T));
    require(decader_reactor_set_pressure(get(), idealPressure(total, T)));
    require(decader_reactor_set_start_state(get(), masses.data()));
    require(decader_reactor_problem(get(), &problem));
    return *problem;
}

} // namespace decaderFoam
