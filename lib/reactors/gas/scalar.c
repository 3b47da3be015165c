#define LANES 1
#include "reactors/gas/kernel.h"

/* A rate is the sum of each of its coefficients times its slope by that coefficient. The second of
 * a pair of reactions runs against its channel. */
static int rates(workspace *base, const double *t, const double *y, double *out) {
    gas_workspace *work = (gas_workspace *)base;
    const gas_tables *tables = work->tables;
    const gas_frame frame =
        open_slopes(&(gas_call){work, base->variant, base->conditions, t, y, NULL});

    for (int i = 0; i < tables->channel_count; i++) {
        const gas_detail *detail = &tables->details[i];
        for (int direction = 0; direction < DIRECTIONS && detail->reaction[direction] >= 0;
             direction++) {
            const double rate =
                real_at(work->values.values, tables->channels[i].coefficient[direction]) *
                base->sums.slopes[detail->first_slope + SLOPE_COEFFICIENTS + direction];
            const int reaction = detail->reaction[direction];
            const bool is_own = reaction == detail->reaction[FORWARD];
            out[reaction] = direction == FORWARD ? rate : is_own ? out[reaction] + rate : -rate;
        }
    }
    return !is_number(frame.density);
}

const kernel_set GAS_NAME(scalar) = {LANES, rhs, jacobian, rates};
