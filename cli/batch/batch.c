#include "batch/dealer.h"
#include "batch/launcher.h"
#include "commands.h"
#include "parallel/threads.h"

int command_batch(const request *asked) {
    if (launcher_process_count() != 1) {
        return launcher_hand_over(asked);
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
