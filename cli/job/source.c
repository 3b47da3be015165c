#include "job/source.h"

#include "common.h"
#include "text/number.h"
#include "text/scan.h"
#include "text/units.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool is_mixing_ratio(const list_item *start_value) {
    const unit_info *unit = NULL;
    return quantity_read(word_of(start_value->text), QUANTITY_MIXING_RATIO, &(double){0}, &unit) &&
           unit != NULL;
}

static void define(list *to, const char *name, const char *value, const char *unit) {
    buffer text = {0};
    if (value != NULL) {
        buffer_print(&text, "%s=%s%s", name, value, unit);
        list_append(to, text.data, text.length);
    }
    buffer_release(&text);
}

/* A gas takes its pressure otherwise, so those `of_air` are left out until it is known to be none.
 */
static list definitions_of(const request *asked, const char *const *defaults, bool of_air) {
    list all = {0};
    for (; of_air && defaults != NULL && *defaults != NULL; defaults++) {
        list_append(&all, *defaults, strlen(*defaults));
    }
    for (int i = 0; i < asked->definitions.count; i++) {
        list_append(&all, asked->definitions.items[i].name,
                    strlen(asked->definitions.items[i].name));
    }
    const bool is_bare =
        asked->humidity != NULL && word_to_number(word_of(asked->humidity), &(double){0});
    define(&all, "RH", asked->humidity, is_bare ? "%" : "");
    define(&all, "LATITUDE", isnan(asked->latitude) ? NULL : format_number(asked->latitude).text,
           "");
    define(&all, "LONGITUDE", isnan(asked->longitude) ? NULL : format_number(asked->longitude).text,
           "");
    define(&all, "DATE", asked->date, "");
    define(&all, "PHOTOLYSIS_SCALE", asked->photolysis_scale, "");
    define(&all, "PRESSURE",
           !of_air || isnan(asked->pressure) ? NULL : format_number(asked->pressure).text, " Pa");
    for (int i = 0; of_air && i < asked->init.count; i++) {
        buffer name = {0};
        buffer_print(&name, "C(ind_%s)", asked->init.items[i].name);
        define(&all, name.data,
               is_mixing_ratio(&asked->init.items[i]) ? asked->init.items[i].text : NULL, "");
        buffer_release(&name);
    }
    return all;
}

static decader_status read_with(decader_mechanism **mechanism, const request *asked,
                                decader_source source, const list *definitions) {
    const char **lists[] = {list_names(definitions), list_names(&asked->inputs),
                            list_names(&asked->held), list_names(&asked->emissions),
                            list_names(&asked->depositions)};
    source.size = sizeof source;
    source.file = asked->mechanism;
    source.thermo = asked->thermo;
    source.phase = asked->phase;
    source.state = asked->state;
    source.definitions = lists[0];
    source.inputs = lists[1];
    source.held = lists[2];
    source.emissions = lists[3];
    source.depositions = lists[4];
    source.dilution = asked->dilution;
    const decader_status status = decader_mechanism_create_from(mechanism, &source);
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        free(lists[i]);
    }
    require_memory(*mechanism);
    return status;
}

static int count_errors(const decader_mechanism *mechanism) {
    int count = 0;
    bool is_error = false;
    for (int i = 0; decader_mechanism_diagnostic(mechanism, i, &is_error) != NULL; i++) {
        count += is_error;
    }
    return count;
}

decader_status source_read(decader_mechanism **mechanism, const request *asked,
                           decader_source manner) {
    list plain = definitions_of(asked, manner.definitions, false);
    list of_air = definitions_of(asked, manner.definitions, true);
    decader_status status = read_with(mechanism, asked, manner, &plain);
    if (of_air.count > plain.count && !decader_mechanism_is_gas(*mechanism)) {
        decader_mechanism *second = NULL;
        const decader_status second_status = read_with(&second, asked, manner, &of_air);
        /* A gas that could not be read has one more error now. */
        const bool is_better =
            status == DECADER_OK || count_errors(second) <= count_errors(*mechanism);
        decader_mechanism_destroy(is_better ? *mechanism : second);
        *mechanism = is_better ? second : *mechanism;
        status = is_better ? second_status : status;
    }
    list_release(&plain);
    list_release(&of_air);
    return status;
}
