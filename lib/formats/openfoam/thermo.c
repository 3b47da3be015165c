/* The thermo models janaf, hConst and eConst, of a perfect gas. */
#include "formats/openfoam/parts.h"

#include <math.h>

/* OpenFOAM's own: Avogadro's number times Boltzmann's constant, and its standard state. */
static const double FOAM_GAS_CONSTANT = 6.022141793e26 * 1.38065e-23;
static const double STANDARD_PRESSURE = 1e5;
static const double STANDARD_TEMPERATURE = 298.15;

enum { NASA7_FIRST = 2, NASA7_COUNT = 7 };

static void read_coefficients(report *log, const foam_entry *data, const char *key, gas_fit *fit) {
    foam_list list = foam_list_open(log, foam_need_value(log, data, key));
    while (foam_list_next(&list)) {
        const char *at = list.at;
        if (list.seen > NASA7_COUNT) {
            foam_list_fail(&list, "only 7 coefficients");
        } else if (!word_to_number(foam_scan_word(&at), &fit->a[NASA7_FIRST + list.seen - 1])) {
            foam_list_fail(&list, "a finite number");
        }
        list.at = at;
    }
    if (!list.failed && list.seen < NASA7_COUNT) {
        report_error(log, list.entry->place, "'%s' has %d coefficients, not 7", key, list.seen);
    }
}

static void read_janaf(report *log, const foam_entry *data, gas_fit *fits) {
    const double low = foam_need_number(log, data, "Tlow");
    const double common = foam_need_number(log, data, "Tcommon");
    const double high = foam_need_number(log, data, "Thigh");
    if (common <= low || high < common) {
        report_error(log, data->place, "Tlow, Tcommon and Thigh must be in ascending order");
    }
    fits[0] = (gas_fit){.low = low, .high = common};
    fits[1] = (gas_fit){.low = common, .high = high, .owns_low = true};
    read_coefficients(log, data, "lowCpCoeffs", &fits[0]);
    read_coefficients(log, data, "highCpCoeffs", &fits[1]);
}

/* For a kg, h = Hf + Href + Cp (T - Tref), or e = Hf + Eref + Cv (T - Tref); s = cp ln(T / Tstd).
 */
static gas_fit read_constant(report *messages, const foam_entry *data, double molar_mass,
                             bool by_cp) {
    const double scale = molar_mass / FOAM_GAS_CONSTANT;
    const double capacity = foam_need_number(messages, data, by_cp ? "Cp" : "Cv");
    const double at_zero = foam_need_number(messages, data, "Hf") +
                           foam_number_or(messages, data, by_cp ? "Href" : "Eref", 0) -
                           capacity * foam_number_or(messages, data, "Tref", STANDARD_TEMPERATURE);
    gas_fit fit = {.low = 0, .high = INFINITY};
    fit.a[2] = capacity * scale + !by_cp;
    fit.a[7] = at_zero * scale;
    fit.a[8] = -fit.a[2] * log(STANDARD_TEMPERATURE);
    return fit;
}

static bool has(const foam_entry *data, const char *key) {
    return foam_find(data, word_of(key)) != NULL;
}

static void read_fits(gas_builder *builder, const foam_entry *data, gas_species *species) {
    report *log = builder->log;
    gas_fit fits[2];
    int count = 1;
    if (has(data, "Tcommon") || has(data, "lowCpCoeffs") || has(data, "highCpCoeffs")) {
        read_janaf(log, data, fits);
        count = 2;
    } else if (has(data, "Cp") || has(data, "Cv")) {
        fits[0] = read_constant(log, data, species->molar_mass, has(data, "Cp"));
    } else {
        report_error(log, data->place, "only janaf, hConst and eConst thermo is supported");
        return;
    }
    species->fits = arena_copy(builder->memory, fits, count, sizeof *fits);
    species->fit_count = count;
}

/* The molar mass is given, so an element's weight does not matter, and any name is an element. */
static model_terms read_atoms(gas_builder *builder, const foam_entry *data) {
    term_list atoms = {0};
    for (int i = 0; data != NULL && i < data->count; i++) {
        const foam_entry *atom = &data->entries[i];
        const int element = builder_add_element(builder, atom->key, 1, atom->place);
        const double amount = foam_number(builder->log, atom);
        if (element >= 0 && !isnan(amount)) {
            terms_add(builder, &atoms, element, amount);
        }
    }
    return terms_of(atoms);
}

void foam_read_thermo(gas_builder *builder, int species, const foam_entry *data) {
    report *log = builder->log;
    const int errors = log->error_count;
    const foam_entry *specie = foam_need_dictionary(log, data, "specie");
    /* Kc holds p0 / R, which so is OpenFOAM's. */
    gas_species found = {.molar_mass = foam_need_number(log, specie, "molWeight"),
                         .reference_pressure =
                             STANDARD_PRESSURE * GAS_CONSTANT / FOAM_GAS_CONSTANT};
    if (found.molar_mass <= 0) {
        report_error(log, specie->place, "molWeight must be above 0");
    }
    const foam_entry *thermodynamics = foam_need_dictionary(log, data, "thermodynamics");
    if (thermodynamics != NULL) {
        read_fits(builder, thermodynamics, &found);
    }
    if (has(data, "elements")) {
        found.atoms = read_atoms(builder, foam_need_dictionary(log, data, "elements"));
    }
    const foam_entry *state = foam_find(data, word_of("equationOfState"));
    if (state != NULL && state->count > has(state, "pRef")) {
        report_habit(log, state->place, "this equation of state is left out: the gas is ideal");
    }
    if (log->error_count == errors && !report_out_of_memory(log)) {
        builder->species[species] = found;
        builder->thermo_places[species] = data->place;
    }
}
