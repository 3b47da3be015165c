library_sources += \
	lib/adjoint/basis.c \
	lib/adjoint/basis.h \
	lib/adjoint/product.h \
	lib/adjoint/retrace.c \
	lib/adjoint/retrace.h \
	lib/adjoint/sensitivity.c \
	lib/adjoint/trajectory.c \
	lib/adjoint/trajectory.h
kernel_sources += \
	lib/adjoint/product.c
