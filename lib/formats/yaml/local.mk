library_sources += \
	lib/formats/yaml/burke.c \
	lib/formats/yaml/cantera.c \
	lib/formats/yaml/cantera.h \
	lib/formats/yaml/equation.c \
	lib/formats/yaml/fields.c \
	lib/formats/yaml/fields.h \
	lib/formats/yaml/rates.c \
	lib/formats/yaml/reactions.c \
	lib/formats/yaml/sections.c \
	lib/formats/yaml/species.c \
	lib/formats/yaml/state.c \
	lib/formats/yaml/thermo.c \
	lib/formats/yaml/tree.c \
	lib/formats/yaml/tree.h \
	lib/formats/yaml/units.c \
	lib/formats/yaml/units.h
