#include "request.h"

#include "common.h"
#include "options.h"
#include "text/names.h"
#include "text/output.h"

#include <string.h>

/* Commands may have options of one name that differ; one for `commands` is preferred. */
static const option *find_option(const char *argument, unsigned commands) {
    const size_t length = strcspn(argument, "=");
    const option *found = NULL;
    for (const option *each = options; each->name != NULL; each++) {
        if (strlen(each->name) == length && strncmp(each->name, argument, length) == 0 &&
            (found == NULL || (each->commands & commands))) {
            found = each;
        }
    }
    return found;
}

static void reject_option(const char *argument, command verb, const char *command_name) {
    buffer name = {0};
    buffer_add_bytes(&name, argument, strcspn(argument, "="));
    suggestion search = {.wanted = word_of(buffer_text(&name))};
    for (const option *each = options; each->name != NULL; each++) {
        if (each->commands & verb) {
            suggestion_consider(&search, word_of(each->name));
        }
    }
    if (find_option(argument, verb) != NULL) {
        complain("%s does not apply to this command; see `decader %s --help`", name.data,
                 command_name);
    } else if (search.best.length > 0) {
        complain("unknown option '%s'; did you mean %s?", name.data, search.best.text);
    } else {
        complain("unknown option '%s'; see `decader %s --help`", name.data, command_name);
    }
    buffer_release(&name);
}

/* Reads "--name value" or "--name=value", and leaves *cursor on the last argument it used. */
static bool read_option(request *self, command verb, const char *const **cursor) {
    const option *found = find_option(**cursor, verb);
    if (found == NULL || !(found->commands & verb)) {
        reject_option(**cursor, verb, self->arguments[1]);
        return false;
    }
    const char *sign = strchr(**cursor, '=');
    const char *value = sign != NULL ? sign + 1 : *++*cursor;
    if (value == NULL || *value == '\0' || (sign == NULL && strncmp(value, "--", 2) == 0)) {
        complain("%s needs a value: %s", found->name, found->value);
        return false;
    }
    list_append(&self->given, found->name, strlen(found->name))->text = value;
    return option_read(found, value, self);
}

static bool read_operand(request *self, command verb, const char *argument) {
    if ((self->mechanism == NULL && verb != COMMAND_SOLVERS) || verb == COMMAND_IGNITION) {
        self->mechanism = argument;
        list_append(&self->given, "", 0)->text = argument;
    } else if (self->states == NULL && verb == COMMAND_BATCH) {
        self->states = argument;
    } else {
        complain("unexpected argument '%s'; see `decader --help`", argument);
        return false;
    }
    return true;
}

bool request_read(request *self, command verb, const char *const *arguments) {
    *self = (request){.arguments = arguments};
    request_release(self);
    for (arguments += 2; *arguments != NULL; arguments++) {
        const bool is_option = **arguments == '-' && strcmp(*arguments, "-") != 0;
        if (is_option ? !read_option(self, verb, &arguments)
                      : !read_operand(self, verb, *arguments)) {
            return false;
        }
    }
    if (self->mechanism == NULL && verb != COMMAND_SOLVERS) {
        complain("name a mechanism: a file, or one of those in `decader --help`");
        return false;
    }
    if (self->states == NULL && verb == COMMAND_BATCH) {
        complain("name a CSV file of states after the mechanism, or - for standard input");
        return false;
    }
    return true;
}

void request_release(request *self) {
    for (const option *each = options; each->name != NULL; each++) {
        option_clear(each, self);
    }
    list_release(&self->species_atol);
    list_release(&self->given);
}

void request_print_options(unsigned commands, FILE *stream) {
    enum { MARGIN = 30 };
    const char *heading = NULL;
    for (const option *each = options; each->name != NULL; each++) {
        heading = each->heading != NULL ? each->heading : heading;
        if (!(each->commands & commands)) {
            continue;
        }
        if (heading != NULL) {
            fprintf(stream, "\n%s:\n", heading);
            heading = NULL;
        }
        const int used = fprintf(stream, "  %s %s", each->name, each->value);
        fprintf(stream, "%s%*s%s\n", used < MARGIN ? "" : "\n",
                used < MARGIN ? MARGIN - used : MARGIN, "", each->help);
    }
}

static bool is_among(const char *name, const char *const *names) {
    while (*names != NULL && strcmp(*names, name) != 0) {
        names++;
    }
    return *names != NULL;
}

void request_add_run(const request *self, bool as_batch, const char *const *left_out,
                     buffer *line) {
    buffer_add_shell_word(line, self->arguments[0]);
    buffer_add(line, as_batch ? " batch " : " run ");
    buffer_add_shell_word(line, self->mechanism);
    buffer_add(line, as_batch ? " -" : "");
    for (int i = 0; i < self->given.count; i++) {
        const list_item *each = &self->given.items[i];
        const option *about = find_option(each->name, COMMAND_RUN);
        if (about != NULL && (about->commands & COMMAND_RUN) && about->kind != OPTION_TARGET &&
            !is_among(each->name, left_out)) {
            buffer_print(line, " %s%c", each->name, strncmp(each->text, "--", 2) == 0 ? '=' : ' ');
            buffer_add_shell_word(line, each->text);
        }
    }
}

static bool spares_but(const request *self, const char *exempt, const char *what,
                       const char *path) {
    for (const option *each = options; path != NULL && each->name != NULL; each++) {
        const char *target = each->kind == OPTION_TARGET ? option_text(each, self) : NULL;
        if (target != NULL && strcmp(each->name, exempt) != 0 && same_file(target, path)) {
            complain("%s would overwrite %s %s", each->name, what, path);
            return false;
        }
    }
    return true;
}

bool request_spares(const request *self, const char *what, const char *path) {
    return spares_but(self, "", what, path);
}

bool request_spares_its_files(const request *self) {
    for (int i = 0; i < self->given.count; i++) {
        const list_item *each = &self->given.items[i];
        const option *about = find_option(each->name, COMMAND_RUN);
        const bool names_file =
            about != NULL && (about->kind == OPTION_SOURCE || about->kind == OPTION_TARGET ||
                              about->kind == OPTION_TEXTS);
        if ((names_file || about == NULL) &&
            !spares_but(self, each->name, names_file ? each->name : "the mechanism", each->text)) {
            return false;
        }
    }
    /* The result of a batch may replace its states: it holds all of them, unless it is asked not
     * to. */
    return spares_but(self, self->columns.count == 0 && self->basis == NULL ? "--output" : "",
                      "the states", self->states);
}
