! Usage: tests KPP_FILE GAS_FILE VERSION
! With no argument it fails, and with one it meets an event, without asking for the status.
program test_module
  use problems
  implicit none
  type(decader_mechanism) :: mechanism
  type(decader_reactor) :: reactor
  type(decader_solver) :: solver
  type(plain_chain), target :: plain
  type(half_gone), target :: half
  character(4096) :: kpp_file, gas_file, version
  integer :: status

  plain%unknowns = 2
  half%count = 2
  half%directions = [-1, 0]
  if (command_argument_count() < 2) call go_without_a_status()
  call get_command_argument(1, kpp_file)
  call get_command_argument(2, gas_file)
  call get_command_argument(3, version)

  call expect(decader_version() == version, 'the version')
  call misuse_gives_a_status()
  call each_form_of_problem_is_solved()
  call steps_and_interpolates()
  call a_callback_can_stop()
  call pauses_at_an_event()
  call sensitivities_of_a_problem()
  call describes_a_mechanism()
  call sensitivities_of_a_reactor()
  call follows_its_reactor()
  call batches_take_any_section()
  call a_failed_cell_keeps_its_input()
  call a_gas_batch_returns_temperatures()
  call finds_an_ignition_delay()
  call a_gas_is_stirred_or_compressed()
  call solver%destroy()
  call reactor%destroy()
  call mechanism%destroy()

contains

  subroutine expect(holds, what)
    logical, intent(in) :: holds
    character(*), intent(in) :: what

    if (holds) return
    print '(2a)', 'failed: ', what
    error stop 2
  end subroutine

  logical function near(found, wanted)
    real(dp), intent(in) :: found(:), wanted(:)

    near = all(abs(found - wanted) <= 1e-5_dp*abs(wanted))
  end function

  subroutine set_pattern(sparse, starts)
    type(sparse_chain), intent(inout) :: sparse
    integer, intent(in) :: starts(:)

    sparse%unknowns = 2
    sparse%layout = DECADER_CSR
    sparse%pattern_starts = starts
    sparse%pattern_indices = [1, 1, 2]
  end subroutine

  subroutine go_without_a_status()
    real(dp) :: y(2)

    if (command_argument_count() == 0) call solver%create(plain, 'nonesuch')
    y = [1, 0]
    call solver%create(plain)
    call solver%set_events(half)
    call solver%integrate(0.0_dp, 2.0_dp, y)
    stop
  end subroutine

  subroutine misuse_gives_a_status()
    type(sparse_chain), target :: sparse
    real(dp) :: y(3)

    y = 0
    call solver%integrate(0.0_dp, 1.0_dp, y, status=status)
    call expect(status == DECADER_BAD_INPUT, 'a solver that was not created')
    call expect(size(solver%culprits()) + mechanism%species_count() == 0, 'and has nothing')
    call mechanism%create('no/such.eqn', status=status)
    call expect(status == DECADER_NOT_FOUND, 'a missing file')
    call expect(index(mechanism%message(), 'no/such.eqn') > 0, 'its message')
    call reactor%create(mechanism, status)
    call expect(status == DECADER_BAD_INPUT, 'a reactor without a mechanism')
    call set_pattern(sparse, [1, 2, 9])
    call solver%create(sparse, status=status)
    call expect(status == DECADER_BAD_INPUT, 'a pattern that runs past its end')
    call solver%create(plain)
    call solver%integrate(0.0_dp, 1.0_dp, y, status=status)
    call expect(status /= DECADER_OK .and. index(solver%message(), 'must be 2') > 0, 'a wrong size')
    call solver%set_option('stages', 'many', status)
    call expect(status == DECADER_BAD_INPUT, 'a wrong option')
  end subroutine

  subroutine solve(problem, stats)
    class(decader_problem), target :: problem
    type(decader_stats), intent(out) :: stats
    real(dp) :: y(2), step_hint

    y = [1, 0]
    step_hint = 0
    call solver%create(problem, rtol=1e-7_dp, atol=1e-16_dp)
    call solver%integrate(0.0_dp, 2.0_dp, y, step_hint)
    call expect(near(y, exact(2.0_dp)) .and. step_hint > 0, 'the solution')
    call expect(solver%step_hint() == step_hint, 'the step hint')
    stats = solver%stats()
    call expect(stats%kernel /= '', 'the kernel')
  end subroutine

  subroutine each_form_of_problem_is_solved()
    type(dense_chain), target :: dense
    type(sparse_chain), target :: sparse
    type(decader_stats) :: stats(3)

    dense%unknowns = 2
    dense%nonnegative = [.true., .true.]
    call set_pattern(sparse, [1, 2, 4])
    call solve(plain, stats(1))
    call solve(dense, stats(2))
    call solve(sparse, stats(3))
    call expect(all((stats%difference_calls > 0) .eqv. [.true., .false., .false.]), 'Jacobians')
    ! An exact Jacobian of a linear problem needs two sweeps a step; a transposed one needs more.
    call expect(all(stats%sweeps <= 2*(stats%steps + stats%rejected) + 2), 'their layout')
  end subroutine

  subroutine steps_and_interpolates()
    real(dp) :: t, y(2)

    call solver%create(plain, 'imdec', atol=1e-16_dp)
    call solver%set_breakpoints([1.0_dp])
    call solver%start(0.0_dp, exact(0.0_dp))
    t = 0
    do while (t < 1)
      call solver%step(5.0_dp, t, y)
    end do
    call expect(t == 1 .and. solver%time() == 1, 'a breakpoint')
    call solver%interpolate(0.9999_dp, y)
    call expect(near(y, exact(0.9999_dp)), 'interpolation')
    call solver%advance(3.0_dp, y)
    call expect(near(y, exact(3.0_dp)), 'advance')
  end subroutine

  subroutine a_callback_can_stop()
    real(dp) :: y(2)

    y = exact(0.0_dp)
    call solver%create(plain, atol=1e-16_dp)
    plain%stop_after = 5
    call solver%integrate(0.0_dp, 9.0_dp, y, status=status)
    call expect(status == DECADER_CALLBACK_FAILED, 'the status of a stop')
    call expect(solver%time() > 0 .and. near(y, exact(solver%time())), 'the last good state')
    call expect(index(decader_status_text(status), 'callback') > 0, 'the text of the status')
  end subroutine

  subroutine pauses_at_an_event()
    type(half_gone), target :: wrong
    integer, allocatable :: crossings(:)
    real(dp) :: t, y(2)

    call solver%create(plain, rtol=1e-8_dp, atol=1e-16_dp)
    call solver%set_events(half)
    wrong%directions = [0, 0]
    call solver%set_events(wrong, status)
    call expect(status == DECADER_BAD_INPUT, 'more directions than functions')
    wrong%directions = [2]
    call solver%set_events(wrong, status)
    call expect(status == DECADER_BAD_INPUT, 'no direction')
    y = exact(0.0_dp)
    call solver%integrate(0.0_dp, 2.0_dp, y, status=status)
    t = solver%event(crossings)
    call expect(status == DECADER_EVENT .and. all(crossings == [0, -1]), 'the event')
    call expect(near([t, y(1)], [log(2.0_dp), 0.5_dp]), 'its time and state')
    call solver%advance(2.0_dp, y)
    call expect(near(y, exact(2.0_dp)), 'going on, past a crossing in the other direction')
    call solver%set_events()
    y = exact(0.0_dp)
    call solver%integrate(0.0_dp, 2.0_dp, y)
    call expect(near(y, exact(2.0_dp)), 'no events')
  end subroutine

  ! With the constants a and k, y1 = exp(-a t), y2 = a y1 / (k - a), and the event is at ln 2 / a.
  subroutine sensitivities_of_a_problem()
    type(by_constants) :: constants
    real(dp) :: y(2), state(2, 2), event_time, event(2)

    y = [1, 0]
    call solver%sensitivities(0.0_dp, 2.0_dp, y, state=state, status=status)
    call expect(status == DECADER_BAD_INPUT, 'no parameters')
    constants%starts = [1, 3, 4]
    constants%rows = [1, 2, 2]
    call solver%sensitivities(0.0_dp, 2.0_dp, y, [1], state, parameters=constants, status=status)
    call expect(status == DECADER_BAD_INPUT, 'too few unknowns')
    call solver%set_events(half)
    call solver%sensitivities(0.0_dp, 2.0_dp, y, state=state, event_time=event_time, event=event, &
                              parameters=constants)
    call expect(near([state(1, :), state(2, 2)], [-2*y(1), -y(2), -y(2)/k]), 'of the state')
    call expect(near([event_time, event(1)], log([2.0_dp, 0.5_dp])), 'of the event')
  end subroutine

  subroutine sensitivities_of_a_reactor()
    real(dp) :: y(4), state(2, 1)

    call reactor%set_species('M', k)
    call reactor%set_rate_constants([1.0_dp, 1.0_dp])
    y = [1, 0, 0, 0]
    call solver%sensitivities(0.0_dp, 3.0_dp, y, unknowns=[3], state=state)
    call expect(near(y([1, 3]), exact(3.0_dp)), 'the end state')
    call expect(near(state(:, 1), [-2*y(3), -y(3)]), 'by the logarithms of the rate constants')
    call expect(reactor%evaluation() == 'tables', 'the evaluation')
  end subroutine

  subroutine describes_a_mechanism()
    call mechanism%create(kpp_file, definitions=['SUN=1  ', 'SPARE=2'], host_rates=.true.)
    call expect(mechanism%species_count() == 4 .and. .not. mechanism%is_gas(), 'species')
    call expect(mechanism%species_name(3) == 'B' .and. mechanism%fixed_name(1) == 'M', 'names')
    call expect(mechanism%species_index('B  ') == 3, 'a padded name')
    call expect(mechanism%species_index('Z') == 0, 'an unknown name')
    call expect(mechanism%reaction_label(mechanism%reaction_count()) == 'quench', 'labels')
    call expect(index(mechanism%reaction_place(2), 'model.eqn:9') > 0, 'places')
    call reactor%create(mechanism)
    call solver%create(reactor, atol=1e-16_dp)
  end subroutine

  subroutine a_gas_is_stirred_or_compressed()
    real(dp), allocatable :: y(:)
    real(dp) :: terms(3), rates(1), made(2)

    call solver%destroy()
    call reactor%destroy()
    call mechanism%create(gas_file, dilution='1e-5', status=status)
    call expect(status == DECADER_BAD_INPUT, 'a gas has no dilution')
    call mechanism%create(gas_file)
    call reactor%create(mechanism)
    call reactor%set_type('stirred')
    call reactor%set_residence_time(2.0_dp)
    call reactor%start_state(y)
    call solver%create(reactor)
    call solver%steady_state(2.0_dp, y)
    call reactor%fill_held(0.0_dp, y)
    call reactor%budget(0.0_dp, y, 1, terms)
    call expect(near(terms, [-0.4_dp, 0.5_dp, -0.1_dp]), 'the budget of a steady state')
    call expect(reactor%source_name(2) == 'outflow', 'the name of a source')
    call reactor%reaction_rates(0.0_dp, y, rates)
    call reactor%production(0.0_dp, y, made)
    call expect(near(mechanism%stoichiometry(1, 1)*rates, made(1:1)), 'the rate of a reaction')

    call reactor%set_type('constant-pressure')
    call reactor%set_composition('B:1')
    call reactor%set_history('pressure', [0.0_dp, 1.0_dp], [1e5_dp, 1e6_dp])
    call reactor%start_state(y)
    call solver%integrate(0.0_dp, 1.0_dp, y)
    call expect(near([y(3)], [1000*10**(8314.4626_dp/4e4_dp)]), 'a compression')
    call expect(near([reactor%pressure(y, t=1.0_dp)], [1e6_dp]), 'the pressure at a time')
  end subroutine

  subroutine follows_its_reactor()
    real(dp), allocatable :: y(:)
    real(dp) :: rates(4)
    integer :: i

    call reactor%set_species('A', 1.0_dp)
    call reactor%set_species('M', k)
    do i = 1, 2
      call reactor%set_rate_constants([real(i, dp), real(i, dp)])
      call reactor%start_state(y)
      call reactor%production(0.0_dp, y, rates)
      call expect(near(rates, real([-i, 0, i, 0], dp)), 'production')
      call solver%integrate(0.0_dp, 1.0_dp, y)
      call expect(near(y([1, 3]), exact(real(i, dp))), 'new rate constants')
    end do
  end subroutine

  subroutine batches_take_any_section()
    integer, parameter :: n = 11
    real(dp) :: columns(6, 2*n), rows(n, 4), rates(2, n), fixed(1, n), ends(n)
    integer :: i

    ends = [(0.5_dp*i, i=1, n)]
    rates = 1
    fixed = k
    columns = 0
    columns(2, :) = 1
    rows = transpose(columns(2:5, :n))
    call reactor%set_species('M', 0.0_dp)
    call reactor%select_parameters(['M'])
    call solver%set_option('threads', '2')
    call solver%batch(0.0_dp, 0.0_dp, columns(2:5, 2*n:1:-2), cell_to=ends, rate_constants=rates, &
                      parameters=fixed)
    call solver%batch(0.0_dp, 0.0_dp, rows, cell_to=ends, rate_constants=transpose(rates), &
                      parameters=transpose(fixed), cell_dim=1)
    do i = 1, n
      call expect(near(rows(i, [1, 3]), exact(ends(i))), 'cells along the first dimension')
    end do
    call expect(all(transpose(rows) == columns(2:5, 2*n:1:-2)), 'a reversed section')
    call expect(all(columns(2, 1::2) == 1) .and. all(columns([1, 6], :) == 0), 'its neighbours')
    call solver%batch(0.0_dp, 1.0_dp, rows, status=status)
    call expect(status == DECADER_BAD_INPUT, 'the wrong dimension')
  end subroutine

  subroutine a_failed_cell_keeps_its_input()
    real(dp) :: state(4, 3), rates(2, 3), fixed(1, 3)
    integer :: cell_status(3)

    state = 1
    fixed = 1
    rates = 1
    call solver%set_option('max_steps', '100')
    call solver%batch(0.0_dp, 1.0_dp, state, rate_constants=rates, parameters=fixed, &
                      cell_from=[0.0_dp, 2.0_dp, 0.0_dp], cell_status=cell_status, status=status)
    call expect(status == DECADER_CELLS_FAILED, 'the status of the batch')
    call expect(all((cell_status == DECADER_OK) .eqv. [.true., .false., .true.]), 'of its cells')
    call expect(near(state(1, :), exp([-1.0_dp, 0.0_dp, -1.0_dp])), 'their states')
  end subroutine

  ! The delay is Cantera's.
  subroutine finds_an_ignition_delay()
    real(dp), allocatable :: y(:), fractions(:), state(:, :), atol(:)
    real(dp) :: delay, delays(1), temperature(1), rtol

    call solver%destroy()
    call reactor%destroy()
    call mechanism%create('hydrogen')
    call reactor%create(mechanism)
    call reactor%set_equivalence_ratio(1.0_dp, 'H2:1')
    call solver%create(reactor)
    allocate (atol(mechanism%species_count() + 2))
    call reactor%start_state(y)
    allocate (fractions(size(y) - 2))
    call reactor%mole_fractions(y, fractions)
    call expect(abs(maxval(fractions) - 3.76_dp/6.76_dp) < 1e-14_dp, 'the mole fraction of N2')
    call solver%tolerances(0.0_dp, y, 1e-3_dp, rtol, atol)
    call expect(rtol == 1e-6_dp .and. atol(1) < 1e-13_dp, 'the default tolerances of a gas')
    allocate (state, source=reshape(y(:size(fractions)), [size(fractions), 1]))
    temperature = 1000
    call solver%watch_ignition('rise:400')
    call solver%integrate(0.0_dp, 1e-3_dp, y)
    call solver%ignition_delay(delay)
    call solver%batch(0.0_dp, 1e-3_dp, state, temperature=temperature, ignition_delay=delays)
    call expect(all(abs([delay, delays]/0.22169e-3_dp - 1) < 1e-4_dp), 'the ignition delay')
  end subroutine

  subroutine a_gas_batch_returns_temperatures()
    real(dp) :: state(2, 2), temperature(2), pressure(2)
    real(dp), allocatable :: y(:)

    call solver%destroy()
    call reactor%destroy()
    call mechanism%create(gas_file, phase='isomers')
    call reactor%create(mechanism)
    call reactor%set_temperature(700.0_dp)
    call reactor%set_pressure(2e5_dp)
    call reactor%set_composition('A:1')
    call reactor%start_state(y)
    call expect(near([reactor%temperature(y), reactor%pressure(y)], [700.0_dp, 2e5_dp]), 'a gas')
    call solver%create(reactor)
    state = reshape([1, 0, 1, 0], [2, 2])
    temperature = [500, 900]
    pressure = 1e5_dp
    call solver%batch(0.0_dp, 1.0_dp, state, temperature=temperature, pressure=pressure)
    call expect(near(temperature, [500, 900] + 250*(1 - exp(-2.0_dp))), 'the heat released')
  end subroutine

end program
