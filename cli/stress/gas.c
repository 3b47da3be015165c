#include "stress/gas.h"

#include "common.h"
#include "job/solve.h"
#include "job/solvers.h"

#include <string.h>

enum { ATTEMPTS = 4 }; /* to find a mixture that ignites */

static const double longest = 10; /* s */

/* Less than a thousandth reacts in a second. The gas holds 0.04 kmol/m^3. */
static bool is_inert_in_cold_oxygen(const gas_species *self, job *work, int species) {
    double *fractions = memset(work->y, 0, (size_t)work->species_count * sizeof(double));
    fractions[self->oxygen >= 0 ? self->oxygen : species] = 0.5;
    fractions[species] += 0.5;
    decader_reactor_set_start_state(work->reactor, fractions);
    return decader_reactor_production(work->reactor, 0, decader_reactor_start_state(work->reactor),
                                      work->y) == DECADER_OK &&
           fabs(work->y[species]) < 1e-3 * 0.04;
}

void gas_species_sort(gas_species *self, job *work) {
    const int nitrogen = decader_mechanism_species_index(work->mechanism, "N2");
    self->oxygen = decader_mechanism_species_index(work->mechanism, "O2");
    self->diluent =
        nitrogen >= 0 ? nitrogen : decader_mechanism_species_index(work->mechanism, "AR");
    self->stable = allocate((size_t)work->species_count, sizeof *self->stable);
    self->fuels = allocate((size_t)work->species_count, sizeof *self->fuels);
    decader_reactor_set_temperature(work->reactor, 300);
    decader_reactor_set_pressure(work->reactor, 1e5);
    for (int i = 0; i < work->species_count; i++) {
        self->stable[i] = is_inert_in_cold_oxygen(self, work, i);
        if (self->stable[i] && i != self->oxygen && i != self->diluent) {
            self->fuels[self->fuel_count++] = i;
        }
    }
}

static int draw_fuel(const gas_species *from, const job *work, generator *random) {
    return from->fuel_count > 0 ? from->fuels[random_below(random, from->fuel_count)]
                                : random_below(random, work->species_count);
}

static void clear_mixture(trial *self, const job *work) {
    memset(self->amounts, 0, (size_t)work->species_count * sizeof(double));
}

static void set_temperature(trial *self, const job *work, double kelvin) {
    self->temperature = first_given(work->asked->temperature, rounded(kelvin, 4));
}

static void set_duration(trial *self, double seconds) {
    self->to = self->from + rounded(seconds, 3);
}

/* A stoichiometric mixture has 0.125 (hydrogen) to 1.75 (CO) of fuel to 1 of oxygen, by mass. */
static void mix_fuel_and_air(trial *self, const gas_species *from, const job *work,
                             generator *random) {
    const int fuel = draw_fuel(from, work, random);
    const int oxidiser = from->oxygen >= 0 ? from->oxygen : draw_fuel(from, work, random);
    const double mass_ratio = random_log_uniform(random, 0.04, 2);
    clear_mixture(self, work);
    if (from->diluent >= 0) {
        self->amounts[from->diluent] = rounded(random_log_uniform(random, 1, 20), 3);
    }
    self->amounts[oxidiser] = 1;
    self->amounts[fuel] =
        rounded(mass_ratio * decader_mechanism_molar_mass(work->mechanism, oxidiser) /
                    decader_mechanism_molar_mass(work->mechanism, fuel),
                3);
}

/* Radicals are kept to a few hundredths: more would heat the gas far beyond any thermo data. */
static void mix_anything(trial *self, const gas_species *from, const job *work, generator *random) {
    const int count = work->species_count;
    const int picks = random_below(random, 4) == 0 ? count : 1 + random_below(random, 12);
    clear_mixture(self, work);
    for (int pick = 0; pick < picks; pick++) {
        const int species = random_below(random, count);
        const double most = from->stable[species] ? 1 : 0.03;
        self->amounts[species] = rounded(most * random_log_uniform(random, 1e-6, 1), 3);
    }
    self->amounts[draw_fuel(from, work, random)] = 1;
}

static bool run_pilot(trial *self, job *work, decader_solver *pilot, double seconds) {
    set_duration(self, seconds);
    return trial_apply(self, work) && job_set_tolerances(work, pilot, 1e-4, 1e-14) == DECADER_OK &&
           solve(work, pilot, NULL, NULL) == DECADER_OK;
}

/* Gives the ignition delay, or NAN. */
static double mix_to_ignite(trial *self, const gas_species *from, job *work, decader_solver *pilot,
                            generator *random) {
    double delay = NAN;
    for (int attempt = 0; attempt < ATTEMPTS && isnan(delay); attempt++) {
        mix_fuel_and_air(self, from, work, random);
        set_temperature(self, work, random_log_uniform(random, 700, 2000));
        delay = run_pilot(self, work, pilot, longest) ? work->events.ignition_delay : NAN;
    }
    return delay;
}

/* Starts where the mixture is after so long. `cooling` takes it off its path, as transport does. */
static void start_later(trial *self, job *work, decader_solver *pilot, double seconds,
                        double cooling) {
    if (!run_pilot(self, work, pilot, seconds)) {
        return;
    }
    for (int i = 0; i < work->species_count; i++) {
        const double moles = work->y[i] / decader_mechanism_molar_mass(work->mechanism, i);
        self->amounts[i] = moles > 1e-30 ? rounded(moles, 3) : 0;
    }
    set_temperature(self, work, cooling * decader_reactor_temperature(work->reactor, work->y));
}

static void draw_flame(trial *self, const gas_species *from, job *work, decader_solver *pilot,
                       generator *random) {
    const double delay = mix_to_ignite(self, from, work, pilot, random);
    const double choice = random_uniform(random, 0, 1);
    if (isnan(delay)) {
        self->kind = "hot";
        set_duration(self, random_log_uniform(random, 1e-7, longest));
    } else if (choice < 0.5) {
        self->kind = "igniting";
        set_duration(self, delay * random_log_uniform(random, 0.1, 100));
    } else if (choice < 0.75) {
        self->kind = "burning";
        start_later(self, work, pilot, delay * random_uniform(random, 0.8, 1.2), 1);
        set_duration(self, delay * random_log_uniform(random, 1e-3, 10));
    } else {
        self->kind = "burnt";
        const double later = delay * random_log_uniform(random, 2, 100);
        start_later(self, work, pilot, later, random_uniform(random, 0.4, 1.05));
        set_duration(self, random_log_uniform(random, 1e-7, longest));
    }
}

void trial_draw_gas(trial *self, const gas_species *from, job *work, decader_solver *pilot,
                    generator *random) {
    const double choice = random_uniform(random, 0, 1);
    self->pressure =
        first_given(work->asked->pressure, rounded(random_log_uniform(random, 1e3, 1e7), 3));
    if (choice < 0.65) {
        draw_flame(self, from, work, pilot, random);
        return;
    }
    const bool cold = choice < 0.75;
    self->kind = cold ? "cold" : "arbitrary";
    (cold ? mix_fuel_and_air : mix_anything)(self, from, work, random);
    set_temperature(self, work, random_log_uniform(random, 300, cold ? 700 : 3000));
    set_duration(self, random_log_uniform(random, 1e-7, longest));
}
