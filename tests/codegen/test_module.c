#define _GNU_SOURCE /* ST_NOEXEC */
#include "reactors/fixture.h"

#include "codegen/cache.h"
#include "codegen/fused.h"
#include "codegen/lock.h"
#include "codegen/module.h"

#include <float.h>
#include <glob.h>
#include <grp.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <sys/wait.h>
#include <unistd.h>

TestSuite(module, .init = fixture_start, .fini = fixture_finish);

/* The linker sends the library's calls of decader_version here. */
const char *__real_decader_version(void);
const char *__wrap_decader_version(void);

static const char *other_release;

const char *__wrap_decader_version(void) {
    return other_release != NULL ? other_release : __real_decader_version();
}

static const double ample = 1e12; /* nanoseconds */
static const double numbers[] = {0.1, -0.0, 5e-324, -DBL_MAX, INFINITY, 3};
enum { NUMBERS = sizeof numbers / sizeof *numbers };

static void write_numbers(code *source, const void *subject, int variant, isa set) {
    (void)subject;
    code_add_prelude(source, set, MAX_LANES);
    code_add(source, "v square(v x) { return fused(x, x, fill(%s)); }\n", code_number(1).text);
    code_add(source, "const double kernels[] = {");
    for (int i = 0; i < NUMBERS; i++) {
        code_add(source, "%s,", code_number(numbers[i]).text);
    }
    code_add(source, "%d};\n", variant);
}

static size_t identify_numbers(digest *key, const void *subject) {
    (void)subject;
    digest_add(key, numbers, sizeof numbers);
    return 1000;
}

static module fresh(int variant) {
    return (module){.write = write_numbers, .identify = identify_numbers, .variant = variant};
}

/* As a new process would see it: true if the kernels are there, and right. */
static bool loads(int variant, double savings) {
    module self = fresh(variant);
    const double *kernels = module_poll(&self, savings);
    for (int i = 0; kernels != NULL && i < NUMBERS; i++) {
        cr_expect(kernels[i] == numbers[i] && signbit(kernels[i]) == signbit(numbers[i]));
    }
    cr_expect(kernels == NULL || kernels[NUMBERS] == variant);
    module_close(&self);
    return kernels != NULL;
}

static void expect_failure(const char *part) {
    module self = fresh(0);
    failure record;
    cr_expect_not(loads(0, ample));
    cr_expect_neq(module_require(&self, &record), DECADER_OK);
    cr_expect(strstr(record.message, part) != NULL, "%s", record.message);
}

/* The path of the only thing in the cache. */
static const char *only_entry(void) {
    static char path[200];
    glob_t found;
    cr_assert(glob("cache/*", 0, NULL, &found) == 0 && found.gl_pathc == 1);
    (void)snprintf(path, sizeof path, "%s", found.gl_pathv[0]);
    globfree(&found);
    return path;
}

static struct stat about(const char *path) {
    struct stat file;
    cr_assert_eq(stat(path, &file), 0);
    return file;
}

Test(module, nothing_is_written_until_the_savings_add_up_and_then_the_cache_serves) {
    module self = fresh(-7);
    cr_expect_null(module_poll(&self, 1e6));
    cr_expect_neq(access("cache", F_OK), 0);
    int polls = 0;
    while (module_poll(&self, 1e6) == NULL && polls < 1000) {
        polls++;
    }
    cr_expect(polls > 10 && polls < 1000);
    module_close(&self);
    cr_expect_eq(about("cache").st_mode & 0777, 0700);
    cr_expect_eq(about(only_entry()).st_mode & 0777, 0600);
    cr_expect(loads(-7, 0));
    cr_expect_not(loads(8, 0));
}

Test(module, a_damaged_entry_is_never_loaded_and_is_replaced) {
    cr_assert(loads(1, ample));
    const off_t size = about(only_entry()).st_size;
    FILE *file = fopen(only_entry(), "r+b");
    cr_assert(file != NULL && fseek(file, size / 2, SEEK_SET) == 0 && fputs("damage", file) >= 0 &&
              fclose(file) == 0);
    cr_expect_not(loads(1, 0));
    cr_assert(loads(1, ample));
    for (off_t length = size - 1; length > 0; length /= 8) {
        cr_assert_eq(truncate(only_entry(), length), 0);
        cr_expect_not(loads(1, 0));
    }
}

Test(module, a_sound_entry_under_another_name_is_not_loaded) {
    cr_assert(loads(1, ample));
    cr_assert_eq(rename(only_entry(), "first"), 0);
    cr_assert(loads(2, ample));
    cr_assert_eq(rename("first", only_entry()), 0);
    cr_expect_not(loads(2, 0));
}

Test(module, each_release_loads_its_own_entries_alone_and_leaves_the_others) {
    char earlier[200];
    cr_assert(loads(1, ample));
    (void)snprintf(earlier, sizeof earlier, "%s", only_entry());
    other_release = "99.0.0";
    cr_expect_not(loads(1, 0));
    cr_assert(loads(1, ample));
    other_release = NULL;
    cr_expect(loads(1, 0));

    other_release = "99.0.0";
    cr_assert_eq(rename(earlier, "earlier"), 0);
    cr_assert_eq(rename("earlier", only_entry()), 0);
    cr_expect_not(loads(1, 0));
}

Test(module, what_a_wrong_compiler_left_is_replaced_by_the_right_one) {
    write_text("wrong",
               "#!/bin/sh\nwhile [ \"$1\" != -o ]; do shift; done\necho no object >\"$2\"\n");
    cr_assert_eq(chmod("wrong", 0700), 0);
    const char *usual = getenv("DECADER_CC");
    setenv("DECADER_CC", "./wrong", 1);
    expect_failure("cannot be loaded");
    setenv("DECADER_CC", usual != NULL ? usual : "cc", 1);
    cr_expect(loads(0, ample));
}

Test(module, a_moved_cache_works_read_only_but_not_if_others_may_write) {
    cr_assert(loads(0, ample));
    cr_assert_eq(chmod(only_entry(), 0666), 0);
    cr_expect_not(loads(0, 0));
    cr_assert(chmod(only_entry(), 0444) == 0 && rename("cache", "-a b$") == 0);
    setenv("DECADER_CACHE", "-a b$", 1);
    cr_assert_eq(chmod("-a b$", 0555), 0);
    cr_expect(loads(0, 0));
    cr_assert_eq(chmod("-a b$", 0777), 0);
    expect_failure("another user");
    cr_assert_eq(chmod("-a b$", 0700), 0);
    cr_expect(loads(1, ample));
}

Test(module, each_reason_for_not_compiling_is_named_and_leaves_nothing_behind) {
    setenv("DECADER_CC", "./absent", 1);
    expect_failure("cannot be started");
    setenv("DECADER_CC", "false", 1);
    expect_failure("'false' failed");
    setenv("DECADER_CC", "true", 1);
    expect_failure("'true' failed");
    cr_expect_eq(rmdir("cache"), 0);
    write_text("file", "");
    setenv("DECADER_CACHE", "file/cache", 1);
    expect_failure("cannot be written");
    unsetenv("DECADER_CACHE");
    unsetenv("XDG_CACHE_HOME");
    unsetenv("HOME");
    expect_failure("no place");
}

Test(module, the_cache_follows_the_xdg_rules) {
    cache_entry entry;
    failure record;
    unsetenv("DECADER_CACHE");
    setenv("HOME", BUILD_DIR "/home", 1);
    setenv("XDG_CACHE_HOME", BUILD_DIR "/xdg", 1);
    cr_expect_eq(cache_find_folder(&entry, false, &record), DECADER_NOT_FOUND);
    cr_expect_str_eq(entry.folder, BUILD_DIR "/xdg/decader");
    setenv("XDG_CACHE_HOME", "relative", 1);
    cr_expect_eq(cache_find_folder(&entry, false, &record), DECADER_NOT_FOUND);
    cr_expect_str_eq(entry.folder, BUILD_DIR "/home/.cache/decader");
}

/* Writes a compiler that runs the shell's `commands`, and makes it the one in use. */
static void use_compiler(const char *commands) {
    char script[400];
    (void)snprintf(script, sizeof script, "#!/bin/sh\n%s\n", commands);
    write_text("site-cc", script);
    cr_assert_eq(chmod("site-cc", 0700), 0);
    setenv("DECADER_CC", "./site-cc", 1);
}

/* The entry of variant 0, which is then missing. */
static cache_entry missing_entry(void) {
    cache_entry entry;
    cr_assert(loads(0, ample));
    (void)snprintf(entry.path, sizeof entry.path, "%s", only_entry());
    cr_assert_eq(unlink(entry.path), 0);
    return entry;
}

Test(module, the_tables_go_on_while_someone_else_compiles) {
    const cache_entry entry = missing_entry();
    entry_lock lock;
    cr_assert(lock_try(&lock, &entry));
    module self = fresh(0);
    cr_expect_null(module_poll(&self, ample));
    cr_expect(loads(1, ample), "another entry is not held up");
    lock_release(&lock);
    cr_expect_not_null(module_poll(&self, ample));
    module_close(&self);
}

static void expect_success(pid_t child) {
    int status = -1;
    cr_expect(waitpid(child, &status, 0) == child && status == 0);
}

Test(module, the_lock_of_a_process_that_died_holds_nobody_up) {
    const cache_entry entry = missing_entry();
    const pid_t child = fork();
    if (child == 0) {
        entry_lock lock;
        _exit(!lock_try(&lock, &entry));
    }
    expect_success(child);
    cr_expect(loads(0, ample));
    cr_expect_str_eq(only_entry(), entry.path);
}

Test(module, a_host_that_ignores_its_children_can_compile) {
    signal(SIGCHLD, SIG_IGN);
    cr_expect(loads(0, ample));
}

static void *require_own(void *unused) {
    module self = fresh(0);
    failure record;
    const bool loaded = module_require(&self, &record) == DECADER_OK;
    module_close(&self);
    return loaded ? unused : "failed";
}

Test(module, of_many_processes_and_threads_that_require_an_entry_one_compiles) {
    enum { PROCESSES = 4, THREADS = 4 };
    use_compiler("printf x >>runs; sleep 0.3; exec cc \"$@\"");
    pid_t children[PROCESSES];
    for (int i = 0; i < PROCESSES; i++) {
        children[i] = fork();
        if (children[i] == 0) {
            _exit(require_own(NULL) != NULL);
        }
    }
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        cr_assert_eq(pthread_create(&threads[i], NULL, require_own, NULL), 0);
    }
    for (int i = 0; i < THREADS; i++) {
        void *result = NULL;
        cr_expect(pthread_join(threads[i], &result) == 0 && result == NULL);
    }
    for (int i = 0; i < PROCESSES; i++) {
        expect_success(children[i]);
    }
    cr_expect_eq(about("runs").st_size, 1);
    cr_expect(about(only_entry()).st_size > 0 && loads(0, 0));
}

Test(module, a_group_may_write_to_the_cache_only_if_it_is_the_users_own) {
    const struct group *shared = getgrnam("users");
    if (geteuid() != 0 || shared == NULL) {
        cr_skip_test("only root can take on another primary group");
    }
    const gid_t users = shared->gr_gid;
    cr_assert(loads(0, ample) && chown("cache", 0, 0) == 0 && chmod("cache", 0770) == 0);
    cr_expect(loads(0, 0));
    cr_assert(setegid(users) == 0 && chown("cache", 0, users) == 0);
    expect_failure("another user");
    cr_assert_eq(chmod("cache", 0750), 0);
    cr_expect(loads(0, 0));
}

static unsigned long mount_flags;

/* Takes the place of the C library's, since a test cannot mount. */
int statvfs(const char *restrict file, struct statvfs *restrict buf) {
    (void)file;
    *buf = (struct statvfs){.f_flag = mount_flags};
    return 0;
}

Test(module, nothing_is_compiled_for_a_file_system_that_runs_no_code) {
    use_compiler("printf x >>runs; exec cc \"$@\"");
    mount_flags = ST_NOSUID | ST_NOEXEC;
    expect_failure("noexec");
    cr_expect_neq(access("runs", F_OK), 0);
    mount_flags = ST_NOSUID;
    cr_expect(loads(0, ample));
}

#ifdef __x86_64__
/* The kernels are a list of what the compiler was free to use. */
static void write_extensions(code *source, const void *subject, int variant, isa set) {
    (void)subject, (void)variant, (void)set;
    code_add(source, "const char kernels[] = \"\"\n#if __AVX__\n\"avx \"\n#endif\n"
                     "#if __AVX512F__\n\"avx512 \"\n#endif\n#if __BMI2__\n\"bmi2 \"\n#endif\n;\n");
}

Test(module, the_march_of_a_sites_compiler_does_not_reach_an_entry) {
    static const char *const compilers[] = {"exec cc -march=skylake-avx512 -ffast-math \"$@\"",
                                            "exec cc \"$@\" -march=skylake-avx512"};
    for (int i = 0; i < 4; i++) {
        use_compiler(compilers[i / 2]);
        module self = fresh(0);
        self.write = write_extensions;
        self.set = i % 2 ? ISA_AVX2 : ISA_PORTABLE;
        const char *used = module_poll(&self, ample);
        cr_assert_not_null(used);
        cr_expect_str_eq(used, self.set == ISA_AVX2 || BUILD_FUSES ? "avx " : "");
        module_close(&self);
        cr_assert_eq(unlink(only_entry()), 0);
    }
}

Test(module, a_compiler_that_overrides_the_flags_makes_no_entry) {
    use_compiler("exec cc \"$@\" -mavx2");
    expect_failure("beyond 'portable'");
    use_compiler("exec cc \"$@\" -ffast-math");
    expect_failure("fast math");
    cr_expect_eq(rmdir("cache"), 0);
}

Test(module, the_widest_instruction_set_compiles_on_any_processor) {
    module self = fresh(0);
    self.set = ISA_AVX512;
    cr_expect_not_null(module_poll(&self, ample));
    module_close(&self);
}
#endif

/* (basis xor 97) x (2^88 + 0x13b) mod 2^128 */
Test(module, the_digest_is_fnv_1a) {
    digest sum = digest_start();
    digest_add(&sum, "a", 1);
    cr_expect(sum.high == 0xd228cb696f1a8cafU && sum.low == 0x78912b704e4a8964U);
}
