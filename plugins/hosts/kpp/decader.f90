! decader as a KPP integrator. It needs no module of decader's, so any compiler will do.
module KPP_ROOT_Integrator
  use, intrinsic :: iso_c_binding
  use KPP_ROOT_Parameters
  use KPP_ROOT_Global
  implicit none
  private
  public :: INTEGRATE

  ! Places in ISTATUS and RSTATUS, under the names that KPP's integrators give them.
  integer, parameter, public :: Nfun = 1, Njac = 2, Nstp = 3, Nacc = 4, Nrej = 5, Ndec = 6, &
                                Nsol = 7, Nsng = 8, Ntexit = 1, Nhexit = 2, Nhnew = 3, NARthr = 4

  type(c_ptr), save :: kept = c_null_ptr
  !$omp threadprivate(kept)

  interface
    type(c_ptr) function decader_kpp_create(unknowns, starts, indices, rhs, jacobian) bind(c)
      import :: c_ptr, c_funptr, c_int
      integer(c_int), value :: unknowns
      integer(c_int), intent(in) :: starts(*), indices(*)
      type(c_funptr), value :: rhs, jacobian
    end function

    integer(c_int) function decader_kpp_integrate(kpp, from, to, y, atol, rtol, icntrl, rcntrl, &
                                                  istatus, rstatus) bind(c)
      import :: c_ptr, c_int, c_double
      type(c_ptr), value :: kpp
      real(c_double), value :: from, to
      real(c_double), intent(inout) :: y(*)
      real(c_double), intent(in) :: atol(*), rtol(*), rcntrl(20)
      integer(c_int), intent(in) :: icntrl(20)
      integer(c_int), intent(out) :: istatus(20)
      real(c_double), intent(out) :: rstatus(20)
    end function

    type(c_ptr) function decader_kpp_message(kpp, culprit) bind(c)
      import :: c_ptr, c_int
      type(c_ptr), value :: kpp
      integer(c_int), intent(out) :: culprit
    end function

    integer(c_size_t) function strlen(text) bind(c)
      import :: c_ptr, c_size_t
      type(c_ptr), value :: text
    end function
  end interface

contains

  subroutine INTEGRATE(TIN, TOUT, ICNTRL_U, RCNTRL_U, ISTATUS_U, RSTATUS_U, IERR_U)
    use KPP_ROOT_JacobianSP, only: LU_CROW, LU_ICOL
    real(dp), intent(in) :: TIN, TOUT
    integer, intent(in), optional :: ICNTRL_U(20)
    real(dp), intent(in), optional :: RCNTRL_U(20)
    integer, intent(out), optional :: ISTATUS_U(20), IERR_U
    real(dp), intent(out), optional :: RSTATUS_U(20)
    integer(c_int) :: icntrl(20), istatus(20), code
    real(dp) :: rcntrl(20), rstatus(20), y(NVAR)

    icntrl = 0
    rcntrl = 0
    if (present(ICNTRL_U)) icntrl = ICNTRL_U
    if (present(RCNTRL_U)) rcntrl = merge(RCNTRL_U, rcntrl, RCNTRL_U > 0)
    if (.not. c_associated(kept)) then
      kept = decader_kpp_create(NVAR, LU_CROW, LU_ICOL, c_funloc(call_fun), &
                                c_funloc(call_jac_sp))
      call keep_all_species_active()
    end if

    VAR => C(1:NVAR)
    FIX => C(NVAR + 1:NSPEC)
    y = VAR
    code = decader_kpp_integrate(kept, TIN, TOUT, y, ATOL, RTOL, icntrl, rcntrl, istatus, rstatus)
    VAR = y
    call print_message(TIN, code)
    if (code == -9) error stop ! ICNTRL(16) asks for this

    !$omp atomic write
    STEPMIN = rstatus(Nhexit)
    if (present(ISTATUS_U)) ISTATUS_U = istatus
    if (present(RSTATUS_U)) RSTATUS_U = rstatus
    if (present(IERR_U)) IERR_U = code
  end subroutine

  ! With #AUTOREDUCE on, Fun, Jac_SP and KppSolve skip whatever these flags do not select. Without
  ! it the model has no such variables, and the inner routine finds the outer one's instead.
  subroutine keep_all_species_active()
    logical :: DO_FUN, DO_JVS, DO_SLV
    integer :: rNVAR, cNONZERO
    namelist /stand_ins/ DO_FUN, DO_JVS, DO_SLV, rNVAR, cNONZERO ! so that none counts as unused

    call set_flags()
  contains
    subroutine set_flags()
      use KPP_ROOT_Global

      DO_FUN = .true.
      DO_JVS = .true.
      DO_SLV = .true.
      rNVAR = NVAR
      cNONZERO = LU_NONZERO
    end subroutine
  end subroutine

  subroutine print_message(from, code)
    use, intrinsic :: iso_fortran_env, only: error_unit
    use KPP_ROOT_Monitor, only: SPC_NAMES
    real(dp), intent(in) :: from
    integer(c_int), intent(in) :: code
    character(kind=c_char), pointer :: letters(:)
    character(len(SPC_NAMES) + 6) :: species
    integer(c_int) :: culprit
    type(c_ptr) :: message

    message = decader_kpp_message(kept, culprit)
    if (.not. c_associated(message)) return
    call c_f_pointer(message, letters, [strlen(message)])
    species = ''
    if (culprit >= 0) species = '; see '//SPC_NAMES(culprit + 1)
    write (error_unit, '(a,es12.5,a,i0,*(a))') 'decader, from T =', from, ' (IERR = ', code, &
      '): ', letters, trim(species)
  end subroutine

  ! From 0; -1 if there is none. A floor under the concentrations does not count.
  integer(c_int) function assigned_species(y)
    real(dp), intent(in) :: y(NVAR)
    integer :: i

    assigned_species = -1
    do i = 1, NVAR
      if (abs(C(i) - y(i)) <= ATOL(i)) cycle
      if (y(i) >= 0 .and. y(i) <= huge(y)) assigned_species = i - 1
    end do
  end function

  ! Rates may depend on concentrations, which they read from C.
  integer(c_int) function update_rates(updates, t, y) result(assigned)
    use KPP_ROOT_Rates, only: Update_SUN, Update_RCONST, Update_PHOTO
    integer(c_int), intent(in) :: updates
    real(dp), intent(in) :: t, y(NVAR)
    real(dp) :: saved

    assigned = -1
    if (updates == 0) return
    saved = TIME
    TIME = t
    C(1:NVAR) = y
    if (btest(updates, 2)) call Update_SUN()
    if (btest(updates, 0)) call Update_RCONST()
    if (btest(updates, 1)) call Update_PHOTO()
    TIME = saved
    assigned = assigned_species(y)
  end function

  integer(c_int) function call_fun(updates, t, y, out) result(assigned) bind(c, name='')
    use KPP_ROOT_Function, only: Fun
    integer(c_int), value :: updates
    real(c_double), value :: t
    real(c_double) :: y(NVAR), out(NVAR)

    assigned = update_rates(updates, t, y)
    call Fun(y, FIX, RCONST, out)
  end function

  integer(c_int) function call_jac_sp(updates, t, y, out) result(assigned) bind(c, name='')
    use KPP_ROOT_Jacobian, only: Jac_SP
    integer(c_int), value :: updates
    real(c_double), value :: t
    real(c_double) :: y(NVAR), out(LU_NONZERO)

    assigned = update_rates(updates, t, y)
    call Jac_SP(y, FIX, RCONST, out)
  end function

end module KPP_ROOT_Integrator
