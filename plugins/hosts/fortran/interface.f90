! What programs use. The C function decader_solver_integrate is solver%integrate, and so on.
!
! The modules above are linked into the program, and reach the library only through its C interface,
! so their types are no part of the library's ABI. Later releases keep programs compiling: a new
! argument is optional and comes last, as does a new component of decader_stats. Any such change
! raises the number in the names of the private modules, so that an object file that was compiled
! with the old ones cannot be linked with the new.
module decader
  use decader_private1_events, only: decader_events
  use decader_private1_kpp_block, only: decader_kpp_block
  use decader_private1_mechanism, only: decader_mechanism
  use decader_private1_problem, only: decader_problem, decader_dense_problem, &
    decader_sparse_problem, DECADER_DENSE_COLUMNS, DECADER_CSR, DECADER_CSC
  use decader_private1_reactor, only: decader_reactor
  use decader_private1_sensitivity, only: decader_parameter_jacobian
  use decader_private1_solver, only: decader_solver, decader_stats
  use decader_private1_support, only: decader_status_text, decader_version, DECADER_OK, &
    DECADER_BAD_INPUT, DECADER_NOT_FOUND, DECADER_UNSUPPORTED, DECADER_NO_MEMORY, &
    DECADER_CALLBACK_FAILED, DECADER_RETRY, DECADER_STEP_TOO_SMALL, DECADER_TOO_MANY_STEPS, &
    DECADER_DIVERGED, DECADER_TOO_STIFF, DECADER_EVENT, DECADER_CELLS_FAILED, &
    DECADER_DEFAULT_TOLERANCE
  implicit none
end module decader
