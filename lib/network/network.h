/* A reaction network: the production S r, and its Jacobian as the sparse product S (dr/dy).
 *
 * Both are weighted sums of items: of rates, and of their slopes. The owner of a network numbers
 * these items from 1 (item 0 is zero), and fills them. The sums run from tables or as generated
 * code, with the same result to the last bit. Threads share a network, and each has its own
 * network_work. */
#ifndef DECADER_NETWORK_NETWORK_H
#define DECADER_NETWORK_NETWORK_H

#include "codegen/module.h"
#include "network/gather.h"
#include "network/model.h"

enum { TASK_RHS, TASK_JACOBIAN, TASK_COUNT };

/* Lanes 1, 2, 4, 8 and 16. */
enum { WIDTH_COUNT = 5 };

/* y^order. An order of 2 or 3 is that many powers of order 1. See orders_kernel.h. */
typedef struct rate_power {
    item_offset species;
    int root; /* its place among the network's roots, or -1 */
    double order;
    double change;   /* what the reaction makes of the species */
    double trace;    /* below this, an order under 1 gives way to a parabola through zero */
    bool consumed;   /* in the direction that the power belongs to */
    bool draws_back; /* below zero it follows its tangent, and is not 0 */
} rate_power;

typedef struct rate_powers {
    rate_power *items;
    int count;
} rate_powers;

/* A consumed reactant of an order below 1. */
typedef struct network_root {
    rate_power power;
    int slope;
} network_root;

/* The slope of an unknown gains k[item], or for any kind but an emission loses that times its
 * value. */
typedef struct source_term {
    source_kind kind;
    int unknown;
    int item;
    int diagonal; /* the unknown's entry of the Jacobian */
} source_term;

/* How generated code forms an item: a C expression in which k, y and p stand for an item of those
 * vectors, c for one of the plain doubles (C: in all lanes), and F for a fused multiply-add. Or it
 * is made of other items r alone. Each letter but F takes the next index. */
typedef struct item_code {
    char text[48];
    int indices[12];
    int index_count;
    int turn; /* rates enter their sums in this order */
} item_code;

/* `out` arrives zeroed. An item that is left so is read from p. */
typedef void item_describer(const void *owner, int item, item_code *out);
typedef void generated_function(const double *k, const double *y, double *out, const double *p,
                                const void *plain);

typedef struct network_sums {
    const void *owner; /* who sets the first four */
    item_describer *describe;
    int item_count;
    int max_generated_terms; /* with more, the tables are as fast; 0 for no limit */
    gather_rows rows;
    gather_table table;
    const int *columns;          /* of each sum, in a Jacobian */
    module modules[WIDTH_COUNT]; /* only those in use are compiled */
} network_sums;

typedef struct network {
    int species_count;
    network_sums sums[TASK_COUNT];
    int *starts; /* the Jacobian's CSR pattern, with the diagonal and with sorted rows */
    int *indices;
    network_root *roots;
    int root_count;
    source_term *sources; /* see sources_kernel.h */
    int source_count;
    kernel_choice choice;
} network;

typedef struct network_work {
    generated_function *generated[TASK_COUNT]; /* NULL while the tables run */
    long long calls[TASK_COUNT];               /* since they were last reported */
    int lanes;
    double *rates;
    double *slopes; /* NULL if only the right-hand side is to run */
    double *production;
    double *scarcity;  /* by species */
    double *cofactors; /* by root: the rate without that power */
} network_work;

/* The owner fills in the first four. It then takes each reaction in turn: first its slopes, then
 * its changes, then network_end_reaction. Every sum keeps that order, so that an author can make
 * large terms cancel. */
typedef struct network_builder {
    network *net;
    arena *memory;
    arena *scratch;
    const double *masses; /* NULL, or by species: the unknowns are masses, the rates count moles */
    gather_term *production, *changes, *slopes;
    int production_count, change_count, slope_count;
    int *ends; /* of each reaction's slopes */
    int reaction_count;
} network_builder;

/* d rate / d unknown gains weight x the slope item. */
void network_add_slope(network_builder *builder, int unknown, int slope, double weight);

/* One slope item for each power, from `first`. Gives the next item. */
int network_add_power_slopes(network_builder *builder, rate_powers powers, int first);

/* The production gains amount x the rate item. With item 0 only the Jacobian has the change. */
void network_add_change(network_builder *builder, int unknown, double amount, int rate);
void network_end_reaction(network_builder *builder);

void network_add_source(network_builder *builder, source_kind kind, int unknown, int item);

/* `full_row`, unless it is -1, gets every column. False if memory ran out. */
bool network_finish(network_builder *builder, int unknowns, int full_row);

/* Failure shows in the arena. */
void network_work_create(network_work *work, const network *net, int lanes, bool with_jacobian,
                         arena *memory);

/* Appends a power, for which there must be room: MAX_REPEATS items. */
enum { MAX_REPEATS = 8 };
void powers_append(rate_powers *powers, rate_power power);

/* Reactions that make the same change, or its reverse, have the first of them as their leader.
 *
 * They should act through one net rate. A fast equilibrium then cancels before it meets a species'
 * slow terms, which its rounding would swamp: Robertson's problem would stop at 8 digits. */
typedef struct parallel_reaction {
    int leader;
    bool opposed;
} parallel_reaction;

/* Only the `counted` species matter, or all if that is NULL. NULL if memory ran out. */
parallel_reaction *network_find_parallel(const decader_mechanism *mechanism, const bool *counted,
                                         arena *memory, arena *scratch);

#endif
