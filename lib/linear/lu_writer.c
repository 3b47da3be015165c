#include "linear/lu_writer.h"

#include "core/list.h"
#include "linear/markowitz.h"

/* Beyond these the code leaves the caches, and the tables with their dense tail are faster. */
enum { MAX_SIZE = 1500, MAX_UPDATES = 100000 };

/* Sums stay in the first registers, STRIP at a time. */
enum { STRIP = X86_REGISTERS - 4, INVERSE_PIVOT = STRIP, MULTIPLIER, SQUARES, LEAST };

enum { VECTOR = 0, JACOBIAN = 0, FACTORS, INVERSE_PIVOTS, SCALARS };

typedef struct entry {
    int column; /* a rank */
    int source; /* the Jacobian's entry, or -1 for fill-in */
    int place;  /* among the factors, which lie in the order in which a solve reads them */
    int next;   /* while its row is eliminated: the first entry of U that is yet to be applied */
} entry;

typedef struct writer {
    x86_code *code;
    int size;
    const int *order;
    entry *entries; /* by rows of ascending rank, then by column */
    int *starts;
    int *diagonal;
    int updates; /* multiply-adds in a factorisation */
    int places;
} writer;

enum { ABSENT = -2, FILL_IN = -1 };

/* Finds the pattern of the factors. False if they take more updates than `limit`, or memory ran
 * out. */
static bool find_fill_in(writer *self, const decader_pattern *pattern, int limit, arena *scratch) {
    self->starts = arena_take(scratch, self->size + 1, sizeof(int));
    self->diagonal = arena_take(scratch, self->size, sizeof(int));
    int *rank_of = arena_take(scratch, self->size, sizeof(int));
    int *source = arena_take(scratch, self->size, sizeof(int));
    for (int rank = 0; rank < self->size && !scratch->failed; rank++) {
        rank_of[self->order[rank]] = rank;
        source[rank] = ABSENT;
    }
    int count = 0;
    for (int row = 0; row < self->size && self->updates <= limit && !scratch->failed; row++) {
        const int *span = pattern->row_starts + self->order[row];
        for (int at = span[0]; at < span[1]; at++) {
            source[rank_of[pattern->columns[at]]] = at;
        }
        for (int k = 0; k < self->size && !scratch->failed; k++) {
            if (source[k] == ABSENT) {
                continue;
            }
            for (int at = self->diagonal[k] + 1; k < row && at < self->starts[k + 1]; at++) {
                int *target = &source[self->entries[at].column];
                *target = *target == ABSENT ? FILL_IN : *target;
                self->updates++;
            }
            self->diagonal[row] = k == row ? count : self->diagonal[row];
            list_append(scratch, &self->entries, &count, &(entry){k, source[k], 0, 0},
                        sizeof(entry));
            source[k] = ABSENT;
        }
        self->starts[row + 1] = count;
    }
    return self->updates <= limit && !scratch->failed;
}

/* Rows that a solve takes together, so that each value that they read is loaded once. */
typedef struct block {
    int direction; /* 1 through L, -1 through U */
    int first;
    int count;
    int next[STRIP]; /* each row's next entry, which moves towards its diagonal */
} block;

static int row_of(const block *rows, int index) {
    return rows->first + rows->direction * index;
}

/* Adds the terms of one column, whose value is in the register `value`. */
static void add_column(writer *self, block *rows, int column, int value) {
    for (int index = 0; index < rows->count; index++) {
        entry *term = &self->entries[rows->next[index]];
        if (term->column == column && column != row_of(rows, index)) {
            term->place = self->places++;
            x86_add(self->code, X86_ADD_PRODUCT, index, value, (x86_operand){FACTORS, term->place});
            rows->next[index] += rows->direction;
        }
    }
}

/* The next column that a row of the block needs; it is the first row's own when no other is left.
 */
static int next_column(const writer *self, const block *rows) {
    int column = rows->first;
    for (int index = 0; index < rows->count; index++) {
        const int own = self->entries[rows->next[index]].column;
        column = (own - column) * rows->direction < 0 ? own : column;
    }
    return column;
}

static x86_operand unknown_of(const writer *self, int rank) {
    return (x86_operand){VECTOR, self->order[rank]};
}

static void substitute_block(writer *self, block *rows) {
    for (int index = 0; index < rows->count; index++) {
        const int row = row_of(rows, index);
        rows->next[index] = rows->direction > 0 ? self->starts[row] : self->starts[row + 1] - 1;
        x86_add(self->code, X86_LOAD, index, 0, unknown_of(self, row));
    }
    for (int column = 0; (column = next_column(self, rows)) != rows->first;) {
        x86_add(self->code, X86_LOAD, MULTIPLIER, 0, unknown_of(self, column));
        add_column(self, rows, column, MULTIPLIER);
    }
    for (int index = 0; index < rows->count; index++) {
        const int row = row_of(rows, index);
        if (rows->direction > 0) {
            x86_add(self->code, X86_MULTIPLY, index, index, (x86_operand){INVERSE_PIVOTS, row});
        }
        x86_add(self->code, X86_STORE, index, 0, unknown_of(self, row));
        add_column(self, rows, row, index);
    }
}

/* The last rows are the longest, so the blocks are counted from there. */
static void write_solve(writer *self) {
    for (int done = 0, count = (self->size - 1) % STRIP + 1; done < self->size; count = STRIP) {
        substitute_block(self, &(block){.direction = 1, .first = done, .count = count});
        done += count;
    }
    for (int left = self->size; left > 0; left -= STRIP) {
        const int count = left < STRIP ? left : STRIP;
        substitute_block(self, &(block){.direction = -1, .first = left - 1, .count = count});
    }
}

static x86_operand factor_of(const writer *self, int at) {
    return (x86_operand){FACTORS, self->entries[at].place};
}

/* Adds l_ik u_kj to the entries from `first` to before `end`, for the l_ik at `lower`. */
static void apply_pivot(const writer *self, int lower, int first, int end, bool *is_empty) {
    entry *entries = self->entries;
    const int last = self->starts[entries[lower].column + 1];
    int multiplier = lower >= first ? lower - first : -1;
    int *upper = &entries[lower].next;
    for (int target = first; target < end && *upper < last; target++) {
        if (entries[target].column != entries[*upper].column) {
            continue;
        }
        if (multiplier < 0) {
            x86_add(self->code, X86_LOAD, multiplier = MULTIPLIER, 0, factor_of(self, lower));
        }
        x86_add(self->code, is_empty[target - first] ? X86_MULTIPLY : X86_ADD_PRODUCT,
                target - first, multiplier, factor_of(self, (*upper)++));
        is_empty[target - first] = false;
    }
}

static void invert_pivot(const writer *self, int row, int sum) {
    x86_add(self->code, X86_LOAD, MULTIPLIER, 0, (x86_operand){SCALARS, LU_SHIFT});
    x86_add(self->code, X86_SUBTRACT, sum, MULTIPLIER, x86_register(sum));
    x86_add(self->code, X86_LOAD, MULTIPLIER, 0, (x86_operand){SCALARS, LU_ONE});
    x86_add(self->code, X86_DIVIDE, INVERSE_PIVOT, MULTIPLIER, x86_register(sum));
    x86_add(self->code, X86_STORE, INVERSE_PIVOT, 0, (x86_operand){INVERSE_PIVOTS, row});
    x86_add(self->code, X86_MULTIPLY, sum, INVERSE_PIVOT, (x86_operand){SCALARS, LU_SHIFT});
    x86_add(self->code, X86_ADD_PRODUCT, SQUARES, sum, x86_register(sum));
    x86_add(self->code, X86_MINIMUM, LEAST, LEAST, x86_register(sum));
}

static void eliminate_strip(const writer *self, int row, int first, int end) {
    const int diagonal = self->diagonal[row];
    bool is_empty[STRIP] = {false};
    for (int at = first; at < end; at++) {
        const int source = self->entries[at].source;
        is_empty[at - first] = source == FILL_IN;
        if (source != FILL_IN) {
            x86_load_doubles(self->code, at - first, MULTIPLIER, (x86_operand){JACOBIAN, source});
        }
    }
    for (int lower = self->starts[row]; lower < diagonal && lower < end; lower++) {
        apply_pivot(self, lower, first, end, is_empty);
    }
    for (int at = first; at < end; at++) {
        if (at == diagonal) {
            invert_pivot(self, row, at - first);
            continue;
        }
        if (at > diagonal) {
            x86_add(self->code, X86_MULTIPLY, at - first, INVERSE_PIVOT, x86_register(at - first));
        }
        x86_add(self->code, X86_STORE, at - first, 0, factor_of(self, at));
    }
}

static void write_factor(const writer *self) {
    x86_add(self->code, X86_LOAD, SQUARES, 0, (x86_operand){SCALARS, LU_ONE});
    x86_add(self->code, X86_LOAD, LEAST, 0, (x86_operand){SCALARS, LU_ONE});
    for (int row = 0; row < self->size; row++) {
        for (int at = self->starts[row]; at < self->diagonal[row]; at++) {
            self->entries[at].next = self->diagonal[self->entries[at].column] + 1;
        }
        const int end = self->starts[row + 1];
        for (int first = self->starts[row]; first < end; first += STRIP) {
            eliminate_strip(self, row, first, end - first < STRIP ? end : first + STRIP);
        }
    }
    x86_add(self->code, X86_STORE, SQUARES, 0, (x86_operand){SCALARS, LU_SQUARES});
    x86_add(self->code, X86_STORE, LEAST, 0, (x86_operand){SCALARS, LU_LEAST});
}

static bool write_functions(lu_functions *lu, writer *self) {
    const size_t solve = x86_begin(self->code, 1U << FACTORS | 1U << INVERSE_PIVOTS);
    write_solve(self);
    x86_end(self->code);
    const size_t factor = x86_begin(self->code, 1U << INVERSE_PIVOTS);
    write_factor(self);
    x86_end(self->code);
    if (!x86_seal(self->code)) {
        return false;
    }
    lu->solve = x86_function_at(self->code, solve);
    lu->factor = x86_function_at(self->code, factor);
    return true;
}

/* A host such as KPP has chosen an order already, and its pattern holds the fill-in of that one. */
static bool choose_order(writer *self, const decader_pattern *pattern, arena *scratch) {
    writer given = *self;
    ordering pivots;
    int *natural = arena_take(scratch, self->size, sizeof(int));
    if (!markowitz_order(&pivots, pattern, self->size, 0, scratch) || natural == NULL) {
        return false;
    }
    for (int i = 0; i < self->size; i++) {
        natural[i] = i;
    }
    given.order = natural;
    self->order = pivots.order;
    const bool fits = find_fill_in(self, pattern, MAX_UPDATES, scratch);
    if (fits && find_fill_in(&given, pattern, self->updates - 1, scratch)) {
        *self = given;
    }
    return fits && !scratch->failed;
}

bool lu_write(lu_functions *lu, const decader_pattern *pattern, int size, arena *memory) {
    if (size > MAX_SIZE || pattern->entries > MAX_UPDATES / 2) {
        return false;
    }
    arena scratch = {0};
    writer self = {.code = &lu->code, .size = size};
    const bool written = choose_order(&self, pattern, &scratch) && write_functions(lu, &self);
    if (written) {
        lu->factor_count = self.places;
        lu->order = arena_copy(memory, self.order, size, sizeof(int));
    }
    memory->failed |= scratch.failed;
    arena_free(&scratch);
    return written && !memory->failed;
}
