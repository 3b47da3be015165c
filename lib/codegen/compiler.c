#include "codegen/compiler.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { MAX_ARGUMENTS = 40, NOT_STARTED = 127 };

static int add_all(const char **arguments, int count, const char *const *more) {
    while (*more != NULL) {
        arguments[count++] = *more++;
    }
    return count;
}

/* A library that was built with -mfma fuses even in its portable tables. */
#ifdef __FMA__
#define PORTABLE_FLAGS "-mfma", "-mno-avx2"
#define BEYOND_PORTABLE "__AVX2__"
#else
#define PORTABLE_FLAGS "-mno-sse3"
#define BEYOND_PORTABLE "__SSE3__"
#endif

/* A site's cc may add a -march of its own, before or after these. -mno-X overrides it either way,
 * and also switches off all that builds on X. */
static int add_target(const char **arguments, int count, isa set) {
#ifdef __x86_64__
    static const char *const baseline[] = {"-march=x86-64", "-mno-bmi",   "-mno-bmi2",
                                           "-mno-lzcnt",    "-mno-movbe", "-mno-popcnt",
                                           "-mno-sse4a",    "-mno-tbm",   NULL};
    static const char *const sets[ISA_COUNT][7] = {
        [ISA_PORTABLE] = {PORTABLE_FLAGS},
        [ISA_AVX2] = {"-mavx2", "-mfma", "-mvzeroupper", "-mno-avx512f"},
        [ISA_AVX512] = {"-mavx2", "-mfma", "-mvzeroupper", "-mavx512f", "-mavx512dq",
                        "-mavx512vl"}};
    return add_all(arguments, add_all(arguments, count, baseline), sets[set]);
#else
    (void)arguments;
    (void)set;
    return count;
#endif
}

/* Straight code gains nothing from -O2, and takes twice as long to compile. */
static int add_flags(const char **arguments, int count, isa set) {
    static const char *const common[] = {"-O1",
                                         "-fno-fast-math",
                                         "-ffp-contract=off",
                                         "-fno-math-errno",
                                         "-pipe",
                                         "-fPIC",
                                         "-shared",
                                         "-s",
                                         "-w",
                                         NULL};
    return add_target(arguments, add_all(arguments, count, common), set);
}

#define REFUSE(condition) "#if __FAST_MATH__ || " condition "\n#error\n#endif\n"

const char *compiler_guard(isa set) {
    static const char *const guards[ISA_COUNT] = {[ISA_PORTABLE] = REFUSE(BEYOND_PORTABLE),
                                                  [ISA_AVX2] = REFUSE("__AVX512F__"),
                                                  [ISA_AVX512] = REFUSE("0")};
    return guards[set];
}

void compiler_describe(digest *key, isa set) {
    const char *flags[MAX_ARGUMENTS];
    const int count = add_flags(flags, 0, set);
    for (int i = 0; i < count; i++) {
        digest_add_text(key, flags[i]);
    }
    struct utsname system;
    digest_add_text(key, uname(&system) == 0 ? system.machine : "");
}

/* These two give 0 or an errno. */
static int start_with(posix_spawn_file_actions_t *files, const char **arguments, pid_t *child) {
    posix_spawnattr_t attributes;
    int error = posix_spawnattr_init(&attributes);
    if (error != 0) {
        return error;
    }
    sigset_t signals;
    sigemptyset(&signals);
    posix_spawnattr_setsigmask(&attributes, &signals);
    sigaddset(&signals, SIGCHLD); /* a driver cannot wait for its passes if the host ignores it */
    posix_spawnattr_setsigdefault(&attributes, &signals);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);
    error = posix_spawnp(child, arguments[0], files, &attributes, (char **)arguments, environ);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static int start(const char **arguments, pid_t *child) {
    posix_spawn_file_actions_t files;
    int error = posix_spawn_file_actions_init(&files);
    if (error != 0) {
        return error;
    }
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO && error == 0; stream++) {
        error = posix_spawn_file_actions_addopen(&files, stream, "/dev/null", O_RDWR, 0);
    }
    error = error == 0 ? start_with(&files, arguments, child) : error;
    posix_spawn_file_actions_destroy(&files);
    return error;
}

/* A host that reaps children by itself leaves no status. Then only the object can tell. */
static int exit_status(pid_t child) {
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

decader_status compiler_run(const char *source, const char *object, isa set, failure *record) {
    const char *name = getenv("DECADER_CC");
    const char *arguments[MAX_ARGUMENTS] = {name != NULL && *name != '\0' ? name : "cc"};
    add_all(arguments, add_flags(arguments, 1, set),
            (const char *const[]){"-o", object, source, "-lm", NULL});
    pid_t child = 0;
    const int status = start(arguments, &child) == 0 ? exit_status(child) : NOT_STARTED;
    if (status == NOT_STARTED) {
        return failure_set(record, DECADER_NOT_FOUND,
                           "the C compiler '%s' cannot be started; DECADER_CC may name another",
                           arguments[0]);
    }
    if (status != 0 || access(object, R_OK) != 0) {
        return failure_set(record, DECADER_UNSUPPORTED,
                           "the C compiler '%s' failed on the kernels, or insists on fast math or "
                           "on instructions beyond '%s'; DECADER_CC may name another, such as gcc "
                           "or clang",
                           arguments[0], isa_name(set));
    }
    return DECADER_OK;
}
