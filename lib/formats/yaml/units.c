#include "formats/yaml/units.h"

#include "formats/gas/builder.h"

#include <math.h>
#include <string.h>

typedef struct unit {
    double size;
    dimension of;
} unit;

static const struct {
    const char *names;
    double size;
    unit_kind kind;
    double power;
} known_units[] = {
    {"g", 1e-3, UNIT_MASS, 1},
    {"m", 1, UNIT_LENGTH, 1},
    {"micron", 1e-6, UNIT_LENGTH, 1},
    {"angstrom|\xC3\x85", 1e-10, UNIT_LENGTH, 1},
    {"m\xC2\xB3", 1, UNIT_LENGTH, 3},
    {"liter|L|l", 1e-3, UNIT_LENGTH, 3},
    {"cc", 1e-6, UNIT_LENGTH, 3},
    {"s", 1, UNIT_TIME, 1},
    {"min", 60, UNIT_TIME, 1},
    {"hr", 3600, UNIT_TIME, 1},
    {"K", 1, UNIT_TEMPERATURE, 1},
    {"mol|gmol|mole", 1e-3, UNIT_QUANTITY, 1},
    {"molec", 1 / AVOGADRO, UNIT_QUANTITY, 1},
    {"A", 1, UNIT_CURRENT, 1},
    {"Pa", 1, UNIT_PRESSURE, 1},
    {"atm", GAS_ATMOSPHERE, UNIT_PRESSURE, 1},
    {"bar", 1e5, UNIT_PRESSURE, 1},
    {"J", 1, UNIT_ENERGY, 1},
    {"cal", CALORIE, UNIT_ENERGY, 1},
    {"erg", 1e-7, UNIT_ENERGY, 1},
    {"eV", ELECTRON_VOLT, UNIT_ENERGY, 1},
};

static bool find_plain_unit(const char *name, unit *found) {
    *found = (unit){.size = 1};
    for (size_t i = 0; i < sizeof known_units / sizeof *known_units; i++) {
        if (choice_index(name, known_units[i].names) >= 0) {
            found->size = known_units[i].size;
            found->of.powers[known_units[i].kind] = known_units[i].power;
            return true;
        }
    }
    const int force = choice_index(name, "N|dyn");
    if (force >= 0) {
        *found = (unit){force == 0 ? 1 : 1e-5, {{[UNIT_ENERGY] = 1, [UNIT_LENGTH] = -1}}};
    }
    return force >= 0;
}

static bool find_unit(word text, unit *found) {
    static const char prefixes[] = "YZEPTGMkhdcmunpfazy";
    static const double sizes[] = {1e24, 1e21, 1e18, 1e15, 1e12,  1e9,   1e6,   1e3,   1e2,  1e-1,
                                   1e-2, 1e-3, 1e-6, 1e-9, 1e-12, 1e-15, 1e-18, 1e-21, 1e-24};
    char name[16] = "";
    *found = (unit){.size = 1};
    if (text.length == 0 || word_to_number(text, &found->size)) {
        return true;
    }
    if (text.length >= (int)sizeof name) {
        return false;
    }
    memcpy(name, text.text, text.length);
    if (find_plain_unit(name, found)) {
        return true;
    }
    const char *prefix = strchr(prefixes, *name);
    if (prefix == NULL || !find_plain_unit(name + 1, found)) {
        return false;
    }
    found->size *= sizes[prefix - prefixes];
    return true;
}

/* As in "cm^3/mol/s": each / divides by the one factor after it. */
static bool parse_unit(report *log, const tree_node *node, const char *text, unit *product) {
    *product = (unit){.size = 1};
    for (double sign = 1;; sign = *text++ == '/' ? -1 : 1) {
        const word name = word_trimmed((word){text, (int)strcspn(text, "*/^")});
        text += strcspn(text, "*/^");
        double power = 1;
        unit factor;
        if (!find_unit(name, &factor) ||
            (*text == '^' &&
             !word_to_number((word){text + 1, (int)strcspn(text + 1, "*/")}, &power))) {
            report_error(log, node->place, "unknown unit '%.*s' in '%s'", name.length, name.text,
                         node->text);
            return false;
        }
        product->size *= pow(factor.size, sign * power);
        for (int kind = 0; kind < UNIT_KINDS; kind++) {
            product->of.powers[kind] += sign * power * factor.of.powers[kind];
        }
        text += strcspn(text, "*/");
        if (*text == '\0') {
            return true;
        }
    }
}

/* Pa = kg/m/s^2 and J = kg m^2/s^2. */
static bool measures(unit given, dimension wanted) {
    double *excess = given.of.powers;
    for (int kind = 0; kind < UNIT_KINDS; kind++) {
        excess[kind] -= wanted.powers[kind];
    }
    excess[UNIT_MASS] += excess[UNIT_PRESSURE] + excess[UNIT_ENERGY];
    excess[UNIT_LENGTH] += 2 * excess[UNIT_ENERGY] - excess[UNIT_PRESSURE];
    excess[UNIT_TIME] -= 2 * (excess[UNIT_PRESSURE] + excess[UNIT_ENERGY]);
    for (int kind = 0; kind < UNIT_PRESSURE; kind++) {
        if (!(fabs(excess[kind]) < 1e-9)) {
            return false;
        }
    }
    return given.size > 0 && isfinite(given.size);
}

dimension dimension_of(unit_kind kind) {
    dimension result = {{0}};
    result.powers[kind] = 1;
    return result;
}

dimension dimension_of_rate(double order) {
    return (dimension){
        {[UNIT_LENGTH] = 3 * (order - 1), [UNIT_QUANTITY] = 1 - order, [UNIT_TIME] = -1}};
}

static double size_of(report *log, const tree_node *node, const char *text, dimension wanted) {
    unit given;
    if (!parse_unit(log, node, text, &given)) {
        return NAN;
    }
    if (!measures(given, wanted)) {
        report_error(log, node->place, "the unit of '%s' has the wrong dimension here", node->text);
        return NAN;
    }
    return given.size;
}

/* An activation energy is for a mole, or for a molecule, or is a temperature. */
static double activation_size_of(report *log, const tree_node *node, const char *text) {
    unit given;
    if (!parse_unit(log, node, text, &given)) {
        return NAN;
    }
    if (measures(given, dimension_of(UNIT_TEMPERATURE))) {
        return given.size;
    }
    if (measures(given, dimension_of(UNIT_ENERGY))) {
        return given.size * AVOGADRO / GAS_CONSTANT;
    }
    const dimension molar = {{[UNIT_ENERGY] = 1, [UNIT_QUANTITY] = -1}};
    return size_of(log, node, text, molar) / GAS_CONSTANT;
}

unit_system units_default(void) {
    return (unit_system){{1, 1, 1, 1, 1, 1, 1, 1}, 0};
}

static bool only_sets_units(const tree_node *item) {
    return item != NULL && item->count == 1 && tree_find(item, "units") != NULL;
}

const tree_node *units_first_entry(report *log, const tree_node *list) {
    const tree_node *first = field_items(log, list, TREE_LIST);
    return only_sets_units(first) ? first->next : first;
}

unit_system units_within(report *log, const tree_node *node, unit_system outer) {
    static const char kinds[] =
        "mass|length|time|temperature|quantity|current|pressure|energy|activation-energy";
    if (node != NULL && node->kind == TREE_LIST && only_sets_units(node->first)) {
        node = node->first;
    }
    const tree_node *map = tree_find(node, "units");
    field_check_keys(log, map, kinds);
    for (const tree_node *item = field_items(log, map, TREE_MAP); item != NULL; item = item->next) {
        const int kind = choice_index(item->key, kinds);
        if (kind < 0 || field_text(log, item) == NULL) {
            continue;
        }
        const double size = kind == UNIT_KINDS
                                ? activation_size_of(log, item, item->text)
                                : size_of(log, item, item->text, dimension_of((unit_kind)kind));
        if (kind == UNIT_TEMPERATURE && size != 1 && !isnan(size)) {
            report_error(log, item->place, "the unit of temperature must be K");
        } else if (!isnan(size)) {
            *(kind == UNIT_KINDS ? &outer.activation : &outer.sizes[kind]) = size;
        }
    }
    return outer;
}

double units_size(const unit_system *units, dimension wanted) {
    double size = 1;
    for (int kind = 0; kind < UNIT_KINDS; kind++) {
        size *= wanted.powers[kind] != 0 ? pow(units->sizes[kind], wanted.powers[kind]) : 1;
    }
    return size;
}

/* `*unit_text` is left at what follows the number. */
static double leading_number(report *log, const tree_node *node, const char **unit_text) {
    double value = NAN;
    *unit_text = node != NULL ? node->text : "";
    if (!word_to_number(scan_word(unit_text, ""), &value)) {
        *unit_text = "";
        return field_number(log, node);
    }
    scan_peek(unit_text);
    return value;
}

double field_quantity(report *log, const tree_node *node, const unit_system *units,
                      dimension wanted) {
    const char *text = NULL;
    const double value = leading_number(log, node, &text);
    return value * (*text != '\0' ? size_of(log, node, text, wanted) : units_size(units, wanted));
}

double field_activation(report *log, const tree_node *node, const unit_system *units) {
    const char *text = NULL;
    const double value = leading_number(log, node, &text);
    if (*text != '\0') {
        return value * activation_size_of(log, node, text);
    }
    return value * (units->activation > 0
                        ? units->activation
                        : units->sizes[UNIT_ENERGY] / units->sizes[UNIT_QUANTITY] / GAS_CONSTANT);
}
