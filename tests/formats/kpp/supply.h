/* Mechanisms from text, with what a decader_source supplies beside them. */
#ifndef DECADER_TESTS_FORMATS_KPP_SUPPLY_H
#define DECADER_TESTS_FORMATS_KPP_SUPPLY_H

#include "reactors/fixture.h"

#define LIST(...) ((const char *const[]){__VA_ARGS__, NULL})

/* As read_text and load_text. The source needs no size and no file. */
decader_status read_supplied(const char *text, decader_source source);
void load_supplied(const char *text, decader_source source);

/* A = B with this rate; `rest` is the rest of the file. The text lasts until the next call. */
const char *one_reaction(const char *rate, const char *rest);

/* Of that reaction, at A = 1 and B = 3. */
double rate_at(double t);

double breakpoint_after(double t);
double setting(const char *name);

#endif
