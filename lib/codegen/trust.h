/* Whether code may be loaded from a place. */
#ifndef DECADER_CODEGEN_TRUST_H
#define DECADER_CODEGEN_TRUST_H

#include "core/failure.h"

#include <sys/stat.h>

/* True if none but this user and root can have written the file. */
bool trust_file(const struct stat *about);

/* Refuses a folder that another user may write to, or whose file system runs no code. */
decader_status trust_folder(const char *path, const struct stat *about, failure *record);

#endif
