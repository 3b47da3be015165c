/* Errors that several parts of the reader report alike. */
#include "formats/kpp/definitions.h"

#include "core/list.h"

/* A mechanism that is written for a host model may lack a hundred names. */
enum { MAX_UNDEFINED = 8, MAX_LISTED = 300 };

void kpp_report_fault(kpp_reader *reader, kpp_fault fault) {
    if (fault.cause == NULL || (fault.topic != NULL && !report_is_new(reader->log, fault.topic))) {
        return;
    }
    if (fault.undefined.length > 0) {
        list_append(reader->scratch, &reader->undefined, &reader->undefined_count, &fault,
                    sizeof fault);
    } else {
        report_error(reader->log, fault.place, "%s", fault.cause);
    }
}

void kpp_report_undefined(kpp_reader *reader) {
    static const char advice[] =
        " (give formulas with --define or time series with --input, or all rate constants with "
        "--state or host_rates)";
    const int count = reader->undefined_count;
    const char *rest = "";
    for (int i = 0; i < count && i < MAX_LISTED; i++) {
        const kpp_fault fault = reader->undefined[i];
        if (i < MAX_UNDEFINED) {
            report_error(reader->log, fault.place, "%s%s", fault.cause,
                         i == count - 1 ? advice : "");
        } else {
            rest = format_text(reader->scratch, "%s %.*s (line %d),", rest, fault.undefined.length,
                               fault.undefined.text, fault.place.line);
        }
    }
    if (count > MAX_UNDEFINED) {
        report_error(reader->log, reader->undefined[MAX_UNDEFINED].place,
                     "also not defined:%s%s %d names in all%s", rest,
                     count > MAX_LISTED ? " ...," : "", count, advice);
    }
}

kpp_fault kpp_cycle(kpp_reader *reader, word name, source_place place) {
    const char *others = "";
    for (int i = 0; i < reader->definition_count; i++) {
        const word other = reader->definitions[i].name;
        if (reader->definitions[i].being_read && !word_equals(other, name)) {
            others = format_text(reader->scratch, "%s%s'%.*s'", others,
                                 *others != '\0' ? ", " : ", in a cycle with ", other.length,
                                 other.text);
        }
    }
    return (kpp_fault){.cause = format_text(reader->scratch, "'%.*s' is defined by itself%s",
                                            name.length, name.text, others),
                       .topic = format_text(reader->scratch, "cycle %.*s", name.length, name.text),
                       .place = place};
}

void kpp_reject(kpp_reader *reader, const kpp_statement *statement, const char *at,
                const char *expected) {
    const bool at_end = scan_peek(&at) == '\0';
    const word found = excerpt_of(at_end ? statement->text : at);
    report_error(reader->log, at_end ? statement->place : kpp_place_of(statement, at),
                 "expected %s %s '%.*s'", expected, at_end ? "after" : "before", found.length,
                 found.text);
}

const char *kpp_read_text(kpp_reader *reader, source_place place) {
    text_file file;
    if (!text_file_read(&file, place.file, reader->scratch)) {
        report_error(reader->log, place, "cannot read it: %s", file.fault);
        return NULL;
    }
    return file.text;
}
