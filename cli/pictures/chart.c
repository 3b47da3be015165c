#include "pictures/chart.h"

#include "pictures/markup.h"

#include <math.h>

enum { LEFT = 96, ABOVE = 38, BELOW = 52, LEGEND_GAP = 22, LEGEND_LINE = 20, LETTER = 9 };

/* Paul Tol's and Okabe and Ito's, which most colour-blind readers can tell apart. */
static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#cc79a7",
                                      "#e69f00", "#56b4e9", "#222222", "#882255"};
static const char *const dashes[] = {"none", "7 4", "2 3"};
enum { COLOURS = sizeof colours / sizeof *colours };

void curve_add(curve *self, double x, double y) {
    buffer_add_bytes(&self->vertices, &(vertex){x, y}, sizeof(vertex));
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
    axis_fit(which, low, high, which == &self->x && !self->marks_points);
}

static int height_of(const chart *self) {
    return (int)fmax(self->is_low ? 190 : 360, LEGEND_LINE * self->count);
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
    for (int i = 0; axis_tick(&self->y, i) <= 1; i++) {
        const double y = height * (1 - axis_tick(&self->y, i));
        buffer_print(svg, "<path d=\"M0 %.1fh%d\" stroke=\"#e2e2e2\"/>", y, CHART_WIDTH);
        buffer_print(svg, "<text x=\"-7\" y=\"%.1f\" text-anchor=\"end\">", y + 4);
        axis_add_tick_label(&self->y, i, svg);
        buffer_add(svg, "</text>\n");
    }
    buffer_print(svg, "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#666\"/>\n",
                 CHART_WIDTH, height);
    add_label(self->title, 0, -14, " font-size=\"15\" font-weight=\"bold\"", svg);
    add_label(self->x.label, CHART_WIDTH / 2, height + 42, " text-anchor=\"middle\"", svg);
    add_label(self->y.label, -height / 2, 18 - LEFT,
              " text-anchor=\"middle\" transform=\"rotate(-90)\"", svg);
}

static void begin_path(int index, buffer *svg) {
    buffer_print(svg,
                 "<path fill=\"none\" stroke=\"%s\" stroke-dasharray=\"%s\" stroke-width=\"2\" "
                 "stroke-linejoin=\"round\" d=\"",
                 colours[index % COLOURS], dashes[index / COLOURS]);
}

static void draw_curve(const chart *self, int index, buffer *svg) {
    const curve *line = &self->curves[index];
    bool joined = false;
    begin_path(index, svg);
    for (size_t i = 0; i < vertex_count(line); i++) {
        const vertex at = vertex_at(line, i);
        const bool shown = isfinite(at.x) && isfinite(at.y) && (at.x > 0 || !self->x.logarithmic);
        if (shown) {
            buffer_print(svg, "%c%.1f %.1f%s", joined ? 'L' : 'M',
                         CHART_WIDTH * axis_place(&self->x, at.x),
                         height_of(self) * (1 - axis_place(&self->y, at.y)),
                         self->marks_points ? "m-2 0a2 2 0 0 0 4 0a2 2 0 0 0-4 0m2 0" : "");
        }
        joined = shown;
    }
    buffer_add(svg, "\"><title>");
    markup_add_text(svg, line->name);
    buffer_add(svg, "</title></path>\n");
}

static void draw_chart(chart *self, int top, buffer *svg) {
    fit(self, &self->x);
    fit(self, &self->y);
    buffer_print(svg, "<g transform=\"translate(%d %d)\">\n", LEFT, top + ABOVE);
    draw_axes(self, svg);
    /* An inner svg clips what leaves the axes. */
    const int height = height_of(self);
    buffer_print(svg,
                 "<svg x=\"-3\" y=\"-3\" width=\"%d\" height=\"%d\" viewBox=\"-3 -3 %d %d\">\n",
                 CHART_WIDTH + 6, height + 6, CHART_WIDTH + 6, height + 6);
    for (int i = 0; i < self->count; i++) {
        draw_curve(self, i, svg);
    }
    buffer_add(svg, "</svg>\n");
    for (int i = 0; i < self->count; i++) {
        const int y = 10 + i * LEGEND_LINE;
        begin_path(i, svg);
        buffer_print(svg, "M%d %dh26\"/>", CHART_WIDTH + LEGEND_GAP, y);
        add_label(self->curves[i].name, CHART_WIDTH + LEGEND_GAP + 32, y + 4, "", svg);
        buffer_release(&self->curves[i].vertices);
    }
    buffer_add(svg, "</g>\n");
}

void charts_draw(chart *charts, int count, buffer *svg) {
    int letters = 0;
    int height = 0;
    for (const chart *each = charts; each < charts + count; each++) {
        height += ABOVE + height_of(each) + BELOW;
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
        top += ABOVE + height_of(&charts[i]) + BELOW;
    }
    buffer_add(svg, "</svg>\n");
}
