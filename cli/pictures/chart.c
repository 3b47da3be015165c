#include "pictures/chart.h"

#include "pictures/markup.h"

#include <math.h>
#include <string.h>

enum {
    LEFT = 104,
    ABOVE = 38,
    SUBTITLE = 18,
    BELOW = 52,
    LEGEND_GAP = 22,
    LEGEND_LINE = 20,
    LETTER = 8
};

/* Paul Tol's and Okabe and Ito's, which most colour-blind readers can tell apart. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#222222", "#882255"};
static const char *const dashes[] = {"none", "7 4", "2 3"};
enum { COLOURS = sizeof colours / sizeof *colours };

void curve_add(curve *self, double x, double y) {
    buffer_add_bytes(&self->vertices, &(vertex){x, y}, sizeof(vertex));
}

void curve_add_bound(curve *self, double x, double y) {
    buffer_add_bytes(&self->bounds, &(vertex){x, y}, sizeof(vertex));
    curve_add(self, NAN, NAN);
    curve_add(self, x, y);
}

void chart_add_bar(chart *self, const char *name, double value) {
    if (self->count < MAX_CURVES) {
        curve *bar = &self->curves[self->count++];
        bar->name = name;
        curve_add(bar, value, 0);
        curve_add(bar, 0, 0);
    }
}

const char *chart_solver_colour(const char *solver) {
    static const char *const solvers[] = {"auto", "cvode", "imader", "imdec", "rosenbrock"};
    for (size_t i = 0; i < sizeof solvers / sizeof *solvers; i++) {
        if (strcmp(solver, solvers[i]) == 0) {
            return colours[i];
        }
    }
    return NULL;
}

static size_t vertex_count(const curve *line) {
    return line->vertices.length / sizeof(vertex);
}

static vertex vertex_at(const curve *line, size_t index) {
    return ((const vertex *)line->vertices.data)[index];
}

static void fit(chart *self, axis *which) {
    double low = INFINITY;
    double high = -INFINITY;
    for (const curve *line = self->curves; line < self->curves + self->count; line++) {
        for (size_t i = 0; i < vertex_count(line); i++) {
            const double value = which == &self->x ? vertex_at(line, i).x : vertex_at(line, i).y;
            if (isfinite(value) && (value > 0 || !which->logarithmic)) {
                low = fmin(low, value);
                high = fmax(high, value);
            }
        }
    }
    axis_fit(which, low, high, which == &self->x && !self->marks_points && !self->has_bars);
}

static int height_of(const chart *self) {
    return (int)fmax(self->has_bars ? LEGEND_LINE
                     : self->is_low ? 190
                                    : 360,
                     LEGEND_LINE * self->count);
}

static int space_above(const chart *self) {
    return ABOVE + (self->subtitle != NULL ? SUBTITLE : 0);
}

static const char *colour_of(const chart *self, int index) {
    const char *own = self->curves[index].colour;
    return own != NULL ? own : colours[index % COLOURS];
}

static void add_label(const char *text, int x, int y, const char *attributes, buffer *svg) {
    buffer_print(svg, "<text x=\"%d\" y=\"%d\"%s>", x, y, attributes);
    markup_add_text(svg, text);
    buffer_add(svg, "</text>\n");
}

static void draw_axes(const chart *self, buffer *svg) {
    const int height = height_of(self);
    for (int i = 0; axis_tick(&self->x, i) <= 1; i++) {
        const double x = CHART_WIDTH * axis_tick(&self->x, i);
        buffer_print(svg, "<path d=\"M%.1f 0v%d\" stroke=\"#e2e2e2\"/>", x, height);
        buffer_print(svg, "<text x=\"%.1f\" y=\"%d\" text-anchor=\"middle\">", x, height + 21);
        axis_add_tick_label(&self->x, i, svg);
        buffer_add(svg, "</text>\n");
    }
    for (int i = 0; !self->has_bars && axis_tick(&self->y, i) <= 1; i++) {
        const double y = height * (1 - axis_tick(&self->y, i));
        buffer_print(svg, "<path d=\"M0 %.1fh%d\" stroke=\"#e2e2e2\"/>", y, CHART_WIDTH);
        buffer_print(svg, "<text x=\"-7\" y=\"%.1f\" text-anchor=\"end\">", y + 4);
        axis_add_tick_label(&self->y, i, svg);
        buffer_add(svg, "</text>\n");
    }
    buffer_print(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#666\"/>\n",
                 CHART_WIDTH, height);
    add_label(self->title, 0, 24 - space_above(self), " font-size=\"15\" font-weight=\"bold\"",
              svg);
    if (self->subtitle != NULL) {
        add_label(self->subtitle, 0, -12, " fill=\"#555\"", svg);
    }
    add_label(self->x.label, CHART_WIDTH / 2, height + 42, " text-anchor=\"middle\"", svg);
    add_label(self->has_bars ? "" : self->y.label, -height / 2, 18 - LEFT,
              " text-anchor=\"middle\" transform=\"rotate(-90)\"", svg);
}

static void begin_path(const chart *self, int index, buffer *svg) {
    buffer_print(svg,
                 "<path fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"2\" "
                 "stroke-linejoin=\"round\" d=\"",
                 colour_of(self, index), dashes[index / COLOURS]);
}

static bool is_bound(const curve *line, vertex at) {
    const vertex *bounds = (const vertex *)line->bounds.data;
    for (size_t i = 0; i < line->bounds.length / sizeof at; i++) {
        if (bounds[i].x == at.x && bounds[i].y == at.y) {
            return true;
        }
    }
    return false;
}

/* Each ends where it began. */
static const char *marker_of(const chart *self, const curve *line, vertex at) {
    return is_bound(line, at)   ? "m0-4l8 4l-8 4zm0 4"
           : line->points_only  ? "m-4-4h8v8h-8zm4 4"
           : self->marks_points ? "m-2 0a2 2 0 0 0 4 0a2 2 0 0 0-4 0m2 0"
                                : "";
}

static void draw_curve(const chart *self, int index, buffer *svg) {
    const curve *line = &self->curves[index];
    bool joined = false;
    begin_path(self, index, svg);
    for (size_t i = 0; i < vertex_count(line); i++) {
        const vertex at = vertex_at(line, i);
        const bool shown = isfinite(at.x) && isfinite(at.y) && (at.x > 0 || !self->x.logarithmic);
        if (shown) {
            buffer_print(
                svg, "%c%.1f %.1f%s", joined ? 'L' : 'M', CHART_WIDTH * axis_place(&self->x, at.x),
                height_of(self) * (1 - axis_place(&self->y, at.y)), marker_of(self, line, at));
        }
        joined = shown && !line->points_only;
    }
    buffer_add(svg, "\"><title>");
    markup_add_text(svg, line->name);
    buffer_add(svg, "</title></path>\n");
}

static void draw_mark(const chart *self, buffer *svg) {
    const double place = axis_place(&self->x, self->mark_x);
    const int x = (int)lround(CHART_WIDTH * place);
    buffer_print(svg, "<path d=\"M%d 0v%d\" stroke=\"#222\" stroke-dasharray=\"4 3\"/>\n", x,
                 height_of(self));
    add_label(self->mark, x + (place < 0.7 ? 6 : -6), height_of(self) - 8,
              place < 0.7 ? "" : " text-anchor=\"end\"", svg);
}

/* An inner svg clips what leaves the axes. */
static void draw_curves(const chart *self, buffer *svg) {
    const int height = height_of(self);
    buffer_print(svg,
                 "<svg x=\"-3\" y=\"-5\" width=\"%d\" height=\"%d\" viewBox=\"-3 -5 %d %d\">\n",
                 CHART_WIDTH + 13, height + 10, CHART_WIDTH + 13, height + 10);
    for (int i = 0; i < self->count; i++) {
        draw_curve(self, i, svg);
    }
    buffer_add(svg, "</svg>\n");
    if (self->mark != NULL) {
        draw_mark(self, svg);
    }
    for (int i = 0; i < self->count; i++) {
        const int y = LEGEND_LINE / 2 + i * LEGEND_LINE;
        begin_path(self, i, svg);
        buffer_print(svg, self->curves[i].points_only ? "M%d %dm9-4h8v8h-8z\"/>" : "M%d %dh26\"/>",
                     CHART_WIDTH + LEGEND_GAP, y);
        add_label(self->curves[i].name, CHART_WIDTH + LEGEND_GAP + 32, y + 4, "", svg);
    }
}

static void draw_bars(const chart *self, buffer *svg) {
    const double zero = CHART_WIDTH * axis_place(&self->x, 0);
    for (int i = 0; i < self->count; i++) {
        const double end = CHART_WIDTH * axis_place(&self->x, vertex_at(&self->curves[i], 0).x);
        const int y = LEGEND_LINE / 2 + i * LEGEND_LINE;
        buffer_print(svg, "<path d=\"M%.1f %dH%.1f\" stroke=\"%s\" stroke-width=\"14\"/>", zero, y,
                     end, colour_of(self, i));
        add_label(self->curves[i].name, CHART_WIDTH + 8, y + 4, "", svg);
    }
    buffer_print(svg, "<path d=\"M%.1f 0v%d\" stroke=\"#222\"/>\n", zero, height_of(self));
}

static void draw_chart(chart *self, int top, buffer *svg) {
    fit(self, &self->x);
    fit(self, &self->y);
    buffer_print(svg, "<g transform=\"translate(%d %d)\">\n", LEFT, top + space_above(self));
    draw_axes(self, svg);
    (self->has_bars ? draw_bars : draw_curves)(self, svg);
    for (int i = 0; i < self->count; i++) {
        buffer_release(&self->curves[i].vertices);
        buffer_release(&self->curves[i].bounds);
    }
    buffer_add(svg, "</g>\n");
}

void charts_draw(chart *charts, int count, buffer *svg) {
    int letters = 0;
    int height = 0;
    for (const chart *each = charts; each < charts + count; each++) {
        height += space_above(each) + height_of(each) + BELOW;
        for (int i = 0; i < each->count; i++) {
            letters = (int)fmax(letters, markup_length(each->curves[i].name));
        }
    }
    const int width = LEFT + CHART_WIDTH + LEGEND_GAP + 48 + LETTER * letters;
    buffer_print(
        svg,
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
        "viewBox=\"0 0 %d %d\" font-family=\"sans-serif\" font-size=\"13\" fill=\"#222\">\n"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
        width, height, width, height);
    for (int i = 0, top = 0; i < count; i++) {
        draw_chart(&charts[i], top, svg);
        top += space_above(&charts[i]) + height_of(&charts[i]) + BELOW;
    }
    buffer_add(svg, "</svg>\n");
}
