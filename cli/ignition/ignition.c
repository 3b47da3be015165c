#include "commands.h"
#include "common.h"
#include "ignition/arrhenius.h"
#include "ignition/measured.h"
#include "job/stats.h"
#include "parallel/threads.h"
#include "text/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct ignition_command {
    sweep *sweeps; /* one for each mechanism */
    int count;
    buffer measured;
    output rows, plot, stats;
} ignition_command;

/* --thermo and --phase belong to the mechanism before them, or to the first. */
static void list_mechanisms(ignition_command *self, const request *asked) {
    self->sweeps = allocate((size_t)asked->given.count, sizeof(sweep));
    for (int i = 0; i < asked->given.count; i++) {
        self->sweeps[i].asked = *asked;
        self->sweeps[i].asked.thermo = self->sweeps[i].asked.phase = NULL;
    }
    for (const list_item *each = asked->given.items; each < asked->given.items + asked->given.count;
         each++) {
        self->count += *each->name == '\0';
        request *own = &self->sweeps[self->count > 0 ? self->count - 1 : 0].asked;
        own->mechanism = *each->name == '\0' ? each->text : own->mechanism;
        own->thermo = strcmp(each->name, "--thermo") == 0 ? each->text : own->thermo;
        own->phase = strcmp(each->name, "--phase") == 0 ? each->text : own->phase;
    }
}

static bool prepare(ignition_command *self, const request *asked) {
    if (asked->measured != NULL && asked->plot == NULL) {
        complain("--measured is only drawn, so it needs --plot FILE.svg");
        return false;
    }
    list_mechanisms(self, asked);
    bool fine = request_spares_its_files(asked) &&
                (asked->measured == NULL || measured_read(asked->measured, &self->measured));
    for (int i = 0; fine && i < self->count; i++) {
        fine = sweep_prepare(&self->sweeps[i]);
    }
    return fine && output_open(&self->rows, asked->output != NULL ? asked->output : "-") &&
           output_open(&self->plot, asked->plot) && output_open(&self->stats, asked->stats);
}

/* A delay that failed is nan, to tell it from none. */
static void add_rows(const sweep *of, bool names_mechanism, buffer *csv) {
    for (const sweep_point *point = of->points; point < of->points + of->count; point++) {
        csv_add_optional(csv, point->temperature);
        csv_add_optional(csv, point->pressure);
        csv_add_optional(csv, point->phi);
        buffer_add(csv, point->failed ? "nan" : "");
        csv_add_optional(csv, point->delay);
        csv_add_optional(csv, point->first_stage);
        if (names_mechanism) {
            csv_add_field(csv, of->asked.mechanism);
        }
        csv_end_line(csv);
    }
}

static int run(ignition_command *self, double setup_seconds) {
    const double begin = clock_seconds();
    buffer text = {0};
    effort spent = {.setup_seconds = setup_seconds};
    double points = 0;
    double failed = 0;
    buffer_print(&text, "temperature,pressure,phi,ignition_delay,first_stage_delay%s\n",
                 self->count > 1 ? ",mechanism" : "");
    for (sweep *each = self->sweeps; each < self->sweeps + self->count; each++) {
        failed += sweep_run(each);
        points += each->count;
        add_rows(each, self->count > 1, &text);
        const decader_stats earlier = spent.counters;
        spent.counters = *decader_solver_stats(each->solver);
        stats_add_up(&spent.counters, &earlier);
        spent.solver = decader_solver_name(each->solver);
        spent.evaluation = decader_reactor_evaluation(each->work.reactor);
    }
    spent.solve_seconds = clock_seconds() - begin;
    spent.status = failed > 0 ? DECADER_CELLS_FAILED : DECADER_OK;
    bool written = output_finish(&self->rows, &text);
    if (self->plot.name != NULL) {
        arrhenius_draw(self->sweeps, self->count, &self->measured, &text);
        written = output_finish(&self->plot, &text) && written;
    }
    stats_add_effort(&text, &spent);
    stats_add_number(&text, "cells", points);
    stats_add_number(&text, "failed_cells", failed);
    stats_add_number(&text, "threads", thread_count(&self->sweeps->asked, core_count()));
    written = stats_finish(&text, &self->stats) && written;
    if (failed > 0) {
        complain("%.0f of %.0f points failed; their delay is nan", failed, points);
    }
    return written && failed == 0 ? EXIT_DONE : EXIT_FAILED;
}

int command_ignition(const request *asked) {
    ignition_command self = {0};
    const double begin = clock_seconds();
    const int status = prepare(&self, asked) ? run(&self, clock_seconds() - begin) : EXIT_BAD_INPUT;
    output_close(&self.rows, false);
    output_close(&self.plot, false);
    output_close(&self.stats, false);
    for (int i = 0; i < self.count; i++) {
        sweep_release(&self.sweeps[i]);
    }
    free(self.sweeps);
    buffer_release(&self.measured);
    return status;
}
