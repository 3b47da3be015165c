library_sources += \
	lib/chemistry/gas/cells.c \
	lib/chemistry/gas/channels.c \
	lib/chemistry/gas/coefficients.c \
	lib/chemistry/gas/compiled.c \
	lib/chemistry/gas/compiled.h \
	lib/chemistry/gas/composition.c \
	lib/chemistry/gas/composition.h \
	lib/chemistry/gas/constants.c \
	lib/chemistry/gas/constants.h \
	lib/chemistry/gas/data.h \
	lib/chemistry/gas/evaluator.c \
	lib/chemistry/gas/evaluator.h \
	lib/chemistry/gas/gas_reactor.c \
	lib/chemistry/gas/guarantees.c \
	lib/chemistry/gas/guarantees.h \
	lib/chemistry/gas/kernels.h \
	lib/chemistry/gas/keys.c \
	lib/chemistry/gas/keys.h \
	lib/chemistry/gas/laws_kernel.h \
	lib/chemistry/gas/layout.c \
	lib/chemistry/gas/mixture.c \
	lib/chemistry/gas/mixture.h \
	lib/chemistry/gas/parameters.c \
	lib/chemistry/gas/parameters.h \
	lib/chemistry/gas/real.h \
	lib/chemistry/gas/table_builder.h \
	lib/chemistry/gas/tables.c \
	lib/chemistry/gas/tables.h

kernel_sources += \
	lib/chemistry/gas/channels_kernel.h \
	lib/chemistry/gas/coefficients_kernel.h \
	lib/chemistry/gas/frame.h \
	lib/chemistry/gas/kernel.h \
	lib/chemistry/gas/scalar.c \
	lib/chemistry/gas/slopes_kernel.h \
	lib/chemistry/gas/thermo_kernel.h \
	lib/chemistry/gas/vector.c
