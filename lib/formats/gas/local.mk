library_sources += \
	lib/formats/gas/builder.c \
	lib/formats/gas/builder.h \
	lib/formats/gas/duplicates.c \
	lib/formats/gas/elements.c \
	lib/formats/gas/history.c \
	lib/formats/gas/physics.c \
	lib/formats/gas/rates.c \
	lib/formats/gas/terms.c
