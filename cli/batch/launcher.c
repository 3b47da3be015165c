#include "batch/launcher.h"

#include "common.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* What Open MPI, MPICH and its kin, and Slurm tell the processes that they start. */
int launcher_process_count(void) {
    const char *choice = getenv("DECADER_MPI");
    if (choice != NULL && strcmp(choice, "off") == 0) {
        return 1;
    }
    const char *size = getenv("OMPI_COMM_WORLD_SIZE");
    size = size != NULL ? size : getenv("PMI_SIZE");
    if (size == NULL && getenv("PMIX_RANK") != NULL) {
        size = getenv("SLURM_STEP_NUM_TASKS");
        size = size != NULL ? size : "0";
    }
    return size != NULL ? (int)strtol(size, NULL, 10) : 1;
}

int launcher_hand_over(const request *asked) {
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
