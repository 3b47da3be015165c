library_sources += \
	lib/codegen/choice.h
