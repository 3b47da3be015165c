/* The files under mechanisms/, which the build turns into this table. */
#ifndef DECADER_FORMATS_SHIPPED_H
#define DECADER_FORMATS_SHIPPED_H

typedef struct shipped_mechanism {
    const char *name; /* NULL after the last */
    const char *text;
} shipped_mechanism;

extern const shipped_mechanism shipped_mechanisms[];

#endif
