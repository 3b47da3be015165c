#ifndef DECADER_CLI_BARE_NUMBER_H
#define DECADER_CLI_BARE_NUMBER_H

#include "text/units.h"

/* The rest of a warning about a value without a unit that is hardly meant so; or NULL. */
static inline const char *doubt_bare_number(quantity kind, double value) {
    if (kind == QUANTITY_PRESSURE && value > 0 && value < 1100) { /* as for the air in hPa */
        return "is taken in Pa, which is nearly a vacuum; if that is not meant, add a unit such as "
               "atm or bar";
    }
    return kind == QUANTITY_TEMPERATURE && value > 0 && value < 150
               ? "is taken in K, which is very cold; if that is not meant, add the unit C"
               : NULL;
}

#endif
