library_sources += \
	lib/linear/cell_lu_kernel.h \
	lib/linear/conditioning.h \
	lib/linear/dense_tail.h \
	lib/linear/elimination.h \
	lib/linear/generated_lu.c \
	lib/linear/generated_lu.h \
	lib/linear/kronecker_klu.c \
	lib/linear/kronecker_klu.h \
	lib/linear/lane_numbers.h \
	lib/linear/linear_solver.h \
	lib/linear/lu_structure.c \
	lib/linear/lu_structure.h \
	lib/linear/lu_writer.c \
	lib/linear/lu_writer.h \
	lib/linear/markowitz.c \
	lib/linear/markowitz.h \
	lib/linear/mixed_lu.c \
	lib/linear/mixed_lu.h \
	lib/linear/plugin_lu.c \
	lib/linear/shifted_lu.c \
	lib/linear/shifted_lu.h \
	lib/linear/solve_terms.h \
	lib/linear/stage_lu_kernel.h \
	lib/linear/substitution.h
kernel_sources += \
	lib/linear/cell_lu.c \
	lib/linear/cell_lu_single.c \
	lib/linear/pair_lu_single.c \
	lib/linear/stage_lu_16.c \
	lib/linear/stage_lu_4.c \
	lib/linear/stage_lu_8.c \
	lib/linear/stage_lu_single_4.c \
	lib/linear/stage_lu_single_8.c
