library_sources += \
	lib/formats/format.h \
	lib/formats/report.c \
	lib/formats/report.h \
	lib/formats/shipped.h \
	lib/formats/source.c \
	lib/formats/unused.c \
	lib/formats/unused.h

include lib/formats/gas/local.mk
include lib/formats/yaml/local.mk
include lib/formats/chemkin/local.mk
include lib/formats/openfoam/local.mk
include lib/formats/facsimile/local.mk
include lib/formats/atchem2/local.mk
include lib/formats/micm/local.mk
