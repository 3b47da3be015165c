/* All that is not plain mass action: factors of the time or the state, and fractional orders. */
#ifndef DECADER_REACTORS_BOX_COEFFICIENTS_KERNEL_H
#define DECADER_REACTORS_BOX_COEFFICIENTS_KERNEL_H

#include "reactors/box/workspace.h"

#include "reactors/box/formulas_kernel.h"

#include <string.h>

KERNEL_INLINE bool same_times(const double *a, const double *b) {
    bool same = true;
    for (int lane = 0; lane < LANES; lane++) {
        same &= a[lane] == b[lane];
    }
    return same;
}

KERNEL_INLINE void apply_scalings(const workspace *work, int first, int end) {
    const rate_scaling *scalings = work->source->scalings;
    for (int i = first; i < end; i++) {
        lanes_store(writable_item(work->k, scalings[i].rate),
                    lanes_mul(lanes_load(item(work->constants, scalings[i].rate)),
                              lanes_load(item(work->slots, scalings[i].factor))));
    }
}

/* The sweeps of one step repeat the same times, so what needs no state is kept. */
KERNEL_INLINE void update_factors(workspace *work, const double *t, const double *y) {
    const rate_source *source = work->source;
    const factor_program *program = &source->factors;
    const formula_frame frame = {work->slots, work->tables->mechanism->graph.series, work->times,
                                 y};
    if (program->time_step_count > 0 &&
        !(work->has_times && (work->frozen || same_times(work->times, t)))) {
        if (!work->frozen) {
            lanes_store(work->times, lanes_load(t));
        }
        run_steps(program->steps, program->time_step_count, &frame);
        apply_scalings(work, 0, source->time_scaling_count);
        work->has_times = true;
    }
    if (program->step_count > program->time_step_count) {
        run_steps(program->steps + program->time_step_count,
                  program->step_count - program->time_step_count, &frame);
    }
    apply_scalings(work, source->time_scaling_count, source->scaling_count);
}

/* (y + |y|) / 2 is max(y, 0) without a branch, and it passes a NaN on. */
KERNEL_INLINE lanes power_of(const rate_power *power, const double *state) {
    const double *y = item(state, power->species);
    if (power->exponent == 1) {
        return lanes_load(y);
    }
    double result[LANES];
    if (power->exponent == 0.5) {
        for (int lane = 0; lane < LANES; lane++) {
            result[lane] = sqrt(0.5 * (y[lane] + fabs(y[lane])));
        }
    } else {
        for (int lane = 0; lane < LANES; lane++) {
            result[lane] = pow(0.5 * (y[lane] + fabs(y[lane])), power->exponent);
        }
    }
    return lanes_load(result);
}

KERNEL_INLINE lanes times_powers(lanes value, const special_rate *special, const double *y) {
    for (int i = 0; i < special->power_count; i++) {
        value = lanes_mul(value, power_of(&special->powers[i], y));
    }
    return value;
}

KERNEL_INLINE ptrdiff_t place_of(const kinetics *tables, const special_rate *special) {
    return (ptrdiff_t)tables->rate_of_reaction[special->reaction] * LANES;
}

static void prepare_rhs(workspace *work, const double *t, const double *y) {
    const kinetics *tables = work->tables;
    update_factors(work, t, y);
    for (int i = 0; i < tables->power_law_count; i++) {
        double *k = work->k + place_of(tables, &tables->power_laws[i]);
        lanes_store(k, times_powers(lanes_load(k), &tables->power_laws[i], y));
    }
}

/* The slope of a root is unbounded at zero: it is 0 from there down, and capped just above. */
KERNEL_INLINE lanes power_slope(const rate_power *power, const double *y, lanes value) {
    const double smallest = 1e-100;
    if (power->exponent == 1) {
        return lanes_fill(1);
    }
    return lanes_div(lanes_mul(lanes_fill(power->exponent), value),
                     lanes_max(lanes_load(item(y, power->species)), lanes_fill(smallest)));
}

/* Each partial is the product of the powers before it, its own slope, and the powers after it. */
KERNEL_INLINE void fill_power_partials(const workspace *work, const special_rate *law,
                                       const double *y) {
    double *partials = work->partials + (ptrdiff_t)law->first_partial * LANES;
    lanes before = lanes_load(work->k + place_of(work->tables, law));
    for (int i = 0; i < law->power_count; i++) {
        const lanes power = power_of(&law->powers[i], y);
        for (int j = 0; j < i; j++) {
            lanes_store(partials + j * LANES, lanes_mul(lanes_load(partials + j * LANES), power));
        }
        lanes_store(partials + i * LANES,
                    lanes_mul(before, power_slope(&law->powers[i], y, power)));
        before = lanes_mul(before, power);
    }
}

/* The derivatives through a factor: the rate without it, times its slopes. */
static void fill_chain_partials(const workspace *work, const double *y) {
    const kinetics *tables = work->tables;
    if (work->source != &tables->sources[SOURCE_FORMULAS]) {
        const int first = tables->chains[0].first_partial;
        memset(work->partials + (ptrdiff_t)first * LANES, 0,
               (size_t)(tables->partial_count - first) * LANES * sizeof(double));
        return;
    }
    for (int lane = 0; lane < LANES; lane++) {
        factors_differentiate(&work->source->factors, LANES, work->slots + lane,
                              work->slopes + lane, work->adjoints);
    }
    for (int i = 0; i < tables->chain_count; i++) {
        const special_rate *chain = &tables->chains[i];
        const lanes rate =
            times_powers(lanes_load(work->constants + place_of(tables, chain)), chain, y);
        const double *slopes = work->slopes + (ptrdiff_t)chain->gradient->first_slope * LANES;
        double *partials = work->partials + (ptrdiff_t)chain->first_partial * LANES;
        for (int j = 0; j < chain->gradient->column_count; j++) {
            lanes_store(partials + j * LANES, lanes_mul(rate, lanes_load(slopes + j * LANES)));
        }
    }
}

static void prepare_jacobian(workspace *work, const double *t, const double *y) {
    const kinetics *tables = work->tables;
    update_factors(work, t, y);
    for (int i = 0; i < tables->power_law_count; i++) {
        fill_power_partials(work, &tables->power_laws[i], y);
    }
    if (tables->chain_count > 0) {
        fill_chain_partials(work, y);
    }
}

#endif
