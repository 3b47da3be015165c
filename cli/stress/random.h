/* Random numbers that depend only on a seed and the number of a state (SplitMix64). */
#ifndef DECADER_CLI_STRESS_RANDOM_H
#define DECADER_CLI_STRESS_RANDOM_H

#include <math.h>
#include <stdint.h>

typedef struct dice {
    uint64_t state;
} dice;

static inline uint64_t dice_word(dice *self) {
    uint64_t word = self->state += UINT64_C(0x9e3779b97f4a7c15);
    word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
    return word ^ word >> 31;
}

static inline dice dice_for(uint64_t seed, uint64_t index) {
    dice mixed = {dice_word(&(dice){seed}) + index};
    return (dice){dice_word(&mixed)};
}

static inline double dice_between(dice *self, double low, double high) {
    return low + (high - low) * (double)(dice_word(self) >> 11) * 0x1p-53;
}

/* Each decade is as likely as any other. */
static inline double dice_decades(dice *self, double low, double high) {
    return exp(dice_between(self, log(low), log(high)));
}

static inline int dice_below(dice *self, int count) {
    return (int)(dice_word(self) % (uint64_t)count);
}

#endif
