library_sources += lib/core/arena.c lib/core/arena.h lib/core/builtins.h lib/core/isa.c \
	lib/core/isa.h lib/core/lanes.h
