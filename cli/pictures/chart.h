/* Curves over two axes, with a legend, as SVG. */
#ifndef DECADER_CLI_PICTURES_CHART_H
#define DECADER_CLI_PICTURES_CHART_H

#include "pictures/axis.h"

enum { MAX_CURVES = 24, CHART_WIDTH = 660 };

typedef struct vertex {
    double x, y;
} vertex;

typedef struct curve {
    const char *name;
    buffer vertices;
} curve;

typedef struct chart {
    const char *title;
    axis x, y;
    bool marks_points;
    bool is_low; /* for a second chart under the first */
    int count;
    curve curves[MAX_CURVES];
} chart;

/* A value that is not finite leaves a gap. */
void curve_add(curve *self, double x, double y);

/* Adds one svg element with the charts above each other, and releases their curves. */
void charts_draw(chart *charts, int count, buffer *svg);

#endif
