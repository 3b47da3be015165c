/* From MusicBox's conditions to definitions. Each value holds until the next. */
#include "formats/micm/micm.h"

#include "network/sources.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double default_temperature = 298.15;
static const double default_pressure = 101325;

/* A concentration that is given for a time t > 0 is reached by dy/dt = k (value - y), over the last
 * `reset_width` t before it, in which the old value decays by exp(-reset_decay). */
static const double reset_width = 1e-8;
static const double reset_decay = 70;

static int by_time(const void *a, const void *b) {
    const micm_value *first = a;
    const micm_value *second = b;
    return first->time != second->time ? (first->time > second->time) - (first->time < second->time)
                                       : first->serial - second->serial;
}

/* Leaves one value for each time. */
static void put_in_order(report *log, micm_history *history, const char *name) {
    micm_value *values = history->values;
    int kept = 0;
    if (history->count > 1) {
        qsort(values, history->count, sizeof *values, by_time);
    }
    for (int i = 0; i < history->count; i++) {
        const bool repeats = kept > 0 && values[kept - 1].time == values[i].time;
        if (repeats && values[kept - 1].value != values[i].value) {
            report_habit(log, values[i].place, "this replaces the %s at %g s of %s:%d", name,
                         values[i].time, values[kept - 1].place.file, values[kept - 1].place.line);
        }
        kept += !repeats;
        values[kept - 1] = values[i];
    }
    history->count = kept;
}

static double value_at(const micm_history *history, double t, double fallback) {
    for (int i = 0; i < history->count && history->values[i].time <= t; i++) {
        fallback = history->values[i].value;
    }
    return fallback;
}

static int steps_of(kpp_reader *reader, const micm_history *history, double fallback) {
    series_point *points = arena_take(reader->scratch, history->count + 1, sizeof *points);
    if (points == NULL) {
        return NODE_ONE;
    }
    int count = 1;
    points[0].value = value_at(history, 0, fallback);
    for (int i = 0; i < history->count; i++) {
        if (history->values[i].time > 0) {
            points[count++] = (series_point){history->values[i].time, history->values[i].value};
        }
    }
    return translation_series(reader, points, count, true);
}

static void define_air(const micm_model *model, const char *name, micm_history *history,
                       double fallback, const char *unit) {
    kpp_reader *reader = model->reader;
    const source_place place = {reader->log->source->file, 0, ++reader->order};
    put_in_order(reader->log, history, name);
    if (isnan(value_at(history, 0, NAN)) && !translation_has(reader, name)) {
        report_warning(reader->log, place, "%s has no value at the start, and is taken for %g %s",
                       name, fallback, unit);
    }
    translation_define_node(reader, name, steps_of(reader, history, fallback), place);
}

static void define_parameters(const micm_model *model) {
    kpp_reader *reader = model->reader;
    for (int i = 0; i < model->parameter_count; i++) {
        micm_parameter *parameter = &model->parameters[i];
        const char *name = parameter->name;
        put_in_order(reader->log, &parameter->history, parameter->key);
        if (translation_has(reader, name)) {
            continue;
        }
        if (parameter->history.count == 0) {
            report_habit(reader->log, parameter->place,
                         "nothing gives '%s', so it is 0; --define or --input can, as %s",
                         parameter->key, name);
        }
        if (strncmp(name, "PHOTO", strlen("PHOTO")) == 0 &&
            translation_has(reader, "PHOTOLYSIS_SCALE")) {
            name = format_text(reader->scratch, "UNSCALED_%s", name);
            translation_define(reader, parameter->name,
                               format_text(reader->scratch, "PHOTOLYSIS_SCALE * %s", name),
                               parameter->place);
        }
        translation_define_node(reader, name, steps_of(reader, &parameter->history, 0),
                                parameter->place);
    }
}

static void define_species(const micm_model *model, int index) {
    kpp_reader *reader = model->reader;
    micm_history *history = &model->concentrations[index];
    const char *formula = model->species[index].fixed;
    put_in_order(reader->log, history, reader->mechanism->species[index].name);
    for (int i = 0; i < history->count && history->values[i].time <= 0; i++) {
        const micm_value start = history->values[i];
        if (start.time < 0) {
            report_habit(reader->log, start.place, "a concentration before the start is skipped");
        } else {
            formula = format_text(reader->scratch, "%s%s", translation_number(reader, start.value),
                                  start.is_mixing_ratio ? " * M" : "");
        }
    }
    if (formula != NULL) {
        translation_define(reader, translation_species_name(reader, index), formula,
                           model->species[index].place);
    }
}

void micm_define_conditions(kpp_reader *reader, void *context) {
    micm_model *model = context;
    if (model->box != NULL) {
        define_air(model, "TEMP", &model->temperature, default_temperature, "K");
    }
    define_air(model, "PRESSURE", &model->pressure, default_pressure, "Pa");
    translation_define(reader, "M", "PRESSURE / (8.31446261815324 * TEMP)",
                       (source_place){.file = reader->log->source->file});
    define_parameters(model);
    for (int i = 0; i < model->species_count; i++) {
        define_species(model, i);
    }
}

static void add_resets(const micm_model *model, int species) {
    kpp_reader *reader = model->reader;
    const micm_history *history = &model->concentrations[species];
    const size_t room = 2 * (size_t)history->count + 1;
    series_point *losses = arena_take(reader->scratch, 2 * room, sizeof *losses);
    if (losses == NULL) {
        return;
    }
    series_point *gains = losses + room;
    int count = 1;
    for (int i = 0; i < history->count; i++) {
        const micm_value reset = history->values[i];
        const double from = fmax(reset.time * (1 - reset_width), losses[count - 1].time);
        const double rate = reset_decay / (reset.time - from);
        const double air = value_at(&model->pressure, reset.time, default_pressure) /
                           (MICM_AVOGADRO * MICM_BOLTZMANN *
                            value_at(&model->temperature, reset.time, default_temperature));
        if (reset.time > from) {
            losses[count] = (series_point){from, rate};
            gains[count++] =
                (series_point){from, rate * reset.value * (reset.is_mixing_ratio ? air : 1)};
            losses[count] = gains[count] = (series_point){reset.time, 0};
            count++;
        }
    }
    if (count > 1) {
        const int variable = reader->mechanism->species[species].variable;
        model_add_source(reader->mechanism, SOURCE_DEPOSITION, variable,
                         translation_series(reader, losses, count, true), "the conditions");
        model_add_source(reader->mechanism, SOURCE_EMISSION, variable,
                         translation_series(reader, gains, count, true), "the conditions");
    }
}

void micm_add_resets(kpp_reader *reader, void *context) {
    const micm_model *model = context;
    (void)reader;
    for (int i = 0; i < model->species_count; i++) {
        add_resets(model, i);
    }
}
