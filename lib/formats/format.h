/* Telling the formats apart by their content. */
#ifndef DECADER_FORMATS_FORMAT_H
#define DECADER_FORMATS_FORMAT_H

typedef enum file_format {
    FORMAT_KPP,
    FORMAT_YAML,
    FORMAT_CHEMKIN,
    FORMAT_OLD_CANTERA, /* CTI or CTML */
    FORMAT_UNKNOWN
} file_format;

file_format format_of(const char *text);

#endif
