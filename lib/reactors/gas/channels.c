/* Turns reactions into channels: pairs those that undo each other, and sorts them by kind. */
#include "reactors/gas/channels.h"

#include "core/list.h"
#include "network/generated.h"
#include "rates/real.h"

/* In kmol/m^3. */
static const double trace = 1e-13;

/* With more terms than these, generated code outgrows the instruction cache. */
static const int max_generated_terms[TASK_COUNT] = {3000, 10000};

typedef struct table_builder {
    gas_tables *tables;
    const decader_mechanism *mechanism;
    const gas_constant *constants;
    rate_power *next_power;
    int next_slope;
    int next_coupling_slope;
    network_builder net;
} table_builder;

/* `partner` gets the other of each pair of irreversible reactions that undo each other, or -1. */
static void find_partners(const gas_data *gas, const parallel_reaction *parallel, int *partner,
                          int *waiting) {
    for (int i = 0; i < gas->reaction_count; i++) {
        const int other = waiting[parallel[i].leader] - 1;
        partner[i] = -1;
        if (gas->reactions[i].reverse != GAS_IRREVERSIBLE) {
            continue;
        }
        waiting[parallel[i].leader] = i + 1;
        if (other >= 0 && parallel[other].opposed != parallel[i].opposed) {
            partner[i] = other;
            partner[other] = i;
            waiting[parallel[i].leader] = 0;
        }
    }
}

/* Below zero a species that is consumed is drawn back. */
static void add_side(table_builder *builder, gas_detail *detail, int direction, model_terms side,
                     model_terms orders) {
    rate_powers *powers = &detail->powers[direction];
    powers->items = builder->next_power;
    for (int i = 0; i < side.count + orders.count; i++) {
        const model_term term = i < side.count ? side.items[i] : orders.items[i - side.count];
        const double change = model_amount_of(detail->changes, term.index, 0);
        const bool consumed = i < side.count && (direction == FORWARD ? change < 0 : change > 0);
        if (i < side.count || isnan(model_amount_of(side, term.index, NAN))) {
            powers_append(powers,
                          (rate_power){.species = offset_of_item(term.index),
                                       .order = model_amount_of(orders, term.index, term.amount),
                                       .change = change,
                                       .trace = trace,
                                       .consumed = consumed,
                                       .draws_back = consumed});
        }
    }
    builder->next_power += powers->count;
}

static gas_detail detail_of(table_builder *builder, int index, int partner) {
    const gas_reaction *reactions = builder->mechanism->gas->reactions;
    const gas_reaction *reaction = &reactions[index];
    gas_detail detail = {.reverse = partner >= 0 ? GAS_EXPLICIT : reaction->reverse,
                         .log_shift = LOG2_E * reaction->reverse_shift,
                         .changes = model_changes(&builder->mechanism->reactions[index]),
                         .reaction = {index, reaction->reverse == GAS_EXPLICIT ? index : partner}};
    add_side(builder, &detail, FORWARD, reaction->reactants, reaction->orders);
    if (partner >= 0) {
        add_side(builder, &detail, BACKWARD, reactions[partner].reactants,
                 reactions[partner].orders);
    } else if (reaction->reverse != GAS_IRREVERSIBLE) {
        add_side(builder, &detail, BACKWARD, reaction->products, reaction->reverse_orders);
    }
    return detail;
}

static int kind_of(const gas_data *gas, const gas_detail *detail) {
    const int count[] = {detail->powers[FORWARD].count, detail->powers[BACKWARD].count};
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
            common &= detail->powers[direction].items[i].order == 1;
        }
    }
    return common ? channel_kind(detail->reverse, count[FORWARD], count[BACKWARD])
                  : GAS_GENERAL_KIND;
}

static void sort_by_kind(table_builder *builder, const gas_detail *unsorted) {
    gas_tables *tables = builder->tables;
    int next[GAS_KIND_COUNT];
    for (int i = 0; i < tables->channel_count; i++) {
        tables->kind_starts[kind_of(builder->mechanism->gas, &unsorted[i]) + 1]++;
        builder->next_coupling_slope += gas_first_power_slope(unsorted[i].reverse) +
                                        unsorted[i].powers[FORWARD].count +
                                        unsorted[i].powers[BACKWARD].count;
    }
    for (int kind = 0; kind < GAS_KIND_COUNT; kind++) {
        next[kind] = tables->kind_starts[kind];
        tables->kind_starts[kind + 1] += tables->kind_starts[kind];
    }
    for (int i = 0; i < tables->channel_count; i++) {
        tables->details[next[kind_of(builder->mechanism->gas, &unsorted[i])]++] = unsorted[i];
    }
}

static void add_coupling(table_builder *builder, int by_coefficient, int through,
                         model_terms species) {
    gas_tables *tables = builder->tables;
    const gas_coupling coupling = {builder->next_coupling_slope, through, by_coefficient};
    for (int i = 0; i < species.count; i++) {
        network_add_slope(&builder->net, species.items[i].index, coupling.slope,
                          species.items[i].amount);
    }
    if (species.count > 0) {
        builder->next_coupling_slope++;
        list_append(builder->net.memory, &tables->couplings, &tables->coupling_count, &coupling,
                    sizeof coupling);
    }
}

static void add_constant(table_builder *builder, int index, int direction) {
    gas_tables *tables = builder->tables;
    gas_detail *detail = &tables->details[index];
    const int reaction = detail->reaction[direction];
    const int slope = detail->first_slope + SLOPE_COEFFICIENTS + direction;
    const gas_constant *constant =
        &builder->constants[DIRECTIONS * reaction +
                            (reaction == detail->reaction[FORWARD] ? direction : 0)];
    tables->channels[index].factor[direction] = detail->factor[direction] =
        constant->factor * builder->mechanism->gas->reactions[reaction].multiplier;
    tables->channels[index].coefficient[direction] = offset_of_item(constant->item);
    tables->channel_of_reaction[reaction] = index;
    if (constant->body >= 0) {
        add_coupling(builder, slope, constant->through,
                     tables->coefficients.bodies[constant->body].excesses);
    } else if (constant->rate->law == GAS_LINEAR_BURKE) {
        const gas_burke *burke = &constant->rate->burke;
        for (int i = 1; i < burke->count; i++) {
            add_coupling(builder, slope, constant->through + i - 1,
                         (model_terms){&(model_term){burke->colliders[i].species, 1}, 1});
        }
    }
}

static void add_channel(table_builder *builder, int index) {
    gas_tables *tables = builder->tables;
    gas_channel *channel = &tables->channels[index];
    gas_detail *detail = &tables->details[index];
    network_builder *net = &builder->net;
    const rate_powers *powers = detail->powers;
    const int species = tables->net.species_count;
    for (int i = 0; i < powers[FORWARD].count && i < MAX_REACTANTS; i++) {
        channel->reactants[i] = powers[FORWARD].items[i].species;
    }
    for (int i = 0; i < powers[BACKWARD].count && i < MAX_PRODUCTS; i++) {
        channel->products[i] = powers[BACKWARD].items[i].species;
        if (detail->reverse == GAS_EQUILIBRIUM && powers[BACKWARD].count == MAX_PRODUCTS) {
            tables->coefficients.species[item_at_offset(channel->products[i])].widest_log =
                GAS_WIDEST_LOG / MAX_PRODUCTS;
        }
    }
    detail->first_slope = builder->next_slope;
    builder->next_slope += gas_first_power_slope(detail->reverse);
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        builder->next_slope = network_add_power_slopes(net, powers[direction], builder->next_slope);
    }
    network_add_slope(net, species + GAS_TEMPERATURE, detail->first_slope + SLOPE_TEMPERATURE, 1);
    network_add_slope(net, species + GAS_MOLES, detail->first_slope + SLOPE_MOLES, 1);
    for (int direction = 0; direction < DIRECTIONS && detail->reaction[direction] >= 0;
         direction++) {
        add_constant(builder, index, direction);
    }
    for (int i = 0; i < detail->changes.count; i++) {
        network_add_change(net, detail->changes.items[i].index, detail->changes.items[i].amount,
                           index + 1);
    }
    if (model_sum_of(detail->changes) != 0) {
        network_add_change(net, species + GAS_MOLES, model_sum_of(detail->changes), 0);
    }
    network_end_reaction(net);
}

/* `first` is the array's place after the concentrations. */
static void describe_product(item_code *out, int first, const item_offset *species, int count,
                             const char *end) {
    for (int i = 0; i < count; i++) {
        item_code_add(out, i == 0 ? "(y" : "*y", first + item_at_offset(species[i]));
    }
    item_code_add(out, end, -1);
}

/* The factor is read from the table, since a multiplier changes it. */
static void describe_constant(item_code *out, const gas_tables *tables, int index, int direction,
                              const char *end) {
    const int coefficient = item_at_offset(tables->channels[index].coefficient[direction]);
    item_code_add(out, coefficient == 0 ? "(C" : "(c",
                  index * (int)(sizeof(gas_channel) / sizeof(double)) + direction);
    if (coefficient != 0) {
        item_code_add(out, "*k", coefficient);
    }
    item_code_add(out, end, -1);
}

/* The operations of fill_kind, in the same order. */
static void describe_rate(const void *owner, int item, item_code *out) {
    const gas_tables *tables = owner;
    const int index = item - 1;
    const int species = tables->net.species_count;
    const gas_channel *channel = &tables->channels[index];
    const gas_detail *detail = &tables->details[index];
    const int count[] = {detail->powers[FORWARD].count, detail->powers[BACKWARD].count};
    out->turn = item;
    if (index >= tables->kind_starts[GAS_GENERAL_KIND]) {
        return;
    }
    if (detail->reverse == GAS_EXPLICIT) {
        item_code_add(out, "F(-", -1);
        describe_constant(out, tables, index, BACKWARD, "),");
        describe_product(out, 0, channel->products, count[BACKWARD], "),");
    }
    describe_constant(out, tables, index, FORWARD,
                      detail->reverse == GAS_EQUILIBRIUM ? ")*F(-" : ")*");
    if (detail->reverse == GAS_EQUILIBRIUM) {
        describe_product(out, 2 * species, channel->reactants, count[FORWARD], "),");
        describe_product(out, species, channel->products, count[BACKWARD], "),");
    }
    describe_product(out, 0, channel->reactants, count[FORWARD],
                     detail->reverse == GAS_IRREVERSIBLE ? ")" : "))");
}

static bool build(table_builder *builder, arena *memory, arena *scratch) {
    gas_tables *tables = builder->tables;
    const gas_data *gas = builder->mechanism->gas;
    const int count = gas->reaction_count;
    size_t term_count = 0;
    for (const gas_reaction *reaction = gas->reactions; reaction != gas->reactions + count;
         reaction++) {
        term_count += reaction->reactants.count + reaction->products.count +
                      reaction->orders.count + reaction->reverse_orders.count;
    }
    int *partner = arena_take(scratch, count, 2 * sizeof *partner);
    gas_detail *unsorted = arena_take(scratch, count, sizeof *unsorted);
    double *masses = arena_take(scratch, gas->species_count, sizeof *masses);
    builder->next_power = arena_take(memory, term_count, MAX_REPEATS * sizeof(rate_power));
    tables->channels = arena_take(memory, count, sizeof *tables->channels);
    tables->details = arena_take(memory, count, sizeof *tables->details);
    tables->channel_of_reaction = arena_take(memory, count, sizeof(int));
    tables->parallel = network_find_parallel(builder->mechanism, NULL, memory, scratch);
    builder->constants = gas_coefficients_build(&tables->coefficients, gas, memory, scratch);
    if (builder->constants == NULL) {
        return false;
    }
    find_partners(gas, tables->parallel, partner, partner + count);
    for (int i = 0; i < count; i++) {
        if (partner[i] < 0 || partner[i] > i) {
            unsorted[tables->channel_count++] = detail_of(builder, i, partner[i]);
        }
    }
    sort_by_kind(builder, unsorted);
    for (int i = 0; i < gas->species_count; i++) {
        masses[i] = gas->species[i].molar_mass;
    }
    tables->net.species_count = gas->species_count;
    builder->net = (network_builder){
        .net = &tables->net, .memory = memory, .scratch = scratch, .masses = masses};
    for (int i = 0; i < tables->channel_count; i++) {
        add_channel(builder, i);
    }
    for (int i = 0; i < gas->species_count + GAS_EXTRA_UNKNOWNS; i++) {
        if (i != gas->species_count + GAS_TEMPERATURE) {
            network_add_source(&builder->net, SOURCE_EMISSION, i, K_INFLOW + i);
            network_add_source(&builder->net, SOURCE_DILUTION, i, K_OUTFLOW);
        }
    }
    tables->net.sums[TASK_RHS] =
        (network_sums){.owner = tables,
                       .describe = describe_rate,
                       .item_count = tables->channel_count + 1,
                       .max_generated_terms = max_generated_terms[TASK_RHS]};
    tables->net.sums[TASK_JACOBIAN] =
        (network_sums){.item_count = builder->next_coupling_slope,
                       .max_generated_terms = max_generated_terms[TASK_JACOBIAN]};
    return network_finish(&builder->net, gas->species_count + GAS_EXTRA_UNKNOWNS,
                          gas->species_count + GAS_TEMPERATURE);
}

bool gas_tables_build(gas_tables *tables, const decader_mechanism *mechanism, arena *memory) {
    arena scratch = {0};
    table_builder builder = {
        .tables = tables, .mechanism = mechanism, .next_slope = 1, .next_coupling_slope = 1};
    const bool built = build(&builder, memory, &scratch);
    arena_free(&scratch);
    return built;
}
