library_sources += \
	lib/rates/gas/coefficients.c \
	lib/rates/gas/coefficients.h \
	lib/rates/gas/constants.c \
	lib/rates/gas/constants.h \
	lib/rates/gas/data.h \
	lib/rates/gas/laws_kernel.h \
	lib/rates/gas/mixture.c \
	lib/rates/gas/mixture.h

kernel_sources += \
	lib/rates/gas/coefficients_kernel.h \
	lib/rates/gas/frame.h \
	lib/rates/gas/runs.c \
	lib/rates/gas/thermo_kernel.h
