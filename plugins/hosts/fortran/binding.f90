! The C interface as it is. Programs use the module `decader`.
module decader_binding
  use, intrinsic :: iso_c_binding
  implicit none

  type, bind(c) :: c_problem
    integer(c_size_t) :: size = 0
    integer(c_int) :: unknowns = 0
    type(c_ptr) :: user = c_null_ptr
    type(c_funptr) :: rhs = c_null_funptr, jacobian = c_null_funptr
    integer(c_int) :: layout = 0, index_base = 0
    type(c_ptr) :: pattern_starts = c_null_ptr, pattern_indices = c_null_ptr
    type(c_funptr) :: rhs_lanes = c_null_funptr, jacobian_lanes = c_null_funptr
    type(c_funptr) :: nonstiff_rhs = c_null_funptr, mass_product = c_null_funptr
    type(c_funptr) :: next_breakpoint = c_null_funptr
    type(c_ptr) :: nonnegative = c_null_ptr, passive = c_null_ptr, invariants = c_null_ptr
    integer(c_int) :: invariant_count = 0
    type(c_funptr) :: before_start = c_null_funptr
    type(c_ptr) :: cells = c_null_ptr
  end type

  type, bind(c) :: c_stats
    integer(c_size_t) :: size
    integer(c_long_long) :: steps, rejected, rhs_calls, jacobians, factorizations, sweeps
    type(c_ptr) :: kernel, details
    integer(c_long_long) :: difference_calls
  end type

  type, bind(c) :: c_array
    type(c_ptr) :: data = c_null_ptr
    integer(c_intptr_t) :: cell_stride = 0, item_stride = 0
  end type

  type, bind(c) :: c_cells
    integer(c_size_t) :: size = 0
    integer(c_intptr_t) :: count = 0
    type(c_array) :: state, step_hint, from, to, parameters
    type(c_array) :: temperature, pressure, rate_constants, frozen_time
    type(c_ptr) :: status = c_null_ptr
    type(c_funptr) :: on_failure = c_null_funptr
    type(c_ptr) :: user = c_null_ptr
  end type

  type, bind(c) :: c_source
    integer(c_size_t) :: size = 0
    type(c_ptr) :: file = c_null_ptr, thermo = c_null_ptr, phase = c_null_ptr, state = c_null_ptr
    type(c_ptr) :: definitions = c_null_ptr, inputs = c_null_ptr
    logical(c_bool) :: host_rates = .false., thorough = .false.
  end type

  ! The shapes that many functions share.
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
    decader_reactor_evaluation, decader_solver_message, decader_solver_stats
  procedure(integer_of), bind(c) :: decader_mechanism_species_count, &
    decader_mechanism_reaction_count
  procedure(text_at), bind(c) :: decader_mechanism_species_name, decader_mechanism_fixed_name, &
    decader_mechanism_reaction_label, decader_mechanism_reaction_equation
  procedure(with_number), bind(c) :: decader_reactor_set_temperature, decader_reactor_set_pressure
  procedure(with_text), bind(c) :: decader_mechanism_species_index, decader_reactor_set_type, &
    decader_reactor_set_composition, decader_reactor_set_evaluation
  procedure(with_vector), bind(c) :: decader_reactor_set_start_state, decader_solver_set_atol_vector
  procedure(with_pointer), bind(c) :: decader_reactor_set_rate_constants, decader_solver_set_problem
  procedure(state_at), bind(c) :: decader_solver_advance, decader_solver_interpolate
  procedure(number_of_state), bind(c) :: decader_reactor_temperature, decader_reactor_pressure
  procedure(vector_of_state), bind(c) :: decader_reactor_production, decader_reactor_rate_constants

  interface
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

    real(c_double) function decader_solver_time(solver) bind(c)
      import
      type(c_ptr), value :: solver
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import
      type(c_ptr), value :: text
    end function
  end interface
end module decader_binding
