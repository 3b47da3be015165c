/* Turns reactions into channels: pairs those that undo each other, and sorts them by kind. */
#include "core/list.h"
#include "reactors/gas/real.h"
#include "reactors/gas/table_builder.h"

/* A whole order up to this is a product, and any other is a power. */
enum { HIGHEST_PRODUCT = 4 };

/* Equal for reactions that make the same changes, or the opposite ones. */
static int twin_number(key_table *twins, model_terms changes, double *key) {
    for (int i = 0; i < changes.count; i++) {
        int rank = 0;
        for (int j = 0; j < changes.count; j++) {
            rank += changes.items[j].index < changes.items[i].index;
        }
        key[2 * rank] = changes.items[i].index;
        key[2 * rank + 1] = changes.items[i].amount;
    }
    for (int i = changes.count - 1; i >= 0; i--) {
        key[2 * i + 1] *= key[1] < 0 ? -1 : 1;
    }
    return keys_number(twins, key, 2 * changes.count * sizeof *key);
}

static bool undoes(model_terms a, model_terms b) {
    return a.count > 0 && model_amount_of(b, a.items[0].index, 0) == -a.items[0].amount;
}

/* Fills `partner` for irreversible reactions that pair up, and leaves -1 for the rest. */
static bool find_partners(table_builder *builder, int *partner) {
    const gas_data *gas = builder->gas;
    gas_tables *tables = builder->tables;
    size_t change_count = 0;
    for (int i = 0; i < gas->reaction_count; i++) {
        change_count += builder->reactions[i].change_count;
    }
    key_table twins = keys_create(gas->reaction_count, builder->scratch);
    double *key = arena_take(builder->scratch, 2 * change_count, sizeof *key);
    int *waiting = arena_take(builder->scratch, gas->reaction_count, sizeof *waiting); /* + 1 */
    tables->twin_of_reaction = arena_take(builder->memory, gas->reaction_count, sizeof(int));
    if (!table_builder_is_well(builder)) {
        return false;
    }
    for (int i = 0; i < gas->reaction_count; i++) {
        const int twin = twin_number(&twins, model_changes(&builder->reactions[i]), key);
        const int other = waiting[twin] - 1;
        tables->twin_of_reaction[i] = twin;
        key += 2 * builder->reactions[i].change_count;
        partner[i] = -1;
        if (gas->reactions[i].reverse != GAS_IRREVERSIBLE) {
            continue;
        }
        waiting[twin] = i + 1;
        if (other >= 0 && undoes(model_changes(&builder->reactions[i]),
                                 model_changes(&builder->reactions[other]))) {
            partner[i] = other;
            partner[other] = i;
            waiting[twin] = 0;
        }
    }
    return true;
}

static gas_power *add_power(gas_power *next, int species, double order, bool consumed) {
    const bool whole = order >= 1 && order <= HIGHEST_PRODUCT && order == floor(order);
    for (int i = 0; whole && i < (int)order; i++) {
        *next++ = (gas_power){species, consumed, 1};
    }
    if (!whole && (order != 0 || consumed)) {
        *next++ = (gas_power){species, consumed, order};
    }
    return next;
}

static gas_power *add_side(gas_detail *detail, int direction, model_terms side, model_terms orders,
                           gas_power *next) {
    const double sign = direction == FORWARD ? 1 : -1;
    detail->powers[direction] = next;
    for (int i = 0; i < side.count; i++) {
        const model_term term = side.items[i];
        next = add_power(next, term.index, model_amount_of(orders, term.index, term.amount),
                         sign * model_amount_of(detail->changes, term.index, 0) < 0);
    }
    for (int i = 0; i < orders.count; i++) {
        if (isnan(model_amount_of(side, orders.items[i].index, NAN))) {
            next = add_power(next, orders.items[i].index, orders.items[i].amount, false);
        }
    }
    detail->power_count[direction] = (int)(next - detail->powers[direction]);
    return next;
}

static gas_power *describe(const table_builder *builder, gas_detail *detail, int index, int partner,
                           gas_power *next) {
    const gas_reaction *reaction = &builder->gas->reactions[index];
    *detail =
        (gas_detail){.reverse = partner >= 0 ? GAS_EXPLICIT : reaction->reverse,
                     .log_shift = LOG2_E * reaction->reverse_shift,
                     .changes = model_changes(&builder->reactions[index]),
                     .reaction = {index, reaction->reverse == GAS_EXPLICIT ? index : partner}};
    next = add_side(detail, FORWARD, reaction->reactants, reaction->orders, next);
    if (partner >= 0) {
        const gas_reaction *opposite = &builder->gas->reactions[partner];
        return add_side(detail, BACKWARD, opposite->reactants, opposite->orders, next);
    }
    return reaction->reverse == GAS_IRREVERSIBLE
               ? next
               : add_side(detail, BACKWARD, reaction->products, reaction->reverse_orders, next);
}

static int kind_of(const gas_data *gas, const gas_detail *detail) {
    const int *count = detail->power_count;
    const gas_reaction *reaction = &gas->reactions[detail->reaction[FORWARD]];
    bool common = count[FORWARD] >= 1 && count[FORWARD] <= MAX_REACTANTS &&
                  count[BACKWARD] <= MAX_PRODUCTS &&
                  (count[BACKWARD] >= 1 || detail->reverse == GAS_IRREVERSIBLE);
    if (detail->reverse == GAS_EQUILIBRIUM) {
        common &=
            reaction->orders.count + reaction->reverse_orders.count == 0 && detail->log_shift == 0;
    }
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        for (int i = 0; i < count[direction]; i++) {
            common &= detail->powers[direction][i].order == 1;
        }
    }
    return common ? gas_kind(detail->reverse, count[FORWARD], count[BACKWARD]) : GAS_GENERAL_KIND;
}

static void add_coupling(table_builder *builder, int channel, int direction, int through,
                         model_terms species) {
    gas_tables *tables = builder->tables;
    const int slope = tables->details[channel].first_slope + SLOPE_COEFFICIENTS + direction;
    const gas_coupling coupling = {channel, slope, through, species};
    if (species.count > 0) {
        list_append(builder->memory, &tables->couplings, &tables->coupling_count, &coupling,
                    sizeof coupling);
    }
}

static void add_couplings(table_builder *builder, int channel, int direction,
                          const gas_constant *constant) {
    if (constant->body >= 0) {
        add_coupling(builder, channel, direction, constant->through,
                     builder->tables->coefficients.bodies[constant->body].excesses);
    } else if (constant->rate->law == GAS_LINEAR_BURKE) {
        const gas_burke *burke = &constant->rate->burke;
        model_term *terms = arena_take(builder->memory, burke->count, sizeof *terms);
        for (int i = 0; terms != NULL && i < burke->count - 1; i++) {
            terms[i] = (model_term){burke->colliders[i + 1].species, 1};
            add_coupling(builder, channel, direction, constant->through + i,
                         (model_terms){&terms[i], 1});
        }
    }
}

static void fill_channel(table_builder *builder, int index) {
    gas_tables *tables = builder->tables;
    gas_channel *channel = &tables->channels[index];
    gas_detail *detail = &tables->details[index];
    detail->first_slope = tables->slope_count;
    tables->slope_count += gas_first_power_slope(detail->reverse) + detail->power_count[FORWARD] +
                           detail->power_count[BACKWARD];
    for (int i = 0; i < detail->power_count[FORWARD] && i < MAX_REACTANTS; i++) {
        channel->reactants[i] = offset_of_item(detail->powers[FORWARD][i].species);
    }
    for (int i = 0; i < detail->power_count[BACKWARD] && i < MAX_PRODUCTS; i++) {
        channel->products[i] = offset_of_item(detail->powers[BACKWARD][i].species);
        if (detail->reverse == GAS_EQUILIBRIUM && detail->power_count[BACKWARD] == MAX_PRODUCTS) {
            tables->species[detail->powers[BACKWARD][i].species].widest_log =
                GAS_WIDEST_LOG / MAX_PRODUCTS;
        }
    }
    for (int direction = 0; direction < DIRECTIONS && detail->reaction[direction] >= 0;
         direction++) {
        const int reaction = detail->reaction[direction];
        const gas_constant *constant =
            &builder->constants[reaction][reaction == detail->reaction[FORWARD] ? direction : 0];
        channel->factor[direction] = detail->factor[direction] =
            constant->factor * builder->gas->reactions[reaction].multiplier;
        channel->coefficient[direction] = offset_of_item(constant->item);
        tables->channel_of_reaction[reaction] = index;
        add_couplings(builder, index, direction, constant);
    }
}

static void sort_by_kind(table_builder *builder, const gas_detail *unsorted) {
    gas_tables *tables = builder->tables;
    int next[GAS_KIND_COUNT];
    for (int i = 0; i < tables->channel_count; i++) {
        tables->kind_starts[kind_of(builder->gas, &unsorted[i]) + 1]++;
    }
    for (int kind = 0; kind < GAS_KIND_COUNT; kind++) {
        next[kind] = tables->kind_starts[kind];
        tables->kind_starts[kind + 1] += tables->kind_starts[kind];
    }
    for (int i = 0; i < tables->channel_count; i++) {
        tables->details[next[kind_of(builder->gas, &unsorted[i])]++] = unsorted[i];
    }
}

static size_t most_powers(const gas_data *gas) {
    size_t count = 0;
    for (int i = 0; i < gas->reaction_count; i++) {
        const gas_reaction *reaction = &gas->reactions[i];
        count += reaction->reactants.count + reaction->products.count + reaction->orders.count +
                 reaction->reverse_orders.count;
    }
    return HIGHEST_PRODUCT * count;
}

bool gas_build_channels(table_builder *builder) {
    gas_tables *tables = builder->tables;
    const int count = builder->gas->reaction_count;
    int *partner = arena_take(builder->scratch, count, sizeof *partner);
    gas_detail *unsorted = arena_take(builder->scratch, count, sizeof *unsorted);
    gas_power *powers = arena_take(builder->memory, most_powers(builder->gas), sizeof *powers);
    tables->channels = arena_take(builder->memory, count, sizeof *tables->channels);
    tables->details = arena_take(builder->memory, count, sizeof *tables->details);
    tables->channel_of_reaction = arena_take(builder->memory, count, sizeof(int));
    if (!table_builder_is_well(builder) || !find_partners(builder, partner)) {
        return false;
    }
    for (int i = 0; i < count; i++) {
        if (partner[i] < 0 || partner[i] > i) {
            powers = describe(builder, &unsorted[tables->channel_count++], i, partner[i], powers);
        }
    }
    sort_by_kind(builder, unsorted);
    tables->slope_count = 1; /* the zero that pads rows */
    for (int i = 0; i < tables->channel_count; i++) {
        fill_channel(builder, i);
    }
    tables->first_coupling_slope = tables->slope_count;
    tables->slope_count += tables->coupling_count;
    return table_builder_is_well(builder);
}
