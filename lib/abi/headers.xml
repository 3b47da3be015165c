<abi-corpus version='2.1'>
  <elf-variable-symbols>
    <elf-symbol name='constants' size='4' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='decader_plugin_descriptor' size='96' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_add_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_report' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_analysis_time_scales' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_array' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_array_item' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_batch_method' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_callback' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_cell_callbacks' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_cell_failure' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_cells' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_blame' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_cell_jacobian' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_cell_rhs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_fail' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_is_autonomous' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_jacobian' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_mass_lanes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_number' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_ordering' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_rhs' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_rhs_lanes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_settings' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_context_suggest_first_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_events' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp_callback' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp_integrate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_kpp_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_l1' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_l2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lanes_callback' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_layout' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lockstep' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu_factor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu_solve' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_lu_unstable_unknown' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_create_from' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_diagnostic' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_fixed_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_is_gas' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_molar_mass' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_reaction_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_reaction_equation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_reaction_label' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_reaction_place' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_setting' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_shipped' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_species_count' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_species_index' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_species_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_stoichiometry' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_mechanism_unit' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_method' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_outcomes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_parameter_jacobian' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_plugin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_plugin_descriptor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_precision' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_precision_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_problem' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_projection' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_projection_apply' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_projection_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_projection_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_projection_start' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_quadrature_fill' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_budget' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_evaluation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_exact_problem' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_fill_held' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_freeze_time' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_mole_fractions' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_pressure' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_pressure_at' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_problem' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_production' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_rate_constants' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_reaction_rates' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_select_parameters' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_composition' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_equivalence_ratio' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_evaluation' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_history' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_multiplier' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_pressure' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_rate_constants' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_residence_time' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_species' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_start_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_temperature' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_set_type' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_shares' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_source_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_start_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_reactor_temperature' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_sensitivities' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_settings' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_add_budget' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_advance' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_batch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_culprits' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_event' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_ignition_delay' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_integrate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_interpolate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_list' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_message' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_name' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_prepare' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_reset_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_sensitivities' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_atol_vector' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_breakpoints' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_events' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_fixed_steps' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_problem' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_set_tolerances' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_stability' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_start' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_steady_state' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_step_hint' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_summary' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_time' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_tolerances' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_solver_watch_ignition' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_source' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_status_text' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_step_report' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_batch' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_create' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_destroy' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_interpolate' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_lockstep' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_nodes_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_resume' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_stages_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_start' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_step' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_sweeps_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_stepper_update_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_time_scales' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_decader_version' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_capability' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_l1' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_l2' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_layout' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_precision' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_property' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_enum_decader_status' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_advice' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_analysis' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_array' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_batch_method' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_cell_callbacks' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_cell_failure' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_cells' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_context' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_events' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_kpp' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_lockstep' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_lu' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_mechanism' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_method' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_option' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_outcomes' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_parameter_jacobian' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_pattern' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_plugin' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_problem' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_projection' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_reactor' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_sensitivities' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_settings' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_solver' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_source' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_stats' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_step_report' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='type_of_struct_decader_time_scales' size='8' type='object-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-variable-symbols>
  <abi-instr address-size='64' path='probe.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <array-type-def dimensions='1' type-id='a0eb0f08' size-in-bits='1024' id='9ed8d905'>
      <subrange length='16' type-id='f0981eeb' id='848d0938'/>
    </array-type-def>
    <enum-decl name='constants' id='71b97ec5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='value_of_DECADER_BAD_INPUT' value='1'/>
      <enumerator name='value_of_DECADER_CALLBACK_FAILED' value='5'/>
      <enumerator name='value_of_DECADER_CAN_APPLY_MASS' value='2'/>
      <enumerator name='value_of_DECADER_CAN_FIX_STEPS' value='1'/>
      <enumerator name='value_of_DECADER_CELLS_FAILED' value='12'/>
      <enumerator name='value_of_DECADER_COSTLY_RHS' value='2'/>
      <enumerator name='value_of_DECADER_CSC' value='3'/>
      <enumerator name='value_of_DECADER_CSR' value='2'/>
      <enumerator name='value_of_DECADER_DEFAULT_TOLERANCE' value='-2147483647'/>
      <enumerator name='value_of_DECADER_DENSE_COLUMNS' value='1'/>
      <enumerator name='value_of_DECADER_DENSE_ROWS' value='0'/>
      <enumerator name='value_of_DECADER_DIVERGED' value='9'/>
      <enumerator name='value_of_DECADER_DOUBLE' value='0'/>
      <enumerator name='value_of_DECADER_EVENT' value='11'/>
      <enumerator name='value_of_DECADER_EXACT_JACOBIAN' value='1'/>
      <enumerator name='value_of_DECADER_KPP_UPDATE_PHOTO' value='2'/>
      <enumerator name='value_of_DECADER_KPP_UPDATE_RCONST' value='1'/>
      <enumerator name='value_of_DECADER_KPP_UPDATE_SUN' value='4'/>
      <enumerator name='value_of_DECADER_L1_BLENDED' value='2'/>
      <enumerator name='value_of_DECADER_L1_BLOCKS' value='1'/>
      <enumerator name='value_of_DECADER_L1_COUPLED' value='3'/>
      <enumerator name='value_of_DECADER_L1_EXPLICIT' value='0'/>
      <enumerator name='value_of_DECADER_L2_ADER' value='1'/>
      <enumerator name='value_of_DECADER_L2_DEC' value='0'/>
      <enumerator name='value_of_DECADER_MAX_CELLS' value='16'/>
      <enumerator name='value_of_DECADER_NOT_FOUND' value='2'/>
      <enumerator name='value_of_DECADER_NO_MEMORY' value='4'/>
      <enumerator name='value_of_DECADER_OK' value='0'/>
      <enumerator name='value_of_DECADER_PLUGIN_ABI' value='1'/>
      <enumerator name='value_of_DECADER_RETRY' value='6'/>
      <enumerator name='value_of_DECADER_SINGLE' value='1'/>
      <enumerator name='value_of_DECADER_STEP_TOO_SMALL' value='7'/>
      <enumerator name='value_of_DECADER_TOO_MANY_STEPS' value='8'/>
      <enumerator name='value_of_DECADER_TOO_STIFF' value='10'/>
      <enumerator name='value_of_DECADER_UNSUPPORTED' value='3'/>
    </enum-decl>
    <enum-decl name='decader_capability' id='d23201fd'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_CAN_FIX_STEPS' value='1'/>
      <enumerator name='DECADER_CAN_APPLY_MASS' value='2'/>
    </enum-decl>
    <enum-decl name='decader_l1' id='670b9e54'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_L1_EXPLICIT' value='0'/>
      <enumerator name='DECADER_L1_BLOCKS' value='1'/>
      <enumerator name='DECADER_L1_BLENDED' value='2'/>
      <enumerator name='DECADER_L1_COUPLED' value='3'/>
    </enum-decl>
    <enum-decl name='decader_l2' id='6a0ba30d'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_L2_DEC' value='0'/>
      <enumerator name='DECADER_L2_ADER' value='1'/>
    </enum-decl>
    <enum-decl name='decader_layout' id='5ef28019'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_DENSE_ROWS' value='0'/>
      <enumerator name='DECADER_DENSE_COLUMNS' value='1'/>
      <enumerator name='DECADER_CSR' value='2'/>
      <enumerator name='DECADER_CSC' value='3'/>
    </enum-decl>
    <enum-decl name='decader_precision' id='216e41b5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_DOUBLE' value='0'/>
      <enumerator name='DECADER_SINGLE' value='1'/>
    </enum-decl>
    <enum-decl name='decader_property' id='52d7a25a'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_EXACT_JACOBIAN' value='1'/>
      <enumerator name='DECADER_COSTLY_RHS' value='2'/>
    </enum-decl>
    <enum-decl name='decader_status' id='3d1c7da5'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='DECADER_OK' value='0'/>
      <enumerator name='DECADER_BAD_INPUT' value='1'/>
      <enumerator name='DECADER_NOT_FOUND' value='2'/>
      <enumerator name='DECADER_UNSUPPORTED' value='3'/>
      <enumerator name='DECADER_NO_MEMORY' value='4'/>
      <enumerator name='DECADER_CALLBACK_FAILED' value='5'/>
      <enumerator name='DECADER_RETRY' value='6'/>
      <enumerator name='DECADER_STEP_TOO_SMALL' value='7'/>
      <enumerator name='DECADER_TOO_MANY_STEPS' value='8'/>
      <enumerator name='DECADER_DIVERGED' value='9'/>
      <enumerator name='DECADER_TOO_STIFF' value='10'/>
      <enumerator name='DECADER_EVENT' value='11'/>
      <enumerator name='DECADER_CELLS_FAILED' value='12'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <type-decl name='long long int' size-in-bits='64' id='95e97e60'/>
    <class-decl name='decader_array' size-in-bits='192' is-struct='yes' visibility='default' id='ef734813'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='data' type-id='7408d286' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='cell_stride' type-id='fc84bffe' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='item_stride' type-id='fc84bffe' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_batch_method' size-in-bits='256' is-struct='yes' visibility='default' id='fc392302'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='open' type-id='59027f29' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='start' type-id='246177ea' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='attempt' type-id='eb3e525c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='finish' type-id='ba92c441' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_cell_callbacks' size-in-bits='704' is-struct='yes' visibility='default' id='3de47409'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='load' type-id='dcbfd8b6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='store' type-id='3df466fa' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='rhs' type-id='184a0248' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='jacobian' type-id='184a0248' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='next_breakpoint' type-id='318be25c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='replicate' type-id='874ce7f8' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='release' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='advice' type-id='3f64692b' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='takes_16_lanes' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='584'>
        <var-decl name='costly_rhs' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='592'>
        <var-decl name='exact_jacobian' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='is_autonomous' type-id='547ecca6' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_cell_failure' size-in-bits='448' is-struct='yes' visibility='default' id='94d4f7ff'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='cell' type-id='fc84bffe' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='status' type-id='407df2d1' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='culprit_count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='culprits' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='message' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='t' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='y' type-id='a6370261' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_cells' size-in-bits='2432' is-struct='yes' visibility='default' id='28883763'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='fc84bffe' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='state' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='step_hint' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='from' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='to' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='parameters' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='temperature' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1280'>
        <var-decl name='pressure' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1472'>
        <var-decl name='rate_constants' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1664'>
        <var-decl name='frozen_time' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1856'>
        <var-decl name='status' type-id='7292109c' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1920'>
        <var-decl name='on_failure' type-id='dc8add87' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1984'>
        <var-decl name='user' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2048'>
        <var-decl name='ignition_delay' type-id='67c1e7e4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='2240'>
        <var-decl name='first_stage_delay' type-id='67c1e7e4' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_events' size-in-bits='320' is-struct='yes' visibility='default' id='66649207'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='user' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='functions' type-id='07d629c0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='directions' type-id='6d60f45d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_method' size-in-bits='192' is-struct='yes' visibility='default' id='997e3eaf'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='l2' type-id='3d180d99' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='l1' type-id='3a1808e0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='use_klu' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='136'>
        <var-decl name='may_blend' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_option' size-in-bits='512' is-struct='yes' visibility='default' id='c24e91a7'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='key' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='default_value' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='help' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='choices' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='minimum' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='maximum' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='integer' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_outcomes' size-in-bits='1088' is-struct='yes' visibility='default' id='c8dda34f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='accepted' type-id='f0981eec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='stuck' type-id='f0981eec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='t' type-id='9ed8d905' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_parameter_jacobian' size-in-bits='384' is-struct='yes' visibility='default' id='53f68f7f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='starts' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='rows' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='user' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='values' type-id='07d629c0' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_pattern' size-in-bits='256' is-struct='yes' visibility='default' id='03367558'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='entries' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='row_starts' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='columns' type-id='6d60f45d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_plugin' size-in-bits='768' is-struct='yes' visibility='default' id='e355e00d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='abi_version' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='summary' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='options' type-id='2cb7b213' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='capabilities' type-id='f0981eec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='create' type-id='4e1a48c4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='destroy' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='start' type-id='0bcb3655' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='step' type-id='23b4294f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='interpolate' type-id='7d0aa900' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='lockstep' type-id='441fc7f8' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_problem' size-in-bits='1152' is-struct='yes' visibility='default' id='75dfba31'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unknowns' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='user' type-id='eaa32e2f' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='rhs' type-id='07d629c0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='jacobian' type-id='07d629c0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='layout' type-id='8936e7fd' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='352'>
        <var-decl name='index_base' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='pattern_starts' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='pattern_indices' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='rhs_lanes' type-id='184a0248' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='nonstiff_rhs' type-id='07d629c0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='mass_product' type-id='07d629c0' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='next_breakpoint' type-id='a746ed56' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='nonnegative' type-id='cfe2266a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='832'>
        <var-decl name='passive' type-id='cfe2266a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='896'>
        <var-decl name='invariants' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='960'>
        <var-decl name='invariant_count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1024'>
        <var-decl name='before_start' type-id='b7f9d8e6' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='1088'>
        <var-decl name='cells' type-id='05163282' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_sensitivities' size-in-bits='384' is-struct='yes' visibility='default' id='e3e90735'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='unknowns' type-id='6d60f45d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='state' type-id='7408d286' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='event_time' type-id='7408d286' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='event' type-id='7408d286' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_settings' size-in-bits='576' is-struct='yes' visibility='default' id='72e95517'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='unknowns' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='rtol' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='atol' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='nonnegative' type-id='cfe2266a' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='fixed_steps' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='328'>
        <var-decl name='has_rhs_lanes' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='336'>
        <var-decl name='has_jacobian' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='344'>
        <var-decl name='has_mass' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='invariants' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='invariant_count' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='properties' type-id='f0981eed' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_source' size-in-bits='768' is-struct='yes' visibility='default' id='64bca10f'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='file' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='thermo' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='phase' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='state' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='definitions' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='inputs' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='host_rates' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='456'>
        <var-decl name='thorough' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='held' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='emissions' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='depositions' type-id='13956559' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='dilution' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_stats' size-in-bits='832' is-struct='yes' visibility='default' id='bac635c1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='steps' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='rejected' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='rhs_calls' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='jacobians' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='factorizations' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='sweeps' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='448'>
        <var-decl name='kernel' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='512'>
        <var-decl name='details' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='576'>
        <var-decl name='difference_calls' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='640'>
        <var-decl name='search_calls' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='704'>
        <var-decl name='double_fallbacks' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='768'>
        <var-decl name='choice' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_step_report' size-in-bits='448' is-struct='yes' visibility='default' id='e65a3f73'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='measured_steps' type-id='95e97e60' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='unknown_shares' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='largest_errors' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='reaction_shares' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='suggested_atol' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='drifts' type-id='a6370261' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='decader_time_scales' size-in-bits='384' is-struct='yes' visibility='default' id='884d7d77'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='size' type-id='b59d7dce' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='fastest' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='slowest' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='growing' type-id='a0eb0f08' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='loss_rates' type-id='a6370261' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='estimated' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='decader_analysis' type-id='9484e9f0' id='1587f1e9'/>
    <typedef-decl name='decader_array' type-id='ef734813' id='67c1e7e4'/>
    <typedef-decl name='decader_batch_method' type-id='fc392302' id='2ceb96cf'/>
    <typedef-decl name='decader_callback' type-id='168973ef' id='07d629c0'/>
    <typedef-decl name='decader_cell_callbacks' type-id='3de47409' id='c562028c'/>
    <typedef-decl name='decader_cell_failure' type-id='94d4f7ff' id='e8abf4b6'/>
    <typedef-decl name='decader_cells' type-id='28883763' id='37128d08'/>
    <typedef-decl name='decader_context' type-id='22b0c5bd' id='7e7fd86e'/>
    <typedef-decl name='decader_events' type-id='66649207' id='3e28a2c2'/>
    <typedef-decl name='decader_kpp' type-id='2e815d13' id='890e8ca4'/>
    <typedef-decl name='decader_kpp_callback' type-id='a674b982' id='b58a0ec2'/>
    <typedef-decl name='decader_l1' type-id='670b9e54' id='3a1808e0'/>
    <typedef-decl name='decader_l2' type-id='6a0ba30d' id='3d180d99'/>
    <typedef-decl name='decader_lanes_callback' type-id='3687f083' id='184a0248'/>
    <typedef-decl name='decader_layout' type-id='5ef28019' id='8936e7fd'/>
    <typedef-decl name='decader_lockstep' type-id='b1276fa7' id='b9bf6092'/>
    <typedef-decl name='decader_lu' type-id='2eaba49d' id='7e1873ec'/>
    <typedef-decl name='decader_mechanism' type-id='be6c08af' id='f26b6e80'/>
    <typedef-decl name='decader_method' type-id='997e3eaf' id='6cded48e'/>
    <typedef-decl name='decader_option' type-id='c24e91a7' id='841df9d2'/>
    <typedef-decl name='decader_outcomes' type-id='c8dda34f' id='b1f85b1a'/>
    <typedef-decl name='decader_parameter_jacobian' type-id='53f68f7f' id='6eb4503e'/>
    <typedef-decl name='decader_pattern' type-id='03367558' id='25f2a007'/>
    <typedef-decl name='decader_plugin' type-id='e355e00d' id='89f1ba3c'/>
    <typedef-decl name='decader_precision' type-id='216e41b5' id='98997659'/>
    <typedef-decl name='decader_problem' type-id='75dfba31' id='b2de93ce'/>
    <typedef-decl name='decader_projection' type-id='26472e07' id='77caef42'/>
    <typedef-decl name='decader_reactor' type-id='797b08ac' id='73e7fb27'/>
    <typedef-decl name='decader_sensitivities' type-id='e3e90735' id='28f6aec2'/>
    <typedef-decl name='decader_settings' type-id='72e95517' id='58b5357a'/>
    <typedef-decl name='decader_solver' type-id='b71b2bcd' id='b3c60748'/>
    <typedef-decl name='decader_source' type-id='64bca10f' id='48927532'/>
    <typedef-decl name='decader_stats' type-id='bac635c1' id='c31d926a'/>
    <typedef-decl name='decader_status' type-id='3d1c7da5' id='407df2d1'/>
    <typedef-decl name='decader_step_report' type-id='e65a3f73' id='e7029fec'/>
    <typedef-decl name='decader_time_scales' type-id='884d7d77' id='f8b3bb90'/>
    <typedef-decl name='ptrdiff_t' type-id='95e97e5f' id='fc84bffe'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <type-decl name='unsigned long long int' size-in-bits='64' id='f0981eed'/>
    <pointer-type-def type-id='44d4ece9' size-in-bits='64' id='45620dc5'/>
    <pointer-type-def type-id='61b64d81' size-in-bits='64' id='0f012be5'/>
    <pointer-type-def type-id='603c8fb5' size-in-bits='64' id='5d270f49'/>
    <pointer-type-def type-id='3392481c' size-in-bits='64' id='547ecca6'/>
    <pointer-type-def type-id='c894953d' size-in-bits='64' id='d8e6b335'/>
    <qualified-type-def type-id='c894953d' const='yes' id='4ab96a04'/>
    <pointer-type-def type-id='4ab96a04' size-in-bits='64' id='cfe2266a'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <pointer-type-def type-id='403dbc71' size-in-bits='64' id='e5f872ed'/>
    <pointer-type-def type-id='7b6b4b2f' size-in-bits='64' id='aa5ffa73'/>
    <pointer-type-def type-id='9576b9e7' size-in-bits='64' id='3239daf3'/>
    <pointer-type-def type-id='c29e4703' size-in-bits='64' id='311a844f'/>
    <pointer-type-def type-id='0b48b0a0' size-in-bits='64' id='617f83fa'/>
    <pointer-type-def type-id='b77045ad' size-in-bits='64' id='833d62a1'/>
    <pointer-type-def type-id='bb5d31d7' size-in-bits='64' id='3fb0a61b'/>
    <pointer-type-def type-id='b8cb4013' size-in-bits='64' id='fd2fe36f'/>
    <pointer-type-def type-id='ee51f45c' size-in-bits='64' id='acb70c46'/>
    <pointer-type-def type-id='4d0f1f12' size-in-bits='64' id='1648bbec'/>
    <pointer-type-def type-id='cacf0f16' size-in-bits='64' id='36b5e028'/>
    <pointer-type-def type-id='db24d2d3' size-in-bits='64' id='3e3b1a0f'/>
    <pointer-type-def type-id='58dccebc' size-in-bits='64' id='dcbfd8b6'/>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <qualified-type-def type-id='4384f236' const='yes' id='0aef1923'/>
    <pointer-type-def type-id='0aef1923' size-in-bits='64' id='3f64692b'/>
    <qualified-type-def type-id='1587f1e9' const='yes' id='c5b38ad9'/>
    <pointer-type-def type-id='c5b38ad9' size-in-bits='64' id='2ca3bc89'/>
    <qualified-type-def type-id='67c1e7e4' const='yes' id='504f6734'/>
    <pointer-type-def type-id='504f6734' size-in-bits='64' id='8aff543a'/>
    <qualified-type-def type-id='2ceb96cf' const='yes' id='7aedd93f'/>
    <pointer-type-def type-id='7aedd93f' size-in-bits='64' id='996cbc0f'/>
    <pointer-type-def type-id='7954005e' size-in-bits='64' id='b6c947a8'/>
    <qualified-type-def type-id='3de47409' const='yes' id='ab131c9c'/>
    <pointer-type-def type-id='ab131c9c' size-in-bits='64' id='05163282'/>
    <qualified-type-def type-id='e8abf4b6' const='yes' id='31e8d826'/>
    <pointer-type-def type-id='31e8d826' size-in-bits='64' id='9d8c1ae4'/>
    <qualified-type-def type-id='37128d08' const='yes' id='3d856658'/>
    <pointer-type-def type-id='3d856658' size-in-bits='64' id='4b004576'/>
    <qualified-type-def type-id='7e7fd86e' const='yes' id='aa15dd3e'/>
    <pointer-type-def type-id='aa15dd3e' size-in-bits='64' id='d46b067c'/>
    <qualified-type-def type-id='3e28a2c2' const='yes' id='4b7ed3b2'/>
    <pointer-type-def type-id='4b7ed3b2' size-in-bits='64' id='70a71848'/>
    <qualified-type-def type-id='890e8ca4' const='yes' id='a8670054'/>
    <pointer-type-def type-id='a8670054' size-in-bits='64' id='9825c65a'/>
    <qualified-type-def type-id='b9bf6092' const='yes' id='e37bf302'/>
    <pointer-type-def type-id='e37bf302' size-in-bits='64' id='441fc7f8'/>
    <qualified-type-def type-id='7e1873ec' const='yes' id='e6a13f5c'/>
    <pointer-type-def type-id='e6a13f5c' size-in-bits='64' id='85d6e6c2'/>
    <qualified-type-def type-id='f26b6e80' const='yes' id='e3acb250'/>
    <pointer-type-def type-id='e3acb250' size-in-bits='64' id='e2dcf60e'/>
    <qualified-type-def type-id='6cded48e' const='yes' id='99605f7e'/>
    <pointer-type-def type-id='99605f7e' size-in-bits='64' id='c6b6113c'/>
    <qualified-type-def type-id='841df9d2' const='yes' id='30f85f22'/>
    <pointer-type-def type-id='30f85f22' size-in-bits='64' id='1efd9998'/>
    <pointer-type-def type-id='1685a8c1' size-in-bits='64' id='99249aad'/>
    <qualified-type-def type-id='1efd9998' const='yes' id='5119ddab'/>
    <pointer-type-def type-id='5119ddab' size-in-bits='64' id='2cb7b213'/>
    <qualified-type-def type-id='6eb4503e' const='yes' id='a24b506e'/>
    <pointer-type-def type-id='a24b506e' size-in-bits='64' id='c08f5b0c'/>
    <pointer-type-def type-id='c08f5b0c' size-in-bits='64' id='47ac7cd2'/>
    <qualified-type-def type-id='25f2a007' const='yes' id='ad066e77'/>
    <pointer-type-def type-id='ad066e77' size-in-bits='64' id='be1fbc67'/>
    <pointer-type-def type-id='be1fbc67' size-in-bits='64' id='98f56d37'/>
    <qualified-type-def type-id='89f1ba3c' const='yes' id='1155b38c'/>
    <pointer-type-def type-id='1155b38c' size-in-bits='64' id='efe9ce52'/>
    <qualified-type-def type-id='b2de93ce' const='yes' id='d3202bbe'/>
    <pointer-type-def type-id='d3202bbe' size-in-bits='64' id='efa499fc'/>
    <pointer-type-def type-id='efa499fc' size-in-bits='64' id='161e2be2'/>
    <qualified-type-def type-id='73e7fb27' const='yes' id='88a404f7'/>
    <pointer-type-def type-id='88a404f7' size-in-bits='64' id='f733a7e7'/>
    <qualified-type-def type-id='28f6aec2' const='yes' id='35563232'/>
    <pointer-type-def type-id='35563232' size-in-bits='64' id='0eb0dbc8'/>
    <qualified-type-def type-id='58b5357a' const='yes' id='19eb048a'/>
    <pointer-type-def type-id='19eb048a' size-in-bits='64' id='6cf847e0'/>
    <pointer-type-def type-id='eace59e4' size-in-bits='64' id='558c17de'/>
    <qualified-type-def type-id='b3c60748' const='yes' id='28bb1d38'/>
    <pointer-type-def type-id='28bb1d38' size-in-bits='64' id='308ec356'/>
    <qualified-type-def type-id='48927532' const='yes' id='464259e2'/>
    <pointer-type-def type-id='464259e2' size-in-bits='64' id='627355d8'/>
    <qualified-type-def type-id='c31d926a' const='yes' id='e2fa46da'/>
    <pointer-type-def type-id='e2fa46da' size-in-bits='64' id='3ffdabd0'/>
    <pointer-type-def type-id='86a7d174' size-in-bits='64' id='01b73ebe'/>
    <qualified-type-def type-id='e7029fec' const='yes' id='36bda7dc'/>
    <pointer-type-def type-id='36bda7dc' size-in-bits='64' id='228f6842'/>
    <pointer-type-def type-id='750ade5e' size-in-bits='64' id='af07aa68'/>
    <qualified-type-def type-id='f8b3bb90' const='yes' id='2f321680'/>
    <pointer-type-def type-id='2f321680' size-in-bits='64' id='f5d9ad9e'/>
    <pointer-type-def type-id='1bcd61dc' size-in-bits='64' id='5fa28e9e'/>
    <qualified-type-def type-id='a0eb0f08' const='yes' id='c80c3491'/>
    <pointer-type-def type-id='c80c3491' size-in-bits='64' id='a6370261'/>
    <pointer-type-def type-id='60e92f52' size-in-bits='64' id='7c2bdd24'/>
    <qualified-type-def type-id='95e97e5e' const='yes' id='2448a865'/>
    <pointer-type-def type-id='2448a865' size-in-bits='64' id='6d60f45d'/>
    <pointer-type-def type-id='4384f236' size-in-bits='64' id='ce30c2cc'/>
    <pointer-type-def type-id='9484e9f0' size-in-bits='64' id='c37dd956'/>
    <pointer-type-def type-id='1587f1e9' size-in-bits='64' id='c37dd957'/>
    <pointer-type-def type-id='c37dd957' size-in-bits='64' id='3b1d5e34'/>
    <pointer-type-def type-id='ef734813' size-in-bits='64' id='63a8c023'/>
    <pointer-type-def type-id='67c1e7e4' size-in-bits='64' id='63a8c024'/>
    <pointer-type-def type-id='fc392302' size-in-bits='64' id='6e57af90'/>
    <pointer-type-def type-id='2ceb96cf' size-in-bits='64' id='6e57af91'/>
    <pointer-type-def type-id='07d629c0' size-in-bits='64' id='9b28c595'/>
    <pointer-type-def type-id='d23201fd' size-in-bits='64' id='953a61ee'/>
    <pointer-type-def type-id='3de47409' size-in-bits='64' id='3cb5a0c1'/>
    <pointer-type-def type-id='c562028c' size-in-bits='64' id='3cb5a0c2'/>
    <pointer-type-def type-id='94d4f7ff' size-in-bits='64' id='6c50df27'/>
    <pointer-type-def type-id='e8abf4b6' size-in-bits='64' id='6c50df28'/>
    <pointer-type-def type-id='28883763' size-in-bits='64' id='f25892c3'/>
    <pointer-type-def type-id='37128d08' size-in-bits='64' id='f25892c4'/>
    <pointer-type-def type-id='22b0c5bd' size-in-bits='64' id='4027ddbd'/>
    <pointer-type-def type-id='7e7fd86e' size-in-bits='64' id='4027ddbe'/>
    <pointer-type-def type-id='66649207' size-in-bits='64' id='6045d28f'/>
    <pointer-type-def type-id='3e28a2c2' size-in-bits='64' id='6045d290'/>
    <pointer-type-def type-id='2e815d13' size-in-bits='64' id='2f9d4c23'/>
    <pointer-type-def type-id='890e8ca4' size-in-bits='64' id='2f9d4c24'/>
    <pointer-type-def type-id='f8f6817f' size-in-bits='64' id='1198757b'/>
    <pointer-type-def type-id='b58a0ec2' size-in-bits='64' id='9e9d91f7'/>
    <pointer-type-def type-id='670b9e54' size-in-bits='64' id='8b4e3d59'/>
    <pointer-type-def type-id='3a1808e0' size-in-bits='64' id='8b4e3d5a'/>
    <pointer-type-def type-id='6a0ba30d' size-in-bits='64' id='2946e74e'/>
    <pointer-type-def type-id='3d180d99' size-in-bits='64' id='2946e74f'/>
    <pointer-type-def type-id='184a0248' size-in-bits='64' id='3157101d'/>
    <pointer-type-def type-id='5ef28019' size-in-bits='64' id='3641348a'/>
    <pointer-type-def type-id='8936e7fd' size-in-bits='64' id='3641348b'/>
    <pointer-type-def type-id='b1276fa7' size-in-bits='64' id='d7eda54f'/>
    <pointer-type-def type-id='b9bf6092' size-in-bits='64' id='d7eda550'/>
    <pointer-type-def type-id='2eaba49d' size-in-bits='64' id='b3f6da6d'/>
    <pointer-type-def type-id='7e1873ec' size-in-bits='64' id='b3f6da6e'/>
    <pointer-type-def type-id='b3f6da6e' size-in-bits='64' id='94999dc5'/>
    <pointer-type-def type-id='be6c08af' size-in-bits='64' id='b2e5cae7'/>
    <pointer-type-def type-id='f26b6e80' size-in-bits='64' id='b2e5cae8'/>
    <pointer-type-def type-id='b2e5cae8' size-in-bits='64' id='6cbe40b7'/>
    <pointer-type-def type-id='997e3eaf' size-in-bits='64' id='079116d7'/>
    <pointer-type-def type-id='6cded48e' size-in-bits='64' id='079116d8'/>
    <pointer-type-def type-id='c24e91a7' size-in-bits='64' id='471520bf'/>
    <pointer-type-def type-id='841df9d2' size-in-bits='64' id='471520c0'/>
    <pointer-type-def type-id='c8dda34f' size-in-bits='64' id='2fff0db7'/>
    <pointer-type-def type-id='b1f85b1a' size-in-bits='64' id='2fff0db8'/>
    <pointer-type-def type-id='53f68f7f' size-in-bits='64' id='812a3557'/>
    <pointer-type-def type-id='6eb4503e' size-in-bits='64' id='812a3558'/>
    <pointer-type-def type-id='03367558' size-in-bits='64' id='0be6af7e'/>
    <pointer-type-def type-id='25f2a007' size-in-bits='64' id='0be6af7f'/>
    <pointer-type-def type-id='e355e00d' size-in-bits='64' id='e2d55efd'/>
    <pointer-type-def type-id='89f1ba3c' size-in-bits='64' id='e2d55efe'/>
    <pointer-type-def type-id='216e41b5' size-in-bits='64' id='a005245c'/>
    <pointer-type-def type-id='98997659' size-in-bits='64' id='a005245d'/>
    <pointer-type-def type-id='75dfba31' size-in-bits='64' id='fb2ac5c9'/>
    <pointer-type-def type-id='b2de93ce' size-in-bits='64' id='fb2ac5ca'/>
    <pointer-type-def type-id='26472e07' size-in-bits='64' id='a608410f'/>
    <pointer-type-def type-id='77caef42' size-in-bits='64' id='a6084110'/>
    <pointer-type-def type-id='a6084110' size-in-bits='64' id='83fe8d3f'/>
    <pointer-type-def type-id='52d7a25a' size-in-bits='64' id='d1f66f3f'/>
    <pointer-type-def type-id='797b08ac' size-in-bits='64' id='dc23d1fa'/>
    <pointer-type-def type-id='73e7fb27' size-in-bits='64' id='dc23d1fb'/>
    <pointer-type-def type-id='dc23d1fb' size-in-bits='64' id='5c634a70'/>
    <pointer-type-def type-id='e3e90735' size-in-bits='64' id='14d57635'/>
    <pointer-type-def type-id='28f6aec2' size-in-bits='64' id='14d57636'/>
    <pointer-type-def type-id='72e95517' size-in-bits='64' id='728ff62f'/>
    <pointer-type-def type-id='58b5357a' size-in-bits='64' id='728ff630'/>
    <pointer-type-def type-id='b71b2bcd' size-in-bits='64' id='4d6f2a4d'/>
    <pointer-type-def type-id='b3c60748' size-in-bits='64' id='4d6f2a4e'/>
    <pointer-type-def type-id='4d6f2a4e' size-in-bits='64' id='4cffc025'/>
    <pointer-type-def type-id='64bca10f' size-in-bits='64' id='21fccb37'/>
    <pointer-type-def type-id='48927532' size-in-bits='64' id='21fccb38'/>
    <pointer-type-def type-id='bac635c1' size-in-bits='64' id='616b1ca9'/>
    <pointer-type-def type-id='c31d926a' size-in-bits='64' id='616b1caa'/>
    <pointer-type-def type-id='8764019c' size-in-bits='64' id='360e16c6'/>
    <pointer-type-def type-id='3d1c7da5' size-in-bits='64' id='bf88c3ea'/>
    <pointer-type-def type-id='407df2d1' size-in-bits='64' id='bf88c3eb'/>
    <pointer-type-def type-id='e65a3f73' size-in-bits='64' id='ffa2d533'/>
    <pointer-type-def type-id='e7029fec' size-in-bits='64' id='ffa2d534'/>
    <pointer-type-def type-id='884d7d77' size-in-bits='64' id='271561bf'/>
    <pointer-type-def type-id='f8b3bb90' size-in-bits='64' id='271561c0'/>
    <pointer-type-def type-id='a54f7191' size-in-bits='64' id='1e1a7225'/>
    <pointer-type-def type-id='2f969147' size-in-bits='64' id='71c95cb3'/>
    <pointer-type-def type-id='9fb37987' size-in-bits='64' id='78a3318b'/>
    <pointer-type-def type-id='36a62c30' size-in-bits='64' id='31c869d2'/>
    <pointer-type-def type-id='0d64a723' size-in-bits='64' id='e7eb5d37'/>
    <pointer-type-def type-id='2262bede' size-in-bits='64' id='828fa4f8'/>
    <pointer-type-def type-id='b6866a94' size-in-bits='64' id='7557a176'/>
    <pointer-type-def type-id='55f818c3' size-in-bits='64' id='1edc256f'/>
    <pointer-type-def type-id='58543fdc' size-in-bits='64' id='a746ed56'/>
    <pointer-type-def type-id='e2c5c5ed' size-in-bits='64' id='ba92c441'/>
    <pointer-type-def type-id='04699e82' size-in-bits='64' id='318be25c'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='b617e606' size-in-bits='64' id='44bdedd0'/>
    <pointer-type-def type-id='9eb66717' size-in-bits='64' id='dd3ba043'/>
    <pointer-type-def type-id='d61b32b0' size-in-bits='64' id='f2e3ec62'/>
    <pointer-type-def type-id='f976a515' size-in-bits='64' id='0c89c719'/>
    <pointer-type-def type-id='3e07d7d0' size-in-bits='64' id='c6d8ff52'/>
    <pointer-type-def type-id='a290db94' size-in-bits='64' id='73cbbfbe'/>
    <pointer-type-def type-id='44fdd967' size-in-bits='64' id='a531efcb'/>
    <pointer-type-def type-id='f9d1d5c0' size-in-bits='64' id='a674b982'/>
    <pointer-type-def type-id='4839013b' size-in-bits='64' id='168973ef'/>
    <pointer-type-def type-id='2a2e6417' size-in-bits='64' id='3687f083'/>
    <pointer-type-def type-id='95e97e5e' size-in-bits='64' id='7292109c'/>
    <pointer-type-def type-id='d636391c' size-in-bits='64' id='c73f4a76'/>
    <pointer-type-def type-id='fb32d7fc' size-in-bits='64' id='5a472b4e'/>
    <pointer-type-def type-id='cdd40419' size-in-bits='64' id='307a22dd'/>
    <pointer-type-def type-id='44f740ed' size-in-bits='64' id='b509af91'/>
    <pointer-type-def type-id='f9bc1f12' size-in-bits='64' id='c226be6c'/>
    <pointer-type-def type-id='3c931c52' size-in-bits='64' id='da372c94'/>
    <pointer-type-def type-id='debff087' size-in-bits='64' id='a37907b3'/>
    <pointer-type-def type-id='862fab27' size-in-bits='64' id='78475a83'/>
    <pointer-type-def type-id='5e408e2b' size-in-bits='64' id='7e011fef'/>
    <pointer-type-def type-id='3ae30336' size-in-bits='64' id='22d5a050'/>
    <pointer-type-def type-id='cdca431b' size-in-bits='64' id='27adaa17'/>
    <pointer-type-def type-id='f1ceccaa' size-in-bits='64' id='4e1a48c4'/>
    <pointer-type-def type-id='74d5c74d' size-in-bits='64' id='46566671'/>
    <pointer-type-def type-id='cf8a790b' size-in-bits='64' id='d9d137ef'/>
    <pointer-type-def type-id='3ed7524d' size-in-bits='64' id='e691f0b1'/>
    <pointer-type-def type-id='46ef4183' size-in-bits='64' id='11ffd3e7'/>
    <pointer-type-def type-id='156b69c6' size-in-bits='64' id='ef882848'/>
    <pointer-type-def type-id='f66b82fe' size-in-bits='64' id='e21e4e48'/>
    <pointer-type-def type-id='0562c1a9' size-in-bits='64' id='685888f5'/>
    <pointer-type-def type-id='661cabaf' size-in-bits='64' id='f3d650cb'/>
    <pointer-type-def type-id='57fb8c7e' size-in-bits='64' id='4a47bf90'/>
    <pointer-type-def type-id='013b3113' size-in-bits='64' id='f689bebf'/>
    <pointer-type-def type-id='b34d4caf' size-in-bits='64' id='2c326ac3'/>
    <pointer-type-def type-id='c857cdd4' size-in-bits='64' id='11375f16'/>
    <pointer-type-def type-id='0bfff5da' size-in-bits='64' id='37a811f4'/>
    <pointer-type-def type-id='0980df68' size-in-bits='64' id='2f0d450a'/>
    <pointer-type-def type-id='847584ef' size-in-bits='64' id='039588eb'/>
    <pointer-type-def type-id='7eae22cf' size-in-bits='64' id='b0f6171b'/>
    <pointer-type-def type-id='96b8b054' size-in-bits='64' id='e5297e56'/>
    <pointer-type-def type-id='bceac5af' size-in-bits='64' id='087ca0cb'/>
    <pointer-type-def type-id='e7b80856' size-in-bits='64' id='85e32a90'/>
    <pointer-type-def type-id='c8cceb39' size-in-bits='64' id='20539d0d'/>
    <pointer-type-def type-id='162005b0' size-in-bits='64' id='d1f67042'/>
    <pointer-type-def type-id='0e649f6e' size-in-bits='64' id='da315368'/>
    <pointer-type-def type-id='977f2ea4' size-in-bits='64' id='718f75be'/>
    <pointer-type-def type-id='eecadbc6' size-in-bits='64' id='769fc358'/>
    <pointer-type-def type-id='3368c38b' size-in-bits='64' id='0d4f46bf'/>
    <pointer-type-def type-id='0e3b661e' size-in-bits='64' id='ddd84f40'/>
    <pointer-type-def type-id='303cd6f7' size-in-bits='64' id='d3a3a213'/>
    <pointer-type-def type-id='4b63a690' size-in-bits='64' id='eaebfcf2'/>
    <pointer-type-def type-id='85e876e4' size-in-bits='64' id='5a9a8df6'/>
    <pointer-type-def type-id='aa942642' size-in-bits='64' id='4d6ac00c'/>
    <pointer-type-def type-id='c01b613d' size-in-bits='64' id='279eca79'/>
    <pointer-type-def type-id='eb94fc6c' size-in-bits='64' id='79abc836'/>
    <pointer-type-def type-id='ed3390f8' size-in-bits='64' id='de078a0a'/>
    <pointer-type-def type-id='b9347e48' size-in-bits='64' id='15021502'/>
    <pointer-type-def type-id='199fb2bd' size-in-bits='64' id='f7afb019'/>
    <pointer-type-def type-id='df1cd19d' size-in-bits='64' id='e015fd19'/>
    <pointer-type-def type-id='c884547b' size-in-bits='64' id='d20c1b3f'/>
    <pointer-type-def type-id='acf33d0a' size-in-bits='64' id='012810b4'/>
    <pointer-type-def type-id='9ac5910e' size-in-bits='64' id='26d86618'/>
    <pointer-type-def type-id='c870e32b' size-in-bits='64' id='fd3bedd7'/>
    <pointer-type-def type-id='a701e082' size-in-bits='64' id='b7919bb4'/>
    <pointer-type-def type-id='a9ade2c1' size-in-bits='64' id='0bcb3655'/>
    <pointer-type-def type-id='722d0986' size-in-bits='64' id='7d0aa900'/>
    <pointer-type-def type-id='0857f1b3' size-in-bits='64' id='23b4294f'/>
    <pointer-type-def type-id='64832115' size-in-bits='64' id='59027f29'/>
    <pointer-type-def type-id='9eb61a52' size-in-bits='64' id='eb3e525c'/>
    <pointer-type-def type-id='fe01c89e' size-in-bits='64' id='9f5dce98'/>
    <pointer-type-def type-id='375a2d6f' size-in-bits='64' id='208712a3'/>
    <pointer-type-def type-id='70c25fa2' size-in-bits='64' id='83fe8f3c'/>
    <pointer-type-def type-id='037ead7d' size-in-bits='64' id='ba6b7159'/>
    <pointer-type-def type-id='eee10b94' size-in-bits='64' id='ed0bdc06'/>
    <pointer-type-def type-id='85415932' size-in-bits='64' id='1aff5b5c'/>
    <pointer-type-def type-id='428ecc0c' size-in-bits='64' id='4ea1f98e'/>
    <pointer-type-def type-id='6141c1e0' size-in-bits='64' id='7e67e7ca'/>
    <pointer-type-def type-id='f0512d98' size-in-bits='64' id='cedcd882'/>
    <pointer-type-def type-id='13af0a53' size-in-bits='64' id='4a14283f'/>
    <pointer-type-def type-id='d29c90b0' size-in-bits='64' id='ab868b82'/>
    <pointer-type-def type-id='ee067352' size-in-bits='64' id='f00592dc'/>
    <pointer-type-def type-id='c5c76c9c' size-in-bits='64' id='b7f9d8e6'/>
    <pointer-type-def type-id='fda39aa9' size-in-bits='64' id='8102f025'/>
    <pointer-type-def type-id='71ec69eb' size-in-bits='64' id='dc8add87'/>
    <pointer-type-def type-id='5ed38f7e' size-in-bits='64' id='47984c10'/>
    <pointer-type-def type-id='f91ed728' size-in-bits='64' id='246177ea'/>
    <pointer-type-def type-id='5867a328' size-in-bits='64' id='3df466fa'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <pointer-type-def type-id='ec2c86d6' size-in-bits='64' id='874ce7f8'/>
    <pointer-type-def type-id='eaa32e2f' size-in-bits='64' id='63e171df'/>
    <class-decl name='decader_advice' is-struct='yes' visibility='default' is-declaration-only='yes' id='4384f236'/>
    <class-decl name='decader_analysis' is-struct='yes' visibility='default' is-declaration-only='yes' id='9484e9f0'/>
    <class-decl name='decader_context' is-struct='yes' visibility='default' is-declaration-only='yes' id='22b0c5bd'/>
    <class-decl name='decader_kpp' is-struct='yes' visibility='default' is-declaration-only='yes' id='2e815d13'/>
    <class-decl name='decader_lockstep' is-struct='yes' visibility='default' is-declaration-only='yes' id='b1276fa7'/>
    <class-decl name='decader_lu' is-struct='yes' visibility='default' is-declaration-only='yes' id='2eaba49d'/>
    <class-decl name='decader_mechanism' is-struct='yes' visibility='default' is-declaration-only='yes' id='be6c08af'/>
    <class-decl name='decader_projection' is-struct='yes' visibility='default' is-declaration-only='yes' id='26472e07'/>
    <class-decl name='decader_reactor' is-struct='yes' visibility='default' is-declaration-only='yes' id='797b08ac'/>
    <class-decl name='decader_solver' is-struct='yes' visibility='default' is-declaration-only='yes' id='b71b2bcd'/>
    <type-decl name='variadic parameter type' id='2c1145c5'/>
    <type-decl name='void' id='48b5725f'/>
    <var-decl name='type_of_decader_analysis' type-id='c37dd957' mangled-name='type_of_decader_analysis' visibility='default' elf-symbol-id='type_of_decader_analysis'/>
    <var-decl name='type_of_decader_analysis_add_step' type-id='307a22dd' mangled-name='type_of_decader_analysis_add_step' visibility='default' elf-symbol-id='type_of_decader_analysis_add_step'/>
    <var-decl name='type_of_decader_analysis_create' type-id='5a472b4e' mangled-name='type_of_decader_analysis_create' visibility='default' elf-symbol-id='type_of_decader_analysis_create'/>
    <var-decl name='type_of_decader_analysis_destroy' type-id='208712a3' mangled-name='type_of_decader_analysis_destroy' visibility='default' elf-symbol-id='type_of_decader_analysis_destroy'/>
    <var-decl name='type_of_decader_analysis_message' type-id='aa5ffa73' mangled-name='type_of_decader_analysis_message' visibility='default' elf-symbol-id='type_of_decader_analysis_message'/>
    <var-decl name='type_of_decader_analysis_report' type-id='af07aa68' mangled-name='type_of_decader_analysis_report' visibility='default' elf-symbol-id='type_of_decader_analysis_report'/>
    <var-decl name='type_of_decader_analysis_time_scales' type-id='5fa28e9e' mangled-name='type_of_decader_analysis_time_scales' visibility='default' elf-symbol-id='type_of_decader_analysis_time_scales'/>
    <var-decl name='type_of_decader_array' type-id='63a8c024' mangled-name='type_of_decader_array' visibility='default' elf-symbol-id='type_of_decader_array'/>
    <var-decl name='type_of_decader_array_item' type-id='44bdedd0' mangled-name='type_of_decader_array_item' visibility='default' elf-symbol-id='type_of_decader_array_item'/>
    <var-decl name='type_of_decader_batch_method' type-id='6e57af91' mangled-name='type_of_decader_batch_method' visibility='default' elf-symbol-id='type_of_decader_batch_method'/>
    <var-decl name='type_of_decader_callback' type-id='9b28c595' mangled-name='type_of_decader_callback' visibility='default' elf-symbol-id='type_of_decader_callback'/>
    <var-decl name='type_of_decader_cell_callbacks' type-id='3cb5a0c2' mangled-name='type_of_decader_cell_callbacks' visibility='default' elf-symbol-id='type_of_decader_cell_callbacks'/>
    <var-decl name='type_of_decader_cell_failure' type-id='6c50df28' mangled-name='type_of_decader_cell_failure' visibility='default' elf-symbol-id='type_of_decader_cell_failure'/>
    <var-decl name='type_of_decader_cells' type-id='f25892c4' mangled-name='type_of_decader_cells' visibility='default' elf-symbol-id='type_of_decader_cells'/>
    <var-decl name='type_of_decader_context' type-id='4027ddbe' mangled-name='type_of_decader_context' visibility='default' elf-symbol-id='type_of_decader_context'/>
    <var-decl name='type_of_decader_context_blame' type-id='83fe8f3c' mangled-name='type_of_decader_context_blame' visibility='default' elf-symbol-id='type_of_decader_context_blame'/>
    <var-decl name='type_of_decader_context_cell_jacobian' type-id='27adaa17' mangled-name='type_of_decader_context_cell_jacobian' visibility='default' elf-symbol-id='type_of_decader_context_cell_jacobian'/>
    <var-decl name='type_of_decader_context_cell_rhs' type-id='27adaa17' mangled-name='type_of_decader_context_cell_rhs' visibility='default' elf-symbol-id='type_of_decader_context_cell_rhs'/>
    <var-decl name='type_of_decader_context_fail' type-id='22d5a050' mangled-name='type_of_decader_context_fail' visibility='default' elf-symbol-id='type_of_decader_context_fail'/>
    <var-decl name='type_of_decader_context_is_autonomous' type-id='45620dc5' mangled-name='type_of_decader_context_is_autonomous' visibility='default' elf-symbol-id='type_of_decader_context_is_autonomous'/>
    <var-decl name='type_of_decader_context_jacobian' type-id='a37907b3' mangled-name='type_of_decader_context_jacobian' visibility='default' elf-symbol-id='type_of_decader_context_jacobian'/>
    <var-decl name='type_of_decader_context_mass_lanes' type-id='7e011fef' mangled-name='type_of_decader_context_mass_lanes' visibility='default' elf-symbol-id='type_of_decader_context_mass_lanes'/>
    <var-decl name='type_of_decader_context_number' type-id='1e1a7225' mangled-name='type_of_decader_context_number' visibility='default' elf-symbol-id='type_of_decader_context_number'/>
    <var-decl name='type_of_decader_context_option' type-id='3239daf3' mangled-name='type_of_decader_context_option' visibility='default' elf-symbol-id='type_of_decader_context_option'/>
    <var-decl name='type_of_decader_context_ordering' type-id='78475a83' mangled-name='type_of_decader_context_ordering' visibility='default' elf-symbol-id='type_of_decader_context_ordering'/>
    <var-decl name='type_of_decader_context_pattern' type-id='c226be6c' mangled-name='type_of_decader_context_pattern' visibility='default' elf-symbol-id='type_of_decader_context_pattern'/>
    <var-decl name='type_of_decader_context_rhs' type-id='da372c94' mangled-name='type_of_decader_context_rhs' visibility='default' elf-symbol-id='type_of_decader_context_rhs'/>
    <var-decl name='type_of_decader_context_rhs_lanes' type-id='7e011fef' mangled-name='type_of_decader_context_rhs_lanes' visibility='default' elf-symbol-id='type_of_decader_context_rhs_lanes'/>
    <var-decl name='type_of_decader_context_settings' type-id='558c17de' mangled-name='type_of_decader_context_settings' visibility='default' elf-symbol-id='type_of_decader_context_settings'/>
    <var-decl name='type_of_decader_context_stats' type-id='360e16c6' mangled-name='type_of_decader_context_stats' visibility='default' elf-symbol-id='type_of_decader_context_stats'/>
    <var-decl name='type_of_decader_context_suggest_first_step' type-id='ba6b7159' mangled-name='type_of_decader_context_suggest_first_step' visibility='default' elf-symbol-id='type_of_decader_context_suggest_first_step'/>
    <var-decl name='type_of_decader_events' type-id='6045d290' mangled-name='type_of_decader_events' visibility='default' elf-symbol-id='type_of_decader_events'/>
    <var-decl name='type_of_decader_kpp' type-id='2f9d4c24' mangled-name='type_of_decader_kpp' visibility='default' elf-symbol-id='type_of_decader_kpp'/>
    <var-decl name='type_of_decader_kpp_callback' type-id='9e9d91f7' mangled-name='type_of_decader_kpp_callback' visibility='default' elf-symbol-id='type_of_decader_kpp_callback'/>
    <var-decl name='type_of_decader_kpp_create' type-id='1198757b' mangled-name='type_of_decader_kpp_create' visibility='default' elf-symbol-id='type_of_decader_kpp_create'/>
    <var-decl name='type_of_decader_kpp_destroy' type-id='ed0bdc06' mangled-name='type_of_decader_kpp_destroy' visibility='default' elf-symbol-id='type_of_decader_kpp_destroy'/>
    <var-decl name='type_of_decader_kpp_integrate' type-id='73cbbfbe' mangled-name='type_of_decader_kpp_integrate' visibility='default' elf-symbol-id='type_of_decader_kpp_integrate'/>
    <var-decl name='type_of_decader_kpp_message' type-id='311a844f' mangled-name='type_of_decader_kpp_message' visibility='default' elf-symbol-id='type_of_decader_kpp_message'/>
    <var-decl name='type_of_decader_l1' type-id='8b4e3d5a' mangled-name='type_of_decader_l1' visibility='default' elf-symbol-id='type_of_decader_l1'/>
    <var-decl name='type_of_decader_l2' type-id='2946e74f' mangled-name='type_of_decader_l2' visibility='default' elf-symbol-id='type_of_decader_l2'/>
    <var-decl name='type_of_decader_lanes_callback' type-id='3157101d' mangled-name='type_of_decader_lanes_callback' visibility='default' elf-symbol-id='type_of_decader_lanes_callback'/>
    <var-decl name='type_of_decader_layout' type-id='3641348b' mangled-name='type_of_decader_layout' visibility='default' elf-symbol-id='type_of_decader_layout'/>
    <var-decl name='type_of_decader_lockstep' type-id='d7eda550' mangled-name='type_of_decader_lockstep' visibility='default' elf-symbol-id='type_of_decader_lockstep'/>
    <var-decl name='type_of_decader_lu' type-id='b3f6da6e' mangled-name='type_of_decader_lu' visibility='default' elf-symbol-id='type_of_decader_lu'/>
    <var-decl name='type_of_decader_lu_create' type-id='46566671' mangled-name='type_of_decader_lu_create' visibility='default' elf-symbol-id='type_of_decader_lu_create'/>
    <var-decl name='type_of_decader_lu_destroy' type-id='1aff5b5c' mangled-name='type_of_decader_lu_destroy' visibility='default' elf-symbol-id='type_of_decader_lu_destroy'/>
    <var-decl name='type_of_decader_lu_factor' type-id='9f5dce98' mangled-name='type_of_decader_lu_factor' visibility='default' elf-symbol-id='type_of_decader_lu_factor'/>
    <var-decl name='type_of_decader_lu_solve' type-id='4ea1f98e' mangled-name='type_of_decader_lu_solve' visibility='default' elf-symbol-id='type_of_decader_lu_solve'/>
    <var-decl name='type_of_decader_lu_unstable_unknown' type-id='dd3ba043' mangled-name='type_of_decader_lu_unstable_unknown' visibility='default' elf-symbol-id='type_of_decader_lu_unstable_unknown'/>
    <var-decl name='type_of_decader_mechanism' type-id='b2e5cae8' mangled-name='type_of_decader_mechanism' visibility='default' elf-symbol-id='type_of_decader_mechanism'/>
    <var-decl name='type_of_decader_mechanism_create' type-id='d9d137ef' mangled-name='type_of_decader_mechanism_create' visibility='default' elf-symbol-id='type_of_decader_mechanism_create'/>
    <var-decl name='type_of_decader_mechanism_create_from' type-id='e691f0b1' mangled-name='type_of_decader_mechanism_create_from' visibility='default' elf-symbol-id='type_of_decader_mechanism_create_from'/>
    <var-decl name='type_of_decader_mechanism_destroy' type-id='7e67e7ca' mangled-name='type_of_decader_mechanism_destroy' visibility='default' elf-symbol-id='type_of_decader_mechanism_destroy'/>
    <var-decl name='type_of_decader_mechanism_diagnostic' type-id='3fb0a61b' mangled-name='type_of_decader_mechanism_diagnostic' visibility='default' elf-symbol-id='type_of_decader_mechanism_diagnostic'/>
    <var-decl name='type_of_decader_mechanism_fixed_name' type-id='833d62a1' mangled-name='type_of_decader_mechanism_fixed_name' visibility='default' elf-symbol-id='type_of_decader_mechanism_fixed_name'/>
    <var-decl name='type_of_decader_mechanism_is_gas' type-id='0f012be5' mangled-name='type_of_decader_mechanism_is_gas' visibility='default' elf-symbol-id='type_of_decader_mechanism_is_gas'/>
    <var-decl name='type_of_decader_mechanism_molar_mass' type-id='78a3318b' mangled-name='type_of_decader_mechanism_molar_mass' visibility='default' elf-symbol-id='type_of_decader_mechanism_molar_mass'/>
    <var-decl name='type_of_decader_mechanism_reaction_count' type-id='f2e3ec62' mangled-name='type_of_decader_mechanism_reaction_count' visibility='default' elf-symbol-id='type_of_decader_mechanism_reaction_count'/>
    <var-decl name='type_of_decader_mechanism_reaction_equation' type-id='833d62a1' mangled-name='type_of_decader_mechanism_reaction_equation' visibility='default' elf-symbol-id='type_of_decader_mechanism_reaction_equation'/>
    <var-decl name='type_of_decader_mechanism_reaction_label' type-id='833d62a1' mangled-name='type_of_decader_mechanism_reaction_label' visibility='default' elf-symbol-id='type_of_decader_mechanism_reaction_label'/>
    <var-decl name='type_of_decader_mechanism_reaction_place' type-id='833d62a1' mangled-name='type_of_decader_mechanism_reaction_place' visibility='default' elf-symbol-id='type_of_decader_mechanism_reaction_place'/>
    <var-decl name='type_of_decader_mechanism_setting' type-id='71c95cb3' mangled-name='type_of_decader_mechanism_setting' visibility='default' elf-symbol-id='type_of_decader_mechanism_setting'/>
    <var-decl name='type_of_decader_mechanism_shipped' type-id='36b5e028' mangled-name='type_of_decader_mechanism_shipped' visibility='default' elf-symbol-id='type_of_decader_mechanism_shipped'/>
    <var-decl name='type_of_decader_mechanism_species_count' type-id='f2e3ec62' mangled-name='type_of_decader_mechanism_species_count' visibility='default' elf-symbol-id='type_of_decader_mechanism_species_count'/>
    <var-decl name='type_of_decader_mechanism_species_index' type-id='0c89c719' mangled-name='type_of_decader_mechanism_species_index' visibility='default' elf-symbol-id='type_of_decader_mechanism_species_index'/>
    <var-decl name='type_of_decader_mechanism_species_name' type-id='833d62a1' mangled-name='type_of_decader_mechanism_species_name' visibility='default' elf-symbol-id='type_of_decader_mechanism_species_name'/>
    <var-decl name='type_of_decader_mechanism_stoichiometry' type-id='31c869d2' mangled-name='type_of_decader_mechanism_stoichiometry' visibility='default' elf-symbol-id='type_of_decader_mechanism_stoichiometry'/>
    <var-decl name='type_of_decader_mechanism_unit' type-id='617f83fa' mangled-name='type_of_decader_mechanism_unit' visibility='default' elf-symbol-id='type_of_decader_mechanism_unit'/>
    <var-decl name='type_of_decader_method' type-id='079116d8' mangled-name='type_of_decader_method' visibility='default' elf-symbol-id='type_of_decader_method'/>
    <var-decl name='type_of_decader_option' type-id='471520c0' mangled-name='type_of_decader_option' visibility='default' elf-symbol-id='type_of_decader_option'/>
    <var-decl name='type_of_decader_outcomes' type-id='2fff0db8' mangled-name='type_of_decader_outcomes' visibility='default' elf-symbol-id='type_of_decader_outcomes'/>
    <var-decl name='type_of_decader_parameter_jacobian' type-id='812a3558' mangled-name='type_of_decader_parameter_jacobian' visibility='default' elf-symbol-id='type_of_decader_parameter_jacobian'/>
    <var-decl name='type_of_decader_pattern' type-id='0be6af7f' mangled-name='type_of_decader_pattern' visibility='default' elf-symbol-id='type_of_decader_pattern'/>
    <var-decl name='type_of_decader_plugin' type-id='e2d55efe' mangled-name='type_of_decader_plugin' visibility='default' elf-symbol-id='type_of_decader_plugin'/>
    <var-decl name='type_of_decader_plugin_descriptor' type-id='efe9ce52' mangled-name='type_of_decader_plugin_descriptor' visibility='default' elf-symbol-id='type_of_decader_plugin_descriptor'/>
    <var-decl name='type_of_decader_precision' type-id='a005245d' mangled-name='type_of_decader_precision' visibility='default' elf-symbol-id='type_of_decader_precision'/>
    <var-decl name='type_of_decader_precision_option' type-id='1efd9998' mangled-name='type_of_decader_precision_option' visibility='default' elf-symbol-id='type_of_decader_precision_option'/>
    <var-decl name='type_of_decader_problem' type-id='fb2ac5ca' mangled-name='type_of_decader_problem' visibility='default' elf-symbol-id='type_of_decader_problem'/>
    <var-decl name='type_of_decader_projection' type-id='a6084110' mangled-name='type_of_decader_projection' visibility='default' elf-symbol-id='type_of_decader_projection'/>
    <var-decl name='type_of_decader_projection_apply' type-id='a531efcb' mangled-name='type_of_decader_projection_apply' visibility='default' elf-symbol-id='type_of_decader_projection_apply'/>
    <var-decl name='type_of_decader_projection_create' type-id='11ffd3e7' mangled-name='type_of_decader_projection_create' visibility='default' elf-symbol-id='type_of_decader_projection_create'/>
    <var-decl name='type_of_decader_projection_destroy' type-id='cedcd882' mangled-name='type_of_decader_projection_destroy' visibility='default' elf-symbol-id='type_of_decader_projection_destroy'/>
    <var-decl name='type_of_decader_projection_start' type-id='5d270f49' mangled-name='type_of_decader_projection_start' visibility='default' elf-symbol-id='type_of_decader_projection_start'/>
    <var-decl name='type_of_decader_quadrature_fill' type-id='c73f4a76' mangled-name='type_of_decader_quadrature_fill' visibility='default' elf-symbol-id='type_of_decader_quadrature_fill'/>
    <var-decl name='type_of_decader_reactor' type-id='dc23d1fb' mangled-name='type_of_decader_reactor' visibility='default' elf-symbol-id='type_of_decader_reactor'/>
    <var-decl name='type_of_decader_reactor_budget' type-id='e5297e56' mangled-name='type_of_decader_reactor_budget' visibility='default' elf-symbol-id='type_of_decader_reactor_budget'/>
    <var-decl name='type_of_decader_reactor_create' type-id='ef882848' mangled-name='type_of_decader_reactor_create' visibility='default' elf-symbol-id='type_of_decader_reactor_create'/>
    <var-decl name='type_of_decader_reactor_destroy' type-id='4a14283f' mangled-name='type_of_decader_reactor_destroy' visibility='default' elf-symbol-id='type_of_decader_reactor_destroy'/>
    <var-decl name='type_of_decader_reactor_evaluation' type-id='fd2fe36f' mangled-name='type_of_decader_reactor_evaluation' visibility='default' elf-symbol-id='type_of_decader_reactor_evaluation'/>
    <var-decl name='type_of_decader_reactor_exact_problem' type-id='f689bebf' mangled-name='type_of_decader_reactor_exact_problem' visibility='default' elf-symbol-id='type_of_decader_reactor_exact_problem'/>
    <var-decl name='type_of_decader_reactor_fill_held' type-id='087ca0cb' mangled-name='type_of_decader_reactor_fill_held' visibility='default' elf-symbol-id='type_of_decader_reactor_fill_held'/>
    <var-decl name='type_of_decader_reactor_freeze_time' type-id='ab868b82' mangled-name='type_of_decader_reactor_freeze_time' visibility='default' elf-symbol-id='type_of_decader_reactor_freeze_time'/>
    <var-decl name='type_of_decader_reactor_message' type-id='fd2fe36f' mangled-name='type_of_decader_reactor_message' visibility='default' elf-symbol-id='type_of_decader_reactor_message'/>
    <var-decl name='type_of_decader_reactor_mole_fractions' type-id='11375f16' mangled-name='type_of_decader_reactor_mole_fractions' visibility='default' elf-symbol-id='type_of_decader_reactor_mole_fractions'/>
    <var-decl name='type_of_decader_reactor_pressure' type-id='e7eb5d37' mangled-name='type_of_decader_reactor_pressure' visibility='default' elf-symbol-id='type_of_decader_reactor_pressure'/>
    <var-decl name='type_of_decader_reactor_pressure_at' type-id='828fa4f8' mangled-name='type_of_decader_reactor_pressure_at' visibility='default' elf-symbol-id='type_of_decader_reactor_pressure_at'/>
    <var-decl name='type_of_decader_reactor_problem' type-id='4a47bf90' mangled-name='type_of_decader_reactor_problem' visibility='default' elf-symbol-id='type_of_decader_reactor_problem'/>
    <var-decl name='type_of_decader_reactor_production' type-id='b0f6171b' mangled-name='type_of_decader_reactor_production' visibility='default' elf-symbol-id='type_of_decader_reactor_production'/>
    <var-decl name='type_of_decader_reactor_rate_constants' type-id='b0f6171b' mangled-name='type_of_decader_reactor_rate_constants' visibility='default' elf-symbol-id='type_of_decader_reactor_rate_constants'/>
    <var-decl name='type_of_decader_reactor_reaction_rates' type-id='b0f6171b' mangled-name='type_of_decader_reactor_reaction_rates' visibility='default' elf-symbol-id='type_of_decader_reactor_reaction_rates'/>
    <var-decl name='type_of_decader_reactor_select_parameters' type-id='85e32a90' mangled-name='type_of_decader_reactor_select_parameters' visibility='default' elf-symbol-id='type_of_decader_reactor_select_parameters'/>
    <var-decl name='type_of_decader_reactor_set_composition' type-id='e21e4e48' mangled-name='type_of_decader_reactor_set_composition' visibility='default' elf-symbol-id='type_of_decader_reactor_set_composition'/>
    <var-decl name='type_of_decader_reactor_set_equivalence_ratio' type-id='2f0d450a' mangled-name='type_of_decader_reactor_set_equivalence_ratio' visibility='default' elf-symbol-id='type_of_decader_reactor_set_equivalence_ratio'/>
    <var-decl name='type_of_decader_reactor_set_evaluation' type-id='e21e4e48' mangled-name='type_of_decader_reactor_set_evaluation' visibility='default' elf-symbol-id='type_of_decader_reactor_set_evaluation'/>
    <var-decl name='type_of_decader_reactor_set_history' type-id='f3d650cb' mangled-name='type_of_decader_reactor_set_history' visibility='default' elf-symbol-id='type_of_decader_reactor_set_history'/>
    <var-decl name='type_of_decader_reactor_set_multiplier' type-id='20539d0d' mangled-name='type_of_decader_reactor_set_multiplier' visibility='default' elf-symbol-id='type_of_decader_reactor_set_multiplier'/>
    <var-decl name='type_of_decader_reactor_set_pressure' type-id='37a811f4' mangled-name='type_of_decader_reactor_set_pressure' visibility='default' elf-symbol-id='type_of_decader_reactor_set_pressure'/>
    <var-decl name='type_of_decader_reactor_set_rate_constants' type-id='2c326ac3' mangled-name='type_of_decader_reactor_set_rate_constants' visibility='default' elf-symbol-id='type_of_decader_reactor_set_rate_constants'/>
    <var-decl name='type_of_decader_reactor_set_residence_time' type-id='37a811f4' mangled-name='type_of_decader_reactor_set_residence_time' visibility='default' elf-symbol-id='type_of_decader_reactor_set_residence_time'/>
    <var-decl name='type_of_decader_reactor_set_species' type-id='685888f5' mangled-name='type_of_decader_reactor_set_species' visibility='default' elf-symbol-id='type_of_decader_reactor_set_species'/>
    <var-decl name='type_of_decader_reactor_set_start_state' type-id='2c326ac3' mangled-name='type_of_decader_reactor_set_start_state' visibility='default' elf-symbol-id='type_of_decader_reactor_set_start_state'/>
    <var-decl name='type_of_decader_reactor_set_temperature' type-id='37a811f4' mangled-name='type_of_decader_reactor_set_temperature' visibility='default' elf-symbol-id='type_of_decader_reactor_set_temperature'/>
    <var-decl name='type_of_decader_reactor_set_type' type-id='e21e4e48' mangled-name='type_of_decader_reactor_set_type' visibility='default' elf-symbol-id='type_of_decader_reactor_set_type'/>
    <var-decl name='type_of_decader_reactor_shares' type-id='039588eb' mangled-name='type_of_decader_reactor_shares' visibility='default' elf-symbol-id='type_of_decader_reactor_shares'/>
    <var-decl name='type_of_decader_reactor_source_name' type-id='acb70c46' mangled-name='type_of_decader_reactor_source_name' visibility='default' elf-symbol-id='type_of_decader_reactor_source_name'/>
    <var-decl name='type_of_decader_reactor_start_state' type-id='7c2bdd24' mangled-name='type_of_decader_reactor_start_state' visibility='default' elf-symbol-id='type_of_decader_reactor_start_state'/>
    <var-decl name='type_of_decader_reactor_temperature' type-id='e7eb5d37' mangled-name='type_of_decader_reactor_temperature' visibility='default' elf-symbol-id='type_of_decader_reactor_temperature'/>
    <var-decl name='type_of_decader_sensitivities' type-id='14d57636' mangled-name='type_of_decader_sensitivities' visibility='default' elf-symbol-id='type_of_decader_sensitivities'/>
    <var-decl name='type_of_decader_settings' type-id='728ff630' mangled-name='type_of_decader_settings' visibility='default' elf-symbol-id='type_of_decader_settings'/>
    <var-decl name='type_of_decader_solver' type-id='4d6f2a4e' mangled-name='type_of_decader_solver' visibility='default' elf-symbol-id='type_of_decader_solver'/>
    <var-decl name='type_of_decader_solver_add_budget' type-id='5a9a8df6' mangled-name='type_of_decader_solver_add_budget' visibility='default' elf-symbol-id='type_of_decader_solver_add_budget'/>
    <var-decl name='type_of_decader_solver_advance' type-id='15021502' mangled-name='type_of_decader_solver_advance' visibility='default' elf-symbol-id='type_of_decader_solver_advance'/>
    <var-decl name='type_of_decader_solver_batch' type-id='e015fd19' mangled-name='type_of_decader_solver_batch' visibility='default' elf-symbol-id='type_of_decader_solver_batch'/>
    <var-decl name='type_of_decader_solver_create' type-id='da315368' mangled-name='type_of_decader_solver_create' visibility='default' elf-symbol-id='type_of_decader_solver_create'/>
    <var-decl name='type_of_decader_solver_culprits' type-id='c6d8ff52' mangled-name='type_of_decader_solver_culprits' visibility='default' elf-symbol-id='type_of_decader_solver_culprits'/>
    <var-decl name='type_of_decader_solver_destroy' type-id='f00592dc' mangled-name='type_of_decader_solver_destroy' visibility='default' elf-symbol-id='type_of_decader_solver_destroy'/>
    <var-decl name='type_of_decader_solver_event' type-id='1edc256f' mangled-name='type_of_decader_solver_event' visibility='default' elf-symbol-id='type_of_decader_solver_event'/>
    <var-decl name='type_of_decader_solver_ignition_delay' type-id='4d6ac00c' mangled-name='type_of_decader_solver_ignition_delay' visibility='default' elf-symbol-id='type_of_decader_solver_ignition_delay'/>
    <var-decl name='type_of_decader_solver_integrate' type-id='012810b4' mangled-name='type_of_decader_solver_integrate' visibility='default' elf-symbol-id='type_of_decader_solver_integrate'/>
    <var-decl name='type_of_decader_solver_interpolate' type-id='15021502' mangled-name='type_of_decader_solver_interpolate' visibility='default' elf-symbol-id='type_of_decader_solver_interpolate'/>
    <var-decl name='type_of_decader_solver_list' type-id='b7919bb4' mangled-name='type_of_decader_solver_list' visibility='default' elf-symbol-id='type_of_decader_solver_list'/>
    <var-decl name='type_of_decader_solver_message' type-id='1648bbec' mangled-name='type_of_decader_solver_message' visibility='default' elf-symbol-id='type_of_decader_solver_message'/>
    <var-decl name='type_of_decader_solver_name' type-id='1648bbec' mangled-name='type_of_decader_solver_name' visibility='default' elf-symbol-id='type_of_decader_solver_name'/>
    <var-decl name='type_of_decader_solver_option' type-id='99249aad' mangled-name='type_of_decader_solver_option' visibility='default' elf-symbol-id='type_of_decader_solver_option'/>
    <var-decl name='type_of_decader_solver_prepare' type-id='d1f67042' mangled-name='type_of_decader_solver_prepare' visibility='default' elf-symbol-id='type_of_decader_solver_prepare'/>
    <var-decl name='type_of_decader_solver_reset_stats' type-id='f00592dc' mangled-name='type_of_decader_solver_reset_stats' visibility='default' elf-symbol-id='type_of_decader_solver_reset_stats'/>
    <var-decl name='type_of_decader_solver_sensitivities' type-id='d20c1b3f' mangled-name='type_of_decader_solver_sensitivities' visibility='default' elf-symbol-id='type_of_decader_solver_sensitivities'/>
    <var-decl name='type_of_decader_solver_set_atol_vector' type-id='eaebfcf2' mangled-name='type_of_decader_solver_set_atol_vector' visibility='default' elf-symbol-id='type_of_decader_solver_set_atol_vector'/>
    <var-decl name='type_of_decader_solver_set_breakpoints' type-id='26d86618' mangled-name='type_of_decader_solver_set_breakpoints' visibility='default' elf-symbol-id='type_of_decader_solver_set_breakpoints'/>
    <var-decl name='type_of_decader_solver_set_events' type-id='0d4f46bf' mangled-name='type_of_decader_solver_set_events' visibility='default' elf-symbol-id='type_of_decader_solver_set_events'/>
    <var-decl name='type_of_decader_solver_set_fixed_steps' type-id='718f75be' mangled-name='type_of_decader_solver_set_fixed_steps' visibility='default' elf-symbol-id='type_of_decader_solver_set_fixed_steps'/>
    <var-decl name='type_of_decader_solver_set_option' type-id='769fc358' mangled-name='type_of_decader_solver_set_option' visibility='default' elf-symbol-id='type_of_decader_solver_set_option'/>
    <var-decl name='type_of_decader_solver_set_problem' type-id='d3a3a213' mangled-name='type_of_decader_solver_set_problem' visibility='default' elf-symbol-id='type_of_decader_solver_set_problem'/>
    <var-decl name='type_of_decader_solver_set_tolerances' type-id='de078a0a' mangled-name='type_of_decader_solver_set_tolerances' visibility='default' elf-symbol-id='type_of_decader_solver_set_tolerances'/>
    <var-decl name='type_of_decader_solver_stability' type-id='fd3bedd7' mangled-name='type_of_decader_solver_stability' visibility='default' elf-symbol-id='type_of_decader_solver_stability'/>
    <var-decl name='type_of_decader_solver_start' type-id='279eca79' mangled-name='type_of_decader_solver_start' visibility='default' elf-symbol-id='type_of_decader_solver_start'/>
    <var-decl name='type_of_decader_solver_stats' type-id='01b73ebe' mangled-name='type_of_decader_solver_stats' visibility='default' elf-symbol-id='type_of_decader_solver_stats'/>
    <var-decl name='type_of_decader_solver_steady_state' type-id='15021502' mangled-name='type_of_decader_solver_steady_state' visibility='default' elf-symbol-id='type_of_decader_solver_steady_state'/>
    <var-decl name='type_of_decader_solver_step' type-id='f7afb019' mangled-name='type_of_decader_solver_step' visibility='default' elf-symbol-id='type_of_decader_solver_step'/>
    <var-decl name='type_of_decader_solver_step_hint' type-id='7557a176' mangled-name='type_of_decader_solver_step_hint' visibility='default' elf-symbol-id='type_of_decader_solver_step_hint'/>
    <var-decl name='type_of_decader_solver_summary' type-id='1648bbec' mangled-name='type_of_decader_solver_summary' visibility='default' elf-symbol-id='type_of_decader_solver_summary'/>
    <var-decl name='type_of_decader_solver_time' type-id='7557a176' mangled-name='type_of_decader_solver_time' visibility='default' elf-symbol-id='type_of_decader_solver_time'/>
    <var-decl name='type_of_decader_solver_tolerances' type-id='79abc836' mangled-name='type_of_decader_solver_tolerances' visibility='default' elf-symbol-id='type_of_decader_solver_tolerances'/>
    <var-decl name='type_of_decader_solver_watch_ignition' type-id='ddd84f40' mangled-name='type_of_decader_solver_watch_ignition' visibility='default' elf-symbol-id='type_of_decader_solver_watch_ignition'/>
    <var-decl name='type_of_decader_source' type-id='21fccb38' mangled-name='type_of_decader_source' visibility='default' elf-symbol-id='type_of_decader_source'/>
    <var-decl name='type_of_decader_stats' type-id='616b1caa' mangled-name='type_of_decader_stats' visibility='default' elf-symbol-id='type_of_decader_stats'/>
    <var-decl name='type_of_decader_status' type-id='bf88c3eb' mangled-name='type_of_decader_status' visibility='default' elf-symbol-id='type_of_decader_status'/>
    <var-decl name='type_of_decader_status_text' type-id='3e3b1a0f' mangled-name='type_of_decader_status_text' visibility='default' elf-symbol-id='type_of_decader_status_text'/>
    <var-decl name='type_of_decader_step_report' type-id='ffa2d534' mangled-name='type_of_decader_step_report' visibility='default' elf-symbol-id='type_of_decader_step_report'/>
    <var-decl name='type_of_decader_stepper_batch' type-id='b6c947a8' mangled-name='type_of_decader_stepper_batch' visibility='default' elf-symbol-id='type_of_decader_stepper_batch'/>
    <var-decl name='type_of_decader_stepper_create' type-id='b509af91' mangled-name='type_of_decader_stepper_create' visibility='default' elf-symbol-id='type_of_decader_stepper_create'/>
    <var-decl name='type_of_decader_stepper_destroy' type-id='b7f9d8e6' mangled-name='type_of_decader_stepper_destroy' visibility='default' elf-symbol-id='type_of_decader_stepper_destroy'/>
    <var-decl name='type_of_decader_stepper_interpolate' type-id='7d0aa900' mangled-name='type_of_decader_stepper_interpolate' visibility='default' elf-symbol-id='type_of_decader_stepper_interpolate'/>
    <var-decl name='type_of_decader_stepper_lockstep' type-id='441fc7f8' mangled-name='type_of_decader_stepper_lockstep' visibility='default' elf-symbol-id='type_of_decader_stepper_lockstep'/>
    <var-decl name='type_of_decader_stepper_nodes_option' type-id='1efd9998' mangled-name='type_of_decader_stepper_nodes_option' visibility='default' elf-symbol-id='type_of_decader_stepper_nodes_option'/>
    <var-decl name='type_of_decader_stepper_resume' type-id='47984c10' mangled-name='type_of_decader_stepper_resume' visibility='default' elf-symbol-id='type_of_decader_stepper_resume'/>
    <var-decl name='type_of_decader_stepper_stages_option' type-id='1efd9998' mangled-name='type_of_decader_stepper_stages_option' visibility='default' elf-symbol-id='type_of_decader_stepper_stages_option'/>
    <var-decl name='type_of_decader_stepper_start' type-id='0bcb3655' mangled-name='type_of_decader_stepper_start' visibility='default' elf-symbol-id='type_of_decader_stepper_start'/>
    <var-decl name='type_of_decader_stepper_step' type-id='23b4294f' mangled-name='type_of_decader_stepper_step' visibility='default' elf-symbol-id='type_of_decader_stepper_step'/>
    <var-decl name='type_of_decader_stepper_sweeps_option' type-id='1efd9998' mangled-name='type_of_decader_stepper_sweeps_option' visibility='default' elf-symbol-id='type_of_decader_stepper_sweeps_option'/>
    <var-decl name='type_of_decader_stepper_update_option' type-id='1efd9998' mangled-name='type_of_decader_stepper_update_option' visibility='default' elf-symbol-id='type_of_decader_stepper_update_option'/>
    <var-decl name='type_of_decader_time_scales' type-id='271561c0' mangled-name='type_of_decader_time_scales' visibility='default' elf-symbol-id='type_of_decader_time_scales'/>
    <var-decl name='type_of_decader_version' type-id='e5f872ed' mangled-name='type_of_decader_version' visibility='default' elf-symbol-id='type_of_decader_version'/>
    <var-decl name='type_of_enum_decader_capability' type-id='953a61ee' mangled-name='type_of_enum_decader_capability' visibility='default' elf-symbol-id='type_of_enum_decader_capability'/>
    <var-decl name='type_of_enum_decader_l1' type-id='8b4e3d59' mangled-name='type_of_enum_decader_l1' visibility='default' elf-symbol-id='type_of_enum_decader_l1'/>
    <var-decl name='type_of_enum_decader_l2' type-id='2946e74e' mangled-name='type_of_enum_decader_l2' visibility='default' elf-symbol-id='type_of_enum_decader_l2'/>
    <var-decl name='type_of_enum_decader_layout' type-id='3641348a' mangled-name='type_of_enum_decader_layout' visibility='default' elf-symbol-id='type_of_enum_decader_layout'/>
    <var-decl name='type_of_enum_decader_precision' type-id='a005245c' mangled-name='type_of_enum_decader_precision' visibility='default' elf-symbol-id='type_of_enum_decader_precision'/>
    <var-decl name='type_of_enum_decader_property' type-id='d1f66f3f' mangled-name='type_of_enum_decader_property' visibility='default' elf-symbol-id='type_of_enum_decader_property'/>
    <var-decl name='type_of_enum_decader_status' type-id='bf88c3ea' mangled-name='type_of_enum_decader_status' visibility='default' elf-symbol-id='type_of_enum_decader_status'/>
    <var-decl name='type_of_struct_decader_advice' type-id='ce30c2cc' mangled-name='type_of_struct_decader_advice' visibility='default' elf-symbol-id='type_of_struct_decader_advice'/>
    <var-decl name='type_of_struct_decader_analysis' type-id='c37dd956' mangled-name='type_of_struct_decader_analysis' visibility='default' elf-symbol-id='type_of_struct_decader_analysis'/>
    <var-decl name='type_of_struct_decader_array' type-id='63a8c023' mangled-name='type_of_struct_decader_array' visibility='default' elf-symbol-id='type_of_struct_decader_array'/>
    <var-decl name='type_of_struct_decader_batch_method' type-id='6e57af90' mangled-name='type_of_struct_decader_batch_method' visibility='default' elf-symbol-id='type_of_struct_decader_batch_method'/>
    <var-decl name='type_of_struct_decader_cell_callbacks' type-id='3cb5a0c1' mangled-name='type_of_struct_decader_cell_callbacks' visibility='default' elf-symbol-id='type_of_struct_decader_cell_callbacks'/>
    <var-decl name='type_of_struct_decader_cell_failure' type-id='6c50df27' mangled-name='type_of_struct_decader_cell_failure' visibility='default' elf-symbol-id='type_of_struct_decader_cell_failure'/>
    <var-decl name='type_of_struct_decader_cells' type-id='f25892c3' mangled-name='type_of_struct_decader_cells' visibility='default' elf-symbol-id='type_of_struct_decader_cells'/>
    <var-decl name='type_of_struct_decader_context' type-id='4027ddbd' mangled-name='type_of_struct_decader_context' visibility='default' elf-symbol-id='type_of_struct_decader_context'/>
    <var-decl name='type_of_struct_decader_events' type-id='6045d28f' mangled-name='type_of_struct_decader_events' visibility='default' elf-symbol-id='type_of_struct_decader_events'/>
    <var-decl name='type_of_struct_decader_kpp' type-id='2f9d4c23' mangled-name='type_of_struct_decader_kpp' visibility='default' elf-symbol-id='type_of_struct_decader_kpp'/>
    <var-decl name='type_of_struct_decader_lockstep' type-id='d7eda54f' mangled-name='type_of_struct_decader_lockstep' visibility='default' elf-symbol-id='type_of_struct_decader_lockstep'/>
    <var-decl name='type_of_struct_decader_lu' type-id='b3f6da6d' mangled-name='type_of_struct_decader_lu' visibility='default' elf-symbol-id='type_of_struct_decader_lu'/>
    <var-decl name='type_of_struct_decader_mechanism' type-id='b2e5cae7' mangled-name='type_of_struct_decader_mechanism' visibility='default' elf-symbol-id='type_of_struct_decader_mechanism'/>
    <var-decl name='type_of_struct_decader_method' type-id='079116d7' mangled-name='type_of_struct_decader_method' visibility='default' elf-symbol-id='type_of_struct_decader_method'/>
    <var-decl name='type_of_struct_decader_option' type-id='471520bf' mangled-name='type_of_struct_decader_option' visibility='default' elf-symbol-id='type_of_struct_decader_option'/>
    <var-decl name='type_of_struct_decader_outcomes' type-id='2fff0db7' mangled-name='type_of_struct_decader_outcomes' visibility='default' elf-symbol-id='type_of_struct_decader_outcomes'/>
    <var-decl name='type_of_struct_decader_parameter_jacobian' type-id='812a3557' mangled-name='type_of_struct_decader_parameter_jacobian' visibility='default' elf-symbol-id='type_of_struct_decader_parameter_jacobian'/>
    <var-decl name='type_of_struct_decader_pattern' type-id='0be6af7e' mangled-name='type_of_struct_decader_pattern' visibility='default' elf-symbol-id='type_of_struct_decader_pattern'/>
    <var-decl name='type_of_struct_decader_plugin' type-id='e2d55efd' mangled-name='type_of_struct_decader_plugin' visibility='default' elf-symbol-id='type_of_struct_decader_plugin'/>
    <var-decl name='type_of_struct_decader_problem' type-id='fb2ac5c9' mangled-name='type_of_struct_decader_problem' visibility='default' elf-symbol-id='type_of_struct_decader_problem'/>
    <var-decl name='type_of_struct_decader_projection' type-id='a608410f' mangled-name='type_of_struct_decader_projection' visibility='default' elf-symbol-id='type_of_struct_decader_projection'/>
    <var-decl name='type_of_struct_decader_reactor' type-id='dc23d1fa' mangled-name='type_of_struct_decader_reactor' visibility='default' elf-symbol-id='type_of_struct_decader_reactor'/>
    <var-decl name='type_of_struct_decader_sensitivities' type-id='14d57635' mangled-name='type_of_struct_decader_sensitivities' visibility='default' elf-symbol-id='type_of_struct_decader_sensitivities'/>
    <var-decl name='type_of_struct_decader_settings' type-id='728ff62f' mangled-name='type_of_struct_decader_settings' visibility='default' elf-symbol-id='type_of_struct_decader_settings'/>
    <var-decl name='type_of_struct_decader_solver' type-id='4d6f2a4d' mangled-name='type_of_struct_decader_solver' visibility='default' elf-symbol-id='type_of_struct_decader_solver'/>
    <var-decl name='type_of_struct_decader_source' type-id='21fccb37' mangled-name='type_of_struct_decader_source' visibility='default' elf-symbol-id='type_of_struct_decader_source'/>
    <var-decl name='type_of_struct_decader_stats' type-id='616b1ca9' mangled-name='type_of_struct_decader_stats' visibility='default' elf-symbol-id='type_of_struct_decader_stats'/>
    <var-decl name='type_of_struct_decader_step_report' type-id='ffa2d533' mangled-name='type_of_struct_decader_step_report' visibility='default' elf-symbol-id='type_of_struct_decader_step_report'/>
    <var-decl name='type_of_struct_decader_time_scales' type-id='271561bf' mangled-name='type_of_struct_decader_time_scales' visibility='default' elf-symbol-id='type_of_struct_decader_time_scales'/>
    <var-decl name='constants' type-id='71b97ec5' mangled-name='constants' visibility='default' elf-symbol-id='constants'/>
    <var-decl name='decader_plugin_descriptor' type-id='1155b38c' mangled-name='decader_plugin_descriptor' visibility='default' elf-symbol-id='decader_plugin_descriptor'/>
    <function-type size-in-bits='64' id='44d4ece9'>
      <parameter type-id='d46b067c'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='61b64d81'>
      <parameter type-id='e2dcf60e'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='603c8fb5'>
      <parameter type-id='a6084110'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='3392481c'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='c894953d'/>
    </function-type>
    <function-type size-in-bits='64' id='403dbc71'>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='7b6b4b2f'>
      <parameter type-id='2ca3bc89'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='9576b9e7'>
      <parameter type-id='d46b067c'/>
      <parameter type-id='80f4b756'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='c29e4703'>
      <parameter type-id='9825c65a'/>
      <parameter type-id='7292109c'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='0b48b0a0'>
      <parameter type-id='e2dcf60e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='b77045ad'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='bb5d31d7'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='d8e6b335'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='b8cb4013'>
      <parameter type-id='f733a7e7'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='ee51f45c'>
      <parameter type-id='f733a7e7'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='4d0f1f12'>
      <parameter type-id='308ec356'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='db24d2d3'>
      <parameter type-id='407df2d1'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='cacf0f16'>
      <parameter type-id='95e97e5e'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='58dccebc'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='4b004576'/>
      <parameter type-id='fc84bffe'/>
      <parameter type-id='7408d286'/>
      <return type-id='80f4b756'/>
    </function-type>
    <function-type size-in-bits='64' id='7954005e'>
      <return type-id='996cbc0f'/>
    </function-type>
    <function-type size-in-bits='64' id='1685a8c1'>
      <parameter type-id='308ec356'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='1efd9998'/>
    </function-type>
    <function-type size-in-bits='64' id='eace59e4'>
      <parameter type-id='d46b067c'/>
      <return type-id='6cf847e0'/>
    </function-type>
    <function-type size-in-bits='64' id='86a7d174'>
      <parameter type-id='308ec356'/>
      <return type-id='3ffdabd0'/>
    </function-type>
    <function-type size-in-bits='64' id='750ade5e'>
      <parameter type-id='c37dd957'/>
      <return type-id='228f6842'/>
    </function-type>
    <function-type size-in-bits='64' id='1bcd61dc'>
      <parameter type-id='c37dd957'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='f5d9ad9e'/>
    </function-type>
    <function-type size-in-bits='64' id='60e92f52'>
      <parameter type-id='f733a7e7'/>
      <return type-id='a6370261'/>
    </function-type>
    <function-type size-in-bits='64' id='f8f6817f'>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='6d60f45d'/>
      <parameter type-id='6d60f45d'/>
      <parameter type-id='b58a0ec2'/>
      <parameter type-id='b58a0ec2'/>
      <return type-id='2f9d4c24'/>
    </function-type>
    <function-type size-in-bits='64' id='8764019c'>
      <parameter type-id='4027ddbe'/>
      <return type-id='616b1caa'/>
    </function-type>
    <function-type size-in-bits='64' id='a54f7191'>
      <parameter type-id='d46b067c'/>
      <parameter type-id='80f4b756'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='2f969147'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='9fb37987'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='36a62c30'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='0d64a723'>
      <parameter type-id='f733a7e7'/>
      <parameter type-id='a6370261'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='2262bede'>
      <parameter type-id='f733a7e7'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='b6866a94'>
      <parameter type-id='308ec356'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='55f818c3'>
      <parameter type-id='308ec356'/>
      <parameter type-id='7292109c'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='58543fdc'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='e2c5c5ed'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7408d286'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='04699e82'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='a0eb0f08'/>
    </function-type>
    <function-type size-in-bits='64' id='b617e606'>
      <parameter type-id='8aff543a'/>
      <parameter type-id='fc84bffe'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='7408d286'/>
    </function-type>
    <function-type size-in-bits='64' id='d636391c'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='fb32d7fc'>
      <parameter type-id='3b1d5e34'/>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='dc23d1fb'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='cdd40419'>
      <parameter type-id='c37dd957'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='44f740ed'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='c6b6113c'/>
      <parameter type-id='63e171df'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='f9bc1f12'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='98f56d37'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='3c931c52'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='debff087'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='3ae30336'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='407df2d1'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='80f4b756'/>
      <parameter is-variadic='yes'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='862fab27'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='7292109c'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='5e408e2b'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='cdca431b'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='f0981eec'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='f1ceccaa'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='63e171df'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='74d5c74d'>
      <parameter type-id='94999dc5'/>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='98997659'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='cf8a790b'>
      <parameter type-id='6cbe40b7'/>
      <parameter type-id='80f4b756'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='3ed7524d'>
      <parameter type-id='6cbe40b7'/>
      <parameter type-id='627355d8'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='46ef4183'>
      <parameter type-id='83fe8d3f'/>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='156b69c6'>
      <parameter type-id='5c634a70'/>
      <parameter type-id='e2dcf60e'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='f66b82fe'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='80f4b756'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0562c1a9'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='661cabaf'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='57fb8c7e'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='161e2be2'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='013b3113'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='161e2be2'/>
      <parameter type-id='47ac7cd2'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='b34d4caf'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a6370261'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='c857cdd4'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0bfff5da'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0980df68'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='847584ef'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='7eae22cf'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='96b8b054'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='bceac5af'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='e7b80856'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='13956559'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='c8cceb39'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='162005b0'>
      <parameter type-id='4d6f2a4e'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0e649f6e'>
      <parameter type-id='4cffc025'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='efa499fc'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='977f2ea4'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='c894953d'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='eecadbc6'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='3368c38b'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='70a71848'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0e3b661e'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='303cd6f7'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='efa499fc'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='4b63a690'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a6370261'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='85e876e4'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='aa942642'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='c01b613d'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='eb94fc6c'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='ed3390f8'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='b9347e48'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='199fb2bd'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='df1cd19d'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='4b004576'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='c884547b'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='c08f5b0c'/>
      <parameter type-id='0eb0dbc8'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='acf33d0a'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='9ac5910e'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a6370261'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='c870e32b'>
      <parameter type-id='4d6f2a4e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='a701e082'>
      <parameter type-id='8102f025'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='a9ade2c1'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='722d0986'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='0857f1b3'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='64832115'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7292109c'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='9eb61a52'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f0981eec'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='2fff0db8'/>
      <return type-id='407df2d1'/>
    </function-type>
    <function-type size-in-bits='64' id='9eb66717'>
      <parameter type-id='85d6e6c2'/>
      <parameter type-id='95e97e5e'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='d61b32b0'>
      <parameter type-id='e2dcf60e'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='f976a515'>
      <parameter type-id='e2dcf60e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='3e07d7d0'>
      <parameter type-id='308ec356'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='7292109c'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='a290db94'>
      <parameter type-id='2f9d4c24'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='6d60f45d'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7292109c'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='44fdd967'>
      <parameter type-id='a6084110'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='f9d1d5c0'>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='4839013b'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='2a2e6417'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='7408d286'/>
      <return type-id='95e97e5e'/>
    </function-type>
    <function-type size-in-bits='64' id='fe01c89e'>
      <parameter type-id='b3f6da6e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a6370261'/>
      <return type-id='f0981eec'/>
    </function-type>
    <function-type size-in-bits='64' id='375a2d6f'>
      <parameter type-id='c37dd957'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='70c25fa2'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='a6370261'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='037ead7d'>
      <parameter type-id='4027ddbe'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='eee10b94'>
      <parameter type-id='2f9d4c24'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='85415932'>
      <parameter type-id='b3f6da6e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='428ecc0c'>
      <parameter type-id='b3f6da6e'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='6141c1e0'>
      <parameter type-id='b2e5cae8'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f0512d98'>
      <parameter type-id='a6084110'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='13af0a53'>
      <parameter type-id='dc23d1fb'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='d29c90b0'>
      <parameter type-id='dc23d1fb'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='ee067352'>
      <parameter type-id='4d6f2a4e'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='c5c76c9c'>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='fda39aa9'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='71ec69eb'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='9d8c1ae4'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='5ed38f7e'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='a0eb0f08'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='f91ed728'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='a6370261'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='5867a328'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='4b004576'/>
      <parameter type-id='fc84bffe'/>
      <parameter type-id='a6370261'/>
      <return type-id='48b5725f'/>
    </function-type>
    <function-type size-in-bits='64' id='ec2c86d6'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='eaa32e2f'/>
    </function-type>
  </abi-instr>
</abi-corpus>
