#include "reactors/gas/table_builder.h"

#include <math.h>
#include <string.h>

static void fill_pieces(gas_tables *tables, const gas_species *species, gas_piece *pieces) {
    for (int i = 0; i < species->fit_count; i++) {
        const gas_fit *fit = &species->fits[i];
        pieces[i].ceiling = INFINITY;
        memcpy(pieces[i].a, fit->a, sizeof fit->a);
        pieces[i].a[GAS_FIT_SIZE - 1] -= log(GAS_CONSTANT / species->reference_pressure);
        tables->has_inverse_terms |= fit->a[0] != 0 || fit->a[1] != 0;
        if (i > 0) {
            pieces[i - 1].ceiling = fit->owns_low ? nextafter(fit->low, 0) : fit->low;
        }
    }
}

static bool build_species(table_builder *builder) {
    const gas_data *gas = builder->gas;
    gas_tables *tables = builder->tables;
    size_t fit_count = 0;
    for (int i = 0; i < gas->species_count; i++) {
        fit_count += gas->species[i].fit_count;
    }
    gas_piece *pieces = arena_take(builder->memory, fit_count, sizeof *pieces);
    tables->species = arena_take(builder->memory, gas->species_count, sizeof *tables->species);
    tables->species_count = gas->species_count;
    if (!table_builder_is_well(builder)) {
        return false;
    }
    for (int i = 0; i < gas->species_count; i++) {
        const gas_species *species = &gas->species[i];
        tables->species[i] = (gas_constituent){species->molar_mass, 1 / species->molar_mass,
                                               GAS_WIDEST_LOG / MAX_REACTANTS, pieces};
        fill_pieces(tables, species, pieces);
        pieces += species->fit_count;
    }
    return true;
}

bool gas_tables_build(gas_tables *tables, const decader_mechanism *mechanism, arena *memory) {
    arena scratch = {0};
    table_builder builder = {.tables = tables,
                             .reactions = mechanism->reactions,
                             .gas = mechanism->gas,
                             .memory = memory,
                             .scratch = &scratch};
    const bool built = build_species(&builder) && gas_build_coefficients(&builder) &&
                       gas_build_channels(&builder) && gas_build_layout(&builder);
    arena_free(&scratch);
    return built;
}

bool gas_workspace_build(gas_workspace *work, const gas_tables *tables, int lanes, arena *memory) {
    const size_t size = lanes * sizeof(double);
    const int species = tables->species_count;
    const int unknowns = species + GAS_EXTRA_UNKNOWNS;
    const int items = tables->coefficients.item_count;
    *work = (gas_workspace){.temperature = arena_take(memory, 1, size),
                            .values = arena_take(memory, items, size),
                            .logs = arena_take(memory, items, size),
                            .by_temperature = arena_take(memory, items, size),
                            .by_moles = arena_take(memory, items, size),
                            .concentrations = arena_take(memory, 3 * (size_t)species, size),
                            .enthalpies = arena_take(memory, species, size),
                            .heat_capacities = arena_take(memory, species, size),
                            .production = arena_take(memory, species, size),
                            .rates = arena_take(memory, tables->channel_count + 1, size),
                            .slopes = arena_take(memory, tables->slope_count, size),
                            .state = arena_take(memory, unknowns, size),
                            .result = arena_take(memory, tables->jacobian.starts[unknowns], size)};
    if (memory->failed) {
        return false;
    }
    work->weighted = work->concentrations + species * lanes;
    work->inverse_factors = work->weighted + species * lanes;
    for (int lane = 0; lane < lanes; lane++) {
        work->values[lane] = 1;
    }
    return true;
}

void gas_tables_set_multiplier(gas_tables *tables, int reaction, double multiplier) {
    const int channel = tables->channel_of_reaction[reaction];
    const gas_detail *detail = &tables->details[channel];
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        if (detail->reaction[direction] == reaction) {
            tables->channels[channel].factor[direction] = multiplier * detail->factor[direction];
        }
    }
}
