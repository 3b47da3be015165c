/* Finds what each name in a header stands for, and gives it a place in a row. */
#include "cells/air.h"
#include "cells/layout.h"
#include "common.h"
#include "text/number.h"
#include "text/scan.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

typedef enum role {
    ROLE_TIME,
    ROLE_PRESSURE,
    ROLE_SPECIES,
    ROLE_TEMPERATURE,
    ROLE_PARAMETER,
    ROLE_RATE_CONSTANT,
    ROLE_STEP_HINT,
    ROLE_PHI,
    ROLE_DENSITY,
    ROLE_IGNORED,
    ROLE_CARRIED,
    ROLE_EMPTY,
    ROLE_UNKNOWN
} role;

typedef struct meaning {
    role kind;
    int index; /* of the species or the reaction */
    const char *name;
    bool in_moles;
} meaning;

static const meaning reserved[] = {
    {.kind = ROLE_TIME, .name = "time"},
    {.kind = ROLE_TEMPERATURE, .name = "temperature"},
    {.kind = ROLE_PRESSURE, .name = "pressure"},
    {.kind = ROLE_STEP_HINT, .name = "step_hint"},
    {.kind = ROLE_IGNORED, .name = "status"},
    {.kind = ROLE_TEMPERATURE, .name = "TEMP"},
    {.kind = ROLE_IGNORED, .index = 1, .name = "ignition_delay"},
    {.kind = ROLE_UNKNOWN},
};

/* Names that say where or which a cell is. They are carried without being asked for. */
static const char labels[] =
    "x|y|z|r|i|j|k|id|cell|cell_id|cellID|index|point|case|label|name|Points:0|Points:1|Points:2";

int rate_constant_of(const char *name) {
    static const char head[] = "RCONST(";
    if (strncasecmp(name, head, strlen(head)) != 0) {
        return -1;
    }
    char *end = NULL;
    const long number = strtol(name + strlen(head), &end, 10);
    return number >= 1 && number < 1000000000 && strcmp(end, ")") == 0 ? (int)number - 1 : -1;
}

static meaning find_reserved(const job *work, const char *name,
                             int (*compare)(const char *, const char *)) {
    const meaning *each = reserved;
    while (each->name != NULL &&
           (compare(each->name, name) != 0 || (each->kind == ROLE_PRESSURE && !work->is_gas))) {
        each++;
    }
    return *each;
}

static meaning interpret(job *work, const char *name) {
    const meaning exact = find_reserved(work, name, strcmp);
    if (exact.kind != ROLE_UNKNOWN) {
        return exact;
    }
    const int species = decader_mechanism_species_index(work->mechanism, name);
    if (species >= 0) {
        return (meaning){ROLE_SPECIES, species, name, false};
    }
    const meaning loose = find_reserved(work, name, strcasecmp);
    if (loose.kind != ROLE_UNKNOWN || work->is_gas) {
        return loose;
    }
    const int reaction = rate_constant_of(name);
    if (reaction >= 0 && reaction < decader_mechanism_reaction_count(work->mechanism)) {
        return (meaning){ROLE_RATE_CONSTANT, reaction, name, false};
    }
    const bool known = decader_reactor_select_parameters(work->reactor, 1, &name) == DECADER_OK;
    return (meaning){known ? ROLE_PARAMETER : ROLE_UNKNOWN, 0, name, false};
}

/* The names of CFD codes, where the mechanism has no other use for them. */
static meaning interpret_alias(const job *work, const char *name, int field) {
    const word given = word_of(name);
    meaning found = {word_is_among(given, labels) ? ROLE_CARRIED : ROLE_UNKNOWN, field, name,
                     false};
    if (strcmp(name, "T") == 0) {
        return (meaning){ROLE_TEMPERATURE, 0, name, false};
    }
    if (!work->is_gas) {
        return found;
    }
    if ((*name == 'X' || *name == 'Y') && name[1] == '_') {
        const int species = decader_mechanism_species_index(work->mechanism, name + 2);
        return (meaning){species >= 0 ? ROLE_SPECIES : ROLE_UNKNOWN, species, name, *name == 'X'};
    }
    const role kind = word_is(given, "p")                   ? ROLE_PRESSURE
                      : word_is(given, "phi")               ? ROLE_PHI
                      : word_is_among(given, "density|rho") ? ROLE_DENSITY
                                                            : ROLE_UNKNOWN;
    return kind != ROLE_UNKNOWN ? (meaning){kind, 0, name, false} : found;
}

static bool is_listed(const list *names, const char *name) {
    for (int i = 0; i < names->count; i++) {
        if (strcmp(names->items[i].name, name) == 0) {
            return true;
        }
    }
    return false;
}

/* pandas and R write the number of each row under an empty name, in front. */
static meaning interpret_field(job *work, const char *name, int field) {
    if (*name == '\0') {
        return (meaning){field == 0 ? ROLE_IGNORED : ROLE_EMPTY, -1 - field, name, false};
    }
    const meaning plain = interpret(work, name + (*name == '\''));
    const meaning found =
        plain.kind == ROLE_UNKNOWN && *name == '\'' ? interpret(work, name) : plain;
    if (is_listed(&work->asked->carry, name)) {
        return (meaning){ROLE_CARRIED, field, name, false};
    }
    return found.kind != ROLE_UNKNOWN ? found : interpret_alias(work, name, field);
}

static suggestion nearest_name(const job *work, const char *name) {
    suggestion search = {.wanted = word_of(name)};
    for (int column = 0; column < job_column_count(work); column++) {
        suggestion_consider(&search, word_of(job_column_name(work, column)));
    }
    for (const meaning *each = reserved; each->name != NULL; each++) {
        if (each->kind != ROLE_PRESSURE) {
            suggestion_consider(&search, word_of(each->name));
        }
    }
    for (int i = 0; decader_mechanism_fixed_name(work->mechanism, i) != NULL; i++) {
        suggestion_consider(&search, word_of(decader_mechanism_fixed_name(work->mechanism, i)));
    }
    for (int i = 0; i < work->asked->definitions.count; i++) {
        const char *text = work->asked->definitions.items[i].name;
        const word known = {text, (int)strcspn(text, " =")};
        if (strchr(text, '=') != NULL && !word_is(known, name)) {
            suggestion_consider(&search, known);
        }
    }
    return search;
}

static void reject_name(const cell_file *head, const job *work, const char *name) {
    const char *end = number_read(name, &(double){0});
    if ((end != NULL && *end == '\0') ||
        (head->table.column_count == 1 && strchr(name, ' ') != NULL)) {
        complain("%s:%d: '%.80s' is no column; the first line must name the columns, with commas "
                 "between them",
                 head->name, head->table.header_line, name);
    } else if (rate_constant_of(name) >= 0 && !work->is_gas) {
        complain("%s:%d: unknown column '%s': the mechanism has %d reactions", head->name,
                 head->table.header_line, name, decader_mechanism_reaction_count(work->mechanism));
    } else {
        const suggestion search = nearest_name(work, name);
        complain("%s:%d: unknown column '%.80s'%s", head->name, head->table.header_line, name,
                 did_you_mean(&search).text);
        if (search.best.length == 0) {
            complain("--carry NAME copies a column to the output");
        }
    }
}

/* Times, temperatures and pressures are converted. Any other unit must be the program's own. */
static bool set_unit(const unit_info **unit, meaning *column, table_heading heading,
                     const cell_file *head, bool is_gas) {
    const role kind = column->kind;
    if (is_gas && kind == ROLE_SPECIES &&
        (*unit = unit_find(word_of(heading.unit), QUANTITY_MIXING_RATIO)) != NULL) {
        column->in_moles = true;
        return true;
    }
    if (word_is(word_of(heading.name), "RH") && word_is_among(word_of(heading.unit), "%|percent")) {
        return true;
    }
    if (kind == ROLE_DENSITY &&
        word_is_among(word_unbracketed(word_of(heading.unit)), "kg/m3|kg/m^3|kg m-3|kg m^-3")) {
        return true;
    }
    const quantity wanted = kind == ROLE_TIME || kind == ROLE_STEP_HINT ? QUANTITY_TIME
                            : kind == ROLE_TEMPERATURE                  ? QUANTITY_TEMPERATURE
                            : kind == ROLE_PRESSURE || word_is(word_of(heading.name), "pressure")
                                ? QUANTITY_PRESSURE
                                : QUANTITY_ANY;
    const unit_info *found = unit_find(word_of(heading.unit), wanted);
    *unit = wanted != QUANTITY_ANY ? found : NULL;
    if (*heading.unit == '\0' || *unit != NULL || kind >= ROLE_IGNORED ||
        (found != NULL && kind != ROLE_DENSITY && found->kind != QUANTITY_MIXING_RATIO &&
         unit_convert(found, 1) == 1)) {
        return true;
    }
    complain("%s:%d: '%s' cannot be given in '%s'; use %s", head->name, head->table.header_line,
             heading.name, heading.unit,
             wanted != QUANTITY_ANY ? unit_examples(wanted)
             : kind == ROLE_DENSITY ? "kg/m3"
                                    : "the unit of the results");
    return false;
}

static bool is_repeat(const meaning *meanings, int field) {
    const meaning *own = &meanings[field];
    for (const meaning *each = meanings; each < own; each++) {
        if (each->kind == own->kind && each->index == own->index &&
            (own->kind != ROLE_PARAMETER || strcasecmp(each->name, own->name) == 0)) {
            return true;
        }
    }
    return false;
}

static bool interpret_all(layout *self, const cell_file *head, job *work, meaning *meanings) {
    enum { MAX_FAULTS = 10 };
    int faults = 0;
    for (int field = 0; field < head->table.column_count && faults < MAX_FAULTS; field++) {
        table_heading heading = head->table.headings[field];
        const char *ratio = work->is_gas ? NULL : air_ratio_name(heading, &self->own_names);
        if (ratio != NULL) {
            meanings[field] = (meaning){.kind = ROLE_PARAMETER, .name = ratio};
            self->units[field] = unit_find(word_of(heading.unit), QUANTITY_MIXING_RATIO);
            continue;
        }
        const char *name = heading.text;
        meanings[field] = interpret_field(work, name, field);
        if (meanings[field].kind == ROLE_UNKNOWN &&
            head->table.column_count > (strpbrk(name, "[(") == NULL)) {
            meanings[field] = interpret_field(work, heading.name, field);
        } else if (strcmp(name, heading.name) != 0) {
            heading.unit = ""; /* the brackets are part of the name */
        }
        if (meanings[field].kind == ROLE_UNKNOWN) {
            reject_name(head, work, name);
            faults++;
        } else if (is_repeat(meanings, field)) {
            complain("%s:%d: the column '%s' is there twice", head->name, head->table.header_line,
                     name);
            faults++;
        } else {
            faults += !set_unit(&self->units[field], &meanings[field], heading, head, work->is_gas);
        }
    }
    decader_reactor_select_parameters(work->reactor, 0, NULL);
    return faults == 0;
}

/* Gives `count` places at the end of the row. */
static int extend(layout *self, int count) {
    self->width += count;
    return count > 0 ? self->width - count : -1;
}

static void set_places(layout *self, const job *work, const meaning *meanings) {
    int counts[ROLE_UNKNOWN + 1] = {0};
    for (int field = 0; field < self->field_count; field++) {
        counts[meanings[field].kind]++;
    }
    const int reactions = decader_mechanism_reaction_count(work->mechanism);
    self->has_time = counts[ROLE_TIME] > 0;
    self->has_temperature = counts[ROLE_TEMPERATURE] > 0;
    self->has_species = counts[ROLE_SPECIES] > 0;
    self->width = job_column_count(work);
    self->species = job_first_species_column(work);
    self->pressure = work->is_gas ? PRESSURE_COLUMN : -1;
    self->temperature = work->is_gas ? TEMPERATURE_COLUMN : extend(self, self->has_temperature);
    self->parameters = extend(self, counts[ROLE_PARAMETER]);
    self->rate_constants = extend(self, counts[ROLE_RATE_CONSTANT] > 0 ? reactions : 0);
    self->step_hint = extend(self, counts[ROLE_STEP_HINT]);
    self->phi = extend(self, counts[ROLE_PHI]);
    self->density = extend(self, counts[ROLE_DENSITY]);
    self->ignition_delay =
        extend(self, work->is_gas && work->asked->ignition != NULL && work->asked->states != NULL);
    self->has_pressure = counts[ROLE_PRESSURE] > 0;
    self->mixes = self->phi >= 0 && counts[ROLE_SPECIES] < work->species_count &&
                  (work->asked->fuel.count > 0 || !self->has_species);
}

static int take_slot(layout *self, meaning column) {
    switch (column.kind) {
    case ROLE_TIME:
        return TIME_COLUMN;
    case ROLE_PRESSURE:
        return self->pressure;
    case ROLE_SPECIES:
        return self->species + column.index;
    case ROLE_TEMPERATURE:
        return self->temperature;
    case ROLE_PARAMETER:
        return self->parameters + self->parameter_count++;
    case ROLE_RATE_CONSTANT:
        return self->rate_constants + column.index;
    case ROLE_STEP_HINT:
        return self->step_hint;
    case ROLE_PHI:
        return self->phi;
    case ROLE_DENSITY:
        return self->density;
    case ROLE_CARRIED:
        return CARRIED_FIELD;
    default:
        return column.kind == ROLE_EMPTY ? EMPTY_FIELD : IGNORED_FIELD;
    }
}

static void set_slots(layout *self, const cell_file *head, const job *work,
                      const meaning *meanings) {
    self->names = allocate((size_t)self->width, sizeof *self->names);
    self->slots = allocate((size_t)self->field_count, sizeof *self->slots);
    for (int column = 0; column < job_column_count(work); column++) {
        self->names[column] = job_column_name(work, column);
    }
    for (int field = 0; field < self->field_count; field++) {
        const int slot = self->slots[field] = take_slot(self, meanings[field]);
        const char *name = meanings[field].name;
        const char *heading = head->table.headings[field].text;
        if (slot == CARRIED_FIELD) {
            list_append(&self->carried, heading, strlen(heading));
        }
        self->in_moles |= meanings[field].in_moles;
        self->bare_temperature |=
            meanings[field].kind == ROLE_TEMPERATURE && self->units[field] == NULL;
        self->bare_pressure |= meanings[field].kind == ROLE_PRESSURE && self->units[field] == NULL;
        if (slot >= job_column_count(work)) {
            name = slot == self->temperature ? "temperature" : name;
            self->names[slot] = list_append(&self->own_names, name, strlen(name))->name;
        }
    }
    if (self->ignition_delay >= 0) {
        self->names[self->ignition_delay] = "ignition_delay";
    }
}

static bool check_mixture(const layout *self, const cell_file *head, const job *work,
                          const meaning *meanings) {
    const char *fault = NULL;
    for (int field = 0; field < self->field_count; field++) {
        if (meanings[field].kind == ROLE_SPECIES && meanings[field].in_moles != self->in_moles) {
            fault = "some species are mole fractions, and others mass fractions";
        }
    }
    if (self->mixes && (self->has_species || work->asked->init.count > 0)) {
        fault = "the column phi sets the whole mixture, so single species cannot be given too";
    } else if (self->mixes && work->asked->fuel.count == 0) {
        fault = "the column phi needs a fuel, as in --fuel CH4:1";
    }
    if (fault != NULL) {
        complain("%s:%d: %s", head->name, head->table.header_line, fault);
    }
    return fault == NULL;
}

bool layout_match(layout *self, const cell_file *head, job *work) {
    meaning *meanings = allocate((size_t)self->field_count, sizeof *meanings);
    self->units = allocate((size_t)self->field_count, sizeof(const unit_info *));
    bool understood = interpret_all(self, head, work, meanings);
    if (understood) {
        set_places(self, work, meanings);
        set_slots(self, head, work, meanings);
        understood = check_mixture(self, head, work, meanings);
    }
    free(meanings);
    return understood;
}
