library_sources += \
	lib/rates/expression.c \
	lib/rates/expression.h \
	lib/rates/forcing.c \
	lib/rates/forcing.h \
	lib/rates/operations.c \
	lib/rates/operations.h \
	lib/rates/period.c \
	lib/rates/period.h \
	lib/rates/rate_laws.c \
	lib/rates/rate_laws.h \
	lib/rates/series.c \
	lib/rates/series.h \
	lib/rates/sun.c \
	lib/rates/sun.h
