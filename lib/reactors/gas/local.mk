library_sources += \
	lib/reactors/gas/cells.c \
	lib/reactors/gas/channels.c \
	lib/reactors/gas/coefficients.c \
	lib/reactors/gas/compiled.c \
	lib/reactors/gas/compiled.h \
	lib/reactors/gas/composition.c \
	lib/reactors/gas/composition.h \
	lib/reactors/gas/constants.c \
	lib/reactors/gas/constants.h \
	lib/reactors/gas/data.h \
	lib/reactors/gas/evaluator.c \
	lib/reactors/gas/evaluator.h \
	lib/reactors/gas/gas_reactor.c \
	lib/reactors/gas/guarantees.c \
	lib/reactors/gas/guarantees.h \
	lib/reactors/gas/kernels.h \
	lib/reactors/gas/keys.c \
	lib/reactors/gas/keys.h \
	lib/reactors/gas/laws_kernel.h \
	lib/reactors/gas/layout.c \
	lib/reactors/gas/mixture.c \
	lib/reactors/gas/mixture.h \
	lib/reactors/gas/parameters.c \
	lib/reactors/gas/parameters.h \
	lib/reactors/gas/real.h \
	lib/reactors/gas/table_builder.h \
	lib/reactors/gas/tables.c \
	lib/reactors/gas/tables.h

kernel_sources += \
	lib/reactors/gas/channels_kernel.h \
	lib/reactors/gas/coefficients_kernel.h \
	lib/reactors/gas/frame.h \
	lib/reactors/gas/kernel.h \
	lib/reactors/gas/scalar.c \
	lib/reactors/gas/slopes_kernel.h \
	lib/reactors/gas/thermo_kernel.h \
	lib/reactors/gas/vector.c
