/* The range and the ticks of one axis of a chart. */
#ifndef DECADER_CLI_PICTURES_AXIS_H
#define DECADER_CLI_PICTURES_AXIS_H

#include "text/buffer.h"

#include <stdbool.h>

typedef struct axis {
    const char *label;
    bool logarithmic;
    double origin;    /* of a time axis: what has been taken off the values */
    double floor;     /* a logarithmic axis need not reach below this */
    double low, high; /* this and the next are set by axis_fit, as logarithms if the axis is so */
    double spacing;
} axis;

/* Takes in the values from `low` to `high`; unless `tight`, it ends on ticks. */
void axis_fit(axis *self, double low, double high, bool tight);

/* From 0 to 1 along the axis. What has no logarithm lies far below. */
double axis_place(const axis *self, double value);

/* The place of a tick, counted from 0; above 1 after the last. */
double axis_tick(const axis *self, int index);
void axis_add_tick_label(const axis *self, int index, buffer *svg);

#endif
