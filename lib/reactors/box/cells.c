/* Each lane takes on the reactor's settings, or one cell's temperature, parameters or constants. */
#include "rates/forcing.h"
#include "reactors/box/box.h"

#include <math.h>
#include <string.h>

static size_t number_count(const decader_mechanism *mechanism) {
    return mechanism->graph.count + (2 + ORIGIN_COUNT) * (size_t)mechanism->reaction_count;
}

void box_equip(evaluator *base, const box_tables *tables) {
    box_evaluator *self = (box_evaluator *)base;
    const decader_mechanism *mechanism = tables->mechanism;
    arena *memory = &base->memory;
    self->tables = tables;
    self->settings.frozen_time = NAN;
    for (int i = 0; i < WORKSPACE_COUNT; i++) {
        box_workspace_start(&self->workspaces[i], tables, base->reactor->set, workspace_lanes(i),
                            memory);
        base->workspaces[i] = &self->workspaces[i].base;
    }
    lookahead_create(&self->ahead, &mechanism->graph, base->reactor->set, memory);
    self->parameters = arena_take(memory, reactor_given_count(mechanism), sizeof(int));
    self->item_of_given = arena_take(memory, reactor_given_count(mechanism), sizeof(int));
    self->cell_given = arena_take(memory, reactor_given_count(mechanism), sizeof(double));
    self->node_values = arena_take(memory, mechanism->graph.count, sizeof(double));
    self->values = arena_take(memory, number_count(mechanism), sizeof(double));
    if (self->values == NULL) {
        return;
    }
    self->multipliers = self->values + mechanism->graph.count;
    self->host_constants = self->multipliers + mechanism->reaction_count;
    self->signs = self->host_constants + mechanism->reaction_count;
    for (int i = 0; i < mechanism->reaction_count; i++) {
        self->multipliers[i] = 1;
    }
}

/* `values` has the constant nodes, `spacing` apart, and `host` the host's constants, if any. Gives
 * the first reaction whose constant is not finite or has the wrong sign, or -1. */
static int fill_lane(const box_evaluator *self, workspace *work, int lane, const double *values,
                     ptrdiff_t spacing, decader_array host) {
    const int count = self->tables->mechanism->reaction_count;
    const int from = host.data != NULL ? FROM_HOST : FROM_FORMULAS;
    const rate_origin *origin = &self->tables->origins[from];
    const double *scale = host.data != NULL ? host.data : &(double){1};
    const double *signs = self->signs + from * count;
    const double *multipliers = self->multipliers;
    const int *nodes = origin->nodes;
    const int *items = origin->items;
    const ptrdiff_t lanes = work->lanes;
    double *conditions = work->conditions + lane;
    int wrong = -1;
    for (int i = 0; i < count; i++, scale += host.item_stride) {
        const double value = values[nodes[i] * spacing] * multipliers[i] * *scale;
        conditions[items[i] * lanes] = value;
        if (!(value * signs[i] >= value * 0) && wrong < 0) {
            wrong = i;
        }
    }
    for (int i = count; i < origin->node_count; i++) {
        conditions[items[i] * lanes] = values[nodes[i] * spacing];
    }
    conditions[ITEM_TIME * lanes] = NAN;
    conditions[ITEM_FROZEN_TIME * lanes] = self->settings.frozen_time;
    work->variant = origin;
    work->condition_count = origin->is_plain
                                ? self->tables->first_constant
                                : self->tables->first_slot + origin->factors.slot_count;
    return wrong;
}

static decader_array own_constants(const box_evaluator *self) {
    return self->settings.has_host_constants ? (decader_array){self->host_constants, 0, 1}
                                             : (decader_array){0};
}

void box_apply_settings(box_evaluator *self) {
    fill_lane(self, evaluator_change(&self->base), 0, self->values, 1, own_constants(self));
    self->temperature = self->settings.temperature;
}

void box_replicate(evaluator *copy, const evaluator *original) {
    box_evaluator *self = (box_evaluator *)copy;
    const box_evaluator *from = (const box_evaluator *)original;
    if (self->settings.version != from->settings.version) {
        memcpy(self->values, from->values, number_count(self->tables->mechanism) * sizeof(double));
        memcpy(self->parameters, from->parameters, from->settings.parameter_count * sizeof(int));
    }
    self->settings = from->settings;
    box_apply_settings(self);
}

static void plan_loads(box_evaluator *self, const decader_cells *cells, bool from_host) {
    const bool has_temperature = cells->temperature.data != NULL;
    const bool has_parameters = cells->parameters.data != NULL;
    const unsigned long long plan =
        self->settings.version << 3 | from_host << 2 | has_temperature << 1 | has_parameters;
    if (plan == self->plan) {
        return;
    }
    self->plan = plan;
    for (int i = 0; i < reactor_given_count(self->tables->mechanism); i++) {
        self->item_of_given[i] =
            i == GIVEN_TEMPERATURE && has_temperature ? TEMPERATURE_ITEM : NOT_GIVEN;
    }
    for (int i = 0; has_parameters && i < self->settings.parameter_count; i++) {
        self->item_of_given[self->parameters[i]] = i;
    }
    const rate_origin *origin = &self->tables->origins[from_host ? FROM_HOST : FROM_FORMULAS];
    lookahead_plan(&self->ahead, origin->nodes, origin->node_count, self->item_of_given,
                   self->values);
}

static decader_status check_cell(box_evaluator *self, const decader_cells *cells, ptrdiff_t cell) {
    const decader_mechanism *mechanism = self->tables->mechanism;
    if (cells->pressure.data != NULL) {
        return failure_set(&self->base.refusal, DECADER_BAD_INPUT,
                           "a pressure does not apply to a KPP mechanism");
    }
    if (cells->parameters.data != NULL && self->settings.parameter_count == 0) {
        return failure_set(&self->base.refusal, DECADER_BAD_INPUT,
                           "the batch gives parameters, but none were selected in the reactor");
    }
    for (int i = 0; cells->parameters.data != NULL && i < self->settings.parameter_count; i++) {
        const double value = *decader_array_item(&cells->parameters, cell, i);
        const int species = self->parameters[i] - GIVEN_FIRST_SPECIES;
        const int defined = species - mechanism->species_count;
        if (!isfinite(value) || (defined < 0 && value < 0)) {
            return evaluator_refuse(&self->base, "value of",
                                    defined < 0 ? mechanism->species[species].name
                                                : mechanism->graph.parameters[defined].name,
                                    value);
        }
    }
    const double frozen_time = cell_value_or(&cells->frozen_time, cell, 0);
    return isfinite(frozen_time) ? DECADER_OK
                                 : evaluator_refuse(&self->base, "frozen time", "", frozen_time);
}

void box_find_start(const box_evaluator *self, const double *given, double *y) {
    const decader_mechanism *mechanism = self->tables->mechanism;
    expression_evaluate(&mechanism->graph, self->tables->start_node_count, given,
                        self->node_values);
    for (int i = 0; i < mechanism->variable_count; i++) {
        y[i] = self->node_values[mechanism->species[mechanism->variables[i]].value];
    }
}

static const double *given_of_cell(const box_evaluator *self, const decader_cells *cells,
                                   ptrdiff_t cell) {
    double *given = memcpy(self->cell_given, self->base.reactor->given,
                           reactor_given_count(self->tables->mechanism) * sizeof *given);
    given[GIVEN_TEMPERATURE] = cell_value_or(&cells->temperature, cell, given[GIVEN_TEMPERATURE]);
    for (int i = 0; cells->parameters.data != NULL && i < self->settings.parameter_count; i++) {
        given[self->parameters[i]] = *decader_array_item(&cells->parameters, cell, i);
    }
    return given;
}

void box_evaluate_graph(const box_evaluator *self, const double *given, double t, const double *y) {
    const expression_graph *graph = &self->tables->mechanism->graph;
    expression_evaluate(graph, graph->count, given, self->node_values);
    for (int i = 0; i < graph->count; i++) {
        if (expression_varies(graph, i)) {
            self->node_values[i] = expression_value_at(graph, i, self->node_values, t, y);
        }
    }
}

/* Held species that follow an expression get its value at the cell's end. */
void box_store(evaluator *base, const workspace *work, int lane, const decader_cells *cells,
               ptrdiff_t cell, const double *y) {
    const box_evaluator *self = (box_evaluator *)base;
    const decader_mechanism *mechanism = self->tables->mechanism;
    if (!mechanism->has_followers) {
        return;
    }
    const double frozen = work->conditions[ITEM_FROZEN_TIME * work->lanes + lane];
    box_evaluate_graph(self, given_of_cell(self, cells, cell),
                       isnan(frozen) ? cell_value_or(&cells->to, cell, 0) : frozen, y);
    for (int i = 0; i < mechanism->variable_count; i++) {
        const int follows = mechanism->species[mechanism->variables[i]].follows;
        if (follows >= 0) {
            *decader_array_item(&cells->state, cell, i) = self->node_values[follows];
        }
    }
}

decader_status box_load(evaluator *base, workspace *work, int lane, const decader_cells *cells,
                        ptrdiff_t cell, double *y) {
    box_evaluator *self = (box_evaluator *)base;
    decader_array host = own_constants(self);
    if (cells->state.data == NULL) {
        box_find_start(self, given_of_cell(self, cells, cell), y);
        return DECADER_OK;
    }
    if (check_cell(self, cells, cell) != DECADER_OK) {
        return DECADER_BAD_INPUT;
    }
    if (cells->rate_constants.data != NULL) {
        host = (decader_array){decader_array_item(&cells->rate_constants, cell, 0), 0,
                               cells->rate_constants.item_stride};
    }
    plan_loads(self, cells, host.data != NULL);
    const int wrong =
        fill_lane(self, work, lane, lookahead_values(&self->ahead, cells, cell), LOOKAHEAD, host);
    work->conditions[ITEM_FROZEN_TIME * work->lanes + lane] =
        cell_value_or(&cells->frozen_time, cell, self->settings.frozen_time);
    if (work->lanes == 1) {
        self->temperature = cell_value_or(&cells->temperature, cell, self->settings.temperature);
    }
    if (wrong < 0) {
        return DECADER_OK;
    }
    const int item = ((const rate_origin *)work->variant)->items[wrong];
    return evaluator_refuse(base, "rate constant of reaction",
                            self->tables->mechanism->reactions[wrong].label,
                            work->conditions[item * work->lanes + lane]);
}

/* The constants that breakpoints depend on are among the slots, where a load may have changed them.
 */
double box_next_breakpoint(evaluator *base, const workspace *work, int lane, double t) {
    const box_evaluator *self = (box_evaluator *)base;
    const factor_program *factors = &((const rate_origin *)work->variant)->factors;
    const expression_graph *graph = &self->tables->mechanism->graph;
    const double *conditions = work->conditions + lane;
    if (!isnan(conditions[ITEM_FROZEN_TIME * work->lanes]) || factors->time_step_count == 0) {
        return INFINITY;
    }
    for (int i = 0; i < 2 * graph->timed_count; i++) {
        const expression_node *node = &graph->nodes[graph->timed[i / 2]];
        const int operand = i % 2 == 0 ? node->left : node->right;
        const int slot = factors->slot_of_node[operand];
        self->node_values[operand] =
            slot > 0 ? conditions[(self->tables->first_slot + slot) * work->lanes]
                     : self->values[operand];
    }
    return forcing_next_breakpoint(graph, self->node_values, t);
}
