/* What a host can ask a solver about itself. */
#include "core/solver.h"

#include <math.h>
#include <string.h>

const char *decader_solver_message(const decader_solver *solver) {
    return solver != NULL ? solver->context.failure.message : "no solver: out of memory";
}

int decader_solver_culprits(const decader_solver *solver, int most, int *unknowns) {
    int count = 0;
    for (; solver != NULL && count < most && solver->context.failure.culprits[count] >= 0;
         count++) {
        unknowns[count] = solver->context.failure.culprits[count];
    }
    return count;
}

const char *decader_solver_name(const decader_solver *solver) {
    return solver_health(solver) == DECADER_OK ? solver->plugin.descriptor.name : "";
}

const char *decader_solver_summary(const decader_solver *solver) {
    const bool has_one =
        solver_health(solver) == DECADER_OK && solver->plugin.descriptor.summary != NULL;
    return has_one ? solver->plugin.descriptor.summary : "";
}

const decader_option *decader_solver_option(const decader_solver *solver, int index) {
    if (solver == NULL || index < 0 || index >= solver->context.options.count) {
        return NULL;
    }
    return solver->context.options.values[index].declaration;
}

double decader_solver_time(const decader_solver *solver) {
    return solver != NULL ? solver->context.time.now.time : NAN;
}

double decader_solver_event(const decader_solver *solver, int *crossings) {
    const int count = solver != NULL ? solver->watch.events.count : 0;
    if (count > 0 && crossings != NULL) {
        memcpy(crossings, solver->watch.crossings, count * sizeof *crossings);
    }
    return count > 0 ? solver->watch.time : NAN;
}

double decader_solver_step_hint(const decader_solver *solver) {
    return solver != NULL ? solver->context.step_hint : 0;
}

const decader_stats *decader_solver_stats(const decader_solver *solver) {
    return solver != NULL ? &solver->context.stats : NULL;
}

void decader_solver_reset_stats(decader_solver *solver) {
    if (solver != NULL) {
        decader_stats *stats = &solver->context.stats;
        *stats = (decader_stats){
            .size = sizeof *stats, .kernel = stats->kernel, .details = stats->details};
    }
}
