#include "job/stats.h"

#include "common.h"
#include "text/number.h"

#include <math.h>

static void add_key(buffer *json, const char *key) {
    buffer_print(json, "%s\n  \"%s\": ", json->length > 0 ? "," : "{", key);
}

void stats_add_number(buffer *json, const char *key, double value) {
    add_key(json, key);
    buffer_add(json, isfinite(value) ? format_number(value).text : "null");
}

void stats_add_seconds(buffer *json, const char *key, double seconds) {
    add_key(json, key);
    buffer_print(json, "%.6g", seconds);
}

void stats_add_text(buffer *json, const char *key, const char *text) {
    add_key(json, key);
    buffer_add(json, "\"");
    for (; text != NULL && *text != '\0'; text++) {
        const unsigned char letter = (unsigned char)*text;
        buffer_print(json, letter < ' ' || letter == '"' || letter == '\\' ? "\\u%04x" : "%c",
                     letter);
    }
    buffer_add(json, "\"");
}

void stats_add_work(buffer *json, const decader_solver *solver, const decader_stats *work_done,
                    const char *evaluation) {
    stats_add_text(json, "solver", decader_solver_name(solver));
    stats_add_text(json, "kernel", work_done->kernel);
    stats_add_text(json, "evaluation", evaluation);
    stats_add_text(json, "details", work_done->details);
    stats_add_number(json, "steps", (double)work_done->steps);
    stats_add_number(json, "rejected", (double)work_done->rejected);
    stats_add_number(json, "rhs_calls", (double)work_done->rhs_calls);
    stats_add_number(json, "jacobians", (double)work_done->jacobians);
    stats_add_number(json, "factorizations", (double)work_done->factorizations);
    stats_add_number(json, "sweeps", (double)work_done->sweeps);
}

bool stats_finish(buffer *json, output *file) {
    buffer_add(json, "\n}\n");
    return output_finish(file, json);
}
