#include "reactors/box/written.h"

#include "network/written_sums.h"

typedef struct subject {
    const kinetics *tables;
    const int *reaction_of_rate;
} subject;

static const kinetics *tables_of(const sums_writer *self) {
    return ((const subject *)self->subject)->tables;
}

static void add_product(sums_writer *self, int item, int rate, int kind, int spared) {
    code_add(self->source, "const v r%d = k[%d]", item, rate * self->parts);
    for (int i = 0; i < kind; i++) {
        if (i != spared) {
            code_add(self->source, " * y[%d]",
                     item_at_offset(tables_of(self)->entries[rate].reactant[i]) * self->parts);
        }
    }
    code_add(self->source, ";\n");
}

static const net_rate *net_of(const kinetics *tables, int rate) {
    const int index = rate - tables->kinds[KIND_COUNT].first_rate;
    return index >= 0 ? &tables->net_rates[index] : NULL;
}

static void define_rate(sums_writer *self, int rate) {
    const net_rate *net = net_of(tables_of(self), rate);
    if (net == NULL) {
        add_product(self, rate, rate, kinetics_kind_of(tables_of(self), rate), -1);
        return;
    }
    sums_need(self, item_at_offset(net->first));
    sums_need(self, item_at_offset(net->second));
    code_add(self->source, "const v r%d = r%d %c r%d;\n", rate, item_at_offset(net->first),
             net->sign < 0 ? '-' : '+', item_at_offset(net->second));
}

static void define_partial(sums_writer *self, int partial) {
    const rate_kind *kinds = tables_of(self)->kinds;
    for (int kind = 1; kind < KIND_COUNT; kind++) {
        if (partial < kinds[kind + 1].first_partial) {
            const int place = partial - kinds[kind].first_partial;
            add_product(self, partial, kinds[kind].first_rate + place / kind, kind, place % kind);
            return;
        }
    }
    code_add(self->source, "const v r%d = p[%d];\n", partial, partial * self->parts);
}

static term_turn by_reaction(const sums_writer *self, gather_term term) {
    return (term_turn){0, ((const subject *)self->subject)->reaction_of_rate[term.source]};
}

void written_rhs(code *source, const void *kinetics_tables, int lanes, isa set) {
    const kinetics *tables = kinetics_tables;
    arena scratch = {0};
    int *reaction_of_rate = arena_take(&scratch, tables->rate_count, sizeof(int));
    if (reaction_of_rate == NULL) {
        source->failed = true;
        return;
    }
    for (int i = 0; i < tables->mechanism->reaction_count; i++) {
        reaction_of_rate[tables->rate_of_reaction[i]] = i;
    }
    for (int i = 0; i < tables->net_rate_count; i++) {
        const net_rate *net = &tables->net_rates[i];
        reaction_of_rate[item_at_offset(net->target)] =
            reaction_of_rate[item_at_offset(net->first)];
    }
    sums_writer writer = {.source = source,
                          .rows = &tables->production_rows,
                          .item_count = tables->rate_count,
                          .subject = &(subject){tables, reaction_of_rate},
                          .define = define_rate,
                          .turn_of = by_reaction};
    sums_write(&writer, lanes, set);
    arena_free(&scratch);
}

/* A partial belongs to one column. Within a column the terms go entry by entry. */
static term_turn by_column(const sums_writer *self, gather_term term) {
    return (term_turn){tables_of(self)->jacobian.indices[term.target], 0};
}

void written_jacobian(code *source, const void *kinetics_tables, int lanes, isa set) {
    const kinetics *tables = kinetics_tables;
    sums_writer writer = {.source = source,
                          .rows = &tables->jacobian.rows,
                          .item_count = tables->partial_count,
                          .subject = &(subject){tables, NULL},
                          .define = define_partial,
                          .turn_of = by_column};
    sums_write(&writer, lanes, set);
}
