library_sources += \
	lib/formats/micm/conditions.c \
	lib/formats/micm/fields.c \
	lib/formats/micm/laws.c \
	lib/formats/micm/mechanism.c \
	lib/formats/micm/micm.c \
	lib/formats/micm/micm.h \
	lib/formats/micm/reactions.c \
	lib/formats/micm/tables.c
