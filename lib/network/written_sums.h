/* Writes out the product of a gather table, with its inputs formed on the way.
 *
 * Each input is formed in a register and added at once to all sums that it is part of. Every sum
 * still takes its terms in the table's order.
 */
#ifndef DECADER_NETWORK_WRITTEN_SUMS_H
#define DECADER_NETWORK_WRITTEN_SUMS_H

#include "codegen/code.h"
#include "network/gather.h"

/* The source exports `kernels`, a pointer to this. All but `plain` hold lanes. */
typedef void written_function(const double *k, const double *y, double *out, const double *p,
                              const void *plain);

/* Terms are written in this order, which must keep that of each sum. */
typedef struct term_turn {
    int group;
    int turn;
} term_turn;

typedef struct sums_writer {
    code *source;
    const gather_rows *rows;
    int item_count;
    const void *subject;

    /* Writes "const v rITEM = ...;" from the vectors k, y and p and the doubles `plain`. */
    void (*define)(struct sums_writer *self, int item);
    term_turn (*turn_of)(const struct sums_writer *self, gather_term term);

    /* The rest is the writer's own. */
    int parts; /* the registers in one item, by which each index is multiplied */
    struct ordered_term *order;
    int function;  /* counts from 1 */
    int *defined;  /* by item: the last function that has it */
    int *opened;   /* by sum: likewise */
    int *last_use; /* by sum: its last place in `order` within this function */
} sums_writer;

void sums_write(sums_writer *self, int lanes, isa set);

/* Defines an item, unless the present function has it already. */
void sums_need(sums_writer *self, int item);

#endif
