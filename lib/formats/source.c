/* From a file or a shipped name to a mechanism. Formats are told apart by their content. */
#include "core/sized.h"
#include "core/traps.h"
#include "formats/chemkin/chemkin.h"
#include "formats/format.h"
#include "formats/kpp/kpp.h"
#include "formats/shipped.h"
#include "formats/unused.h"
#include "formats/yaml/cantera.h"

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

static const char *const format_names[] = {"KPP", "Cantera YAML", "CHEMKIN"};

static void refuse_foreign_options(report *log, file_format found) {
    const decader_source *source = log->source;
    const struct {
        bool given;
        file_format owner;
        const char *what;
    } options[] = {
        {source->thermo != NULL, FORMAT_CHEMKIN, "a thermo file"},
        {source->phase != NULL, FORMAT_YAML, "a phase"},
        {source->state != NULL, FORMAT_KPP, "a state file"},
        {source->definitions[0] != NULL, FORMAT_KPP, "a definition"},
        {source->inputs[0] != NULL, FORMAT_KPP, "an input table"},
        {source->host_rates, FORMAT_KPP, "a host's set of rate constants"},
    };
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        if (options[i].given && options[i].owner != found) {
            report_error(log, (source_place){.file = source->file},
                         "%s applies only to a %s mechanism, and this is %s", options[i].what,
                         format_names[options[i].owner], format_names[found]);
        }
    }
}

static const char *why_unreadable(file_format format, const char *text) {
    if (format == FORMAT_OLD_CANTERA) {
        return "this is one of Cantera's former formats: convert it with cti2yaml or ctml2yaml";
    }
    return scan_peek(&text) == '\0'
               ? "the file is empty"
               : "not a KPP file (no #DEFVAR, #EQUATIONS, #INCLUDE or #MODEL), nor Cantera YAML "
                 "(no 'phases:'), nor CHEMKIN (no ELEMENTS or SPECIES)";
}

static void read_text(report *log, const text_file *file) {
    const char *path = log->source->file;
    const file_format format = format_of(file->text);
    if (format == FORMAT_OLD_CANTERA || format == FORMAT_UNKNOWN) {
        report_error(log, (source_place){.file = path, .line = 1}, "%s",
                     why_unreadable(format, file->text));
        return;
    }
    refuse_foreign_options(log, format);
    if (format == FORMAT_KPP) {
        kpp_read(log, path, file);
    } else if (format == FORMAT_CHEMKIN) {
        chemkin_read(log, path, file->text);
    } else {
        cantera_read(log, path, file->text);
    }
    if (log->source->thorough) {
        warn_of_unused_species(log);
    }
}

static decader_status read_source(report *log) {
    const char *path = log->source->file;
    text_file file;
    if (!text_file_read(&file, path, &log->scratch)) {
        if (!file.missing) {
            report_error(log, (source_place){.file = path}, "cannot read it: %s", file.fault);
            return DECADER_BAD_INPUT;
        }
        const decader_status status = find_shipped(log, path, &file);
        if (status != DECADER_OK) {
            return status;
        }
    }
    read_text(log, &file);
    return log->error_count == 0 ? DECADER_OK : DECADER_BAD_INPUT;
}

/* `source` is of this release, or NULL if the caller's could not be read. */
static decader_status create(decader_mechanism **mechanism, decader_source *source) {
    WITHOUT_TRAPS;
    static const char *const empty[] = {NULL};
    if (mechanism == NULL) {
        return DECADER_BAD_INPUT;
    }
    *mechanism = model_create();
    if (*mechanism == NULL) {
        return DECADER_NO_MEMORY;
    }
    report log = {.mechanism = *mechanism, .source = source};
    decader_status status = DECADER_BAD_INPUT;
    if (source != NULL) {
        source->file = source->file != NULL ? source->file : "";
        source->definitions = source->definitions != NULL ? source->definitions : empty;
        source->inputs = source->inputs != NULL ? source->inputs : empty;
        status = read_source(&log);
    } else {
        report_error(&log, (source_place){.file = "decader_source"},
                     "it is NULL, or its size is not set, or it is of a later release");
    }
    report_sort(&log);
    (*mechanism)->usable = status == DECADER_OK;
    if (report_out_of_memory(&log)) {
        decader_mechanism_destroy(*mechanism);
        *mechanism = NULL;
        status = DECADER_NO_MEMORY;
    }
    arena_free(&log.scratch);
    return status;
}

decader_status decader_mechanism_create_from(decader_mechanism **mechanism,
                                             const decader_source *source) {
    decader_source ours;
    const bool fits = source != NULL && sized_read(&ours, sizeof ours, source,
                                                   SIZE_THROUGH(decader_source, thorough));
    return create(mechanism, fits ? &ours : NULL);
}

decader_status decader_mechanism_create(decader_mechanism **mechanism, const char *file) {
    return create(mechanism, &(decader_source){.size = sizeof(decader_source), .file = file});
}
