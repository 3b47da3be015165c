/* Options in, and the functions of a plugin's descriptor out. */
#include "stepping/stepper.h"

#include "core/context.h"
#include "core/sized.h"
#include "stepping/fixed.h"
#include <math.h>

const decader_option decader_stepper_nodes_option = {
    .size = sizeof(decader_option),
    .key = "nodes",
    .default_value = "auto",
    .help = "node family; auto is radau, or lobatto with fixed steps",
    .choices = "auto|radau|lobatto|legendre|equispaced"};

const decader_option decader_stepper_stages_option = {
    .size = sizeof(decader_option),
    .key = "stages",
    .default_value = "auto",
    .help = "number of nodes; auto varies it, or is 3 with fixed steps",
    .choices = "auto",
    .minimum = 1,
    .maximum = MAX_STAGES,
    .integer = true};

const decader_option decader_stepper_sweeps_option = {
    .size = sizeof(decader_option),
    .key = "sweeps",
    .default_value = "auto",
    .help = "sweeps in a fixed step (auto: one a node), or the most under error control",
    .choices = "auto",
    .minimum = 1,
    .maximum = 1e6,
    .integer = true};

const decader_option decader_stepper_update_option = {
    .size = sizeof(decader_option),
    .key = "update",
    .default_value = "polynomial",
    .help = "the new state: the polynomial's end, or y + h sum w f at the final stages",
    .choices = "polynomial|conservative"};

const decader_option decader_precision_option = {
    .size = sizeof(decader_option),
    .key = "precision",
    .default_value = "auto",
    .help = "of the linear algebra: mixed is single, but double for a cell that needs it; auto is "
            "mixed where that is faster",
    .choices = "auto|double|mixed"};

static int option_or(const decader_context *context, const char *key, int automatic) {
    const double number = decader_context_number(context, key);
    return isnan(number) ? automatic : (int)number;
}

static decader_status fill_plans(stepper *self) {
    plan_set *set = &self->set;
    decader_context *context = self->context;
    static const int variable_stages[MAX_PLANS] = {3, 5, 7};
    const bool fixed = decader_context_settings(context)->fixed_steps;
    const char *nodes = decader_context_option(context, "nodes");
    node_family family = nodes_family_named(nodes != NULL ? nodes : "auto");
    if (family == NODES_UNKNOWN) {
        family = fixed ? NODES_LOBATTO : NODES_RADAU;
    }
    const int stages = option_or(context, "stages", fixed ? 3 : 0);
    if (stages == 1 && nodes_include_zero(family)) {
        return decader_context_fail(context, DECADER_BAD_INPUT, -1,
                                    "%s nodes include both ends of a step, so one is too few: use "
                                    "stages=2 or more, or nodes=radau",
                                    family == NODES_LOBATTO ? "lobatto" : "equispaced");
    }
    self->family = family;
    const char *cause = NULL;
    const decader_status status = isa_choose(&set->instructions, &cause);
    if (status != DECADER_OK) {
        return decader_context_fail(context, status, -1, "%s", cause);
    }
    decader_context_stats(context)->kernel = isa_name(set->instructions);
    set->count = stages > 0 ? 1 : MAX_PLANS;
    for (int index = 0; index < set->count; index++) {
        plan_fill(&set->plans[index], &set->method, family,
                  stages > 0 ? stages : variable_stages[index], 1, set->instructions);
    }
    return DECADER_OK;
}

static decader_status adopt_method(plan_set *set, decader_context *context,
                                   const decader_method *given) {
    const decader_settings *settings = decader_context_settings(context);
    decader_method *method = &set->method;
    if (!sized_read(method, sizeof *method, given, SIZE_THROUGH(decader_method, may_blend)) ||
        method->l1 > DECADER_L1_COUPLED || method->l2 > DECADER_L2_ADER ||
        (method->l1 == DECADER_L1_COUPLED && method->l2 != DECADER_L2_ADER)) {
        return decader_context_fail(context, DECADER_BAD_INPUT, -1,
                                    "the method has the wrong size or no valid pair of operators");
    }
    const char *update = decader_context_option(context, "update");
    set->conservative_update = update != NULL && strcmp(update, "conservative") == 0;
    const bool is_explicit = method->l1 == DECADER_L1_EXPLICIT;
    if (settings->has_mass &&
        !(is_explicit && settings->fixed_steps && !set->conservative_update)) {
        return decader_context_fail(context, DECADER_UNSUPPORTED, -1,
                                    "a mass matrix needs dec or ader, fixed steps and the "
                                    "polynomial update");
    }
    method->use_klu = method->use_klu && !is_explicit;
    set->unknowns = settings->unknowns;
    return is_explicit ? DECADER_OK : decader_context_pattern(context, &set->pattern);
}

/* The blended operator takes about half as many sweeps again, but has one real matrix to factor. */
static decader_status choose_operator(stepper *self) {
    static const char *const routes[][2] = {{"explicit", "explicit"},
                                            {"blocks", "blocks-klu"},
                                            {"blended", "blended-klu"},
                                            {"decoupled", "coupled-klu"}};
    plan_set *set = &self->set;
    decader_method *method = &set->method;
    if (set->pattern != NULL && !method->use_klu) {
        if (!lu_structure_build(&self->structure, set->pattern, set->unknowns, &self->memory)) {
            return DECADER_NO_MEMORY;
        }
        if (method->may_blend && method->l1 == DECADER_L1_COUPLED &&
            !decader_context_settings(self->context)->fixed_steps &&
            lu_solves_per_factorisation(&self->structure) > blending_solves) {
            method->l1 = DECADER_L1_BLENDED;
        }
    }
    decader_context_stats(self->context)->details = routes[method->l1][method->use_klu];
    return DECADER_OK;
}

void stepper_use_mixed_precision(const stepper *self, plan_set *set) {
    static const char *const routes[] = {[DECADER_L1_BLOCKS] = "blocks, mixed",
                                         [DECADER_L1_BLENDED] = "blended, mixed",
                                         [DECADER_L1_COUPLED] = "decoupled, mixed"};
    set->mixed_precision = true;
    decader_context_stats(self->context)->details = routes[set->method.l1];
}

/* Only sweeps that run until they converge can make up for the rounding of L1, and only invariants
 * that are known can be restored. For one cell, single precision pays only with large complex
 * factors; cells.c chooses for a batch. */
static decader_status choose_precision(stepper *self) {
    const double min_updates_for_single = 1e5;
    const char *precision = decader_context_option(self->context, "precision");
    const decader_settings *settings = decader_context_settings(self->context);
    const decader_method *method = &self->set.method;
    const bool possible =
        !settings->fixed_steps && !method->use_klu && method->l1 != DECADER_L1_EXPLICIT;
    const bool asked = precision != NULL && strcmp(precision, "mixed") == 0;
    if (asked && !possible) {
        return decader_context_fail(self->context, DECADER_UNSUPPORTED, -1,
                                    "precision=mixed needs an implicit method with error control, "
                                    "and a value of linear that does not end in -klu");
    }
    self->may_mix = possible && settings->invariants != NULL && precision != NULL &&
                    strcmp(precision, "auto") == 0;
    if (asked || (self->may_mix && method->l1 == DECADER_L1_COUPLED &&
                  self->structure.updates >= min_updates_for_single)) {
        stepper_use_mixed_precision(self, &self->set);
    }
    return DECADER_OK;
}

bool stepper_create_integrator(const stepper *owner, integrator *self, const plan_set *set,
                               arena *memory) {
    decader_context *context = owner->context;
    const bool costly_matrix = !decader_context_settings(context)->has_jacobian ||
                               set->structure->updates > dear_updates * set->structure->entries;
    self->keeping_rate = set->plans[0].cells > 1 ? 0 : keeping_rates[costly_matrix];
    self->max_sweeps = option_or(context, "sweeps", iterations[set->method.l1].max_sweeps);
    self->max_steps = decader_context_number(context, "max_steps");
    for (int c = 0; c < set->plans[0].cells; c++) {
        self->cells[c].progress.anchor = arena_take(memory, set->unknowns, sizeof(double));
    }
    return sweeper_create(&self->sweeper, context, set, memory);
}

static bool allocate(stepper *self, decader_context *context) {
    plan_set *set = &self->set;
    if (decader_context_settings(context)->fixed_steps) {
        self->fixed_sweeps = option_or(context, "sweeps", set->plans[0].stages);
        return sweeper_create(&self->primary.sweeper, context, set, &self->memory);
    }
    return stepper_create_integrator(self, &self->primary, set, &self->memory) &&
           stepper_create_integrator(self, &self->dense.side, set, &self->memory);
}

decader_status decader_stepper_create(decader_context *context, const decader_method *method,
                                      void **state) {
    arena memory = {0};
    stepper *self = *state = arena_take(&memory, 1, sizeof *self);
    if (self == NULL) {
        return DECADER_NO_MEMORY;
    }
    self->memory = memory;
    self->context = context;
    self->set.structure = &self->structure;
    decader_status status = adopt_method(&self->set, context, method);
    if (status == DECADER_OK) {
        status = choose_operator(self);
    }
    if (status == DECADER_OK) {
        status = choose_precision(self);
    }
    if (status == DECADER_OK) {
        status = fill_plans(self);
    }
    return status == DECADER_OK && !allocate(self, context) ? DECADER_NO_MEMORY : status;
}

void stepper_close_cells(stepper *self) {
    if (self->cells != NULL) {
        arena memory = self->cells->memory;
        arena_free(&memory);
        self->cells = NULL;
    }
}

void decader_stepper_destroy(void *state) {
    stepper *self = state;
    l1_destroy(&self->primary.sweeper.l1);
    l1_destroy(&self->dense.side.sweeper.l1);
    stepper_close_cells(self);
    arena memory = self->memory;
    arena_free(&memory);
}

decader_status decader_stepper_start(void *state, const double *y, double first_step) {
    stepper *self = state;
    if (self->fixed_sweeps > 0) {
        sweeper_start(&self->primary.sweeper, 0, 0, y);
    } else {
        integrator_start(&self->primary, 0, 0, y, first_step);
    }
    return DECADER_OK;
}

void decader_stepper_resume(void *state, double t, const double *y, double first_step) {
    integrator_start(&((stepper *)state)->primary, 0, t, y, first_step);
}

decader_status decader_stepper_step(void *state, double limit, double *t, double *y) {
    stepper *self = state;
    sweeper *work = &self->primary.sweeper;
    const decader_status status = self->fixed_sweeps > 0
                                      ? fixed_step(work, self->fixed_sweeps, limit)
                                      : integrator_step(&self->primary, limit);
    dense_forget(&self->dense);
    if (self->primary.cells[0].steps == 1) {
        decader_context_suggest_first_step(self->context, self->primary.cells[0].hint);
    }
    *t = work->t[0];
    memcpy(y, work->step.start, sizeof *y * work->step.unknowns);
    return status;
}

decader_status decader_stepper_interpolate(void *state, double t, double *y) {
    stepper *self = state;
    if (self->fixed_sweeps > 0 || self->context->wants_sketch) {
        sweeper_interpolate(&self->primary.sweeper, t, y);
        return DECADER_OK;
    }
    return dense_evaluate(&self->dense, &self->primary, t, y);
}
