/* The names of return flags. The caller frees them. */
#include <cvode/cvode.h>
#include <cvode/cvode_diag.h>
#include <string.h>

typedef struct flag_name {
    long flag;
    const char *name;
} flag_name;

static const flag_name main_flags[] = {{CV_SUCCESS, "CV_SUCCESS"},
                                       {CV_TSTOP_RETURN, "CV_TSTOP_RETURN"},
                                       {CV_ROOT_RETURN, "CV_ROOT_RETURN"},
                                       {CV_WARNING, "CV_WARNING"},
                                       {CV_TOO_MUCH_WORK, "CV_TOO_MUCH_WORK"},
                                       {CV_TOO_MUCH_ACC, "CV_TOO_MUCH_ACC"},
                                       {CV_ERR_FAILURE, "CV_ERR_FAILURE"},
                                       {CV_CONV_FAILURE, "CV_CONV_FAILURE"},
                                       {CV_LINIT_FAIL, "CV_LINIT_FAIL"},
                                       {CV_LSETUP_FAIL, "CV_LSETUP_FAIL"},
                                       {CV_LSOLVE_FAIL, "CV_LSOLVE_FAIL"},
                                       {CV_RHSFUNC_FAIL, "CV_RHSFUNC_FAIL"},
                                       {CV_FIRST_RHSFUNC_ERR, "CV_FIRST_RHSFUNC_ERR"},
                                       {CV_REPTD_RHSFUNC_ERR, "CV_REPTD_RHSFUNC_ERR"},
                                       {CV_UNREC_RHSFUNC_ERR, "CV_UNREC_RHSFUNC_ERR"},
                                       {CV_RTFUNC_FAIL, "CV_RTFUNC_FAIL"},
                                       {CV_NLS_INIT_FAIL, "CV_NLS_INIT_FAIL"},
                                       {CV_NLS_SETUP_FAIL, "CV_NLS_SETUP_FAIL"},
                                       {CV_CONSTR_FAIL, "CV_CONSTR_FAIL"},
                                       {CV_NLS_FAIL, "CV_NLS_FAIL"},
                                       {CV_MEM_FAIL, "CV_MEM_FAIL"},
                                       {CV_MEM_NULL, "CV_MEM_NULL"},
                                       {CV_ILL_INPUT, "CV_ILL_INPUT"},
                                       {CV_NO_MALLOC, "CV_NO_MALLOC"},
                                       {CV_BAD_K, "CV_BAD_K"},
                                       {CV_BAD_T, "CV_BAD_T"},
                                       {CV_BAD_DKY, "CV_BAD_DKY"},
                                       {CV_TOO_CLOSE, "CV_TOO_CLOSE"},
                                       {CV_VECTOROP_ERR, "CV_VECTOROP_ERR"},
                                       {CV_PROJ_MEM_NULL, "CV_PROJ_MEM_NULL"},
                                       {CV_PROJFUNC_FAIL, "CV_PROJFUNC_FAIL"},
                                       {CV_REPTD_PROJFUNC_ERR, "CV_REPTD_PROJFUNC_ERR"},
                                       {CV_CONTEXT_ERR, "CV_CONTEXT_ERR"},
                                       {CV_UNRECOGNIZED_ERR, "CV_UNRECOGNIZED_ERR"},
                                       {0, NULL}};

static const flag_name linear_flags[] = {{CVLS_SUCCESS, "CVLS_SUCCESS"},
                                         {CVLS_MEM_NULL, "CVLS_MEM_NULL"},
                                         {CVLS_LMEM_NULL, "CVLS_LMEM_NULL"},
                                         {CVLS_ILL_INPUT, "CVLS_ILL_INPUT"},
                                         {CVLS_MEM_FAIL, "CVLS_MEM_FAIL"},
                                         {CVLS_PMEM_NULL, "CVLS_PMEM_NULL"},
                                         {CVLS_JACFUNC_UNRECVR, "CVLS_JACFUNC_UNRECVR"},
                                         {CVLS_JACFUNC_RECVR, "CVLS_JACFUNC_RECVR"},
                                         {CVLS_SUNMAT_FAIL, "CVLS_SUNMAT_FAIL"},
                                         {CVLS_SUNLS_FAIL, "CVLS_SUNLS_FAIL"},
                                         {0, NULL}};

static const flag_name diagonal_flags[] = {{CVDIAG_SUCCESS, "CVDIAG_SUCCESS"},
                                           {CVDIAG_MEM_NULL, "CVDIAG_MEM_NULL"},
                                           {CVDIAG_LMEM_NULL, "CVDIAG_LMEM_NULL"},
                                           {CVDIAG_ILL_INPUT, "CVDIAG_ILL_INPUT"},
                                           {CVDIAG_MEM_FAIL, "CVDIAG_MEM_FAIL"},
                                           {CVDIAG_INV_FAIL, "CVDIAG_INV_FAIL"},
                                           {CVDIAG_RHSFUNC_UNRECVR, "CVDIAG_RHSFUNC_UNRECVR"},
                                           {CVDIAG_RHSFUNC_RECVR, "CVDIAG_RHSFUNC_RECVR"},
                                           {0, NULL}};

static char *name_in(const flag_name *names, long flag) {
    while (names->name != NULL && names->flag != flag) {
        names++;
    }
    return strdup(names->name != NULL ? names->name : "NONE");
}

char *CVodeGetReturnFlagName(long int flag) {
    return name_in(main_flags, flag);
}

char *CVodeGetLinReturnFlagName(long int flag) {
    return name_in(linear_flags, flag);
}

char *CVDiagGetReturnFlagName(long int flag) {
    return name_in(diagonal_flags, flag);
}
