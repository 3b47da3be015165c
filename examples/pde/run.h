/* One run of a scheme on a uniform grid: what the schemes share. */
#ifndef PDE_RUN_H
#define PDE_RUN_H

#include "basis.h"
#include "law.h"

#include <decader/decader.h>

enum { MESSAGE_SIZE = 512, MAX_CELLS = 100000 };

typedef struct pde_scheme pde_scheme;

/* The first four are required. Zero or NULL in the others takes the scheme's default. */
typedef struct pde_setup {
    const pde_scheme *scheme;
    const law *law;
    int order;
    int cells;
    double courant; /* top speed * dt / dx */
    double end;
    const char *solver;
    const char *nodes;
    const char *update;
    int sweeps;
    double rtol; /* reacting flow: error control throughout, the advective step as its cap */
} pde_setup;

typedef struct pde_run {
    pde_setup setup; /* with the defaults filled in */
    double dx;
    double dt;
    double time;
    long long steps;
    double start_mass;
    int unknowns;
    double *state;
    double *work; /* the scheme's scratch space */
    void *tables; /* the scheme's constants on the reference cell */
    decader_solver *solver;
    char message[MESSAGE_SIZE];
} pde_run;

struct pde_scheme {
    const char *name;
    const char *summary;
    int max_order;
    bool reacting;
    const char *solver; /* the default; NULL if the scheme needs no ODE solver */
    const char *nodes;
    bool method_is_fixed;          /* no other solver, nodes or update makes sense */
    double courant[MAX_ORDER + 1]; /* the default for each order */
    /* The default number of sweeps; NULL: as many as the order. */
    int (*sweeps)(const pde_setup *setup);
    /* Allocates, and sets the tables, the initial state and the solver. */
    decader_status (*create)(pde_run *run);
    /* Takes the state from run->time to `to`. */
    decader_status (*step)(pde_run *run, double to);
    /* The solution at x = (cell + xi) dx. */
    double (*value)(const pde_run *run, int species, int cell, double xi);
};

extern const pde_scheme spectral_difference, space_time_dg, residual_distribution, finite_volume,
    reacting_flow;

/* Runs to the end. Destroy the run whatever the status; on failure it holds a message. */
decader_status run_solve(pde_run *run, const pde_setup *setup);
void run_destroy(pde_run *run);

/* The integral of the sum of all species. */
double run_mass(const pde_run *run);

/* The rest is for the schemes. */

decader_status run_fail(pde_run *run, decader_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* Passes on a status of run->solver, keeping its message. */
decader_status run_check(pde_run *run, decader_status status);

decader_status run_allocate(pde_run *run, int unknowns, size_t work_items, size_t table_bytes);

/* A fixed-step solver with `order` nodes for these callbacks, whose user pointer is the run. */
decader_status run_attach_solver(pde_run *run, decader_problem callbacks);

/* The step of a method of lines: one step of that solver. */
decader_status run_solver_step(pde_run *run, double to);

/* The cells on each side of an edge (0 to cells), or -1 beyond an open end. */
static inline int run_cell_before(const pde_run *run, int edge) {
    if (edge > 0) {
        return edge - 1;
    }
    return run->setup.law->periodic ? run->setup.cells - 1 : -1;
}

static inline int run_cell_after(const pde_run *run, int edge) {
    if (edge < run->setup.cells) {
        return edge;
    }
    return run->setup.law->periodic ? 0 : -1;
}

#endif
