/* Random states of a gas: cold, igniting, burning, burnt, and of no kind at all. */
#ifndef DECADER_CLI_STRESS_GAS_H
#define DECADER_CLI_STRESS_GAS_H

#include "stress/random.h"
#include "stress/trial.h"

typedef struct gas_species {
    int oxygen, diluent; /* or -1 */
    bool *stable;        /* those that do not react with O2 at 300 K */
    int *fuels;          /* the other stable species */
    int fuel_count;
} gas_species;

void gas_species_sort(gas_species *self, job *work);
void trial_draw_gas(trial *self, const gas_species *from, job *work, decader_solver *pilot,
                    generator *random);

#endif
