#include "scheme/tableau.h"

#include <criterion/criterion.h>
#include <math.h>

static const char *const families[] = {"radau", "lobatto", "legendre", "equispaced"};

Test(nodes, integrate_monomials_to_the_degree_of_their_family) {
    for (int family = 0; family < 4; family++) {
        for (int s = 2; s <= MAX_STAGES; s++) {
            const int degrees[] = {2 * s - 2, 2 * s - 3, 2 * s - 1, s - 1};
            double nodes[MAX_STAGES];
            double weights[MAX_STAGES];
            cr_assert_eq(decader_quadrature_fill(families[family], s, nodes, weights), DECADER_OK);
            cr_expect_eq(nodes[0] == 0, nodes_include_zero((node_family)family));
            cr_expect_eq(nodes[s - 1] == 1, family != NODES_LEGENDRE);
            for (int k = 0; k <= degrees[family]; k++) {
                double sum = 0;
                for (int m = 0; m < s; m++) {
                    sum += weights[m] * pow(nodes[m], k);
                }
                cr_expect_float_eq(sum, 1.0 / (k + 1), 1e-15, "%s %d, x^%d", families[family], s,
                                   k);
            }
        }
    }
}

Test(nodes, refuse_counts_that_do_not_exist) {
    double out[16];
    cr_expect_eq(decader_quadrature_fill("lobatto", 1, out, out), DECADER_BAD_INPUT);
    cr_expect_eq(decader_quadrature_fill("radau", 13, out, out), DECADER_BAD_INPUT);
    cr_expect_eq(decader_quadrature_fill("gauss", 3, out, out), DECADER_BAD_INPUT);
}

static void expect_butcher(decader_l2 l2, node_family family, const double a[3][3]) {
    tableau scheme;
    tableau_fill(&scheme, l2, family, 3);
    for (int item = 0; item < 9; item++) {
        cr_expect_float_eq((double)scheme.a.at[item / 3][item % 3], a[item / 3][item % 3], 1e-15);
    }
}

Test(tableau, on_radau_nodes_is_radau_iia) {
    const double r = sqrt(6);
    const double a[3][3] = {{(88 - 7 * r) / 360, (296 - 169 * r) / 1800, (-2 + 3 * r) / 225},
                            {(296 + 169 * r) / 1800, (88 + 7 * r) / 360, (-2 - 3 * r) / 225},
                            {(16 - r) / 36, (16 + r) / 36, 1.0 / 9}};
    expect_butcher(DECADER_L2_ADER, NODES_RADAU, a);
    expect_butcher(DECADER_L2_DEC, NODES_RADAU, a);
}

Test(tableau, on_lobatto_nodes_is_iiia_for_dec_and_iiic_for_ader) {
    const double iiia[3][3] = {
        {0, 0, 0}, {5.0 / 24, 1.0 / 3, -1.0 / 24}, {1.0 / 6, 2.0 / 3, 1.0 / 6}};
    const double iiic[3][3] = {
        {1.0 / 6, -1.0 / 3, 1.0 / 6}, {1.0 / 6, 5.0 / 12, -1.0 / 12}, {1.0 / 6, 2.0 / 3, 1.0 / 6}};
    expect_butcher(DECADER_L2_DEC, NODES_LOBATTO, iiia);
    expect_butcher(DECADER_L2_ADER, NODES_LOBATTO, iiic);
}

static double reconstruction_error(const square *matrix) {
    eigensystem modes;
    square_diagonalise(matrix, &modes);
    square blocks = {.size = matrix->size};
    for (int k = 0; k < matrix->size; k++) {
        const bool paired = k < 2 * modes.pairs;
        blocks.at[k][k] = modes.real[paired ? k & ~1 : k];
        if (paired) {
            blocks.at[k][k ^ 1] = k % 2 == 0 ? -modes.imaginary[k] : modes.imaginary[k - 1];
        }
    }
    const square inverse = square_inverse(&modes.vectors);
    const square left = square_product(&modes.vectors, &blocks);
    const square whole = square_product(&left, &inverse);
    double error = 0;
    for (int i = 0; i < matrix->size; i++) {
        for (int j = 0; j < matrix->size; j++) {
            error += (double)fabsl(whole.at[i][j] - matrix->at[i][j]);
        }
    }
    return error;
}

Test(square, diagonalises_every_ader_matrix) {
    for (int family = 0; family < 4; family++) {
        for (int s = 2; s <= MAX_STAGES; s++) {
            tableau scheme;
            tableau_fill(&scheme, DECADER_L2_ADER, (node_family)family, s);
            const double error = reconstruction_error(&scheme.a);
            cr_expect_lt(error, 1e-11, "%s %d: %g", families[family], s, error);
        }
    }
}
