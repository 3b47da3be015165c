/* Errors and warnings, collected in the mechanism. */
#ifndef DECADER_FORMATS_REPORT_H
#define DECADER_FORMATS_REPORT_H

#include "network/model.h"
#include "text/format.h"

typedef struct source_place {
    const char *file;
    int line;  /* 0 for the file as a whole */
    int order; /* of the statement, over all files */
} source_place;

static inline source_place place_at_line(source_place start, int line) {
    return (source_place){start.file, line, start.order - start.line + line};
}

typedef struct report {
    decader_mechanism *mechanism;
    const decader_source *source; /* what was asked for; its lists are never NULL */
    arena scratch;                /* lives as long as the reading */
    name_table said;
    name_table habits; /* how often each was seen */
    int error_count;
    int suggestion_count;
} report;

/* A message that was given for that line before is dropped. */
void report_error(report *log, source_place place, const char *format, ...) PRINTF_LIKE(3);
void report_warning(report *log, source_place place, const char *format, ...) PRINTF_LIKE(3);

/* For a harmless habit that a file may have a thousand times. Unless the reading is thorough, only
 * the first few warnings with this format are given. */
void report_habit(report *log, source_place place, const char *format, ...) PRINTF_LIKE(3);

static inline bool report_out_of_memory(const report *log) {
    return log->scratch.failed || log->mechanism->memory.failed;
}

/* True the first time that it is asked about a topic, whose text must last. */
bool report_is_new(report *log, const char *topic);

/* "; did you mean 'X'?" or "". The candidates are in `search` already, or in `names`. */
const char *report_suggestion(report *log, suggestion *search, const name_table *names);

/* Puts the messages in the order of reading. */
void report_sort(report *log);

#endif
