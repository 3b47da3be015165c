! Usage: test_block FOLDER, which has model.eqn and family.kpp.
! A -> B at the rate k1 A, and B -> C at k2 M B, so that all is known in closed form.
program test_block
  use decader
  implicit none
  integer, parameter :: dp = kind(1d0), cells = 21
  ! In an order of KPP's own, and without IDLE.
  character(8), parameter :: names(6) = [character(8) :: 'LB', 'C', 'A', 'PB', 'B', 'M']
  integer, parameter :: lost = 1, ind_C = 2, ind_A = 3, made = 4, ind_B = 5, ind_M = 6
  real(dp), parameter :: rtol(5) = [1d-2, 1d-2, 1d-8, 1d-2, 1d-2], atol(5) = 1d-2
  type(decader_kpp_block) :: chemistry
  real(dp) :: c(6, cells), rconst(2, cells)
  character(4096) :: folder

  call get_command_argument(1, folder)
  call refuses_another_mechanism()
  call chemistry%create(trim(folder)//'/family.kpp', names, 2, rtol, atol, quiet=.true.)
  call blocks_of_any_size_give_species_and_families()
  call chemistry%reactor%set_evaluation('tables') ! the solver takes up the reactor again
  call blocks_of_any_size_give_species_and_families()
  call hints_are_taken_and_returned()
  call a_failed_cell_keeps_its_input()
  call refuses_wrong_shapes()
  call chemistry%destroy()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (.not. holds) error stop what
  end subroutine

  subroutine fill_cells()
    integer :: i

    c = 0
    do i = 1, cells
      c(ind_A, i) = 1d10
      c(ind_M, i) = 1d12*(2 + i)
      rconst(:, i) = [1d-4*i, 1d-15]
    end do
  end subroutine

  subroutine expect_solution(i, t)
    integer, intent(in) :: i
    real(dp), intent(in) :: t
    real(dp) :: k1, k2, a, b

    k1 = 1d-4*i
    k2 = 1d-3*(2 + i)
    a = 1d10*exp(-k1*t)
    b = k1/(k2 - k1)*(a - 1d10*exp(-k2*t))
    call expect(all(abs(c([ind_A, ind_B, ind_C], i)/[a, b, 1d10 - a - b] - 1) < 1d-6), 'species')
    call expect(all(abs(c([made, lost], i)/[1d10 - a, 1d10 - a - b] - 1) < 1d-6), 'families')
    call expect(abs(c(ind_M, i) - 1d12*(2 + i)) <= 0, 'the fixed species')
  end subroutine

  subroutine blocks_of_any_size_give_species_and_families()
    integer :: i

    call fill_cells()
    call chemistry%integrate(0d0, 900d0, c(:, :3), rconst(:, :3))
    call chemistry%integrate(0d0, 900d0, c(:, 4::2), rconst(:, 4::2))
    call chemistry%integrate(0d0, 900d0, c(:, :0), rconst(:, :0))
    call chemistry%integrate(0d0, 900d0, c(:, 5:5), rconst(:, 5:5))
    call chemistry%integrate(0d0, 900d0, c(:, 7::2), rconst(:, 7::2))
    do i = 1, cells
      call expect_solution(i, 900d0)
    end do
  end subroutine

  integer function steps_from(first)
    real(dp), intent(in) :: first
    real(dp) :: hints(cells)
    type(decader_stats) :: stats

    call fill_cells()
    hints = first
    call chemistry%solver%reset_stats()
    call chemistry%integrate(0d0, 900d0, c, rconst, hints)
    call expect(all(hints > 0 .and. abs(hints - first) > 0), 'the hints that come back')
    stats = chemistry%solver%stats()
    steps_from = int(stats%steps)
  end function

  subroutine hints_are_taken_and_returned()
    integer :: from_a_tiny_step

    from_a_tiny_step = steps_from(1d-30)
    call expect(steps_from(1d-2) < from_a_tiny_step, 'the hints that go in')
  end subroutine

  subroutine a_failed_cell_keeps_its_input()
    integer :: outcome(cells), status

    call fill_cells()
    rconst(1, 7) = -1
    call chemistry%integrate(0d0, 900d0, c, rconst, cell_status=outcome, status=status)
    call expect(status == DECADER_CELLS_FAILED .and. chemistry%message() /= '', 'the status')
    call expect(outcome(7) /= DECADER_OK .and. count(outcome /= DECADER_OK) == 1, 'the outcomes')
    call expect(all(abs(c(:5, 7) - [0d0, 0d0, 1d10, 0d0, 0d0]) <= 0), 'the failed cell')
    call expect_solution(8, 900d0)
  end subroutine

  subroutine expect_refusal(status, part)
    integer, intent(in) :: status
    character(*), intent(in) :: part

    call expect(status /= DECADER_OK .and. index(chemistry%message(), part) > 0, part)
  end subroutine

  subroutine refuses_another_mechanism()
    character(:), allocatable :: file
    integer :: status

    file = trim(folder)//'/family.kpp'
    call chemistry%create('absent.kpp', names, 2, rtol, atol, status=status)
    call expect_refusal(status, 'absent.kpp')
    call chemistry%create(trim(folder)//'/model.eqn', names, 2, rtol, atol, status=status)
    call expect_refusal(status, 'lacks the variable species LB')
    call chemistry%create(file, names, 3, rtol, atol, status=status)
    call expect_refusal(status, 'has 2 reactions, and the model 3')
    call chemistry%create(file, names, 2, rtol(:4), atol(:4), status=status)
    call expect_refusal(status, 'B')
    call chemistry%create(file, names(:4), 2, rtol, atol, status=status)
    call expect_refusal(status, 'NSPEC')
    call chemistry%create(file, names, 2, rtol, atol, name='nonesuch', status=status)
    call expect_refusal(status, 'nonesuch')
    call chemistry%integrate(0d0, 1d0, c, rconst, status=status)
    call expect_refusal(status, 'not created')
  end subroutine

  subroutine refuses_wrong_shapes()
    integer :: status

    call chemistry%integrate(0d0, 1d0, c(:5, :), rconst, status=status)
    call expect_refusal(status, 'a column of c')
    call chemistry%integrate(0d0, 1d0, c, rconst(:, 2:), status=status)
    call expect_refusal(status, 'rate_constants')
  end subroutine

end program
