/* The options of all commands, as one table. */
#ifndef DECADER_CLI_OPTIONS_H
#define DECADER_CLI_OPTIONS_H

#include "request.h"

typedef enum option_kind {
    OPTION_TEXT,
    OPTION_CHOICE, /* one of the words in `value` */
    OPTION_DATE,
    OPTION_SOURCE, /* a file to read */
    OPTION_TARGET, /* a file to write */
    OPTION_REAL,
    OPTION_POSITIVE,
    OPTION_FROM_ZERO,
    OPTION_TIME, /* this and the next three may have a unit */
    OPTION_DURATION,
    OPTION_TEMPERATURE,
    OPTION_PRESSURE,
    OPTION_COUNT,
    OPTION_WHOLE,
    OPTION_TOLERANCE, /* a positive number, or those of species */
    OPTION_TEXTS,     /* this and the rest fill a list */
    OPTION_MIXTURE,
    OPTION_NAMES,
    OPTION_TIMES,
    OPTION_TEMPERATURES, /* in this and the next two, A:B:N is N values from A to B */
    OPTION_PRESSURES,
    OPTION_RATIOS,
    OPTION_VALUES,
    OPTION_SETTING,
    OPTION_CONDITION
} option_kind;

typedef struct option {
    const char *name;
    const char *value;
    option_kind kind;
    unsigned commands;
    size_t field; /* in the request */
    const char *help;
    const char *heading; /* in the help, of this and the options after it */
} option;

/* Ends with one that has no name. */
extern const option options[];

/* Says what is wrong, if anything. */
bool option_read(const option *self, const char *value, request *into);

/* The value of an option that is a word or a file, or NULL. */
const char *option_text(const option *self, const request *in);

/* Sets the option's field to "not given", and frees what it held. */
void option_clear(const option *self, request *in);

#endif
