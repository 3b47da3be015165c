#include "core/pattern.h"

#include <limits.h>
#include <stdlib.h>

typedef struct position {
    int row;
    int column;
    int host_entry; /* -1 for an added diagonal */
} position;

static int compare_positions(const void *left, const void *right) {
    const position *a = left;
    const position *b = right;
    return a->row != b->row ? a->row - b->row : a->column - b->column;
}

static void map_dense(pattern_map *map, const decader_problem *problem, int *starts, int *columns) {
    const int n = problem->unknowns;
    for (int i = 0; i < n; i++) {
        starts[i + 1] = (i + 1) * n;
        for (int j = 0; j < n; j++) {
            columns[i * n + j] = j;
            map->slot_of[problem->layout == DECADER_DENSE_ROWS ? i * n + j : j * n + i] = i * n + j;
        }
    }
}

static void map_sparse(pattern_map *map, const decader_problem *problem, position *positions,
                       int *starts, int *columns) {
    int count = 0;
    for (int i = 0; i < problem->unknowns; i++) {
        positions[count++] = (position){i, i, -1};
        for (int entry = problem->pattern_starts[i]; entry < problem->pattern_starts[i + 1];
             entry++) {
            const int j = problem->pattern_indices[entry];
            positions[count++] =
                problem->layout == DECADER_CSR ? (position){i, j, entry} : (position){j, i, entry};
        }
    }
    qsort(positions, count, sizeof *positions, compare_positions);
    int slots = 0;
    for (int k = 0; k < count; k++) {
        if (k == 0 || compare_positions(&positions[k - 1], &positions[k]) != 0) {
            columns[slots++] = positions[k].column;
            starts[positions[k].row + 1] = slots;
        }
        if (positions[k].host_entry >= 0) {
            map->slot_of[positions[k].host_entry] = slots - 1;
        }
    }
}

static bool is_identity(const pattern_map *map) {
    for (int entry = 0; entry < map->host_entries; entry++) {
        if (map->slot_of[entry] != entry) {
            return false;
        }
    }
    return map->host_entries == map->pattern.entries;
}

decader_status pattern_map_build(pattern_map *map, const decader_problem *problem, arena *memory,
                                 failure *record) {
    const long long n = problem->unknowns;
    const bool sparse = problem_is_sparse(problem);
    const long long given = sparse ? problem->pattern_starts[n] : n * n;
    if (given + n > INT_MAX / 16) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "a Jacobian of %lld entries is too large: give a sparse pattern", given);
    }
    arena scratch = {0};
    position *positions = arena_take(&scratch, sparse ? given + n : 0, sizeof *positions);
    int *starts = arena_take(memory, n + 1, sizeof *starts);
    int *columns = arena_take(memory, given + n, sizeof *columns);
    map->host_entries = (int)given;
    map->slot_of = arena_take(memory, given, sizeof(int));
    if (scratch.failed || memory->failed) {
        arena_free(&scratch);
        return failure_no_memory(record);
    }
    if (sparse) {
        map_sparse(map, problem, positions, starts, columns);
    } else {
        map_dense(map, problem, starts, columns);
    }
    arena_free(&scratch);
    map->pattern = (decader_pattern){sizeof(decader_pattern), starts[n], starts, columns};
    if (is_identity(map)) {
        map->slot_of = NULL;
    }
    return DECADER_OK;
}

/* Greedy: each colour in turn takes every column that has no row in common with it so far. */
static int colour_greedily(int n, const int *starts, const int *rows, int *taken_by,
                           int *colour_of) {
    int colours = 0;
    for (int left = n; left > 0; colours++) {
        for (int j = 0; j < n; j++) {
            bool fits = colour_of[j] < 0;
            for (int entry = starts[j]; fits && entry < starts[j + 1]; entry++) {
                fits = taken_by[rows[entry]] != colours + 1;
            }
            if (!fits) {
                continue;
            }
            for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
                taken_by[rows[entry]] = colours + 1;
            }
            colour_of[j] = colours;
            left--;
        }
    }
    return colours;
}

int pattern_colour(const decader_pattern *pattern, int unknowns, int *colour_of, arena *memory) {
    int *starts = arena_take(memory, unknowns + 2, sizeof *starts);
    int *rows = arena_take(memory, pattern->entries, sizeof *rows);
    int *taken_by = arena_take(memory, unknowns, sizeof *taken_by);
    if (memory->failed) {
        return 0;
    }
    for (int entry = 0; entry < pattern->entries; entry++) {
        starts[pattern->columns[entry] + 2]++;
    }
    for (int j = 0; j < unknowns; j++) {
        starts[j + 2] += starts[j + 1];
        colour_of[j] = -1;
    }
    for (int i = 0; i < unknowns; i++) {
        for (int entry = pattern->row_starts[i]; entry < pattern->row_starts[i + 1]; entry++) {
            rows[starts[pattern->columns[entry] + 1]++] = i;
        }
    }
    return colour_greedily(unknowns, starts, rows, taken_by, colour_of);
}
