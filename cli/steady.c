/* `decader steady`: the steady state of a stirred reactor, for each inflow of a sweep. */
#include "commands.h"
#include "common.h"
#include "ignition/sweep.h"
#include "job/solvers.h"
#include "text/csv.h"
#include "text/output.h"

#include <decader/analysis.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static bool prepare(sweep *self) {
    request *asked = &self->asked;
    job *work = &self->work;
    asked->reactor = asked->reactor != NULL ? asked->reactor : "stirred-isothermal";
    asked->temperature = asked->temperatures.count > 0 ? asked->temperatures.items->number : NAN;
    if (isnan(asked->residence_time)) {
        complain("a stirred reactor needs --residence-time, as in --residence-time 2s");
        return false;
    }
    if (!isnan(asked->preheat) && strcmp(asked->reactor, "stirred") != 0) {
        complain("--preheat applies only to --reactor stirred");
        return false;
    }
    if (!request_spares_its_files(asked) ||
        job_read(work, asked, (decader_source){0}, stderr) != DECADER_OK) {
        return false;
    }
    work->times.to = asked->residence_time;
    return job_set_conditions(work) && job_set_problem(work) && sweep_set_points(self) &&
           (self->solver = job_prepare_solver(work, false)) != NULL;
}

/* Leaves the steady state in the job's y. */
static bool settle(sweep *self, const sweep_point *point) {
    job *work = &self->work;
    decader_reactor_set_temperature(work->reactor, point->temperature);
    decader_reactor_set_pressure(work->reactor, point->pressure);
    if (!isnan(point->phi) && job_set_equivalence_ratio(work, point->phi) != DECADER_OK) {
        require_memory(NULL);
    }
    memcpy(work->y, decader_reactor_start_state(work->reactor),
           (size_t)work->unknowns * sizeof(double));
    work->y[work->species_count] = first_given(self->asked.preheat, point->temperature);
    if (decader_solver_steady_state(self->solver, self->asked.residence_time, work->y) ==
        DECADER_OK) {
        return true;
    }
    complain("no steady state for an inflow at %.10g K and %.10g Pa: %s", point->temperature,
             point->pressure, decader_solver_message(self->solver));
    return false;
}

/* The columns are those of `run`, with the inflow in place of the time. */
static int run(sweep *self, output *rows) {
    job *work = &self->work;
    double *row = allocate((size_t)job_column_count(work), sizeof *row);
    buffer line = {0};
    buffer text = {0};
    bool settled = true;
    job_add_names(work, &line);
    buffer_print(&text, "inflow_temperature,phi%s", strchr(buffer_text(&line), ','));
    csv_end_line(&text);
    for (const sweep_point *point = self->points; point < self->points + self->count; point++) {
        const bool found = settle(self, point);
        settled &= found;
        job_fill_row(work, 0, work->y, row);
        row[TIME_COLUMN] = point->phi;
        for (int i = TEMPERATURE_COLUMN; !found && i < job_column_count(work); i++) {
            row[i] = i == PRESSURE_COLUMN ? point->pressure : NAN;
        }
        csv_add_optional(&text, point->temperature);
        job_add_values(work, row, &text);
        csv_end_line(&text);
    }
    buffer_release(&line);
    free(row);
    return output_finish(rows, &text) && settled ? EXIT_DONE : EXIT_FAILED;
}

int command_steady(const request *asked) {
    sweep self = {.asked = *asked};
    output rows = {0};
    const bool ready =
        prepare(&self) && output_open(&rows, asked->output != NULL ? asked->output : "-");
    const int status = ready ? run(&self, &rows) : EXIT_BAD_INPUT;
    output_close(&rows, false);
    sweep_release(&self);
    return status;
}
