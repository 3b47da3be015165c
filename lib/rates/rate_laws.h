/* The functions that a rate may call. */
#ifndef DECADER_RATES_RATE_LAWS_H
#define DECADER_RATES_RATE_LAWS_H

/* A reader expands the formula in place, so derivatives and signs need no code of their own. Beside
 * its parameters it may use TEMP, CFACTOR, other laws, and the names of its host model. Laws of one
 * name differ in their number of parameters. */
typedef struct rate_law {
    const char *name; /* with a leading underscore, only other laws may call it */
    const char *parameters;
    const char *formula;
    const char *second_formula; /* if the law gives a pair */
} rate_law;

/* NULL after the last. */
const rate_law *rate_law_at(int index);

#endif
