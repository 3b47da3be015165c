#include "reactors/box/workspace.h"

#include "reactors/box/roots.h"

#include <math.h>

#define DECLARE_KERNELS(set)                                                                       \
    extern const kernel_set kpp_kernels_##set##_1, kpp_kernels_##set##_4, kpp_kernels_##set##_8,   \
        kpp_kernels_##set##_16;
EACH_ISA(DECLARE_KERNELS)

#define LIST_KERNELS(set)                                                                          \
    {&kpp_kernels_##set##_1, &kpp_kernels_##set##_4, &kpp_kernels_##set##_8,                       \
     &kpp_kernels_##set##_16},

const kernel_set *kernel_set_of(isa set, int lanes) {
    static const kernel_set *const builds[][WIDTH_COUNT] = {EACH_ISA(LIST_KERNELS)};
    return builds[set][width_index(lanes)];
}

static int larger(int a, int b) {
    return a > b ? a : b;
}

void workspace_create(workspace *work, const kinetics *tables, isa set, int lanes,
                      bool with_jacobian, arena *memory) {
    const factor_program *factors = &tables->sources[SOURCE_FORMULAS].factors;
    const int slot_count =
        larger(factors->slot_count, tables->sources[SOURCE_HOST].factors.slot_count);
    const size_t item_size = lanes * sizeof(double);
    *work = (workspace){.tables = tables,
                        .kernels = kernel_set_of(set, lanes),
                        .lanes = lanes,
                        .source = &tables->sources[SOURCE_FORMULAS]};
    for (int task = 0; task < TASK_COUNT; task++) {
        work->run[task] = work->kernels->tables[task];
    }
    work->k = arena_take(memory, tables->rate_count, item_size);
    work->rates = arena_take(memory, tables->rate_count, item_size);
    work->constants = arena_take(memory, tables->rate_count, item_size);
    work->slots = arena_take(memory, slot_count, item_size);
    if (with_jacobian) {
        work->partials = arena_take(memory, tables->partial_count, item_size);
        work->slopes = arena_take(memory, factors->slope_count, item_size);
        work->adjoints = arena_take(memory, slot_count, sizeof(double));
    }
    if (with_jacobian && tables->power_law_count > 0) {
        work->production = arena_take(memory, tables->mechanism->variable_count, item_size);
        work->scarcity = arena_take(memory, tables->mechanism->variable_count, item_size);
    }
}

void workspace_finish_lane(workspace *work, int lane, const rate_source *source) {
    for (int i = 0; i < source->scaling_count; i++) {
        const int place = item_at_offset(source->scalings[i].rate) * work->lanes + lane;
        work->constants[place] = work->k[place];
    }
    work->source = source;
    work->plain = source->scaling_count == 0 && work->tables->chain_count == 0;
    work->has_times = false;
}

void workspace_freeze_lane(workspace *work, int lane, double t) {
    work->frozen = !isnan(t);
    work->times[lane] = t;
    work->has_times = false;
}

void workspace_follow(workspace *work, const workspace *original) {
    work->original = original;
    work->plain = false;
}

static void spread(double *wide, int lanes, const double *narrow, int count) {
    for (int i = 0; i < count; i++) {
        for (int lane = 0; lane < lanes; lane++) {
            *wide++ = narrow[i];
        }
    }
}

static void copy_original(workspace *work) {
    const workspace *original = work->original;
    const int count = work->tables->kinds[KIND_COUNT].first_rate;
    spread(work->k, work->lanes, original->k, count);
    if (!original->plain) {
        spread(work->constants, work->lanes, original->constants, count);
        spread(work->slots, work->lanes, original->slots, original->source->factors.slot_count);
    }
    spread(work->times, work->lanes, original->times, 1);
    work->source = work->tables->sources + (original->source - original->tables->sources);
    work->plain = original->plain;
    work->frozen = original->frozen;
    work->has_times = false;
    work->original = NULL;
}

void workspace_prepare(workspace *work, int task, const double *t, const double *y) {
    if (work->original != NULL) {
        copy_original(work);
    }
    if (task == TASK_JACOBIAN && work->tables->power_law_count > 0) {
        roots_prepare_jacobian(work, t, y);
    } else {
        work->kernels->prepare[task](work, t, y);
    }
}
