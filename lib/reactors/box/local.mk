library_sources += \
	lib/reactors/box/cells.c \
	lib/reactors/box/checks.c \
	lib/reactors/box/compiled.c \
	lib/reactors/box/compiled.h \
	lib/reactors/box/conditions.c \
	lib/reactors/box/conditions.h \
	lib/reactors/box/factors.c \
	lib/reactors/box/factors.h \
	lib/reactors/box/formulas.h \
	lib/reactors/box/kinetics.c \
	lib/reactors/box/kinetics.h \
	lib/reactors/box/lookahead.c \
	lib/reactors/box/lookahead.h \
	lib/reactors/box/net_rates.c \
	lib/reactors/box/net_rates.h \
	lib/reactors/box/partials.c \
	lib/reactors/box/reactor.c \
	lib/reactors/box/reactor.h \
	lib/reactors/box/roots.c \
	lib/reactors/box/roots.h \
	lib/reactors/box/sensitive.c \
	lib/reactors/box/sensitive.h \
	lib/reactors/box/system.c \
	lib/reactors/box/system.h \
	lib/reactors/box/workspace.c \
	lib/reactors/box/workspace.h \
	lib/reactors/box/written.c \
	lib/reactors/box/written.h

kernel_sources += \
	lib/reactors/box/coefficients_kernel.h \
	lib/reactors/box/formulas_kernel.h \
	lib/reactors/box/kernels_1.c \
	lib/reactors/box/kernels_16.c \
	lib/reactors/box/kernels_4.c \
	lib/reactors/box/kernels_8.c \
	lib/reactors/box/rates_kernel.h \
	lib/reactors/box/set_kernel.h
