#include "analyze/study.h"

#include <string.h>

void study_add_reaction(study *self, int reaction) {
    const decader_mechanism *mechanism = self->work.mechanism;
    if (reaction < 0) {
        for (int i = 0; i < 3; i++) {
            page_cell(&self->report, "-");
        }
        return;
    }
    const char *place = decader_mechanism_reaction_place(mechanism, reaction);
    const char *slash = strrchr(place, '/');
    page_cell(&self->report, "%s", decader_mechanism_reaction_label(mechanism, reaction));
    page_cell(&self->report, "%s", slash != NULL ? slash + 1 : place);
    page_cell(&self->report, "%s", decader_mechanism_reaction_equation(mechanism, reaction));
}
