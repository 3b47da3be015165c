library_sources += \
	lib/formats/openfoam/dictionary.c \
	lib/formats/openfoam/dictionary.h \
	lib/formats/openfoam/equation.c \
	lib/formats/openfoam/openfoam.c \
	lib/formats/openfoam/parts.h \
	lib/formats/openfoam/reactions.c \
	lib/formats/openfoam/thermo.c \
	lib/formats/openfoam/values.c
