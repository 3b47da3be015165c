#include "batch/dispatcher.h"
#include "batch/launcher.h"
#include "commands.h"
#include "parallel/threads.h"

int command_batch(const request *asked) {
    if (launcher_process_count() != 1) {
        return launcher_hand_over(asked);
    }
    dispatcher self;
    const int threads = thread_count(asked, core_count());
    const bool open = dispatcher_open(&self, asked, threads);
    if (open) {
        pipeline *chunks = dispatcher_start(&self, threads);
        worker_pool_run(&self.pool, chunks);
        pipeline_destroy(chunks);
    }
    return dispatcher_close(&self, open);
}
