#include <stdlib.h>
#include <stdio.h>
#define TUNE(name, value) ({ static double v; static int got; if (!got) { const char *e = getenv("T_" #name); v = e ? atof(e) : (value); got = 1; } v; })
