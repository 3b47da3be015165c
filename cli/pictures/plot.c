#include "pictures/plot.h"

#include "common.h"
#include "pictures/captions.h"

#include <math.h>
#include <stdlib.h>

enum { USUAL_CURVES = 8, SLICES = CHART_WIDTH };

/* A curve keeps only its lowest and its highest point in each slice of the time axis, so memory is
 * bounded and no spike is lost. */
typedef struct pen {
    curve *line;
    int unknown;
    vertex lowest, highest;
} pen;

typedef struct tracer {
    const job *work;
    double origin;      /* of the times shown */
    double first, last; /* times shown; the first is where the slices start */
    bool logarithmic;
    int slice;
    int count;
    pen pens[MAX_CURVES + 1];
    double *y;
} tracer;

bool plot_prepare(plot *self, const job *work) {
    const request *asked = work->asked;
    bool fine = asked->show.count == 0 || asked->plot != NULL || asked->report != NULL;
    if (!fine) {
        complain("--show chooses the species of a picture; ask for one with --plot FILE.svg");
    }
    buffer name = {0};
    for (int i = 0; fine && i < asked->show.count;) {
        i += job_join_parts(work, &asked->show, i, &name);
        const int column = job_find_column(work, "--show", buffer_text(&name), true);
        fine = column >= 0 && self->count < MAX_CURVES;
        if (fine) {
            self->species[self->count++] = column - job_first_species_column(work);
        } else if (column >= 0) {
            complain("--show takes at most %d species", MAX_CURVES);
        }
    }
    buffer_release(&name);
    return fine && output_open(&self->file, asked->plot);
}

/* Those that change most, as declared; if nothing changes, the first. */
static void choose_species(plot *self, const survey *seen) {
    const int count = seen->work->species_count;
    double *changes = survey_changes(seen);
    int taken = 0;
    for (int next = 0; taken < USUAL_CURVES && (next = take_largest(changes, count)) >= 0;
         taken++) {
        changes[next] = -1;
    }
    for (int i = 0; i < count && self->count < USUAL_CURVES; i++) {
        if (changes[i] < 0 || taken == 0) {
            self->species[self->count++] = i;
        }
    }
    free(changes);
}

/* Logarithmic if a linear axis would flatten a curve, unless one is truly negative. */
static axis choose_value_axis(const plot *self, const survey *seen) {
    double least_peak = INFINITY;
    double least_trough = INFINITY;
    double largest = 0;
    bool wide = false;
    bool negative = false;
    for (int i = 0; i < self->count; i++) {
        const extent *each = &seen->species[self->species[i]];
        least_peak = each->high > 0 ? fmin(least_peak, each->high) : least_peak;
        least_trough = each->low > 1e-6 * each->high ? fmin(least_trough, each->low) : least_trough;
        largest = fmax(largest, each->high);
        wide = wide || (each->low > 0 && each->high > 1e4 * each->low);
        negative = negative || each->low < -1e-3 * fabs(each->high);
    }
    return (axis){.label = caption_amount(seen->work),
                  .logarithmic = !negative && (wide || largest > 30 * least_peak),
                  .floor = fmin(1e-3 * least_peak, least_trough)};
}

static double slice_start(const tracer *self, int slice) {
    const double part = (double)slice / SLICES;
    return self->origin + (self->logarithmic ? self->first * pow(self->last / self->first, part)
                                             : self->first + (self->last - self->first) * part);
}

static void end_slice(const pen *each) {
    const bool rises = each->lowest.x <= each->highest.x;
    const vertex first = rises ? each->lowest : each->highest;
    const vertex second = rises ? each->highest : each->lowest;
    curve_add(each->line, first.x, first.y);
    if (second.x != first.x || second.y != first.y) {
        curve_add(each->line, second.x, second.y);
    }
}

static void trace_state(tracer *self, double t, const double *y) {
    const int before = self->slice;
    while (self->slice <= SLICES && slice_start(self, self->slice) <= t) {
        self->slice++;
    }
    for (pen *each = self->pens; self->slice > 0 && each < self->pens + self->count; each++) {
        const vertex here = {t - self->origin, y[each->unknown]};
        const bool fresh = self->slice > before;
        if (fresh && before > 0) {
            end_slice(each);
        }
        each->lowest = fresh || here.y < each->lowest.y ? here : each->lowest;
        each->highest = fresh || here.y >= each->highest.y ? here : each->highest;
    }
}

/* Fixed steps have no error control between their ends, and are joined by straight lines. */
static void trace_step(void *user, const taken_step *step) {
    tracer *self = user;
    while (self->work->times.mode != STEPPING_FIXED && self->slice <= SLICES) {
        const double t = slice_start(self, self->slice);
        if (!(t < step->to) || decader_solver_interpolate(step->solver, t, self->y) != DECADER_OK) {
            break;
        }
        trace_state(self, t, self->y);
    }
    trace_state(self, step->to, step->end);
}

static void add_pen(tracer *self, chart *on, const char *name, int unknown) {
    curve *line = &on->curves[on->count++];
    line->name = name;
    self->pens[self->count++] = (pen){.line = line, .unknown = unknown};
}

static tracer start_tracer(const survey *seen, double first, double origin) {
    const job *work = seen->work;
    const double from = work->times.from;
    return (tracer){.work = work,
                    .origin = origin,
                    .first = first > 0 ? pow(10, floor(log10(first))) : from - origin,
                    .last = seen->end - origin,
                    .logarithmic = first > 0,
                    .y = allocate((size_t)work->unknowns, sizeof(double))};
}

void plot_draw(plot *self, job *work, decader_solver *solver, const survey *seen, buffer *svg) {
    if (self->count == 0) {
        choose_species(self, seen);
    }
    captions texts = {0};
    const double first = survey_first_time(seen, self->species, self->count);
    const axis time = caption_time_axis(&texts, work, seen->end, first > 0);
    tracer trace = start_tracer(seen, first, time.origin);
    const bool failed = seen->end < first_given(work->events.stop_time, work->times.to);
    const double delay = work->events.ignition_delay;
    const bool ignites = work->is_gas && !isnan(delay);
    chart charts[2] = {{.title = caption_keep(&texts, failed ? "%s: failed at t = %g" : "%s",
                                              caption_mechanism(work), seen->end),
                        .subtitle = caption_conditions(&texts, work),
                        .x = time,
                        .y = choose_value_axis(self, seen),
                        .mark = ignites ? "" : NULL},
                       {.title = "",
                        .x = time,
                        .y.label = "temperature (K)",
                        .is_low = true,
                        .mark = ignites ? caption_keep(&texts, "ignition after %s",
                                                       caption_duration(&texts, delay))
                                        : NULL}};
    charts[0].mark_x = charts[1].mark_x = work->times.from - time.origin + delay;
    for (int i = 0; i < self->count; i++) {
        add_pen(&trace, &charts[0], job_species_name(work, self->species[i]), self->species[i]);
    }
    if (work->is_gas) {
        add_pen(&trace, &charts[1], "temperature", work->species_count);
    }
    trace_state(&trace, work->times.from, work->start);
    walk(work, solver, seen->end, trace_step, &trace);
    for (int i = 0; trace.slice > 0 && i < trace.count; i++) {
        end_slice(&trace.pens[i]);
    }
    charts_draw(charts, work->is_gas ? 2 : 1, svg);
    captions_release(&texts);
    free(trace.y);
}

bool plot_write(plot *self, job *work, decader_solver *solver, double end) {
    if (self->file.name == NULL) {
        return true;
    }
    survey seen;
    buffer svg = {0};
    survey_take(&seen, work, solver, end);
    plot_draw(self, work, solver, &seen, &svg);
    free(seen.species);
    return output_finish(&self->file, &svg);
}
