#pragma once

#include <span>
#include <vector>

#include <Eigen/Core>

#include "waves/linear_field.hpp"

namespace stormcrest {

/// Sums harmonics in time, as a matrix product. Where the instants are much closer than the highest
/// frequency needs, it sums on a coarser grid and interpolates, to about 1e-5 of a sea's signal.
class TimeSynthesis {
 public:
  TimeSynthesis(std::span<const Harmonic> harmonics, std::span<const double> times_s);

  /// Each row holds a signal's complex amplitudes, as real and imaginary parts in turn, for as many
  /// of the lowest harmonics as matter. The result has a column for each instant.
  Eigen::MatrixXd sum(const Eigen::MatrixXd& amplitudes) const;

 private:
  static constexpr int stencil_size = 8;

  struct Stencil {
    Eigen::Index first = 0;
    Eigen::Matrix<double, stencil_size, 1> weights;
  };

  std::vector<double> plan_grid(double step_s, std::span<const double> times_s);

  Eigen::MatrixXd basis_;
  std::vector<Stencil> stencils_;  ///< Empty if the basis is at the instants themselves.
};

}  // namespace stormcrest
