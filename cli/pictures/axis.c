#include "pictures/axis.h"

#include <math.h>

enum { TICKS = 8 };

/* The next of 1, 2, 5, 10, ... */
static double round_spacing(double least) {
    const double decade = pow(10, floor(log10(least)));
    const double digit = least / decade;
    return decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

void axis_fit(axis *self, double low, double high, bool tight) {
    if (!(low <= high)) {
        low = high = 1;
    }
    if (self->logarithmic) {
        low = log10(fmax(low, fmin(self->floor, high)));
        high = log10(high);
        low = floor(low + 1e-9);
        high = fmax(tight ? high : ceil(high), low + 1);
        self->spacing = ceil((high - low) / (TICKS + 2));
    } else {
        low = fmax(low, -1e307);
        high = fmin(high, 1e307);
        if (high - low <= 1e-12 * fabs(high) + 1e-300) {
            const double margin = fabs(high) > 1e-290 ? 0.1 * fabs(high) : 1;
            low -= margin;
            high += margin;
        }
        self->spacing = round_spacing((high - low) / TICKS);
        low = tight ? low : self->spacing * floor(low / self->spacing + 1e-3);
        high = tight ? high : self->spacing * ceil(high / self->spacing - 1e-3);
    }
    self->low = low;
    self->high = high;
}

double axis_place(const axis *self, double value) {
    if (self->logarithmic) {
        value = value > 0 ? log10(value) : -INFINITY;
    }
    return fmin(fmax((value - self->low) / (self->high - self->low), -50), 50);
}

static double tick_value(const axis *self, int index) {
    return self->spacing * (ceil(self->low / self->spacing - 1e-9) + index);
}

double axis_tick(const axis *self, int index) {
    return (tick_value(self, index) - self->low) / (self->high - self->low) - 1e-9;
}

void axis_add_tick_label(const axis *self, int index, buffer *svg) {
    const double value = tick_value(self, index);
    if (self->logarithmic) {
        buffer_print(svg, "10<tspan dy=\"-6\" font-size=\"10\">%s%.0f</tspan>",
                     value < 0 ? "&#8722;" : "", fabs(value));
        return;
    }
    const double largest = fmax(fabs(self->low), fabs(self->high));
    const int digits = 2 + (int)log10(largest / self->spacing);
    if (value != 0 && largest < 2e-3) {
        buffer_print(svg, "%.*e", (int)(floor(log10(largest)) - floor(log10(self->spacing))),
                     value);
    } else {
        buffer_print(svg, "%.*g", digits > 6 ? digits : 6, value);
    }
}
