! Build with: gfortran example.f90 $(pkg-config --cflags --libs decader-fortran)
module robertson_problem
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use decader
  implicit none

  type, extends(decader_problem) :: robertson
    real(dp) :: k(3) = [0.04_dp, 3e7_dp, 1e4_dp]
  contains
    procedure :: rhs
  end type

contains

  integer function rhs(self, t, y, out)
    class(robertson), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    out(1) = -self%k(1)*y(1) + self%k(3)*y(2)*y(3)
    out(3) = self%k(2)*y(2)**2
    out(2) = -out(1) - out(3)
    rhs = 0
  end function

end module robertson_problem

program example
  use robertson_problem
  implicit none

  call one_cell()
  call many_cells()

contains

  ! The program's own right-hand side.
  subroutine one_cell()
    type(robertson), target :: problem
    type(decader_solver) :: solver
    real(dp) :: y(3)

    problem%unknowns = 3
    y = [1, 0, 0]
    call solver%create(problem, rtol=1e-6_dp, atol=1e-14_dp)
    call solver%integrate(0.0_dp, 40.0_dp, y)
    print '(a,3es13.5)', 'one cell:  ', y
    call solver%destroy()
  end subroutine

  ! A mechanism that decader reads, in cells that each have their own rate constants.
  subroutine many_cells()
    integer, parameter :: cells = 1000
    type(decader_mechanism) :: mechanism
    type(decader_reactor) :: reactor
    type(decader_solver) :: solver
    real(dp) :: state(3, cells), rates(3, cells), step_hint(cells)
    integer :: cell

    do cell = 1, cells
      state(:, cell) = [1, 0, 0]
      rates(:, cell) = [0.04_dp*cell/cells, 3e7_dp, 1e4_dp]
    end do
    step_hint = 0
    call mechanism%create('robertson') ! or the path of a KPP, Cantera or CHEMKIN file
    call reactor%create(mechanism)
    call solver%create(reactor, rtol=1e-6_dp, atol=1e-14_dp)
    call solver%batch(0.0_dp, 40.0_dp, state, step_hint, rate_constants=rates)
    print '(a,3es13.5)', 'last cell: ', state(:, cells)
    call solver%destroy()
    call reactor%destroy()
    call mechanism%destroy()
  end subroutine

end program example
