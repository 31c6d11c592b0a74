#include "climate/storms/storm_model.hpp"

#include <algorithm>
#include <cmath>

#include "core/require.hpp"

namespace stormcrest {
namespace {

/// In ln level. The log of the period is nearly a parabola over two such steps.
constexpr double ladder_step = 0.07;
/// Bounds the ladder of an absurd fit, whose range has no end.
constexpr double most_rungs = 1000;
/// The rungs under the shortest period are climbed this many at a time.
constexpr std::size_t ladder_stride = 4;

double log_period(double per_year) {
  return -std::log(std::max(per_year, 1e-300));
}

double period_of(double per_year, double level_m) {
  if (!(per_year > 1e-300)) {
    reject("{:g} m is beyond the upper end of the fitted distribution", level_m);
  }
  return 1 / per_year;
}

}  // namespace

void require_storm(std::string_view name, double value_m, Range range) {
  if (!(value_m >= range.low && value_m <= range.high)) {
    reject("{} of {:g} m is outside the {:.2f} to {:.0f} m that the storm model covers here", name,
           value_m, range.low, range.high);
  }
}

double level_with_period(const ScalarFunction& per_year, Range range, double years) {
  require_positive("the return period (years)", years);
  const std::optional<double> level = find_first_crossing(
      [&](double value) { return log_period(per_year(value) * years); }, range, 1.15);
  if (!level && per_year(range.low) * years < 1) {
    reject(
        "a return period of {:.3g} years is shorter than the {:.2g} years from which the model "
        "holds here",
        years, 1 / per_year(range.low));
  }
  if (!level) {
    reject(
        "no level up to {:.0f} m has a return period of {:.3g} years, so the fitted tail is not a "
        "sea's",
        range.high, years);
  }
  return *level;
}

LevelLadder::LevelLadder(Range range)
    : lowest_(range.low),
      size_(static_cast<std::size_t>(std::fmin(
                std::fmax(std::log(range.high / range.low) / ladder_step, 2), most_rungs)) +
            1) {}

double LevelLadder::level_at(double rung) const {
  return lowest_ * std::exp(ladder_step * rung);
}

std::vector<std::optional<double>> LevelLadder::levels(
    const std::function<double(std::size_t)>& per_year, std::span<const double> years) const {
  const double shortest = std::log(std::ranges::min(years));
  const double longest = std::log(std::ranges::max(years));
  std::vector<std::optional<double>> known(size_);
  const auto log_period_at = [&](std::size_t rung) {
    std::optional<double>& value = known[rung];
    return value ? *value : value.emplace(log_period(per_year(rung)));
  };
  std::size_t under = 0;
  while (under + ladder_stride < size_ && log_period_at(under + ladder_stride) < shortest) {
    under += ladder_stride;
  }
  const std::size_t first = std::min(std::max<std::size_t>(under, 1) - 1, size_ - 3);
  std::vector<double> curve;
  while (curve.size() < 3 || (curve.back() < longest && first + curve.size() < size_)) {
    curve.push_back(log_period_at(first + curve.size()));
  }
  std::vector<std::optional<double>> levels;
  for (const double period : years) {
    const double target = std::log(period);
    const auto above =
        std::find_if(curve.begin(), curve.end(), [&](double value) { return value >= target; });
    if (above == curve.begin() || above == curve.end()) {
      levels.emplace_back();
      continue;
    }
    // The parabola through the two points around it and one more, solved from the lower point.
    const double rise = above[0] - above[-1];
    const double bend =
        above - curve.begin() > 1 ? rise - (above[-1] - above[-2]) : above[1] - above[0] - rise;
    const double slope = rise - bend / 2;
    const double remainder = target - above[-1];
    const double fraction =
        2 * remainder / (slope + std::sqrt(std::max(0.0, square(slope) + 2 * bend * remainder)));
    levels.emplace_back(level_at(static_cast<double>(first) +
                                 static_cast<double>(above - curve.begin() - 1) +
                                 std::clamp(fraction, 0.0, 1.0)));
  }
  return levels;
}

std::vector<std::optional<double>> levels_with_periods(const ScalarFunction& per_year, Range range,
                                                       std::span<const double> years) {
  const LevelLadder ladder(range);
  return ladder.levels(
      [&](std::size_t rung) { return per_year(ladder.level_at(static_cast<double>(rung))); },
      years);
}

double StormModel::hs_return_value_m(double years) const {
  return level_with_period([&](double hs_m) { return peaks_per_year(hs_m); }, hs_range_m(), years);
}

double StormModel::hs_return_period_years(double hs_m) const {
  require_storm("an Hs", hs_m, hs_range_m());
  return period_of(peaks_per_year(hs_m), hs_m);
}

double StormModel::wave_return_value_m(double years) const {
  return level_with_period([&](double height_m) { return waves_per_year(height_m); },
                           wave_range_m(), years);
}

double StormModel::wave_return_period_years(double height_m) const {
  require_storm("a wave height", height_m, wave_range_m());
  return period_of(waves_per_year(height_m), height_m);
}

}  // namespace stormcrest
