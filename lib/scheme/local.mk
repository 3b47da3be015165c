library_sources += lib/scheme/nodes.c lib/scheme/nodes.h lib/scheme/square.c \
	lib/scheme/square.h lib/scheme/tableau.c lib/scheme/tableau.h
