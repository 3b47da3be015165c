/* Curves over two axes with a legend, or bars along one, as SVG. */
#ifndef DECADER_CLI_PICTURES_CHART_H
#define DECADER_CLI_PICTURES_CHART_H

#include "pictures/axis.h"

enum { MAX_CURVES = 24, CHART_WIDTH = 660 };

typedef struct vertex {
    double x, y;
} vertex;

typedef struct curve {
    const char *name;
    const char *colour; /* NULL for the next in turn */
    bool points_only;
    buffer vertices;
    buffer bounds; /* vertices whose x is only a lower bound, drawn as arrow heads */
} curve;

typedef struct chart {
    const char *title;
    const char *subtitle; /* the conditions, or NULL */
    axis x, y;
    const char *mark; /* NULL, or the label of a vertical line at `mark_x` */
    double mark_x;
    bool has_bars; /* each curve is one bar */
    bool marks_points;
    bool is_low; /* for a second chart under the first */
    int count;
    curve curves[MAX_CURVES];
} chart;

/* A value that is not finite leaves a gap. */
void curve_add(curve *self, double x, double y);

void curve_add_bound(curve *self, double x, double y);

/* Further bars than MAX_CURVES are left out. */
void chart_add_bar(chart *self, const char *name, double value);

/* The same in every picture; NULL for a solver that has none. */
const char *chart_solver_colour(const char *solver);

/* Adds one svg element with the charts above each other, and releases their curves. */
void charts_draw(chart *charts, int count, buffer *svg);

#endif
