/* MICM's rate laws as formulas of TEMP, PRESSURE and the density of air M. */
#include "formats/micm/micm.h"

#include "core/list.h"

#include <math.h>
#include <string.h>

static const double per_cubic_centimetre = MICM_AVOGADRO * 1e-6; /* in 1 mol/m3 */

static arena *memory_of(const micm_reaction *reaction) {
    return reaction->model->reader->scratch;
}

static double value(const micm_reaction *reaction, const char *key, double fallback) {
    return micm_number(reaction->model, reaction->fields, key, fallback);
}

static const char *literal(const micm_reaction *reaction, double number) {
    if (isinf(number)) {
        report_error(reaction->model->reader->log, reaction->fields->place,
                     "a parameter of this rate is too large for double precision");
    }
    return translation_number(reaction->model->reader, number);
}

static const char *field(const micm_reaction *reaction, const char *key, double fallback) {
    return literal(reaction, value(reaction, key, fallback));
}

/* CAMP's factors are for molecules/cm3. */
static const char *factor(const micm_reaction *reaction, const char *key, double order) {
    const double scale = reaction->model->is_camp ? pow(per_cubic_centimetre, order - 1) : 1;
    return literal(reaction, scale * value(reaction, key, 1));
}

/* a exp(c / T) (T / d)^b, without the factors that are 1. */
static const char *thermal(const micm_reaction *reaction, const char *a, double b, double c,
                           double d) {
    arena *memory = memory_of(reaction);
    if (c != 0) {
        a = format_text(memory, "%s * exp(%s / TEMP)", a, literal(reaction, c));
    }
    return b != 0 ? format_text(memory, "%s * (TEMP / %s)**%s", a, literal(reaction, d),
                                literal(reaction, b))
                  : a;
}

static const char *arrhenius(const micm_reaction *reaction) {
    const double energy = value(reaction, "Ea", 0);
    const double c = value(reaction, "C", 0);
    const double e = value(reaction, "E", 0);
    if (energy != 0 && c != 0) {
        report_error(reaction->model->reader->log, tree_find(reaction->fields, "Ea")->place,
                     "give 'Ea' or 'C', not both");
    }
    const char *rate =
        thermal(reaction, factor(reaction, "A", reaction->order), value(reaction, "B", 0),
                c - energy / MICM_BOLTZMANN, value(reaction, "D", 300));
    return e != 0 ? format_text(memory_of(reaction), "%s * (1 + %s * PRESSURE)", rate,
                                literal(reaction, e))
                  : rate;
}

/* MICM multiplies by the series, though its manual adds it. */
static const char *taylor_series(const micm_reaction *reaction) {
    report *log = reaction->model->reader->log;
    const tree_node *list = tree_find(reaction->fields, "taylor coefficients");
    const char *sum = list == NULL ? "1.0" : "0.0";
    int power = 0;
    for (const tree_node *item = list != NULL && field_has_length(log, list, 1, 50) ? list->first
                                                                                    : NULL;
         item != NULL; item = item->next) {
        sum = format_text(memory_of(reaction), "%s + %s * TEMP**%d", sum,
                          literal(reaction, field_number(log, item)), power++);
    }
    if (list != NULL && power > 1) {
        report_habit(log, list->place,
                     "all coefficients are used; MusicBox 3.4 uses only the first");
    }
    return format_text(memory_of(reaction), "%s * (%s)", arrhenius(reaction), sum);
}

/* k0 / (1 + x) Fc^(1 / (1 + log10(x)^2 / N)), with x = k0 M / kinf. */
static const char *activation(const micm_reaction *reaction) {
    const char *low = thermal(reaction, factor(reaction, "k0_A", reaction->order + 1),
                              value(reaction, "k0_B", 0), value(reaction, "k0_C", 0), 300);
    const char *high = thermal(reaction, factor(reaction, "kinf_A", reaction->order),
                               value(reaction, "kinf_B", 0), value(reaction, "kinf_C", 0), 300);
    const char *x = format_text(memory_of(reaction), "(%s * M / (%s))", low, high);
    return format_text(memory_of(reaction), "%s / (1 + %s) * %s**(1 / (1 + log10(%s)**2 / %s))",
                       low, x, field(reaction, "Fc", 0.6), x, field(reaction, "N", 1));
}

static const char *troe(const micm_reaction *reaction) {
    return format_text(memory_of(reaction), "M * %s", activation(reaction));
}

static const char *tunneling(const micm_reaction *reaction) {
    return format_text(memory_of(reaction), "%s * exp(-%s / TEMP + %s / TEMP**3)",
                       factor(reaction, "A", reaction->order), field(reaction, "B", 0),
                       field(reaction, "C", 0));
}

/* A(T, [M], n) of Wennberg and others (2018), with [M] in molecules/cm3. */
static const char *nitrate_term(const micm_reaction *reaction, const char *t, const char *air) {
    arena *memory = memory_of(reaction);
    const char *low = format_text(memory, "(2e-22 * exp(%s) * %s)", field(reaction, "n", 0), air);
    const char *x = format_text(memory, "(%s / (0.43 * (%s / 298)**(-8)))", low, t);
    return format_text(memory, "(%s / (1 + %s) * 0.41**(1 / (1 + log10(%s)**2)))", low, x, x);
}

/* The first branch makes the alkoxy radical, and the second the nitrate. */
static const char *branched(const micm_reaction *reaction) {
    arena *memory = memory_of(reaction);
    const char *a0 = field(reaction, "a0", 1);
    const char *air = format_text(memory, "M * %s", literal(reaction, per_cubic_centimetre));
    const char *nitrate = format_text(memory, "%s * %s", a0, nitrate_term(reaction, "TEMP", air));
    const char *alkoxy =
        format_text(memory, "(1 - %s) * %s", a0, nitrate_term(reaction, "293.0", "2.45e19"));
    return format_text(
        memory, "%s * %s / (%s + %s)",
        thermal(reaction, factor(reaction, "X", reaction->order), 0, -value(reaction, "Y", 0), 1),
        reaction->branch == 0 ? alkoxy : nitrate, alkoxy, nitrate);
}

/* The key, with one underscore for each run of characters that no name may hold. */
static const char *formula_name(micm_model *model, const char *key) {
    arena *memory = model->reader->scratch;
    char *plain = arena_take(memory, strlen(key) + 1, 1);
    for (int i = 0, length = 0; plain != NULL && key[i] != '\0'; i++) {
        if (is_letter(key[i]) || is_digit(key[i])) {
            plain[length++] = key[i];
        } else if (length > 0 && plain[length - 1] != '_') {
            plain[length++] = '_';
        }
    }
    const char *name = plain != NULL ? plain : "";
    for (int i = 2; !memory->failed && names_find(&model->parameter_names, word_of(name)) >= 0;) {
        name = format_text(memory, "%s_%d", plain, i++);
    }
    names_put(&model->parameter_names, memory, word_of(name), 0);
    return name;
}

static const char *parameter(const micm_reaction *reaction, const char *prefix, const char *part) {
    micm_model *model = reaction->model;
    arena *memory = memory_of(reaction);
    const char *key = format_text(memory, "%s.%s%s", prefix, reaction->name, part);
    const int known = names_find_as_written(&model->parameter_keys, word_of(key));
    if (known >= 0) {
        return model->parameters[known].name;
    }
    const micm_parameter added = {key, formula_name(model, key), reaction->fields->place, {0}};
    if (list_append(memory, &model->parameters, &model->parameter_count, &added, sizeof added)) {
        names_put(&model->parameter_keys, memory, word_of(key), model->parameter_count - 1);
    }
    return added.name;
}

static const char *scaled(const micm_reaction *reaction, const char *prefix) {
    return format_text(memory_of(reaction), "%s * %s", field(reaction, "scaling factor", 1),
                       parameter(reaction, prefix, ""));
}

static const char *photolysis(const micm_reaction *reaction) {
    return scaled(reaction, "PHOTO");
}

static const char *emission(const micm_reaction *reaction) {
    return scaled(reaction, "EMIS");
}

static const char *first_order_loss(const micm_reaction *reaction) {
    return scaled(reaction, "LOSS");
}

static const char *user_defined(const micm_reaction *reaction) {
    return scaled(reaction, "USER");
}

/* Uptake on given particles: 4 pi N r^2 / (r / D + 4 / (v gamma)), with the mean speed v. */
static const char *surface(const micm_reaction *reaction) {
    const char *radius = parameter(reaction, "SURF", ".effective radius");
    const char *count = parameter(reaction, "SURF", ".particle number concentration");
    if (reaction->reactant < 0) {
        return "1.0";
    }
    const micm_species *species = &reaction->model->species[reaction->reactant];
    if (!(species->molar_mass > 0 && species->diffusion > 0)) {
        report_error(reaction->model->reader->log, reaction->fields->place,
                     "the reactant needs a positive '%s'",
                     species->molar_mass > 0 ? "diffusion coefficient [m2 s-1]"
                                             : "molecular weight [kg mol-1]");
        return "1.0";
    }
    const double speed = 8 * MICM_AVOGADRO * MICM_BOLTZMANN / (acos(-1) * species->molar_mass);
    return format_text(memory_of(reaction),
                       "%s * %s * %s**2 / (%s / %s + 4 / (sqrt(%s * TEMP) * %s))",
                       literal(reaction, 4 * acos(-1)), count, radius, radius,
                       literal(reaction, species->diffusion), literal(reaction, speed),
                       field(reaction, "reaction probability", 1));
}

/* C++ of the form [](double T, double P) { return FORMULA; } */
static const char *lambda(const micm_reaction *reaction) {
    report *log = reaction->model->reader->log;
    const tree_node *source = field_need(log, reaction->fields, "lambda function");
    const char *at = source != NULL ? source->text : "";
    bool is_integer = false;
    bool is_plain = scan_symbol(&at, "[") && scan_symbol(&at, "]") && scan_symbol(&at, "(");
    const word temperature = kpp_next_parameter(&at, &is_integer);
    const word pressure = kpp_next_parameter(&at, &is_integer);
    is_plain = is_plain && scan_symbol(&at, ")") && scan_symbol(&at, "{") &&
               word_is(scan_name(&at), "return");
    const char *body = format_text(&log->scratch, "%.*s", (int)strcspn(at, ";"), at);
    at += strcspn(at, ";");
    if (!is_plain || !scan_symbol(&at, ";") || !scan_symbol(&at, "}") || strlen(body) > 2000) {
        report_error(log, source != NULL ? source->place : reaction->fields->place,
                     "only a lambda function of the form '[](double T, double P) { return "
                     "FORMULA; }' is supported");
        return "1.0";
    }
    const char *formula = "";
    const char *copied = body;
    at = body;
    for (word name = kpp_next_name(&at); name.length > 0; name = kpp_next_name(&at)) {
        const char *meant = word_is(name, "std") && scan_symbol(&at, "::") ? ""
                            : word_equals(name, temperature)               ? "TEMP"
                            : word_equals(name, pressure)                  ? "PRESSURE"
                                                                           : NULL;
        if (meant != NULL) {
            formula = format_text(&log->scratch, "%s%.*s%s", formula, (int)(name.text - copied),
                                  copied, meant);
            copied = at;
        }
    }
    return format_text(&log->scratch, "%s%s", formula, copied);
}

#define SIDES "reactants|products|"
#define FALLOFF SIDES "k0_A|k0_B|k0_C|kinf_A|kinf_B|kinf_C|Fc|N"

static const micm_law laws[] = {
    {"ARRHENIUS", SIDES "A|B|C|D|E|Ea", arrhenius},
    {"TAYLOR_SERIES", SIDES "A|B|C|D|E|Ea|taylor coefficients", taylor_series},
    {"TROE", FALLOFF, troe},
    {"TERNARY_CHEMICAL_ACTIVATION", FALLOFF, activation},
    {"TUNNELING|WENNBERG_TUNNELING", SIDES "A|B|C", tunneling},
    {"BRANCHED_NO_RO2|BRANCHED|WENNBERG_NO_RO2",
     "reactants|alkoxy products|nitrate products|X|Y|a0|n", branched},
    {"PHOTOLYSIS", SIDES "scaling factor", photolysis},
    {"EMISSION", "products|species|scaling factor", emission},
    {"FIRST_ORDER_LOSS", SIDES "species|scaling factor", first_order_loss},
    {"USER_DEFINED", SIDES "scaling factor", user_defined},
    {"SURFACE", "gas-phase species|gas-phase reactant|gas-phase products|reaction probability",
     surface},
    {"LAMBDA_RATE_CONSTANT", SIDES "lambda function", lambda},
};

const micm_law *micm_law_at(int index) {
    return index < (int)(sizeof laws / sizeof *laws) ? &laws[index] : NULL;
}
