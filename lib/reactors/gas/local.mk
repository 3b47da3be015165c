library_sources += \
	lib/reactors/gas/cells.c \
	lib/reactors/gas/channels.c \
	lib/reactors/gas/channels.h \
	lib/reactors/gas/composition.c \
	lib/reactors/gas/composition.h \
	lib/reactors/gas/equivalence.c \
	lib/reactors/gas/fit_faults.c \
	lib/reactors/gas/fit_faults.h \
	lib/reactors/gas/gas.h \
	lib/reactors/gas/invariants.c \
	lib/reactors/gas/reactor.c

kernel_sources += \
	lib/reactors/gas/channels_kernel.h \
	lib/reactors/gas/kernel.h \
	lib/reactors/gas/scalar.c \
	lib/reactors/gas/slopes_kernel.h \
	lib/reactors/gas/vector.c
