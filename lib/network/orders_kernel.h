/* Rates of any order, and their slopes. Each call works on one register of every item: the arrays
 * are passed from that register on. */
#ifndef DECADER_NETWORK_ORDERS_KERNEL_H
#define DECADER_NETWORK_ORDERS_KERNEL_H

#include "network/network.h"
#include "rates/real.h"

/* The part of the whole that a solver's absolute tolerance may hide. */
#define SCARCE 1e-8

typedef struct power_value {
    real value;
    real slope;
} power_value;

static inline real positive_power(real base, double order) {
    union {
        real whole;
        double lane[PART_WIDTH];
    } root = {base};
    for (int i = 0; order == 0.5 && i < PART_WIDTH; i++) {
        root.lane[i] = sqrt(root.lane[i]);
    }
    return order == 0.5 ? root.whole : part_exp2(order * part_log2(base));
}

/* The parabola x (2 - a + (a - 1) x) meets x^a at x = 1, with the same slope. */
static inline power_value power_of(const rate_power *power, real y) {
    const double a = power->order;
    if (a == 1) {
        return (power_value){y, part_fill(1)};
    }
    const real base = part_max(y, part_fill(a < 1 ? power->trace : SMALLEST));
    const real value = positive_power(base, a);
    if (a > 1) {
        return (power_value){where(y > SMALLEST, value), where(y > SMALLEST, a * value / base)};
    }
    const real x = part_min(y / power->trace, part_fill(1));
    const real bend = (a - 1) * part_max(x, part_fill(0));
    const test_part acts = x > (power->draws_back ? -INFINITY : 0);
    return (power_value){where(acts, value * x * (2 - a + bend)),
                         where(acts, value / base * (2 - a + 2 * bend))};
}

static inline real product_of_powers(rate_powers powers, const double *y) {
    real product = part_fill(1);
    for (int i = 0; i < powers.count; i++) {
        product *= power_of(&powers.items[i], real_at(y, powers.items[i].species)).value;
    }
    return product;
}

/* Writes k x the derivative of the product by each power's species, and gives the product. */
static inline real differentiate_powers(rate_powers powers, const double *y, real k, real *slopes,
                                        real *cofactors) {
    real product = part_fill(1);
    for (int i = 0; i < powers.count; i++) {
        const real value = power_of(&powers.items[i], real_at(y, powers.items[i].species)).value;
        for (int j = 0; j < i; j++) {
            slopes[j * PARTS] *= value;
        }
        slopes[i * PARTS] = k * product;
        product *= value;
    }
    for (int i = 0; i < powers.count; i++) {
        const rate_power *power = &powers.items[i];
        if (power->root >= 0) {
            cofactors[power->root * PARTS] = slopes[i * PARTS];
        }
        slopes[i * PARTS] *= power_of(power, real_at(y, power->species)).slope;
    }
    return product;
}

static inline bool has_scarce_root(const network *net, const double *y, real whole) {
    bool found = false;
    for (int i = 0; i < net->root_count; i++) {
        found |= any_lane(real_at(y, net->roots[i].power.species) <= SCARCE * whole);
    }
    return found;
}

/* A root y^a is unboundedly steep near zero. Its tangent would hold a scarce species there while it
 * is being made, and the iteration would seem to converge; a slope of 0 would converge only in tiny
 * steps. So the slope is taken at the y* at which the reactions would use up the surplus.
 *
 * The scarcity y*^(-1/2) adds up over the reactions: exactly for a = 1/2, and nearly otherwise. An
 * order of 0 or less has no y*, and gets the slope 0. The production must be there. */
static inline void limit_root_slopes(const network *net, const network_work *work, int part,
                                     const double *y, real whole) {
    real *scarcities = reals(work->scarcity) + part;
    const real *cofactors = reals(work->cofactors) + part;
    real *slopes = reals(work->slopes) + part;
    for (int i = 0; i < net->species_count; i++) {
        scarcities[i * PARTS] = part_fill(0);
    }
    for (int i = 0; i < net->root_count; i++) {
        const rate_power *power = &net->roots[i].power;
        const int at = item_at_offset(power->species) * PARTS;
        const real now = real_at(y, power->species);
        const real surplus = reals(work->production)[at + part];
        const real use = -power->change * cofactors[i * PARTS];
        const real balanced = power_of(power, now).value + surplus / use;
        const test_part gains = (now <= SCARCE * whole) & (surplus > 0) & (use > 0);
        if (power->order > 0) {
            scarcities[at] += where(gains, part_exp2(-0.5 / power->order * floored_log2(balanced)));
        } else {
            real *slope = &slopes[net->roots[i].slope * PARTS];
            const test_part flat =
                gains & (now < power->trace) & (balanced > pow(power->trace, power->order));
            *slope = part_choose(flat, part_fill(0), *slope);
        }
    }
    for (int i = 0; i < net->root_count; i++) {
        const rate_power *power = &net->roots[i].power;
        const real scarcity =
            part_min(scarcities[item_at_offset(power->species) * PARTS], part_fill(1e49));
        const real now = part_max(real_at(y, power->species), part_fill(power->trace));
        const real limited = cofactors[i * PARTS] * power->order *
                             part_exp2(2 * (1 - power->order) * floored_log2(scarcity));
        real *slope = &slopes[net->roots[i].slope * PARTS];
        *slope = part_choose((scarcity > 0) & (now * scarcity * scarcity < 1), limited, *slope);
    }
}

#endif
