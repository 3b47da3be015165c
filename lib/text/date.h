/* Dates and times of day, as seconds since 1970-01-01 00:00 UTC. */
#ifndef DECADER_TEXT_DATE_H
#define DECADER_TEXT_DATE_H

#include "text/names.h"

/* Of a date such as 01/02/2024. */
typedef enum date_order { DATE_YEAR_FIRST_ONLY, DATE_DAY_FIRST, DATE_MONTH_FIRST } date_order;

/* 2024-06-21, 2024/06/21 or 21.06.2024; then perhaps a blank or T, 12:00 or 12:00:30.5, and Z, UTC
 * or +02:00. Without those the time is UTC. NAN for anything else. */
double date_read(word text, date_order order);

#endif
