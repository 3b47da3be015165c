#include "ignition/sweep.h"

#include "common.h"
#include "job/solvers.h"
#include "parallel/threads.h"
#include "text/number.h"

#include <decader/batch.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_POINTS = 10000000, POINTS_PER_BATCH = 4096, MAX_TOLD = 10 };

static int count_of(const list *values) {
    return values->count > 0 ? values->count : 1;
}

static double value_of(const list *values, int index, double fallback) {
    return values->count > 0 ? values->items[index % values->count].number : fallback;
}

bool sweep_set_points(sweep *self) {
    const request *asked = &self->asked;
    const job *work = &self->work;
    const int temperatures = self->curve_length = count_of(&asked->temperatures);
    const int pressures = count_of(&asked->pressures);
    if ((double)temperatures * pressures * count_of(&asked->ratios) > MAX_POINTS) {
        complain("a sweep has at most %d points", MAX_POINTS);
        return false;
    }
    self->count = temperatures * pressures * count_of(&asked->ratios);
    self->points = allocate((size_t)self->count, sizeof *self->points);
    for (int i = 0; i < self->count; i++) {
        self->points[i] = (sweep_point){
            value_of(&asked->temperatures, i,
                     decader_reactor_temperature(work->reactor, work->start)),
            value_of(&asked->pressures, i / temperatures,
                     decader_reactor_pressure_at(work->reactor, 0, work->start)),
            value_of(&asked->ratios, i / temperatures / pressures, asked->fuel.count > 0 ? 1 : NAN),
            NAN,
            NAN,
            false};
    }
    return true;
}

bool sweep_prepare(sweep *self) {
    request *asked = &self->asked;
    job *work = &self->work;
    asked->reactor = asked->reactor != NULL ? asked->reactor : "constant-volume";
    asked->ignition = asked->ignition != NULL ? asked->ignition : "steepest";
    asked->solver = asked->solver != NULL ? asked->solver : "imader";
    asked->rtol = first_given(asked->rtol, 1e-4);
    asked->temperature = value_of(&asked->temperatures, 0, NAN);
    if (job_read(work, asked, (decader_source){0}, stderr) != DECADER_OK) {
        return false;
    }
    if (!work->is_gas || asked->to <= 0) {
        complain(work->is_gas ? "%s: the end time must be after 0"
                              : "%s is no gas, so it does not ignite",
                 asked->mechanism);
        return false;
    }
    work->times.to = first_given(asked->to, INFINITY);
    if (!job_set_conditions(work) || !job_set_problem(work) || !sweep_set_points(self)) {
        return false;
    }
    self->solver = job_prepare_solver(work, true);
    return self->solver != NULL &&
           decader_solver_set_option(self->solver, "threads",
                                     format_number(thread_count(asked, core_count())).text) ==
               DECADER_OK;
}

void sweep_release(sweep *self) {
    free(self->points);
    decader_solver_destroy(self->solver);
    job_release(&self->work);
}

typedef struct part {
    const sweep *of;
    sweep_point *points;
    int failed; /* in all parts so far */
} part;

static void on_failure(void *user, const decader_cell_failure *failure) {
    part *self = user;
    sweep_point *point = &self->points[failure->cell];
    point->failed = true;
    if (self->failed++ < MAX_TOLD) {
        complain("%s failed from %.10g K and %.10g Pa%s%s: %s", self->of->asked.mechanism,
                 point->temperature, point->pressure, isnan(point->phi) ? "" : " at phi ",
                 isnan(point->phi) ? "" : format_number(point->phi).text, failure->message);
    }
}

/* A row has the mass fractions, the temperature and the pressure. */
static void run_part(sweep *self, part *some, int count) {
    job *work = &self->work;
    const ptrdiff_t species = work->species_count;
    const ptrdiff_t stride = sizeof(sweep_point) / sizeof(double);
    double *rows = allocate((size_t)count, (size_t)(species + 2) * sizeof(double));
    for (int i = 0; i < count; i++) {
        double *row = rows + i * (species + 2);
        if (!isnan(some->points[i].phi) &&
            job_set_equivalence_ratio(work, some->points[i].phi) != DECADER_OK) {
            require_memory(NULL);
        }
        memcpy(row, decader_reactor_start_state(work->reactor), (size_t)species * sizeof *row);
        row[species] = some->points[i].temperature;
        row[species + 1] = some->points[i].pressure;
    }
    const decader_cells cells = {.size = sizeof cells,
                                 .count = count,
                                 .state = {rows, species + 2, 1},
                                 .temperature = {rows + species, species + 2, 0},
                                 .pressure = {rows + species + 1, species + 2, 0},
                                 .on_failure = on_failure,
                                 .user = some,
                                 .ignition_delay = {&some->points->delay, stride, 0},
                                 .first_stage_delay = {&some->points->first_stage, stride, 0}};
    const decader_status status = decader_solver_batch(self->solver, 0, work->times.to, &cells);
    for (int i = 0; status != DECADER_OK && status != DECADER_CELLS_FAILED && i < count; i++) {
        on_failure(some, &(decader_cell_failure){.cell = i,
                                                 .message = decader_solver_message(self->solver)});
    }
    free(rows);
}

int sweep_run(sweep *self) {
    part some = {self, NULL, 0};
    for (int first = 0; first < self->count; first += POINTS_PER_BATCH) {
        some.points = self->points + first;
        run_part(self, &some,
                 self->count - first < POINTS_PER_BATCH ? self->count - first : POINTS_PER_BATCH);
    }
    return some.failed;
}
