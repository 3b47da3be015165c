# The program compiles these too, since the library does not export them.
text_sources = \
	lib/text/date.c \
	lib/text/date.h \
	lib/text/digest.h \
	lib/text/file.c \
	lib/text/file.h \
	lib/text/format.c \
	lib/text/format.h \
	lib/text/lines.c \
	lib/text/lines.h \
	lib/text/names.c \
	lib/text/names.h \
	lib/text/number.h \
	lib/text/number_read.c \
	lib/text/number_write.c \
	lib/text/powers.h \
	lib/text/scan.c \
	lib/text/scan.h \
	lib/text/table.c \
	lib/text/table.h \
	lib/text/units.c \
	lib/text/units.h
library_sources += $(text_sources)

generated_sources += lib/text/powers.c
CLEANFILES += lib/text/powers.c
EXTRA_DIST += lib/text/powers.awk

lib/text/powers.c: lib/text/powers.awk
	$(AM_V_GEN)$(MKDIR_P) lib/text && $(AWK) -f $(srcdir)/lib/text/powers.awk >$@.tmp && mv $@.tmp $@
