#include "mpi/post.h"

#include <mpi.h>
#include <time.h>

/* A probe that finds nothing may have only just fetched the message, so it is tried twice. */
bool post_waiting(int *rank, enum tag tag) {
    int found = 0;
    MPI_Status status;
    for (int attempt = 0; attempt < 2 && !found; attempt++) {
        MPI_Iprobe(*rank, (int)tag, MPI_COMM_WORLD, &found, &status);
    }
    *rank = found ? status.MPI_SOURCE : *rank;
    return found;
}

void post_pause(long microseconds) {
    nanosleep(&(struct timespec){.tv_nsec = 1000 * microseconds}, NULL);
}

static void send_text(int rank, const buffer *text) {
    MPI_Send(text->data, (int)text->length, MPI_BYTE, rank, TAG_BODY, MPI_COMM_WORLD);
}

static void receive_text(int rank, buffer *text) {
    MPI_Status status;
    int length = 0;
    MPI_Probe(rank, TAG_BODY, MPI_COMM_WORLD, &status);
    MPI_Get_count(&status, MPI_BYTE, &length);
    text->length = 0;
    MPI_Recv(buffer_reserve(text, (size_t)length), length, MPI_BYTE, rank, TAG_BODY, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    text->length = (size_t)length;
}

void post_send_chunk(int rank, const chunk *piece) {
    const chunk_place place = piece != NULL ? piece->place : (chunk_place){.row_count = -1};
    MPI_Send(&place, sizeof place, MPI_BYTE, rank, TAG_CHUNK, MPI_COMM_WORLD);
    if (piece != NULL) {
        send_text(rank, &piece->input);
    }
}

bool post_receive_chunk(chunk *piece) {
    MPI_Recv(&piece->place, sizeof piece->place, MPI_BYTE, 0, TAG_CHUNK, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    if (piece->place.row_count >= 0) {
        receive_text(0, &piece->input);
    }
    return piece->place.row_count >= 0;
}

void post_send_result(const chunk *piece) {
    MPI_Send(&piece->report, sizeof piece->report, MPI_BYTE, 0, TAG_RESULT, MPI_COMM_WORLD);
    send_text(0, &piece->rows);
    send_text(0, &piece->failed_rows);
    send_text(0, &piece->remarks);
}

void post_receive_result(int rank, chunk *piece) {
    MPI_Recv(&piece->report, sizeof piece->report, MPI_BYTE, rank, TAG_RESULT, MPI_COMM_WORLD,
             MPI_STATUS_IGNORE);
    receive_text(rank, &piece->rows);
    receive_text(rank, &piece->failed_rows);
    receive_text(rank, &piece->remarks);
}

void post_broadcast(buffer *text) {
    int length = (int)text->length;
    MPI_Bcast(&length, 1, MPI_INT, 0, MPI_COMM_WORLD);
    text->length = 0;
    MPI_Bcast(buffer_reserve(text, (size_t)length), length, MPI_BYTE, 0, MPI_COMM_WORLD);
    text->length = (size_t)length;
}
