! Blocks of cells of a model that KPP generated. decader reads the mechanism itself, and the model
! passes C and RCONST in KPP's own order.
module decader_private1_kpp_block
  use, intrinsic :: iso_c_binding
  use decader_private1_mechanism
  use decader_private1_reactor, only: decader_reactor
  use decader_private1_solver, only: decader_solver
  use decader_private1_support
  implicit none
  private

  ! Use one for each thread, or one whose solver has the option `threads`.
  type, extends(decader_object), public :: decader_kpp_block
    type(decader_mechanism) :: mechanism
    type(decader_reactor) :: reactor
    type(decader_solver) :: solver
    integer, private :: species = 0 ! NSPEC
    integer, allocatable, private :: place(:) ! in the file, of each of KPP's variable species
    real(c_double), allocatable, private :: state(:, :) ! in the file's order
  contains
    procedure :: create, integrate, destroy
  end type

contains

  ! `file` is the one that was given to KPP. The next four are the model's SPC_NAMES, NREACT, RTOL
  ! and ATOL. The reader's warnings go to standard error, unless `quiet` is true.
  subroutine create(self, file, species, reactions, rtol, atol, name, quiet, status)
    class(decader_kpp_block), intent(inout) :: self
    character(*), intent(in) :: file, species(:)
    integer, intent(in) :: reactions
    real(c_double), intent(in) :: rtol(:), atol(:)
    character(*), intent(in), optional :: name
    logical, intent(in), optional :: quiet
    integer, intent(out), optional :: status
    character(:), allocatable :: cause
    integer :: code

    call self%destroy()
    if (wrong_size(self, 'rtol', size(rtol), size(atol), status)) return
    call self%mechanism%create(file, host_rates=.true., status=code)
    if (code == DECADER_OK) then
      call print_warnings(self%mechanism, quiet)
      call match_model(self, file, species, size(atol), reactions, code, cause)
    else
      cause = self%mechanism%message()
    end if
    if (code == DECADER_OK) call create_reactor(self, species(size(atol) + 1:), code, cause)
    if (code == DECADER_OK) call create_solver(self, name, minval(rtol), atol, code, cause)
    if (code == DECADER_OK) then
      call set_handle(self, handle(self%solver))
    else
      call self%destroy()
      call fail(self, code, cause, status)
    end if
  end subroutine

  ! Among them is all that decader reads otherwise than KPP does.
  subroutine print_warnings(mechanism, quiet)
    use, intrinsic :: iso_fortran_env, only: error_unit
    type(decader_mechanism), intent(in) :: mechanism
    logical, intent(in), optional :: quiet
    character(:), allocatable :: text
    integer :: i

    if (present(quiet)) then
      if (quiet) return
    end if
    do i = 1, huge(i) - 1
      text = mechanism%diagnostic(i)
      if (text == '') exit
      write (error_unit, '(a)') text
    end do
  end subroutine

  ! KPP reorders the species and drops those that are in no reaction, so the file may have more.
  subroutine match_model(self, file, species, variables, reactions, code, cause)
    type(decader_kpp_block), intent(inout) :: self
    character(*), intent(in) :: file, species(:)
    integer, intent(in) :: variables, reactions
    integer, intent(out) :: code
    character(:), allocatable, intent(inout) :: cause
    character(80) :: counts
    integer :: i

    code = DECADER_BAD_INPUT
    if (variables == 0 .or. variables > size(species)) then
      cause = 'atol must have NVAR items, and species NSPEC'
      return
    end if
    if (self%mechanism%reaction_count() /= reactions) then
      write (counts, '(a,i0,a,i0)') ' has ', self%mechanism%reaction_count(), &
        ' reactions, and the model ', reactions
      cause = trim(file)//trim(counts)
      return
    end if
    self%species = size(species)
    self%place = [(self%mechanism%species_index(species(i)), i=1, variables)]
    i = minloc(self%place, 1)
    if (self%place(i) == 0) then
      cause = trim(file)//' lacks the variable species '//trim(adjustl(species(i)))// &
              ': name the file that was given to KPP, with its #FAMILIES and #SETVAR'
      return
    end if
    code = DECADER_OK
  end subroutine

  subroutine create_reactor(self, fixed, code, cause)
    type(decader_kpp_block), intent(inout) :: self
    character(*), intent(in) :: fixed(:)
    integer, intent(out) :: code
    character(:), allocatable, intent(inout) :: cause

    associate (reactor => self%reactor, reactions => self%mechanism%reaction_count())
      call reactor%create(self%mechanism, code)
      ! Each cell brings its own.
      if (code == DECADER_OK) call reactor%set_rate_constants(spread(1d0, 1, reactions), code)
      if (code == DECADER_OK) call reactor%select_parameters(fixed, code)
      if (code /= DECADER_OK) cause = reactor%message()
    end associate
  end subroutine

  subroutine create_solver(self, name, rtol, atol, code, cause)
    type(decader_kpp_block), intent(inout) :: self
    character(*), intent(in), optional :: name
    real(c_double), intent(in) :: rtol, atol(:)
    integer, intent(out) :: code
    character(:), allocatable, intent(inout) :: cause
    real(c_double), allocatable :: placed(:)

    allocate (placed(self%mechanism%species_count()), source=1.0_c_double)
    placed(self%place) = atol
    allocate (self%state(size(placed), 0))
    if (present(name)) then
      call self%solver%create(self%reactor, name, rtol=rtol, status=code)
    else
      call self%solver%create(self%reactor, 'auto', rtol=rtol, status=code)
    end if
    if (code == DECADER_OK) call self%solver%set_atol_vector(placed, code)
    if (code /= DECADER_OK) cause = self%solver%message()
  end subroutine

  ! Column i of `c` and `rconst` holds C and RCONST of cell i. A cell that fails keeps its input.
  subroutine integrate(self, from, to, c, rconst, step_hint, cell_status, status)
    class(decader_kpp_block), intent(inout) :: self
    real(c_double), intent(in) :: from, to
    real(c_double), intent(inout) :: c(:, :)
    real(c_double), intent(in) :: rconst(:, :)
    real(c_double), intent(inout), optional :: step_hint(:)
    integer(c_int), intent(out), optional, contiguous :: cell_status(:)
    integer, intent(out), optional :: status
    integer :: cell, code, rows

    if (lacks_handle(self, status)) return
    if (wrong_size(self, 'a column of c', size(c, 1), self%species, status)) return
    rows = size(self%state, 1)
    if (size(self%state, 2) < size(c, 2)) then
      deallocate (self%state)
      allocate (self%state(rows, size(c, 2)))
    end if

    associate (cells => size(c, 2), variables => size(self%place))
      do cell = 1, cells
        if (rows > variables) self%state(:, cell) = 0
        self%state(self%place, cell) = c(:variables, cell)
      end do
      call self%solver%batch(from, to, self%state(:, :cells), step_hint, rate_constants=rconst, &
                             parameters=c(variables + 1:, :), cell_status=cell_status, status=code)
      do cell = 1, cells
        c(:variables, cell) = self%state(self%place, cell)
      end do
    end associate
    if (code /= DECADER_OK) call fail(self, code, self%solver%message(), status)
  end subroutine

  subroutine destroy(self)
    class(decader_kpp_block), intent(inout) :: self

    call set_handle(self, c_null_ptr)
    call self%solver%destroy()
    call self%reactor%destroy()
    call self%mechanism%destroy()
    if (allocated(self%place)) deallocate (self%place)
    if (allocated(self%state)) deallocate (self%state)
  end subroutine

end module decader_private1_kpp_block
