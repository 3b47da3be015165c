#include "request.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct option option;
typedef bool reader(const option *self, const char *value, request *into);

struct option {
    const char *name;
    const char *value;
    reader *read;
    size_t field;
    unsigned commands;
    const char *help;
};

static void *field(const option *self, request *into) {
    return (char *)into + self->field;
}

static bool read_text(const option *self, const char *value, request *into) {
    *(const char **)field(self, into) = value;
    return true;
}

static bool read_real(const option *self, const char *value, request *into) {
    return read_number(self->name, value, field(self, into));
}

static bool expect(bool holds, const option *self, const char *wanted, const char *value) {
    if (!holds) {
        complain("%s needs %s, not '%s'", self->name, wanted, value);
    }
    return holds;
}

static bool read_positive(const option *self, const char *value, request *into) {
    return read_real(self, value, into) &&
           expect(*(double *)field(self, into) > 0, self, "a positive number", value);
}

static bool read_floor(const option *self, const char *value, request *into) {
    return read_real(self, value, into) && expect(into->floor >= 0, self, "0 or more", value);
}

static bool read_steps(const option *self, const char *value, request *into) {
    return read_real(self, value, into) &&
           expect(into->steps >= 1 && into->steps == floor(into->steps), self,
                  "a whole number from 1", value);
}

static bool read_format(const option *self, const char *value, request *into) {
    into->format = value;
    return expect(!strcmp(value, "table") || !strcmp(value, "csv"), self, "table or csv", value);
}

static item *append(list *to, const char *text, size_t length) {
    to->items = require_memory(realloc(to->items, (size_t)(to->count + 1) * sizeof(item)));
    to->items[to->count] = (item){.name = require_memory(strndup(text, length))};
    return &to->items[to->count++];
}

/* Appends each part between commas, and has `finish` read it further. */
static bool read_parts(const option *self, const char *value, list *to,
                       bool (*finish)(const option *, item *)) {
    for (const char *part = value;; part++) {
        part += strspn(part, " ");
        const size_t length = strcspn(part, ",");
        if (!expect(length > 0, self, self->value, value)) {
            return false;
        }
        item *last = append(to, part, length);
        if (finish != NULL && !finish(self, last)) {
            return false;
        }
        part += length;
        if (*part == '\0') {
            return true;
        }
    }
}

static bool finish_pair(const option *self, item *pair) {
    char *sign = strchr(pair->name, '=');
    if (sign == NULL || sign == pair->name) {
        return expect(false, self, self->value, pair->name);
    }
    *sign = '\0';
    pair->text = sign + 1;
    return true;
}

static bool finish_time(const option *self, item *time) {
    return read_number(self->name, time->name, &time->number);
}

static bool finish_value(const option *self, item *pair) {
    return finish_pair(self, pair) && read_number(self->name, pair->text, &pair->number);
}

static bool finish_tolerance(const option *self, item *pair) {
    return finish_value(self, pair) &&
           expect(pair->number > 0, self, "a positive number", pair->text);
}

static bool read_names(const option *self, const char *value, request *into) {
    return read_parts(self, value, field(self, into), NULL);
}

static bool read_times(const option *self, const char *value, request *into) {
    return read_parts(self, value, field(self, into), finish_time);
}

static bool read_values(const option *self, const char *value, request *into) {
    return read_parts(self, value, field(self, into), finish_value);
}

static bool read_setting(const option *self, const char *value, request *into) {
    return finish_pair(self, append(&into->set, value, strlen(value)));
}

static bool read_atol(const option *self, const char *value, request *into) {
    return strchr(value, '=') ? read_parts(self, value, &into->species_atol, finish_tolerance)
                              : read_positive(self, value, into);
}

enum {
    SOLVING = COMMAND_RUN | COMMAND_COMPARE,
    READING = SOLVING | COMMAND_CHECK | COMMAND_RATES,
};

static const option options[] = {
    {"--solver", "NAME|FILE.so", read_text, offsetof(request, solver), COMMAND_RUN,
     "run: the solver (default imader)"},
    {"--set", "KEY=VALUE", read_setting, 0, SOLVING, "a solver option; see `decader solvers`"},
    {"--rtol", "R", read_positive, offsetof(request, rtol), SOLVING,
     "relative tolerance; compare: the tightest to try"},
    {"--atol", "A|NAME=A", read_atol, offsetof(request, atol), SOLVING,
     "absolute tolerance, of all species or of one"},
    {"--from", "T0", read_real, offsetof(request, from), SOLVING | COMMAND_RATES,
     "start time (default TSTART, or 0)"},
    {"--to", "T", read_real, offsetof(request, to), SOLVING, "end time (default TEND)"},
    {"--every", "DT", read_positive, offsetof(request, every), SOLVING, "a row every DT"},
    {"--at", "T1,T2,...", read_times, offsetof(request, at), SOLVING, "rows at these times"},
    {"--steps", "N", read_steps, offsetof(request, steps), COMMAND_RUN,
     "run: N equal steps, without error control"},
    {"--grid", "T1,T2,...", read_times, offsetof(request, grid), COMMAND_RUN,
     "run: steps to these times, without error control"},
    {"--split", "DT", read_positive, offsetof(request, split), SOLVING,
     "a cold restart every DT, with the rates frozen between"},
    {"--init", "NAME=VALUE,...", read_values, offsetof(request, init), READING,
     "start values, after CFACTOR"},
    {"--temperature", "K", read_positive, offsetof(request, temperature), READING,
     "the temperature (default TEMP)"},
    {"--passive", "NAME,...", read_names, offsetof(request, passive), SOLVING,
     "species left out of the error norm"},
    {"--stats", "FILE", read_text, offsetof(request, stats), COMMAND_RUN,
     "run: write times and counters as JSON"},
    {"--solvers", "A,B,...", read_names, offsetof(request, solvers), COMMAND_COMPARE,
     "compare: the solvers (default imader,imdec,cvode)"},
    {"--format", "table|csv", read_format, 0, COMMAND_COMPARE, "compare: the form of the output"},
    {"--floor", "VALUE", read_floor, offsetof(request, floor), COMMAND_COMPARE,
     "compare: only values above this count for the digits"},
    {0},
};

static const option *find_option(const char *argument, command verb) {
    const size_t length = strcspn(argument, "=");
    for (const option *each = options; each->name != NULL; each++) {
        if (strlen(each->name) != length || strncmp(each->name, argument, length) != 0) {
            continue;
        }
        if (!(each->commands & verb)) {
            complain("%s does not apply to this command; see `decader --help`", each->name);
            return NULL;
        }
        return each;
    }
    complain("unknown option '%.*s'; see `decader --help`", (int)length, argument);
    return NULL;
}

/* Reads "--name value" or "--name=value", and leaves *cursor on the last argument it used. */
static bool read_option(request *self, command verb, const char *const **cursor) {
    const option *found = find_option(**cursor, verb);
    if (found == NULL) {
        return false;
    }
    const char *sign = strchr(**cursor, '=');
    const char *value = sign != NULL ? sign + 1 : *++*cursor;
    if (value == NULL || (sign == NULL && strncmp(value, "--", 2) == 0)) {
        complain("%s needs a value: %s", found->name, found->value);
        return false;
    }
    return found->read(found, value, self);
}

bool request_read(request *self, command verb, const char *const *arguments) {
    *self = (request){0};
    self->rtol = self->atol = self->from = self->to = self->every = self->steps = NAN;
    self->split = self->temperature = self->floor = NAN;
    for (; *arguments != NULL; arguments++) {
        if (**arguments == '-') {
            if (!read_option(self, verb, &arguments)) {
                return false;
            }
        } else if (self->mechanism == NULL && (verb & READING)) {
            self->mechanism = *arguments;
        } else {
            complain("unexpected argument '%s'; see `decader --help`", *arguments);
            return false;
        }
    }
    if (self->mechanism == NULL && (verb & READING)) {
        complain("name a mechanism: a file, or one of those in `decader --help`");
        return false;
    }
    return true;
}

void request_release(request *self) {
    list *const lists[] = {&self->set,  &self->species_atol, &self->at,      &self->grid,
                           &self->init, &self->passive,      &self->solvers, NULL};
    for (list *const *each = lists; *each != NULL; each++) {
        for (int i = 0; i < (*each)->count; i++) {
            free((*each)->items[i].name);
        }
        free((*each)->items);
    }
}

void request_print_options(FILE *stream) {
    for (const option *each = options; each->name != NULL; each++) {
        fprintf(stream, "  %s %-*s %s\n", each->name, 22 - (int)strlen(each->name), each->value,
                each->help);
    }
}
