#include "core/options.h"

#include "core/sized.h"
#include <locale.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static const decader_option common_options[] = {
    {sizeof(decader_option), "max_steps", "1000000", "most steps from one output to the next", NULL,
     1, 1e18, true},
    {sizeof(decader_option), "max_step", "none", "longest step under error control", "none", 1e-300,
     1e300, false},
    {sizeof(decader_option), "threads", "1", "threads for a batch", "all", 1, 4096, true},
    {sizeof(decader_option), "corners", "auto",
     "look inside steps for corners of f in time, and for roots", "auto|search|announced", 0, 0,
     false},
    {sizeof(decader_option), "resolution", "auto", "longest gap between the samples of that search",
     "auto", 1e-300, 1e300, false},
};
enum { COMMON_COUNT = sizeof common_options / sizeof *common_options };

static bool is_choice(const char *choices, const char *text) {
    for (const char *choice = choices; choice != NULL;) {
        const size_t length = strcspn(choice, "|");
        if (length == strlen(text) && strncmp(choice, text, length) == 0) {
            return true;
        }
        choice = choice[length] == '|' ? choice + length + 1 : NULL;
    }
    return false;
}

/* NAN unless all of the text is a number. The decimal point is '.' in any locale of the host's. */
static double read_number(const char *text) {
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    const locale_t hosts = uselocale(plain);
    char *end = NULL;
    const double number = strtod(text, &end);
    uselocale(hosts);
    if (plain != (locale_t)0) {
        freelocale(plain);
    }
    return end != text && *end == '\0' ? number : NAN;
}

static bool is_in_range(const decader_option *option, double number) {
    return option->minimum < option->maximum && number >= option->minimum &&
           number <= option->maximum && (!option->integer || number == floor(number));
}

static decader_status assign(option_value *value, const char *text, failure *record) {
    const decader_option *option = value->declaration;
    const double number = read_number(text);
    const size_t length = strlen(text);
    if (length < sizeof value->text &&
        (is_choice(option->choices, text) || is_in_range(option, number))) {
        memcpy(value->text, text, length + 1);
        value->number = number;
        return DECADER_OK;
    }
    failure_set(record, DECADER_BAD_INPUT, "%s=%s is not valid: use %s", option->key, text,
                option->choices != NULL ? option->choices : "");
    if (option->minimum < option->maximum) {
        failure_append(record, "%s%s from %g to %g", option->choices != NULL ? " or " : "",
                       option->integer ? "a whole number" : "a number", option->minimum,
                       option->maximum);
    }
    return DECADER_BAD_INPUT;
}

decader_status options_create(option_set *options, const decader_plugin *plugin, failure *record) {
    int own = 0;
    while (plugin->options != NULL && plugin->options[own] != NULL) {
        own++;
    }
    *options = (option_set){plugin->name, 0, calloc(own + COMMON_COUNT, sizeof(option_value))};
    if (options->values == NULL) {
        return failure_no_memory(record);
    }
    for (int i = 0; i < own + COMMON_COUNT; i++) {
        const decader_option *option = i < own ? plugin->options[i] : &common_options[i - own];
        options->values[i].declaration = option;
        if (option->size < SIZE_THROUGH(decader_option, integer) || option->key == NULL ||
            option->default_value == NULL || option->help == NULL ||
            assign(&options->values[i], option->default_value, record) != DECADER_OK) {
            return failure_set(
                record, DECADER_BAD_INPUT,
                "option %d of the solver %s lacks a size, key, help or valid default", i + 1,
                plugin->name);
        }
        options->count++;
    }
    return DECADER_OK;
}

void options_destroy(option_set *options) {
    free(options->values);
}

option_value *options_find(const option_set *options, const char *key) {
    for (int i = 0; i < options->count; i++) {
        if (strcmp(options->values[i].declaration->key, key) == 0) {
            return &options->values[i];
        }
    }
    return NULL;
}

decader_status options_set(option_set *options, const char *key, const char *text,
                           failure *record) {
    if (key == NULL || text == NULL) {
        return failure_set(record, DECADER_BAD_INPUT, "an option needs a key and a value");
    }
    option_value *value = options_find(options, key);
    if (value != NULL) {
        return assign(value, text, record);
    }
    failure_set(record, DECADER_BAD_INPUT, "%s has no option '%s'; it has", options->owner, key);
    for (int i = 0; i < options->count; i++) {
        failure_append(record, "%s %s", i > 0 ? "," : "", options->values[i].declaration->key);
    }
    return DECADER_BAD_INPUT;
}
