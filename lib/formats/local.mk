library_sources += lib/formats/kpp.c lib/formats/kpp.h lib/formats/kpp_assignment.c \
	lib/formats/kpp_code.c lib/formats/kpp_equations.c lib/formats/kpp_expression.c \
	lib/formats/kpp_functions.c lib/formats/kpp_inline.c lib/formats/kpp_names.c \
	lib/formats/kpp_parser.h lib/formats/kpp_scope.c lib/formats/kpp_sections.c \
	lib/formats/kpp_species.c lib/formats/report.c lib/formats/report.h lib/formats/scan.c \
	lib/formats/scan.h lib/formats/shipped.h lib/formats/source.c lib/formats/text_file.c \
	lib/formats/text_file.h
