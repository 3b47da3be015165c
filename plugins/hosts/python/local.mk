# pip builds the package, through pyproject.toml.
EXTRA_DIST += \
	pyproject.toml \
	bench/python/robertson.py \
	plugins/hosts/python/build_hook.py \
	plugins/hosts/python/src \
	plugins/hosts/python/example.py \
	plugins/hosts/python/forking.c \
	plugins/hosts/python/forking.h \
	plugins/hosts/python/requirements.txt \
	plugins/hosts/python/signals.c \
	plugins/hosts/python/signals.h \
	plugins/hosts/python/wheel.sh \
	tests/hosts/python \
	tests/hosts/python.sh

# The wheel's `decader` command: the program with the library and its solvers inside.
pkglibexec_PROGRAMS = plugins/hosts/python/decader-static
plugins_hosts_python_decader_static_SOURCES = cli/main.c
plugins_hosts_python_decader_static_CPPFLAGS = $(CLI_CPPFLAGS)
plugins_hosts_python_decader_static_LDADD = cli/libcli.la lib/libdecader-static.a $(KLU_LIBS) \
	$(YAML_LIBS) $(OPENMP_CFLAGS)

.PHONY: wheel
wheel: all
	@stage=$$(mktemp -d) && trap 'rm -rf "$$stage"' EXIT && \
	$(MAKE) -s install DESTDIR="$$stage" >"$$stage/log" 2>&1 || { cat "$$stage/log"; exit 1; }; \
	CC='$(CC)' DECADER_BUILD="$$PWD" $(abs_top_srcdir)/plugins/hosts/python/wheel.sh "$$stage$(prefix)" dist
