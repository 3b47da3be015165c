/* A reaction's type, its reactants and its products. */
#include "formats/micm/micm.h"

#include <math.h>
#include <string.h>

static const char condensed[] =
    "CONDENSED_PHASE_ARRHENIUS|CONDENSED_PHASE_PHOTOLYSIS|SIMPOL_PHASE_TRANSFER|HL_PHASE_TRANSFER|"
    "AQUEOUS_EQUILIBRIUM|WET_DEPOSITION|AERO_PHASE|AERO_REP_SINGLE_PARTICLE|"
    "AERO_REP_MODAL_BINNED_MASS|SUB_MODEL_UNIFAC|SUB_MODEL_ZSR_AEROSOL_WATER|SUB_MODEL_PDFITE";

static const micm_law *find_law(const micm_model *model, const tree_node *type) {
    report *log = model->reader->log;
    const char *known = "";
    if (field_text(log, type) == NULL) {
        return NULL;
    }
    for (int i = 0; micm_law_at(i) != NULL; i++) {
        if (choice_index(type->text, micm_law_at(i)->types) >= 0) {
            return micm_law_at(i);
        }
    }
    if (choice_index(type->text, condensed) >= 0) {
        report_error(log, type->place,
                     "'%s' is not supported: it belongs to an aerosol or aqueous phase",
                     type->text);
        return NULL;
    }
    for (int i = 0; micm_law_at(i) != NULL; i++) {
        known =
            format_text(&log->scratch, "%s%s%s", known, i > 0 ? "|" : "", micm_law_at(i)->types);
    }
    field_choice(log, type, known);
    return NULL;
}

/* A bare name, {"species name": A, "coefficient": 2}, or in CAMP's map A: {"qty": 2}. */
static void read_term(micm_reaction *reaction, kpp_equation *equation, const tree_node *term,
                      bool is_keyed, bool is_reactant) {
    const micm_model *model = reaction->model;
    report *log = model->reader->log;
    const char *key = !is_keyed ? "coefficient" : is_reactant ? "qty" : "yield";
    const char *name = term->key;
    if (is_keyed) {
        micm_check_keys(model, term, key);
    } else if (term->kind == TREE_SCALAR) {
        name = field_text(log, term);
    } else {
        micm_check_keys(model, term, "species name|name|coefficient");
        const bool is_short = tree_find(term, "name") != NULL;
        name = field_text(log, field_need(log, term, is_short ? "name" : "species name"));
    }
    double amount = micm_number(model, term, key, 1);
    const int species = name != NULL ? micm_find_species(model, word_of(name), term->place) : -1;
    if (isnan(amount) || species < 0) {
        return;
    }
    if (is_reactant && amount < 0) {
        report_error(log, term->place, "the '%s' of the reactant %s is negative", key, name);
        return;
    }
    if (is_reactant && amount != ceil(amount)) {
        amount = ceil(amount);
        report_warning(log, term->place,
                       "as in MICM, the '%s' of the reactant %s is rounded up to %g", key, name,
                       amount);
    }
    reaction->order += is_reactant ? amount : 0;
    reaction->reactant = is_reactant && reaction->reactant < 0 ? species : reaction->reactant;
    translation_add_term(model->reader, equation, species, amount, is_reactant);
}

static void read_side(micm_reaction *reaction, kpp_equation *equation, const tree_node *side,
                      bool is_reactant) {
    if (side == NULL) {
        return;
    }
    const bool is_keyed = side->kind == TREE_MAP && reaction->model->is_camp;
    if (side->kind == TREE_LIST || is_keyed) {
        for (const tree_node *term = side->first; term != NULL; term = term->next) {
            read_term(reaction, equation, term, is_keyed, is_reactant);
        }
    } else if (side->kind == TREE_MAP ||
               (*side->text != '\0' && choice_index(side->text, "~|null") < 0)) {
        read_term(reaction, equation, side, false, is_reactant);
    }
}

static void read_sides(micm_reaction *reaction, kpp_equation *equation, const micm_law *law) {
    report *log = reaction->model->reader->log;
    const tree_node *fields = reaction->fields;
    const bool is_camp = reaction->model->is_camp;
    const bool is_loss = strcmp(law->types, "FIRST_ORDER_LOSS") == 0;
    const char *reactants = is_loss && is_camp ? "species" : "reactants";
    const char *products = "products";
    if (strcmp(law->types, "EMISSION") == 0) {
        reactants = NULL;
        products = is_camp ? "species" : "products";
    } else if (strcmp(law->types, "SURFACE") == 0) {
        reactants = is_camp ? "gas-phase reactant" : "gas-phase species";
        products = "gas-phase products";
    } else if (choice_index("alkoxy products", law->keys) >= 0) {
        products = reaction->branch == 0 ? "alkoxy products" : "nitrate products";
    }
    if (reactants != NULL) {
        read_side(reaction, equation, field_need(log, fields, reactants), true);
    }
    read_side(reaction, equation,
              is_loss ? tree_find(fields, products) : field_need(log, fields, products), false);
}

void micm_read_reaction(micm_model *model, const tree_node *fields) {
    kpp_reader *reader = model->reader;
    const micm_law *law = find_law(model, field_need(reader->log, fields, "type"));
    if (law == NULL) {
        return;
    }
    micm_check_keys(model, fields,
                    format_text(reader->scratch, "type|name|MUSICA name|gas phase|%s", law->keys));
    const char *name = tree_text(fields, model->is_camp ? "MUSICA name" : "name");
    const int branch_count = choice_index("alkoxy products", law->keys) >= 0 ? 2 : 1;
    for (int branch = 0; branch < branch_count; branch++) {
        micm_reaction reaction = {model, fields, name, .reactant = -1, .branch = branch};
        kpp_equation equation = {.place = fields->place};
        if (*name != '\0') {
            const char *suffix = branch_count == 1 ? "" : branch == 0 ? " (alkoxy)" : " (nitrate)";
            equation.label = format_text(&reader->mechanism->memory, "%s%s", name, suffix);
        } else {
            reaction.name = format_text(reader->scratch, "%d", reader->equation_count + 1);
        }
        read_sides(&reaction, &equation, law);
        equation.rate = (kpp_statement){.text = law->formula(&reaction), .place = fields->place};
        translation_add_equation(reader, equation);
    }
}
