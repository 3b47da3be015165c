! The C structs. Each is handed over with its size, so a later library knows which members it has.
module decader_private1_structs
  use, intrinsic :: iso_c_binding
  implicit none

  type, bind(c) :: c_problem
    integer(c_size_t) :: size = 0
    integer(c_int) :: unknowns = 0
    type(c_ptr) :: user = c_null_ptr
    type(c_funptr) :: rhs = c_null_funptr, jacobian = c_null_funptr
    integer(c_int) :: layout = 0, index_base = 0
    type(c_ptr) :: pattern_starts = c_null_ptr, pattern_indices = c_null_ptr
    type(c_funptr) :: rhs_lanes = c_null_funptr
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
    integer(c_long_long) :: search_calls
    integer(c_long_long) :: double_fallbacks
    type(c_ptr) :: choice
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
    type(c_array) :: ignition_delay, first_stage_delay
  end type

  type, bind(c) :: c_source
    integer(c_size_t) :: size = 0
    type(c_ptr) :: file = c_null_ptr, thermo = c_null_ptr, phase = c_null_ptr, state = c_null_ptr
    type(c_ptr) :: definitions = c_null_ptr, inputs = c_null_ptr
    logical(c_bool) :: host_rates = .false., thorough = .false.
    type(c_ptr) :: held = c_null_ptr, emissions = c_null_ptr, depositions = c_null_ptr
    type(c_ptr) :: dilution = c_null_ptr
  end type

  type, bind(c) :: c_events
    integer(c_size_t) :: size = 0
    integer(c_int) :: count = 0
    type(c_ptr) :: user = c_null_ptr
    type(c_funptr) :: functions = c_null_funptr
    type(c_ptr) :: directions = c_null_ptr
  end type

  type, bind(c) :: c_parameter_jacobian
    integer(c_size_t) :: size = 0
    integer(c_int) :: count = 0
    type(c_ptr) :: starts = c_null_ptr, rows = c_null_ptr, user = c_null_ptr
    type(c_funptr) :: values = c_null_funptr
  end type

  type, bind(c) :: c_sensitivities
    integer(c_size_t) :: size = 0
    integer(c_int) :: count = 0
    type(c_ptr) :: unknowns = c_null_ptr, state = c_null_ptr
    type(c_ptr) :: event_time = c_null_ptr, event = c_null_ptr
  end type

end module decader_private1_structs
