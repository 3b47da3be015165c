/* FACSIMILE, as the Master Chemical Mechanism exports it and AtChem2 reads it. */
#ifndef DECADER_FORMATS_FACSIMILE_H
#define DECADER_FORMATS_FACSIMILE_H

#include "formats/kpp/translation.h"

/* statements.c. Overwrites the text. Powers and subscripts are spelt as in KPP. */
kpp_statements facsimile_cut(kpp_reader *reader, const char *path, char *text);

/* facsimile.c. Fills the reader's species, equations and code. False if there is no reaction. */
bool facsimile_translate(kpp_reader *reader, const char *path, char *text);

#endif
