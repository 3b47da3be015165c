/* The symbolic half of a sparse LU with diagonal pivots in a fixed order. */
#ifndef DECADER_LINEAR_LU_STRUCTURE_H
#define DECADER_LINEAR_LU_STRUCTURE_H

#include "core/arena.h"
#include "core/offset.h"
#include <decader/plugin.h>

/* A row holds its part of L in pivot order, the pivot, then its part of U in reverse pivot order,
 * so that each solve meets its newest input last. U has a unit diagonal. */
typedef struct lu_row {
    item_offset unknown;
    int first;
    int pivot;
    int end;
} lu_row;

typedef struct lu_span {
    int first;
    int end;
} lu_span;

/* Rows are in pivot order. Columns keep the problem's numbering, so nothing is ever permuted. */
typedef struct lu_structure {
    int size;
    int entries;
    double updates; /* multiply-adds in one factorisation */
    lu_row *rows;
    item_offset *column;
    int *source;    /* the Jacobian's entry; fill-in has the one past its last, which must hold 0 */
    lu_span *upper; /* of each unknown's row */
} lu_structure;

/* False if memory ran out. */
bool lu_structure_build(lu_structure *lu, const decader_pattern *pattern, int size, arena *memory);

#endif
