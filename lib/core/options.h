/* The values of a solver's options, checked against their declarations. */
#ifndef DECADER_CORE_OPTIONS_H
#define DECADER_CORE_OPTIONS_H

#include "core/failure.h"
#include <decader/plugin.h>

typedef struct option_value {
    const decader_option *declaration;
    char text[64];
    double number; /* NAN for a word */
} option_value;

typedef struct option_set {
    const char *owner;
    int count;
    option_value *values;
} option_set;

decader_status options_create(option_set *options, const decader_plugin *plugin, failure *record);
void options_destroy(option_set *options);
decader_status options_set(option_set *options, const char *key, const char *text, failure *record);

/* NULL if there is no such key. */
option_value *options_find(const option_set *options, const char *key);

#endif
