/* From a FACSIMILE text to its statements, each of which ends with a semicolon. */
#include "formats/facsimile/facsimile.h"

#include "core/list.h"

#include <string.h>

static bool starts_assignment(const char *at) {
    if (!is_letter(*at)) {
        return false;
    }
    at += strcspn(at, " \t\n<=;:+-*/()");
    at += *at == '<' ? 2 + strspn(at + 1, "0123456789") : 0;
    return at[-1] != '\0' && at[strspn(at, " \t")] == '=';
}

static bool starts_statement(const char *at) {
    at += strspn(at, " \t");
    const char *next = at;
    return strchr("%*!", *at) != NULL || starts_assignment(at) ||
           (is_letter(*at) && word_is_among(scan_name(&next), "VARIABLE|PARAMETER|COMPILE"));
}

/* By the language a comment ends at its semicolon. But the MCM's own header has semicolons inside
 * its comments, and lines without any. So it ends there only if a statement follows on that line.
 */
static char *end_of_comment(char *at) {
    for (bool is_closed = false; *at != '\0'; at++) {
        is_closed |= *at == ';';
        const char *next = at + 1 + (*at == ';' ? strspn(at + 1, " \t") : 0);
        if (*at == ';' && (*next == '%' || starts_assignment(next)) &&
            next[strcspn(next, ";\n")] == ';') {
            break;
        }
        if (*at == '\n' && (is_closed || starts_statement(next))) {
            break;
        }
    }
    return at;
}

/* AtChem2 needs no semicolon at the end of a line, so the next statement also ends one. */
static char *end_of_statement(char *start) {
    bool is_whole = false;
    char *at = start;
    for (; *at != '\0' && *at != ';'; at++) {
        if (*at == '!') {
            at = blank_out(at, at + strcspn(at, "\n")) - 1;
        }
        is_whole |= *at == '=';
        const char *next = at + 1 + (*at == '\n' ? strspn(at + 1, " \t") : 0);
        if (*at == '\n' && is_whole &&
            (*next == '%' || starts_assignment(next) || (*next == '*' && *start == '%'))) {
            break;
        }
    }
    return at;
}

static void respell(char *at, const char *end) {
    for (; at < end; at++) {
        const char *found = strchr("@<>", *at);
        if (found != NULL) {
            *at = (char)(*found == '@' ? '^' : *found == '<' ? '(' : ')');
        }
    }
}

kpp_statements facsimile_cut(kpp_reader *reader, const char *path, char *text) {
    kpp_statements statements = {0};
    source_place place = translation_start_of(reader, path, text);
    const char *counted = text;
    for (char *at = text; *(at += strspn(at, " \t\n\v\f;")) != '\0';) {
        if (*at == '*' || *at == '!') {
            at = *at == '*' ? end_of_comment(at) : at + strcspn(at, "\n");
            continue;
        }
        char *end = end_of_statement(at);
        place = place_at_line(place, place.line + count_lines(counted, at));
        counted = at;
        if (*end == '\0') {
            report_error(reader->log, place, "the file ends before the ';' of this statement");
        } else if (*end != ';') {
            report_habit(reader->log, place, "the ';' that ends this statement is missing");
        }
        respell(at, end);
        const kpp_statement statement = {
            .text = format_text(reader->scratch, "%.*s", (int)(end - at), at), .place = place};
        list_append(reader->scratch, &statements.items, &statements.count, &statement,
                    sizeof statement);
        at = end;
    }
    return statements;
}
