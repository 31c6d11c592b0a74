#pragma once

#include <memory>

#include "climate/storms/storm_model.hpp"
#include "climate/tails/calibrated_tail.hpp"

namespace stormcrest {

/// A fitted tail of storm peaks, or a mixture of them, with histories for its storms.
class TailModel final : public StormModel {
 public:
  /// The tails hold from `lowest_m` up. Lower storms still add to the largest wave, so below it the
  /// rate continues as an exponential. If the rate at a lower level was counted, it passes through
  /// that, and return values are given from there up.
  TailModel(std::vector<WeightedTail> tails, double lowest_m,
            std::shared_ptr<const StormHistories> storms, std::optional<CountedLevel> counted = {});

  double peaks_per_year(double hs_m) const override;
  double waves_per_year(double height_m) const override;
  Range hs_range_m() const override;
  Range wave_range_m() const override;
  Range continued_hs_range_m() const override;
  std::optional<double> persistence_h(double hs_m) const override;
  std::vector<StormClass> storms_between(Range peaks_m) const override;
  double most_probable_hs_m(double height_m) const override;

  /// For the wave whose weights these are.
  double waves_per_year(const PeakWeights& wave) const;

 private:
  double fitted_rate(double hs_m) const;

  std::vector<WeightedTail> tails_;
  double lowest_m_;
  double first_m_;
  std::shared_ptr<const StormHistories> storms_;
  double lowest_rate_;
  double lowest_slope_;
  std::optional<Spline> log_rate_;  ///< Over ln Hs, for a mixture, which is slow to sum.
};

}  // namespace stormcrest
