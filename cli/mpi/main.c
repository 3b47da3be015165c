/* decader-mpi: what `decader batch` turns into under mpirun. Rank 0 reads and writes every file but
 * the mechanism. An error in MPI ends all ranks, so its calls are not checked. */
#define _GNU_SOURCE /* sched_getaffinity */
#include "batch/dispatcher.h"
#include "batch/launcher.h"
#include "common.h"
#include "mpi/messages.h"
#include "mpi/ranks.h"
#include "parallel/threads.h"

#include <mpi.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>

static int reduce(int value, MPI_Op operation) {
    MPI_Allreduce(MPI_IN_PLACE, &value, 1, MPI_INT, operation, MPI_COMM_WORLD);
    return value;
}

/* This rank's cores, shared out among the ranks on this machine that may use some of them. */
static int own_cores(void) {
    MPI_Comm machine;
    int count = 1;
    MPI_Comm_split_type(MPI_COMM_WORLD, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &machine);
    MPI_Comm_size(machine, &count);
    int sharers = count;
#ifdef CPU_COUNT
    cpu_set_t own;
    cpu_set_t *all = allocate((size_t)count, sizeof own);
    if (sched_getaffinity(0, sizeof own, &own) != 0) {
        memset(&own, 0xff, sizeof own);
    }
    MPI_Allgather(&own, sizeof own, MPI_BYTE, all, sizeof own, MPI_BYTE, machine);
    for (int i = 0; i < count; i++) {
        CPU_AND(&all[i], &all[i], &own);
        sharers -= CPU_COUNT(&all[i]) == 0;
    }
    free(all);
#endif
    MPI_Comm_free(&machine);
    return sharers > 0 && core_count() > sharers ? core_count() / sharers : 1;
}

/* Otherwise the ranks were meant to do separate batches, and the results would be a mixture. */
static bool all_ask_the_same(const request *asked, int rank) {
    buffer own = {0};
    buffer first = {0};
    for (const char *const *each = asked->arguments + 1; *each != NULL; each++) {
        buffer_add_shell_word(&own, *each);
        buffer_add(&own, " ");
    }
    buffer_add(&first, buffer_text(&own));
    messages_broadcast(&first);
    const bool same = reduce(strcmp(buffer_text(&first), own.data) == 0, MPI_MIN);
    if (!same && rank == 0) {
        complain("the ranks have different arguments; with DECADER_MPI=off, each does a batch of "
                 "its own");
    }
    buffer_release(&own);
    buffer_release(&first);
    return same;
}

/* The others set up only after rank 0 has, so that a fault in the input is told once. */
static int run_rank_0(const request *asked, int threads, int rank_count, bool threaded) {
    dispatcher self;
    const bool open = dispatcher_open(&self, asked, threads);
    buffer head = {0};
    buffer_add(&head, open ? self.states.start : "");
    messages_broadcast(&head);
    buffer_release(&head);
    const bool ready = reduce(open, MPI_MIN);
    if (ready) {
        const int workers = reduce(threaded || rank_count == 1 ? threads : 0, MPI_SUM);
        pipeline *chunks = dispatcher_start(&self, workers);
        serve_ranks(&self.pool, chunks, rank_count, threaded);
        pipeline_destroy(chunks);
    }
    return dispatcher_close(&self, ready);
}

static void run_other_rank(const request *asked, int threads) {
    cell_file states = {0};
    buffer head = {0};
    worker_pool pool = {0};
    messages_broadcast(&head);
    cell_file_adopt(&states, asked->states, buffer_text(&head));
    const bool set_up = head.length > 0 && worker_pool_init(&pool, asked, &states, threads, true);
    if (reduce(set_up, MPI_MIN)) {
        reduce(threads, MPI_SUM);
        work_for_rank_0(&pool);
    }
    worker_pool_release(&pool);
    cell_file_close(&states);
    buffer_release(&head);
}

/* A launcher of another MPI leaves each process alone, and each would do the whole batch. */
static bool launcher_fits(int rank_count) {
    const int started = launcher_process_count();
    if (rank_count == 1 && started > 1) {
        complain("%d processes were started, but MPI finds only this one; use the launcher of the "
                 "MPI that decader was built with, or DECADER_MPI=off for a batch in each process",
                 started);
        return false;
    }
    return true;
}

/* When one rank has to exit, as for lack of memory, not every launcher ends the others. */
static void abort_unless_finalized(void) {
    int finalized = 0;
    MPI_Finalized(&finalized);
    if (!finalized) {
        MPI_Abort(MPI_COMM_WORLD, EXIT_FAILED);
    }
}

static int run_rank(const request *asked) {
    /* Containers often forbid the copy between processes, and Open MPI then prints errors. */
    setenv("OMPI_MCA_btl_vader_single_copy_mechanism", "none", 0);
    int level = 0;
    int rank = 0;
    int rank_count = 1;
    MPI_Init_thread(NULL, NULL, MPI_THREAD_SERIALIZED, &level);
    MPI_Comm_set_errhandler(MPI_COMM_WORLD, MPI_ERRORS_ARE_FATAL);
    atexit(abort_unless_finalized);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &rank_count);
    const int wanted = thread_count(asked, own_cores());
    const int threads = level >= MPI_THREAD_SERIALIZED ? wanted : 1;
    int status = rank == 0 ? EXIT_BAD_INPUT : EXIT_DONE;
    const bool agreed = launcher_fits(rank_count) && all_ask_the_same(asked, rank);
    if (agreed && rank == 0) {
        status = run_rank_0(asked, threads, rank_count, level >= MPI_THREAD_FUNNELED);
    } else if (agreed) {
        run_other_rank(asked, threads);
    }
    MPI_Finalize();
    return status;
}

int main(int argc, char **argv) {
    const char *const *arguments = (const char *const *)argv;
    if (argc < 2 || strcmp(arguments[1], "batch") != 0) {
        complain("this program is started by `mpirun decader batch ...`");
        return EXIT_BAD_INPUT;
    }
    report_failed_writes();
    request asked;
    const bool understood = request_read(&asked, COMMAND_BATCH, arguments);
    const int status = understood ? run_rank(&asked) : EXIT_BAD_INPUT;
    request_release(&asked);
    return status;
}
