library_sources += \
	lib/simd/cell_mask.h \
	lib/simd/isa.c \
	lib/simd/isa.h \
	lib/simd/lanes.h \
	lib/simd/lanes_math.h \
	lib/simd/offset.h \
	lib/simd/subnormals.h
