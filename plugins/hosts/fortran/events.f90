! Event functions given by a Fortran procedure. As with a problem, the type can gain no name.
module decader_private1_events
  use decader_private1_binding
  implicit none
  private
  public :: describe_events

  type, abstract, public :: decader_events
    integer :: count = 1
    integer(c_int), allocatable :: directions(:) ! 1: rising only, -1: falling only, 0: both
  contains
    procedure(events_procedure), deferred :: functions
  end type

  ! An event is a change of sign in an item of `out`. A result other than 0 stops the integration.
  abstract interface
    integer function events_procedure(self, t, y, out)
      import
      class(decader_events), intent(inout) :: self
      real(c_double), intent(in) :: t, y(:)
      real(c_double), intent(out) :: out(:)
    end function
  end interface

  ! What C's `user` points to.
  type, public :: events_link
    class(decader_events), pointer :: events => null()
    integer :: unknowns = 0
    type(c_events) :: described
  end type

contains

  ! Without `events` it describes none.
  subroutine describe_events(link, unknowns, events)
    type(events_link), intent(out), target :: link
    integer, intent(in) :: unknowns
    class(decader_events), intent(in), optional, target :: events

    link%described = c_events(c_sizeof(link%described), 0, c_loc(link), c_funloc(call_functions))
    if (.not. present(events)) return
    link%events => events
    link%unknowns = unknowns
    link%described%count = events%count
    if (allocated(events%directions) .and. events%count > 0) then
      link%described%directions = c_loc(events%directions)
    end if
  end subroutine

  recursive integer(c_int) function call_functions(user, t, y, out) bind(c, name='')
    type(c_ptr), value :: user
    real(c_double), value :: t
    real(c_double) :: y(*), out(*)
    type(events_link), pointer :: link

    call c_f_pointer(user, link)
    call_functions = link%events%functions(t, y(:link%unknowns), out(:link%described%count))
  end function

end module decader_private1_events
