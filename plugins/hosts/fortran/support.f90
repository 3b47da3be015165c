! Statuses, failures, and texts to and from C.
module decader_private1_support
  use, intrinsic :: iso_c_binding
  use decader_private1_binding, only: c_status_text, c_version, strlen
  implicit none
  private
  public :: decader_status_text, decader_version
  public :: from_c, to_c, given_or, handle, set_handle, fail, lacks_handle, wrong_size

  integer, parameter, public :: DECADER_OK = 0, DECADER_BAD_INPUT = 1, DECADER_NOT_FOUND = 2, &
    DECADER_UNSUPPORTED = 3, DECADER_NO_MEMORY = 4, DECADER_CALLBACK_FAILED = 5, &
    DECADER_RETRY = 6, DECADER_STEP_TOO_SMALL = 7, DECADER_TOO_MANY_STEPS = 8, &
    DECADER_DIVERGED = 9, DECADER_TOO_STIFF = 10, DECADER_EVENT = 11, DECADER_CELLS_FAILED = 12
  real(c_double), parameter, public :: DECADER_DEFAULT_TOLERANCE = -2147483647.0_c_double

  ! What mechanisms, reactors and solvers have in common.
  type, abstract, public :: decader_object
    private
    type(c_ptr) :: address = c_null_ptr
    character(:), allocatable :: cause
  contains
    procedure :: message
  end type

  ! Texts as a C array of pointers, with NULL after the last.
  type, public :: text_list
    character(kind=c_char), allocatable :: letters(:, :)
    type(c_ptr), allocatable :: items(:)
  contains
    procedure :: fill
  end type

contains

  function decader_version() result(text)
    character(:), allocatable :: text

    call from_c(c_version(), text)
  end function

  function decader_status_text(status) result(text)
    integer, intent(in) :: status
    character(:), allocatable :: text

    call from_c(c_status_text(status), text)
  end function

  function to_c(text)
    character(*), intent(in) :: text
    character(len_trim(adjustl(text)) + 1, c_char) :: to_c

    to_c = trim(adjustl(text))//c_null_char
  end function

  ! A subroutine, since gfortran keeps the length of a deferred-length result in a static variable
  ! that threads would share.
  subroutine from_c(address, text)
    type(c_ptr), intent(in) :: address
    character(:), allocatable, intent(out) :: text
    character(kind=c_char), pointer :: letters(:)

    if (.not. c_associated(address)) then
      text = ''
      return
    end if
    call c_f_pointer(address, letters, [strlen(address)])
    allocate (character(size(letters)) :: text)
    text(:) = transfer(letters, text)
  end subroutine

  subroutine fill(self, texts)
    class(text_list), intent(out), target :: self
    character(*), intent(in) :: texts(:)
    integer :: i

    allocate (self%letters(len(texts) + 1, size(texts)), self%items(size(texts) + 1))
    do i = 1, size(texts)
      self%letters(:len(to_c(texts(i))), i) = transfer(to_c(texts(i)), self%letters(:, i))
      self%items(i) = c_loc(self%letters(1, i))
    end do
    self%items(size(texts) + 1) = c_null_ptr
  end subroutine

  pure real(c_double) function given_or(number, default)
    real(c_double), intent(in), optional :: number
    real(c_double), intent(in) :: default

    given_or = default
    if (present(number)) given_or = number
  end function

  pure type(c_ptr) function handle(self)
    class(decader_object), intent(in) :: self

    handle = self%address
  end function

  subroutine set_handle(self, address)
    class(decader_object), intent(inout) :: self
    type(c_ptr), intent(in) :: address

    self%address = address
  end subroutine

  ! Why the last failing call failed.
  function message(self)
    class(decader_object), intent(in) :: self
    character(:), allocatable :: message

    message = ''
    if (allocated(self%cause)) message = self%cause
  end function

  ! As with `stat=`, a failure ends the program unless the caller asked for the status.
  subroutine fail(self, code, cause, status)
    use, intrinsic :: iso_fortran_env, only: error_unit
    class(decader_object), intent(inout) :: self
    integer, intent(in) :: code
    character(*), intent(in) :: cause
    integer, intent(out), optional :: status

    self%cause = cause
    if (present(status)) then
      status = code
    else
      write (error_unit, '(2a)') 'decader: ', cause
      flush (error_unit)
      error stop 1
    end if
  end subroutine

  logical function lacks_handle(self, status)
    class(decader_object), intent(inout) :: self
    integer, intent(out), optional :: status

    if (present(status)) status = DECADER_OK
    lacks_handle = .not. c_associated(self%address)
    if (lacks_handle) call fail(self, DECADER_BAD_INPUT, 'the object was not created', status)
  end function

  logical function wrong_size(self, name, given, wanted, status)
    class(decader_object), intent(inout) :: self
    character(*), intent(in) :: name
    integer, intent(in) :: given, wanted
    integer, intent(out), optional :: status
    character(len(name) + 50) :: cause

    if (present(status)) status = DECADER_OK
    wrong_size = given /= wanted
    if (.not. wrong_size) return
    write (cause, '(2a,i0,a,i0)') name, ': the size is ', given, ' and must be ', wanted
    call fail(self, DECADER_BAD_INPUT, trim(cause), status)
  end function

end module decader_private1_support
