/* The interface for mechanisms. One does not change once read, so threads may share it. */
#ifndef DECADER_MECHANISM_H
#define DECADER_MECHANISM_H

#include <decader/decader.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct decader_mechanism decader_mechanism;

/* What to read. Only size and file are required. The lists end with NULL. */
typedef struct decader_source {
    size_t size;
    const char *file;   /* in any format that is read; or else the name of a shipped mechanism */
    const char *thermo; /* CHEMKIN or OpenFOAM thermo data */
    const char *phase;  /* of a YAML file */
    const char *state;  /* a start state with rate constants, as KPP-Standalone saves it */
    const char *const *definitions; /* of names in KPP rates: "NAME=FORMULA", or a file of those */
    const char *const *inputs; /* CSV files of such names, or of a gas's history, against time */
    bool host_rates; /* the host hands in the rate constants, so the formulas need not be known */
    bool thorough;   /* also warn of what is legal but suspect, as `decader check` does */

    /* For a box. A held species stays an unknown, but nothing changes it. */
    const char *const *held;        /* "NAME": its start value or its input; or "NAME=FORMULA" */
    const char *const *emissions;   /* "NAME=FORMULA", added to its slope */
    const char *const *depositions; /* "NAME=FORMULA", the coefficient of a first-order loss */
    const char *dilution;           /* the formula of such a loss of all species */
} decader_source;

/* Even on failure *mechanism carries the diagnostics and must be destroyed; it is NULL if memory
 * ran out. The first is short for the second with nothing but a file. */
decader_status decader_mechanism_create(decader_mechanism **mechanism, const char *file);
decader_status decader_mechanism_create_from(decader_mechanism **mechanism,
                                             const decader_source *source);
void decader_mechanism_destroy(decader_mechanism *mechanism);

/* Every error and warning as "file:line: error: cause" or "file:line: warning: cause", in the order
 * of reading; NULL after the last. `is_error` may be NULL. */
const char *decader_mechanism_diagnostic(const decader_mechanism *mechanism, int index,
                                         bool *is_error);

/* The names of the shipped mechanisms; NULL after the last. */
const char *decader_mechanism_shipped(int index);

/* True for an ideal gas with thermodynamic data, from Cantera, CHEMKIN or OpenFOAM. */
bool decader_mechanism_is_gas(const decader_mechanism *mechanism);

/* Of a box's concentrations: "molecules/cm3" or "mol/m3"; NULL if its format does not say. */
const char *decader_mechanism_unit(const decader_mechanism *mechanism);

/* The variable species, as declared. The index of an unknown name is -1. */
int decader_mechanism_species_count(const decader_mechanism *mechanism);
const char *decader_mechanism_species_name(const decader_mechanism *mechanism, int species);
int decader_mechanism_species_index(const decader_mechanism *mechanism, const char *name);

/* In kg/kmol; NAN unless the mechanism is a gas. */
double decader_mechanism_molar_mass(const decader_mechanism *mechanism, int species);

/* The fixed species of a KPP file, as declared; NULL after the last. */
const char *decader_mechanism_fixed_name(const decader_mechanism *mechanism, int index);

/* A reaction's label (its number if it has none), its equation, and its place as "file:line". */
int decader_mechanism_reaction_count(const decader_mechanism *mechanism);
const char *decader_mechanism_reaction_label(const decader_mechanism *mechanism, int reaction);
const char *decader_mechanism_reaction_equation(const decader_mechanism *mechanism, int reaction);
const char *decader_mechanism_reaction_place(const decader_mechanism *mechanism, int reaction);

/* The net amount of a variable species that a reaction makes; NAN if either is not there. */
double decader_mechanism_stoichiometry(const decader_mechanism *mechanism, int reaction,
                                       int species);

/* What the files say of the run: "TSTART", "TEND", "DT", "TEMP", "RTOL", "ATOL" or
 * "OUTPUT_STEP", and the times that all inputs cover, "INPUT_START" to "INPUT_END"; else NAN. */
double decader_mechanism_setting(const decader_mechanism *mechanism, const char *name);

#ifdef __cplusplus
}
#endif
#endif
