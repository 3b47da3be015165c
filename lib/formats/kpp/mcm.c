/* The names that an export of the Master Chemical Mechanism leaves to a Fortran module. The numbers
 * are those of MCM v3.3.1 (Jenkin, Young and Rickard 2015; Saunders and others 2003).
 */
#include "formats/kpp/definitions.h"

typedef struct mcm_name {
    const char *name;
    const char *formula;
} mcm_name;

/* The first four are worth a warning. The factor in ZENITH keeps rounding from passing 1. */
enum { ASSUMED_COUNT = 4 };
static const mcm_name conditions[] = {
    {"M", "2.5e19"},
    {"H2O", "0.01 * M"},
    {"LATITUDE", "0"},
    {"DECLINATION", "0"},
    {"O2", "0.21 * M"},
    {"N2", "0.78 * M"},
    {"LONGITUDE", "0"},
    {"ZENITH", "acos((1 - 1e-15) * (sin(LATITUDE * M_PI / 180) * sin(DECLINATION * M_PI / 180) - "
               "cos(LATITUDE * M_PI / 180) * cos(DECLINATION * M_PI / 180) * cos(TIME * M_PI / "
               "43200 + LONGITUDE * M_PI / 180)))"},
};

/* The sun on a date, by the Astronomical Almanac's formulas of low precision: 0.01 degrees from
 * 1950 to 2050. DATE is in days since 1970. These are the days since noon of 2000-01-01, the mean
 * anomaly, the ecliptic longitude, the obliquity and the local sidereal angle. */
static const mcm_name almanac[] = {
    {"_day", "DATE - 10957.5 + TIME / 86400"},
    {"_anomaly", "(357.528 + 0.9856003 * _day) * M_PI / 180"},
    {"_ecliptic", "(280.460 + 0.9856474 * _day + 1.915 * sin(_anomaly) + 0.020 * sin(2 * "
                  "_anomaly)) * M_PI / 180"},
    {"_obliquity", "(23.439 - 4e-7 * (DATE - 10957.5)) * M_PI / 180"},
    {"_sidereal", "(modulo(280.46061837 + 360.98564736629 * (DATE - 10957.5), 360) + "
                  "360.98564736629 * TIME / 86400 + LONGITUDE) * M_PI / 180"},
    {"ZENITH",
     "acos((1 - 1e-15) * (sin(LATITUDE * M_PI / 180) * sin(_obliquity) * sin(_ecliptic) + "
     "cos(LATITUDE * M_PI / 180) * "
     "(cos(_ecliptic) * cos(_sidereal) + cos(_obliquity) * sin(_ecliptic) * sin(_sidereal))))"},
};

static const mcm_name coefficients[] = {
    {"K14ISOM1", "ARR_ab(3e7, 5300)"},
    {"K298CH3O2", "3.5e-13"},
    {"KAPHO2", "ARR_ab(5.2e-13, -980)"},
    {"KAPNO", "ARR_ab(7.5e-12, -290)"},
    {"KCH3O2", "ARR_ab(1.03e-13, -365)"},
    {"KDEC", "1e6"},
    {"KNO3AL", "ARR_ab(1.44e-12, 1862)"},
    {"KRO2HO2", "ARR_ab(2.91e-13, -1300)"},
    {"KRO2NO", "ARR_ab(2.7e-12, -360)"},
    {"KRO2NO3", "2.3e-12"},
    {"KROPRIM", "ARR_ab(2.5e-14, 300)"},
    {"KROSEC", "ARR_ab(2.5e-14, 300)"},
    {"KMT05", "1.44e-13 * (1 + M / 4.2e19)"},
    {"KMT06", "1 + ARR_ab(1.4e-21, -2200) * H2O"},
    {"KMT11",
     "ARR_ab(2.4e-14, -460) + _saturated(ARR_ab(6.5e-34, -1335) * M, ARR_ab(2.7e-17, -2199))"},
    {"KMT18", "ARR_ab(9.5e-39, -5270) * O2 / (1 + ARR_ab(7.5e-29, -5610) * O2)"},
    {"KMT01", "_iupac(1e-31, 0, -1.6, 5e-11, 0, -0.3, 0.85)"},
    {"KMT02", "_iupac(1.3e-31, 0, -1.5, 2.3e-11, 0, 0.24, 0.6)"},
    {"KMT03", "_iupac(3.6e-30, 0, -4.1, 1.9e-12, 0, 0.2, 0.35)"},
    {"KMT04", "_iupac(0.0013, 11000, -3.5, 9.7e14, 11080, 0.1, 0.35)"},
    {"KMT07", "_iupac(7.4e-31, 0, -2.4, 3.3e-11, 0, -0.3, 0.81)"},
    {"KMT08", "_iupac(3.2e-30, 0, -4.5, 3e-11, 0, 0, 0.41)"},
    {"KMT09", "_iupac(1.4e-31, 0, -3.1, 4e-12, 0, 0, 0.4)"},
    {"KMT10", "_iupac(4.1e-5, 10650, 0, 6e15, 11170, 0, 0.4)"},
    {"KMT12", "_iupac(2.5e-31, 0, -2.6, 2e-12, 0, 0, 0.53)"},
    {"KMT13", "_iupac(2.5e-30, 0, -5.5, 1.8e-11, 0, 0, 0.36)"},
    {"KMT14", "_iupac(9e-5, 9690, 0, 1.1e16, 10560, 0, 0.36)"},
    {"KMT15", "_iupac(8.6e-29, 0, -3.1, 9e-12, 0, -0.85, 0.48)"},
    {"KMT16", "_iupac(8e-27, 0, -3.5, 3e-11, 0, -1, 0.5)"},
    {"KFPAN", "_iupac(3.28e-28, 0, -6.87, 1.125e-11, 0, -1.105, 0.3)"},
    {"KBPAN", "_iupac(1.1e-5, 10100, 0, 1.9e17, 14100, 0, 0.3)"},
    {"KMT17", "_iupac(5e-30, 0, -1.5, 1e-12, 0, 0, ARR_ab(0.17, 51) + exp(-TEMP / 204))"},
    {"KBPPN", "_iupac(1.7e-3, 11280, 0, 8.3e16, 13940, 0, 0.36)"},
};

/* Exports write J(J_NO2), and older ones J(4). */
static const struct {
    const char *name;
    int number;
    const char *formula;
} frequencies[] = {
    {"J_O3_O1D", 1, "_photolysis(6.073e-5, 1.743, 0.474)"},
    {"J_O3_O3P", 2, "_photolysis(4.775e-4, 0.298, 0.08)"},
    {"J_H2O2", 3, "_photolysis(1.041e-5, 0.723, 0.279)"},
    {"J_NO2", 4, "_photolysis(1.165e-2, 0.244, 0.267)"},
    {"J_NO3_NO", 5, "_photolysis(2.485e-2, 0.168, 0.108)"},
    {"J_NO3_NO2", 6, "_photolysis(1.747e-1, 0.155, 0.125)"},
    {"J_HONO", 7, "_photolysis(2.644e-3, 0.261, 0.288)"},
    {"J_HNO3", 8, "_photolysis(9.312e-7, 1.23, 0.307)"},
    {"J_HCHO_H", 11, "_photolysis(4.642e-5, 0.762, 0.353)"},
    {"J_HCHO_H2", 12, "_photolysis(6.853e-5, 0.477, 0.323)"},
    {"J_CH3CHO", 13, "_photolysis(7.344e-6, 1.202, 0.417)"},
    {"J_C2H5CHO", 14, "_photolysis(2.879e-5, 1.067, 0.358)"},
    {"J_C3H7CHO_HCO", 15, "_photolysis(2.792e-5, 0.805, 0.338)"},
    {"J_C3H7CHO_C2H4", 16, "_photolysis(1.675e-5, 0.805, 0.338)"},
    {"J_IPRCHO", 17, "_photolysis(7.914e-5, 0.764, 0.364)"},
    {"J_MACR_HCO", 18, "_photolysis(1.482e-6, 0.396, 0.298)"},
    {"J_MACR_H", 19, "_photolysis(1.482e-6, 0.396, 0.298)"},
    {"J_C5HPALD1", 20, "_photolysis(7.600e-4, 0.396, 0.298)"},
    {"J_CH3COCH3", 21, "_photolysis(7.992e-7, 1.578, 0.271)"},
    {"J_MEK", 22, "_photolysis(5.804e-6, 1.092, 0.377)"},
    {"J_MVK_CO", 23, "_photolysis(2.4246e-6, 0.395, 0.296)"},
    {"J_MVK_C2H3", 24, "_photolysis(2.424e-6, 0.395, 0.296)"},
    {"J_GLYOX_H2", 31, "_photolysis(6.845e-5, 0.13, 0.201)"},
    {"J_GLYOX_HCHO", 32, "_photolysis(1.032e-5, 0.13, 0.201)"},
    {"J_GLYOX_HCO", 33, "_photolysis(3.802e-5, 0.644, 0.312)"},
    {"J_MGLYOX", 34, "_photolysis(1.537e-4, 0.17, 0.208)"},
    {"J_BIACET", 35, "_photolysis(3.326e-4, 0.148, 0.215)"},
    {"J_CH3OOH", 41, "_photolysis(7.649e-6, 0.682, 0.279)"},
    {"J_CH3NO3", 51, "_photolysis(1.588e-6, 1.154, 0.318)"},
    {"J_C2H5NO3", 52, "_photolysis(1.907e-6, 1.244, 0.335)"},
    {"J_NC3H7NO3", 53, "_photolysis(2.485e-6, 1.196, 0.328)"},
    {"J_IC3H7NO3", 54, "_photolysis(4.095e-6, 1.111, 0.316)"},
    {"J_TC4H9NO3", 55, "_photolysis(1.135e-5, 0.974, 0.309)"},
    {"J_NOA", 56, "_photolysis(4.365e-5, 1.089, 0.323)"},
    {"", 57, "_photolysis(3.363e-6, 1.296, 0.322)"}, /* these two are of earlier versions only */
    {"", 61, "_photolysis(7.537e-4, 0.499, 0.266)"},
};

enum {
    CONDITION_COUNT = sizeof conditions / sizeof *conditions,
    COEFFICIENT_COUNT = sizeof coefficients / sizeof *coefficients,
    FREQUENCY_COUNT = sizeof frequencies / sizeof *frequencies
};

static bool is_listed(const mcm_name *names, int count, word name) {
    for (int i = 0; i < count; i++) {
        if (word_is(name, names[i].name)) {
            return true;
        }
    }
    return false;
}

bool kpp_is_mcm_condition(word name) {
    return is_listed(conditions, CONDITION_COUNT, name);
}

static int frequency_number(word name) {
    for (int i = 0; i < FREQUENCY_COUNT && name.length > 2 && name.text[1] == '_'; i++) {
        if (word_is(name, frequencies[i].name)) {
            return frequencies[i].number;
        }
    }
    return 0;
}

int kpp_mcm_photolysis(const kpp_reader *reader, word name) {
    return reader->is_mcm ? frequency_number(name) : 0;
}

const char *kpp_mcm_frequency(int number) {
    for (int i = 0; i < FREQUENCY_COUNT; i++) {
        if (frequencies[i].number == number) {
            return frequencies[i].formula;
        }
    }
    return NULL;
}

bool kpp_is_mcm_routine(word name) {
    return word_is_among(name, "mcm_constants|constants_mcm|define_constants_mcm");
}

static bool mentions_mcm(const char *at) {
    for (word name = kpp_next_name(&at); name.length > 0; name = kpp_next_name(&at)) {
        const char *next = at;
        if (kpp_is_mcm_routine(name) || (word_is(name, "J") && kpp_scan_angled(&next) > 0) ||
            (ascii_upper(*name.text) == 'K' && is_listed(coefficients, COEFFICIENT_COUNT, name)) ||
            (word_is(name, "J") && scan_symbol(&next, "(") && frequency_number(scan_name(&next)))) {
            return true;
        }
    }
    return false;
}

bool kpp_mentions_mcm(const kpp_statements *statements) {
    for (int i = 0; i < statements->count; i++) {
        const kpp_statement *statement = &statements->items[i];
        const char *rate = find_outside_brackets(statement->text, ":");
        if ((statement->section == SECTION_EQUATIONS && mentions_mcm(rate)) ||
            (statement->section == SECTION_NONE && mentions_mcm(statement->text))) {
            return true;
        }
    }
    return false;
}

bool kpp_numbers_photolysis(const kpp_statements *statements) {
    for (int i = 0; i < statements->count; i++) {
        const char *at = find_outside_brackets(statements->items[i].text, ":");
        for (word name = kpp_next_name(&at); name.length > 0; name = kpp_next_name(&at)) {
            if (kpp_photolysis_number(name) > 0 ||
                (word_is(name, "J") && *at == '(' && is_digit(at[1]))) {
                return true;
            }
        }
    }
    return false;
}

void kpp_define_mcm(kpp_reader *reader) {
    const bool is_dated =
        reader->has_date && kpp_find_definition(reader, word_of("DECLINATION")) == NULL;
    for (size_t i = 0; is_dated && i < sizeof almanac / sizeof *almanac; i++) {
        kpp_assume(reader, word_of(almanac[i].name), almanac[i].formula);
    }
    for (int i = 0; i < CONDITION_COUNT; i++) {
        kpp_assume(reader, word_of(conditions[i].name), conditions[i].formula);
    }
    for (int i = 0; i < COEFFICIENT_COUNT; i++) {
        kpp_assume(reader, word_of(coefficients[i].name), coefficients[i].formula);
    }
    for (int i = 0; i < FREQUENCY_COUNT; i++) {
        kpp_assume(reader, kpp_element_name(reader->scratch, word_of("J"), frequencies[i].number),
                   frequencies[i].formula);
    }
}

static void check_version(kpp_reader *reader) {
    for (int i = 0; i < FREQUENCY_COUNT; i++) {
        const word name = kpp_element_name(reader->scratch, word_of("J"), frequencies[i].number);
        const kpp_definition *definition = kpp_find_definition(reader, name);
        if (*frequencies[i].name == '\0' && definition != NULL && definition->used &&
            definition->origin == ORIGIN_BUILT_IN) {
            report_warning(reader->log, definition->formula.place,
                           "%.*s is of an MCM before v3.3, but the other built-in values are "
                           "those of v3.3.1; a definition (--define) changes them",
                           name.length, name.text);
        }
    }
}

void kpp_report_mcm_conditions(kpp_reader *reader) {
    const char *assumed = "";
    if (!reader->is_mcm) {
        return;
    }
    for (int i = 0; i < ASSUMED_COUNT; i++) {
        const kpp_definition *definition = kpp_find_definition(reader, word_of(conditions[i].name));
        if (definition != NULL && definition->formula.text == conditions[i].formula &&
            definition->used) {
            assumed = format_text(reader->scratch, "%s%s%s = %s", assumed, *assumed ? ", " : "",
                                  conditions[i].name, conditions[i].formula);
        }
    }
    if (*assumed != '\0') {
        report_warning(reader->log, (source_place){reader->log->source->file, 0, ++reader->order},
                       "the MCM's rates assume %s; a definition (--define) changes that", assumed);
    }
    check_version(reader);
}
