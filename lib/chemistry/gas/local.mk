library_sources += \
	lib/chemistry/gas/constants.h \
	lib/chemistry/gas/data.h
