/* Mechanisms from text. Each test has a process of its own, and so one fixture. */
#ifndef DECADER_TESTS_REACTORS_FIXTURE_H
#define DECADER_TESTS_REACTORS_FIXTURE_H

#include <criterion/criterion.h>
#include <decader/reactor.h>
#include <math.h>

#define TWO_SPECIES "#DEFVAR A = IGNORE; B = IGNORE;\n"

extern struct fixture {
    decader_mechanism *mechanism;
    decader_reactor *reactor;
    const decader_problem *problem;
} fixture;

/* Makes an empty folder the working one, and removes it again. */
void fixture_start(void);
void fixture_finish(void);

void write_bytes(const char *path, const char *bytes, size_t size);
void write_text(const char *path, const char *text);

/* These replace the fixture's mechanism. A text is written to "m.kpp". */
decader_status read_source(const char *source);
decader_status read_text(const char *text);

/* These go on to the problem, and must succeed. */
void load_source(const char *source);
void load_text(const char *text);
void renew_problem(void);

/* `count` species at 2, and one reaction that removes R0 with their sum as its coefficient. */
void load_wide_sum(int count);

double derivative(double t, const double *y, int species);

/* The coefficient of A = B at time t, A = 1 and B = 3; `rest` is the rest of the file. */
double coefficient_at(double t, const char *rate, const char *rest);

int diagnostic_count(void);
void expect_diagnostic(int index, const char *start, const char *part);
void expect_reactor_refusal(decader_status status, const char *part);
void expect_close(double found, double wanted, double tolerance);

#endif
