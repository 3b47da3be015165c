/* The words, numbers and lists in a dictionary's entries. */
#include "formats/openfoam/dictionary.h"

#include <math.h>
#include <string.h>

enum { MAX_REPEATS = 1000 };

static const foam_entry *need(report *log, const foam_entry *dictionary, const char *key,
                              bool is_dictionary) {
    if (dictionary == NULL) {
        return NULL;
    }
    const foam_entry *entry = foam_find(dictionary, word_of(key));
    if (entry == NULL) {
        const word owner = dictionary->key.length > 0 ? dictionary->key : word_of("the file");
        report_error(log, dictionary->place, "%.*s has no entry '%s'", owner.length, owner.text,
                     key);
    } else if ((entry->value == NULL) != is_dictionary) {
        report_error(log, entry->place, "'%s' must %sbe a dictionary in { }", key,
                     is_dictionary ? "" : "not ");
        return NULL;
    }
    return entry;
}

const foam_entry *foam_need_dictionary(report *log, const foam_entry *dictionary, const char *key) {
    return need(log, dictionary, key, true);
}

const foam_entry *foam_need_value(report *log, const foam_entry *dictionary, const char *key) {
    return need(log, dictionary, key, false);
}

static void complain(report *log, const foam_entry *entry, source_place place, const char *at,
                     const char *expected) {
    const char first = scan_peek(&at);
    const word found = first != '\0' ? excerpt_of(at) : word_of(";");
    const word all = word_trimmed(word_of(at));
    const char *advice = "";
    if (first == '#' || first == '$') {
        advice = "; `foamDictionary -expand` writes the file with its values";
    } else if (strchr(entry->value, '(') == NULL && memchr(all.text, '\n', all.length) != NULL) {
        advice = "; is a ';' missing?";
    }
    report_error(log, place, "in '%.*s', expected %s, not '%.*s'%s", entry->key.length,
                 entry->key.text, expected, found.length, found.text, advice);
}

static word only_word(report *log, const foam_entry *entry, const char *expected) {
    if (entry == NULL) {
        return word_of("");
    }
    const char *at = entry->value != NULL ? entry->value : "{";
    const foam_entry shown = {.key = entry->key, .value = at};
    const word found = foam_scan_word(&at);
    if (found.length == 0 || scan_peek(&at) != '\0') {
        complain(log, &shown, entry->place, shown.value, expected);
        return word_of("");
    }
    return found;
}

word foam_word(report *log, const foam_entry *entry) {
    return only_word(log, entry, "one word or string");
}

double foam_number(report *log, const foam_entry *entry) {
    const word text = only_word(log, entry, "one number");
    double number = NAN;
    if (text.length > 0 && !word_to_number(text, &number)) {
        complain(log, entry, entry->place, entry->value, "a finite number");
        return NAN;
    }
    return number;
}

double foam_need_number(report *log, const foam_entry *dictionary, const char *key) {
    return foam_number(log, foam_need_value(log, dictionary, key));
}

double foam_number_or(report *log, const foam_entry *dictionary, const char *key, double absent) {
    const foam_entry *entry = foam_find(dictionary, word_of(key));
    return entry != NULL ? foam_number(log, entry) : absent;
}

source_place foam_list_place(const foam_list *list) {
    const source_place start = list->entry->place;
    return place_at_line(start, start.line + count_lines(list->entry->value, list->at));
}

void foam_list_fail(foam_list *list, const char *expected) {
    complain(list->log, list->entry, foam_list_place(list), list->at, expected);
    list->failed = true;
}

foam_list foam_list_open(report *log, const foam_entry *entry) {
    foam_list list = {.log = log, .entry = entry, .declared = -1, .failed = entry == NULL};
    if (list.failed) {
        return list;
    }
    list.at = entry->value;
    word count;
    if (is_digit(scan_peek(&list.at)) && scan_mantissa(&list.at, &count)) {
        list.declared = (int)fmin(decimal_value(count, 0), 1e9);
    }
    if (list.declared > 0 && list.declared <= MAX_REPEATS && scan_symbol(&list.at, "{")) {
        list.repeated = list.at;
    } else if (!scan_symbol(&list.at, "(")) {
        foam_list_fail(&list, "a list in ( )");
    }
    return list;
}

bool foam_list_next(foam_list *list) {
    if (list->failed) {
        return false;
    }
    if (list->repeated != NULL && list->seen < list->declared) {
        list->at = list->repeated;
    }
    if (scan_symbol(&list->at, list->repeated != NULL ? "}" : ")")) {
        if (scan_peek(&list->at) != '\0') {
            foam_list_fail(list, "';' after the list");
        } else if (list->declared >= 0 && list->seen != list->declared) {
            report_error(list->log, list->entry->place, "'%.*s' announces %d items, but has %d",
                         list->entry->key.length, list->entry->key.text, list->declared,
                         list->seen);
            list->failed = true;
        }
        return false;
    }
    if (*list->at == '\0' || (list->repeated != NULL && list->seen == list->declared)) {
        foam_list_fail(list, "the end of the list");
    }
    list->seen++;
    return !list->failed;
}
