library_sources += \
	lib/analysis/default_tolerances.c \
	lib/analysis/default_tolerances.h
