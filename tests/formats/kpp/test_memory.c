/* The linker sends the library's calls of calloc here. */
#include "formats/kpp/supply.h"

TestSuite(memory, .init = fixture_start, .fini = fixture_finish);

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);

static _Thread_local long spared = -1;

void *__wrap_calloc(size_t count, size_t size) {
    return spared-- == 0 ? NULL : __real_calloc(count, size);
}

Test(memory, running_out_while_names_are_supplied_is_a_status) {
    write_text("s.txt", "Temperature (K): 280\nName, Value\nA, 1\nQ, 2\n");
    write_text("in.csv", "time,ZENITH,note\n0,1,x\n9,2,y\n");
    write_text("m.kpp", "#DEFVAR A = N; B = 2N;\n#CHECK N;\n#FAMILIES PB : B;\n"
                        "#EQUATIONS A = B : f(J(J_NO2)) * KDEC;");
    const decader_source source = {.size = sizeof source,
                                   .file = "m.kpp",
                                   .state = "s.txt",
                                   .definitions = LIST("f(x) = y * x, y = 2"),
                                   .inputs = LIST("in.csv"),
                                   .thorough = true};
    long failures = 0;
    for (bool ran_out = true; ran_out; failures++) {
        decader_mechanism *mechanism = NULL;
        spared = failures;
        const decader_status status = decader_mechanism_create_from(&mechanism, &source);
        ran_out = spared < 0;
        spared = -1;
        decader_mechanism_destroy(mechanism);
        cr_assert_eq(status, ran_out ? DECADER_NO_MEMORY : DECADER_OK, "allocation %ld", failures);
    }
    cr_expect_gt(failures, 100);
}
