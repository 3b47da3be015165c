/* From a file or a shipped name to a mechanism. Formats are told apart by their content. */
#include "core/sized.h"
#include "core/traps.h"
#include "formats/format.h"
#include "formats/shipped.h"
#include "formats/unused.h"
#include "text/scan.h"

#include <string.h>

/* Of those that fit a file equally well, the first reads it. */
static const format_reader *const readers[] = {
    &openfoam_format,    &chemkin_format, &cantera_format,
    &old_cantera_format, &kpp_format,     &facsimile_format,
    &atchem2_format,     &micm_format,    NULL,
};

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

static void refuse_foreign_options(report *log, const format_reader *format) {
    const decader_source *source = log->source;
    const struct {
        bool given;
        unsigned option;
        const char *what;
        const char *owner;
    } options[] = {
        {source->thermo != NULL, TAKES_THERMO, "a thermo file", "CHEMKIN or OpenFOAM"},
        {source->phase != NULL, TAKES_PHASE, "a phase", "Cantera YAML"},
        {source->state != NULL, TAKES_RATE_INPUTS, "a state file", "KPP"},
        {source->definitions[0] != NULL, TAKES_RATE_INPUTS, "a definition", "KPP"},
        {source->held[0] != NULL, TAKES_RATE_INPUTS, "a held species", "KPP"},
        {source->emissions[0] != NULL, TAKES_RATE_INPUTS, "an emission", "KPP"},
        {source->depositions[0] != NULL, TAKES_RATE_INPUTS, "a deposition", "KPP"},
        {source->dilution != NULL, TAKES_RATE_INPUTS, "a dilution", "KPP"},
        {source->host_rates, TAKES_RATE_INPUTS, "a host's set of rate constants", "KPP"},
    };
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        if (options[i].given && !(format->options & options[i].option)) {
            report_error(log, (source_place){.file = source->file},
                         "%s applies only to a %s mechanism, and this is %s", options[i].what,
                         options[i].owner, format->name);
        }
    }
}

static const format_reader *format_of(report *log, const text_file *file) {
    const format_reader *best = NULL;
    format_fit best_fit = FIT_NONE;
    for (const format_reader *const *each = readers; *each != NULL; each++) {
        const format_fit fit = (*each)->recognise(log, file);
        best = fit > best_fit ? *each : best;
        best_fit = fit > best_fit ? fit : best_fit;
    }
    return best;
}

static const char *why_unknown(report *log, const char *text) {
    const char *cause = "";
    for (const format_reader *const *each = readers; *each != NULL; each++) {
        if ((*each)->signs != NULL) {
            cause = format_text(&log->scratch, "%s%s %s (no %s)", cause,
                                *cause == '\0' ? "this is neither" : ", nor", (*each)->name,
                                (*each)->signs);
        }
    }
    return scan_peek(&text) == '\0' ? "the file is empty" : cause;
}

static decader_status read_source(report *log) {
    const char *path = log->source->file;
    text_file file;
    char nothing[] = "";
    if (!text_file_read(&file, path, &log->scratch) && !file.missing) {
        report_error(log, (source_place){.file = path}, "cannot read it: %s", file.fault);
        return DECADER_BAD_INPUT;
    }
    file.text = file.is_folder ? nothing : file.text;
    if (file.missing && (!file.is_folder || format_of(log, &file) == NULL)) {
        const decader_status status = find_shipped(log, path, &file);
        if (status != DECADER_OK) {
            return status;
        }
        file.is_folder = false;
    }
    const format_reader *format = format_of(log, &file);
    if (format == NULL) {
        report_error(log, (source_place){.file = path, .line = 1}, "%s",
                     why_unknown(log, file.text));
        return DECADER_BAD_INPUT;
    }
    refuse_foreign_options(log, format);
    format->read(log, &file);
    if (log->source->thorough) {
        warn_of_unused_species(log);
    }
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
        const char *const **lists[] = {&source->definitions, &source->inputs, &source->held,
                                       &source->emissions, &source->depositions};
        for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
            *lists[i] = *lists[i] != NULL ? *lists[i] : empty;
        }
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
