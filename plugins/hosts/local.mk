include plugins/hosts/fortran/local.mk
include plugins/hosts/kpp/local.mk
include plugins/hosts/python/local.mk
include plugins/hosts/cvode/local.mk
include plugins/hosts/openfoam/local.mk

EXTRA_DIST += tests/hosts/install.sh tests/hosts/run.sh

# Names of scripts in tests/hosts.
HOSTS = install cvode sundials7 cantera sundials_wheels fortran kpp python openfoam openfoam-1912

.PHONY: check-hosts
check-hosts: all
	@MAKE='$(MAKE)' CC='$(CC)' $(abs_top_srcdir)/tests/hosts/run.sh '$(prefix)' '$(libdir)' $(HOSTS)
