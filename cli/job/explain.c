#include "job/explain.h"

#include "common.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_CULPRITS = 3, MAX_REACTIONS = 3 };

static void add_reaction(const job *work, int reaction, buffer *text) {
    buffer_print(text, "reaction %s (%s) at %s",
                 decader_mechanism_reaction_label(work->mechanism, reaction),
                 decader_mechanism_reaction_equation(work->mechanism, reaction),
                 decader_mechanism_reaction_place(work->mechanism, reaction));
}

double *find_shares(job *work, int unknown, double sign, double t, const double *y) {
    const size_t count = (size_t)decader_mechanism_reaction_count(work->mechanism);
    double *weights = allocate((size_t)work->unknowns, sizeof(double));
    double *shares = allocate(count, sizeof(double));
    weights[unknown] = sign;
    if (decader_reactor_shares(work->reactor, t, y, weights, shares) != DECADER_OK) {
        free(shares);
        shares = allocate(count, sizeof(double));
    }
    free(weights);
    return shares;
}

/* Those with a tenth of the largest share or more. */
static void add_drivers(job *work, const double *shares, buffer *text) {
    const int count = decader_mechanism_reaction_count(work->mechanism);
    double *sizes = allocate((size_t)count, sizeof *sizes);
    double largest = 0;
    for (int i = 0; i < count; i++) {
        sizes[i] = isnan(shares[i]) ? INFINITY : fabs(shares[i]);
        largest = fmax(largest, sizes[i]);
    }
    for (int listed = 0, reaction = 0;
         listed < MAX_REACTIONS && (reaction = take_largest(sizes, count)) >= 0 &&
         !(fabs(shares[reaction]) < 0.1 * largest);
         listed++) {
        const double share = shares[reaction];
        buffer_add(text, "\n    driven by ");
        add_reaction(work, reaction, text);
        if (isfinite(share)) {
            buffer_print(text, ": %+.3g per unit of time", share);
        } else {
            buffer_add(text, ", whose rate is not finite");
        }
    }
    free(sizes);
}

void explain_culprit(job *work, int unknown, double t, const double *y, buffer *text) {
    if (unknown < 0 || unknown >= work->unknowns) {
        return;
    }
    if (unknown < work->species_count) {
        buffer_print(text, "\n  at fault: the species %s = %g", job_species_name(work, unknown),
                     y[unknown]);
    } else {
        buffer_print(text, "\n  at fault: the %s, at %g K", job_unknown_name(work, unknown),
                     decader_reactor_temperature(work->reactor, y));
    }
    double *shares = find_shares(work, unknown, 1, t, y);
    add_drivers(work, shares, text);
    free(shares);
}

void explain_failure(job *work, const decader_solver *solver) {
    buffer text = {0};
    int culprits[MAX_CULPRITS];
    const int count = decader_solver_culprits(solver, MAX_CULPRITS, culprits);
    for (int i = 0; i < count; i++) {
        explain_culprit(work, culprits[i], decader_solver_time(solver), work->y, &text);
    }
    complain("%s failed: %s%s", decader_solver_name(solver), decader_solver_message(solver),
             buffer_text(&text));
    buffer_release(&text);
}

bool may_go_negative(const job *work, int species) {
    return work->problem->nonnegative == NULL || !work->problem->nonnegative[species];
}

static int fastest_sink(job *work, int species, double t, const double *y) {
    double *losses = find_shares(work, species, -1, t, y);
    const int sink = take_largest(losses, decader_mechanism_reaction_count(work->mechanism));
    free(losses);
    return sink;
}

/* By now the reaction may have run out of a reactant, or of sun. */
static int find_sink(job *work, int species, double t, const double *y) {
    double *probe = copy_numbers(y, (size_t)work->unknowns);
    probe[species] = 0;
    int sink = fastest_sink(work, species, t, probe);
    for (int i = 0; i < work->species_count; i++) {
        probe[i] = i == species ? 0 : fmax(fmax(y[i], work->start[i]), 1e-10 * work->scale);
    }
    for (int eighth = 8; sink < 0 && eighth >= 0; eighth--) {
        const double from = work->times.from;
        sink = fastest_sink(work, species, from + (t - from) * eighth / 8, probe);
    }
    free(probe);
    return sink;
}

void explain_negative(job *work, int species, double t, const double *y, buffer *text) {
    const int sink = find_sink(work, species, t, y);
    buffer_print(text, "%s goes negative (%g at t = %s), as the mechanism has it",
                 job_species_name(work, species), y[species], format_number(t).text);
    if (sink >= 0) {
        buffer_add(text, ": ");
        add_reaction(work, sink, text);
        buffer_add(text, " uses it up even when there is none");
    }
}
