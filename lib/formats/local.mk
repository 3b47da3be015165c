library_sources += \
	lib/formats/report.c \
	lib/formats/report.h \
	lib/formats/scan.c \
	lib/formats/scan.h \
	lib/formats/shipped.h \
	lib/formats/source.c \
	lib/formats/text_file.c \
	lib/formats/text_file.h
