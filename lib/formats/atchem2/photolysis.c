/* Photolysis rates are constant, or constrained, or the MCM's times JFAC and ROOF. */
#include "formats/atchem2/atchem2.h"

#include <math.h>

enum { LAST_OF_MCM = 61 };

/* 1 while the cosine of the zenith angle is above 0.01, and else 0. */
#define DAYLIGHT "(cos(ZENITH) > 0.01)"

static const char *name_of(kpp_reader *reader, int number) {
    return format_text(reader->scratch, "J(%d)", number);
}

/* The user's J4 replaces the folder's J(4). */
static void define_rate(kpp_reader *reader, int number, int node, source_place place) {
    if (!translation_has(reader, format_text(reader->scratch, "J%d", number))) {
        translation_define_node(reader, name_of(reader, number), node, place);
    }
}

/* The hour angle has the equation of time of Spencer (1971). The factor keeps rounding from passing
 * 1. */
static void define_zenith(const atchem2_model *model) {
    const char *x = atchem2_day_angle(model);
    const char *formula = format_text(
        model->reader->scratch,
        "acos((1 - 1e-15) * (sin(LATITUDE * M_PI / 180) * sin(DEC) + cos(LATITUDE * M_PI / 180) * "
        "cos(DEC) * cos(M_PI * ((TIME + %.0f) / 43200 - 1 + LONGITUDE / 180) + 0.000075 + 0.001868 "
        "* cos(%s)"
        " - 0.032077 * sin(%s) - 0.014615 * cos(2 * %s) - 0.040849 * sin(2 * %s))))",
        fmod(model->reader->date, 86400), x, x, x, x);
    translation_define(model->reader, "ZENITH", formula, model->place);
}

/* Lines of a number, a rate and a name. All other rates are 0. */
static void define_constants(const atchem2_model *model, const atchem2_file *file) {
    kpp_reader *reader = model->reader;
    for (int i = file->count - 1; i >= 0; i--) {
        atchem2_line *line = &file->lines[i];
        const word field = atchem2_next_field(line);
        const int number = kpp_photolysis_number(
            word_of(format_text(reader->scratch, "J%.*s", field.length, field.text)));
        const double rate = number > 0 ? atchem2_next_number(model, line, "the rate") : NAN;
        if (number == 0 || rate < 0) {
            report_error(reader->log, line->place,
                         "expected a number, a rate that is not negative and a name, as in "
                         "'4 8e-3 J4'");
        } else {
            define_rate(reader, number, expression_number(reader->graph, isnan(rate) ? 0 : rate),
                        line->place);
        }
    }
    for (int number = 1; number <= LAST_OF_MCM; number++) {
        define_rate(reader, number, NODE_ZERO, file->place);
    }
}

static void define_constrained(const atchem2_model *model, const atchem2_file *file) {
    kpp_reader *reader = model->reader;
    for (int i = 0; i < file->count; i++) {
        atchem2_line *line = &file->lines[i];
        const word name = atchem2_next_field(line);
        const int number = kpp_photolysis_number(name);
        atchem2_expect_end(model, line);
        if (number == 0) {
            report_error(reader->log, line->place, "expected a rate such as J4, not '%.*s'",
                         name.length, name.text);
        } else {
            define_rate(reader, number,
                        atchem2_read_constraint(model, "photolysis", name, 1, line->place),
                        line->place);
        }
    }
}

static void define_jfac(const atchem2_model *model, bool has_constants) {
    kpp_reader *reader = model->reader;
    const int number = model->jfac_number;
    const char *clear_sky = kpp_mcm_frequency(number);
    const char *formula = "1";
    const bool is_given = translation_has(reader, name_of(reader, number)) ||
                          translation_has(reader, format_text(reader->scratch, "J%d", number));
    if (has_constants || clear_sky == NULL || !is_given) {
        report_error(reader->log, model->jfac_place, "JFAC cannot follow J%d: %s", number,
                     has_constants       ? "photolysisConstant.config makes all rates constant"
                     : clear_sky == NULL ? "the MCM has no such rate"
                                         : "photolysisConstrained.config does not list it");
    } else {
        formula =
            format_text(reader->scratch, DAYLIGHT " * J(%d) / (%s + 1e-200)", number, clear_sky);
    }
    kpp_assume(reader, word_of("JFAC"), formula);
}

void atchem2_define_photolysis(const atchem2_model *model) {
    kpp_reader *reader = model->reader;
    const atchem2_file constant = atchem2_read_file(model, "photolysisConstant.config", false);
    const atchem2_file measured = atchem2_read_file(model, "photolysisConstrained.config", false);
    define_zenith(model);
    if (constant.count > 0) {
        define_constants(model, &constant);
    } else {
        define_constrained(model, &measured);
    }
    if (constant.count > 0 && measured.count > 0) {
        report_warning(reader->log, measured.lines[0].place,
                       "no rate is constrained, since photolysisConstant.config is not empty");
    }
    if (model->closed_roof.file != NULL && constant.count + measured.count > 0) {
        report_warning(reader->log, model->closed_roof,
                       "as in AtChem2, and against its manual, the roof does not darken the rates "
                       "that are constant or constrained");
    }
    if (model->jfac_number > 0) {
        define_jfac(model, constant.count > 0);
    }
    for (int number = 1; number <= LAST_OF_MCM; number++) {
        if (kpp_mcm_frequency(number) != NULL) {
            kpp_assume(reader, word_of(name_of(reader, number)),
                       format_text(reader->scratch, "%s * (JFAC * ROOF * " DAYLIGHT ")",
                                   kpp_mcm_frequency(number)));
        }
    }
}
