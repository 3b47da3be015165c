/* The messages between rank 0, which hands out the chunks, and the other ranks.
 *
 * MPI may block a send until it is received. So every exchange is begun by the other rank, which
 * does nothing else with MPI until it is over, and rank 0 answers at once. */
#ifndef DECADER_CLI_MPI_MESSAGES_H
#define DECADER_CLI_MPI_MESSAGES_H

#include "batch/chunk.h"

typedef enum offer { OFFER_CHUNK, OFFER_LATER, OFFER_NO_MORE } offer;

/* The other ranks. The piece is filled if the offer is a chunk. */
offer messages_ask(chunk *piece);
void messages_send_result(const chunk *piece);

/* Rank 0. Waits until a rank asks or has a result, and gives that rank. */
int messages_await_rank(bool *has_result);
void messages_answer(int rank, offer answer, const chunk *piece);
void messages_receive_result(int rank, chunk *piece);

/* From rank 0 to all. */
void messages_broadcast(buffer *text);

/* Sleeps before the next look at something that has been awaited `since` that clock time. */
void messages_pause(double since);

#endif
