#include "reactors/gas/compiled.h"

/* The nanoseconds that a written-out term saves, as measured on 30 to 550 reactions. With more
 * terms than these the code outgrows the instruction cache, and the tables are as fast. */
static const double gain_of_term[GAS_TASKS] = {0.4, 0.2};
static const int most_terms[GAS_TASKS] = {3000, 10000};

/* Multiplies as product_of does. `first` is the array's place after the concentrations. */
static void add_product(sums_writer *self, int first, const item_offset *species, int count) {
    for (int i = 0; i < count; i++) {
        code_add(self->source, "%c y[%d]", i == 0 ? '(' : '*', first + item_at_offset(species[i]));
    }
    code_add(self->source, ")");
}

/* The factor is read from the table, since a multiplier changes it. */
static void add_constant(sums_writer *self, int index, int direction) {
    const gas_tables *tables = self->subject;
    const int factor = index * (int)(sizeof(gas_channel) / sizeof(double)) + direction;
    const int coefficient = item_at_offset(tables->channels[index].coefficient[direction]);
    if (coefficient == 0) {
        code_add(self->source, "fill(plain[%d])", factor);
    } else {
        code_add(self->source, "(plain[%d] * k[%d])", factor, coefficient);
    }
}

/* The same operations as in fill_kind. */
static void define_rate(sums_writer *self, int item) {
    const gas_tables *tables = self->subject;
    const int index = item - 1;
    const gas_channel *channel = &tables->channels[index];
    const gas_reverse reverse = tables->details[index].reverse;
    const int *count = tables->details[index].power_count;
    code *source = self->source;
    if (index >= tables->kind_starts[GAS_GENERAL_KIND]) {
        code_add(source, "const v r%d = p[%d];\n", item, item);
        return;
    }
    code_add(source, "const v k%d = ", item);
    add_constant(self, index, FORWARD);
    code_add(source, ", m%d = ", item);
    add_product(self, 0, channel->reactants, count[FORWARD]);
    if (reverse == GAS_IRREVERSIBLE) {
        code_add(source, ", r%d = k%d * m%d;\n", item, item, item);
    } else if (reverse == GAS_EXPLICIT) {
        code_add(source, ", r%d = fused(-", item);
        add_constant(self, index, BACKWARD);
        code_add(source, ", ");
        add_product(self, 0, channel->products, count[BACKWARD]);
        code_add(source, ", k%d * m%d);\n", item, item);
    } else {
        code_add(source, ", r%d = k%d * fused(-", item, item);
        add_product(self, 2 * tables->species_count, channel->reactants, count[FORWARD]);
        code_add(source, ", ");
        add_product(self, tables->species_count, channel->products, count[BACKWARD]);
        code_add(source, ", m%d);\n", item);
    }
}

static term_turn by_channel(const sums_writer *self, gather_term term) {
    (void)self;
    return (term_turn){0, term.source};
}

static void write_rhs(code *source, const void *subject, int lanes, isa set) {
    const gas_tables *tables = subject;
    sums_writer writer = {.source = source,
                          .rows = &tables->production_rows,
                          .item_count = tables->channel_count + 1,
                          .subject = tables,
                          .define = define_rate,
                          .turn_of = by_channel};
    sums_write(&writer, lanes, set);
}

static void define_slope(sums_writer *self, int item) {
    code_add(self->source, "const v r%d = p[%d];\n", item, item);
}

static term_turn by_column(const sums_writer *self, gather_term term) {
    const gas_tables *tables = self->subject;
    return (term_turn){tables->jacobian.indices[term.target], 0};
}

static void write_jacobian(code *source, const void *subject, int lanes, isa set) {
    const gas_tables *tables = subject;
    sums_writer writer = {.source = source,
                          .rows = &tables->jacobian.rows,
                          .item_count = tables->slope_count,
                          .subject = tables,
                          .define = define_slope,
                          .turn_of = by_column};
    sums_write(&writer, lanes, set);
}

void gas_compiled_start(gas_compiled *compiled, const gas_tables *tables,
                        const gas_kernel *const kernels[GAS_WIDTHS], isa set) {
    compiled->tables = tables;
    compiled->width_count = kernels[GAS_WIDE] != kernels[GAS_NARROW] ? GAS_WIDTHS : GAS_WIDE;
    for (int width = 0; width < compiled->width_count; width++) {
        for (int task = 0; task < GAS_TASKS; task++) {
            module *kernel = &compiled->modules[width][task];
            kernel->write = task == GAS_RHS ? write_rhs : write_jacobian;
            kernel->subject = tables;
            kernel->variant = kernels[width]->lanes;
            kernel->set = set;
        }
    }
}

void gas_compiled_finish(gas_compiled *compiled) {
    for (int i = 0; i < compiled->width_count * GAS_TASKS; i++) {
        module_close(&compiled->modules[i / GAS_TASKS][i % GAS_TASKS]);
    }
}

static int terms_of(const gas_compiled *compiled, int task) {
    const gather_rows *rows =
        task == GAS_RHS ? &compiled->tables->production_rows : &compiled->tables->jacobian.rows;
    return rows->starts[rows->count];
}

/* Whoever asks for compiled kernels gets at least the right-hand side. */
static bool is_wanted(const gas_compiled *compiled, kernel_choice choice, int task) {
    return (choice == KERNELS_COMPILED && task == GAS_RHS) ||
           (choice != KERNELS_TABLES && terms_of(compiled, task) <= most_terms[task]);
}

decader_status gas_compiled_choose(gas_compiled *compiled, kernel_choice choice, failure *record) {
    for (int i = 0; choice == KERNELS_COMPILED && i < compiled->width_count * GAS_TASKS; i++) {
        const decader_status status =
            is_wanted(compiled, choice, i % GAS_TASKS)
                ? module_require(&compiled->modules[i / GAS_TASKS][i % GAS_TASKS], record)
                : DECADER_OK;
        if (status != DECADER_OK) {
            return status;
        }
    }
    compiled->choice = choice;
    return DECADER_OK;
}

static written_function *best_kernel(gas_compiled *compiled, int width, int task,
                                     long long *calls) {
    written_function *const *written = module_poll_calls(
        &compiled->modules[width][task], calls, gain_of_term[task] * terms_of(compiled, task));
    return written != NULL ? *written : NULL;
}

void gas_compiled_update(gas_compiled *compiled, gas_workspace workspaces[GAS_WIDTHS]) {
    bool in_use = false;
    for (int width = 0; width < compiled->width_count; width++) {
        gas_workspace *work = &workspaces[width];
        for (int task = 0; task < GAS_TASKS; task++) {
            work->written[task] = is_wanted(compiled, compiled->choice, task)
                                      ? best_kernel(compiled, width, task, &work->calls[task])
                                      : NULL;
            in_use |= work->written[task] != NULL;
        }
    }
    if (atomic_load(&compiled->in_use) != in_use) {
        atomic_store(&compiled->in_use, in_use);
    }
}
