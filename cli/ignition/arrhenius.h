/* Ignition delays against 1000/T. */
#ifndef DECADER_CLI_IGNITION_ARRHENIUS_H
#define DECADER_CLI_IGNITION_ARRHENIUS_H

#include "ignition/sweep.h"

/* `measured` holds sweep_points. */
void arrhenius_draw(const sweep *sweeps, int count, const buffer *measured, buffer *svg);

#endif
