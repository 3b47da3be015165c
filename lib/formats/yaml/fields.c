#include "formats/yaml/fields.h"

#include "text/scan.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

static void expect(report *log, const tree_node *node, const char *expected) {
    static const char *const kinds[] = {"nothing", "a list", "a map"};
    const word text = excerpt_of(node->text);
    const char *found = text.length > 0
                            ? format_text(&log->scratch, "'%.*s'", text.length, text.text)
                            : kinds[node->kind];
    const char *owner =
        *node->key != '\0' ? format_text(&log->scratch, " for '%s'", node->key) : "";
    report_error(log, node->place, "expected %s%s, not %s", expected, owner, found);
}

const tree_node *field_as(report *log, const tree_node *node, tree_kind kind) {
    static const char *const kinds[] = {"a single value", "a list", "a map"};
    if (node == NULL || node->kind == kind ||
        (node->kind == TREE_SCALAR &&
         (*node->text == '\0' || choice_index(node->text, "~|null") >= 0))) {
        return node;
    }
    expect(log, node, kinds[kind]);
    return NULL;
}

const tree_node *field_items(report *log, const tree_node *node, tree_kind kind) {
    return field_as(log, node, kind) != NULL ? node->first : NULL;
}

const tree_node *field_need(report *log, const tree_node *map, const char *key) {
    const tree_node *found = tree_find(map, key);
    if (found == NULL && field_as(log, map, TREE_MAP) != NULL) {
        report_error(log, map->place, "'%s' is missing", key);
    }
    return found;
}

const char *field_text(report *log, const tree_node *node) {
    if (node != NULL && *node->text == '\0') {
        expect(log, node, "a name or text");
        return NULL;
    }
    return node != NULL ? node->text : NULL;
}

double field_number(report *log, const tree_node *node) {
    double value = NAN;
    if (node != NULL && !word_to_number(word_of(node->text), &value)) {
        expect(log, node, "a number");
    }
    return value;
}

bool field_flag(report *log, const tree_node *node) {
    if (node == NULL || word_is_among(word_of(node->text), "false|no")) {
        return false;
    }
    if (!word_is_among(word_of(node->text), "true|yes")) {
        expect(log, node, "true or false");
    }
    return true;
}

bool field_has_length(report *log, const tree_node *node, int least, int most) {
    if (field_as(log, node, TREE_LIST) == NULL) {
        return false;
    }
    if (node->count < least || node->count > most) {
        const bool is_short = node->count < least;
        const char *bound = is_short ? "at least " : "at most ";
        report_error(log, node->place, "expected %s%d items in this list, not %d",
                     least == most ? "" : bound, is_short ? least : most, node->count);
        return false;
    }
    return true;
}

void field_numbers(report *log, const tree_node *node, double *values, int count) {
    if (field_has_length(log, node, count, count)) {
        for (const tree_node *item = node->first; item != NULL; item = item->next) {
            *values++ = field_number(log, item);
        }
    }
}

int choice_index(const char *text, const char *choices) {
    for (int index = 0; *choices != '\0'; index++) {
        const word choice = word_next_choice(&choices);
        if (strncmp(text, choice.text, choice.length) == 0 && text[choice.length] == '\0') {
            return index;
        }
    }
    return -1;
}

const char *nearest_choice(report *log, const char *text, const char *choices) {
    suggestion search = {.wanted = word_of(text)};
    while (*choices != '\0') {
        const word choice = word_next_choice(&choices);
        if (word_equals(choice, search.wanted)) {
            search.best = choice;
            break;
        }
        suggestion_consider(&search, choice);
    }
    return report_suggestion(log, &search, NULL);
}

int field_choice(report *log, const tree_node *node, const char *choices) {
    const char *text = field_text(log, node);
    const int index = text != NULL ? choice_index(text, choices) : -1;
    if (text != NULL && index < 0) {
        const char *advice = nearest_choice(log, text, choices);
        report_error(log, node->place, "'%s: %s' is not supported%s", node->key, text,
                     *advice != '\0' ? advice : format_text(&log->scratch, "; use %s", choices));
    }
    return index;
}

static void check_unknown_key(report *log, const tree_node *field, const char *known,
                              const char *misplaced) {
    const char *advice = nearest_choice(log, field->key, known);
    if (misplaced != NULL && choice_index(field->key, misplaced) >= 0) {
        report_error(log, field->place, "the field '%s' does not go with this type of entry",
                     field->key);
    } else if (misplaced == NULL || (*advice != '\0' && strlen(field->key) > 2)) {
        report_error(log, field->place, "unknown field '%s'%s", field->key, advice);
    } else if (report_is_new(log, format_text(&log->scratch, "field %s", field->key))) {
        report_habit(log, field->place,
                     "the field '%s' means nothing for a gas, and is skipped here and further on",
                     field->key);
    }
}

void field_check_open_keys(report *log, const tree_node *map, const char *known,
                           const char *misplaced) {
    uint64_t seen = 0;
    const bool is_map = map != NULL && map->kind == TREE_MAP;
    for (const tree_node *field = is_map ? map->first : NULL; field != NULL; field = field->next) {
        const int index = choice_index(field->key, known);
        if (index >= 0) {
            if (seen >> index & 1) {
                report_warning(log, field->place, "'%s' is given again; the last counts",
                               field->key);
            }
            seen |= UINT64_C(1) << index;
        } else if (!word_is_among(word_of(field->key), "note|notes|description|comment")) {
            check_unknown_key(log, field, known, misplaced);
        }
    }
}

void field_check_keys(report *log, const tree_node *map, const char *known) {
    field_check_open_keys(log, map, known, NULL);
}
