/* The workers of one process, and what they share. */
#ifndef DECADER_CLI_BATCH_CREW_H
#define DECADER_CLI_BATCH_CREW_H

#include "batch/worker.h"
#include "parallel/pipeline.h"

typedef struct crew {
    layout columns;
    worker *workers; /* the first owns the mechanism */
    int count;
} crew;

/* Says why if it fails, and unless `quiet` also warns. Release the crew even then. */
bool crew_init(crew *self, const request *asked, const header *head, int count, bool quiet);
void crew_release(crew *self);

/* What worker `index` does, until the pipeline has no more chunks. */
void crew_work(crew *self, int index, pipeline *chunks);

/* All workers do that, each on a thread. */
void crew_run(crew *self, pipeline *chunks);

#endif
