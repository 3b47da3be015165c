#include "law.h"
#include "robertson.h"

#include <math.h>
#include <stddef.h>
#include <string.h>

#define PI 3.14159265358979323846

static double sine(int species, double x) {
    (void)species;
    return sin(2 * PI * x);
}

static double ramp(int species, double x) {
    (void)species;
    return tanh(10 * x - 5);
}

static double wave(int species, double x) {
    return 1 + 0.5 * sine(species, x);
}

/* The radical y2 starts at zero, far from its balance. */
static double mixture(int species, double x) {
    const double y[] = {0.8 + 0.2 * sin(2 * PI * x), 0, 0.2 + 0.2 * cos(2 * PI * x)};
    return y[species];
}

static const law laws[] = {
    {.name = "advection",
     .summary = "u_t + u_x = 0 from sin(2 pi x), periodic, to t = 1",
     .linear = 1,
     .top_speed = 1,
     .periodic = true,
     .end = 1,
     .shock_time = INFINITY,
     .initial = sine},
    {.name = "burgers",
     .summary = "Burgers from tanh(10 x - 5), open ends, to t = 0.05",
     .quadratic = 1,
     .top_speed = 1,
     .end = 0.05,
     .shock_time = INFINITY,
     .initial = ramp},
    {.name = "burgers-wave",
     .summary = "Burgers from 1 + sin(2 pi x) / 2, periodic, to t = 0.1",
     .quadratic = 1,
     .top_speed = 1.5,
     .periodic = true,
     .end = 0.1,
     .shock_time = 1 / PI,
     .initial = wave},
    {.name = "robertson",
     .summary = "three reacting species carried at speed 0.1, periodic, to t = 7.5",
     .linear = 0.1,
     .top_speed = 0.1,
     .periodic = true,
     .reacting = true,
     .end = 7.5,
     .shock_time = INFINITY,
     .initial = mixture},
};

const law *law_at(int index) {
    return index < (int)(sizeof laws / sizeof *laws) ? &laws[index] : NULL;
}

const law *law_find(const char *name) {
    int index = 0;
    while (law_at(index) && strcmp(law_at(index)->name, name) != 0) {
        index++;
    }
    return law_at(index);
}

int law_species(const law *equation) {
    return equation->reacting ? ROBERTSON_SPECIES : 1;
}

double law_riemann(const law *equation, double left, double right) {
    double left_speed = law_speed(equation, left);
    double right_speed = law_speed(equation, right);
    if (left_speed < 0 && right_speed > 0) {
        return -equation->linear / equation->quadratic; /* the sonic point of a fan */
    }
    return left_speed + right_speed >= 0 ? left : right;
}

/* Bisects foot + t f'(u0(foot)) = x, which is monotone until the shock forms. */
double law_foot(const law *equation, double x, double t) {
    if (equation->quadratic == 0) {
        return x - t * equation->linear;
    }
    double low = x - t * equation->top_speed;
    double high = x + t * equation->top_speed;
    for (int i = 0; i < 60; i++) {
        double foot = 0.5 * (low + high);
        if (foot + t * law_speed(equation, equation->initial(0, foot)) < x) {
            low = foot;
        } else {
            high = foot;
        }
    }
    return 0.5 * (low + high);
}
