library_sources += \
	lib/reactors/budget.c \
	lib/reactors/evaluator.c \
	lib/reactors/evaluator.h \
	lib/reactors/kind.h \
	lib/reactors/rates.c \
	lib/reactors/reactor.c
