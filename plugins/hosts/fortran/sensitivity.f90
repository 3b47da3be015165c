! What a call for sensitivities hands to C: df/dp, and room for the results.
module decader_private1_sensitivity
  use decader_private1_binding
  implicit none
  private
  public :: describe_parameters, prepare_arrays

  ! df/dp by columns from 1: parameter j acts on the unknowns rows(starts(j):starts(j + 1) - 1).
  ! As with a problem, the type can gain no name.
  type, abstract, public :: decader_parameter_jacobian
    integer(c_int), allocatable :: starts(:), rows(:)
  contains
    procedure(values_procedure), deferred :: values
  end type

  ! `out` has the order of `rows`. A result other than 0 is a failure.
  abstract interface
    integer function values_procedure(self, t, y, out)
      import
      class(decader_parameter_jacobian), intent(inout) :: self
      real(c_double), intent(in) :: t, y(:)
      real(c_double), intent(out) :: out(:)
    end function
  end interface

  ! What C's `user` points to.
  type, public :: parameters_link
    class(decader_parameter_jacobian), pointer :: parameters => null()
    integer :: unknowns = 0
    integer(c_int), allocatable :: starts(:), rows(:) ! from 0
    type(c_parameter_jacobian) :: described
  end type

  ! Each array has a spare item, since an empty one has no address.
  type, public :: sensitivity_arrays
    integer(c_int), allocatable :: unknowns(:)
    real(c_double), allocatable :: state(:), event(:)
    real(c_double) :: event_time = 0
    type(c_sensitivities) :: wanted
  end type

contains

  subroutine describe_parameters(link, parameters, unknowns, fault)
    type(parameters_link), intent(out), target :: link
    class(decader_parameter_jacobian), intent(in), target :: parameters
    integer, intent(in) :: unknowns
    character(:), allocatable, intent(inout) :: fault
    logical :: sound

    sound = allocated(parameters%starts) .and. allocated(parameters%rows)
    if (sound) sound = size(parameters%rows) > 0
    if (sound) sound = maxval(parameters%starts) == size(parameters%rows) + 1
    if (.not. sound) then
      fault = 'the parameters need rows, and starts that end at size(rows) + 1'
      return
    end if
    link%parameters => parameters
    link%unknowns = unknowns
    link%starts = parameters%starts - 1
    link%rows = parameters%rows - 1
    link%described = c_parameter_jacobian(c_sizeof(link%described), size(link%starts) - 1, &
                                          c_loc(link%starts), c_loc(link%rows), c_loc(link), &
                                          c_funloc(call_values))
  end subroutine

  recursive integer(c_int) function call_values(user, t, y, out) bind(c, name='')
    type(c_ptr), value :: user
    real(c_double), value :: t
    real(c_double) :: y(*), out(*)
    type(parameters_link), pointer :: link

    call c_f_pointer(user, link)
    call_values = link%parameters%values(t, y(:link%unknowns), out(:size(link%rows)))
  end function

  ! Room for `count` parameters. Of `state` and `event` only the shapes are used.
  subroutine prepare_arrays(arrays, count, unknowns, state, wants_time, event, fault)
    type(sensitivity_arrays), intent(out), target :: arrays
    integer, intent(in) :: count
    integer, intent(in), optional :: unknowns(:)
    real(c_double), optional :: state(:, :), event(:)
    logical, intent(in) :: wants_time
    character(:), allocatable, intent(inout) :: fault
    integer :: asked

    if (allocated(fault)) return
    asked = 0
    if (present(state)) then
      asked = size(state, 2)
      if (size(state, 1) /= count) fault = 'state needs one row for each parameter'
    end if
    if (present(event)) then
      if (size(event) /= count) fault = 'event needs one item for each parameter'
    end if
    allocate (arrays%state(count*asked + 1), arrays%event(count + 1))
    arrays%wanted = c_sensitivities(c_sizeof(arrays%wanted), asked, state=c_loc(arrays%state))
    if (present(unknowns)) then
      if (size(unknowns) /= asked) fault = 'state needs one column for each of the unknowns'
      arrays%unknowns = [unknowns - 1, 0]
      arrays%wanted%unknowns = c_loc(arrays%unknowns)
    end if
    if (wants_time .or. present(event)) then
      arrays%wanted%event_time = c_loc(arrays%event_time)
      arrays%wanted%event = c_loc(arrays%event)
    end if
  end subroutine

end module decader_private1_sensitivity
