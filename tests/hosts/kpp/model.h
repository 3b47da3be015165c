/* Stands in for the headers that KPP would generate from model.eqn. */
#ifndef TESTS_HOSTS_KPP_MODEL_H
#define TESTS_HOSTS_KPP_MODEL_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define NVAR 3
enum { ind_C, ind_A, ind_B, ind_M };

extern double C[NVAR + 1], *VAR, *FIX, RCONST[2], ATOL[NVAR], RTOL[NVAR];
extern double TIME, SUN, STEPMIN, STEPMAX;
extern int LU_CROW[NVAR + 1], LU_ICOL[6];
extern char *SPC_NAMES[NVAR + 1];

/* For the tests: how often each Update_ routine ran, a source of C that may be negative, and a
 * floor that Update_RCONST puts under B. */
extern int sun_calls, rconst_calls, photo_calls;
extern double source, least_b;

void Fun(double V[], double F[], double RCT[], double Vdot[]);
void Jac_SP(double V[], double F[], double RCT[], double JVS[]);
void Update_SUN(void);
void Update_RCONST(void);
void Update_PHOTO(void);
void INTEGRATE(double TIN, double TOUT);
int INTEGRATE_CONTROLLED(double TIN, double TOUT, const int ICNTRL[20], const double RCNTRL[20],
                         int ISTATUS[20], double RSTATUS[20]);

#endif
