#include "batch/dealer.h"
#include "commands.h"
#include "common.h"
#include "parallel/threads.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* What Open MPI, MPICH and its kin, and Slurm tell the processes that they start. */
static bool is_one_of_many(void) {
    const char *choice = getenv("DECADER_MPI");
    if (choice != NULL && strcmp(choice, "off") == 0) {
        return false;
    }
    const char *size = getenv("OMPI_COMM_WORLD_SIZE");
    size = size != NULL ? size : getenv("PMI_SIZE");
    if (size == NULL && getenv("PMIX_RANK") != NULL) {
        size = getenv("SLURM_STEP_NUM_TASKS");
        return size == NULL || strcmp(size, "1") != 0;
    }
    return size != NULL && strcmp(size, "1") != 0;
}

/* MPI is in a program of its own beside this one, so that no other run has to load it. */
static int hand_over(const request *asked) {
    char own[PATH_MAX] = "";
    const bool found = readlink("/proc/self/exe", own, sizeof own - 1) > 0;
    buffer path = {0};
    buffer_print(&path, "%s-mpi", found ? own : asked->arguments[0]);
    execvp(path.data, (char *const *)asked->arguments);
    complain("cannot start %s: %s; was decader built with MPI? With DECADER_MPI=off, each process "
             "does a batch of its own",
             path.data, strerror(errno));
    buffer_release(&path);
    return EXIT_BAD_INPUT;
}

int command_batch(const request *asked) {
    if (is_one_of_many()) {
        return hand_over(asked);
    }
    dealer self;
    const int threads = thread_count(asked, core_count());
    const bool open = dealer_open(&self, asked, threads);
    if (open) {
        pipeline *chunks = dealer_start(&self, threads);
        crew_run(&self.team, chunks);
        pipeline_destroy(chunks);
    }
    return dealer_close(&self, open);
}
