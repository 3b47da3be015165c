/* Each item is formed in a register and added at once to all sums that it is part of. Every sum
 * still takes its terms in the table's order. */
#include "network/generated.h"

#include <stdlib.h>
#include <string.h>

/* A compiler's time grows faster than the length of a function. */
enum { FUNCTION_TERMS = 400, SOURCE_BYTES_A_TERM = 45 };

/* Nanoseconds that generated code saves, as measured on mechanisms of 3 to 2000 reactions. */
static const double gain_of_call = 10;
static const double gain_of_term = 0.35;

/* Part of the cache's key. Change it with the source that this file writes. */
static const char revision[] = "network sums 2";

typedef struct ordered_term {
    int turn;
    int index; /* in the rows */
} ordered_term;

typedef struct sums_writer {
    code *source;
    const network_sums *sums;
    const gather_rows *rows;
    int width; /* of a register */
    int parts; /* the registers in one item, by which each index is multiplied */
    ordered_term *order;
    int function;  /* counts from 1 */
    int *defined;  /* by item: the last function that has it */
    int *opened;   /* by sum: likewise */
    int *last_use; /* by sum: its last place in `order` within this function */
} sums_writer;

void item_code_add(item_code *out, const char *text, int index) {
    memcpy(out->text + strlen(out->text), text, strlen(text) + 1);
    if (index >= 0) {
        out->indices[out->index_count++] = index;
    }
}

static item_code code_of(const network_sums *sums, int item) {
    item_code found = {0};
    if (sums->describe != NULL) {
        sums->describe(sums->owner, item, &found);
    }
    return found;
}

static int term_count_of(const network_sums *sums) {
    return sums->rows.starts[sums->rows.count];
}

/* Defines an item, unless the present function has it already. */
static void need_item(sums_writer *self, int item) {
    if (self->defined[item] == self->function) {
        return;
    }
    self->defined[item] = self->function;
    item_code form = code_of(self->sums, item);
    if (form.index_count == 0) {
        item_code_add(&form, "p", item);
    }
    for (int i = 0; form.text[0] == 'r' && i < form.index_count; i++) {
        need_item(self, form.indices[i]);
    }
    code_add(self->source, "const v r%d = ", item);
    const int *index = form.indices;
    for (const char *at = form.text; *at != '\0'; at++) {
        if (*at == 'k' || *at == 'y' || *at == 'p') {
            code_add(self->source, "%c[%d]", *at, *index++ * self->parts);
        } else if (*at == 'c' || *at == 'C' || *at == 'r') {
            code_add(self->source,
                     *at == 'r'   ? "r%d"
                     : *at == 'c' ? "plain[%d]"
                                  : "fill(plain[%d])",
                     *index++);
        } else if (*at == 'F') {
            code_add(self->source, "fused");
        } else {
            code_add(self->source, "%c", *at);
        }
    }
    code_add(self->source, ";\n");
}

/* With a weight of 1 or -1 the product is exact, so a plain sum rounds as the fused one does. */
static void add_term(sums_writer *self, int place) {
    const int index = self->order[place].index;
    const gather_term term = self->rows->terms[index];
    const int sum = term.target;
    const bool is_first = index == self->rows->starts[sum];
    code *source = self->source;
    need_item(self, term.source);
    if (is_first) {
        code_add(source, "v s%d = ", sum);
    } else if (self->opened[sum] != self->function) {
        code_add(source, "v s%d = out[%d];\ns%d = ", sum, sum * self->parts, sum);
    } else {
        code_add(source, "s%d = ", sum);
    }
    self->opened[sum] = self->function;
    if (is_first) {
        code_add(source, "%s * r%d;\n", code_number(term.weight).text, term.source);
    } else if (term.weight == 1 || term.weight == -1) {
        code_add(source, "s%d %c r%d;\n", sum, term.weight < 0 ? '-' : '+', term.source);
    } else {
        code_add(source, "fused(fill(%s), r%d, s%d);\n", code_number(term.weight).text, term.source,
                 sum);
    }
    if (self->last_use[sum] == place) {
        code_add(source, "out[%d] = s%d;\n", sum * self->parts, sum);
    }
}

static void open_function(sums_writer *self) {
    code_add(self->source,
             "static __attribute__((noinline)) void f%d(const v *restrict k, const v *restrict y, "
             "v *restrict out, const v *restrict p, "
             "const double *restrict plain) {\n",
             ++self->function);
}

static void add_empty_sums(sums_writer *self) {
    for (int sum = 0; sum < self->rows->count; sum++) {
        if (self->rows->starts[sum] == self->rows->starts[sum + 1]) {
            code_add(self->source, "out[%d] = (v){0};\n", sum * self->parts);
        }
    }
}

static void add_functions(sums_writer *self, int count) {
    int first = 0;
    do {
        const int end = count - first < FUNCTION_TERMS ? count : first + FUNCTION_TERMS;
        open_function(self);
        for (int place = first; place < end; place++) {
            self->last_use[self->rows->terms[self->order[place].index].target] = place;
        }
        for (int place = first; place < end; place++) {
            add_term(self, place);
        }
        if (end == count) {
            add_empty_sums(self);
        }
        code_add(self->source, "}\n");
        first = end;
    } while (first < count);
}

static void add_entry_point(sums_writer *self) {
    code_add(self->source,
             "static void run(const double *k, const double *y, double *out, const double *p, "
             "const void *plain) {\n");
    for (int function = 1; function <= self->function; function++) {
        for (int part = 0; part < self->parts; part++) {
            code_add(self->source,
                     "f%d((const v *)k + %d, (const v *)y + %d, (v *)out + %d, (const v *)p + %d, "
                     "plain);\n",
                     function, part, part, part, part);
        }
    }
    /* At -O1 the compiler leaves the registers' upper halves in use, which slows the caller's code.
     */
    if (self->width > 2) {
        code_add(self->source, "__builtin_ia32_vzeroupper();\n");
    }
    code_add(self->source, "}\n__typeof__(run) *const kernels = run;\n");
}

static int by_turn(const void *left, const void *right) {
    const ordered_term *a = left;
    const ordered_term *b = right;
    return a->turn != b->turn ? a->turn - b->turn : a->index - b->index;
}

/* A slope belongs to one column, so a Jacobian goes column by column. */
static void write_sums(code *source, const void *subject, int lanes, isa set) {
    const network_sums *sums = subject;
    const int count = term_count_of(sums);
    arena scratch = {0};
    sums_writer self = {
        .source = source, .sums = sums, .rows = &sums->rows, .width = code_width(set, lanes)};
    self.parts = lanes / self.width;
    self.order = arena_take(&scratch, count, sizeof *self.order);
    self.defined = arena_take(&scratch, sums->item_count, sizeof(int));
    self.opened = arena_take(&scratch, sums->rows.count, sizeof(int));
    self.last_use = arena_take(&scratch, sums->rows.count, sizeof(int));
    source->failed |= scratch.failed;
    if (!scratch.failed) {
        for (int i = 0; i < count; i++) {
            const gather_term term = sums->rows.terms[i];
            self.order[i] = (ordered_term){sums->columns != NULL ? sums->columns[term.target]
                                                                 : code_of(sums, term.source).turn,
                                           i};
        }
        qsort(self.order, count, sizeof *self.order, by_turn);
        code_add_prelude(source, set, lanes);
        add_functions(&self, count);
        add_entry_point(&self);
    }
    arena_free(&scratch);
}

static size_t identify_sums(digest *key, const void *subject) {
    const network_sums *sums = subject;
    digest_add(key, revision, sizeof revision);
    digest_add(key, (int[]){sums->rows.count, term_count_of(sums)}, 2 * sizeof(int));
    digest_add(key, sums->rows.terms, term_count_of(sums) * sizeof(gather_term));
    for (int item = 1; sums->describe != NULL && item < sums->item_count; item++) {
        const item_code form = code_of(sums, item);
        digest_add_text(key, form.text);
        digest_add(key, form.indices, form.index_count * sizeof(int));
    }
    return (size_t)term_count_of(sums) * SOURCE_BYTES_A_TERM;
}

void generated_start(network *net, isa set) {
    for (int i = 0; i < TASK_COUNT * WIDTH_COUNT; i++) {
        network_sums *sums = &net->sums[i / WIDTH_COUNT];
        sums->modules[i % WIDTH_COUNT] = (module){.write = write_sums,
                                                  .identify = identify_sums,
                                                  .subject = sums,
                                                  .variant = 1 << i % WIDTH_COUNT,
                                                  .set = set};
    }
}

void generated_finish(network *net) {
    for (int i = 0; i < TASK_COUNT * WIDTH_COUNT; i++) {
        module_close(&net->sums[i / WIDTH_COUNT].modules[i % WIDTH_COUNT]);
    }
}

/* NULL if the tables are to run. Whoever asks for compiled kernels gets at least the rates. */
static module *module_of(network *net, const network_work *work, int task, kernel_choice choice) {
    network_sums *sums = &net->sums[task];
    const bool pays =
        sums->max_generated_terms == 0 || term_count_of(sums) <= sums->max_generated_terms;
    const bool wanted =
        task == TASK_RHS ? pays || choice == KERNELS_COMPILED : pays && work->slopes != NULL;
    return wanted && choice != KERNELS_TABLES ? &sums->modules[__builtin_ctz(work->lanes)] : NULL;
}

decader_status generated_require(network *net, const network_work *work, failure *record) {
    decader_status status = DECADER_OK;
    for (int task = 0; task < TASK_COUNT && status == DECADER_OK; task++) {
        module *kernel = module_of(net, work, task, KERNELS_COMPILED);
        status = kernel != NULL ? module_require(kernel, record) : DECADER_OK;
    }
    return status;
}

bool generated_update(network *net, network_work *work) {
    for (int task = 0; task < TASK_COUNT; task++) {
        module *kernel = module_of(net, work, task, net->choice);
        generated_function *const *found = NULL;
        if (kernel != NULL) {
            const int registers = work->lanes / code_width(kernel->set, work->lanes);
            found = module_poll_calls(
                kernel, &work->calls[task],
                gain_of_call + gain_of_term * term_count_of(&net->sums[task]) * registers);
        }
        work->generated[task] = found != NULL ? *found : NULL;
    }
    return work->generated[TASK_RHS] != NULL || work->generated[TASK_JACOBIAN] != NULL;
}
