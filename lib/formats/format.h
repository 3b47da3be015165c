/* A format is one of these, and one line in the table of source.c. */
#ifndef DECADER_FORMATS_FORMAT_H
#define DECADER_FORMATS_FORMAT_H

#include "formats/report.h"
#include "text/file.h"

/* A comment in one format may look like a keyword of another, so the surest sign decides. */
typedef enum format_fit { FIT_NONE, FIT_WEAK, FIT_GOOD, FIT_SURE } format_fit;

/* The parts of a decader_source that only some formats take. */
enum { TAKES_THERMO = 1, TAKES_PHASE = 2, TAKES_RATE_INPUTS = 4 };

/* A folder comes with `is_folder` and an empty text. `read` may overwrite the text. */
typedef struct format_reader {
    const char *name;
    const char *signs; /* what `recognise` looks for, for the message if nothing fits; or NULL */
    unsigned options;
    format_fit (*recognise)(report *log, const text_file *file);
    void (*read)(report *log, const text_file *file);
} format_reader;

extern const format_reader kpp_format, cantera_format, old_cantera_format, chemkin_format,
    openfoam_format, facsimile_format, atchem2_format, micm_format;

#endif
