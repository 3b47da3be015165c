! A problem given by Fortran procedures. Programs extend the type with the data that they need, so
! it can gain no name: what is to come goes into the arguments of `create`.
module decader_private1_problem
  use decader_private1_binding
  implicit none
  private
  public :: describe

  integer, parameter, public :: DECADER_DENSE_COLUMNS = 1, DECADER_CSR = 2, DECADER_CSC = 3

  type, abstract, public :: decader_problem
    integer :: unknowns = 0
    ! A sparse pattern counts from 1. Without a Jacobian it colours the finite differences.
    integer :: layout = DECADER_DENSE_COLUMNS
    integer(c_int), allocatable :: pattern_starts(:), pattern_indices(:)
    logical, allocatable :: nonnegative(:), passive(:)
  contains
    procedure(rhs_procedure), deferred :: rhs
  end type

  type, extends(decader_problem), abstract, public :: decader_dense_problem
  contains
    procedure(dense_procedure), deferred :: jacobian
  end type

  type, extends(decader_problem), abstract, public :: decader_sparse_problem
  contains
    procedure(sparse_procedure), deferred :: jacobian
  end type

  ! These return 0, a positive value to ask for a smaller step, or a negative one to stop.
  abstract interface
    integer function rhs_procedure(self, t, y, out)
      import
      class(decader_problem), intent(inout) :: self
      real(c_double), intent(in) :: t, y(:)
      real(c_double), intent(out) :: out(:)
    end function

    ! out(i, j) is df_i/dy_j, and arrives zeroed.
    integer function dense_procedure(self, t, y, out)
      import
      class(decader_dense_problem), intent(inout) :: self
      real(c_double), intent(in) :: t, y(:)
      real(c_double), intent(inout) :: out(:, :)
    end function

    ! `out` has the order of pattern_indices, and arrives zeroed.
    integer function sparse_procedure(self, t, y, out)
      import
      class(decader_sparse_problem), intent(inout) :: self
      real(c_double), intent(in) :: t, y(:)
      real(c_double), intent(inout) :: out(:)
    end function
  end interface

  ! What C's `user` points to.
  type, public :: problem_link
    class(decader_problem), pointer :: problem => null()
    integer :: unknowns, entries = 0
    logical(c_bool), allocatable :: nonnegative(:), passive(:)
    type(c_problem) :: described
  end type

contains

  ! Fills link%described, unless `fault` says why not.
  subroutine describe(link, problem, fault)
    type(problem_link), intent(out), target :: link
    class(decader_problem), intent(in), target :: problem
    character(:), allocatable, intent(out) :: fault

    link%problem => problem
    link%unknowns = problem%unknowns
    link%described = c_problem(c_sizeof(link%described), problem%unknowns, c_loc(link), &
                               c_funloc(call_rhs), layout=problem%layout)
    select type (problem)
    class is (decader_dense_problem)
      link%described%jacobian = c_funloc(call_jacobian)
      if (problem%layout /= DECADER_DENSE_COLUMNS) fault = 'a dense problem keeps its layout'
    class is (decader_sparse_problem)
      link%described%jacobian = c_funloc(call_jacobian)
      if (problem%layout < DECADER_CSR) fault = 'the layout must be DECADER_CSR or DECADER_CSC'
    end select
    call describe_pattern(link, problem, fault)
    call describe_flags(problem%nonnegative, link%nonnegative, link%described%nonnegative)
    call describe_flags(problem%passive, link%passive, link%described%passive)

  contains

    subroutine describe_flags(flags, copy, address)
      logical, allocatable, intent(in) :: flags(:)
      logical(c_bool), allocatable, intent(out), target :: copy(:)
      type(c_ptr), intent(inout) :: address

      if (.not. allocated(flags)) return
      if (size(flags) /= problem%unknowns .or. size(flags) == 0) then
        fault = 'nonnegative and passive need one item for each unknown'
      else
        copy = logical(flags, c_bool)
        address = c_loc(copy)
      end if
    end subroutine
  end subroutine

  subroutine describe_pattern(link, problem, fault)
    type(problem_link), intent(inout) :: link
    class(decader_problem), intent(in), target :: problem
    character(:), allocatable, intent(inout) :: fault

    if (.not. (allocated(problem%pattern_starts) .and. allocated(problem%pattern_indices))) return
    link%entries = size(problem%pattern_indices)
    if (size(problem%pattern_starts) /= problem%unknowns + 1 .or. &
        maxval(problem%pattern_starts) /= link%entries + 1 .or. link%entries == 0) then
      fault = 'pattern_starts needs unknowns + 1 items, and ends at size(pattern_indices) + 1'
      return
    end if
    link%described%index_base = 1
    link%described%pattern_starts = c_loc(problem%pattern_starts)
    link%described%pattern_indices = c_loc(problem%pattern_indices)
  end subroutine

  recursive integer(c_int) function call_rhs(user, t, y, out) bind(c, name='')
    type(c_ptr), value :: user
    real(c_double), value :: t
    real(c_double) :: y(*), out(*)
    type(problem_link), pointer :: link

    call c_f_pointer(user, link)
    call_rhs = link%problem%rhs(t, y(:link%unknowns), out(:link%unknowns))
  end function

  recursive integer(c_int) function call_jacobian(user, t, y, out) bind(c, name='')
    type(c_ptr), value :: user, out
    real(c_double), value :: t
    real(c_double) :: y(*)
    type(problem_link), pointer :: link
    real(c_double), pointer :: matrix(:, :), entries(:)

    call c_f_pointer(user, link)
    call_jacobian = -1
    select type (problem => link%problem)
    class is (decader_dense_problem)
      call c_f_pointer(out, matrix, [link%unknowns, link%unknowns])
      call_jacobian = problem%jacobian(t, y(:link%unknowns), matrix)
    class is (decader_sparse_problem)
      call c_f_pointer(out, entries, [link%entries])
      call_jacobian = problem%jacobian(t, y(:link%unknowns), entries)
    end select
  end function

end module decader_private1_problem
