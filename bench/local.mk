include bench/paper/local.mk
