library_sources += \
	lib/chemistry/callbacks.c \
	lib/chemistry/expression.c \
	lib/chemistry/expression.h \
	lib/chemistry/factors.c \
	lib/chemistry/factors.h \
	lib/chemistry/gather.c \
	lib/chemistry/gather.h \
	lib/chemistry/jacobian_layout.c \
	lib/chemistry/kinetics.c \
	lib/chemistry/kinetics.h \
	lib/chemistry/kpp_reactor.c \
	lib/chemistry/model.c \
	lib/chemistry/model.h \
	lib/chemistry/names.c \
	lib/chemistry/names.h \
	lib/chemistry/net_rates.c \
	lib/chemistry/net_rates.h \
	lib/chemistry/operations.c \
	lib/chemistry/operations.h \
	lib/chemistry/period.c \
	lib/chemistry/period.h \
	lib/chemistry/rate_laws.c \
	lib/chemistry/rate_laws.h \
	lib/chemistry/reactor.c \
	lib/chemistry/reactor.h \
	lib/chemistry/signs.c \
	lib/chemistry/signs.h \
	lib/chemistry/sun.c \
	lib/chemistry/sun.h
kernel_sources += \
	lib/chemistry/rates_16.c \
	lib/chemistry/rates_4.c \
	lib/chemistry/rates_8.c \
	lib/chemistry/rates_kernel.h \
	lib/chemistry/scalar_kernel.c
