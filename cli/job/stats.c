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

static void add_seconds(buffer *json, const char *key, double seconds) {
    add_key(json, key);
    buffer_print(json, "%.6g", seconds);
}

static void add_text(buffer *json, const char *key, const char *text) {
    add_key(json, key);
    buffer_add(json, "\"");
    for (; text != NULL && *text != '\0'; text++) {
        const unsigned char letter = (unsigned char)*text;
        buffer_print(json, letter < ' ' || letter == '"' || letter == '\\' ? "\\u%04x" : "%c",
                     letter);
    }
    buffer_add(json, "\"");
}

void stats_add_up(decader_stats *total, const decader_stats *part) {
    total->steps += part->steps;
    total->rejected += part->rejected;
    total->rhs_calls += part->rhs_calls;
    total->jacobians += part->jacobians;
    total->factorizations += part->factorizations;
    total->sweeps += part->sweeps;
    total->double_fallbacks += part->double_fallbacks;
}

void stats_add_effort(buffer *json, const effort *spent) {
    const decader_stats *counters = &spent->counters;
    add_text(json, "status",
             spent->status == DECADER_OK ? "ok" : decader_status_text(spent->status));
    add_seconds(json, "setup_seconds", spent->setup_seconds);
    add_seconds(json, "solve_seconds", spent->solve_seconds);
    const bool has_chosen = counters->choice != NULL && *counters->choice != '\0';
    add_text(json, "solver", has_chosen ? counters->choice : spent->solver);
    add_text(json, "kernel", counters->kernel);
    add_text(json, "evaluation", spent->evaluation);
    add_text(json, "details", counters->details);
    stats_add_number(json, "steps", (double)counters->steps);
    stats_add_number(json, "rejected", (double)counters->rejected);
    stats_add_number(json, "rhs_calls", (double)counters->rhs_calls);
    stats_add_number(json, "jacobians", (double)counters->jacobians);
    stats_add_number(json, "factorizations", (double)counters->factorizations);
    stats_add_number(json, "sweeps", (double)counters->sweeps);
    if (counters->double_fallbacks > 0) {
        stats_add_number(json, "double_fallbacks", (double)counters->double_fallbacks);
    }
}

void stats_add_run(buffer *json, const job *work, const decader_solver *solver,
                   decader_status status, double setup_seconds, double solve_seconds) {
    stats_add_effort(json, &(effort){status, setup_seconds, solve_seconds,
                                     *decader_solver_stats(solver), decader_solver_name(solver),
                                     decader_reactor_evaluation(work->reactor)});
    if (work->is_gas) {
        stats_add_number(json, "ignition_delay", work->events.ignition_delay);
    }
    if (work->asked->ignition != NULL) {
        stats_add_number(json, "first_stage_delay", work->events.first_stage_delay);
    }
    if (work->events.condition != NULL) {
        stats_add_number(json, "stop_time", work->events.stop_time);
    }
}

bool stats_finish(buffer *json, output *file) {
    buffer_add(json, "\n}\n");
    return output_finish(file, json);
}
