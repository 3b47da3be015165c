/* The SUNDIALS that the program has loaded, which need not be the one whose headers built this
 * library. Its version and its index size are found at run time. Of its structs only the parts that
 * all of 6.0 to 7.9 share are read through the headers. */
#ifndef DECADER_HOSTS_CVODE_SUNDIALS_H
#define DECADER_HOSTS_CVODE_SUNDIALS_H

#include <stdbool.h>
#include <stdint.h>
#include <sundials/sundials_nonlinearsolver.h>
#include <sundials/sundials_nvector.h>

/* A version is 100 x major + minor. A later one may have functions that this library lacks, and the
 * real ones would then take an instance for their own memory. */
enum { OLDEST_SUNDIALS = 600, NEWEST_SUNDIALS = 709 };

typedef struct sundials {
    int version;
    SUNContext context;
    bool wide; /* indices have 64 bits; known once a vector has been seen */

    /* These are NULL if the program lacks them. */
    int (*push_handler)(SUNContext, void *function, void *data);
    int (*pop_handler)(SUNContext);
    int (*buffer_size)(N_Vector, void *size);
    int (*nonlinear_type)(SUNNonlinearSolver);
} sundials;

/* `caller` is an address in the code that called. */
sundials sundials_find(const void *caller, SUNContext context);

/* 0 unless the vector is one array in this process. */
int64_t sundials_length(sundials *self, N_Vector vector);
bool sundials_holds_doubles(sundials *self, N_Vector vector);

/* Gives an error to the context's handlers. False if this version has none. */
bool sundials_report(const sundials *self, int flag, const char *function, const char *message);

static inline int64_t sundials_index(bool wide, const void *indices, int64_t k) {
    return wide ? ((const int64_t *)indices)[k] : ((const int32_t *)indices)[k];
}

#endif
