library_sources += \
	lib/linear/cell_lu_kernel.h \
	lib/linear/cell_lu.c \
	lib/linear/cell_lu.h \
	lib/linear/dense_tail.h \
	lib/linear/elimination.h \
	lib/linear/kronecker_klu.c \
	lib/linear/kronecker_klu.h \
	lib/linear/lane_lu.c \
	lib/linear/lane_lu.h \
	lib/linear/lane_lu_kernel.h \
	lib/linear/lane_numbers.h \
	lib/linear/lu_cost.c \
	lib/linear/lu_cost.h \
	lib/linear/lu_structure.c \
	lib/linear/lu_structure.h \
	lib/linear/markowitz.c \
	lib/linear/markowitz.h \
	lib/linear/plugin_lu.c \
	lib/linear/solve_terms.h \
	lib/linear/sparse_head.h \
	lib/linear/substitution.h
kernel_sources += \
	lib/linear/cell_lu_kernel.c \
	lib/linear/lane_lu_16.c \
	lib/linear/lane_lu_4.c \
	lib/linear/lane_lu_8.c
