/* Gives each rate its coefficient, and lets equal exponentials and third bodies share an item. */
#include "reactors/gas/laws_kernel.h"
#include "reactors/gas/table_builder.h"

#include <stdlib.h>

typedef struct sharing {
    table_builder *builder;
    gas_coefficients *table;
    key_table exponents;
    key_table bodies;
    int next_loose; /* of the items that belong to no run */
    gas_piece *next_piece;
    model_term *next_excess;
    double *next_key;
} sharing;

/* How many there are of each thing, at most. */
typedef struct census {
    int rates, bodies, efficiencies, troes, plogs, pieces, specials, loose;
} census;

static bool is_plain_troe(const gas_rate *rate) {
    const gas_falloff *falloff = &rate->falloff;
    return rate->law == GAS_FALLOFF &&
           (falloff->blend == GAS_TROE || falloff->blend == GAS_LINDEMANN) &&
           falloff->low.factor > 0 && falloff->high.factor > 0;
}

/* One positive entry at each pressure, so that the logarithm is linear in the parameters. */
static bool is_plain_plog(const gas_rate *rate) {
    bool plain = rate->law == GAS_PLOG;
    for (int i = 0; plain && i < rate->plog.count; i++) {
        const gas_plog_entry *entry = &rate->plog.entries[i];
        plain = entry->rate.factor > 0 && (i == 0 || entry->pressure > entry[-1].pressure);
    }
    return plain;
}

static int slope_count_of(const gas_rate *rate) {
    return rate->law == GAS_LINEAR_BURKE ? rate->burke.count : 1;
}

static const gas_rate *rate_of(const gas_reaction *reaction, int direction) {
    if (direction == FORWARD) {
        return &reaction->rate;
    }
    return reaction->reverse == GAS_EXPLICIT ? reaction->reverse_rate : NULL;
}

static void count_rate(census *counts, const gas_rate *rate, bool has_body) {
    counts->rates++;
    counts->loose += has_body;
    if (is_plain_troe(rate)) {
        counts->troes++;
    } else if (is_plain_plog(rate)) {
        counts->plogs++;
        counts->pieces += rate->plog.count + 1;
    } else if (rate->law != GAS_ARRHENIUS) {
        counts->specials++;
        counts->loose += 1 + slope_count_of(rate);
    }
}

static census take_census(const gas_data *gas) {
    census counts = {0};
    for (int i = 0; i < gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i];
        counts.bodies += reaction->third_body.present;
        counts.efficiencies += reaction->third_body.efficiencies.count;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            if (rate_of(reaction, direction) != NULL) {
                count_rate(&counts, rate_of(reaction, direction), reaction->third_body.present);
            }
        }
    }
    return counts;
}

static int aligned(int item) {
    return (item + GAS_RUN_ALIGNMENT - 1) / GAS_RUN_ALIGNMENT * GAS_RUN_ALIGNMENT;
}

/* The runs that follow the pressure are next to each other, and so are those that follow only the
 * temperature. */
static void place_runs(sharing *plan, const census *counts) {
    gas_coefficients *table = plan->table;
    plan->next_loose = 1;
    table->first_body = aligned(1 + counts->loose);
    table->first_centre = aligned(table->first_body + counts->bodies);
    table->first_troe = aligned(table->first_centre + counts->troes);
    table->first_plog = table->first_troe + counts->troes;
    table->first_term = aligned(table->first_plog + counts->plogs);
    table->first_species = table->first_term + TROE_TERMS * counts->troes;
    table->first_exponent = table->first_species + plan->builder->gas->species_count;
}

static bool make_room(sharing *plan, const census *counts) {
    table_builder *builder = plan->builder;
    gas_coefficients *table = plan->table;
    arena *memory = builder->memory;
    table->bodies = arena_take(memory, counts->bodies, sizeof *table->bodies);
    table->troes = arena_take(memory, counts->troes, sizeof *table->troes);
    table->plogs = arena_take(memory, counts->plogs, sizeof(const gas_piece *));
    table->specials = arena_take(memory, counts->specials, sizeof *table->specials);
    table->products = arena_take(memory, DIRECTIONS * counts->bodies, sizeof *table->products);
    table->exponents = arena_take(memory, counts->rates, sizeof *table->exponents);
    plan->next_piece = arena_take(memory, counts->pieces, sizeof(gas_piece));
    plan->next_excess = arena_take(memory, counts->efficiencies, sizeof(model_term));
    plan->next_key =
        arena_take(builder->scratch, counts->bodies + 2 * counts->efficiencies, sizeof(double));
    plan->exponents = keys_create(counts->rates, builder->scratch);
    plan->bodies = keys_create(counts->bodies, builder->scratch);
    builder->constants =
        arena_take(builder->scratch, builder->gas->reaction_count, sizeof *builder->constants);
    return table_builder_is_well(builder);
}

static int by_index(const void *a, const void *b) {
    return ((const model_term *)a)->index - ((const model_term *)b)->index;
}

static int add_body(sharing *plan, const gas_third_body *body) {
    model_term *excesses = plan->next_excess;
    int count = 0;
    for (int i = 0; i < body->efficiencies.count; i++) {
        const model_term term = body->efficiencies.items[i];
        if (term.amount != body->default_efficiency) {
            excesses[count++] = (model_term){term.index, term.amount - body->default_efficiency};
        }
    }
    qsort(excesses, count, sizeof *excesses, by_index);
    double *key = plan->next_key;
    *plan->next_key++ = body->default_efficiency;
    for (int i = 0; i < count; i++) {
        *plan->next_key++ = excesses[i].index;
        *plan->next_key++ = excesses[i].amount;
    }
    const int number = keys_number(&plan->bodies, key, (1 + 2 * count) * sizeof *key);
    if (number == plan->table->body_count) {
        plan->table->bodies[plan->table->body_count++] =
            (gas_body){body->default_efficiency, {excesses, count}};
        plan->next_excess += count;
    }
    return number;
}

/* Adding 0 turns -0 into 0, so that equal exponents have equal bytes. */
static gas_exponent exponent_of(const gas_arrhenius *rate) {
    return (gas_exponent){rate->exponent + 0, LOG2_E * rate->activation + 0};
}

static int add_arrhenius(sharing *plan, const gas_arrhenius *rate) {
    gas_coefficients *table = plan->table;
    if (rate->exponent == 0 && rate->activation == 0) {
        return 0;
    }
    gas_exponent *next = &table->exponents[table->exponent_count];
    *next = exponent_of(rate);
    const int number = keys_number(&plan->exponents, next, sizeof *next);
    table->exponent_count = plan->exponents.count;
    return table->first_exponent + number;
}

/* Lindemann's centre is one term that does not decay. */
static int add_troe(sharing *plan, const gas_falloff *rate, int body, int by_body) {
    const gas_exponent low = exponent_of(&rate->low);
    const gas_exponent high = exponent_of(&rate->high);
    gas_troe *troe = &plan->table->troes[plan->table->troe_count];
    *troe = (gas_troe){.low = low,
                       .ratio = {low.exponent - high.exponent, low.activation - high.activation},
                       .log_ratio = log2(rate->low.factor) - log2(rate->high.factor),
                       .weights = {1},
                       .body = body,
                       .by_body = by_body};
    if (rate->blend == GAS_TROE) {
        const double *p = rate->parameters;
        troe->weights[TROE_THIRD] = 1 - p[0];
        troe->weights[TROE_FIRST] = p[0];
        troe->weights[TROE_SECOND] = p[3] != 0;
        troe->decays[TROE_THIRD] = -LOG2_E * decay_rate(p[1]);
        troe->decays[TROE_FIRST] = -LOG2_E * decay_rate(p[2]);
        troe->decays[TROE_SECOND] = -LOG2_E * p[3];
    }
    return plan->table->first_troe + plan->table->troe_count++;
}

static gas_piece level_of(const gas_plog_entry *entry) {
    const gas_exponent exponent = exponent_of(&entry->rate);
    return (gas_piece){log2(entry->pressure),
                       {log2(entry->rate.factor), exponent.exponent, exponent.activation}};
}

static int add_plog(sharing *plan, const gas_plog *rate) {
    gas_piece *pieces = plan->next_piece;
    pieces[0] = level_of(&rate->entries[0]);
    for (int i = 1; i < rate->count; i++) {
        const gas_piece lower = level_of(&rate->entries[i - 1]);
        const gas_piece upper = level_of(&rate->entries[i]);
        pieces[i].ceiling = upper.ceiling;
        for (int j = 0; j < PLOG_SLOPE; j++) {
            const double slope = (upper.a[j] - lower.a[j]) / (upper.ceiling - lower.ceiling);
            pieces[i].a[PLOG_SLOPE + j] = slope;
            pieces[i].a[PLOG_BASE + j] = lower.a[j] - slope * lower.ceiling;
        }
    }
    pieces[rate->count] = level_of(&rate->entries[rate->count - 1]);
    pieces[rate->count].ceiling = INFINITY;
    plan->next_piece += rate->count + 1;
    plan->table->plogs[plan->table->plog_count] = pieces;
    return plan->table->first_plog + plan->table->plog_count++;
}

static gas_constant add_rate(sharing *plan, const gas_rate *rate, int body, model_terms changes) {
    gas_coefficients *table = plan->table;
    const int body_item = body >= 0 ? table->first_body + body : 0;
    gas_constant constant = {.rate = rate, .factor = 1, .body = body};
    if (rate->law == GAS_ARRHENIUS) {
        constant.factor = rate->arrhenius.factor;
        constant.item = add_arrhenius(plan, &rate->arrhenius);
    } else if (is_plain_troe(rate)) {
        constant.factor = rate->falloff.low.factor;
        constant.through = plan->next_loose++;
        constant.item = add_troe(plan, &rate->falloff, body_item, constant.through);
    } else if (is_plain_plog(rate)) {
        constant.factor = rate->plog.negative ? -1 : 1;
        constant.item = add_plog(plan, &rate->plog);
    } else {
        constant.item = plan->next_loose++;
        constant.through = plan->next_loose;
        plan->next_loose += slope_count_of(rate);
        table->specials[table->special_count++] =
            (gas_special){rate, changes, body_item, constant.item, constant.through};
    }
    if (body >= 0 && !gas_falls_off(rate)) {
        constant.through = constant.item;
        constant.item = plan->next_loose++;
        table->products[table->product_count++] =
            (gas_product){constant.item, constant.through, body_item};
    }
    return constant;
}

bool gas_build_coefficients(table_builder *builder) {
    const gas_data *gas = builder->gas;
    const census counts = take_census(gas);
    sharing plan = {.builder = builder, .table = &builder->tables->coefficients};
    place_runs(&plan, &counts);
    if (!make_room(&plan, &counts)) {
        return false;
    }
    for (int i = 0; i < gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i];
        const int body = reaction->third_body.present ? add_body(&plan, &reaction->third_body) : -1;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            const gas_rate *rate = rate_of(reaction, direction);
            if (rate != NULL) {
                builder->constants[i][direction] =
                    add_rate(&plan, rate, body, model_changes(&builder->reactions[i]));
            }
        }
    }
    plan.table->item_count = aligned(plan.table->first_exponent + plan.table->exponent_count);
    return true;
}
