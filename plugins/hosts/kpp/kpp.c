/* The solver's time is direction * t, so that KPP may integrate backwards. */
#include "decader/kpp.h"

#include <decader/batch.h>
#include <decader/decader.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Places in KPP's arrays, from 0. */
enum { SCALAR_TOLERANCES = 1, MAX_STEPS = 3, UPDATES = 14, NEGATIVES = 15, ITEMS = 20 };
enum { HMIN, HMAX, HSTART };
enum { NFUN, NJAC, NSTP, NACC, NREJ, NDEC, NSOL };
enum { TEXIT, HEXIT, HNEW };

/* The values of ICNTRL(16), and of IERR. */
enum { LEAVE, SET_TO_ZERO, WARN, STOP };
enum {
    SUCCESS = 1,
    BAD_MAX_STEPS = -1,
    BAD_SETTING = -2,
    BAD_STEP_LIMIT = -3,
    BAD_TOLERANCES = -5,
    TOO_MANY_STEPS = -6,
    STEP_TOO_SMALL = -7,
    SINGULAR = -8,
    NEGATIVE_VALUE = -9
};

struct decader_kpp {
    decader_solver *solver;
    decader_status creation;
    decader_kpp_callback rhs;
    decader_kpp_callback jacobian;
    int unknowns;
    int entries;
    int *pattern;    /* the starts of the rows, and then the columns */
    bool rates_held; /* as the solver was told: no Update_ routine runs */
    double *atol;    /* the solver's, and after them the rtol */
    int tolerances;  /* how many of each; 0 if the solver has none */
    int updates;
    double direction;
    int assigned; /* the species that the rates have set, or -1 */
    const char *message;
    int culprit;
};

typedef struct interval {
    double t;
    double end;
    double *y;
    const double *atol;
    const int *icntrl;
    const double *rcntrl;
    double *rstatus;
    long long first_rejections; /* before any step was accepted, which KPP does not count */
} interval;

static int evaluate(decader_kpp *kpp, decader_kpp_callback callback, int count, double t,
                    const double *y, double *out) {
    kpp->assigned = callback(kpp->updates, kpp->direction * t, y, out);
    if (kpp->assigned >= 0) {
        return -1;
    }
    for (int i = 0; kpp->direction < 0 && i < count; i++) {
        out[i] = -out[i];
    }
    return 0;
}

static int call_rhs(void *user, double t, const double *y, double *out) {
    decader_kpp *kpp = user;
    return evaluate(kpp, kpp->rhs, kpp->unknowns, t, y, out);
}

static int call_jacobian(void *user, double t, const double *y, double *out) {
    decader_kpp *kpp = user;
    return evaluate(kpp, kpp->jacobian, kpp->entries, t, y, out);
}

/* Update_SUN has the sun up from 04:30 to 19:30, which reads the same backwards. Without these
 * stops a long step in the night could pass over a whole day. */
static double next_twilight(void *user, double t) {
    const decader_kpp *kpp = user;
    if ((kpp->updates & DECADER_KPP_UPDATE_SUN) == 0) {
        return INFINITY;
    }
    const double day = 24 * 3600.0;
    const double sunrise = day * floor(t / day) + 4.5 * 3600;
    const double sunset = sunrise + 15 * 3600.0;
    return t < sunrise ? sunrise : t < sunset ? sunset : sunrise + day;
}

static bool always(void *user, int lanes, int lane) {
    (void)user;
    (void)lanes;
    (void)lane;
    return true;
}

/* With the rates held, f does not depend on t and Jac_SP is its exact derivative. */
static decader_problem describe(decader_kpp *kpp) {
    static const decader_cell_callbacks held = {
        .size = sizeof held, .exact_jacobian = true, .is_autonomous = always};
    return (decader_problem){.size = sizeof(decader_problem),
                             .unknowns = kpp->unknowns,
                             .user = kpp,
                             .rhs = call_rhs,
                             .jacobian = call_jacobian,
                             .layout = DECADER_CSR,
                             .index_base = kpp->pattern[0],
                             .pattern_starts = kpp->pattern,
                             .pattern_indices = kpp->pattern + kpp->unknowns + 1,
                             .next_breakpoint = kpp->rates_held ? NULL : next_twilight,
                             .cells = kpp->rates_held ? &held : NULL};
}

decader_kpp *decader_kpp_create(int unknowns, const int *pattern_starts, const int *pattern_indices,
                                decader_kpp_callback rhs, decader_kpp_callback jacobian) {
    decader_kpp *kpp = malloc(sizeof *kpp);
    if (kpp == NULL) {
        return NULL;
    }
    const int entries = pattern_starts[unknowns] - pattern_starts[0];
    const size_t starts = (size_t)unknowns + 1;
    *kpp = (decader_kpp){.rhs = rhs,
                         .jacobian = jacobian,
                         .unknowns = unknowns,
                         .entries = entries,
                         .pattern = calloc(starts + (size_t)entries, sizeof(int)),
                         .atol = calloc(2 * starts, sizeof(double)),
                         .culprit = -1};
    if (kpp->pattern == NULL || kpp->atol == NULL) {
        decader_kpp_destroy(kpp);
        return NULL;
    }
    memcpy(kpp->pattern, pattern_starts, starts * sizeof(int));
    memcpy(kpp->pattern + starts, pattern_indices, (size_t)entries * sizeof(int));
    const decader_problem problem = describe(kpp);
    kpp->creation = decader_solver_create(&kpp->solver, "auto", &problem);
    if (kpp->creation == DECADER_OK) {
        kpp->creation = decader_solver_set_option(kpp->solver, "corners", "announced");
    }
    return kpp;
}

void decader_kpp_destroy(decader_kpp *kpp) {
    if (kpp != NULL) {
        decader_solver_destroy(kpp->solver);
        free(kpp->pattern);
        free(kpp->atol);
        free(kpp);
    }
}

static int report(decader_kpp *kpp, int code, const char *message, int culprit) {
    kpp->message = message;
    kpp->culprit = culprit;
    return code;
}

static int report_solver(decader_kpp *kpp, decader_status status) {
    if (status == DECADER_CALLBACK_FAILED) {
        return report(kpp, BAD_SETTING,
                      "the code of the rates assigns a variable species: put it under #SETFIX",
                      kpp->assigned);
    }
    const int code = status == DECADER_STEP_TOO_SMALL ? STEP_TOO_SMALL
                     : status == DECADER_DIVERGED     ? SINGULAR
                                                      : BAD_SETTING;
    int culprit = -1;
    decader_solver_culprits(kpp->solver, 1, &culprit);
    return report(kpp, code, decader_solver_message(kpp->solver), culprit);
}

static int check_controls(decader_kpp *kpp, const int *icntrl, const double *rcntrl) {
    if (icntrl[MAX_STEPS] < 0) {
        return report(kpp, BAD_MAX_STEPS, "ICNTRL(4), the most steps, is negative", -1);
    }
    if (icntrl[UPDATES] < -1 || icntrl[UPDATES] > 7) {
        return report(kpp, BAD_SETTING, "ICNTRL(15) must be from -1 to 7", -1);
    }
    if (icntrl[NEGATIVES] < LEAVE || icntrl[NEGATIVES] > STOP) {
        return report(kpp, BAD_SETTING, "ICNTRL(16) must be from 0 to 3", -1);
    }
    if (!(rcntrl[HMIN] >= 0 && rcntrl[HMAX] >= 0 && rcntrl[HSTART] >= 0)) {
        return report(kpp, BAD_STEP_LIMIT, "RCNTRL(1) to RCNTRL(3) must be at least 0", -1);
    }
    return SUCCESS;
}

/* A solver has one rtol, so the smallest holds for all species. */
static int set_tolerances(decader_kpp *kpp, int count, const double *atol, const double *rtol) {
    const size_t bytes = (size_t)count * sizeof *atol;
    if (count == kpp->tolerances && memcmp(kpp->atol, atol, bytes) == 0 &&
        memcmp(kpp->atol + count, rtol, bytes) == 0) {
        return SUCCESS;
    }
    kpp->tolerances = 0;
    double smallest = 1;
    for (int i = 0; i < count; i++) {
        if (!(atol[i] > 0 && rtol[i] > 10 * DBL_EPSILON && rtol[i] < 1)) {
            return report(kpp, BAD_TOLERANCES,
                          "ATOL must be above 0, and RTOL between 2.2e-15 and 1", i);
        }
        smallest = rtol[i] < smallest ? rtol[i] : smallest;
    }
    if (decader_solver_set_tolerances(kpp->solver, smallest, count > 1 ? 1 : atol[0]) ||
        (count > 1 && decader_solver_set_atol_vector(kpp->solver, atol))) {
        return report(kpp, BAD_TOLERANCES, decader_solver_message(kpp->solver), -1);
    }
    memcpy(kpp->atol, atol, bytes);
    memcpy(kpp->atol + count, rtol, bytes);
    kpp->tolerances = count;
    return SUCCESS;
}

/* A model keeps to one ICNTRL(15), so the solver gets a new problem at most at the first call. */
static int set_updates(decader_kpp *kpp, int choice) {
    const int usual = DECADER_KPP_UPDATE_SUN | DECADER_KPP_UPDATE_RCONST;
    kpp->updates = choice == 0 ? usual : choice < 0 ? 0 : choice;
    if (kpp->rates_held == (kpp->updates == 0)) {
        return SUCCESS;
    }
    kpp->rates_held = kpp->updates == 0;
    kpp->tolerances = 0;
    const decader_problem problem = describe(kpp);
    kpp->creation = decader_solver_set_problem(kpp->solver, &problem);
    return kpp->creation == DECADER_OK ? SUCCESS : report_solver(kpp, kpp->creation);
}

/* The first species that is below zero by more than `tolerances` times its ATOL, or -1. */
static int first_negative(const decader_kpp *kpp, const interval *run, double tolerances) {
    const bool scalar = run->icntrl[SCALAR_TOLERANCES] != 0;
    for (int i = 0; i < kpp->unknowns; i++) {
        if (run->y[i] < 0 &&
            (tolerances == 0 || run->y[i] < -tolerances * run->atol[scalar ? 0 : i])) {
            return i;
        }
    }
    return -1;
}

static void set_negatives_to_zero(const decader_kpp *kpp, double *y) {
    for (int i = 0; i < kpp->unknowns; i++) {
        y[i] = fmax(y[i], 0);
    }
}

static decader_status take_step(decader_kpp *kpp, interval *run) {
    const double before = run->t;
    const double longest = run->rcntrl[HMAX] > 0 ? run->rcntrl[HMAX] : INFINITY;
    /* The slack keeps rounding from leaving a sliver before the end. */
    const double limit = run->end - before <= longest * (1 + 1e-9) ? run->end : before + longest;
    const decader_status status = decader_solver_step(kpp->solver, limit, &run->t, run->y);
    if (status != DECADER_OK) {
        return status;
    }
    run->rstatus[HEXIT] = run->t - before;
    run->rstatus[HNEW] = fmin(decader_solver_step_hint(kpp->solver), longest);
    if (run->icntrl[NEGATIVES] != SET_TO_ZERO || first_negative(kpp, run, 1) < 0) {
        return DECADER_OK;
    }
    set_negatives_to_zero(kpp, run->y);
    return decader_solver_start(kpp->solver, run->t, run->y, run->end, run->t - before);
}

static int take_steps(decader_kpp *kpp, interval *run) {
    const decader_stats *stats = decader_solver_stats(kpp->solver);
    const int most = run->icntrl[MAX_STEPS] > 0 ? run->icntrl[MAX_STEPS] : 200000;
    const double first = run->rcntrl[HSTART] > 0 ? run->rcntrl[HSTART] : run->rcntrl[HMIN];
    decader_status status = decader_solver_start(kpp->solver, run->t, run->y, run->end, first);
    while (status == DECADER_OK && run->t < run->end) {
        if (stats->steps + stats->rejected >= most) {
            return report(kpp, TOO_MANY_STEPS, "more steps are needed than ICNTRL(4) allows", -1);
        }
        const bool is_first = stats->steps == 0;
        status = take_step(kpp, run);
        run->first_rejections = is_first ? stats->rejected : run->first_rejections;
    }
    return status == DECADER_OK ? SUCCESS : report_solver(kpp, status);
}

static int treat_negatives(decader_kpp *kpp, const interval *run) {
    const int choice = run->icntrl[NEGATIVES];
    if (choice == SET_TO_ZERO) {
        set_negatives_to_zero(kpp, run->y);
    }
    const int culprit = choice >= WARN ? first_negative(kpp, run, 0) : -1;
    const int code = choice == STOP ? NEGATIVE_VALUE : SUCCESS;
    return culprit < 0 ? SUCCESS : report(kpp, code, "a concentration is negative", culprit);
}

static void count_work(const decader_stats *stats, const interval *run, int *istatus) {
    istatus[NFUN] = (int)stats->rhs_calls;
    istatus[NJAC] = (int)stats->jacobians;
    istatus[NSTP] = (int)(stats->steps + stats->rejected);
    istatus[NACC] = (int)stats->steps;
    istatus[NREJ] = (int)(stats->rejected - run->first_rejections);
    istatus[NDEC] = (int)stats->factorizations;
    istatus[NSOL] = (int)stats->sweeps;
}

static int run_interval(decader_kpp *kpp, interval *run, const double *rtol, int *istatus) {
    const int *icntrl = run->icntrl;
    int code = check_controls(kpp, icntrl, run->rcntrl);
    code = code == SUCCESS ? set_updates(kpp, icntrl[UPDATES]) : code;
    if (code == SUCCESS) {
        const int count = icntrl[SCALAR_TOLERANCES] != 0 ? 1 : kpp->unknowns;
        code = set_tolerances(kpp, count, run->atol, rtol);
    }
    if (code != SUCCESS) {
        return code;
    }
    decader_solver_reset_stats(kpp->solver);
    code = take_steps(kpp, run);
    count_work(decader_solver_stats(kpp->solver), run, istatus);
    run->rstatus[TEXIT] = kpp->direction * run->t;
    return code == SUCCESS ? treat_negatives(kpp, run) : code;
}

int decader_kpp_integrate(decader_kpp *kpp, double from, double to, double *y, const double *atol,
                          const double *rtol, const int *icntrl, const double *rcntrl, int *istatus,
                          double *rstatus) {
    memset(istatus, 0, ITEMS * sizeof *istatus);
    memset(rstatus, 0, ITEMS * sizeof *rstatus);
    rstatus[TEXIT] = from;
    if (kpp == NULL || kpp->creation != DECADER_OK) {
        return kpp == NULL ? BAD_SETTING : report_solver(kpp, kpp->creation);
    }
    kpp->message = NULL;
    kpp->culprit = -1;
    kpp->direction = to < from ? -1 : 1;
    interval run = {
        kpp->direction * from, kpp->direction * to, y, atol, icntrl, rcntrl, rstatus, 0};
    return run_interval(kpp, &run, rtol, istatus);
}

const char *decader_kpp_message(const decader_kpp *kpp, int *culprit) {
    *culprit = kpp != NULL ? kpp->culprit : -1;
    return kpp != NULL ? kpp->message : decader_status_text(DECADER_NO_MEMORY);
}
