#include "reactors/box/roots.h"

#include <math.h>
#include <string.h>

/* One reactant of one power law, in one lane. */
typedef struct root {
    const special_rate *law;
    int index;
    int lane;
    ptrdiff_t at; /* in y */
    double order;
} root;

typedef void root_visitor(workspace *work, const root *spent, const double *y);

static ptrdiff_t place_of(const workspace *work, const rate_power *power, int lane) {
    return (ptrdiff_t)item_at_offset(power->species) * work->lanes + lane;
}

/* So small beside the other species that a solver's absolute tolerance may hide it. */
static bool is_spent(const workspace *work, const root *reactant, const double *y) {
    bool hidden = y[reactant->at] <= 0;
    for (ptrdiff_t i = 0; !hidden && i < work->tables->mechanism->variable_count; i++) {
        hidden = y[reactant->at] < 1e-8 * y[i * work->lanes + reactant->lane];
    }
    return hidden;
}

/* Gives their number. `visit` may be NULL. */
static int visit_spent_roots(workspace *work, const double *y, root_visitor *visit) {
    int count = 0;
    for (int i = 0; i < work->tables->power_law_count; i++) {
        const special_rate *law = &work->tables->power_laws[i];
        for (int item = 0; item < law->power_count * work->lanes; item++) {
            const int index = item / work->lanes;
            const int lane = item % work->lanes;
            const rate_power *power = &law->powers[index];
            const root spent = {law, index, lane, place_of(work, power, lane), power->exponent};
            if (spent.order < 1 && is_spent(work, &spent, y)) {
                count++;
                if (visit != NULL) {
                    visit(work, &spent, y);
                }
            }
        }
    }
    return count;
}

static double rate_without(const workspace *work, const root *spent, const double *y) {
    const special_rate *law = spent->law;
    double rate =
        work->k[work->tables->rate_of_reaction[law->reaction] * work->lanes + spent->lane];
    for (int i = 0; i < law->power_count; i++) {
        const double value = y[place_of(work, &law->powers[i], spent->lane)];
        rate *= i != spent->index ? pow(fmax(value, 0), law->powers[i].exponent) : 1;
    }
    return rate;
}

/* A use K y^a meets the net production P at y = (P / K)^(1 / a). The scarcity is y^(-1/2), which
 * adds up over the reactions: exactly for a = 1/2, and nearly otherwise. */
static void add_scarcity(workspace *work, const root *spent, const double *y) {
    const model_reaction *reaction = &work->tables->mechanism->reactions[spent->law->reaction];
    const double made = work->production[spent->at];
    for (int i = 0; made > 0 && i < reaction->change_count; i++) {
        if (reaction->changes[i].index == spent->at / work->lanes) {
            const double use = -reaction->changes[i].amount * rate_without(work, spent, y);
            work->scarcity[spent->at] += use > 0 ? pow(use / made, 0.5 / spent->order) : 0;
        }
    }
}

static void set_slope(workspace *work, const root *spent, const double *y) {
    const double scarcity = fmin(work->scarcity[spent->at], 1e50);
    if (scarcity > 0 && y[spent->at] * scarcity * scarcity < 1) {
        work->partials[(spent->law->first_partial + spent->index) * work->lanes + spent->lane] =
            rate_without(work, spent, y) * spent->order * pow(scarcity, 2 * (1 - spent->order));
    }
}

void roots_prepare_jacobian(workspace *work, const double *t, const double *y) {
    const kernel_set *kernels = work->kernels;
    const bool any_spent = visit_spent_roots(work, y, NULL) > 0;
    if (any_spent) {
        kernels->prepare[TASK_RHS](work, t, y);
        kernels->tables[TASK_RHS](work->k, y, work->production, work->partials, work);
    }
    kernels->prepare[TASK_JACOBIAN](work, t, y);
    if (any_spent) {
        memset(work->scarcity, 0,
               sizeof(double) * work->lanes * work->tables->mechanism->variable_count);
        visit_spent_roots(work, y, add_scarcity);
        visit_spent_roots(work, y, set_slope);
    }
}
