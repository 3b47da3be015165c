/* MusicBox's conditions: tables with a column time.s, and others called PREFIX.name.unit. */
#include "formats/micm/micm.h"

#include "core/list.h"
#include "text/table.h"
#include "text/units.h"

#include <math.h>
#include <string.h>

typedef struct column {
    const char *heading;
    source_place place;
    bool is_known;         /* it was looked up, which waits for its first value */
    micm_history *history; /* NULL if it is skipped */
    unit_info unit;
    bool is_mixing_ratio;
} column;

/* Besides those of text/units.h. */
static const unit_info own_units[] = {
    {"mol m-3|mol/m3", QUANTITY_ANY, 1, 1, 0},
    {"mol cm-3", QUANTITY_ANY, 1e6, 1, 0},
    {"molec m-3|molecule m-3", QUANTITY_ANY, 1, MICM_AVOGADRO, 0},
    {"molec cm-3|molecule cm-3|molecules cm-3", QUANTITY_ANY, 1e6, MICM_AVOGADRO, 0},
    {"ppth", QUANTITY_MIXING_RATIO, 1, 1e3, 0},
};

/* `plain` are the spellings of the unit that needs no conversion. */
static void read_unit(const micm_model *model, column *self, const char *unit, quantity kind,
                      const char *plain) {
    report *log = model->reader->log;
    if (*unit == '\0' || word_is_among(word_of(unit), plain)) {
        return;
    }
    const unit_info *found = kind != QUANTITY_ANY ? unit_find(word_of(unit), kind) : NULL;
    for (size_t i = 0; kind == QUANTITY_MIXING_RATIO && i < sizeof own_units / sizeof *own_units;
         i++) {
        found = word_is_among(word_of(unit), own_units[i].names) ? &own_units[i] : found;
    }
    if (found == NULL) {
        report_error(log, self->place, "the unit of '%s' is not known; use %.*s", self->heading,
                     (int)strcspn(plain, "|"), plain);
        return;
    }
    self->unit = *found;
    self->is_mixing_ratio = found->kind == QUANTITY_MIXING_RATIO;
    if (self->is_mixing_ratio || unit_convert(found, 1) != 1) {
        report_habit(log, self->place,
                     "'%s' is converted; MusicBox itself takes such numbers for %.*s",
                     self->heading, (int)strcspn(plain, "|"), plain);
    }
}

/* The longest start of the text, up to a dot, that the table has. What follows is the unit. */
static int find_start(const name_table *names, const char *text, const char **unit) {
    for (int length = (int)strlen(text); length > 0; length--) {
        const int index = text[length] == '.' || text[length] == '\0'
                              ? names_find_as_written(names, (word){text, length})
                              : -1;
        if (index >= 0) {
            *unit = text + length + (text[length] == '.');
            return index;
        }
    }
    return -1;
}

static void find_species(micm_model *model, column *self) {
    const char *name = self->heading + strlen("CONC.");
    const char *unit = "";
    const int species = find_start(&model->reader->mechanism->species_names, name, &unit);
    if (species < 0) {
        micm_find_species(model, (word){name, (int)strcspn(name, ".")}, self->place);
    } else if (model->species[species].fixed != NULL) {
        report_warning(model->reader->log, self->place,
                       "'%s' is skipped: the mechanism fixes that species", self->heading);
    } else {
        self->history = &model->concentrations[species];
        read_unit(model, self, unit, QUANTITY_MIXING_RATIO, "mol m-3");
    }
}

static void find_parameter(micm_model *model, column *self, word prefix) {
    report *log = model->reader->log;
    const char *unit = "";
    const int index = find_start(&model->parameter_keys, self->heading, &unit);
    if (index < 0) {
        const char *dot = strrchr(self->heading, '.');
        const bool has_unit = dot != NULL && dot > self->heading + prefix.length;
        suggestion search = {.wanted = has_unit ? (word){self->heading, (int)(dot - self->heading)}
                                                : word_of(self->heading)};
        report_error(log, self->place, "no reaction takes '%s'%s", self->heading,
                     report_suggestion(log, &search, &model->parameter_keys));
        return;
    }
    self->history = &model->parameters[index].history;
    if (word_is_among(prefix, "PHOTO|LOSS")) {
        read_unit(model, self, unit, QUANTITY_FREQUENCY, "s-1");
    } else if (word_is(prefix, "EMIS")) {
        read_unit(model, self, unit, QUANTITY_ANY, "mol m-3 s-1|s-1");
    } else if (word_is(prefix, "SURF")) {
        read_unit(model, self, unit, QUANTITY_ANY,
                  strstr(self->heading, ".effective radius") != NULL ? "m" : "# m-3|m-3");
    }
}

static void look_up(micm_model *model, column *self) {
    const char *at = self->heading;
    const word prefix = scan_name(&at);
    const bool has_name = scan_symbol(&at, ".");
    const word name = scan_word(&at, ".");
    const char *unit = at + (*at == '.');
    self->is_known = true;
    if (!has_name || !word_is_among(prefix, "ENV|CONC|PHOTO|EMIS|LOSS|USER|SURF")) {
        report_error(model->reader->log, self->place,
                     "the heading '%s' does not start with ENV., CONC., PHOTO., EMIS., LOSS., "
                     "USER. or SURF.",
                     self->heading);
    } else if (word_is(prefix, "CONC")) {
        find_species(model, self);
    } else if (!word_is(prefix, "ENV")) {
        find_parameter(model, self, prefix);
    } else if (word_is(name, "temperature")) {
        self->history = &model->temperature;
        read_unit(model, self, unit, QUANTITY_TEMPERATURE, "K");
    } else if (word_is(name, "pressure")) {
        self->history = &model->pressure;
        read_unit(model, self, unit, QUANTITY_PRESSURE, "Pa");
    } else {
        report_warning(
            model->reader->log, self->place,
            "'%s' is skipped: the air is given by ENV.temperature and ENV.pressure alone",
            self->heading);
    }
}

static bool names_time(word heading) {
    return word_is(heading, "time") || kpp_after_prefix(heading, "time.").length > 0;
}

typedef struct sheet {
    column *columns;
    int count;
    int time_column;
    table_style style;
} sheet;

static bool find_time(micm_model *model, sheet *table, source_place place) {
    for (int i = 0; table->columns != NULL && i < table->count; i++) {
        column *each = &table->columns[i];
        each->place = place;
        each->unit = (unit_info){.multiplier = 1, .divisor = 1};
        if (names_time(word_of(each->heading)) && table->time_column < 0) {
            table->time_column = i;
            const char *unit = each->heading + strlen("time");
            read_unit(model, each, unit + (*unit == '.'), QUANTITY_TIME, "s");
        }
    }
    if (table->time_column < 0) {
        report_error(model->reader->log, place, "no column is called 'time.s'");
    }
    return table->time_column >= 0;
}

static bool is_gap(word cell) {
    return cell.length == 0 || word_is_among(cell, "NaN|NA|N/A|#N/A|None|null|~");
}

static bool read_cell(const micm_model *model, const sheet *table, int index, word cell,
                      micm_value *into, double *value) {
    const column *self = &table->columns[index];
    if (!table_number(table->style, cell, value) ||
        !isfinite(*value = unit_convert(&self->unit, *value))) {
        report_error(model->reader->log, into->place, "'%.*s' under '%s' is not a number%s",
                     cell.length, cell.text, self->heading, table_advice(table->style, cell));
        return false;
    }
    return true;
}

/* False after an error, which ends the table. */
static bool read_row(micm_model *model, const sheet *table, const table_row *row,
                     source_place place) {
    report *log = model->reader->log;
    micm_value entry = {.place = place};
    if (row->count > table->count) {
        report_error(log, place, "this row has more cells than the header");
        return false;
    }
    if (!read_cell(model, table, table->time_column, table_cell(row, table->time_column), &entry,
                   &entry.time)) {
        return false;
    }
    for (int i = 0; i < row->count; i++) {
        column *each = &table->columns[i];
        if (i == table->time_column || is_gap(row->cells[i]) ||
            (i == 0 && *each->heading == '\0')) {
            continue;
        }
        if (!each->is_known) {
            look_up(model, each);
        }
        if (each->history == NULL) {
            continue;
        }
        if (!read_cell(model, table, i, row->cells[i], &entry, &entry.value)) {
            return false;
        }
        const bool is_air =
            each->history == &model->temperature || each->history == &model->pressure;
        if (is_air && entry.value <= 0) {
            report_error(log, place, "'%s' must be above 0", each->heading);
            return false;
        }
        if (entry.value < 0) {
            report_habit(log, place, "'%s' is negative here; it is used as it is", each->heading);
        }
        entry.is_mixing_ratio = each->is_mixing_ratio;
        entry.serial = model->value_count++;
        list_append(&log->scratch, &each->history->values, &each->history->count, &entry,
                    sizeof entry);
    }
    return true;
}

static void read_file(micm_model *model, const tree_node *name) {
    kpp_reader *reader = model->reader;
    const char *path = text_file_beside(name->place.file, name->text, reader->scratch);
    const char *text = field_text(reader->log, name) != NULL
                           ? translation_read_file(reader, path, name->place)
                           : NULL;
    if (text == NULL) {
        return;
    }
    const source_place start = translation_start_of(reader, path, text);
    text_table source = table_find_header(text, names_time, reader->scratch);
    table_cut_rows(&source, reader->scratch);
    sheet table = {arena_take(reader->scratch, source.column_count, sizeof(column)),
                   source.column_count, -1, source.style};
    if (kpp_out_of_memory(reader)) {
        return;
    }
    for (int i = 0; i < table.count; i++) {
        table.columns[i].heading = source.headings[i].text;
    }
    const int header_line = source.header_line > 0 ? source.header_line : 1;
    bool is_sound = find_time(model, &table, place_at_line(start, header_line));
    for (int i = 0; is_sound && i < source.row_count; i++) {
        is_sound =
            read_row(model, &table, &source.rows[i], place_at_line(start, source.rows[i].line));
    }
}

/* {"headers": [...], "rows": [[...], ...]} */
static void read_block(micm_model *model, const tree_node *block) {
    report *log = model->reader->log;
    const tree_node *headers = field_as(log, field_need(log, block, "headers"), TREE_LIST);
    micm_check_keys(model, block, "headers|rows");
    if (headers == NULL) {
        return;
    }
    sheet table = {arena_take(&log->scratch, headers->count, sizeof(column)),
                   0,
                   -1,
                   {.separator = ',', .decimal_point = true}};
    word *cells = arena_take(&log->scratch, headers->count, sizeof *cells);
    if (report_out_of_memory(log)) {
        return;
    }
    for (const tree_node *header = headers->first; header != NULL; header = header->next) {
        table.columns[table.count++].heading = header->text;
    }
    bool is_sound = find_time(model, &table, headers->place);
    for (const tree_node *list = field_items(log, field_need(log, block, "rows"), TREE_LIST);
         is_sound && list != NULL; list = list->next) {
        table_row row = {.cells = cells};
        is_sound = field_has_length(log, list, table.count, table.count);
        for (const tree_node *cell = list->first; is_sound && cell != NULL; cell = cell->next) {
            is_sound = field_as(log, cell, TREE_SCALAR) != NULL;
            cells[row.count++] = word_of(cell->text);
        }
        is_sound = is_sound && read_row(model, &table, &row, list->place);
    }
}

/* As in MusicBox, the data in the configuration replace those in the files. */
void micm_read_conditions(micm_model *model, const tree_node *conditions) {
    report *log = model->reader->log;
    micm_check_keys(model, conditions, "filepaths|data");
    for (const tree_node *name = field_items(log, tree_find(conditions, "filepaths"), TREE_LIST);
         name != NULL; name = name->next) {
        read_file(model, name);
    }
    for (const tree_node *block = field_items(log, tree_find(conditions, "data"), TREE_LIST);
         block != NULL; block = block->next) {
        read_block(model, block);
    }
}
