if HAVE_CVODE
check_PROGRAMS += tests/properties/test_properties
TESTS += tests/properties/test_properties
tests_properties_test_properties_SOURCES = $(reactor_fixture) \
	tests/properties/network.c \
	tests/properties/network.h \
	tests/properties/test_networks.c
tests_properties_test_properties_CPPFLAGS = $(TEST_FLAGS)
tests_properties_test_properties_LDFLAGS = -no-install
tests_properties_test_properties_LDADD = $(HOST_TEST_LIBS)
endif
