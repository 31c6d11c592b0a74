#include "waves/time_synthesis.hpp"

#include <algorithm>
#include <cmath>

#include "core/numerics.hpp"

namespace stormcrest {

using Eigen::Index;

TimeSynthesis::TimeSynthesis(std::span<const Harmonic> harmonics, std::span<const double> times_s) {
  const std::vector<double> grid_s = plan_grid(pi / 2 / harmonics.back().omega, times_s);
  basis_.resize(2 * std::ssize(harmonics), std::ssize(grid_s));
  for (Index instant = 0; instant < basis_.cols(); ++instant) {
    for (Index j = 0; j < std::ssize(harmonics); ++j) {
      const double phase = harmonics[j].omega * grid_s[instant];
      basis_(2 * j, instant) = std::cos(phase);
      basis_(2 * j + 1, instant) = std::sin(phase);
    }
  }
}

std::vector<double> TimeSynthesis::plan_grid(double step_s, std::span<const double> times_s) {
  const auto [earliest, latest] = std::minmax_element(times_s.begin(), times_s.end());
  const double first = std::floor(*earliest / step_s);
  const double count = std::floor(*latest / step_s) - first + stencil_size;
  if (2 * count > static_cast<double>(times_s.size())) {
    return {times_s.begin(), times_s.end()};
  }
  constexpr int before = stencil_size / 2 - 1;
  for (const double time : times_s) {
    const double cell = std::floor(time / step_s);
    const double position = time / step_s - cell + before;
    Stencil& stencil = stencils_.emplace_back();
    stencil.first = static_cast<Index>(cell - first);
    for (int node = 0; node < stencil_size; ++node) {
      double above = 1;
      double below = 1;
      for (int other = 0; other < stencil_size; ++other) {
        above *= other == node ? 1 : position - other;
        below *= other == node ? 1 : node - other;
      }
      stencil.weights[node] = above / below;
    }
  }
  std::vector<double> grid_s(static_cast<std::size_t>(count));
  for (std::size_t i = 0; i < grid_s.size(); ++i) {
    grid_s[i] = (first - before + static_cast<double>(i)) * step_s;
  }
  return grid_s;
}

Eigen::MatrixXd TimeSynthesis::sum(const Eigen::MatrixXd& amplitudes) const {
  Eigen::MatrixXd on_grid = amplitudes * basis_.topRows(amplitudes.cols());
  if (stencils_.empty()) {
    return on_grid;
  }
  Eigen::MatrixXd signals(on_grid.rows(), std::ssize(stencils_));
  for (Index instant = 0; instant < signals.cols(); ++instant) {
    const Stencil& stencil = stencils_[instant];
    signals.col(instant).noalias() =
        on_grid.middleCols<stencil_size>(stencil.first).lazyProduct(stencil.weights);
  }
  return signals;
}

}  // namespace stormcrest
