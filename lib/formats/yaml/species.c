/* The elements and species of a phase. */
#include "core/list.h"
#include "formats/yaml/cantera.h"

#include <math.h>
#include <string.h>

/* The entries of a section by the value of one field. */
typedef struct catalogue {
    name_table names;
    const tree_node **entries;
    int count;
} catalogue;

/* NULL if it is not there. */
static const tree_node *entry_named(const catalogue *defined, const char *name) {
    const int index = names_find_as_written(&defined->names, word_of(name));
    return index >= 0 && index < defined->count ? defined->entries[index] : NULL;
}

static catalogue catalogue_of(report *log, const tree_node *first, const char *key) {
    catalogue result = {.names = {.keeps_case = true}};
    for (const tree_node *entry = first; entry != NULL; entry = entry->next) {
        const char *name = field_text(log, field_need(log, entry, key));
        const tree_node *earlier = name != NULL ? entry_named(&result, name) : NULL;
        if (earlier != NULL) {
            report_habit(log, entry->place, "%s is defined again; the first, at line %d, counts",
                         name, earlier->place.line);
        } else if (name != NULL && list_append(&log->scratch, &result.entries, &result.count,
                                               &entry, sizeof(const tree_node *))) {
            names_put(&result.names, &log->scratch, word_of(name), result.count - 1);
        }
    }
    return result;
}

static bool lists_sections(const tree_node *node) {
    return node->kind == TREE_LIST && node->first != NULL && node->first->kind == TREE_MAP;
}

static void add_elements(cantera_reader *reader, const tree_node *symbols, const catalogue *defined,
                         bool allows_standard) {
    report *log = reader->log;
    for (const tree_node *item = field_items(log, symbols, TREE_LIST); item != NULL;
         item = item->next) {
        if (field_text(log, item) == NULL) {
            continue;
        }
        const tree_node *entry = entry_named(defined, item->text);
        double weight = NAN;
        if (entry != NULL) {
            weight = field_number(log, field_need(log, entry, "atomic-weight"));
        } else if (!allows_standard) {
            report_error(log, item->place, "that section has no element '%s'", item->text);
        }
        builder_add_element(&reader->builder, word_of(item->text), weight, item->place);
    }
}

static catalogue elements_of(cantera_reader *reader, const char *section, source_place place) {
    return catalogue_of(reader->log, cantera_find_section(reader, section, place).first, "symbol");
}

static void take_elements(cantera_reader *reader, const char *section, const tree_node *symbols,
                          source_place place) {
    const bool is_standard =
        strcmp(section, "default") == 0 && tree_find(reader->main.root, section) == NULL;
    const catalogue defined = is_standard ? (catalogue){0} : elements_of(reader, section, place);
    add_elements(reader, symbols, &defined, is_standard);
}

static void read_elements(cantera_reader *reader, const tree_node *node) {
    if (lists_sections(node)) {
        cantera_take_sections(reader, node, take_elements);
        return;
    }
    const bool has_own = tree_find(reader->main.root, "elements") != NULL;
    const catalogue defined =
        has_own ? elements_of(reader, "elements", node->place) : (catalogue){0};
    add_elements(reader, node, &defined, true);
}

/* False if the species is to be skipped. */
static bool read_atoms(cantera_reader *reader, const tree_node *composition, term_list *atoms) {
    report *log = reader->log;
    gas_builder *builder = &reader->builder;
    for (const tree_node *item = field_items(log, composition, TREE_MAP); item != NULL;
         item = item->next) {
        const word symbol = word_of(item->key);
        int element = names_find(&builder->element_names, symbol);
        if (element < 0 && tree_find(reader->phase, "elements") != NULL) {
            if (field_flag(log, tree_find(reader->phase, "skip-undeclared-elements"))) {
                return false;
            }
            report_error(log, item->place, "'%s' is not among the phase's elements", item->key);
        }
        element = element < 0 ? builder_add_element(builder, symbol, NAN, item->place) : element;
        const double amount = field_number(log, item);
        if (element >= 0 && amount != 0 && !terms_set(builder, atoms, element, amount)) {
            report_warning(log, item->place, "'%s' is given again; the last counts", item->key);
        }
    }
    return true;
}

static void add_species(cantera_reader *reader, const tree_node *entry, unit_system units) {
    report *log = reader->log;
    const int errors = log->error_count;
    term_list atoms = {0};
    if (!read_atoms(reader, field_need(log, entry, "composition"), &atoms)) {
        return;
    }
    const word name = word_of(tree_find(entry, "name")->text);
    const int index = builder_add_species(&reader->builder, name, entry->place);
    gas_species species = {.atoms = terms_of(atoms)};
    const tree_node *thermo = field_need(log, entry, "thermo");
    if (index < 0 || thermo == NULL) {
        return;
    }
    cantera_read_thermo(reader, thermo, units_within(log, entry, units), &species);
    if (log->error_count == errors && species.fit_count > 0) {
        builder_describe_species(&reader->builder, index, species, entry->place);
    }
}

/* No selection is all. */
static void take_species(cantera_reader *reader, const char *name, const tree_node *selection,
                         source_place place) {
    report *log = reader->log;
    const cantera_section section = cantera_find_section(reader, name, place);
    const catalogue defined = catalogue_of(log, section.first, "name");
    reader->lost_species |= !section.found;
    if (!section.found || selection == NULL || strcmp(selection->text, "all") == 0) {
        for (int i = 0; i < defined.count; i++) {
            add_species(reader, defined.entries[i], section.units);
        }
        return;
    }
    for (const tree_node *item = field_items(log, selection, TREE_LIST); item != NULL;
         item = item->next) {
        if (field_text(log, item) == NULL) {
            continue;
        }
        suggestion search = {.wanted = word_of(item->text)};
        const tree_node *entry = entry_named(&defined, item->text);
        if (entry == NULL) {
            report_error(log, item->place, "the section '%s' has no species '%s'%s", name,
                         item->text, report_suggestion(log, &search, &defined.names));
        }
        if (entry == NULL ||
            names_find_as_written(&log->mechanism->species_names, search.wanted) >= 0) {
            builder_add_species(&reader->builder, search.wanted, item->place);
        } else {
            add_species(reader, entry, section.units);
        }
    }
}

void cantera_read_species(cantera_reader *reader) {
    const tree_node *elements = tree_find(reader->phase, "elements");
    const tree_node *species = tree_find(reader->phase, "species");
    if (elements != NULL) {
        read_elements(reader, elements);
    }
    if (species != NULL && lists_sections(species)) {
        cantera_take_sections(reader, species, take_species);
    } else {
        take_species(reader, "species", species,
                     (species != NULL ? species : reader->phase)->place);
    }
}
