#include "text/units.h"

#include "text/number.h"
#include "text/scan.h"

#include <math.h>
#include <stdio.h>

/* The degree and micro signs stand in UTF-8 and in Latin-1. */
static const unit_info units[] = {
    {"s|sec|secs|second|seconds", QUANTITY_TIME, 1, 1, 0},
    {"ms|msec", QUANTITY_TIME, 1, 1e3, 0},
    {"us|usec|\xC2\xB5s|\xCE\xBCs|\xB5s", QUANTITY_TIME, 1, 1e6, 0},
    {"ns", QUANTITY_TIME, 1, 1e9, 0},
    {"min|mins|minute|minutes", QUANTITY_TIME, 60, 1, 0},
    {"h|hr|hrs|hour|hours", QUANTITY_TIME, 3600, 1, 0},
    {"d|day|days", QUANTITY_TIME, 86400, 1, 0},
    {"K|kelvin", QUANTITY_TEMPERATURE, 1, 1, 0},
    {"C|degC|deg C|celsius|\302\260C|\260C", QUANTITY_TEMPERATURE, 1, 1, 273.15},
    {"Pa", QUANTITY_PRESSURE, 1, 1, 0},
    {"hPa|mbar|mb", QUANTITY_PRESSURE, 100, 1, 0},
    {"kPa", QUANTITY_PRESSURE, 1e3, 1, 0},
    {"MPa", QUANTITY_PRESSURE, 1e6, 1, 0},
    {"bar", QUANTITY_PRESSURE, 1e5, 1, 0},
    {"atm", QUANTITY_PRESSURE, 101325, 1, 0},
    {"Torr|mmHg", QUANTITY_PRESSURE, 101325, 760, 0},
    {"psi|psia", QUANTITY_PRESSURE, 6894.757293168361, 1, 0},
    {"m3|m^3", QUANTITY_VOLUME, 1, 1, 0},
    {"L|dm3|dm^3", QUANTITY_VOLUME, 1, 1e3, 0},
    {"cm3|cm^3|cc|mL", QUANTITY_VOLUME, 1, 1e6, 0},
    {"mol/mol|mol mol-1|v/v|vmr", QUANTITY_MIXING_RATIO, 1, 1, 0},
    {"ppm|ppmv|umol/mol", QUANTITY_MIXING_RATIO, 1, 1e6, 0},
    {"ppb|ppbv|nmol/mol", QUANTITY_MIXING_RATIO, 1, 1e9, 0},
    {"ppt|pptv|pmol/mol", QUANTITY_MIXING_RATIO, 1, 1e12, 0},
    {"cm-3|cm^-3|1/cm3|/cm3|#/cm3|molec/cm3|molec/cm^3|molecule/cm3|molecules/cm3|molec cm-3|"
     "molecule cm-3|molecules cm-3",
     QUANTITY_NUMBER_DENSITY, 1, 1, 0},
    {"-|kg/kg", QUANTITY_FRACTION, 1, 1, 0},
    {"%|percent", QUANTITY_FRACTION, 1, 100, 0},
    {"1/s|/s|s-1|s^-1", QUANTITY_FREQUENCY, 1, 1, 0},
    {"1/min|/min|min-1|min^-1", QUANTITY_FREQUENCY, 1, 60, 0},
    {"1/h|/h|h-1|h^-1", QUANTITY_FREQUENCY, 1, 3600, 0},
    {"1/d|/d|d-1|d^-1|1/day|/day", QUANTITY_FREQUENCY, 1, 86400, 0},
    {"rad", QUANTITY_ANGLE, 1, 1, 0},
    {"deg|degree|degrees|\302\260|\260", QUANTITY_ANGLE, 3.14159265358979323846, 180, 0},
};

const unit_info *unit_find(word name, quantity kind) {
    name = word_unbracketed(name);
    for (const unit_info *unit = units; unit < units + sizeof units / sizeof *units; unit++) {
        if ((kind == QUANTITY_ANY || kind == unit->kind) && word_is_among(name, unit->names)) {
            return unit;
        }
    }
    return NULL;
}

const char *unit_examples(quantity kind) {
    static const char *const examples[] = {"a known unit",
                                           "us, ms, s, min, h or d",
                                           "K or C",
                                           "Pa, hPa, kPa, MPa, bar, atm or Torr",
                                           "m3, L or cm3",
                                           "ppm, ppb, ppt or mol/mol",
                                           "molec/cm3",
                                           "%",
                                           "1/s, 1/min, 1/h or 1/d",
                                           "deg or rad"};
    return examples[kind];
}

bool quantity_read(word text, quantity kind, double *value, const unit_info **unit) {
    char copy[400];
    text = word_trimmed(text);
    const int length = snprintf(copy, sizeof copy, "%.*s", text.length, text.text);
    const char *end = length < (int)sizeof copy ? number_read(copy, value) : NULL;
    const unit_info *found = end != NULL ? unit_find(word_of(end), kind) : NULL;
    if (unit != NULL) {
        *unit = found;
    }
    return end != NULL && (found != NULL || *end == '\0') &&
           isfinite(*value = unit_convert(found, *value));
}
