/* A libFuzzer program for the parser that FUZZ_TARGET names. It writes to its working folder. */
#include <decader/mechanism.h>

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
FILE *__real_fopen(const char *path, const char *mode);
FILE *__wrap_fopen(const char *path, const char *mode);

static const char *const input[] = {"input", NULL};

static const char host[] = "#DEFVAR A = IGNORE; B = IGNORE;\n#DEFFIX M = IGNORE;\n"
                           "#EQUATIONS A = B : k * TEMP; B + M = A : J(2);\n";

static const char box[] =
    "box model options: {'output time step [s]': 1, 'simulation length [s]': 9}\n"
    "conditions: {filepaths: [input]}\n"
    "mechanism: {version: 1.0.0, species: [{name: A}], phases: [{name: gas, species: [A]}],\n"
    "  reactions: [{type: PHOTOLYSIS, name: j, reactants: [A], products: []}]}\n";

/* The files of an AtChem2 model. In an input, each follows a line "==> name". */
static const char *const model_files[] = {"./m.fac",
                                          "./configuration/customRateFuncs.f90",
                                          "./configuration/environmentVariables.config",
                                          "./configuration/initialConcentrations.config",
                                          "./configuration/model.parameters",
                                          "./configuration/photolysisConstant.config",
                                          "./configuration/photolysisConstrained.config",
                                          "./configuration/solver.parameters",
                                          "./configuration/speciesConstant.config",
                                          "./configuration/speciesConstrained.config",
                                          "./constraints/environment/TEMP",
                                          "./constraints/photolysis/J4",
                                          "./constraints/species/D",
                                          NULL};

/* The start keeps most mutations in the format that they are meant for. */
static const struct target {
    const char *name;
    const char *start;
    decader_source source;
} targets[] = {
    {"yaml", "phases:\n", {.file = "input"}},
    {"chemkin", "ELEMENTS END\n", {.file = "input"}},
    {"openfoam", "FoamFile { }\n", {.file = "input"}},
    {"kpp", "#DEFVAR\n", {.file = "input"}},
    {"state", "", {.file = "host", .state = "input"}},
    {"definitions", "", {.file = "host", .definitions = input}},
    {"table", "", {.file = "host", .inputs = input}},
    {"facsimile", "% 1 : A = B ;\n", {.file = "input"}},
    {"atchem2", NULL, {.file = "."}},
    {"micm", "# box model options:\n", {.file = "input"}},
    {"conditions", "", {.file = "box"}},
};

/* The linker sends the library's calls here, so that an input includes nothing from elsewhere. */
FILE *__wrap_fopen(const char *path, const char *mode) {
    const char *const *known = model_files;
    while (*known != NULL && strcmp(*known, path) != 0) {
        known++;
    }
    if (strchr(path, '/') != NULL && *known == NULL) {
        errno = ENOENT;
        return NULL;
    }
    return __real_fopen(path, mode);
}

static void save(const char *path, const char *start, const void *data, size_t size) {
    (void)remove(path);
    FILE *file = __real_fopen(path, "wb");
    if (file == NULL || fputs(start, file) < 0 || fwrite(data, 1, size, file) != size ||
        fclose(file) != 0) {
        abort();
    }
}

static void save_model(const uint8_t *data, size_t size) {
    static const char *const folders[] = {"configuration", "constraints", "constraints/environment",
                                          "constraints/photolysis", "constraints/species"};
    char *text = strndup((const char *)data, size);
    for (size_t i = 0; i < sizeof folders / sizeof *folders; i++) {
        (void)mkdir(folders[i], 0777);
    }
    for (const char *const *path = model_files; text != NULL && *path != NULL; path++) {
        const char *name = strstr(text, *path + strlen("./"));
        const char *body = name != NULL ? name + strcspn(name, "\n") : "";
        const char *end = strstr(body, "==>");
        save(*path, "", body, end != NULL ? (size_t)(end - body) : strlen(body));
    }
    free(text);
}

static const struct target *choose_target(void) {
    const char *name = getenv("FUZZ_TARGET");
    save("host", host, "", 0);
    save("box", box, "", 0);
    for (size_t i = 0; name != NULL && i < sizeof targets / sizeof *targets; i++) {
        if (strcmp(name, targets[i].name) == 0) {
            return &targets[i];
        }
    }
    (void)fputs("FUZZ_TARGET names no target\n", stderr);
    abort();
}

static bool has_error(const decader_mechanism *mechanism) {
    bool is_error = false;
    for (int i = 0; !is_error && decader_mechanism_diagnostic(mechanism, i, &is_error) != NULL;) {
        i++;
    }
    return is_error;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const struct target *target;
    target = target != NULL ? target : choose_target();
    if (target->start == NULL) {
        save_model(data, size);
    } else {
        /* One input in eight is left as it is, to try the encodings and the choice of format. */
        save("input", size % 8 != 0 ? target->start : "", data, size);
    }
    decader_source source = target->source;
    source.size = sizeof source;
    source.thorough = size % 3 != 0;
    decader_mechanism *mechanism = NULL;
    const decader_status status = decader_mechanism_create_from(&mechanism, &source);
    if (mechanism == NULL || (status != DECADER_OK) != has_error(mechanism)) {
        abort();
    }
    decader_mechanism_destroy(mechanism);
    return 0;
}
