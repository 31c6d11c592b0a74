#pragma once

#include <optional>
#include <span>
#include <vector>

#include "climate/tails/pareto_tail.hpp"
#include "core/math/signal_sums.hpp"

namespace stormcrest {

/// The weighted sum of the rates of many tails, at levels above all their references.
class TailMixture {
 public:
  explicit TailMixture(std::span<const WeightedTail> tails);

  double rate_above(double level) const { return at(level).rate; }

  /// The levels with these return periods, to about six digits. Those under the lowest are empty.
  std::vector<std::optional<double>> levels(double lowest, std::span<const double> years) const;

 private:
  struct Point {
    double level = 0;
    double rate = 0;
    double scale = 0;  ///< The rise in level over which the rate would fall by a factor of e.
  };

  Point at(double level) const;

  enum Column {
    reference,
    weighted_rate,
    shape_over_scale,
    inverse_shape,
    knee,
    bend,
    column_count
  };

  Signals columns_;  ///< Each has a value for every tail.
};

}  // namespace stormcrest
