ACLOCAL_AMFLAGS = -I m4

# Hosts (cli, bench, examples) and plugins see only the public headers.
AM_CPPFLAGS = -I$(top_srcdir)/lib/include -D_POSIX_C_SOURCE=200809L
AM_CFLAGS = -std=c11 -Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes $(WERROR)
INTERNAL_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_srcdir)/lib $(KLU_CFLAGS) $(YAML_CFLAGS)

bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
BUILT_SOURCES =
generated_sources =
CLEANFILES =
EXTRA_DIST = LICENSE README.md docs
TESTS =

include lib/local.mk
include mechanisms/local.mk
include plugins/local.mk
include plugins/hosts/local.mk
include cli/local.mk
include examples/local.mk
include bench/local.mk
include tests/local.mk
include tools/local.mk

# Libtool links plugins again when it installs them, so the library must be in place, under make -j
# too. The variable keeps Automake from taking this for a replacement of its own rule.
install_plugins = install-pluginLTLIBRARIES
$(install_plugins): install-libLTLIBRARIES
