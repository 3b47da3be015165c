library_sources += \
	lib/stepping/adaptive.c \
	lib/stepping/adaptive.h \
	lib/stepping/attempt.c \
	lib/stepping/attempt.h \
	lib/stepping/cells.c \
	lib/stepping/constants.h \
	lib/stepping/control.c \
	lib/stepping/control.h \
	lib/stepping/dense.c \
	lib/stepping/dense.h \
	lib/stepping/diagnosis.c \
	lib/stepping/diagnosis.h \
	lib/stepping/estimate.c \
	lib/stepping/estimate.h \
	lib/stepping/fixed.c \
	lib/stepping/fixed.h \
	lib/stepping/l1.c \
	lib/stepping/l1.h \
	lib/stepping/plan.c \
	lib/stepping/plan.h \
	lib/stepping/plugin_projection.c \
	lib/stepping/progress.c \
	lib/stepping/progress.h \
	lib/stepping/projection.c \
	lib/stepping/projection.h \
	lib/stepping/stage_kernels.c \
	lib/stepping/stage_kernels.h \
	lib/stepping/stepper.c \
	lib/stepping/stepper.h \
	lib/stepping/sweep.c \
	lib/stepping/sweep.h
kernel_sources += \
	lib/stepping/cell_16.c \
	lib/stepping/cell_4.c \
	lib/stepping/cell_8.c \
	lib/stepping/cell_kernel.h \
	lib/stepping/lane_parts.h \
	lib/stepping/stage_16.c \
	lib/stepping/stage_4.c \
	lib/stepping/stage_8.c \
	lib/stepping/stage_kernel.h \
	lib/stepping/vector_1.c \
	lib/stepping/vector_kernel.h
