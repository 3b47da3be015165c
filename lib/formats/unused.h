/* The check for species that nothing makes or uses, whatever the format. */
#ifndef DECADER_FORMATS_UNUSED_H
#define DECADER_FORMATS_UNUSED_H

#include "formats/report.h"

void warn_of_unused_species(report *log);

#endif
