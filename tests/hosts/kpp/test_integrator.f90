! What the Fortran file adds to the part that test_integrator.c covers.
program test_integrator
  use model_Global
  use model_Initialize
  use model_Integrator
  implicit none
  real(dp), parameter :: noon = 43200

  call needs_only_the_times()
  call passes_controls_and_statuses()
  call chooses_the_updates()
  call refuses_rates_that_hold_a_species()
  call threads_give_the_serial_result()
  call reports_that_nothing_was_reduced()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (.not. holds) error stop what
  end subroutine

  subroutine needs_only_the_times()
    real(dp) :: a, b

    call Initialize()
    call INTEGRATE(noon, noon + 3600)
    a = 1e10_dp*exp(-0.36_dp)
    b = (a - 1e10_dp*exp(-3.6_dp))/9
    call expect(abs(C(ind_A)/a - 1) < 1e-5_dp .and. abs(C(ind_B)/b - 1) < 1e-5_dp, 'the solution')
    call expect(STEPMIN > 0, 'STEPMIN')
  end subroutine

  subroutine passes_controls_and_statuses()
    integer :: icntrl(20), istatus(20), code
    real(dp) :: rcntrl(20), rstatus(20), lit

    call Initialize()
    icntrl = 0
    rcntrl = 0
    icntrl(4) = 5
    rcntrl(2:3) = 2
    call INTEGRATE(noon, noon + 3600, icntrl, rcntrl, istatus, rstatus, code)
    call expect(code == -6 .and. istatus(Nacc) == 5, 'the step limit')
    lit = rstatus(Ntexit) - noon
    call expect(lit > 2 .and. lit <= 10 .and. all(rstatus(Nhexit:Nhnew) <= 2), 'RSTATUS')
    call expect(abs(C(ind_A)/1e10_dp - exp(-1e-4_dp*lit)) < 1e-9_dp, 'the state at Texit')
  end subroutine

  subroutine chooses_the_updates()
    integer :: icntrl(20), choice

    icntrl = 0
    do choice = -1, 7
      call Initialize()
      icntrl(15) = choice
      call INTEGRATE(noon, noon + 1, ICNTRL_U=icntrl)
      call expect(updates_seen == merge(5, max(choice, 0), choice == 0), 'ICNTRL(15)')
    end do
  end subroutine

  subroutine refuses_rates_that_hold_a_species()
    integer :: code

    call Initialize()
    holds_b = .true.
    call INTEGRATE(noon, noon + 1, IERR_U=code)
    holds_b = .false.
    call expect(code == -2, 'a held species')
  end subroutine

  subroutine reports_that_nothing_was_reduced()
    integer :: icntrl(20), code
    real(dp) :: rstatus(20)

    call Initialize()
    icntrl = 0
    icntrl(12) = 1
    call INTEGRATE(noon, noon + 1, icntrl, RSTATUS_U=rstatus, IERR_U=code)
    call expect(code == 1 .and. abs(rstatus(NARthr)) <= 0, 'the threshold')
#ifdef AUTOREDUCE
    call expect(rNVAR == NVAR .and. cNONZERO == LU_NONZERO .and. all(DO_SLV), 'the sizes')
#endif
  end subroutine

  subroutine threads_give_the_serial_result()
    real(dp) :: results(NSPEC, 400, 2)
    integer :: cell, pass

    do pass = 1, 2
      !$omp parallel do num_threads(3*pass - 2) schedule(static, 1)
      do cell = 1, size(results, 2)
        call Initialize()
        TEMP = 200 + cell
        call INTEGRATE(200.0_dp*cell, 200.0_dp*cell + 7200)
        results(:, cell, pass) = C
      end do
    end do
    call expect(maxval(abs(results(:, :, 1) - results(:, :, 2))) <= 0, 'threads')
  end subroutine

end program
