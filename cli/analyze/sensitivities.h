/* d ln(output) / d ln(k) for every rate constant k: ranked, and as CSV. */
#ifndef DECADER_CLI_ANALYZE_SENSITIVITIES_H
#define DECADER_CLI_ANALYZE_SENSITIVITIES_H

#include "analyze/study.h"

typedef struct outputs {
    bool delay;
    bool *chosen; /* for each unknown; free it */
} outputs;

/* Reads --sensitivity-of. Says why if it fails. */
bool outputs_read(outputs *self, const job *work);

/* `csv` receives the matrix, if --sensitivities asks for it. False after a message. */
bool report_sensitivities(study *self, outputs *asked, buffer *csv);

#endif
