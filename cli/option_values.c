/* Reads the value of each kind of option. */
#include "bare_number.h"
#include "common.h"
#include "options.h"
#include "text/date.h"
#include "text/units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void *field(const option *self, request *in) {
    return (char *)in + self->field;
}

static bool expect(bool holds, const option *self, const char *wanted, const char *value) {
    if (!holds) {
        complain("%s needs %s, not '%s'", self->name, wanted, value);
    }
    return holds;
}

static bool read_choice(const option *self, const char *value) {
    buffer wanted = {0};
    bool found = false;
    for (const char *choice = self->value; *choice != '\0';) {
        const int length = (int)strcspn(choice, "|");
        const char *joint = choice[length] == '\0' ? " or " : ", ";
        found = found || (strncmp(choice, value, (size_t)length) == 0 && value[length] == '\0');
        buffer_print(&wanted, "%s%.*s", choice > self->value ? joint : "", length, choice);
        choice += length + (choice[length] == '|');
    }
    expect(found, self, buffer_text(&wanted), value);
    buffer_release(&wanted);
    return found;
}

static quantity quantity_of(option_kind kind) {
    if (kind == OPTION_VALUES) {
        return QUANTITY_MIXING_RATIO;
    }
    if (kind == OPTION_TIME || kind == OPTION_DURATION || kind == OPTION_TIMES) {
        return QUANTITY_TIME;
    }
    if (kind == OPTION_TEMPERATURE || kind == OPTION_TEMPERATURES) {
        return QUANTITY_TEMPERATURE;
    }
    return kind == OPTION_PRESSURE || kind == OPTION_PRESSURES ? QUANTITY_PRESSURE : QUANTITY_ANY;
}

/* With QUANTITY_ANY there is no unit. */
static bool read_quantity(const option *self, quantity kind, const char *value, double *number) {
    const unit_info *unit = NULL;
    if (kind != QUANTITY_ANY && quantity_read(word_of(value), kind, number, &unit) &&
        unit != NULL) {
        return true;
    }
    char *end = NULL;
    *number = strtod(value, &end);
    if (end == value || *end != '\0' || !isfinite(*number)) {
        complain("%s: '%s' is not a finite number%s%s", self->name, value,
                 kind != QUANTITY_ANY ? ", alone or with the unit " : "",
                 kind != QUANTITY_ANY ? unit_examples(kind) : "");
        return false;
    }
    const char *doubt = self->kind != OPTION_CONDITION ? doubt_bare_number(kind, *number) : NULL;
    if (doubt != NULL) {
        complain("warning: %s %s %s", self->name, value, doubt);
    }
    return true;
}

static bool read_bounded(const option *self, const char *value, double *number) {
    if (!read_quantity(self, quantity_of(self->kind), value, number)) {
        return false;
    }
    const bool whole = *number == floor(*number) && *number < 0x1p53;
    switch (self->kind) {
    case OPTION_REAL:
    case OPTION_TIME:
    case OPTION_TIMES:
    case OPTION_VALUES:
        return true;
    case OPTION_FROM_ZERO:
    case OPTION_RATIOS:
        return expect(*number >= 0, self, "0 or more", value);
    case OPTION_COUNT:
        return expect(whole && *number >= 1, self, "a whole number from 1", value);
    case OPTION_WHOLE:
        return expect(whole && *number >= 0, self, "a whole number from 0", value);
    default:
        return expect(*number > 0, self, "a positive number", value);
    }
}

/* The length of "NAME=NUMBER", in which the name may hold commas and equals signs; else of all. */
static size_t pair_length(const char *text) {
    for (const char *sign = strchr(text, '='); sign != NULL; sign = strchr(sign + 1, '=')) {
        char *end = NULL;
        (void)strtod(sign + 1, &end);
        const size_t rest = strcspn(end, ",");
        end += end > sign + 1 && unit_find((word){end, (int)rest}, QUANTITY_MIXING_RATIO) != NULL
                   ? rest
                   : 0;
        if (end > sign + 1 && (*end == ',' || *end == '\0')) {
            return (size_t)(end - text);
        }
    }
    return strlen(text);
}

static void cut_name(list_item *pair, char *end) {
    while (end > pair->name && end[-1] == ' ') {
        end--;
    }
    *end = '\0';
}

static bool split_pair(const option *self, list_item *pair, char *sign) {
    if (sign == NULL || sign == pair->name) {
        return expect(false, self, self->value, pair->name);
    }
    pair->text = sign + 1;
    cut_name(pair, sign);
    return true;
}

/* The last item, A or A:B:N, becomes its values. */
static bool expand_range(const option *self, list *to) {
    enum { MAX_VALUES = 100000 };
    list_item *first = &to->items[to->count - 1];
    char *second = strchr(first->name, ':');
    if (second == NULL) {
        return read_bounded(self, first->name, &first->number);
    }
    char *third = strchr(second + 1, ':');
    char *end = NULL;
    const long count = third != NULL ? strtol(third + 1, &end, 10) : 0;
    if (third == NULL || *end != '\0' || count < 1 || count > MAX_VALUES) {
        return expect(false, self, "A:B:N, with N a whole number of values from 1 to 100000",
                      first->name);
    }
    *second = *third = '\0';
    double last = 0;
    if (!read_bounded(self, first->name, &first->number) ||
        !read_bounded(self, second + 1, &last)) {
        return false;
    }
    const double from = first->number;
    for (long i = 1; i < count; i++) {
        list_append(to, "", 0)->number =
            i + 1 < count
                ? (from * (double)(count - 1 - i) + last * (double)i) / (double)(count - 1)
                : last;
    }
    return true;
}

static bool finish_part(const option *self, list *to, const char *text, size_t length) {
    list_item *part = list_append(to, text, length);
    if (self->kind >= OPTION_TEMPERATURES && self->kind <= OPTION_RATIOS) {
        return expand_range(self, to);
    }
    if (self->kind == OPTION_NAMES) {
        return true;
    }
    if (self->kind == OPTION_TIMES) {
        return read_bounded(self, part->name, &part->number);
    }
    return split_pair(self, part, strrchr(part->name, '=')) &&
           read_bounded(self, part->text, &part->number);
}

static bool read_parts(const option *self, const char *value, list *to) {
    const bool pairs = self->kind == OPTION_VALUES || self->kind == OPTION_TOLERANCE;
    for (const char *part = value;; part++) {
        part += strspn(part, " ");
        const size_t length = pairs ? pair_length(part) : strcspn(part, ",");
        if (!expect(length > 0, self, self->value, value) || !finish_part(self, to, part, length)) {
            return false;
        }
        part += length;
        if (*part == '\0') {
            return true;
        }
    }
}

static bool read_condition(const option *self, const char *value, list *to) {
    const char *sign = NULL;
    for (const char *each = strpbrk(value, "<>"); each != NULL; each = strpbrk(each + 1, "<>")) {
        sign = each;
    }
    if (sign == NULL || sign == value) {
        return expect(false, self, "COLUMN>VALUE or COLUMN<VALUE, in quotes", value);
    }
    list_item *condition = list_append(to, value, (size_t)(sign - value));
    cut_name(condition, condition->name + (sign - value));
    condition->text = sign;
    const quantity kind = strcmp(condition->name, "time") == 0          ? QUANTITY_TIME
                          : strcmp(condition->name, "temperature") == 0 ? QUANTITY_TEMPERATURE
                          : strcmp(condition->name, "pressure") == 0    ? QUANTITY_PRESSURE
                                                                        : QUANTITY_ANY;
    return expect(to->count == 1, self, "one condition only", value) &&
           read_quantity(self, kind, sign + 1 + (sign[1] == '='), &condition->number);
}

static bool join_mixture(const char *value, list *to) {
    buffer whole = {0};
    buffer_print(&whole, "%s%s%s", to->count > 0 ? to->items->name : "", to->count > 0 ? "," : "",
                 value);
    list_release(to);
    list_append(to, whole.data, whole.length);
    buffer_release(&whole);
    return true;
}

static bool read_list(const option *self, const char *value, list *to) {
    if (self->kind == OPTION_MIXTURE) {
        return join_mixture(value, to);
    }
    if (self->kind == OPTION_CONDITION) {
        return read_condition(self, value, to);
    }
    if (self->kind != OPTION_TEXTS && self->kind != OPTION_SETTING) {
        return read_parts(self, value, to);
    }
    list_item *whole = list_append(to, value, strlen(value));
    return self->kind == OPTION_TEXTS || split_pair(self, whole, strchr(whole->name, '='));
}

bool option_read(const option *self, const char *value, request *into) {
    if (self->kind >= OPTION_TEXTS) {
        return read_list(self, value, field(self, into));
    }
    if (self->kind == OPTION_TOLERANCE && strchr(value, '=') != NULL) {
        return read_parts(self, value, &into->species_atol);
    }
    if (self->kind >= OPTION_REAL) {
        return read_bounded(self, value, field(self, into));
    }
    *(const char **)field(self, into) = value;
    if (self->kind == OPTION_DATE) {
        return expect(!isnan(date_read(word_of(value), DATE_YEAR_FIRST_ONLY)), self,
                      "a date such as 2024-06-21", value);
    }
    return self->kind != OPTION_CHOICE || read_choice(self, value);
}

const char *option_text(const option *self, const request *in) {
    return *(const char *const *)((const char *)in + self->field);
}

void option_clear(const option *self, request *in) {
    if (self->kind >= OPTION_TEXTS) {
        list_release(field(self, in));
    } else if (self->kind >= OPTION_REAL) {
        *(double *)field(self, in) = NAN;
    } else {
        *(const char **)field(self, in) = NULL;
    }
}
