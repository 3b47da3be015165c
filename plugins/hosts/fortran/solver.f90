! The half of a solver that integrates. It is recursive, since a callback may use another solver.
module decader_private1_solver
  use decader_private1_binding
  use decader_private1_cells
  use decader_private1_sensitivity
  use decader_private1_setup
  use decader_private1_reactor, only: reactor_facts
  use decader_private1_support
  implicit none
  private

  type, public :: decader_stats
    integer(c_long_long) :: steps = 0, rejected = 0, rhs_calls = 0, jacobians = 0, &
                            factorizations = 0, sweeps = 0, difference_calls = 0
    character(:), allocatable :: kernel, details
    integer(c_long_long) :: search_calls = 0
    integer(c_long_long) :: double_fallbacks = 0
  end type

  type, extends(solver_setup), public :: decader_solver
  contains
    procedure :: integrate, batch, start, advance, step, interpolate, sensitivities, steady_state
    procedure :: time, step_hint => next_step_hint, culprits, stats, reset_stats
    procedure :: tolerances, watch_ignition, ignition_delay => find_ignition_delay
  end type

contains

  recursive subroutine integrate(self, from, to, y, step_hint, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: from, to
    real(c_double), intent(inout) :: y(:)
    real(c_double), intent(inout), optional :: step_hint
    integer, intent(out), optional :: status
    real(c_double) :: hint

    if (unready_for(self, y, status)) return
    hint = given_or(step_hint, 0.0_c_double)
    call check(self, decader_solver_integrate(handle(self), from, to, y, hint), status)
    if (present(step_hint)) step_hint = hint
  end subroutine

  ! Integrates y from t = 0 until it no longer changes.
  recursive subroutine steady_state(self, time_scale, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: time_scale
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_steady_state(handle(self), time_scale, y), status)
  end subroutine

  ! The arrays are those of decader_cells, and may be any sections. The cells run along dimension
  ! `cell_dim` of each table: by default 2, as in state(species, cell).
  recursive subroutine batch(self, from, to, state, step_hint, temperature, pressure, &
                             rate_constants, parameters, frozen_time, cell_from, cell_to, &
                             cell_dim, cell_status, status, ignition_delay, first_stage_delay)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: from, to
    real(c_double), intent(inout), target :: state(:, :)
    real(c_double), intent(inout), optional, target :: step_hint(:)
    real(c_double), optional, target :: temperature(:), pressure(:) ! only a gas writes to them
    real(c_double), intent(in), optional, target :: rate_constants(:, :), parameters(:, :), &
                                                    frozen_time(:), cell_from(:), cell_to(:)
    integer, intent(in), optional :: cell_dim
    integer(c_int), intent(out), optional, contiguous, target :: cell_status(:)
    integer, intent(out), optional :: status
    real(c_double), intent(out), optional, target :: ignition_delay(:), first_stage_delay(:)
    type(reactor_facts) :: sizes
    type(cell_arrays) :: arrays

    if (unready(self, status)) return
    sizes = sizes_of(self)
    arrays%cell_dim = 2
    if (present(cell_dim)) arrays%cell_dim = cell_dim
    if (all(arrays%cell_dim /= [1, 2])) then
      call fail(self, DECADER_BAD_INPUT, 'cell_dim must be 1 or 2', status)
      return
    end if

    associate (cells => arrays%cells)
      cells%size = c_sizeof(arrays%cells)
      cells%count = size(state, arrays%cell_dim)
      cells%state = arrays%table('state', sizes%species, state)
      cells%rate_constants = arrays%table('rate_constants', sizes%reactions, rate_constants)
      cells%parameters = arrays%table('parameters', sizes%parameters, parameters)
      cells%step_hint = arrays%column('step_hint', step_hint)
      cells%temperature = arrays%column('temperature', temperature)
      cells%pressure = arrays%column('pressure', pressure)
      cells%frozen_time = arrays%column('frozen_time', frozen_time)
      cells%from = arrays%column('cell_from', cell_from)
      cells%to = arrays%column('cell_to', cell_to)
      cells%ignition_delay = arrays%column('ignition_delay', ignition_delay)
      cells%first_stage_delay = arrays%column('first_stage_delay', first_stage_delay)
      if (present(cell_status)) then
        if (wrong_size(self, 'cell_status', size(cell_status), int(cells%count), status)) return
        if (cells%count > 0) cells%status = c_loc(cell_status)
      end if
    end associate

    if (arrays%fault /= '') then
      call fail(self, DECADER_BAD_INPUT, trim(arrays%fault), status)
    else if (arrays%cells%count > 0) then
      call check(self, decader_solver_batch(handle(self), from, to, arrays%cells), status)
    end if
  end subroutine

  ! Those that an integration from (t, y) to `stop` would use.
  subroutine tolerances(self, t, y, stop, rtol, atol, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:), stop
    real(c_double), intent(out) :: rtol, atol(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    if (wrong_size(self, 'atol', size(atol), size(y), status)) return
    call check(self, decader_solver_tolerances(handle(self), t, y, stop, rtol, atol), status)
  end subroutine

  ! Without a criterion the watch ends.
  subroutine watch_ignition(self, criterion, status)
    class(decader_solver), intent(inout) :: self
    character(*), intent(in), optional :: criterion
    integer, intent(out), optional :: status
    character(:, c_char), allocatable, target :: text
    type(reactor_facts) :: sizes
    type(c_ptr) :: given

    if (lacks_handle(self, status)) return
    sizes = sizes_of(self)
    given = c_null_ptr
    if (present(criterion)) then
      text = to_c(criterion)
      given = c_loc(text)
    end if
    call check(self, decader_solver_watch_ignition(handle(self), sizes%mechanism, given), status)
  end subroutine

  subroutine find_ignition_delay(self, delay, first_stage, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(out) :: delay
    real(c_double), intent(out), optional :: first_stage
    integer, intent(out), optional :: status
    real(c_double) :: first

    if (lacks_handle(self, status)) return
    call check(self, decader_solver_ignition_delay(handle(self), delay, first), status)
    if (present(first_stage)) first_stage = first
  end subroutine

  recursive subroutine start(self, t, y, stop, first_step, status)
    use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_positive_inf
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    real(c_double), intent(in), optional :: stop, first_step
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_start(handle(self), t, y, &
                                          given_or(stop, ieee_value(t, ieee_positive_inf)), &
                                          given_or(first_step, 0.0_c_double)), status)
  end subroutine

  recursive subroutine advance(self, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_advance(handle(self), t, y), status)
  end subroutine

  recursive subroutine step(self, limit, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: limit
    real(c_double), intent(inout) :: t, y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_step(handle(self), limit, t, y), status)
  end subroutine

  recursive subroutine interpolate(self, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_interpolate(handle(self), t, y), status)
  end subroutine

  ! state(j, k) is dy(unknowns(k))/dp_j, by default of the first unknowns, and event(j) is the same
  ! for event_time. A reactor's `parameters` are by default the logarithms of its rate constants.
  recursive subroutine sensitivities(self, from, to, y, unknowns, state, event_time, event, &
                                     parameters, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: from, to
    real(c_double), intent(inout) :: y(:)
    integer, intent(in), optional :: unknowns(:)
    real(c_double), intent(out), optional :: state(:, :), event_time, event(:)
    class(decader_parameter_jacobian), intent(inout), optional, target :: parameters
    integer, intent(out), optional :: status
    type(parameters_link), target :: link
    type(sensitivity_arrays), target :: arrays
    type(reactor_facts) :: sizes
    character(:), allocatable :: fault
    type(c_ptr) :: jacobian
    integer :: count, code

    if (unready_for(self, y, status)) return
    sizes = sizes_of(self)
    count = sizes%reactions
    if (c_associated(sizes%handle)) then
      if (.not. took_exact_problem(self, jacobian, status)) return
    else if (.not. present(parameters)) then
      fault = 'the sensitivities of a problem need its parameters'
    end if
    if (present(parameters)) then
      call describe_parameters(link, parameters, size(y), fault)
      jacobian = c_loc(link%described)
      count = link%described%count
    end if
    call prepare_arrays(arrays, count, unknowns, state, present(event_time), event, fault)
    if (allocated(fault)) then
      call fail(self, DECADER_BAD_INPUT, fault, status)
      return
    end if

    code = decader_solver_sensitivities(handle(self), from, to, y, jacobian, arrays%wanted)
    call check(self, code, status)
    if (code /= DECADER_OK) return
    if (present(state)) state = reshape(arrays%state, shape(state))
    if (present(event_time)) event_time = arrays%event_time
    if (present(event)) event = arrays%event(:count)
  end subroutine

  real(c_double) function time(self)
    class(decader_solver), intent(in) :: self

    time = decader_solver_time(handle(self))
  end function

  real(c_double) function next_step_hint(self)
    class(decader_solver), intent(in) :: self

    next_step_hint = decader_solver_step_hint(handle(self))
  end function

  ! The unknowns that the last failed integration stumbled over, the worst first.
  function culprits(self)
    class(decader_solver), intent(in) :: self
    integer, allocatable :: culprits(:)
    integer(c_int), allocatable :: found(:)
    type(reactor_facts) :: sizes
    integer :: count

    sizes = sizes_of(self)
    allocate (found(sizes%unknowns))
    count = decader_solver_culprits(handle(self), size(found), found)
    culprits = found(:count) + 1
  end function

  type(decader_stats) function stats(self)
    class(decader_solver), intent(in) :: self
    type(c_stats), pointer :: counted

    stats = decader_stats(kernel='', details='')
    if (.not. c_associated(handle(self))) return
    call c_f_pointer(decader_solver_stats(handle(self)), counted)
    stats = decader_stats(counted%steps, counted%rejected, counted%rhs_calls, counted%jacobians, &
                          counted%factorizations, counted%sweeps, counted%difference_calls)
    stats%search_calls = counted%search_calls
    stats%double_fallbacks = counted%double_fallbacks
    call from_c(counted%kernel, stats%kernel)
    call from_c(counted%details, stats%details)
  end function

  subroutine reset_stats(self)
    class(decader_solver), intent(inout) :: self

    call decader_solver_reset_stats(handle(self))
  end subroutine

end module decader_private1_solver
