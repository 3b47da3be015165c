# `make check-threads` needs clang and its OpenMP library, whatever the compiler of the rest is:
# ThreadSanitizer cannot see how the threads of libgomp wait for each other.
THREADS_CC = clang

threads_sources = tests/threads/side_by_side.c $(library_sources) $(kernel_sources) \
	$(plugins_solvers_libwhole_la_SOURCES) $(plugins_solvers_librodas_la_SOURCES)

EXTRA_DIST += tests/threads/run.sh tests/threads/side_by_side.c

check-threads: $(generated_sources)
	@CC='$(THREADS_CC)' CPPFLAGS='$(INTERNAL_CPPFLAGS) -DPACKAGE_VERSION="$(VERSION)"' \
	  LIBS='$(KLU_LIBS) $(YAML_LIBS)' \
	  $(srcdir)/tests/threads/run.sh $(generated_sources) \
	  $$(for file in $(threads_sources); do echo $(srcdir)/$$file; done | grep '\.c$$')

.PHONY: check-threads
