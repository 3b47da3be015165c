#include "properties/network.h"

#include <criterion/criterion.h>
#include <math.h>
#include <stdio.h>

/* Knuth's linear congruential generator, so that a seed means the same everywhere. */
static double uniform(network *self) {
    self->random = self->random * 6364136223846793005U + 1442695040888963407U;
    return ldexp((double)(self->random >> 11), -53);
}

static int below(network *self, int count) {
    return (int)(uniform(self) * count);
}

static double decades(network *self, double low, double high) {
    return pow(10, low + (high - low) * uniform(self));
}

static void add(network *self, reaction one) {
    one.constant = decades(self, -2, 7);
    self->reactions[self->reaction_count++] = one;
}

static void add_in_family(network *self, reaction one) {
    const double order = self->kind == FRACTIONAL ? 0.5 * (1 + below(self, 3)) : 1;
    reaction reverse = {0};
    for (int i = 0; i < self->species_count; i++) {
        reverse.sides[1][i] = one.sides[0][i] *= order;
        reverse.sides[0][i] = one.sides[1][i] *= order;
    }
    if (self->kind == REVERSIBLE || (self->kind != ONE_WAY && below(self, 2) == 0)) {
        add(self, reverse);
    }
    if (self->kind == AUTOCATALYTIC && below(self, 2) == 0) {
        int product = 0;
        while (one.sides[1][product] == 0) {
            product++;
        }
        one.sides[0][product]++;
        one.sides[1][product]++;
    }
    add(self, one);
}

/* An isomer of an earlier species, or a compound of two, with a reaction that makes or uses it. */
static void add_species(network *self) {
    const int made = self->species_count++;
    const int side = below(self, 2);
    reaction one = {0};
    one.sides[side][made] = 1;
    for (int parts = 1 + below(self, 2); parts > 0; parts--) {
        const int part = below(self, made);
        one.sides[1 - side][part]++;
        for (int element = 0; element < ELEMENTS; element++) {
            self->atoms[made][element] += self->atoms[part][element];
        }
    }
    add_in_family(self, one);
}

static void try_reaction(network *self) {
    reaction one = {0};
    int surplus[ELEMENTS] = {0};
    for (int side = 0; side < 2; side++) {
        for (int count = 1 + below(self, 2); count > 0; count--) {
            const int species = below(self, self->species_count);
            if (side == 1 && one.sides[0][species] > 0) {
                return;
            }
            one.sides[side][species]++;
            for (int element = 0; element < ELEMENTS; element++) {
                surplus[element] += (2 * side - 1) * self->atoms[species][element];
            }
        }
    }
    if (surplus[0] == 0 && surplus[1] == 0) {
        add_in_family(self, one);
    }
}

static void add_sources_and_sinks(network *self) {
    for (int count = 0; count < 4; count++) {
        reaction *one = &self->reactions[self->reaction_count++];
        one->sides[count % 2][below(self, self->species_count)] = 1;
        one->constant = decades(self, -3, count % 2 == 0 ? 4 : 0);
    }
}

void network_draw(network *self, int seed) {
    *self = (network){.random = (uint64_t)seed * 0x9E3779B97F4A7C15U,
                      .kind = (family)(seed % FAMILIES),
                      .species_count = ELEMENTS,
                      .atoms = {{1, 0}, {0, 1}}};
    for (const int wanted = 4 + below(self, MAX_SPECIES - 3); self->species_count < wanted;) {
        add_species(self);
    }
    for (int tries = 0; tries < 300 && self->reaction_count < 3 * self->species_count; tries++) {
        try_reaction(self);
    }
    if (self->kind == OPEN) {
        add_sources_and_sinks(self);
    }
    /* An autocatalyst at 0 is an unstable state, which any rounding may leave. */
    for (int cell = 0; cell < CELLS; cell++) {
        for (int i = 0; i < self->species_count; i++) {
            const bool absent = self->kind != AUTOCATALYTIC && below(self, 3) == 0;
            self->starts[cell][i] = absent ? 0 : decades(self, -5, 0);
        }
    }
    self->duration = decades(self, -2, 3);
}

void network_draw_oscillator(network *self, int seed) {
    static const struct {
        int species;
        double period;
        reaction reactions[8];
    } kinds[] = {
        /* Lotka and Volterra's, whose orbits neither attract nor repel */
        {2, 20, {{{{1}, {2}}, 1}, {{{1, 1}, {0, 3.5}}, 0.2}, {{{0, 1}, {0}}, 0.2}}},
        /* the same for three species, each of which feeds on the next */
        {3, 15, {{{{1, 1}, {2}}, 1}, {{{0, 1, 1}, {0, 2}}, 1}, {{{1, 0, 1}, {0, 0, 2}}, 1}}},
        /* the same, behind a fast transient */
        {4,
         20,
         {{{{1}, {2}}, 1},
          {{{1, 1}, {0, 0, 1}}, 0.5},
          {{{0, 0, 1}, {0, 2}}, 1e4},
          {{{0, 1}, {0}}, 0.3},
          {{{0, 0, 0, 1}, {1}}, 1e3}}},
        /* the Brusselator */
        {2, 7, {{{{0}, {1}}, 1}, {{{2, 1}, {3}}, 1}, {{{1}, {0, 1}}, 3}, {{{1}, {0}}, 1}}},
        /* the Oregonator, with its stiff spikes */
        {3,
         10,
         {{{{0, 1}, {1}}, 0.05},
          {{{1, 1}, {0}}, 2500},
          {{{1}, {2, 0, 0.04}}, 25},
          {{{2}, {1}}, 25},
          {{{0, 0, 1}, {0, 1}}, 1}}},
        /* a ring of first-order steps, which rings down */
        {5,
         6,
         {{{{1}, {0, 1}}, 1},
          {{{0, 1}, {0, 0, 1}}, 1},
          {{{0, 0, 1}, {0, 0, 0, 1}}, 1},
          {{{0, 0, 0, 1}, {0, 0, 0, 0, 1}}, 1},
          {{{0, 0, 0, 0, 1}, {1}}, 1}}}};
    const size_t chosen = (size_t)seed % (sizeof kinds / sizeof *kinds);
    *self = (network){.random = (uint64_t)seed * 0x9E3779B97F4A7C15U,
                      .kind = OPEN,
                      .species_count = kinds[chosen].species};
    for (const reaction *one = kinds[chosen].reactions; one->constant > 0; one++) {
        self->reactions[self->reaction_count] = *one;
        self->reactions[self->reaction_count++].constant *= decades(self, -0.1, 0.1);
    }
    for (int cell = 0; cell < CELLS; cell++) {
        for (int i = 0; i < self->species_count; i++) {
            self->starts[cell][i] = decades(self, -1, 0);
        }
    }
    self->duration = kinds[chosen].period * decades(self, -0.7, 1.2);
}

notation notation_plain(void) {
    notation form = {.amount = 1, .time = 1};
    for (int i = 0; i < MAX_SPECIES; i++) {
        form.species[i] = i;
    }
    for (int i = 0; i < MAX_REACTIONS; i++) {
        form.reactions[i] = i;
    }
    return form;
}

static void shuffle(network *self, int *items, int count) {
    for (int i = 1; i < count; i++) {
        const int other = below(self, i + 1);
        const int kept = items[i];
        items[i] = items[other];
        items[other] = kept;
    }
}

notation notation_reordered(network *self) {
    notation form = notation_plain();
    shuffle(self, form.species, self->species_count);
    shuffle(self, form.reactions, self->reaction_count);
    return form;
}

notation notation_rescaled(network *self) {
    notation form = notation_plain();
    form.amount = decades(self, -12, 19);
    form.time = decades(self, -9, 9);
    return form;
}

/* Gives the sum of the coefficients. */
static double write_side(FILE *file, const double *coefficients, const char *nothing) {
    double sum = 0;
    for (int i = 0; i < MAX_SPECIES; i++) {
        if (coefficients[i] > 0) {
            fprintf(file, "%s%g S%d", sum > 0 ? " + " : "", coefficients[i], i);
            sum += coefficients[i];
        }
    }
    fputs(sum > 0 ? "" : nothing, file);
    return sum;
}

void network_write(const network *self, const notation *form, const char *path) {
    FILE *file = fopen(path, "w");
    cr_assert_not_null(file);
    fputs("#DEFVAR\n", file);
    for (int i = 0; i < self->species_count; i++) {
        fprintf(file, "S%d = IGNORE;\n", form->species[i]);
    }
    fputs("#INITVALUES\n", file);
    for (int i = 0; i < self->species_count; i++) {
        fprintf(file, "S%d = %.17e;\n", i, self->starts[0][i] * form->amount);
    }
    fputs("#EQUATIONS\n", file);
    for (int i = 0; i < self->reaction_count; i++) {
        const reaction *one = &self->reactions[form->reactions[i]];
        const double order = write_side(file, one->sides[0], "hv");
        fputs(" = ", file);
        write_side(file, one->sides[1], "PROD");
        fprintf(file, " : %.17e;\n", one->constant * pow(form->amount, 1 - order) / form->time);
    }
    cr_assert_eq(fclose(file), 0);
}
