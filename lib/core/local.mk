library_sources += lib/core/arena.c lib/core/arena.h lib/core/builtins.h lib/core/context.c \
	lib/core/context.h lib/core/drive.c lib/core/failure.c lib/core/failure.h lib/core/isa.c \
	lib/core/isa.h lib/core/jacobian.c lib/core/lanes.h lib/core/list.c lib/core/list.h \
	lib/core/loader.c lib/core/loader.h lib/core/offset.h lib/core/options.c lib/core/options.h \
	lib/core/pattern.c lib/core/pattern.h lib/core/problem.c lib/core/problem.h lib/core/query.c \
	lib/core/sized.h lib/core/solver.c lib/core/solver.h lib/core/stability.c lib/core/status.c
library_sources += lib/core/breakpoints.c lib/core/breakpoints.h lib/core/events.c lib/core/events.h
