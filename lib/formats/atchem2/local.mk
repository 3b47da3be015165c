library_sources += \
	lib/formats/atchem2/atchem2.c \
	lib/formats/atchem2/atchem2.h \
	lib/formats/atchem2/environment.c \
	lib/formats/atchem2/files.c \
	lib/formats/atchem2/parameters.c \
	lib/formats/atchem2/photolysis.c \
	lib/formats/atchem2/species.c
