#include "commands.h"
#include "common.h"

int main(int argc, char **argv) {
    return argc > 0 ? finish_output(dispatch((const char *const *)argv + 1)) : EXIT_BAD_INPUT;
}
