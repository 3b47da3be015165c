/* The solver's own, checked copy of a host's problem. */
#ifndef DECADER_CORE_PROBLEM_H
#define DECADER_CORE_PROBLEM_H

#include "core/arena.h"
#include "core/failure.h"
#include <decader/batch.h>

/* The copy's pattern counts from 0, and its arrays live in `memory`. */
decader_status problem_copy(decader_problem *copy, const decader_problem *given, arena *memory,
                            failure *record);

static inline bool problem_is_sparse(const decader_problem *problem) {
    return problem->layout == DECADER_CSR || problem->layout == DECADER_CSC;
}

#endif
