#include "formats/chemkin/chemkin.h"

#include "formats/format.h"

#include <math.h>
#include <string.h>

static void read_element(chemkin_reader *reader, chemkin_item item, source_place place) {
    double weight = NAN;
    if (item.name.length == 0 ||
        (item.values.text != NULL && !word_to_number(item.values, &weight))) {
        report_error(reader->log, place, "expected an element, or ELEMENT/atomic weight/");
    } else if (!isnan(weight) || !isnan(standard_atomic_weight(item.name))) {
        builder_add_element(&reader->builder, item.name, weight, place);
    } else if (reader->log->source->thorough) { /* it is an error once a species has it */
        report_warning(reader->log, place, "the element '%.*s' has no atomic weight",
                       item.name.length, item.name.text);
    }
    reader->declares_elements = true;
}

static void read_species(chemkin_reader *reader, chemkin_item item, source_place place) {
    if (item.values.text != NULL) {
        report_error(reader->log, place, "the name of a species cannot hold '/'");
        return;
    }
    builder_add_species(&reader->builder, item.name, place);
    if (item.name.length > reader->longest_name) {
        reader->longest_name = item.name.length;
    }
}

static void read_names(chemkin_reader *reader, chemkin_lines lines,
                       void (*read)(chemkin_reader *, chemkin_item, source_place)) {
    for (int i = 0; i < lines.count; i++) {
        chemkin_item item;
        for (const char *at = lines.items[i].text; chemkin_next_item(&at, &item);) {
            read(reader, item, lines.items[i].place);
        }
    }
}

static int count_without_entry(const chemkin_reader *reader) {
    int count = 0;
    for (int i = 0; i < reader->builder.gas.species_count; i++) {
        count += reader->entries[i].match == MATCH_NONE;
    }
    return count;
}

static void take_thermo_file(chemkin_reader *reader, const char *path, char *text) {
    chemkin_find_entries(reader,
                         chemkin_cut(reader, path, text, CHEMKIN_THERMO).blocks[CHEMKIN_THERMO]);
}

/* The first of the usual names that is there. */
static bool take_neighbour(chemkin_reader *reader, const char *path) {
    static const char *const endings[] = {"_therm.dat", "_thermo.dat", ".therm", ".THERM",
                                          ".thermo"};
    static const char *const names[] = {"therm.dat", "thermo.dat", "THERM.DAT", "thermdat",
                                        "therm.txt"};
    const int each = sizeof names / sizeof *names;
    arena *scratch = &reader->log->scratch;
    const char *dot = strrchr(path, '.');
    const int stem =
        (int)(dot != NULL && strchr(dot, '/') == NULL ? (size_t)(dot - path) : strlen(path));
    for (int i = 0; i < 2 * each; i++) {
        const char *other = i < each ? format_text(scratch, "%.*s%s", stem, path, endings[i])
                                     : text_file_beside(path, names[i - each], scratch);
        text_file file;
        if (strcmp(other, path) != 0 && text_file_read(&file, other, scratch)) {
            report_warning(reader->log, (source_place){.file = path},
                           "thermo data is taken from %s; --thermo names another file", other);
            take_thermo_file(reader, other, file.text);
            return true;
        }
    }
    return false;
}

/* False if species lack thermo data for a reason that has been reported. */
static bool find_thermo(chemkin_reader *reader, const char *path, chemkin_lines own) {
    report *log = reader->log;
    const char *given = log->source->thermo;
    chemkin_find_entries(reader, own);
    text_file file;
    if (given != NULL && !text_file_read(&file, given, &log->scratch)) {
        report_error(log, (source_place){.file = given}, "cannot read it: %s", file.fault);
        return false;
    }
    if (given != NULL) {
        take_thermo_file(reader, given, file.text);
    } else if (count_without_entry(reader) > 0) {
        take_neighbour(reader, path);
    }
    if (count_without_entry(reader) == reader->builder.gas.species_count) {
        report_error(log, (source_place){.file = given != NULL ? given : path, .line = 1},
                     "there is no thermo data for any of the species: give the file that has it "
                     "with --thermo FILE");
        return false;
    }
    return true;
}

static void read_thermo(chemkin_reader *reader, bool reports_missing) {
    gas_builder *builder = &reader->builder;
    for (int i = 0; i < builder->gas.species_count; i++) {
        const chemkin_entry *entry = &reader->entries[i];
        gas_species species = {.reference_pressure = GAS_ATMOSPHERE};
        if (entry->match == MATCH_NONE && reports_missing) {
            report_error(reader->log, builder->thermo_places[i], "%s has no thermo data%s",
                         builder_species_name(builder, i),
                         reader->log->source->thermo == NULL ? ": give a file with --thermo FILE"
                                                             : "");
        } else if (entry->match != MATCH_NONE &&
                   (entry->is_nasa9 ? chemkin_read_nasa9 : chemkin_read_nasa7)(reader, entry,
                                                                               &species)) {
            builder_describe_species(builder, i, species, entry->lines->place);
        }
    }
}

static void read_chemkin(report *log, const text_file *source) {
    const char *path = source->path;
    chemkin_reader reader = {.log = log, .builder = builder_start(log)};
    reader.builder.tolerates_bad_plog = true;
    const chemkin_file file = chemkin_cut(&reader, path, source->text, CHEMKIN_OUTSIDE);
    read_names(&reader, file.blocks[CHEMKIN_ELEMENTS], read_element);
    read_names(&reader, file.blocks[CHEMKIN_SPECIES], read_species);
    const int species_count = reader.builder.gas.species_count;
    reader.entries = arena_take(&log->scratch, species_count, sizeof *reader.entries);
    if (file.is_surface || report_out_of_memory(log)) {
        return;
    }
    if (species_count == 0) {
        report_error(log, (source_place){.file = path, .line = 1},
                     "no SPECIES block names a species%s",
                     file.blocks[CHEMKIN_THERMO].count > 0
                         ? "; thermo data goes with its mechanism, through --thermo"
                         : "");
        return;
    }
    read_thermo(&reader, find_thermo(&reader, path, file.blocks[CHEMKIN_THERMO]));
    chemkin_read_reactions(&reader, file.blocks[CHEMKIN_REACTIONS]);
    builder_finish(&reader.builder);
}

static bool opens_block(const char *line) {
    line += strspn(line, " \t");
    return *line != '\n' && word_is_among(scan_word(&line, "!"),
                                          "ELEM|ELEMENTS|SPEC|SPECIES|THER|THERMO|REAC|REACTIONS");
}

static bool is_more_than_comment(const char *line) {
    return strchr("!\n", line[strspn(line, " \t")]) == NULL;
}

static format_fit recognise(report *log, const text_file *file) {
    (void)log;
    const char *block = find_line(file->text, opens_block);
    return block == NULL                                          ? FIT_NONE
           : block == find_line(file->text, is_more_than_comment) ? FIT_SURE
                                                                  : FIT_WEAK;
}

const format_reader chemkin_format = {"CHEMKIN", "ELEMENTS or SPECIES", TAKES_THERMO, recognise,
                                      read_chemkin};
