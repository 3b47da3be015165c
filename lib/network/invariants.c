/* Sparse elimination by substitution. Each species has a weight e_i, at first free. A reaction asks
 * that the sum of amount x weight be zero, which binds one free weight to the others. Those that
 * are free at the end give one row each.
 */
#include "network/invariants.h"

#include "core/list.h"

#include <math.h>

enum { MAX_ITEMS = 1 << 22, MAX_ROWS_TO_MIX = 64 };

/* Real mechanisms need a thousandth of this many terms. A large random one fills in. */
static const long long most_work = 50000000;

/* A sum that is this much smaller than its terms is rounding, and one below the second may be. */
static const double cancellation = 1e-11;
static const double doubt = 1e-7;

/* A pivot must be at least this part of the largest candidate. */
static const double pivot_threshold = 0.1;

typedef struct weight {
    model_term *terms; /* in free weights */
    int count;
    int capacity;
    int *users; /* while it is free: species whose terms have or once had it */
    int user_count;
} weight;

typedef struct elimination {
    weight *weights;
    bool *bound;
    double *sums; /* these three collect one combination of free weights */
    double *sizes;
    model_term *collected;
    int collected_count;
    model_term *relation;
    long long work;
    bool gave_up;
    arena scratch;
} elimination;

static void collect(elimination *self, const model_term *terms, int count, double scale) {
    self->work += count;
    for (int i = 0; i < count; i++) {
        const int variable = terms[i].index;
        const double part = scale * terms[i].amount;
        if (self->sizes[variable] == 0 && part != 0) {
            self->collected[self->collected_count++].index = variable;
        }
        self->sums[variable] += part;
        self->sizes[variable] += fabs(part);
    }
}

/* Moves what has not cancelled to `terms`, and gives their number. */
static int take_collected(elimination *self, model_term *terms) {
    int count = 0;
    for (int i = 0; i < self->collected_count; i++) {
        const int variable = self->collected[i].index;
        if (fabs(self->sums[variable]) > cancellation * self->sizes[variable]) {
            terms[count++] = (model_term){variable, self->sums[variable]};
        }
        self->sums[variable] = self->sizes[variable] = 0;
    }
    self->collected_count = 0;
    return count;
}

/* A weight that is alone on its side becomes a positive sum of the others. Otherwise the one with
 * the fewest users makes the least fill. */
static int choose_pivot(const elimination *self, int count) {
    const model_term *terms = self->relation;
    double largest = 0;
    int positive = 0;
    for (int i = 0; i < count; i++) {
        largest = fmax(largest, fabs(terms[i].amount));
        positive += terms[i].amount > 0;
    }
    int pivot = 0;
    double least = INFINITY;
    for (int i = 0; i < count; i++) {
        const bool alone = (terms[i].amount > 0 ? positive : count - positive) == 1;
        const double cost = (self->weights[terms[i].index].user_count + 1) * (alone ? 1.0 : 8.0);
        if (fabs(terms[i].amount) >= pivot_threshold * largest && cost < least) {
            pivot = i;
            least = cost;
        }
    }
    return pivot;
}

static double amount_in(const weight *sum, int variable) {
    for (int i = 0; i < sum->count; i++) {
        if (sum->terms[i].index == variable) {
            return sum->terms[i].amount;
        }
    }
    return 0;
}

/* Subtracts the multiple of the relation that takes the pivot out of one species' weight. */
static void substitute(elimination *self, int species, model_term pivot, int count) {
    weight *sum = &self->weights[species];
    const double amount = amount_in(sum, pivot.index);
    if (amount == 0) {
        return;
    }
    collect(self, sum->terms, sum->count, 1);
    const int known = self->collected_count;
    collect(self, self->relation, count, -amount / pivot.amount);
    self->sums[pivot.index] = 0;
    for (int i = known; i < self->collected_count; i++) {
        weight *used = &self->weights[self->collected[i].index];
        list_append(&self->scratch, &used->users, &used->user_count, &species, sizeof species);
    }
    if (self->collected_count > sum->capacity) {
        sum->capacity = 2 * self->collected_count;
        sum->terms = arena_take(&self->scratch, sum->capacity, sizeof(model_term));
    }
    sum->count = sum->terms != NULL ? take_collected(self, sum->terms) : 0;
}

static bool is_clearly_not_zero(const elimination *self) {
    for (int i = 0; i < self->collected_count; i++) {
        const int variable = self->collected[i].index;
        if (fabs(self->sums[variable]) > doubt * self->sizes[variable]) {
            return true;
        }
    }
    return false;
}

static void eliminate(elimination *self, model_terms changes) {
    for (int i = 0; i < changes.count; i++) {
        const weight *sum = &self->weights[changes.items[i].index];
        collect(self, sum->terms, sum->count, changes.items[i].amount);
    }
    const bool clear = is_clearly_not_zero(self);
    const int count = take_collected(self, self->relation);
    self->gave_up = (count > 0 && !clear) || self->work > most_work;
    if (count == 0) {
        return;
    }
    const model_term pivot = self->relation[choose_pivot(self, count)];
    const weight *bound = &self->weights[pivot.index];
    self->bound[pivot.index] = true;
    substitute(self, pivot.index, pivot, count);
    for (int i = 0; i < bound->user_count && !self->scratch.failed; i++) {
        substitute(self, bound->users[i], pivot, count);
    }
}

static int negatives_of(const double *row, const double *other, double scale, int size) {
    int count = 0;
    for (int i = 0; i < size; i++) {
        count += row[i] + scale * other[i] < -cancellation * fabs(row[i]);
    }
    return count;
}

/* Adds enough of `other` to fill the row's negative items where it can, if that leaves fewer. */
static bool mix(double *row, const double *other, int size) {
    double scale = 0;
    for (int i = 0; i < size; i++) {
        scale = row[i] < 0 && other[i] > 0 ? fmax(scale, -row[i] / other[i]) : scale;
    }
    if (scale == 0 || negatives_of(row, other, scale, size) >= negatives_of(row, other, 0, size)) {
        return false;
    }
    for (int i = 0; i < size; i++) {
        const double sum = row[i] + scale * other[i];
        row[i] = fabs(sum) > cancellation * fabs(row[i]) ? sum : 0;
    }
    return true;
}

static void prefer_nonnegative(const invariants *found, int size) {
    for (bool changed = found->count <= MAX_ROWS_TO_MIX; changed;) {
        changed = false;
        for (ptrdiff_t a = 0; a < found->count; a++) {
            for (ptrdiff_t b = 0; b < found->count; b++) {
                changed |= a != b && mix(found->rows + a * size, found->rows + b * size, size);
            }
        }
    }
}

static bool fill_rows(invariants *found, elimination *self, int size, arena *memory) {
    int *row_of = arena_take(&self->scratch, size, sizeof *row_of);
    if (row_of == NULL) {
        return false;
    }
    int count = 0;
    for (int i = 0; i < size; i++) {
        row_of[i] = self->bound[i] ? -1 : count++;
    }
    if ((double)count * size > MAX_ITEMS) {
        return true;
    }
    *found = (invariants){arena_take(memory, (size_t)count * size, sizeof(double)), count};
    if (found->rows == NULL) {
        return false;
    }
    for (int i = 0; i < size; i++) {
        for (int j = 0; j < self->weights[i].count; j++) {
            const model_term term = self->weights[i].terms[j];
            found->rows[row_of[term.index] * size + i] = term.amount;
        }
    }
    prefer_nonnegative(found, size);
    return true;
}

static bool find(invariants *found, elimination *self, const decader_mechanism *mechanism,
                 arena *memory) {
    const int size = mechanism->variable_count;
    arena *scratch = &self->scratch;
    self->weights = arena_take(scratch, size, sizeof(weight));
    self->bound = arena_take(scratch, size, sizeof(bool));
    self->sums = arena_take(scratch, size, sizeof(double));
    self->sizes = arena_take(scratch, size, sizeof(double));
    self->collected = arena_take(scratch, size, sizeof(model_term));
    self->relation = arena_take(scratch, size, sizeof(model_term));
    model_term *own = arena_take(scratch, size, sizeof(model_term));
    for (int i = 0; i < size && !scratch->failed; i++) {
        self->bound[i] = mechanism->species[mechanism->variables[i]].passive;
        own[i] = (model_term){i, 1};
        self->weights[i] = (weight){.terms = &own[i], .count = !self->bound[i], .capacity = 1};
    }
    /* A source changes each of its species by itself, so no invariant has any of them. */
    for (int i = 0; i < mechanism->source_count && !scratch->failed; i++) {
        for (int j = 0; j < mechanism->sources[i].change_count; j++) {
            const int variable = mechanism->sources[i].changes[j].index;
            self->bound[variable] = true;
            self->weights[variable].count = 0;
        }
    }
    for (int i = 0; i < mechanism->reaction_count && !scratch->failed && !self->gave_up; i++) {
        eliminate(self, model_changes(&mechanism->reactions[i]));
    }
    return !scratch->failed && (self->gave_up || fill_rows(found, self, size, memory));
}

bool invariants_find(invariants *found, const decader_mechanism *mechanism, arena *memory) {
    elimination self = {0};
    *found = (invariants){0};
    const bool done = find(found, &self, mechanism, memory);
    arena_free(&self.scratch);
    return done;
}
