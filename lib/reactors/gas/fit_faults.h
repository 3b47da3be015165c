/* What in the thermodynamic fits can stop an integration. */
#ifndef DECADER_REACTORS_GAS_FIT_FAULTS_H
#define DECADER_REACTORS_GAS_FIT_FAULTS_H

#include "core/failure.h"

/* Appends the cause to the message, if the fits have a fault at the state y: the mass fractions of
 * the mechanism's gas, then its temperature. */
void gas_explain_fit_faults(const void *mechanism, const double *y, failure *record);

#endif
