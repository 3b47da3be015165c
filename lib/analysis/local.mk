library_sources += \
	lib/analysis/analysis.c \
	lib/analysis/default_tolerances.c \
	lib/analysis/default_tolerances.h \
	lib/analysis/ignition.c \
	lib/analysis/steady_state.c \
	lib/analysis/ignition_history.c \
	lib/analysis/ignition_history.h \
	lib/analysis/step_limits.c \
	lib/analysis/step_limits.h \
	lib/analysis/time_scales.c \
	lib/analysis/time_scales.h
