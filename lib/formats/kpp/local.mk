library_sources += \
	lib/formats/kpp/air.c \
	lib/formats/kpp/arrays.c \
	lib/formats/kpp/assignment.c \
	lib/formats/kpp/atoms.c \
	lib/formats/kpp/code.c \
	lib/formats/kpp/code_run.h \
	lib/formats/kpp/conditions.c \
	lib/formats/kpp/control.c \
	lib/formats/kpp/definitions.c \
	lib/formats/kpp/definitions.h \
	lib/formats/kpp/equations.c \
	lib/formats/kpp/expression.c \
	lib/formats/kpp/families.c \
	lib/formats/kpp/faults.c \
	lib/formats/kpp/formulas.c \
	lib/formats/kpp/functions.c \
	lib/formats/kpp/headers.c \
	lib/formats/kpp/inline.c \
	lib/formats/kpp/input_times.c \
	lib/formats/kpp/inputs.h \
	lib/formats/kpp/inputs.c \
	lib/formats/kpp/kpp.c \
	lib/formats/kpp/kpp.h \
	lib/formats/kpp/light.c \
	lib/formats/kpp/mcm.c \
	lib/formats/kpp/names.c \
	lib/formats/kpp/namesakes.c \
	lib/formats/kpp/parser.h \
	lib/formats/kpp/rates.c \
	lib/formats/kpp/scope.c \
	lib/formats/kpp/search.c \
	lib/formats/kpp/sections.c \
	lib/formats/kpp/sources.c \
	lib/formats/kpp/species.c \
	lib/formats/kpp/state.c \
	lib/formats/kpp/translation.c \
	lib/formats/kpp/translation.h \
	lib/formats/kpp/words.c

EXTRA_DIST += examples/mcm/example_day.txt
