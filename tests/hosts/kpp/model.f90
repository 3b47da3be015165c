! Stands in for the modules that KPP would generate from model.eqn, with or without
! #AUTOREDUCE on. It needs -cpp.
module model_Parameters
  implicit none
  integer, parameter :: dp = selected_real_kind(14, 300)
  integer, parameter :: NVAR = 3, NSPEC = 4, NREACT = 2, LU_NONZERO = 6
  integer, parameter :: ind_C = 1, ind_A = 2, ind_B = 3, ind_M = 4
end module

module model_Global
  use model_Parameters
  implicit none
  real(dp), target :: C(NSPEC)
  real(dp), pointer :: VAR(:), FIX(:)
  real(dp) :: RCONST(NREACT), TIME, SUN, TEMP
  integer :: updates_seen ! for the tests, as the bits of ICNTRL(15)
  !$omp threadprivate(C, VAR, FIX, RCONST, TIME, SUN, TEMP, updates_seen)
  logical :: holds_b = .false. ! for the tests
  real(dp) :: ATOL(NVAR) = 1, RTOL(NVAR) = 1e-6_dp, STEPMIN = 0
#ifdef AUTOREDUCE
  logical :: DO_FUN(NVAR) = .false., DO_JVS(LU_NONZERO) = .false., DO_SLV(NVAR + 1) = .false.
  integer :: rNVAR = 0, cNONZERO = 0
  !$omp threadprivate(DO_FUN, DO_JVS, DO_SLV, rNVAR, cNONZERO)
#endif
end module

module model_Monitor
  implicit none
  character(32), parameter :: SPC_NAMES(4) = ['C', 'A', 'B', 'M']
end module

module model_JacobianSP
  implicit none
  integer, parameter :: LU_CROW(4) = [1, 4, 5, 7], LU_ICOL(6) = [1, 2, 3, 2, 2, 3]
end module

module model_Function
  use model_Global
  implicit none
contains
  subroutine Fun(V, F, RCT, Vdot)
    real(dp) :: V(NVAR), F(1), RCT(NREACT), Vdot(NVAR)

    Vdot(ind_A) = -RCT(1)*V(ind_A)
    Vdot(ind_C) = RCT(2)*V(ind_B)*F(1)
    Vdot(ind_B) = -Vdot(ind_A) - Vdot(ind_C)
#ifdef AUTOREDUCE
    where (.not. DO_FUN) Vdot = 0
#endif
  end subroutine
end module

module model_Jacobian
  use model_Global
  implicit none
contains
  subroutine Jac_SP(V, F, RCT, JVS)
    real(dp) :: V(NVAR), F(1), RCT(NREACT), JVS(LU_NONZERO)

    JVS = [0.0_dp, 0.0_dp, RCT(2)*F(1), -RCT(1), RCT(1), -RCT(2)*F(1)]
#ifdef AUTOREDUCE
    if (.not. all(DO_JVS)) error stop 'Jac_SP would skip entries'
#endif
  end subroutine
end module

module model_Rates
  use model_Global
  implicit none
contains
  ! Full sun during KPP's day, which gives A in closed form.
  subroutine Update_SUN()
    SUN = merge(1, 0, abs(modulo(TIME/3600, 24.0_dp) - 12) <= 7.5_dp)
    updates_seen = ior(updates_seen, 4)
  end subroutine

  subroutine Update_RCONST()
    RCONST = [1e-4_dp*SUN, 1e-15_dp*TEMP/300]
    if (holds_b) C(ind_B) = 1e6_dp
    updates_seen = ior(updates_seen, 1)
  end subroutine

  subroutine Update_PHOTO()
    RCONST(1) = 1e-4_dp*SUN
    updates_seen = ior(updates_seen, 2)
  end subroutine
end module

module model_Initialize
  use model_Global
  implicit none
contains
  subroutine Initialize()
    C = [0.0_dp, 1e10_dp, 0.0_dp, 1e12_dp]
    TEMP = 300
    SUN = 1
    RCONST = [1e-4_dp, 1e-15_dp]
    updates_seen = 0
  end subroutine
end module
