#include "pictures/axis.h"

#include <math.h>

enum { TICKS = 8, MIN_PLAIN_POWER = -2, MAX_PLAIN_POWER = 4 };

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

static void add_power(double exponent, buffer *svg) {
    buffer_print(svg, "10<tspan dy=\"-6\" font-size=\"10\">%s%.0f</tspan>",
                 exponent < 0 ? "&#8722;" : "", fabs(exponent));
}

/* All ticks of a linear axis have the same decimals, and the same power of ten if they need one. */
void axis_add_tick_label(const axis *self, int index, buffer *svg) {
    const double value = tick_value(self, index);
    if (self->logarithmic) {
        add_power(value, svg);
        return;
    }
    const double largest = floor(log10(fmax(fabs(self->low), fabs(self->high))) + 1e-9);
    const double finest = floor(log10(self->spacing) + 1e-9);
    const bool is_plain = largest >= MIN_PLAIN_POWER && largest <= MAX_PLAIN_POWER;
    const double exponent = is_plain ? 0 : largest - finest <= 1 ? finest : largest;
    const double decimals = exponent - finest;
    buffer_print(svg, "%s%.*f", value < 0 ? "&#8722;" : "", value != 0 ? (int)fmax(decimals, 0) : 0,
                 fabs(value) / pow(10, exponent));
    if (value != 0 && exponent != 0) {
        buffer_add(svg, "&#215;");
        add_power(exponent, svg);
    }
}
