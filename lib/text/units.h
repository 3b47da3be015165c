/* Values with a unit, such as 20atm, 25 C or 40ppb. */
#ifndef DECADER_TEXT_UNITS_H
#define DECADER_TEXT_UNITS_H

#include "text/names.h"

/* Each with the unit that it is converted to. */
typedef enum quantity {
    QUANTITY_ANY,
    QUANTITY_TIME,           /* s */
    QUANTITY_TEMPERATURE,    /* K */
    QUANTITY_PRESSURE,       /* Pa */
    QUANTITY_VOLUME,         /* m3 */
    QUANTITY_MIXING_RATIO,   /* mol/mol */
    QUANTITY_NUMBER_DENSITY, /* molecules/cm3 */
    QUANTITY_FRACTION,       /* 1 */
    QUANTITY_FREQUENCY,      /* 1/s */
    QUANTITY_ANGLE           /* radians */
} quantity;

/* A value v stands for v multiplier / divisor + offset. */
typedef struct unit_info {
    const char *names;
    quantity kind;
    double multiplier, divisor, offset;
} unit_info;

/* NULL if the quantity has no such unit. Brackets around the name are dropped. */
const unit_info *unit_find(word name, quantity kind);

/* With no unit the value stays as it is. */
static inline double unit_convert(const unit_info *unit, double value) {
    return unit != NULL ? value * unit->multiplier / unit->divisor + unit->offset : value;
}

/* The usual units, for a message: "K or C". */
const char *unit_examples(quantity kind);

/* Reads the whole word as a finite number and converts it. Its unit, or NULL if it has none, goes
 * to `unit` unless that is NULL. */
bool quantity_read(word text, quantity kind, double *value, const unit_info **unit);

#endif
