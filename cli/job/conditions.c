/* Gives a job's reactor the start state of the request. */
#include "common.h"
#include "job/job.h"
#include "job/source.h"

#include <math.h>
#include <stdlib.h>

static bool accepts(const job *self, const char *option, decader_status status) {
    if (status != DECADER_OK) {
        complain("%s: %s", option, decader_reactor_message(require_memory(self->reactor)));
    }
    return status == DECADER_OK;
}

static bool set_text(job *self, const char *option, const char *value,
                     decader_status (*set)(decader_reactor *, const char *)) {
    return value == NULL || accepts(self, option, set(self->reactor, value));
}

static const char *list_text(const list *items) {
    return items->count > 0 ? items->items->name : NULL;
}

static bool set_number(job *self, const char *option, double value,
                       decader_status (*set)(decader_reactor *, double)) {
    return isnan(value) || accepts(self, option, set(self->reactor, value));
}

static double sum_of(const double *values, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
        sum += values[i];
    }
    return sum;
}

/* The species that are not named share what the named ones leave of the mass. */
static bool set_mass_fractions(job *self, const list *values) {
    const int count = self->species_count;
    double *named = allocate((size_t)count, sizeof(double));
    double *rest = copy_numbers(decader_reactor_start_state(self->reactor), (size_t)count);
    bool fine = true;
    for (int i = 0; fine && i < values->count; i++) {
        const int column = job_find_column(self, "--init", values->items[i].name, true);
        fine = column >= 0 && !is_mixing_ratio(&values->items[i]);
        if (column >= 0 && !fine) {
            complain(
                "--init takes mass fractions for a gas; give amounts in moles with --composition");
        }
        if (fine) {
            const int species = column - job_first_species_column(self);
            named[species] = values->items[i].number;
            rest[species] = 0;
        }
    }
    const double left = 1 - sum_of(named, count);
    const double others = sum_of(rest, count);
    for (int i = 0; left > 1e-12 && others > 0 && i < count; i++) {
        named[i] += rest[i] * (left / others);
    }
    fine = fine && accepts(self, "--init", decader_reactor_set_start_state(self->reactor, named));
    free(named);
    free(rest);
    return fine;
}

static bool set_species(job *self, const list *values) {
    if (self->is_gas && values->count > 0) {
        return set_mass_fractions(self, values);
    }
    for (const list_item *each = values->items;
         each != NULL && each < values->items + values->count; each++) {
        if (!is_mixing_ratio(each) &&
            !accepts(self, "--init",
                     decader_reactor_set_species(self->reactor, each->name, each->number))) {
            return false;
        }
    }
    return true;
}

decader_status job_set_equivalence_ratio(job *self, double phi) {
    return decader_reactor_set_equivalence_ratio(self->reactor, phi, list_text(&self->asked->fuel),
                                                 list_text(&self->asked->oxidizer));
}

static bool set_mixture(job *self) {
    const request *asked = self->asked;
    if (asked->fuel.count == 0 &&
        (!isnan(asked->phi) || asked->ratios.count > 0 || asked->oxidizer.count > 0)) {
        complain("--phi and --oxidizer need a fuel, as in --fuel CH4:1");
        return false;
    }
    if (asked->fuel.count > 0 && asked->composition.count > 0) {
        complain("give only one of --fuel and --composition");
        return false;
    }
    return asked->fuel.count > 0
               ? accepts(self, "--fuel",
                         job_set_equivalence_ratio(self, first_given(asked->phi, 1)))
               : set_text(self, "--composition", list_text(&asked->composition),
                          decader_reactor_set_composition);
}

/* A history says what is held. Each interval of a batch would take its start for the inflow. */
static bool fits_reactor(const job *self) {
    const request *asked = self->asked;
    if (self->is_gas && asked->inputs.count > 0 && asked->reactor != NULL) {
        complain("give only one of --reactor and --input: a gas that follows a history is closed "
                 "and adiabatic");
        return false;
    }
    if (!isnan(asked->residence_time) && asked->states != NULL && !isnan(asked->split)) {
        complain("--split does not apply to a batch of stirred reactors");
        return false;
    }
    return true;
}

bool job_set_conditions(job *self) {
    const request *asked = self->asked;
    return fits_reactor(self) &&
           accepts(self, asked->mechanism,
                   decader_reactor_create(&self->reactor, self->mechanism)) &&
           set_text(self, "--reactor", asked->reactor, decader_reactor_set_type) &&
           set_number(self, "--residence-time", asked->residence_time,
                      decader_reactor_set_residence_time) &&
           set_number(self, "--temperature", asked->temperature, decader_reactor_set_temperature) &&
           set_number(self, "--pressure", self->is_gas ? asked->pressure : NAN,
                      decader_reactor_set_pressure) &&
           set_mixture(self) && set_species(self, &asked->init) && job_choose_columns(self) &&
           set_text(self, "--evaluation", asked->evaluation, decader_reactor_set_evaluation);
}

bool job_has_temperature(const job *self) {
    const double *start = decader_reactor_start_state(self->reactor);
    return decader_reactor_temperature(self->reactor, start) > 0;
}

bool job_has_mixture(const job *self) {
    return sum_of(decader_reactor_start_state(self->reactor), self->species_count) != 0;
}

static void assume_rate_constants(job *self) {
    const int count = decader_mechanism_reaction_count(self->mechanism);
    double *constants = allocate((size_t)count, sizeof *constants);
    for (int i = 0; i < count; i++) {
        constants[i] = 1;
    }
    decader_reactor_set_rate_constants(self->reactor, constants);
    free(constants);
}

void job_assume(job *self, unsigned parts) {
    decader_reactor *reactor = self->reactor;
    if (parts & ASSUME_RATE_CONSTANTS) {
        assume_rate_constants(self);
    }
    if ((parts & ASSUME_TEMPERATURE) && !job_has_temperature(self)) {
        decader_reactor_set_temperature(reactor, 298.15);
    }
    if ((parts & ASSUME_MIXTURE) && self->is_gas && !job_has_mixture(self)) {
        decader_reactor_set_species(reactor, job_species_name(self, 0), 1);
    }
}
