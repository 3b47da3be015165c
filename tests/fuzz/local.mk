# `make fuzz` needs clang, whatever the compiler of the rest is. It keeps each target's corpus, and
# any input that fails, under tests/fuzz/TARGET in the build folder.
FUZZ_CC = clang
FUZZ_TARGETS = yaml chemkin openfoam kpp state definitions table facsimile atchem2 micm conditions
FUZZ_SECONDS = 60

fuzz_flags = -std=c11 -O1 -g -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all \
	-Wl,--wrap=fopen
fuzz_model = lib/core/arena.c lib/core/failure.c lib/core/list.c lib/core/status.c \
	lib/core/traps.c lib/network/model.c lib/reactors/gas/composition.c \
	lib/rates/gas/constants.c lib/rates/gas/mixture.c lib/rates/expression.c \
	lib/rates/forcing.c lib/rates/operations.c lib/rates/period.c lib/rates/rate_laws.c \
	lib/rates/logic.c lib/rates/series.c lib/rates/sun.c lib/rates/terms.c \
	lib/network/sources.c

EXTRA_DIST += tests/fuzz/fuzz.c
CLEANFILES += tests/fuzz/fuzzer

tests/fuzz/fuzzer: tests/fuzz/fuzz.c $(library_sources) $(generated_sources)
	$(AM_V_CCLD)$(MKDIR_P) tests/fuzz && \
	$(FUZZ_CC) $(fuzz_flags) $(DEFS) $(INTERNAL_CPPFLAGS) -o $@ $(generated_sources) \
	  $$(for file in tests/fuzz/fuzz.c $(fuzz_model); do echo $(srcdir)/$$file; done) \
	  $$(ls $(srcdir)/lib/text/*.c | grep -v /powers.c) \
	  $(srcdir)/lib/formats/*.c $(srcdir)/lib/formats/*/*.c $(YAML_LIBS) -lm

fuzz: tests/fuzz/fuzzer
	@for target in $(FUZZ_TARGETS); do \
	  $(MKDIR_P) tests/fuzz/$$target/corpus && \
	  cp -f $(srcdir)/tests/formats/samples/$$target.* tests/fuzz/$$target/corpus && \
	  (cd tests/fuzz/$$target && FUZZ_TARGET=$$target ../fuzzer -max_total_time=$(FUZZ_SECONDS) \
	    -max_len=8192 -timeout=10 -verbosity=0 -print_final_stats=1 corpus) || exit 1; \
	done

.PHONY: fuzz
