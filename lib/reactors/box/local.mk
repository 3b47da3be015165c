library_sources += \
	lib/reactors/box/box.h \
	lib/reactors/box/cells.c \
	lib/reactors/box/checks.c \
	lib/reactors/box/reactor.c \
	lib/reactors/box/tables.c

kernel_sources += \
	lib/reactors/box/kernel.h \
	lib/reactors/box/kernels_1.c \
	lib/reactors/box/kernels_16.c \
	lib/reactors/box/kernels_4.c \
	lib/reactors/box/kernels_8.c
