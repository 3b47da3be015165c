#include "formats/format.h"

#include "formats/kpp/kpp.h"

#include <string.h>

static bool starts_with_key(const char *line, const char *keys) {
    line += strspn(line, " \t{\"'");
    const word name = *line != '\n' ? scan_name(&line) : word_of("");
    return word_is_among(name, keys) && line[strspn(line, " \t\"'")] == ':';
}

static bool names_phases(const char *line) {
    return line[strspn(line, " \t")] == '"' || !is_blank(*line) ? starts_with_key(line, "phases")
                                                                : false;
}

static bool opens_yaml_section(const char *line) {
    return starts_with_key(line, "phases|species|reactions");
}

static bool opens_chemkin_block(const char *line) {
    line += strspn(line, " \t");
    return *line != '\n' && word_is_among(scan_word(&line, "!"),
                                          "ELEM|ELEMENTS|SPEC|SPECIES|THER|THERMO|REAC|REACTIONS");
}

static bool is_old_cantera(const char *line) {
    const word name = {line, (int)strcspn(line, "(> \n")};
    return (word_is_among(name, "ideal_gas|species|units") && line[name.length] == '(') ||
           word_is(name, "<ctml");
}

static bool is_more_than_chemkin_comment(const char *line) {
    return strchr("!\n", line[strspn(line, " \t")]) == NULL;
}

/* The end of the text if there is none. */
static const char *first_line_that(bool (*fits)(const char *line), const char *text) {
    while (*text != '\0' && !fits(text)) {
        text += strcspn(text, "\n");
        text += *text == '\n';
    }
    return text;
}

/* A comment in one format may look like a keyword of another, so the surest signs come first. */
file_format format_of(const char *text) {
    if (opens_chemkin_block(first_line_that(is_more_than_chemkin_comment, text))) {
        return FORMAT_CHEMKIN;
    }
    if (*first_line_that(names_phases, text) != '\0') {
        return FORMAT_YAML;
    }
    if (*first_line_that(is_old_cantera, text) != '\0') {
        return FORMAT_OLD_CANTERA;
    }
    if (kpp_recognise(text)) {
        return FORMAT_KPP;
    }
    if (*first_line_that(opens_chemkin_block, text) != '\0') {
        return FORMAT_CHEMKIN;
    }
    return *first_line_that(opens_yaml_section, text) != '\0' ? FORMAT_YAML : FORMAT_UNKNOWN;
}
