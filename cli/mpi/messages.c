#include "mpi/messages.h"

#include "common.h"

#include <math.h>
#include <mpi.h>
#include <time.h>

/* The texts of a chunk or a result follow it as TAG_TEXT. */
enum { TAG_ASK, TAG_ANSWER, TAG_RESULT, TAG_TEXT };

typedef struct reply {
    offer answer;
    chunk_place place;
} reply;

/* Each look takes some 40 us from a worker on the same core, and each pause may keep one waiting.
 * Pauses that grow with the wait hold both to about a hundredth of the time. */
void messages_pause(double since) {
    const double seconds = fmin(8e-3, fmax(1e-4, (clock_seconds() - since) / 32));
    nanosleep(&(struct timespec){.tv_nsec = (long)(1e9 * seconds)}, NULL);
}

/* MPI_Probe would spin. A look that finds nothing may have only just fetched the message, so there
 * are two at a time. */
static MPI_Status await_message(int rank) {
    const double since = clock_seconds();
    MPI_Status status;
    for (int found = 0, looks = 0; !found; looks++) {
        if (looks > 0 && looks % 2 == 0) {
            messages_pause(since);
        }
        MPI_Iprobe(rank, MPI_ANY_TAG, MPI_COMM_WORLD, &found, &status);
    }
    return status;
}

/* The limits on a line and a chunk keep every text far below the INT_MAX bytes of a message. */
static void send_bytes(int rank, int tag, const void *bytes, size_t count) {
    MPI_Send(bytes, (int)count, MPI_BYTE, rank, tag, MPI_COMM_WORLD);
}

static void receive_bytes(int rank, int tag, void *bytes, size_t count) {
    MPI_Recv(bytes, (int)count, MPI_BYTE, rank, tag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
}

static void send_text(int rank, const buffer *text) {
    send_bytes(rank, TAG_TEXT, text->data, text->length);
}

static void receive_text(int rank, buffer *text) {
    MPI_Status status;
    int length = 0;
    MPI_Probe(rank, TAG_TEXT, MPI_COMM_WORLD, &status);
    MPI_Get_count(&status, MPI_BYTE, &length);
    text->length = 0;
    receive_bytes(rank, TAG_TEXT, buffer_reserve(text, (size_t)length), (size_t)length);
    text->length = (size_t)length;
}

offer messages_ask(chunk *piece) {
    reply received;
    send_bytes(0, TAG_ASK, NULL, 0);
    await_message(0);
    receive_bytes(0, TAG_ANSWER, &received, sizeof received);
    if (received.answer == OFFER_CHUNK) {
        piece->place = received.place;
        receive_text(0, &piece->input);
    }
    return received.answer;
}

void messages_send_result(const chunk *piece) {
    send_bytes(0, TAG_RESULT, &piece->report, sizeof piece->report);
    send_text(0, &piece->rows);
    send_text(0, &piece->failed_rows);
    send_text(0, &piece->remarks);
}

int messages_await_rank(bool *has_result) {
    const MPI_Status status = await_message(MPI_ANY_SOURCE);
    *has_result = status.MPI_TAG == TAG_RESULT;
    if (!*has_result) {
        receive_bytes(status.MPI_SOURCE, TAG_ASK, NULL, 0);
    }
    return status.MPI_SOURCE;
}

void messages_answer(int rank, offer answer, const chunk *piece) {
    const reply sent = {answer, answer == OFFER_CHUNK ? piece->place : (chunk_place){0}};
    send_bytes(rank, TAG_ANSWER, &sent, sizeof sent);
    if (answer == OFFER_CHUNK) {
        send_text(rank, &piece->input);
    }
}

void messages_receive_result(int rank, chunk *piece) {
    receive_bytes(rank, TAG_RESULT, &piece->report, sizeof piece->report);
    receive_text(rank, &piece->rows);
    receive_text(rank, &piece->failed_rows);
    receive_text(rank, &piece->remarks);
}

void messages_broadcast(buffer *text) {
    int length = (int)text->length;
    MPI_Bcast(&length, 1, MPI_INT, 0, MPI_COMM_WORLD);
    text->length = 0;
    MPI_Bcast(buffer_reserve(text, (size_t)length), length, MPI_BYTE, 0, MPI_COMM_WORLD);
    text->length = (size_t)length;
}
