/* Gas mechanisms from text, beside what reactors/fixture.h offers. */
#ifndef DECADER_TESTS_FORMATS_GAS_FIXTURE_H
#define DECADER_TESTS_FORMATS_GAS_FIXTURE_H

#include "rates/gas/data.h"
#include "reactors/fixture.h"

#define SAMPLES SOURCE_DIR "/tests/formats/samples/"

/* The result lasts for the next seven calls. */
const char *text_of(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Writes the text to "m", and replaces the fixture's mechanism. The source needs no size or file.
 */
decader_status read_with(const char *text, decader_source source);

/* These must succeed. */
const gas_data *gas_with(const char *text, decader_source source);
const gas_data *gas_of(const char *text);

/* The species are H, H2, O, OH and AR. The reactions start on line 10 and on line 3. */
const char *yaml_text(const char *phase_fields, const char *reactions);
const char *chemkin_text(const char *reactions);

/* With a constant cp/R of 2.5. */
const char *thermo_entry(const char *name, const char *formula);

typedef struct refusal {
    const char *text;
    const char *cause;
} refusal;

/* The first diagnostic is an error at that place of "m". */
void expect_refusal(const char *text, int line, const char *cause);

#endif
