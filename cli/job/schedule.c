#include "job/schedule.h"

#include "common.h"
#include "text/number.h"

#include <float.h>
#include <math.h>

bool times_coincide(double a, double b) {
    return fabs(a - b) <= 4 * DBL_EPSILON * fmax(fabs(a), fabs(b));
}

double series_time(const series *self, long long index) {
    if (index == self->count - 1) {
        return self->to;
    }
    return self->listed != NULL ? self->listed[index].number
                                : self->from + (double)(index + 1) * self->length / self->parts;
}

/* False if the times would be too close to be told apart. */
static bool count_times(series *self) {
    const double spacing = self->length / self->parts;
    const double rounding = 4 * DBL_EPSILON * fmax(fabs(self->from), fabs(self->to));
    const double span = self->to - self->from;
    if (spacing < span && spacing <= 2 * rounding) {
        return false;
    }
    self->count = spacing < span ? (long long)fmax(1, ceil((span - rounding) / spacing - 1e-9)) : 1;
    return true;
}

static bool divide(series *self, const char *option, double length, double parts) {
    self->length = length;
    self->parts = parts;
    if (!count_times(self)) {
        complain("%s: times %g apart cannot be told apart between %g and %g", option,
                 length / parts, self->from, self->to);
        return false;
    }
    return true;
}

/* Takes a spacing such as 0.1 as 1/10, so that the third time is 0.3, not 0.30000000000000004. */
static bool space_evenly(series *self, const char *option, double spacing) {
    double parts = 1;
    for (int decimals = 0; decimals <= 22 && spacing * parts < 1e6; decimals++) {
        if (round(spacing * parts) / parts == spacing) {
            return divide(self, option, round(spacing * parts), parts);
        }
        parts *= 10;
    }
    return divide(self, option, spacing, 1);
}

/* The list may hold the start and the end, or leave them out. */
static bool take_list(series *self, const char *option, const list *times) {
    for (int i = 0; i < times->count; i++) {
        const list_item *time = &times->items[i];
        if (i > 0 && time->number <= time[-1].number) {
            complain("%s: the times must rise, but %s follows %s", option, time->name,
                     time[-1].name);
            return false;
        }
        const bool at_start = times_coincide(time->number, self->from);
        if (at_start || times_coincide(time->number, self->to)) {
            continue;
        }
        if (time->number < self->from || time->number > self->to) {
            complain("%s: %s is outside the interval from %s to %s (see --from and --to)", option,
                     time->name, format_number(self->from).text, format_number(self->to).text);
            return false;
        }
        self->listed = self->listed != NULL ? self->listed : time;
        self->count++;
    }
    return true;
}

static double last_time(const list *times) {
    return times->count > 0 ? times->items[times->count - 1].number : NAN;
}

double schedule_start_time(const request *asked, const decader_mechanism *mechanism) {
    return first_given(asked->from, first_given(decader_mechanism_setting(mechanism, "TSTART"), 0));
}

double schedule_end_time(const request *asked, const decader_mechanism *mechanism, double from) {
    const double given =
        first_given(first_given(asked->to, from + asked->duration), last_time(&asked->grid));
    return first_given(
        given, first_given(decader_mechanism_setting(mechanism, "TEND"), last_time(&asked->at)));
}

static bool set_interval(schedule *self, const request *asked, const decader_mechanism *mechanism) {
    const double grid_end = last_time(&asked->grid);
    self->to = schedule_end_time(asked, mechanism, self->from);
    if (!isnan(asked->to) && !isnan(asked->duration)) {
        complain("give only one of --to and --for");
        return false;
    }
    if (isnan(self->to)) {
        complain("%s sets no end time%s; give --to T or --for DT, in seconds", asked->mechanism,
                 decader_mechanism_is_gas(mechanism) ? "" : " (TEND)");
        return false;
    }
    if (!(self->to > self->from) || !isfinite(self->to - self->from)) {
        complain("the end time %s must be after the start time %s (see --from and --to)",
                 format_number(self->to).text, format_number(self->from).text);
        return false;
    }
    if (!isnan(grid_end) && fabs(grid_end - self->to) > 1e-12 * (self->to - self->from)) {
        complain("--grid ends at %s, but --to is %s", format_number(grid_end).text,
                 format_number(self->to).text);
        return false;
    }
    self->to = first_given(grid_end, self->to);
    return true;
}

static bool set_stretches(schedule *self, const request *asked) {
    if (!isnan(asked->steps) + !isnan(asked->split) + (asked->grid.count > 0) > 1) {
        complain("give only one of --steps, --grid and --split");
        return false;
    }
    if (!isnan(asked->split)) {
        self->mode = STEPPING_SPLIT;
        return space_evenly(&self->stretches, "--split", asked->split);
    }
    if (!isnan(asked->steps)) {
        self->mode = STEPPING_FIXED;
        return divide(&self->stretches, "--steps", self->to - self->from, asked->steps);
    }
    self->mode = asked->grid.count > 0 ? STEPPING_FIXED : STEPPING_CONTROLLED;
    return take_list(&self->stretches, "--grid", &asked->grid);
}

static bool set_rows(schedule *self, const request *asked, const decader_mechanism *mechanism) {
    if (!isnan(asked->every) && asked->at.count > 0) {
        complain("give only one of --every and --at");
        return false;
    }
    if (!isnan(asked->every)) {
        return space_evenly(&self->rows, "--every", asked->every);
    }
    if (asked->at.count > 0) {
        return take_list(&self->rows, "--at", &asked->at);
    }
    const double step = decader_mechanism_setting(mechanism, "OUTPUT_STEP");
    if (self->mode == STEPPING_CONTROLLED && !isnan(step)) {
        return space_evenly(&self->rows, "the file's output step", step);
    }
    self->rows = self->stretches;
    return true;
}

bool schedule_init(schedule *self, const request *asked, const decader_mechanism *mechanism,
                   double from) {
    *self = (schedule){.from = from};
    if (!set_interval(self, asked, mechanism)) {
        return false;
    }
    self->stretches = self->rows = (series){.count = 1, .from = self->from, .to = self->to};
    return set_stretches(self, asked) && set_rows(self, asked, mechanism);
}

bool schedule_move(schedule *self, const request *asked, double from) {
    series *stretches = &self->stretches;
    if (asked->grid.count > 0 && from != self->from) {
        return false;
    }
    if (!isnan(asked->duration) && asked->grid.count == 0) {
        self->to = stretches->to = from + asked->duration;
    }
    self->from = stretches->from = from;
    self->rows = (series){.count = 1, .from = from, .to = self->to};
    if (!isnan(asked->steps)) {
        stretches->length = self->to - from;
    }
    const bool regular = !isnan(asked->steps) || !isnan(asked->split);
    return (isnan(asked->duration) || self->to > from) && (!regular || count_times(stretches));
}
