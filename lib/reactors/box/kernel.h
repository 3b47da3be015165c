/* The right-hand side and the Jacobian of a box, for LANES states at once. */
#ifndef DECADER_REACTORS_BOX_KERNEL_H
#define DECADER_REACTORS_BOX_KERNEL_H

#include "network/mass_action_kernel.h"
#include "rates/formulas_kernel.h"
#include "reactors/box/box.h"

KERNEL_INLINE void apply_scalings(const box_workspace *work, const rate_scaling *scaling,
                                  const rate_scaling *end) {
    double *k = work->base.conditions + ITEM_K * LANES;
    const double *constants = work->base.conditions + work->tables->first_constant * LANES;
    const double *slots = work->base.conditions + work->tables->first_slot * LANES;
    for (; scaling != end; scaling++) {
        lanes_store(writable_item(k, scaling->rate),
                    lanes_mul(lanes_load(item(constants, scaling->rate)),
                              lanes_load(item(slots, scaling->factor))));
    }
}

/* Brings k up to (t, y). The sweeps of one step repeat the same times, so what needs no state is
 * kept. */
static __attribute__((noinline)) void update_factors(const box_workspace *work, const double *t,
                                                     const double *y) {
    const rate_origin *origin = work->base.variant;
    const factor_program *program = &origin->factors;
    const rate_scaling *with_state = origin->scalings + origin->time_scaling_count;
    double *conditions = work->base.conditions;
    const formula_frame frame = {conditions + work->tables->first_slot * LANES,
                                 work->tables->mechanism->graph.series,
                                 conditions + ITEM_TIME * LANES, y};
    bool same = true;
    for (int part = 0; program->time_step_count > 0 && part < PARTS; part++) {
        const real frozen = reals(conditions)[ITEM_FROZEN_TIME * PARTS + part];
        const real now = part_choose(is_number(frozen), frozen, ((const real *)t)[part]);
        same &= every_lane(reals(conditions)[ITEM_TIME * PARTS + part] == now);
        reals(conditions)[ITEM_TIME * PARTS + part] = now;
    }
    if (!same) {
        run_steps(program->steps, program->time_step_count, &frame);
        apply_scalings(work, origin->scalings, with_state);
    }
    if (program->step_count > program->time_step_count) {
        run_steps(program->steps + program->time_step_count,
                  program->step_count - program->time_step_count, &frame);
        apply_scalings(work, with_state, origin->scalings + origin->scaling_count);
    }
}

KERNEL_INLINE const double *updated_k(const box_workspace *work, const double *t, const double *y) {
    if (!((const rate_origin *)work->base.variant)->is_plain) {
        update_factors(work, t, y);
    }
    return work->base.conditions + ITEM_K * LANES;
}

static int rhs(workspace *base, const double *t, const double *y, double *out) {
    const box_workspace *work = (const box_workspace *)base;
    const mass_action *tables = &work->tables->rates;
    const double *k = updated_k(work, t, y);
    base->sums.calls[TASK_RHS]++;
    if (tables->general_count > 0) {
        fill_general_rates(tables, k, y, base->sums.rates);
    }
    if (base->sums.generated[TASK_RHS] != NULL) {
        base->sums.generated[TASK_RHS](k, y, out, base->sums.rates, NULL);
    } else {
        production_by_tables(tables, k, y, base->sums.rates, out);
    }
    if (tables->net.source_count > 0) {
        add_sources(&tables->net, PARTS, k, y, out);
    }
    return 0;
}

/* The slopes through a factor: the rate without it, times its gradient. A host's k has none. */
static void fill_chain_slopes(const box_workspace *work, const double *y) {
    const box_tables *tables = work->tables;
    const rate_origin *formulas = &tables->origins[FROM_FORMULAS];
    const bool follows = work->base.variant == formulas;
    double *conditions = work->base.conditions;
    for (int lane = 0; follows && lane < LANES; lane++) {
        factors_differentiate(&formulas->factors, LANES,
                              conditions + tables->first_slot * LANES + lane,
                              work->gradients + lane, work->adjoints);
    }
    for (int i = 0; i < tables->rates.chain_count * PARTS; i++) {
        const special_rate *chain = &tables->rates.chains[i / PARTS];
        const int part = i % PARTS;
        const real rate = reals(conditions)[(tables->first_constant + chain->rate) * PARTS + part] *
                          product_of_powers(chain->powers, y + part * PART_WIDTH);
        const real *gradient = reals(work->gradients) + chain->gradient->first_slope * PARTS + part;
        real *slopes = reals(work->base.sums.slopes) + chain->first_slope * PARTS + part;
        for (int j = 0; j < chain->gradient->column_count; j++) {
            slopes[j * PARTS] = follows ? rate * gradient[j * PARTS] : part_fill(0);
        }
    }
}

static int jacobian(workspace *base, const double *t, const double *y, double *out) {
    const box_workspace *work = (const box_workspace *)base;
    const mass_action *tables = &work->tables->rates;
    const double *k = updated_k(work, t, y);
    base->sums.calls[TASK_JACOBIAN]++;
    if (tables->general_count > 0) {
        fill_general_slopes(tables, &base->sums, k, y);
    }
    if (tables->chain_count > 0) {
        fill_chain_slopes(work, y);
    }
    if (base->sums.generated[TASK_JACOBIAN] != NULL) {
        base->sums.generated[TASK_JACOBIAN](k, y, out, base->sums.slopes, NULL);
    } else {
        jacobian_by_tables(tables, k, y, base->sums.slopes, out);
    }
    if (tables->net.source_count > 0) {
        add_source_slopes(&tables->net, PARTS, k, out);
    }
    return 0;
}

static int rates(workspace *base, const double *t, const double *y, double *out) {
    const box_workspace *work = (const box_workspace *)base;
    const mass_action *tables = &work->tables->rates;
    const double *k = updated_k(work, t, y);
    fill_general_rates(tables, k, y, base->sums.rates);
    fill_common_rates(tables, k, y, base->sums.rates);
    for (int i = 0; i < work->tables->mechanism->reaction_count; i++) {
        out[i] = base->sums.rates[tables->rate_of_reaction[i]];
    }
    return 0;
}

const kernel_set KERNEL_NAME(box) = {LANES, rhs, jacobian, LANES == 1 ? rates : NULL};

#endif
