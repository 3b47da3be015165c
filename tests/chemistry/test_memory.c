/* The linker sends the library's calls of calloc here. */
#include "chemistry/fixture.h"

#include <stdatomic.h>

TestSuite(memory, .init = fixture_start, .fini = fixture_finish);

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

static atomic_long until_failure = -1;

void *__wrap_calloc(size_t count, size_t size) {
    return until_failure-- == 0 ? NULL : __real_calloc(count, size);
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

Test(memory, the_callbacks_allocate_nothing) {
    load_text(TWO_SPECIES "#EQUATIONS A = B : SUN * C(ind_B);");
    double y[] = {1, 1}, out[4];
    until_failure = 0;
    decader_reactor_freeze_time(fixture.reactor, 43200);
    fixture.problem->rhs(fixture.problem->user, 0, y, out);
    fixture.problem->jacobian(fixture.problem->user, 0, y, out);
    cr_expect_eq(atomic_exchange(&until_failure, -1), 0);
}
