#include "robertson.h"

static const double decay = 0.04, pairing = 3e7, recovery = 1e4;

int robertson_rhs(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    out[0] = recovery * y[1] * y[2] - decay * y[0];
    out[2] = pairing * y[1] * y[1];
    out[1] = -out[0] - out[2];
    return 0;
}

int robertson_jacobian(void *user, double t, const double *y, double *out) {
    (void)user, (void)t;
    const double first[] = {-decay, recovery * y[2], recovery * y[1]};
    const double last[] = {0, 2 * pairing * y[1], 0};
    for (int j = 0; j < ROBERTSON_SPECIES; j++) {
        out[j] = first[j];
        out[ROBERTSON_SPECIES + j] = -first[j] - last[j];
        out[2 * ROBERTSON_SPECIES + j] = last[j];
    }
    return 0;
}

decader_status robertson_reference_create(decader_solver **solver) {
    decader_problem problem = {.size = sizeof problem,
                               .unknowns = ROBERTSON_SPECIES,
                               .rhs = robertson_rhs,
                               .jacobian = robertson_jacobian};
    decader_status status = decader_solver_create(solver, "imader", &problem);
    return status == DECADER_OK ? decader_solver_set_tolerances(*solver, 1e-12, 1e-20) : status;
}

double robertson_scale(int species) {
    return species == 1 ? 1e4 : 1;
}
