#include "formats/report.h"

#include "core/list.h"

#include <stdlib.h>

/* A search reads every name, and after this many a reader has stopped looking at the advice. */
enum { MAX_SUGGESTIONS = 500 };

enum { HABITS_SHOWN = 2 };

bool report_is_new(report *log, const char *topic) {
    const bool is_new = names_find(&log->said, word_of(topic)) < 0;
    names_put(&log->said, &log->scratch, word_of(topic), 0);
    return is_new;
}

static void add(report *log, source_place place, bool is_error, const char *cause) {
    decader_mechanism *mechanism = log->mechanism;
    const char *line = place.line > 0 ? format_text(&log->scratch, ":%d", place.line) : "";
    const char *text = format_text(&log->scratch, "%s%s: %s: %s", place.file, line,
                                   is_error ? "error" : "warning", cause);
    log->error_count += is_error;
    if (report_is_new(log, text)) {
        const model_diagnostic diagnostic = {format_text(&mechanism->memory, "%s", text), is_error,
                                             place.order, mechanism->diagnostic_count};
        list_append(&mechanism->memory, &mechanism->diagnostics, &mechanism->diagnostic_count,
                    &diagnostic, sizeof diagnostic);
    }
}

void report_error(report *log, source_place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(log, place, true, format_text_list(&log->scratch, format, arguments));
    va_end(arguments);
}

void report_warning(report *log, source_place place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    add(log, place, false, format_text_list(&log->scratch, format, arguments));
    va_end(arguments);
}

void report_habit(report *log, source_place place, const char *format, ...) {
    const int earlier = names_find(&log->habits, word_of(format)) + 1;
    names_put(&log->habits, &log->scratch, word_of(format), earlier);
    if (earlier > HABITS_SHOWN && !log->source->thorough) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    const char *cause = format_text_list(&log->scratch, format, arguments);
    va_end(arguments);
    const bool is_last = earlier == HABITS_SHOWN && !log->source->thorough;
    report_warning(log, place, "%s%s", cause,
                   is_last ? " (only `decader check` lists any more of this kind)" : "");
}

const char *report_suggestion(report *log, suggestion *search, const name_table *names) {
    if (names != NULL && log->suggestion_count++ < MAX_SUGGESTIONS) {
        suggestion_consider_table(search, names);
    }
    if (search->best.length == 0) {
        return "";
    }
    return format_text(&log->scratch, "; did you mean '%.*s'?", search->best.length,
                       search->best.text);
}

static int in_reading_order(const void *left, const void *right) {
    const model_diagnostic *a = left;
    const model_diagnostic *b = right;
    return a->order != b->order ? a->order - b->order : a->serial - b->serial;
}

void report_sort(report *log) {
    decader_mechanism *mechanism = log->mechanism;
    if (mechanism->diagnostic_count > 1) {
        qsort(mechanism->diagnostics, mechanism->diagnostic_count, sizeof(model_diagnostic),
              in_reading_order);
    }
}
