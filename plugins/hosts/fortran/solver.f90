! Use one solver for each thread.
module decader_solvers
  use decader_binding
  use decader_cell_arrays
  use decader_problems
  use decader_reactors
  use decader_support
  implicit none
  private

  type, public :: decader_stats
    integer(c_long_long) :: steps = 0, rejected = 0, rhs_calls = 0, jacobians = 0, &
                            factorizations = 0, sweeps = 0, difference_calls = 0
  end type

  type, extends(decader_object), public :: decader_solver
    private
    integer :: unknowns = 0
    type(problem_link), pointer :: link => null()
    type(reactor_facts), pointer :: reactor => null()
    integer(c_long_long) :: revision = -1
    real(c_double), allocatable :: atol(:) ! to set again when the reactor changes
  contains
    generic :: create => create_for_problem, create_for_reactor
    procedure, private :: create_for_problem, create_for_reactor
    procedure :: destroy, set_option, set_tolerances, set_atol_vector, set_breakpoints
    procedure :: integrate, batch, start, advance, step, interpolate
    procedure :: time, culprits, stats, reset_stats
  end type

contains

  subroutine check(self, code, status)
    class(decader_solver), intent(inout) :: self
    integer, intent(in) :: code
    integer, intent(out), optional :: status
    character(:), allocatable :: cause

    if (present(status)) status = code
    if (code == DECADER_OK) return
    call from_c(decader_solver_message(self%handle), cause)
    call self%fail(code, cause, status)
  end subroutine

  pure real(c_double) function given_or(number, default)
    real(c_double), intent(in), optional :: number
    real(c_double), intent(in) :: default

    given_or = default
    if (present(number)) given_or = number
  end function

  subroutine create_handle(self, problem, name, rtol, atol, status)
    class(decader_solver), intent(inout) :: self
    type(c_ptr), intent(in) :: problem
    character(*), intent(in), optional :: name
    real(c_double), intent(in), optional :: rtol, atol
    integer, intent(out), optional :: status
    integer :: code

    if (present(name)) then
      code = decader_solver_create(self%handle, to_c(name), problem)
    else
      code = decader_solver_create(self%handle, to_c('imader'), problem)
    end if
    if (code == DECADER_OK) then
      code = decader_solver_set_tolerances(self%handle, given_or(rtol, 1e-6_c_double), &
                                           given_or(atol, 1e-12_c_double))
    end if
    call check(self, code, status)
    if (code /= DECADER_OK) call self%destroy()
  end subroutine

  ! The solver points to the problem, which must be a target that outlives it.
  subroutine create_for_problem(self, problem, name, rtol, atol, status)
    class(decader_solver), intent(inout) :: self
    class(decader_problem), pointer, intent(in) :: problem
    character(*), intent(in), optional :: name
    real(c_double), intent(in), optional :: rtol, atol
    integer, intent(out), optional :: status
    character(:), allocatable :: fault

    call self%destroy()
    allocate (self%link)
    self%unknowns = problem%unknowns
    call describe(self%link, problem, fault)
    if (allocated(fault)) then
      call self%destroy()
      call self%fail(DECADER_BAD_INPUT, fault, status)
    else
      call create_handle(self, c_loc(self%link%described), name, rtol, atol, status)
    end if
  end subroutine

  ! Each start, integration and batch takes the reactor's conditions as they then are.
  subroutine create_for_reactor(self, reactor, name, rtol, atol, status)
    class(decader_solver), intent(inout) :: self
    type(decader_reactor), intent(in) :: reactor
    character(*), intent(in), optional :: name
    real(c_double), intent(in), optional :: rtol, atol
    integer, intent(out), optional :: status

    call self%destroy()
    if (.not. associated(reactor%facts)) then
      call self%fail(DECADER_BAD_INPUT, 'the reactor was not created', status)
      return
    end if
    self%reactor => reactor%facts
    self%unknowns = reactor%facts%unknowns
    call create_handle(self, c_null_ptr, name, rtol, atol, status)
  end subroutine

  subroutine destroy(self)
    class(decader_solver), intent(inout) :: self

    call decader_solver_destroy(self%handle)
    self%handle = c_null_ptr
    self%reactor => null()
    self%revision = -1
    if (associated(self%link)) deallocate (self%link)
    if (allocated(self%atol)) deallocate (self%atol)
  end subroutine

  ! Takes up a changed reactor. True, with the failure reported, if the solver cannot go on.
  logical function unready(self, status)
    class(decader_solver), intent(inout) :: self
    integer, intent(out), optional :: status
    character(:), allocatable :: cause
    type(c_ptr) :: problem
    integer :: code

    unready = self%lacks_handle(status)
    if (unready .or. .not. associated(self%reactor)) return
    if (self%revision == self%reactor%revision) return
    code = decader_reactor_problem(self%reactor%handle, problem)
    if (code == DECADER_OK) then
      code = decader_solver_set_problem(self%handle, problem)
      if (code == DECADER_OK .and. allocated(self%atol)) then
        code = decader_solver_set_atol_vector(self%handle, self%atol)
      end if
      call check(self, code, status)
    else
      call from_c(decader_reactor_message(self%reactor%handle), cause)
      call self%fail(code, cause, status)
    end if
    unready = code /= DECADER_OK
    if (.not. unready) self%revision = self%reactor%revision
  end function

  logical function unready_for(self, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: y(:)
    integer, intent(out), optional :: status

    unready_for = unready(self, status)
    if (.not. unready_for) unready_for = self%wrong_size('y', size(y), self%unknowns, status)
  end function

  subroutine set_option(self, key, value, status)
    class(decader_solver), intent(inout) :: self
    character(*), intent(in) :: key, value
    integer, intent(out), optional :: status

    if (self%lacks_handle(status)) return
    call check(self, decader_solver_set_option(self%handle, to_c(key), to_c(value)), status)
  end subroutine

  subroutine set_tolerances(self, rtol, atol, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: rtol, atol
    integer, intent(out), optional :: status
    integer :: code

    if (self%lacks_handle(status)) return
    code = decader_solver_set_tolerances(self%handle, rtol, atol)
    if (code == DECADER_OK .and. allocated(self%atol)) deallocate (self%atol)
    call check(self, code, status)
  end subroutine

  subroutine set_atol_vector(self, atol, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: atol(:)
    integer, intent(out), optional :: status
    integer :: code

    if (unready(self, status)) return
    if (self%wrong_size('atol', size(atol), self%unknowns, status)) return
    code = decader_solver_set_atol_vector(self%handle, atol)
    if (code == DECADER_OK) self%atol = atol
    call check(self, code, status)
  end subroutine

  subroutine set_breakpoints(self, times, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: times(:)
    integer, intent(out), optional :: status

    if (self%lacks_handle(status)) return
    call check(self, decader_solver_set_breakpoints(self%handle, size(times, kind=c_size_t), &
                                                    times), status)
  end subroutine

  subroutine integrate(self, from, to, y, step_hint, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: from, to
    real(c_double), intent(inout) :: y(:)
    real(c_double), intent(inout), optional :: step_hint
    integer, intent(out), optional :: status
    real(c_double) :: hint

    if (unready_for(self, y, status)) return
    hint = given_or(step_hint, 0.0_c_double)
    call check(self, decader_solver_integrate(self%handle, from, to, y, hint), status)
    if (present(step_hint)) step_hint = hint
  end subroutine

  ! The arrays are those of decader_cells, and may be any sections. The cells run along dimension
  ! `cell_dim` of each table: by default 2, as in state(species, cell).
  subroutine batch(self, from, to, state, step_hint, temperature, pressure, rate_constants, &
                   parameters, frozen_time, cell_from, cell_to, cell_dim, cell_status, status)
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
    type(reactor_facts) :: sizes
    type(cell_arrays) :: arrays

    if (unready(self, status)) return
    sizes = reactor_facts(c_null_ptr, self%unknowns, self%unknowns, 0)
    if (associated(self%reactor)) sizes = self%reactor
    arrays%cell_dim = 2
    if (present(cell_dim)) arrays%cell_dim = cell_dim
    if (all(arrays%cell_dim /= [1, 2])) then
      call self%fail(DECADER_BAD_INPUT, 'cell_dim must be 1 or 2', status)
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
      if (present(cell_status)) then
        if (self%wrong_size('cell_status', size(cell_status), int(cells%count), status)) return
        if (cells%count > 0) cells%status = c_loc(cell_status)
      end if
    end associate

    if (arrays%fault /= '') then
      call self%fail(DECADER_BAD_INPUT, trim(arrays%fault), status)
    else if (arrays%cells%count > 0) then
      call check(self, decader_solver_batch(self%handle, from, to, arrays%cells), status)
    end if
  end subroutine

  subroutine start(self, t, y, stop, first_step, status)
    use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_positive_inf
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    real(c_double), intent(in), optional :: stop, first_step
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_start(self%handle, t, y, &
                                          given_or(stop, ieee_value(t, ieee_positive_inf)), &
                                          given_or(first_step, 0.0_c_double)), status)
  end subroutine

  subroutine advance(self, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_advance(self%handle, t, y), status)
  end subroutine

  subroutine step(self, limit, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: limit
    real(c_double), intent(inout) :: t, y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_step(self%handle, limit, t, y), status)
  end subroutine

  subroutine interpolate(self, t, y, status)
    class(decader_solver), intent(inout) :: self
    real(c_double), intent(in) :: t
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (unready_for(self, y, status)) return
    call check(self, decader_solver_interpolate(self%handle, t, y), status)
  end subroutine

  real(c_double) function time(self)
    class(decader_solver), intent(in) :: self

    time = decader_solver_time(self%handle)
  end function

  ! The unknowns that the last failed integration stumbled over, the worst first.
  function culprits(self)
    class(decader_solver), intent(in) :: self
    integer, allocatable :: culprits(:)
    integer(c_int) :: found(self%unknowns), count

    count = decader_solver_culprits(self%handle, self%unknowns, found)
    culprits = found(:count) + 1
  end function

  type(decader_stats) function stats(self)
    class(decader_solver), intent(in) :: self
    type(c_stats), pointer :: counted

    stats = decader_stats()
    if (.not. c_associated(self%handle)) return
    call c_f_pointer(decader_solver_stats(self%handle), counted)
    stats = decader_stats(counted%steps, counted%rejected, counted%rhs_calls, counted%jacobians, &
                          counted%factorizations, counted%sweeps, counted%difference_calls)
  end function

  subroutine reset_stats(self)
    class(decader_solver), intent(inout) :: self

    call decader_solver_reset_stats(self%handle)
  end subroutine

end module decader_solvers
