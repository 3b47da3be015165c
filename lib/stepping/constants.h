/* Every constant of the step control. Errors are 2-norms, in tolerances. Those that no formula
 * fixes were fitted to the work at equal digits on thirty stiff problems. The optimum is flat:
 * halving or doubling most of them changes the work by a few per cent. */
#ifndef DECADER_STEPPING_CONSTANTS_H
#define DECADER_STEPPING_CONSTANTS_H

#include <decader/plugin.h>

/* The first step, and the shortest */
static const double first_step_change = 0.004; /* of the largest unknown, at its start slope */
static const double first_step_part = 0.01;    /* of the interval, as nothing else may bound it */
static const double fallback_step = 1e-6;      /* where neither gives a number */
static const double min_step_roundings = 8;    /* of t, so that the stages have different times */
static const double min_step = 1e-300;         /* clear of the subnormal numbers */

/* The error test. The estimate has the stage order q, below the method's order p, so it may be
 * rtol^(-order_gain (p - q) / (p + 1)) tolerances. */
static const double order_gain = 0.6;     /* 1 in theory; errors add up over the steps */
static const double max_error_scale = 40; /* stiff unknowns have only the order q */
static const double last_error_scale = 2; /* and no later step damps their error in the last */
static const double rtol_if_none = 1e-3;  /* atol alone suggests modest accuracy */
static const double start_share = 0.1; /* of |y_n| at least in rtol |y|: a decay keeps its digits */
static const double stiff_lifetimes = 4; /* in one step: then an unknown only follows the others */
static const double max_dense_error = 4; /* this estimate is about twice the true error */
static const double max_early_weight = 100;   /* of T / t, in a batch; more saves no steps */
static const double max_persistent_error = 2; /* of a batch; from 3 on oscillators slip through */
static const double late_part = 0.6; /* of the interval: later steps tell the speed at its end */
static const int layer_steps = 2;    /* the second still sees what the first left of it */

/* After an accepted step */
static const double target_error = 0.14;        /* leaves room, so that few steps are rejected */
static const double min_error = 1e-12;          /* keeps the growth finite */
static const double max_growth = 10;            /* the estimate says little further ahead */
static const double min_growth = 0.2;           /* a step that passed was not far too long */
static const double growth_after_reject = 1.25; /* the obstacle is probably still there */
static const double min_growth_by_rate = 0.75;  /* the sweeps did converge, if slowly */
static const int easy_sweeps = 2;               /* so few give no rate to trust */
static const double min_trend_error = 1e-4;     /* smaller estimates are noise, and show no trend */
static const double min_trend_factor = 0.3;     /* bounds Gustafsson's prediction */
static const double cut_short_part = 0.5;    /* a step so shortened says little about longer ones */
static const double stretch_to_limit = 1.05; /* saves a sliver before the limit */
static const double last_step_caution = 0.7; /* of the shortening that the last step's test asks */

/* After a rejected step: factors on h */
static const double retry_error = 0.4;     /* the second try knows the error better */
static const double min_shrink = 0.1;      /* also after an overflow */
static const double max_shrink = 0.8;      /* less would fail again */
static const double blind_shrink = 0.45;   /* where there is no estimate */
static const double repeated_shrink = 0.3; /* the error is not following its order */
static const double cold_shrinks[] = {0.06,
                                      0.03}; /* inside a layer the error hardly falls with h */

/* The number of stages */
static const double rtol_choice_bonus = 1.4;  /* to leave the one that suits rtol must pay well */
static const double keep_choice_bonus = 1.05; /* a change loses the error's trend */
static const double choice_horizon = 2;       /* a plan may need two steps to reach its length */
static const double scalar_rhs_cost = 0.15;   /* for two more stages, if f takes no lanes */

/* The sweeps, a simplified Newton iteration */
static const double newton_tolerance = 0.015; /* what they leave adds up from step to step */
static const double last_newton_scale = 0.16; /* no later step damps it in stiff unknowns */
static const double newton_roundings = 10;    /* of y: no tolerance can be smaller */
static const double negligible_change = 0.1;  /* of the tolerance: converged at any rate */
static const double unknown_rate = 0.5;       /* assumed after the first sweep */
static const double divergent_ratio = 2;      /* a ratio a little above 1 may be a transient */
static const double safe_rate = 0.1;          /* faster sweeps always get there in time */
static const double tightening = 0.5;         /* after a failure, to resolve unknowns under atol */
static const double relaxing = 1.3;           /* after a success */
static const int max_tightenings = 4;         /* in one step; then it is not the cure, */
static const double retreat = 4;              /* and is undone by this factor */
static const double min_newton_scale = 1e-12; /* far below rounding */
static const double stalled_change = 1.5e-4;  /* sweeps that stall below this have met rounding, */
static const double noise_change = 0.15;      /* or below this at rest, where it grows with h, */
static const double resolved_part = 1e-3;     /* if each unknown has its first three digits */
static const double steady_ratios[] = {0.8, 1.05}; /* between these a poor Jacobian is to blame */
static const double rest_part = 1e-6;              /* a step that changes y by less is at rest */

/* The first iterate, and the Jacobian */
static const double max_span = 5;         /* in old steps: beyond it y_n predicts better */
static const int max_predicted_tries = 2; /* then the predictor may be the cause */
static const double keeping_rates[] = {0.001,
                                       0.03}; /* J is kept at faster rates: if cheap, if dear */
static const double dear_updates = 12;        /* multiply-adds for each entry of the factors */
static const double keeping_growth = 1.2;     /* less is not worth new factors */
static const double same_step = 1e-3;         /* factors serve for an h that differs so little */
static const double blending_solves = 16; /* factors that cost more make the blended L1 faster */

/* Giving up early */
static const int patience = 2000;           /* steps: more than any transient takes */
static const double stiff_rate = 0.1;       /* explicit sweeps contract by about h |lambda| / s */
static const double stiff_part = 0.25;      /* of all steps were held back so */
static const double stall_rejections = 0.1; /* for each step; a smooth solution has far fewer */
static const double stall_tolerances = 10;  /* y stays this near, plus resolved_part of itself */
static const double stall_budgets = 10;     /* of max_steps, which each output renews */

typedef struct iteration_parameters {
    int max_sweeps;
    double min_first_rate; /* the first ratio is too good: it is taken to be at least this */
    double easy_rate;      /* a step grows only while its sweeps contract faster than this */
    double cost[3];        /* of a step of 3, 5 and 7 stages */
} iteration_parameters;

/* By L1. The blocks contract stiff unknowns only by (s - 1) / s, however short the step. */
static const iteration_parameters iterations[] = {
    [DECADER_L1_EXPLICIT] = {20, 0.2, 0.6, {1, 1.3, 1.5}},
    [DECADER_L1_BLOCKS] = {100, 0.5, 2, {1, 2.5, 6}},
    [DECADER_L1_BLENDED] = {20, 0.2, 0.7, {1, 1.45, 1.8}},
    [DECADER_L1_COUPLED] = {12, 0.02, 0.15, {1, 1.45, 1.7}}};

#endif
