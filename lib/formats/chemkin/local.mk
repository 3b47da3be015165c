library_sources += \
	lib/formats/chemkin/auxiliary.c \
	lib/formats/chemkin/blocks.c \
	lib/formats/chemkin/chemkin.c \
	lib/formats/chemkin/chemkin.h \
	lib/formats/chemkin/entries.c \
	lib/formats/chemkin/equation.c \
	lib/formats/chemkin/formula.c \
	lib/formats/chemkin/nasa7.c \
	lib/formats/chemkin/nasa9.c \
	lib/formats/chemkin/rates.c \
	lib/formats/chemkin/reactions.c
