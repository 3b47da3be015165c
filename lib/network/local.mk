library_sources += \
	lib/network/gather.c \
	lib/network/gather.h \
	lib/network/generated.c \
	lib/network/generated.h \
	lib/network/invariants.c \
	lib/network/invariants.h \
	lib/network/mass_action.c \
	lib/network/mass_action.h \
	lib/network/model.c \
	lib/network/model.h \
	lib/network/network.c \
	lib/network/network.h \
	lib/network/parallel.c \
	lib/network/signs.c \
	lib/network/signs.h \
	lib/network/sources.c \
	lib/network/sources.h

kernel_sources += \
	lib/network/gather_kernel.h \
	lib/network/mass_action_kernel.h \
	lib/network/orders_kernel.h \
	lib/network/sources_kernel.h
