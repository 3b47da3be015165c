#include "forking.h"

#ifdef _OPENMP
#include <omp.h>
#endif

void end_idle_threads(void) {
#ifdef _OPENMP
    (void)omp_pause_resource_all(omp_pause_soft);
#endif
}
