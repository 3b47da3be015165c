#include "formats/kpp/translation.h"

#include "core/list.h"
#include "text/number.h"

#include <math.h>
#include <string.h>

int translation_species(kpp_reader *reader, word name, source_place place) {
    name_table *names = &reader->mechanism->species_names;
    names->keeps_case = true;
    if (names_find_as_written(names, name) < 0 &&
        !kpp_add_species(reader, name, &(kpp_statement){.place = place})) {
        return -1;
    }
    return names_find_as_written(names, name);
}

void translation_add_term(kpp_reader *reader, kpp_equation *equation, int species, double amount,
                          bool is_reactant) {
    const kpp_participant term = {species, is_reactant ? amount : 0, is_reactant ? 0 : amount};
    if (species >= 0) {
        list_append(reader->scratch, &equation->terms, &equation->term_count, &term, sizeof term);
        names_put(&reader->reacting, reader->scratch,
                  word_of(reader->mechanism->species[species].name), 0);
    }
}

static char *write_side(const kpp_reader *reader, const kpp_equation *equation, bool left,
                        char *end) {
    const char *joint = left ? "" : " ";
    for (int i = 0; i < equation->term_count; i++) {
        const kpp_participant term = equation->terms[i];
        const double amount = left ? term.left : term.right;
        if (amount != 0) {
            end = stpcpy(end, amount > 0 ? joint : " - ");
            end = fabs(amount) != 1 ? stpcpy(number_write(end, fabs(amount)), " ") : end;
            end = stpcpy(end, reader->mechanism->species[term.species].name);
            joint = " + ";
        }
    }
    return end;
}

void translation_add_equation(kpp_reader *reader, kpp_equation equation) {
    size_t size = sizeof " =";
    for (int i = 0; i < equation.term_count; i++) {
        size += NUMBER_ROOM + sizeof " + " +
                strlen(reader->mechanism->species[equation.terms[i].species].name);
    }
    char *text = arena_take(reader->scratch, size, 1);
    if (text != NULL) {
        char *end = write_side(reader, &equation, true, text);
        write_side(reader, &equation, false, stpcpy(end, end > text ? " =" : "="));
        equation.text = format_text(&reader->mechanism->memory, "%s", text);
        list_append(reader->scratch, &reader->equations, &reader->equation_count, &equation,
                    sizeof equation);
    }
}

const char *translation_number(kpp_reader *reader, double value) {
    const number_text number = format_number(isfinite(value) ? value : 1); /* reported already */
    return format_text(reader->scratch, "(%s%s)", number.text,
                       strpbrk(number.text, ".e") != NULL ? "" : ".0");
}

int translation_series(kpp_reader *reader, const series_point *points, int count, bool in_steps) {
    expression_graph *graph = reader->graph;
    series_point *kept = arena_take(graph->memory, 2 * (size_t)count, sizeof *kept);
    time_series series = {.points = kept, .low = INFINITY, .high = -INFINITY};
    for (int i = 0; kept != NULL && i < count; i++) {
        const bool changes = i > 0 && points[i].value != points[i - 1].value;
        if (in_steps && changes) {
            kept[series.count++] = (series_point){points[i].time, points[i - 1].value};
        }
        if (!in_steps || changes || i == 0 || i == count - 1) {
            kept[series.count++] = points[i];
        }
        series.low = fmin(series.low, points[i].value);
        series.high = fmax(series.high, points[i].value);
    }
    if (series.count < 2 || (in_steps && series.low == series.high)) {
        return expression_number(graph, series.count > 0 ? series.low : 1);
    }
    return list_append(graph->memory, &graph->series, &graph->series_count, &series, sizeof series)
               ? expression_leaf(graph, OP_SERIES, graph->series_count - 1)
               : NODE_ONE;
}

static void define(kpp_reader *reader, kpp_definition definition) {
    const word inner = kpp_after_prefix(definition.name, "C(ind_");
    const int species = inner.length > 0 ? names_find(&reader->mechanism->species_names,
                                                      (word){inner.text, inner.length - 1})
                                         : -1;
    definition.origin = ORIGIN_MODEL;
    if (species >= 0 ? kpp_species_definition(reader, species) == NULL
                     : kpp_find_definition(reader, definition.name) == NULL) {
        kpp_define(reader, definition);
    }
}

void translation_define(kpp_reader *reader, const char *name, const char *formula,
                        source_place place) {
    define(reader,
           (kpp_definition){.name = word_of(name), .formula = {.text = formula, .place = place}});
}

void translation_define_node(kpp_reader *reader, const char *name, int node, source_place place) {
    define(reader,
           (kpp_definition){.name = word_of(name), .formula = {.place = place}, .node = node});
}

const char *translation_species_name(kpp_reader *reader, int species) {
    return format_text(reader->scratch, "C(ind_%s)", reader->mechanism->species[species].name);
}

char *translation_read_file(kpp_reader *reader, const char *path, source_place place) {
    text_file file;
    if (!text_file_read(&file, path, reader->scratch)) {
        report_error(reader->log, place, "cannot read %s: %s", path, file.fault);
    }
    return file.text;
}

source_place translation_start_of(kpp_reader *reader, const char *path, const char *text) {
    const source_place start = {path, 1, reader->order + 1};
    reader->order += 1 + count_lines(text, text + strlen(text));
    return start;
}
