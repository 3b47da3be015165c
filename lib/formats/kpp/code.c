/* From inline Fortran, C or MATLAB to statements. A brace of C is a statement of its own. */
#include "formats/kpp/kpp.h"

#include "core/list.h"

#include <string.h>

static char *line_end(char *at) {
    return at + strcspn(at, "\n");
}

static bool is_fortran(kpp_language language) {
    return language == LANGUAGE_F90 || language == LANGUAGE_F77;
}

/* The end of the comment or the string that starts at `at`; `at` itself if none does. */
static char *end_of_remark(char *at, bool starts_line, kpp_language language) {
    if (*at == '"' || *at == '\'') {
        const char stops[] = {*at, '\n', '\0'};
        char *end = at + 1 + strcspn(at + 1, stops);
        return *end == *at ? end + 1 : at;
    }
    if (language == LANGUAGE_C && at[0] == '/' && at[1] == '*') {
        char *end = strstr(at + 2, "*/");
        return end != NULL ? end + 2 : at + strlen(at);
    }
    const bool fixed_form = language == LANGUAGE_F77 && starts_line && strchr("Cc*", *at) != NULL;
    const bool to_line_end =
        fixed_form || (at[0] == '/' && at[1] == '/' && language == LANGUAGE_C) ||
        (*at == '!' && is_fortran(language)) || (*at == '%' && language == LANGUAGE_MATLAB);
    return to_line_end ? line_end(at) : at;
}

static void blank_remarks(char *text, kpp_language language) {
    for (char *at = text; *at != '\0';) {
        char *end = end_of_remark(at, at > text && at[-1] == '\n', language);
        at = end > at ? blank_out(at, end) : at + 1;
    }
}

/* Where the statement goes on if `at` starts a continuation, whose marks are blanked; else NULL. */
static char *continuation(char *at, kpp_language language) {
    if (is_fortran(language) && *at == '&') {
        char *next = at + 1 + strspn(at + 1, " \t\n");
        return blank_out(at, next + (*next == '&'));
    }
    if (language == LANGUAGE_MATLAB && strncmp(at, "...", 3) == 0) {
        char *end = line_end(at);
        return blank_out(at, end + (*end != '\0'));
    }
    if (language == LANGUAGE_F77 && *at == '\n') {
        char *mark = at + strspn(at, " \t\n");
        if (mark - at >= 6 && strncmp(mark - 6, "\n     ", 6) == 0 && *mark != '\0' &&
            *mark != '0') {
            return blank_out(mark, mark + 1);
        }
    }
    return NULL;
}

static char *end_of_statement(char *at, kpp_language language) {
    if (*at == '#') {
        return line_end(at);
    }
    if (language == LANGUAGE_C && (*at == '{' || *at == '}')) {
        return at + 1;
    }
    for (int depth = 0; *at != '\0';) {
        char *next = continuation(at, language);
        if (next != NULL) {
            at = next;
            continue;
        }
        depth += (*at == '(') - (*at == ')');
        if (language == LANGUAGE_C ? depth <= 0 && strchr(";{}", *at) != NULL
                                   : *at == ';' || *at == '\n') {
            break;
        }
        at++;
    }
    return at;
}

void kpp_cut_code(kpp_reader *reader, kpp_statements *code, kpp_language language, char *text,
                  source_place place) {
    blank_remarks(text, language);
    const char *counted = text;
    for (char *at = text; *(at += strspn(at, " \t\n\v\f;")) != '\0';) {
        char *end = end_of_statement(at, language);
        place.line += count_lines(counted, at);
        place.order = ++reader->order;
        counted = at;
        kpp_statement statement = {.place = place};
        statement.text = format_text(reader->scratch, "%.*s", (int)(end - at), at);
        list_append(reader->scratch, &code->items, &code->count, &statement, sizeof statement);
        at = end;
    }
}
