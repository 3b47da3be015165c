! Species and reactions count from 1.
module decader_private1_mechanism
  use decader_private1_binding
  use decader_private1_support
  implicit none
  private

  type, extends(decader_object), public :: decader_mechanism
  contains
    procedure :: create, destroy, diagnostic, is_gas, unit, setting
    procedure :: species_count, species_name, species_index, molar_mass, fixed_name
    procedure :: reaction_count, reaction_label, reaction_equation, reaction_place, stoichiometry
  end type

contains

  ! The arguments are the members of decader_source. On failure the message lists every fault.
  subroutine create(self, file, thermo, phase, state, definitions, inputs, host_rates, thorough, &
                    status, held, emissions, depositions, dilution)
    class(decader_mechanism), intent(inout) :: self
    character(*), intent(in) :: file
    character(*), intent(in), optional :: held(:), emissions(:), depositions(:), dilution
    character(*), intent(in), optional :: thermo, phase, state, definitions(:), inputs(:)
    logical, intent(in), optional :: host_rates, thorough
    integer, intent(out), optional :: status
    type(text_list), target :: lists(10)
    type(c_source) :: source
    type(c_ptr) :: made
    integer :: code

    source%size = c_sizeof(source)
    source%file = one_text(lists(1), file)
    if (present(thermo)) source%thermo = one_text(lists(2), thermo)
    if (present(phase)) source%phase = one_text(lists(3), phase)
    if (present(state)) source%state = one_text(lists(4), state)
    if (present(definitions)) source%definitions = many_texts(lists(5), definitions)
    if (present(inputs)) source%inputs = many_texts(lists(6), inputs)
    if (present(host_rates)) source%host_rates = host_rates
    if (present(thorough)) source%thorough = thorough
    if (present(held)) source%held = many_texts(lists(7), held)
    if (present(emissions)) source%emissions = many_texts(lists(8), emissions)
    if (present(depositions)) source%depositions = many_texts(lists(9), depositions)
    if (present(dilution)) source%dilution = one_text(lists(10), dilution)

    call self%destroy()
    code = decader_mechanism_create_from(made, source)
    call set_handle(self, made)
    if (present(status)) status = code
    if (code /= DECADER_OK) call refuse(self, code, status)
  end subroutine

  type(c_ptr) function one_text(list, text)
    type(text_list), intent(inout), target :: list
    character(*), intent(in) :: text

    call list%fill([text])
    one_text = list%items(1)
  end function

  type(c_ptr) function many_texts(list, texts)
    type(text_list), intent(inout), target :: list
    character(*), intent(in) :: texts(:)

    call list%fill(texts)
    many_texts = c_loc(list%items)
  end function

  subroutine refuse(self, code, status)
    class(decader_mechanism), intent(inout) :: self
    integer, intent(in) :: code
    integer, intent(out), optional :: status
    character(:), allocatable :: faults, line
    integer :: i

    faults = 'the mechanism cannot be read'
    do i = 0, huge(i) - 1
      call from_c(decader_mechanism_diagnostic(handle(self), i, c_null_ptr), line)
      if (line == '') exit
      faults = faults//new_line('a')//line
    end do
    call self%destroy()
    call fail(self, code, faults, status)
  end subroutine

  subroutine destroy(self)
    class(decader_mechanism), intent(inout) :: self

    call decader_mechanism_destroy(handle(self))
    call set_handle(self, c_null_ptr)
  end subroutine

  ! The warnings; empty after the last.
  function diagnostic(self, index) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: index
    character(:), allocatable :: text

    call from_c(decader_mechanism_diagnostic(handle(self), index - 1, c_null_ptr), text)
  end function

  logical function is_gas(self)
    class(decader_mechanism), intent(in) :: self

    is_gas = decader_mechanism_is_gas(handle(self))
  end function

  ! Of the concentrations; empty if the format does not say.
  function unit(self) result(text)
    class(decader_mechanism), intent(in) :: self
    character(:), allocatable :: text

    call from_c(decader_mechanism_unit(handle(self)), text)
  end function

  real(c_double) function setting(self, name)
    class(decader_mechanism), intent(in) :: self
    character(*), intent(in) :: name

    setting = decader_mechanism_setting(handle(self), to_c(name))
  end function

  integer function species_count(self)
    class(decader_mechanism), intent(in) :: self

    species_count = decader_mechanism_species_count(handle(self))
  end function

  function species_name(self, species) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: species
    character(:), allocatable :: text

    call from_c(decader_mechanism_species_name(handle(self), species - 1), text)
  end function

  ! 0 for an unknown name.
  integer function species_index(self, name)
    class(decader_mechanism), intent(in) :: self
    character(*), intent(in) :: name

    species_index = decader_mechanism_species_index(handle(self), to_c(name)) + 1
  end function

  real(c_double) function molar_mass(self, species)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: species

    molar_mass = decader_mechanism_molar_mass(handle(self), species - 1)
  end function

  ! Empty after the last.
  function fixed_name(self, index) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: index
    character(:), allocatable :: text

    call from_c(decader_mechanism_fixed_name(handle(self), index - 1), text)
  end function

  integer function reaction_count(self)
    class(decader_mechanism), intent(in) :: self

    reaction_count = decader_mechanism_reaction_count(handle(self))
  end function

  function reaction_label(self, reaction) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: reaction
    character(:), allocatable :: text

    call from_c(decader_mechanism_reaction_label(handle(self), reaction - 1), text)
  end function

  function reaction_equation(self, reaction) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: reaction
    character(:), allocatable :: text

    call from_c(decader_mechanism_reaction_equation(handle(self), reaction - 1), text)
  end function

  function reaction_place(self, reaction) result(text)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: reaction
    character(:), allocatable :: text

    call from_c(decader_mechanism_reaction_place(handle(self), reaction - 1), text)
  end function

  ! The net amount of a species that a reaction makes.
  real(c_double) function stoichiometry(self, reaction, species)
    class(decader_mechanism), intent(in) :: self
    integer, intent(in) :: reaction, species

    stoichiometry = decader_mechanism_stoichiometry(handle(self), reaction - 1, species - 1)
  end function

end module decader_private1_mechanism
