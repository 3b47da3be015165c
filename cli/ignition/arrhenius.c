#include "ignition/arrhenius.h"

#include "common.h"
#include "pictures/chart.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct drawing {
    chart picture;
    list names; /* of the curves */
    int left_out;
} drawing;

/* The curve of that name, which is made if it is new; NULL if there is no room. Empties the name.
 */
static curve *curve_named(drawing *self, buffer *name, bool is_new) {
    int index = is_new ? self->picture.count : 0;
    while (index < self->picture.count &&
           strcmp(self->picture.curves[index].name, buffer_text(name)) != 0) {
        index++;
    }
    if (index == self->picture.count && index < MAX_CURVES) {
        self->picture.curves[self->picture.count++].name =
            list_append(&self->names, buffer_text(name), name->length)->name;
    }
    name->length = 0;
    self->left_out += index == MAX_CURVES;
    return index < MAX_CURVES ? &self->picture.curves[index] : NULL;
}

static const char *joint(const buffer *text) {
    return text->length > 0 ? ", " : "";
}

/* The pressure is in atm if that makes it a round number. */
static void add_conditions(buffer *text, double pressure, double phi) {
    const double atmospheres = pressure / 101325;
    const bool in_atm = fabs(remainder(100 * atmospheres, 1)) < 1e-6;
    if (!isnan(pressure)) {
        buffer_print(text, "%s%.4g %s", joint(text), in_atm ? atmospheres : pressure / 1e5,
                     in_atm ? "atm" : "bar");
    }
    if (!isnan(phi)) {
        buffer_print(text, "%s\xCF\x86 = %.4g", joint(text), phi);
    }
}

static const char *short_name(const sweep *of) {
    const char *slash = strrchr(of->asked.mechanism, '/');
    return slash != NULL ? slash + 1 : of->asked.mechanism;
}

static int by_temperature(const void *a, const void *b) {
    const double difference =
        ((const sweep_point *)a)->temperature - ((const sweep_point *)b)->temperature;
    return (difference > 0) - (difference < 0);
}

/* A curve is named by what tells it from the others. */
static void add_curves(drawing *self, const sweep *of, const sweep_point *first,
                       bool names_mechanism) {
    const size_t size = (size_t)of->curve_length * sizeof *first;
    sweep_point *points = memcpy(allocate(1, size), first, size);
    qsort(points, (size_t)of->curve_length, sizeof *points, by_temperature);
    bool has_stages = false;
    for (int i = 0; i < of->curve_length; i++) {
        has_stages = has_stages || !isnan(points[i].first_stage);
    }
    buffer name = {0};
    for (int stage = 0; stage <= has_stages; stage++) {
        buffer_add(&name, names_mechanism ? short_name(of) : "");
        add_conditions(&name, of->asked.pressures.count > 1 ? first->pressure : NAN,
                       of->asked.ratios.count > 1 ? first->phi : NAN);
        if (stage > 0 || name.length == 0) {
            buffer_print(&name, "%s%s", joint(&name), stage > 0 ? "first stage" : "ignition");
        }
        curve *line = curve_named(self, &name, true);
        for (int i = 0; line != NULL && i < of->curve_length; i++) {
            curve_add(line, 1000 / points[i].temperature,
                      stage > 0 ? points[i].first_stage : points[i].delay);
        }
    }
    buffer_release(&name);
    free(points);
}

/* The pressures of a series of shock-tube experiments scatter, so each point goes with the sweep's
 * nearest pressure, if that is within a factor of 1.3. */
static double series_pressure(const sweep *of, double pressure) {
    double nearest = of->points->pressure;
    for (int i = 0; i < of->count; i += of->curve_length) {
        const double each = of->points[i].pressure;
        nearest = fabs(log(each / pressure)) < fabs(log(nearest / pressure)) ? each : nearest;
    }
    const double unit = pow(10, floor(log10(pressure)) - 1);
    return fabs(log(nearest / pressure)) < log(1.3) ? nearest : unit * round(pressure / unit);
}

static void add_measured(drawing *self, const sweep *of, const buffer *measured) {
    buffer name = {0};
    const sweep_point *points = (const sweep_point *)measured->data;
    for (size_t i = 0; i < measured->length / sizeof *points; i++) {
        buffer_add(&name, "measured");
        add_conditions(&name, series_pressure(of, points[i].pressure), points[i].phi);
        curve *line = curve_named(self, &name, false);
        if (line != NULL) {
            curve_add(line, 1000 / points[i].temperature, points[i].delay);
            curve_add(line, NAN, NAN);
        }
    }
    buffer_release(&name);
}

void arrhenius_draw(const sweep *sweeps, int count, const buffer *measured, buffer *svg) {
    const request *asked = &sweeps->asked;
    const list *mixture = asked->fuel.count > 0 ? &asked->fuel : &asked->composition;
    buffer title = {0};
    buffer label = {0};
    buffer_add(&title, count == 1 ? short_name(sweeps) : "");
    if (mixture->count > 0) {
        buffer_print(&title, "%s%.40s", joint(&title), mixture->items->name);
    }
    add_conditions(&title, asked->pressures.count <= 1 ? sweeps->points->pressure : NAN,
                   asked->ratios.count <= 1 ? sweeps->points->phi : NAN);
    buffer_print(&title, "%s%s", joint(&title), asked->reactor);
    buffer_print(&label, "ignition delay by %s (s)", asked->ignition);
    drawing self = {.picture = {.title = title.data,
                                .x.label = "1000/T (1/K)",
                                .y = {.label = label.data, .logarithmic = true},
                                .marks_points = true}};
    for (const sweep *each = sweeps; each < sweeps + count; each++) {
        for (int i = 0; i < each->count; i += each->curve_length) {
            add_curves(&self, each, &each->points[i], count > 1);
        }
    }
    add_measured(&self, sweeps, measured);
    if (self.left_out > 0) {
        complain("warning: the plot has room for only the first %d curves", MAX_CURVES);
    }
    charts_draw(&self.picture, 1, svg);
    list_release(&self.names);
    buffer_release(&title);
    buffer_release(&label);
}
