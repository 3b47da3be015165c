/* Gives each rate its coefficient, and lets equal exponentials and third bodies share an item. */
#include "rates/gas/coefficients.h"

#include "core/list.h"
#include "rates/gas/laws_kernel.h"

#include <string.h>

typedef struct sharing {
    gas_coefficients *table;
    arena *memory;
    arena *scratch;
    name_table exponents;
    name_table bodies;
    int next_loose; /* of the items that belong to no run */
} sharing;

static void add_species(gas_coefficients *table, const gas_species *species, arena *memory) {
    gas_piece *pieces = arena_take(memory, species->fit_count, sizeof *pieces);
    for (int i = 0; pieces != NULL && i < species->fit_count; i++) {
        const gas_fit *fit = &species->fits[i];
        pieces[i].ceiling = INFINITY;
        memcpy(pieces[i].a, fit->a, sizeof fit->a);
        pieces[i].a[GAS_FIT_SIZE - 1] -= log(GAS_CONSTANT / species->reference_pressure);
        table->has_inverse_terms |= fit->a[0] != 0 || fit->a[1] != 0;
        if (i > 0) {
            pieces[i - 1].ceiling = fit->owns_low ? nextafter(fit->low, 0) : fit->low;
        }
    }
    const gas_constituent added = {species->molar_mass, 1 / species->molar_mass, GAS_WIDEST_LOG / 2,
                                   pieces};
    list_append(memory, &table->species, &table->species_count, &added, sizeof added);
}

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

/* NULL if the direction has no rate of its own. */
static const gas_rate *rate_of(const gas_reaction *reaction, int direction) {
    const gas_rate *rates[] = {&reaction->rate,
                               reaction->reverse == GAS_EXPLICIT ? reaction->reverse_rate : NULL};
    return rates[direction];
}

static int aligned(int item) {
    return (item + GAS_RUN_ALIGNMENT - 1) / GAS_RUN_ALIGNMENT * GAS_RUN_ALIGNMENT;
}

/* The runs that follow the pressure are next to each other, and so are those that follow only the
 * temperature. */
static void place_runs(gas_coefficients *table, const gas_data *gas) {
    int loose = 1, bodies = 0, troes = 0, plogs = 0;
    for (int i = 0; i < DIRECTIONS * gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i / DIRECTIONS];
        const gas_rate *rate = rate_of(reaction, i % DIRECTIONS);
        if (rate == NULL) {
            continue;
        }
        const bool special =
            rate->law != GAS_ARRHENIUS && !is_plain_troe(rate) && !is_plain_plog(rate);
        bodies += reaction->third_body.present;
        troes += is_plain_troe(rate);
        plogs += is_plain_plog(rate);
        loose += reaction->third_body.present + (special ? 1 + slope_count_of(rate) : 0);
    }
    table->first_body = aligned(loose);
    table->first_centre = aligned(table->first_body + bodies);
    table->first_troe = aligned(table->first_centre + troes);
    table->first_plog = table->first_troe + troes;
    table->first_term = aligned(table->first_plog + plogs);
    table->first_species = table->first_term + TROE_TERMS * troes;
    table->first_exponent = table->first_species + gas->species_count;
}

/* In the key, the default efficiency follows the excesses. */
static int add_body(sharing *plan, const gas_third_body *body) {
    gas_coefficients *table = plan->table;
    model_term *terms = arena_take(plan->memory, body->efficiencies.count + 1, sizeof *terms);
    if (terms == NULL) {
        return 0;
    }
    gas_body added = {body->default_efficiency, {terms, 0}};
    for (int i = 0; i < body->efficiencies.count; i++) {
        const model_term term = body->efficiencies.items[i];
        terms[added.excesses.count] =
            (model_term){term.index, term.amount - body->default_efficiency};
        added.excesses.count += term.amount != body->default_efficiency;
    }
    terms[added.excesses.count] = (model_term){-1, body->default_efficiency};
    const int number =
        terms_number(&plan->bodies, (model_terms){terms, added.excesses.count + 1}, plan->scratch);
    if (number == table->body_count) {
        list_append(plan->memory, &table->bodies, &table->body_count, &added, sizeof added);
    }
    return number;
}

static gas_exponent exponent_of(const gas_arrhenius *rate) {
    return (gas_exponent){rate->exponent, LOG2_E * rate->activation};
}

static int add_arrhenius(sharing *plan, const gas_arrhenius *rate) {
    gas_coefficients *table = plan->table;
    if (rate->exponent == 0 && rate->activation == 0) {
        return 0;
    }
    const gas_exponent added = exponent_of(rate);
    const model_term key[] = {{0, added.exponent}, {1, added.activation}};
    const int number = terms_number(&plan->exponents, (model_terms){key, 2}, plan->scratch);
    if (number == table->exponent_count) {
        list_append(plan->memory, &table->exponents, &table->exponent_count, &added, sizeof added);
    }
    return table->first_exponent + number;
}

/* Lindemann's centre is one term that does not decay. */
static int add_troe(sharing *plan, const gas_falloff *rate, int body, int by_body) {
    const gas_exponent low = exponent_of(&rate->low);
    const gas_exponent high = exponent_of(&rate->high);
    gas_troe troe = {.low = low,
                     .ratio = {low.exponent - high.exponent, low.activation - high.activation},
                     .log_ratio = log2(rate->low.factor) - log2(rate->high.factor),
                     .weights = {1},
                     .body = body,
                     .by_body = by_body};
    if (rate->blend == GAS_TROE) {
        const double *p = rate->parameters;
        troe.weights[TROE_THIRD] = 1 - p[0];
        troe.weights[TROE_FIRST] = p[0];
        troe.weights[TROE_SECOND] = p[3] != 0;
        troe.decays[TROE_THIRD] = -LOG2_E * decay_rate(p[1]);
        troe.decays[TROE_FIRST] = -LOG2_E * decay_rate(p[2]);
        troe.decays[TROE_SECOND] = -LOG2_E * p[3];
    }
    list_append(plan->memory, &plan->table->troes, &plan->table->troe_count, &troe, sizeof troe);
    return plan->table->first_troe + plan->table->troe_count - 1;
}

static gas_piece level_of(const gas_plog_entry *entry) {
    const gas_exponent exponent = exponent_of(&entry->rate);
    return (gas_piece){log2(entry->pressure),
                       {log2(entry->rate.factor), exponent.exponent, exponent.activation}};
}

static int add_plog(sharing *plan, const gas_plog *rate) {
    gas_piece *pieces = arena_take(plan->memory, rate->count + 1, sizeof *pieces);
    if (pieces == NULL) {
        return 0;
    }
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
    list_append(plan->memory, &plan->table->plogs, &plan->table->plog_count, &pieces,
                sizeof(gas_piece *));
    return plan->table->first_plog + plan->table->plog_count - 1;
}

static gas_constant add_rate(sharing *plan, const gas_reaction *reaction, const gas_rate *rate) {
    const int body = reaction->third_body.present ? add_body(plan, &reaction->third_body) : -1;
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
        const gas_special special = {rate, reaction, body_item, constant.item, constant.through};
        list_append(plan->memory, &table->specials, &table->special_count, &special,
                    sizeof special);
    }
    if (body >= 0 && !gas_falls_off(rate)) {
        constant.through = constant.item;
        constant.item = plan->next_loose++;
        const gas_product product = {constant.item, constant.through, body_item};
        list_append(plan->memory, &table->products, &table->product_count, &product,
                    sizeof product);
    }
    return constant;
}

const gas_constant *gas_coefficients_build(gas_coefficients *table, const gas_data *gas,
                                           arena *memory, arena *scratch) {
    sharing plan = {.table = table, .memory = memory, .scratch = scratch, .next_loose = 1};
    gas_constant *constants =
        arena_take(scratch, gas->reaction_count, DIRECTIONS * sizeof *constants);
    for (int i = 0; i < gas->species_count; i++) {
        add_species(table, &gas->species[i], memory);
    }
    place_runs(table, gas);
    for (int i = 0; constants != NULL && i < DIRECTIONS * gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i / DIRECTIONS];
        if (rate_of(reaction, i % DIRECTIONS) != NULL) {
            constants[i] = add_rate(&plan, reaction, rate_of(reaction, i % DIRECTIONS));
        }
    }
    table->item_count = aligned(table->first_exponent + table->exponent_count);
    return memory->failed || scratch->failed ? NULL : constants;
}

void gas_values_create(gas_values *work, const gas_coefficients *table, int width, arena *memory) {
    const ptrdiff_t items = (ptrdiff_t)table->item_count * width;
    const ptrdiff_t species = (ptrdiff_t)table->species_count * width;
    work->values = arena_take(memory, 4 * items + 5 * species + width, sizeof(double));
    if (work->values == NULL) {
        return;
    }
    work->logs = work->values + items;
    work->by_temperature = work->logs + items;
    work->by_moles = work->by_temperature + items;
    work->concentrations = work->by_moles + items;
    work->weighted = work->concentrations + species;
    work->inverse_factors = work->weighted + species;
    work->enthalpies = work->inverse_factors + species;
    work->heat_capacities = work->enthalpies + species;
    work->temperature = work->heat_capacities + species;
    for (int lane = 0; lane < width; lane++) {
        work->values[lane] = 1;
    }
}
