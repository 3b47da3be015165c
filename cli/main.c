#include "commands.h"
#include "common.h"

int main(int argc, char **argv) {
    return argc > 0 ? run_program((const char *const *)argv) : EXIT_BAD_INPUT;
}
