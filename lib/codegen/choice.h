/* Whether kernels that are written out for one mechanism take the place of its tables. */
#ifndef DECADER_CODEGEN_CHOICE_H
#define DECADER_CODEGEN_CHOICE_H

typedef enum kernel_choice { KERNELS_AUTO, KERNELS_TABLES, KERNELS_COMPILED } kernel_choice;

#endif
