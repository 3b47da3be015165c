/* Notices that the program has changed its functions between two calls. */
#include "instance.h"

#include <math.h>
#include <string.h>

/* A change that moves y by less than this many tolerances is put down to rounding. */
static const double least_change = 0.01;

static double lead_of(const instance *self) {
    return self->due == RENEW_NOTHING ? decader_solver_time(self->solver) - self->returned.t : 0;
}

void snapshot_take(instance *self) {
    snapshot *kept = &self->snapshot;
    const size_t bytes = self->unknowns * sizeof(double);
    if (!(lead_of(self) > 0) || (kept->valid && kept->at.t == decader_solver_time(self->solver))) {
        return;
    }
    kept->at.t = decader_solver_time(self->solver);
    memcpy(kept->at.y, self->front.y, bytes);
    kept->valid = instance_call_rhs(self, &kept->at) == 0 &&
                  instance_call_roots(self, &kept->at, kept->g) == 0;
    memcpy(kept->f, self->slope->ops->nvgetarraypointer(self->slope), bytes);
}

static bool differ(double now, double before, double margin) {
    return fabs(now - before) > margin || isnan(now) != isnan(before);
}

bool snapshot_is_outdated(instance *self) {
    const instance_settings *settings = &self->settings;
    const snapshot *kept = &self->snapshot;
    const double lead = lead_of(self);
    if (!(lead > 0)) {
        return false;
    }
    double *g = settings->root_count > 0 ? kept->g + settings->root_count : NULL;
    bool changed = !kept->valid || instance_call_rhs(self, &kept->at) != 0 ||
                   instance_call_roots(self, &kept->at, g) != 0;
    const double *f = self->slope->ops->nvgetarraypointer(self->slope);
    for (int i = 0; !changed && i < self->unknowns; i++) {
        const double tolerance = settings->atol[i] + settings->rtol * fabs(kept->at.y[i]);
        changed = differ(f[i], kept->f[i], least_change * tolerance / lead);
    }
    for (int i = 0; !changed && i < settings->root_count; i++) {
        changed = differ(g[i], kept->g[i], 0);
    }
    return changed;
}
