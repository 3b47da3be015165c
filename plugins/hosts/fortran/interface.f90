! What programs use. The C function decader_solver_integrate is solver%integrate, and so on.
module decader
  use decader_mechanisms, only: decader_mechanism
  use decader_problems, only: decader_problem, decader_dense_problem, decader_sparse_problem, &
                              DECADER_DENSE_COLUMNS, DECADER_CSR, DECADER_CSC
  use decader_reactors, only: decader_reactor
  use decader_solvers, only: decader_solver, decader_stats
  use decader_support
  implicit none
  private :: decader_object, text_list, from_c, to_c
end module decader
