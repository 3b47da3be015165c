/* The linker sends the library's calls of calloc and realloc here. */
#include "reactors/fixture.h"

#include <decader/batch.h>
#include <decader/sensitivity.h>
#include <stdatomic.h>

TestSuite(memory, .init = fixture_start, .fini = fixture_finish);

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

void *__real_realloc(void *block, size_t size);
void *__wrap_realloc(void *block, size_t size);

static atomic_long until_failure = -1;

void *__wrap_calloc(size_t count, size_t size) {
    return until_failure-- == 0 ? NULL : __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    return until_failure-- == 0 ? NULL : __real_realloc(block, size);
}

static void fail_each_allocation(const char *source, decader_status otherwise) {
    for (long spared = 0;; spared++) {
        until_failure = spared;
        decader_status status = read_source(source);
        if (status == DECADER_OK) {
            status = decader_reactor_create(&fixture.reactor, fixture.mechanism);
        }
        const bool failed = atomic_exchange(&until_failure, -1) < 0;
        cr_assert_eq(status, failed ? DECADER_NO_MEMORY : otherwise, "allocation %ld", spared);
        if (!failed) {
            cr_assert_gt(spared, 20);
            return;
        }
        cr_assert_null(fixture.reactor);
    }
}

Test(memory, every_failed_allocation_is_a_status) {
    write_text("s.spc", TWO_SPECIES "#DEFFIX M = IGNORE;");
    write_text(
        "m.kpp",
        "#INCLUDE s.spc\n#INITVALUES A = 1; M = 2;\n"
        "#INLINE F90_RATES\nREAL FUNCTION f(x)\nREAL :: x, z = 2\nf = x * z\nEND\n#ENDINLINE\n"
        "#INLINE F90_RCONST\nTEMP = 300\nJ(1) = SUN\n#ENDINLINE\n"
        "#EQUATIONS A + M = B : f(J(1)) * RCONST(2);  0.5 B = A : ARR_ab(1, 2) * C(ind_A);\n"
        "A + M = B : 1;");
    fail_each_allocation("m.kpp", DECADER_OK);
    fail_each_allocation("hires", DECADER_OK);
    write_text("m.kpp", TWO_SPECIES "#EQUATION\n#EQUATIONS A = BB : k(; A B : EXPP(1);");
    fail_each_allocation("m.kpp", DECADER_BAD_INPUT);
}

/* The call is repeated on one reactor, which must survive each failure. */
static void fail_each_allocation_of(decader_status (*call)(void)) {
    for (long spared = 0;; spared++) {
        until_failure = spared;
        const decader_status status = call();
        const bool failed = atomic_exchange(&until_failure, -1) < 0;
        cr_assert_eq(status, failed ? DECADER_NO_MEMORY : DECADER_OK, "allocation %ld", spared);
        if (!failed) {
            cr_assert_gt(spared, 0);
            return;
        }
    }
}

static decader_status replicate(void) {
    void *replica = fixture.problem->cells->replicate(fixture.problem->user, NULL);
    fixture.problem->cells->release(replica);
    return replica != NULL ? DECADER_OK : DECADER_NO_MEMORY;
}

static decader_status compile(void) {
    return decader_reactor_set_evaluation(fixture.reactor, "compiled");
}

static decader_status make_sensitive(void) {
    const decader_problem *problem = NULL;
    const decader_parameter_jacobian *parameters = NULL;
    return decader_reactor_exact_problem(fixture.reactor, &problem, &parameters);
}

Test(memory, a_reactor_survives_every_later_failure) {
    load_wide_sum(20);
    fail_each_allocation_of(replicate);

    fail_each_allocation_of(make_sensitive);
    fail_each_allocation_of(compile);
}

Test(memory, the_callbacks_allocate_nothing) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : SUN * C(ind_B);");
    double y[] = {1, 1}, out[4];
    until_failure = 0;
    decader_reactor_freeze_time(fixture.reactor, 43200);
    fixture.problem->rhs(fixture.problem->user, 0, y, out);
    fixture.problem->jacobian(fixture.problem->user, 0, y, out);
    const decader_cells cells = {.size = sizeof cells, .count = 1, .state = {y, 2, 1}};
    cr_assert_null(fixture.problem->cells->load(fixture.problem->user, 1, 0, &cells, 0, out));
    cr_expect_eq(decader_reactor_shares(fixture.reactor, 0, y, y, out), DECADER_OK);
    cr_expect_eq(atomic_exchange(&until_failure, -1), 0);
}
