/* The reactor for laws.yaml. Each test has a process of its own, and so one fixture. */
#ifndef DECADER_TESTS_REACTORS_GAS_FIXTURE_H
#define DECADER_TESTS_REACTORS_GAS_FIXTURE_H

#include <criterion/criterion.h>
#include <decader/batch.h>
#include <decader/reactor.h>
#include <math.h>

#define GAS_FILE(name) SOURCE_DIR "/tests/reactors/gas/" name

enum { H2, O2, H2O, H, O, OH, HO2, H2O2, AR, SPECIES, TEMPERATURE = SPECIES, MOLES, UNKNOWNS };
enum { REACTIONS = 22, MAX_ENTRIES = UNKNOWNS * UNKNOWNS, TYPES = 3 };

/* The reactions with orders of their own. */
enum { ROOT_REACTION = 18, ZERO_ORDER_REACTION = 19 };

extern const char *const types[TYPES];
extern const double mixture[SPECIES];

extern struct fixture {
    decader_mechanism *mechanism;
    decader_reactor *reactor;
    const decader_problem *problem;
    double y[UNKNOWNS];
} fixture;

void fixture_start(void);
void fixture_finish(void);

/* These replace the fixture's reactor. */
void open_file(const char *file);
void renew_reactor(void);

/* These renew the problem and y. */
void renew_problem(void);
void set_conditions(const char *type, double temperature, double pressure, const double *fractions);

/* Turns every other reaction off. */
void isolate(int reaction);

void expect_close(double found, double wanted, double tolerance);

#endif
