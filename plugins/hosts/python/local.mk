# pip builds the package, through pyproject.toml.
EXTRA_DIST += \
	pyproject.toml \
	bench/python/robertson.py \
	plugins/hosts/python/build_hook.py \
	plugins/hosts/python/src/decader \
	plugins/hosts/python/example.py \
	plugins/hosts/python/forking.c \
	plugins/hosts/python/forking.h \
	plugins/hosts/python/requirements.txt \
	plugins/hosts/python/signals.c \
	plugins/hosts/python/signals.h \
	tests/hosts/python \
	tests/hosts/python.sh
