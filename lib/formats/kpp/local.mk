library_sources += \
	lib/chemistry/forcing.c \
	lib/chemistry/forcing.h \
	lib/chemistry/series.c \
	lib/chemistry/series.h \
	lib/formats/kpp/assignment.c \
	lib/formats/kpp/code.c \
	lib/formats/kpp/equations.c \
	lib/formats/kpp/expression.c \
	lib/formats/kpp/functions.c \
	lib/formats/kpp/inline.c \
	lib/formats/kpp/kpp.c \
	lib/formats/kpp/kpp.h \
	lib/formats/kpp/names.c \
	lib/formats/kpp/parser.h \
	lib/formats/kpp/scope.c \
	lib/formats/kpp/sections.c \
	lib/formats/kpp/species.c
