shipped_mechanisms = mechanisms/robertson.kpp mechanisms/hires.kpp mechanisms/pollu.kpp \
	mechanisms/orego.kpp mechanisms/e5.kpp mechanisms/chemakzo.kpp mechanisms/biomass.kpp \
	mechanisms/lotka_volterra.kpp mechanisms/hydrogen.yaml

mechanismsdir = $(pkgdatadir)/mechanisms
dist_mechanisms_DATA = $(shipped_mechanisms)

# The library carries their text, so that it finds them wherever it is installed.
generated_sources += mechanisms/shipped.c
CLEANFILES += mechanisms/shipped.c
EXTRA_DIST += mechanisms/embed.awk

mechanisms/shipped.c: mechanisms/embed.awk $(shipped_mechanisms)
	$(AM_V_GEN)$(MKDIR_P) mechanisms && \
	(cd $(srcdir) && $(AWK) -f mechanisms/embed.awk $(shipped_mechanisms)) >$@.tmp && mv $@.tmp $@
