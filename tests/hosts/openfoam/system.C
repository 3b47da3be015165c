// An ODESystem that is no chemistry, through each form of ODESolver::solve.
#include "IStringStream.H"
#include "ODESolver.H"
#include "dictionary.H"

using namespace Foam;

// y_i' = -rate (y_i - sin x) + cos x, so y_i = sin x.
struct relaxation : ODESystem {
    label size = 3;
    scalar rate = 1e6;

    label nEqns() const override {
        return size;
    }

    void derivatives(const scalar x, const scalarField &y, scalarField &dydx) const override {
        if (x > 100) {
            FatalErrorInFunction << "beyond the table" << exit(FatalError);
        }
        dydx = -rate * (y - Foam::sin(x)) + Foam::cos(x);
    }

    void jacobian(const scalar, const scalarField &, scalarField &,
                  scalarSquareMatrix &dfdy) const override {
        dfdy = Zero;
        for (label i = 0; i < size; i++) {
            dfdy(i, i) = -rate;
        }
    }
};

static bool follows(const char *what, scalar x, const scalarField &y) {
    const bool near = max(mag(y - Foam::sin(x))) < 1e-6;
    if (!near) {
        Info << what << " gives " << y << " at " << x << endl;
    }
    return near;
}

int main() {
    relaxation system;
    IStringStream settings(
        "solver decader; relTol 1e-8; absTol 1e-10; method imdec; options { stages 4; }");
    autoPtr<ODESolver> solver = ODESolver::New(system, dictionary(settings));
    scalarField y(3, Foam::sin(1.0));
    scalar step = 1e-3;
    solver->solve(1, 2, y, step);
    bool good = follows("an interval", 2, y);

    scalar x = 2;
    for (int i = 0; i < 1000 && x < 3; i++) {
        solver->solve(x, y, step);
    }
    good &= x >= 3 && follows("single steps", x, y);

    system.size = 2;
    system.rate = -1e6;
    good &= solver->resize();
    y.setSize(2);
    solver->solve(x, -1, y, step);
    good &= step < 0 && follows("a smaller system, backward,", -1, y);

    FatalError.throwExceptions();
    try {
        solver->solve(101, 102, y, step);
    } catch (const error &thrown) {
        return good && thrown.message() == "beyond the table" ? 0 : 1;
    }
    return 1;
}
