library_sources += \
	lib/rates/expression.c \
	lib/rates/expression.h \
	lib/rates/factors.c \
	lib/rates/factors.h \
	lib/rates/forcing.c \
	lib/rates/forcing.h \
	lib/rates/formulas.h \
	lib/rates/lookahead.c \
	lib/rates/lookahead.h \
	lib/rates/logic.c \
	lib/rates/logic.h \
	lib/rates/operations.c \
	lib/rates/operations.h \
	lib/rates/period.c \
	lib/rates/period.h \
	lib/rates/rate_laws.c \
	lib/rates/rate_laws.h \
	lib/rates/real.h \
	lib/rates/series.c \
	lib/rates/series.h \
	lib/rates/sun.c \
	lib/rates/sun.h \
	lib/rates/terms.c \
	lib/rates/terms.h

kernel_sources += \
	lib/rates/formulas_8.c \
	lib/rates/formulas_kernel.h
