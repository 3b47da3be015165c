library_sources += \
	lib/formats/facsimile/facsimile.c \
	lib/formats/facsimile/facsimile.h \
	lib/formats/facsimile/statements.c
