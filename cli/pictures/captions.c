#include "pictures/captions.h"

#include "common.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NAMED_SPECIES = 4 };

static const double atmosphere = 101325;

const char *caption_keep(captions *self, const char *format, ...) {
    buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    buffer_print_list(&text, format, arguments);
    va_end(arguments);
    list_append(self, buffer_text(&text), text.length);
    buffer_release(&text);
    return self->items[self->count - 1].name;
}

void captions_release(captions *self) {
    list_release(self);
}

const char *caption_duration(captions *self, double seconds) {
    static const char *const units[] = {"s", "ms", "µs", "ns"};
    int unit = 0;
    for (; unit < 3 && seconds < 1; unit++) {
        seconds *= 1000;
    }
    return caption_keep(self, "%.4g %s", seconds, units[unit]);
}

const char *caption_mechanism(const job *work) {
    const char *slash = strrchr(work->asked->mechanism, '/');
    return slash != NULL && slash[1] != '\0' ? slash + 1 : work->asked->mechanism;
}

static void add_mixture(const job *work, buffer *text) {
    double *moles = allocate((size_t)work->species_count, sizeof *moles);
    double total = 0;
    for (int i = 0; i < work->species_count; i++) {
        total += moles[i] = work->start[i] / decader_mechanism_molar_mass(work->mechanism, i);
    }
    for (int n = 0, i = 0; (i = take_largest(moles, work->species_count)) >= 0; n++) {
        if (n == NAMED_SPECIES) {
            buffer_add(text, ", …");
            break;
        }
        const double share = work->start[i] / decader_mechanism_molar_mass(work->mechanism, i);
        buffer_print(text, "%s%.3g%% %s", n > 0 ? ", " : "; ", 100 * share / total,
                     job_species_name(work, i));
    }
    buffer_add(text, " by volume");
    free(moles);
}

const char *caption_conditions(captions *self, const job *work) {
    const double temperature = decader_reactor_temperature(work->reactor, work->start);
    const char *type = work->asked->reactor;
    buffer text = {0};
    if (work->is_gas) {
        buffer_print(&text, "%s reactor from %.5g K and %.4g atm",
                     type != NULL ? type : "constant-pressure", temperature,
                     decader_reactor_pressure(work->reactor, work->start) / atmosphere);
        add_mixture(work, &text);
    } else {
        buffer_print(&text, "%d species, %d reactions", work->species_count,
                     decader_mechanism_reaction_count(work->mechanism));
        if (!isnan(temperature)) {
            buffer_print(&text, ", %.5g K", temperature);
        }
    }
    const char *kept = caption_keep(self, "%s", buffer_text(&text));
    buffer_release(&text);
    return kept;
}

static bool has_unit(const job *work, const char *unit) {
    const char *own = decader_mechanism_unit(work->mechanism);
    return own != NULL && strcmp(own, unit) == 0;
}

/* A KPP file states no units. Values this large are number densities, as is usual for air. */
static bool counts_molecules(const job *work) {
    return has_unit(work, "molecules/cm3") ||
           (!work->is_gas && !has_unit(work, "mol/m3") && work->scale >= 1e5);
}

axis caption_time_axis(captions *self, const job *work, double end, bool logarithmic) {
    const double from = work->times.from;
    const double origin = logarithmic || fabs(from) > 100 * (end - from) ? from : 0;
    const char *unit = work->is_gas || counts_molecules(work) || has_unit(work, "mol/m3")
                           ? "s"
                           : "the mechanism's unit";
    return (axis){.label = origin != 0 ? caption_keep(self, "time since %.15g (%s)", origin, unit)
                                       : caption_keep(self, "time (%s)", unit),
                  .logarithmic = logarithmic,
                  .origin = origin};
}

const char *caption_amount(const job *work) {
    return work->is_gas               ? "mass fraction (kg/kg)"
           : has_unit(work, "mol/m3") ? "concentration (mol/m³)"
           : counts_molecules(work)   ? "concentration (molecules/cm³)"
                                      : "concentration (the mechanism's unit)";
}

const char *caption_rate(const job *work) {
    return work->is_gas               ? "change of the mass fraction (1/s)"
           : has_unit(work, "mol/m3") ? "rate (mol/m³/s)"
           : counts_molecules(work)   ? "rate (molecules/cm³/s)"
                                      : "rate (the mechanism's units)";
}
