library_sources += \
	lib/chemistry/gas/constants.c \
	lib/chemistry/gas/constants.h \
	lib/chemistry/gas/data.h \
	lib/chemistry/gas/laws_kernel.h \
	lib/chemistry/gas/real.h \
	lib/core/lanes_math.h
