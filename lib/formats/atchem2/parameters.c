/* model.parameters and solver.parameters: a number on each line, known by its position. */
#include "formats/atchem2/atchem2.h"

#include "text/date.h"

#include <math.h>
#include <time.h>

static const struct {
    const char *meaning;
    double least, most;
    bool is_whole;
} model_parameters[ATCHEM2_PARAMETER_COUNT] = {
    {"the number of steps", 1, 1e9, true},
    {"the step size", 1e-30, 1e30, false},
    {"the species' interpolation method", 1, 2, true},
    {"the conditions' interpolation method", 1, 2, true},
    {"the rates' output step", 0, 1e30, false},
    {"the start time", -1e30, 1e30, false},
    {"the Jacobian's output step", 0, 1e30, false},
    {"the latitude", -90, 90, false},
    {"the longitude", -360, 360, false},
    {"the day", 1, 31, true},
    {"the month", 1, 12, true},
    {"the year", 1000, 9998, true},
    {"the reaction rates' output step", 0, 1e30, false},
};

/* In seconds since 1970; NAN if there is no such day. */
static double date_of(const atchem2_model *model, double year, double month, double day) {
    return date_read(
        word_of(format_text(model->reader->scratch, "%04.0f-%02.0f-%02.0f", year, month, day)),
        DATE_YEAR_FIRST_ONLY);
}

/* A value that is bad or missing is replaced by one that does no harm. */
static void read_model_parameters(atchem2_model *model) {
    report *log = model->reader->log;
    const atchem2_file file = atchem2_read_file(model, "model.parameters", true);
    double *values = model->parameters;
    model->place = file.place;
    const bool is_whole = file.count == ATCHEM2_PARAMETER_COUNT;
    if (file.exists && !is_whole) {
        report_error(log, place_at_line(file.place, 1),
                     "expected %d lines that each start with a number, not %d",
                     ATCHEM2_PARAMETER_COUNT, file.count);
    }
    for (int i = 0; i < ATCHEM2_PARAMETER_COUNT; i++) {
        const char *meaning = model_parameters[i].meaning;
        const double value = is_whole ? atchem2_next_number(model, &file.lines[i], meaning) : NAN;
        const bool fits = value >= model_parameters[i].least && value <= model_parameters[i].most &&
                          (!model_parameters[i].is_whole || value == trunc(value));
        if (!fits && !isnan(value)) {
            report_error(log, file.lines[i].place, "%s must be a %snumber from %g to %g", meaning,
                         model_parameters[i].is_whole ? "whole " : "", model_parameters[i].least,
                         model_parameters[i].most);
        }
        values[i] = fits ? value : fmax(1, model_parameters[i].least);
    }
    values[ATCHEM2_START] = round(values[ATCHEM2_START]);
    const double date =
        date_of(model, values[ATCHEM2_YEAR], values[ATCHEM2_MONTH], values[ATCHEM2_DAY]);
    model->reader->has_date = true;
    model->reader->date = isnan(date) ? 0 : date;
    if (is_whole && isnan(date)) {
        report_error(log, file.lines[ATCHEM2_DAY].place, "that month has no such day");
    }
}

static void define_number(const atchem2_model *model, const char *name, double value) {
    translation_define_node(model->reader, name, expression_number(model->reader->graph, value),
                            model->place);
}

/* The other lines tune CVODE. */
static void read_tolerances(const atchem2_model *model) {
    const atchem2_file file = atchem2_read_file(model, "solver.parameters", false);
    for (int i = 0; i < 2 && i < file.count; i++) {
        const char *name = i == 0 ? "atol" : "rtol";
        const double value = atchem2_next_number(model, &file.lines[i], name);
        if (value <= 0 || (i == 1 && value >= 1)) {
            report_error(model->reader->log, file.lines[i].place, "%s must be above 0%s", name,
                         i == 1 ? " and below 1" : "");
        } else if (!isnan(value)) {
            define_number(model, name, value);
        }
    }
}

void atchem2_define_parameters(atchem2_model *model) {
    const double *values = model->parameters;
    read_model_parameters(model);
    define_number(model, "TSTART", values[ATCHEM2_START]);
    model->reader->mechanism->settings[SETTING_OUTPUT_STEP] = values[ATCHEM2_STEP];
    define_number(model, "TEND",
                  values[ATCHEM2_START] + values[ATCHEM2_STEP_COUNT] * values[ATCHEM2_STEP]);
    define_number(model, "LATITUDE", values[ATCHEM2_LATITUDE]);
    define_number(model, "LONGITUDE", -values[ATCHEM2_LONGITUDE_WEST]);
    define_number(model, "DATE", model->reader->date / 86400);
    read_tolerances(model);
}

const char *atchem2_day_angle(const atchem2_model *model) {
    const double date = model->reader->date;
    struct tm calendar = {0};
    gmtime_r(&(time_t){(time_t)date}, &calendar);
    const double new_year = date_of(model, 1900 + calendar.tm_year, 1, 1);
    const double year = date_of(model, 1901 + calendar.tm_year, 1, 1) - new_year;
    return format_text(model->reader->scratch, "(2 * M_PI * floor((TIME + %.0f) / 86400) / %.0f)",
                       date - new_year, year / 86400);
}
