/* The linker sends the library's calls of calloc, and of libyaml's parser, here. */
#include "formats/air_fixture.h"

#include <stdatomic.h>
#include <yaml.h>

TestSuite(memory, .init = fixture_start, .fini = fixture_finish);

void *__real_calloc(size_t count, size_t size);
void *__wrap_calloc(size_t count, size_t size);
int __real_yaml_parser_parse(yaml_parser_t *parser, yaml_event_t *event);
int __wrap_yaml_parser_parse(yaml_parser_t *parser, yaml_event_t *event);

static atomic_long until_failure = -1;

void *__wrap_calloc(size_t count, size_t size) {
    return until_failure-- == 0 ? NULL : __real_calloc(count, size);
}

int __wrap_yaml_parser_parse(yaml_parser_t *parser, yaml_event_t *event) {
    if (until_failure-- == 0) {
        parser->error = YAML_MEMORY_ERROR;
        return 0;
    }
    return __real_yaml_parser_parse(parser, event);
}

static void fail_each_allocation(decader_source source, decader_status otherwise) {
    source.size = sizeof source;
    source.thorough = true;
    for (long spared = 0;; spared++) {
        decader_mechanism *mechanism = NULL;
        until_failure = spared;
        const decader_status status = decader_mechanism_create_from(&mechanism, &source);
        const bool failed = atomic_exchange(&until_failure, -1) < 0;
        cr_assert(status == (failed ? DECADER_NO_MEMORY : otherwise) &&
                      (mechanism == NULL) == failed,
                  "%s, allocation %ld", source.file, spared);
        decader_mechanism_destroy(mechanism);
        if (!failed) {
            cr_assert_gt(spared, 20);
            return;
        }
    }
}

Test(memory, every_failed_allocation_in_yaml_is_a_status) {
    fail_each_allocation((decader_source){.file = SAMPLES "yaml.yaml"}, DECADER_OK);
    write_text("o",
               yaml_text("", "- {equation: H2 + M = 2 H + M, rate-constant: [1, 0], own: 1}\n"
                             "- {equation: H2 + O = 2 H + O, rate-constant: [1, 0]}\n"
                             "- {equation: HH = H}\n- {equation: H2 = H, rate-constant: [1, 0]}"));
    write_text(
        "m",
        "phases: [{name: g, thermo: ideal-gas, kinetics: gas, species: [o/species: all],\n"
        "  explicit-third-body-duplicates: modify-efficiency, reactions: [o/reactions, x/y]}]");
    fail_each_allocation((decader_source){.file = "m"}, DECADER_BAD_INPUT);
}

Test(memory, every_failed_allocation_in_chemkin_is_a_status) {
    fail_each_allocation((decader_source){.file = SAMPLES "chemkin.inp"}, DECADER_OK);
    write_text("therm.dat", thermo_entry("H", "H   1"));
    write_text("m", "SPECIES H H X\nREACTIONS\nH+ &\nH=2HH 1 0 0\nTREO/1/\nH(+M)=2H(+M) 1 0 "
                    "0\nLOW/1 0 0/ REV/1 0 0/");
    fail_each_allocation((decader_source){.file = "m"}, DECADER_BAD_INPUT);
}

Test(memory, every_failed_allocation_in_openfoams_files_is_a_status) {
    fail_each_allocation((decader_source){.file = SAMPLES "openfoam.txt"}, DECADER_OK);
    write_text("t", "A { specie { molWeight 1; } } A { thermodynamics { Cp x; } }");
    write_text("r", "#include \"t\"\nspecies (A B); reactions { r { reaction \"A = C\"; } r { } }");
    write_text("m", "foamChemistryFile \"<constant>/r\"; foamChemistryThermoFile t;");
    fail_each_allocation((decader_source){.file = "m"}, DECADER_BAD_INPUT);
}

Test(memory, every_failed_allocation_in_what_kpp_is_supplied_with_is_a_status) {
    const char *const definitions[] = {SAMPLES "definitions.txt", "z=2", NULL};
    const char *const inputs[] = {SAMPLES "table.csv", NULL};
    write_text("m",
               TWO_SPECIES "#DEFFIX M = IGNORE;\n#EQUATIONS A = B : k * TEMP; B + M = A : J(2);");
    fail_each_allocation((decader_source){.file = SAMPLES "kpp.kpp"}, DECADER_OK);
    fail_each_allocation((decader_source){.file = "m", .definitions = definitions}, DECADER_OK);
    fail_each_allocation((decader_source){.file = "m", .inputs = inputs}, DECADER_OK);
    fail_each_allocation((decader_source){.file = "m", .state = SAMPLES "state.txt"}, DECADER_OK);
}

Test(memory, every_failed_allocation_in_the_formats_of_the_air_is_a_status) {
    fail_each_allocation((decader_source){.file = SAMPLES "facsimile.fac"}, DECADER_OK);
    fail_each_allocation((decader_source){.file = SAMPLES "micm.json"}, DECADER_OK);
    write_folder(sample_with("atchem2.txt", NULL, NULL));
    fail_each_allocation((decader_source){.file = "."}, DECADER_OK);
    write_text("c.csv", "time.s,CONC.B.ppb\n5,1\n");
    write_text("m", sample_with("micm.json", "\"data\"", "\"filepaths\": [\"c.csv\"], \"data\""));
    fail_each_allocation((decader_source){.file = "m"}, DECADER_OK);
}
