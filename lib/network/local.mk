library_sources += \
	lib/network/gather.c \
	lib/network/gather.h \
	lib/network/invariants.c \
	lib/network/invariants.h \
	lib/network/jacobian_layout.c \
	lib/network/jacobian_layout.h \
	lib/network/model.c \
	lib/network/model.h \
	lib/network/signs.c \
	lib/network/signs.h \
	lib/network/written_sums.c \
	lib/network/written_sums.h

kernel_sources += \
	lib/network/gather_kernel.h
