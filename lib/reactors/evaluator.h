/* The callbacks of a reactor's problem, for one cell, its stages, and the cells of a batch. */
#ifndef DECADER_REACTORS_EVALUATOR_H
#define DECADER_REACTORS_EVALUATOR_H

#include "reactors/kind.h"

/* NULL if memory ran out. The reactor may be gone before the destroy. */
evaluator *evaluator_create(decader_reactor *reactor);
void evaluator_destroy(void *user);

/* Fills in the callbacks and the pattern of the reactor's problem. */
void evaluator_describe(decader_reactor *reactor);

/* Takes on what the host has set, and the best kernels that there are. */
void evaluator_refresh(void *user);

/* Gives the one cell's workspace, for a change to its conditions. */
workspace *evaluator_change(evaluator *self);

/* Completes a workspace that has its kernels and `condition_count`. Failure shows in the arena. */
void workspace_create(workspace *work, const network *net, int index, arena *memory);

/* Every lane takes on the conditions of the one lane of `original`. */
void workspace_follow(workspace *work, const workspace *original);

/* Refuses a cell: "the WHAT NAME is negative (value)", or the like. */
decader_status evaluator_refuse(evaluator *self, const char *what, const char *name, double value);

#endif
