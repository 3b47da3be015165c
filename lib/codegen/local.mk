library_sources += \
	lib/codegen/cache.c \
	lib/codegen/cache.h \
	lib/codegen/code.c \
	lib/codegen/code.h \
	lib/codegen/compiler.c \
	lib/codegen/compiler.h \
	lib/codegen/fused.h \
	lib/codegen/lock.c \
	lib/codegen/lock.h \
	lib/codegen/module.c \
	lib/codegen/module.h \
	lib/codegen/trust.c \
	lib/codegen/trust.h \
	lib/codegen/x86.c \
	lib/codegen/x86.h
