EXTRA_DIST += CITATION.cff CONTRIBUTING.md tools/python_reference.py
EXTRA_DIST += bootstrap.sh tools/common.sh tools/cycles.sh tools/lint.sh tools/optimised-cvode.sh

# Headers of other projects are system headers, so that only this project's code is judged.
LINT_FLAGS = $(DEFS) $(AM_CFLAGS) -D_POSIX_C_SOURCE=200809L $(KLU_CFLAGS:-I%=-isystem %) \
	$(CVODE_CFLAGS) $(CRITERION_CFLAGS:-I%=-isystem %) $(MPI_CFLAGS:-I%=-isystem %)

lint:
	@$(srcdir)/tools/lint.sh check $(LINT_FLAGS)

format:
	@$(srcdir)/tools/lint.sh format

EXTRA_DIST += lib/abi tests/tools/abi.sh tools/abi.py
abi_libraries = lib/libdecader.la plugins/hosts/kpp/libdecader-kpp.la
abi_modules =
if HAVE_STAND_IN
abi_libraries += plugins/hosts/cvode/libdecader-cvode.la
endif
if HAVE_FORTRAN
abi_modules += plugins/hosts/fortran/decader.mod
endif
abi_files = $(addprefix $(srcdir)/,$(pkginclude_HEADERS)) $(abi_modules) \
	$(foreach name,$(abi_libraries),$(dir $(name)).libs/$(notdir $(name:.la=.so)))

check-abi record-abi: $(abi_libraries) $(abi_modules)
	@CC='$(CC)' OBJCOPY='$(OBJCOPY)' python3 $(srcdir)/tools/abi.py $(@:-abi=) $(srcdir)/lib/abi \
	  $(abi_files)

check-abi: check-abi-tool
check-abi-tool:
	@CC='$(CC)' $(srcdir)/tests/tools/abi.sh

.PHONY: check-abi check-abi-tool check-shared format lint record-abi
