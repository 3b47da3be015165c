/* Boxes from the atmospheric formats, beside what gas_fixture.h offers. */
#ifndef DECADER_TESTS_FORMATS_AIR_FIXTURE_H
#define DECADER_TESTS_FORMATS_AIR_FIXTURE_H

#include "formats/gas_fixture.h"

#define NAMES(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A sample's text, which lasts until the next call, with `old` replaced unless that is NULL. */
char *sample_with(const char *name, const char *old, const char *replacement);

/* Writes each file of a text in which "==> path" starts the next one. */
void write_folder(char *text);

/* The source needs no size. It must have no fault, and goes on to the problem. */
void load_box(decader_source source);

/* That of a reaction at time t, in the start state. */
double start_rate(int reaction, double t);
double start_value(const char *species);

/* From the start to the time t. */
double value_after(double t, const char *species);

#endif
