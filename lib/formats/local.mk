library_sources += \
	lib/formats/format.c \
	lib/formats/format.h \
	lib/formats/report.c \
	lib/formats/report.h \
	lib/formats/scan.c \
	lib/formats/scan.h \
	lib/formats/shipped.h \
	lib/formats/source.c \
	lib/formats/text_file.c \
	lib/formats/text_file.h \
	lib/formats/unused.c \
	lib/formats/unused.h

include lib/formats/gas/local.mk
include lib/formats/yaml/local.mk
include lib/formats/chemkin/local.mk
