// decader as a chemistry model of OpenFOAM: `solver decader;` in chemistryType. Only what needs
// OpenFOAM's thermo templates is here, since it is compiled for each of them.
#include "meshChemistry.H"

#include "StandardChemistryModel.H"
#include "psiReactionThermo.H"
#include "reactingMixture.H"
#include "rhoReactionThermo.H"
#include "thermoPhysicsTypes.H"

namespace Foam {
namespace {

using namespace decaderFoam;

template <class Writable> std::string entriesOf(const Writable &item) {
    OStringStream text;
    text.precision(std::numeric_limits<scalar>::max_digits10);
    item.write(text);
    return text.str();
}

template <class Side> std::vector<hostTerm> termsOf(const Side &side) {
    std::vector<hostTerm> terms;
    for (const auto &term : side) {
        terms.push_back({static_cast<int>(term.index), term.stoichCoeff, term.exponent});
    }
    return terms;
}

// v1912 gives the table, and v2412 a pointer to a copy.
inline const speciesCompositionTable &tableOf(const speciesCompositionTable &table) {
    return table;
}

inline const speciesCompositionTable &tableOf(const autoPtr<speciesCompositionTable> &table) {
    return *table;
}

std::vector<hostSpecies> speciesIn(const basicSpecieMixture &mixture,
                                   const speciesCompositionTable &compositions) {
    std::vector<hostSpecies> all;
    forAll(mixture.species(), i) {
        const word &name = mixture.species()[i];
        all.push_back({name, mixture.W(i), "", {}});
        for (const specieElement &element : compositions.lookup(name, {})) {
            all.back().atoms.emplace_back(element.name(), element.nAtoms());
        }
    }
    return all;
}

template <class Thermo, class Physics> class standardChemistry : public hostChemistry {
  public:
    explicit standardChemistry(const StandardChemistryModel<Thermo, Physics> &model)
        : model_(model) {
        const auto &mixture = dynamic_cast<const reactingMixture<Physics> &>(model.thermo());
        species = speciesIn(mixture, tableOf(mixture.specieComposition()));
        forAll(model.specieThermo(), i) {
            species[i].entries = entriesOf<typename Physics::thermoType>(model.specieThermo()[i]);
        }
        for (const Reaction<Physics> &reaction : model.reactions()) {
            reactions.push_back({reaction.name(), reaction.type(), entriesOf(reaction),
                                 termsOf(reaction.lhs()), termsOf(reaction.rhs())});
        }
    }

    hostThermo thermo(int index, double T) const override {
        using constant::thermodynamic::Pstd;
        const Physics &data = model_.specieThermo()[index];
        const scalar RT = constant::thermodynamic::RR * T;
        return {data.cp(Pstd, T), data.ha(Pstd, T), log(Pstd / RT) - data.g(Pstd, T) / RT};
    }

    std::vector<hostRates> rates(const std::vector<double> &c, double T) const override {
        using constant::thermodynamic::Pstd;
        scalarField concentrations(c.size());
        std::copy(c.begin(), c.end(), concentrations.begin());
        std::vector<hostRates> all;
        for (const Reaction<Physics> &reaction : model_.reactions()) {
            scalar pf, cf, pr, cr;
            label left, right;
            model_.omega(reaction, concentrations, T, Pstd, pf, cf, left, pr, cr, right);
            all.push_back({pf * cf, pr * cr, reaction.Kc(Pstd, T)});
        }
        return all;
    }

  private:
    const StandardChemistryModel<Thermo, Physics> &model_;
};

template <class Thermo, class Physics>
class decaderChemistryModel : public StandardChemistryModel<Thermo, Physics> {
  public:
    explicit decaderChemistryModel(Thermo &thermo)
        : StandardChemistryModel<Thermo, Physics>(thermo) {
        if (this->chemistry_) {
            batches_ = meshChemistry::New(standardChemistry<Thermo, Physics>(*this), *this);
        }
    }

    static autoPtr<BasicChemistryModel<Thermo>> create(Thermo &thermo) {
        return autoPtr<BasicChemistryModel<Thermo>>(new decaderChemistryModel(thermo));
    }

    // As in the standard model, the flow's step may at most double.
    scalar solve(const scalar deltaT) override {
        return min(solve(scalarField(this->mesh().nCells(), deltaT)), 2 * deltaT);
    }

    scalar solve(const scalarField &deltaT) override {
        if (!batches_) {
            return GREAT;
        }
        const tmp<volScalarField> density = this->thermo().rho();
        meshFields fields = {static_cast<int>(deltaT.size()),
                             density().cdata(),
                             this->thermo().T().cdata(),
                             deltaT.cdata(),
                             {},
                             this->deltaTChem_.data(),
                             {}};
        forAll(this->Y_, i) {
            fields.massFractions.push_back(this->Y_[i].cdata());
            fields.reactionRates.push_back(this->RR_[i].data());
        }
        const scalar leastHint = batches_->solve(fields, this->Treact_);
        for (scalar &hint : this->deltaTChem_) {
            hint = min(hint, this->deltaTChemMax_);
        }
        return leastHint;
    }

    // Only the standard model's loop over the cells calls this, and that loop is replaced.
    void solve(scalarField &, scalar &, scalar &, scalar &, scalar &) const override {
        NotImplemented;
    }

  private:
    std::unique_ptr<meshChemistry> batches_;
};

template <class Thermo> autoPtr<BasicChemistryModel<Thermo>> refuseThermo(Thermo &thermo) {
    FatalErrorInFunction << "decader: cannot reproduce the thermo " << thermo.thermoName()
                         << ", which is no ideal gas. `solver ode;` with `solver decader;` in "
                         << "odeCoeffs works with any." << exit(FatalError);
    return nullptr;
}

template <class Thermo> autoPtr<BasicChemistryModel<Thermo>> refuseTDAC(Thermo &) {
    FatalErrorInFunction << "decader: the chemistry model integrates the whole mechanism in every "
                         << "cell. Remove `method TDAC;` from chemistryType." << exit(FatalError);
    return nullptr;
}

// Whatever `ode` serves gets a model or the reason why it has none.
template <class Thermo, class... Physics> bool addModels() {
    auto &table = *BasicChemistryModel<Thermo>::thermoConstructorTablePtr_;
    const std::string other = "ode";
    for (const word &name : table.toc()) {
        if (name.rfind(other + '<', 0) == 0) {
            const bool standard = name.rfind(other + "<standard<", 0) == 0;
            table.set("decader" + name.substr(other.size()),
                      standard ? refuseThermo<Thermo> : refuseTDAC<Thermo>);
        }
    }
    const std::string start = std::string("decader<standard<") + Thermo::typeName_() + ',';
    const bool added[] = {table.set(start + Physics::typeName() + ">>",
                                    decaderChemistryModel<Thermo, Physics>::create)...};
    return added[0];
}

template <class Thermo> bool addIdealGases() {
    return addModels<Thermo, gasHThermoPhysics, gasEThermoPhysics, constGasHThermoPhysics,
                     constGasEThermoPhysics, incompressibleGasHThermoPhysics,
                     incompressibleGasEThermoPhysics, constIncompressibleGasHThermoPhysics>();
}

const bool added = addIdealGases<psiReactionThermo>() && addIdealGases<rhoReactionThermo>();

} // namespace
} // namespace Foam
