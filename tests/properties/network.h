/* Random mass-action networks. Species are made of two elements, which a closed network keeps. */
#ifndef DECADER_TESTS_PROPERTIES_NETWORK_H
#define DECADER_TESTS_PROPERTIES_NETWORK_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_SPECIES = 14, MAX_REACTIONS = 96, ELEMENTS = 2, CELLS = 5 };

typedef enum family { ONE_WAY, REVERSIBLE, AUTOCATALYTIC, FRACTIONAL, OPEN, FAMILIES } family;

typedef struct reaction {
    double sides[2][MAX_SPECIES]; /* the coefficients of the reactants, and of the products */
    double constant;
} reaction;

typedef struct network {
    uint64_t random;
    family kind;
    int species_count;
    int reaction_count;
    int atoms[MAX_SPECIES][ELEMENTS];
    reaction reactions[MAX_REACTIONS];
    double starts[CELLS][MAX_SPECIES]; /* at most 1 */
    double duration;
} network;

/* One way to write a network down. */
typedef struct notation {
    int species[MAX_SPECIES]; /* the one that is declared in each place */
    int reactions[MAX_REACTIONS];
    double amount; /* what a concentration of 1 is written as */
    double time;
} notation;

void network_draw(network *self, int seed);

/* One of several oscillators, with random constants, starts and duration. */
void network_draw_oscillator(network *self, int seed);

notation notation_plain(void);
notation notation_reordered(network *self);
notation notation_rescaled(network *self);

/* As a KPP file that starts from the first cell. */
void network_write(const network *self, const notation *form, const char *path);

#endif
