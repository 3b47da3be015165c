noinst_LTLIBRARIES += cli/libcli.la
cli_libcli_la_SOURCES = cli/commands.h cli/common.c cli/common.h cli/compare.c cli/dispatch.c \
	cli/inspect.c cli/job.c cli/job.h cli/precision.c cli/precision.h cli/race.c cli/race.h \
	cli/reference.c cli/reference.h cli/request.c cli/request.h cli/run.c cli/schedule.c \
	cli/schedule.h cli/solve.c cli/solve.h
CLI_LIBS = cli/libcli.la lib/libdecader.la

# `decader` runs in the build tree without libtool's wrapper script; its twin is installed.
noinst_PROGRAMS += decader
decader_SOURCES = cli/main.c
decader_LDADD = $(CLI_LIBS)
decader_LDFLAGS = -no-install

bin_PROGRAMS += cli/decader
cli_decader_SOURCES = cli/main.c
cli_decader_LDADD = $(CLI_LIBS)
