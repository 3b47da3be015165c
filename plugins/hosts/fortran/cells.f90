! Describes array sections to C by their strides, so that none is copied.
module decader_private1_cells
  use decader_private1_binding
  implicit none
  private

  ! The cells of a batch, with the first fault found in their arrays.
  type, public :: cell_arrays
    type(c_cells) :: cells
    integer :: cell_dim
    character(200) :: fault = ''
  contains
    procedure :: table, column
  end type

contains

  ! In doubles.
  integer(c_intptr_t) function distance(self, name, first, second)
    class(cell_arrays), intent(inout) :: self
    character(*), intent(in) :: name
    type(c_ptr), intent(in) :: first, second
    integer(c_intptr_t) :: bytes

    bytes = transfer(second, bytes) - transfer(first, bytes)
    distance = bytes/c_sizeof(1.0_c_double)
    if (distance*c_sizeof(1.0_c_double) /= bytes) self%fault = name//' is not aligned'
  end function

  logical function fits(self, name, what, given, wanted)
    class(cell_arrays), intent(inout) :: self
    character(*), intent(in) :: name, what
    integer, intent(in) :: given, wanted

    fits = given == wanted
    if (fits .or. self%fault /= '') return
    write (self%fault, '(2a,i0,3a,i0)') name, ' has ', given, ' ', what, ' and must have ', wanted
  end function

  ! An array with `items` values for each cell.
  type(c_array) function table(self, name, items, values)
    class(cell_arrays), intent(inout) :: self
    character(*), intent(in) :: name
    integer, intent(in) :: items
    real(c_double), intent(in), optional, target :: values(:, :)
    integer(c_intptr_t) :: strides(2)
    type(c_ptr) :: first

    table = c_array()
    if (.not. present(values)) return
    if (.not. fits(self, name, 'items for a cell', size(values, 3 - self%cell_dim), items)) return
    if (.not. fits(self, name, 'cells', size(values, self%cell_dim), int(self%cells%count))) return
    if (size(values) == 0) return
    first = c_loc(values(1, 1))
    strides(1) = distance(self, name, first, c_loc(values(min(2, size(values, 1)), 1)))
    strides(2) = distance(self, name, first, c_loc(values(1, min(2, size(values, 2)))))
    table = c_array(first, strides(self%cell_dim), strides(3 - self%cell_dim))
  end function

  ! An array with one value for each cell.
  type(c_array) function column(self, name, values)
    class(cell_arrays), intent(inout) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in), optional, target :: values(:)

    column = c_array()
    if (.not. present(values)) return
    if (.not. fits(self, name, 'cells', size(values), int(self%cells%count))) return
    if (size(values) == 0) return
    column%data = c_loc(values(1))
    column%cell_stride = distance(self, name, column%data, c_loc(values(min(2, size(values)))))
  end function

end module decader_private1_cells
