/* A cell as GEOS-Chem saves it for KPP-Standalone: a header, then rows of a name and a value for
 * the species, for the rate constants R1, R2, ... and for the reaction rates A1, A2, ...
 */
#include "formats/kpp/definitions.h"

#include "core/list.h"
#include "text/table.h"

#include <math.h>
#include <string.h>

enum { MAX_LISTED = 8, MAX_BAD_ROWS = 10 };

/* "A, B, C and 4 more" */
typedef struct name_list {
    const char *text;
    int count;
} name_list;

static void list_name(kpp_reader *reader, name_list *list, word name) {
    if (list->count++ < MAX_LISTED) {
        list->text = format_text(reader->scratch, "%s%s%.*s", list->count > 1 ? list->text : "",
                                 list->count > 1 ? ", " : "", name.length, name.text);
    }
}

static const char *listed(kpp_reader *reader, name_list list) {
    return list.count <= MAX_LISTED
               ? list.text
               : format_text(reader->scratch, "%s and %d more", list.text, list.count - MAX_LISTED);
}

static source_place at_line(const kpp_reader *reader, int line) {
    return (source_place){reader->state.place.file, line, reader->state.place.order};
}

static void define_value(kpp_reader *reader, word name, double value, source_place place) {
    kpp_define(reader, (kpp_definition){.name = name,
                                        .origin = ORIGIN_STATE,
                                        .formula = {.place = place},
                                        .node = expression_number(reader->graph, value)});
}

/* NAN unless the line starts with the title. */
static double header_value(kpp_reader *reader, const char *at, const char *title, int line) {
    at += strspn(at, " \t\"");
    const word wanted = word_of(title);
    if (strcspn(at, "\n") < (size_t)wanted.length ||
        !word_equals((word){at, wanted.length}, wanted)) {
        return NAN;
    }
    at += wanted.length;
    at += strspn(at, " \t:,;\"");
    word cell = {at, (int)strcspn(at, " \t\n;\"")};
    while (cell.length > 0 && cell.text[cell.length - 1] == ',') {
        cell.length--;
    }
    double value = NAN;
    value =
        table_number((table_style){.decimal_comma = memchr(cell.text, ',', cell.length) != NULL},
                     cell, &value) &&
                isfinite(value)
            ? value
            : NAN;
    if (!(value > 0)) {
        report_error(reader->log, at_line(reader, line), "'%s' needs a number above 0, not '%.*s'",
                     title, cell.length, cell.text);
    }
    return value;
}

static bool heads_the_rows(const char *at) {
    at += strspn(at, " \t\"");
    const bool names = word_is_among(scan_name(&at), "Name|Species");
    at += strspn(at, " \t,;|\"");
    return names && *at != '\n' && word_is_among(scan_name(&at), "Value|Concentration");
}

/* Returns where the rows start: after "Name, Value", or at the top of a file without that. */
static const char *read_header(kpp_reader *reader, const char *text, int *first_line) {
    int line = 1;
    for (const char *at = text; *at != '\0'; line++) {
        const char *start = at;
        at += strcspn(at, "\n");
        at += *at != '\0';
        if (heads_the_rows(start)) {
            *first_line = line + 1;
            return at;
        }
        const double temperature = header_value(reader, start, "Temperature (K)", line);
        if (temperature > 0) {
            define_value(reader, word_of("TEMP"), temperature, at_line(reader, line));
        }
        const double interval =
            header_value(reader, start, "Chemistry operator timestep (seconds)", line);
        reader->state.interval = interval > 0 ? interval : reader->state.interval;
    }
    *first_line = 1;
    return text;
}

/* n for the name Rn or An, else 0. */
static double row_number(word name, char letter) {
    if (name.length < 2 || ascii_upper(*name.text) != letter ||
        strspn(name.text + 1, "0123456789") < (size_t)name.length - 1) {
        return 0;
    }
    return decimal_value((word){name.text + 1, name.length - 1}, 0);
}

/* False if the row is out of order. */
static bool add_numbered(kpp_reader *reader, kpp_state_rows *rows, word name, kpp_state_row row) {
    if (row_number(name, (char)ascii_upper(*name.text)) != rows->count + 1) {
        report_error(reader->log, at_line(reader, row.line), "expected the row %c%d, not %.*s",
                     *name.text, rows->count + 1, name.length, name.text);
        return false;
    }
    return list_append(reader->scratch, &rows->items, &rows->count, &row, sizeof row);
}

/* A species may be called R1, and its row comes before the rate constants. */
static bool add_row(kpp_reader *reader, word name, kpp_state_row row, name_list *unknown) {
    kpp_state *state = &reader->state;
    const int species = names_find(&reader->mechanism->species_names, name);
    const bool is_new = species >= 0 && isnan(state->concentrations[species]);
    if (!(is_new && state->constants.count == 0)) {
        const double constant = row_number(name, 'R');
        if (constant == 1 || (constant > 1 && state->constants.count > 0)) {
            return add_numbered(reader, &state->constants, name, row);
        }
        if (row_number(name, 'A') > 0 && state->constants.count > 0) {
            return add_numbered(reader, &state->rates, name, row);
        }
    }
    if (species < 0) {
        list_name(reader, unknown, name);
    } else if (!is_new) {
        report_error(reader->log, at_line(reader, row.line), "%.*s has a row already", name.length,
                     name.text);
    } else {
        state->concentrations[species] = row.value;
        if (row.value < 0) {
            report_habit(reader->log, at_line(reader, row.line), "%.*s is negative%s", name.length,
                         name.text,
                         table_is_fill(row.value) ? ", and looks like a fill value" : "");
        }
        define_value(reader,
                     word_of(format_text(reader->scratch, "C(ind_%.*s)", name.length, name.text)),
                     row.value, at_line(reader, row.line));
    }
    return true;
}

static void read_rows(kpp_reader *reader, const text_table *sheet) {
    kpp_state *state = &reader->state;
    name_list unknown = {0};
    int bad_rows = 0;
    for (int i = 0; i < sheet->row_count && bad_rows < MAX_BAD_ROWS && !state->is_broken; i++) {
        const table_row *cells = &sheet->rows[i];
        const word name = cells->cells[0];
        const word cell = table_cell(cells, 1);
        kpp_state_row row = {NAN, cells->line};
        const bool is_number = table_number(sheet->style, cell, &row.value) && isfinite(row.value);
        if (!is_number && row_number(name, 'A') > 0 && state->constants.count > 0) {
            report_habit(reader->log, at_line(reader, row.line),
                         "%.*s is '%.*s', so that rate is not checked", name.length, name.text,
                         cell.length, cell.text);
            row.value = NAN;
        } else if (!is_number) {
            report_error(reader->log, at_line(reader, row.line),
                         "expected a name and a number, but '%.*s' has '%.*s'%s", name.length,
                         name.text, cell.length, cell.text, table_advice(sheet->style, cell));
            row.value = 0;
            bad_rows++;
        }
        state->is_broken = !add_row(reader, name, row, &unknown);
    }
    state->is_broken |= bad_rows > 0;
    if (!state->is_broken && unknown.count == sheet->row_count) {
        report_error(reader->log, state->place, "no row names a species of this mechanism");
        state->is_broken = true;
    } else if (!state->is_broken && unknown.count > 0) {
        report_warning(reader->log, state->place,
                       "these rows are skipped, as they name no species: %s",
                       listed(reader, unknown));
    }
}

void kpp_read_state(kpp_reader *reader, const char *path) {
    kpp_state *state = &reader->state;
    const int count = reader->mechanism->species_count;
    state->place = (source_place){path, 0, ++reader->order};
    state->concentrations = arena_take(reader->scratch, count, sizeof(double));
    const char *text = kpp_read_text(reader, state->place);
    state->is_broken = text == NULL || state->concentrations == NULL;
    if (state->is_broken) {
        return;
    }
    for (int i = 0; i < count; i++) {
        state->concentrations[i] = NAN;
    }
    int line = 0;
    text = read_header(reader, text, &line);
    text_table sheet = table_of_rows(text, line);
    table_cut_rows(&sheet, reader->scratch);
    read_rows(reader, &sheet);
}

void kpp_check_state_rate(kpp_reader *reader, const kpp_participant *parts, int count) {
    kpp_state *state = &reader->state;
    const int index = reader->mechanism->reaction_count;
    double rate = index < state->constants.count ? state->constants.items[index].value : NAN;
    for (int i = 0; state->constants.count > 0 && i < count; i++) {
        if (parts[i].left > 0) {
            double *concentration = &state->concentrations[parts[i].species];
            *concentration = isnan(*concentration) ? INFINITY : *concentration;
            rate *= pow(*concentration, parts[i].left);
        }
    }
    /* The rates may have been saved in single precision. */
    if (index < state->rates.count && isfinite(rate) &&
        fabs(rate - state->rates.items[index].value) > 1e-3 * fabs(rate) + 1e-30 &&
        state->misfit_count++ == 0) {
        state->first_misfit = index;
    }
}

static void check_fit(kpp_reader *reader) {
    const kpp_state *state = &reader->state;
    const decader_mechanism *mechanism = reader->mechanism;
    name_list missing = {0};
    for (int i = 0; i < mechanism->species_count; i++) {
        const kpp_definition *definition = kpp_species_definition(reader, i);
        if (isinf(state->concentrations[i]) && definition == NULL) {
            list_name(reader, &missing, word_of(mechanism->species[i].name));
        }
    }
    if (state->constants.count != mechanism->reaction_count) {
        report_error(reader->log, state->place,
                     "this state does not fit the mechanism: it has %d rate constants for %d "
                     "equations",
                     state->constants.count, mechanism->reaction_count);
    } else if (missing.count > 0) {
        report_error(reader->log, state->place,
                     "this state does not fit the mechanism: it has no row for the reactant%s %s",
                     missing.count > 1 ? "s" : "", listed(reader, missing));
    } else if (state->misfit_count > 0) {
        const int index = state->first_misfit;
        const bool most = 2 * state->misfit_count > state->rates.count;
        (most ? report_error : report_warning)(
            reader->log, at_line(reader, state->rates.items[index].line),
            "A%d is not R%d times the reactants of %s (%d of %d rates differ): the state was "
            "edited, or is for other equations; without its A rows it is not checked",
            index + 1, index + 1, mechanism->reactions[index].place, state->misfit_count,
            state->rates.count);
    }
}

void kpp_finish_state(kpp_reader *reader) {
    const kpp_state *state = &reader->state;
    double *settings = reader->mechanism->settings;
    if (state->constants.count > 0 && !state->is_broken) {
        check_fit(reader);
    }
    if (state->interval > 0 && kpp_find_definition(reader, word_of("TEND")) == NULL) {
        settings[SETTING_TSTART] = isnan(settings[SETTING_TSTART]) ? 0 : settings[SETTING_TSTART];
        settings[SETTING_TEND] = settings[SETTING_TSTART] + state->interval;
    }
}
