library_sources += \
	lib/text/names.c \
	lib/text/names.h
