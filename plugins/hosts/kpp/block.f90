! A KPP #DRIVER that shows the use of decader_kpp_block.
! Usage: KPP_ROOT.exe MECHANISM [CELLS [RTOL]]
! Takes cells around the globe through an hour, as a block and one by one with the model's
! #INTEGRATOR, and prints the time and the error of each route.
program KPP_ROOT_Driver
  use decader, only: decader_kpp_block
  use KPP_ROOT_Global
  use KPP_ROOT_Initialize, only: Initialize
  use KPP_ROOT_Integrator, only: INTEGRATE
  use KPP_ROOT_Monitor, only: SPC_NAMES
  use KPP_ROOT_Rates, only: Update_SUN, Update_RCONST
  implicit none
  integer, parameter :: intervals = 4
  real(dp), parameter :: interval = 900
  real(dp), allocatable :: start(:, :), rates(:, :, :), exact(:, :), found(:, :)
  type(decader_kpp_block) :: chemistry
  character(4096) :: file, argument
  integer :: cells = 128
  real(dp) :: tolerance = 1e-3_dp, seconds

  if (command_argument_count() == 0) error stop 'usage: KPP_ROOT.exe MECHANISM [CELLS [RTOL]]'
  call get_command_argument(1, file)
  call get_command_argument(2, argument)
  if (argument /= '') read (argument, *) cells
  call get_command_argument(3, argument)
  if (argument /= '') read (argument, *) tolerance

  call Initialize()
  ATOL = 1
  RTOL = 1e-4_dp
  TEMP = 290
  call INTEGRATE(43200.0_dp, 50400.0_dp) ! two hours of sun, to fill in the products
  call fill_cells()
  call one_by_one(1e-4_dp*tolerance, exact)
  call one_by_one(tolerance, found)
  call show('one by one')
  call as_block(found)
  call show('as a block')

contains

  ! The model's own code computes the rate constants, as it did before.
  subroutine fill_cells()
    integer :: cell, k

    start = spread(C, 2, cells)
    allocate (rates(NREACT, cells, intervals))
    do cell = 1, cells
      start(1:NVAR, cell) = start(1:NVAR, cell)*[(1.2_dp**sin(real(cell*k, dp)), k=1, NVAR)]
      C = start(:, cell)
      TEMP = 280 + 20*sin(real(cell, dp))
      do k = 1, intervals
        TIME = 86400.0_dp*cell/cells + k*interval
        call Update_SUN()
        call Update_RCONST()
        rates(:, cell, k) = RCONST
      end do
    end do
  end subroutine

  subroutine as_block(state)
    real(dp), allocatable, intent(out) :: state(:, :)
    real(dp) :: step_hint(cells)
    integer :: k, status

    state = start
    step_hint = 0
    call chemistry%create(file, SPC_NAMES, NREACT, RTOL, ATOL)
    call chemistry%reactor%set_evaluation('compiled', status) ! so that compiling is not timed
    seconds = clock()
    do k = 1, intervals
      call chemistry%integrate(0.0_dp, interval, state, rates(:, :, k), step_hint)
    end do
    seconds = clock() - seconds
    call chemistry%destroy()
  end subroutine

  subroutine one_by_one(relative, state)
    real(dp), intent(in) :: relative
    real(dp), allocatable, intent(out) :: state(:, :)
    real(dp) :: rcntrl(20), rstatus(20)
    integer :: icntrl(20), code, cell, k

    state = start
    RTOL = relative
    icntrl = 0
    icntrl(3) = 5 ! Rodas4, if the integrator is Rosenbrock
    icntrl(15) = -1
    seconds = clock()
    do cell = 1, cells
      C = state(:, cell)
      rcntrl = 0
      do k = 1, intervals
        RCONST = rates(:, cell, k)
        call INTEGRATE(0.0_dp, interval, icntrl, rcntrl, RSTATUS_U=rstatus, IERR_U=code)
        if (code /= 1) error stop 'INTEGRATE failed'
        rcntrl(3) = rstatus(3)
      end do
      state(:, cell) = C
    end do
    seconds = clock() - seconds
  end subroutine

  ! The error is that of the worst species above 1e6 molecules/cm3, averaged over the cells.
  subroutine show(route)
    character(*), intent(in) :: route
    real(dp) :: errors(cells)

    errors = maxval(abs(found - exact)/max(exact, 1.0_dp), dim=1, mask=exact > 1e6_dp)
    print '(a,f9.1,a,f6.2,a)', route//':', 1e6_dp*seconds/(cells*intervals), &
      ' us for a cell and interval,', -log10(max(sum(errors)/cells, 1e-16_dp)), ' digits'
  end subroutine

  real(dp) function clock()
    integer(selected_int_kind(18)) :: ticks, rate

    call system_clock(ticks, rate)
    clock = real(ticks, dp)/rate
  end function

end program KPP_ROOT_Driver
