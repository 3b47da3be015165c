#include "model.h"

#include <math.h>

double C[NVAR + 1] = {0, 1e10, 0, 1e12}, *VAR = C, *FIX = C + NVAR;
double RCONST[2] = {1e-4, 1e-9}, ATOL[NVAR] = {1, 1, 1}, RTOL[NVAR] = {1e-6, 1e-6, 1e-6};
double TIME, SUN = 1, STEPMIN, STEPMAX;
/* With one entry of fill-in, as KPP's patterns have. */
int LU_CROW[NVAR + 1] = {0, 3, 4, 6}, LU_ICOL[6] = {0, 1, 2, 1, 1, 2};
char *SPC_NAMES[NVAR + 1] = {"C", "A", "B", "M"};
int sun_calls, rconst_calls, photo_calls;
double source, least_b = -INFINITY;

void Fun(double V[], double F[], double RCT[], double Vdot[]) {
    const double light = RCT[0] * V[ind_A];
    const double quench = RCT[1] * V[ind_B] * F[0];
    Vdot[ind_A] = -light;
    Vdot[ind_B] = light - quench;
    Vdot[ind_C] = quench + source;
}

void Jac_SP(double V[], double F[], double RCT[], double JVS[]) {
    (void)V;
    const double entries[] = {0, 0, RCT[1] * F[0], -RCT[0], RCT[0], -RCT[1] * F[0]};
    memcpy(JVS, entries, sizeof entries);
}

/* Full sun during KPP's day, which gives A in closed form. */
void Update_SUN(void) {
    const double hour = fmod(TIME / 3600, 24);
    SUN = hour >= 4.5 && hour <= 19.5;
    sun_calls++;
}

void Update_RCONST(void) {
    RCONST[0] = 1e-4 * SUN;
    RCONST[1] = 1e-9;
    C[ind_B] = fmax(C[ind_B], least_b);
    rconst_calls++;
}

void Update_PHOTO(void) {
    RCONST[0] = 1e-4 * SUN;
    photo_calls++;
}
