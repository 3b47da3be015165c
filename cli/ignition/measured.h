/* Measured ignition delays, from a CSV file. */
#ifndef DECADER_CLI_IGNITION_MEASURED_H
#define DECADER_CLI_IGNITION_MEASURED_H

#include "ignition/sweep.h"

/* Appends a sweep_point for each row with a delay; a pressure or phi that the file lacks is NAN.
 * Says why if it fails. */
bool measured_read(const char *path, buffer *points);

#endif
