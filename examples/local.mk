include examples/pde/local.mk
