noinst_PROGRAMS += examples/host
examples_host_SOURCES = examples/host.c
examples_host_LDADD = lib/libdecader.la
examples_host_LDFLAGS = -no-install

check_PROGRAMS += examples/static_host
examples_static_host_SOURCES = examples/host.c
examples_static_host_LDADD = lib/libdecader-static.a $(KLU_LIBS) $(YAML_LIBS) $(OPENMP_CFLAGS)
EXTRA_DIST += examples/cmake/CMakeLists.txt

# -rpath makes libtool build a shared object, examples/.libs/ros2.so, though it is not installed.
noinst_LTLIBRARIES += examples/ros2.la
examples_ros2_la_SOURCES = examples/ros2.c
examples_ros2_la_LDFLAGS = $(PLUGIN_LINK_FLAGS) -rpath $(plugindir)
examples_ros2_la_LIBADD = lib/libdecader.la

include examples/pde/local.mk
