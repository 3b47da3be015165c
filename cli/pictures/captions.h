/* The words on a picture of a run: its conditions, and the units of its axes. */
#ifndef DECADER_CLI_PICTURES_CAPTIONS_H
#define DECADER_CLI_PICTURES_CAPTIONS_H

#include "job/job.h"
#include "pictures/chart.h"

/* Texts that last until the release. Starts zeroed. */
typedef list captions;

const char *caption_keep(captions *self, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void captions_release(captions *self);

/* As "221.7 µs". */
const char *caption_duration(captions *self, double seconds);

/* The mechanism's name, without its folder. */
const char *caption_mechanism(const job *work);
const char *caption_conditions(captions *self, const job *work);

/* A logarithmic axis counts from the start, and so does one with a late start. */
axis caption_time_axis(captions *self, const job *work, double end, bool logarithmic);

/* The quantity of a species, and of its rate of change, each with its unit. */
const char *caption_amount(const job *work);
const char *caption_rate(const job *work);

#endif
