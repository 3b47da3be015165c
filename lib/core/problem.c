#include "core/problem.h"

#include "core/sized.h"

/* Keeps every index into a lane array within an int. */
enum { MAX_UNKNOWNS = 1 << 26 };

static decader_status check_pattern(const decader_problem *problem, failure *record) {
    const int *starts = problem->pattern_starts;
    const int base = problem->index_base;
    if (starts == NULL || problem->pattern_indices == NULL) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "a sparse layout needs pattern_starts and pattern_indices");
    }
    if ((base != 0 && base != 1) || starts[0] != base) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "index_base (%d) must be 0 or 1 and equal pattern_starts[0] (%d)", base,
                           starts[0]);
    }
    for (int i = 0; i < problem->unknowns; i++) {
        if (starts[i + 1] < starts[i]) {
            return failure_set(record, DECADER_BAD_INPUT, "pattern_starts falls at item %d", i + 1);
        }
    }
    for (int entry = 0; entry < starts[problem->unknowns] - base; entry++) {
        const int index = problem->pattern_indices[entry];
        if (index < base || index - base >= problem->unknowns) {
            return failure_set(record, DECADER_BAD_INPUT,
                               "pattern_indices[%d] is %d, outside %d to %d", entry, index, base,
                               problem->unknowns - 1 + base);
        }
    }
    return DECADER_OK;
}

static decader_status check(const decader_problem *problem, failure *record) {
    if (problem->unknowns < 1 || problem->unknowns > MAX_UNKNOWNS) {
        return failure_set(record, DECADER_BAD_INPUT, "a problem has 1 to %d unknowns, not %d",
                           MAX_UNKNOWNS, problem->unknowns);
    }
    if (problem->rhs == NULL) {
        return failure_set(record, DECADER_BAD_INPUT, "the problem has no right-hand side (rhs)");
    }
    if (problem->invariant_count < 0 || problem->invariant_count > problem->unknowns ||
        (problem->invariant_count > 0 && problem->invariants == NULL)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "invariant_count is %d, which does not fit `invariants` and %d unknowns",
                           problem->invariant_count, problem->unknowns);
    }
    int passive = 0;
    for (int i = 0; problem->passive != NULL && i < problem->unknowns; i++) {
        passive += problem->passive[i];
    }
    if (passive == problem->unknowns) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "every unknown is passive, so nothing would control the error");
    }
    if (problem_is_sparse(problem)) {
        return check_pattern(problem, record);
    }
    if (problem->layout != DECADER_DENSE_ROWS && problem->layout != DECADER_DENSE_COLUMNS) {
        return failure_set(record, DECADER_BAD_INPUT, "%d is no layout", (int)problem->layout);
    }
    if (problem->pattern_starts != NULL) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "a pattern needs the layout DECADER_CSR or DECADER_CSC");
    }
    return DECADER_OK;
}

static const int *copy_from_zero(arena *memory, const int *items, int count, int base) {
    int *copy = arena_take(memory, count, sizeof *copy);
    for (int i = 0; copy != NULL && i < count; i++) {
        copy[i] = items[i] - base;
    }
    return copy;
}

static const void *copy_if_given(arena *memory, const void *items, size_t count, size_t item_size) {
    return items != NULL ? arena_copy(memory, items, count, item_size) : NULL;
}

static bool copy_cell_callbacks(decader_problem *problem, arena *memory) {
    decader_cell_callbacks ours;
    if (!sized_read(&ours, sizeof ours, problem->cells,
                    SIZE_THROUGH(decader_cell_callbacks, release))) {
        return false;
    }
    problem->cells = arena_copy(memory, &ours, 1, sizeof ours);
    return (ours.replicate == NULL) == (ours.release == NULL);
}

decader_status problem_copy(decader_problem *copy, const decader_problem *given, arena *memory,
                            failure *record) {
    if (given == NULL ||
        !sized_read(copy, sizeof *copy, given, SIZE_THROUGH(decader_problem, cells))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the problem is NULL, is from a newer decader, or its member `size` is "
                           "not sizeof(decader_problem)");
    }
    const decader_status status = check(copy, record);
    if (status != DECADER_OK) {
        return status;
    }
    const int n = copy->unknowns;
    if (problem_is_sparse(copy)) {
        const int base = copy->index_base;
        const int entries = copy->pattern_starts[n] - base;
        copy->pattern_indices = copy_from_zero(memory, copy->pattern_indices, entries, base);
        copy->pattern_starts = copy_from_zero(memory, copy->pattern_starts, n + 1, base);
        copy->index_base = 0;
    }
    copy->nonnegative = copy_if_given(memory, copy->nonnegative, n, sizeof(bool));
    copy->passive = copy_if_given(memory, copy->passive, n, sizeof(bool));
    copy->invariants =
        copy_if_given(memory, copy->invariants, (size_t)n * copy->invariant_count, sizeof(double));
    if (copy->cells != NULL && !copy_cell_callbacks(copy, memory)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the problem's `cells` has the wrong size, or only one of `replicate` "
                           "and `release`");
    }
    return memory->failed ? failure_no_memory(record) : DECADER_OK;
}
