! y1' = -y1, y2' = y1 - k y2, in each of the three forms of a problem.
module problems
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use decader
  implicit none
  real(dp), parameter :: k = 1e6_dp

  type, extends(decader_problem) :: plain_chain
    real(dp) :: stop_after = huge(1.0_dp)
  contains
    procedure :: rhs => plain_rhs
  end type

  type, extends(decader_dense_problem) :: dense_chain
  contains
    procedure :: rhs => dense_rhs, jacobian => dense_jacobian
  end type

  type, extends(decader_sparse_problem) :: sparse_chain
  contains
    procedure :: rhs => sparse_rhs, jacobian => sparse_jacobian
  end type

  ! y1 passes 1/2, which the second function sees.
  type, extends(decader_events) :: half_gone
  contains
    procedure :: functions => distances
  end type

  ! df/dp for the two rate constants, 1 and k.
  type, extends(decader_parameter_jacobian) :: by_constants
  contains
    procedure :: values => by_constants_values
  end type

contains

  ! From y = (1, 0), once the fast mode is gone.
  pure function exact(t)
    real(dp), intent(in) :: t
    real(dp) :: exact(2)

    exact = exp(-t)*[1.0_dp, 1/(k - 1)]
  end function

  integer function slope(y, out)
    real(dp), intent(in) :: y(:)
    real(dp), intent(out) :: out(:)

    out = [-y(1), y(1) - k*y(2)]
    slope = 0
  end function

  integer function plain_rhs(self, t, y, out)
    class(plain_chain), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    plain_rhs = slope(y, out)
    if (t > self%stop_after) plain_rhs = -1
  end function

  integer function dense_rhs(self, t, y, out)
    class(dense_chain), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    dense_rhs = slope(y, out)
  end function

  integer function sparse_rhs(self, t, y, out)
    class(sparse_chain), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    sparse_rhs = slope(y, out)
  end function

  integer function dense_jacobian(self, t, y, out)
    class(dense_chain), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(inout) :: out(:, :)

    out(:, 1) = [-1, 1]
    out(2, 2) = -k
    dense_jacobian = 0
  end function

  integer function sparse_jacobian(self, t, y, out)
    class(sparse_chain), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(inout) :: out(:)

    out = [-1.0_dp, 1.0_dp, -k]
    sparse_jacobian = 0
  end function

  integer function distances(self, t, y, out)
    class(half_gone), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    out = [t - 1, y(1) - 0.5_dp]
    distances = 0
  end function

  integer function by_constants_values(self, t, y, out)
    class(by_constants), intent(inout) :: self
    real(dp), intent(in) :: t, y(:)
    real(dp), intent(out) :: out(:)

    out = [-y(1), y(1), -y(2)]
    by_constants_values = 0
  end function

end module problems
