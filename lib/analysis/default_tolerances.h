/* The tolerances of a reactor whose host gives none. */
#ifndef DECADER_ANALYSIS_DEFAULT_TOLERANCES_H
#define DECADER_ANALYSIS_DEFAULT_TOLERANCES_H

#include "core/tolerances.h"
#include <decader/mechanism.h>

struct decader_advice default_tolerances_of(const decader_mechanism *mechanism);

#endif
