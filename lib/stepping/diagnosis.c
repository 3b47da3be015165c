#include "stepping/diagnosis.h"

#include <math.h>

/* Fills `scratch` with how much each unknown is to blame: its error if that was the obstacle, and
 * else its speed, in tolerances. */
static void weigh_unknowns(sweeper *work, const attempt *last) {
    const iterate *step = &work->step;
    double *blame = work->scratch;
    const bool by_error = last->verdict == TOO_INACCURATE;
    const bool known = by_error || decader_context_rhs(work->context, work->t[0], step->start,
                                                       blame) == DECADER_OK;
    const stage_view slope = sweeper_stage(work, work->slopes, work->scheme->stages - 1);
    bool finite_at_start = true;
    for (int i = 0; i < step->unknowns; i++) {
        finite_at_start = finite_at_start && isfinite(blame[i]);
    }
    for (ptrdiff_t i = 0; i < step->unknowns; i++) {
        const bool broken = finite_at_start ? last->verdict == NOT_FINITE &&
                                                  !isfinite(slope.first[i * slope.stride])
                                            : !isfinite(blame[i]);
        const double tolerance = step->atol[i] + step->rtol * fabs(step->start[i]);
        blame[i] = i == last->culprit || broken ? INFINITY : known ? fabs(blame[i]) / tolerance : 0;
    }
}

/* True if a nonnegative unknown would go on falling at zero, so that no tolerance could help. */
static bool is_drained(sweeper *work, int unknown) {
    const iterate *step = &work->step;
    if (step->nonnegative == NULL || !step->nonnegative[unknown]) {
        return false;
    }
    double *y = work->end;
    double *f = work->correction;
    sweeper_read(work, 0, y);
    y[unknown] = 0;
    return decader_context_rhs(work->context, work->t[0], y, f) == DECADER_OK && f[unknown] < 0;
}

decader_status diagnose_collapse(sweeper *work, const attempt *last, double h) {
    static const char *const causes[] = {
        [ACCEPTED] = "the solution changes ever faster, and may be blowing up",
        [TOO_INACCURATE] = "the error stays too large, and the solution may be blowing up",
        [NOT_CONVERGING] = "the sweeps do not converge, and the solution may be blowing up",
        [NOT_FINITE] = "the right-hand side is not finite",
        [NEGATIVE] = "an unknown that must stay nonnegative turns negative",
        [DAMPS_GROWTH] = "a mode grows faster than any step can follow",
        [BAD_PIVOT] = "the Jacobian is not finite, or the matrix is singular",
        [REFUSED] = "a callback keeps asking for a shorter one"};
    const iterate *step = &work->step;
    weigh_unknowns(work, last);
    int worst = 0;
    for (int i = 0; i < step->unknowns; i++) {
        worst = work->scratch[i] > work->scratch[worst] ? i : worst;
    }
    const bool chasing_zero =
        last->verdict <= NOT_CONVERGING && work->scratch[worst] > 0 &&
        fabs(step->start[worst]) < rounding_of_sum(work->settings, step->start, 1);
    const char *cause = !chasing_zero ? causes[last->verdict]
                        : is_drained(work, worst)
                            ? causes[NEGATIVE]
                            : "an unknown near zero cannot meet its tolerance; raise atol";
    const bool is_explicit = work->l1.set->method.l1 == DECADER_L1_EXPLICIT;
    const decader_status status = decader_context_fail(
        work->context, last->verdict == REFUSED ? DECADER_RETRY : DECADER_STEP_TOO_SMALL, -1,
        "the step fell to %.3g: %s%s", h, cause,
        is_explicit ? "; if the problem is stiff, use imader or imdec" : "");
    decader_context_blame(work->context, work->scratch);
    return status;
}

decader_status diagnose_stall(sweeper *work, const attempt *last) {
    weigh_unknowns(work, last);
    const decader_status status = decader_context_fail(
        work->context, DECADER_TOO_MANY_STEPS, -1,
        "steps of %.3g keep failing while the state stands still, as where a jump in the "
        "right-hand side pushes it back from both sides",
        work->h[0]);
    decader_context_blame(work->context, work->scratch);
    return status;
}
