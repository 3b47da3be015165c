include plugins/hosts/fortran/local.mk
include plugins/hosts/kpp/local.mk
include plugins/hosts/python/local.mk
include plugins/hosts/cvode/local.mk
include plugins/hosts/openfoam/local.mk
