/* Random numbers that depend only on a seed and the number of a state (SplitMix64). */
#ifndef DECADER_CLI_STRESS_RANDOM_H
#define DECADER_CLI_STRESS_RANDOM_H

#include <math.h>
#include <stdint.h>

typedef struct generator {
    uint64_t state;
} generator;

static inline uint64_t random_word(generator *self) {
    uint64_t word = self->state += UINT64_C(0x9e3779b97f4a7c15);
    word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
    return word ^ word >> 31;
}

static inline generator random_for(uint64_t seed, uint64_t index) {
    generator mixed = {random_word(&(generator){seed}) + index};
    return (generator){random_word(&mixed)};
}

static inline double random_uniform(generator *self, double low, double high) {
    return low + (high - low) * (double)(random_word(self) >> 11) * 0x1p-53;
}

/* Each decade is as likely as any other. */
static inline double random_log_uniform(generator *self, double low, double high) {
    return exp(random_uniform(self, log(low), log(high)));
}

static inline int random_below(generator *self, int count) {
    return (int)(random_word(self) % (uint64_t)count);
}

#endif
