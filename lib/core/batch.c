#include "core/batch_worker.h"

#include "core/sized.h"
#include "core/traps.h"
#include <math.h>
#include <stdlib.h>

#ifdef _OPENMP
#include <omp.h>
#endif

static bool has_replicas(const decader_solver *solver) {
    const decader_cell_callbacks *callbacks = solver->context.problem.cells;
    return callbacks != NULL && callbacks->replicate != NULL;
}

static int count_threads(const decader_solver *solver) {
#ifdef _OPENMP
    const double asked = decader_context_number(&solver->context, "threads");
    return !has_replicas(solver) ? 1 : isnan(asked) ? omp_get_max_threads() : (int)asked;
#else
    (void)solver;
    return 1;
#endif
}

static bool are_same(const breakpoint_list *a, const breakpoint_list *b) {
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++) {
        same = a->times[i] == b->times[i];
    }
    return same;
}

/* Gives the worker the host's problem, tolerances and breakpoints as they stand now. */
static decader_status brief(batch_worker *worker, const decader_solver *solver, bool observes) {
    const decader_problem *problem = &solver->context.problem;
    if (worker->solver == NULL) {
        const decader_status status = solver_create_twin(&worker->solver, solver);
        if (status != DECADER_OK ||
            decader_solver_set_problem(worker->solver, problem) != DECADER_OK) {
            return DECADER_NO_MEMORY;
        }
    }
    decader_solver *twin = worker->solver;
    if (has_replicas(solver)) {
        void *replica = problem->cells->replicate(problem->user, worker->replica);
        if (replica == NULL) {
            return DECADER_NO_MEMORY;
        }
        twin->context.problem.user = worker->replica = replica;
    }
    if (observes && twin->observer == NULL &&
        (twin->observer = solver->observer->copy_for_cells(solver->observer, twin)) == NULL) {
        return DECADER_NO_MEMORY;
    }
    twin->context.path_counts = observes;
    twin->context.settings.fixed_steps = solver->context.settings.fixed_steps;
    tolerances_copy(&twin->tolerances, &solver->tolerances);
    const breakpoint_list *breakpoints = &solver->breakpoints.given;
    return are_same(breakpoints, &twin->breakpoints.given)
               ? DECADER_OK
               : decader_solver_set_breakpoints(twin, breakpoints->count, breakpoints->times);
}

/* Gives the number of workers that are ready, or 0 if memory ran out. */
static int gather_workers(decader_solver *solver, const decader_cells *cells) {
    const ptrdiff_t cell_count = cells->count;
    if (solver->workers == NULL) {
        const int threads = count_threads(solver);
        solver->workers = calloc(threads, sizeof *solver->workers);
        solver->worker_count = solver->workers != NULL ? threads : 0;
    }
    const bool few = cell_count > 0 && cell_count < solver->worker_count;
    const int needed = few ? (int)cell_count : solver->worker_count;
    for (int index = 0; index < needed; index++) {
        if (brief(&solver->workers[index], solver, cells->ignition_delay.data != NULL) !=
            DECADER_OK) {
            solver_dismiss_workers(solver);
            return 0;
        }
    }
    return needed;
}

static void collect_stats(decader_stats *total, decader_solver *twin) {
    const decader_stats *own = &twin->context.stats;
    total->steps += own->steps;
    total->rejected += own->rejected;
    total->rhs_calls += own->rhs_calls;
    total->jacobians += own->jacobians;
    total->double_fallbacks += own->double_fallbacks;
    total->factorizations += own->factorizations;
    total->sweeps += own->sweeps;
    total->difference_calls += own->difference_calls;
    total->search_calls += own->search_calls;
    total->kernel = own->kernel;
    total->details = own->details;
    total->choice = own->choice;
    decader_solver_reset_stats(twin);
}

static decader_status conclude(decader_solver *solver, const batch_job *job, int workers) {
    failure *record = &solver->context.failure;
    decader_status status = DECADER_OK;
    for (int index = workers - 1; index >= 0; index--) {
        const batch_worker *worker = &solver->workers[index];
        collect_stats(&solver->context.stats, worker->solver);
        if (worker->status != DECADER_OK) {
            status = worker->status;
            *record = worker->solver->context.failure;
        }
    }
    if (status != DECADER_OK || job->failed == 0) {
        return status;
    }
    *record = job->first_failure;
    failure_prefix(record, "%td of %td cells failed; the first is cell %td (from 0): ", job->failed,
                   job->cells.count, job->first_failed);
    return DECADER_CELLS_FAILED;
}

static decader_status read_cells(decader_solver *solver, const decader_cells *given,
                                 decader_cells *cells) {
    failure *record = &solver->context.failure;
    const decader_problem *problem = &solver->context.problem;
    if (problem->unknowns == 0) {
        return failure_set(record, DECADER_BAD_INPUT, "the solver has no problem yet");
    }
    if (given == NULL ||
        !sized_read(cells, sizeof *cells, given, SIZE_THROUGH(decader_cells, user))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the cells are NULL, are from a newer decader, or their member `size` "
                           "is not sizeof(decader_cells)");
    }
    if (cells->count < 0 || (cells->count > 0 && cells->state.data == NULL)) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "a batch needs a count of at least 0, and the cells' state");
    }
    if (cells->count > 1 &&
        (cells->state.cell_stride == 0 ||
         (cells->step_hint.data != NULL && cells->step_hint.cell_stride == 0))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "the state and the step hint are written for each cell, so their "
                           "cell_stride must not be 0");
    }
    const decader_array *delays = &cells->ignition_delay;
    const decader_array *stages = &cells->first_stage_delay;
    if ((delays->data != NULL ? solver->observer == NULL : stages->data != NULL) ||
        (cells->count > 1 && ((delays->data != NULL && delays->cell_stride == 0) ||
                              (stages->data != NULL && stages->cell_stride == 0)))) {
        return failure_set(record, DECADER_BAD_INPUT,
                           "ignition delays need a solver that watches the ignition, and an array "
                           "`ignition_delay` with a place for each cell");
    }
    const bool has_conditions = cells->parameters.data != NULL || cells->pressure.data != NULL ||
                                cells->temperature.data != NULL ||
                                cells->rate_constants.data != NULL ||
                                cells->frozen_time.data != NULL;
    if (has_conditions && (problem->cells == NULL || problem->cells->load == NULL)) {
        return failure_set(
            record, DECADER_BAD_INPUT,
            "the cells have conditions, but the problem has no callback to load them");
    }
    return DECADER_OK;
}

/* False if any fails. OpenMP's threads do not follow the caller's traps, rounding and treatment of
 * tiny numbers, so each takes them on for the time. */
static bool run_workers(decader_solver *solver, int workers,
                        decader_status (*task)(batch_worker *, batch_job *), batch_job *job) {
    fenv_t callers;
    fegetenv(&callers);
#ifdef _OPENMP
#pragma omp parallel for num_threads(workers) schedule(static, 1) if (workers > 1)
#endif
    for (int index = 0; index < workers; index++) {
        fenv_t own;
        fegetenv(&own);
        fesetenv(&callers);
        solver->workers[index].status = task(&solver->workers[index], job);
        fesetenv(&own);
    }
    for (int index = 0; index < workers; index++) {
        if (solver->workers[index].status != DECADER_OK) {
            return false;
        }
    }
    return true;
}

decader_status decader_solver_batch(decader_solver *solver, double from, double to,
                                    const decader_cells *cells) {
    WITHOUT_TRAPS;
    batch_job job = {.from = from, .to = to, .lock = PTHREAD_MUTEX_INITIALIZER};
    decader_status status = solver_health(solver);
    if (status != DECADER_OK || (status = read_cells(solver, cells, &job.cells)) != DECADER_OK) {
        return status;
    }
    /* The problem's callbacks learn each cell's interval from these. */
    job.cells.from =
        job.cells.from.data != NULL ? job.cells.from : (decader_array){.data = &job.from};
    job.cells.to = job.cells.to.data != NULL ? job.cells.to : (decader_array){.data = &job.to};
    failure_clear(&solver->context.failure);
    const int workers = gather_workers(solver, &job.cells);
    if (workers == 0) {
        return failure_no_memory(&solver->context.failure);
    }
    /* Long enough that threads seldom share a cache line, and short enough to end together. */
    const ptrdiff_t share = job.cells.count / (16 * workers);
    job.chunk = share < 1 ? 1 : share < 16 ? share : 16;
    /* No cell is touched until every worker has its memory, so the host may simply try again. */
    const bool prepared = run_workers(solver, workers, batch_prepare, &job);
    if (prepared) {
        run_workers(solver, workers, batch_work, &job);
    }
    pthread_mutex_destroy(&job.lock);
    status = conclude(solver, &job, workers);
    if (!prepared) {
        solver_dismiss_workers(solver);
    }
    return status;
}
