! The half of a solver that holds its problem and its settings.
module decader_private1_setup
  use decader_private1_binding
  use decader_private1_events
  use decader_private1_problem
  use decader_private1_reactor
  use decader_private1_support
  implicit none
  private
  public :: check, unready, unready_for, sizes_of, took_exact_problem

  type, extends(decader_object), abstract, public :: solver_setup
    private
    integer :: unknowns = 0
    type(problem_link), pointer :: link => null()
    type(events_link), pointer :: events => null()
    type(reactor_facts), pointer :: reactor => null()
    integer(c_long_long) :: revision = -1
    real(c_double), allocatable :: atol(:) ! to set again when the reactor changes
  contains
    generic :: create => create_for_problem, create_for_reactor
    procedure, private :: create_for_problem, create_for_reactor
    procedure :: destroy, set_option, set_tolerances, set_atol_vector, set_breakpoints
    procedure :: set_events, event
  end type

contains

  subroutine check(self, code, status)
    class(solver_setup), intent(inout) :: self
    integer, intent(in) :: code
    integer, intent(out), optional :: status
    character(:), allocatable :: cause

    if (present(status)) status = code
    if (code == DECADER_OK) return
    call from_c(decader_solver_message(handle(self)), cause)
    if (code == DECADER_EVENT) then
      if (present(status)) return
      cause = 'the integration paused at an event, and the call has no status to say so'
    end if
    call fail(self, code, cause, status)
  end subroutine

  subroutine create_handle(self, problem, name, rtol, atol, status)
    class(solver_setup), intent(inout) :: self
    type(c_ptr), intent(in) :: problem
    character(*), intent(in), optional :: name
    real(c_double), intent(in), optional :: rtol, atol
    integer, intent(out), optional :: status
    type(c_ptr) :: made
    integer :: code

    if (present(name)) then
      code = decader_solver_create(made, to_c(name), problem)
    else
      code = decader_solver_create(made, to_c('imader'), problem)
    end if
    call set_handle(self, made)
    if (code == DECADER_OK) then
      code = decader_solver_set_tolerances(handle(self), &
                                           given_or(rtol, DECADER_DEFAULT_TOLERANCE), &
                                           given_or(atol, DECADER_DEFAULT_TOLERANCE))
    end if
    call check(self, code, status)
    if (code /= DECADER_OK) call self%destroy()
  end subroutine

  ! The solver points to the problem, which must be a target that outlives it.
  subroutine create_for_problem(self, problem, name, rtol, atol, status)
    class(solver_setup), intent(inout) :: self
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
      call fail(self, DECADER_BAD_INPUT, fault, status)
    else
      call create_handle(self, c_loc(self%link%described), name, rtol, atol, status)
    end if
  end subroutine

  ! Each start, integration and batch takes the reactor's conditions as they then are.
  subroutine create_for_reactor(self, reactor, name, rtol, atol, status)
    class(solver_setup), intent(inout) :: self
    type(decader_reactor), intent(in) :: reactor
    character(*), intent(in), optional :: name
    real(c_double), intent(in), optional :: rtol, atol
    integer, intent(out), optional :: status

    call self%destroy()
    self%reactor => facts_of(reactor)
    if (.not. associated(self%reactor)) then
      call fail(self, DECADER_BAD_INPUT, 'the reactor was not created', status)
      return
    end if
    self%unknowns = self%reactor%unknowns
    call create_handle(self, c_null_ptr, name, rtol, atol, status)
  end subroutine

  subroutine destroy(self)
    class(solver_setup), intent(inout) :: self

    call decader_solver_destroy(handle(self))
    call set_handle(self, c_null_ptr)
    self%reactor => null()
    self%revision = -1
    if (associated(self%link)) deallocate (self%link)
    if (associated(self%events)) deallocate (self%events)
    if (allocated(self%atol)) deallocate (self%atol)
  end subroutine

  ! A problem of the program's own counts as a reactor without a handle or reactions.
  type(reactor_facts) function sizes_of(self)
    class(solver_setup), intent(in) :: self

    sizes_of = reactor_facts(unknowns=self%unknowns, species=self%unknowns)
    if (associated(self%reactor)) sizes_of = self%reactor
  end function

  ! Takes the problem that the reactor gave with `code`. False, with the failure reported, if not.
  logical function taken(self, code, problem, status)
    class(solver_setup), intent(inout) :: self
    integer, value :: code
    type(c_ptr), intent(in) :: problem
    integer, intent(out), optional :: status
    character(:), allocatable :: cause

    if (code == DECADER_OK) then
      code = decader_solver_set_problem(handle(self), problem)
      if (code == DECADER_OK .and. allocated(self%atol)) then
        code = decader_solver_set_atol_vector(handle(self), self%atol)
      end if
      call check(self, code, status)
    else
      call from_c(decader_reactor_message(self%reactor%handle), cause)
      call fail(self, code, cause, status)
    end if
    taken = code == DECADER_OK
  end function

  ! Until the next call. `parameters` is the reactor's decader_parameter_jacobian.
  logical function took_exact_problem(self, parameters, status)
    class(solver_setup), intent(inout) :: self
    type(c_ptr), intent(out) :: parameters
    integer, intent(out), optional :: status
    type(c_ptr) :: problem
    integer :: code

    self%revision = -1
    code = decader_reactor_exact_problem(self%reactor%handle, problem, parameters)
    took_exact_problem = taken(self, code, problem, status)
  end function

  ! Takes up a changed reactor. True, with the failure reported, if the solver cannot go on.
  logical function unready(self, status)
    class(solver_setup), intent(inout) :: self
    integer, intent(out), optional :: status
    type(c_ptr) :: problem
    integer :: code

    unready = lacks_handle(self, status)
    if (unready .or. .not. associated(self%reactor)) return
    if (self%revision == self%reactor%revision) return
    code = decader_reactor_problem(self%reactor%handle, problem)
    unready = .not. taken(self, code, problem, status)
    if (.not. unready) self%revision = self%reactor%revision
  end function

  logical function unready_for(self, y, status)
    class(solver_setup), intent(inout) :: self
    real(c_double), intent(in) :: y(:)
    integer, intent(out), optional :: status

    unready_for = unready(self, status)
    if (.not. unready_for) unready_for = wrong_size(self, 'y', size(y), self%unknowns, status)
  end function

  subroutine set_option(self, key, value, status)
    class(solver_setup), intent(inout) :: self
    character(*), intent(in) :: key, value
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call check(self, decader_solver_set_option(handle(self), to_c(key), to_c(value)), status)
  end subroutine

  subroutine set_tolerances(self, rtol, atol, status)
    class(solver_setup), intent(inout) :: self
    real(c_double), intent(in) :: rtol, atol
    integer, intent(out), optional :: status
    integer :: code

    if (lacks_handle(self, status)) return
    code = decader_solver_set_tolerances(handle(self), rtol, atol)
    if (code == DECADER_OK .and. allocated(self%atol)) deallocate (self%atol)
    call check(self, code, status)
  end subroutine

  subroutine set_atol_vector(self, atol, status)
    class(solver_setup), intent(inout) :: self
    real(c_double), intent(in) :: atol(:)
    integer, intent(out), optional :: status
    integer :: code

    if (unready(self, status)) return
    if (wrong_size(self, 'atol', size(atol), self%unknowns, status)) return
    code = decader_solver_set_atol_vector(handle(self), atol)
    if (code == DECADER_OK) self%atol = atol
    call check(self, code, status)
  end subroutine

  subroutine set_breakpoints(self, times, status)
    class(solver_setup), intent(inout) :: self
    real(c_double), intent(in) :: times(:)
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call check(self, decader_solver_set_breakpoints(handle(self), size(times, kind=c_size_t), &
                                                    times), status)
  end subroutine

  ! The events must be a target that outlives their use. Without them, the solver has none.
  subroutine set_events(self, events, status)
    class(solver_setup), intent(inout) :: self
    class(decader_events), pointer, intent(in), optional :: events
    integer, intent(out), optional :: status
    class(decader_events), pointer :: given
    type(events_link), pointer :: link
    integer :: code

    if (lacks_handle(self, status)) return
    given => null()
    if (present(events)) given => events
    if (associated(given)) then
      if (allocated(given%directions)) then
        if (wrong_size(self, 'directions', size(given%directions), given%count, status)) return
      end if
    end if
    allocate (link)
    call describe_events(link, self%unknowns, given)
    code = decader_solver_set_events(handle(self), c_loc(link%described))
    if (code == DECADER_OK) then
      if (associated(self%events)) deallocate (self%events)
      self%events => link
    else
      deallocate (link)
    end if
    call check(self, code, status)
  end subroutine

  ! The time of the last event, or NaN. `crossings` has 1 (rose), -1 (fell) or 0 for each function.
  real(c_double) function event(self, crossings)
    class(solver_setup), intent(in) :: self
    integer, allocatable, intent(out), optional :: crossings(:)
    integer(c_int), allocatable :: found(:)
    integer :: count

    count = 0
    if (associated(self%events)) count = self%events%described%count
    allocate (found(count), source=0_c_int)
    event = decader_solver_event(handle(self), found)
    if (present(crossings)) crossings = found
  end function

end module decader_private1_setup
