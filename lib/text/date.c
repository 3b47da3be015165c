#include "text/date.h"

#include "text/scan.h"

#include <math.h>
#include <stdio.h>

/* -1 unless there are from one to `most` digits. */
static int read_whole(const char **at, int most) {
    int value = is_digit(**at) ? 0 : -1;
    for (int i = 0; i < most && is_digit(**at); i++) {
        value = 10 * value + *(*at)++ - '0';
    }
    return value;
}

static bool takes(const char **at, char symbol) {
    const bool found = **at == symbol;
    *at += found;
    return found;
}

/* In the Gregorian calendar, with years that start in March. 719468 is 1970-01-01. */
static int day_number(int year, int month, int day) {
    const int y = year - (month < 3);
    return 365 * y + y / 4 - y / 100 + y / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day - 1 -
           719468;
}

static double read_day(const char **at, date_order order) {
    int parts[3] = {read_whole(at, 4), -1, -1};
    const char mark = **at;
    for (int i = 1; i < 3 && (mark == '-' || mark == '/' || mark == '.') && takes(at, mark); i++) {
        parts[i] = read_whole(at, 4);
    }
    order = parts[0] >= 1000 ? DATE_YEAR_FIRST_ONLY : mark == '.' ? DATE_DAY_FIRST : order;
    const int year = parts[order == DATE_YEAR_FIRST_ONLY ? 0 : 2];
    const int month = parts[order == DATE_MONTH_FIRST ? 0 : 1];
    const int day = parts[order == DATE_YEAR_FIRST_ONLY ? 2 : order == DATE_DAY_FIRST ? 0 : 1];
    const bool exists =
        year >= 1000 && month >= 1 && month <= 12 && day >= 1 &&
        day_number(year, month, day) < day_number(year + month / 12, month % 12 + 1, 1);
    return exists ? 86400.0 * day_number(year, month, day) : NAN;
}

static double read_clock(const char **at) {
    int hour = read_whole(at, 2);
    const int minute = takes(at, ':') ? read_whole(at, 2) : -1;
    word digits = {"0", 1};
    if (takes(at, ':') && !scan_mantissa(at, &digits)) {
        return NAN;
    }
    const char *after = *at;
    const word half = scan_name(&after);
    if (word_is_among(half, "AM|PM") && hour >= 1 && hour <= 12) {
        hour = hour % 12 + 12 * word_is(half, "PM");
        *at = after;
    }
    const double second = decimal_value(digits, 0);
    const double time = 3600.0 * hour + 60 * minute + second;
    return hour >= 0 && minute >= 0 && minute < 60 && second < 61 && time <= 86400 ? time : NAN;
}

/* The seconds by which the clock is ahead of UTC. */
static double read_zone(const char **at) {
    const word name = scan_name(at);
    const int sign = scan_symbol(at, "+") ? 1 : scan_symbol(at, "-") ? -1 : 0;
    const int hours = sign != 0 ? read_whole(at, 2) : 0;
    const int minutes = takes(at, ':') || is_digit(**at) ? read_whole(at, 2) : 0;
    const bool known = name.length == 0 || word_is_among(name, "Z|UTC|GMT");
    return known && hours >= 0 && hours <= 14 && minutes >= 0 && minutes < 60 &&
                   (sign != 0 || minutes == 0)
               ? sign * (3600.0 * hours + 60 * minutes)
               : NAN;
}

double date_read(word text, date_order order) {
    char copy[64];
    text = word_trimmed(text);
    const char *at =
        snprintf(copy, sizeof copy, "%.*s", text.length, text.text) < (int)sizeof copy ? copy : "";
    double time = read_day(&at, order);
    if (scan_symbol(&at, "T") || *at != '\0') {
        time += read_clock(&at);
        time -= read_zone(&at);
    }
    return *at == '\0' ? time : NAN;
}
