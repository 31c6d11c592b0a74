#pragma once

#include <optional>
#include <vector>

#include "climate/tails/pareto_tail.hpp"
#include "core/math/random.hpp"

namespace stormcrest {

/// A distribution of the shape, by its first two moments.
struct ShapeSpread {
  double mean = 0;
  double deviation = 0;

  /// Of the normal distribution, up to a constant.
  double log_density(double shape) const { return -square((shape - mean) / deviation) / 2; }
};

struct TailPrior {
  double highest_possible = 0;  ///< A level that the quantity does not reach, in its own unit.
  std::optional<ShapeSpread> shape{};  ///< Normal within -0.5 to 0.5. If empty, it is flat there.
};

/// A fine grid has cells of about a third of a standard error, and a coarse one of two thirds.
enum class PosteriorGrid { fine, coarse };

/// All the tails that a sample allows, each with its probability.
class TailPosterior {
 public:
  /// The grid is centred on a tail that fits well. Throws InputError if no tail of the prior fits.
  TailPosterior(const TailSample& sample, const ParetoTail& best, const TailPrior& prior,
                PosteriorGrid resolution = PosteriorGrid::fine);

  /// Each has its mean rate. The weights add up to 1.
  const std::vector<WeightedTail>& cells() const { return cells_; }

  ParetoTail draw(Random& random) const;

 private:
  /// The grid's values are those of the posterior, up to a constant.
  void keep_likely_cells(const LikelihoodGrid& grid, std::span<const double> shapes,
                         double reference);

  /// The level is the tail's own at the return period for which the ceiling holds.
  double bend_for(double unbent_level) const;

  double highest_peak_ = 0;
  double room_ = 0;  ///< From the highest peak to the ceiling.
  std::vector<WeightedTail> cells_;
  std::vector<double> cumulative_;
  std::size_t count_;
  double shape_step_;
  double log_scale_step_;
};

}  // namespace stormcrest
