! The C functions.
module decader_private1_binding
  use decader_private1_structs
  implicit none

  ! The shapes that many functions share. gfortran 12 passes `value` arguments by reference from
  ! the second call on, so a function that a module calls twice needs an interface of its own.
  abstract interface
    subroutine on_handle(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end subroutine

    type(c_ptr) function pointer_of(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    integer(c_int) function integer_of(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    real(c_double) function number_of(handle) bind(c)
      import
      type(c_ptr), value :: handle
    end function

    type(c_ptr) function text_at(handle, index) bind(c)
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: index
    end function

    integer(c_int) function with_number(handle, number) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), value :: number
    end function

    integer(c_int) function with_text(handle, text) bind(c)
      import
      type(c_ptr), value :: handle
      character(kind=c_char), intent(in) :: text(*)
    end function

    integer(c_int) function with_vector(handle, vector) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), intent(in) :: vector(*)
    end function

    integer(c_int) function with_pointer(handle, address) bind(c)
      import
      type(c_ptr), value :: handle, address
    end function

    integer(c_int) function state_at(handle, t, y) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), value :: t
      real(c_double), intent(inout) :: y(*)
    end function

    real(c_double) function number_of_state(handle, y) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), intent(in) :: y(*)
    end function

    integer(c_int) function vector_of_state(handle, t, y, out) bind(c)
      import
      type(c_ptr), value :: handle
      real(c_double), value :: t
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: out(*)
    end function
  end interface

  procedure(on_handle), bind(c) :: decader_mechanism_destroy, decader_reactor_destroy, &
    decader_solver_destroy, decader_solver_reset_stats
  procedure(pointer_of), bind(c) :: decader_reactor_message, decader_reactor_start_state, &
    decader_reactor_evaluation, decader_solver_message, decader_solver_stats, &
    decader_mechanism_unit
  procedure(integer_of), bind(c) :: decader_mechanism_species_count, &
    decader_mechanism_reaction_count
  procedure(number_of), bind(c) :: decader_solver_time, decader_solver_step_hint
  procedure(text_at), bind(c) :: decader_mechanism_species_name, decader_mechanism_fixed_name, &
    decader_mechanism_reaction_label, decader_mechanism_reaction_equation, &
    decader_mechanism_reaction_place
  procedure(with_number), bind(c) :: decader_reactor_set_temperature, &
    decader_reactor_set_pressure, decader_reactor_set_residence_time
  procedure(with_text), bind(c) :: decader_mechanism_species_index, decader_reactor_set_type, &
    decader_reactor_set_composition, decader_reactor_set_evaluation
  procedure(with_vector), bind(c) :: decader_reactor_set_start_state
  procedure(with_pointer), bind(c) :: decader_reactor_set_rate_constants, &
    decader_solver_set_problem, decader_solver_set_events
  procedure(state_at), bind(c) :: decader_solver_advance, decader_solver_interpolate, &
    decader_solver_steady_state, decader_reactor_fill_held
  procedure(number_of_state), bind(c) :: decader_reactor_temperature, decader_reactor_pressure
  procedure(vector_of_state), bind(c) :: decader_reactor_production, &
    decader_reactor_rate_constants, decader_reactor_reaction_rates

  interface
    type(c_ptr) function c_version() bind(c, name='decader_version')
      import
    end function

    type(c_ptr) function c_status_text(status) bind(c, name='decader_status_text')
      import
      integer(c_int), value :: status
    end function

    integer(c_int) function decader_reactor_set_equivalence_ratio(reactor, phi, fuel, oxidizer) &
      bind(c)
      import
      type(c_ptr), value :: reactor
      real(c_double), value :: phi
      character(kind=c_char), intent(in) :: fuel(*), oxidizer(*)
    end function

    integer(c_int) function decader_reactor_mole_fractions(reactor, y, fractions) bind(c)
      import
      type(c_ptr), value :: reactor
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: fractions(*)
    end function

    integer(c_int) function decader_solver_watch_ignition(solver, mechanism, criterion) bind(c)
      import
      type(c_ptr), value :: solver, mechanism, criterion
    end function

    integer(c_int) function decader_solver_ignition_delay(solver, delay, first_stage) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), intent(out) :: delay, first_stage
    end function

    integer(c_int) function decader_solver_tolerances(solver, t, y, stop, rtol, atol) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: t, stop
      real(c_double), intent(in) :: y(*)
      real(c_double), intent(out) :: rtol, atol(*)
    end function

    integer(c_int) function decader_mechanism_create_from(mechanism, source) bind(c)
      import
      type(c_ptr), intent(out) :: mechanism
      type(c_source), intent(in) :: source
    end function

    type(c_ptr) function decader_mechanism_diagnostic(mechanism, index, is_error) bind(c)
      import
      type(c_ptr), value :: mechanism, is_error
      integer(c_int), value :: index
    end function

    logical(c_bool) function decader_mechanism_is_gas(mechanism) bind(c)
      import
      type(c_ptr), value :: mechanism
    end function

    real(c_double) function decader_mechanism_molar_mass(mechanism, species) bind(c)
      import
      type(c_ptr), value :: mechanism
      integer(c_int), value :: species
    end function

    real(c_double) function decader_mechanism_setting(mechanism, name) bind(c)
      import
      type(c_ptr), value :: mechanism
      character(kind=c_char), intent(in) :: name(*)
    end function

    real(c_double) function decader_mechanism_stoichiometry(mechanism, reaction, species) bind(c)
      import
      type(c_ptr), value :: mechanism
      integer(c_int), value :: reaction, species
    end function

    integer(c_int) function decader_reactor_set_history(reactor, quantity, count, times, values) &
      bind(c)
      import
      type(c_ptr), value :: reactor
      character(kind=c_char), intent(in) :: quantity(*)
      integer(c_int), value :: count
      real(c_double), intent(in) :: times(*), values(*)
    end function

    type(c_ptr) function decader_reactor_source_name(reactor, source) bind(c)
      import
      type(c_ptr), value :: reactor
      integer(c_int), value :: source
    end function

    real(c_double) function decader_reactor_pressure_at(reactor, t, y) bind(c)
      import
      type(c_ptr), value :: reactor
      real(c_double), value :: t
      real(c_double), intent(in) :: y(*)
    end function

    integer(c_int) function decader_reactor_budget(reactor, t, y, species, terms) bind(c)
      import
      type(c_ptr), value :: reactor
      real(c_double), value :: t
      real(c_double), intent(in) :: y(*)
      integer(c_int), value :: species
      real(c_double), intent(out) :: terms(*)
    end function

    integer(c_int) function decader_reactor_create(reactor, mechanism) bind(c)
      import
      type(c_ptr), intent(out) :: reactor
      type(c_ptr), value :: mechanism
    end function

    integer(c_int) function decader_reactor_set_species(reactor, name, number) bind(c)
      import
      type(c_ptr), value :: reactor
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), value :: number
    end function

    integer(c_int) function decader_reactor_select_parameters(reactor, count, names) bind(c)
      import
      type(c_ptr), value :: reactor, names
      integer(c_int), value :: count
    end function

    subroutine decader_reactor_freeze_time(reactor, t) bind(c)
      import
      type(c_ptr), value :: reactor
      real(c_double), value :: t
    end subroutine

    integer(c_int) function decader_reactor_set_multiplier(reactor, reaction, multiplier) bind(c)
      import
      type(c_ptr), value :: reactor
      integer(c_int), value :: reaction
      real(c_double), value :: multiplier
    end function

    integer(c_int) function decader_reactor_problem(reactor, problem) bind(c)
      import
      type(c_ptr), value :: reactor
      type(c_ptr), intent(out) :: problem
    end function

    integer(c_int) function decader_reactor_exact_problem(reactor, problem, parameters) bind(c)
      import
      type(c_ptr), value :: reactor
      type(c_ptr), intent(out) :: problem, parameters
    end function

    integer(c_int) function decader_solver_create(solver, name, problem) bind(c)
      import
      type(c_ptr), intent(out) :: solver
      character(kind=c_char), intent(in) :: name(*)
      type(c_ptr), value :: problem
    end function

    integer(c_int) function decader_solver_set_option(solver, key, text) bind(c)
      import
      type(c_ptr), value :: solver
      character(kind=c_char), intent(in) :: key(*), text(*)
    end function

    integer(c_int) function decader_solver_set_atol_vector(solver, atol) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: atol(*)
    end function

    integer(c_int) function decader_solver_set_tolerances(solver, rtol, atol) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: rtol, atol
    end function

    integer(c_int) function decader_solver_set_breakpoints(solver, count, times) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_size_t), value :: count
      real(c_double), intent(in) :: times(*)
    end function

    integer(c_int) function decader_solver_start(solver, t, y, stop, first_step) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: t, stop, first_step
      real(c_double), intent(in) :: y(*)
    end function

    integer(c_int) function decader_solver_step(solver, limit, t, y) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: limit
      real(c_double), intent(inout) :: t, y(*)
    end function

    integer(c_int) function decader_solver_integrate(solver, from, to, y, step_hint) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: from, to
      real(c_double), intent(inout) :: y(*), step_hint
    end function

    integer(c_int) function decader_solver_batch(solver, from, to, cells) bind(c)
      import
      type(c_ptr), value :: solver
      real(c_double), value :: from, to
      type(c_cells), intent(in) :: cells
    end function

    integer(c_int) function decader_solver_culprits(solver, most, unknowns) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), value :: most
      integer(c_int), intent(out) :: unknowns(*)
    end function

    real(c_double) function decader_solver_event(solver, crossings) bind(c)
      import
      type(c_ptr), value :: solver
      integer(c_int), intent(inout) :: crossings(*)
    end function

    integer(c_int) function decader_solver_sensitivities(solver, from, to, y, parameters, wanted) &
      bind(c)
      import
      type(c_ptr), value :: solver, parameters
      real(c_double), value :: from, to
      real(c_double), intent(inout) :: y(*)
      type(c_sensitivities), intent(in) :: wanted
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface
end module decader_private1_binding
