EXTRA_DIST += bootstrap.sh tools/common.sh tools/lint.sh tools/optimised-cvode.sh

# Headers of other projects are system headers, so that only this project's code is judged.
LINT_FLAGS = $(DEFS) $(AM_CFLAGS) -D_POSIX_C_SOURCE=200809L $(KLU_CFLAGS) $(CVODE_CFLAGS) \
	$(CRITERION_CFLAGS:-I%=-isystem %) $(MPI_CFLAGS:-I%=-isystem %)

.PHONY: check-shared format lint
lint:
	@$(srcdir)/tools/lint.sh check $(LINT_FLAGS)

format:
	@$(srcdir)/tools/lint.sh format
