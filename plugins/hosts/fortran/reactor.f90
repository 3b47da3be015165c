! The mechanism must outlive the reactor, and the reactor its solvers.
module decader_private1_reactor
  use decader_private1_binding
  use decader_private1_mechanism
  use decader_private1_support
  implicit none
  private
  public :: facts_of

  ! What a solver needs to know of its reactor. It takes up a new revision at its next start.
  type, public :: reactor_facts
    type(c_ptr) :: handle = c_null_ptr
    integer :: unknowns = 0, species = 0, reactions = 0, parameters = 0
    integer(c_long_long) :: revision = 0
    type(c_ptr) :: mechanism = c_null_ptr
  end type

  type, extends(decader_object), public :: decader_reactor
    private
    type(reactor_facts), pointer :: facts => null()
  contains
    procedure :: create, destroy, start_state, temperature, pressure, production, rate_constants
    procedure :: set_temperature, set_pressure, set_type, set_composition, set_species
    procedure :: set_start_state, set_rate_constants, select_parameters, freeze_time, set_multiplier
    procedure :: set_evaluation, evaluation, set_residence_time, set_history
    procedure :: reaction_rates, source_name, budget, fill_held
    procedure :: set_equivalence_ratio, mole_fractions
  end type

contains

  subroutine create(self, mechanism, status)
    class(decader_reactor), intent(inout) :: self
    type(decader_mechanism), intent(in) :: mechanism
    integer, intent(out), optional :: status
    type(c_ptr) :: made
    integer :: code, species

    call self%destroy()
    code = decader_reactor_create(made, handle(mechanism))
    call set_handle(self, made)
    call check(self, code, status)
    if (code /= DECADER_OK) then
      call self%destroy()
      return
    end if
    species = mechanism%species_count()
    allocate (self%facts)
    self%facts = reactor_facts(made, species + merge(2, 0, mechanism%is_gas()), species, &
                               mechanism%reaction_count(), mechanism=handle(mechanism))
  end subroutine

  subroutine destroy(self)
    class(decader_reactor), intent(inout) :: self

    call decader_reactor_destroy(handle(self))
    call set_handle(self, c_null_ptr)
    if (associated(self%facts)) deallocate (self%facts)
  end subroutine

  function facts_of(reactor) result(facts)
    type(decader_reactor), intent(in) :: reactor
    type(reactor_facts), pointer :: facts

    facts => reactor%facts
  end function

  subroutine check(self, code, status)
    class(decader_reactor), intent(inout) :: self
    integer, intent(in) :: code
    integer, intent(out), optional :: status
    character(:), allocatable :: cause

    if (present(status)) status = code
    if (code == DECADER_OK) return
    call from_c(decader_reactor_message(handle(self)), cause)
    call fail(self, code, cause, status)
  end subroutine

  subroutine changed(self, code, status)
    class(decader_reactor), intent(inout) :: self
    integer, intent(in) :: code
    integer, intent(out), optional :: status

    self%facts%revision = self%facts%revision + 1
    call check(self, code, status)
  end subroutine

  subroutine set_temperature(self, kelvin, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: kelvin
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_temperature(handle(self), kelvin), status)
  end subroutine

  subroutine set_pressure(self, pascal, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: pascal
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_pressure(handle(self), pascal), status)
  end subroutine

  subroutine set_type(self, type, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: type
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_type(handle(self), to_c(type)), status)
  end subroutine

  subroutine set_composition(self, moles, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: moles
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_composition(handle(self), to_c(moles)), status)
  end subroutine

  subroutine set_equivalence_ratio(self, phi, fuel, oxidizer, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: phi
    character(*), intent(in) :: fuel
    character(*), intent(in), optional :: oxidizer
    integer, intent(out), optional :: status
    character(:), allocatable :: other

    if (lacks_handle(self, status)) return
    other = 'O2:1,N2:3.76'
    if (present(oxidizer)) other = oxidizer
    call changed(self, decader_reactor_set_equivalence_ratio(handle(self), phi, to_c(fuel), &
                                                             to_c(other)), status)
  end subroutine

  ! y is a state, or only its mass fractions.
  subroutine mole_fractions(self, y, fractions, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: y(:)
    real(c_double), intent(out) :: fractions(:)
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    if (wrong_size(self, 'fractions', size(fractions), self%facts%species, status)) return
    if (size(y) /= size(fractions)) then
      if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    end if
    call check(self, decader_reactor_mole_fractions(handle(self), y, fractions), status)
  end subroutine

  subroutine set_species(self, name, value, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: name
    real(c_double), intent(in) :: value
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_species(handle(self), to_c(name), value), status)
  end subroutine

  subroutine set_start_state(self, species, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: species(:)
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    if (wrong_size(self, 'species', size(species), self%facts%species, status)) return
    call changed(self, decader_reactor_set_start_state(handle(self), species), status)
  end subroutine

  ! Without constants, the formulas hold again.
  subroutine set_rate_constants(self, constants, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in), optional, contiguous, target :: constants(:)
    integer, intent(out), optional :: status
    type(c_ptr) :: address

    if (lacks_handle(self, status)) return
    address = c_null_ptr
    if (present(constants)) then
      if (wrong_size(self, 'constants', size(constants), self%facts%reactions, status)) return
      address = c_loc(constants)
    end if
    call changed(self, decader_reactor_set_rate_constants(handle(self), address), status)
  end subroutine

  subroutine select_parameters(self, names, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: names(:)
    integer, intent(out), optional :: status
    type(text_list), target :: list
    integer :: code

    if (lacks_handle(self, status)) return
    call list%fill(names)
    code = decader_reactor_select_parameters(handle(self), size(names), c_loc(list%items))
    if (code == DECADER_OK) self%facts%parameters = size(names)
    call changed(self, code, status)
  end subroutine

  ! Without a time, the rates follow it again.
  subroutine freeze_time(self, t, status)
    use, intrinsic :: ieee_arithmetic, only: ieee_value, ieee_quiet_nan
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in), optional :: t
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    if (present(t)) then
      call decader_reactor_freeze_time(handle(self), t)
    else
      call decader_reactor_freeze_time(handle(self), ieee_value(1.0_c_double, ieee_quiet_nan))
    end if
    call changed(self, DECADER_OK, status)
  end subroutine

  subroutine set_multiplier(self, reaction, multiplier, status)
    class(decader_reactor), intent(inout) :: self
    integer, intent(in) :: reaction
    real(c_double), intent(in) :: multiplier
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_multiplier(handle(self), reaction - 1, multiplier), &
                 status)
  end subroutine

  subroutine set_evaluation(self, choice, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: choice
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_evaluation(handle(self), to_c(choice)), status)
  end subroutine

  function evaluation(self) result(text)
    class(decader_reactor), intent(in) :: self
    character(:), allocatable :: text

    call from_c(decader_reactor_evaluation(handle(self)), text)
  end function

  ! True, with the failure reported, unless the conditions are complete.
  logical function incomplete(self, status)
    class(decader_reactor), intent(inout) :: self
    integer, intent(out), optional :: status
    type(c_ptr) :: problem
    integer :: code

    incomplete = lacks_handle(self, status)
    if (incomplete) return
    code = decader_reactor_problem(handle(self), problem)
    call check(self, code, status)
    incomplete = code /= DECADER_OK
  end function

  ! All unknowns: the species, and two more for a gas.
  subroutine start_state(self, y, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), allocatable, intent(out) :: y(:)
    integer, intent(out), optional :: status
    real(c_double), pointer :: start(:)

    if (incomplete(self, status)) return
    call c_f_pointer(decader_reactor_start_state(handle(self)), start, [self%facts%unknowns])
    y = start
  end subroutine

  real(c_double) function temperature(self, y)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: y(:)

    temperature = 0
    if (lacks_handle(self)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns)) return
    temperature = decader_reactor_temperature(handle(self), y)
  end function

  ! A gas that follows a history needs the time too.
  real(c_double) function pressure(self, y, t)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: y(:)
    real(c_double), intent(in), optional :: t

    pressure = 0
    if (lacks_handle(self)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns)) return
    if (present(t)) then
      pressure = decader_reactor_pressure_at(handle(self), t, y)
    else
      pressure = decader_reactor_pressure(handle(self), y)
    end if
  end function

  subroutine production(self, t, y, rates, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    real(c_double), intent(out) :: rates(:)
    integer, intent(out), optional :: status

    if (incomplete(self, status)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    if (wrong_size(self, 'rates', size(rates), self%facts%species, status)) return
    call check(self, decader_reactor_production(handle(self), t, y, rates), status)
  end subroutine

  subroutine rate_constants(self, t, y, constants, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    real(c_double), intent(out) :: constants(:)
    integer, intent(out), optional :: status

    if (incomplete(self, status)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    if (wrong_size(self, 'constants', size(constants), self%facts%reactions, status)) return
    call check(self, decader_reactor_rate_constants(handle(self), t, y, constants), status)
  end subroutine

  subroutine set_residence_time(self, seconds, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: seconds
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    call changed(self, decader_reactor_set_residence_time(handle(self), seconds), status)
  end subroutine

  ! The quantity is 'volume' or 'pressure'.
  subroutine set_history(self, quantity, times, values, status)
    class(decader_reactor), intent(inout) :: self
    character(*), intent(in) :: quantity
    real(c_double), intent(in) :: times(:), values(:)
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    if (wrong_size(self, 'values', size(values), size(times), status)) return
    call changed(self, decader_reactor_set_history(handle(self), to_c(quantity), size(times), &
                                                   times, values), status)
  end subroutine

  subroutine reaction_rates(self, t, y, rates, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    real(c_double), intent(out) :: rates(:)
    integer, intent(out), optional :: status

    if (incomplete(self, status)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    if (wrong_size(self, 'rates', size(rates), self%facts%reactions, status)) return
    call check(self, decader_reactor_reaction_rates(handle(self), t, y, rates), status)
  end subroutine

  ! Empty after the last.
  function source_name(self, source) result(text)
    class(decader_reactor), intent(in) :: self
    integer, intent(in) :: source
    character(:), allocatable :: text

    call from_c(decader_reactor_source_name(handle(self), source - 1), text)
  end function

  ! One term for each reaction, then one for each source name.
  subroutine budget(self, t, y, species, terms, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: t, y(:)
    integer, intent(in) :: species
    real(c_double), intent(out) :: terms(:)
    integer, intent(out), optional :: status
    integer :: sources

    if (incomplete(self, status)) return
    sources = 0
    do while (c_associated(decader_reactor_source_name(handle(self), sources)))
      sources = sources + 1
    end do
    if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    if (wrong_size(self, 'terms', size(terms), self%facts%reactions + sources, status)) return
    call check(self, decader_reactor_budget(handle(self), t, y, species - 1, terms), status)
  end subroutine

  subroutine fill_held(self, t, y, status)
    class(decader_reactor), intent(inout) :: self
    real(c_double), intent(in) :: t
    real(c_double), intent(inout) :: y(:)
    integer, intent(out), optional :: status

    if (lacks_handle(self, status)) return
    if (wrong_size(self, 'y', size(y), self%facts%unknowns, status)) return
    call check(self, decader_reactor_fill_held(handle(self), t, y), status)
  end subroutine

end module decader_private1_reactor
