#pragma once

#include <array>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "climate/storms/short_term.hpp"
#include "core/math/numerics.hpp"

/// Storm histories reduced to what their largest wave depends on, so that they can be scaled to any
/// peak.
namespace stormcrest {

/// Level i of a storm is exp(-i level_step) of its peak. The last is 54% of the peak, and calmer
/// sea states add nothing to the largest wave.
inline constexpr double level_step = 0.02;
inline constexpr std::size_t level_count = 32;

/// The number of waves at each level.
using StormShape = std::array<double, level_count>;

StormShape shape_of_history(std::span<const Sample> history);
StormShape shape_of_triangle(double height_m, double base_h);

/// ln P(all waves of a storm stay below something), given that for one wave at each level.
double log_all_below(const StormShape& shape, const StormShape& log_below);

/// The yearly rate of storms with a wave above some height is the sum of each weight times the rate
/// of peaks above its level.
struct PeakWeights {
  std::vector<double> levels_m{};  ///< Falling.
  std::vector<double> weights{};
};

/// The course of Hs in the storms of each peak, which a fitted tail of peaks does not tell.
class StormHistories {
 public:
  virtual ~StormHistories() = default;

  virtual HeightLaw height_law() const = 0;
  /// They are equally likely.
  virtual std::vector<StormShape> shapes_at(double peak_m) const = 0;
  virtual PeakWeights weights_for_wave(double height_m) const = 0;
  /// The mean time above a level in the storms that pass it. Empty if they have no set duration.
  virtual std::optional<double> persistence_h(double hs_m,
                                              const ScalarFunction& peaks_per_year) const = 0;
};

/// The distribution of a storm's largest wave over its peak Hs.
struct RatioChance {
  double ratio = 0;
  double chance = 0;
};

/// Measured histories, which stand for the storms of every peak in a fitted tail. A history keeps
/// its number of waves when it is scaled, because its duration and its periods are taken to grow
/// alike.
class RealStorms final : public StormHistories {
 public:
  RealStorms(std::vector<StormShape> shapes, HeightLaw law);

  HeightLaw height_law() const override { return law_; }
  std::vector<StormShape> shapes_at(double /*peak_m*/) const override { return shapes_; }
  PeakWeights weights_for_wave(double height_m) const override;
  std::optional<double> persistence_h(double /*hs_m*/,
                                      const ScalarFunction& /*peaks_per_year*/) const override {
    return std::nullopt;
  }

 private:
  std::vector<StormShape> shapes_;
  HeightLaw law_;
  std::vector<RatioChance> ratios_;
};

/// Storms of one peak: how often they come, and their histories, which are equally likely.
struct StormClass {
  double peak_m = 0;
  double per_year = 0;
  std::vector<StormShape> shapes;
};

/// The yearly rate of storms in which something, such as a crest or a load, exceeds a value.
/// log_below gives ln P(it stays under that value) during one mean wave period of a wind sea with
/// that Hs. The peaks of the classes must rise by one level_step.
double storm_rate(const std::vector<StormClass>& storms,
                  const std::function<double(double hs_m)>& log_below);

}  // namespace stormcrest
