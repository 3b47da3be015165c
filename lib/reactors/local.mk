library_sources += \
	lib/reactors/reactor.c \
	lib/reactors/reactor.h \
	lib/reactors/shares.c
