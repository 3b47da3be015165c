noinst_LTLIBRARIES += cli/libcli.la
cli_libcli_la_SOURCES = \
	cli/analyze/analyze.c \
	cli/analyze/scales.c \
	cli/analyze/sensitivities.c \
	cli/analyze/sensitivities.h \
	cli/analyze/steps.c \
	cli/analyze/study.c \
	cli/analyze/study.h \
	cli/analyze/tolerances.c \
	cli/bare_number.h \
	cli/batch/chunk.h \
	cli/batch/worker_pool.c \
	cli/batch/worker_pool.h \
	cli/batch/dispatcher.c \
	cli/batch/dispatcher.h \
	cli/batch/integrate.c \
	cli/batch/launcher.c \
	cli/batch/launcher.h \
	cli/batch/result_writer.c \
	cli/batch/result_writer.h \
	cli/batch/worker.c \
	cli/batch/worker.h \
	cli/budget/budget.c \
	cli/budget/budget.h \
	cli/budget/report.c \
	cli/budget/report.h \
	cli/cells/air.c \
	cli/cells/air.h \
	cli/cells/cell_file.c \
	cli/cells/cell_file.h \
	cli/cells/layout.c \
	cli/cells/layout.h \
	cli/cells/match.c \
	cli/cells/pick.c \
	cli/cells/row.c \
	cli/cells/row.h \
	cli/commands.h \
	cli/common.c \
	cli/common.h \
	cli/compare/compare.c \
	cli/compare/precision.c \
	cli/compare/precision.h \
	cli/compare/comparison.c \
	cli/compare/comparison.h \
	cli/compare/reference.c \
	cli/compare/reference.h \
	cli/compare/report.c \
	cli/compare/report.h \
	cli/commands.c \
	cli/ignition/arrhenius.c \
	cli/ignition/arrhenius.h \
	cli/ignition/ignition.c \
	cli/ignition/measured.c \
	cli/ignition/measured.h \
	cli/ignition/sweep.c \
	cli/ignition/sweep.h \
	cli/inspect.c \
	cli/steady.c \
	cli/job/columns.c \
	cli/job/conditions.c \
	cli/job/explain.c \
	cli/job/explain.h \
	cli/job/job.c \
	cli/job/job.h \
	cli/job/schedule.c \
	cli/job/schedule.h \
	cli/job/solve.c \
	cli/job/solve.h \
	cli/job/solvers.c \
	cli/job/solvers.h \
	cli/job/source.c \
	cli/job/source.h \
	cli/job/stats.c \
	cli/job/stats.h \
	cli/job/walk.c \
	cli/job/walk.h \
	cli/job/watch.c \
	cli/job/watch.h \
	cli/option_values.c \
	cli/options.c \
	cli/options.h \
	cli/parallel/pipeline.c \
	cli/parallel/pipeline.h \
	cli/parallel/progress.c \
	cli/parallel/progress.h \
	cli/parallel/threads.c \
	cli/parallel/threads.h \
	cli/pictures/axis.c \
	cli/pictures/axis.h \
	cli/pictures/captions.c \
	cli/pictures/captions.h \
	cli/pictures/chart.c \
	cli/pictures/chart.h \
	cli/pictures/markup.c \
	cli/pictures/markup.h \
	cli/pictures/page.c \
	cli/pictures/page.h \
	cli/pictures/plot.c \
	cli/pictures/plot.h \
	cli/pictures/survey.c \
	cli/pictures/survey.h \
	cli/request.c \
	cli/request.h \
	cli/run/rows.c \
	cli/run/rows.h \
	cli/run/run.c \
	cli/stress/answer.c \
	cli/stress/answer.h \
	cli/stress/stress_worker.c \
	cli/stress/stress_worker.h \
	cli/stress/draw.c \
	cli/stress/draw.h \
	cli/stress/gas.c \
	cli/stress/gas.h \
	cli/stress/reference.c \
	cli/stress/reference.h \
	cli/stress/random.h \
	cli/stress/stress.c \
	cli/stress/trial.c \
	cli/stress/trial.h \
	cli/text/buffer.c \
	cli/text/buffer.h \
	cli/text/csv.c \
	cli/text/csv.h \
	cli/text/list.c \
	cli/text/list.h \
	cli/text/output.c \
	cli/text/output.h \
	lib/core/arena.c \
	$(text_sources)
nodist_cli_libcli_la_SOURCES = lib/text/powers.c
cli_libcli_la_CPPFLAGS = $(CLI_CPPFLAGS)
CLI_CPPFLAGS = $(AM_CPPFLAGS) -I$(top_srcdir)/cli -I$(top_srcdir)/lib
CLI_LIBS = cli/libcli.la lib/libdecader.la

# `decader` runs in the build tree without libtool's wrapper script; its twin is installed.
noinst_PROGRAMS += decader
decader_SOURCES = cli/main.c
decader_LDADD = $(CLI_LIBS)
decader_LDFLAGS = -no-install

bin_PROGRAMS += cli/decader
cli_decader_SOURCES = cli/main.c
cli_decader_LDADD = $(CLI_LIBS)
cli_decader_LDFLAGS = $(RELOCATABLE_LDFLAGS)

if HAVE_MPI
mpi_sources = cli/mpi/client.c cli/mpi/main.c cli/mpi/messages.c cli/mpi/messages.h cli/mpi/ranks.h \
	cli/mpi/serve.c

noinst_PROGRAMS += decader-mpi
decader_mpi_SOURCES = $(mpi_sources)
decader_mpi_CPPFLAGS = $(CLI_CPPFLAGS) $(MPI_CFLAGS)
decader_mpi_LDADD = $(CLI_LIBS) $(MPI_LIBS)
decader_mpi_LDFLAGS = -no-install

bin_PROGRAMS += cli/decader-mpi
cli_decader_mpi_SOURCES = $(mpi_sources)
cli_decader_mpi_CPPFLAGS = $(decader_mpi_CPPFLAGS)
cli_decader_mpi_LDADD = $(decader_mpi_LDADD)
cli_decader_mpi_LDFLAGS = $(RELOCATABLE_LDFLAGS)
endif

dist_man1_MANS = cli/decader.1
