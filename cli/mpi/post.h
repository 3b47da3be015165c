/* The messages between rank 0, which deals out the chunks, and the other ranks. */
#ifndef DECADER_CLI_MPI_POST_H
#define DECADER_CLI_MPI_POST_H

#include "batch/chunk.h"

/* A rank says what it wants, and the chunk or its result follows as TAG_BODY. */
enum tag { TAG_WANTED, TAG_RESULT, TAG_CHUNK, TAG_BODY };

/* Whether a message with that tag is waiting, and from whom; the rank may be MPI_ANY_SOURCE. */
bool post_waiting(int *rank, enum tag tag);

/* MPI waits by spinning, which would take a core from the workers. */
void post_pause(long microseconds);

/* With NULL: that there is no more. The other end then gets false. */
void post_send_chunk(int rank, const chunk *piece);
bool post_receive_chunk(chunk *piece);

void post_send_result(const chunk *piece);
void post_receive_result(int rank, chunk *piece);

/* From rank 0 to all. */
void post_broadcast(buffer *text);

#endif
