/* The lines that follow a reaction: keywords and efficiencies. */
#include "core/list.h"
#include "formats/chemkin/chemkin.h"

#include <limits.h>
#include <string.h>

static const struct {
    const char *name;
    int least;
    int most;
} keywords[KEY_COUNT] = {
    [KEY_LOW] = {"LOW", 3, 3},     [KEY_HIGH] = {"HIGH", 3, 3}, [KEY_REV] = {"REV", 3, 3},
    [KEY_TROE] = {"TROE", 3, 4},   [KEY_SRI] = {"SRI", 3, 5},   [KEY_TCHEB] = {"TCHEB", 2, 2},
    [KEY_PCHEB] = {"PCHEB", 2, 2}, [KEY_LT] = {"LT", 2, 2},     [KEY_RLT] = {"RLT", 2, 2},
    [KEY_HV] = {"HV", 1, 1},       [KEY_PLOG] = {"PLOG", 4, 4}, [KEY_CHEB] = {"CHEB", 1, INT_MAX}};

/* CHEMKIN looks at the first letters only. */
static bool starts_with(word name, const char *start) {
    const int length = (int)strlen(start);
    return name.length >= length && word_is((word){name.text, length}, start);
}

bool chemkin_set_unit(word name, chemkin_units *units) {
    static const struct {
        const char *start;
        double size; /* J/kmol */
    } energies[] = {{"CAL", 1e3 * CALORIE}, {"KCAL", 1e6 * CALORIE},
                    {"JOUL", 1e3},          {"KJOU", 1e6},
                    {"KELV", GAS_CONSTANT}, {"EVOL", ELECTRON_VOLT * AVOGADRO}};
    if (starts_with(name, "MOLEC") || word_is_among(name, "MOL|MOLE|MOLES")) {
        units->volume = starts_with(name, "MOLEC") ? 1e-6 * AVOGADRO : 1e-3;
        return true;
    }
    const char *slash = memchr(name.text, '/', name.length);
    if (slash != NULL && !word_is_among((word){slash, (int)(name.text + name.length - slash)},
                                        "/|/MOL|/MOLE|/MOLES")) {
        return false;
    }
    for (size_t i = 0; i < sizeof energies / sizeof *energies; i++) {
        if (starts_with(name, energies[i].start)) {
            units->activation = energies[i].size / GAS_CONSTANT;
            return true;
        }
    }
    return false;
}

typedef struct auxiliary {
    chemkin_reader *reader;
    chemkin_reaction *reaction;
    source_place place;
    const char *at;
    chemkin_item item;
} auxiliary;

/* The next of the values between the slashes; empty after the last. */
static word next_value(word *values) {
    const char *at = values->text + strspn(values->text, " \t,");
    const word value = scan_word(&at, "/,");
    *values = (word){at, (int)(values->text + values->length - at)};
    return value;
}

static void read_numbers(const auxiliary *line, chemkin_keyword key) {
    report *log = line->reader->log;
    chemkin_numbers *numbers = &line->reaction->given[key];
    if (numbers->count > 0 && key != KEY_PLOG && key != KEY_CHEB) {
        report_warning(log, line->place, "%s is given again; the last counts", keywords[key].name);
        numbers->count = 0;
    }
    int count = 0;
    word values = line->item.values;
    for (word text = next_value(&values); text.length > 0; text = next_value(&values), count++) {
        double value = 0;
        if (!word_to_number(text, &value)) {
            report_error(log, line->place, "expected a number after %s, not '%.*s'",
                         keywords[key].name, text.length, text.text);
        }
        list_append(&log->scratch, &numbers->items, &numbers->count, &value, sizeof value);
    }
    if (count < keywords[key].least || count > keywords[key].most ||
        (key == KEY_SRI && count == 4)) {
        report_error(log, line->place, "%s cannot have %d numbers", keywords[key].name, count);
    }
}

static void set_amount(const auxiliary *line, term_list *terms, word name, word number,
                       const char *what) {
    gas_builder *builder = &line->reader->builder;
    const int species = builder_need_species(builder, name, line->place);
    double amount = 0;
    if (!word_to_number(number, &amount)) {
        report_error(builder->log, line->place, "expected one number as the %s of %.*s", what,
                     name.length, name.text);
    } else if (species >= 0) {
        const double earlier = model_amount_of(terms_of(*terms), species, amount);
        terms_set(builder, terms, species, amount);
        if (earlier != amount) {
            report_habit(builder->log, line->place,
                         "the %s of %.*s is given again; the last counts", what, name.length,
                         name.text);
        }
    }
}

static void read_order(const auxiliary *line, term_list *orders) {
    const char *at = line->item.values.text;
    const word name = scan_word(&at, "/");
    set_amount(line, orders, name, (word){at, (int)strcspn(at, "/")}, "order");
}

static void read_units(auxiliary *line) {
    word values = line->item.values;
    for (word name = next_value(&values); name.length > 0; name = next_value(&values)) {
        if (!chemkin_set_unit(name, &line->reaction->units)) {
            report_error(line->reader->log, line->place, "unknown unit '%.*s'", name.length,
                         name.text);
        }
    }
    /* The slash in UNITS/KCAL/MOLE/ closed nothing. */
    const char *after = line->at;
    if (word_is_among(scan_word(&after, "/"), "MOL|MOLE") && scan_symbol(&after, "/")) {
        line->at = after;
    }
}

static void refuse_unknown(const auxiliary *line) {
    report *log = line->reader->log;
    const word name = line->item.name;
    if (word_is_among(name,
                      "JAN|FIT1|TDEP|EXCI|MOME|XSMI|USRPROG|STICK|COV|MWON|MWOFF|BOHM|LOWMX|TROEMX|"
                      "LOWSP|TROESP|SRIMX|SRISP")) {
        report_error(log, line->place, "the keyword %.*s is not supported", name.length, name.text);
        return;
    }
    suggestion search = {.wanted = name};
    for (int key = 0; key < KEY_COUNT; key++) {
        suggestion_consider(&search, word_of(keywords[key].name));
    }
    suggestion_consider(&search, word_of("FORD"));
    suggestion_consider(&search, word_of("UNITS"));
    report_error(log, line->place, "'%.*s' is neither a keyword nor a species%s", name.length,
                 name.text, report_suggestion(log, &search, &log->mechanism->species_names));
}

/* False if the item is not for that. A species may have the name of a keyword. */
static bool read_keyword(auxiliary *line) {
    const word name = line->item.name;
    int key = 0;
    while (key < KEY_COUNT && !word_is(name, keywords[key].name)) {
        key++;
    }
    if (key < KEY_COUNT) {
        read_numbers(line, (chemkin_keyword)key);
    } else if (word_is_among(name, "FORD|RORD")) {
        read_order(line, word_is(name, "FORD") ? &line->reaction->orders
                                               : &line->reaction->reverse_orders);
    } else if (word_is_among(name, "UNIT|UNITS")) {
        read_units(line);
    } else {
        return false;
    }
    return true;
}

static void read_item(auxiliary *line) {
    const chemkin_item item = line->item;
    const bool is_species = builder_find_species(&line->reader->builder, item.name) >= 0;
    double number = 0;
    if (item.values.text == NULL && starts_with(item.name, "DUP")) {
        line->reaction->is_duplicate = true;
    } else if (item.values.text == NULL || item.name.length == 0) {
        report_error(
            line->reader->log, line->place,
            "expected a reaction, DUPLICATE, or a name and values between slashes, not '%.*s'",
            excerpt_of(item.name.text).length, item.name.text);
        line->at = "";
    } else if ((is_species && word_to_number(item.values, &number)) || !read_keyword(line)) {
        if (is_species) {
            set_amount(line, &line->reaction->efficiencies, item.name, item.values, "efficiency");
        } else {
            refuse_unknown(line);
        }
    }
}

void chemkin_read_auxiliary(chemkin_reader *reader, chemkin_line text, chemkin_reaction *reaction) {
    auxiliary line = {.reader = reader, .reaction = reaction, .place = text.place, .at = text.text};
    while (chemkin_next_item(&line.at, &line.item)) {
        read_item(&line);
        line.at += strspn(line.at, " \t,");
    }
}
