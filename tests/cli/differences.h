/* Holds the sensitivities of `decader analyze` against central differences. */
#ifndef DECADER_TESTS_CLI_DIFFERENCES_H
#define DECADER_TESTS_CLI_DIFFERENCES_H

typedef struct experiment {
    const char *mechanism;
    const char *composition; /* with the temperature; NULL for the file's start */
    double temperature;
    double from, to;
    double atol;
    double floor; /* species that end below this are not compared */
} experiment;

/* Every entry of the matrix, to four digits; one that is under a hundredth of its output's largest,
 * to four digits of that hundredth. */
void expect_central_differences(const experiment *trial);

#endif
