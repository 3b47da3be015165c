#include "formats/atchem2/atchem2.h"

#include "core/list.h"
#include "formats/facsimile/facsimile.h"
#include "network/sources.h"

#include <dirent.h>
#include <string.h>
#include <unistd.h>

static const char conditions[] =
    "TEMP|PRESS|PRESSURE|RH|H2O|DEC|BLHEIGHT|DILUTE|JFAC|ROOF|ROOFOPEN|"
    "ASA|M|O2|N2|LATITUDE|LONGITUDE|ZENITH";

static const char *without_last_slash(arena *memory, const char *folder) {
    int length = (int)strlen(folder);
    while (length > 1 && folder[length - 1] == '/') {
        length--;
    }
    return format_text(memory, "%.*s", length, folder);
}

/* The folder that holds configuration/, or NULL. */
static const char *find_model(arena *memory, const char *given) {
    static const char *const places[] = {"", "/model", "/.."};
    for (size_t i = 0; i < sizeof places / sizeof *places; i++) {
        const char *model =
            format_text(memory, "%s%s", without_last_slash(memory, given), places[i]);
        const char *sign = i < 2 ? format_text(memory, "%s/configuration", model)
                                 : format_text(memory, "%s/model.parameters", given);
        if (access(sign, F_OK) == 0) {
            return model;
        }
    }
    return NULL;
}

static format_fit recognise(report *log, const text_file *file) {
    return file->is_folder && find_model(&log->scratch, file->path) != NULL ? FIT_GOOD : FIT_NONE;
}

typedef struct paths {
    const char **items;
    int count;
} paths;

static void list_files(arena *memory, const char *folder, const char *extension, paths *found) {
    DIR *stream = opendir(folder);
    if (stream == NULL) {
        return;
    }
    /* NOLINTNEXTLINE(concurrency-mt-unsafe): the stream is this thread's own */
    for (const struct dirent *entry; (entry = readdir(stream)) != NULL;) {
        const char *dot = strrchr(entry->d_name, '.');
        if (dot != NULL && *entry->d_name != '.' && word_is(word_of(dot), extension)) {
            const char *path = format_text(memory, "%s/%s", folder, entry->d_name);
            list_append(memory, (void *)&found->items, &found->count, (const void *)&path,
                        sizeof path);
        }
    }
    closedir(stream);
}

/* AtChem2 is told its mechanism when it is built, so no file names it. It turns KPP into FACSIMILE,
 * which it leaves beside the original. */
static bool read_mechanism(const atchem2_model *model, const char *folder, const char *given) {
    kpp_reader *reader = model->reader;
    const source_place whole = {.file = given};
    const char *const folders[] = {folder, model->configuration, given};
    paths found = {0};
    bool is_kpp = false;
    for (int i = 0; i < 2 && found.count == 0; i++) {
        is_kpp = i == 1;
        for (int j = 0; j < 3 && (j < 2 || found.count == 0); j++) {
            list_files(reader->scratch, folders[j], is_kpp ? ".kpp" : ".fac", &found);
        }
    }
    if (found.count == 0) {
        report_error(reader->log, whole,
                     "there is no mechanism: put a .fac or .kpp file into %s or %s", folder,
                     model->configuration);
        return false;
    }
    if (found.count > 1) {
        report_error(reader->log, whole, "both %s and %s may be the mechanism: move one away",
                     found.items[0], found.items[1]);
        return false;
    }
    text_file file;
    if (!text_file_read(&file, found.items[0], reader->scratch)) {
        report_error(reader->log, whole, "cannot read %s: %s", file.path, file.fault);
        return false;
    }
    if (is_kpp) {
        kpp_cut_file(reader, file.path, &file);
    }
    return is_kpp || facsimile_translate(reader, file.path, file.text);
}

/* A Fortran module: its declarations, CONTAINS, and its functions. */
static void read_functions(const atchem2_model *model) {
    kpp_reader *reader = model->reader;
    const char *path = format_text(reader->scratch, "%s/customRateFuncs.f90", model->configuration);
    char *text = access(path, F_OK) == 0
                     ? translation_read_file(reader, path, (source_place){.file = path})
                     : NULL;
    kpp_statements module = {0};
    if (text != NULL) {
        kpp_cut_code(reader, &module, LANGUAGE_F90, text, (source_place){.file = path, .line = 1});
    }
    kpp_block block = BLOCK_RATES;
    for (int i = 0; i < module.count; i++) {
        const char *at = module.items[i].text;
        const word first = scan_name(&at);
        kpp_statements *code = &reader->code[block][LANGUAGE_F90];
        if (word_is_among(first, "MODULE|CONTAINS")) {
            block = word_is(first, "MODULE") ? BLOCK_GLOBAL : BLOCK_RATES;
        } else if (!word_is(first, "END") || !word_is(scan_name(&at), "MODULE")) {
            list_append(reader->scratch, &code->items, &code->count, &module.items[i],
                        sizeof module.items[i]);
        }
    }
}

static void define(kpp_reader *reader, void *context) {
    atchem2_model *model = context;
    atchem2_define_environment(model);
    atchem2_define_species(model);
    atchem2_define_photolysis(model);
    if (kpp_namesake(reader, word_of("t")) < 0) {
        kpp_assume(reader, word_of("t"), "TIME");
    }
}

static void add_sources(kpp_reader *reader, void *context) {
    kpp_parser parser = {.reader = reader};
    kpp_definition *dilution = kpp_find_definition(reader, word_of("DILUTE"));
    atchem2_hold_species(context);
    if (dilution != NULL && reader->log->source->dilution == NULL) {
        model_add_source(reader->mechanism, SOURCE_DILUTION, -1,
                         kpp_use_definition(&parser, dilution).node, "DILUTE");
    }
}

static void read_atchem2(report *log, const text_file *file) {
    arena *scratch = &log->scratch;
    const char *given = without_last_slash(scratch, file->path);
    const char *folder = find_model(scratch, given);
    if (folder == NULL) {
        report_error(log, (source_place){.file = given}, "its configuration cannot be found");
        return;
    }
    const bool is_inside = access(format_text(scratch, "%s/model.parameters", given), F_OK) == 0;
    kpp_reader reader = kpp_open(log);
    atchem2_model model = {.reader = &reader,
                           .configuration =
                               is_inside ? given : format_text(scratch, "%s/configuration", folder),
                           .constraints = format_text(scratch, "%s/constraints", folder)};
    reader.conditions = conditions;
    reader.hooks = (kpp_hooks){define, add_sources, &model};
    reader.is_mcm = true;
    log->mechanism->unit = "molecules/cm3";
    if (read_mechanism(&model, folder, is_inside ? folder : given)) {
        read_functions(&model);
        atchem2_define_parameters(&model);
        kpp_read_statements(&reader, given);
    }
}

const format_reader atchem2_format = {"an AtChem2 model", NULL, TAKES_RATE_INPUTS, recognise,
                                      read_atchem2};
