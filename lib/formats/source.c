/* From a file or a shipped name to a mechanism. Formats are told apart by their content. */
#include "formats/kpp/kpp.h"
#include "formats/shipped.h"

#include <string.h>

const char *decader_mechanism_shipped(int index) {
    for (int i = 0; shipped_mechanisms[i].name != NULL; i++) {
        if (i == index) {
            return shipped_mechanisms[i].name;
        }
    }
    return NULL;
}

static decader_status find_shipped(report *log, const char *source, text_file *file) {
    suggestion search = {.wanted = word_of(source)};
    for (const shipped_mechanism *shipped = shipped_mechanisms; shipped->name != NULL; shipped++) {
        if (word_is(search.wanted, shipped->name)) {
            file->text = arena_copy(&log->scratch, shipped->text, strlen(shipped->text) + 1, 1);
            return file->text != NULL ? DECADER_OK : DECADER_NO_MEMORY;
        }
        suggestion_consider(&search, word_of(shipped->name));
    }
    report_error(log, (source_place){.file = source},
                 "cannot read it (%s), and no shipped mechanism has that name%s", file->fault,
                 report_suggestion(log, &search, NULL));
    return DECADER_NOT_FOUND;
}

static decader_status read_source(report *log, const char *source) {
    text_file file;
    if (!text_file_read(&file, source, &log->scratch)) {
        if (!file.missing) {
            report_error(log, (source_place){.file = source}, "cannot read it: %s", file.fault);
            return DECADER_BAD_INPUT;
        }
        const decader_status status = find_shipped(log, source, &file);
        if (status != DECADER_OK) {
            return status;
        }
    }
    if (kpp_recognise(file.text)) {
        kpp_read(log, source, &file);
    } else {
        report_error(log, (source_place){.file = source, .line = 1},
                     "not a KPP file: it has no #DEFVAR, #EQUATIONS, #INCLUDE or #MODEL (Cantera "
                     "YAML and CHEMKIN are not supported)");
    }
    return log->error_count == 0 ? DECADER_OK : DECADER_BAD_INPUT;
}

decader_status decader_mechanism_create(decader_mechanism **mechanism, const char *source) {
    if (mechanism == NULL) {
        return DECADER_BAD_INPUT;
    }
    *mechanism = model_create();
    if (*mechanism == NULL) {
        return DECADER_NO_MEMORY;
    }
    report log = {.mechanism = *mechanism};
    decader_status status = read_source(&log, source != NULL ? source : "");
    report_sort(&log);
    (*mechanism)->usable = status == DECADER_OK;
    if (log.scratch.failed || (*mechanism)->memory.failed) {
        decader_mechanism_destroy(*mechanism);
        *mechanism = NULL;
        status = DECADER_NO_MEMORY;
    }
    arena_free(&log.scratch);
    return status;
}
