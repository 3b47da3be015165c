/* The linker sends the library's allocations, and its calls of free, through the wrappers here. */
#include "reactors/fixture.h"

#include <decader/batch.h>
#include <decader/events.h>
#include <decader/sensitivity.h>
#include <stdatomic.h>
#include <string.h>

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);
void __wrap_free(void *block);

static atomic_long until_failure = -1;
static atomic_long blocks;

static void *counted(void *block) {
    blocks += block != NULL;
    return block;
}

void *__wrap_malloc(size_t size) {
    return until_failure-- == 0 ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size) {
    return until_failure-- == 0 ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *block, size_t size) {
    void *moved = until_failure-- == 0 ? NULL : __real_realloc(block, size);
    return block == NULL ? counted(moved) : moved;
}

void __wrap_free(void *block) {
    blocks -= block != NULL;
    __real_free(block);
}

TestSuite(allocations, .init = fixture_start, .fini = fixture_finish);

enum { CELLS = 6, MAX_UNKNOWNS = 16, MAX_REACTIONS = 32 };

typedef struct numbers {
    double y[CELLS][MAX_UNKNOWNS];
    double temperatures[CELLS];
    double by_reaction[2][MAX_REACTIONS];
    double event_time;
} numbers;

static struct {
    decader_reactor *reactor;
    const decader_problem *problem;
    decader_solver *solver;
    double duration;
    numbers start;
    numbers now;
} scene;

static void set_scene(void) {
    cr_assert_eq(decader_reactor_create(&scene.reactor, fixture.mechanism), DECADER_OK);
    cr_assert_eq(decader_reactor_problem(scene.reactor, &scene.problem), DECADER_OK);
    cr_assert_eq(decader_solver_create(&scene.solver, "imader", scene.problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(scene.solver, 1e-2, 1e-8), DECADER_OK);
    for (int cell = 0; cell < CELLS; cell++) {
        memcpy(scene.start.y[cell], decader_reactor_start_state(scene.reactor),
               sizeof(double) * scene.problem->unknowns);
        scene.start.temperatures[cell] = 1000 + 10 * cell;
    }
    scene.now = scene.start;
}

static void clear_scene(void) {
    decader_solver_destroy(scene.solver);
    decader_reactor_destroy(scene.reactor);
}

static bool have_same_bits(const void *a, const void *b) {
    return memcmp(a, b, sizeof(numbers)) == 0;
}

/* A call that fails says so, and the same call on the same objects then gives the usual result. */
static void fail_each_allocation(void (*arrange)(void), decader_status (*call)(void)) {
    const long blocks_before = blocks;
    set_scene();
    arrange();
    cr_assert_eq(call(), DECADER_OK, "%s", decader_solver_message(scene.solver));
    const numbers wanted = scene.now;
    clear_scene();
    bool failed = true;
    for (long spared = 0; failed; spared++) {
        set_scene();
        arrange();
        until_failure = spared;
        const decader_status status = call();
        failed = atomic_exchange(&until_failure, -1) < 0;
        cr_assert(failed || spared > 0);
        cr_assert_eq(status, failed ? DECADER_NO_MEMORY : DECADER_OK, "allocation %ld", spared);
        cr_assert(!failed || call() == DECADER_OK, "no recovery from allocation %ld", spared);
        cr_assert(have_same_bits(&scene.now, &wanted), "another result after allocation %ld",
                  spared);
        clear_scene();
        cr_assert_eq(blocks, blocks_before, "a leak after allocation %ld", spared);
    }
}

static void load_kpp(void) {
    load_text(TWO_SPECIES "#INITVALUES A = 1;\n#INLINE F90_INIT\nTEMP = 1000\n#ENDINLINE\n"
                          "#EQUATIONS A = B : TEMP / 1000;  B = A : 0.1 * C(ind_B);");
    scene.duration = 1;
}

static void load_gas(void) {
    load_source("hydrogen");
    scene.duration = 1e-8;
}

static void use_two_threads(void) {
    const double times[] = {scene.duration / 2};
    cr_assert_eq(decader_solver_set_option(scene.solver, "threads", "2"), DECADER_OK);
    cr_assert_eq(decader_solver_set_breakpoints(scene.solver, 1, times), DECADER_OK);
}

/* Whatever the numbers mean then, the solver must copy them into a pattern of its own. */
static void use_columns(void) {
    decader_problem problem = *scene.problem;
    problem.layout = DECADER_CSC;
    cr_assert_eq(decader_solver_set_problem(scene.solver, &problem), DECADER_OK);
    cr_assert_eq(decader_solver_set_option(scene.solver, "threads", "1"), DECADER_OK);
}

static decader_status run_batch(void) {
    const decader_cells cells = {.size = sizeof cells,
                                 .count = CELLS,
                                 .state = {scene.now.y[0], MAX_UNKNOWNS, 1},
                                 .temperature = {scene.now.temperatures, 1, 0}};
    return decader_solver_batch(scene.solver, 0, scene.duration, &cells);
}

Test(allocations, that_fail_leave_the_cells_of_a_batch_untouched) {
    load_kpp();
    fail_each_allocation(use_two_threads, run_batch);
}

Test(allocations, that_fail_leave_the_cells_of_a_gas_untouched) {
    load_gas();
    fail_each_allocation(use_two_threads, run_batch);
}

Test(allocations, that_fail_do_not_spoil_a_batch_in_another_layout) {
    load_kpp();
    fail_each_allocation(use_columns, run_batch);
}

static void run_first_batch(void) {
    use_two_threads();
    cr_assert_eq(run_batch(), DECADER_OK);
    cr_assert_eq(decader_solver_set_tolerances(scene.solver, 1e-7, 1e-12), DECADER_OK);
}

Test(allocations, that_fail_when_a_batch_changes_its_order_are_survived) {
    load_kpp();
    fail_each_allocation(run_first_batch, run_batch);
}

Test(allocations, are_over_after_a_batch_of_no_cells) {
    load_kpp();
    set_scene();
    use_two_threads();
    const decader_cells none = {.size = sizeof none};
    cr_assert_eq(decader_solver_batch(scene.solver, 0, 1, &none), DECADER_OK);
    until_failure = 0;
    cr_expect_eq(run_batch(), DECADER_OK);
    cr_expect_eq(atomic_exchange(&until_failure, -1), 0);
    clear_scene();
}

static int halfway(void *user, double t, const double *y, double *out) {
    (void)user;
    *out = t / scene.duration - y[0] / scene.start.y[0][0] / 2;
    return 0;
}

static void leave_as_is(void) {
}

static decader_status run_study(void) {
    const decader_events events = {.size = sizeof events, .count = 1, .functions = halfway};
    const decader_sensitivities wanted = {.size = sizeof wanted,
                                          .count = 1,
                                          .state = scene.now.by_reaction[0],
                                          .event_time = &scene.now.event_time,
                                          .event = scene.now.by_reaction[1]};
    const double times[] = {scene.duration / 4};
    const decader_parameter_jacobian *parameters = NULL;
    decader_status status =
        decader_reactor_exact_problem(scene.reactor, &scene.problem, &parameters);
    if (status != DECADER_OK ||
        (status = decader_solver_set_events(scene.solver, &events)) != DECADER_OK ||
        (status = decader_solver_set_breakpoints(scene.solver, 1, times)) != DECADER_OK) {
        return status;
    }
    scene.now = scene.start;
    return decader_solver_sensitivities(scene.solver, 0, scene.duration, scene.now.y[0], parameters,
                                        &wanted);
}

Test(allocations, that_fail_in_events_breakpoints_or_sensitivities_are_survived) {
    load_kpp();
    fail_each_allocation(leave_as_is, run_study);
    cr_expect_gt(scene.now.event_time, 0);
}

Test(allocations, that_fail_in_the_sensitivities_of_a_gas_are_survived) {
    load_gas();
    fail_each_allocation(leave_as_is, run_study);
    cr_expect_gt(scene.now.event_time, 0);
}

static decader_status compile(void) {
    return decader_reactor_set_evaluation(scene.reactor, "compiled");
}

/* Without a compiler the cache stays empty, so every call writes the source. */
static decader_status write_kernels(void) {
    const decader_status status = compile();
    return status == DECADER_NOT_FOUND ? DECADER_OK : status;
}

Test(allocations, that_fail_while_kernels_are_written_are_survived) {
    setenv("DECADER_CC", "./absent", 1);
    load_kpp();
    fail_each_allocation(leave_as_is, write_kernels);
    load_gas();
    fail_each_allocation(leave_as_is, write_kernels);
}

Test(allocations, are_not_needed_to_take_kernels_from_the_cache) {
    load_kpp();
    for (int pass = 0; pass < 2; pass++) {
        set_scene();
        until_failure = pass == 0 ? -1 : 0;
        cr_assert_eq(compile(), DECADER_OK);
        cr_assert(atomic_exchange(&until_failure, -1) == 0 || pass == 0);
        clear_scene();
    }
}

static decader_status create_reactor(void) {
    decader_reactor *reactor = NULL;
    const decader_status status = decader_reactor_create(&reactor, fixture.mechanism);
    decader_reactor_destroy(reactor);
    return status;
}

Test(allocations, that_fail_in_a_new_reactor_leak_nothing) {
    load_kpp();
    fail_each_allocation(leave_as_is, create_reactor);
    load_gas();
    fail_each_allocation(leave_as_is, create_reactor);
}
