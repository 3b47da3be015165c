/* Batches under mpirun and its kin. MPI is in a program of its own, so no other run loads it. */
#ifndef DECADER_CLI_BATCH_LAUNCHER_H
#define DECADER_CLI_BATCH_LAUNCHER_H

#include "request.h"

/* How many processes a launcher has started for this batch: 1 without one, 0 if it does not say. */
int launcher_process_count(void);

/* Becomes decader-mpi; or says why not, and gives the exit status. */
int launcher_hand_over(const request *asked);

#endif
