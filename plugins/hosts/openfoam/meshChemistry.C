#include "meshChemistry.H"

#include "cellBatch.H"
#include "loadBalance.H"
#include "rateCheck.H"

#include "PstreamBuffers.H"
#include "PstreamReduceOps.H"
#include "Switch.H"
#include "UIPstream.H"
#include "UOPstream.H"
#include "dictionary.H"
#include "scalarField.H"

#include <map>
#include <numeric>
#include <stdexcept>

using namespace Foam;

namespace decaderFoam {
namespace {

// In seconds. Until a cell has been timed, only the number of cells counts.
const double firstCost = 1e-4;

// Records of cells, by the rank that they go to or come from.
using parcels = std::map<int, std::vector<double>>;

// Along the plan's transfers, or against them.
parcels exchange(const std::vector<transfer> &plan, bool back, parcels &outgoing) {
    const int rank = Pstream::myProcNo();
    parcels incoming;
    if (plan.empty()) {
        return incoming;
    }
    PstreamBuffers buffers(UPstream::commsTypes::nonBlocking);
    for (const transfer &move : plan) {
        const int to = back ? move.from : move.to;
        if ((back ? move.to : move.from) == rank) {
            UOPstream stream(to, buffers);
            stream << UList<scalar>(outgoing[to].data(), outgoing[to].size());
        }
    }
    buffers.finishedSends();
    for (const transfer &move : plan) {
        const int from = back ? move.to : move.from;
        if ((back ? move.from : move.to) == rank) {
            UIPstream stream(from, buffers);
            const scalarList records(stream);
            incoming[from].assign(records.begin(), records.end());
        }
    }
    return incoming;
}

class batchedChemistry : public meshChemistry {
  public:
    batchedChemistry(const hostChemistry &host, const dictionary &coefficients);
    double solve(const meshFields &fields, double coldest) override;

  private:
    std::vector<transfer> planFor(const std::vector<double> &costs) const;
    void pack(const meshFields &fields, int cell, std::vector<double> &records) const;
    void unpack(const meshFields &fields, const std::vector<double> &records);
    void integrateWithGuests(parcels &guests);
    void report(label cells, label moved);

    const scalar relTol_;
    const scalar absTol_;
    const bool balances_;
    const bool logs_;
    gasReactor reactor_;
    std::unique_ptr<cellBatch> batch_;
    std::vector<double> costs_; // of each cell, when it last reacted
    std::vector<double> records_;
};

// The defaults of the tolerances are ODESolver's.
batchedChemistry::batchedChemistry(const hostChemistry &host, const dictionary &coefficients)
    : relTol_(coefficients.lookupOrDefault<scalar>("relTol", 1e-4)),
      absTol_(coefficients.lookupOrDefault<scalar>("absTol", SMALL)),
      balances_(coefficients.lookupOrDefault<Switch>("loadBalancing", true) && Pstream::parRun()),
      logs_(coefficients.lookupOrDefault<Switch>("log", false)), reactor_(host) {
    const std::string verdict = checkRates(reactor_, host);
    Info << "decader " << decader_version() << ": " << verdict.c_str() << endl;
    const word evaluation = coefficients.lookupOrDefault<word>("evaluation", "auto");
    reactor_.require(decader_reactor_set_evaluation(reactor_.get(), evaluation.c_str()));
    batch_.reset(new cellBatch(reactor_, solverSettings(coefficients)));
    batch_->setTolerances(relTol_, absTol_, 1);
}

std::vector<transfer> batchedChemistry::planFor(const std::vector<double> &costs) const {
    if (!balances_) {
        return {};
    }
    scalarField loads(Pstream::nProcs(), Zero);
    loads[Pstream::myProcNo()] = std::accumulate(costs.begin(), costs.end(), 0.0);
    reduce(loads, sumOp<scalarField>());
    return planTransfers({loads.begin(), loads.end()});
}

double positiveSum(const meshFields &fields, int cell) {
    double sum = 0;
    for (const double *fraction : fields.massFractions) {
        sum += std::max(fraction[cell], 0.0);
    }
    return sum;
}

// As in OpenFOAM, the concentrations are rho Y / W, and one below zero counts as zero.
void batchedChemistry::pack(const meshFields &fields, int cell,
                            std::vector<double> &records) const {
    const std::vector<double> &molarMasses = reactor_.molarMasses();
    records.resize(records.size() + batch_->recordSize());
    double *record = &records[records.size() - batch_->recordSize()];
    double moles = 0;
    for (size_t i = 0; i < molarMasses.size(); i++) {
        record[FRACTIONS + i] = std::max(fields.massFractions[i][cell], 0.0);
        moles += record[FRACTIONS + i] / molarMasses[i];
    }
    record[RANK] = Pstream::myProcNo();
    record[CELL] = cell;
    record[TEMPERATURE] = fields.temperature[cell];
    record[PRESSURE] = idealPressure(fields.density[cell] * moles, fields.temperature[cell]);
    record[INTERVAL] = fields.interval[cell];
    record[STEP_HINT] = fields.stepHint[cell];
}

// decader has scaled the mass fractions to a sum of 1. What the cell lacked of a species is owed.
void batchedChemistry::unpack(const meshFields &fields, const std::vector<double> &records) {
    for (size_t first = 0; first < records.size(); first += batch_->recordSize()) {
        const double *record = &records[first];
        const int cell = record[CELL];
        const double sum = positiveSum(fields, cell);
        const double scale = fields.density[cell] / fields.interval[cell];
        for (size_t i = 0; i < fields.massFractions.size(); i++) {
            const double before = fields.massFractions[i][cell];
            const double after = std::max(record[FRACTIONS + i] * sum + std::min(before, 0.0), 0.0);
            fields.reactionRates[i][cell] = (after - before) * scale;
        }
        fields.stepHint[cell] = record[STEP_HINT];
        costs_[cell] = record[COST];
    }
}

void batchedChemistry::integrateWithGuests(parcels &guests) {
    const size_t own = records_.size();
    for (const auto &parcel : guests) {
        records_.insert(records_.end(), parcel.second.begin(), parcel.second.end());
    }
    batch_->integrate(records_);
    auto next = records_.begin() + own;
    for (auto &parcel : guests) {
        std::copy_n(next, parcel.second.size(), parcel.second.begin());
        next += parcel.second.size();
    }
    records_.resize(own);
}

void batchedChemistry::report(label cells, label moved) {
    const scalar steps = returnReduce(scalar(batch_->takeStepCount()), sumOp<scalar>());
    reduce(cells, sumOp<label>());
    reduce(moved, sumOp<label>());
    Info << "decader: " << cells << " cells, " << steps << " steps, " << moved
         << " cells moved, kernels " << decader_reactor_evaluation(reactor_.get()) << endl;
}

double batchedChemistry::solve(const meshFields &fields, double coldest) try {
    costs_.resize(fields.cellCount, firstCost); // the mesh may have changed
    std::vector<int> cells;
    std::vector<double> costs;
    scalar densest = VSMALL;
    for (int cell = 0; cell < fields.cellCount; cell++) {
        if (fields.temperature[cell] > coldest && fields.interval[cell] > SMALL) {
            cells.push_back(cell);
            costs.push_back(costs_[cell]);
            densest = max(densest, fields.density[cell]);
        } else {
            for (double *rate : fields.reactionRates) {
                rate[cell] = 0;
            }
        }
    }
    // The same on every rank, so that a cell's result does not depend on where it is integrated.
    reduce(densest, maxOp<scalar>());
    if (densest > VSMALL) {
        batch_->setTolerances(relTol_, absTol_, densest);
    }

    const int rank = Pstream::myProcNo();
    const std::vector<transfer> plan = planFor(costs);
    const std::vector<int> ranks = assignCells(costs, rank, plan);
    parcels leaving;
    records_.clear();
    for (size_t i = 0; i < cells.size(); i++) {
        pack(fields, cells[i], ranks[i] == rank ? records_ : leaving[ranks[i]]);
    }
    parcels guests = exchange(plan, false, leaving);
    integrateWithGuests(guests);
    unpack(fields, records_);
    for (const auto &parcel : exchange(plan, true, guests)) {
        unpack(fields, parcel.second);
    }

    if (logs_) {
        report(cells.size(), cells.size() - records_.size() / batch_->recordSize());
    }
    double leastHint = GREAT;
    for (const int cell : cells) {
        leastHint = std::min(leastHint, fields.stepHint[cell]);
    }
    return leastHint;
} catch (const std::runtime_error &thrown) {
    FatalErrorInFunction << "decader: " << thrown.what() << exit(FatalError);
    return 0;
}

} // namespace

std::unique_ptr<meshChemistry> meshChemistry::New(const hostChemistry &host,
                                                  const dictionary &properties) try {
    const word name = properties.found("decaderCoeffs") ? "decaderCoeffs" : "odeCoeffs";
    return std::unique_ptr<meshChemistry>(
        new batchedChemistry(host, properties.subOrEmptyDict(name)));
} catch (const std::runtime_error &thrown) {
    FatalErrorInFunction << "decader: " << thrown.what() << exit(FatalError);
    return nullptr;
}

} // namespace decaderFoam
